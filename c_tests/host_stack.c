/* On a thread with 128 KB of stack: every job, and a ring so long that any recursion along it would overflow. */
#define _GNU_SOURCE
#include <pthread.h>

#define SIDE 9
#include "support/jobs.h"

enum { LENGTH = 20000 };

static int hollow(int x, int y, int z) { return y == 1 && x > 0 && x < LENGTH - 1 && z == 0 ? -1 : 0; }

static void long_ring(void)
{
    grid ring = grid_new(LENGTH, 3, 1, 5, hollow, 1);
    double *current = NEW(double, ring.n_faces), *field = NEW(double, ring.n_edges);
    for (int32_t tree = COTREE_TREE_AUTOMATIC; tree <= COTREE_TREE_BOUNDARY_FIRST; tree++) {
        cotree_options *options;
        cotree_cuts *cuts;
        cotree_source *source;
        cotree_gauge *gauge;
        int64_t norm, n_extra;
        OK(cotree_options_new(&options));
        OK(cotree_options_set_tree(options, tree));
        OK(cotree_options_set_route(options, tree % 2 ? COTREE_ROUTE_SKELETON : COTREE_ROUTE_EXACT));
        OK(cotree_cuts_new(ring.complex, options, &cuts));
        OK(cotree_cuts_minimize(cuts));
        OK(cotree_cuts_measure(cuts, 0, COTREE_CUT_NORM, &norm));
        OK(cotree_source_new(ring.complex, options, &source));
        OK(cotree_source_solve(source, 1, current, ring.n_faces, field, ring.n_edges));
        OK(cotree_gauge_new(ring.complex, options, &gauge));
        OK(cotree_gauge_statistic(gauge, COTREE_GAUGE_EXTRA_SIZE, &n_extra));
        CHECK(norm == 4 && n_extra == 1);
        cotree_gauge_free(gauge), cotree_source_free(source), cotree_cuts_free(cuts), cotree_options_free(options);
    }
    free(current), free(field);
    grid_free(ring);
}

static void *work(void *unused)
{
    model own = model_new();
    workspace space = workspace_new(&own);
    plain_digest(&own, &space);
    workspace_free(space);
    model_free(own);
    long_ring();
    return unused;
}

int main(void)
{
    pthread_attr_t small;
    pthread_t thread;
    CHECK(!pthread_attr_init(&small) && !pthread_attr_setstacksize(&small, 128 << 10));
    CHECK(!pthread_create(&thread, &small, work, NULL) && !pthread_join(thread, NULL));
    return 0;
}
