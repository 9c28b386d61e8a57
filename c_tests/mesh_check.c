/* Each fault of a mesh is found where it was put, in 2-D and 3-D, and clean meshes have none. */
#include "support/shape.h"

/* Elements of one kind; 2 and 3 are 2-D. */
typedef struct {
    int kind, each;
    int32_t n_nodes, n_elements, kinds[2048], corners[8192];
    double xyz[3 * 1024];
} soup;

static soup mesh;

static void start(int kind) { mesh.kind = kind, mesh.each = (int[]){3, 4, 4, 8}[kind - 2], mesh.n_nodes = mesh.n_elements = 0; }

/* Adds n cubes each way, of this size and from this corner. Nodes that the mesh has are shared, or doubled. */
static void add_block(int n, double size, double x, double yz, int is_merged, uint64_t seed)
{
    grid block = mesh.kind < 4 ? sheet_new(n, n, mesh.kind, NULL, seed) : grid_new(n, n, n, mesh.kind, NULL, seed);
    int32_t *numbers = NEW(int32_t, block.n_nodes), count = mesh.kind < 4 ? block.n_faces : block.n_cells;
    for (int32_t node = 0; node < block.n_nodes; node++) {
        const double *own = block.xyz + 3 * node, at[3] = {x + size * own[0], yz + size * own[1], mesh.kind < 4 ? 0 : yz + size * own[2]};
        int32_t found = is_merged ? 0 : mesh.n_nodes;
        while (found < mesh.n_nodes && memcmp(mesh.xyz + 3 * found, at, sizeof at)) found++;
        memcpy(mesh.xyz + 3 * found, at, sizeof at), numbers[node] = found, mesh.n_nodes += found == mesh.n_nodes;
    }
    for (int32_t k = 0; k < count * mesh.each; k++) mesh.corners[mesh.n_elements * mesh.each + k] = numbers[block.corners[k]];
    while (count--) mesh.kinds[mesh.n_elements++] = mesh.kind;
    free(numbers), grid_free(block);
}

/* The entities with a fault, once the check has been seen to agree. A fault of 0 is none. Frees the options. */
static int32_t *faults(int32_t fault, cotree_options *options, int64_t *count)
{
    cotree_complex *complex;
    int32_t *found = NULL;
    OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_elements, mesh.kinds, mesh.corners, &complex));
    for (int32_t which = COTREE_FAULT_DOUBLED_NODES; which <= (fault ? fault : COTREE_FAULT_AXIS_NODES); which++) {
        cotree_list *list;
        OK(cotree_complex_faults(complex, mesh.xyz, 3 * mesh.n_nodes, which, options, &list));
        free(found), found = take_list(list, count);
        if ((*count > 0) != (which == fault)) fprintf(stderr, "kind %d with fault %d has %ld of fault %d\n", mesh.kind, fault, (long)*count, which);
        CHECK((*count > 0) == (which == fault));
    }
    const cotree_status status = !fault ? COTREE_OK : fault == COTREE_FAULT_HANGING_NODES ? COTREE_ERROR_HANGING_NODE : COTREE_ERROR_MESH;
    const int is_of_cells = fault == COTREE_FAULT_OVERLAPS || fault == COTREE_FAULT_INVERTED_CELLS;
    FAILS(cotree_complex_check(complex, mesh.xyz, 3 * mesh.n_nodes, options), status);
    CHECK(!fault || blames(!is_of_cells ? COTREE_NODE : mesh.kind < 4 ? COTREE_FACE : COTREE_CELL, found[0]));
    cotree_complex_free(complex), cotree_options_free(options);
    return found;
}

static void clean_meshes_raise_no_alarm(int kind, uint64_t seed)
{
    int64_t count;
    start(kind), add_block(4, 1, 0, 0, 1, seed), add_block(3, 1, 4, 1, 1, seed);
    for (int32_t k = 0; k < 3 * mesh.n_nodes; k++) mesh.xyz[k] += kind < 4 && k % 3 == 2 ? 0 : 0.2 * random_real(&seed);
    free(faults(0, NULL, &count));
    /* Small, far from the origin, and stretched. */
    for (int32_t k = 0; k < 3 * mesh.n_nodes; k++) mesh.xyz[k] = 1 + mesh.xyz[k] * (k % 3 == 1 ? 1e-6 : 1e-3);
    free(faults(0, NULL, &count));
}

static void blocks_that_are_not_joined(int kind, uint64_t seed)
{
    int64_t count;
    start(kind), add_block(2, 1, 0, 0, 0, seed), add_block(2, 1, 2 + 1e-7, 0, 0, seed + 1);
    int32_t *nodes = faults(COTREE_FAULT_DOUBLED_NODES, NULL, &count);
    CHECK(count == (kind < 4 ? 6 : 18));
    while (count--) CHECK(fabs(mesh.xyz[3 * nodes[count]] - 2) < 1e-6);
    free(nodes);

    start(kind), add_block(2, 1, 0, 0, 1, seed), add_block(4, 0.5, 2, 0, 1, seed);
    nodes = faults(COTREE_FAULT_HANGING_NODES, NULL, &count);
    CHECK(count == (kind < 4 ? 5 - 3 : 25 - 9));
    while (count--) CHECK(mesh.xyz[3 * nodes[count]] == 2);
    free(nodes);

    /* One reaches into the other, and then lies within one of its cubes. */
    start(kind), add_block(3, 1, 0, 0, 0, seed), add_block(2, 0.9, 2.37, 0.21, 0, seed);
    free(faults(COTREE_FAULT_OVERLAPS, NULL, &count));
    start(kind), add_block(3, 1, 0, 0, 0, seed), add_block(1, 0.3, 1.23, 1.41, 0, seed);
    free(faults(COTREE_FAULT_OVERLAPS, NULL, &count));
}

