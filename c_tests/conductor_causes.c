/* A driven coil without a cut is refused with its true cause, and the cure that is named works. */
#include "support/ports.h"
#include "support/shape.h"

static void is_refused(const grid *mesh, int count, const cotree_options *options, const char *cause, const char *cure)
{
    cotree_conductors *conductors = labelled(mesh, count, COTREE_CONDUCTOR_DRIVEN);
    cotree_ports *ports = NULL;
    FAILS(cotree_ports_new(conductors, options, &ports), COTREE_ERROR_CONDUCTOR);
    CHECK(strstr(last_message(), cause) && strstr(last_message(), cure));
    CHECK(!strstr(last_message(), "ends in the air") && !strstr(last_message(), "passive"));
    cotree_conductors_free(conductors);
}

static void has_one_port_under_one_label(grid *mesh, const cotree_options *options)
{
    for (int32_t cell = 0; cell < mesh->n_cells; cell++) mesh->labels[cell] = mesh->labels[cell] > 0;
    cotree_ports *ports = ports_from(labelled(mesh, 1, COTREE_CONDUCTOR_DRIVEN), options);
    CHECK(figure(ports, COTREE_PORTS_COUNT) == 1 && figure(ports, COTREE_PORTS_MATCHED) == 1);
    cotree_ports_free(ports);
}

static void draw_ring(int z)
{
    point corners[4];
    canvas_new(6, 6, 3), draw_wire(1, square_wire(corners, (point){1, 1, z}, 3));
}

static void a_ring_under_several_labels(int kind, uint64_t seed, int count)
{
    draw_ring(1), draw_box(2, (point){1, 1, 1}, (point){4, 1, 1});
    if (count == 3) draw_box(3, (point){4, 2, 1}, (point){4, 4, 1});
    grid mesh = drawn(kind, seed);
    is_refused(&mesh, count, NULL, "touches", "one conductor");
    has_one_port_under_one_label(&mesh, NULL), grid_free(mesh);
}

/* The period cuts a ring into two halves, which touch nowhere else. */
static void a_ring_through_a_period(int kind, uint64_t seed)
{
    point corners[4];
    canvas_new(6, 6, 3), draw_wire(1, square_wire(corners, (point){-2, 1, 1}, 3)), draw_wire(2, square_wire(corners, (point){4, 1, 1}, 3));
    grid mesh = drawn(kind, seed);
    cotree_options *options;
    OK(cotree_options_new(&options));
    add_translation(&mesh, options, 0, 6, 1);
    is_refused(&mesh, 2, options, "through a period", "one conductor");
    has_one_port_under_one_label(&mesh, options), cotree_options_free(options), grid_free(mesh);
}

static void a_ring_on_a_wall(int kind, uint64_t seed)
{
    draw_ring(0);
    grid mesh = drawn(kind, seed);
    is_refused(&mesh, 1, NULL, "shorts it", "add the wall");
    cotree_region *wall = grid_plane(&mesh, 2, 0);
    cotree_options *options;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_prescribed(options, wall));
    has_one_port_under_one_label(&mesh, options), cotree_options_free(options), cotree_region_free(wall), grid_free(mesh);
}

static void a_ring_with_nodes_of_its_own(int kind, uint64_t seed)
{
    draw_ring(1);
    grid mesh = canvas_mesh(kind, seed);
    const int each = kind == 4 ? 4 : 8;
    for (int32_t k = 0; k < each * mesh.n_cells; k++) mesh.corners[k] += mesh.labels[k / each] * mesh.n_nodes;
    cotree_complex_free(mesh.complex);
    OK(cotree_complex_from_elements(0, 2 * mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, &mesh.complex));
    is_refused(&mesh, 1, NULL, "shares no face with the air", "Mesh them together");
    grid_free(mesh);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 4; seed++)
        for (int kind = 4; kind <= 5; kind++) {
            a_ring_under_several_labels(kind, seed, 2), a_ring_under_several_labels(kind, seed, 3);
            a_ring_through_a_period(kind, seed), a_ring_on_a_wall(kind, seed), a_ring_with_nodes_of_its_own(kind, seed);
        }
    free(canvas.labels);
    return 0;
}
