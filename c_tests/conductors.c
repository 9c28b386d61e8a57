/* One cut for each conductor: closed coils, open ones, several terminals, and their signs on any mesh. */
#include "support/ports.h"

static const point RING[] = {{1, 1, 1}, {5, 1, 1}, {5, 5, 1}, {1, 5, 1}};
static const point RING_BACKWARDS[] = {{1, 5, 1}, {5, 5, 1}, {5, 1, 1}, {1, 1, 1}};
/* Up through the ring, and back outside the box. */
static const point ROD[] = {{3, 3, -2}, {3, 3, 6}, {-4, 3, 6}, {-4, 3, -2}};
static const point ROD_BACKWARDS[] = {{3, 3, 6}, {3, 3, -2}, {-4, 3, -2}, {-4, 3, 6}};

static grid ring_around_rod(int kind, uint64_t seed)
{
    canvas_new(7, 7, 3);
    draw_wire(1, WIRE(RING));
    draw_wire(2, WIRE(ROD));
    return drawn(kind, seed);
}

static void labels_alone_suffice(int kind, uint64_t seed)
{
    grid mesh = ring_around_rod(kind, seed);
    cotree_ports *ports = ports_from(labelled(&mesh, 2, COTREE_CONDUCTOR_DRIVEN), NULL);
    check_ports_are_wires(&mesh, ports, (wire[]){WIRE(RING), WIRE(ROD)}, 2, 0);
    cotree_list *list;
    OK(cotree_ports_owners(ports, &list));
    int32_t *owners = take_list(list, NULL);
    CHECK(owners[0] == 0 && owners[1] == 1 && figure(ports, COTREE_PORTS_REVERSED_CELLS) == 0);
    free(owners);
    cotree_ports_free(ports);
    grid_free(mesh);
}

static void loops_and_terminals_fix_the_signs(int kind, uint64_t seed, int is_backwards)
{
    grid mesh = ring_around_rod(kind, seed);
    wire wires[] = {is_backwards ? WIRE(RING_BACKWARDS) : WIRE(RING), is_backwards ? WIRE(ROD_BACKWARDS) : WIRE(ROD)};
    cotree_conductors *conductors = labelled(&mesh, 2, COTREE_CONDUCTOR_DRIVEN);
    add_loop(conductors, 0, &mesh, wires[0]);
    add_terminal(conductors, 1, &mesh, 2, is_backwards ? 3 : 0);
    add_terminal(conductors, 1, &mesh, 2, is_backwards ? 0 : 3);
    cotree_ports *ports = ports_from(conductors, NULL);
    check_ports_are_wires(&mesh, ports, wires, 2, 1);

    /* Ampere's law on a square that runs anticlockwise around the rod, above the ring. */
    static const point square[] = {{0, 0, 3}, {7, 0, 3}, {7, 7, 3}, {0, 7, 3}};
    basis air = air_basis(&mesh, ports);
    CHECK(sum_along(&mesh, air.cuts, 0, WIRE(square)) == 0);
    CHECK(sum_along(&mesh, air.cuts, 1, WIRE(square)) == (is_backwards ? -1 : 1));

    /* The handles are ordinary ones, and outlive the ports. */
    cotree_cuts *rod;
    OK(cotree_ports_conductor_cuts(ports, 1, &rod));
    cotree_ports_free(ports);
    OK(cotree_cuts_minimize(rod));
    basis own = read_basis(&mesh, rod, 2, 2);
    int64_t norm;
    OK(cotree_cuts_measure(rod, 0, COTREE_CUT_NORM, &norm));
    CHECK(own.cuts.rows == 1 && sum_along(&mesh, own.cuts, 0, wires[1]) == 1 && norm == (kind == 5 ? 4 : 9));
    cotree_cuts_free(rod);
    basis_free(own);
    basis_free(air);
    grid_free(mesh);
}

/* Mirrors two cells in three, so that the majority has the wrong hand. */
static void cells_of_both_orientations_need_a_reference(uint64_t seed)
{
    grid mesh = ring_around_rod(4, seed);
    for (int32_t cell = 0; cell < mesh.n_cells; cell++) {
        int32_t *corners = mesh.corners + 4 * cell, first = corners[0];
        if (cell % 3) corners[0] = corners[1], corners[1] = first;
    }
    cotree_complex_free(mesh.complex);
    csr_free(mesh.g), csr_free(mesh.c), csr_free(mesh.d);
    OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, &mesh.complex));
    read_incidences(&mesh);

    cotree_conductors *conductors = labelled(&mesh, 2, COTREE_CONDUCTOR_DRIVEN);
    cotree_ports *ports;
    OK(cotree_ports_new(conductors, NULL, &ports));
    CHECK(figure(ports, COTREE_PORTS_REVERSED_CELLS) == mesh.n_cells / 3);
    cotree_ports_free(ports);
    add_loop(conductors, 0, &mesh, WIRE(RING));
    add_terminal(conductors, 1, &mesh, 2, 0);
    add_terminal(conductors, 1, &mesh, 2, 3);
    FAILS(cotree_ports_new(conductors, NULL, &ports), COTREE_ERROR_CONDUCTOR);
    CHECK(strstr(last_message(), "cotree_conductors_orient"));
    OK(cotree_conductors_orient(conductors, (int64_t)seed, seed % 3 ? -1 : 1));
    OK(cotree_ports_new(conductors, NULL, &ports));
    CHECK(figure(ports, COTREE_PORTS_REVERSED_CELLS) == 2 * mesh.n_cells / 3);
    check_ports_are_wires(&mesh, ports, (wire[]){WIRE(RING), WIRE(ROD)}, 2, 1);
    cotree_ports_free(ports);
    OK(cotree_conductors_orient(conductors, 30, -1));
    FAILS(cotree_ports_new(conductors, NULL, &ports), COTREE_ERROR_CONDUCTOR);
    CHECK(blames(COTREE_CELL, 30));
    cotree_conductors_free(conductors);
    grid_free(mesh);
}

