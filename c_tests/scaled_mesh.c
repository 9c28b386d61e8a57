/* With a scale on each unknown, every job gives what it gives on the plain mesh, in that scale. */
#include "support/scaled.h"

enum { N = 5, MOST = 16 };

typedef struct {
    double *values;
    int64_t length;
    const char *name;
} result;

static int is_in_ring(int x, int y, int z) { return z == 2 && x > 0 && x < 4 && y > 0 && y < 4 && (x != 2 || y != 2); }

/* `values` over the scales to this power, which it takes over. */
static result unscaled(const char *name, double *values, int64_t length, const double *scales, int power)
{
    for (int64_t k = 0; scales && k < length; k++) values[k] /= pow(scales[k], power);
    return (result){values, length, name};
}

static double *first_row(cotree_matrix *matrix)
{
    const csr rows = take_matrix(matrix);
    double *row = csr_row(rows, 0);
    csr_free(rows);
    return row;
}

/* The faces at z = 0 are periodic images of those at z = N. */
static void add_period(const grid *mesh, cotree_options *options)
{
    int32_t sides[2][(N + 1) * (N + 1)];
    for (int32_t node = 0; node < mesh->n_nodes; node++) {
        const double *at = mesh->xyz + 3 * node;
        if (at[2] == 0 || at[2] == N) sides[at[2] == N][(int)(at[0] + (N + 1) * at[1])] = node;
    }
    cotree_list *first = list_of(sides[0], (N + 1) * (N + 1)), *second = list_of(sides[1], (N + 1) * (N + 1));
    OK(cotree_options_add_periodic_nodes(options, first, second, 1));
    cotree_list_free(first), cotree_list_free(second);
}

