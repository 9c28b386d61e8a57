/* Workers start, and have their stack, whatever thread-local data the host has; and only as many as it has processors. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>

#include "support/grid.h"

/* This leaves a few KB of a 2 MB stack. */
#ifndef LOCAL_BYTES
#define LOCAL_BYTES 2086000
#endif

static _Thread_local volatile char local[LOCAL_BYTES];
static int n_tried, n_started;

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *), void *argument)
{
    int (*real)(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
    void *symbol = dlsym(RTLD_NEXT, "pthread_create");
    size_t stack;
    memcpy(&real, &symbol, sizeof real);
    CHECK(!pthread_attr_getstacksize(attributes, &stack) && stack >= sizeof local + (2 << 20));
    const int failure = real(thread, attributes, start, argument);
    n_tried++, n_started += !failure;
    return failure;
}

static int workers_for(const grid *mesh, int32_t threads)
{
    cotree_options *options;
    cotree_complex *complex;
    int64_t n_edges;
    n_tried = n_started = 0;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_threads(options, threads));
    OK(cotree_complex_from_elements_with_options(0, mesh->n_nodes, mesh->n_cells, mesh->kinds, mesh->corners, options, &complex));
    OK(cotree_complex_count(complex, COTREE_EDGE, &n_edges));
    CHECK(n_edges == mesh->n_edges && n_started == n_tried);
    cotree_complex_free(complex), cotree_options_free(options);
    return n_started;
}

int main(void)
{
    const grid mesh = grid_new(20, 20, 20, 4, NULL, 1);
    cpu_set_t allowed, chosen;
    local[LOCAL_BYTES - 1] = 1;
    CHECK(!sched_getaffinity(0, sizeof allowed, &allowed));
    CPU_ZERO(&chosen);
    for (int cpu = 0; cpu < CPU_SETSIZE && CPU_COUNT(&chosen) < 4; cpu++) {
        if (!CPU_ISSET(cpu, &allowed)) continue;
        CPU_SET(cpu, &chosen);
        CHECK(!sched_setaffinity(0, sizeof chosen, &chosen));
        CHECK(workers_for(&mesh, 16) == CPU_COUNT(&chosen) - 1);
    }
    CHECK(CPU_COUNT(&chosen) > 0 && local[LOCAL_BYTES - 1] == 1);
    grid_free(mesh);
    return 0;
}
