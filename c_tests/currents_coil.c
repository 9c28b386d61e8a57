/* Coils from their cuts, against closed forms and Ampere's law. */
#include "support/shape.h"

enum { AIR, METAL };

static csr air_cuts(const grid *mesh, cotree_options *options, cotree_matrix **matrix)
{
    cotree_region *air = mesh->n_cells ? grid_region(mesh, AIR) : sheet_region(mesh, AIR);
    cotree_cuts *cuts;
    cotree_matrix *cycles;
    OK(cotree_options_set_domain(options, air));
    OK(cotree_cuts_new(mesh->complex, options, &cuts));
    OK(cotree_options_set_domain(options, NULL));
    OK(cotree_cuts_matrix(cuts, matrix));
    OK(cotree_cuts_cycles(cuts, &cycles));
    cotree_cuts_free(cuts), cotree_region_free(air);
    return take_matrix(cycles);
}

/* The coil's current, once its field has been seen to circulate as asked along each of the air's cycles. */
static double *coil(const grid *mesh, cotree_options *options, const cotree_region *terminals, int is_stranded, int64_t cut)
{
    cotree_region *conductor = mesh->n_cells ? grid_region(mesh, METAL) : sheet_region(mesh, METAL);
    cotree_matrix *cuts;
    cotree_currents *currents;
    cotree_source *source;
    csr cycles = air_cuts(mesh, options, &cuts);
    double *current = NEW(double, mesh->n_faces), *field = NEW(double, mesh->n_edges);
    OK(cotree_currents_new(mesh->complex, conductor, terminals, NULL, 0, options, &currents));
    if (is_stranded) OK(cotree_currents_stranded_coil(currents, cuts, cut, 3000, mesh->xyz, 3 * mesh->n_nodes, current, mesh->n_faces));
    else OK(cotree_currents_coil(currents, cuts, cut, 3000, current, mesh->n_faces));
    OK(cotree_source_new(mesh->complex, options, &source));
    OK(cotree_source_solve(source, 1, current, mesh->n_faces, field, mesh->n_edges));
    double *circulations = csr_times(cycles, field);
    for (int64_t k = 0; k < cycles.rows; k++) CHECK(fabs(circulations[k] - (k == cut ? 3000 : 0)) < 1e-9);
    char *is_metal = region_mask(conductor, COTREE_FACE, mesh->n_faces);
    for (int32_t face = 0; face < mesh->n_faces; face++) CHECK(is_metal[face] || current[face] == 0);
    free(is_metal), free(circulations), free(field), csr_free(cycles);
    cotree_source_free(source), cotree_currents_free(currents), cotree_matrix_free(cuts), cotree_region_free(conductor);
    return current;
}

/* The relative 2-norm distance from plus or minus a density, on the faces that carry current. */
static double distance(const grid *mesh, const double *current, void (*density)(const double at[3], double j[3]))
{
    double apart[2] = {0, 0}, size = 0;
    for (int32_t face = 0; face < mesh->n_faces; face++) {
        double at[3], area[3], j[3] = {0, 0, 0};
        face_shape(mesh, face, at, area);
        if (current[face] != 0) density(at, j);
        const double flux = j[0] * area[0] + j[1] * area[1] + j[2] * area[2];
        apart[0] += pow(current[face] - flux, 2), apart[1] += pow(current[face] + flux, 2), size += flux * flux;
    }
    return sqrt(fmin(apart[0], apart[1]) / size);
}

static int bar(int x, int y, int z) { return (void)x, y >= 1 && y <= 3 && z >= 1 && z <= 2; }
static void along_the_bar(const double at[3], double j[3]) { (void)at, j[0] = 3000 / 6.0; }

static void a_straight_bar_is_even(int kind, int is_periodic)
{
    grid mesh = grid_new(6, 5, 4, kind, bar, 4);
    cotree_options *options;
    OK(cotree_options_new(&options));
    cotree_region *ends = is_periodic ? NULL : joined(grid_plane(&mesh, 0, 0), grid_plane(&mesh, 0, 6));
    if (is_periodic) add_translation(&mesh, options, 0, 6, 1);
    /* S along the bar leaves the air one cut. */
    cotree_region *wall = grid_plane(&mesh, 1, 0);
    OK(cotree_options_set_prescribed(options, wall));
    double *current = coil(&mesh, options, ends, kind == 4, 0);
    CHECK(distance(&mesh, current, along_the_bar) < (kind == 4 ? 0.02 : 1e-9));
    free(current), cotree_region_free(ends), cotree_region_free(wall), cotree_options_free(options), grid_free(mesh);
}

static int square_ring(int x, int y, int z)
{
    const double radius = fmax(fabs(x - 8.5), fabs(y - 8.5));
    return z >= 1 && z < 4 && radius > 3 && radius < 8;
}

static void round_and_even(const double at[3], double j[3])
{
    const double radius = hypot(at[0], at[1]);
    j[0] = -3000 / 15.0 * at[1] / radius, j[1] = 3000 / 15.0 * at[0] / radius;
}

