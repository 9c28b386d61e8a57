/* Many threads on one set of handles get the results of one, and each has its own last error. */
#define _GNU_SOURCE
#include <pthread.h>

#define SIDE 9
#include "support/jobs.h"

enum { N_THREADS = 8 };

static model own;
static handles shared;
static uint64_t expected;
static pthread_barrier_t together;

static void *work(void *number)
{
    const int32_t stranger = own.mesh.n_cells + *(int32_t *)number;
    workspace space = workspace_new(&own);
    cotree_region *region;
    cotree_cuts *cuts;
    char wanted[32];

    /* The handles are fresh, so that whatever they compute on first use is raced for. */
    pthread_barrier_wait(&together);
    for (int round = 0; round < 2; round++) {
        OK(solve(&own, &shared, &space));
        CHECK(space.digest == expected);
        OK(cotree_cuts_new(shared.complex, shared.in_air, &cuts));
        cotree_cuts_free(cuts);
    }

    char message[256];
    FAILS(cotree_region_new(shared.complex, COTREE_CELL, &stranger, 1, &region), COTREE_ERROR_INDEX_RANGE);
    pthread_barrier_wait(&together);
    cotree_last_error(message, sizeof message);
    snprintf(wanted, sizeof wanted, "cell %d", (int)stranger);
    CHECK(strstr(message, wanted));
    workspace_free(space);
    return NULL;
}

int main(void)
{
    pthread_t threads[N_THREADS];
    int32_t numbers[N_THREADS];
    own = model_new();
    workspace space = workspace_new(&own);
    expected = plain_digest(&own, &space);
    OK(analyse(&own, (settings){2, NULL, NULL}, &shared));

    CHECK(!pthread_barrier_init(&together, NULL, N_THREADS));
    for (int32_t k = 0; k < N_THREADS; k++) numbers[k] = k, CHECK(!pthread_create(&threads[k], NULL, work, &numbers[k]));
    for (int32_t k = 0; k < N_THREADS; k++) CHECK(!pthread_join(threads[k], NULL));
    CHECK(cotree_last_error(NULL, 0) == 0);
    handles_free(&shared);
    workspace_free(space);
    model_free(own);
    return 0;
}
