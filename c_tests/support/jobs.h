/* Every kind of job on one model: a ring conductor in a box of air. Nothing here allocates once the model stands,
   and the first failure ends the work and is returned. Define SIDE, the cubes along the box, before including. */
#ifndef JOBS_H
#define JOBS_H

#include "grid.h"

#define TRY(call) do { const cotree_status tried = (call); if (tried) return tried; } while (0)

typedef struct {
    grid mesh;
    int32_t *ring_cells, n_ring_cells, *signs[3];
    double *conductivity, *ones;
} model;

/* One thread's arrays, each with room for a vector on every face, and a hash of its results. */
typedef struct {
    double *arrays[3];
    uint64_t digest;
} workspace;

typedef struct {
    int32_t threads;
    cotree_progress progress;
    void *context;
} settings;

typedef struct {
    cotree_options *plain, *in_air, *walled;
    cotree_complex *complex, *from_csr;
    cotree_region *whole, *wall, *ring, *air;
    cotree_homology *homology;
    cotree_cuts *cuts, *air_cuts, *inner_cuts;
    cotree_source *source;
    cotree_geometry *geometry;
    cotree_matrix *curl_curl, *sigma, *reduced, *air_matrix, *inner_matrix;
    cotree_gauge *gauge;
    cotree_reduction *reduction;
    cotree_conductors *conductors;
    cotree_ports *ports;
    cotree_currents *currents;
    cotree_flux *flux;
    cotree_circuit *circuit;
} handles;

static inline int is_central(int position, int sixths) { return 6 * position >= sixths * SIDE && 6 * position < (6 - sixths) * SIDE; }

static inline int is_in_ring(int x, int y, int z)
{
    return is_central(x, 1) && is_central(y, 1) && is_central(z, 2) && !(is_central(x, 2) && is_central(y, 2));
}

static inline model model_new(void)
{
    model own = {grid_new(SIDE, SIDE, SIDE, 4, is_in_ring, 1), NULL, 0, {NULL}, NULL, NULL};
    const int32_t n_cells = own.mesh.n_cells;
    own.ring_cells = NEW(int32_t, n_cells), own.conductivity = NEW(double, n_cells), own.ones = NEW(double, n_cells);
    for (int32_t cell = 0; cell < n_cells; cell++) {
        if (own.mesh.labels[cell]) own.ring_cells[own.n_ring_cells++] = cell;
        own.conductivity[cell] = own.mesh.labels[cell], own.ones[cell] = 1;
    }
    const csr matrices[] = {own.mesh.g, own.mesh.c, own.mesh.d};
    for (int which = 0; which < 3; which++) {
        own.signs[which] = NEW(int32_t, matrices[which].entries);
        for (int64_t k = 0; k < matrices[which].entries; k++) own.signs[which][k] = (int32_t)matrices[which].val[k];
    }
    return own;
}

static inline void model_free(model own)
{
    for (int which = 0; which < 3; which++) free(own.signs[which]);
    free(own.ring_cells), free(own.conductivity), free(own.ones);
    grid_free(own.mesh);
}

static inline workspace workspace_new(const model *own)
{
    workspace space = {{NULL}, 0};
    for (int which = 0; which < 3; which++) space.arrays[which] = NEW(double, 3 * own->mesh.n_faces);
    return space;
}

static inline void workspace_free(workspace space)
{
    for (int which = 0; which < 3; which++) free(space.arrays[which]);
}

static inline cotree_status make_options(settings wanted, cotree_options **out)
{
    TRY(cotree_options_new(out));
    TRY(cotree_options_set_threads(*out, wanted.threads));
    return wanted.progress ? cotree_options_set_progress(*out, wanted.progress, wanted.context) : COTREE_OK;
}

