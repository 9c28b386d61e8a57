/* Cuts by skeleton and GSTT, the fallbacks from that route, and cuts as surfaces of dual faces. */
#include "support/ports.h"
#include "support/shape.h"

static point corners[2][4];
static wire rims[2];

/* A block with two holes along z. */
static grid block(int kind, uint64_t seed)
{
    canvas_new(8, 5, 4);
    draw_box(1, (point){0, 0, 0}, (point){7, 4, 3});
    for (int k = 0; k < 2; k++) {
        draw_box(0, (point){2 + 3 * k, 2, 0}, (point){2 + 3 * k, 2, 3});
        rims[k] = square_wire(corners[k], (point){1 + 3 * k, 1, 1}, 2);
    }
    return drawn(kind, seed);
}

static cotree_options *by_skeleton(const grid *mesh)
{
    cotree_options *options = options_within(grid_region(mesh, 1));
    OK(cotree_options_set_route(options, COTREE_ROUTE_SKELETON));
    return options;
}

static int32_t route_of(const cotree_cuts *cuts)
{
    int32_t route;
    OK(cotree_cuts_route(cuts, &route));
    return route;
}

static int64_t in_skeleton(const cotree_cuts *cuts, int32_t dimension)
{
    cotree_region *skeleton;
    int64_t count;
    OK(cotree_cuts_skeleton(cuts, &skeleton));
    OK(cotree_region_count(skeleton, dimension, &count));
    cotree_region_free(skeleton);
    return count;
}

/* Their sums along the rims have the determinant +1 or -1. */
static void check_is_basis(const grid *mesh, const cotree_cuts *cuts)
{
    basis own = read_basis(mesh, cuts, 1, 1);
    double sums[4];
    CHECK(own.cuts.rows == 2 && is_closed(mesh, own.cycles, 0) && is_closed(mesh, own.cycles, 1));
    for (int k = 0; k < 4; k++) sums[k] = sum_along(mesh, own.cuts, k / 2, rims[k % 2]);
    CHECK(fabs(sums[0] * sums[3] - sums[1] * sums[2]) == 1);
    basis_free(own);
}

/* The skeleton is a graph with two loops and no loose end, and the cuts' cycles lie on it. */
static void the_skeleton_is_a_graph(const grid *mesh)
{
    cotree_options *options = by_skeleton(mesh);
    OK(cotree_options_set_small_cuts(options, 0));
    cotree_cuts *cuts = cuts_from(mesh, options);
    CHECK(route_of(cuts) == COTREE_ROUTE_SKELETON && in_skeleton(cuts, COTREE_FACE) == 0);
    CHECK(in_skeleton(cuts, COTREE_EDGE) - in_skeleton(cuts, COTREE_NODE) == 1);
    check_is_basis(mesh, cuts);
    cotree_region *skeleton;
    OK(cotree_cuts_skeleton(cuts, &skeleton));
    char *is_in = region_mask(skeleton, COTREE_EDGE, mesh->n_edges);
    int *degrees = NEW(int, mesh->n_nodes);
    for (int64_t k = 0; k < mesh->g.entries; k++) degrees[mesh->g.idx[k]] += is_in[k / 2];
    for (int32_t node = 0; node < mesh->n_nodes; node++) CHECK(degrees[node] != 1);
    basis own = read_basis(mesh, cuts, 1, 1);
    for (int64_t k = 0; k < own.cycles.entries; k++) CHECK(is_in[own.cycles.idx[k]]);
    free(is_in), free(degrees), basis_free(own), cotree_region_free(skeleton), cotree_cuts_free(cuts);
}

/* Returns whether GSTT stalled. */
static int any_tree_gives_a_basis(const grid *mesh, int32_t tree, uint64_t seed)
{
    cotree_options *options = by_skeleton(mesh);
    OK(cotree_options_set_tree(options, tree));
    OK(cotree_options_set_seed(options, (int64_t)seed));
    cotree_cuts *cuts = cuts_from(mesh, options);
    int32_t route = route_of(cuts);
    CHECK((route == COTREE_ROUTE_SKELETON || route == COTREE_ROUTE_EXACT_AFTER_STALL) && in_skeleton(cuts, COTREE_FACE) == 0);
    check_is_basis(mesh, cuts);
    cotree_cuts_free(cuts);
    return route == COTREE_ROUTE_EXACT_AFTER_STALL;
}