/* Radii 3 and 8: conduction would make the density inside 2.7 times that outside. */
static void a_round_coil_is_even_if_stranded(int kind)
{
    grid mesh = grid_new(18, 18, 5, kind, square_ring, 9);
    for (double *at = mesh.xyz; at < mesh.xyz + 3 * mesh.n_nodes; at += 3) {
        const double x = at[0] - 9, y = at[1] - 9, shrink = x || y ? fmax(fabs(x), fabs(y)) / hypot(x, y) : 0;
        at[0] = x * shrink, at[1] = y * shrink;
    }
    cotree_options *options;
    OK(cotree_options_new(&options));
    double *solid = coil(&mesh, options, NULL, 0, 0), *stranded = coil(&mesh, options, NULL, 1, 0);
    printf("round coil of kind %d, distance from an even density: solid %.3f, stranded %.3f\n", kind,
           distance(&mesh, solid, round_and_even), distance(&mesh, stranded, round_and_even));
    CHECK(distance(&mesh, solid, round_and_even) > 0.2 && distance(&mesh, stranded, round_and_even) < 0.03);
    free(solid), free(stranded), cotree_options_free(options), grid_free(mesh);
}

/* A wire that winds twice round its axis before it closes: any plane that cuts it does so more than once. */
static int two_turns(int x, int y, int z)
{
    static const int path[][3] = {{1, 1, 1}, {7, 1, 1}, {7, 7, 1}, {1, 7, 1}, {1, 3, 1}, {1, 3, 3}, {1, 1, 3}, {7, 1, 3},
                                  {7, 7, 3}, {1, 7, 3}, {1, 7, 5}, {1, 3, 5}, {3, 3, 5}, {3, 3, 1}, {3, 1, 1}};
    const int at[3] = {x, y, z};
    int is_on = 0;
    for (int leg = 0; leg < 14; leg++) {
        int is_within = 1;
        for (int k = 0; k < 3; k++) is_within &= (at[k] - path[leg][k]) * (at[k] - path[leg + 1][k]) <= 0;
        is_on |= is_within;
    }
    return is_on;
}

static void a_winding_needs_no_plane(void)
{
    grid mesh = grid_new(9, 9, 7, 5, two_turns, 6);
    cotree_options *options;
    OK(cotree_options_new(&options));
    for (int is_stranded = 0; is_stranded < 2; is_stranded++) {
        double *current = coil(&mesh, options, NULL, is_stranded, 0);
        int carrying = 0;
        for (int32_t face = 0; face < mesh.n_faces; face++) {
            CHECK(fabs(current[face]) < 1e-9 || fabs(fabs(current[face]) - 3000) < 1e-9);
            carrying += fabs(current[face]) > 1;
        }
        /* The length of the path, without its dead end of 2 cells. */
        CHECK(carrying == 56);
        free(current);
    }
    cotree_options_free(options), grid_free(mesh);
}

static int trefoil(int x, int y, int z)
{
    int is_near = 0;
    for (double t = 0; t < 6.2832; t += 0.02) {
        const double dx = 3.2 * (sin(t) + 2 * sin(2 * t)) + 12 - x, dy = 3.2 * (cos(t) - 2 * cos(2 * t)) + 12.3 - y;
        is_near |= hypot(hypot(dx, dy), 3.2 * sin(3 * t) + 6 - z) < 1.4;
    }
    return is_near;
}

static void a_knotted_coil_needs_no_plane(void)
{
    grid mesh = grid_new(25, 24, 13, 5, trefoil, 3);
    cotree_options *options;
    OK(cotree_options_new(&options));
    for (int is_stranded = 0; is_stranded < 2; is_stranded++) {
        double *current = coil(&mesh, options, NULL, is_stranded, 0);
        /* Several cells share every section. */
        CHECK(residual(mesh.d, current, NULL) < 1e-11 && largest(current, mesh.n_faces) < 1500);
        free(current);
    }
    cotree_options_free(options), grid_free(mesh);
}

/*  terminal ###
 *             #
 *          end#   */
static int hook(int x, int y, int z) { return z == 1 && ((y == 4 && x <= 3) || (x == 3 && y >= 1 && y <= 4)); }

static void a_coil_that_ends_in_the_air_is_named(void)
{
    grid mesh = grid_new(5, 6, 3, 5, hook, 7);
    cotree_region *conductor = grid_region(&mesh, METAL), *terminal = grid_plane(&mesh, 0, 0);
    cotree_options *options;
    cotree_matrix *cuts;
    cotree_currents *currents;
    OK(cotree_options_new(&options));
    csr_free(air_cuts(&mesh, options, &cuts));
    double *current = NEW(double, mesh.n_faces);
    OK(cotree_currents_new(mesh.complex, conductor, terminal, NULL, 0, NULL, &currents));
    FAILS(cotree_currents_coil(currents, cuts, 0, 15, current, mesh.n_faces), COTREE_ERROR_CONDUCTOR);
    CHECK(blames(COTREE_CELL, 3 + 5 * (1 + 6 * 1)) && strstr(last_message(), "ends in the air"));
    CHECK(largest(current, mesh.n_faces) == 0);
    free(current), cotree_currents_free(currents), cotree_matrix_free(cuts), cotree_options_free(options);
    cotree_region_free(conductor), cotree_region_free(terminal), grid_free(mesh);
}

