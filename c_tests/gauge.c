/* The split of the edges, L, and variant A on a ring. */
#include "support/grid.h"

static int ring(int x, int y, int z) { return (void)z, x == 1 && y == 1 ? -1 : 0; }

int main(void)
{
    uint64_t state = 1;
    grid mesh = grid_new(3, 3, 2, 4, ring, 5);
    cotree_gauge *gauge;
    cotree_matrix *matrix;
    cotree_reduction *reduction;
    OK(cotree_gauge_new(mesh.complex, NULL, &gauge));
    OK(cotree_gauge_matrix(gauge, COTREE_GAUGE_L, &matrix));
    csr l = take_matrix(matrix);
    CHECK(l.rows == mesh.n_edges - mesh.n_nodes && l.columns == mesh.n_edges);
    double *phi = NEW(double, mesh.n_nodes), *a = NEW(double, mesh.n_edges), *ones = NEW(double, mesh.n_faces);
    for (int k = 0; k < mesh.n_nodes; k++) phi[k] = random_real(&state);
    for (int k = 0; k < mesh.n_edges; k++) a[k] = random_real(&state);
    CHECK(residual(l, csr_times(mesh.g, phi), NULL) < 1e-13);
    int32_t *faces = NEW(int32_t, mesh.n_faces);
    for (int k = 0; k < mesh.n_faces; k++) faces[k] = k, ones[k] = 1;
    OK(cotree_matrix_from_coo(0, mesh.n_faces, mesh.n_faces, COTREE_STORAGE_FULL, mesh.n_faces, faces, faces, ones, &matrix));
    OK(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_FACE, matrix, &reduction));
    OK(cotree_reduction_assemble(reduction, COTREE_STORAGE_FULL, &matrix));
    double *flux = csr_times(mesh.c, a), *y = csr_times(l, a), *right = NEW(double, l.rows);
    OK(cotree_reduction_restrict(reduction, 1, csr_transpose_times(mesh.c, flux), mesh.n_edges, right, l.rows));
    CHECK(residual(take_matrix(matrix), y, right) < 1e-12);
    OK(cotree_reduction_expand(reduction, 1, y, l.rows, a, mesh.n_edges));
    CHECK(residual(mesh.c, a, flux) < 1e-12);
    return 0;
}
