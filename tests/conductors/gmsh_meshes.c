/* Ports on Gmsh's unstructured meshes, as they come and as scrambled matrices, against the geometry's own curves.
 * The arguments are pairs: the name of a script in tools/meshes, and a .txt mesh from it. */
#include "../../c_tests/support/ports.h"
#include "../../c_tests/support/shape.h"

static const double PI = 3.14159265358979323846;

/* A horizontal circle, run anticlockwise. */
typedef struct {
    double x, y, z, radius;
} circle;

static double linking_with_circle(const grid *mesh, csr cycles, int64_t cycle, circle line)
{
    enum { SIDES = 48 };
    double sum = 0, ends[2][3];
    for (int side = 0; side < SIDES; side++) {
        for (int k = 0; k < 2; k++) {
            double angle = 0.1 + 2 * PI * ((side + k) % SIDES) / SIDES;
            ends[k][0] = line.x + line.radius * cos(angle), ends[k][1] = line.y + line.radius * sin(angle), ends[k][2] = line.z;
        }
        sum += cone_crossings(mesh, cycles, cycle, ends[0], ends[1]);
    }
    return sum;
}

/* The turns that an edge makes around the vertical line through (x, y). */
static double turns_of_edge(const grid *mesh, int32_t edge, double x, double y)
{
    const double *tail = end_of(mesh, edge, -1), *head = end_of(mesh, edge, 1);
    return remainder(atan2(head[1] - y, head[0] - x) - atan2(tail[1] - y, tail[0] - x), 2 * PI) / (2 * PI);
}

static double turns_of(const grid *mesh, csr cycles, int64_t cycle, double x, double y)
{
    double sum = 0;
    for (int32_t k = cycles.ptr[cycle]; k < cycles.ptr[cycle + 1]; k++) sum += cycles.val[k] * turns_of_edge(mesh, cycles.idx[k], x, y);
    return sum;
}

/* Each port's current runs once around one of the circles' axes, and its cycle in the air links that circle alone.
 * Returns whether port k runs anticlockwise around circle k, for all k. */
static int check_ports_are_circles(const grid *mesh, const cotree_ports *ports, const circle *circles, const int *owners, int count)
{
    basis air = air_basis(mesh, ports), inner = inner_basis(mesh, ports);
    int is_in_order = 1;
    CHECK(has_counts(ports, count, count, 0));
    for (int port = 0; port < count; port++) {
        double total = 0;
        for (int k = 0; k < count; k++) {
            double turns = owners[k] == owners[port] ? round(turns_of(mesh, inner.cycles, port, circles[k].x, circles[k].y)) : 0;
            CHECK(linking_with_circle(mesh, air.cycles, port, circles[k]) == turns);
            total += fabs(turns), is_in_order &= turns == (k == port);
        }
        CHECK(total == 1);
    }
    basis_free(air), basis_free(inner);
    return is_in_order;
}

/* Gives each port its own cycle as a loop, turned anticlockwise. */
static void add_anticlockwise_loops(const grid *mesh, const cotree_ports *ports, cotree_conductors *conductors)
{
    basis inner = inner_basis(mesh, ports);
    for (int port = 0; port < inner.cycles.rows; port++) {
        int32_t start = inner.cycles.ptr[port], length = inner.cycles.ptr[port + 1] - start, *signs = NEW(int32_t, length);
        double turns = round(turns_of(mesh, inner.cycles, port, 0, 0));
        for (int32_t k = 0; k < length; k++) signs[k] = (int32_t)(turns * inner.cycles.val[start + k]);
        cotree_list *edges = list_of(inner.cycles.idx + start, length), *directions = list_of(signs, length);
        OK(cotree_conductors_add_loop(conductors, port, edges, directions));
        cotree_list_free(edges), cotree_list_free(directions), free(signs);
    }
    basis_free(inner);
}

