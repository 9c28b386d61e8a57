/* G, C and D as a solver numbers them: each edge and face when a loop over the cells first meets it. */
#ifndef OWN_NUMBERING_H
#define OWN_NUMBERING_H

#include "../../c_tests/support/grid.h"

typedef struct {
    csr matrices[3];
    int32_t *values[3];
} incidences;

/* Numbers the columns of `above` in the order of their first use, and moves the rows of `below` to match. */
static inline void number_by_first_use(csr above, csr *below)
{
    int32_t *numbers = NEW(int32_t, above.columns), count = 0;
    csr moved = {below->rows, below->columns, below->entries, NEW(int32_t, below->rows + 1),
                 NEW(int32_t, below->entries), NEW(double, below->entries)};
    for (int64_t k = 0; k < above.entries; k++) {
        int32_t old = above.idx[k];
        if (!numbers[old]) {
            int32_t start = below->ptr[old], length = below->ptr[old + 1] - start;
            memcpy(moved.idx + moved.ptr[count], below->idx + start, (size_t)length * sizeof(int32_t));
            memcpy(moved.val + moved.ptr[count], below->val + start, (size_t)length * sizeof(double));
            moved.ptr[count + 1] = moved.ptr[count] + length;
            numbers[old] = ++count;
        }
        above.idx[k] = numbers[old] - 1;
    }
    free(numbers);
    csr_free(*below);
    *below = moved;
}

static inline incidences own_numbering(const cotree_complex *complex)
{
    incidences own;
    for (int k = 0; k < 3; k++) own.matrices[k] = complex_matrix(complex, COTREE_COMPLEX_G + k);
    number_by_first_use(own.matrices[2], &own.matrices[1]);
    number_by_first_use(own.matrices[1], &own.matrices[0]);
    for (int k = 0; k < 3; k++) {
        own.values[k] = NEW(int32_t, own.matrices[k].entries);
        for (int64_t entry = 0; entry < own.matrices[k].entries; entry++)
            own.values[k][entry] = (int32_t)own.matrices[k].val[entry];
    }
    return own;
}

static inline cotree_complex *complex_of_incidences(const incidences *own)
{
    const csr g = own->matrices[0], c = own->matrices[1], d = own->matrices[2];
    cotree_complex *complex;
    OK(cotree_complex_from_csr(0, (int32_t)g.columns, (int32_t)g.rows, (int32_t)c.rows, (int32_t)d.rows, g.ptr, g.idx,
                               own->values[0], c.ptr, c.idx, own->values[1], d.ptr, d.idx, own->values[2], &complex));
    return complex;
}

#endif
