/* A distributed complex of one rank, without MPI. Its periodic twins are linked as copies on other ranks are. */
#include "support/slabs.h"

static int32_t alone(void *context, int32_t operation, const int64_t *sent, const int32_t *sent_counts,
                     const int32_t *sent_starts, int64_t *received, const int32_t *received_counts,
                     const int32_t *received_starts)
{
    if (operation == COTREE_COLLECTIVE_RELEASE) return 0;
    CHECK(sent != received && sent_counts[0] == received_counts[0] && !sent_starts[0] && !received_starts[0]);
    memcpy(received, sent, sizeof *sent * (size_t)sent_counts[0]);
    return context ? *(int32_t *)context : 0;
}

/* A ring of three edges at order 2, by rows: nodes 0 to 2 are its corners, and 3 to 5 the middles of its edges. */
static void by_rows(void)
{
    int32_t ptr[7] = {0}, idx[18], none[1] = {0};
    double val[18], load[6] = {1, 0, 0, 0, 0, 0};
    for (int edge = 0, at = 0; edge < 3; edge++)
        for (int side = -1; side < 2; side += 2) {
            int32_t nodes[3] = {edge, 3 + edge, (edge + 1) % 3};
            double slopes[3] = {side - 1.0, -2.0 * side, side + 1.0};
            for (int k = 0; k < 3; k++, at++) idx[at] = nodes[k], val[at] = slopes[k] + 0.25 * side * (k == 1 ? -2 : 1);
            ptr[at / 3] = at;
        }
    cotree_matrix *g, *c;
    cotree_complex *ring;
    cotree_options *options;
    cotree_gauge *gauge;
    cotree_list *owned;
    int64_t count;
    OK(cotree_matrix_from_csr(0, 6, 6, COTREE_STORAGE_FULL, ptr, idx, val, &g));
    OK(cotree_matrix_from_csr(0, 0, 6, COTREE_STORAGE_FULL, none, idx, val, &c));
    OK(cotree_complex_from_rows_with(g, c, NULL, -1, 0, 1, alone, NULL, &ring));
    FAILS(cotree_complex_from_rows_with(g, c, NULL, 5, 0, 1, alone, NULL, &ring), COTREE_ERROR_SIZE);
    OK(cotree_complex_owned(ring, COTREE_EDGE, &owned));
    free(take_list(owned, &count));
    CHECK(count == 6);
    OK(cotree_options_new(&options));
    OK(cotree_options_set_global_unknowns(options, NULL));
    OK(cotree_gauge_new(ring, options, &gauge));
    OK(cotree_gauge_statistic(gauge, COTREE_GAUGE_EXTRA_SIZE, &count));
    CHECK(count == 1);
    /* Without faces every field is in the kernel. */
    OK(cotree_gauge_repair_rhs(gauge, 1, load, 6, load, 6));
    for (int edge = 0; edge < 6; edge++) CHECK(fabs(load[edge]) < 1e-12);
    cotree_gauge_free(gauge), cotree_options_free(options), cotree_complex_free(ring);
    cotree_matrix_free(g), cotree_matrix_free(c);
}

int main(void)
{
    int32_t code = 0;
    slab own = slab_new(0, 1);
    cotree_options *options = slab_options();
    cotree_complex *whole, *again;
    cotree_gauge *gauge;
    cotree_list *numbers, *signs;
    OK(cotree_complex_distribute_with(own.mesh.complex, own.global_nodes, own.mesh.n_nodes, 0, 1, alone, &code, &whole));
    OK(slab_jobs(&own, whole, options));

    /* Twins share their numbers, so that there are fewer numbers than cotree edges. */
    int64_t n_cotree, n_global;
    OK(cotree_gauge_new(whole, options, &gauge));
    OK(cotree_gauge_global_unknowns(gauge, &numbers, &signs));
    OK(cotree_gauge_statistic(gauge, COTREE_GAUGE_GLOBAL_SIZE, &n_global));
    int32_t *unknowns = take_list(numbers, &n_cotree), highest = 0;
    for (int64_t k = 0; k < n_cotree; k++) highest = unknowns[k] > highest ? unknowns[k] : highest;
    CHECK(highest + 1 == n_global && n_global < n_cotree);
    free(unknowns), cotree_list_free(signs), cotree_gauge_free(gauge);

    FAILS(cotree_complex_distribute_with(whole, own.global_nodes, own.mesh.n_nodes, 0, 1, alone, NULL, &again), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_complex_distribute_with(own.mesh.complex, own.global_nodes, own.mesh.n_nodes, 1, 1, alone, NULL, &again), COTREE_ERROR_INVALID_ARGUMENT);
    code = 5;
    FAILS(cotree_gauge_new(whole, options, &gauge), COTREE_ERROR_CALLBACK);
    CHECK(strstr(last_message(), "returned 5"));

    by_rows();
    cotree_complex_free(whole), cotree_options_free(options), slab_free(own);
    return 0;
}
