/* The condition number, fill and conjugate gradient steps of each variant and tree, with Whitney's elements.
   Usage: gauge_variants MESH.txt [FINER.txt ...]. The second physical group is the iron. */
#include "../c_tests/support/curl_curl.h"

enum { MOST_STEPS = 50000 };

static const char *const TREE_NAMES[] = {"", "breadth-first", "depth-first", "random", "boundary-first"};

static const char HEADER[] = "| A | B | C | D | E |\n| --- | --- | --- | --- | --- | --- |";

typedef struct {
    cotree_options *options;
    cotree_matrix *k;
    int64_t free_entries; /* of K, off the Dirichlet boundary */
} problem;

static problem problem_new(const grid *mesh, double permeability, int has_dirichlet)
{
    const csr faces = face_matrix(mesh, (double[]){1, 1 / permeability}), k = csr_congruence(faces, mesh->c);
    problem own = {NULL, matrix_of_csr(k), 0};
    char *is_fixed = NEW(char, mesh->n_edges);
    OK(cotree_options_new(&own.options));
    if (has_dirichlet) {
        cotree_region *whole, *boundary;
        OK(cotree_region_whole(mesh->complex, &whole));
        OK(cotree_region_boundary(whole, &boundary));
        OK(cotree_options_set_prescribed(own.options, boundary));
        mark_region(boundary, COTREE_EDGE, is_fixed);
        cotree_region_free(whole);
        cotree_region_free(boundary);
    }
    for (int64_t row = 0; row < k.rows; row++)
        for (int32_t entry = k.ptr[row]; entry < k.ptr[row + 1]; entry++) own.free_entries += !is_fixed[row] && !is_fixed[k.idx[entry]];
    free(is_fixed);
    csr_free(faces);
    csr_free(k);
    return own;
}

static void print_variants(const grid *mesh, double permeability, int has_dirichlet, int32_t tree)
{
    const problem own = problem_new(mesh, permeability, has_dirichlet);
    cotree_gauge *gauge;
    OK(cotree_options_set_tree(own.options, tree));
    OK(cotree_gauge_new(mesh->complex, own.options, &gauge));
    for (int32_t variant = COTREE_VARIANT_A; variant <= COTREE_VARIANT_E; variant++) {
        cotree_reduction *reduction;
        double condition;
        int64_t fill, steps;
        OK(cotree_reduction_new(gauge, variant, COTREE_EDGE, own.k, &reduction));
        OK(cotree_reduction_statistic(reduction, COTREE_REDUCTION_FILL, &fill));
        OK(cotree_reduction_condition(reduction, MOST_STEPS, &condition, &steps));
        const char *bound = steps == MOST_STEPS ? ">" : "";
        printf(" %s%.1e / %.1f / %s%ld |", bound, condition, (double)fill / (double)own.free_entries, bound, (long)steps);
        cotree_reduction_free(reduction);
    }
    printf("\n");
    fflush(stdout);
    cotree_gauge_free(gauge);
    cotree_options_free(own.options);
    cotree_matrix_free(own.k);
}

static void print_trees(const grid *mesh, double permeability, int has_dirichlet)
{
    printf("\n%d tetrahedra, relative permeability %g, %s boundary\n\n| Tree %s\n", mesh->n_cells, permeability,
           has_dirichlet ? "Dirichlet" : "natural", HEADER);
    /* A Dirichlet boundary has no tree edges, so boundary-first would repeat breadth-first. */
    for (int32_t tree = COTREE_TREE_BREADTH_FIRST; tree <= (has_dirichlet ? COTREE_TREE_RANDOM : COTREE_TREE_BOUNDARY_FIRST); tree++) {
        printf("| %s |", TREE_NAMES[tree]);
        print_variants(mesh, permeability, has_dirichlet, tree);
    }
}

int main(int argc, char **argv)
{
    CHECK(argc >= 2);
    grid mesh = grid_from_dump(argv[1]);
    printf("Each cell: condition number / entries over those of K / steps\n");
    print_trees(&mesh, 1, 0);
    print_trees(&mesh, 1, 1);
    print_trees(&mesh, 1000, 1);
    grid_free(mesh);
    printf("\nRelative permeability 1, Dirichlet boundary, breadth-first tree\n\n| Tetrahedra %s\n", HEADER);
    for (int finer = 2; finer < argc; finer++) {
        mesh = grid_from_dump(argv[finer]);
        printf("| %d |", mesh.n_cells);
        print_variants(&mesh, 1, 1, COTREE_TREE_BREADTH_FIRST);
        grid_free(mesh);
    }
    return 0;
}
