/* A refresh whose sums or products overflow is refused and changes nothing. Large values that fit are taken. */
#include <float.h>

#include "support/grid.h"

static void refresh_near_overflow(const grid *mesh, int32_t variant, int repeats, int is_complex)
{
    const csr c = mesh->c;
    const int width = 1 + is_complex;
    cotree_status (*refresh)(cotree_reduction *, const double *, int64_t, double *, int64_t) =
        is_complex ? cotree_reduction_refresh_complex : cotree_reduction_refresh;

    /* C^T C, with each nonzero entry given `repeats` times. */
    const int64_t most = (int64_t)repeats * mesh->n_edges * mesh->n_edges;
    int32_t *rows = NEW(int32_t, most), *columns = NEW(int32_t, most), n = 0;
    double *values = NEW(double, width * most), *scaled = NEW(double, width * most), *unit = NEW(double, mesh->n_edges);
    for (int32_t row = 0; row < mesh->n_edges; row++) {
        unit[row] = 1;
        double *curl = csr_times(c, unit), *product = csr_transpose_times(c, curl);
        for (int32_t k = 0; k < repeats * mesh->n_edges; k++)
            if (product[k / repeats] != 0) rows[n] = row, columns[n] = k / repeats, values[width * n++ + is_complex] = product[k / repeats];
        unit[row] = 0, free(curl), free(product);
    }
    cotree_gauge *gauge;
    cotree_matrix *matrix, *assembled;
    cotree_reduction *reduction;
    int64_t n_rows, n_columns, n_reduced;
    OK(cotree_gauge_new(mesh->complex, NULL, &gauge));
    OK((is_complex ? cotree_matrix_from_coo_complex : cotree_matrix_from_coo)(0, mesh->n_edges, mesh->n_edges, COTREE_STORAGE_FULL, n, rows,
                                                                              columns, values, &matrix));
    OK(cotree_reduction_new(gauge, variant, COTREE_EDGE, matrix, &reduction));
    OK(cotree_reduction_assemble(reduction, COTREE_STORAGE_FULL, &assembled));
    OK(cotree_matrix_shape(assembled, &n_rows, &n_columns, &n_reduced));
    cotree_matrix_free(assembled);

    const int64_t length = width * n_reduced;
    double *first = NEW(double, length), *reduced = NEW(double, length), *kept = NEW(double, length);
    int32_t *places = NEW(int32_t, 2 * n_reduced);
    OK(refresh(reduction, values, n, first, n_reduced));
    const double top = largest(values, width * n);
    int n_refused = 0;
    for (int exponent = 500; isfinite(ldexp(top, exponent)); exponent += exponent == 512 ? 490 : 1) {
        /* Powers of two scale exactly, so it is known whether the result fits. Variant B is quadratic. */
        const int power = variant == COTREE_VARIANT_B ? 2 * exponent : exponent;
        for (int k = 0; k < width * n; k++) scaled[k] = ldexp(values[k], exponent);
        OK(refresh(reduction, values, n, NULL, 0));
        memcpy(reduced, first, (size_t)length * sizeof *first);
        const cotree_status status = refresh(reduction, scaled, n, reduced, n_reduced);
        if (status == COTREE_OK) {
            for (int64_t k = 0; k < length; k++) CHECK(isfinite(reduced[k]) && reduced[k] == ldexp(first[k], power));
            continue;
        }
        CHECK(status == COTREE_ERROR_NOT_FINITE && strstr(last_message(), "overflows"));
        CHECK(ldexp(largest(first, length), power) > DBL_MAX / 64);
        CHECK(!memcmp(reduced, first, (size_t)length * sizeof *first));
        OK(cotree_reduction_assemble(reduction, COTREE_STORAGE_FULL, &assembled));
        OK((is_complex ? cotree_matrix_copy_coo_complex : cotree_matrix_copy_coo)(assembled, places, places + n_reduced, kept));
        for (int64_t k = 0; k < length; k++) CHECK(kept[k] == first[k]);
        cotree_matrix_free(assembled);
        n_refused++;
    }
    if (variant == COTREE_VARIANT_B || repeats > 1) CHECK(n_refused > 0);
    if (variant == COTREE_VARIANT_A && repeats == 1) CHECK(n_refused == 0);
    if (repeats > 1) FAILS(refresh(reduction, scaled, n, NULL, 0), COTREE_ERROR_NOT_FINITE);

    cotree_reduction_free(reduction), cotree_matrix_free(matrix), cotree_gauge_free(gauge);
    free(rows), free(columns), free(values), free(scaled), free(unit), free(first), free(reduced), free(kept), free(places);
}

int main(void)
{
    const int32_t variants[] = {COTREE_VARIANT_A, COTREE_VARIANT_B, COTREE_VARIANT_D, COTREE_VARIANT_E};
    const grid mesh = grid_new(2, 2, 2, 5, NULL, 1);
    for (int k = 0; k < 16; k++) refresh_near_overflow(&mesh, variants[k % 4], k / 4 % 2 ? 4 : 1, k / 8);
    grid_free(mesh);
    return 0;
}
