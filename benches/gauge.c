/* Times the gauge's calls beside one product with the curl-curl matrix, and checks their results.
   Usage: gauge MESH.tets [csr], where csr numbers the edges as a solver would. */
#include "support/measure.h"

#include "../c_tests/support/curl_curl.h"
#include "support/own_numbering.h"

enum { PRODUCT, L, L_TRANSPOSED, REFRESH, REFRESH_TRIANGLE, APPLY_A, APPLY_E = APPLY_A + 4, N_JOBS, ROUNDS = 5 };

static const char *const JOB_NAMES[] = {
    "product with K", "L", "transpose of L", "refresh of A", "refresh of A, one triangle", "operator of A",
    "operator of B",  "operator of C", "operator of D", "operator of E",
};

static double product_time;

static void report(const char *job, double time) { printf("| %s | %.1f | %.2f |\n", job, 1e3 * time, time / product_time); }

#define REPORT_ONCE(job, call)              \
    do {                                    \
        const double start = seconds();     \
        OK(call);                           \
        report((job), seconds() - start);   \
    } while (0)

static void multiply(csr matrix, const double *restrict vector, double *restrict product)
{
    for (int64_t row = 0; row < matrix.rows; row++) {
        double sum = 0;
        for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++) sum += matrix.val[k] * vector[matrix.idx[k]];
        product[row] = sum;
    }
}

/* It has the pattern of Whitney's; a .tets file has no coordinates to give the values. */
static csr curl_curl(const cotree_complex *complex)
{
    const csr c = complex_matrix(complex, COTREE_COMPLEX_C), d = complex_matrix(complex, COTREE_COMPLEX_D);
    double *blocks = NEW(double, 4 * d.entries);
    for (int64_t k = 0; k < 4 * d.entries; k++) blocks[k] = (k % 16 % 5 ? -0.2 : 1) * (double)(1 + k / 16 % 7);
    const csr faces = sum_of_blocks(d, blocks), k = csr_congruence(faces, c);
    free(blocks);
    csr_free(faces);
    csr_free(c);
    csr_free(d);
    return k;
}

static csr lower_triangle(csr matrix)
{
    csr lower = csr_new(matrix.rows, matrix.columns, matrix.entries);
    for (int64_t row = 0; row < matrix.rows; row++) {
        for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1] && matrix.idx[k] <= row; k++) {
            lower.idx[lower.entries] = matrix.idx[k];
            lower.val[lower.entries++] = matrix.val[k];
        }
        lower.ptr[row + 1] = (int32_t)lower.entries;
    }
    return lower;
}

