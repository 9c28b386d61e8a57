/* Circuit sources on two rings, one above the other, against the impedance matrix and Kirchhoff's laws. */
#include "support/solid.h"

typedef double _Complex phasor;

static const double OMEGA = 3;

static int rings(int x, int y, int z) { return z == 1 || (x == 1 && y == 1) ? 0 : 1 + z / 2; }

typedef struct {
    grid mesh;
    cotree_matrix *cuts, *sigma;
    csr stiffness, conductivity, cut_rows;
    char *is_fixed; /* for each node */
} model;

typedef struct {
    phasor voltages[2], currents[2], loops[2];
    double loss;
} answer;

static cotree_matrix *mass(const grid *mesh, int32_t space, double air, double lower, double upper)
{
    cotree_geometry *geometry = solid_geometry(mesh);
    double *weights = NEW(double, mesh->n_cells);
    for (int32_t cell = 0; cell < mesh->n_cells; cell++) weights[cell] = (double[]){air, lower, upper}[mesh->labels[cell]];
    cotree_matrix *matrix;
    OK(cotree_geometry_matrix(geometry, space, weights, mesh->n_cells, &matrix));
    cotree_geometry_free(geometry), free(weights);
    return matrix;
}

static cotree_matrix *cuts_of(const grid *mesh, int in_air, int is_small)
{
    cotree_region *air = grid_region(mesh, 0), *conductors;
    cotree_options *options;
    cotree_cuts *cuts;
    cotree_matrix *matrix;
    OK(cotree_region_complement(air, &conductors));
    OK(cotree_options_new(&options));
    OK(cotree_options_set_domain(options, conductors));
    OK(cotree_options_set_small_cuts(options, is_small));
    if (in_air) {
        /* The air's cut, between two separate pieces of S. */
        cotree_region *top = grid_plane(mesh, 2, 3), *side = grid_plane(mesh, 0, 0), *both;
        OK(cotree_region_union(top, side, &both));
        OK(cotree_options_set_domain(options, air));
        OK(cotree_options_set_prescribed(options, both));
        cotree_region_free(top), cotree_region_free(side), cotree_region_free(both);
    }
    OK(cotree_cuts_new(mesh->complex, options, &cuts));
    OK(cotree_cuts_matrix(cuts, &matrix));
    cotree_region_free(air), cotree_region_free(conductors), cotree_options_free(options), cotree_cuts_free(cuts);
    return matrix;
}

static model model_new(uint64_t seed)
{
    model m = {.mesh = solid_new(3, 3, 3, rings, 0.15, seed)};
    const grid *mesh = &m.mesh;
    m.cuts = cuts_of(mesh, 0, seed % 3 != 0), m.cut_rows = take_matrix(cuts_of(mesh, 0, seed % 3 != 0));
    m.sigma = mass(mesh, COTREE_SPACE_EDGE, 0, 2, 5), m.conductivity = take_matrix(mass(mesh, COTREE_SPACE_EDGE, 0, 2, 5));
    m.stiffness = take_matrix(mass(mesh, COTREE_SPACE_CURL, 1, 1, 1));
    /* A multiple of the identity stands in for a gauge. The laws tested hold for any symmetric real matrix. */
    for (int32_t edge = 0; edge < mesh->n_edges; edge++)
        for (int32_t k = m.stiffness.ptr[edge]; k < m.stiffness.ptr[edge + 1]; k++) m.stiffness.val[k] += 0.05 * (m.stiffness.idx[k] == edge);
    m.is_fixed = NEW(char, mesh->n_nodes);
    for (int32_t node = 0; node < mesh->n_nodes; node++) {
        const double *p = mesh->xyz + 3 * node;
        m.is_fixed[node] = p[0] == 0 && p[1] == 0 && (p[2] == 0 || p[2] == 3);
    }
    return m;
}

static void model_free(model m)
{
    cotree_matrix_free(m.cuts), cotree_matrix_free(m.sigma);
    csr_free(m.stiffness), csr_free(m.conductivity), csr_free(m.cut_rows), grid_free(m.mesh), free(m.is_fixed);
}

static cotree_circuit *circuit_of(const model *m)
{
    cotree_circuit *circuit;
    OK(cotree_circuit_new(m->mesh.complex, m->cuts, m->sigma, NULL, &circuit));
    return circuit;
}

static void drive(cotree_circuit *circuit, int port, int32_t kind, phasor value)
{
    OK(cotree_circuit_set_drive(circuit, port, kind, creal(value), cimag(value)));
}

/* Term k, of three, in an edge's row of [I G]. */
static int64_t term(const grid *mesh, int32_t edge, int k, double *sign)
{
    *sign = k == 2 ? 1 : mesh->g.val[2 * edge + k];
    return k == 2 ? edge : mesh->n_edges + mesh->g.idx[2 * edge + k];
}

