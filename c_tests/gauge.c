/* The split of the edges, L, F and the cutset matrix, and the conversions, against dense linear algebra. */
#include "support/gauge_problems.h"

typedef cotree_status conversion(const cotree_gauge *, int64_t, const double *, int64_t, double *, int64_t);

static dense gauge_matrix(const cotree_gauge *gauge, int32_t which)
{
    cotree_matrix *matrix;
    OK(cotree_gauge_matrix(gauge, which, &matrix));
    return take_dense(matrix);
}

static dense selection(const cotree_gauge *gauge, cotree_status (*call)(const cotree_gauge *, cotree_list **), int64_t n_edges)
{
    cotree_list *list;
    OK(call(gauge, &list));
    return take_selection(list, n_edges);
}

static int64_t statistic(const cotree_gauge *gauge, int32_t which)
{
    int64_t value;
    OK(cotree_gauge_statistic(gauge, which, &value));
    return value;
}

static void check_products(const cotree_gauge *gauge, int32_t which, dense matrix, uint64_t *state)
{
    int64_t entries;
    OK(cotree_gauge_fill(gauge, which, &entries));
    CHECK(entries == count_nonzeros(matrix));
    for (int form = 0; form < 4; form++) {
        const int is_transposed = form % 2, is_complex = form / 2;
        const dense own = is_transposed ? transposed(matrix) : matrix, x = dense_random(own.columns, 2, is_complex, state);
        const block in = block_of(x, is_complex), out = block_new(own.rows, 2, is_complex);
        OK(TWIN(cotree_gauge_apply, is_complex)(gauge, which, is_transposed, 2, in.data, in.ld, out.data, out.ld));
        CHECK(size_of(plus(dense_of_block(out), -1, times(own, x))) < 1e-11);
    }
}

/* In place if real, and into another array if complex. */
static dense converted(const cotree_gauge *gauge, conversion *call, dense x, int is_complex)
{
    const block in = block_of(x, is_complex), out = is_complex ? block_new(x.rows, x.columns, 1) : in;
    OK(call(gauge, x.columns, in.data, in.ld, out.data, out.ld));
    return dense_of_block(out);
}

static void check_conversions(const problem *own, const cotree_gauge *gauge, dense tree, int is_complex, uint64_t *state)
{
    const dense q = own->solenoidal, gather = transposed(own->free);
    dense fixed = dense_random(own->free.rows, 2, is_complex, state); /* values on S and outside K */
    for (int64_t k = 0; k < own->free.rows * own->free.columns; k++)
        if (own->free.values[k] != 0) AT(fixed, k / own->free.columns, 0) = AT(fixed, k / own->free.columns, 1) = 0;
    const dense x = dense_random(q.rows, 2, is_complex, state), potential = plus(fixed, 1, times(own->free, x));

    const dense coulomb = converted(gauge, TWIN(cotree_gauge_to_coulomb, is_complex), potential, is_complex);
    CHECK(is_near(coulomb, plus(fixed, 1, times(own->free, times(q, times(transposed(q), x)))), 1e-11));
    const dense gauged = converted(gauge, TWIN(cotree_gauge_to_tree, is_complex), coulomb, is_complex);
    CHECK(size_of(times(transposed(tree), gauged)) == 0);
    CHECK(is_near(converted(gauge, TWIN(cotree_gauge_to_coulomb, is_complex), gauged, is_complex), coulomb, 1e-11));

    const dense rhs = dense_random(own->free.rows, 2, is_complex, state);
    const dense repaired = converted(gauge, TWIN(cotree_gauge_repair_rhs, is_complex), rhs, is_complex);
    CHECK(size_of(plus(times(gather, repaired), -1, times(q, times(transposed(q), times(gather, rhs))))) < 1e-11);
    const block bad = block_of(rhs, is_complex), good = block_of(repaired, is_complex);
    FAILS(TWIN(cotree_gauge_check_rhs, is_complex)(gauge, 2, bad.data, bad.ld), tree.columns ? COTREE_ERROR_INCOMPATIBLE : COTREE_OK);
    OK(TWIN(cotree_gauge_check_rhs, is_complex)(gauge, 2, good.data, good.ld));
}

