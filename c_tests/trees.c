/* Trees from a seed, from the caller, and complete on the boundary. */
#include "support/results.h"

static int hollow(int x, int y, int z) { return x == 2 && y == 2 && z == 1 ? -1 : 0; }

static int32_t *tree_of(const grid *mesh, const cotree_options *options)
{
    cotree_source *source;
    cotree_list *list;
    int64_t length;
    check_source(mesh->complex, options, mesh->c);
    OK(cotree_source_new(mesh->complex, options, &source));
    OK(cotree_source_tree(source, &list));
    cotree_source_free(source);
    int32_t *edges = take_list(list, &length);
    CHECK(length == mesh->n_nodes - 1);
    return edges;
}

static void give(cotree_options *options, const int32_t *edges, int64_t length)
{
    cotree_list *list = list_of(edges, length);
    OK(cotree_options_set_tree_edges(options, list));
    cotree_list_free(list);
}

static void random_and_given(const grid *mesh, cotree_options *options)
{
    const int32_t length = mesh->n_nodes - 1;
    const size_t bytes = sizeof(int32_t) * (size_t)length;
    OK(cotree_options_set_tree(options, COTREE_TREE_RANDOM));
    int32_t *first = tree_of(mesh, options), *again = tree_of(mesh, options);
    OK(cotree_options_set_seed(options, 5));
    int32_t *other = tree_of(mesh, options);
    give(options, first, length);
    int32_t *given = tree_of(mesh, options);
    CHECK(!memcmp(first, again, bytes) && memcmp(first, other, bytes) && !memcmp(first, given, bytes));

    cotree_source *source = NULL;
    give(options, first, length - 1);
    FAILS(cotree_source_new(mesh->complex, options, &source), COTREE_ERROR_NOT_A_TREE);
    CHECK(strstr(last_message(), "span"));
    int32_t extra = 0;
    while (first[extra] == extra) extra++;
    first[length] = extra;
    give(options, first, length + 1);
    FAILS(cotree_source_new(mesh->complex, options, &source), COTREE_ERROR_NOT_A_TREE);
    CHECK(blames(COTREE_EDGE, extra) && strstr(last_message(), "loop"));
    give(options, &mesh->n_edges, 1);
    FAILS(cotree_source_new(mesh->complex, options, &source), COTREE_ERROR_INDEX_RANGE);
    CHECK(!source);
    free(first), free(again), free(other), free(given);
}

/* The boundary has two pieces, so a tree that spans both has two edges fewer there than nodes. */
static void complete_on_the_boundary(const grid *mesh, cotree_options *options)
{
    cotree_region *whole, *boundary, *branches, *shared;
    int64_t n_nodes, n_edges;
    OK(cotree_options_set_tree(options, COTREE_TREE_BOUNDARY_FIRST));
    int32_t *tree = tree_of(mesh, options);
    OK(cotree_region_whole(mesh->complex, &whole));
    OK(cotree_region_boundary(whole, &boundary));
    OK(cotree_region_new(mesh->complex, COTREE_EDGE, tree, mesh->n_nodes - 1, &branches));
    OK(cotree_region_intersection(branches, boundary, &shared));
    OK(cotree_region_count(boundary, COTREE_NODE, &n_nodes));
    OK(cotree_region_count(shared, COTREE_EDGE, &n_edges));
    CHECK(n_edges == n_nodes - 2);
    free(tree), cotree_region_free(whole), cotree_region_free(boundary), cotree_region_free(branches), cotree_region_free(shared);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 6; seed++) {
        grid mesh = grid_new(6, 5, 4, 4 + seed % 2, hollow, seed);
        cotree_options *options;
        OK(cotree_options_new(&options));
        random_and_given(&mesh, options);
        complete_on_the_boundary(&mesh, options);
        cotree_options_free(options), grid_free(mesh);
    }
    return 0;
}
