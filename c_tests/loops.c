/* Loop fields in 3-D and 2-D: confinement, trees that conflict, and sections that do not fit. */
#include "support/quotient.h"
#include "support/sections.h"

static int square_ring(int x, int y, int left) { return fmax(abs(x - left - 2), abs(y - 4)) == 2; }

/* Two rings of one cube's section, round (4.5, 4.5) and (12.5, 4.5). */
static int two_rings(int x, int y, int z) { return z == 2 && (square_ring(x, y, 2) || square_ring(x, y, 10)); }

static layout first_ring(int kind, uint64_t seed)
{
    layout own = layout_new(grid_new(17, 9, 5, kind, two_rings, seed));
    add_section(&own, 0, AT(4, 2, 2), AT(4, 3, 3), (int)(seed % 2));
    return own;
}

static void each_ring_has_its_own_field(int kind, uint64_t seed)
{
    layout own = first_ring(kind, seed);
    int64_t edge;
    refuses(&own, NULL, COTREE_ERROR_TOO_FEW);
    CHECK(cotree_last_error_entity(&edge) == COTREE_EDGE && blames(COTREE_EDGE, edge) && strstr(last_message(), "by 1"));
    const double *at = edge_end(&own.mesh, (int32_t)edge, 1);
    CHECK(at[0] >= 10 && at[0] <= 15 && at[2] >= 2 && at[2] <= 3);

    /* One section through both rings, and then one more through the first. */
    add_section(&own, 1, AT(6, 4, 2), AT(11, 4, 3), 0);
    csr fields = loop_fields(&own, NULL, 1, NULL);
    CHECK(kind == 4 || fields.entries == 3 * 16);
    for (int32_t strategy = COTREE_TREE_BREADTH_FIRST; strategy <= COTREE_TREE_BOUNDARY_FIRST; strategy++) {
        OK(cotree_options_set_tree(own.options, strategy));
        csr_free(loop_fields(&own, NULL, 1, NULL));
    }
    add_section(&own, 0, AT(4, 6, 2), AT(4, 7, 3), 1);
    refuses(&own, NULL, COTREE_ERROR_DEPENDENT);
    CHECK(blames(COTREE_ITEM, 2) && strstr(last_message(), "item 0 + item 2"));
    csr_free(fields), layout_free(own);
}

static void confinement_leaves_out_the_other_ring(int kind, uint64_t seed)
{
    layout own = first_ring(kind, seed);
    const grid *mesh = &own.mesh;
    const double low[3] = {1, 1, 1}, high[3] = {8, 8, 4};
    cotree_region *box = box_sides(mesh, low, high), *lid = grid_plane(mesh, 2, 4), *open_box, *inside;
    int32_t *cells = NEW(int32_t, mesh->n_cells), count = 0;
    for (int32_t cell = 0; cell < mesh->n_cells; cell++)
        if (cell / (kind == 4 ? 6 : 1) % 17 < 8) cells[count++] = cell;
    OK(cotree_region_new(mesh->complex, COTREE_CELL, cells, count, &inside));
    OK(cotree_options_set_tree(own.options, (int32_t)(seed % 4)));
    csr fields = loop_fields(&own, box, 1, NULL), by_volume = loop_fields(&own, inside, 1, NULL);
    CHECK(stays_inside(mesh, fields, low, high) && stays_inside(mesh, by_volume, AT(-1, -1, -1), AT(8, 10, 6)));

    /* A piece of S alone inside the box adds no field. */
    cotree_region *speck = box_sides(mesh, AT(4, 4, 2), AT(5, 5, 3));
    prescribe(&own, speck);
    csr_free(loop_fields(&own, box, 1, NULL));

    OK(cotree_region_difference(box, lid, &open_box));
    refuses(&own, open_box, COTREE_ERROR_NOT_CLOSED);
    cotree_region *half = box_sides(mesh, low, AT(6, 4, 4));
    refuses(&own, half, COTREE_ERROR_INCOMPATIBLE);
    CHECK(blames(COTREE_ITEM, 0));
    free(cells), csr_free(fields), csr_free(by_volume), cotree_region_free(half), cotree_region_free(box);
    cotree_region_free(lid), cotree_region_free(open_box), cotree_region_free(inside), layout_free(own);
}

/* The same faces, as a region of another complex. Frees the first region. */
static cotree_region *faces_in(const cotree_complex *complex, cotree_region *region)
{
    cotree_list *list;
    int64_t count;
    OK(cotree_region_entities(region, COTREE_FACE, &list));
    int32_t *faces = take_list(list, &count);
    cotree_region_free(region);
    OK(cotree_region_new(complex, COTREE_FACE, faces, count, &region));
    free(faces);
    return region;
}

