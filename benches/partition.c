/* Splits a mesh by METIS, and writes each rank's part: its global nodes, and its tetrahedra in its own numbering.
   Usage: partition MESH.tets N_RANKS PREFIX */
#include "support/measure.h"

#include <metis.h>

int main(int argc, char **argv)
{
    CHECK(argc == 4 && sizeof(idx_t) == sizeof(int32_t));
    tetrahedra mesh = read_tetrahedra(argv[1]);
    idx_t n_ranks = atoi(argv[2]), n_common = 3, n_cut;
    idx_t *starts = NEW(idx_t, mesh.n_cells + 1), *owners = NEW(idx_t, mesh.n_cells), *places = NEW(idx_t, mesh.n_nodes);
    for (idx_t cell = 0; cell <= mesh.n_cells; cell++) starts[cell] = 4 * cell;
    CHECK(n_ranks == 1 || METIS_PartMeshDual(&mesh.n_cells, &mesh.n_nodes, starts, mesh.corners, NULL, NULL, &n_common,
                                             &n_ranks, NULL, NULL, &n_cut, owners, places) == METIS_OK);
    for (idx_t rank = 0; rank < n_ranks; rank++) {
        char path[4096];
        snprintf(path, sizeof path, "%s.%d.nodes", argv[3], rank);
        FILE *nodes = fopen(path, "wb");
        snprintf(path, sizeof path, "%s.%d.tets", argv[3], rank);
        FILE *cells = fopen(path, "wb");
        CHECK(nodes && cells);
        memset(places, 0, sizeof *places * (size_t)mesh.n_nodes);
        for (int64_t k = 0; k < 4 * (int64_t)mesh.n_cells; k++) places[mesh.corners[k]] |= owners[k / 4] == rank;
        idx_t count = 0;
        for (int64_t node = 0; node < mesh.n_nodes; node++)
            if (places[node]) places[node] = count++, CHECK(fwrite(&node, sizeof node, 1, nodes));
        for (int64_t k = 0; k < 4 * (int64_t)mesh.n_cells; k++)
            if (owners[k / 4] == rank) CHECK(fwrite(places + mesh.corners[k], sizeof *places, 1, cells));
        CHECK(!fclose(nodes) && !fclose(cells));
    }
    return 0;
}
