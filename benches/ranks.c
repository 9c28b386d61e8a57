/* Times one cold run from a rank's tetrahedra to the result of one job, and prints the largest rank's figures as JSON.
   Usage: ranks PREFIX cuts|source|gauge [serial]     See partition.c for the files.
   The gauge also writes the global ends of its tree edges to PREFIX.RANK.tree. */
#include "support/measure.h"

#include "../c_tests/support/results.h"
#include "cotree_mpi.h"

static int rank, n_ranks;
static double waiting, n_steps, n_bytes;

static double cpu_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Counts what goes to other ranks, and the time in MPI, most of which is spent waiting for a core. */
static int32_t counted(void *context, int32_t operation, const int64_t *sent, const int32_t *sent_counts,
                       const int32_t *sent_starts, int64_t *received, const int32_t *received_counts,
                       const int32_t *received_starts)
{
    const double start = cpu_seconds();
    for (int other = 0; other < n_ranks; other++)
        n_bytes += 8. * (other != rank) * sent_counts[operation == COTREE_COLLECTIVE_EXCHANGE ? other : 0];
    n_steps++;
    const int32_t code = cotree_mpi_collective(context, operation, sent, sent_counts, sent_starts, received, received_counts, received_starts);
    waiting += cpu_seconds() - start;
    return code;
}

static FILE *own_file(const char *prefix, const char *kind, const char *mode, char *path)
{
    sprintf(path, "%.4000s.%d.%s", prefix, rank, kind);
    FILE *file = fopen(path, mode);
    CHECK(file);
    return file;
}

static double noise(int64_t first, int64_t second)
{
    uint64_t state = (uint64_t)(first * 2654435761 + second);
    return random_next(&state), random_next(&state) % 1000;
}

/* The curl of a field that depends on global numbers alone. */
static double *some_current(const cotree_complex *part, const int64_t *global_nodes)
{
    const csr g = complex_matrix(part, COTREE_COMPLEX_G), c = complex_matrix(part, COTREE_COMPLEX_C);
    double *field = NEW(double, g.rows);
    for (int64_t edge = 0; edge < g.rows; edge++) {
        const int64_t first = global_nodes[g.idx[2 * edge]], second = global_nodes[g.idx[2 * edge + 1]];
        field[edge] = g.val[2 * edge] * (noise(first, second) - noise(second, first));
    }
    double *current = csr_times(c, field);
    free(field), csr_free(g), csr_free(c);
    return current;
}

static int compare_entries(const void *first, const void *second) { return memcmp(first, second, 16); }

/* The L1 norm on the whole mesh, in which a shared edge counts once. Fails unless the cuts have no curl. */
static double checked_norm(const cotree_complex *part, const int64_t *global_nodes, csr cuts)
{
    const csr g = complex_matrix(part, COTREE_COMPLEX_G);
    double *weights = NEW(double, cuts.rows), norm = 0;
    for (int64_t cut = 0; cut < cuts.rows; cut++) weights[cut] = 1 + noise(cut, 0);
    CHECK(residual(complex_matrix(part, COTREE_COMPLEX_C), csr_transpose_times(cuts, weights), NULL) == 0);
    int64_t *own = NEW(int64_t, 3 * cuts.entries), *all;
    for (int64_t cut = 0; cut < cuts.rows; cut++)
        for (int32_t k = cuts.ptr[cut]; k < cuts.ptr[cut + 1]; k++) {
            const int32_t *ends = g.idx + 2 * cuts.idx[k];
            own[3 * k] = global_nodes[ends[0]] << 32 | global_nodes[ends[1]];
            own[3 * k + 1] = cut, own[3 * k + 2] = (int64_t)fabs(cuts.val[k]);
        }
    int count = 3 * (int)cuts.entries, *counts = NEW(int, n_ranks), *starts = NEW(int, n_ranks + 1);
    MPI_Allgather(&count, 1, MPI_INT, counts, 1, MPI_INT, MPI_COMM_WORLD);
    for (int other = 0; other < n_ranks; other++) starts[other + 1] = starts[other] + counts[other];
    MPI_Allgatherv(own, count, MPI_INT64_T, all = NEW(int64_t, starts[n_ranks]), counts, starts, MPI_INT64_T, MPI_COMM_WORLD);
    qsort(all, (size_t)starts[n_ranks] / 3, 24, compare_entries);
    for (int k = 0; k < starts[n_ranks]; k += 3) norm += k && !compare_entries(all + k, all + k - 3) ? 0 : (double)all[k + 2];
    return norm;
}

