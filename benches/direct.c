/* Factorizes variant A with CHOLMOD: the default tree ordered by METIS, beside the tree from an elimination order.
   Usage: direct MESH.txt ..., where the first physical group is the air and the second a conductor. */
#include "support/measure.h"

#include <suitesparse/cholmod.h>

#include "../c_tests/support/curl_curl.h"

enum { HOLES, WALLS, CONDUCTORS, N_CASES };
static const char *const CASE_NAMES[] = {"air alone", "air in walls", "conductor in walls"};

/* The upper triangle of k on some edges. Zeros, which cells outside K leave, are dropped. */
static cholmod_sparse *submatrix(csr k, const int32_t *edges, int64_t count, cholmod_common *common)
{
    cholmod_sparse *part = cholmod_allocate_sparse((size_t)count, (size_t)count, (size_t)k.entries, 0, 1, 1, CHOLMOD_REAL, common);
    CHECK(part);
    int32_t *after = NEW(int32_t, k.rows), *ptr = part->p, *idx = part->i, entries = ptr[0] = 0;
    for (int32_t row = 0; row < count; row++) {
        after[edges[row]] = row + 1;
        for (int32_t at = k.ptr[edges[row]]; at < k.ptr[edges[row] + 1]; at++)
            if (after[k.idx[at]] && k.val[at] != 0) idx[entries] = after[k.idx[at]] - 1, ((double *)part->x)[entries++] = k.val[at];
        ptr[row + 1] = entries;
    }
    free(after);
    return part;
}

static int32_t *gauge_list(cotree_status (*call)(const cotree_gauge *, cotree_list **), const cotree_gauge *gauge, int64_t *count)
{
    cotree_list *list;
    OK(call(gauge, &list));
    return take_list(list, count);
}

/* Orders the ungauged matrix by METIS, and hands that order to the options. */
static void set_order(cotree_options *options, csr k, const int32_t *edges, int64_t count, cholmod_common *common)
{
    cholmod_sparse *ungauged = submatrix(k, edges, count, common);
    int32_t *order = NEW(int32_t, count);
    CHECK(cholmod_metis(ungauged, NULL, 0, 0, order, common));
    for (int64_t place = 0; place < count; place++) order[place] = edges[order[place]];
    cotree_list *list = list_of(order, count);
    OK(cotree_options_set_elimination_order(options, list));
    cotree_list_free(list), free(order), cholmod_free_sparse(&ungauged, common);
}

/* Prints a row and returns the flops. The load is that of a random potential, whose curl the solution must have. */
static double factorize(const grid *mesh, csr k, cotree_options *options, const char *is_free, int is_ordered, double default_flops)
{
    cholmod_common common;
    cholmod_start(&common);
    common.nmethods = 1, common.method[0].ordering = is_ordered ? CHOLMOD_GIVEN : CHOLMOD_METIS;
    uint64_t state = 1;
    int64_t count = 0;
    int32_t *edges = NEW(int32_t, k.rows);
    double *potential = NEW(double, k.rows);
    for (int32_t edge = 0; edge < k.rows; edge++)
        if (is_free[edge]) edges[count++] = edge, potential[edge] = random_real(&state);

    const double start = seconds();
    if (is_ordered) set_order(options, k, edges, count, &common);
    const double ordered = seconds();
    cotree_gauge *gauge;
    OK(cotree_gauge_new(mesh->complex, options, &gauge));
    int32_t *rows = is_ordered ? gauge_list(cotree_gauge_elimination_order, gauge, NULL) : NULL;
    int32_t *cotree = gauge_list(cotree_gauge_cotree, gauge, &count);
    const double gauged = seconds();
    cholmod_sparse *reduced = submatrix(k, cotree, count, &common);
    cholmod_factor *factor = cholmod_analyze_p(reduced, rows, NULL, 0, &common);
    const double analysed = seconds();
    CHECK(factor && cholmod_factorize(reduced, factor, &common) && common.status == CHOLMOD_OK);
    const double done = seconds();

    double *load = csr_times(k, potential), *wanted = csr_times(mesh->c, potential);
    cholmod_dense *right = cholmod_zeros((size_t)count, 1, CHOLMOD_REAL, &common);
    for (int64_t row = 0; row < count; row++) ((double *)right->x)[row] = load[cotree[row]];
    cholmod_dense *solution = cholmod_solve(CHOLMOD_A, factor, right, &common);
    for (int64_t row = 0; row < count; row++) potential[cotree[row]] -= ((double *)solution->x)[row];
    double *missed = csr_times(mesh->c, potential), error = 0;
    for (int32_t at = 0; at < mesh->d.entries; at++)
        if (mesh->labels[at / 4] == 0) error = fmax(error, fabs(missed[mesh->d.idx[at]]));
    error /= largest(wanted, mesh->n_faces);
    const double flops = common.fl;
    printf("| %s | %ld | %.1f | %.2f | %.1f | %.0f | %.2f | %.2f | %.2f | %.0e |\n", is_ordered ? "order" : "default", (long)count,
           flops / 1e9, is_ordered ? flops / default_flops : 1, common.lnz / 1e6, (double)common.memory_usage / 1e6, gauged - ordered,
           ordered - start + analysed - gauged, done - analysed, error);
    fflush(stdout);
    CHECK(error < 1e-5);
    cholmod_free_dense(&right, &common), cholmod_free_dense(&solution, &common);
    cholmod_free_factor(&factor, &common), cholmod_free_sparse(&reduced, &common), cholmod_finish(&common);
    free(edges), free(potential), free(rows), free(cotree), free(load), free(wanted), free(missed), cotree_gauge_free(gauge);
    return flops;
}

