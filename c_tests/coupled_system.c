/* An A-V system, C^T C + [I G]^T sigma [I G], with a circuit row, and its unknowns shuffled. */
#include "support/dense.h"
#include "support/grid.h"

enum { MOST = 20000 };

static int is_in_block(int x, int y, int z) { return x == 1 && y == 1 && z > 0; }

/* A ring round a hole of the domain itself. */
static int is_in_ring(int x, int y, int z) { return x == 1 && y == 1 ? -1 : z == 1; }

typedef struct {
    grid mesh;
    int32_t n, *places, n_fixed, *fixed; /* places of the edges, the nodes and the circuit's row */
    double *sigma;
    cotree_matrix *matrix;
    cotree_options *options;
    csr full;
} problem;

/* Appends weight * v v^T. */
static int add_square(const int32_t *places, const double *v, int length, double weight, int32_t *rows, int32_t *columns, double *values, int n)
{
    for (int k = 0; k < length * length; k++, n++)
        rows[n] = places[k / length], columns[n] = places[k % length], values[n] = weight * v[k / length] * v[k % length];
    return n;
}

/* The potential is fixed in the air, and at one node of the conductor. */
static problem problem_new(grid_label label)
{
    problem own = {grid_new(3, 3, 3, 5, label, 1), 0, NULL, 0, NULL, NULL, NULL, NULL, {0, 0, 0, NULL, NULL, NULL}};
    const grid *mesh = &own.mesh;
    uint64_t state = 5;
    own.n = mesh->n_edges + mesh->n_nodes + 1;
    own.places = random_permutation(own.n, &state), own.fixed = NEW(int32_t, own.n), own.sigma = NEW(double, mesh->n_edges);
    cotree_region *metal = grid_region(mesh, 1);
    cotree_list *list;
    int64_t count;
    OK(cotree_region_entities(metal, COTREE_EDGE, &list));
    int32_t *conducting = take_list(list, &count), *rows = NEW(int32_t, MOST), *columns = NEW(int32_t, MOST), at[4], n = 0;
    double *values = NEW(double, MOST), *is_free = NEW(double, mesh->n_nodes), one = 1;
    for (int32_t face = 0; face < mesh->n_faces; face++) {
        for (int k = 0; k < 4; k++) at[k] = own.places[mesh->c.idx[4 * face + k]];
        n = add_square(at, mesh->c.val + 4 * face, 4, 1, rows, columns, values, n);
    }
    for (int32_t *edge = conducting; edge < conducting + count; edge++) {
        const int32_t *ends = mesh->g.idx + 2 * *edge;
        const double v[] = {1, mesh->g.val[2 * *edge], mesh->g.val[2 * *edge + 1]};
        at[0] = own.places[*edge];
        for (int k = 0; k < 2; k++) at[1 + k] = own.places[mesh->n_edges + ends[k]], is_free[ends[k]] = 1;
        n = add_square(at, v, 3, own.sigma[*edge] = 2 + random_real(&state), rows, columns, values, n);
    }
    n = add_square(own.places + own.n - 1, &one, 1, 5, rows, columns, values, n);
    is_free[mesh->g.idx[2 * conducting[0]]] = 0;
    for (int32_t node = 0; node < mesh->n_nodes; node++)
        if (!is_free[node]) own.fixed[own.n_fixed++] = own.places[mesh->n_edges + node];
    OK(cotree_matrix_from_coo(0, own.n, own.n, COTREE_STORAGE_FULL, n, rows, columns, values, &own.matrix));
    cotree_matrix *copy;
    OK(cotree_matrix_from_coo(0, own.n, own.n, COTREE_STORAGE_FULL, n, rows, columns, values, &copy));
    own.full = take_matrix(copy);
    cotree_list *edges = list_of(own.places, mesh->n_edges), *fixed = list_of(own.fixed, own.n_fixed);
    OK(cotree_options_new(&own.options));
    OK(cotree_options_set_system(own.options, own.n, edges, fixed));
    free(conducting), free(rows), free(columns), free(values), free(is_free);
    cotree_list_free(edges), cotree_list_free(fixed), cotree_region_free(metal);
    return own;
}

static void problem_free(problem own)
{
    free(own.places), free(own.fixed), free(own.sigma), csr_free(own.full), grid_free(own.mesh);
    cotree_matrix_free(own.matrix), cotree_options_free(own.options);
}

static int64_t rank_of(csr matrix)
{
    span rows = span_new(matrix.columns);
    for (int64_t row = 0; row < matrix.rows; row++) span_add(&rows, csr_row(matrix, row));
    free(rows.vectors);
    return rows.rank;
}

