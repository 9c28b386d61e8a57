/* Once every handle is freed, no huge-page advice is left in the process, and the memory is back. */
#define _GNU_SOURCE
#include <malloc.h>
#include <unistd.h>

#include "support/grid.h"

typedef struct {
    long resident_kb, n_advised;
} usage;

static usage measured(void)
{
    usage total = {0, 0};
    char line[512];
    long kb;
    /* What malloc keeps of small blocks is the host's to tune. */
    malloc_trim(0);
    FILE *maps = fopen("/proc/self/smaps", "r");
    CHECK(maps);
    while (fgets(line, sizeof line, maps)) {
        if (sscanf(line, "Rss: %ld", &kb) == 1) total.resident_kb += kb;
        total.n_advised += !strncmp(line, "VmFlags:", 8) && strstr(line, " hg");
    }
    fclose(maps);
    return total;
}

int main(void)
{
    grid mesh = grid_new(28, 28, 28, 4, NULL, 1);
    cotree_complex_free(mesh.complex);
    mesh.complex = NULL;
    const usage before = measured();
    usage busy = before;
    void *hosts[12];
    for (int job = 0; job < 12; job++) {
        cotree_complex *complex;
        cotree_cuts *cuts;
        cotree_gauge *gauge;
        OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_cells - 6000 * (job % 4), mesh.kinds, mesh.corners, &complex));
        OK(cotree_cuts_new(complex, NULL, &cuts));
        OK(cotree_gauge_new(complex, NULL, &gauge));
        /* A block of the host's keeps the heap from shrinking past it. */
        CHECK(hosts[job] = malloc(100000));
        if (!job) busy = measured();
        cotree_gauge_free(gauge), cotree_cuts_free(cuts), cotree_complex_free(complex);
    }
    const usage after = measured();
    printf("resident: %ld KB before, %ld KB in a job, %ld KB after\n", before.resident_kb, busy.resident_kb, after.resident_kb);
    CHECK(busy.n_advised > before.n_advised || access("/sys/kernel/mm/transparent_hugepage", F_OK));
    CHECK(after.n_advised == 0);
    CHECK(after.resident_kb - before.resident_kb < (busy.resident_kb - before.resident_kb) / 4);
    for (int job = 0; job < 12; job++) free(hosts[job]);
    grid_free(mesh);
    return 0;
}
