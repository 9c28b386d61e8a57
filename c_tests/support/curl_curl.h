/* What a solver does before it gauges: tetrahedral meshes, Whitney's face matrix and the curl-curl matrix. */
#ifndef CURL_CURL_H
#define CURL_CURL_H

#include "remesh.h"

static inline csr csr_new(int64_t rows, int64_t columns, int64_t room)
{
    return (csr){rows, columns, 0, NEW(int32_t, rows + 1), NEW(int32_t, room), NEW(double, room)};
}

static inline csr csr_transposed(csr matrix)
{
    csr result = csr_new(matrix.columns, matrix.rows, matrix.entries);
    int32_t *next = NEW(int32_t, matrix.columns);
    result.entries = matrix.entries;
    for (int64_t k = 0; k < matrix.entries; k++) result.ptr[matrix.idx[k] + 1]++;
    for (int64_t row = 0; row < result.rows; row++) result.ptr[row + 1] += next[row] = result.ptr[row];
    for (int32_t row = 0; row < matrix.rows; row++)
        for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++) {
            result.idx[next[matrix.idx[k]]] = row;
            result.val[next[matrix.idx[k]]++] = matrix.val[k];
        }
    free(next);
    return result;
}

/* Its columns are unsorted, and zeros keep their place. */
static inline csr csr_product(csr left, csr right)
{
    int64_t room = 0;
    for (int64_t k = 0; k < left.entries; k++) room += right.ptr[left.idx[k] + 1] - right.ptr[left.idx[k]];
    csr result = csr_new(left.rows, right.columns, room);
    int32_t *after = NEW(int32_t, right.columns); /* one more than a column's latest position */
    for (int64_t row = 0; row < left.rows; row++) {
        for (int32_t k = left.ptr[row]; k < left.ptr[row + 1]; k++)
            for (int32_t other = right.ptr[left.idx[k]]; other < right.ptr[left.idx[k] + 1]; other++) {
                const int32_t column = right.idx[other];
                if (after[column] <= result.ptr[row]) {
                    result.idx[result.entries++] = column;
                    after[column] = (int32_t)result.entries;
                }
                result.val[after[column] - 1] += left.val[k] * right.val[other];
            }
        result.ptr[row + 1] = (int32_t)result.entries;
    }
    free(after);
    return result;
}

/* transpose(basis) * symmetric * basis, with sorted columns. */
static inline csr csr_congruence(csr symmetric, csr basis)
{
    const csr transposed = csr_transposed(basis), half = csr_product(symmetric, basis);
    const csr whole = csr_product(transposed, half), sorted = csr_transposed(whole);
    csr_free(transposed);
    csr_free(half);
    csr_free(whole);
    return sorted;
}

static inline cotree_matrix *matrix_of_csr(csr matrix)
{
    cotree_matrix *handle;
    OK(cotree_matrix_from_csr(0, matrix.rows, matrix.columns, COTREE_STORAGE_FULL, matrix.ptr, matrix.idx, matrix.val, &handle));
    return handle;
}

/* Sets the flag of each of a region's entities. */
static inline void mark_region(const cotree_region *region, int32_t dimension, char *flags)
{
    cotree_list *list;
    int64_t count;
    OK(cotree_region_entities(region, dimension, &list));
    int32_t *entities = take_list(list, &count);
    for (int64_t k = 0; k < count; k++) flags[entities[k]] = 1;
    free(entities);
}

