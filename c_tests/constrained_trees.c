/* Constrained trees, against a search of all trees and against the definition. */
#include "support/shape.h"

static int32_t root_of(int32_t *parents, int32_t node)
{
    while (parents[node] != node) node = parents[node] = parents[parents[node]];
    return node;
}

/* The size of a spanning forest of the edges in both masks, with the nodes of `is_fixed` as one. */
static int rank_of(const grid *mesh, const char *first, const char *second, const char *is_fixed)
{
    int32_t *parents = NEW(int32_t, mesh->n_nodes + 1), rank = 0;
    for (int32_t node = 0; node <= mesh->n_nodes; node++) parents[node] = is_fixed && is_fixed[node] ? mesh->n_nodes : node;
    for (int32_t edge = 0; edge < mesh->n_edges; edge++) {
        if ((first && !first[edge]) || (second && !second[edge])) continue;
        const int32_t tail = root_of(parents, mesh->g.idx[2 * edge]), head = root_of(parents, mesh->g.idx[2 * edge + 1]);
        rank += tail != head, parents[tail] = head;
    }
    free(parents);
    return rank;
}

/* A new mask of a list's edges, once they have been seen to be a spanning tree. Frees the list. */
static char *tree_mask(const grid *mesh, cotree_list *list, const char *is_fixed)
{
    int64_t count;
    int32_t *edges = take_list(list, &count);
    char *mask = NEW(char, mesh->n_edges);
    for (int64_t k = 0; k < count; k++) mask[edges[k]] = 1;
    CHECK(count == rank_of(mesh, mask, NULL, is_fixed) && count == rank_of(mesh, NULL, NULL, is_fixed));
    free(edges);
    return mask;
}

enum { N_SETS = 5, N_EDGES = 12 };

/* How many edges a tree lacks in the sets, and which sets it spans. */
static int lack(const grid *mesh, const char *tree, char sets[N_SETS][N_EDGES], const char *is_fixed, int *spanned)
{
    int total = *spanned = 0;
    for (int set = 0; set < N_SETS; set++) {
        const int own = rank_of(mesh, sets[set], NULL, is_fixed) - rank_of(mesh, sets[set], tree, is_fixed);
        total += own, *spanned |= !own << set;
    }
    return total;
}

/* Random sets on a 2 x 2 grid. Returns whether they conflict. */
static int agrees_with_a_search_of_all_trees(uint64_t seed)
{
    static const int32_t strategies[] = {COTREE_TREE_AUTOMATIC, COTREE_TREE_DEPTH_FIRST, COTREE_TREE_RANDOM, COTREE_TREE_BOUNDARY_FIRST};
    grid mesh = sheet_new(2, 2, 3, NULL, seed);
    uint64_t state = seed;
    char sets[N_SETS][N_EDGES] = {{0}}, is_fixed[10] = {0}, can_span[1 << N_SETS] = {0};
    const int32_t fixed[2] = {0, 1};
    cotree_options *options;
    cotree_region *region;
    cotree_tree *tree;
    cotree_list *list;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_tree(options, strategies[seed % 4]));
    OK(cotree_region_new(mesh.complex, COTREE_NODE, fixed, seed % 3 ? 0 : 2, &region));
    OK(cotree_options_set_prescribed(options, region));
    is_fixed[0] = is_fixed[1] = seed % 3 == 0, cotree_region_free(region);
    OK(cotree_tree_new(mesh.complex, options, &tree));
    for (int set = 0; set < N_SETS; set++) {
        int32_t edges[N_EDGES], count = 0;
        for (int32_t edge = 0; edge < N_EDGES; edge++)
            if (random_next(&state) % 8 < 1 + seed % 7) sets[set][edges[count++] = edge] = 1;
        OK(cotree_region_new(mesh.complex, COTREE_EDGE, edges, count, &region));
        OK(cotree_tree_add_region(tree, region));
        cotree_region_free(region);
    }

    int least = 99, spanned;
    const int size = rank_of(&mesh, NULL, NULL, is_fixed);
    for (int bits = 0; bits < 1 << N_EDGES; bits++) {
        char trial[N_EDGES], count = 0;
        for (int edge = 0; edge < N_EDGES; edge++) count += trial[edge] = bits >> edge & 1;
        if (count != size || rank_of(&mesh, trial, NULL, is_fixed) != size) continue;
        const int own = lack(&mesh, trial, sets, is_fixed, &spanned);
        least = own < least ? own : least;
        for (int some = 0; some < 1 << N_SETS; some++) can_span[some] |= (some & spanned) == some;
    }
    OK(cotree_tree_nearest_edges(tree, &list));
    char *nearest = tree_mask(&mesh, list, is_fixed);
    CHECK(lack(&mesh, nearest, sets, is_fixed, &spanned) == least);

    int64_t count;
    int conflicting = 0;
    OK(cotree_tree_conflict(tree, &list));
    int32_t *conflict = take_list(list, &count);
    for (int64_t k = 0; k < count; k++) conflicting |= 1 << conflict[k];
    CHECK(least ? !can_span[conflicting] : count == 0);
    for (int64_t k = 0; k < count; k++) CHECK(can_span[conflicting ^ 1 << conflict[k]]);
    list = NULL;
    FAILS(cotree_tree_edges(tree, &list), least ? COTREE_ERROR_TREE_CONFLICT : COTREE_OK);
    CHECK(!least || (!list && blames(COTREE_ITEM, conflict[count - 1])));
    free(nearest), free(conflict), cotree_list_free(list), cotree_tree_free(tree), cotree_options_free(options), grid_free(mesh);
    return least > 0;
}

