/* The sizes of cuts in antiperiodic sectors, against closed forms. x is the angle and y the radius. */
#include "support/quotient.h"
#include "support/results.h"

static int width;

/* Three slots of 2 x 2, the first across the periodic sides. */
static int slots(int x, int y, int z) { return (void)z, (x + 1) % (width / 3) < 2 && (y == 9 || y == 10); }

static int64_t total_norm(const cotree_cuts *cuts)
{
    int64_t total = 0, norm;
    for (int64_t cut = 0; cut < 3; cut++) OK(cotree_cuts_measure(cuts, cut, COTREE_CUT_NORM, &norm)), total += norm;
    return total;
}

/* The cuts' norm in each layer of nodes, by default and once minimized; -1 if that is refused. A depth makes it 3-D. */
static void measure(int depth, int has_wall, uint64_t seed, int64_t norms[2])
{
    grid mesh = depth ? grid_new(width, 20, depth, 5, slots, seed) : sheet_new(width, 20, 3, slots, seed);
    cotree_region *air = depth ? grid_region(&mesh, 0) : sheet_region(&mesh, 0);
    cotree_region *wall = !has_wall ? NULL : depth ? grid_plane(&mesh, 1, 0) : sheet_line(&mesh, 1, 0);
    cotree_options *options;
    cotree_cuts *cuts;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_domain(options, air));
    OK(cotree_options_set_prescribed(options, wall));
    OK(cotree_options_set_tree(options, (int32_t)(seed % 4)));
    add_translation(&mesh, options, 0, width, -1);
    OK(cotree_cuts_new(mesh.complex, options, &cuts));
    norms[0] = total_norm(cuts) / (depth + 1);
    const cotree_status status = cotree_cuts_minimize(cuts);
    CHECK(status == COTREE_OK || status == COTREE_ERROR_UNSUPPORTED);
    norms[1] = status == COTREE_OK ? total_norm(cuts) / (depth + 1) : -1;
    cotree_cuts_free(cuts), cotree_options_free(options), cotree_region_free(air), cotree_region_free(wall), grid_free(mesh);
}

int main(void)
{
    for (uint64_t seed = 1; seed <= 8; seed++)
        for (int has_wall = 0; has_wall < 2; has_wall++) {
            int64_t norms[2];
            /* Each cut goes from its slot to a rim, across 10 edges, or to the next slot, across 15. */
            width = 48, measure(seed > 4 ? 2 : 0, has_wall, seed, norms);
            CHECK(30 <= norms[1] && norms[1] <= norms[0] && norms[0] <= 1.5 * 30 && norms[1] % 5 == 0);
            /* Two cuts join slots, across 3 edges. The third would be least as a half that goes each way round. */
            width = 12, measure(seed > 4 ? 2 : 0, has_wall, seed, norms);
            CHECK(norms[1] == -1 && 16 <= norms[0] && norms[0] <= 1.5 * 16);
        }
    return 0;
}
