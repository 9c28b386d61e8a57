/* Periodic identification done without the library, as an oracle and as a solver would do it. */
#ifndef QUOTIENT_H
#define QUOTIENT_H

#include "shape.h"

/* An entity's value is `sign` times that of `index`; sign 0 is a value of zero. */
typedef struct {
    int32_t index, sign;
} link;

/* One periodic direction: the image of each node, edge and face, with sign 0 for none. */
typedef struct {
    link *images[3];
    int32_t sign;
} period;

typedef struct {
    link *classes[4]; /* of each entity, among those of the identified complex */
    int32_t counts[4];
    csr matrices[3]; /* G, C and D, identified, with explicit zeros and repeats */
} quotient;

static inline csr boundaries_of(const grid *mesh, int dimension) { return dimension == 1 ? mesh->g : dimension == 2 ? mesh->c : mesh->d; }

static inline int32_t count_of(const grid *mesh, int dimension) { return dimension ? (int32_t)boundaries_of(mesh, dimension).rows : mesh->n_nodes; }

/* The side at 0 along `axis` goes to that at `length`; with a length of 0, the side y = 0 turns into x = 0. */
static inline period period_new(const grid *mesh, int axis, double length, int32_t sign)
{
    period own = {{NEW(link, mesh->n_nodes), NEW(link, mesh->n_edges), NEW(link, mesh->n_faces)}, sign};
    for (int32_t from = 0; from < mesh->n_nodes; from++) {
        const double *at = mesh->xyz + 3 * from;
        double to[3] = {length ? at[0] : 0, length ? at[1] : at[0], at[2]};
        to[axis] += length;
        for (int32_t node = 0; at[length ? axis : 1] == 0 && node < mesh->n_nodes; node++)
            if (!memcmp(to, mesh->xyz + 3 * node, sizeof to)) own.images[0][from] = (link){node, 1};
    }
    for (int dimension = 1; dimension < 3; dimension++) {
        const csr rows = boundaries_of(mesh, dimension);
        for (int32_t from = 0; from < rows.rows; from++) {
            double *moved = NEW(double, rows.columns);
            for (int32_t k = rows.ptr[from]; k < rows.ptr[from + 1]; k++) {
                const link side = own.images[dimension - 1][rows.idx[k]];
                moved[side.index] += side.sign * rows.val[k];
            }
            double *overlaps = csr_times(rows, moved);
            for (int32_t to = 0; to < rows.rows; to++)
                if (fabs(overlaps[to]) == rows.ptr[from + 1] - rows.ptr[from]) own.images[dimension][from] = (link){to, overlaps[to] > 0 ? 1 : -1};
            free(moved), free(overlaps);
        }
    }
    return own;
}

static inline void period_free(period own) { free(own.images[0]), free(own.images[1]), free(own.images[2]); }

/* Gives the library a period by its nodes or its edges; then those on the axis are left out, and every other pair
   is given backwards. */
static inline void add_period(const grid *mesh, cotree_options *options, period own, int by_edges)
{
    const int32_t length = count_of(mesh, by_edges);
    int32_t *items[3] = {NEW(int32_t, length), NEW(int32_t, length), NEW(int32_t, length)}, count = 0;
    for (int32_t from = 0; from < length; from++) {
        const link to = own.images[by_edges][from];
        const int flip = by_edges && from % 2;
        if (to.sign && !(by_edges && to.index == from)) items[flip][count] = from, items[!flip][count] = to.index, items[2][count++] = to.sign;
    }
    cotree_list *lists[3] = {list_of(items[0], count), list_of(items[1], count), list_of(items[2], count)};
    if (by_edges) OK(cotree_options_add_periodic_edges(options, lists[0], lists[1], lists[2], own.sign));
    else OK(cotree_options_add_periodic_nodes(options, lists[0], lists[1], own.sign));
    for (int k = 0; k < 3; k++) cotree_list_free(lists[k]), free(items[k]);
}