static void check_gauge(const problem *own, int n_extra, uint64_t *state)
{
    cotree_gauge *gauge = problem_gauge(own);
    const int64_t n_edges = own->free.rows, n_free = own->free.columns, rank = own->solenoidal.columns;
    const dense cotree = selection(gauge, cotree_gauge_cotree, n_edges), tree = selection(gauge, cotree_gauge_tree, n_edges);
    const dense order = selection(gauge, cotree_gauge_permutation, n_edges), extra = selection(gauge, cotree_gauge_extra_edges, n_edges);
    CHECK(cotree.columns == rank && statistic(gauge, COTREE_GAUGE_COTREE_SIZE) == rank);
    CHECK(tree.columns == n_free - rank && statistic(gauge, COTREE_GAUGE_TREE_SIZE) == tree.columns);
    CHECK(extra.columns == statistic(gauge, COTREE_GAUGE_EXTRA_SIZE) && (n_extra < 0 || extra.columns == n_extra));
    CHECK(count_nonzeros(times(transposed(extra), tree)) == extra.columns);
    CHECK(size_of(times(own->conductance, tree)) == 0);

    /* In the order of the permutation, L = [I | -F] and G' = [F; I]. */
    const dense l = gauge_matrix(gauge, COTREE_GAUGE_L), f = gauge_matrix(gauge, COTREE_GAUGE_F);
    const dense cutsets = gauge_matrix(gauge, COTREE_GAUGE_CUTSETS);
    const dense wide = times(l, order), tall = times(transposed(order), cutsets);
    CHECK(order.columns == n_free && count_nonzeros(wide) == count_nonzeros(l));
    for (int64_t row = 0; row < n_free; row++)
        for (int64_t column = 0; column < n_free; column++) {
            const number wanted = row < rank && column >= rank ? AT(f, row, column - rank) : row == column;
            CHECK(row >= rank || AT(wide, row, column) == (column < rank ? wanted : -wanted));
            CHECK(column < rank || AT(tall, row, column - rank) == wanted);
        }

    /* C = C_c L on the free edges. With as many rows as C has rank, L then has C's kernel, and M_c is regular. */
    const dense on_cotree = times(own->free, times(transposed(own->free), cotree));
    CHECK(size_of(plus(times(times(own->observed, on_cotree), times(l, own->free)), -1, times(own->observed, own->free))) < 1e-13);
    CHECK(size_of(times(own->observed, cutsets)) < 1e-13);
    if (n_free == n_edges && !own->has_conductors) CHECK(size_of(times(l, dense_of_csr(own->mesh.g))) == 0);

    check_products(gauge, COTREE_GAUGE_L, l, state);
    check_products(gauge, COTREE_GAUGE_F, f, state);
    check_products(gauge, COTREE_GAUGE_CUTSETS, cutsets, state);
    check_conversions(own, gauge, tree, random_next(state) % 2, state);
    cotree_gauge_free(gauge);
}

static void check_orthonormal_basis(const problem *own)
{
    cotree_gauge *gauge = problem_gauge(own);
    const dense basis = gauge_matrix(gauge, COTREE_GAUGE_ORTHONORMAL);
    const dense lowest = transposed(selection(gauge, cotree_gauge_permutation, basis.rows));
    const dense inner = times(lowest, basis), wanted = times(times(lowest, own->free), own->solenoidal);
    CHECK(is_near(times(transposed(inner), inner), dense_identity(wanted.columns), 1e-13));
    CHECK(is_near(times(basis, transposed(inner)), times(own->free, times(own->solenoidal, transposed(wanted))), 1e-12));
    cotree_gauge_free(gauge);
}

static void every_layout_and_tree(void)
{
    uint64_t state = 1;
    for (int k = 0; k < N_LAYOUTS; k++) {
        printf("%s\n", LAYOUTS[k].name);
        const problem own = problem_new(&LAYOUTS[k], &state);
        check_orthonormal_basis(&own);
        for (int32_t tree = COTREE_TREE_BREADTH_FIRST; tree <= COTREE_TREE_BOUNDARY_FIRST; tree++) {
            OK(cotree_options_set_tree(own.options, tree));
            check_gauge(&own, LAYOUTS[k].n_extra, &state);
        }
        problem_free(own);
    }
}

/* Non-manifold contacts, several pieces and conductors anywhere. */
static void random_layouts(int count)
{
    for (int seed = 0; seed < count; seed++) {
        uint64_t state = (uint64_t)seed + 100;
        char cubes[] = "......|......|";
        layout drawn = {"random", {3, 2, 2}, cubes, (int)(random_next(&state) % 16), {0, 0}, -1};
        drawn.dirichlet &= (int)random_next(&state);
        for (int axis = 0; seed % 2 && axis < 2; axis++) drawn.periodic[axis] = (int)(random_next(&state) % 3) - 1;
        for (int k = 1; cubes[k]; k++) {
            const int may_go = !drawn.periodic[1] && (!drawn.periodic[0] || k % 7 % 3 == 1);
            if (cubes[k] != '|') cubes[k] = (may_go ? "....c oo" : ".......c")[random_next(&state) % 8];
        }
        printf("seed %d: %s\n", seed, cubes);
        const problem own = problem_new(&drawn, &state);
        OK(cotree_options_set_tree(own.options, (int32_t)(random_next(&state) % 5)));
        OK(cotree_options_set_seed(own.options, seed));
        check_gauge(&own, -1, &state);
        problem_free(own);
    }
}