static void a_volume_needs_no_cells(void)
{
    layout own = layout_new(grid_new(17, 9, 5, 4, two_rings, 2));
    cotree_region *air = grid_region(&own.mesh, AIR), *box = box_sides(&own.mesh, AT(1, 1, 1), AT(8, 8, 4)), *whole;
    OK(cotree_region_whole(own.mesh.complex, &whole));
    quotient same = quotient_new(&own.mesh, NULL, 0, whole, NULL);
    same.counts[3] = 0;
    cotree_complex *bare = identified_complex(&same);
    cotree_sections_free(own.sections);
    OK(cotree_sections_new(bare, &own.sections));
    add_section(&own, 0, AT(4, 2, 2), AT(4, 3, 3), 0);
    refuses(&own, NULL, COTREE_ERROR_WRONG_COMPLEX);
    air = faces_in(bare, air), box = faces_in(bare, box);
    OK(cotree_options_set_domain(own.options, air));
    refuses(&own, NULL, COTREE_ERROR_TOO_FEW);
    csr fields = loop_fields(&own, box, 1, NULL);
    CHECK(stays_inside(&own.mesh, fields, AT(1, 1, 1), AT(8, 8, 4)));
    csr_free(fields), quotient_free(same), cotree_complex_free(bare);
    cotree_region_free(air), cotree_region_free(box), cotree_region_free(whole), layout_free(own);
}

static int slots(int x, int y, int z) { return (void)z, x % 2 && y % 2; }

/* Sections of growing size, over 6 x 6 slots: each field is the difference of two cuts. */
static void many_nested_sections(void)
{
    layout own = layout_new(sheet_new(13, 13, 2, slots, 4));
    for (int k = 0; k < 36; k++) add_section(&own, 2, AT(1, 1, 0), AT(2 + 2 * (k % 6), 2 + 2 * (k / 6), 0), k % 2);
    csr_free(loop_fields(&own, NULL, 1, NULL));
    layout_free(own);
}

/* Two curves that cross twice, so that no tree spans both, and go round their slots once and three times. */
static void fields_meet_constraints_that_no_tree_does(void)
{
    static const double wide[][2] = {{0, 1}, {3, 1}, {3, 2}, {0, 2}, {0, 1}};
    double thrice[13][2];
    for (int k = 0; k < 13; k++) thrice[k][0] = k % 4 == 1 || k % 4 == 2 ? 5 : 2, thrice[k][1] = k % 4 < 2 ? 0 : 3;
    layout own = layout_new(sheet_new(5, 3, 2, slots, 2));
    add_path(&own, 5, wide), add_path(&own, 13, (const double(*)[2])thrice);
    cotree_region *curves[2] = {box_sides(&own.mesh, AT(0, 1, 0), AT(3, 2, 0)), box_sides(&own.mesh, AT(2, 0, 0), AT(5, 3, 0))};
    cotree_tree *tree;
    cotree_list *edges;
    OK(cotree_tree_new(own.mesh.complex, own.options, &tree));
    for (int k = 0; k < 2; k++) OK(cotree_tree_add_region(tree, curves[k])), cotree_region_free(curves[k]);
    FAILS(cotree_tree_edges(tree, &edges), COTREE_ERROR_TREE_CONFLICT);
    OK(cotree_tree_nearest_edges(tree, &edges));
    OK(cotree_options_set_tree_edges(own.options, edges));
    csr_free(loop_fields(&own, NULL, 3, NULL));
    cotree_list_free(edges), cotree_tree_free(tree), layout_free(own);
}