static int blocks(int x, int y, int z) { return x >= 1 && x < 5 && y >= 1 && y < 5 && z < 4 ? 1 + (x >= 3) : 0; }

/* The most edges on a path from node 0, in a tree. */
static int depth_of(const grid *mesh, const char *tree)
{
    int *depths = NEW(int, mesh->n_nodes), deepest = depths[0] = 1;
    for (int level = 1; level == deepest; level++)
        for (int32_t end = 0; end < 2 * mesh->n_edges; end++)
            if (tree[end / 2] && depths[mesh->g.idx[end]] == level && !depths[mesh->g.idx[end ^ 1]])
                deepest = depths[mesh->g.idx[end ^ 1]] = level + 1;
    free(depths);
    return deepest - 1;
}

/* Two blocks, three planes through them and a line. Returns the tree's depth. */
static int spans_regions_and_intersections(int32_t strategy, uint64_t seed)
{
    grid mesh = grid_new(6, 6, 6, 4, blocks, seed);
    cotree_region *regions[6] = {grid_plane(&mesh, 0, 2), grid_region(&mesh, 1), grid_plane(&mesh, 1, 3), grid_region(&mesh, 2), grid_plane(&mesh, 2, 2)};
    cotree_region *sides[2] = {grid_plane(&mesh, 0, 1), grid_plane(&mesh, 1, 1)};
    OK(cotree_region_intersection(sides[0], sides[1], &regions[5]));
    cotree_options *options;
    cotree_tree *tree;
    cotree_list *list;
    cotree_source *source;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_tree(options, strategy));
    OK(cotree_tree_new(mesh.complex, options, &tree));
    char *masks[6];
    for (int k = 0; k < 6; k++) {
        OK(cotree_tree_add_region(tree, regions[k]));
        masks[k] = region_mask(regions[k], COTREE_EDGE, mesh.n_edges), cotree_region_free(regions[k]);
        OK(cotree_tree_edges(tree, &list));
        OK(cotree_options_set_tree_edges(options, list));
        cotree_list_free(list);
    }
    OK(cotree_source_new(mesh.complex, options, &source));
    OK(cotree_source_tree(source, &list));
    char *edges = tree_mask(&mesh, list, NULL), *shared = NEW(char, mesh.n_edges);
    for (int some = 1; some < 64; some++) {
        memset(shared, 1, (size_t)mesh.n_edges);
        for (int k = 0; k < 6; k++)
            for (int32_t edge = 0; some >> k & 1 && edge < mesh.n_edges; edge++) shared[edge] &= masks[k][edge];
        CHECK(rank_of(&mesh, shared, edges, NULL) == rank_of(&mesh, shared, NULL, NULL));
    }
    const int depth = depth_of(&mesh, edges);
    for (int k = 0; k < 6; k++) free(masks[k]);
    free(edges), free(shared), cotree_source_free(source), cotree_tree_free(tree), cotree_options_free(options);
    cotree_region_free(sides[0]), cotree_region_free(sides[1]), grid_free(mesh);
    return depth;
}

/* Regions 0 and 2 are the halves of a tube, which meet in two separate lines. */
static void surfaces_that_meet_twice_conflict(void)
{
    grid mesh = grid_new(3, 3, 3, 4, NULL, 5), other = grid_new(1, 1, 1, 5, NULL, 0);
    cotree_region *regions[3] = {joined(grid_plane(&mesh, 0, 0), grid_plane(&mesh, 1, 0)), grid_region(&mesh, 0),
                                 joined(grid_plane(&mesh, 0, 3), grid_plane(&mesh, 1, 3))};
    cotree_region *foreign = grid_region(&other, 0);
    cotree_options *options;
    cotree_tree *tree;
    cotree_list *list;
    OK(cotree_tree_new(mesh.complex, NULL, &tree));
    FAILS(cotree_tree_add_region(tree, foreign), COTREE_ERROR_WRONG_COMPLEX);
    OK(cotree_tree_add_region(tree, regions[0]));
    OK(cotree_tree_edges(tree, &list));
    OK(cotree_options_new(&options));
    OK(cotree_options_set_tree_edges(options, list));
    cotree_list_free(list);
    for (int k = 1; k < 3; k++) OK(cotree_tree_add_region(tree, regions[k]));
    FAILS(cotree_tree_edges(tree, &list), COTREE_ERROR_TREE_CONFLICT);
    CHECK(strstr(last_message(), "item 0 and item 2"));
    cotree_tree_free(tree);

    /* A given tree is checked. */
    OK(cotree_tree_new(mesh.complex, options, &tree));
    OK(cotree_tree_add_region(tree, regions[1]));
    OK(cotree_tree_add_region(tree, regions[2]));
    FAILS(cotree_tree_edges(tree, &list), COTREE_ERROR_NOT_A_TREE);
    CHECK(blames(COTREE_ITEM, 1));
    for (int k = 0; k < 3; k++) cotree_region_free(regions[k]);
    cotree_tree_free(tree), cotree_options_free(options), cotree_region_free(foreign), grid_free(mesh), grid_free(other);
}

int main(void)
{
    int conflicts = 0;
    for (uint64_t seed = 1; seed <= 168; seed++) conflicts += agrees_with_a_search_of_all_trees(seed);
    CHECK(conflicts > 20 && conflicts < 148);
    for (uint64_t seed = 1; seed <= 3; seed++) {
        const int queued = spans_regions_and_intersections(COTREE_TREE_BREADTH_FIRST, seed);
        CHECK(2 * queued < spans_regions_and_intersections(COTREE_TREE_DEPTH_FIRST, seed));
        spans_regions_and_intersections(COTREE_TREE_RANDOM, seed);
    }
    surfaces_that_meet_twice_conflict();
    return 0;
}
