/* Long work reports on the calling thread, and stops at whichever report cancels it. */
#include <pthread.h>

#define SIDE 15
#include "support/jobs.h"

enum { MAX_STAGES = 64 };

typedef struct {
    pthread_t caller;
    long n_reports, last; /* the report that cancels */
    char stages[MAX_STAGES][64];
    long firsts[MAX_STAGES];
    int n_stages;
} observer;

static int32_t observe(void *context, const char *stage, double fraction)
{
    observer *own = context;
    int known = 0;
    CHECK(pthread_equal(pthread_self(), own->caller) && fraction >= 0 && fraction <= 1);
    CHECK(own->last < 0 || own->n_reports <= own->last);
    while (known < own->n_stages && strcmp(own->stages[known], stage)) known++;
    if (known == own->n_stages) {
        CHECK(own->n_stages++ < MAX_STAGES);
        snprintf(own->stages[known], sizeof own->stages[known], "%s", stage);
        own->firsts[known] = own->n_reports;
    }
    return own->n_reports++ == own->last;
}

int main(void)
{
    model own = model_new();
    workspace space = workspace_new(&own);
    const uint64_t expected = plain_digest(&own, &space);
    observer watcher = {.caller = pthread_self(), .last = -1};
    const settings watched = {2, observe, &watcher};
    handles made;
    OK(analyse(&own, watched, &made));
    const int n_stages = watcher.n_stages;
    CHECK(n_stages >= 8);

    /* Handles keep the callback for their own long work, and outlive its cancelling them. */
    for (watcher.last = 0;; watcher.last = 2 * watcher.last + 1) {
        watcher.n_reports = 0;
        const cotree_status status = solve(&own, &made, &space);
        FAILS(status, watcher.n_reports > watcher.last ? COTREE_ERROR_CANCELLED : COTREE_OK);
        if (status == COTREE_OK) break;
    }
    CHECK(watcher.last > 3 && space.digest == expected);
    handles_free(&made);

    for (int stage = 0; stage < n_stages; stage++) {
        observer canceller = {.caller = pthread_self(), .last = watcher.firsts[stage]};
        FAILS(analyse(&own, (settings){2, observe, &canceller}, &made), COTREE_ERROR_CANCELLED);
        CHECK(strstr(last_message(), canceller.stages[canceller.n_stages - 1]));
        handles_free(&made);
    }
    workspace_free(space);
    model_free(own);
    return 0;
}
