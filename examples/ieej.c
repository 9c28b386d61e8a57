/* Magnetostatics three ways on the IEEJ model: loop fluxes, a vector potential and a scalar potential.
 *
 *     ieej MESH.txt OUTPUT.tsv BOUNDS.txt
 *
 * The mesh, from tools/meshes/ieej.py, is one eighth of the device. B . n = 0 on the planes x = 0 and y = 0, the
 * walls. n x H = 0 on the rest of the boundary, the ports. BOUNDS, from tests/validation, has the errors allowed.
 */
#include <math.h>
#include <string.h>

#include "support/legacy_solver.h"
#include "support/mesh_dump.h"

enum { CORE = 2, COIL = 3, POINTS = 3 };

static const double MU_0 = 4e-7 * 3.14159265358979323846, GAUSS = 1e-4;
static const double AMPERE_TURNS = 1500; /* in the upper half of the coil */
static const double PROBES[3 * POINTS] = {0, 0, 0.11, 0.04, 0, 0.11, 0.04, 0.04, 0.11};

typedef struct {
    int64_t n_nodes, n_edges, n_faces, n_cells;
    cotree_complex *mesh;
    cotree_geometry *geometry;
    cotree_region *ports;
    cotree_options *walls_fixed, *ports_fixed; /* S for B, and S for H */
    double *permeability;                      /* for each cell */
    double *current;                           /* through each face */
    double *density;                           /* J, a vector for each cell */
} model;

/* Each solver writes B at the probes. The first two return B as a vector for each cell. */

/* With `n_iterations`, by conjugate gradients, which take ungauged loops too. */
static double *by_loop_fluxes(const model *m, int32_t gauging, int *n_iterations, double *at_probes)
{
    cotree_flux *flux;
    cotree_matrix *matrix;
    check(cotree_flux_new(m->geometry, gauging, m->walls_fixed, &flux));
    check(cotree_flux_set(flux, COTREE_FLUX_PERMEABILITY, m->permeability, m->n_cells));
    check(cotree_flux_set(flux, COTREE_FLUX_CURRENT_DENSITY, m->density, 3 * m->n_cells));
    check(cotree_flux_matrix(flux, COTREE_FLUX_STIFFNESS, &matrix));
    sparse stiffness = sparse_take(matrix);

    const int64_t n_loops = stiffness.rows;
    double *x = NEW(double, n_loops), *b = NEW(double, 3 * m->n_cells);
    check(cotree_flux_load(flux, x, n_loops));
    if (n_iterations) {
        *n_iterations = iterate(stiffness, x, 1e-8);
        printf("%-9s loops: %ld unknowns, %.1f entries a row, %d iterations\n", gauging == COTREE_FLUX_GAUGED ? "gauged" : "ungauged",
               (long)n_loops, (double)stiffness.entries / (double)n_loops, *n_iterations);
    } else {
        solve(stiffness, x);
    }

    check(cotree_flux_cell_field(flux, x, n_loops, b, 3 * m->n_cells));
    check(cotree_flux_point_field(flux, x, n_loops, PROBES, 3 * POINTS, at_probes, 3 * POINTS));
    cotree_flux_free(flux), sparse_free(stiffness), free(x);
    return b;
}

static sparse incidence(const model *m, int32_t which)
{
    cotree_matrix *matrix;
    check(cotree_complex_matrix(m->mesh, which, &matrix));
    return sparse_take(matrix);
}

static sparse mass(const model *m, int32_t space, const double *weights)
{
    cotree_matrix *matrix;
    check(cotree_geometry_matrix(m->geometry, space, weights, m->n_cells, &matrix));
    return sparse_take(matrix);
}

/* C^T nu C a = (J, w). The matrix, from face functions, and the gauge's tree both differ from those of the loops. */
static double *by_vector_potential(const model *m, double *at_probes)
{
    cotree_gauge *gauge;
    cotree_list *unknowns;
    check(cotree_options_set_tree(m->walls_fixed, COTREE_TREE_BOUNDARY_FIRST));
    check(cotree_gauge_new(m->mesh, m->walls_fixed, &gauge));
    check(cotree_options_set_tree(m->walls_fixed, COTREE_TREE_AUTOMATIC));
    check(cotree_gauge_cotree(gauge, &unknowns));

    double *reluctivity = NEW(double, m->n_cells), *load = NEW(double, m->n_edges);
    double *fluxes = NEW(double, m->n_faces), *b = NEW(double, 3 * m->n_cells);
    for (int64_t cell = 0; cell < m->n_cells; cell++) reluctivity[cell] = 1 / m->permeability[cell];
    sparse c = incidence(m, COTREE_COMPLEX_C), nu = mass(m, COTREE_SPACE_FACE, reluctivity);
    check(cotree_geometry_load(m->geometry, COTREE_SPACE_EDGE, m->density, 3 * m->n_cells, load, m->n_edges));
    solve_for_potential(c, nu, unknowns, load, fluxes);

    check(cotree_geometry_cell_field(m->geometry, COTREE_SPACE_FACE, fluxes, m->n_faces, b, 3 * m->n_cells));
    check(cotree_geometry_point_field(m->geometry, COTREE_SPACE_FACE, fluxes, m->n_faces, PROBES, 3 * POINTS, at_probes, 3 * POINTS));
    cotree_gauge_free(gauge), cotree_list_free(unknowns), sparse_free(c), sparse_free(nu);
    free(reluctivity), free(load), free(fluxes);
    return b;
}

