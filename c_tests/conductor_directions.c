/* A point and a direction give a port the same sign on any mesh. */
#include "support/ports.h"
#include "support/shape.h"

#define XYZ(x, y, z) ((const double[]){x, y, z})

static cotree_status aim(cotree_conductors *conductors, const grid *mesh, const double *at, const double *along)
{
    return cotree_conductors_add_direction(conductors, 0, at, 3, along, 3, mesh->xyz, 3 * mesh->n_nodes);
}

static wire reversed(point corners[4])
{
    const point second = corners[1];
    corners[1] = corners[3], corners[3] = second;
    return (wire){corners, 4};
}

static void a_ring(int kind, uint64_t seed, int sign)
{
    point corners[4];
    wire line = square_wire(corners, (point){1, 1, 1}, 3);
    canvas_new(6, 6, 3), draw_wire(1, line);
    grid mesh = drawn(kind, seed);
    cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
    OK(aim(conductors, &mesh, XYZ(2.6, 1.5, 1.4), XYZ(sign * 5, 1, -1)));
    cotree_ports *ports = ports_from(conductors, NULL);
    if (sign < 0) line = reversed(corners);
    check_ports_are_wires(&mesh, ports, &line, 1, 1), check_power(&mesh, ports, 1);
    cotree_ports_free(ports), grid_free(mesh);
}

/* The ports come in the order of the directions, each round the hole beside its point. */
static void a_plate_with_two_holes(int kind, uint64_t seed, int first)
{
    point left[4], right[4];
    wire lines[2];
    lines[first] = square_wire(left, (point){1, 1, 1}, 3);
    square_wire(right, (point){4, 1, 1}, 3), lines[!first] = reversed(right);
    canvas_new(9, 6, 3), draw_wire(1, lines[0]), draw_wire(1, lines[1]);
    grid mesh = drawn(kind, seed);
    cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_PASSIVE);
    for (int k = 0; k < 2; k++) OK(aim(conductors, &mesh, XYZ(k == first ? 1.5 : 7.5, 3, 1.5), XYZ(0, -1, 0)));
    cotree_ports *ports = ports_from(conductors, NULL);
    check_ports_are_wires(&mesh, ports, lines, 2, 1), check_power(&mesh, ports, 1);
    cotree_ports_free(ports), grid_free(mesh);
}

static void an_open_coil(int kind, uint64_t seed, int sign)
{
    point corners[4];
    wire line = square_wire(corners, (point){-2, -2, 1}, 4);
    canvas_new(4, 4, 3), draw_wire(1, line);
    grid mesh = drawn(kind, seed);
    cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
    OK(aim(conductors, &mesh, XYZ(2.5, 0.1, 1.5), XYZ(0, sign, 0)));
    cotree_ports *ports = ports_from(conductors, NULL);
    if (sign < 0) line = reversed(corners);
    check_ports_are_wires(&mesh, ports, &line, 1, 1);
    cotree_ports_free(ports), grid_free(mesh);
}

static void two_slots_in_a_plane(int kind, uint64_t seed, int sign)
{
    canvas_new(7, 4, 1), draw_box(1, (point){1, 1, 0}, (point){2, 2, 0}), draw_box(1, (point){4, 1, 0}, (point){5, 2, 0});
    grid mesh = sheet_new(7, 4, kind, canvas_label, seed);
    cotree_region *slots = sheet_region(&mesh, 1);
    cotree_conductors *conductors;
    OK(cotree_conductors_new(mesh.complex, &conductors));
    OK(cotree_conductors_add(conductors, slots, COTREE_CONDUCTOR_DRIVEN));
    OK(aim(conductors, &mesh, XYZ(1.7, 1.4, 0), XYZ(0, 0, sign)));
    OK(aim(conductors, &mesh, XYZ(4.7, 1.4, 0), XYZ(0, 0, -sign)));
    cotree_ports *ports = ports_from(conductors, NULL);
    basis air = air_basis(&mesh, ports);
    double along_z[2] = {0, 0}, at[3], area[3];
    CHECK(air.cuts.rows == 2);
    for (int cut = 0; cut < 2; cut++) {
        double *field = csr_row(air.cuts, cut), *curl = csr_times(mesh.c, field);
        for (int32_t face = 0; face < mesh.n_faces; face++)
            face_shape(&mesh, face, at, area), along_z[at[0] > 3.5] += area[2] > 0 ? curl[face] : -curl[face];
        free(field), free(curl);
    }
    CHECK(along_z[0] == sign && along_z[1] == -sign);
    basis_free(air), cotree_ports_free(ports), cotree_region_free(slots), grid_free(mesh);
}

static void refusals(int kind, uint64_t seed)
{
    point corners[4];
    canvas_new(9, 9, 3), draw_wire(1, square_wire(corners, (point){1, 1, 1}, 6));
    grid mesh = drawn(kind, seed);
    const double *at = XYZ(4.5, 1.5, 1.5), *along = XYZ(1, 0, 0);
    cotree_ports *ports = NULL;
    for (int is_twice = 0; is_twice < 2; is_twice++) {
        cotree_conductors *conductors = labelled(&mesh, 1, COTREE_CONDUCTOR_DRIVEN);
        FAILS(aim(conductors, &mesh, at, XYZ(0, 0, 0)), COTREE_ERROR_INVALID_ARGUMENT);
        FAILS(aim(conductors, &mesh, XYZ(NAN, 0, 0), along), COTREE_ERROR_NOT_FINITE);
        FAILS(aim(conductors, &mesh, XYZ(4.5, 4.5, 1.5), along), COTREE_ERROR_CONDUCTOR);
        FAILS(cotree_conductors_add_direction(conductors, 1, at, 3, along, 3, mesh.xyz, 3 * mesh.n_nodes), COTREE_ERROR_INDEX_RANGE);
        FAILS(cotree_conductors_add_direction(conductors, 0, at, 2, along, 3, mesh.xyz, 3 * mesh.n_nodes), COTREE_ERROR_SIZE);
        if (is_twice) OK(aim(conductors, &mesh, at, along));
        OK(aim(conductors, &mesh, at, is_twice ? along : XYZ(0, 0, 1)));
        FAILS(cotree_ports_new(conductors, NULL, &ports), COTREE_ERROR_CONDUCTOR);
        CHECK(!ports && strstr(last_message(), is_twice ? "no port left" : "across the current"));
        cotree_conductors_free(conductors);
    }
    grid_free(mesh);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 8; seed++)
        for (int kind = 4; kind <= 5; kind++) {
            const int sign = seed % 2 ? -1 : 1;
            a_ring(kind, seed, sign), an_open_coil(kind, seed, sign), two_slots_in_a_plane(kind - 2, seed, sign);
            a_plate_with_two_holes(kind, seed, sign < 0);
            refusals(kind, seed);
        }
    free(canvas.labels);
    return 0;
}