/*        +---+
 *  in ---+   +--- out, and a tap from the lower branch to y = 0.
 *        +-+-+
 */
static void terminals_and_a_hole(int kind, uint64_t seed)
{
    static const point hole[] = {{2, 2, 1}, {6, 2, 1}, {6, 6, 1}, {2, 6, 1}};
    static const point upper[] = {{-2, 4, 1}, {2, 4, 1}, {2, 6, 1}, {6, 6, 1}, {6, 4, 1}, {11, 4, 1}, {11, 4, 7}, {-2, 4, 7}};
    static const point tap[] = {{-2, 4, 1}, {2, 4, 1}, {2, 2, 1}, {4, 2, 1}, {4, -2, 1}, {-2, -2, 1}};
    const wire wires[] = {WIRE(hole), WIRE(upper), WIRE(tap)};
    canvas_new(9, 8, 3);
    for (int k = 0; k < 3; k++) draw_wire(1, wires[k]);
    grid mesh = drawn(kind, seed);
    for (int n_loops = 0; n_loops < 2; n_loops++) {
        cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
        add_terminal(conductors, 0, &mesh, 0, 0);
        add_terminal(conductors, 0, &mesh, 0, 9);
        add_terminal(conductors, 0, &mesh, 1, 0);
        if (n_loops) add_loop(conductors, 0, &mesh, wires[0]);
        cotree_ports *ports = ports_from(conductors, NULL);
        basis inner = inner_basis(&mesh, ports), air = air_basis(&mesh, ports);
        CHECK(inner.cuts.rows == 3 && air.cuts.rows == 3 && is_closed(&mesh, inner.cycles, n_loops ? 0 : 2));
        CHECK(!n_loops || sum_along(&mesh, inner.cuts, 0, wires[0]) == 1);
        /* A terminal's voltage and current are the same by whichever branch the current goes. */
        for (int terminal = 0; terminal < 2; terminal++)
            for (int line = 0; line < 3; line++) {
                CHECK(sum_along(&mesh, inner.cuts, n_loops + terminal, wires[line]) == (line == terminal + 1));
                CHECK(linking(&mesh, air.cycles, n_loops + terminal, wires[line]) == (line == terminal + 1));
            }
        basis_free(inner);
        basis_free(air);
        cotree_ports_free(ports);
    }

    cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
    cotree_ports *ports;
    add_loop(conductors, 0, &mesh, wires[0]);
    add_loop(conductors, 0, &mesh, wires[1]);
    FAILS(cotree_ports_new(conductors, NULL, &ports), COTREE_ERROR_TOO_FEW);
    add_loop(conductors, 0, &mesh, wires[2]);
    ports = ports_from(conductors, NULL);
    check_ports_are_wires(&mesh, ports, wires, 3, 1);
    cotree_ports_free(ports);

    /* With two terminals named, the tap is insulated. */
    conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
    add_terminal(conductors, 0, &mesh, 0, 0);
    add_terminal(conductors, 0, &mesh, 0, 9);
    add_loop(conductors, 0, &mesh, wires[0]);
    add_loop(conductors, 0, &mesh, wires[1]);
    ports = ports_from(conductors, NULL);
    check_ports_are_wires(&mesh, ports, wires, 2, 1);
    cotree_ports_free(ports);
    grid_free(mesh);
}

/* Two rings, one lying on the other. */
static void conductors_that_touch_are_insulated(int kind, uint64_t seed)
{
    static const point above[] = {{1, 5, 2}, {5, 5, 2}, {5, 1, 2}, {1, 1, 2}};
    const wire wires[] = {WIRE(RING), WIRE(above)};
    canvas_new(7, 7, 4);
    for (int k = 0; k < 2; k++) draw_wire(k + 1, wires[k]);
    grid mesh = drawn(kind, seed);
    cotree_conductors *conductors = labelled(&mesh, 2, COTREE_CONDUCTOR_DRIVEN);
    for (int k = 0; k < 2; k++) add_loop(conductors, k, &mesh, wires[k]);
    cotree_ports *ports = ports_from(conductors, NULL);
    basis air = air_basis(&mesh, ports);
    cotree_cuts *cuts;
    FAILS(cotree_ports_inner_cuts(ports, &cuts), COTREE_ERROR_CONDUCTOR);
    CHECK(air.cuts.rows == 2);
    for (int k = 0; k < 2; k++) {
        OK(cotree_ports_conductor_cuts(ports, k, &cuts));
        basis own = read_basis(&mesh, cuts, k + 1, k + 1);
        CHECK(own.cuts.rows == 1 && sum_along(&mesh, own.cuts, 0, wires[k]) == 1);
        CHECK(linking(&mesh, air.cycles, k, wires[k]) == 1 && linking(&mesh, air.cycles, k, wires[1 - k]) == 0);
        basis_free(own);
        cotree_cuts_free(cuts);
    }
    basis_free(air);
    cotree_ports_free(ports);
    grid_free(mesh);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 8; seed++) {
        int kind = 4 + seed % 2;
        labels_alone_suffice(kind, seed);
        loops_and_terminals_fix_the_signs(kind, seed, seed / 4);
        cells_of_both_orientations_need_a_reference(seed);
        terminals_and_a_hole(kind, seed);
        conductors_that_touch_are_insulated(kind, seed);
    }
    return 0;
}
