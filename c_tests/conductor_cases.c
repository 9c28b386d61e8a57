/* Geometries on which users of other tools have reported wrong, mixed or slow cuts. */
#include "support/ports.h"

/* One label for two rings. In series, one cut of the air carries the current of both, and one voltage is left. */
static void two_separate_turns_in_series(int kind, uint64_t seed)
{
    static const point through_both[] = {{3, 3, 0}, {3, 3, 5}, {7, 3, 5}, {7, 3, 0}};
    point corners[2][4];
    const wire turns[] = {square_wire(corners[0], (point){1, 1, 1}, 4), square_wire(corners[1], (point){1, 1, 3}, 4)};
    canvas_new(7, 7, 5);
    for (int k = 0; k < 2; k++) draw_wire(1, turns[k]);
    grid mesh = drawn(kind, seed);
    cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
    for (int k = 0; k < 2; k++) add_loop(conductors, 0, &mesh, turns[k]);
    cotree_ports *ports = ports_from(conductors, NULL);
    check_ports_are_wires(&mesh, ports, turns, 2, 1);
    check_power(&mesh, ports, 1);

    cotree_cuts *cuts;
    OK(cotree_ports_air_cuts(ports, &cuts));
    OK(transform(cuts, 2, (double[]){1, 1, 0, 1}));
    basis series = read_basis(&mesh, cuts, 0, 0);
    CHECK(sum_along(&mesh, series.cuts, 0, WIRE(through_both)) == 2);
    for (int k = 0; k < 2; k++) {
        const point around_one[] = {{3, 3, 2 * k}, {3, 3, 2 * k + 3}, {7, 3, 2 * k + 3}, {7, 3, 2 * k}};
        CHECK(sum_along(&mesh, series.cuts, 0, WIRE(around_one)) == 1);
    }
    basis_free(series), cotree_cuts_free(cuts), cotree_ports_free(ports), grid_free(mesh);
}

/* Nested rings, where the smallest cuts span the gaps and so carry differences of currents; then a chain of rings. */
static void three_conductors_have_their_own_currents(int kind, uint64_t seed)
{
    static const point link[] = {{3, 3, 1}, {9, 3, 1}, {9, 3, 5}, {3, 3, 5}};
    point corners[5][4];
    wire nested[3], chain[] = {square_wire(corners[3], (point){1, 1, 3}, 4), WIRE(link), square_wire(corners[4], (point){7, 1, 3}, 4)};
    for (int k = 0; k < 3; k++) nested[k] = square_wire(corners[k], (point){1 + 2 * k, 1 + 2 * k, 1}, 10 - 4 * k);
    for (int is_chain = 0; is_chain < 2; is_chain++) {
        const wire *wires = is_chain ? chain : nested;
        canvas_new(13, is_chain ? 7 : 13, is_chain ? 7 : 3);
        for (int k = 0; k < 3; k++) draw_wire(k + 1, wires[k]);
        grid mesh = drawn(kind, seed);
        for (int is_signed = 0; is_signed < 2; is_signed++) {
            cotree_conductors *conductors = labelled(&mesh, 3, COTREE_CONDUCTOR_DRIVEN);
            for (int k = 0; is_signed && k < 3; k++) add_loop(conductors, k, &mesh, wires[k]);
            cotree_ports *ports = ports_from(conductors, NULL);
            check_ports_are_wires(&mesh, ports, wires, 3, is_signed);
            check_power(&mesh, ports, 3);
            cotree_ports_free(ports);
        }
        grid_free(mesh);
    }
}

/* A trefoil knot: every half-plane from its axis meets it twice. */
static void closed_coil_without_a_planar_section(int kind, uint64_t seed)
{
    point knot[20];
    for (int k = 0, column = 0; k < 5; k++, column = (column + 2) % 5) {
        int x = 1 + 2 * column, y = 1 + 2 * ((column + 2) % 5);
        memcpy(knot + 4 * k, (point[]){{x, x, 1}, {x, x, 3}, {x, y, 3}, {x, y, 1}}, 4 * sizeof *knot);
    }
    canvas_new(11, 11, 5);
    draw_wire(1, WIRE(knot));
    grid mesh = drawn(kind, seed);
    cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
    if (seed % 3) add_loop(conductors, 0, &mesh, WIRE(knot));
    cotree_ports *ports = ports_from(conductors, NULL);
    check_ports_are_wires(&mesh, ports, &WIRE(knot), 1, seed % 3);
    check_power(&mesh, ports, 1);

    /* The inner cut is one section of the wire. */
    cotree_cuts *cuts;
    int64_t norm;
    OK(cotree_ports_inner_cuts(ports, &cuts));
    OK(cotree_cuts_measure(cuts, 0, COTREE_CUT_NORM, &norm));
    CHECK(norm <= (kind == 5 ? 4 : 9));
    cotree_cuts_free(cuts), cotree_ports_free(ports), grid_free(mesh);
}