/* No collapse removes the surface around a cavity. */
static void a_cavity_makes_the_skeleton_invalid(grid *mesh)
{
    int32_t cell = (1 + 8 * (1 + 5 * 2)) * (mesh->kinds[0] == 4 ? 6 : 1);
    mesh->labels[cell] = 0;
    cotree_cuts *cuts = cuts_from(mesh, by_skeleton(mesh));
    CHECK(route_of(cuts) == COTREE_ROUTE_EXACT_AFTER_INVALID_SKELETON && in_skeleton(cuts, COTREE_FACE) > 0);
    check_is_basis(mesh, cuts);
    cotree_cuts_free(cuts);
    mesh->labels[cell] = 1;
}

/* The middle of an entity, given the matrices from it down to the nodes. */
static void middle_of(const grid *mesh, const csr *matrices, int dimension, int32_t entity, double middle[3])
{
    if (dimension == 0) {
        memcpy(middle, mesh->xyz + 3 * entity, 3 * sizeof *middle);
        return;
    }
    const csr sides = matrices[dimension - 1];
    double side[3];
    middle[0] = middle[1] = middle[2] = 0;
    for (int32_t k = sides.ptr[entity]; k < sides.ptr[entity + 1]; k++) {
        middle_of(mesh, matrices, dimension - 1, sides.idx[k], side);
        for (int axis = 0; axis < 3; axis++) middle[axis] += side[axis] / (sides.ptr[entity + 1] - sides.ptr[entity]);
    }
}

/* What a path through the middles of a wire's cubes gains from a cut's triangles. In 2-D they reach up along z. */
static double gain_from_dual_faces(const grid *mesh, const cotree_cuts *cuts, int64_t cut, wire line)
{
    cotree_list *lists[4];
    int32_t *items[4];
    int64_t lengths[4];
    OK(cotree_cuts_dual_faces(cuts, cut, &lists[0], &lists[1], &lists[2], &lists[3]));
    for (int k = 0; k < 4; k++) items[k] = take_list(lists[k], &lengths[k]);
    CHECK(lengths[1] == lengths[0] && lengths[3] == lengths[0] && lengths[2] == (mesh->d.rows ? lengths[0] : 0));
    double gain = 0, triangle[3][3];
    for (int64_t at = 0; at < lengths[0]; at++) {
        CHECK(at == 0 || items[0][at - 1] <= items[0][at]);
        for (int k = 0; k < (lengths[2] ? 3 : 2); k++) middle_of(mesh, (csr[]){mesh->g, mesh->c, mesh->d}, k + 1, items[k][at], triangle[k]);
        double hand = 1;
        if (!lengths[2]) {
            double area[3];
            face_shape(mesh, items[1][at], triangle[2], area);
            triangle[2][2] = 1e4, hand = area[2] > 0 ? 1 : -1;
        }
        for (int k = 0; k < line.n_corners; k++) {
            point from = line.corners[k], to = line.corners[(k + 1) % line.n_corners];
            double p[3] = {from.x + .5137, from.y + .4371, from.z + .5719}, q[3] = {to.x + .5137, to.y + .4371, to.z + .5719};
            gain += hand * items[3][at] * crossing(p, q, triangle[0], triangle[1], triangle[2]);
        }
    }
    for (int k = 0; k < 4; k++) free(items[k]);
    return gain;
}

