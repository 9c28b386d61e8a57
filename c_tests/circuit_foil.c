/* Foil windings against a closed form, and which cuts a diagonal conductivity accepts. */
#include "support/ports.h"
#include "support/shape.h"
#include "support/solid.h"

enum { LENGTH = 3, STACK = 24 };

static cotree_matrix *diagonal(const double *values, int32_t n)
{
    int32_t *places = NEW(int32_t, n);
    for (int32_t k = 0; k < n; k++) places[k] = k;
    cotree_matrix *matrix;
    OK(cotree_matrix_from_coo(0, n, n, COTREE_STORAGE_FULL, n, places, places, values, &matrix));
    free(places);
    return matrix;
}

/* Frees the cuts. */
static cotree_matrix *rows_of(cotree_cuts *cuts)
{
    cotree_matrix *rows;
    OK(cotree_cuts_matrix(cuts, &rows));
    cotree_cuts_free(cuts);
    return rows;
}

/* The voltage of port 0 for a direct current of 1 A, with none in the other ports. */
static double resistance(const grid *mesh, const cotree_circuit *circuit, const double *sigma)
{
    cotree_matrix *matrix;
    OK(cotree_circuit_matrix(circuit, COTREE_CIRCUIT_NODE_COUPLING, &matrix));
    const csr coupling = take_matrix(matrix), g = mesh->g;
    OK(cotree_circuit_matrix(circuit, COTREE_CIRCUIT_CONDUCTANCE, &matrix));
    const csr conductance = take_matrix(matrix);
    const int64_t first = mesh->n_nodes, n = first + coupling.rows, width = n + 1;
    double _Complex *rows = NEW(double _Complex, n * width);
    for (int32_t k = 0; k < 2 * mesh->n_edges; k++)
        rows[g.idx[k] * width + g.idx[k]] += sigma[k / 2], rows[g.idx[k] * width + g.idx[k ^ 1]] -= sigma[k / 2];
    for (int64_t port = 0; port < coupling.rows; port++)
        for (int64_t k = 0; k < n; k++)
            rows[k * width + first + port] = rows[(first + port) * width + k] = k < first ? entry_of(coupling, port, k) : entry_of(conductance, port, k - first);
    for (int64_t node = 0; node < first; node++)
        for (int64_t k = 0; fmod(mesh->xyz[3 * node], LENGTH) == 0 && k < n; k++) rows[node * width + k] = k == node;
    rows[first * width + n] = 1;
    CHECK(solid_solve(n, rows) > 1e-9);
    const double voltage = creal(rows[first * width + n]);
    free(rows), csr_free(coupling), csr_free(conductance);
    return voltage;
}

/* The resistivity rises from 1 to 4 across the stack. A solid bar has the mean of the conductivity, and foils with one
 * current have the mean of the resistivity. */
