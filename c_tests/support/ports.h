/* The check that ties the two cuts of a port together on any mesh: power is voltage times current. */
#ifndef PORTS_H
#define PORTS_H

#include "remesh.h"
#include "wires.h"

/* The canvas as a mesh. Every other pair of seeds gives it as matrices with edges and faces at random. */
static inline grid drawn(int kind, uint64_t seed)
{
    return seed / 2 % 2 ? scrambled(canvas_mesh(kind, seed), seed) : canvas_mesh(kind, seed);
}

static inline csr port_currents(const cotree_ports *ports)
{
    cotree_matrix *currents;
    OK(cotree_ports_currents(ports, &currents));
    return take_matrix(currents);
}

static inline double entry_of(csr matrix, int64_t row, int64_t column)
{
    for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++)
        if (matrix.idx[k] == column) return matrix.val[k];
    return 0;
}

/* Integrates a field without curl over one cell. `stamps` tells which nodes are done. */
static inline void cell_potential(const grid *mesh, int32_t cell, const double *field, double *potential, int32_t *stamps)
{
    const csr g = mesh->g, c = mesh->c, d = mesh->d;
    stamps[g.idx[2 * c.idx[c.ptr[d.idx[d.ptr[cell]]]]]] = cell + 1;
    for (int sweep = 0; sweep < 3; sweep++)
        for (int32_t side = d.ptr[cell]; side < d.ptr[cell + 1]; side++)
            for (int32_t k = c.ptr[d.idx[side]]; k < c.ptr[d.idx[side] + 1]; k++)
                for (int from = 2 * c.idx[k]; from < 2 * c.idx[k] + 2; from++)
                    if (stamps[g.idx[from]] == cell + 1 && stamps[g.idx[from ^ 1]] != cell + 1) {
                        potential[g.idx[from ^ 1]] = potential[g.idx[from]] - g.val[from] * field[c.idx[k]];
                        stamps[g.idx[from ^ 1]] = cell + 1;
                    }
}

/* A new array whose product with face currents J is the integral of field . J over the cells with a label. In each
 * cell that is the sum over its faces of the outflow times the mean potential. */
static inline double *power_weights(const grid *mesh, int label, const double *field)
{
    const csr g = mesh->g, c = mesh->c, d = mesh->d;
    double *weights = NEW(double, mesh->n_faces), *potential = NEW(double, mesh->n_nodes);
    int32_t *stamps = NEW(int32_t, mesh->n_nodes);
    for (int32_t cell = 0; cell < mesh->n_cells; cell++) {
        if (mesh->labels[cell] != label) continue;
        cell_potential(mesh, cell, field, potential, stamps);
        for (int32_t side = d.ptr[cell]; side < d.ptr[cell + 1]; side++) {
            int32_t face = d.idx[side], n_sides = c.ptr[face + 1] - c.ptr[face];
            for (int32_t k = c.ptr[face]; k < c.ptr[face + 1]; k++)
                weights[face] += d.val[side] * (potential[g.idx[2 * c.idx[k]]] + potential[g.idx[2 * c.idx[k] + 1]]) / (2 * n_sides);
        }
    }
    free(potential), free(stamps);
    return weights;
}

/* With unit weights. */
static inline csr dc_fields(const grid *mesh, const cotree_ports *ports)
{
    int32_t *numbers = NEW(int32_t, mesh->n_edges + 1);
    double *ones = NEW(double, mesh->n_edges);
    for (int32_t edge = 0; edge < mesh->n_edges; edge++) numbers[edge + 1] = edge + 1, ones[edge] = 1;
    cotree_matrix *mass, *fields;
    OK(cotree_matrix_from_csr(0, mesh->n_edges, mesh->n_edges, COTREE_STORAGE_FULL, numbers, numbers, ones, &mass));
    OK(cotree_ports_dc_fields(ports, mass, NULL, 0, &fields));
    free(numbers), free(ones), cotree_matrix_free(mass);
    return take_matrix(fields);
}

/* With an inner cut as E and the curl of a cut of the air as J, the integral of E . J must be the reported current:
 * the identity among the matched ports. So must that of its DC field. Conductor k has the label k + 1, and cells have positive volumes. */