static void coil_over_plate(const grid *mesh)
{
    static const circle circles[] = {{0, 0, 0.5013, 0.8}, {0, 0, -0.4013, 0.85}};
    cotree_conductors *conductors = labelled(mesh, 2, COTREE_CONDUCTOR_DRIVEN);
    cotree_ports *ports;
    OK(cotree_ports_new(conductors, NULL, &ports));
    check_ports_are_circles(mesh, ports, circles, (int[]){0, 1}, 2);
    add_anticlockwise_loops(mesh, ports, conductors);
    cotree_ports_free(ports);
    ports = ports_from(conductors, NULL);
    CHECK(check_ports_are_circles(mesh, ports, circles, (int[]){0, 1}, 2));
    check_power(mesh, ports, 2);
    cotree_ports_free(ports);
}

static void plate(const grid *mesh)
{
    cotree_ports *ports = ports_from(labelled(mesh, 1, COTREE_CONDUCTOR_PASSIVE), NULL);
    const int count = (int)figure(ports, COTREE_PORTS_COUNT), each_way = (int)sqrt(count);
    int *owners = NEW(int, count);
    const double pitch = 3.0 / each_way;
    circle *circles = NEW(circle, count);
    CHECK(count > 1 && each_way * each_way == count);
    for (int k = 0; k < count; k++)
        circles[k] = (circle){(k % each_way + 0.5) * pitch - 1.5, (k / each_way + 0.5) * pitch - 1.5, 0.0013, 0.45 * pitch};
    check_ports_are_circles(mesh, ports, circles, owners, count);
    check_power(mesh, ports, 1);
    free(circles), free(owners), cotree_ports_free(ports);
}

/* The current of a cut of the air out of the box through a winding's terminal at y = level. */
static double outflow(const grid *mesh, csr cuts, int64_t cut, int label, double level)
{
    cotree_region *terminal = patch(mesh, label, 1, level);
    double *field = csr_row(cuts, cut), *curl = csr_times(mesh->c, field), sum = 0, centre[3], area[3];
    char *is_in = region_mask(terminal, COTREE_FACE, mesh->n_faces);
    for (int32_t face = 0; face < mesh->n_faces; face++)
        if (is_in[face]) face_shape(mesh, face, centre, area), sum += area[1] * level > 0 ? curl[face] : -curl[face];
    free(field), free(curl), free(is_in), cotree_region_free(terminal);
    return sum;
}

/* The inner winding is fed from y = -20, and the outer one from y = 20. */
static void check_windings(const grid *mesh, const cotree_options *options)
{
    static const double feeds[] = {-20, 20};
    cotree_conductors *conductors = labelled(mesh, 2, COTREE_CONDUCTOR_DRIVEN);
    for (int k = 0; k < 2; k++) add_terminal(conductors, k, mesh, 1, feeds[k]), add_terminal(conductors, k, mesh, 1, -feeds[k]);
    cotree_ports *ports = ports_from(conductors, options);
    CHECK(has_counts(ports, 2, 2, 0));
    check_power(mesh, ports, 2);
    basis air = air_basis(mesh, ports), inner = inner_basis(mesh, ports);
    for (int port = 0; port < 2; port++) {
        CHECK(turns_of(mesh, inner.cycles, port, 0, 0) * feeds[port] < 0);
        for (int k = 0; k < 2; k++) CHECK(outflow(mesh, air.cuts, port, k + 1, -feeds[k]) == (k == port));
    }
    basis_free(air), basis_free(inner), cotree_ports_free(ports);
}

/* Raw cuts have the larger coefficients. */
static void winding(const grid *mesh)
{
    cotree_options *raw;
    OK(cotree_options_new(&raw));
    OK(cotree_options_set_small_cuts(raw, 0));
    check_windings(mesh, NULL);
    check_windings(mesh, raw);
    cotree_options_free(raw);
}

int main(int argc, char **argv)
{
    CHECK(argc > 1 && argc % 2);
    for (int k = 1; k < argc; k += 2) {
        void (*check)(const grid *) = !strcmp(argv[k], "plate") ? plate : !strcmp(argv[k], "winding") ? winding : coil_over_plate;
        grid mesh = grid_from_dump(argv[k + 1]);
        for (uint64_t seed = 1; seed <= 3; mesh = scrambled(mesh, seed++)) check(&mesh);
        printf("ok %s\n", argv[k + 1]);
        grid_free(mesh);
    }
    return 0;
}