/* The caller's block, the border and the load, as dense rows. */
static phasor *assemble(const model *m, const cotree_circuit *circuit, int64_t n)
{
    const grid *mesh = &m->mesh;
    phasor *rows = NEW(phasor, n * (n + 1)), *load = NEW(phasor, n);
    for (int32_t edge = 0; edge < mesh->n_edges; edge++)
        for (int32_t k = m->stiffness.ptr[edge]; k < m->stiffness.ptr[edge + 1]; k++) rows[edge * (n + 1) + m->stiffness.idx[k]] = m->stiffness.val[k];
    for (int32_t edge = 0; edge < mesh->n_edges; edge++)
        for (int32_t k = m->conductivity.ptr[edge]; k < m->conductivity.ptr[edge + 1]; k++)
            for (int pair = 0; pair < 9; pair++) {
                double left, right;
                const int64_t row = term(mesh, edge, pair / 3, &left), column = term(mesh, m->conductivity.idx[k], pair % 3, &right);
                rows[row * (n + 1) + column] += I * OMEGA * left * right * m->conductivity.val[k];
            }

    cotree_matrix *border;
    int64_t n_rows, n_columns, n_entries;
    OK(cotree_circuit_border(circuit, OMEGA, &border));
    OK(cotree_matrix_shape(border, &n_rows, &n_columns, &n_entries));
    CHECK(n_columns == n && n_rows == n - mesh->n_edges - mesh->n_nodes);
    int32_t *row = NEW(int32_t, n_entries), *column = NEW(int32_t, n_entries);
    phasor *values = NEW(phasor, n_entries);
    OK(cotree_matrix_copy_coo_complex(border, row, column, (double *)values));
    for (int64_t k = 0; k < n_entries; k++) {
        phasor *mirror = rows + column[k] * (n + 1) + n - n_rows + row[k];
        CHECK(*mirror == 0 || cabs(*mirror - values[k]) < 1e-13);
        rows[(n - n_rows + row[k]) * (n + 1) + column[k]] = *mirror = values[k];
    }
    OK(cotree_circuit_load_complex(circuit, OMEGA, (double *)load, n));
    for (int64_t k = 0; k < n; k++) rows[k * (n + 1) + n] = load[k];
    for (int64_t k = mesh->n_edges; k < n - n_rows; k++)
        if (m->is_fixed[k - mesh->n_edges]) memset(rows + k * (n + 1), 0, (size_t)(n + 1) * sizeof *rows), rows[k * (n + 1) + k] = 1;
    cotree_matrix_free(border), free(row), free(column), free(values), free(load);
    return rows;
}

/* Also frees the circuit. */
static answer solve(const model *m, cotree_circuit *circuit)
{
    const grid *mesh = &m->mesh;
    int64_t n;
    OK(cotree_circuit_statistic(circuit, COTREE_CIRCUIT_UNKNOWNS, &n));
    phasor *rows = assemble(m, circuit, n), *x = NEW(phasor, n), *field = NEW(phasor, mesh->n_edges);
    CHECK(solid_solve(n, rows) > 1e-6);
    for (int64_t k = 0; k < n; k++) x[k] = rows[k * (n + 1) + n];
    answer a = {.loops = {x[n - 2], x[n - 1]}};
    OK(cotree_circuit_read_ports_complex(circuit, OMEGA, (double *)x, n, (double *)a.voltages, 2, (double *)a.currents, 2));

    OK(cotree_circuit_source_array_complex(circuit, (double *)a.voltages, 2, (double *)field, mesh->n_edges));
    for (int32_t k = 0; k < 3 * mesh->n_edges; k++) {
        double sign;
        const int64_t unknown = term(mesh, k / 3, k % 3, &sign);
        field[k / 3] -= I * OMEGA * sign * x[unknown];
    }
    for (int32_t edge = 0; edge < mesh->n_edges; edge++)
        for (int32_t k = m->conductivity.ptr[edge]; k < m->conductivity.ptr[edge + 1]; k++)
            a.loss += m->conductivity.val[k] * creal(conj(field[edge]) * field[m->conductivity.idx[k]]);
    CHECK(a.loss > 1e-4 && fabs(a.loss - creal(a.voltages[0] * conj(a.currents[0]) + a.voltages[1] * conj(a.currents[1]))) < 1e-9 * a.loss);
    cotree_circuit_free(circuit), free(rows), free(x), free(field);
    return a;
}

static int near(phasor a, phasor b) { return cabs(a - b) < 1e-9 * (cabs(a) + cabs(b)); }

