/* A ring of cubes with its edge unknowns mixed in pairs is no mesh. What it serves, and how it refuses the rest. */
#include "support/dense.h"
#include "support/scaled.h"

static int is_in_ring(int x, int y, int z) { return (void)z, x == 1 && y == 1 ? -1 : 0; }

/* New unknowns u' = u + 0.3 v and v' = v, for edges 2 k and 2 k + 1: G's rows mix one way, C's columns the other. */
static cotree_matrix *mixed(csr matrix, int is_gradient)
{
    int32_t *rows = NEW(int32_t, 2 * matrix.entries), *columns = NEW(int32_t, 2 * matrix.entries), n = 0;
    double *values = NEW(double, 2 * matrix.entries);
    for (int32_t row = 0; row < matrix.rows; row++)
        for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++) {
            rows[n] = row, columns[n] = matrix.idx[k], values[n++] = matrix.val[k];
            if (is_gradient && row % 2 == 1) rows[n] = row - 1, columns[n] = matrix.idx[k], values[n++] = 0.3 * matrix.val[k];
            if (!is_gradient && matrix.idx[k] % 2 == 0) rows[n] = row, columns[n] = matrix.idx[k] + 1, values[n++] = -0.3 * matrix.val[k];
        }
    cotree_matrix *handle;
    OK(cotree_matrix_from_coo(0, matrix.rows, matrix.columns, COTREE_STORAGE_FULL, n, rows, columns, values, &handle));
    free(rows), free(columns), free(values);
    return handle;
}

#define REFUSED(name, ...) do { FAILS(name(__VA_ARGS__), COTREE_ERROR_UNSUPPORTED); CHECK(strstr(last_message(), #name)); } while (0)

static void refusals(const grid *mesh, const cotree_complex *complex, cotree_cuts *cuts)
{
    cotree_region *whole, *region;
    cotree_list *list, *other;
    cotree_conductors *conductors;
    cotree_currents *currents;
    cotree_geometry *geometry;
    cotree_sections *sections;
    cotree_tree *tree;
    cotree_homology *homology;
    cotree_options *options;
    cotree_gauge *gauge;
    int64_t figure;
    OK(cotree_region_whole(complex, &whole));
    REFUSED(cotree_region_boundary, whole, &region);
    REFUSED(cotree_region_component, whole, 0, &region);
    REFUSED(cotree_complex_entity_nodes, complex, COTREE_EDGE, &list, &other);
    REFUSED(cotree_conductors_new, complex, &conductors);
    REFUSED(cotree_currents_new, complex, NULL, NULL, NULL, 0, NULL, &currents);
    REFUSED(cotree_geometry_new, complex, mesh->xyz, 3 * mesh->n_nodes, NULL, &geometry);
    REFUSED(cotree_sections_new, complex, &sections);
    REFUSED(cotree_tree_new, complex, NULL, &tree);
    REFUSED(cotree_cuts_minimize, cuts);
    REFUSED(cotree_cuts_measure, cuts, 0, COTREE_CUT_NORM, &figure);
    OK(cotree_homology_new(complex, NULL, &homology));
    REFUSED(cotree_homology_torsion, homology, 1, &list);
    for (int dimension = 0; dimension < 4; dimension++) {
        OK(cotree_homology_betti(homology, dimension, &figure));
        CHECK(figure == (dimension < 2));
    }
    OK(cotree_options_new(&options));
    OK(cotree_options_set_tree(options, COTREE_TREE_RANDOM));
    FAILS(cotree_gauge_new(complex, options, &gauge), COTREE_ERROR_UNSUPPORTED);
    CHECK(strstr(last_message(), "cotree_options_set_tree"));
    list = list_of((int32_t[]){0}, 1);
    OK(cotree_options_set_elimination_order(options, list));
    cotree_list_free(list);
    FAILS(cotree_gauge_new(complex, options, &gauge), COTREE_ERROR_UNSUPPORTED);
    CHECK(strstr(last_message(), "cotree_options_set_elimination_order"));
    cotree_options_free(options), cotree_homology_free(homology), cotree_region_free(whole);
}

