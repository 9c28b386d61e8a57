/* Windings with ducts and slivers, wires and sheets, against Ampere's law and even shares. */
#include "support/ports.h"
#include "support/shape.h"
#include "support/solid.h"

#define XYZ(x, y, z) ((const double[]){x, y, z})

/* The current along x through the plane at `x`, between two values of y. */
static double through(const grid *mesh, const double *current, double x, double low, double high)
{
    double sum = 0, at[3], area[3];
    for (int32_t face = 0; face < mesh->n_faces; face++) {
        face_shape(mesh, face, at, area);
        if (fabs(at[0] - x) < 1e-9 && at[1] > low && at[1] < high) sum += area[0] > 0 ? current[face] : -current[face];
    }
    return sum;
}

static cotree_status wind(const grid *mesh, const cotree_currents *currents, const double *at, const double *along, double *current)
{
    return cotree_currents_winding(currents, 7, mesh->xyz, 3 * mesh->n_nodes, at, at ? 3 : 0, along, along ? 3 : 0, current, mesh->n_faces);
}

/* A new array with 7 ampere-turns. */
static double *winding(const grid *mesh, const cotree_region *conductor, const cotree_region *terminals,
                       const cotree_options *options, const double *at, const double *along)
{
    cotree_currents *currents;
    double *current = NEW(double, mesh->n_faces);
    OK(cotree_currents_new(mesh->complex, conductor, terminals, NULL, 0, options, &currents));
    OK(wind(mesh, currents, at, along, current));
    CHECK(residual(mesh->d, current, NULL) < 1e-10);
    cotree_currents_free(currents);
    return current;
}

/* Of the source field, round the rectangle from (y, z) = (0, 0) to (y, 5) in a plane: by the right hand about +x. */
static double circulation(const grid *mesh, const cotree_options *options, const double *current, int x, int y)
{
    const point corners[] = {{x, 0, 0}, {x, y, 0}, {x, y, 5}, {x, 0, 5}};
    cotree_source *source;
    double *field = NEW(double, mesh->n_edges), *chain = wire_chain(mesh, WIRE(corners)), sum = 0;
    OK(cotree_source_new(mesh->complex, options, &source));
    OK(cotree_source_solve(source, 1, current, mesh->n_faces, field, mesh->n_edges));
    for (int32_t edge = 0; edge < mesh->n_edges; edge++) sum += chain[edge] * field[edge];
    cotree_source_free(source), free(field), free(chain);
    return sum;
}

static double worst_share;

/* The square corners, where no density is even, tilt the shares by some hundredths. */
static void check_shares(const grid *mesh, const double *current, double total)
{
    static const double sides[4] = {1, 3, 9, 11};
    for (int k = 0; k < 4; k++) {
        const double share = through(mesh, current, 6, sides[k], sides[k] + 1) / (k < 2 ? total : -total);
        worst_share = fmax(worst_share, share);
        CHECK(fabs(share - 0.5) < 0.06);
    }
    CHECK(fabs(through(mesh, current, 6, 0, 6) - total) < 1e-9);
}

static void ducts_share_the_current(int kind, uint64_t seed)
{
    canvas_new(13, 13, 4), draw_box(1, (point){1, 1, 1}, (point){11, 11, 2}), draw_box(0, (point){4, 4, 1}, (point){8, 8, 2});
    draw_box(0, (point){4, 2, 1}, (point){8, 2, 2}), draw_box(0, (point){4, 10, 1}, (point){8, 10, 2});
    grid mesh = drawn(kind, seed);
    cotree_region *coil = grid_region(&mesh, 1);
    cotree_cuts *cuts = cuts_from(&mesh, options_within(grid_region(&mesh, 0)));
    cotree_matrix *rows;
    cotree_currents *currents;
    double *current = winding(&mesh, coil, NULL, NULL, XYZ(6.5, 1.5, 1.5), XYZ(-1, 0, 0));
    check_shares(&mesh, current, -7);
    OK(cotree_cuts_matrix(cuts, &rows));
    OK(cotree_currents_new(mesh.complex, coil, NULL, NULL, 0, NULL, &currents));
    for (int cut = 0; cut < 3; cut++) {
        OK(cotree_currents_stranded_coil(currents, rows, cut, 1, mesh.xyz, 3 * mesh.n_nodes, current, mesh.n_faces));
        CHECK(residual(mesh.d, current, NULL) < 1e-11);
        check_shares(&mesh, current, copysign(1, through(&mesh, current, 6, 0, 6)));
    }
    free(current), cotree_currents_free(currents), cotree_matrix_free(rows), cotree_cuts_free(cuts), cotree_region_free(coil), grid_free(mesh);
}

