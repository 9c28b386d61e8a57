/* Every collective job on a box with a ring and a bar in it, of which each rank holds a slab. */
#ifndef SLABS_H
#define SLABS_H

#include "curl_curl.h"
#include "results.h"

#define TRY(call) do { const cotree_status tried = (call); if (tried) return tried; } while (0)

enum { SLAB_SIDE = 7 };

typedef struct {
    grid mesh;
    int64_t *global_nodes;
    double *current, *field, *load;
    cotree_matrix *stiffness;
} slab;

typedef struct {
    cotree_region *regions[2];
    cotree_homology *homology;
    cotree_conductors *conductors;
    cotree_ports *ports;
    cotree_source *source;
    cotree_gauge *gauge;
    cotree_reduction *reduction;
} slab_handles;

static int slab_rank, slab_count;

/* 1 in the bar along x, 2 in the ring around it. */
static inline int slab_label(int x, int y, int z)
{
    const int distance = abs(y - 3) > abs(z - 3) ? abs(y - 3) : abs(z - 3);
    if (y * slab_count / SLAB_SIDE != slab_rank) return -1;
    return distance == 0 ? 1 : distance == 2 && x == 3 ? 2 : 0;
}

/* The field is a polynomial's integral along each edge, so that all ranks agree on its curl. */
static inline slab slab_new(int rank, int count)
{
    slab own;
    slab_rank = rank, slab_count = count;
    const grid mesh = own.mesh = grid_new(SLAB_SIDE, SLAB_SIDE, SLAB_SIDE, 4, slab_label, 1 + (uint64_t)rank);
    own.global_nodes = NEW(int64_t, mesh.n_nodes);
    for (int32_t node = 0; node < mesh.n_nodes; node++)
        own.global_nodes[node] = (int64_t)(mesh.xyz[3 * node] + 10 * mesh.xyz[3 * node + 1] + 100 * mesh.xyz[3 * node + 2]);
    own.field = NEW(double, mesh.n_edges);
    for (int32_t edge = 0; edge < mesh.n_edges; edge++) {
        const double *first = mesh.xyz + 3 * mesh.g.idx[2 * edge], *second = mesh.xyz + 3 * mesh.g.idx[2 * edge + 1];
        own.field[edge] = mesh.g.val[2 * edge] * (first[1] - second[1]) * (first[2] + second[2]);
    }
    own.current = csr_times(mesh.c, own.field);
    own.load = csr_transpose_times(mesh.c, own.current);
    const csr transposed = csr_transposed(mesh.c), stiffness = csr_product(transposed, mesh.c);
    own.stiffness = matrix_of_csr(stiffness);
    csr_free(transposed), csr_free(stiffness);
    return own;
}

static inline void slab_free(slab own)
{
    grid_free(own.mesh);
    free(own.global_nodes), free(own.current), free(own.field), free(own.load);
    cotree_matrix_free(own.stiffness);
}

/* Periodic along x. Only rank 0 gives the pairs. */
static inline cotree_options *slab_options(void)
{
    int32_t near[64], far[64];
    cotree_options *options;
    for (int k = 0; k < 64; k++) far[k] = SLAB_SIDE + (near[k] = 10 * (k % 8) + 100 * (k / 8));
    cotree_list *first = list_of(near, slab_rank ? 0 : 64), *second = list_of(far, slab_rank ? 0 : 64);
    OK(cotree_options_new(&options));
    OK(cotree_options_add_periodic_nodes(options, first, second, 1));
    cotree_list_free(first), cotree_list_free(second);
    return options;
}

static inline cotree_status slab_conductors(const slab *own, const cotree_complex *whole, slab_handles *made)
{
    const double point[] = {3.5, 3.4, 1.6}, direction[] = {0, 1, 0};
    TRY(cotree_conductors_new(whole, &made->conductors));
    for (int label = 1; label <= 2; label++) {
        int32_t cells[6 * 16], n_cells = 0;
        for (int32_t cell = 0; cell < own->mesh.n_cells; cell++)
            if (own->mesh.labels[cell] == label) cells[n_cells++] = cell;
        TRY(cotree_region_new(whole, COTREE_CELL, cells, n_cells, &made->regions[label - 1]));
        TRY(cotree_conductors_add(made->conductors, made->regions[label - 1], COTREE_CONDUCTOR_DRIVEN));
    }
    return cotree_conductors_add_direction(made->conductors, 1, point, 3, direction, 3, own->mesh.xyz, 3 * own->mesh.n_nodes);
}

static inline cotree_status slab_work(slab *own, const cotree_complex *whole, const cotree_options *options, slab_handles *made)
{
    const grid mesh = own->mesh;
    int64_t figure;
    TRY(cotree_homology_new(whole, options, &made->homology));
    CHECK(!cotree_homology_betti(made->homology, 1, &figure) && figure == 1);

    TRY(slab_conductors(own, whole, made));
    TRY(cotree_ports_new(made->conductors, options, &made->ports));
    CHECK(!cotree_ports_statistic(made->ports, COTREE_PORTS_MATCHED, &figure) && figure == 2);

    TRY(cotree_source_new(whole, options, &made->source));
    TRY(cotree_source_solve(made->source, 1, own->current, mesh.n_faces, own->field, mesh.n_edges));
    CHECK(residual(mesh.c, own->field, own->current) < 1e-9);

    /* A periodic grid of n x (n + 1) x (n + 1) nodes has so many edges; the tree and one cut take as many as nodes. */
    const int n = SLAB_SIDE, n_nodes = n * (n + 1) * (n + 1), n_edges = n_nodes + 4 * n * n * (n + 1) + 2 * n * n * n;
    TRY(cotree_gauge_new(whole, options, &made->gauge));
    CHECK(!cotree_gauge_statistic(made->gauge, COTREE_GAUGE_GLOBAL_SIZE, &figure) && figure == n_edges - n_nodes);
    TRY(cotree_gauge_check_rhs(made->gauge, 1, own->load, mesh.n_edges));
    TRY(cotree_reduction_new(made->gauge, COTREE_VARIANT_A, COTREE_EDGE, own->stiffness, &made->reduction));
    return cotree_reduction_restrict(made->reduction, 1, own->load, mesh.n_edges, own->field, mesh.n_edges);
}

static inline cotree_status slab_jobs(slab *own, const cotree_complex *whole, const cotree_options *options)
{
    slab_handles made;
    memset(&made, 0, sizeof made);
    const cotree_status status = slab_work(own, whole, options, &made);
    cotree_region_free(made.regions[0]), cotree_region_free(made.regions[1]);
    cotree_homology_free(made.homology), cotree_conductors_free(made.conductors), cotree_ports_free(made.ports);
    cotree_source_free(made.source), cotree_gauge_free(made.gauge), cotree_reduction_free(made.reduction);
    return status;
}

#endif