static answer driven(const model *m, int32_t first_kind, phasor first, int32_t second_kind, phasor second)
{
    cotree_circuit *circuit = circuit_of(m);
    drive(circuit, 0, first_kind, first), drive(circuit, 1, second_kind, second);
    return solve(m, circuit);
}

static answer in_network(const model *m, const int32_t *incidence, const phasor *impedance, const phasor *sources, int n_loops)
{
    cotree_circuit *circuit = circuit_of(m);
    cotree_list *list = list_of(incidence, 2 * n_loops);
    OK(cotree_circuit_set_network_complex(circuit, list, (const double *)impedance, n_loops * n_loops, (const double *)sources, n_loops));
    cotree_list_free(list);
    return solve(m, circuit);
}

static void check_impedances(answer a, phasor z[2][2])
{
    for (int port = 0; port < 2; port++) CHECK(cabs(a.voltages[port] - z[port][0] * a.currents[0] - z[port][1] * a.currents[1]) < 1e-9);
}

static void obeys_circuit_laws(const model *m)
{
    const int32_t by_voltage = COTREE_DRIVE_VOLTAGE, by_current = COTREE_DRIVE_CURRENT;
    const answer first = driven(m, by_current, 1, by_current, 0), second = driven(m, by_current, 0, by_current, 1);
    phasor z[2][2] = {{first.voltages[0], second.voltages[0]}, {first.voltages[1], second.voltages[1]}};
    CHECK(near(first.currents[0], 1) && cabs(first.currents[1]) < 1e-10 && near(z[0][1], z[1][0]));
    CHECK(cimag(z[0][0]) > 0 && cabs(z[0][1]) > 1e-3);

    const answer voltages = driven(m, by_voltage, 2 - I, by_voltage, 3 * I), mixed = driven(m, by_voltage, 2 - I, by_current, 3 * I);
    check_impedances(voltages, z), check_impedances(mixed, z);
    CHECK(voltages.voltages[1] == 3 * I && mixed.voltages[0] == 2 - I && near(mixed.currents[1], 3 * I));

    /* Both rings in series, the second reversed, with a load. */
    const answer series = in_network(m, (int32_t[]){1, -1}, (phasor[]){4 - I}, (phasor[]){5}, 1);
    const phasor current = 5 / (4 - I + z[0][0] + z[1][1] - 2 * z[0][1]);
    CHECK(near(series.loops[1], current) && near(series.currents[0], current) && near(series.currents[1], -current));

    /* In parallel, behind a shared resistor of 2; the second has one of 1 to itself. */
    const answer parallel = in_network(m, (int32_t[]){1, 0, 0, 1}, (phasor[]){2, 2, 2, 3}, (phasor[]){I, I}, 2);
    check_impedances(parallel, z);
    CHECK(near(parallel.voltages[0], I - 2 * (parallel.currents[0] + parallel.currents[1])));
    CHECK(near(parallel.voltages[1], parallel.voltages[0] - parallel.currents[1]) && near(parallel.loops[0], parallel.currents[0]));
}

static void gives_its_parts(const model *m)
{
    cotree_circuit *circuit = circuit_of(m);
    csr parts[3];
    for (int k = 0; k < 3; k++) {
        cotree_matrix *matrix;
        OK(cotree_circuit_matrix(circuit, COTREE_CIRCUIT_EDGE_COUPLING + k, &matrix));
        parts[k] = take_matrix(matrix);
    }
    const double voltages[] = {2, -7};
    double *array = NEW(double, m->mesh.n_edges), *expected = csr_transpose_times(m->cut_rows, voltages);
    OK(cotree_circuit_source_array(circuit, voltages, 2, array, m->mesh.n_edges));
    for (int32_t edge = 0; edge < m->mesh.n_edges; edge++) CHECK(array[edge] == expected[edge]);
    double *on_edges = csr_transpose_times(parts[0], voltages), *on_ports = csr_times(parts[2], voltages);
    double *on_nodes = csr_transpose_times(parts[1], voltages), *gathered = csr_transpose_times(m->mesh.g, on_edges);
    CHECK(residual(m->conductivity, array, on_edges) < 1e-12 && residual(m->cut_rows, on_edges, on_ports) < 1e-11);
    for (int32_t node = 0; node < m->mesh.n_nodes; node++) CHECK(fabs(on_nodes[node] - gathered[node]) < 1e-12);
    for (int k = 0; k < 3; k++) csr_free(parts[k]);
    cotree_circuit_free(circuit), free(array), free(expected), free(on_edges), free(on_ports), free(on_nodes), free(gathered);
}