/* Two bars apart, of sections 1 and 2. */
static void parallel_bars_share_by_section(int kind, uint64_t seed, int is_periodic)
{
    canvas_new(4, 6, 5), draw_box(1, (point){0, 1, 2}, (point){3, 1, 2}), draw_box(1, (point){0, 3, 2}, (point){3, 4, 2});
    grid mesh = drawn(kind, seed);
    cotree_region *bars = grid_region(&mesh, 1), *ends = is_periodic ? NULL : joined(grid_plane(&mesh, 0, 0), grid_plane(&mesh, 0, 4));
    cotree_options *options;
    OK(cotree_options_new(&options));
    if (is_periodic) add_translation(&mesh, options, 0, 4, 1);
    double *current = winding(&mesh, bars, ends, options, XYZ(2, 1.5, 2.5), XYZ(1, 0, 0));
    CHECK(fabs(circulation(&mesh, options, current, 2, 6) - 7) < 1e-9 && fabs(through(&mesh, current, 2, 0, 2) - 7 / 3.0) < 0.05);
    free(current), cotree_options_free(options), cotree_region_free(bars), cotree_region_free(ends), grid_free(mesh);
}

/* The largest density over the mean, once a node is moved until the cells before it have only this height. */
static double excess_in_slivers(uint64_t seed, double height)
{
    canvas_new(11, 11, 5), draw_box(1, (point){1, 1, 1}, (point){9, 9, 3}), draw_box(0, (point){4, 4, 1}, (point){6, 6, 3});
    grid mesh = canvas_mesh(4, seed);
    int32_t *nodes = nodes_by_place(&mesh);
    mesh.xyz[3 * node_at(nodes, (point){2, 2, 2}) + seed % 3] += 1 - height;
    /* This one falls into the plane of the opposite face with no edge getting short. */
    double *moved = mesh.xyz + 3 * node_at(nodes, (point){8, 7, 2});
    moved[0] += (1 - height) / 2, moved[1] -= (1 - height) / 2;
    cotree_region *coil = grid_region(&mesh, 1);
    double *current = winding(&mesh, coil, NULL, NULL, NULL, NULL), *densities = NEW(double, 3 * mesh.n_cells), *volumes = NEW(double, mesh.n_cells);
    cotree_geometry *geometry = solid_geometry(&mesh);
    OK(cotree_geometry_cell_field(geometry, COTREE_SPACE_FACE, current, mesh.n_faces, densities, 3 * mesh.n_cells));
    OK(cotree_geometry_volumes(geometry, volumes, mesh.n_cells));
    double most = 0, sum = 0, volume = 0, least = 1;
    for (int32_t cell = 0; cell < mesh.n_cells; cell++) {
        const double size = sqrt(vector_dot(vector_at(densities, cell), vector_at(densities, cell)));
        most = fmax(most, size), sum += size * volumes[cell], volume += mesh.labels[cell] * volumes[cell], least = fmin(least, volumes[cell]);
    }
    CHECK(least < height && fabs(fabs(through(&mesh, current, 5, 0, 5)) - 7) < 1e-9);
    cotree_geometry_free(geometry), free(current), free(densities), free(volumes), free(nodes), cotree_region_free(coil), grid_free(mesh);
    return most * volume / sum;
}

