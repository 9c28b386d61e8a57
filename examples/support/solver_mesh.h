/* What a finite-element solver already has: its own edges and faces, and G, C and D as compressed rows.
   For tetrahedra, numbered from 0, and without cotree. Each simplex is oriented by its ascending nodes. */
#ifndef SOLVER_MESH_H
#define SOLVER_MESH_H

#include <string.h>

#include "mesh_dump.h"

typedef struct {
    int32_t n_rows, *ptr, *idx, *val;
} incidence;

/* Ascending nodes, then zeros. */
typedef struct {
    int32_t nodes[4];
} simplex;

typedef struct {
    mesh_dump file;
    int32_t n_nodes, n_edges, n_faces, n_cells;
    simplex *edges, *faces, *cells;
    incidence G, C, D;
} solver_mesh;

static inline void *zeros(int64_t count, size_t size)
{
    void *array = calloc((size_t)count + 1, size);
    mesh_dump_require(array != NULL, "calloc", "out of memory");
    return array;
}

static inline int compare_nodes(const void *a, const void *b) { return *(const int32_t *)a - *(const int32_t *)b; }

static inline int compare_simplices(const void *a, const void *b)
{
    int order = 0;
    for (int k = 0; k < 4 && order == 0; k++) order = ((const simplex *)a)->nodes[k] - ((const simplex *)b)->nodes[k];
    return order;
}

static inline simplex side_opposite(simplex whole, int corner)
{
    simplex side = {{0}};
    for (int k = 0; k < 3; k++) side.nodes[k] = whole.nodes[k + (k >= corner)];
    return side;
}

/* Finds the distinct sides of some simplices, and returns the matrix that leads to them. */
static inline incidence find_sides(const simplex *simplices, int32_t count, int n_corners, simplex **sides, int32_t *n_sides)
{
    int32_t n_entries = count * n_corners, distinct = 0;
    simplex *found = zeros(n_entries, sizeof *found);
    for (int32_t k = 0; k < n_entries; k++) found[k] = side_opposite(simplices[k / n_corners], k % n_corners);
    qsort(found, (size_t)n_entries, sizeof *found, compare_simplices);
    for (int32_t k = 0; k < n_entries; k++)
        if (k == 0 || compare_simplices(&found[k], &found[distinct - 1]) != 0) found[distinct++] = found[k];

    incidence matrix = {count, zeros(count + 1, 4), zeros(n_entries, 4), zeros(n_entries, 4)};
    for (int32_t k = 0; k < n_entries; k++) {
        simplex side = side_opposite(simplices[k / n_corners], k % n_corners);
        simplex *match = bsearch(&side, found, (size_t)distinct, sizeof side, compare_simplices);
        matrix.ptr[k / n_corners + 1] = k + 1;
        matrix.idx[k] = n_corners == 2 ? side.nodes[0] : (int32_t)(match - found);
        matrix.val[k] = k % n_corners % 2 ? -1 : 1;
    }
    *sides = found;
    *n_sides = distinct;
    return matrix;
}

static inline solver_mesh solver_mesh_read(const char *path)
{
    solver_mesh mesh = {.file = mesh_dump_read(path)};
    const mesh_elements *volumes = &mesh.file.volumes;
    mesh.n_cells = volumes->count;
    mesh.cells = zeros(mesh.n_cells, sizeof(simplex));
    for (int32_t cell = 0; cell < mesh.n_cells; cell++) {
        mesh_dump_require(volumes->kinds[cell] == 4, path, "an element is no tetrahedron");
        memcpy(mesh.cells[cell].nodes, volumes->nodes + volumes->first[cell], sizeof(simplex));
        qsort(mesh.cells[cell].nodes, 4, sizeof(int32_t), compare_nodes);
    }
    simplex *nodes;
    mesh.D = find_sides(mesh.cells, mesh.n_cells, 4, &mesh.faces, &mesh.n_faces);
    mesh.C = find_sides(mesh.faces, mesh.n_faces, 3, &mesh.edges, &mesh.n_edges);
    mesh.G = find_sides(mesh.edges, mesh.n_edges, 2, &nodes, &mesh.n_nodes);
    mesh_dump_require(mesh.n_nodes == mesh.file.n_nodes, path, "a node is in no tetrahedron");
    free(nodes);
    return mesh;
}

/* One row of a matrix times a vector. */
static inline double row_times(incidence matrix, int32_t row, const double *vector)
{
    double sum = 0;
    for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++) sum += matrix.val[k] * vector[matrix.idx[k]];
    return sum;
}

static inline void solver_mesh_free(solver_mesh *mesh)
{
    void *arrays[] = {mesh->edges, mesh->faces, mesh->cells, mesh->G.ptr, mesh->G.idx, mesh->G.val,
                      mesh->C.ptr, mesh->C.idx, mesh->C.val, mesh->D.ptr, mesh->D.idx, mesh->D.val};
    for (size_t k = 0; k < sizeof arrays / sizeof *arrays; k++) free(arrays[k]);
    mesh_dump_free(&mesh->file);
}

#endif
