/* The cut of a ring of twelve hexahedra, of which each rank holds a sector. */
#include <stdio.h>
#include "cotree_mpi.h"

int main(int argc, char **argv)
{
    int rank, size;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &size);

    /* Each section through the ring has four nodes. A rank that holds it all meets its first section again. */
    const int first = 12 * rank / size, n_cells = 12 * (rank + 1) / size - first;
    const int n_nodes = n_cells == 12 ? 48 : 4 * (n_cells + 1);
    int32_t kinds[12], corners[96];
    int64_t global_nodes[48];
    for (int k = 0; k < n_cells; k++) kinds[k] = 5; /* Gmsh's number for a hexahedron */
    for (int k = 0; k < 8 * n_cells; k++) corners[k] = (4 * (k / 8) + k % 8) % n_nodes;
    for (int k = 0; k < n_nodes; k++) global_nodes[k] = (4 * first + k) % 48;

    cotree_complex *part = NULL, *mesh = NULL;
    cotree_cuts *cuts = NULL;
    int64_t n_cuts, n_edges;
    /* If the part is null here, the next call fails on all ranks. */
    cotree_complex_from_elements(0, n_nodes, n_cells, kinds, corners, &part);
    const int has_failed = cotree_complex_distribute(part, global_nodes, n_nodes, MPI_COMM_WORLD, &mesh) ||
        cotree_cuts_new(mesh, NULL, &cuts) || cotree_cuts_statistic(cuts, COTREE_CUTS_COUNT, &n_cuts) ||
        cotree_cuts_measure(cuts, 0, COTREE_CUT_EDGES, &n_edges);
    if (has_failed) {
        char message[512];
        cotree_last_error(message, sizeof message);
        fprintf(stderr, "%s\n", message);
    } else if (n_edges > 0) {
        printf("%d cut, with %d edges on rank %d\n", (int)n_cuts, (int)n_edges, rank);
    }

    cotree_cuts_free(cuts);
    cotree_complex_free(mesh);
    cotree_complex_free(part);
    MPI_Finalize();
    return has_failed;
}
