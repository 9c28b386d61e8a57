/* Complexes from all six kinds of element, read back and checked against their geometry. */
#include "support/results.h"

/* A cube, with a pyramid on its top, a prism on its side x = 1 and a tetrahedron on the pyramid's side y = 0.
   A triangle and a quadrangle repeat two of the cube's and the pyramid's faces, against their direction. */
enum { N_NODES = 12, N_ELEMENTS = 6, N_CORNERS = 30 };
static const double points[N_NODES][3] = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1},
                                          {0, 1, 1}, {.5, .5, 2}, {2, .5, 0}, {2, .5, 1}, {.5, -1, 2}};
static const int32_t kinds[N_ELEMENTS] = {5, 2, 7, 6, 3, 4};
static const int32_t corners[N_CORNERS] = {0, 1, 2, 3, 4, 5, 6, 7, /**/ 8, 7, 6, /**/ 4, 5, 6, 7, 8,
                                           1, 9, 2, 5, 10, 6, /**/ 0, 1, 2, 3, /**/ 4, 5, 8, 11};
static const double volumes[4] = {1, 1. / 3, .5, .25};

typedef struct {
    int32_t *starts, *nodes;
} node_lists;

static node_lists nodes_of(const cotree_complex *complex, int32_t dimension, int32_t base)
{
    cotree_list *starts, *nodes;
    int64_t n_starts, n_nodes;
    OK(cotree_complex_entity_nodes(complex, dimension, &starts, &nodes));
    node_lists lists = {take_list(starts, &n_starts), take_list(nodes, &n_nodes)};
    for (int64_t k = 0; k < n_starts; k++) lists.starts[k] -= base;
    for (int64_t k = 0; k < n_nodes; k++) lists.nodes[k] -= base;
    return lists;
}

/* Returns the entity's sign; the nodes and the entity count from the base. */
static int32_t find(const cotree_complex *complex, int32_t dimension, const int32_t *nodes, int32_t count, int32_t *entity)
{
    cotree_list *list = list_of(nodes, count), *entities, *signs;
    int32_t sign;
    OK(cotree_complex_find(complex, dimension, count, list, &entities, &signs));
    OK(cotree_list_copy(entities, entity, 1));
    OK(cotree_list_copy(signs, &sign, 1));
    cotree_list_free(list), cotree_list_free(entities), cotree_list_free(signs);
    return sign;
}

/* The flux of (x, y, z) / 3 through each face, from its nodes, has each cell's volume as its divergence. */
static void check_volumes(const cotree_complex *complex, int32_t base, double (*at)[3])
{
    csr d = complex_matrix(complex, COTREE_COMPLEX_D);
    node_lists faces = nodes_of(complex, COTREE_FACE, base);
    double *flux = NEW(double, d.columns);
    for (int64_t face = 0; face < d.columns; face++) {
        for (int32_t k = faces.starts[face] + 2; k < faces.starts[face + 1]; k++) {
            const double *a = at[faces.nodes[faces.starts[face]]], *b = at[faces.nodes[k - 1]], *c = at[faces.nodes[k]];
            for (int x = 0; x < 3; x++) flux[face] += a[x] * (b[(x + 1) % 3] * c[(x + 2) % 3] - b[(x + 2) % 3] * c[(x + 1) % 3]) / 6;
        }
    }
    CHECK(d.rows == 4 && residual(d, flux, volumes) < 1e-14);
    csr_free(d), free(flux), free(faces.starts), free(faces.nodes);
}

/* A face's row of C holds the edges from each of its nodes to the next, and those have their rows of G. */
static void check_rims(const cotree_complex *complex, int32_t base)
{
    csr g = complex_matrix(complex, COTREE_COMPLEX_G), c = complex_matrix(complex, COTREE_COMPLEX_C);
    node_lists faces = nodes_of(complex, COTREE_FACE, base), edges = nodes_of(complex, COTREE_EDGE, base);
    for (int32_t face = 0; face < c.rows; face++) {
        const int32_t *rim = faces.nodes + faces.starts[face], length = faces.starts[face + 1] - faces.starts[face];
        double *row = csr_row(c, face);
        CHECK(c.ptr[face + 1] - c.ptr[face] == length);
        for (int32_t side = 0; side < length; side++) {
            int32_t ends[2] = {rim[side] + base, rim[(side + 1) % length] + base}, edge;
            const int32_t sign = find(complex, COTREE_EDGE, ends, 2, &edge);
            CHECK(row[edge - base] == sign && sign == (ends[0] < ends[1] ? 1 : -1));
            double *gradient = csr_row(g, edge - base);
            CHECK(gradient[ends[1] - base] == sign && gradient[ends[0] - base] == -sign);
            CHECK(edges.nodes[2 * (edge - base)] + base == ends[sign < 0]);
            free(gradient);
        }
        free(row);
    }
    check_source(complex, NULL, c);
    csr_free(g), csr_free(c), free(faces.starts), free(faces.nodes), free(edges.starts), free(edges.nodes);
}

