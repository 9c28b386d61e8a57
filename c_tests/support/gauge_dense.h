/* Dense complex matrices, by rows: the oracle of the gauge tests. */
#ifndef GAUGE_DENSE_H
#define GAUGE_DENSE_H

#include <complex.h>

#include "cotree.h"
#undef complex /* the name of a field in these tests */

#include "check.h"

typedef double _Complex number;

typedef struct {
    int64_t rows, columns;
    number *values;
} dense;

#define AT(matrix, row, column) (matrix).values[(row) * (matrix).columns + (column)]

/* Every dense matrix lives until dense_release. */
static number *dense_pool[1 << 14];
static size_t dense_pool_size;

static inline dense dense_new(int64_t rows, int64_t columns)
{
    CHECK(dense_pool_size < sizeof dense_pool / sizeof *dense_pool);
    return (dense){rows, columns, dense_pool[dense_pool_size++] = NEW(number, rows * columns)};
}

static inline void dense_release(void)
{
    while (dense_pool_size) free(dense_pool[--dense_pool_size]);
}

static inline dense dense_random(int64_t rows, int64_t columns, int is_complex, uint64_t *state)
{
    const dense result = dense_new(rows, columns);
    for (int64_t k = 0; k < 2 * rows * columns; k += is_complex ? 1 : 2) ((double *)result.values)[k] = random_real(state);
    return result;
}

static inline dense dense_identity(int64_t size)
{
    const dense result = dense_new(size, size);
    for (int64_t k = 0; k < size; k++) AT(result, k, k) = 1;
    return result;
}

static inline dense dense_of_csr(csr matrix)
{
    const dense result = dense_new(matrix.rows, matrix.columns);
    for (int64_t row = 0; row < matrix.rows; row++)
        for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++) AT(result, row, matrix.idx[k]) += matrix.val[k];
    return result;
}

/* Copies a matrix, real or complex, and frees it. One triangle is mirrored. */
static inline dense take_dense(cotree_matrix *matrix)
{
    int64_t rows, columns, entries, base, storage;
    OK(cotree_matrix_shape(matrix, &rows, &columns, &entries));
    OK(cotree_matrix_statistic(matrix, COTREE_MATRIX_INDEX_BASE, &base));
    OK(cotree_matrix_statistic(matrix, COTREE_MATRIX_STORAGE, &storage));
    const dense result = dense_new(rows, columns), values = dense_new(entries, 1);
    int32_t *row = NEW(int32_t, 2 * entries), *column = row + entries;
    OK(cotree_matrix_copy_coo_complex(matrix, row, column, (double *)values.values));
    for (int64_t k = 0; k < entries; k++) {
        CHECK(storage != (column[k] > row[k] ? COTREE_STORAGE_LOWER : COTREE_STORAGE_UPPER) || column[k] == row[k]);
        AT(result, row[k] - base, column[k] - base) = values.values[k];
        if (storage != COTREE_STORAGE_FULL) AT(result, column[k] - base, row[k] - base) = values.values[k];
    }
    free(row);
    cotree_matrix_free(matrix);
    return result;
}

static inline dense transposed(dense matrix)
{
    const dense result = dense_new(matrix.columns, matrix.rows);
    for (int64_t row = 0; row < matrix.rows; row++)
        for (int64_t column = 0; column < matrix.columns; column++) AT(result, column, row) = AT(matrix, row, column);
    return result;
}

static inline void add_multiple(number *sum, number factor, const number *term, int64_t length)
{
    const double re = creal(factor), im = cimag(factor), *from = (const double *)term;
    double *to = (double *)sum;
    for (int64_t k = 0; factor != 0 && k < 2 * length; k += 2) {
        to[k] += re * from[k] - im * from[k + 1];
        to[k + 1] += re * from[k + 1] + im * from[k];
    }
}