/* Runs every job, and returns the number of results, all in plain unknowns. */
static int run(const grid *plain, cotree_complex *complex, double *const scales[4], result *results)
{
    grid mesh = *plain;
    mesh.complex = complex;
    const int64_t n_edges = mesh.n_edges, n_faces = mesh.n_faces, n_xyz = 3 * mesh.n_nodes;
    const double *edges = scales[1], *faces = scales[2];
    cotree_region *ring = grid_region(&mesh, 1), *air, *wall = grid_plane(&mesh, 0, 0);
    cotree_options *options;
    cotree_conductors *conductors;
    cotree_ports *ports;
    cotree_cuts *cuts, *inner;
    cotree_matrix *cut_rows, *inner_rows, *matrix, *sigma, *stiffness;
    int n = 0;
    OK(cotree_options_new(&options));
    OK(cotree_region_complement(ring, &air));
    OK(cotree_conductors_new(complex, &conductors));
    OK(cotree_conductors_add(conductors, ring, COTREE_CONDUCTOR_DRIVEN));
    OK(cotree_ports_new(conductors, NULL, &ports));
    OK(cotree_ports_air_cuts(ports, &cuts));
    OK(cotree_ports_inner_cuts(ports, &inner));
    OK(cotree_cuts_cycles(cuts, &matrix));
    OK(cotree_cuts_rebase(cuts, matrix));
    double *cycle = first_row(matrix);
    results[n++] = unscaled("cycle", cycle, n_edges, edges, -1);
    OK(cotree_cuts_matrix(cuts, &matrix));
    results[n++] = unscaled("cut", first_row(matrix), n_edges, edges, 1);
    OK(cotree_cuts_matrix(cuts, &cut_rows));
    OK(cotree_cuts_matrix(inner, &inner_rows));

    cotree_currents *currents;
    cotree_source *source;
    double *current = NEW(double, n_faces), *repaired = NEW(double, n_faces), *field = NEW(double, n_edges), *fixed = NEW(double, n_edges);
    OK(cotree_currents_new(complex, ring, NULL, NULL, 0, NULL, &currents));
    OK(cotree_currents_stranded_coil(currents, cut_rows, 0, 3, mesh.xyz, n_xyz, current, n_faces));
    for (int64_t face = 0; face < n_faces; face++) repaired[face] = current[face] * (1 + 0.1 * sin((double)face));
    OK(cotree_currents_repair(currents, 1, repaired, n_faces, repaired, n_faces, NULL, 0));
    OK(cotree_source_new(complex, NULL, &source));
    OK(cotree_source_solve(source, 1, current, n_faces, field, n_edges));
    cotree_source_free(source);
    OK(cotree_options_set_prescribed(options, wall));
    OK(cotree_source_new(complex, options, &source));
    OK(cotree_source_solve_prescribed(source, 1, current, n_faces, field, n_edges, fixed, n_edges));

    cotree_sections *sections;
    cotree_loops *loops;
    int32_t *sides = NEW(int32_t, n_edges), *directions = NEW(int32_t, n_edges), n_sides = 0;
    for (int32_t edge = 0; edge < n_edges; edge++)
        if (cycle[edge] != 0) sides[n_sides] = edge, directions[n_sides++] = cycle[edge] > 0 ? 1 : -1;
    cotree_list *side_list = list_of(sides, n_sides), *direction_list = list_of(directions, n_sides);
    double *loop = NEW(double, n_edges), circulation = 2;
    OK(cotree_sections_new(complex, &sections));
    OK(cotree_sections_add_curve(sections, side_list, direction_list));
    OK(cotree_options_set_domain(options, air));
    OK(cotree_loops_new(sections, NULL, options, &loops));
    OK(cotree_options_set_domain(options, NULL));
    OK(cotree_loops_solve(loops, 1, &circulation, 1, field, n_edges, loop, n_edges));
    results[n++] = unscaled("loop field", loop, n_edges, edges, 1);

    cotree_geometry *geometry;
    cotree_circuit *circuit;
    cotree_flux *flux;
    double *in_cells = NEW(double, 3 * mesh.n_cells), *conductivity = NEW(double, mesh.n_cells), *fluxes = NEW(double, n_faces);
    for (int32_t cell = 0; cell < mesh.n_cells; cell++) conductivity[cell] = mesh.labels[cell];
    OK(cotree_geometry_new(complex, mesh.xyz, n_xyz, NULL, &geometry));
    OK(cotree_geometry_cell_field(geometry, COTREE_SPACE_FACE, current, n_faces, in_cells, 3 * mesh.n_cells));
    OK(cotree_geometry_matrix(geometry, COTREE_SPACE_EDGE, conductivity, mesh.n_cells, &sigma));
    OK(cotree_circuit_new(complex, inner_rows, sigma, NULL, &circuit));
    OK(cotree_circuit_matrix(circuit, COTREE_CIRCUIT_NODE_COUPLING, &matrix));
    results[n++] = unscaled("node coupling", first_row(matrix), mesh.n_nodes, scales[0], -1);
    OK(cotree_flux_new(geometry, COTREE_FLUX_UNGAUGED, NULL, &flux));
    OK(cotree_flux_face_fluxes(flux, results[1].values, n_edges, fluxes, n_faces));
    results[n++] = unscaled("loop fluxes", fluxes, n_faces, faces, 1);
    OK(cotree_flux_matrix(flux, COTREE_FLUX_FACE_MAP, &matrix));
    const csr face_map = take_matrix(matrix);
    results[n++] = unscaled("face map", csr_times(face_map, results[1].values), n_faces, faces, 1);

    /* Periodic twins have scales of their own. */
    cotree_gauge *gauge;
    cotree_reduction *reduction;
    double *load = NEW(double, n_edges), *reduced = NEW(double, n_edges), *potential = NEW(double, n_edges), *image = NEW(double, n_edges);
    add_period(&mesh, options);
    OK(cotree_geometry_matrix(geometry, COTREE_SPACE_CURL, NULL, 0, &stiffness));
    OK(cotree_geometry_load(geometry, COTREE_SPACE_EDGE, in_cells, 3 * mesh.n_cells, load, n_edges));
    OK(cotree_gauge_new(complex, options, &gauge));
    OK(cotree_reduction_new(gauge, COTREE_VARIANT_A, COTREE_EDGE, stiffness, &reduction));
    OK(cotree_reduction_restrict(reduction, 1, load, n_edges, reduced, n_edges));
    OK(cotree_reduction_assemble(reduction, COTREE_STORAGE_FULL, &matrix));
    const csr gauged = take_matrix(matrix);
    cotree_list *list;
    OK(cotree_gauge_cotree(gauge, &list));
    int32_t *cotree = take_list(list, NULL);
    for (int64_t k = 0; k < gauged.rows; k++) image[k] = reduced[k] * pow(edges ? edges[cotree[k]] : 1, 2);
    OK(cotree_reduction_expand(reduction, 1, image, n_edges, potential, n_edges));
    double *product = csr_times(gauged, image);
    for (int64_t k = 0; edges && k < gauged.rows; k++) product[k] *= edges[cotree[k]];
    results[n++] = unscaled("gauged matrix", product, gauged.rows, NULL, 0);
    results[n++] = unscaled("potential", potential, n_edges, edges, 1);
    results[n++] = unscaled("load", load, n_edges, edges, -1);
    results[n++] = unscaled("density", in_cells, 3 * mesh.n_cells, NULL, 0);
    results[n++] = unscaled("current", current, n_faces, faces, 1);
    results[n++] = unscaled("repaired current", repaired, n_faces, faces, 1);
    results[n++] = unscaled("source field", field, n_edges, edges, 1);
    results[n++] = unscaled("prescribed field", fixed, n_edges, edges, 1);

    csr_free(gauged), csr_free(face_map);
    free(cotree), free(image), free(reduced), free(conductivity), free(sides), free(directions);
    cotree_list_free(side_list), cotree_list_free(direction_list), cotree_sections_free(sections), cotree_loops_free(loops);
    cotree_reduction_free(reduction), cotree_gauge_free(gauge), cotree_flux_free(flux), cotree_circuit_free(circuit);
    cotree_geometry_free(geometry), cotree_source_free(source), cotree_currents_free(currents);
    cotree_matrix_free(cut_rows), cotree_matrix_free(inner_rows), cotree_matrix_free(sigma), cotree_matrix_free(stiffness);
    cotree_cuts_free(cuts), cotree_cuts_free(inner), cotree_ports_free(ports), cotree_conductors_free(conductors);
    cotree_options_free(options), cotree_region_free(ring), cotree_region_free(air), cotree_region_free(wall);
    return n;
}