static int plate_with_holes(int x, int y, int z) { return z == 1 && x >= 1 && x <= 7 && y >= 1 && y <= 5 && (x % 2 || y % 2); }

/* Solid only: a stranded winding shares its current among all paths, whichever cut is given. */
static void each_cut_of_a_plate_gives_its_own_current(void)
{
    grid mesh = grid_new(9, 7, 3, 4, plate_with_holes, 2);
    cotree_options *options;
    OK(cotree_options_new(&options));
    for (int64_t cut = 0; cut < 6; cut++) free(coil(&mesh, options, NULL, 0, cut));
    cotree_options_free(options), grid_free(mesh);
}

static int slot(int x, int y, int z) { return (void)z, x >= 1 && x <= 3 && y >= 1 && y <= 2; }
static void out_of_the_plane(const double at[3], double j[3]) { (void)at, j[2] = 3000 / (15 * 2.0); }

static void a_slot_is_filled_by_area(void)
{
    grid mesh = sheet_new(5, 4, 2, slot, 8);
    for (int32_t node = 0; node < mesh.n_nodes; node++) mesh.xyz[3 * node] *= mesh.xyz[3 * node];
    cotree_options *options;
    OK(cotree_options_new(&options));
    double *current = coil(&mesh, options, NULL, 1, 0);
    CHECK(distance(&mesh, current, out_of_the_plane) < 1e-9);
    free(current), cotree_options_free(options), grid_free(mesh);
}

static void weights_share_the_current_and_wrong_cuts_are_refused(void)
{
    grid mesh = grid_new(6, 5, 4, 5, bar, 4);
    const int32_t n = mesh.n_faces;
    cotree_region *conductor = grid_region(&mesh, METAL), *ends = joined(grid_plane(&mesh, 0, 0), grid_plane(&mesh, 0, 6));
    cotree_options *options;
    cotree_matrix *cuts, *inner;
    cotree_currents *currents;
    cotree_cuts *inside;
    OK(cotree_options_new(&options));
    csr_free(air_cuts(&mesh, options, &cuts));
    double *weights = NEW(double, n), *current = NEW(double, n), at[3], area[3];
    for (int32_t face = 0; face < n; face++) face_shape(&mesh, face, at, area), weights[face] = at[1];
    OK(cotree_currents_new(mesh.complex, conductor, NULL, weights, n, NULL, &currents));
    FAILS(cotree_currents_coil(currents, cuts, 0, 15, current, n), COTREE_ERROR_CONDUCTOR);
    CHECK(strstr(last_message(), "no terminal"));
    cotree_currents_free(currents);

    OK(cotree_currents_new(mesh.complex, conductor, ends, weights, n, NULL, &currents));
    OK(cotree_options_set_domain(options, conductor));
    OK(cotree_options_set_prescribed(options, ends));
    OK(cotree_cuts_new(mesh.complex, options, &inside));
    OK(cotree_cuts_matrix(inside, &inner));
    FAILS(cotree_currents_coil(currents, inner, 0, 15, current, n), COTREE_ERROR_CONDUCTOR);
    FAILS(cotree_currents_coil(currents, cuts, 1, 15, current, n), COTREE_ERROR_INDEX_RANGE);
    FAILS(cotree_currents_coil(currents, cuts, 0, NAN, current, n), COTREE_ERROR_NOT_FINITE);
    FAILS(cotree_currents_stranded_coil(currents, cuts, 0, 15, mesh.xyz, mesh.n_nodes, current, n), COTREE_ERROR_SIZE);
    CHECK(largest(current, n) == 0);
    OK(cotree_currents_coil(currents, cuts, 0, 15, current, n));
    for (int32_t face = 0; face < n; face++) {
        face_shape(&mesh, face, at, area);
        CHECK(fabs(fabs(current[face]) - fabs(area[0]) * bar(0, (int)at[1], (int)at[2]) * at[1]) < 1e-9);
    }
    free(weights), free(current), cotree_matrix_free(cuts), cotree_matrix_free(inner), cotree_cuts_free(inside);
    cotree_currents_free(currents), cotree_options_free(options), cotree_region_free(conductor), cotree_region_free(ends), grid_free(mesh);
}

int main(void)
{
    for (int kind = 4; kind <= 5; kind++) {
        a_straight_bar_is_even(kind, 0), a_straight_bar_is_even(kind, 1);
        a_round_coil_is_even_if_stranded(kind);
    }
    a_winding_needs_no_plane();
    a_knotted_coil_needs_no_plane();
    a_coil_that_ends_in_the_air_is_named();
    each_cut_of_a_plate_gives_its_own_current();
    a_slot_is_filled_by_area();
    weights_share_the_current_and_wrong_cuts_are_refused();
    return 0;
}
