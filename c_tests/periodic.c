/* Source fields, cuts and gauges from node pairs, edge pairs and identified matrices, against dense ranks. */
#include "support/dense.h"
#include "support/quotient.h"
#include "support/results.h"

/* What the library is given, and how its edges and faces map to those of the quotient. */
typedef struct {
    const quotient *oracle;
    const cotree_complex *complex;
    cotree_options *options;
    const link *edges, *faces;
    int32_t n_edges, n_faces;
} view;

static span column_space(csr matrix)
{
    span columns = span_new(matrix.rows);
    for (int64_t column = 0; column < matrix.columns; column++) {
        double *unit = unit_vector(matrix.columns, column);
        span_add(&columns, csr_times(matrix, unit));
        free(unit);
    }
    return columns;
}

static int64_t rank_of(csr matrix)
{
    span columns = column_space(matrix);
    free(columns.vectors);
    return columns.rank;
}

/* A field on the quotient's edges, once it has been seen to be periodic, and zero on S and outside K. */
static double *reduced(const view *v, const double *field)
{
    double *own = NEW(double, v->oracle->counts[1]);
    for (int32_t edge = 0; edge < v->n_edges; edge++)
        if (v->edges[edge].sign) own[v->edges[edge].index] = field[edge] * v->edges[edge].sign;
    for (int32_t edge = 0; edge < v->n_edges; edge++) CHECK(field[edge] == own[v->edges[edge].index] * v->edges[edge].sign);
    return own;
}

static double *expanded(const link *classes, int32_t length, const double *own)
{
    double *outer = NEW(double, length);
    for (int32_t k = 0; k < length; k++) outer[k] = own[classes[k].index] * classes[k].sign;
    return outer;
}

static double *random_field(const view *v)
{
    uint64_t state = 7;
    double *field = NEW(double, v->oracle->counts[1]);
    for (int32_t edge = 0; edge < v->oracle->counts[1]; edge++) field[edge] = random_real(&state);
    return field;
}

static void check_sources(const view *v, span curls, int64_t gradient_rank)
{
    const csr c = v->oracle->matrices[1];
    double *some = random_field(v), *wanted = csr_times(c, some), *current = expanded(v->faces, v->n_faces, wanted);
    double *field = NEW(double, v->n_edges);
    cotree_source *source;
    cotree_list *list;
    int64_t n_tree;
    OK(cotree_source_new(v->complex, v->options, &source));
    OK(cotree_source_solve(source, 1, current, v->n_faces, field, v->n_edges));
    OK(cotree_source_tree(source, &list));
    int32_t *tree = take_list(list, &n_tree);
    double *own = reduced(v, field);
    CHECK(residual(c, own, wanted) < 1e-11 && n_tree == gradient_rank);
    for (int64_t k = 0; k < n_tree; k++) CHECK(field[tree[k]] == 0);

    /* A periodic current that is no curl. */
    double *beyond = NEW(double, c.rows);
    for (int32_t face = 0; face < c.rows; face++) beyond[face] = sin(face * face + 1);
    span_remove(&curls, beyond);
    double *refused = expanded(v->faces, v->n_faces, beyond);
    CHECK(curls.rank == c.rows || cotree_source_solve(source, 1, refused, v->n_faces, field, v->n_edges) != COTREE_OK);
    free(some), free(wanted), free(current), free(field), free(tree), free(own), free(beyond), free(refused), cotree_source_free(source);
}

static void check_gauge(const view *v, int64_t curl_rank)
{
    const csr c = v->oracle->matrices[1];
    cotree_gauge *gauge;
    cotree_list *list;
    cotree_matrix *matrix;
    int64_t n_cotree;
    OK(cotree_gauge_new(v->complex, v->options, &gauge));
    OK(cotree_gauge_cotree(gauge, &list));
    OK(cotree_gauge_matrix(gauge, COTREE_GAUGE_L, &matrix));
    int32_t *cotree = take_list(list, &n_cotree);
    csr l = take_matrix(matrix);
    double *some = random_field(v), *flux = csr_times(c, some), *potential = expanded(v->edges, v->n_edges, some);
    double *unknowns = csr_times(l, potential), *gauged = NEW(double, c.columns);
    CHECK(n_cotree == curl_rank);
    for (int64_t k = 0; k < n_cotree; k++) gauged[v->edges[cotree[k]].index] = unknowns[k] * v->edges[cotree[k]].sign;
    CHECK(residual(c, gauged, flux) < 1e-11);

    OK(cotree_gauge_to_tree(gauge, 1, potential, v->n_edges, potential, v->n_edges));
    double *converted = reduced(v, potential);
    for (int32_t edge = 0; edge < c.columns; edge++) CHECK(fabs(converted[edge] - gauged[edge]) < 1e-11);
    OK(cotree_gauge_to_coulomb(gauge, 1, potential, v->n_edges, potential, v->n_edges));
    double *coulomb = reduced(v, potential);
    CHECK(residual(c, coulomb, flux) < 1e-9);
    free(cotree), free(some), free(flux), free(potential), free(unknowns), free(gauged), free(converted), free(coulomb);
    csr_free(l), cotree_gauge_free(gauge);
}

