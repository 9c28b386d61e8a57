/* What a solver already has: real sparse matrices, MUMPS, and conjugate gradients. All is numbered from 0. */
#ifndef LEGACY_SOLVER_H
#define LEGACY_SOLVER_H

#include <dmumps_c.h>
#include <stdio.h>
#include <stdlib.h>

#include "cotree.h"

static inline void check(cotree_status status)
{
    if (status == COTREE_OK) return;
    char message[512];
    cotree_last_error(message, sizeof message);
    fprintf(stderr, "%s: %s\n", cotree_status_name(status), message);
    exit(EXIT_FAILURE);
}

static inline void *zeroed(int64_t count, size_t size)
{
    void *array = calloc((size_t)count + 1, size);
    if (!array) perror("calloc"), exit(EXIT_FAILURE);
    return array;
}

#define NEW(type, count) ((type *)zeroed((count), sizeof(type)))

typedef struct {
    int64_t rows, columns, entries;
    int32_t *ptr, *idx;
    double *val;
} sparse;

/* Copies a matrix out of the library, and frees it there. */
static inline sparse sparse_take(cotree_matrix *matrix)
{
    sparse copy;
    check(cotree_matrix_shape(matrix, &copy.rows, &copy.columns, &copy.entries));
    copy.ptr = NEW(int32_t, copy.rows + 1), copy.idx = NEW(int32_t, copy.entries), copy.val = NEW(double, copy.entries);
    check(cotree_matrix_copy_csr(matrix, copy.ptr, copy.idx, copy.val));
    cotree_matrix_free(matrix);
    return copy;
}

static inline void sparse_free(sparse matrix) { free(matrix.ptr), free(matrix.idx), free(matrix.val); }

/* The lower triangle of a symmetric matrix, from 1, as MUMPS takes it. It sums repeated entries. */
typedef struct {
    int64_t count;
    MUMPS_INT *rows, *columns;
    double *values;
} triplets;

static inline triplets triplets_new(int64_t room)
{
    return (triplets){0, NEW(MUMPS_INT, room), NEW(MUMPS_INT, room), NEW(double, room)};
}

/* Passes over the upper triangle, and over negative indices, which stand for fixed unknowns. */
static inline void triplets_add(triplets *matrix, int32_t row, int32_t column, double value)
{
    if (column < 0 || column > row) return;
    matrix->rows[matrix->count] = row + 1, matrix->columns[matrix->count] = column + 1;
    matrix->values[matrix->count++] = value;
}

/* Replaces the load `x` by the solution of a positive definite system, and frees the matrix. */
static inline void triplets_solve(triplets matrix, int64_t n, double *x)
{
    enum { START = -1, FINISH = -2, SOLVE = 6, NO_MPI = -987654, POSITIVE_DEFINITE = 1, PORD = 4 };
    DMUMPS_STRUC_C mumps = {.job = START, .par = 1, .sym = POSITIVE_DEFINITE, .comm_fortran = NO_MPI};
    dmumps_c(&mumps);
    mumps.icntl[2] = mumps.icntl[3] = 0; /* quiet */
    mumps.icntl[6] = PORD;
    mumps.n = (MUMPS_INT)n, mumps.nnz = matrix.count;
    mumps.irn = matrix.rows, mumps.jcn = matrix.columns, mumps.a = matrix.values, mumps.rhs = x;
    mumps.job = SOLVE;
    dmumps_c(&mumps);
    if (mumps.infog[0] < 0 || mumps.infog[11] > 0) {
        fprintf(stderr, "MUMPS: status %d, %d negative pivots\n", mumps.infog[0], mumps.infog[11]);
        exit(EXIT_FAILURE);
    }
    mumps.job = FINISH;
    dmumps_c(&mumps);
    free(matrix.rows), free(matrix.columns), free(matrix.values);
}

/* Replaces the load `x` by the solution of A x = load. */
static inline void solve(sparse a, double *x)
{
    triplets matrix = triplets_new(a.entries);
    for (int32_t row = 0; row < a.rows; row++)
        for (int32_t k = a.ptr[row]; k < a.ptr[row + 1]; k++) triplets_add(&matrix, row, a.idx[k], a.val[k]);
    triplets_solve(matrix, a.rows, x);
}

/* `solve` by conjugate gradients with the diagonal, until the residual has fallen by `drop`. A may be singular if the
 * load is in its range. Returns the iterations. */
static inline int iterate(sparse a, double *x, double drop)
{
    const int64_t n = a.rows;
    double *diagonal = NEW(double, n), *residual = NEW(double, n), *direction = NEW(double, n), *image = NEW(double, n);
    double square = 0, ratio = 0;
    for (int32_t row = 0; row < n; row++) {
        for (int32_t k = a.ptr[row]; k < a.ptr[row + 1]; k++) diagonal[row] += (a.idx[k] == row) * a.val[k];
        residual[row] = x[row], x[row] = 0, square += residual[row] * residual[row] / diagonal[row];
    }
    int count = 0;
    for (const double goal = drop * drop * square; square > goal && count < 200000; count++) {
        double curvature = 0, next = 0;
        for (int32_t row = 0; row < n; row++) direction[row] = residual[row] / diagonal[row] + ratio * direction[row];
        for (int32_t row = 0; row < n; row++) {
            double sum = 0;
            for (int32_t k = a.ptr[row]; k < a.ptr[row + 1]; k++) sum += a.val[k] * direction[a.idx[k]];
            curvature += direction[row] * (image[row] = sum);
        }
        for (int32_t row = 0; row < n; row++) {
            x[row] += square / curvature * direction[row], residual[row] -= square / curvature * image[row];
            next += residual[row] * residual[row] / diagonal[row];
        }
        ratio = next / square, square = next;
    }
    free(diagonal), free(residual), free(direction), free(image);
    return count;
}

/* Solves P^T M P x = load with x zero outside the list `unknowns`, and adds P x to `field`. P is G or C. */
static inline void solve_for_potential(sparse p, sparse m, const cotree_list *unknowns, const double *load, double *field)
{
    int64_t n;
    check(cotree_list_length(unknowns, &n));
    int32_t *columns = NEW(int32_t, n), *number = NEW(int32_t, p.columns);
    double *x = NEW(double, n);
    check(cotree_list_copy(unknowns, columns, n));
    for (int32_t column = 0; column < p.columns; column++) number[column] = -1;
    for (int32_t k = 0; k < n; k++) number[columns[k]] = k, x[k] = load[columns[k]];

    triplets matrix = triplets_new(9 * m.entries);
    for (int32_t row = 0; row < m.rows; row++)
        for (int32_t k = m.ptr[row]; k < m.ptr[row + 1]; k++)
            for (int32_t i = p.ptr[row]; i < p.ptr[row + 1]; i++)
                for (int32_t j = p.ptr[m.idx[k]]; j < p.ptr[m.idx[k] + 1]; j++)
                    triplets_add(&matrix, number[p.idx[i]], number[p.idx[j]], p.val[i] * m.val[k] * p.val[j]);
    triplets_solve(matrix, n, x);

    for (int32_t row = 0; row < p.rows; row++)
        for (int32_t k = p.ptr[row]; k < p.ptr[row + 1]; k++)
            if (number[p.idx[k]] >= 0) field[row] += p.val[k] * x[number[p.idx[k]]];
    free(columns), free(number), free(x);
}

#endif