static void inverted_cells(int kind, uint64_t seed)
{
    int64_t count;
    int32_t moved = 0;
    start(kind), add_block(6, 1, 0, 0, 1, seed);
    if (kind >= 4) {
        int32_t *corners = mesh.corners + 5 * mesh.each, kept[8];
        memcpy(kept, corners, sizeof kept);
        for (int k = 0; k < mesh.each; k++) corners[k] = kept[kind == 5 ? k ^ 4 : k < 2 ? !k : k];
        int32_t *cells = faults(COTREE_FAULT_INVERTED_CELLS, NULL, &count);
        CHECK(count == 1 && cells[0] == 5);
        memcpy(corners, kept, sizeof kept), free(cells);
    }
    while (mesh.xyz[3 * moved] != 2 || mesh.xyz[3 * moved + 1] != 2 || mesh.xyz[3 * moved + 2] != (kind < 4 ? 0 : 2)) moved++;
    for (int axis = 0; axis < (kind < 4 ? 2 : 3); axis++) mesh.xyz[3 * moved + axis] += 1.6;
    int32_t *cells = faults(COTREE_FAULT_INVERTED_CELLS, NULL, &count);
    while (count--) {
        int has_it = 0;
        for (int k = 0; k < mesh.each; k++) has_it |= mesh.corners[cells[count] * mesh.each + k] == moved;
        CHECK(has_it);
    }
    free(cells);
}

/* A quarter turn about z, without the axis nodes below a height. */
static cotree_options *quarter_turn(double height, int sign)
{
    int32_t first[64], second[64], count = 0;
    for (int32_t from = 0; from < mesh.n_nodes; from++)
        for (int32_t to = 0; to < mesh.n_nodes; to++) {
            const double *p = mesh.xyz + 3 * from, *q = mesh.xyz + 3 * to;
            if (p[1] == 0 && q[0] == 0 && q[1] == p[0] && q[2] == p[2] && (from != to || p[2] >= height)) first[count] = from, second[count++] = to;
        }
    cotree_list *lists[2] = {list_of(first, count), list_of(second, count)};
    cotree_options *options;
    OK(cotree_options_new(&options));
    OK(cotree_options_add_periodic_nodes(options, lists[0], lists[1], sign));
    cotree_list_free(lists[0]), cotree_list_free(lists[1]);
    return options;
}

static void an_axis_missing_from_the_pairs(int kind, uint64_t seed)
{
    int64_t count;
    start(kind), add_block(3, 1, 0, 0, 1, seed);
    free(faults(0, quarter_turn(0, 1), &count));
    for (int height = 1; height <= 4; height += 3) {
        int32_t *nodes = faults(COTREE_FAULT_AXIS_NODES, quarter_turn(height, seed % 2 ? -1 : 1), &count);
        CHECK(count == (kind < 4 ? 1 : height));
        while (count--) CHECK(mesh.xyz[3 * nodes[count]] == 0 && mesh.xyz[3 * nodes[count] + 1] == 0);
        free(nodes);
    }
}

static void translations_have_no_axis_and_bad_input_is_refused(int kind)
{
    grid box = kind < 4 ? sheet_new(3, 3, kind, NULL, 1) : grid_new(3, 3, 3, kind, NULL, 1);
    cotree_options *options;
    cotree_list *list = NULL;
    OK(cotree_options_new(&options));
    add_translation(&box, options, 0, 3, 1), add_translation(&box, options, 1, 3, -1);
    OK(cotree_complex_check(box.complex, box.xyz, 3 * box.n_nodes, options));
    FAILS(cotree_complex_check(box.complex, box.xyz, 2 * box.n_nodes, NULL), COTREE_ERROR_SIZE);
    FAILS(cotree_complex_faults(box.complex, box.xyz, 3 * box.n_nodes, 0, NULL, &list), COTREE_ERROR_INVALID_ARGUMENT);
    box.xyz[3 * 4] = NAN;
    FAILS(cotree_complex_check(box.complex, box.xyz, 3 * box.n_nodes, NULL), COTREE_ERROR_NOT_FINITE);
    CHECK(!list && blames(COTREE_NODE, 4));
    cotree_options_free(options), grid_free(box);
}

int main(void)
{
    for (int kind = 2; kind <= 5; kind++) {
        for (uint64_t seed = 0; seed < 4; seed++) {
            clean_meshes_raise_no_alarm(kind, seed), blocks_that_are_not_joined(kind, seed);
            inverted_cells(kind, seed), an_axis_missing_from_the_pairs(kind, seed);
        }
        translations_have_no_axis_and_bad_input_is_refused(kind);
    }
    return 0;
}
