/* The three examples of Henrotte and Hameyer, in kind. */
#include "support/sections.h"

/* One pole of a ten-pole stator: x is the angle, y the radius. The slot of phase k is at x = 4 k + 1 .. 4 k + 3. */
static int stator(int x, int y, int z) { return (void)z, (x % 4 == 1 || x % 4 == 2) && y >= 3 && y < 6; }

static void check_antiperiodic(const grid *mesh, const double *field)
{
    double sides[8] = {0};
    for (int32_t edge = 0; edge < mesh->n_edges; edge++) {
        const double *tail = edge_end(mesh, edge, -1), *head = edge_end(mesh, edge, 1);
        if (tail[0] == head[0] && fabs(tail[0] - 6) == 6) sides[(int)fmin(tail[1], head[1])] += (head[1] - tail[1]) * field[edge];
    }
    CHECK(largest(sides, 8) < 1e-12);
}

/* With a uniform density in the slot, the loop field goes on inside it. */
static void fills_a_slot(layout *own, const cotree_loops *loops, int phase)
{
    const grid *mesh = &own->mesh;
    cotree_region *slots = sheet_region(mesh, 1);
    cotree_matrix *fields;
    cotree_currents *currents;
    cotree_source *source;
    double *current = NEW(double, mesh->n_faces), *field = NEW(double, mesh->n_edges), at[3], area[3];
    OK(cotree_loops_matrix(loops, &fields));
    OK(cotree_options_set_domain(own->options, NULL));
    OK(cotree_currents_new(mesh->complex, slots, NULL, NULL, 0, own->options, &currents));
    OK(cotree_currents_stranded_coil(currents, fields, phase, 6, mesh->xyz, 3 * mesh->n_nodes, current, mesh->n_faces));
    for (int32_t face = 0; face < mesh->n_faces; face++) {
        face_shape(mesh, face, at, area);
        CHECK(fabs(current[face] - (mesh->labels[face] && (int)at[0] / 4 == phase ? area[2] : 0)) < 1e-10);
    }
    OK(cotree_source_new(mesh->complex, own->options, &source));
    OK(cotree_source_solve(source, 1, current, mesh->n_faces, field, mesh->n_edges));
    CHECK(residual(mesh->c, field, current) < 1e-12);
    check_antiperiodic(mesh, field);
    free(current), free(field), cotree_source_free(source), cotree_currents_free(currents), cotree_matrix_free(fields), cotree_region_free(slots);
}

/* Between two walls of ideal iron, a slot's field can only go to the next poles: half of it each way. */
static void a_machine_sector(int has_walls, int32_t strategy, uint64_t seed)
{
    layout own = layout_new(sheet_new(12, 8, 2 + (int)(seed % 2), stator, seed));
    const int32_t n = own.mesh.n_edges;
    add_translation(&own.mesh, own.options, 0, 12, -1);
    if (has_walls) prescribe(&own, joined(sheet_line(&own.mesh, 1, 0), sheet_line(&own.mesh, 1, 8)));
    OK(cotree_options_set_tree(own.options, strategy));
    for (int phase = 0; phase < 3; phase++) add_section(&own, 2, AT(4 * phase + 1, 3, 0), AT(4 * phase + 3, 6, 0), 0);
    cotree_loops *loops;
    csr fields = loop_fields(&own, NULL, has_walls ? 2 : strategy == COTREE_TREE_AUTOMATIC, &loops);

    /* The belts A, -C and B, as phasors. */
    const double root = sqrt(0.75), phasors[6] = {1, 0, 0.5, -root, -0.5, -root};
    double *pairs = NEW(double, 2 * n), *field = NEW(double, n);
    OK(cotree_loops_solve_complex(loops, 1, phasors, 3, NULL, 0, pairs, n));
    for (int part = 0; part < 2; part++) {
        for (int32_t edge = 0; edge < n; edge++) field[edge] = pairs[2 * edge + part];
        check_field(&own, field, AT(phasors[part], phasors[2 + part], phasors[4 + part]), NULL);
        check_antiperiodic(&own.mesh, field);
    }
    fills_a_slot(&own, loops, (int)(seed % 3));
    free(pairs), free(field), csr_free(fields), cotree_loops_free(loops), layout_free(own);
}

/* x is the radius, and y = 0 the plane of symmetry, which halves the coil. */
static int half_coil(int x, int y, int z) { return (void)z, x >= 4 && x < 7 && y < 3; }