/* The line's edges; with a height, the faces that it sweeps upwards from z = 2. */
static cotree_region *thin_region(const grid *mesh, wire line, int height)
{
    double *chain = wire_chain(mesh, line), at[3], area[3];
    int32_t *members = NEW(int32_t, mesh->n_faces + mesh->n_edges), count = 0;
    for (int32_t edge = 0; edge < mesh->n_edges; edge++) {
        if (chain[edge] == 0) continue;
        if (!height) members[count++] = edge;
        const vector middle = solid_midpoint(mesh, edge);
        for (int32_t face = 0; height && face < mesh->n_faces; face++) {
            face_shape(mesh, face, at, area);
            if (hypot(at[0] - middle.x[0], at[1] - middle.x[1]) < 0.2 && at[2] > 2 && at[2] < 2 + height) members[count++] = face;
        }
    }
    cotree_region *region;
    OK(cotree_region_new(mesh->complex, height ? COTREE_FACE : COTREE_EDGE, members, count, &region));
    free(chain), free(members);
    return region;
}

enum { CLOSED, OPEN, PERIODIC };

static void a_wire_or_a_sheet(int kind, uint64_t seed, int height, int way)
{
    point corners[4];
    const wire line = way == CLOSED ? square_wire(corners, (point){2, 2, 2}, 4) : square_wire(corners, (point){-1, 2, 2}, 10);
    const int sign = seed % 2 ? -1 : 1;
    canvas_new(8, 8, 5);
    grid mesh = drawn(kind, seed);
    cotree_region *thin = thin_region(&mesh, line, height), *ends = way == OPEN ? joined(grid_plane(&mesh, 0, 0), grid_plane(&mesh, 0, 8)) : NULL;
    cotree_options *options;
    OK(cotree_options_new(&options));
    if (way == PERIODIC) add_translation(&mesh, options, 0, 8, 1);
    double *current = winding(&mesh, thin, ends, options, XYZ(3.5, 2, 2.1), XYZ(sign, 0, 0)), at[3], area[3];
    CHECK(fabs(circulation(&mesh, options, current, 4, 4) - 7 * sign) < 1e-7);
    CHECK(fabs(circulation(&mesh, options, current, 4, 8) - (way == CLOSED ? 0 : 7 * sign)) < 1e-7);
    for (int32_t face = 0; face < mesh.n_faces; face++) {
        face_shape(&mesh, face, at, area);
        CHECK(current[face] == 0 || (at[2] > 1 && at[2] < 3 + height && at[1] > 1));
    }
    free(current), cotree_options_free(options), cotree_region_free(thin), cotree_region_free(ends), grid_free(mesh);
}

/* Three rings on one axis, as wires, sheets or solids, aid each other. */
static void separate_turns_run_the_same_way(int kind, uint64_t seed, int form)
{
    point corners[4];
    canvas_new(14, 14, 5);
    for (int low = 1; low < 6; low += 2) draw_wire(1, square_wire(corners, (point){low, low, 2}, 13 - 2 * low));
    grid mesh = drawn(kind, seed);
    cotree_region *turns = form == 2 ? grid_region(&mesh, 1) : thin_region(&mesh, square_wire(corners, (point){1, 1, 2}, 12), form);
    for (int low = 3; form < 2 && low < 6; low += 2) turns = joined(turns, thin_region(&mesh, square_wire(corners, (point){low, low, 2}, 14 - 2 * low), form));
    double *current = winding(&mesh, turns, NULL, NULL, XYZ(6.5, 1.1, 2.1), XYZ(1, 0, 0));
    CHECK(fabs(circulation(&mesh, NULL, current, 7, 7) - 7) < 1e-7 && fabs(through(&mesh, current, 7, 0, 2) - 7 / 3.0) < 0.15);
    free(current), cotree_region_free(turns), grid_free(mesh);
}

