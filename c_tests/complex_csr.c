/* Complexes from CSR arrays in every form that solvers hold them. */
#include "support/results.h"

typedef struct {
    int32_t rows, *ptr, *idx, *val;
} arrays;

/* How one dimension's entities are renumbered and reoriented. A negative number deletes one. */
typedef struct {
    int32_t count, *number, *sign;
} relabelling;

static int ring(int x, int y, int z) { return x == 1 && y == 1 && z >= 0 ? -1 : 0; }

/* Shuffles the entities that are not in `deleted`, which may be null. */
static relabelling relabel(int32_t length, int32_t dimension, const cotree_region *deleted, uint64_t *state)
{
    relabelling map = {0, NEW(int32_t, length), NEW(int32_t, length)};
    if (deleted) {
        cotree_list *list;
        int64_t n_gone;
        OK(cotree_region_entities(deleted, dimension, &list));
        int32_t *gone = take_list(list, &n_gone);
        for (int64_t k = 0; k < n_gone; k++) map.number[gone[k]] = -1;
        free(gone);
    }
    int32_t *order = random_permutation(length, state), node_sign = random_next(state) % 2 ? 1 : -1;
    for (int32_t k = 0; k < length; k++) {
        if (map.number[order[k]] == 0) map.number[order[k]] = map.count++;
        map.sign[k] = dimension == COTREE_NODE ? node_sign : random_next(state) % 2 ? 1 : -1;
    }
    free(order);
    return map;
}

/* Each row ends in an explicit zero. */
static arrays relabelled(csr matrix, relabelling rows, relabelling columns, int32_t base)
{
    const int64_t room = matrix.entries + matrix.rows;
    arrays out = {rows.count, NEW(int32_t, rows.count + 1), NEW(int32_t, room), NEW(int32_t, room)};
    int32_t *old = NEW(int32_t, rows.count), length = 0;
    for (int32_t row = 0; row < matrix.rows; row++)
        if (rows.number[row] >= 0) old[rows.number[row]] = row;
    for (int32_t row = 0; row < rows.count; row++) {
        out.ptr[row] = length + base;
        for (int32_t k = matrix.ptr[old[row]]; k < matrix.ptr[old[row] + 1]; k++) {
            if (columns.number[matrix.idx[k]] < 0) continue;
            out.idx[length] = columns.number[matrix.idx[k]] + base;
            out.val[length++] = (int32_t)matrix.val[k] * rows.sign[old[row]] * columns.sign[matrix.idx[k]];
        }
        out.idx[length++] = row % columns.count + base;
    }
    out.ptr[rows.count] = length + base;
    free(old);
    return out;
}

/* Not the library's reading of the arrays, so that it can judge that. */
static csr as_csr(arrays matrix, int32_t n_columns)
{
    const int32_t base = matrix.ptr[0], entries = matrix.ptr[matrix.rows] - base;
    csr copy = {matrix.rows, n_columns, entries, NEW(int32_t, matrix.rows + 1), NEW(int32_t, entries), NEW(double, entries)};
    for (int32_t row = 0; row <= matrix.rows; row++) copy.ptr[row] = matrix.ptr[row] - base;
    for (int32_t k = 0; k < entries; k++) copy.idx[k] = matrix.idx[k] - base, copy.val[k] = matrix.val[k];
    return copy;
}

static cotree_complex *wide_complex(int32_t base, int32_t n_nodes, const arrays *m)
{
    int64_t *wide[9];
    for (int k = 0; k < 9; k++) {
        const arrays matrix = m[k / 3];
        const int32_t length = k % 3 ? matrix.ptr[matrix.rows] - base : matrix.rows + 1;
        wide[k] = NEW(int64_t, length);
        for (int32_t at = 0; at < length; at++) wide[k][at] = (k % 3 == 0 ? matrix.ptr : k % 3 == 1 ? matrix.idx : matrix.val)[at];
    }
    cotree_complex *complex;
    OK(cotree_complex_from_csr_i64(base, n_nodes, m[0].rows, m[1].rows, m[2].rows, wide[0], wide[1], wide[2], wide[3],
                                   wide[4], wide[5], wide[6], wide[7], wide[8], &complex));
    for (int k = 0; k < 9; k++) free(wide[k]);
    return complex;
}

