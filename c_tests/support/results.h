/* Figures and matrices of the main handles, as values. */
#ifndef RESULTS_H
#define RESULTS_H

#include "grid.h"

static inline int64_t complex_count(const cotree_complex *complex, int32_t dimension)
{
    int64_t count;
    OK(cotree_complex_count(complex, dimension, &count));
    return count;
}

static inline int has_betti_numbers(const cotree_complex *complex, const cotree_options *options, int b0, int b1, int b2)
{
    cotree_homology *homology;
    int64_t betti[3];
    OK(cotree_homology_new(complex, options, &homology));
    for (int32_t dimension = 0; dimension < 3; dimension++) OK(cotree_homology_betti(homology, dimension, betti + dimension));
    cotree_homology_free(homology);
    return betti[0] == b0 && betti[1] == b1 && betti[2] == b2;
}

static inline csr cut_rows(const cotree_cuts *cuts)
{
    cotree_matrix *matrix;
    OK(cotree_cuts_matrix(cuts, &matrix));
    return take_matrix(matrix);
}

/* Frees both. */
static inline int are_equal_matrices(csr first, csr second)
{
    int are_equal = first.rows == second.rows && first.columns == second.columns && first.entries == second.entries &&
                    !memcmp(first.ptr, second.ptr, sizeof(int32_t) * (size_t)(first.rows + 1)) &&
                    !memcmp(first.idx, second.idx, sizeof(int32_t) * (size_t)first.entries) &&
                    !memcmp(first.val, second.val, sizeof(double) * (size_t)first.entries);
    csr_free(first), csr_free(second);
    return are_equal;
}

/* That there are `count` cuts with C c = 0, whose pairing with their cycles is the identity. */
static inline void check_cuts(const cotree_cuts *cuts, csr curl, int64_t count)
{
    cotree_matrix *matrix;
    OK(cotree_cuts_cycles(cuts, &matrix));
    csr rows = cut_rows(cuts), cycles = take_matrix(matrix);
    CHECK(rows.rows == count && cycles.rows == count);
    for (int64_t k = 0; k < count; k++) {
        double *cut = csr_row(rows, k), *pairing = csr_times(cycles, cut);
        CHECK(residual(curl, cut, NULL) == 0);
        for (int64_t other = 0; other < count; other++) CHECK(pairing[other] == (other == k));
        free(cut), free(pairing);
    }
    csr_free(rows), csr_free(cycles);
}

/* That a random field's curl has a source field. */
static inline void check_source(const cotree_complex *complex, const cotree_options *options, csr curl)
{
    cotree_source *source;
    uint64_t state = 9;
    double *field = NEW(double, curl.columns);
    for (int64_t k = 0; k < curl.columns; k++) field[k] = random_real(&state);
    double *current = csr_times(curl, field);
    OK(cotree_source_new(complex, options, &source));
    OK(cotree_source_solve(source, 1, current, curl.rows, field, curl.columns));
    CHECK(residual(curl, field, current) < 1e-11);
    cotree_source_free(source), free(field), free(current);
}

#endif