static void refusals(int kind, uint64_t seed, int height)
{
    point corners[4];
    canvas_new(6, 6, 5);
    grid mesh = drawn(kind, seed);
    cotree_region *open = thin_region(&mesh, square_wire(corners, (point){-1, 2, 2}, 10), height), *end = grid_plane(&mesh, 0, 0);
    cotree_region *inner = joined(grid_plane(&mesh, 0, 0), grid_plane(&mesh, 0, 3)), *ring = thin_region(&mesh, square_wire(corners, (point){1, 1, 2}, 4), height);
    cotree_currents *currents = NULL;
    double *current = NEW(double, mesh.n_faces);
    FAILS(cotree_currents_new(mesh.complex, open, end, NULL, 0, NULL, &currents), COTREE_ERROR_CONDUCTOR);
    CHECK(!currents && strstr(last_message(), "ends in the air"));
    OK(cotree_currents_new(mesh.complex, open, inner, NULL, 0, NULL, &currents));
    FAILS(wind(&mesh, currents, NULL, NULL, current), COTREE_ERROR_CONDUCTOR);
    CHECK(strstr(last_message(), "must lie on the boundary"));
    cotree_currents_free(currents);
    OK(cotree_currents_new(mesh.complex, ring, NULL, NULL, 0, NULL, &currents));
    FAILS(wind(&mesh, currents, XYZ(3, 3, 5), XYZ(1, 0, 0), current), COTREE_ERROR_CONDUCTOR);
    FAILS(wind(&mesh, currents, XYZ(3.4, 1, 2), XYZ(0, 1, 0), current), COTREE_ERROR_CONDUCTOR);
    CHECK(wind(&mesh, currents, XYZ(3.4, 1, 2), NULL, current) != COTREE_OK);
    FAILS(cotree_currents_repair(currents, 1, current, mesh.n_faces, current, mesh.n_faces, NULL, 0), COTREE_ERROR_CONDUCTOR);
    CHECK(largest(current, mesh.n_faces) == 0);
    cotree_currents_free(currents), free(current), cotree_region_free(open), cotree_region_free(end), cotree_region_free(inner);
    cotree_region_free(ring), grid_free(mesh);
}

static void slots_in_a_plane(int kind, uint64_t seed)
{
    canvas_new(6, 4, 1), draw_box(1, (point){1, 1, 0}, (point){2, 2, 0}), draw_box(1, (point){4, 1, 0}, (point){4, 1, 0});
    grid mesh = sheet_new(6, 4, kind, canvas_label, seed);
    cotree_region *slots = sheet_region(&mesh, 1);
    double *current = winding(&mesh, slots, NULL, NULL, XYZ(1.5, 1.4, 0), XYZ(0, 0, -1)), at[3], area[3];
    for (int32_t face = 0; face < mesh.n_faces; face++)
        face_shape(&mesh, face, at, area), CHECK(fabs(current[face] + mesh.labels[face] * area[2] * 7 / 5) < 1e-9);
    free(current), cotree_region_free(slots), grid_free(mesh);
}

int main(void)
{
    for (uint64_t seed = 1; seed < 4; seed++)
        for (int kind = 4; kind <= 5; kind++) {
            for (int k = 0; k < 6; k++) a_wire_or_a_sheet(kind, seed, k / 3 * 2, k % 3);
            refusals(kind, seed, 0), refusals(kind, seed, 2), slots_in_a_plane(kind - 2, seed);
            parallel_bars_share_by_section(kind, seed, 0), parallel_bars_share_by_section(kind, seed, 1);
            for (int form = 0; form < 3 && kind == 5; form++) separate_turns_run_the_same_way(kind, seed, form);
            if (kind == 5 || seed == 2) ducts_share_the_current(kind, seed);
        }
    printf("the largest share on one side of a duct is %.3f\n", worst_share);
    for (uint64_t seed = 0; seed < 3; seed++) {
        const double height = pow(0.01, (double)seed + 1), excess = excess_in_slivers(seed, height);
        printf("slivers of height %g: the largest density is %.2f times the mean\n", height, excess);
        CHECK(excess < 3);
    }
    free(canvas.labels);
    return 0;
}