static inline void check_power(const grid *mesh, const cotree_ports *ports, int n_conductors)
{
    basis air = air_basis(mesh, ports);
    csr currents = port_currents(ports), direct = dc_fields(mesh, ports);
    cotree_list *list;
    int64_t n_matched, port = 0;
    OK(cotree_ports_owners(ports, &list));
    int32_t *owners = take_list(list, NULL);
    for (int conductor = 0; conductor < n_conductors; conductor++) {
        cotree_cuts *cuts;
        OK(cotree_ports_conductor_cuts(ports, conductor, &cuts));
        basis own = read_basis(mesh, cuts, conductor + 1, conductor + 1);
        for (int64_t cut = 0; cut < own.cuts.rows; cut++, port++) {
            double *field = csr_row(own.cuts, cut), *weights = power_weights(mesh, conductor + 1, field);
            double *on_edges = csr_transpose_times(mesh->c, weights), *powers = csr_times(air.cuts, on_edges);
            CHECK(owners[port] == conductor);
            for (int64_t row = 0; row < air.cuts.rows; row++) CHECK(fabs(powers[row] - entry_of(currents, row, port)) < 1e-8);
            CHECK(residual(direct, on_edges, powers) < 1e-8);
            free(field), free(weights), free(on_edges), free(powers);
        }
        basis_free(own), cotree_cuts_free(cuts);
    }
    OK(cotree_ports_matches(ports, &list));
    int32_t *matches = take_list(list, &n_matched);
    CHECK(port == figure(ports, COTREE_PORTS_COUNT) && n_matched + figure(ports, COTREE_PORTS_EXTRA_AIR_CUTS) == air.cuts.rows);
    for (int64_t row = 0; row < air.cuts.rows; row++)
        for (int64_t cut = 0; cut < n_matched; cut++) CHECK(entry_of(currents, row, matches[cut]) == (row == cut));
    free(owners), free(matches), csr_free(currents), csr_free(direct), basis_free(air);
}

static inline int has_counts(const cotree_ports *ports, int64_t count, int64_t matched, int64_t extra)
{
    return figure(ports, COTREE_PORTS_COUNT) == count && figure(ports, COTREE_PORTS_MATCHED) == matched &&
           figure(ports, COTREE_PORTS_EXTRA_AIR_CUTS) == extra;
}

/* `entries` has the rows end to end. */
static inline cotree_matrix *dense_matrix(int64_t n_rows, int64_t n_columns, const double *entries)
{
    int32_t *rows = NEW(int32_t, n_rows * n_columns), *columns = NEW(int32_t, n_rows * n_columns);
    double *values = NEW(double, n_rows * n_columns);
    int64_t count = 0;
    for (int64_t k = 0; k < n_rows * n_columns; k++)
        if (entries[k] != 0) rows[count] = (int32_t)(k / n_columns), columns[count] = (int32_t)(k % n_columns), values[count++] = entries[k];
    cotree_matrix *matrix;
    OK(cotree_matrix_from_coo(0, n_rows, n_columns, COTREE_STORAGE_FULL, count, rows, columns, values, &matrix));
    free(rows), free(columns), free(values);
    return matrix;
}

static inline cotree_status transform(cotree_cuts *cuts, int size, const double *entries)
{
    cotree_matrix *change = dense_matrix(size, size, entries);
    cotree_status status = cotree_cuts_transform(cuts, change);
    cotree_matrix_free(change);
    return status;
}

static inline cotree_status rebase(cotree_cuts *cuts, const grid *mesh, const wire *wires, int count)
{
    double *entries = NEW(double, count * mesh->n_edges);
    for (int k = 0; k < count; k++) {
        double *chain = wire_chain(mesh, wires[k]);
        memcpy(entries + k * mesh->n_edges, chain, sizeof *chain * (size_t)mesh->n_edges);
        free(chain);
    }
    cotree_matrix *cycles = dense_matrix(count, mesh->n_edges, entries);
    cotree_status status = cotree_cuts_rebase(cuts, cycles);
    cotree_matrix_free(cycles), free(entries);
    return status;
}

/* Options with this domain, which is freed. */
static inline cotree_options *options_within(cotree_region *domain)
{
    cotree_options *options;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_domain(options, domain));
    cotree_region_free(domain);
    return options;
}

/* Frees the options. */
static inline cotree_cuts *cuts_from(const grid *mesh, cotree_options *options)
{
    cotree_cuts *cuts;
    OK(cotree_cuts_new(mesh->complex, options, &cuts));
    cotree_options_free(options);
    return cuts;
}

/* The corners of a square that runs anticlockwise, seen from above. */
static inline wire square_wire(point corners[4], point low, int side)
{
    for (int k = 0; k < 4; k++) corners[k] = (point){low.x + side * (k == 1 || k == 2), low.y + side * (k / 2), low.z};
    return (wire){corners, 4};
}

#endif