/* The nodes outside a region. */
static cotree_list *other_nodes(const model *m, const cotree_region *region)
{
    cotree_list *list;
    int64_t n_inside, count = 0;
    check(cotree_region_entities(region, COTREE_NODE, &list));
    check(cotree_list_length(list, &n_inside));
    int32_t *inside = NEW(int32_t, n_inside), *others = NEW(int32_t, m->n_nodes);
    check(cotree_list_copy(list, inside, n_inside));
    cotree_list_free(list);
    for (int32_t node = 0, k = 0; node < m->n_nodes; node++)
        if (k < n_inside && inside[k] == node) k++;
        else others[count++] = node;
    check(cotree_list_new(others, count, &list));
    free(inside), free(others);
    return list;
}

/* h = h_s + G phi, with C h_s = i and G^T mu h = 0. Returns the energy. */
static double by_scalar_potential(const model *m, double *at_probes)
{
    cotree_source *source;
    double *h = NEW(double, m->n_edges), *load = NEW(double, m->n_nodes), energy = 0;
    check(cotree_source_new(m->mesh, m->ports_fixed, &source));
    check(cotree_source_solve(source, 1, m->current, m->n_faces, h, m->n_edges));

    sparse g = incidence(m, COTREE_COMPLEX_G), mu = mass(m, COTREE_SPACE_EDGE, m->permeability);
    for (int32_t edge = 0; edge < m->n_edges; edge++)
        for (int32_t k = mu.ptr[edge]; k < mu.ptr[edge + 1]; k++)
            for (int32_t end = g.ptr[edge]; end < g.ptr[edge + 1]; end++) load[g.idx[end]] -= g.val[end] * mu.val[k] * h[mu.idx[k]];
    cotree_list *unknowns = other_nodes(m, m->ports);
    solve_for_potential(g, mu, unknowns, load, h);

    for (int32_t edge = 0; edge < m->n_edges; edge++)
        for (int32_t k = mu.ptr[edge]; k < mu.ptr[edge + 1]; k++) energy += h[edge] * mu.val[k] * h[mu.idx[k]] / 2;
    check(cotree_geometry_point_field(m->geometry, COTREE_SPACE_EDGE, h, m->n_edges, PROBES, 3 * POINTS, at_probes, 3 * POINTS));
    for (int k = 0; k < 3 * POINTS; k++) at_probes[k] *= MU_0;
    cotree_source_free(source), cotree_list_free(unknowns), sparse_free(g), sparse_free(mu), free(h), free(load);
    return energy;
}

/* The winding's current, of even density and exactly without divergence. It enters and leaves through the walls. */
static void wind_coil(model *m, const cotree_region *coil, const cotree_region *walls, const double *xyz)
{
    cotree_conductors *conductors;
    cotree_ports *ports;
    cotree_cuts *cuts;
    cotree_matrix *cut_matrix;
    check(cotree_conductors_new(m->mesh, &conductors));
    check(cotree_conductors_add(conductors, coil, COTREE_CONDUCTOR_DRIVEN));
    check(cotree_ports_new(conductors, m->ports_fixed, &ports));
    check(cotree_ports_air_cuts(ports, &cuts));
    check(cotree_cuts_matrix(cuts, &cut_matrix));

    cotree_region *terminals;
    cotree_currents *currents;
    check(cotree_region_intersection(coil, walls, &terminals));
    check(cotree_currents_new(m->mesh, coil, terminals, NULL, 0, m->ports_fixed, &currents));
    m->current = NEW(double, m->n_faces), m->density = NEW(double, 3 * m->n_cells);
    check(cotree_currents_stranded_coil(currents, cut_matrix, 0, AMPERE_TURNS, xyz, 3 * m->n_nodes, m->current, m->n_faces));
    check(cotree_geometry_cell_field(m->geometry, COTREE_SPACE_FACE, m->current, m->n_faces, m->density, 3 * m->n_cells));

    cotree_conductors_free(conductors), cotree_ports_free(ports), cotree_cuts_free(cuts), cotree_matrix_free(cut_matrix);
    cotree_region_free(terminals), cotree_currents_free(currents);
}