static void in_every_form(const grid *mesh, const cotree_region *deleted, uint64_t seed, int b0, int b1, int b2)
{
    const int32_t base = seed % 2, has_d = seed % 3 != 0;
    const csr matrices[3] = {mesh->g, mesh->c, mesh->d};
    relabelling maps[4];
    arrays m[3];
    for (int32_t k = 0; k < 4; k++) maps[k] = relabel((int32_t)complex_count(mesh->complex, k), k, deleted, &seed);
    for (int k = 0; k < 3; k++) m[k] = relabelled(matrices[k], maps[k + 1], maps[k], base);
    const arrays none = {0, NULL, NULL, NULL}, d = has_d ? m[2] : none;
    const int32_t n_nodes = maps[0].count + 2;

    cotree_complex *complex, *wide = wide_complex(base, n_nodes, m);
    cotree_cuts *cuts, *wide_cuts;
    OK(cotree_complex_from_csr(base, n_nodes, m[0].rows, m[1].rows, d.rows, m[0].ptr, m[0].idx, m[0].val, m[1].ptr,
                               m[1].idx, m[1].val, d.ptr, d.idx, d.val, &complex));
    csr curl = as_csr(m[1], m[0].rows);
    for (int k = 0; k < 3; k++) free(m[k].ptr), free(m[k].idx), free(m[k].val);
    CHECK(has_betti_numbers(wide, NULL, b0, b1, b2));
    check_source(complex, NULL, curl);
    OK(cotree_cuts_new(complex, NULL, &cuts));
    OK(cotree_cuts_new(wide, NULL, &wide_cuts));
    cotree_complex_free(complex), cotree_complex_free(wide);
    check_cuts(cuts, curl, b1);
    CHECK(are_equal_matrices(cut_rows(cuts), cut_rows(wide_cuts)));
    cotree_cuts_free(cuts), cotree_cuts_free(wide_cuts), csr_free(curl);
    for (int k = 0; k < 4; k++) free(maps[k].number), free(maps[k].sign);
}

/* + -a> +   One square after periodic identification: a Klein bottle, with empty rows of G and the
   b     b   row 2a of C. Its only cut is b, and its torsion is 2.
   + <a- + */
static void identified_square(void)
{
    static const int32_t g_ptr[] = {0, 0, 0}, c_ptr[] = {0, 1}, c_idx[] = {0}, c_val[] = {2};
    cotree_complex *complex;
    cotree_homology *homology;
    cotree_cuts *cuts;
    cotree_list *list;
    int64_t length;
    OK(cotree_complex_from_csr(0, 1, 2, 1, 0, g_ptr, NULL, NULL, c_ptr, c_idx, c_val, NULL, NULL, NULL, &complex));
    csr curl = complex_matrix(complex, COTREE_COMPLEX_C);
    CHECK(curl.entries == 1 && curl.val[0] == 2);
    check_source(complex, NULL, curl);
    OK(cotree_cuts_new(complex, NULL, &cuts));
    check_cuts(cuts, curl, 1);
    OK(cotree_homology_new(complex, NULL, &homology));
    OK(cotree_homology_torsion(homology, 1, &list));
    int32_t *torsion = take_list(list, &length);
    CHECK(length == 1 && torsion[0] == 2);
    free(torsion), csr_free(curl), cotree_homology_free(homology), cotree_cuts_free(cuts), cotree_complex_free(complex);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 24; seed++) {
        grid mesh = grid_new(3, 4, 3, seed < 12 ? 4 : 5, ring, seed);
        cotree_region *bottom = grid_plane(&mesh, 2, 0), *top = grid_plane(&mesh, 2, 3), *both;
        OK(cotree_region_union(bottom, top, &both));
        in_every_form(&mesh, NULL, seed, 1, 1, 0);
        /* Dirichlet rows and columns deleted: one cut between the two ends, and one closed surface. */
        in_every_form(&mesh, both, seed, 0, 1, 1);
        cotree_region_free(bottom), cotree_region_free(top), cotree_region_free(both), grid_free(mesh);
    }
    identified_square();
    return 0;
}