int main(int argc, char **argv)
{
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &n_ranks);
    CHECK(argc >= 3);
    const long idle_bytes = peak_bytes();
    char path[4096];
    fclose(own_file(argv[1], "tets", "rb", path));
    const tetrahedra mesh = read_tetrahedra(path);
    int64_t *global_nodes = NEW(int64_t, mesh.n_nodes);
    CHECK(fread(global_nodes, 8, (size_t)mesh.n_nodes, own_file(argv[1], "nodes", "rb", path)) == (size_t)mesh.n_nodes);
    cotree_complex *part, *whole;
    double *current = NULL, *field = NULL, norm = 0;
    if (!strcmp(argv[2], "source")) {
        OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, &part));
        current = some_current(part, global_nodes), field = NEW(double, complex_count(part, COTREE_EDGE));
        cotree_complex_free(part);
        /* Forgets the peak of making the current. */
        FILE *peak = fopen("/proc/self/clear_refs", "w");
        CHECK(peak && fputs("5", peak) >= 0 && !fclose(peak));
    }
    void *context = cotree_mpi_context(MPI_COMM_WORLD, &rank, &n_ranks);

    MPI_Barrier(MPI_COMM_WORLD);
    const double wall_start = MPI_Wtime(), cpu_start = cpu_seconds();
    OK(cotree_complex_from_elements(0, mesh.n_nodes, mesh.n_cells, mesh.kinds, mesh.corners, &part));
    whole = part;
    if (argc == 3) OK(cotree_complex_distribute_with(part, global_nodes, mesh.n_nodes, rank, n_ranks, counted, context, &whole));
    cotree_cuts *cuts = NULL;
    cotree_source *source = NULL;
    cotree_gauge *gauge = NULL;
    cotree_list *tree = NULL;
    csr rows = {0};
    if (current) {
        OK(cotree_source_new(whole, NULL, &source));
        OK(cotree_source_solve(source, 1, current, complex_count(part, COTREE_FACE), field, complex_count(part, COTREE_EDGE)));
    } else if (!strcmp(argv[2], "gauge")) {
        OK(cotree_gauge_new(whole, NULL, &gauge));
        OK(cotree_gauge_tree(gauge, &tree));
    } else {
        OK(cotree_cuts_new(whole, NULL, &cuts));
        rows = cut_rows(cuts);
    }
    double own[] = {MPI_Wtime() - wall_start, cpu_seconds() - cpu_start - waiting, (double)(peak_bytes() - idle_bytes), n_bytes, n_steps}, most[5];
    MPI_Reduce(own, most, 5, MPI_DOUBLE, MPI_MAX, 0, MPI_COMM_WORLD);

    if (current) CHECK(residual(complex_matrix(part, COTREE_COMPLEX_C), field, current) < 1e-6);
    if (cuts) norm = checked_norm(part, global_nodes, rows);
    if (tree) {
        int64_t n_tree;
        const int32_t *edges = take_list(tree, &n_tree), *ends = complex_matrix(part, COTREE_COMPLEX_G).idx;
        FILE *file = own_file(argv[1], "tree", "wb", path);
        for (int64_t k = 0; k < 2 * n_tree; k++) CHECK(fwrite(global_nodes + ends[2 * edges[k / 2] + k % 2], 8, 1, file));
        CHECK(!fclose(file));
    }
    if (rank == 0)
        printf("{\"wall\": %.5f, \"cpu\": %.5f, \"peak\": %.0f, \"sent\": %.0f, \"steps\": %.0f, \"cuts\": %d, \"norm\": %.0f}\n",
               most[0], most[1], most[2], most[3], most[4], (int)rows.rows, norm);
    MPI_Finalize();
    return 0;
}