/* As in the paper, the field is zero on a tree that spans each constrained curve. Returns the size of its support. */
static int64_t an_axisymmetric_coil(double reach, int32_t strategy, uint64_t seed)
{
    layout own = layout_new(sheet_new(16, 16, 2, half_coil, seed));
    const double low[3] = {-1, -1, 0}, high[3] = {reach, reach, 0};
    cotree_region *coil = sheet_region(&own.mesh, 1), *wall = box_sides(&own.mesh, low, high);
    cotree_tree *tree;
    cotree_list *edges;
    prescribe(&own, sheet_line(&own.mesh, 1, 0));
    add_section(&own, 2, AT(4, 0, 0), AT(7, 3, 0), 0);
    if (strategy != COTREE_TREE_AUTOMATIC) {
        OK(cotree_options_set_tree(own.options, strategy));
        OK(cotree_tree_new(own.mesh.complex, own.options, &tree));
        OK(cotree_tree_add_region(tree, wall));
        OK(cotree_tree_add_region(tree, coil));
        OK(cotree_tree_edges(tree, &edges));
        OK(cotree_options_set_tree_edges(own.options, edges));
        cotree_list_free(edges), cotree_tree_free(tree);
    }
    csr fields = loop_fields(&own, wall, 1, NULL);
    int on_the_coil = 0;
    for (int64_t k = 0; k < fields.entries; k++) on_the_coil += own.rims[0][fields.idx[k]] != 0;
    CHECK(on_the_coil == 1 && stays_inside(&own.mesh, fields, low, high));
    csr_free(fields), cotree_region_free(coil), cotree_region_free(wall), layout_free(own);
    return fields.entries;
}

static int holed_plate(int x, int y, int z) { return (void)z, x >= 3 && x < 6 && y >= 2 && y < 4 ? -1 : 0; }

/* A field's circulation is the force on an edge. The top is loaded, the sides are free, and y = 0 is clamped. */
static void a_loaded_plate_with_a_hole(int32_t strategy, uint64_t seed)
{
    static const double hole[][2] = {{3, 2}, {6, 2}, {6, 4}, {3, 4}, {3, 2}};
    layout own = layout_new(sheet_new(8, 6, 2, holed_plate, seed));
    const grid *mesh = &own.mesh;
    const int32_t n = mesh->n_edges;
    prescribe(&own, joined(sheet_line(mesh, 1, 6), joined(sheet_line(mesh, 0, 0), sheet_line(mesh, 0, 8))));
    OK(cotree_options_set_tree(own.options, strategy));
    refuses(&own, NULL, COTREE_ERROR_TOO_FEW);
    add_path(&own, 5, hole);
    cotree_loops *loops;
    cotree_list *list;
    csr_free(loop_fields(&own, NULL, 1, &loops));

    /* The two components: a shear of 1/2, with a pin that pulls the hole by 3, and a pressure of x. */
    const double on_the_hole[2] = {3, 0}, totals[2] = {4, 32};
    double *loads = NEW(double, 2 * n), *fields = NEW(double, 2 * n);
    for (int32_t edge = 0; edge < n; edge++) {
        const double *tail = edge_end(mesh, edge, -1), *head = edge_end(mesh, edge, 1), length = tail[1] + head[1] == 12 ? head[0] - tail[0] : 0;
        loads[edge] = own.is_fixed[edge] ? length / 2 : NAN, loads[n + edge] = length * (head[0] + tail[0]) / 2;
    }
    OK(cotree_loops_solve(loops, 2, on_the_hole, 1, loads, n, fields, n));
    OK(cotree_loops_tree(loops, &list));
    int64_t n_tree;
    int32_t *tree = take_list(list, &n_tree);
    CHECK((n_tree > 0) == (strategy != COTREE_TREE_AUTOMATIC));
    for (int part = 0; part < 2; part++) {
        double reaction = 0, *field = fields + part * n;
        check_field(&own, field, on_the_hole + part, loads + part * n);
        for (int32_t edge = 0; edge < n; edge++)
            if (edge_end(mesh, edge, -1)[1] + edge_end(mesh, edge, 1)[1] == 0) reaction += field[edge] * (edge_end(mesh, edge, 1)[0] - edge_end(mesh, edge, -1)[0]);
        CHECK(fabs(reaction - totals[part] - on_the_hole[part]) < 1e-12);
        for (int64_t k = 0; k < n_tree; k++) CHECK(field[tree[k]] == 0);
    }
    free(tree), free(loads), free(fields), cotree_loops_free(loops), layout_free(own);
}

int main(void)
{
    for (uint64_t seed = 1; seed <= 6; seed++)
        for (int32_t strategy = COTREE_TREE_AUTOMATIC; strategy <= COTREE_TREE_BOUNDARY_FIRST; strategy++) {
            a_machine_sector(0, strategy, seed), a_machine_sector(1, strategy, seed);
            a_loaded_plate_with_a_hole(strategy, seed);
        }
    int64_t supports[3] = {0, 0, 0};
    for (uint64_t seed = 1; seed <= 6; seed++) {
        for (int k = 0; k < 3; k++) supports[k] += an_axisymmetric_coil(16 - 4 * k, COTREE_TREE_DEPTH_FIRST, seed);
        an_axisymmetric_coil(8, COTREE_TREE_BREADTH_FIRST, seed);
        /* The shortest way to the axis crosses 4 squares. */
        CHECK(an_axisymmetric_coil(16, COTREE_TREE_AUTOMATIC, seed) <= 9);
    }
    CHECK(supports[0] > supports[1] && supports[1] > supports[2]);
    return 0;
}
