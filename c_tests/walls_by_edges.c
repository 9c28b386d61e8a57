/* A wall or a terminal means the same whether its faces or only its edges are given. */
#include "support/grid.h"

/* A ring that lies on the wall z = 0. */
static int is_in_ring(int x, int y, int z) { return z == 0 && x > 0 && x < 4 && y > 0 && y < 4 && (x != 2 || y != 2); }

static int is_in_bar(int x, int y, int z) { return (void)z, x == 2 && y == 2; }

static cotree_region *by_edges(const grid *mesh, const cotree_region *faces)
{
    cotree_list *list;
    cotree_region *region;
    int64_t count;
    OK(cotree_region_entities(faces, COTREE_EDGE, &list));
    int32_t *edges = take_list(list, &count);
    OK(cotree_region_new(mesh->complex, COTREE_EDGE, edges, count, &region));
    free(edges);
    return region;
}

/* The figures that each job gives with this S, which it frees. */
static void figures_with(const grid *mesh, cotree_region *wall, int64_t figures[8])
{
    cotree_options *options;
    cotree_homology *homology;
    cotree_geometry *geometry;
    cotree_flux *flux;
    cotree_source *source;
    cotree_conductors *conductors;
    cotree_ports *ports;
    cotree_region *ring = grid_region(mesh, 1);
    OK(cotree_options_new(&options));
    OK(cotree_options_set_prescribed(options, wall));
    OK(cotree_homology_new(mesh->complex, options, &homology));
    for (int dimension = 0; dimension < 4; dimension++) OK(cotree_homology_betti(homology, dimension, figures + dimension));
    OK(cotree_geometry_new(mesh->complex, mesh->xyz, 3 * mesh->n_nodes, NULL, &geometry));
    OK(cotree_flux_new(geometry, COTREE_FLUX_GAUGED, options, &flux));
    OK(cotree_flux_statistic(flux, COTREE_FLUX_HALF_LOOPS, figures + 4));
    OK(cotree_flux_statistic(flux, COTREE_FLUX_GLOBAL_LOOPS, figures + 5));
    OK(cotree_conductors_new(mesh->complex, &conductors));
    OK(cotree_conductors_add(conductors, ring, COTREE_CONDUCTOR_DRIVEN));
    OK(cotree_ports_new(conductors, options, &ports));
    OK(cotree_ports_statistic(ports, COTREE_PORTS_COUNT, figures + 6));

    /* The curl of this field crosses the wall. */
    double *field = NEW(double, mesh->n_edges);
    for (int32_t edge = 0; edge < mesh->n_edges; edge++) field[edge] = sin(edge * edge);
    double *current = csr_times(mesh->c, field);
    OK(cotree_source_new(mesh->complex, options, &source));
    figures[7] = cotree_source_solve(source, 1, current, mesh->n_faces, field, mesh->n_edges);

    free(field), free(current);
    cotree_source_free(source), cotree_ports_free(ports), cotree_conductors_free(conductors), cotree_flux_free(flux);
    cotree_geometry_free(geometry), cotree_homology_free(homology), cotree_options_free(options);
    cotree_region_free(ring), cotree_region_free(wall);
}

static void walls(void)
{
    const grid mesh = grid_new(5, 5, 3, 4, is_in_ring, 2);
    cotree_region *whole, *walls[2] = {grid_plane(&mesh, 2, 0), NULL};
    OK(cotree_region_whole(mesh.complex, &whole));
    OK(cotree_region_boundary(whole, walls + 1));
    for (int which = 0; which < 2; which++) {
        int64_t of_edges[8], of_faces[8];
        figures_with(&mesh, by_edges(&mesh, walls[which]), of_edges);
        figures_with(&mesh, walls[which], of_faces);
        CHECK(!memcmp(of_edges, of_faces, sizeof of_faces) && of_faces[6] == 1 && of_faces[7] == COTREE_ERROR_PRESCRIBED_CURRENT);
    }
    cotree_region_free(whole);
    grid_free(mesh);
}

static void terminals(void)
{
    const grid mesh = grid_new(5, 5, 2, 5, is_in_bar, 2);
    cotree_region *bar = grid_region(&mesh, 1), *ends[2], *both;
    cotree_conductors *conductors;
    OK(cotree_conductors_new(mesh.complex, &conductors));
    OK(cotree_conductors_add(conductors, bar, COTREE_CONDUCTOR_DRIVEN));
    for (int end = 0; end < 2; end++) {
        cotree_region *plane = grid_plane(&mesh, 2, 2 * end), *faces;
        OK(cotree_region_intersection(plane, bar, &faces));
        OK(cotree_conductors_add_terminal(conductors, 0, ends[end] = by_edges(&mesh, faces)));
        cotree_region_free(plane), cotree_region_free(faces);
    }
    cotree_ports *ports;
    cotree_cuts *cuts;
    cotree_matrix *rows;
    cotree_currents *currents;
    double *current = NEW(double, mesh.n_faces);
    OK(cotree_ports_new(conductors, NULL, &ports));
    OK(cotree_ports_air_cuts(ports, &cuts));
    OK(cotree_cuts_matrix(cuts, &rows));
    OK(cotree_region_union(ends[0], ends[1], &both));
    OK(cotree_currents_new(mesh.complex, bar, both, NULL, 0, NULL, &currents));
    OK(cotree_currents_coil(currents, rows, 0, 7, current, mesh.n_faces));
    CHECK(fabs(largest(current, mesh.n_faces) - 7) < 1e-12);

    free(current);
    cotree_currents_free(currents), cotree_matrix_free(rows), cotree_cuts_free(cuts), cotree_ports_free(ports);
    cotree_conductors_free(conductors), cotree_region_free(bar), cotree_region_free(both);
    cotree_region_free(ends[0]), cotree_region_free(ends[1]);
    grid_free(mesh);
}

int main(void)
{
    walls();
    terminals();
    return 0;
}
