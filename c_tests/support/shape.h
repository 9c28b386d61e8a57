/* Geometry on meshes whose edges all have two ends. */
#ifndef SHAPE_H
#define SHAPE_H

#include "grid.h"

static inline const double *edge_end(const grid *mesh, int32_t edge, double sign)
{
    return mesh->xyz + 3 * mesh->g.idx[2 * edge + (mesh->g.val[2 * edge] != sign)];
}

/* A face's centre and its area vector. */
static inline void face_shape(const grid *mesh, int32_t face, double centre[3], double area[3])
{
    const int32_t first = mesh->c.ptr[face], last = mesh->c.ptr[face + 1];
    for (int axis = 0; axis < 3; axis++) {
        const int u = (axis + 1) % 3, v = (axis + 2) % 3;
        centre[axis] = area[axis] = 0;
        for (int32_t side = first; side < last; side++) {
            const double *tail = edge_end(mesh, mesh->c.idx[side], -1), *head = edge_end(mesh, mesh->c.idx[side], 1);
            centre[axis] += (tail[axis] + head[axis]) / (2 * (last - first));
            area[axis] += mesh->c.val[side] * (tail[u] * head[v] - tail[v] * head[u]) / 2;
        }
    }
}

/* A new array with 1 for each of a region's entities of a dimension. */
static inline char *region_mask(const cotree_region *region, int32_t dimension, int64_t length)
{
    cotree_list *list;
    int64_t count;
    OK(cotree_region_entities(region, dimension, &list));
    int32_t *members = take_list(list, &count);
    char *mask = NEW(char, length);
    for (int64_t k = 0; k < count; k++) mask[members[k]] = 1;
    free(members);
    return mask;
}

/* The union, which frees both. */
static inline cotree_region *joined(cotree_region *first, cotree_region *second)
{
    cotree_region *both;
    OK(cotree_region_union(first, second, &both));
    cotree_region_free(first), cotree_region_free(second);
    return both;
}

/* Pairs the nodes at 0 along an axis with those at `period`. */
static inline void add_translation(const grid *mesh, cotree_options *options, int axis, double period, int32_t sign)
{
    int32_t *first = NEW(int32_t, mesh->n_nodes), *second = NEW(int32_t, mesh->n_nodes), count = 0;
    for (int32_t from = 0; from < mesh->n_nodes; from++)
        for (int32_t to = 0; mesh->xyz[3 * from + axis] == 0 && to < mesh->n_nodes; to++) {
            int is_image = 1;
            for (int k = 0; k < 3; k++) is_image &= mesh->xyz[3 * to + k] == (k == axis ? period : mesh->xyz[3 * from + k]);
            if (is_image) first[count] = from, second[count++] = to;
        }
    cotree_list *lists[2] = {list_of(first, count), list_of(second, count)};
    OK(cotree_options_add_periodic_nodes(options, lists[0], lists[1], sign));
    cotree_list_free(lists[0]), cotree_list_free(lists[1]), free(first), free(second);
}

/* A surface of unit squares, each a quadrangle or two triangles turned at random, in a grid's fields: its labels
   are those of the faces, and its cells are none. */
static inline grid sheet_new(int nx, int ny, int kind, grid_label label, uint64_t seed)
{
    static const int quadrangle[4] = {0, 1, 3, 2}, triangles[6] = {0, 1, 3, 0, 3, 2};
    const int corners_each = kind == 2 ? 3 : 4;
    grid mesh;
    memset(&mesh, 0, sizeof mesh);
    mesh.n_nodes = (nx + 1) * (ny + 1);
    mesh.kinds = NEW(int32_t, 2 * nx * ny), mesh.corners = NEW(int32_t, 6 * nx * ny);
    mesh.labels = NEW(int, 2 * nx * ny), mesh.xyz = NEW(double, 3 * mesh.n_nodes);
    int32_t *number = random_permutation(mesh.n_nodes, &seed);
    for (int node = 0; node < mesh.n_nodes; node++)
        mesh.xyz[3 * number[node]] = node % (nx + 1), mesh.xyz[3 * number[node] + 1] = node / (nx + 1);
    for (int square = 0; square < nx * ny; square++) {
        const int x = square % nx, y = square / nx;
        for (int half = 0; half < (kind == 2 ? 2 : 1) && !(label && label(x, y, 0) < 0); half++) {
            const int is_turned = (int)(random_next(&seed) & 1);
            for (int k = 0; k < corners_each; k++) {
                const int bits = (kind == 2 ? triangles + 3 * half : quadrangle)[is_turned ? corners_each - 1 - k : k];
                mesh.corners[corners_each * mesh.n_faces + k] = number[x + (bits & 1) + (nx + 1) * (y + (bits >> 1))];
            }
            mesh.kinds[mesh.n_faces++] = kind;
        }
    }
    free(number);
    OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_faces, mesh.kinds, mesh.corners, &mesh.complex));
    mesh.g = complex_matrix(mesh.complex, COTREE_COMPLEX_G);
    mesh.c = complex_matrix(mesh.complex, COTREE_COMPLEX_C);
    mesh.d = complex_matrix(mesh.complex, COTREE_COMPLEX_D);
    mesh.n_edges = (int32_t)mesh.g.rows;
    for (int32_t face = 0; label && face < mesh.n_faces; face++) {
        double centre[3], area[3];
        face_shape(&mesh, face, centre, area);
        mesh.labels[face] = label((int)centre[0], (int)centre[1], 0);
    }
    return mesh;
}

/* The faces of a sheet that have a label. */
static inline cotree_region *sheet_region(const grid *mesh, int label) { return labelled_region(mesh, COTREE_FACE, label); }

/* The edges on which coordinate `axis` equals `level`. */
static inline cotree_region *sheet_line(const grid *mesh, int axis, double level)
{
    int32_t *edges = NEW(int32_t, mesh->n_edges), count = 0;
    for (int32_t edge = 0; edge < mesh->n_edges; edge++)
        if (edge_end(mesh, edge, -1)[axis] == level && edge_end(mesh, edge, 1)[axis] == level) edges[count++] = edge;
    cotree_region *region;
    OK(cotree_region_new(mesh->complex, COTREE_EDGE, edges, count, &region));
    free(edges);
    return region;
}

#endif
