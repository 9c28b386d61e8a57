/* Conductors that meet symmetry planes, periodic boundaries and each other, in domains with holes, and in 2-D. */
#include "support/ports.h"
#include "support/shape.h"

static cotree_options *default_options(void)
{
    cotree_options *options;
    OK(cotree_options_new(&options));
    return options;
}

/* Frees the region. */
static cotree_options *prescribing(cotree_region *region)
{
    cotree_options *options = default_options();
    OK(cotree_options_set_prescribed(options, region));
    cotree_region_free(region);
    return options;
}

/* A quarter of the upper half of a ring: the current crosses x = 0 and y = 0, and runs along z = 0, where n x H = 0. */
static void an_eighth_of_a_coil(int kind, uint64_t seed)
{
    static const point arc[] = {{2, -2, 0}, {2, 2, 0}, {-2, 2, 0}, {-2, -2, 0}};
    static const point up_the_axis_and_down_outside[] = {{0, 0, 0}, {0, 0, 2}, {4, 0, 2}, {4, 0, 0}};
    canvas_new(4, 4, 2);
    draw_wire(1, WIRE(arc));
    grid mesh = drawn(kind, seed);
    cotree_options *options = prescribing(grid_plane(&mesh, 2, 0));
    for (int is_signed = 0; is_signed < 2; is_signed++) {
        cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
        if (is_signed) add_terminal(conductors, 0, &mesh, 1, 0), add_terminal(conductors, 0, &mesh, 0, 0);
        cotree_ports *ports = ports_from(conductors, options);
        CHECK(has_counts(ports, 1, 1, 0));
        check_power(&mesh, ports, 1);
        basis air = air_basis(&mesh, ports), inner = inner_basis(&mesh, ports);
        double sign = sum_along(&mesh, inner.cuts, 0, WIRE(arc));
        CHECK(sign == 1 || (sign == -1 && !is_signed));
        CHECK(sum_along(&mesh, air.cuts, 0, WIRE(up_the_axis_and_down_outside)) == sign);
        for (int64_t k = 0; k < air.cuts.entries; k++)
            CHECK(end_of(&mesh, air.cuts.idx[k], 1)[2] + end_of(&mesh, air.cuts.idx[k], -1)[2] > 0);
        basis_free(air), basis_free(inner), cotree_ports_free(ports);
    }
    cotree_options_free(options), grid_free(mesh);
}

/* Rods along z in a tube with n x H = 0: their currents must sum to zero. */
static void a_shield_binds_the_currents(int kind, uint64_t seed, int n_rods)
{
    canvas_new(7, 3, 2);
    for (int k = 0; k < n_rods; k++) draw_box(k + 1, (point){1 + 2 * k, 1, 0}, (point){1 + 2 * k, 1, 1});
    grid mesh = drawn(kind, seed);
    cotree_options *options = prescribing(joined(joined(grid_plane(&mesh, 0, 0), grid_plane(&mesh, 0, 7)),
                                                 joined(grid_plane(&mesh, 1, 0), grid_plane(&mesh, 1, 3))));
    cotree_conductors *conductors = labelled(&mesh, n_rods, COTREE_CONDUCTOR_DRIVEN);
    for (int k = 0; k < n_rods; k++) add_terminal(conductors, k, &mesh, 2, 0), add_terminal(conductors, k, &mesh, 2, 2);
    cotree_ports *ports = NULL;
    FAILS(cotree_ports_new(conductors, options, &ports), n_rods == 1 ? COTREE_ERROR_CONDUCTOR : COTREE_OK);
    if (ports) {
        CHECK(has_counts(ports, n_rods, n_rods - 1, 0));
        check_power(&mesh, ports, n_rods);
        csr currents = port_currents(ports);
        for (int cut = 0; cut < n_rods - 1; cut++) CHECK(entry_of(currents, cut, cut) == 1 && entry_of(currents, cut, n_rods - 1) == -1);
        csr_free(currents);
    } else {
        CHECK(strstr(last_message(), "no way back"));
    }
    cotree_ports_free(ports), cotree_conductors_free(conductors), cotree_options_free(options), grid_free(mesh);
}

/* Two rods under one label, and each terminal on both: the second port is the current that circulates between them. */
static void parallel_rods(int kind, uint64_t seed)
{
    static const point around_both[] = {{0, 0, 1}, {5, 0, 1}, {5, 3, 1}, {0, 3, 1}};
    canvas_new(5, 3, 2);
    for (int x = 1; x < 4; x += 2) draw_box(1, (point){x, 1, 0}, (point){x, 1, 1});
    grid mesh = drawn(kind, seed);
    cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
    add_terminal(conductors, 0, &mesh, 2, 0), add_terminal(conductors, 0, &mesh, 2, 2);
    cotree_ports *ports = ports_from(conductors, NULL);
    CHECK(has_counts(ports, 2, 2, 0));
    check_power(&mesh, ports, 1);
    basis air = air_basis(&mesh, ports);
    CHECK(sum_along(&mesh, air.cuts, 0, WIRE(around_both)) == 1 && sum_along(&mesh, air.cuts, 1, WIRE(around_both)) == 0);
    basis_free(air), cotree_ports_free(ports), grid_free(mesh);
}

