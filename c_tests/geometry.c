/* The lowest-order functions on tetrahedra, against fields that they hold exactly. */
#include "support/solid.h"

static const vector A = {{0.3, -1.1, 0.7}}, B = {{0.5, 0.2, -0.9}};

/* The most general field of each space. */
static vector exact(int32_t space, vector at)
{
    if (space == COTREE_SPACE_EDGE) return vector_add(A, 1, vector_cross(B, at));
    if (space == COTREE_SPACE_FACE) return vector_add(A, 0.4, at);
    return space == COTREE_SPACE_CURL ? vector_scaled(2, B) : A;
}

static int32_t count_of(const grid *mesh, int32_t space)
{
    return space == COTREE_SPACE_GRADIENT ? mesh->n_nodes : space == COTREE_SPACE_FACE ? mesh->n_faces : mesh->n_edges;
}

static double *coefficients_of(const grid *mesh, int32_t space)
{
    double *values = NEW(double, count_of(mesh, space));
    for (int32_t k = 0; k < count_of(mesh, space); k++)
        values[k] = space == COTREE_SPACE_GRADIENT ? vector_dot(A, vector_at(mesh->xyz, k))
                  : space == COTREE_SPACE_FACE     ? vector_dot(exact(space, solid_face_centre(mesh, k)), solid_area(mesh, k))
                                                   : vector_dot(exact(COTREE_SPACE_EDGE, solid_midpoint(mesh, k)), solid_along(mesh, k));
    return values;
}

static csr matrix_of(const cotree_geometry *geometry, int32_t space, const double *weights, int64_t n_weights)
{
    cotree_matrix *matrix;
    OK(cotree_geometry_matrix(geometry, space, weights, n_weights, &matrix));
    return take_matrix(matrix);
}

/* The integral of the field's square over the 3 x 4 x 2 box, by Gauss's rule. */
static double exact_energy(int32_t space)
{
    double sum = 0;
    for (int k = 0; k < 8; k++) {
        vector at = {{3, 4, 2}};
        for (int axis = 0; axis < 3; axis++) at.x[axis] *= 0.5 + (k >> axis & 1 ? 0.5 : -0.5) / sqrt(3);
        sum += 3 * vector_dot(exact(space, at), exact(space, at));
    }
    return sum;
}

static void reproduces_fields(const grid *mesh, const cotree_geometry *geometry, int32_t space, uint64_t seed)
{
    enum { POINTS = 60 };
    const int32_t n = count_of(mesh, space);
    double *x = coefficients_of(mesh, space), *in_cells = NEW(double, 3 * mesh->n_cells), *load = NEW(double, n);
    OK(cotree_geometry_cell_field(geometry, space, x, n, in_cells, 3 * mesh->n_cells));
    for (int32_t cell = 0; cell < mesh->n_cells; cell++)
        CHECK(vector_distance(vector_at(in_cells, cell), exact(space, solid_cell_centre(mesh, cell))) < 1e-12);

    /* Half of the points are nodes, which lie on the boundaries of cells and of the mesh. */
    double points[3 * POINTS], field[3 * POINTS];
    double _Complex *z = NEW(double _Complex, n), phasors[3 * POINTS];
    for (int k = 0; k < POINTS; k++)
        vector_put(points, k, k % 2 ? vector_at(mesh->xyz, k) : (vector){{1.5 + 1.5 * random_real(&seed), 2 + 2 * random_real(&seed), 1 + random_real(&seed)}});
    for (int32_t k = 0; k < n; k++) z[k] = x[k] * (1 - 2 * I);
    double _Complex *cell_phasors = NEW(double _Complex, 3 * mesh->n_cells);
    OK(cotree_geometry_cell_field_complex(geometry, space, (double *)z, n, (double *)cell_phasors, 3 * mesh->n_cells));
    for (int32_t k = 0; k < 3 * mesh->n_cells; k++) CHECK(cabs(cell_phasors[k] - in_cells[k] * (1 - 2 * I)) < 1e-12);
    free(cell_phasors);
    OK(cotree_geometry_point_field(geometry, space, x, n, points, 3 * POINTS, field, 3 * POINTS));
    OK(cotree_geometry_point_field_complex(geometry, space, (double *)z, n, points, 3 * POINTS, (double *)phasors, 3 * POINTS));
    for (int k = 0; k < POINTS; k++) CHECK(vector_distance(vector_at(field, k), exact(space, vector_at(points, k))) < 1e-12);
    for (int k = 0; k < 3 * POINTS; k++) CHECK(cabs(phasors[k] - field[k] * (1 - 2 * I)) < 1e-12);

    csr mass = matrix_of(geometry, space, NULL, 0);
    double *product = csr_times(mass, x), energy = 0, work = 0;
    for (int32_t cell = 0; cell < mesh->n_cells; cell++) vector_put(in_cells, cell, B);
    OK(cotree_geometry_load(geometry, space, in_cells, 3 * mesh->n_cells, load, n));
    for (int32_t k = 0; k < n; k++) energy += x[k] * product[k], work += x[k] * load[k];
    CHECK(fabs(energy - exact_energy(space)) < 1e-10);
    CHECK(fabs(work - 24 * vector_dot(B, exact(space, (vector){{1.5, 2, 1}}))) < 1e-10);
    csr_free(mass), free(x), free(z), free(in_cells), free(load), free(product);
}

