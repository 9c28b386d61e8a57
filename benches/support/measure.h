/* Clocks, peak memory and .tets meshes (see tools/meshes/meshing.py) for the benchmarks. */
#ifndef MEASURE_H
#define MEASURE_H

#define _POSIX_C_SOURCE 200809L
#include <sys/resource.h>
#include <time.h>

#include "../../c_tests/support/check.h"

/* Wall time, or with COTREE_BENCH_CPU set the processor's, which a busy machine disturbs less. */
static inline double seconds(void)
{
    struct timespec now;
    clock_gettime(getenv("COTREE_BENCH_CPU") ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static inline double kernel_seconds(void)
{
    struct rusage usage;
    CHECK(getrusage(RUSAGE_SELF, &usage) == 0);
    return (double)usage.ru_stime.tv_sec + 1e-6 * (double)usage.ru_stime.tv_usec;
}

/* Of the whole process. getrusage would count the parent's peak too. */
static inline long peak_bytes(void)
{
    char line[256];
    long kilobytes = 0;
    FILE *status = fopen("/proc/self/status", "r");
    CHECK(status);
    while (fgets(line, sizeof line, status) && sscanf(line, "VmHWM: %ld", &kilobytes) != 1) continue;
    fclose(status);
    return 1024 * kilobytes;
}

typedef struct {
    int32_t n_nodes, n_cells, *kinds, *corners;
} tetrahedra;

static inline tetrahedra read_tetrahedra(const char *path)
{
    FILE *file = fopen(path, "rb");
    CHECK(file && fseek(file, 0, SEEK_END) == 0);
    tetrahedra mesh = {0, (int32_t)(ftell(file) / 16), NULL, NULL};
    rewind(file);
    mesh.kinds = NEW(int32_t, mesh.n_cells);
    mesh.corners = NEW(int32_t, 4 * (size_t)mesh.n_cells);
    CHECK(fread(mesh.corners, 16, (size_t)mesh.n_cells, file) == (size_t)mesh.n_cells);
    fclose(file);
    for (int32_t cell = 0; cell < mesh.n_cells; cell++) mesh.kinds[cell] = 4;
    for (int64_t k = 0; k < 4 * (int64_t)mesh.n_cells; k++)
        if (mesh.corners[k] >= mesh.n_nodes) mesh.n_nodes = mesh.corners[k] + 1;
    return mesh;
}

#endif
