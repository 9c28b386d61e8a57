/* Stored files of the command line hold the numbers of edges and faces. The digests are those of release 0.1.0. */
#include "support/grid.h"

static int is_pierced(int x, int y, int z) { return x == 2 && y == 3 && z >= 0 ? -1 : 0; }

/* Of G, C and D. */
static uint32_t digest(const cotree_complex *complex)
{
    uint32_t sum = 0;
    for (int32_t which = COTREE_COMPLEX_G; which <= COTREE_COMPLEX_D; which++) {
        csr matrix = complex_matrix(complex, which);
        for (int64_t k = 0; k < matrix.entries; k++) sum = sum * 1000003u + 2u * (uint32_t)matrix.idx[k] + (matrix.val[k] < 0);
        csr_free(matrix);
    }
    return sum;
}

static uint32_t digest_of_grid(int kind)
{
    grid mesh = grid_new(9, 8, 7, kind, is_pierced, 5);
    const uint32_t sum = digest(mesh.complex);
    grid_free(mesh);
    return sum;
}

/* Elements of each kind from `first` to `last`, and of the kind `other`, thrown on 60 nodes. */
static uint32_t digest_of_heap(int32_t first, int32_t last, int32_t other)
{
    enum { N_NODES = 60, COUNT = 90 };
    static const int n_corners[] = {0, 0, 3, 4, 4, 8, 6, 5};
    int32_t kinds[COUNT], corners[8 * COUNT], *corner = corners;
    uint64_t state = 7;
    for (int k = 0; k < COUNT; k++) {
        int32_t *nodes = random_permutation(N_NODES, &state);
        kinds[k] = k % 7 ? first + k % (last - first + 1) : other;
        for (int own = 0; own < n_corners[kinds[k]]; own++) *corner++ = nodes[own];
        free(nodes);
    }
    cotree_complex *complex;
    OK(cotree_complex_from_elements(0, N_NODES, COUNT, kinds, corners, &complex));
    const uint32_t sum = digest(complex);
    cotree_complex_free(complex);
    return sum;
}

int main(void)
{
    CHECK(digest_of_grid(4) == 2996410676u);
    CHECK(digest_of_grid(5) == 636266475u);
    CHECK(digest_of_heap(2, 2, 2) == 3201469982u);
    CHECK(digest_of_heap(2, 3, 3) == 2470428653u);
    CHECK(digest_of_heap(4, 4, 2) == 3589391355u);
    CHECK(digest_of_heap(4, 7, 4) == 1538372773u);
    CHECK(digest_of_heap(2, 7, 4) == 2065353278u);
    return 0;
}
