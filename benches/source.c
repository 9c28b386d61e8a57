/* Times source fields beside a product with C, checks them, and prints a line of JSON with the least times.
   Usage: source MESH.tets [csr] */
#include "support/measure.h"
#include "support/own_numbering.h"

enum { MANY = 8, ROUNDS = 9 };

static void multiply(csr matrix, const double *restrict vector, double *restrict product)
{
    for (int64_t row = 0; row < matrix.rows; row++) {
        double sum = 0;
        for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++) sum += matrix.val[k] * vector[matrix.idx[k]];
        product[row] = sum;
    }
}

/* Analysis and one solve by ESTT. Infinite if the tree as given outgrows the remainder's limit. */
static double time_tree(const cotree_complex *complex, int32_t method, int32_t tree, csr curl, const double *current, double *field)
{
    cotree_options *options;
    cotree_source *source;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_method(options, method));
    OK(cotree_options_set_tree(options, tree));
    double least = INFINITY;
    for (int round = 0; round < 3; round++) {
        const double start = seconds();
        const cotree_status status = cotree_source_new(complex, options, &source);
        if (status == COTREE_ERROR_LIMIT) break;
        OK(status);
        OK(cotree_source_solve(source, 1, current, curl.rows, field, curl.columns));
        least = fmin(least, seconds() - start);
        cotree_source_free(source);
    }
    CHECK(residual(curl, field, current) < 1e-10);
    cotree_options_free(options);
    return least;
}

int main(int argc, char **argv)
{
    CHECK(argc >= 2);
    tetrahedra mesh = read_tetrahedra(argv[1]);
    cotree_complex *complex;
    cotree_source *source;
    OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, &complex));
    if (argc > 2) {
        const incidences own = own_numbering(complex);
        complex = complex_of_incidences(&own);
    }
    const csr curl = complex_matrix(complex, COTREE_COMPLEX_C);
    const int64_t n_faces = curl.rows, n_edges = curl.columns;
    double *fields = NEW(double, MANY * n_edges), *currents = NEW(double, MANY * n_faces);
    double *product = NEW(double, n_faces);
    uint64_t state = 1;
    for (int64_t k = 0; k < MANY * n_edges; k++) fields[k] = random_real(&state);
    for (int k = 0; k < MANY; k++) multiply(curl, fields + k * n_edges, currents + k * n_faces);

    /* Each is timed twice in a row, so that all meet the same noise and a cache that they warmed themselves. */
    OK(cotree_source_new(complex, NULL, &source));
    double least[3] = {INFINITY, INFINITY, INFINITY};
    for (int turn = 0; turn < 6 * ROUNDS; turn++) {
        const int job = turn / 2 % 3;
        const double start = seconds();
        if (job == 0)
            multiply(curl, fields, product);
        else
            OK(cotree_source_solve(source, job == 1 ? 1 : MANY, currents, n_faces, fields, n_edges));
        least[job] = fmin(least[job], seconds() - start);
    }
    for (int k = 0; k < MANY; k++) CHECK(residual(curl, fields + k * n_edges, currents + k * n_faces) < 1e-10);

    printf("{\"product\": %.5f, \"one\": %.5f, \"eight\": %.5f", least[0], least[1], least[2]);
    const char *names[] = {"breadth_first", "depth_first", "random", "depth_first_as_given", "random_as_given"};
    const int32_t trees[] = {COTREE_TREE_BREADTH_FIRST, COTREE_TREE_DEPTH_FIRST, COTREE_TREE_RANDOM, COTREE_TREE_DEPTH_FIRST, COTREE_TREE_RANDOM};
    for (int k = 0; k < 5; k++) {
        const double time = time_tree(complex, k < 3 ? COTREE_METHOD_ESTT : COTREE_METHOD_ESTT_AS_GIVEN, trees[k], curl, currents, fields);
        printf(isfinite(time) ? ", \"%s\": %.5f" : ", \"%s\": Infinity", names[k], time);
    }
    printf("}\n");
    return 0;
}
