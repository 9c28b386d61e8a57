/* Regions, and the pair (K, S) that options make of them, on grids whose entities can be counted by hand. */
#include "support/results.h"

/* In a 7 x 5 x 3 box: a ring of eight cubes, and a single cube. */
static int ring_and_cube(int x, int y, int z)
{
    return z == 1 && y >= 1 && y <= 3 && ((x >= 1 && x <= 3 && (x != 2 || y != 2)) || (x == 5 && y == 2));
}

static int has_counts(const cotree_region *region, int nodes, int edges, int faces, int cells)
{
    int64_t counts[4];
    for (int32_t dimension = 0; dimension < 4; dimension++) OK(cotree_region_count(region, dimension, counts + dimension));
    return counts[0] == nodes && counts[1] == edges && counts[2] == faces && counts[3] == cells;
}

static int64_t n_pieces(const cotree_region *region)
{
    int64_t count;
    OK(cotree_region_component_count(region, &count));
    return count;
}

static void pair_has(const grid *mesh, const cotree_region *domain, const cotree_region *prescribed, int b0, int b1, int b2)
{
    cotree_options *options;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_domain(options, domain));
    OK(cotree_options_set_prescribed(options, prescribed));
    CHECK(has_betti_numbers(mesh->complex, options, b0, b1, b2));
    cotree_options_free(options);
}

static void volumes(const grid *mesh)
{
    cotree_region *solid = grid_region(mesh, 1), *air, *skin, *shared, *rest, *pieces[2], *walls;
    CHECK(has_counts(solid, 32 + 8, 64 + 12, 40 + 6, 9) && n_pieces(solid) == 2);
    for (int k = 0; k < 2; k++) OK(cotree_region_component(solid, k, pieces + k));
    const int ring = has_counts(pieces[1], 32, 64, 40, 8);
    CHECK(has_counts(pieces[ring], 32, 64, 40, 8) && has_counts(pieces[!ring], 8, 12, 6, 1));
    FAILS(cotree_region_component(solid, 2, &rest), COTREE_ERROR_INDEX_RANGE);
    OK(cotree_region_difference(solid, pieces[ring], &rest));
    CHECK(has_counts(rest, 8, 12, 6, 1));

    OK(cotree_region_boundary(solid, &skin));
    OK(cotree_region_complement(solid, &air));
    OK(cotree_region_intersection(air, solid, &shared));
    OK(cotree_region_boundary(air, &walls));
    CHECK(has_counts(skin, 40, 76, 32 + 6, 0) && has_counts(shared, 40, 76, 32 + 6, 0) && n_pieces(walls) == 3);
    pair_has(mesh, solid, NULL, 2, 1, 0);
    pair_has(mesh, skin, NULL, 2, 2, 2);
    pair_has(mesh, air, NULL, 1, 1, 2);
    pair_has(mesh, air, walls, 0, 2, 1);
    pair_has(mesh, NULL, solid, 0, 1, 1);
    cotree_region *all[] = {solid, air, skin, shared, rest, pieces[0], pieces[1], walls};
    for (int k = 0; k < 8; k++) cotree_region_free(all[k]);
}

static void surfaces_and_curves(const grid *mesh)
{
    cotree_region *floor = grid_plane(mesh, 2, 0), *wall = grid_plane(mesh, 0, 0), *rim, *corner, *curve, *ends;
    cotree_list *list;
    int64_t length, edges[6];
    OK(cotree_region_boundary(floor, &rim));
    CHECK(has_counts(rim, 24, 24, 0, 0));
    pair_has(mesh, floor, rim, 0, 0, 1);
    OK(cotree_region_intersection(floor, wall, &corner));
    OK(cotree_region_entities(corner, COTREE_EDGE, &list));
    OK(cotree_list_length(list, &length));
    CHECK(length == 5);
    OK(cotree_list_copy_i64(list, edges, 5));
    cotree_list_free(list);
    OK(cotree_list_new_i64(edges, 5, &list));
    int32_t narrow[5];
    OK(cotree_list_copy(list, narrow, 5));
    for (int k = 0; k < 5; k++) CHECK(narrow[k] == edges[k]);
    edges[5] = edges[0];
    OK(cotree_region_new_i64(mesh->complex, COTREE_EDGE, edges, 6, &curve));
    OK(cotree_region_boundary(curve, &ends));
    CHECK(has_counts(curve, 6, 5, 0, 0) && has_counts(ends, 2, 0, 0, 0) && n_pieces(ends) == 2);
    cotree_region *all[] = {floor, wall, rim, corner, curve, ends};
    for (int k = 0; k < 6; k++) cotree_region_free(all[k]);
    cotree_list_free(list);
}

static void regions_belong_to_their_complex(const grid *mesh)
{
    grid other = grid_new(1, 1, 1, 5, NULL, 0);
    cotree_region *foreign = grid_region(&other, 0), *own = grid_region(mesh, 0), *both = NULL;
    cotree_options *options;
    cotree_cuts *cuts = NULL;
    FAILS(cotree_region_union(own, foreign, &both), COTREE_ERROR_WRONG_COMPLEX);
    OK(cotree_options_new(&options));
    OK(cotree_options_set_domain(options, foreign));
    FAILS(cotree_cuts_new(mesh->complex, options, &cuts), COTREE_ERROR_WRONG_COMPLEX);
    FAILS(cotree_region_new(mesh->complex, COTREE_CELL, &mesh->n_cells, 1, &both), COTREE_ERROR_INDEX_RANGE);
    CHECK(blames(COTREE_CELL, mesh->n_cells) && !both && !cuts);
    grid_free(other), cotree_region_free(foreign), cotree_region_free(own), cotree_options_free(options);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 4; seed++) {
        grid mesh = grid_new(7, 5, 3, 5, ring_and_cube, seed);
        volumes(&mesh);
        surfaces_and_curves(&mesh);
        regions_belong_to_their_complex(&mesh);
        grid_free(mesh);
    }
    return 0;
}
