/* Meshes of unit cubes, each a hexahedron or six tetrahedra, with shuffled node numbers. All are 0-based. */
#ifndef GRID_H
#define GRID_H

#include "check.h"

/* The label of the cube at (x, y, z); negative leaves it out. */
typedef int (*grid_label)(int x, int y, int z);

typedef struct {
    int32_t n_nodes, n_edges, n_faces, n_cells;
    int32_t *kinds, *corners; /* as cotree_complex_from_elements takes them */
    int *labels;              /* of each cell */
    double *xyz;              /* three for each node */
    cotree_complex *complex;
    csr g, c, d;
} grid;

static inline csr complex_matrix(const cotree_complex *complex, int32_t which)
{
    cotree_matrix *matrix;
    OK(cotree_complex_matrix(complex, which, &matrix));
    return take_matrix(matrix);
}

/* kind is 4 or 5; label may be null; seed 0 keeps the nodes in order. Every cell has a positive volume. */
static inline grid grid_new(int nx, int ny, int nz, int kind, grid_label label, uint64_t seed)
{
    static const int hexahedron[8] = {0, 1, 3, 2, 4, 5, 7, 6};
    static const int tetrahedra[24] = {0, 1, 3, 7, 0, 3, 2, 7, 0, 2, 6, 7, 0, 6, 4, 7, 0, 4, 5, 7, 0, 5, 1, 7};
    const int cells_each = kind == 4 ? 6 : 1, corners_each = kind == 4 ? 24 : 8;
    grid mesh;
    memset(&mesh, 0, sizeof mesh);
    mesh.n_nodes = (nx + 1) * (ny + 1) * (nz + 1);
    mesh.kinds = NEW(int32_t, nx * ny * nz * cells_each);
    mesh.labels = NEW(int, nx * ny * nz * cells_each);
    mesh.corners = NEW(int32_t, nx * ny * nz * corners_each);
    mesh.xyz = NEW(double, 3 * mesh.n_nodes);
    uint64_t state = seed;
    int32_t *number = random_permutation(mesh.n_nodes, &state), *corner = mesh.corners;
    for (int node = 0; node < mesh.n_nodes; node++) {
        if (!seed) number[node] = node;
        mesh.xyz[3 * number[node]] = node % (nx + 1);
        mesh.xyz[3 * number[node] + 1] = node / (nx + 1) % (ny + 1);
        mesh.xyz[3 * number[node] + 2] = node / (nx + 1) / (ny + 1);
    }
    for (int cube = 0; cube < nx * ny * nz; cube++) {
        int x = cube % nx, y = cube / nx % ny, z = cube / nx / ny, own = label ? label(x, y, z) : 0;
        if (own < 0) continue;
        for (int k = 0; k < corners_each; k++) {
            int bits = kind == 4 ? tetrahedra[k] : hexahedron[k];
            *corner++ = number[x + (bits & 1) + (nx + 1) * (y + (bits >> 1 & 1) + (ny + 1) * (z + (bits >> 2)))];
        }
        for (int k = 0; k < cells_each; k++) {
            mesh.kinds[mesh.n_cells] = kind;
            mesh.labels[mesh.n_cells++] = own;
        }
    }
    free(number);
    OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, &mesh.complex));
    mesh.g = complex_matrix(mesh.complex, COTREE_COMPLEX_G);
    mesh.c = complex_matrix(mesh.complex, COTREE_COMPLEX_C);
    mesh.d = complex_matrix(mesh.complex, COTREE_COMPLEX_D);
    mesh.n_edges = (int32_t)mesh.g.rows;
    mesh.n_faces = (int32_t)mesh.c.rows;
    return mesh;
}

/* The elements with a label: cells, or the faces of a sheet. */
static inline cotree_region *labelled_region(const grid *mesh, int32_t dimension, int label)
{
    const int32_t n_elements = dimension == COTREE_CELL ? mesh->n_cells : mesh->n_faces;
    int32_t *elements = NEW(int32_t, n_elements), count = 0;
    for (int32_t element = 0; element < n_elements; element++)
        if (mesh->labels[element] == label) elements[count++] = element;
    cotree_region *region;
    OK(cotree_region_new(mesh->complex, dimension, elements, count, &region));
    free(elements);
    return region;
}

/* The cells with a label. */
static inline cotree_region *grid_region(const grid *mesh, int label) { return labelled_region(mesh, COTREE_CELL, label); }

/* The faces on which coordinate `axis` equals `level`. */
static inline cotree_region *grid_plane(const grid *mesh, int axis, double level)
{
    int32_t *faces = NEW(int32_t, mesh->n_faces), count = 0;
    for (int32_t face = 0; face < mesh->n_faces; face++) {
        int is_in = 1;
        for (int32_t side = mesh->c.ptr[face]; side < mesh->c.ptr[face + 1]; side++)
            for (int end = 0; end < 2; end++) is_in &= mesh->xyz[3 * mesh->g.idx[2 * mesh->c.idx[side] + end] + axis] == level;
        if (is_in) faces[count++] = face;
    }
    cotree_region *region;
    OK(cotree_region_new(mesh->complex, COTREE_FACE, faces, count, &region));
    free(faces);
    return region;
}

static inline void grid_free(grid mesh)
{
    cotree_complex_free(mesh.complex);
    csr_free(mesh.g);
    csr_free(mesh.c);
    csr_free(mesh.d);
    free(mesh.kinds);
    free(mesh.corners);
    free(mesh.labels);
    free(mesh.xyz);
}

#endif