/* The period itself gives the air a second cut. Through an antiperiodic boundary, the current would have to reverse. */
static void a_rod_closes_through_a_period(int kind, uint64_t seed)
{
    static const point rod[] = {{1, 1, -2}, {1, 1, 5}, {-2, 1, 5}, {-2, 1, -2}};
    canvas_new(3, 3, 3);
    draw_wire(1, WIRE(rod));
    grid mesh = drawn(kind, seed);
    cotree_options *periodic = default_options(), *antiperiodic = default_options();
    add_translation(&mesh, periodic, 2, 3, 1), add_translation(&mesh, antiperiodic, 2, 3, -1);
    cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
    cotree_ports *ports;
    FAILS(cotree_ports_new(conductors, antiperiodic, &ports), COTREE_ERROR_CONDUCTOR);
    CHECK(strstr(last_message(), "antiperiodic"));
    add_loop(conductors, 0, &mesh, WIRE(rod));
    ports = ports_from(conductors, periodic);
    CHECK(has_counts(ports, 1, 1, 1));
    check_power(&mesh, ports, 1);
    point corners[4];
    basis air = air_basis(&mesh, ports);
    for (int cut = 0; cut < 2; cut++) CHECK(sum_along(&mesh, air.cuts, cut, square_wire(corners, (point){0, 0, 3}, 3)) == !cut);
    basis_free(air), cotree_ports_free(ports), cotree_options_free(periodic), cotree_options_free(antiperiodic), grid_free(mesh);
}

/*  --+     +--    A coil that the boundary of a pole pitch cuts in two.
 *    |     |
 *  --+     +--
 */
static void a_coil_across_the_boundary(int kind, uint64_t seed, int32_t sign)
{
    point corners[2][4];
    const wire left = square_wire(corners[0], (point){-1, 1, 1}, 2), right = square_wire(corners[1], (point){4, 1, 1}, 2);
    canvas_new(6, 5, 3);
    draw_wire(1, left), draw_wire(1, right);
    grid mesh = drawn(kind, seed);
    cotree_options *options = default_options();
    add_translation(&mesh, options, 0, 6, sign);
    cotree_ports *ports = ports_from(labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN), options);
    CHECK(has_counts(ports, 1, 1, sign > 0));
    check_power(&mesh, ports, 1);
    basis air = air_basis(&mesh, ports);
    double currents[2];
    for (int k = 0; k < 2; k++) {
        const point around_lower_side[] = {{6 * k, 0, 0}, {6 * k, 2, 0}, {6 * k, 2, 3}, {6 * k, 0, 3}};
        currents[k] = sum_along(&mesh, air.cuts, 0, WIRE(around_lower_side));
    }
    CHECK(fabs(currents[0]) == 1 && currents[1] == sign * currents[0]);
    basis_free(air), cotree_ports_free(ports), cotree_options_free(options), grid_free(mesh);
}

/* First with an unmeshed shaft through the ring, then with no air at all, where the ring's surface stands for it. */
static void the_domain_has_a_hole_of_its_own(int kind, uint64_t seed, int has_air)
{
    point corners[4];
    const wire ring = square_wire(corners, (point){1, 1, 1}, 4);
    canvas_new(7, 7, 3);
    draw_box(-1, has_air ? (point){3, 3, 0} : (point){0, 0, 0}, has_air ? (point){3, 3, 2} : (point){6, 6, 2});
    draw_wire(1, ring);
    grid mesh = drawn(kind, seed);
    cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
    add_loop(conductors, 0, &mesh, ring);
    cotree_ports *ports = ports_from(conductors, NULL);
    CHECK(has_counts(ports, 1, 1, 1));
    check_power(&mesh, ports, 1);
    static const point around_the_wire[] = {{3, 1, 1}, {3, 2, 1}, {3, 2, 2}, {3, 1, 2}};
    basis air = air_basis(&mesh, ports);
    for (int cut = 0; cut < 2; cut++) CHECK(sum_along(&mesh, air.cuts, cut, WIRE(around_the_wire)) == !cut);
    basis_free(air), cotree_ports_free(ports), grid_free(mesh);
}