static void dual_faces_make_the_cut(const grid *mesh, cotree_cuts *cuts)
{
    double change[] = {3, -2, -4, 3};
    OK(rebase(cuts, mesh, rims, 2));
    OK(transform(cuts, 2, change));
    for (int k = 0; k < 4; k++) CHECK(gain_from_dual_faces(mesh, cuts, k / 2, rims[k % 2]) == change[k]);
    cotree_list *list = NULL;
    cotree_region *skeleton = NULL;
    FAILS(cotree_cuts_dual_faces(cuts, 2, &list, &list, &list, &list), COTREE_ERROR_INDEX_RANGE);
    FAILS(cotree_cuts_skeleton(cuts, &skeleton), COTREE_ERROR_UNSUPPORTED);
    CHECK(!list && !skeleton && route_of(cuts) == COTREE_ROUTE_EXACT);
    cotree_cuts_free(cuts);
}

static void in_a_plane(int kind, uint64_t seed)
{
    grid mesh = sheet_new(8, 5, kind, canvas_label, seed);
    for (int k = 0; k < 8; k++) corners[k / 4][k % 4].z = 0;
    dual_faces_make_the_cut(&mesh, cuts_from(&mesh, options_within(sheet_region(&mesh, 1))));
    cotree_options *options = options_within(sheet_region(&mesh, 1));
    FAILS(cotree_options_set_route(options, COTREE_ROUTE_EXACT_AFTER_STALL), COTREE_ERROR_INVALID_ARGUMENT);
    OK(cotree_options_set_route(options, COTREE_ROUTE_SKELETON));
    cotree_cuts *cuts = cuts_from(&mesh, options);
    CHECK(route_of(cuts) == COTREE_ROUTE_SKELETON && in_skeleton(cuts, COTREE_EDGE) - in_skeleton(cuts, COTREE_NODE) == 1);
    check_is_basis(&mesh, cuts);
    cotree_cuts_free(cuts), grid_free(mesh);
}

/* The paper's use: the skeleton of a closed coil is a loop, and that of an open one a path between its terminals. */
static void conductors_take_the_route(int kind, uint64_t seed)
{
    static const point rod[] = {{3, 3, -2}, {3, 3, 6}, {-4, 3, 6}, {-4, 3, -2}};
    const wire wires[] = {square_wire(corners[0], (point){1, 1, 1}, 4), WIRE(rod)};
    canvas_new(7, 7, 3);
    for (int k = 0; k < 2; k++) draw_wire(k + 1, wires[k]);
    grid mesh = drawn(kind, seed);
    cotree_options *options;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_route(options, COTREE_ROUTE_SKELETON));
    cotree_ports *ports = ports_from(labelled(&mesh, 2, COTREE_CONDUCTOR_DRIVEN), options);
    check_ports_are_wires(&mesh, ports, wires, 2, 0);
    for (int conductor = 0; conductor < 2; conductor++) {
        cotree_cuts *cuts;
        OK(cotree_ports_conductor_cuts(ports, conductor, &cuts));
        CHECK(route_of(cuts) == COTREE_ROUTE_SKELETON && in_skeleton(cuts, COTREE_EDGE) >= 3);
        CHECK(in_skeleton(cuts, COTREE_NODE) - in_skeleton(cuts, COTREE_EDGE) == conductor);
        cotree_cuts_free(cuts);
    }
    cotree_ports_free(ports), cotree_options_free(options), grid_free(mesh);
}

int main(void)
{
    int n_stalls = 0;
    for (uint64_t seed = 0; seed < 12; seed++) {
        int kind = 4 + seed % 2;
        grid mesh = block(kind, seed);
        the_skeleton_is_a_graph(&mesh);
        for (int32_t tree = COTREE_TREE_AUTOMATIC; tree <= COTREE_TREE_BOUNDARY_FIRST; tree++)
            n_stalls += any_tree_gives_a_basis(&mesh, tree, seed);
        dual_faces_make_the_cut(&mesh, cuts_from(&mesh, options_within(grid_region(&mesh, 1))));
        a_cavity_makes_the_skeleton_invalid(&mesh);
        grid_free(mesh);
        in_a_plane(kind - 2, seed);
        conductors_take_the_route(kind, seed);
    }
    CHECK(n_stalls > 0 && n_stalls < 36);
    return 0;
}