/* A conductivity times 1 + i, given by one triangle, scales the conductances by that. */
static void takes_complex_conductivity(const model *m)
{
    const csr own = m->conductivity;
    int32_t *row = NEW(int32_t, own.entries), *column = NEW(int32_t, own.entries), count = 0, ptr[3], idx[4];
    phasor *values = NEW(phasor, own.entries), conductances[2][4];
    for (int32_t edge = 0; edge < own.rows; edge++)
        for (int32_t k = own.ptr[edge]; k < own.ptr[edge + 1] && own.idx[k] <= edge; k++)
            row[count] = edge, column[count] = own.idx[k], values[count++] = own.val[k] * (1 + I);
    for (int32_t storage = COTREE_STORAGE_FULL; storage <= COTREE_STORAGE_LOWER; storage++) {
        cotree_matrix *sigma, *matrix;
        cotree_circuit *circuit;
        OK(cotree_matrix_from_coo_complex(0, own.rows, own.rows, storage, count, row, column, (double *)values, &sigma));
        if (storage == COTREE_STORAGE_FULL) {
            FAILS(cotree_circuit_new(m->mesh.complex, m->cuts, sigma, NULL, &circuit), COTREE_ERROR_INVALID_ARGUMENT);
            circuit = circuit_of(m);
        } else {
            OK(cotree_circuit_new(m->mesh.complex, m->cuts, sigma, NULL, &circuit));
        }
        OK(cotree_circuit_matrix(circuit, COTREE_CIRCUIT_CONDUCTANCE, &matrix));
        OK(cotree_matrix_copy_csr_complex(matrix, ptr, idx, (double *)conductances[storage]));
        cotree_matrix_free(sigma), cotree_matrix_free(matrix), cotree_circuit_free(circuit);
    }
    CHECK(near(conductances[1][0], conductances[0][0] * (1 + I)));
    free(row), free(column), free(values);
}

static void refuses_bad_input(const model *m)
{
    cotree_circuit *circuit = NULL;
    cotree_matrix *in_air = cuts_of(&m->mesh, 1, 1), *one_ring = mass(&m->mesh, COTREE_SPACE_EDGE, 0, 0, 1), *border;
    FAILS(cotree_circuit_new(m->mesh.complex, in_air, m->sigma, NULL, &circuit), COTREE_ERROR_CONDUCTOR);
    CHECK(strstr(last_message(), "not the one in the air"));
    FAILS(cotree_circuit_new(m->mesh.complex, m->cuts, one_ring, NULL, &circuit), COTREE_ERROR_CONDUCTOR);
    FAILS(cotree_circuit_new(m->mesh.complex, m->cuts, m->cuts, NULL, &circuit), COTREE_ERROR_SIZE);
    CHECK(!circuit);

    circuit = circuit_of(m);
    FAILS(cotree_circuit_set_drive(circuit, 2, COTREE_DRIVE_VOLTAGE, 1, 0), COTREE_ERROR_INDEX_RANGE);
    FAILS(cotree_circuit_set_drive(circuit, 0, 0, 1, 0), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_circuit_set_drive(circuit, 0, COTREE_DRIVE_CURRENT, 1, NAN), COTREE_ERROR_NOT_FINITE);
    FAILS(cotree_circuit_border(circuit, 0, &border), COTREE_ERROR_INVALID_ARGUMENT);
    cotree_list *identity = list_of((int32_t[]){1, 0, 0, 1}, 4);
    const double symmetric[8] = {1, 0, 2, 0, 2, 0, 5, 0}, lopsided[8] = {1, 0, 2, 0, 3, 0, 5, 0}, sources[4] = {1, 0, 0, 0};
    FAILS(cotree_circuit_set_network_complex(circuit, identity, symmetric, 1, sources, 1), COTREE_ERROR_SIZE);
    FAILS(cotree_circuit_set_network_complex(circuit, identity, lopsided, 4, sources, 2), COTREE_ERROR_INVALID_ARGUMENT);
    OK(cotree_circuit_set_network_complex(circuit, identity, symmetric, 4, sources, 2));
    drive(circuit, 1, COTREE_DRIVE_VOLTAGE, 1);
    FAILS(cotree_circuit_border(circuit, OMEGA, &border), COTREE_ERROR_CONDUCTOR);
    CHECK(blames(COTREE_ROW, 1));
    cotree_circuit_free(circuit), cotree_list_free(identity), cotree_matrix_free(in_air), cotree_matrix_free(one_ring);
}

int main(void)
{
    for (uint64_t seed = 1; seed < 4; seed++) {
        model m = model_new(seed);
        obeys_circuit_laws(&m);
        gives_its_parts(&m);
        takes_complex_conductivity(&m);
        refuses_bad_input(&m);
        model_free(m);
    }
    return 0;
}
