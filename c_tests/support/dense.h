/* Dense linear algebra for small oracles: an orthonormal basis that grows by Gram-Schmidt. */
#ifndef DENSE_H
#define DENSE_H

#include "check.h"

typedef struct {
    int64_t length, rank;
    double *vectors;
} span;

static inline span span_new(int64_t length) { return (span){length, 0, NEW(double, length * length)}; }

static inline double dense_dot(const double *left, const double *right, int64_t length)
{
    double sum = 0;
    for (int64_t k = 0; k < length; k++) sum += left[k] * right[k];
    return sum;
}

/* Subtracts a vector's projection on the span. */
static inline void span_remove(const span *basis, double *vector)
{
    for (int64_t pass = 0; pass < 2 * basis->rank; pass++) {
        const double *unit = basis->vectors + pass % basis->rank * basis->length;
        const double share = dense_dot(unit, vector, basis->length);
        for (int64_t k = 0; share != 0 && k < basis->length; k++) vector[k] -= share * unit[k];
    }
}

/* Adds a vector, which it frees, and returns whether the span grew. */
static inline int span_add(span *basis, double *vector)
{
    span_remove(basis, vector);
    const double norm = sqrt(dense_dot(vector, vector, basis->length));
    for (int64_t k = 0; norm > 1e-8 && k < basis->length; k++) basis->vectors[basis->rank * basis->length + k] = vector[k] / norm;
    basis->rank += norm > 1e-8;
    free(vector);
    return norm > 1e-8;
}

/* A new array of zeros with a 1. */
static inline double *unit_vector(int64_t length, int64_t place)
{
    double *vector = NEW(double, length);
    vector[place] = 1;
    return vector;
}

#endif
