/* Integer changes of the basis of cuts: by a matrix, and by the cycles that are to be dual. */
#include "support/ports.h"

enum { N = 4 };

static point corners[N][4];
static wire rims[N];

/* A bar with a row of holes. */
static grid ladder(int kind, uint64_t seed)
{
    canvas_new(2 * N + 2, 4, 1);
    for (int k = 0; k < N; k++) draw_wire(1, rims[k] = square_wire(corners[k], (point){2 * k, 0, 0}, 2));
    return drawn(kind, seed);
}

/* Whether the sum of cut k along rim j is wanted[k][j]. */
static int has_sums(const grid *mesh, const cotree_cuts *cuts, double wanted[N][N])
{
    basis own = read_basis(mesh, cuts, 1, 1);
    int holds = own.cuts.rows == N;
    for (int k = 0; k < N; k++) {
        holds &= is_closed(mesh, own.cycles, k);
        for (int j = 0; j < N; j++) holds &= sum_along(mesh, own.cuts, k, rims[j]) == wanted[k][j];
    }
    basis_free(own);
    return holds;
}

static double IDENTITY[N][N] = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}};

static void a_matrix_mixes_and_cycles_unmix(const grid *mesh, cotree_cuts *cuts, uint64_t state)
{
    double change[N][N];
    memcpy(change, IDENTITY, sizeof change);
    for (int step = 0; step < 20; step++) {
        int to = (int)(random_next(&state) % N), from = (int)(random_next(&state) % N), factor = (int)(random_next(&state) % 5) - 2;
        for (int j = 0; j < N; j++) change[to][j] += (to == from ? -2 : factor) * change[from][j];
    }
    basis before = read_basis(mesh, cuts, 1, 1);
    OK(transform(cuts, N, *change));
    CHECK(has_sums(mesh, cuts, change));
    basis after = read_basis(mesh, cuts, 1, 1);
    for (int k = 0; k < N; k++) {
        double *wanted = csr_transpose_times(before.cuts, change[k]), *got = csr_row(after.cuts, k);
        for (int32_t edge = 0; edge < mesh->n_edges; edge++) CHECK(got[edge] == wanted[edge]);
        free(wanted), free(got);
    }

    /* With fewer cycles than cuts, the other cuts avoid them. */
    OK(rebase(cuts, mesh, rims + 2, 1));
    basis partial = read_basis(mesh, cuts, 1, 1);
    double *given = wire_chain(mesh, rims[2]), *dual = csr_row(partial.cycles, 0);
    for (int32_t edge = 0; edge < mesh->n_edges; edge++) CHECK(dual[edge] == given[edge]);
    for (int k = 0; k < N; k++) CHECK(sum_along(mesh, partial.cuts, k, rims[2]) == (k == 0));

    OK(rebase(cuts, mesh, rims, N));
    CHECK(has_sums(mesh, cuts, IDENTITY));
    for (int64_t k = 0, size; k < N; k++) {
        OK(cotree_cuts_measure(cuts, k, COTREE_CUT_NORM, &size));
        CHECK(size <= (mesh->kinds[0] == 5 ? 4 : 9));
    }
    free(given), free(dual), basis_free(before), basis_free(after), basis_free(partial);
}

static void refusals_change_nothing(const grid *mesh, cotree_cuts *cuts)
{
    double change[N][N];
    memcpy(change, IDENTITY, sizeof change);
    FAILS(transform(cuts, N - 1, *change), COTREE_ERROR_SIZE);
    change[1][2] = 0.5;
    FAILS(transform(cuts, N, *change), COTREE_ERROR_INVALID_ARGUMENT);
    CHECK(blames(COTREE_ROW, 1));
    change[1][2] = change[2][1] = 1;
    FAILS(transform(cuts, N, *change), COTREE_ERROR_DEPENDENT);
    CHECK(blames(COTREE_ROW, 2));
    change[2][1] = -1;
    FAILS(transform(cuts, N, *change), COTREE_ERROR_SINGULAR);
    CHECK(blames(COTREE_ROW, 2) && strstr(last_message(), "multiple of 2"));

    static const point around_two[] = {{0, 0, 0}, {4, 0, 0}, {4, 2, 0}, {0, 2, 0}};
    static const point off_the_canvas[] = {{0, 0, 0}, {2, 0, 0}, {2, -1, 0}, {0, -1, 0}};
    static const point outside[] = {{0, 0, 0}, {2, 0, 0}, {2, 4, 0}, {0, 4, 0}};
    FAILS(rebase(cuts, mesh, (wire[]){rims[0], WIRE(around_two), rims[1]}, 3), COTREE_ERROR_DEPENDENT);
    CHECK(blames(COTREE_ROW, 2));
    FAILS(rebase(cuts, mesh, &WIRE(off_the_canvas), 1), COTREE_ERROR_NOT_CLOSED);
    FAILS(rebase(cuts, mesh, &WIRE(outside), 1), COTREE_ERROR_INVALID_ARGUMENT);
    CHECK(has_sums(mesh, cuts, IDENTITY));
}

int main(void)
{
    for (uint64_t seed = 0; seed < 24; seed++) {
        grid mesh = ladder(4 + seed % 2, seed);
        cotree_cuts *cuts = cuts_from(&mesh, options_within(grid_region(&mesh, 1)));
        OK(rebase(cuts, &mesh, rims, N));
        CHECK(has_sums(&mesh, cuts, IDENTITY));
        a_matrix_mixes_and_cycles_unmix(&mesh, cuts, seed);
        refusals_change_nothing(&mesh, cuts);
        cotree_cuts_free(cuts), grid_free(mesh);
    }
    return 0;
}