/* That no potential of -1, 0 and 1, or of halves, makes a cut smaller: for up to 8 nodes, all are tried. */
static void check_least(const view *v, const double *cut)
{
    const csr g = v->oracle->matrices[0];
    if (g.columns > 8) return;
    double potential[8], *twins = NEW(double, g.rows);
    for (int32_t edge = 0; edge < v->n_edges; edge++) twins[v->edges[edge].index] += abs(v->edges[edge].sign);
    for (int base = 2; base <= 3; base++)
        for (int trial = 0; trial < pow(base, (double)g.columns); trial++) {
            for (int node = 0, digits = trial; node < g.columns; node++, digits /= base) potential[node] = digits % base - (base - 1) / 2.0;
            double *gradient = csr_times(g, potential), gain = 0;
            for (int32_t edge = 0; edge < g.rows; edge++)
                gain += fmod(gradient[edge], 1) ? -INFINITY : twins[edge] * (fabs(cut[edge]) - fabs(cut[edge] + gradient[edge]));
            CHECK(gain <= 0);
            free(gradient);
        }
    free(twins);
}

/* Integer cuts without curl, with the identity for their pairing with closed cycles, are a basis. */
static void check_basis(const view *v, const cotree_cuts *cuts, int64_t count, int is_least)
{
    cotree_matrix *matrix;
    OK(cotree_cuts_cycles(cuts, &matrix));
    csr rows = cut_rows(cuts), cycles = take_matrix(matrix);
    CHECK(rows.rows == count);
    for (int64_t k = 0; k < count; k++) {
        double *cut = csr_row(rows, k), *own = reduced(v, cut), *pairing = csr_times(cycles, cut), *cycle = NEW(double, v->n_edges);
        for (int32_t at = cycles.ptr[k]; at < cycles.ptr[k + 1]; at++)
            cycle[v->edges[cycles.idx[at]].index] += cycles.val[at] * v->edges[cycles.idx[at]].sign;
        double *ends = csr_transpose_times(v->oracle->matrices[0], cycle);
        CHECK(residual(v->oracle->matrices[1], own, NULL) == 0 && largest(ends, v->oracle->counts[0]) == 0);
        for (int64_t other = 0; other < count; other++) CHECK(pairing[other] == (other == k));
        if (is_least) check_least(v, own);
        free(cut), free(own), free(pairing), free(cycle), free(ends);
    }
    csr_free(rows), csr_free(cycles);
}

static int n_least, n_unproved;

static void check_all_cuts(const view *v, int64_t count)
{
    for (int32_t small = 0; small < 2; small++) {
        cotree_cuts *cuts;
        OK(cotree_options_set_small_cuts(v->options, small));
        OK(cotree_cuts_new(v->complex, v->options, &cuts));
        check_basis(v, cuts, count, 0);
        const csr before = cut_rows(cuts);
        const cotree_status status = cotree_cuts_minimize(cuts);
        const int is_unchanged = are_equal_matrices(before, cut_rows(cuts));
        CHECK(status == COTREE_OK || (status == COTREE_ERROR_UNSUPPORTED && is_unchanged));
        check_basis(v, cuts, count, status == COTREE_OK);
        n_least += count && status == COTREE_OK, n_unproved += status != COTREE_OK;
        cotree_cuts_free(cuts);
    }
}

/* K is what has the label 0. Frees all that it is given, and returns the number of cuts. */
static int64_t by_each_route(grid mesh, period *periods, int n_periods, cotree_region *prescribed)
{
    static int32_t turn;
    cotree_region *domain = mesh.n_cells ? grid_region(&mesh, 0) : sheet_region(&mesh, 0);
    const quotient oracle = quotient_new(&mesh, periods, n_periods, domain, prescribed);
    const int32_t *counts = oracle.counts;
    const span curls = column_space(oracle.matrices[1]);
    const int64_t gradient_rank = rank_of(oracle.matrices[0]), n_cuts = counts[1] - gradient_rank - curls.rank;
    const int64_t n_surfaces = counts[2] - curls.rank - rank_of(oracle.matrices[2]);
    cotree_complex *identified = identified_complex(&oracle);
    link *same = NEW(link, counts[1] + counts[2]);
    for (int32_t k = 0; k < counts[1] + counts[2]; k++) same[k] = (link){k, 1};
    for (int route = 0; route < 3; route++) {
        view v = {&oracle, mesh.complex, NULL, oracle.classes[1], oracle.classes[2], mesh.n_edges, mesh.n_faces};
        if (route == 2) v = (view){&oracle, identified, NULL, same, same, counts[1], counts[2]};
        OK(cotree_options_new(&v.options));
        OK(cotree_options_set_tree(v.options, turn++ % 4));
        OK(cotree_options_set_domain(v.options, route < 2 ? domain : NULL));
        OK(cotree_options_set_prescribed(v.options, route < 2 ? prescribed : NULL));
        for (int k = 0; route < 2 && k < n_periods; k++) add_period(&mesh, v.options, periods[k], route);
        check_sources(&v, curls, gradient_rank), check_gauge(&v, curls.rank), check_all_cuts(&v, n_cuts);
        CHECK(has_betti_numbers(v.complex, v.options, (int)(counts[0] - gradient_rank), (int)n_cuts, (int)n_surfaces));
        cotree_options_free(v.options);
    }
    while (n_periods) period_free(periods[--n_periods]);
    free(same), free(curls.vectors), cotree_complex_free(identified), quotient_free(oracle);
    cotree_region_free(domain), cotree_region_free(prescribed), grid_free(mesh);
    return n_cuts;
}