/* Any integer C over one node, whose edges are all loops: torsion, and kernels without an entry of 1. */
static void bouquets(void)
{
    uint64_t state = 7;
    for (int round = 0; round < 100; round++) {
        enum { EDGES = 6, MOST_FACES = 5 };
        const int32_t n_faces = round % (MOST_FACES + 1), g_ptr[EDGES + 1] = {0};
        int32_t ptr[MOST_FACES + 1] = {0}, idx[EDGES * MOST_FACES], val[EDGES * MOST_FACES];
        problem own = {.free = dense_identity(EDGES), .observed = dense_new(n_faces, EDGES), .conductance = dense_new(EDGES, EDGES)};
        for (int32_t k = 0; k < EDGES * n_faces; k++) {
            own.observed.values[k] = val[k] = (int32_t)(random_next(&state) % 7) - 3;
            idx[k] = k % EDGES;
            ptr[k / EDGES + 1] = k + 1;
        }
        own.mesh.g = csr_new(EDGES, 1, 0);
        own.solenoidal = row_space(own.observed);
        OK(cotree_complex_from_csr(0, 1, EDGES, n_faces, 0, g_ptr, idx, val, ptr, idx, val, NULL, NULL, NULL, &own.mesh.complex));
        check_gauge(&own, (int)(EDGES - own.solenoidal.columns), &state);
        problem_free(own);
    }
}

/* G and C as a solver holds them once it has deleted the Dirichlet edges and nodes, and without D. */
static void deleted_rows(const char *name, int n_extra)
{
    uint64_t state = 3;
    const problem whole = problem_named(name, &state);
    const dense g = dense_of_csr(whole.mesh.g), kept = dense_identity(g.columns), edges = times(whole.free, transposed(whole.free));
    for (int32_t k = 0; k < 2 * g.rows; k++) AT(kept, whole.mesh.g.idx[k], whole.mesh.g.idx[k]) *= AT(edges, k / 2, k / 2);
    const int64_t n = whole.free.columns;
    problem own = {.free = dense_identity(n), .conductance = dense_new(n, n), .solenoidal = whole.solenoidal};
    own.observed = times(dense_of_csr(whole.mesh.c), whole.free);
    const csr parts[] = {take_matrix(matrix_of_dense(times(times(transposed(whole.free), g), without_empty_columns(kept)), 0)),
                         take_matrix(matrix_of_dense(own.observed, 0))};
    int32_t *values[2];
    for (int part = 0; part < 2; part++) {
        values[part] = NEW(int32_t, parts[part].entries);
        for (int64_t k = 0; k < parts[part].entries; k++) values[part][k] = (int32_t)parts[part].val[k];
    }
    own.mesh.g = parts[0];
    own.mesh.c = parts[1];
    OK(cotree_complex_from_csr(0, (int32_t)parts[0].columns, (int32_t)n, whole.mesh.n_faces, 0, parts[0].ptr, parts[0].idx, values[0],
                               parts[1].ptr, parts[1].idx, values[1], NULL, NULL, NULL, &own.mesh.complex));
    check_gauge(&own, n_extra, &state);
    free(values[0]);
    free(values[1]);
    problem_free(own);
    problem_free(whole);
}

/*  4 --3-- 3    With the tree 1, 2, 3, the diagonal closes the loop 5 - 1 - 2,
    |     / |    and the left side the loop 4 + 1 + 2 + 3.
    4   5   2
    | /     |
    1 --1-- 2  */
static void given_tree_from_one(void)
{
    const int32_t g_ptr[] = {1, 3, 5, 7, 9, 11}, g_idx[] = {1, 2, 2, 3, 3, 4, 4, 1, 1, 3}, g_val[] = {-1, 1, -1, 1, -1, 1, -1, 1, -1, 1};
    const int32_t c_ptr[] = {1, 4, 7}, c_idx[] = {1, 2, 5, 5, 3, 4}, c_val[] = {1, 1, -1, 1, 1, 1}, tree[] = {3, 1, 2};
    cotree_complex *complex;
    cotree_options *options;
    cotree_gauge *gauge;
    cotree_list *list = list_of(tree, 3);
    OK(cotree_complex_from_csr(1, 4, 5, 2, 0, g_ptr, g_idx, g_val, c_ptr, c_idx, c_val, NULL, NULL, NULL, &complex));
    OK(cotree_options_new(&options));
    OK(cotree_options_set_tree_edges(options, list));
    OK(cotree_gauge_new(complex, options, &gauge));
    cotree_list_free(list);
    cotree_options_free(options);
    cotree_complex_free(complex);
    number wanted[] = {1, 1, 1, 1, 0, -1, -1, 0, 0, 1};
    CHECK(is_near(gauge_matrix(gauge, COTREE_GAUGE_L), (dense){2, 5, wanted}, 0));
    OK(cotree_gauge_permutation(gauge, &list));
    int32_t *order = take_list(list, NULL);
    CHECK(!memcmp(order, (int32_t[]){4, 5, 1, 2, 3}, 5 * sizeof *order));
    free(order);
    cotree_gauge_free(gauge);
    dense_release();
}

int main(int argc, char **argv)
{
    given_tree_from_one();
    every_layout_and_tree();
    random_layouts(argc > 1 ? atoi(argv[1]) : 60);
    bouquets();
    deleted_rows("two plates", 1);
    deleted_rows("cavity", 1);
    return 0;
}
