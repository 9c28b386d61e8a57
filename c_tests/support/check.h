/* Assertions that say what failed, and small helpers for results. */
#ifndef CHECK_H
#define CHECK_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cotree.h"

static inline const char *last_message(void)
{
    static char message[1025];
    cotree_last_error(message, sizeof message);
    return message;
}

static inline void check_at(int holds, const char *text, const char *file, int line)
{
    if (!holds) {
        fprintf(stderr, "%s:%d: failed: %s\n  last error: %s\n", file, line, text, last_message());
        exit(1);
    }
}

static inline void check_status_at(cotree_status got, cotree_status wanted, const char *text, const char *file, int line)
{
    if (got != wanted) fprintf(stderr, "got %s, not %s\n", cotree_status_name(got), cotree_status_name(wanted));
    check_at(got == wanted, text, file, line);
}

#define CHECK(condition) check_at(!!(condition), #condition, __FILE__, __LINE__)
#define FAILS(call, status) check_status_at((call), (status), #call, __FILE__, __LINE__)
#define OK(call) check_status_at((call), COTREE_OK, #call, __FILE__, __LINE__)

/* Whether the last error blames this entity, as a number and in its message. */
static inline int blames(int32_t kind, int64_t number)
{
    static const char *const names[] = {"node", "edge", "face", "cell", "element", "row", "item"};
    char text[64];
    int64_t blamed = -1;
    snprintf(text, sizeof text, "%s %ld", names[kind], (long)number);
    return cotree_last_error_entity(&blamed) == kind && blamed == number && strstr(last_message(), text);
}

/* A zeroed array. */
#define NEW(type, count) ((type *)calloc((size_t)(count) + 1, sizeof(type)))

static inline uint32_t random_next(uint64_t *state)
{
    *state = *state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(*state >> 33);
}

/* In [-1, 1). */
static inline double random_real(uint64_t *state) { return random_next(state) / 1073741824.0 - 1; }

static inline int32_t *random_permutation(int32_t length, uint64_t *state)
{
    int32_t *order = NEW(int32_t, length);
    for (int32_t k = 0; k < length; k++) {
        int32_t other = (int32_t)(random_next(state) % (uint32_t)(k + 1));
        order[k] = order[other];
        order[other] = k;
    }
    return order;
}

static inline double largest(const double *values, int64_t length)
{
    double size = 0;
    for (int64_t k = 0; k < length; k++) size = fabs(values[k]) > size || isnan(values[k]) ? fabs(values[k]) : size;
    return size;
}

static inline cotree_list *list_of(const int32_t *items, int64_t length)
{
    cotree_list *list;
    OK(cotree_list_new(items, length, &list));
    return list;
}

/* Copies a list, and frees it. */
static inline int32_t *take_list(cotree_list *list, int64_t *length)
{
    int64_t own;
    OK(cotree_list_length(list, &own));
    int32_t *items = NEW(int32_t, own);
    OK(cotree_list_copy(list, items, own));
    cotree_list_free(list);
    if (length) *length = own;
    return items;
}

/* Always 0-based. */
typedef struct {
    int64_t rows, columns, entries;
    int32_t *ptr, *idx;
    double *val;
} csr;

/* Copies a real matrix, and frees it. */
static inline csr take_matrix(cotree_matrix *matrix)
{
    csr copy;
    OK(cotree_matrix_shape(matrix, &copy.rows, &copy.columns, &copy.entries));
    copy.ptr = NEW(int32_t, copy.rows + 1);
    copy.idx = NEW(int32_t, copy.entries);
    copy.val = NEW(double, copy.entries);
    OK(cotree_matrix_copy_csr(matrix, copy.ptr, copy.idx, copy.val));
    cotree_matrix_free(matrix);
    for (int64_t k = 0; k < copy.entries; k++) copy.idx[k] -= copy.ptr[0];
    for (int64_t row = copy.rows; row >= 0; row--) copy.ptr[row] -= copy.ptr[0];
    return copy;
}

static inline void csr_free(csr matrix)
{
    free(matrix.ptr);
    free(matrix.idx);
    free(matrix.val);
}

/* A new array with the product. */
static inline double *csr_times(csr matrix, const double *vector)
{
    double *product = NEW(double, matrix.rows);
    for (int64_t row = 0; row < matrix.rows; row++)
        for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++) product[row] += matrix.val[k] * vector[matrix.idx[k]];
    return product;
}

/* A new array with the transpose's product. */
static inline double *csr_transpose_times(csr matrix, const double *vector)
{
    double *product = NEW(double, matrix.columns);
    for (int64_t row = 0; row < matrix.rows; row++)
        for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++) product[matrix.idx[k]] += matrix.val[k] * vector[row];
    return product;
}

/* A new array with one row in full. */
static inline double *csr_row(csr matrix, int64_t row)
{
    double *dense = NEW(double, matrix.columns);
    for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++) dense[matrix.idx[k]] += matrix.val[k];
    return dense;
}

/* The largest entry of matrix * vector - wanted; wanted may be null, for zero. */
static inline double residual(csr matrix, const double *vector, const double *wanted)
{
    double *product = csr_times(matrix, vector);
    for (int64_t row = 0; wanted && row < matrix.rows; row++) product[row] -= wanted[row];
    double size = largest(product, matrix.rows);
    free(product);
    return size;
}

#endif