/* The matrix of a derivative's space is the next one's between incidence matrices, for any weights. */
static void commutes(const grid *mesh, const cotree_geometry *geometry, int32_t low, csr incidence, int32_t high, uint64_t seed)
{
    double *weights = NEW(double, mesh->n_cells), *x = NEW(double, incidence.columns);
    for (int32_t cell = 0; cell < mesh->n_cells; cell++) weights[cell] = fmax(0, random_real(&seed));
    for (int64_t k = 0; k < incidence.columns; k++) x[k] = random_real(&seed);
    csr direct = matrix_of(geometry, low, weights, mesh->n_cells), mass = matrix_of(geometry, high, weights, mesh->n_cells);
    double *derived = csr_times(incidence, x), *weighted = csr_transpose_times(mass, derived), *back = csr_transpose_times(incidence, weighted);
    CHECK(residual(direct, x, back) < 1e-12 && largest(back, incidence.columns) > 0.1);
    csr_free(direct), csr_free(mass), free(weights), free(x), free(derived), free(weighted), free(back);
}

static void locates_centres(const grid *mesh, const cotree_geometry *geometry)
{
    double *centres = NEW(double, 3 * mesh->n_cells), *volumes = NEW(double, mesh->n_cells), total = 0;
    for (int32_t cell = 0; cell < mesh->n_cells; cell++) vector_put(centres, cell, solid_cell_centre(mesh, cell));
    cotree_list *list;
    OK(cotree_geometry_locate(geometry, centres, 3 * mesh->n_cells, &list));
    OK(cotree_geometry_volumes(geometry, volumes, mesh->n_cells));
    int32_t *cells = take_list(list, NULL);
    for (int32_t cell = 0; cell < mesh->n_cells; cell++) CHECK(cells[cell] == cell && volumes[cell] > 0), total += volumes[cell];
    CHECK(fabs(total - 24) < 1e-12);
    centres[3 * 5 + 2] = 2.001;
    FAILS(cotree_geometry_locate(geometry, centres, 3 * mesh->n_cells, &list), COTREE_ERROR_NOT_FOUND);
    CHECK(strstr(last_message(), "item 5"));
    FAILS(cotree_geometry_locate(geometry, centres, 4, &list), COTREE_ERROR_SIZE);
    free(centres), free(volumes), free(cells);
}

