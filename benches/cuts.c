/* Times one cold run from a mesh to its cuts, checks them, and prints a line of JSON.
   Usage: cuts MESH.tets THREADS [csr | minimize] */
#include "support/measure.h"
#include "support/own_numbering.h"

/* Whether C c = 0 for a random combination c of the cuts. */
static int are_closed(const cotree_complex *complex, csr cuts)
{
    uint64_t state = 1;
    csr curl = complex_matrix(complex, COTREE_COMPLEX_C);
    double *weights = NEW(double, cuts.rows);
    for (int64_t cut = 0; cut < cuts.rows; cut++) weights[cut] = 1 + random_next(&state) % 1000000;
    return residual(curl, csr_transpose_times(cuts, weights), NULL) == 0;
}

int main(int argc, char **argv)
{
    CHECK(argc >= 3);
    const char *mode = argc > 3 ? argv[3] : "";
    const int from_csr = !strcmp(mode, "csr");
    tetrahedra mesh = read_tetrahedra(argv[1]);
    cotree_options *options;
    cotree_complex *complex;
    cotree_cuts *cuts;
    cotree_matrix *matrix;
    incidences own;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_threads(options, atoi(argv[2])));
    if (from_csr) {
        OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, &complex));
        own = own_numbering(complex);
    }

    const double kernel_before = kernel_seconds(), start = seconds();
    if (from_csr)
        complex = complex_of_incidences(&own);
    else
        OK(cotree_complex_from_elements_with_options(0, mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, options, &complex));
    const double built = seconds();
    OK(cotree_cuts_new(complex, options, &cuts));
    if (!strcmp(mode, "minimize")) OK(cotree_cuts_minimize(cuts));
    OK(cotree_cuts_matrix(cuts, &matrix));
    const csr rows = take_matrix(matrix);
    const double end = seconds(), kernel = kernel_seconds() - kernel_before;
    const long peak = peak_bytes();

    if (!getenv("COTREE_BENCH_UNCHECKED")) CHECK(are_closed(complex, rows));
    double norm = 0;
    uint64_t fingerprint = 0;
    for (int64_t k = 0; k < rows.entries; k++) {
        norm += fabs(rows.val[k]);
        fingerprint += (uint64_t)(rows.idx[k] * (int64_t)rows.val[k]);
        random_next(&fingerprint);
    }
    printf("{\"tetrahedra\": %d, \"seconds\": %.5f, \"complex_seconds\": %.5f, \"peak_bytes\": %ld, \"cuts\": %ld, "
           "\"l1_norm\": %.0f, \"fingerprint\": %u, \"kernel_seconds\": %.5f}\n",
           mesh.n_cells, end - start, built - start, peak, (long)rows.rows, norm, random_next(&fingerprint), kernel);
    return 0;
}
