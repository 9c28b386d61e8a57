/* Reads the .txt meshes that the scripts in tools/meshes write. C99, header only. */
#ifndef MESH_DUMP_H
#define MESH_DUMP_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* `kinds` and `nodes` are laid out as cotree_complex_from_elements takes them, from 0. */
typedef struct {
    int32_t count;
    int32_t *kinds; /* Gmsh's element types */
    int32_t *tags;  /* physical groups */
    int32_t *first; /* element k has nodes[first[k]] to nodes[first[k + 1] - 1] */
    int32_t *nodes;
} mesh_elements;

typedef struct {
    int32_t n_nodes;
    double (*xyz)[3];
    mesh_elements volumes;
    mesh_elements surfaces;
} mesh_dump;

static inline void mesh_dump_require(int condition, const char *path, const char *problem) {
    if (!condition) {
        fprintf(stderr, "%s: %s\n", path, problem);
        exit(EXIT_FAILURE);
    }
}

static inline int32_t mesh_dump_integer(FILE *file, const char *path, long least, long most) {
    long value = 0;
    mesh_dump_require(fscanf(file, "%ld", &value) == 1, path, "an integer is missing");
    mesh_dump_require(least <= value && value <= most, path, "an integer is out of range");
    return (int32_t)value;
}

static inline void mesh_dump_elements(FILE *file, const char *path, int32_t n_nodes,
                                      mesh_elements *elements) {
    size_t room = (size_t)elements->count + 1;
    elements->kinds = (int32_t *)calloc(room, sizeof(int32_t));
    elements->tags = (int32_t *)calloc(room, sizeof(int32_t));
    elements->first = (int32_t *)calloc(room, sizeof(int32_t));
    elements->nodes = (int32_t *)calloc(room, 8 * sizeof(int32_t));
    mesh_dump_require(elements->kinds && elements->tags && elements->first && elements->nodes,
                      path, "out of memory");
    for (int32_t k = 0; k < elements->count; k++) {
        elements->kinds[k] = mesh_dump_integer(file, path, 2, 7);
        elements->tags[k] = mesh_dump_integer(file, path, 0, INT32_MAX);
        elements->first[k + 1] = elements->first[k] + mesh_dump_integer(file, path, 3, 8);
        for (int32_t j = elements->first[k]; j < elements->first[k + 1]; j++)
            elements->nodes[j] = mesh_dump_integer(file, path, 1, n_nodes) - 1;
    }
}

/* Exits with a message if the file is missing or broken. */
static inline mesh_dump mesh_dump_read(const char *path) {
    mesh_dump mesh;
    FILE *file = fopen(path, "r");
    mesh_dump_require(file != NULL, path, "cannot be opened");
    mesh.n_nodes = mesh_dump_integer(file, path, 1, INT32_MAX);
    mesh.volumes.count = mesh_dump_integer(file, path, 0, INT32_MAX / 8);
    mesh.surfaces.count = mesh_dump_integer(file, path, 0, INT32_MAX / 8);
    mesh.xyz = (double(*)[3])calloc((size_t)mesh.n_nodes, sizeof *mesh.xyz);
    mesh_dump_require(mesh.xyz != NULL, path, "out of memory");
    for (int32_t n = 0; n < mesh.n_nodes; n++) {
        double *p = mesh.xyz[n];
        mesh_dump_require(fscanf(file, "%lf %lf %lf", p, p + 1, p + 2) == 3, path,
                          "a coordinate is missing");
    }
    mesh_dump_elements(file, path, mesh.n_nodes, &mesh.volumes);
    mesh_dump_elements(file, path, mesh.n_nodes, &mesh.surfaces);
    fclose(file);
    return mesh;
}

static inline void mesh_elements_free(mesh_elements *elements) {
    free(elements->kinds);
    free(elements->tags);
    free(elements->first);
    free(elements->nodes);
}

static inline void mesh_dump_free(mesh_dump *mesh) {
    free(mesh->xyz);
    mesh_elements_free(&mesh->volumes);
    mesh_elements_free(&mesh->surfaces);
}

#endif