/* Numbers the classes of one dimension that meet K and not S. Returns their count, and one member of each. */
static inline int32_t identify(link *classes, int32_t *members, int32_t length, int dimension, const period *periods, int n_periods,
                               const char *is_in, const char *is_fixed)
{
    for (int32_t k = 0; k < length; k++) classes[k] = (link){k, !(is_in[k] && is_fixed[k])};
    for (int changed = 1; dimension < 3 && changed--;)
        for (int32_t k = 0; k < length * n_periods; k++) {
            const link image = periods[k / length].images[dimension][k % length];
            link *from = classes + k % length, *to = classes + image.index;
            const int32_t sign = image.sign * periods[k / length].sign;
            if (!sign || (from->index == to->index && from->sign == sign * to->sign)) continue;
            if (from->index == to->index || !from->sign || !to->sign) from->sign = to->sign = 0;
            if (from->index < to->index) *to = (link){from->index, sign * from->sign};
            else *from = (link){to->index, sign * to->sign};
            changed = 1;
        }
    int32_t *numbers = NEW(int32_t, length), count = 0;
    for (int32_t k = 0; k < length; k++) {
        classes[k].sign *= is_in[k];
        if (classes[k].sign && !numbers[classes[k].index]) members[count] = k, numbers[classes[k].index] = ++count;
        classes[k].index = classes[k].sign ? numbers[classes[k].index] - 1 : 0;
    }
    free(numbers);
    return count;
}

static inline quotient quotient_new(const grid *mesh, const period *periods, int n_periods, const cotree_region *domain, const cotree_region *prescribed)
{
    quotient own;
    for (int dimension = 0; dimension < 4; dimension++) {
        const int32_t length = count_of(mesh, dimension);
        int32_t *members = NEW(int32_t, length);
        char *is_in = region_mask(domain, dimension, length), *is_fixed = prescribed ? region_mask(prescribed, dimension, length) : NEW(char, length);
        link *classes = own.classes[dimension] = NEW(link, length);
        const int32_t count = own.counts[dimension] = identify(classes, members, length, dimension, periods, n_periods, is_in, is_fixed);
        if (dimension) {
            const csr rows = boundaries_of(mesh, dimension);
            csr new = {count, own.counts[dimension - 1], 0, NEW(int32_t, count + 1), NEW(int32_t, rows.entries), NEW(double, rows.entries)};
            for (int32_t row = 0; row < count; new.ptr[++row] = (int32_t)new.entries)
                for (int32_t k = rows.ptr[members[row]]; new.columns && k < rows.ptr[members[row] + 1]; k++) {
                    const link side = own.classes[dimension - 1][rows.idx[k]];
                    new.idx[new.entries] = side.index, new.val[new.entries++] = rows.val[k] * side.sign * classes[members[row]].sign;
                }
            own.matrices[dimension - 1] = new;
        }
        free(members), free(is_in), free(is_fixed);
    }
    return own;
}

static inline cotree_complex *identified_complex(const quotient *own)
{
    const csr *m = own->matrices;
    int32_t *values[3];
    for (int which = 0; which < 3; which++) {
        values[which] = NEW(int32_t, m[which].entries);
        for (int64_t k = 0; k < m[which].entries; k++) values[which][k] = (int32_t)m[which].val[k];
    }
    cotree_complex *complex;
    OK(cotree_complex_from_csr(0, own->counts[0], own->counts[1], own->counts[2], own->counts[3], m[0].ptr, m[0].idx, values[0],
                               m[1].ptr, m[1].idx, values[1], m[2].ptr, m[2].idx, values[2], &complex));
    free(values[0]), free(values[1]), free(values[2]);
    return complex;
}

static inline void quotient_free(quotient own)
{
    for (int k = 0; k < 4; k++) free(own.classes[k]);
    for (int k = 0; k < 3; k++) csr_free(own.matrices[k]);
}

#endif
