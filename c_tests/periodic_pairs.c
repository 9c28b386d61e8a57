/* Pairs that do not fit are refused, and unusual ones that do are understood. */
#include "support/quotient.h"
#include "support/results.h"

static cotree_status cuts_status(const cotree_complex *complex, const int32_t *first, const int32_t *second, int32_t count, int by_edges)
{
    cotree_options *options;
    cotree_cuts *cuts = NULL;
    cotree_list *lists[2] = {list_of(first, count), list_of(second, count)};
    OK(cotree_options_new(&options));
    OK(by_edges ? cotree_options_add_periodic_edges(options, lists[0], lists[1], NULL, 1) : cotree_options_add_periodic_nodes(options, lists[0], lists[1], 1));
    const cotree_status status = cotree_cuts_new(complex, options, &cuts);
    cotree_cuts_free(cuts), cotree_options_free(options), cotree_list_free(lists[0]), cotree_list_free(lists[1]);
    return status;
}

/* A 3 x 1 x 1 bar, whose nodes are x + 4 y + 8 z. */
static void sides_must_match(int has_cells)
{
    grid mesh = grid_new(3, 1, 1, 4, NULL, 0);
    cotree_region *whole = grid_region(&mesh, 0);
    quotient same = quotient_new(&mesh, NULL, 0, whole, NULL);
    same.counts[3] *= has_cells;
    cotree_complex *complex = identified_complex(&same);
    const int32_t left[] = {0, 4, 8, 12}, right[] = {3, 7, 11, 15}, mirrored[] = {7, 3, 15, 11};
    const int32_t mixed[2][4] = {{0, 7, 8, 12}, {3, 4, 11, 15}}, twice[] = {0, 4, 8, 0}, beyond[] = {3, 7, 11, 16};
    int64_t edge;
    OK(cuts_status(complex, left, right, 4, 0));
    FAILS(cuts_status(complex, left, mirrored, 4, 0), COTREE_ERROR_PERIODIC);
    CHECK(cotree_last_error_entity(&edge) == COTREE_EDGE && mesh.g.idx[2 * edge] == 0 && mesh.g.idx[2 * edge + 1] == 12);
    FAILS(cuts_status(complex, mixed[0], mixed[1], 4, 0), COTREE_ERROR_PERIODIC);
    CHECK(strstr(last_message(), "one side"));
    FAILS(cuts_status(complex, twice, right, 4, 0), COTREE_ERROR_PERIODIC);
    CHECK(blames(COTREE_NODE, 0));
    FAILS(cuts_status(complex, left, beyond, 4, 0), COTREE_ERROR_INDEX_RANGE);
    cotree_complex_free(complex), quotient_free(same), cotree_region_free(whole), grid_free(mesh);
}

/* K is a strip of a larger sheet, and periodic between its own ends. */
static int strip(int x, int y, int z) { return (void)y, (void)z, x >= 3; }

static void sides_may_lie_inside_the_complex(void)
{
    grid mesh = sheet_new(5, 3, 2, strip, 6);
    cotree_region *domain = sheet_region(&mesh, 0);
    cotree_options *options;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_domain(options, domain));
    period shift = period_new(&mesh, 0, 3, 1);
    add_period(&mesh, options, shift, 0);
    CHECK(has_betti_numbers(mesh.complex, options, 1, 1, 0));
    period_free(shift), cotree_options_free(options), cotree_region_free(domain), grid_free(mesh);
}