/* The tree runs through the conductor, where the potential takes up the gradients. */
static void regular_with_a_potential(void)
{
    const problem own = problem_new(is_in_block);
    cotree_gauge *gauge;
    cotree_reduction *reduction = NULL;
    cotree_matrix *matrix;
    cotree_list *list;
    OK(cotree_gauge_new(own.mesh.complex, NULL, &gauge));
    FAILS(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_EDGE, own.matrix, &reduction), COTREE_ERROR_SIZE);
    CHECK(strstr(last_message(), "cotree_options_set_system"));
    cotree_gauge_free(gauge);
    OK(cotree_gauge_new(own.mesh.complex, own.options, &gauge));
    FAILS(cotree_reduction_new(gauge, COTREE_VARIANT_E, COTREE_EDGE, own.matrix, &reduction), COTREE_ERROR_UNSUPPORTED);
    OK(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_EDGE, own.matrix, &reduction));
    OK(cotree_reduction_assemble(reduction, COTREE_STORAGE_FULL, &matrix));
    const csr reduced = take_matrix(matrix);
    CHECK(rank_of(reduced) == reduced.rows && reduced.rows == rank_of(own.full));

    /* A load in the range, whose part on the edges has divergence in the conductor. */
    OK(cotree_reduction_unknowns(reduction, &list));
    int32_t *kept = take_list(list, NULL);
    double *y = NEW(double, reduced.rows), *x = NEW(double, own.n), *restricted = NEW(double, reduced.rows);
    for (int64_t k = 0; k < reduced.rows; k++) y[k] = 2 + sin((double)k);
    OK(cotree_reduction_expand(reduction, 1, y, reduced.rows, x, own.n));
    for (int64_t k = 0; k < reduced.rows; k++) CHECK(x[kept[k]] == y[k]);
    CHECK(x[own.places[own.n - 1]] != 0 && x[own.fixed[0]] == 0);
    double *load = csr_times(own.full, x);
    OK(cotree_reduction_restrict(reduction, 1, load, own.n, restricted, reduced.rows));
    CHECK(residual(reduced, y, restricted) < 1e-12);
    load[own.places[0]] += 1e-6;
    FAILS(cotree_reduction_restrict(reduction, 1, load, own.n, restricted, reduced.rows), COTREE_ERROR_INCOMPATIBLE);

    free(kept), free(x), free(y), free(restricted), free(load), csr_free(reduced);
    cotree_reduction_free(reduction), cotree_gauge_free(gauge);
    problem_free(own);
}

/* No potential takes up the field round the hole, so that removing its edge would stop the ring's current. */
static void a_cut_through_the_conductor(void)
{
    const problem own = problem_new(is_in_ring);
    cotree_region *metal = grid_region(&own.mesh, 1);
    cotree_gauge *gauge;
    cotree_reduction *reduction;
    OK(cotree_gauge_new(own.mesh.complex, own.options, &gauge));
    FAILS(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_EDGE, own.matrix, &reduction), COTREE_ERROR_INCOMPATIBLE);
    CHECK(strstr(last_message(), "cotree_options_set_conducting"));
    cotree_gauge_free(gauge);
    OK(cotree_options_set_conducting(own.options, metal));
    OK(cotree_gauge_new(own.mesh.complex, own.options, &gauge));
    OK(cotree_reduction_new(gauge, COTREE_VARIANT_D, COTREE_EDGE, own.matrix, &reduction));
    cotree_reduction_free(reduction), cotree_gauge_free(gauge);

    own.places[1] = own.places[0];
    cotree_list *edges = list_of(own.places, own.mesh.n_edges);
    OK(cotree_options_set_system(own.options, own.n, edges, NULL));
    FAILS(cotree_gauge_new(own.mesh.complex, own.options, &gauge), COTREE_ERROR_INVALID_ARGUMENT);
    CHECK(blames(COTREE_EDGE, 1));
    OK(cotree_options_set_system(own.options, 3, edges, NULL));
    FAILS(cotree_gauge_new(own.mesh.complex, own.options, &gauge), COTREE_ERROR_INDEX_RANGE);
    OK(cotree_options_set_system(own.options, 3, NULL, NULL));
    FAILS(cotree_gauge_new(own.mesh.complex, own.options, &gauge), COTREE_ERROR_SIZE);
    cotree_list_free(edges), cotree_region_free(metal);
    problem_free(own);
}

int main(void)
{
    regular_with_a_potential();
    a_cut_through_the_conductor();
    return 0;
}