/* Two tetrahedra on the triangle 1 2 3, the second with its nodes inverted, and a pyramid. */
static void refuses_bad_cells(void)
{
    const int32_t kinds[] = {4, 4, 7}, nodes[] = {1, 2, 3, 4, 1, 2, 3, 5, 6, 7, 8, 9, 4}, both[] = {1, 2};
    double xyz[27] = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0.2, 0.2, -1}, volumes[3] = {9, 9, 9};
    cotree_complex *mesh;
    cotree_region *region;
    cotree_options *options;
    cotree_geometry *geometry = NULL;
    cotree_matrix *matrix;
    OK(cotree_complex_from_elements(1, 9, 3, kinds, nodes, &mesh));
    FAILS(cotree_geometry_new(mesh, xyz, 27, NULL, &geometry), COTREE_ERROR_ELEMENT_KIND);
    CHECK(blames(COTREE_CELL, 3));
    OK(cotree_region_new(mesh, COTREE_CELL, both, 2, &region));
    OK(cotree_options_new(&options));
    OK(cotree_options_set_domain(options, region));
    FAILS(cotree_geometry_new(mesh, xyz, 26, options, &geometry), COTREE_ERROR_SIZE);
    const double heights[] = {0, 1e-17, 0.5};
    for (int k = 0; k < 3; k++) {
        xyz[14] = heights[k];
        FAILS(cotree_geometry_new(mesh, xyz, 27, options, &geometry), COTREE_ERROR_DEGENERATE_ELEMENT);
        CHECK(blames(COTREE_CELL, 2) && strstr(last_message(), k < 2 ? "flat" : "overlaps"));
    }
    xyz[14] = NAN;
    FAILS(cotree_geometry_new(mesh, xyz, 27, options, &geometry), COTREE_ERROR_NOT_FINITE);
    CHECK(blames(COTREE_NODE, 5) && !geometry);

    xyz[14] = -6e-9, xyz[26] = NAN;
    OK(cotree_geometry_new(mesh, xyz, 27, options, &geometry));
    OK(cotree_geometry_volumes(geometry, volumes, 3));
    CHECK(fabs(volumes[0] - 1.0 / 6) < 1e-15 && fabs(volumes[1] - 1e-9) < 1e-20 && volumes[2] == 0);
    OK(cotree_geometry_matrix(geometry, COTREE_SPACE_EDGE, (double[]){1, 0, NAN}, 3, &matrix));
    csr one_cell = take_matrix(matrix);
    CHECK(one_cell.entries == 36);
    FAILS(cotree_geometry_matrix(geometry, COTREE_SPACE_EDGE, (double[]){1, INFINITY, 1}, 3, &matrix), COTREE_ERROR_NOT_FINITE);
    CHECK(blames(COTREE_CELL, 2));
    FAILS(cotree_geometry_matrix(geometry, 0, NULL, 0, &matrix), COTREE_ERROR_INVALID_ARGUMENT);
    csr_free(one_cell);
    cotree_geometry_free(geometry), cotree_options_free(options), cotree_region_free(region), cotree_complex_free(mesh);
}

int main(void)
{
    for (uint64_t seed = 0; seed < 6; seed++) {
        grid mesh = solid_new(3, 4, 2, NULL, 0.2, seed);
        cotree_geometry *geometry = solid_geometry(&mesh);
        for (int32_t space = COTREE_SPACE_GRADIENT; space <= COTREE_SPACE_FACE; space++) reproduces_fields(&mesh, geometry, space, seed);
        commutes(&mesh, geometry, COTREE_SPACE_GRADIENT, mesh.g, COTREE_SPACE_EDGE, seed);
        commutes(&mesh, geometry, COTREE_SPACE_CURL, mesh.c, COTREE_SPACE_FACE, seed);
        locates_centres(&mesh, geometry);
        cotree_geometry_free(geometry);
        grid_free(mesh);
    }
    refuses_bad_cells();
    return 0;
}