/* The faces in the planes x = 0 and y = 0. */
static cotree_region *walls_of(const model *m, const double *xyz)
{
    cotree_list *starts, *list;
    int32_t *nodes = NEW(int32_t, 3 * m->n_faces), *faces = NEW(int32_t, m->n_faces), count = 0;
    check(cotree_complex_entity_nodes(m->mesh, COTREE_FACE, &starts, &list));
    check(cotree_list_copy(list, nodes, 3 * m->n_faces));
    for (int32_t face = 0; face < m->n_faces; face++) {
        const double *a = xyz + 3 * nodes[3 * face], *b = xyz + 3 * nodes[3 * face + 1], *c = xyz + 3 * nodes[3 * face + 2];
        if (fmin(a[0] + b[0] + c[0], a[1] + b[1] + c[1]) < 1e-9) faces[count++] = face;
    }
    cotree_region *walls;
    check(cotree_region_new(m->mesh, COTREE_FACE, faces, count, &walls));
    cotree_list_free(starts), cotree_list_free(list), free(nodes), free(faces);
    return walls;
}

static cotree_options *fixed_on(const cotree_region *region)
{
    cotree_options *options;
    check(cotree_options_new(&options));
    check(cotree_options_set_prescribed(options, region));
    return options;
}

static model model_read(const char *path)
{
    mesh_dump dump = mesh_dump_read(path);
    model m = {.n_nodes = dump.n_nodes, .n_cells = dump.volumes.count};
    double *xyz = (double *)dump.xyz;
    for (int64_t k = 0; k < 3 * m.n_nodes; k++) xyz[k] /= 1000;
    check(cotree_complex_from_elements(0, dump.n_nodes, dump.volumes.count, dump.volumes.kinds, dump.volumes.nodes, &m.mesh));
    check(cotree_complex_count(m.mesh, COTREE_EDGE, &m.n_edges));
    check(cotree_complex_count(m.mesh, COTREE_FACE, &m.n_faces));
    check(cotree_geometry_new(m.mesh, xyz, 3 * m.n_nodes, NULL, &m.geometry));

    int32_t *coil_cells = NEW(int32_t, m.n_cells), n_coil_cells = 0;
    m.permeability = NEW(double, m.n_cells);
    for (int32_t cell = 0; cell < m.n_cells; cell++) {
        m.permeability[cell] = dump.volumes.tags[cell] == CORE ? 1000 * MU_0 : MU_0;
        if (dump.volumes.tags[cell] == COIL) coil_cells[n_coil_cells++] = cell;
    }
    cotree_region *walls = walls_of(&m, xyz), *whole, *boundary, *coil;
    check(cotree_region_whole(m.mesh, &whole));
    check(cotree_region_boundary(whole, &boundary));
    check(cotree_region_difference(boundary, walls, &m.ports));
    check(cotree_region_new(m.mesh, COTREE_CELL, coil_cells, n_coil_cells, &coil));
    m.walls_fixed = fixed_on(walls), m.ports_fixed = fixed_on(m.ports);
    wind_coil(&m, coil, walls, xyz);

    cotree_region_free(walls), cotree_region_free(whole), cotree_region_free(boundary), cotree_region_free(coil);
    mesh_dump_free(&dump), free(coil_cells);
    return m;
}

static void model_free(model m)
{
    cotree_complex_free(m.mesh), cotree_geometry_free(m.geometry), cotree_region_free(m.ports);
    cotree_options_free(m.walls_fixed), cotree_options_free(m.ports_fixed);
    free(m.permeability), free(m.current), free(m.density);
}

static double energy_of(const model *m, const double *b)
{
    double *volumes = NEW(double, m->n_cells), energy = 0;
    check(cotree_geometry_volumes(m->geometry, volumes, m->n_cells));
    for (int64_t k = 0; k < 3 * m->n_cells; k++) energy += b[k] * b[k] * volumes[k / 3] / m->permeability[k / 3] / 2;
    free(volumes);
    return energy;
}

/* Of `other` from `b`, in the energy norm and relative. Frees `other`. */
static double distance(const model *m, double *other, const double *b)
{
    for (int64_t k = 0; k < 3 * m->n_cells; k++) other[k] -= b[k];
    const double square = energy_of(m, other) / energy_of(m, b);
    free(other);
    return sqrt(square);
}

