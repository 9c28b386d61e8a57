/* A mesh's matrices in other unknowns, for cotree_complex_from_matrices. */
#ifndef SCALED_H
#define SCALED_H

#include "grid.h"

/* Random, from 1 / range to range. */
static inline double *random_scales(int64_t count, double range, uint64_t *state)
{
    double *scales = NEW(double, count);
    for (int64_t k = 0; k < count; k++) scales[k] = pow(range, random_real(state));
    return scales;
}

static inline cotree_matrix *csr_handle(csr matrix)
{
    cotree_matrix *handle;
    OK(cotree_matrix_from_csr(0, matrix.rows, matrix.columns, COTREE_STORAGE_FULL, matrix.ptr, matrix.idx, matrix.val, &handle));
    return handle;
}

/* With each entry times its row's scale over its column's, and in each row an explicit zero and some noise. */
static inline cotree_matrix *scaled_handle(csr matrix, const double *rows, const double *columns, double noise)
{
    csr copy = {matrix.rows, matrix.columns, 0, NEW(int32_t, matrix.rows + 1), NEW(int32_t, matrix.entries + 2 * matrix.rows),
                NEW(double, matrix.entries + 2 * matrix.rows)};
    for (int32_t row = 0; row < matrix.rows; row++) {
        for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++)
            copy.idx[copy.entries] = matrix.idx[k], copy.val[copy.entries++] = matrix.val[k] * rows[row] / columns[matrix.idx[k]];
        copy.val[copy.entries] = noise * copy.val[copy.entries - 1];
        copy.idx[copy.entries++] = (int32_t)(7 * row % matrix.columns);
        copy.idx[copy.entries++] = (int32_t)(11 * row % matrix.columns);
        copy.ptr[row + 1] = (int32_t)copy.entries;
    }
    cotree_matrix *handle = csr_handle(copy);
    csr_free(copy);
    return handle;
}

/* Frees the three. */
static inline cotree_status complex_of_handles(cotree_matrix *g, cotree_matrix *c, cotree_matrix *d, cotree_complex **out)
{
    const cotree_status status = cotree_complex_from_matrices(g, c, d, out);
    cotree_matrix_free(g), cotree_matrix_free(c), cotree_matrix_free(d);
    return status;
}

static inline int64_t complex_figure(const cotree_complex *complex, int32_t which)
{
    int64_t value;
    OK(cotree_complex_statistic(complex, which, &value));
    return value;
}

#endif