static void curves_that_do_not_fit_are_named(void)
{
    static const double across[][2] = {{0, 0}, {5, 0}}, empty_square[][2] = {{2, 0}, {3, 0}, {3, 1}, {2, 1}, {2, 0}};
    layout own = layout_new(sheet_new(5, 3, 3, slots, 3));
    int64_t node;
    for (int k = 0; k < 2; k++) add_section(&own, 2, AT(1 + 2 * k, 1, 0), AT(2 + 2 * k, 2, 0), 1);
    prescribe(&own, joined(sheet_line(&own.mesh, 0, 0), sheet_line(&own.mesh, 0, 5)));
    refuses(&own, NULL, COTREE_ERROR_TOO_FEW);
    add_path(&own, 2, across);
    csr_free(loop_fields(&own, NULL, 1, NULL));
    prescribe(&own, sheet_line(&own.mesh, 0, 0));
    refuses(&own, NULL, COTREE_ERROR_NOT_CLOSED);
    CHECK(cotree_last_error_entity(&node) == COTREE_NODE && own.mesh.xyz[3 * node] == 5 && own.mesh.xyz[3 * node + 1] == 0);
    prescribe(&own, joined(sheet_line(&own.mesh, 0, 0), sheet_line(&own.mesh, 0, 5)));
    add_path(&own, 5, empty_square);
    refuses(&own, NULL, COTREE_ERROR_DEPENDENT);
    CHECK(blames(COTREE_ITEM, 3) && strstr(last_message(), "no conductor"));

    const int32_t twice[2] = {4, 4}, beyond[2] = {4, 999};
    cotree_list *lists[3] = {list_of(twice, 2), list_of(beyond, 2), list_of(twice, 1)};
    FAILS(cotree_sections_add_faces(own.sections, lists[0], NULL), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_sections_add_faces(own.sections, lists[1], NULL), COTREE_ERROR_INDEX_RANGE);
    FAILS(cotree_sections_add_curve(own.sections, lists[0], lists[2]), COTREE_ERROR_SIZE);
    FAILS(cotree_sections_add_curve(own.sections, lists[0], lists[0]), COTREE_ERROR_INVALID_ARGUMENT);
    for (int k = 0; k < 3; k++) cotree_list_free(lists[k]);
    layout_free(own);
}

/* On the walls of a box, the values of a gradient extend, and those with a curl do not. */
static void values_on_a_boundary(int has_box)
{
    layout own = first_ring(4, 8);
    const grid *mesh = &own.mesh;
    const int32_t n = mesh->n_edges;
    add_section(&own, 0, AT(12, 2, 2), AT(12, 3, 3), 0);
    prescribe(&own, box_sides(mesh, AT(0, 0, 0), AT(17, 9, 5)));
    cotree_region *box = has_box ? box_sides(mesh, AT(1, 1, -1), AT(16, 8, 4)) : NULL;
    cotree_loops *loops;
    csr_free(loop_fields(&own, box, 1, &loops));
    double *potential = NEW(double, mesh->n_nodes), *field = NEW(double, n), currents[2] = {2.5, -7};
    uint64_t state = 3;
    for (int32_t node = 0; node < mesh->n_nodes; node++) {
        const double *at = mesh->xyz + 3 * node;
        if (!has_box || (at[0] > 1 && at[0] < 16 && at[1] > 1 && at[1] < 8 && at[2] == 0)) potential[node] = random_real(&state);
    }
    double *values = csr_times(mesh->g, potential);
    OK(cotree_loops_solve(loops, 1, currents, 2, values, n, field, n));
    check_field(&own, field, currents, values);

    int32_t top = 0;
    while (edge_end(mesh, top, -1)[2] + edge_end(mesh, top, 1)[2] < 10) top++;
    values[top] += 1;
    FAILS(cotree_loops_solve(loops, 1, currents, 2, values, n, field, n), COTREE_ERROR_INCOMPATIBLE);
    CHECK(has_box ? blames(COTREE_EDGE, top) : strstr(last_message(), "a curl on face") != NULL);
    values[top] = field[top];
    FAILS(cotree_loops_solve(loops, 1, AT(1, NAN), 2, NULL, 0, field, n), COTREE_ERROR_NOT_FINITE);
    double *two_fields = NEW(double, 2 * n);
    const double two_columns[] = {1, 2, 1, NAN};
    FAILS(cotree_loops_solve(loops, 2, two_columns, 2, NULL, 0, two_fields, n), COTREE_ERROR_NOT_FINITE);
    CHECK(strstr(last_message(), "in column 1: ") && blames(COTREE_ITEM, 1) && largest(two_fields, 2 * n) == 0);
    free(two_fields);
    FAILS(cotree_loops_solve(loops, 1, currents, 1, NULL, 0, field, n), COTREE_ERROR_SIZE);
    check_field(&own, field, currents, values);
    free(potential), free(values), free(field), cotree_loops_free(loops), cotree_region_free(box), layout_free(own);
}

int main(void)
{
    for (uint64_t seed = 1; seed <= 4; seed++) {
        each_ring_has_its_own_field(4 + (seed > 2), seed);
        confinement_leaves_out_the_other_ring(4 + (seed > 2), seed);
    }
    a_volume_needs_no_cells();
    many_nested_sections();
    fields_meet_constraints_that_no_tree_does();
    curves_that_do_not_fit_are_named();
    values_on_a_boundary(0), values_on_a_boundary(1);
    return 0;
}
