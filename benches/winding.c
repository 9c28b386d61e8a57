/* The time, memory and size of each conductor's cuts, for .txt meshes of tools/meshes: physical volume 1 is the air,
 * and each later one a conductor. Prints a line of JSON. */
#include "support/measure.h"

#include "../examples/support/mesh_dump.h"

static cotree_conductors *conductors_of(const cotree_complex *complex, const mesh_elements *volumes)
{
    cotree_conductors *conductors;
    OK(cotree_conductors_new(complex, &conductors));
    int32_t *cells = NEW(int32_t, volumes->count);
    for (int32_t tag = 2;; tag++) {
        int64_t count = 0;
        for (int32_t cell = 0; cell < volumes->count; cell++)
            if (volumes->tags[cell] == tag) cells[count++] = cell;
        if (!count) break;
        cotree_region *region;
        OK(cotree_region_new(complex, COTREE_CELL, cells, count, &region));
        OK(cotree_conductors_add(conductors, region, COTREE_CONDUCTOR_DRIVEN));
        cotree_region_free(region);
    }
    free(cells);
    return conductors;
}

static void print_sizes(const char *name, const cotree_cuts *cuts)
{
    int64_t count, total = 0, most = 0;
    OK(cotree_cuts_statistic(cuts, COTREE_CUTS_COUNT, &count));
    for (int64_t cut = 0, norm, coefficient; cut < count; cut++) {
        OK(cotree_cuts_measure(cuts, cut, COTREE_CUT_NORM, &norm));
        OK(cotree_cuts_measure(cuts, cut, COTREE_CUT_LARGEST_COEFFICIENT, &coefficient));
        total += norm, most = coefficient > most ? coefficient : most;
    }
    printf(", \"%s\": {\"cuts\": %ld, \"l1_norm\": %ld, \"largest\": %ld}", name, (long)count, (long)total, (long)most);
}

int main(int argc, char **argv)
{
    mesh_dump_require(argc == 2, argv[0], "give one .txt mesh");
    mesh_dump mesh = mesh_dump_read(argv[1]);
    long loaded = peak_bytes();
    double start = seconds();
    cotree_complex *complex;
    cotree_ports *ports;
    cotree_cuts *air, *inner;
    OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.volumes.count, mesh.volumes.kinds, mesh.volumes.nodes, &complex));
    cotree_conductors *conductors = conductors_of(complex, &mesh.volumes);
    OK(cotree_ports_new(conductors, NULL, &ports));
    OK(cotree_ports_air_cuts(ports, &air));
    OK(cotree_ports_inner_cuts(ports, &inner));
    printf("{\"mesh\": \"%s\", \"cells\": %d, \"seconds\": %.3f, \"peak_bytes\": %ld, \"loaded_bytes\": %ld", argv[1],
           (int)mesh.volumes.count, seconds() - start, peak_bytes(), loaded);
    print_sizes("air", air);
    print_sizes("inner", inner);

    start = seconds();
    OK(cotree_cuts_minimize(air));
    OK(cotree_cuts_minimize(inner));
    printf(", \"seconds_to_minimize\": %.3f", seconds() - start);
    print_sizes("least_air", air);
    print_sizes("least_inner", inner);
    puts("}");

    cotree_cuts_free(air), cotree_cuts_free(inner), cotree_ports_free(ports);
    cotree_conductors_free(conductors), cotree_complex_free(complex), mesh_dump_free(&mesh);
    return 0;
}
