/* Descriptions of conductors that are refused, and what the refusal names. */
#include "support/ports.h"

static const point RING[] = {{1, 1, 1}, {5, 1, 1}, {5, 5, 1}, {1, 5, 1}};

/* Frees the conductors. */
static void is_refused(cotree_conductors *conductors, const cotree_options *options, cotree_status status, int32_t kind, const char *text)
{
    cotree_ports *ports = NULL;
    int64_t blamed;
    FAILS(cotree_ports_new(conductors, options, &ports), status);
    CHECK(!ports && strstr(last_message(), text) && cotree_last_error_entity(&blamed) == kind);
    CHECK(kind == COTREE_NO_ENTITY || blames(kind, blamed));
    cotree_conductors_free(conductors);
}

static cotree_conductors *with_loops(const grid *mesh, const wire *loops, int count)
{
    cotree_conductors *conductors = labelled(mesh, 2, COTREE_CONDUCTOR_DRIVEN);
    for (int k = 0; k < count; k++) add_loop(conductors, 0, mesh, loops[k]);
    return conductors;
}

static void wrong_loops(const grid *mesh)
{
    static const point twice[] = {{1, 1, 1}, {5, 1, 1}, {5, 5, 1}, {1, 5, 1}, {1, 1, 1}, {5, 1, 1}, {5, 5, 1}, {1, 5, 1}};
    point corners[4];
    wire small = square_wire(corners, (point){1, 1, 1}, 1);
    is_refused(with_loops(mesh, &small, 1), NULL, COTREE_ERROR_DEPENDENT, COTREE_ITEM, "no hole");
    wire in_the_air = square_wire(corners, (point){1, 1, 0}, 4);
    is_refused(with_loops(mesh, &in_the_air, 1), NULL, COTREE_ERROR_INVALID_ARGUMENT, COTREE_EDGE, "leaves the conductor");
    is_refused(with_loops(mesh, &WIRE(twice), 1), NULL, COTREE_ERROR_SINGULAR, COTREE_ITEM, "2 times");
    is_refused(with_loops(mesh, (wire[]){WIRE(RING), WIRE(RING)}, 2), NULL, COTREE_ERROR_DEPENDENT, COTREE_ITEM, "item 1");

    cotree_list *edges, *directions;
    wire_edges(mesh, WIRE(RING), &edges, &directions);
    int32_t *numbers = take_list(edges, NULL);
    cotree_list *one = list_of(numbers, 1), *zero = list_of((int32_t[]){0}, 1), *beyond = list_of(&mesh->n_edges, 1);
    cotree_conductors *conductors = with_loops(mesh, NULL, 0);
    FAILS(cotree_conductors_add_loop(conductors, 0, one, directions), COTREE_ERROR_SIZE);
    FAILS(cotree_conductors_add_loop(conductors, 0, one, zero), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_conductors_add_loop(conductors, 0, beyond, NULL), COTREE_ERROR_INDEX_RANGE);
    FAILS(cotree_conductors_add_loop(conductors, 2, one, NULL), COTREE_ERROR_INDEX_RANGE);
    cotree_ports *ports;
    OK(cotree_ports_new(conductors, NULL, &ports));
    OK(cotree_conductors_add_loop(conductors, 0, one, NULL));
    is_refused(conductors, NULL, COTREE_ERROR_NOT_CLOSED, COTREE_NODE, "loop 0 of conductor 0");
    cotree_ports_free(ports), free(numbers);
    cotree_list_free(one), cotree_list_free(zero), cotree_list_free(beyond), cotree_list_free(directions);
}

