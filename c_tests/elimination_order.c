/* The tree from an elimination order, against a dense greedy choice; and cuts too dense to store on their tree. */
#include "support/dense.h"
#include "support/gauge_problems.h"

static int32_t *gauge_list(cotree_status (*call)(const cotree_gauge *, cotree_list **), const cotree_gauge *gauge, int64_t *count)
{
    cotree_list *list;
    OK(call(gauge, &list));
    return take_list(list, count);
}

static void set_order(cotree_options *options, const int32_t *order, int64_t count)
{
    cotree_list *list = list_of(order, count);
    OK(cotree_options_set_elimination_order(options, list));
    cotree_list_free(list);
}

/* The edge's degree of freedom, which twins share; -1 if it has none. */
static int64_t freedom_of(const problem *own, int32_t edge)
{
    int64_t column = own->free.columns;
    while (column-- && AT(own->free, edge, column) == 0) continue;
    return column;
}

/* An edge belongs to the tree if the later ones leave a field of the kernel free to vary on it. */
static void check_order(const layout *drawn, uint64_t *state)
{
    const problem own = problem_new(drawn, state);
    const int32_t n_edges = own.mesh.n_edges;
    const int64_t size = own.free.columns;
    int32_t *order = random_permutation(n_edges, state);
    set_order(own.options, order, n_edges);
    cotree_gauge *gauge = problem_gauge(&own);
    int64_t n_cotree, left;
    int32_t *cotree = gauge_list(cotree_gauge_cotree, gauge, &n_cotree), *rows = gauge_list(cotree_gauge_elimination_order, gauge, &left);
    CHECK(left == n_cotree && n_cotree == own.solenoidal.columns);
    span fixed = span_new(size);
    for (int64_t column = 0; column < n_cotree; column++) {
        double *vector = NEW(double, size);
        for (int64_t row = 0; row < size; row++) vector[row] = creal(AT(own.solenoidal, row, column));
        CHECK(span_add(&fixed, vector));
    }
    char *is_seen = NEW(char, size);
    for (int32_t place = n_edges; place--;) {
        const int64_t freedom = freedom_of(&own, order[place]);
        if (freedom < 0 || is_seen[freedom]) continue;
        is_seen[freedom] = 1;
        if (fixed.rank == size || !span_add(&fixed, unit_vector(size, freedom))) CHECK(left && freedom_of(&own, cotree[rows[--left]]) == freedom);
    }
    CHECK(left == 0);
    free(order), free(cotree), free(rows), free(fixed.vectors), free(is_seen), cotree_gauge_free(gauge), problem_free(own);
}

/* The sweeps, matrices and projection of `gauge` agree with the cutsets that `roomy` assembles. */
static void check_kernel(const cotree_gauge *gauge, const cotree_gauge *roomy, uint64_t *state)
{
    cotree_matrix *matrix;
    OK(cotree_gauge_matrix(roomy, COTREE_GAUGE_CUTSETS, &matrix));
    const csr wanted = take_matrix(matrix);
    OK(cotree_gauge_matrix(gauge, COTREE_GAUGE_CUTSETS, &matrix));
    const csr got = take_matrix(matrix);
    const int64_t n = wanted.rows;
    double *x = NEW(double, n), *y = NEW(double, n), *z = NEW(double, n);
    for (int64_t k = 0; k < n; k++) x[k] = random_real(state);
    OK(cotree_gauge_apply(gauge, COTREE_GAUGE_CUTSETS, 0, 1, x, n, y, n));
    CHECK(residual(wanted, x, y) < 1e-9 && residual(got, x, y) < 1e-9);
    const csr transpose = csr_transposed(wanted);
    OK(cotree_gauge_apply(gauge, COTREE_GAUGE_CUTSETS, 1, 1, x, n, y, n));
    CHECK(residual(transpose, x, y) < 1e-9);
    OK(cotree_gauge_repair_rhs(gauge, 1, x, n, z, n));
    CHECK(residual(transpose, z, NULL) < 1e-7);
    OK(cotree_gauge_check_rhs(gauge, 1, z, n));
    free(x), free(y), free(z), csr_free(wanted), csr_free(got), csr_free(transpose);
}

/* A limit that is enough to find the cuts leaves them loose, which must change nothing. */
static void check_low_limits(const layout *drawn, uint64_t *state)
{
    const problem own = problem_new(drawn, state);
    int32_t *order = random_permutation(own.mesh.n_edges, state);
    set_order(own.options, order, own.mesh.n_edges);
    cotree_gauge *roomy = problem_gauge(&own), *gauge;
    for (int64_t limit = 2; limit < 200; limit *= 2) {
        OK(cotree_options_set_remainder_limit(own.options, limit));
        const cotree_status status = cotree_gauge_new(own.mesh.complex, own.options, &gauge);
        if (status == COTREE_ERROR_LIMIT) continue;
        OK(status);
        check_kernel(gauge, roomy, state);
        cotree_gauge_free(gauge);
    }
    free(order), cotree_gauge_free(roomy), problem_free(own);
}

static int perforated(int x, int y, int z) { return (void)z, x % 4 == 2 && y % 4 == 2 ? -1 : 0; }

/* On a depth-first tree these 16 cuts have several times more terms than the limit. */
static void check_deep_tree(uint64_t *state)
{
    const grid mesh = grid_new(17, 17, 3, 4, perforated, 1);
    cotree_options *options;
    cotree_gauge *roomy, *gauge;
    int64_t count;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_tree(options, COTREE_TREE_DEPTH_FIRST));
    OK(cotree_options_set_remainder_limit(options, 1000));
    OK(cotree_gauge_new(mesh.complex, options, &gauge));
    free(gauge_list(cotree_gauge_extra_edges, gauge, &count));
    CHECK(count == 16);
    int32_t *tree = gauge_list(cotree_gauge_tree, gauge, &count);
    double *values = NEW(double, count), *field = NEW(double, mesh.n_edges);
    for (int64_t k = 0; k < count; k++) values[k] = random_real(state);
    OK(cotree_gauge_apply(gauge, COTREE_GAUGE_CUTSETS, 0, 1, values, count, field, mesh.n_edges));
    CHECK(residual(mesh.c, field, NULL) < 1e-9);
    for (int64_t k = 0; k < count; k++) CHECK(field[tree[k]] == values[k]);
    check_kernel(gauge, gauge, state);

    cotree_list *list;
    FAILS(cotree_gauge_elimination_order(gauge, &list), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_options_set_elimination_order(options, NULL), COTREE_ERROR_NULL_POINTER);
    set_order(options, (int32_t[]){3, 5, 3}, 3);
    FAILS(cotree_gauge_new(mesh.complex, options, &roomy), COTREE_ERROR_INVALID_ARGUMENT);
    CHECK(blames(COTREE_EDGE, 3));
    set_order(options, &mesh.n_edges, 1);
    FAILS(cotree_gauge_new(mesh.complex, options, &roomy), COTREE_ERROR_INDEX_RANGE);
    free(tree), free(values), free(field), cotree_gauge_free(gauge), cotree_options_free(options), grid_free(mesh);
}

int main(void)
{
    uint64_t state = 1;
    for (int k = 0; k < N_LAYOUTS; k++) check_order(&LAYOUTS[k], &state), check_low_limits(&LAYOUTS[k], &state);
    check_deep_tree(&state);
    return 0;
}
