/* A coarse cube beside one that is split in eight: the slit between them is refused, not counted as holes. */
#include "support/grid.h"

static int32_t node_at(int x, int y, int z) { return x + 5 * (y + 3 * z); }

/* Appends a cube of this side, as a hexahedron or six tetrahedra. */
static int32_t *add_cube(int32_t *corner, int kind, int x, int y, int z, int side)
{
    static const int hexahedron[8] = {0, 1, 3, 2, 4, 5, 7, 6};
    static const int tetrahedra[24] = {0, 1, 3, 7, 0, 3, 2, 7, 0, 2, 6, 7, 0, 6, 4, 7, 0, 4, 5, 7, 0, 5, 1, 7};
    for (int k = 0; k < (kind == 4 ? 24 : 8); k++) {
        const int bits = kind == 4 ? tetrahedra[k] : hexahedron[k];
        *corner++ = node_at(x + side * (bits & 1), y + side * (bits >> 1 & 1), z + side * (bits >> 2));
    }
    return corner;
}

int main(void)
{
    for (int kind = 4; kind <= 5; kind++) {
        const int cells_each = kind == 4 ? 6 : 1;
        int32_t kinds[54], corners[216], fine[48], *corner = add_cube(corners, kind, 0, 0, 0, 2);
        for (int cube = 0; cube < 8; cube++) corner = add_cube(corner, kind, 2 + (cube & 1), cube >> 1 & 1, cube >> 2, 1);
        for (int cell = 0; cell < 9 * cells_each; cell++) kinds[cell] = kind;
        for (int cell = 0; cell < 8 * cells_each; cell++) fine[cell] = cells_each + cell;
        cotree_complex *complex;
        cotree_cuts *cuts = NULL;
        cotree_gauge *gauge = NULL;
        int64_t node, count;
        OK(cotree_complex_from_elements(0, 45, 9 * cells_each, kinds, corners, &complex));
        FAILS(cotree_cuts_new(complex, NULL, &cuts), COTREE_ERROR_HANGING_NODE);
        CHECK(cotree_last_error_entity(&node) == COTREE_NODE && node % 5 == 2 && (node / 5 % 3 == 1 || node / 15 == 1));
        CHECK(strstr(last_message(), "cotree_complex_from_matrices"));
        FAILS(cotree_gauge_new(complex, NULL, &gauge), COTREE_ERROR_HANGING_NODE);
        CHECK(!cuts && !gauge);

        /* Either side alone conforms. */
        cotree_region *side;
        cotree_options *options;
        OK(cotree_region_new(complex, COTREE_CELL, fine, 8 * cells_each, &side));
        OK(cotree_options_new(&options));
        OK(cotree_options_set_domain(options, side));
        OK(cotree_cuts_new(complex, options, &cuts));
        OK(cotree_cuts_statistic(cuts, COTREE_CUTS_COUNT, &count));
        CHECK(count == 0);
        cotree_cuts_free(cuts), cotree_options_free(options), cotree_region_free(side), cotree_complex_free(complex);
    }
    return 0;
}