/* With the Dirichlet wall y = 0 deleted from the matrices, edges tell the images and nodes do not. */
static void deleted_nodes_need_edge_pairs(void)
{
    grid mesh = sheet_new(3, 2, 2, NULL, 3);
    cotree_region *whole = sheet_region(&mesh, 0), *wall = joined(sheet_line(&mesh, 1, 0), sheet_line(&mesh, 1, 2));
    quotient rest = quotient_new(&mesh, NULL, 0, whole, wall);
    cotree_complex *complex = identified_complex(&rest);
    period shift = period_new(&mesh, 0, 3, 1);
    for (int by_edges = 0; by_edges < 2; by_edges++) {
        int32_t items[3][2], count = 0;
        for (int32_t from = 0; from < count_of(&mesh, by_edges); from++) {
            const link to = shift.images[by_edges][from], *kept = rest.classes[by_edges];
            if (to.sign && kept[from].sign) items[0][count] = kept[from].index, items[1][count] = kept[to.index].index, items[2][count++] = to.sign;
        }
        if (!by_edges) {
            FAILS(cuts_status(complex, items[0], items[1], count, 0), COTREE_ERROR_PERIODIC);
            CHECK(strstr(last_message(), "pairs of edges"));
            continue;
        }
        for (int is_wrong = 0; is_wrong < 2; is_wrong++, items[2][0] *= -1) {
            cotree_options *options;
            cotree_cuts *cuts = NULL;
            cotree_list *lists[3] = {list_of(items[0], count), list_of(items[1], count), list_of(items[2], count)};
            OK(cotree_options_new(&options));
            OK(cotree_options_add_periodic_edges(options, lists[0], lists[1], lists[2], 1));
            FAILS(cotree_cuts_new(complex, options, &cuts), is_wrong ? COTREE_ERROR_PERIODIC : COTREE_OK);
            CHECK(is_wrong || has_betti_numbers(complex, options, 0, 1, 1));
            cotree_cuts_free(cuts), cotree_options_free(options);
            for (int k = 0; k < 3; k++) cotree_list_free(lists[k]);
        }
    }
    period_free(shift), cotree_complex_free(complex), quotient_free(rest), cotree_region_free(whole), cotree_region_free(wall), grid_free(mesh);
}

/* Data must be periodic too: currents on the sides, and values on S. The axis of this sector carries no field. */
static void data_must_be_periodic(void)
{
    grid mesh = grid_new(2, 2, 2, 4, NULL, 5);
    cotree_region *lid = grid_plane(&mesh, 2, 0);
    period rotation = period_new(&mesh, 0, 0, -1);
    const int32_t n = mesh.n_edges;
    cotree_options *options;
    cotree_source *source;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_prescribed(options, lid));
    add_period(&mesh, options, rotation, 0);
    OK(cotree_source_new(mesh.complex, options, &source));
    double *values = NEW(double, n), *field = NEW(double, n);
    for (int32_t edge = 0; edge < n; edge++) {
        const double *tail = edge_end(&mesh, edge, -1), *head = edge_end(&mesh, edge, 1);
        values[edge] = (1 + head[2] + tail[2]) * (head[0] * head[0] - head[1] * head[1] - tail[0] * tail[0] + tail[1] * tail[1]);
    }
    double *current = csr_times(mesh.c, values);
    OK(cotree_source_solve_prescribed(source, 1, current, mesh.n_faces, values, n, field, n));
    CHECK(largest(current, mesh.n_faces) > 1 && residual(mesh.c, field, current) < 1e-12);
    for (int32_t edge = 0; edge < n; edge++) {
        const link image = rotation.images[1][edge];
        if (!image.sign) continue;
        CHECK(field[edge] == -image.sign * field[image.index]);
        values[edge] += 1;
        double *other = csr_times(mesh.c, values);
        const int is_on_lid = edge_end(&mesh, edge, -1)[2] + edge_end(&mesh, edge, 1)[2] == 0;
        FAILS(cotree_source_solve_prescribed(source, 1, other, mesh.n_faces, values, n, field, n), is_on_lid ? COTREE_ERROR_PERIODIC : COTREE_ERROR_NET_CURRENT);
        values[edge] -= 1, free(other);
    }
    free(values), free(field), free(current), period_free(rotation);
    cotree_source_free(source), cotree_options_free(options), cotree_region_free(lid), grid_free(mesh);
}

int main(void)
{
    sides_must_match(1), sides_must_match(0);
    sides_may_lie_inside_the_complex();
    deleted_nodes_need_edge_pairs();
    data_must_be_periodic();
    return 0;
}