/* Of a side of 1, every edge returns to its node; of 2, pairs of edges have the same ends. */
static void tori(int size, int kind, uint64_t seed)
{
    const int n_axes = kind < 4 ? 2 : 3;
    for (int twisted = 0; twisted < 1 << n_axes; twisted++) {
        grid mesh = kind < 4 ? sheet_new(size, size, kind, NULL, seed) : grid_new(size, size, size, kind, NULL, seed);
        period periods[3];
        for (int axis = 0; axis < n_axes; axis++) periods[axis] = period_new(&mesh, axis, size, twisted >> axis & 1 ? -1 : 1);
        CHECK(by_each_route(mesh, periods, n_axes, NULL) == (twisted ? 0 : n_axes));
    }
}

static int bar(int x, int y, int z) { return (void)z, x == 1 && y == 1; }
static int arc(int x, int y, int z) { return z == 1 && x <= 1 && y <= 1 && x + y > 0; }

/* A quarter of a machine, with its axis at x = y = 0. */
static void sectors(int32_t sign, int kind, uint64_t seed)
{
    for (int is_walled = 0; is_walled < 2; is_walled++)
        for (int shape = 0; shape < (kind < 4 ? 2 : 3); shape++) {
            const grid_label label = shape == 0 ? NULL : shape == 1 ? bar : arc;
            grid mesh = kind < 4 ? sheet_new(3, 3, kind, label, seed) : grid_new(3, 3, shape == 2 ? 3 : 1, kind, label, seed);
            cotree_region *(*side)(const grid *, int, double) = kind < 4 ? sheet_line : grid_plane;
            cotree_region *wall = is_walled ? joined(side(&mesh, 0, 3), side(&mesh, 1, 3)) : NULL;
            period rotation = period_new(&mesh, 0, 0, sign);
            /* Like bars have a net current that a wall forbids. The arc's current cannot alternate and close. */
            const int64_t wanted = shape == 1 ? !(is_walled && sign > 0) : shape == 2 && sign > 0;
            CHECK(by_each_route(mesh, &rotation, 1, wall) == wanted);
        }
}

static uint64_t pattern;
static int speckled(int x, int y, int z) { return x + y + z && (pattern >> 2 * (x + 3 * y + 9 * z) & 3) == 0; }

/* K is any set of cells, which need not match across the sides. */
static void random_domains(uint64_t seed)
{
    const int kind = 2 + (int)(seed % 4);
    int sizes[3];
    for (int axis = 0; axis < 3; axis++) sizes[axis] = 1 + (int)(random_next(&seed) % (axis == 2 ? 2 : 3));
    pattern = (uint64_t)random_next(&seed) << 31 | random_next(&seed);
    grid mesh = kind < 4 ? sheet_new(sizes[0], sizes[1], kind, speckled, seed) : grid_new(sizes[0], sizes[1], sizes[2], kind, speckled, seed);
    period periods[3];
    const int n_periods = 1 + (int)(random_next(&seed) % (kind < 4 ? 2 : 3));
    for (int axis = 0; axis < n_periods; axis++) periods[axis] = period_new(&mesh, axis, sizes[axis], random_next(&seed) % 2 ? -1 : 1);
    cotree_region *(*side)(const grid *, int, double) = kind < 4 ? sheet_line : grid_plane;
    by_each_route(mesh, periods, n_periods, random_next(&seed) % 3 ? NULL : side(&mesh, 1, 0));
}

int main(void)
{
    for (int kind = 2; kind <= 5; kind++) {
        for (int size = 1; size <= (kind == 4 ? 2 : 3); size++) tori(size, kind, (uint64_t)(kind + size));
        sectors(1, kind, (uint64_t)kind), sectors(-1, kind, (uint64_t)kind + 4);
    }
    for (uint64_t seed = 1; seed <= 400; seed++) random_domains(seed);
    printf("least cuts: proved in %d cases, refused in %d\n", n_least, n_unproved);
    CHECK(n_least > 5 * n_unproved);
    return 0;
}