/* The cube of a cell. */
static point cube_of(const grid *mesh, int64_t cell)
{
    int cube = (int)(cell / (mesh->kinds[0] == 4 ? 6 : 1));
    return (point){cube % canvas.nx, cube / canvas.nx % canvas.ny, cube / canvas.nx / canvas.ny};
}

/* A bent rod rises from z = 0 and stops one cube short of x = 6. */
static void open_coil_that_ends_in_the_air(int kind, uint64_t seed)
{
    canvas_new(6, 3, 4);
    draw_box(1, (point){1, 1, 0}, (point){1, 1, 2});
    draw_box(1, (point){1, 1, 2}, (point){4, 1, 2});
    grid mesh = drawn(kind, seed);
    cotree_ports *ports = NULL;
    for (int has_terminals = 0; has_terminals < 2; has_terminals++) {
        cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
        if (has_terminals) add_terminal(conductors, 0, &mesh, 2, 0), add_terminal(conductors, 0, &mesh, 0, 5);
        FAILS(cotree_ports_new(conductors, NULL, &ports), COTREE_ERROR_CONDUCTOR);
        int64_t cell;
        CHECK(cotree_last_error_entity(&cell) == COTREE_CELL && blames(COTREE_CELL, cell) && !ports);
        CHECK(strstr(last_message(), "conductor 0 ends in the air"));
        point tip = cube_of(&mesh, cell);
        CHECK(tip.x == 4 && tip.y == 1 && tip.z == 2);
        cotree_conductors_free(conductors);
    }
    ports = ports_from(labelled(&mesh, 1, COTREE_CONDUCTOR_PASSIVE), NULL);
    CHECK(has_counts(ports, 0, 0, 0));
    cotree_ports_free(ports), grid_free(mesh);
}

/* A square helix from z = 0 to the top, anticlockwise, which rises by one cube at three corners of each turn. */
static wire helix(int low, int high, int turns)
{
    point *corners = NEW(point, 7 * turns + 5), *next = corners;
    *next++ = (point){low, low, -2};
    for (int z = 1; z < 1 + 3 * turns; z += 3, next += 7) {
        const point turn[] = {{low, low, z},       {high, low, z},     {high, low, z + 1}, {high, high, z + 1},
                              {high, high, z + 2}, {low, high, z + 2}, {low, high, z + 3}};
        memcpy(next, turn, sizeof turn);
    }
    const int last = 1 + 3 * turns;
    memcpy(next, (point[]){{low, low, last}, {low, low, last + 4}, {-3, low, last + 4}, {-3, low, -2}}, 4 * sizeof *next);
    return (wire){corners, 7 * turns + 5};
}

static void insulated_windings(int kind, uint64_t seed, int turns)
{
    const int height = 3 * turns + 3;
    const wire windings[] = {helix(3, 6, turns), helix(1, 8, turns)};
    canvas_new(10, 10, height);
    for (int k = 0; k < 2; k++) draw_wire(k + 1, windings[k]);
    grid mesh = drawn(kind, seed);
    cotree_conductors *conductors = labelled(&mesh, 2, COTREE_CONDUCTOR_DRIVEN);
    for (int k = 0; k < 2; k++) add_terminal(conductors, k, &mesh, 2, 0), add_terminal(conductors, k, &mesh, 2, height);
    cotree_ports *ports = ports_from(conductors, NULL);
    check_ports_are_wires(&mesh, ports, windings, 2, 1);
    check_power(&mesh, ports, 2);

    /* Up through the bore, or between the windings, and down outside: the ampere-turns. */
    basis air = air_basis(&mesh, ports);
    for (int x = 5; x <= 8; x += 3) {
        const point path[] = {{x, 5, 0}, {x, 5, height}, {10, 5, height}, {10, 5, 0}};
        CHECK(sum_along(&mesh, air.cuts, 0, WIRE(path)) == (x == 5 ? turns : 0));
        CHECK(sum_along(&mesh, air.cuts, 1, WIRE(path)) == turns);
    }
    for (int k = 0; k < 2; k++) free((point *)windings[k].corners);
    basis_free(air), cotree_ports_free(ports), grid_free(mesh);
}

enum { HOLES_EACH_WAY = 10, N_HOLES = HOLES_EACH_WAY * HOLES_EACH_WAY };