static inline dense times(dense left, dense right)
{
    CHECK(left.columns == right.rows);
    const dense result = dense_new(left.rows, right.columns);
    for (int64_t row = 0; row < left.rows; row++)
        for (int64_t k = 0; k < left.columns; k++)
            add_multiple(&AT(result, row, 0), AT(left, row, k), &AT(right, k, 0), right.columns);
    return result;
}

/* left + factor * right. */
static inline dense plus(dense left, number factor, dense right)
{
    CHECK(left.rows == right.rows && left.columns == right.columns);
    const dense result = dense_new(left.rows, left.columns);
    add_multiple(result.values, 1, left.values, left.rows * left.columns);
    add_multiple(result.values, factor, right.values, left.rows * left.columns);
    return result;
}

static inline double size_of(dense matrix) { return largest((double *)matrix.values, 2 * matrix.rows * matrix.columns); }

static inline int is_near(dense got, dense wanted, double relative)
{
    const double error = size_of(plus(got, -1, wanted));
    if (error <= relative * size_of(wanted)) return 1;
    fprintf(stderr, "off by %.1e of %.1e\n", error, size_of(wanted));
    return 0;
}

/* The columns of the identity that a list names. Frees the list. */
static inline dense take_selection(cotree_list *list, int64_t rows)
{
    int64_t length;
    int32_t *items = take_list(list, &length);
    const dense result = dense_new(rows, length);
    for (int64_t k = 0; k < length; k++) AT(result, items[k], k) = 1;
    free(items);
    return result;
}

/* Orthonormal columns with the span of a real matrix's rows, by Gram-Schmidt. */
static inline dense row_space(dense matrix)
{
    dense basis = dense_new(matrix.columns + 1, matrix.columns);
    basis.rows = 0;
    for (int64_t row = 0; row < matrix.rows; row++) {
        number *vector = memcpy(&AT(basis, basis.rows, 0), &AT(matrix, row, 0), sizeof(number) * (size_t)matrix.columns);
        double square = 0;
        for (int64_t pass = 0; pass < 2 * basis.rows; pass++) {
            const number *unit = &AT(basis, pass % basis.rows, 0);
            double share = 0;
            for (int64_t k = 0; k < matrix.columns; k++) share += creal(unit[k]) * creal(vector[k]);
            add_multiple(vector, -share, unit, matrix.columns);
        }
        for (int64_t k = 0; k < matrix.columns; k++) square += creal(vector[k]) * creal(vector[k]);
        for (int64_t k = 0; square > 1e-16 && k < matrix.columns; k++) vector[k] /= sqrt(square);
        basis.rows += square > 1e-16;
    }
    return transposed(basis);
}

/* Gaussian elimination with complete pivoting. */
typedef struct {
    dense factors, pivots; /* each pivot's row and column, as the two parts of a number */
} elimination;

/* Stops at the given rank, so that it suits a singular matrix too. */
static inline elimination eliminate(dense matrix, int64_t rank)
{
    const int64_t size = matrix.rows;
    const dense rest = plus(matrix, 0, matrix), factors = dense_new(2 * rank, size), pivots = dense_new(rank, 1);
    for (int64_t step = 0; step < rank; step++) {
        int64_t best = 0;
        const double *parts = (double *)rest.values;
        for (int64_t k = 0; k < 2 * size * size; k++)
            if (fabs(parts[k]) > fabs(parts[best])) best = k;
        const int64_t row = best / 2 / size, column = best / 2 % size;
        CHECK(parts[best] != 0);
        pivots.values[step] = (double)row + I * (double)column;
        number *upper = memcpy(&AT(factors, 2 * step, 0), &AT(rest, row, 0), sizeof(number) * (size_t)size);
        for (int64_t other = 0; other < size; other++) {
            const number multiple = other == row ? 1 : AT(rest, other, column) / upper[column];
            add_multiple(&AT(rest, other, 0), -multiple, upper, size);
            AT(factors, 2 * step + 1, other) = multiple;
            AT(rest, other, column) = 0;
        }
    }
    return (elimination){factors, pivots};
}