static double in_gauss(const double *b, int point) { return hypot(hypot(b[3 * point], b[3 * point + 1]), b[3 * point + 2]) / GAUSS; }

static void print_row(const char *name, const double *b, double energy)
{
    printf("%-18s %9.1f %9.1f %9.1f %11.4f\n", name, in_gauss(b, 0), in_gauss(b, 1), in_gauss(b, 2), energy);
}

/* Returns 1 for a miss. */
static int expect(const char *what, double value, double limit)
{
    printf("%-6s %s: %.3g, at most %.3g\n", value <= limit ? "ok" : "MISSED", what, value, limit);
    return !(value <= limit);
}

/* `expect` for a figure that depends on the mesh. Each line of the file is a bound, a space and a figure's name. */
static int expect_within(const char *bounds, const char *what, double value)
{
    char name[200];
    double bound, limit = -1;
    FILE *file = fopen(bounds, "r");
    if (!file) perror(bounds), exit(EXIT_FAILURE);
    while (fscanf(file, "%lf %199[^\n]", &bound, name) == 2) limit = strcmp(name, what) ? limit : bound;
    fclose(file);
    return expect(what, value, limit);
}

int main(int argc, char **argv)
{
    /* By NGSolve 6.2 at orders 2 and 3. Only the lengths of these vectors are known. */
    const double reference[3 * POINTS] = {0, 0, 253.9 * GAUSS, 0, 0, 311.1 * GAUSS, 0, 0, 364.6 * GAUSS}, reference_energy = 0.2755;
    if (argc < 4) return fprintf(stderr, "usage: ieej MESH.txt OUTPUT.tsv BOUNDS.txt\n"), EXIT_FAILURE;

    model m = model_read(argv[1]);
    double loops[3 * POINTS], vector[3 * POINTS], scalar[3 * POINTS];
    double *b = by_loop_fluxes(&m, COTREE_FLUX_GAUGED, NULL, loops), *curl_a = by_vector_potential(&m, vector);
    const double lower = energy_of(&m, b), upper = by_scalar_potential(&m, scalar);

    printf("IEEJ model, %ld tetrahedra\n%-18s %9s %9s %9s %11s\n", (long)m.n_cells, "", "|B1| / G", "|B2| / G", "|B3| / G", "energy / J");
    print_row("loop fluxes", loops, lower);
    print_row("vector potential", vector, energy_of(&m, curl_a));
    print_row("scalar potential", scalar, upper);
    print_row("reference", reference, reference_energy);

    FILE *file = fopen(argv[2], "w");
    if (!file || fprintf(file, "%.4f\t%.4f\t%.4f\n", in_gauss(loops, 0), in_gauss(loops, 1), in_gauss(loops, 2)) < 0 || fclose(file))
        return perror(argv[2]), EXIT_FAILURE;

    int misses = 0;
    for (int k = 0; k < 2 * POINTS; k++) {
        char what[64];
        snprintf(what, sizeof what, "error of |B%d| in %%, %s", 1 + k % POINTS, k < POINTS ? "loop fluxes" : "scalar potential");
        misses += expect_within(argv[3], what, 100 * fabs(in_gauss(k < POINTS ? loops : scalar, k % POINTS) / in_gauss(reference, k % POINTS) - 1));
    }
    misses += expect_within(argv[3], "error of the energy in %", 100 * fabs(lower / reference_energy - 1));
    misses += expect("B of the vector potential less B of the loops, relative", distance(&m, curl_a, b), 1e-7);
    misses += expect("energy of the loops over the reference", lower / reference_energy, 1);
    misses += expect("the reference over the energy of the scalar potential", reference_energy / upper, 1);
    misses += expect_within(argv[3], "excess energy of the scalar potential in %", 100 * (upper / reference_energy - 1));

    int n_ungauged, n_gauged;
    double *ungauged = by_loop_fluxes(&m, COTREE_FLUX_UNGAUGED, &n_ungauged, loops);
    double *gauged = by_loop_fluxes(&m, COTREE_FLUX_GAUGED, &n_gauged, loops);
    misses += expect("B of ungauged loops by iteration less B of the loops, relative", distance(&m, ungauged, b), 1e-5);
    misses += expect("B of gauged loops by iteration less B of the loops, relative", distance(&m, gauged, b), 1e-4);
    misses += expect_within(argv[3], "iterations without a gauge", n_ungauged);
    model_free(m), free(b);
    return misses ? EXIT_FAILURE : EXIT_SUCCESS;
}