/* One cube thick, so that it has no node of its own. */
static void plate_with_100_holes(int kind, uint64_t seed)
{
    point corners[N_HOLES][4];
    wire rims[N_HOLES];
    canvas_new(2 * HOLES_EACH_WAY + 3, 2 * HOLES_EACH_WAY + 3, 3);
    for (int k = 0; k < N_HOLES; k++) {
        rims[k] = square_wire(corners[k], (point){1 + k % HOLES_EACH_WAY * 2, 1 + k / HOLES_EACH_WAY * 2, 1}, 2);
        draw_wire(1, rims[k]);
    }
    grid mesh = drawn(kind, seed);

    /* From the label alone: a basis with a cut around the plate's rim would be far from the least. */
    const int least = N_HOLES * (kind == 5 ? 4 : 9);
    cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_PASSIVE);
    cotree_ports *ports;
    OK(cotree_ports_new(conductors, NULL, &ports));
    basis inner = inner_basis(&mesh, ports), air = air_basis(&mesh, ports);
    wire by_port[N_HOLES] = {{0}};
    CHECK(has_counts(ports, N_HOLES, N_HOLES, 0) && air.cuts.entries <= 1.05 * least);
    check_power(&mesh, ports, 1);
    for (int hole = 0; hole < N_HOLES; hole++) {
        double *chain = wire_chain(&mesh, rims[hole]), *turns = csr_times(inner.cuts, chain);
        for (int port = 0; port < N_HOLES; port++)
            if (turns[port] != 0) by_port[port] = rims[hole];
        free(chain), free(turns);
    }
    if (air.cuts.entries == least) check_ports_are_wires(&mesh, ports, by_port, N_HOLES, 0);
    basis_free(inner), basis_free(air), cotree_ports_free(ports);

    for (int hole = 0; hole < N_HOLES; hole++) add_loop(conductors, 0, &mesh, rims[hole]);
    ports = ports_from(conductors, NULL);
    check_ports_are_wires(&mesh, ports, rims, N_HOLES, 1);
    check_power(&mesh, ports, 1);
    cotree_ports_free(ports), grid_free(mesh);
}

/* Faces inside a volume, with no thickness. Cut k is the tangential vector potential of a unit flux through hole k. */
static void thin_sheet_with_holes(int kind, uint64_t seed)
{
    point corners[3][4];
    wire rims[3];
    canvas_new(9, 5, 3);
    for (int k = 0; k < 3; k++) draw_wire(1, rims[k] = square_wire(corners[k], (point){1 + 2 * k, 1, 1}, 2));
    grid mesh = drawn(kind, seed);
    cotree_region *sheet = patch(&mesh, 1, 2, 1);
    cotree_conductors *conductors;
    OK(cotree_conductors_new(mesh.complex, &conductors));
    FAILS(cotree_conductors_add(conductors, sheet, COTREE_CONDUCTOR_PASSIVE), COTREE_ERROR_CONDUCTOR);
    CHECK(strstr(last_message(), "cotree_cuts_rebase"));

    cotree_list *list;
    int64_t n_faces;
    OK(cotree_region_entities(sheet, COTREE_FACE, &list));
    int32_t *faces = take_list(list, &n_faces);
    cotree_cuts *cuts = cuts_from(&mesh, options_within(sheet));
    OK(rebase(cuts, &mesh, rims, 3));
    basis own = read_basis(&mesh, cuts, 1, 0);
    CHECK(own.cuts.rows == 3);
    for (int cut = 0; cut < 3; cut++) {
        double *field = csr_row(own.cuts, cut), *flux = csr_times(mesh.c, field);
        for (int64_t k = 0; k < n_faces; k++) CHECK(flux[faces[k]] == 0);
        for (int hole = 0; hole < 3; hole++) {
            point edge_of_hole[4];
            CHECK(sum_along(&mesh, own.cuts, cut, square_wire(edge_of_hole, (point){2 + 2 * hole, 2, 1}, 1)) == (hole == cut));
        }
        free(field), free(flux);
    }
    free(faces), basis_free(own), cotree_cuts_free(cuts), cotree_conductors_free(conductors), grid_free(mesh);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 8; seed++) {
        int kind = 4 + seed % 2;
        two_separate_turns_in_series(kind, seed);
        three_conductors_have_their_own_currents(kind, seed);
        closed_coil_without_a_planar_section(kind, seed);
        open_coil_that_ends_in_the_air(kind, seed);
        thin_sheet_with_holes(kind, seed);
    }
    plate_with_100_holes(4, 2);
    for (uint64_t seed = 4; seed < 6; seed++) plate_with_100_holes(5, seed);
    insulated_windings(4, 2, 20);
    insulated_windings(5, 1, 100);
    return 0;
}
