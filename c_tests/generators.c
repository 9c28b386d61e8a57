/* Generators of a box with a cavity, alone and modulo its boundary, and the loop round a tunnel. */
#include "support/grid.h"

static int hollow(int x, int y, int z) { return x == 1 && y == 1 && z == 1 ? -1 : 0; }

static csr generators(const cotree_homology *homology, int32_t dimension, int32_t which)
{
    cotree_matrix *matrix;
    OK(cotree_homology_generators(homology, dimension, which, &matrix));
    return take_matrix(matrix);
}

static void check_dual(const cotree_homology *homology, int32_t dimension, int64_t betti)
{
    const csr cycles = generators(homology, dimension, COTREE_HOMOLOGY_CYCLES);
    const csr cocycles = generators(homology, dimension, COTREE_HOMOLOGY_COCYCLES);
    CHECK(cycles.rows == betti && cocycles.rows == betti);
    for (int64_t k = 0; k < betti; k++) {
        double *field = csr_row(cocycles, k), *sums = csr_times(cycles, field);
        for (int64_t other = 0; other < betti; other++) CHECK(sums[other] == (other == k));
        free(field), free(sums);
    }
    csr_free(cycles), csr_free(cocycles);
}

static int tunnel(int x, int y, int z) { return x == 1 && y == 1 && z >= 0 ? -1 : 0; }

/* The shortest loop round a square tunnel has four edges. */
static void check_loop(void)
{
    const grid mesh = grid_new(3, 3, 2, 4, tunnel, 3);
    cotree_homology *homology;
    cotree_matrix *matrix = NULL;
    OK(cotree_homology_new(mesh.complex, NULL, &homology));
    const csr loop = generators(homology, 1, COTREE_HOMOLOGY_LOOPS), cut = generators(homology, 1, COTREE_HOMOLOGY_COCYCLES);
    double *field = csr_row(cut, 0), *sum = csr_times(loop, field);
    CHECK(loop.rows == 1 && loop.entries == 4 && sum[0] == 1);
    FAILS(cotree_homology_generators(homology, 2, COTREE_HOMOLOGY_LOOPS, &matrix), COTREE_ERROR_INVALID_ARGUMENT);
    free(field), free(sum), csr_free(loop), csr_free(cut), cotree_homology_free(homology), grid_free(mesh);
}

int main(void)
{
    const grid mesh = grid_new(3, 3, 3, 4, hollow, 3);
    cotree_region *whole, *boundary;
    cotree_options *options;
    cotree_homology *absolute, *relative;
    cotree_matrix *matrix = NULL;
    OK(cotree_region_whole(mesh.complex, &whole));
    OK(cotree_region_boundary(whole, &boundary));
    OK(cotree_options_new(&options));
    OK(cotree_options_set_prescribed(options, boundary));
    OK(cotree_homology_new(mesh.complex, NULL, &absolute));
    OK(cotree_homology_new(mesh.complex, options, &relative));
    for (int32_t dimension = 0; dimension < 4; dimension++) {
        check_dual(absolute, dimension, dimension % 2 == 0);
        check_dual(relative, dimension, dimension % 2 == 1);
    }

    const csr surface = generators(absolute, COTREE_FACE, COTREE_HOMOLOGY_CYCLES);
    const csr volume = generators(relative, COTREE_CELL, COTREE_HOMOLOGY_CYCLES);
    double *faces = csr_row(surface, 0), *rim = csr_transpose_times(mesh.c, faces);
    CHECK(largest(rim, mesh.n_edges) == 0 && volume.entries == mesh.n_cells && largest(volume.val, volume.entries) == 1);
    FAILS(cotree_homology_generators(absolute, 4, COTREE_HOMOLOGY_CYCLES, &matrix), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_homology_generators(absolute, 2, 0, &matrix), COTREE_ERROR_INVALID_ARGUMENT);
    CHECK(!matrix);

    free(faces), free(rim), csr_free(surface), csr_free(volume);
    cotree_homology_free(absolute), cotree_homology_free(relative), cotree_options_free(options);
    cotree_region_free(whole), cotree_region_free(boundary), grid_free(mesh);
    check_loop();
    return 0;
}