int main(int argc, char **argv)
{
    CHECK(argc >= 2);
    const tetrahedra mesh = read_tetrahedra(argv[1]);
    cotree_complex *complex;
    OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, &complex));
    if (argc > 2) {
        const incidences own = own_numbering(complex);
        complex = complex_of_incidences(&own);
    }
    const csr k = curl_curl(complex), lower = lower_triangle(k);
    const int64_t n = k.rows, room = 3 * n;
    double *x = NEW(double, room), *y = NEW(double, room), *z = NEW(double, room);
    uint64_t state = 1;
    for (int64_t place = 0; place < room; place++) x[place] = random_real(&state);
    printf("%d tetrahedra, %ld edges numbered by %s, %ld entries in K\n\n", mesh.n_cells, (long)n,
           argc > 2 ? "first use" : "the library", (long)k.entries);
    printf("| Call | ms | Products with K |\n| --- | --- | --- |\n");

    cotree_gauge *gauge;
    cotree_matrix *full, *triangle, *result;
    cotree_reduction *variants[5], *refreshed[2];
    OK(cotree_gauge_new(complex, NULL, &gauge));
    full = matrix_of_csr(k);
    OK(cotree_matrix_from_csr(0, n, n, COTREE_STORAGE_LOWER, lower.ptr, lower.idx, lower.val, &triangle));
    for (int own = 0; own < 5; own++) OK(cotree_reduction_new(gauge, COTREE_VARIANT_A + own, COTREE_EDGE, full, &variants[own]));
    csr reduced[2];
    double *values[2];
    for (int own = 0; own < 2; own++) {
        OK(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_EDGE, own ? triangle : full, &refreshed[own]));
        OK(cotree_reduction_assemble(refreshed[own], own ? COTREE_STORAGE_LOWER : COTREE_STORAGE_FULL, &result));
        reduced[own] = take_matrix(result);
        values[own] = NEW(double, reduced[own].entries);
    }

    /* Each is timed twice in a row, so that all meet the same noise and a cache that they warmed themselves. */
    double least[N_JOBS];
    for (int turn = 0; turn < 2 * N_JOBS * ROUNDS; turn++) {
        const int job = turn / 2 % N_JOBS, own = job - REFRESH;
        const double start = seconds();
        if (job == PRODUCT)
            multiply(k, x, y);
        else if (job <= L_TRANSPOSED)
            OK(cotree_gauge_apply(gauge, COTREE_GAUGE_L, job == L_TRANSPOSED, 1, x, room, y, room));
        else if (job <= REFRESH_TRIANGLE)
            OK(cotree_reduction_refresh(refreshed[own], own ? lower.val : k.val, k.entries, values[own], reduced[own].entries));
        else
            OK(cotree_reduction_apply(variants[job - APPLY_A], COTREE_REDUCTION_OPERATOR, 0, 1, x, room, y, room));
        least[job] = fmin(turn < 2 * N_JOBS ? INFINITY : least[job], seconds() - start);
    }
    product_time = least[PRODUCT];
    for (int job = 0; job < N_JOBS; job++) report(JOB_NAMES[job], least[job]);

    /* K = transpose(L) M_c L, with the refreshed values. */
    for (int own = 0; own < 2; own++) CHECK(!memcmp(values[own], reduced[own].val, sizeof(double) * (size_t)reduced[own].entries));
    OK(cotree_gauge_apply(gauge, COTREE_GAUGE_L, 0, 1, x, room, y, room));
    multiply(reduced[0], y, z);
    OK(cotree_gauge_apply(gauge, COTREE_GAUGE_L, 1, 1, z, room, y, room));
    CHECK(residual(k, x, y) < 1e-9 * largest(y, n));

    cotree_reduction *reduction;
    int64_t fill;
    REPORT_ONCE("cotree_gauge_new", cotree_gauge_new(complex, NULL, &gauge));
    REPORT_ONCE("cotree_matrix_from_csr", cotree_matrix_from_csr(0, n, n, COTREE_STORAGE_FULL, k.ptr, k.idx, k.val, &full));
    REPORT_ONCE("cotree_reduction_new", cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_EDGE, full, &reduction));
    REPORT_ONCE("assembly of A", cotree_reduction_assemble(reduction, COTREE_STORAGE_FULL, &result));
    REPORT_ONCE("assembly of A, one triangle", cotree_reduction_assemble(reduction, COTREE_STORAGE_LOWER, &result));
    REPORT_ONCE("assembly of L", cotree_gauge_matrix(gauge, COTREE_GAUGE_L, &result));
    REPORT_ONCE("predicted fill of D", cotree_reduction_statistic(variants[3], COTREE_REDUCTION_FILL, &fill));
    REPORT_ONCE("cotree_gauge_to_tree", cotree_gauge_to_tree(gauge, 1, x, room, z, room));
    CHECK(residual(k, z, y) < 1e-9 * largest(y, n));
    REPORT_ONCE("cotree_gauge_to_coulomb, first", cotree_gauge_to_coulomb(gauge, 1, x, room, z, room));
    REPORT_ONCE("cotree_gauge_to_coulomb, again", cotree_gauge_to_coulomb(gauge, 1, x, room, z, room));
    CHECK(residual(k, z, y) < 1e-9 * largest(y, n));
    OK(cotree_gauge_check_rhs(gauge, 1, z, room));
    printf("\nTargets: L and its transpose at most 1 (%s); a refresh of A at most 2 (%s).\n\n",
           fmax(least[L], least[L_TRANSPOSED]) <= product_time ? "met" : "MISSED", least[REFRESH] <= 2 * product_time ? "met" : "MISSED");
    return 0;
}
