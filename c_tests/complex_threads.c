/* On any number of threads, a mixed and shuffled mesh gives the same complex, and a bad one the same refusal. */
#include "support/results.h"

enum { SIDE = 19, N_HEXAHEDRA = 8, N_TRIANGLES = 50, ROOM = 6 * SIDE * SIDE * SIDE + 100 };

static struct {
    int64_t n_nodes, count, n_corners, kinds[ROOM], corners[5 * ROOM];
} elements;

static void add(int32_t kind, const int32_t *corners, int32_t offset)
{
    elements.kinds[elements.count++] = kind;
    for (int k = 0; k < (kind == 2 ? 3 : kind == 4 ? 4 : 8); k++) elements.corners[elements.n_corners++] = corners[k] + offset;
}

static cotree_status build(int32_t threads, cotree_complex **out)
{
    cotree_options *options;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_threads(options, threads));
    const cotree_status status = cotree_complex_from_elements_with_options_i64(0, elements.n_nodes, elements.count,
                                                                               elements.kinds, elements.corners, options, out);
    cotree_options_free(options);
    return status;
}

/* That the element at `culprit` among these tetrahedra is refused when they come last. */
static void refuses(const int32_t *corners, int count, int culprit, cotree_status status)
{
    for (int k = 0; k < count; k++) add(4, corners + 4 * k, 0);
    for (int32_t threads = 1; threads <= 3; threads += 2) {
        cotree_complex *complex = NULL;
        FAILS(build(threads, &complex), status);
        CHECK(!complex && blames(COTREE_ELEMENT, elements.count - count + culprit));
    }
    elements.count -= count, elements.n_corners -= 4 * count;
}

static void check(const grid *block, int has_triangles, int has_hexahedra)
{
    uint64_t state = 3;
    grid bricks = grid_new(2, 2, 2, 5, NULL, 1);
    int32_t *order = random_permutation(block->n_cells, &state);
    const int32_t spare = block->n_nodes + bricks.n_nodes;
    elements.count = elements.n_corners = 0, elements.n_nodes = spare + 6;
    for (int32_t k = 0; k < block->n_cells; k++) {
        add(4, block->corners + 4 * order[k], 0);
        if (has_triangles && order[k] % 600 == 0 && order[k] < 600 * N_TRIANGLES) add(2, block->corners + 4 * order[k], 0);
        if (has_hexahedra && order[k] < N_HEXAHEDRA) add(5, bricks.corners + 8 * order[k], block->n_nodes);
    }

    cotree_complex *alone, *complex;
    OK(build(1, &alone));
    CHECK(complex_count(alone, COTREE_EDGE) == block->n_edges + has_hexahedra * bricks.n_edges);
    CHECK(complex_count(alone, COTREE_FACE) == block->n_faces + has_hexahedra * bricks.n_faces);
    CHECK(has_betti_numbers(alone, NULL, 1 + has_hexahedra, 0, 0));
    for (int32_t threads = 2; threads <= 5; threads += 3) {
        OK(build(threads, &complex));
        for (int32_t which = COTREE_COMPLEX_G; which <= COTREE_COMPLEX_D; which++)
            CHECK(are_equal_matrices(complex_matrix(complex, which), complex_matrix(alone, which)));
        cotree_complex_free(complex);
    }

    const int32_t *own = block->corners + 4 * order[0], a = spare, b = a + 1, c = a + 2;
    refuses((const int32_t[]){own[2], own[0], own[3], own[1]}, 1, 0, COTREE_ERROR_REPEATED_ELEMENT);
    /* Twins apart from the mesh, with others on their faces between them. */
    refuses((const int32_t[]){a, b, c, a + 3, a, b, c, a + 4, a, b, a + 3, a + 5, a + 3, c, b, a}, 4, 3, COTREE_ERROR_REPEATED_ELEMENT);
    refuses((const int32_t[]){a, b, c, b}, 1, 0, COTREE_ERROR_DEGENERATE_ELEMENT);
    refuses((const int32_t[]){-1, INT32_MAX, a + 6, INT32_MIN}, 1, 0, COTREE_ERROR_INDEX_RANGE);
    cotree_complex_free(alone), grid_free(bricks), free(order);
}

int main(void)
{
    grid block = grid_new(SIDE, SIDE, SIDE, 4, NULL, 1);
    check(&block, 0, 0);
    check(&block, 1, 0);
    check(&block, 1, 1);
    grid_free(block);
    return 0;
}