/* Each variant's basis holds every flux, and its assembled matrix is the one that it applies. */
static void variants(const cotree_complex *complex, csr curl)
{
    const int64_t n_edges = curl.columns, n_faces = curl.rows;
    csr identity = {n_faces, n_faces, n_faces, NEW(int32_t, n_faces + 1), NEW(int32_t, n_faces), NEW(double, n_faces)};
    for (int32_t face = 0; face < n_faces; face++) identity.ptr[face + 1] = face + 1, identity.idx[face] = face, identity.val[face] = 1;
    cotree_matrix *mass = csr_handle(identity), *matrix;
    cotree_gauge *gauge;
    int64_t rank;
    OK(cotree_gauge_new(complex, NULL, &gauge));
    OK(cotree_gauge_statistic(gauge, COTREE_GAUGE_COTREE_SIZE, &rank));
    span rows = span_new(n_edges);
    for (int64_t face = 0; face < n_faces; face++) span_add(&rows, csr_row(curl, face));
    CHECK(rows.rank == rank);
    for (int32_t variant = COTREE_VARIANT_A; variant <= COTREE_VARIANT_E; variant++) {
        cotree_reduction *reduction;
        OK(cotree_reduction_new(gauge, variant, COTREE_FACE, mass, &reduction));
        OK(cotree_reduction_assemble(reduction, COTREE_STORAGE_FULL, &matrix));
        const csr reduced = take_matrix(matrix);
        double *x = NEW(double, reduced.rows), *y = NEW(double, reduced.rows);
        span range = span_new(reduced.rows);
        for (int64_t row = 0; row < reduced.rows; row++) x[row] = sin((double)row), span_add(&range, csr_row(reduced, row));
        OK(cotree_reduction_apply(reduction, COTREE_REDUCTION_OPERATOR, 0, 1, x, reduced.rows, y, reduced.rows));
        CHECK(range.rank == rank && residual(reduced, x, y) < 1e-11 * largest(y, reduced.rows));
        free(x), free(y), free(range.vectors), csr_free(reduced), cotree_reduction_free(reduction);
    }

    /* A repaired load is the projection on the rows of C. */
    double *load = NEW(double, n_edges), *repaired = NEW(double, n_edges);
    for (int64_t edge = 0; edge < n_edges; edge++) load[edge] = cos((double)(edge * edge));
    FAILS(cotree_gauge_check_rhs(gauge, 1, load, n_edges), COTREE_ERROR_INCOMPATIBLE);
    OK(cotree_gauge_repair_rhs(gauge, 1, load, n_edges, repaired, n_edges));
    OK(cotree_gauge_check_rhs(gauge, 1, repaired, n_edges));
    for (int64_t edge = 0; edge < n_edges; edge++) load[edge] -= repaired[edge];
    CHECK(residual(curl, load, NULL) < 1e-12);
    free(load), free(repaired), free(rows.vectors), csr_free(identity), cotree_matrix_free(mass), cotree_gauge_free(gauge);
}

static void source_field(const cotree_complex *complex, csr curl)
{
    double *field = NEW(double, curl.columns);
    for (int64_t edge = 0; edge < curl.columns; edge++) field[edge] = sin((double)(edge * edge));
    double *current = csr_times(curl, field);
    cotree_source *source;
    OK(cotree_source_new(complex, NULL, &source));
    OK(cotree_source_solve(source, 1, current, curl.rows, field, curl.columns));
    CHECK(residual(curl, field, current) < 1e-13);
    current[3] += 1;
    FAILS(cotree_source_solve(source, 1, current, curl.rows, field, curl.columns), COTREE_ERROR_DIVERGENCE);
    free(field), free(current), cotree_source_free(source);
}

int main(void)
{
    const grid mesh = grid_new(3, 3, 2, 5, is_in_ring, 4);
    CHECK(mesh.n_edges % 2 == 0);
    cotree_complex *complex = NULL;
    cotree_matrix *g = mixed(mesh.g, 1), *plain = csr_handle(mesh.c), *matrix;
    FAILS(cotree_complex_from_matrices(g, plain, NULL, &complex), COTREE_ERROR_CURL_OF_GRADIENT);
    CHECK(cotree_last_error_entity(NULL) == COTREE_FACE);
    FAILS(cotree_complex_from_matrices(plain, g, NULL, &complex), COTREE_ERROR_SIZE);
    CHECK(!complex);
    cotree_matrix_free(plain);
    OK(complex_of_handles(g, mixed(mesh.c, 0), csr_handle(mesh.d), &complex));
    CHECK(!complex_figure(complex, COTREE_COMPLEX_IS_MESH));

    cotree_cuts *cuts;
    OK(cotree_cuts_new(complex, NULL, &cuts));
    OK(cotree_cuts_matrix(cuts, &matrix));
    const csr gradient = complex_matrix(complex, COTREE_COMPLEX_G), curl = complex_matrix(complex, COTREE_COMPLEX_C), rows = take_matrix(matrix);
    OK(cotree_cuts_cycles(cuts, &matrix));
    const csr cycles = take_matrix(matrix);
    double *cut = csr_row(rows, 0), *cycle = csr_row(cycles, 0), *ends = csr_transpose_times(gradient, cycle), one = 1;
    CHECK(rows.rows == 1 && residual(curl, cut, NULL) < 1e-13 && residual(cycles, cut, &one) < 1e-13);
    CHECK(largest(ends, mesh.n_nodes) < 1e-13);

    refusals(&mesh, complex, cuts);
    variants(complex, curl);
    source_field(complex, curl);
    free(cut), free(cycle), free(ends), csr_free(cycles), csr_free(rows), csr_free(curl), csr_free(gradient);
    cotree_cuts_free(cuts), cotree_complex_free(complex);
    grid_free(mesh);
    return 0;
}
