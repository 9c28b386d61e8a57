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

    cotree_complex_free(whole), cotree_options_free(options), slab_free(own);
    return 0;
}