static void wrong_terminals(const grid *mesh)
{
    cotree_conductors *conductors = labelled(mesh, 2, COTREE_CONDUCTOR_DRIVEN);
    cotree_region *floor = grid_plane(mesh, 2, 0), *rod = grid_region(mesh, 2);
    FAILS(cotree_conductors_add_terminal(conductors, 1, floor), COTREE_ERROR_CONDUCTOR);
    CHECK(strstr(last_message(), "is no face of conductor 1"));
    FAILS(cotree_conductors_add_terminal(conductors, 1, rod), COTREE_ERROR_CONDUCTOR);
    add_terminal(conductors, 1, mesh, 2, 0), add_terminal(conductors, 1, mesh, 2, 0);
    is_refused(conductors, NULL, COTREE_ERROR_CONDUCTOR, COTREE_NODE, "touch");

    conductors = labelled(mesh, 2, COTREE_CONDUCTOR_DRIVEN);
    add_terminal(conductors, 1, mesh, 2, 0), add_terminal(conductors, 1, mesh, 2, 2);
    is_refused(conductors, NULL, COTREE_ERROR_CONDUCTOR, COTREE_CELL, "must lie on the boundary");

    conductors = labelled(mesh, 2, COTREE_CONDUCTOR_DRIVEN);
    add_terminal(conductors, 1, mesh, 2, 0);
    is_refused(conductors, NULL, COTREE_ERROR_CONDUCTOR, COTREE_CELL, "only one terminal");

    cotree_options *options;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_prescribed(options, floor));
    conductors = labelled(mesh, 2, COTREE_CONDUCTOR_DRIVEN);
    add_terminal(conductors, 1, mesh, 2, 0), add_terminal(conductors, 1, mesh, 2, 3);
    is_refused(conductors, options, COTREE_ERROR_CONDUCTOR, COTREE_FACE, "prescribed");
    is_refused(labelled(mesh, 2, COTREE_CONDUCTOR_DRIVEN), options, COTREE_ERROR_CONDUCTOR, COTREE_CELL, "prescribed");
    cotree_options_free(options), cotree_region_free(floor), cotree_region_free(rod);
}

static void wrong_regions(const grid *mesh)
{
    grid other = grid_new(1, 1, 1, 5, NULL, 0);
    cotree_region *ring = grid_region(mesh, 1), *foreign = grid_region(&other, 0);
    cotree_conductors *conductors = labelled(mesh, 0, COTREE_CONDUCTOR_DRIVEN);
    FAILS(cotree_conductors_add(conductors, foreign, COTREE_CONDUCTOR_DRIVEN), COTREE_ERROR_WRONG_COMPLEX);
    FAILS(cotree_conductors_add(conductors, ring, 0), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_conductors_add(conductors, NULL, COTREE_CONDUCTOR_DRIVEN), COTREE_ERROR_NULL_POINTER);
    FAILS(cotree_conductors_orient(conductors, 0, 0), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_conductors_orient(conductors, mesh->n_cells, 1), COTREE_ERROR_INDEX_RANGE);
    is_refused(conductors, NULL, COTREE_ERROR_CONDUCTOR, COTREE_NO_ENTITY, "no conductors");

    conductors = labelled(mesh, 2, COTREE_CONDUCTOR_DRIVEN);
    OK(cotree_conductors_add(conductors, ring, COTREE_CONDUCTOR_PASSIVE));
    is_refused(conductors, NULL, COTREE_ERROR_CONDUCTOR, COTREE_CELL, "both conductor 0 and conductor 2");

    cotree_options *options = options_within(ring);
    is_refused(labelled(mesh, 2, COTREE_CONDUCTOR_DRIVEN), options, COTREE_ERROR_CONDUCTOR, COTREE_NO_ENTITY, "conductor 1 lies outside");
    cotree_options_free(options), cotree_region_free(foreign), grid_free(other);
}

static int32_t count_down(void *context, const char *stage, double fraction)
{
    CHECK(*stage && fraction >= 0 && fraction <= 1);
    return --*(int *)context < 0;
}

static void any_report_can_cancel(const grid *mesh)
{
    cotree_conductors *conductors = with_loops(mesh, &WIRE(RING), 1);
    cotree_options *options;
    cotree_ports *ports = NULL;
    int left, allowed = 0;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_progress(options, count_down, &left));
    while (!ports) {
        left = allowed++;
        cotree_status status = cotree_ports_new(conductors, options, &ports);
        FAILS(status, left < 0 ? COTREE_ERROR_CANCELLED : COTREE_OK);
    }
    CHECK(allowed > 10);
    cotree_ports_free(ports), cotree_options_free(options), cotree_conductors_free(conductors);
}

int main(void)
{
    for (uint64_t seed = 1; seed < 3; seed++) {
        canvas_new(7, 7, 3);
        draw_wire(1, WIRE(RING));
        draw_box(2, (point){3, 3, 0}, (point){3, 3, 2});
        grid mesh = drawn(4 + seed % 2, seed);
        wrong_loops(&mesh);
        wrong_terminals(&mesh);
        wrong_regions(&mesh);
        any_report_can_cancel(&mesh);
        grid_free(mesh);
    }
    return 0;
}