/* Whatever the status, `made` is to be freed. */
static inline cotree_status analyse(const model *own, settings wanted, handles *made)
{
    const grid *mesh = &own->mesh;
    memset(made, 0, sizeof *made);
    TRY(make_options(wanted, &made->plain));
    TRY(make_options(wanted, &made->in_air));
    TRY(make_options(wanted, &made->walled));
    TRY(cotree_complex_from_elements_with_options(0, mesh->n_nodes, mesh->n_cells, mesh->kinds, mesh->corners, made->plain,
                                                  &made->complex));
    TRY(cotree_region_whole(made->complex, &made->whole));
    TRY(cotree_region_boundary(made->whole, &made->wall));
    TRY(cotree_region_new(made->complex, COTREE_CELL, own->ring_cells, own->n_ring_cells, &made->ring));
    TRY(cotree_region_complement(made->ring, &made->air));
    TRY(cotree_options_set_domain(made->in_air, made->air));
    TRY(cotree_options_set_prescribed(made->walled, made->wall));
    TRY(cotree_homology_new(made->complex, made->in_air, &made->homology));
    TRY(cotree_cuts_new(made->complex, made->in_air, &made->cuts));
    TRY(cotree_cuts_minimize(made->cuts));

    TRY(cotree_complex_from_csr(0, mesh->n_nodes, mesh->n_edges, mesh->n_faces, mesh->n_cells, mesh->g.ptr, mesh->g.idx,
                                own->signs[0], mesh->c.ptr, mesh->c.idx, own->signs[1], mesh->d.ptr, mesh->d.idx,
                                own->signs[2], &made->from_csr));
    TRY(cotree_source_new(made->from_csr, made->plain, &made->source));

    TRY(cotree_geometry_new(made->complex, mesh->xyz, 3 * mesh->n_nodes, made->plain, &made->geometry));
    TRY(cotree_geometry_matrix(made->geometry, COTREE_SPACE_CURL, NULL, 0, &made->curl_curl));
    TRY(cotree_gauge_new(made->complex, made->walled, &made->gauge));
    TRY(cotree_reduction_new(made->gauge, COTREE_VARIANT_A, COTREE_EDGE, made->curl_curl, &made->reduction));
    TRY(cotree_reduction_assemble(made->reduction, COTREE_STORAGE_LOWER, &made->reduced));

    TRY(cotree_conductors_new(made->complex, &made->conductors));
    TRY(cotree_conductors_add(made->conductors, made->ring, COTREE_CONDUCTOR_DRIVEN));
    TRY(cotree_ports_new(made->conductors, made->plain, &made->ports));
    TRY(cotree_ports_air_cuts(made->ports, &made->air_cuts));
    TRY(cotree_ports_inner_cuts(made->ports, &made->inner_cuts));
    TRY(cotree_cuts_matrix(made->air_cuts, &made->air_matrix));
    TRY(cotree_cuts_matrix(made->inner_cuts, &made->inner_matrix));
    TRY(cotree_currents_new(made->complex, made->ring, NULL, NULL, 0, made->plain, &made->currents));

    TRY(cotree_geometry_matrix(made->geometry, COTREE_SPACE_EDGE, own->conductivity, mesh->n_cells, &made->sigma));
    TRY(cotree_circuit_new(made->complex, made->inner_matrix, made->sigma, made->plain, &made->circuit));
    TRY(cotree_circuit_set_drive(made->circuit, 0, COTREE_DRIVE_CURRENT, 1, 0));
    TRY(cotree_flux_new(made->geometry, COTREE_FLUX_GAUGED, made->walled, &made->flux));
    return cotree_flux_set(made->flux, COTREE_FLUX_PERMEABILITY, own->ones, mesh->n_cells);
}

static inline void handles_free(handles *made)
{
    cotree_options_free(made->plain), cotree_options_free(made->in_air), cotree_options_free(made->walled);
    cotree_complex_free(made->complex), cotree_complex_free(made->from_csr);
    cotree_region_free(made->whole), cotree_region_free(made->wall);
    cotree_region_free(made->ring), cotree_region_free(made->air);
    cotree_homology_free(made->homology);
    cotree_cuts_free(made->cuts), cotree_cuts_free(made->air_cuts), cotree_cuts_free(made->inner_cuts);
    cotree_source_free(made->source);
    cotree_geometry_free(made->geometry);
    cotree_matrix_free(made->curl_curl), cotree_matrix_free(made->sigma), cotree_matrix_free(made->reduced);
    cotree_matrix_free(made->air_matrix), cotree_matrix_free(made->inner_matrix);
    cotree_gauge_free(made->gauge);
    cotree_reduction_free(made->reduction);
    cotree_conductors_free(made->conductors);
    cotree_ports_free(made->ports);
    cotree_currents_free(made->currents);
    cotree_flux_free(made->flux);
    cotree_circuit_free(made->circuit);
}