static void compare(const grid *mesh, int which)
{
    const csr faces = face_matrix(mesh, (double[]){1, which == CONDUCTORS}), k = csr_congruence(faces, mesh->c);
    cotree_region *air = grid_region(mesh, 0), *conductor = grid_region(mesh, 1), *whole, *walls;
    cotree_options *options;
    OK(cotree_region_whole(mesh->complex, &whole));
    OK(cotree_region_boundary(whole, &walls));
    OK(cotree_options_new(&options));
    OK(cotree_options_set_domain(options, which == CONDUCTORS ? whole : air));
    OK(cotree_options_set_prescribed(options, which == HOLES ? NULL : walls));
    OK(cotree_options_set_conducting(options, which == CONDUCTORS ? conductor : NULL));
    char *is_free = NEW(char, k.rows), *is_fixed = NEW(char, k.rows), *conducts = NEW(char, k.rows);
    mark_region(which == CONDUCTORS ? whole : air, COTREE_EDGE, is_free);
    if (which != HOLES) mark_region(walls, COTREE_EDGE, is_fixed);
    if (which == CONDUCTORS) mark_region(conductor, COTREE_EDGE, conducts);
    for (int32_t edge = 0; edge < k.rows; edge++) {
        is_free[edge] &= !is_fixed[edge];
        /* A lumped conductance, as of a time step. */
        for (int32_t at = k.ptr[edge]; conducts[edge] && at < k.ptr[edge + 1]; at++) k.val[at] *= k.idx[at] == edge ? 1.1 : 1;
    }
    printf("| %s ", CASE_NAMES[which]);
    const double flops = factorize(mesh, k, options, is_free, 0, 0);
    printf("| ");
    factorize(mesh, k, options, is_free, 1, flops);
    cotree_region_free(air), cotree_region_free(conductor), cotree_region_free(whole), cotree_region_free(walls);
    cotree_options_free(options), csr_free(faces), csr_free(k), free(is_free), free(is_fixed), free(conducts);
}

int main(int argc, char **argv)
{
    for (int file = 1; file < argc; file++) {
        const grid mesh = grid_from_dump(argv[file]);
        printf("\n%s: %d edges\n\n", argv[file], mesh.n_edges);
        puts("| Problem | Tree | Unknowns | Gflop | Ratio | Factor, M entries | Memory, MB | Gauge, s | Analysis, s | Factorization, s | Error |");
        puts("| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |");
        for (int which = 0; which < N_CASES; which++) compare(&mesh, which);
        grid_free(mesh);
    }
    return 0;
}