static void compare(const grid *mesh, cotree_complex *complex, double *const scales[4], const result *wanted)
{
    result found[MOST];
    CHECK(complex_figure(complex, COTREE_COMPLEX_IS_MESH) && complex_figure(complex, COTREE_COMPLEX_IS_SCALED));
    for (int k = 0, n = run(mesh, complex, scales, found); k < n; k++) {
        const double size = largest(wanted[k].values, wanted[k].length);
        for (int64_t item = 0; item < found[k].length; item++) found[k].values[item] -= wanted[k].values[item];
        check_at(size > 0 && largest(found[k].values, found[k].length) < 1e-9 * size, found[k].name, __FILE__, __LINE__);
        free(found[k].values);
    }
    const csr curl = complex_matrix(complex, COTREE_COMPLEX_C);
    CHECK(fabs(curl.val[0] * scales[1][curl.idx[0]] / scales[2][0] - mesh->c.val[0]) < 1e-14);
    csr_free(curl);
    cotree_complex_free(complex);
}

/* The integer call, with each matrix times a factor and then cast. */
static cotree_status from_casts(const grid *mesh, double g, double c, double d, cotree_complex **out)
{
    const csr matrices[] = {mesh->g, mesh->c, mesh->d};
    const double factors[] = {g, c, d};
    int32_t *values[3];
    for (int which = 0; which < 3; which++) {
        values[which] = NEW(int32_t, matrices[which].entries);
        for (int64_t k = 0; k < matrices[which].entries; k++)
            values[which][k] = (int32_t)(matrices[which].val[k] * (factors[which] > 0 || k == 5 ? fabs(factors[which]) : 1));
    }
    const cotree_status status = cotree_complex_from_csr(0, mesh->n_nodes, mesh->n_edges, mesh->n_faces, mesh->n_cells, mesh->g.ptr,
        mesh->g.idx, values[0], mesh->c.ptr, mesh->c.idx, values[1], mesh->d.ptr, mesh->d.idx, values[2], out);
    for (int which = 0; which < 3; which++) free(values[which]);
    return status;
}