static inline void digest(workspace *space, const void *words, int64_t n_words)
{
    for (int64_t k = 0; k < n_words; k++) {
        uint64_t word;
        memcpy(&word, (const char *)words + 8 * k, 8);
        space->digest = ((space->digest ^ space->digest >> 29) + word) * 0x9e3779b97f4a7c15u;
    }
}

/* Takes in a matrix's shape, and frees it. */
static inline cotree_status digest_shape(workspace *space, cotree_matrix *matrix)
{
    int64_t shape[3] = {0};
    const cotree_status status = cotree_matrix_shape(matrix, shape, shape + 1, shape + 2);
    digest(space, shape, 3);
    cotree_matrix_free(matrix);
    return status;
}

/* The calls that take their handles as const. */
static inline cotree_status solve(const model *own, const handles *made, workspace *space)
{
    const grid *mesh = &own->mesh;
    const int64_t n_edges = mesh->n_edges, n_faces = mesh->n_faces, n_coordinates = 3 * mesh->n_nodes;
    double *current = space->arrays[0], *field = space->arrays[1], *other = space->arrays[2];
    cotree_matrix *matrix;
    int64_t n_loops;
    space->digest = 0;

    TRY(cotree_currents_stranded_coil(made->currents, made->air_matrix, 0, 3, mesh->xyz, n_coordinates, current, n_faces));
    TRY(cotree_source_solve(made->source, 1, current, n_faces, field, n_edges));
    digest(space, field, n_edges);
    TRY(cotree_currents_repair(made->currents, 1, current, n_faces, other, n_faces, NULL, 0));
    digest(space, other, n_faces);
    TRY(cotree_gauge_to_coulomb(made->gauge, 1, field, n_edges, other, n_edges));
    digest(space, other, n_edges);
    TRY(cotree_reduction_apply(made->reduction, COTREE_REDUCTION_OPERATOR, 0, 1, field, n_edges, other, n_edges));
    digest(space, other, n_edges);
    TRY(cotree_geometry_point_field(made->geometry, COTREE_SPACE_EDGE, field, n_edges, mesh->xyz, n_coordinates, other,
                                    n_coordinates));
    digest(space, other, n_coordinates);
    TRY(cotree_flux_statistic(made->flux, COTREE_FLUX_LOOPS, &n_loops));
    TRY(cotree_flux_face_fluxes(made->flux, field, n_loops, other, n_faces));
    digest(space, other, n_faces);

    TRY(cotree_cuts_matrix(made->cuts, &matrix));
    TRY(digest_shape(space, matrix));
    TRY(cotree_gauge_matrix(made->gauge, COTREE_GAUGE_L, &matrix));
    TRY(digest_shape(space, matrix));
    TRY(cotree_flux_matrix(made->flux, COTREE_FLUX_STIFFNESS, &matrix));
    TRY(digest_shape(space, matrix));
    TRY(cotree_circuit_border(made->circuit, 50, &matrix));
    return digest_shape(space, matrix);
}

static inline cotree_status run_jobs(const model *own, settings wanted, workspace *space)
{
    handles made;
    cotree_status status = analyse(own, wanted, &made);
    if (status == COTREE_OK) status = solve(own, &made, space);
    handles_free(&made);
    return status;
}

/* What the jobs give when nothing disturbs them. */
static inline uint64_t plain_digest(const model *own, workspace *space)
{
    OK(run_jobs(own, (settings){1, NULL, NULL}, space));
    CHECK(residual(own->mesh.c, space->arrays[1], space->arrays[0]) < 1e-10 && largest(space->arrays[1], own->mesh.n_edges) > 1);
    return space->digest;
}

#endif
