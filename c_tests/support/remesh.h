/* Meshes beyond grids: those of tools/meshes, and any mesh with its edges and faces numbered and directed at random. */
#ifndef REMESH_H
#define REMESH_H

#include "../../examples/support/mesh_dump.h"
#include "grid.h"

static inline void read_incidences(grid *mesh)
{
    mesh->g = complex_matrix(mesh->complex, COTREE_COMPLEX_G);
    mesh->c = complex_matrix(mesh->complex, COTREE_COMPLEX_C);
    mesh->d = complex_matrix(mesh->complex, COTREE_COMPLEX_D);
    mesh->n_edges = (int32_t)mesh->g.rows;
    mesh->n_faces = (int32_t)mesh->c.rows;
}

/* A cell's label is its physical group less one, so that the air is 0. */
static inline grid grid_from_dump(const char *path)
{
    mesh_dump dump = mesh_dump_read(path);
    grid mesh = {.n_nodes = dump.n_nodes, .n_cells = dump.volumes.count, .xyz = *dump.xyz};
    mesh.kinds = dump.volumes.kinds, mesh.corners = dump.volumes.nodes, mesh.labels = NEW(int, mesh.n_cells);
    for (int32_t cell = 0; cell < mesh.n_cells; cell++) mesh.labels[cell] = dump.volumes.tags[cell] - 1;
    free(dump.volumes.tags), free(dump.volumes.first), mesh_elements_free(&dump.surfaces);
    OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, &mesh.complex));
    read_incidences(&mesh);
    return mesh;
}

/* Moves the rows of `below` at random and negates half of them, and the columns of `above` with them. */
static inline void scramble_between(csr *below, csr above, uint64_t *state)
{
    int32_t *old_rows = random_permutation((int32_t)below->rows, state);
    int32_t *new_rows = NEW(int32_t, below->rows), *signs = NEW(int32_t, below->rows);
    csr moved = *below;
    moved.ptr = NEW(int32_t, moved.rows + 1), moved.idx = NEW(int32_t, moved.entries), moved.val = NEW(double, moved.entries);
    for (int32_t row = 0, at = 0; row < below->rows; moved.ptr[++row] = at) {
        int32_t old = old_rows[row];
        new_rows[old] = row, signs[old] = random_next(state) % 2 ? -1 : 1;
        for (int32_t k = below->ptr[old]; k < below->ptr[old + 1]; k++, at++)
            moved.idx[at] = below->idx[k], moved.val[at] = signs[old] * below->val[k];
    }
    for (int64_t k = 0; k < above.entries; k++) above.val[k] *= signs[above.idx[k]], above.idx[k] = new_rows[above.idx[k]];
    free(old_rows), free(new_rows), free(signs), csr_free(*below);
    *below = moved;
}

/* Makes the complex anew from the mesh's own G, C and D. */
static inline void rebuild_from_incidences(grid *mesh)
{
    const csr g = mesh->g, c = mesh->c, d = mesh->d, all[3] = {g, c, d};
    int32_t *values[3];
    for (int k = 0; k < 3; k++) {
        values[k] = NEW(int32_t, all[k].entries);
        for (int64_t entry = 0; entry < all[k].entries; entry++) values[k][entry] = (int32_t)all[k].val[entry];
    }
    cotree_complex_free(mesh->complex);
    OK(cotree_complex_from_csr(0, mesh->n_nodes, mesh->n_edges, mesh->n_faces, (int32_t)d.rows, g.ptr, g.idx, values[0],
                               c.ptr, c.idx, values[1], d.ptr, d.idx, values[2], &mesh->complex));
    for (int k = 0; k < 3; k++) free(values[k]);
}

/* The same volume mesh, as a solver's matrices. Cells keep their numbers and their orientation. */
static inline grid scrambled(grid mesh, uint64_t seed)
{
    scramble_between(&mesh.g, mesh.c, &seed);
    scramble_between(&mesh.c, mesh.d, &seed);
    rebuild_from_incidences(&mesh);
    return mesh;
}

#endif