int main(void)
{
    const grid mesh = grid_new(N, N, N, 4, is_in_ring, 3);
    const int64_t counts[] = {mesh.n_nodes, mesh.n_edges, mesh.n_faces, mesh.n_cells};
    double *const none[4] = {NULL}, *scales[4];
    uint64_t state = 1;
    result wanted[MOST];
    cotree_complex *plain, *complex = NULL;
    OK(from_casts(&mesh, 1, 1, 1, &plain));
    CHECK(!complex_figure(plain, COTREE_COMPLEX_IS_SCALED));
    const int n_results = run(&mesh, plain, none, wanted);

    /* Values below 1 are lost in a cast; a negative factor stands for one entry alone. */
    FAILS(from_casts(&mesh, 1, 2, 0.5, &complex), COTREE_ERROR_DEGENERATE_ELEMENT);
    CHECK(blames(COTREE_CELL, 0) && strstr(last_message(), "cotree_complex_from_matrices"));
    FAILS(from_casts(&mesh, 1, 0.5, 1, &complex), COTREE_ERROR_DEGENERATE_ELEMENT);
    FAILS(from_casts(&mesh, 0.5, 1, 1, &complex), COTREE_ERROR_DEGENERATE_ELEMENT);
    FAILS(from_casts(&mesh, -(1 - 1e-16), 1, 1, &complex), COTREE_ERROR_CURL_OF_GRADIENT);
    CHECK(strstr(last_message(), "cotree_complex_from_matrices"));
    FAILS(from_casts(&mesh, 2, 1, 1, &complex), COTREE_ERROR_GRADIENT_ROW);
    CHECK(strstr(last_message(), "cotree_complex_from_matrices") && !complex);

    /* MFEM's tetrahedra. */
    for (int dimension = 0; dimension < 4; dimension++) {
        scales[dimension] = random_scales(counts[dimension], 1, &state);
        for (int64_t k = 0; dimension > 1 && k < counts[dimension]; k++) scales[dimension][k] = dimension == 2 ? 2 : 6;
    }
    OK(from_casts(&mesh, 1, 2, 3, &complex));
    cotree_homology *homology;
    cotree_list *torsion;
    int64_t n_factors;
    OK(cotree_homology_new(complex, NULL, &homology));
    for (int dimension = 1; dimension < 3; dimension++) {
        OK(cotree_homology_torsion(homology, dimension, &torsion));
        free(take_list(torsion, &n_factors));
        CHECK(n_factors == 0);
    }
    cotree_homology_free(homology);
    compare(&mesh, complex, scales, wanted);

    /* The first node's scale is the unit of all. */
    for (int dimension = 0; dimension < 4; dimension++) free(scales[dimension]), scales[dimension] = random_scales(counts[dimension], 30, &state);
    scales[0][0] = 1, scales[0][9] *= -1;
    OK(complex_of_handles(scaled_handle(mesh.g, scales[1], scales[0], 1e-17), scaled_handle(mesh.c, scales[2], scales[1], 3e-16),
                          scaled_handle(mesh.d, scales[3], scales[2], 0), &complex));
    compare(&mesh, complex, scales, wanted);

    for (int dimension = 0; dimension < 4; dimension++) free(scales[dimension]);
    for (int k = 0; k < n_results; k++) free(wanted[k].values);
    cotree_complex_free(plain);
    grid_free(mesh);
    return 0;
}
