/* Under a real cap on address space, raised step by step, the jobs run out of memory or give the usual results. */
#define _GNU_SOURCE
#include <malloc.h>
#include <sys/resource.h>
#include <unistd.h>

#define SIDE 15
#include "support/jobs.h"

static struct rlimit uncapped;

static void leave_room_for(double bytes)
{
    unsigned long pages;
    malloc_trim(0);
    FILE *sizes = fopen("/proc/self/statm", "r");
    CHECK(sizes && fscanf(sizes, "%lu", &pages) == 1);
    fclose(sizes);
    const struct rlimit capped = {pages * (rlim_t)getpagesize() + (rlim_t)bytes, uncapped.rlim_max};
    CHECK(!setrlimit(RLIMIT_AS, &capped));
}

static int ran_out(cotree_status status)
{
    CHECK(!setrlimit(RLIMIT_AS, &uncapped));
    if (status != COTREE_ERROR_OUT_OF_MEMORY) OK(status);
    return status != COTREE_OK;
}

static size_t bytes_in_use(void)
{
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

/* The argument is the factor between caps. */
int main(int argc, char **argv)
{
    const double step = argc > 1 ? atof(argv[1]) : 1.25;
    /* Otherwise freed arrays, and the arenas of threads, would leave room that no cap takes away. */
    CHECK(mallopt(M_MMAP_THRESHOLD, 128 << 10) && mallopt(M_ARENA_MAX, 1));
    CHECK(!getrlimit(RLIMIT_AS, &uncapped));
    model own = model_new();
    workspace space = workspace_new(&own);
    const uint64_t expected = plain_digest(&own, &space);
    const size_t in_use = bytes_in_use();

    for (int32_t threads = 1; threads <= 2; threads++) {
        handles made;
        int n_analyses = 0, n_solves = 0;
        for (;; n_analyses++) {
            leave_room_for(1e5 * pow(step, n_analyses));
            if (!ran_out(analyse(&own, (settings){threads, NULL, NULL}, &made))) break;
            handles_free(&made);
        }
        for (;; n_solves++) {
            leave_room_for(1e5 * pow(step, n_solves));
            if (!ran_out(solve(&own, &made, &space))) break;
        }
        handles_free(&made);
        printf("%d threads: %d analyses and %d solves ran out of memory\n", (int)threads, n_analyses, n_solves);
        CHECK(n_analyses > 5 && n_solves > 0 && space.digest == expected);
    }
    /* The allocator counts its cache of small blocks as in use. */
    CHECK(bytes_in_use() < in_use + (256 << 10));
    workspace_free(space);
    model_free(own);
    return 0;
}
