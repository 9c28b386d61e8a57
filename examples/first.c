/* A ring of three squares, with nodes 0 to 2 inside and 3 to 5 outside. Edges 0 to 2 run round the inside, 3 to 5 round
   the outside, and 6 to 8 outwards. */
#include <stdio.h>
#include "cotree.h"

int main(void)
{
    const int32_t g_ptr[] = {0, 2, 4, 6, 8, 10, 12, 14, 16, 18}, c_ptr[] = {0, 4, 8, 12};
    const int32_t g_idx[] = {0,1, 1,2, 2,0, 3,4, 4,5, 5,3, 0,3, 1,4, 2,5}, c_idx[] = {6,3,7,0, 7,4,8,1, 8,5,6,2};
    const int32_t g_val[] = {-1,1, -1,1, -1,1, -1,1, -1,1, -1,1, -1,1, -1,1, -1,1};
    const int32_t c_val[] = {1,1,-1,-1, 1,1,-1,-1, 1,1,-1,-1};
    const int32_t wall[9] = {0, 0, 0, 1, 1, 1};
    const double current[3] = {1, 2, 3}, wall_values[9] = {0, 0, 0, 1, 1, 1};
    int32_t ptr[10] = {0}, idx[81], cut_ptr[2], cut_idx[9];
    double h[9], cut_val[9], k[81] = {0}, load[9] = {0};
    int64_t n_cuts, n_entries;
    cotree_complex *mesh;
    char message[256];

    /* Your solver's assembly: here K = C^T C, with every entry stored. */
    for (int i = 0; i < 81; i++) idx[i] = i % 9, ptr[i / 9 + 1] = i + 1;
    for (int i = 0; i < 12; i++)
        for (int j = i / 4 * 4; j < i / 4 * 4 + 4; j++) k[9 * c_idx[i] + c_idx[j]] += c_val[i] * c_val[j];

    if (cotree_complex_from_csr(0, 6, 9, 3, 0, g_ptr, g_idx, g_val, c_ptr, c_idx, c_val, NULL, NULL, NULL, &mesh) ||
        cotree_find_source_field(mesh, NULL, 0, NULL, NULL, current, h) ||
        cotree_find_cuts(mesh, NULL, 0, NULL, NULL, 0, cut_ptr, 2, cut_idx, 9, cut_val, 9, &n_cuts, &n_entries) ||
        cotree_fix_system(mesh, wall, wall_values, NULL, COTREE_STORAGE_FULL, ptr, idx, k, load)) {
        cotree_last_error(message, sizeof message);
        fprintf(stderr, "%s\n", message);
        return 1;
    }
    printf("C h = %g on the last face\n", h[8] + h[5] - h[6] - h[2]);
    printf("%d cut, on %d edges\n", (int)n_cuts, (int)n_entries);
    printf("a = %g on the wall\n", load[3] / k[9 * 3 + 3]); /* any solver now takes k and load */
    cotree_complex_free(mesh);
    return 0;
}