static void each_foil_carries_the_same_current(uint64_t seed)
{
    canvas_new(LENGTH, STACK, 1);
    grid mesh = drawn(5, seed);
    double *sigma = NEW(double, mesh.n_edges), *depths = NEW(double, mesh.n_nodes);
    for (int32_t node = 0; node < mesh.n_nodes; node++) depths[node] = 5 - 0.1 * mesh.xyz[3 * node + 1];
    for (int32_t edge = 0; edge < mesh.n_edges; edge++) {
        const double y = solid_midpoint(&mesh, edge).x[1];
        sigma[edge] = (y == 0 || y == STACK ? 0.25 : 0.5) / (1 + 3 * y / STACK);
    }
    cotree_matrix *solid = diagonal(sigma, mesh.n_edges);
    for (int32_t edge = 0; edge < mesh.n_edges; edge++) sigma[edge] *= solid_along(&mesh, edge).x[1] == 0;
    cotree_region *ends = joined(grid_plane(&mesh, 0, 0), grid_plane(&mesh, 0, LENGTH));
    cotree_options *options;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_prescribed(options, ends));
    cotree_matrix *laminated = diagonal(sigma, mesh.n_edges), *cut = rows_of(cuts_from(&mesh, options));
    cotree_circuit *circuit;
    for (int degree = 0; degree < 4; degree++) {
        int64_t n_ports, n_rows;
        OK(cotree_circuit_new(mesh.complex, cut, laminated, NULL, &circuit));
        if (degree) OK(cotree_circuit_add_foil(circuit, 0, degree, depths, mesh.n_nodes));
        OK(cotree_circuit_statistic(circuit, COTREE_CIRCUIT_PORTS, &n_ports));
        OK(cotree_circuit_statistic(circuit, COTREE_CIRCUIT_BORDER_ROWS, &n_rows));
        CHECK(n_ports == 1 + degree && n_rows == degree);
        CHECK(fabs(resistance(&mesh, circuit, sigma) * STACK / LENGTH / (degree ? 2.5 : 3 / log(4)) - 1) < 2e-3);
        cotree_circuit_free(circuit);
    }
    OK(cotree_circuit_new(mesh.complex, cut, solid, NULL, &circuit));
    FAILS(cotree_circuit_add_foil(circuit, 1, 1, depths, mesh.n_nodes), COTREE_ERROR_INDEX_RANGE);
    FAILS(cotree_circuit_add_foil(circuit, 0, 0, depths, mesh.n_nodes), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_circuit_add_foil(circuit, 0, 1, depths, 3), COTREE_ERROR_SIZE);
    FAILS(cotree_circuit_add_foil(circuit, 0, STACK + 1, depths, mesh.n_nodes), COTREE_ERROR_CONDUCTOR);
    CHECK(strstr(last_message(), "too few"));
    FAILS(cotree_circuit_add_foil(circuit, 0, 1, depths, mesh.n_nodes), COTREE_ERROR_CONDUCTOR);
    CHECK(strstr(last_message(), "conducts across"));
    cotree_circuit_free(circuit), cotree_matrix_free(solid), cotree_matrix_free(laminated), cotree_matrix_free(cut);
    cotree_region_free(ends), free(sigma), free(depths), grid_free(mesh);
}

/* Round a hole one hexahedron wide, every edge of the air's least cut conducts. */
static void only_the_inner_cut_is_a_port(int kind, uint64_t seed, int hole, int has_air_above)
{
    point corners[4];
    canvas_new(hole + 4, hole + 4, has_air_above ? 3 : 1), draw_wire(1, square_wire(corners, (point){1, 1, has_air_above}, hole + 1));
    grid mesh = drawn(kind, seed);
    cotree_region *ring = grid_region(&mesh, 1);
    char *conducts = region_mask(ring, COTREE_EDGE, mesh.n_edges);
    double *values = NEW(double, mesh.n_edges);
    for (int32_t edge = 0; edge < mesh.n_edges; edge++) values[edge] = conducts[edge];
    cotree_matrix *sigma = diagonal(values, mesh.n_edges), *inner = rows_of(cuts_from(&mesh, options_within(ring)));
    cotree_matrix *outer = rows_of(cuts_from(&mesh, options_within(grid_region(&mesh, 0))));
    cotree_circuit *circuit = NULL;
    if (has_air_above) {
        FAILS(cotree_circuit_new(mesh.complex, outer, sigma, NULL, &circuit), COTREE_ERROR_CONDUCTOR);
        CHECK(!circuit && strstr(last_message(), "not the one in the air"));
    }
    OK(cotree_circuit_new(mesh.complex, inner, sigma, NULL, &circuit));
    cotree_circuit_free(circuit), cotree_matrix_free(sigma), cotree_matrix_free(inner), cotree_matrix_free(outer);
    free(conducts), free(values), grid_free(mesh);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 4; seed++) {
        each_foil_carries_the_same_current(seed);
        for (int k = 0; k < 12; k++) only_the_inner_cut_is_a_port(4 + k % 2, seed, 1 + k / 4, k / 2 % 2);
    }
    free(canvas.labels);
    return 0;
}