static void mixed(uint64_t seed, int32_t base)
{
    /* Three more nodes, which no element uses. */
    int32_t *number = random_permutation(N_NODES + 3, &seed), nodes[N_CORNERS], face;
    int64_t wide_nodes[N_CORNERS], wide_kinds[N_ELEMENTS];
    double at[N_NODES + 3][3] = {{0}};
    for (int k = 0; k < N_NODES; k++) memcpy(at[number[k]], points[k], sizeof points[k]);
    for (int k = 0; k < N_CORNERS; k++) wide_nodes[k] = nodes[k] = number[corners[k]] + base;
    for (int k = 0; k < N_ELEMENTS; k++) wide_kinds[k] = kinds[k];
    cotree_complex *complex, *wide;
    OK(cotree_complex_from_elements(base, N_NODES + 3, N_ELEMENTS, kinds, nodes, &complex));
    OK(cotree_complex_from_elements_i64(base, N_NODES + 3, N_ELEMENTS, wide_kinds, wide_nodes, &wide));
    for (int32_t which = COTREE_COMPLEX_G; which <= COTREE_COMPLEX_D; which++)
        CHECK(are_equal_matrices(complex_matrix(complex, which), complex_matrix(wide, which)));
    CHECK(complex_count(complex, COTREE_EDGE) == 12 + 4 + 5 + 3 && complex_count(complex, COTREE_FACE) == 6 + 4 + 4 + 3);
    CHECK(has_betti_numbers(complex, NULL, 1, 0, 0));
    CHECK(find(complex, COTREE_FACE, nodes + 8, 3, &face) == 1 && face == base);
    CHECK(find(complex, COTREE_FACE, nodes + 22, 4, &face) == 1 && face == base + 1);
    check_volumes(complex, base, at);
    check_rims(complex, base);
    cotree_complex_free(complex), cotree_complex_free(wide), free(number);
}

/* 0 - 1 - 2   A ring of three quadrangles around the hole 1 3 4, which needs
   |  / \  |   one cut. Then with the lowest split into triangles.
   | 3 - 4 |
   5 ----- 6 */
static void flat_ring(void)
{
    static const int32_t ring_kinds[] = {3, 3, 3}, ring[] = {0, 5, 3, 1, 5, 6, 4, 3, 6, 2, 1, 4};
    static const int32_t split_kinds[] = {3, 2, 2, 3}, split[] = {0, 5, 3, 1, 5, 6, 4, 5, 4, 3, 6, 2, 1, 4};
    for (int is_split = 0; is_split < 2; is_split++) {
        cotree_complex *complex;
        cotree_cuts *cuts;
        OK(cotree_complex_from_elements(0, 7, 3 + is_split, is_split ? split_kinds : ring_kinds, is_split ? split : ring, &complex));
        CHECK(complex_count(complex, COTREE_CELL) == 0 && has_betti_numbers(complex, NULL, 1, 1, 0));
        csr curl = complex_matrix(complex, COTREE_COMPLEX_C);
        OK(cotree_cuts_new(complex, NULL, &cuts));
        check_cuts(cuts, curl, 1);
        check_rims(complex, 0);
        csr_free(curl), cotree_complex_free(complex), cotree_cuts_free(cuts);
    }
}

/* Three tetrahedra in a ring that touch only at nodes, and a fourth apart. */
static void contacts_and_pieces(void)
{
    static const int32_t four[] = {4, 4, 4, 4}, nodes[] = {0, 1, 3, 4, 1, 2, 5, 6, 2, 0, 7, 8, 9, 10, 11, 12};
    cotree_complex *complex;
    OK(cotree_complex_from_elements(0, 13, 4, four, nodes, &complex));
    CHECK(has_betti_numbers(complex, NULL, 2, 1, 0));
    check_rims(complex, 0);
    cotree_complex_free(complex);

    OK(cotree_complex_from_elements(0, 0, 0, NULL, NULL, &complex));
    CHECK(has_betti_numbers(complex, NULL, 0, 0, 0));
    cotree_complex_free(complex);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 40; seed++) mixed(seed, seed % 2);
    flat_ring();
    contacts_and_pieces();
    return 0;
}