/* Random cubes touch each other and themselves at faces, edges and nodes. Returns the number of matched ports. */
static int64_t random_conductors(int kind, uint64_t seed)
{
    uint64_t state = seed;
    const int n_conductors = 1 + (int)(random_next(&state) % 3), share = 30 + (int)(random_next(&state) % 55);
    canvas_new(5, 5, 4);
    for (int cube = 0; cube < 100; cube++)
        if ((int)(random_next(&state) % 100) < share) canvas.labels[cube] = 1 + (int)(random_next(&state) % 5) % n_conductors;
    for (int label = 0; label <= n_conductors; label++) *canvas_at(label + 1, 2, 2) = label;
    grid mesh = drawn(kind, seed);
    cotree_options *options = random_next(&state) % 2 ? prescribing(grid_plane(&mesh, 2, 0)) : default_options();
    for (int axis = 0; axis < 2; axis++)
        if (random_next(&state) % 3 == 0) add_translation(&mesh, options, axis, 5, random_next(&state) % 2 ? 1 : -1);
    OK(cotree_options_set_route(options, random_next(&state) % 2 ? COTREE_ROUTE_SKELETON : COTREE_ROUTE_EXACT));
    cotree_ports *ports = ports_from(labelled(&mesh, n_conductors, COTREE_CONDUCTOR_PASSIVE), options);
    check_power(&mesh, ports, n_conductors);
    int64_t matched = figure(ports, COTREE_PORTS_MATCHED);
    cotree_ports_free(ports), cotree_options_free(options), grid_free(mesh);
    return matched;
}

/*  . . . . . . .
 *  . 1 2 . 3 3 3    Conductors 1 and 2 touch; 3 reaches the boundary and has a second piece.
 *  . . . . . . .
 *  . . . . 3 . .
 *  . . . . . . .
 */
static void conductors_in_a_plane(int kind, uint64_t seed)
{
    canvas_new(7, 5, 1);
    *canvas_at(1, 3, 0) = 1, *canvas_at(2, 3, 0) = 2, *canvas_at(4, 1, 0) = 3;
    draw_box(3, (point){4, 3, 0}, (point){6, 3, 0});
    grid mesh = sheet_new(7, 5, kind, canvas_label, seed);
    cotree_conductors *conductors;
    OK(cotree_conductors_new(mesh.complex, &conductors));
    for (int label = 1; label <= 3; label++) {
        cotree_region *region = sheet_region(&mesh, label);
        OK(cotree_conductors_add(conductors, region, COTREE_CONDUCTOR_DRIVEN));
        FAILS(cotree_conductors_add_terminal(conductors, 0, region), COTREE_ERROR_UNSUPPORTED);
        cotree_region_free(region);
    }
    double centre[3], area[3];
    face_shape(&mesh, 0, centre, area);
    OK(cotree_conductors_orient(conductors, 0, area[2] > 0 ? 1 : -1));
    cotree_ports *ports = ports_from(conductors, NULL);
    cotree_cuts *cuts;
    FAILS(cotree_ports_inner_cuts(ports, &cuts), COTREE_ERROR_UNSUPPORTED);
    CHECK(has_counts(ports, 4, 4, 0));
    mesh.n_cells = 0;
    basis air = air_basis(&mesh, ports);
    for (int cut = 0; cut < 4; cut++) {
        double *field = csr_row(air.cuts, cut), *curl = csr_times(mesh.c, field), along_z[4] = {0};
        for (int32_t face = 0; face < mesh.n_faces; face++) {
            face_shape(&mesh, face, centre, area);
            CHECK(mesh.labels[face] || curl[face] == 0);
            along_z[mesh.labels[face]] += area[2] > 0 ? curl[face] : -curl[face];
        }
        for (int label = 1; label <= 3; label++) CHECK(along_z[label] == (label == least_of(cut + 1, 3)));
        free(field), free(curl);
    }
    basis_free(air), cotree_ports_free(ports), grid_free(mesh);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 8; seed++) {
        int kind = 4 + seed % 2;
        an_eighth_of_a_coil(kind, seed);
        for (int n_rods = 1; n_rods <= 3; n_rods++) a_shield_binds_the_currents(kind, seed, n_rods);
        parallel_rods(kind, seed);
        a_rod_closes_through_a_period(kind, seed);
        a_coil_across_the_boundary(kind, seed, seed < 4 ? 1 : -1);
        the_domain_has_a_hole_of_its_own(kind, seed, seed < 4);
        conductors_in_a_plane(kind - 2, seed);
    }
    int64_t matched = 0;
    for (uint64_t seed = 0; seed < 200; seed++) matched += random_conductors(4 + seed % 2, seed);
    CHECK(matched > 100);
    return 0;
}
