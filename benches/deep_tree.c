/* Times a gauge with a depth-first tree, on which the cuts of many holes are dense, and checks it.
   Usage: deep_tree MESH.tets */
#include "support/measure.h"

#include "../c_tests/support/grid.h"

int main(int argc, char **argv)
{
    CHECK(argc == 2);
    const tetrahedra mesh = read_tetrahedra(argv[1]);
    cotree_complex *complex;
    cotree_options *options;
    cotree_gauge *gauge;
    cotree_list *list;
    int64_t n_extra, n_tree;
    OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, &complex));
    OK(cotree_options_new(&options));
    OK(cotree_options_set_tree(options, COTREE_TREE_DEPTH_FIRST));
    const double start = seconds();
    OK(cotree_gauge_new(complex, options, &gauge));
    const double time = seconds() - start;
    OK(cotree_gauge_extra_edges(gauge, &list));
    free(take_list(list, &n_extra));
    printf("%d tetrahedra, %ld extra edges: %.1f s, peak memory %ld MB\n", mesh.n_cells, (long)n_extra, time, peak_bytes() / 1000000);

    /* Any values on the tree extend to a field without curl. */
    const csr c = complex_matrix(complex, COTREE_COMPLEX_C);
    OK(cotree_gauge_tree(gauge, &list));
    free(take_list(list, &n_tree));
    double *values = NEW(double, n_tree), *field = NEW(double, c.columns);
    uint64_t state = 1;
    for (int64_t place = 0; place < n_tree; place++) values[place] = random_next(&state) % 7;
    OK(cotree_gauge_apply(gauge, COTREE_GAUGE_CUTSETS, 0, 1, values, n_tree, field, c.columns));
    CHECK(residual(c, field, NULL) < 1e-6);
    return 0;
}