/* Makes a grid of tetrahedra unstructured: splits random edges, and moves nodes. The sides of its box stay. */
static inline grid grid_roughened(grid old, const int size[3], int n_splits, uint64_t *state)
{
    const int32_t room = old.n_cells + 32 * n_splits;
    grid mesh = {.n_nodes = old.n_nodes, .n_cells = old.n_cells, .kinds = NEW(int32_t, room)};
    mesh.corners = memcpy(NEW(int32_t, 4 * room), old.corners, 4 * sizeof(int32_t) * (size_t)old.n_cells);
    mesh.labels = memcpy(NEW(int, room), old.labels, sizeof(int) * (size_t)old.n_cells);
    mesh.xyz = memcpy(NEW(double, 3 * (old.n_nodes + n_splits)), old.xyz, 3 * sizeof(double) * (size_t)old.n_nodes);
    for (int32_t cell = 0; cell < room; cell++) mesh.kinds[cell] = 4;
    for (int32_t node = 0; node < old.n_nodes; node++) {
        double *place = mesh.xyz + 3 * node;
        int is_inside = 1;
        for (int axis = 0; axis < 3; axis++) is_inside &= place[axis] > 0 && place[axis] < size[axis];
        for (int axis = 0; is_inside && axis < 3; axis++) place[axis] += 0.15 * random_real(state);
    }
    int32_t *edges = random_permutation(old.n_edges, state);
    for (int32_t k = 0; k < old.n_edges && mesh.n_nodes < old.n_nodes + n_splits; k++) {
        const int32_t *ends = old.g.idx + 2 * edges[k];
        int is_inside = 1;
        for (int axis = 0; axis < 3; axis++) {
            const double middle = (mesh.xyz[3 * ends[0] + axis] + mesh.xyz[3 * ends[1] + axis]) / 2;
            mesh.xyz[3 * mesh.n_nodes + axis] = middle;
            is_inside &= middle > 0 && middle < size[axis];
        }
        for (int32_t cell = is_inside ? mesh.n_cells : 0; cell--;) {
            int32_t *corners = mesh.corners + 4 * cell, *copy = mesh.corners + 4 * mesh.n_cells, at[2] = {-1, -1};
            for (int corner = 0; corner < 8; corner++)
                if (corners[corner / 2] == ends[corner % 2]) at[corner % 2] = corner / 2;
            if (at[0] < 0 || at[1] < 0) continue;
            CHECK(mesh.n_cells < room);
            memcpy(copy, corners, 4 * sizeof(int32_t));
            corners[at[0]] = copy[at[1]] = mesh.n_nodes;
            mesh.labels[mesh.n_cells++] = mesh.labels[cell];
        }
        mesh.n_nodes += is_inside;
    }
    free(edges);
    grid_free(old);
    OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, &mesh.complex));
    read_incidences(&mesh);
    return mesh;
}

/* The matrix on the faces that sums a 4 x 4 block for each tetrahedron. */
static inline csr sum_of_blocks(csr d, const double *blocks)
{
    csr diagonal = csr_new(d.entries, d.entries, 4 * d.entries), spread = csr_new(d.entries, d.columns, d.entries);
    for (int32_t k = 0; k < d.entries; k++) {
        spread.ptr[k + 1] = (int32_t)++spread.entries;
        spread.idx[k] = d.idx[k];
        spread.val[k] = d.val[k];
        for (int other = 0; other < 4; other++) {
            diagonal.idx[diagonal.entries] = k - k % 4 + other;
            diagonal.val[diagonal.entries++] = blocks[4 * k + other];
        }
        diagonal.ptr[k + 1] = (int32_t)diagonal.entries;
    }
    const csr sum = csr_congruence(diagonal, spread);
    csr_free(diagonal);
    csr_free(spread);
    return sum;
}

/* Whitney's M_nu, with the reluctivity of each label. The flux out of the face opposite p is (x - p) / 3V. */
static inline csr face_matrix(const grid *mesh, const double *reluctivities)
{
    double *blocks = NEW(double, 16 * mesh->n_cells);
    for (int32_t cell = 0; cell < mesh->n_cells; cell++) {
        double arms[4][3] = {{0}}, spread = 0, volume = 0; /* from the centre to the corner opposite each face */
        for (int axis = 0; axis < 3; axis++) {
            double centre = 0;
            for (int corner = 0; corner < 4; corner++) centre += mesh->xyz[3 * mesh->corners[4 * cell + corner] + axis] / 4;
            for (int side = 0; side < 4; side++) {
                const int32_t *edges = mesh->c.idx + 3 * mesh->d.idx[4 * cell + side];
                for (int end = 0; end < 6; end++)
                    arms[side][axis] += (centre - mesh->xyz[3 * mesh->g.idx[2 * edges[end / 2] + end % 2] + axis]) / 2;
                spread += arms[side][axis] * arms[side][axis] / 20;
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            const int next = (axis + 1) % 3, last = (axis + 2) % 3;
            volume += arms[0][axis] * (arms[1][next] * arms[2][last] - arms[1][last] * arms[2][next]) * 4 / 6;
        }
        for (int k = 0; k < 16; k++) {
            const double *left = arms[k / 4], *right = arms[k % 4];
            const double mean = left[0] * right[0] + left[1] * right[1] + left[2] * right[2] + spread;
            blocks[16 * cell + k] = reluctivities[mesh->labels[cell]] * mean / (9 * fabs(volume));
        }
    }
    const csr matrix = sum_of_blocks(mesh->d, blocks);
    free(blocks);
    return matrix;
}

#endif
