/* Irregular tetrahedra with coordinates, the exact integrals of simple fields on them, and a dense solver. */
#ifndef SOLID_H
#define SOLID_H

#include <complex.h>

#include "cotree.h"
#undef complex /* the name of a field in these tests */

#include "grid.h"

typedef struct {
    double x[3];
} vector;

static inline vector vector_at(const double *values, int64_t k) { return (vector){{values[3 * k], values[3 * k + 1], values[3 * k + 2]}}; }
static inline vector vector_add(vector a, double factor, vector b) { return (vector){{a.x[0] + factor * b.x[0], a.x[1] + factor * b.x[1], a.x[2] + factor * b.x[2]}}; }
static inline vector vector_scaled(double factor, vector a) { return vector_add((vector){{0, 0, 0}}, factor, a); }
static inline double vector_dot(vector a, vector b) { return a.x[0] * b.x[0] + a.x[1] * b.x[1] + a.x[2] * b.x[2]; }
static inline double vector_distance(vector a, vector b) { return sqrt(vector_dot(vector_add(a, -1, b), vector_add(a, -1, b))); }
static inline void vector_put(double *values, int64_t k, vector a) { memcpy(values + 3 * k, a.x, sizeof a.x); }

static inline vector vector_cross(vector a, vector b)
{
    return (vector){{a.x[1] * b.x[2] - a.x[2] * b.x[1], a.x[2] * b.x[0] - a.x[0] * b.x[2], a.x[0] * b.x[1] - a.x[1] * b.x[0]}};
}

/* Flips rows and columns of an incidence matrix, and returns its values as integers. */
static inline int32_t *solid_flip(csr matrix, const int *row_signs, const int *column_signs)
{
    int32_t *values = NEW(int32_t, matrix.entries);
    for (int64_t row = 0; row < matrix.rows; row++)
        for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++)
            values[k] = (int32_t)(matrix.val[k] *= row_signs[row] * (column_signs ? column_signs[matrix.idx[k]] : 1));
    return values;
}

/* A grid of tetrahedra whose inner nodes are moved by up to `jitter`. An odd seed also turns edges, faces and cells
   at random, and hands them over as matrices. */
static inline grid solid_new(int nx, int ny, int nz, grid_label label, double jitter, uint64_t seed)
{
    grid mesh = grid_new(nx, ny, nz, 4, label, seed);
    uint64_t state = seed;
    for (double *p = mesh.xyz; p < mesh.xyz + 3 * mesh.n_nodes; p += 3)
        if (p[0] * p[1] * p[2] * (nx - p[0]) * (ny - p[1]) * (nz - p[2]) > 0)
            for (int axis = 0; axis < 3; axis++) p[axis] += jitter * random_real(&state);
    if (seed % 2 == 0) return mesh;

    int *edges = NEW(int, mesh.n_edges + mesh.n_faces + mesh.n_cells), *faces = edges + mesh.n_edges, *cells = faces + mesh.n_faces;
    for (int *sign = edges; sign < cells + mesh.n_cells; sign++) *sign = random_real(&state) < 0 ? -1 : 1;
    int32_t *g = solid_flip(mesh.g, edges, NULL), *c = solid_flip(mesh.c, faces, edges), *d = solid_flip(mesh.d, cells, faces);
    cotree_complex_free(mesh.complex);
    OK(cotree_complex_from_csr(0, mesh.n_nodes, mesh.n_edges, mesh.n_faces, mesh.n_cells, mesh.g.ptr, mesh.g.idx, g, mesh.c.ptr,
                               mesh.c.idx, c, mesh.d.ptr, mesh.d.idx, d, &mesh.complex));
    free(edges), free(g), free(c), free(d);
    return mesh;
}

static inline cotree_geometry *solid_geometry(const grid *mesh)
{
    cotree_geometry *geometry;
    OK(cotree_geometry_new(mesh->complex, mesh->xyz, 3 * mesh->n_nodes, NULL, &geometry));
    return geometry;
}

/* An edge's tail (-1) or head (+1). */
static inline vector solid_end(const grid *mesh, int32_t edge, double sign)
{
    return vector_at(mesh->xyz, mesh->g.idx[2 * edge + (mesh->g.val[2 * edge] != sign)]);
}

static inline vector solid_along(const grid *mesh, int32_t edge) { return vector_add(solid_end(mesh, edge, 1), -1, solid_end(mesh, edge, -1)); }
static inline vector solid_midpoint(const grid *mesh, int32_t edge) { return vector_add(solid_end(mesh, edge, -1), 0.5, solid_along(mesh, edge)); }

static inline vector solid_face_centre(const grid *mesh, int32_t face)
{
    vector sum = {{0, 0, 0}};
    for (int k = 0; k < 3; k++) sum = vector_add(sum, 1.0 / 3, solid_midpoint(mesh, mesh->c.idx[3 * face + k]));
    return sum;
}

/* A face's area times its normal: half the integral of r x dr around it. */
static inline vector solid_area(const grid *mesh, int32_t face)
{
    vector sum = {{0, 0, 0}};
    for (int k = 3 * face; k < 3 * face + 3; k++)
        sum = vector_add(sum, mesh->c.val[k] / 2, vector_cross(solid_end(mesh, mesh->c.idx[k], -1), solid_end(mesh, mesh->c.idx[k], 1)));
    return sum;
}

static inline vector solid_cell_centre(const grid *mesh, int32_t cell)
{
    vector sum = {{0, 0, 0}};
    for (int k = 0; k < 4; k++) sum = vector_add(sum, 0.25, vector_at(mesh->xyz, mesh->corners[4 * cell + k]));
    return sum;
}

/* A new array with a vector for each face: the unit outward normal on the boundary, and zero inside. */
static inline double *solid_normals(const grid *mesh)
{
    double *normals = NEW(double, 3 * mesh->n_faces);
    for (int32_t k = 0; k < 4 * mesh->n_cells; k++) {
        const int32_t face = mesh->d.idx[k];
        const vector area = solid_area(mesh, face), out = vector_add(solid_face_centre(mesh, face), -1, solid_cell_centre(mesh, k / 4));
        vector_put(normals, face, vector_add(vector_at(normals, face), copysign(1 / sqrt(vector_dot(area, area)), vector_dot(area, out)), area));
    }
    return normals;
}

/* Gaussian elimination on n rows of n + 1 entries, whose last column becomes the solution. Returns the least pivot. */
static inline double solid_solve(int64_t n, double _Complex *rows)
{
    double least = INFINITY;
    for (int64_t k = 0; k < n; k++) {
        double _Complex *pivot = rows + k * (n + 1), *best = pivot;
        for (double _Complex *row = pivot; row < rows + n * (n + 1); row += n + 1) best = cabs(row[k]) > cabs(best[k]) ? row : best;
        const double _Complex value = best[k];
        least = fmin(least, cabs(value));
        for (int64_t j = k; j <= n; j++) {
            const double _Complex scaled = best[j] / value;
            best[j] = pivot[j];
            pivot[j] = scaled;
        }
        for (double _Complex *row = pivot + n + 1; row < rows + n * (n + 1); row += n + 1)
            for (int64_t j = row[k] != 0 ? n : k; j > k; j--) row[j] -= row[k] * pivot[j];
    }
    for (int64_t k = n - 1; k >= 0; k--)
        for (int64_t j = k + 1; j < n; j++) rows[k * (n + 1) + n] -= rows[k * (n + 1) + j] * rows[j * (n + 1) + n];
    return least;
}

#endif
