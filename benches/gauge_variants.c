/* The condition number, fill and conjugate gradient steps of each variant and tree, with Whitney's elements.
   Usage: gauge_variants MESH.txt, whose second physical group is the iron. */
#include "../c_tests/support/curl_curl.h"

enum { MOST_STEPS = 50000 };

static const char *const TREE_NAMES[] = {"", "breadth-first", "depth-first", "random", "boundary-first"};

static void print_row(const grid *mesh, const cotree_matrix *k, cotree_options *options, int32_t tree)
{
    cotree_gauge *gauge;
    int64_t entries;
    OK(cotree_matrix_shape(k, NULL, NULL, &entries));
    OK(cotree_options_set_tree(options, tree));
    OK(cotree_gauge_new(mesh->complex, options, &gauge));
    printf("| %s |", TREE_NAMES[tree]);
    for (int32_t variant = COTREE_VARIANT_A; variant <= COTREE_VARIANT_E; variant++) {
        cotree_reduction *reduction;
        double condition;
        int64_t fill, steps;
        OK(cotree_reduction_new(gauge, variant, COTREE_EDGE, k, &reduction));
        OK(cotree_reduction_statistic(reduction, COTREE_REDUCTION_FILL, &fill));
        OK(cotree_reduction_condition(reduction, MOST_STEPS, &condition, &steps));
        const char *bound = steps == MOST_STEPS ? ">" : "";
        printf(" %s%.1e / %.1f / %s%ld |", bound, condition, (double)fill / (double)entries, bound, (long)steps);
        cotree_reduction_free(reduction);
    }
    printf("\n");
    fflush(stdout);
    cotree_gauge_free(gauge);
}

static void print_table(const grid *mesh, double permeability, const cotree_region *dirichlet)
{
    const csr faces = face_matrix(mesh, (double[]){1, 1 / permeability}), k = csr_congruence(faces, mesh->c);
    cotree_matrix *matrix = matrix_of_csr(k);
    cotree_options *options;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_prescribed(options, dirichlet));
    printf("\nRelative permeability %g, %s boundary: condition / entries over K's / steps\n\n", permeability, dirichlet ? "Dirichlet" : "natural");
    printf("| Tree | A | B | C | D | E |\n| --- | --- | --- | --- | --- | --- |\n");
    /* A Dirichlet boundary has no tree edges, so boundary-first would repeat breadth-first. */
    for (int32_t tree = COTREE_TREE_BREADTH_FIRST; tree <= (dirichlet ? COTREE_TREE_RANDOM : COTREE_TREE_BOUNDARY_FIRST); tree++)
        print_row(mesh, matrix, options, tree);
    cotree_options_free(options);
    cotree_matrix_free(matrix);
    csr_free(faces);
    csr_free(k);
}

int main(int argc, char **argv)
{
    CHECK(argc == 2);
    const grid mesh = grid_read(argv[1]);
    cotree_region *whole, *boundary;
    OK(cotree_region_whole(mesh.complex, &whole));
    OK(cotree_region_boundary(whole, &boundary));
    printf("%d tetrahedra, %d edges\n", mesh.n_cells, mesh.n_edges);
    print_table(&mesh, 1, NULL);
    print_table(&mesh, 1, boundary);
    print_table(&mesh, 1000, boundary);
    cotree_region_free(whole);
    cotree_region_free(boundary);
    grid_free(mesh);
    return 0;
}