static inline dense solve(elimination done, dense right)
{
    const int64_t size = right.rows, rank = done.pivots.rows;
    const dense rest = transposed(right), solution = dense_new(size, right.columns);
    for (int64_t own = 0; own < right.columns; own++) {
        for (int64_t step = 0; step < rank; step++) {
            const number value = AT(rest, own, (int64_t)creal(done.pivots.values[step]));
            add_multiple(&AT(rest, own, 0), -value, &AT(done.factors, 2 * step + 1, 0), size);
            AT(solution, (int64_t)cimag(done.pivots.values[step]), own) = value;
        }
        for (int64_t step = rank; step--;) {
            const int64_t column = (int64_t)cimag(done.pivots.values[step]);
            for (int64_t k = 0; k < size; k++)
                if (k != column) AT(solution, column, own) -= AT(done.factors, 2 * step, k) * AT(solution, k, own);
            AT(solution, column, own) /= AT(done.factors, 2 * step, column);
        }
    }
    return solution;
}

/* The eigenvectors, as columns, of a real symmetric matrix by Jacobi's rotations; and its eigenvalues, as a diagonal. */
static inline dense eigenvectors(dense matrix, dense *values)
{
    const int64_t size = matrix.rows;
    const dense rest = *values = plus(matrix, 0, matrix), vectors = dense_identity(size);
    for (int is_done = 0; !is_done++;)
        for (int64_t p = 0; p < size; p++)
            for (int64_t q = 0; q < p; q++) {
                const double own = creal(AT(rest, p, p)), other = creal(AT(rest, q, q)), off = creal(AT(rest, p, q));
                if (fabs(off) <= 1e-15 * (fabs(own) + fabs(other))) continue;
                const double angle = atan(2 * off / (own - other)) / 2, c = cos(angle), s = sin(angle);
                for (int side = 0; side < 3; side++)
                    for (int64_t k = 0; k < size; k++) {
                        number *first = side == 0 ? &AT(rest, p, k) : side == 1 ? &AT(rest, k, p) : &AT(vectors, k, p);
                        number *second = first + (q - p) * (side == 0 ? size : 1), old = *first;
                        *first = c * old + s * *second;
                        *second = c * *second - s * old;
                    }
                AT(rest, p, q) = AT(rest, q, p) = is_done = 0;
            }
    return vectors;
}

/* A matrix as the library takes blocks: by columns, with a spare row of NaN, and without imaginary parts if real. */
typedef struct {
    int64_t rows, columns, ld, width;
    double *data;
} block;

static inline block block_of(dense matrix, int is_complex)
{
    const block result = {matrix.rows, matrix.columns, matrix.rows + 1, is_complex ? 2 : 1,
                          (double *)dense_new(matrix.rows + 1, matrix.columns).values};
    for (int64_t k = 0; k < result.width * result.ld * result.columns; k++) {
        const int64_t row = k / result.width % result.ld, column = k / result.width / result.ld;
        result.data[k] = row < matrix.rows ? ((double *)&AT(matrix, row, column))[k % result.width] : NAN;
    }
    return result;
}

/* Room for a result, full of values that must be overwritten. */
static inline block block_new(int64_t rows, int64_t columns, int is_complex)
{
    uint64_t state = 1;
    return block_of(dense_random(rows, columns, 1, &state), is_complex);
}

static inline dense dense_of_block(block given)
{
    const dense result = dense_new(given.rows, given.columns);
    for (int64_t k = 0; k < given.width * given.ld * given.columns; k++) {
        const int64_t row = k / given.width % given.ld, column = k / given.width / given.ld;
        if (row < given.rows) ((double *)&AT(result, row, column))[k % given.width] = given.data[k];
        else CHECK(isnan(given.data[k]));
    }
    return result;
}

/* A call or its complex twin. */
#define TWIN(call, is_complex) ((is_complex) ? call##_complex : call)

#endif
