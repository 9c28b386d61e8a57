/* The cut of a ring of six triangles, with nodes 0 to 2 inside and 3 to 5 outside. */
#include <stdio.h>
#include "cotree.h"

int main(void)
{
    const int32_t kinds[] = {2, 2, 2, 2, 2, 2}; /* Gmsh's number for a triangle */
    const int32_t nodes[] = {0,3,4, 0,4,1, 1,4,5, 1,5,2, 2,5,3, 2,3,0};
    cotree_complex *mesh;
    cotree_cuts *cuts;
    cotree_matrix *matrix;
    int32_t ptr[2], edges[12]; /* cotree_matrix_shape gives these sizes */
    double coefficients[12];
    char message[256];

    if (cotree_complex_from_elements(0, 6, 6, kinds, nodes, &mesh) || cotree_cuts_new(mesh, NULL, &cuts) ||
        cotree_cuts_matrix(cuts, &matrix) || cotree_matrix_copy_csr(matrix, ptr, edges, coefficients)) {
        cotree_last_error(message, sizeof message);
        fprintf(stderr, "%s\n", message);
        return 1;
    }
    for (int k = 0; k < ptr[1]; k++) printf("%+g on edge %d\n", coefficients[k], edges[k]);

    cotree_matrix_free(matrix);
    cotree_cuts_free(cuts);
    cotree_complex_free(mesh);
    return 0;
}
