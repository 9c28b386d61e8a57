/* Small and least cuts where the least is known, and the same results from any number of threads. */
#include "support/results.h"

/* A hole through a block, two cubes from the wall x = 0 and further from the others. */
static int one_hole(int x, int y, int z) { return x == 2 && y == 5 && z >= 0 ? -1 : 0; }
static int many_holes(int x, int y, int z) { return x % 4 == 2 && y % 4 == 2 && z >= 0 ? -1 : 0; }

static int64_t measure(const cotree_cuts *cuts, int32_t which)
{
    int64_t value;
    OK(cotree_cuts_measure(cuts, 0, which, &value));
    return value;
}

/* Each of the 4 layers of nodes has three rings of edges around the hole, and a cut must cross each. */
static void least(uint64_t seed)
{
    grid mesh = grid_new(9, 11, 3, 5, one_hole, seed);
    cotree_options *options;
    cotree_cuts *cuts;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_small_cuts(options, seed % 2));
    OK(cotree_options_set_tree(options, seed % 5));
    OK(cotree_cuts_new(mesh.complex, options, &cuts));
    check_cuts(cuts, mesh.c, 1);
    if (seed % 2) CHECK(measure(cuts, COTREE_CUT_NORM) <= 18);
    OK(cotree_cuts_minimize(cuts));
    check_cuts(cuts, mesh.c, 1);
    CHECK(measure(cuts, COTREE_CUT_NORM) == 12 && measure(cuts, COTREE_CUT_EDGES) == 12);
    CHECK(measure(cuts, COTREE_CUT_LARGEST_COEFFICIENT) == 1);

    /* Dear edges on the hole's near side send the cut to a wall y = 0 or 11, six rings away. */
    double *weights = NEW(double, mesh.n_edges);
    for (int32_t edge = 0; edge < mesh.n_edges; edge++)
        weights[edge] = mesh.xyz[3 * mesh.g.idx[2 * edge]] + mesh.xyz[3 * mesh.g.idx[2 * edge + 1]] <= 4 ? 30.5 : 0.25;
    OK(cotree_cuts_minimize_weighted(cuts, weights, mesh.n_edges));
    check_cuts(cuts, mesh.c, 1);
    CHECK(measure(cuts, COTREE_CUT_NORM) == 24);
    weights[3] = -1;
    FAILS(cotree_cuts_minimize_weighted(cuts, weights, mesh.n_edges), COTREE_ERROR_INVALID_ARGUMENT);
    CHECK(blames(COTREE_EDGE, 3) && measure(cuts, COTREE_CUT_NORM) == 24);
    FAILS(cotree_cuts_minimize_weighted(cuts, weights, mesh.n_edges - 1), COTREE_ERROR_SIZE);
    free(weights), cotree_cuts_free(cuts), cotree_options_free(options), grid_free(mesh);
}

static void threads_change_nothing(int kind, grid_label label, int64_t count)
{
    grid mesh = grid_new(32, 32, kind == 4 ? 7 : 26, kind, label, 1);
    cotree_options *options;
    cotree_cuts *alone, *cuts;
    OK(cotree_options_new(&options));
    OK(cotree_cuts_new(mesh.complex, NULL, &alone));
    check_cuts(alone, mesh.c, count);
    for (int32_t threads = 2; threads <= 5; threads += 3) {
        cotree_complex *complex;
        OK(cotree_options_set_threads(options, threads));
        OK(cotree_complex_from_elements_with_options(0, mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, options, &complex));
        for (int32_t which = COTREE_COMPLEX_G; which <= COTREE_COMPLEX_D; which++)
            CHECK(are_equal_matrices(complex_matrix(complex, which), complex_matrix(mesh.complex, which)));
        OK(cotree_cuts_new(complex, options, &cuts));
        CHECK(are_equal_matrices(cut_rows(cuts), cut_rows(alone)));
        cotree_cuts_free(cuts), cotree_complex_free(complex);
    }
    cotree_cuts_free(alone), cotree_options_free(options), grid_free(mesh);
}

static void remainder_limit_refuses(void)
{
    grid mesh = grid_new(16, 16, 1, 5, many_holes, 1);
    cotree_options *options;
    cotree_cuts *cuts = NULL;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_remainder_limit(options, 8));
    FAILS(cotree_cuts_new(mesh.complex, options, &cuts), COTREE_ERROR_LIMIT);
    CHECK(!cuts && strstr(last_message(), "limit of 8 terms"));
    OK(cotree_options_set_remainder_limit(options, 100000));
    OK(cotree_cuts_new(mesh.complex, options, &cuts));
    check_cuts(cuts, mesh.c, 16);
    cotree_cuts_free(cuts), cotree_options_free(options), grid_free(mesh);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 10; seed++) least(seed);
    remainder_limit_refuses();
    threads_change_nothing(4, one_hole, 1);
    threads_change_nothing(4, many_holes, 64);
    threads_change_nothing(5, many_holes, 64);
    return 0;
}
