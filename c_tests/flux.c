/* The loop flux basis: it spans the fields without divergence, and solves problems with known answers. */
#include "support/solid.h"

static int hollow(int x, int y, int z) { return x == 1 && y == 1 && z == 1 ? -1 : 0; }
static int cored(int x, int y, int z) { return -hollow(x, y, z); }
static int ring(int x, int y, int z) { return (void)z, x == 1 && y == 1 ? -1 : 0; }
static int layers(int x, int y, int z) { return (void)x, (void)y, z > 0; }

typedef struct {
    grid mesh;
    cotree_geometry *geometry;
    cotree_options *options;
    cotree_flux *flux;
    double *normals, *values; /* `values` is room for any datum */
    char *is_wall;
    int64_t n_loops;
} problem;

/* Bits 2 axis and 2 axis + 1 of `ports` free the low and the high side of the box; bit 6 frees the faces of holes.
   Bits 7 and 8 make x periodic or antiperiodic. The rest of the boundary is S. */
static problem problem_new(int nz, grid_label label, double jitter, int ports, int32_t gauging, uint64_t seed)
{
    problem p = {.mesh = solid_new(3, 3, nz, label, jitter, seed)};
    const grid *mesh = &p.mesh;
    p.geometry = solid_geometry(mesh), p.normals = solid_normals(mesh);
    p.values = NEW(double, 3 * mesh->n_faces), p.is_wall = NEW(char, mesh->n_faces);
    int32_t *walls = NEW(int32_t, mesh->n_faces), n_walls = 0;
    for (int32_t face = 0; face < mesh->n_faces; face++) {
        int side = 6;
        for (int k = 0; k < 6; k++) side = fabs(solid_face_centre(mesh, face).x[k / 2] - k % 2 * (k < 4 ? 3 : nz)) < 1e-9 ? k : side;
        if (largest(p.normals + 3 * face, 3) > 0.1 && !(ports >> side & 1)) p.is_wall[walls[n_walls++] = face] = 1;
    }
    cotree_region *region;
    OK(cotree_region_new(mesh->complex, COTREE_FACE, walls, n_walls, &region));
    OK(cotree_options_new(&p.options));
    OK(cotree_options_set_prescribed(p.options, region));
    if (seed % 3 == 2) OK(cotree_options_set_tree(p.options, COTREE_TREE_RANDOM));
    if (ports >> 7) {
        int32_t first[16], second[16], count = 0;
        for (int32_t a = 0; a < mesh->n_nodes; a++)
            for (int32_t b = 0; b < mesh->n_nodes; b++)
                if (vector_distance(vector_add(vector_at(mesh->xyz, a), 3, (vector){{1, 0, 0}}), vector_at(mesh->xyz, b)) == 0)
                    first[count] = a, second[count++] = b;
        cotree_list *low = list_of(first, count), *high = list_of(second, count);
        OK(cotree_options_add_periodic_nodes(p.options, low, high, ports >> 8 ? -1 : 1));
        cotree_list_free(low), cotree_list_free(high);
    }
    OK(cotree_flux_new(p.geometry, gauging, p.options, &p.flux));
    OK(cotree_flux_statistic(p.flux, COTREE_FLUX_LOOPS, &p.n_loops));
    for (int32_t cell = 0; cell < mesh->n_cells; cell++) p.values[cell] = mesh->labels[cell] ? 2000 : 2;
    OK(cotree_flux_set(p.flux, COTREE_FLUX_PERMEABILITY, p.values, mesh->n_cells));
    cotree_region_free(region), free(walls);
    return p;
}

static void problem_free(problem p)
{
    cotree_geometry_free(p.geometry), cotree_flux_free(p.flux), cotree_options_free(p.options);
    grid_free(p.mesh), free(p.normals), free(p.values), free(p.is_wall);
}

static void set(const problem *p, int32_t which) { OK(cotree_flux_set(p->flux, which, p->values, 3 * p->mesh.n_faces)); }

static csr matrix_of(const problem *p, int32_t which)
{
    cotree_matrix *matrix;
    OK(cotree_flux_matrix(p->flux, which, &matrix));
    return take_matrix(matrix);
}

static int64_t statistic(const problem *p, int32_t which)
{
    int64_t value;
    OK(cotree_flux_statistic(p->flux, which, &value));
    return value;
}

/* The coefficients. The matrix must be regular. */
static double *solve(const problem *p)
{
    const int64_t n = p->n_loops;
    csr stiffness = matrix_of(p, COTREE_FLUX_STIFFNESS);
    double _Complex *rows = NEW(double _Complex, n * (n + 1));
    double *x = NEW(double, n);
    OK(cotree_flux_load(p->flux, x, n));
    for (int64_t row = 0; row < n; row++) {
        for (int32_t k = stiffness.ptr[row]; k < stiffness.ptr[row + 1]; k++) rows[row * (n + 1) + stiffness.idx[k]] = stiffness.val[k];
        rows[row * (n + 1) + n] = x[row];
    }
    CHECK(solid_solve(n, rows) > 1e-7);
    for (int64_t row = 0; row < n; row++) x[row] = creal(rows[row * (n + 1) + n]);
    csr_free(stiffness), free(rows);
    return x;
}

/* B must be `below` in the cells of label 0, and `above` in the others. */
static void check_field(const problem *p, vector below, vector above)
{
    const int32_t n_cells = p->mesh.n_cells;
    double *x = solve(p), *field = NEW(double, 3 * n_cells), at_point[3];
    OK(cotree_flux_cell_field(p->flux, x, p->n_loops, field, 3 * n_cells));
    for (int32_t cell = 0; cell < n_cells; cell++) CHECK(vector_distance(vector_at(field, cell), p->mesh.labels[cell] ? above : below) < 1e-8);
    OK(cotree_flux_point_field(p->flux, x, p->n_loops, (double[]){0.1, 2.9, 0}, 3, at_point, 3));
    CHECK(vector_distance(vector_at(at_point, 0), below) < 1e-8);
    free(x), free(field);
}

/* Independent loops without divergence, as many as the free faces less the independent cells, span all such fields. */
static void is_a_basis(int nz, grid_label label, int ports, int n_global, uint64_t seed)
{
    problem p = problem_new(nz, label, 0.2, ports, COTREE_FLUX_GAUGED, seed);
    int64_t n_free = 0;
    for (int32_t face = 0; face < p.mesh.n_faces; face++) n_free += !p.is_wall[face];
    const int is_closed = ports == 0 || ports == (3 | 1 << 7), n_twins = ports >> 7 ? 6 * nz : 0;
    CHECK(p.n_loops == n_free - n_twins - p.mesh.n_cells + is_closed);
    CHECK(statistic(&p, COTREE_FLUX_GLOBAL_LOOPS) == n_global);
    free(solve(&p));

    csr map = matrix_of(&p, COTREE_FLUX_FACE_MAP), swg = matrix_of(&p, COTREE_FLUX_SWG_MAP);
    csr sections = matrix_of(&p, COTREE_FLUX_SECTIONS), stiffness = matrix_of(&p, COTREE_FLUX_STIFFNESS);
    double *x = NEW(double, p.n_loops);
    for (int64_t k = 0; k < p.n_loops; k++) x[k] = random_real(&seed);
    double *fluxes = csr_times(map, x), *normal = csr_times(swg, x);
    CHECK(residual(p.mesh.d, fluxes, NULL) < 1e-13 && residual(sections, fluxes, x + p.n_loops - n_global) < 1e-12);
    for (int32_t face = 0; face < p.mesh.n_faces; face++) {
        const vector area = solid_area(&p.mesh, face);
        CHECK(fabs(normal[face] * sqrt(vector_dot(area, area)) - fluxes[face]) < 1e-12 && !(p.is_wall[face] && fluxes[face] != 0));
    }
    cotree_matrix *matrix;
    OK(cotree_geometry_matrix(p.geometry, COTREE_SPACE_FACE, NULL, 0, &matrix));
    csr mass = take_matrix(matrix);
    double *weighted = csr_times(mass, fluxes), *back = csr_transpose_times(map, weighted);
    for (int64_t k = 0; k < p.n_loops; k++) back[k] /= 2;
    CHECK(residual(stiffness, x, back) < 1e-11);
    csr_free(map), csr_free(swg), csr_free(sections), csr_free(stiffness), csr_free(mass);
    free(x), free(fluxes), free(normal), free(weighted), free(back), problem_free(p);
}

/* A uniform B comes back from b on S, with K or the potential on the ports. */
static void meets_boundary_values(grid_label label, int ports, int by_potential, uint64_t seed)
{
    /* A field along a period would need a magnetomotive force. */
    const vector b = {{ports >> 7 ? 0 : 0.4, -0.6, 1}}, h = vector_scaled(0.5, b);
    problem p = problem_new(3, label, 0.2, ports, COTREE_FLUX_GAUGED, seed);
    for (int32_t face = 0; face < p.mesh.n_faces; face++) p.values[face] = p.is_wall[face] ? vector_dot(b, vector_at(p.normals, face)) : NAN;
    set(&p, COTREE_FLUX_NORMAL_FLUX);
    for (int32_t face = 0; face < p.mesh.n_faces; face++)
        if (by_potential) p.values[face] = -vector_dot(h, solid_face_centre(&p.mesh, face));
        else vector_put(p.values, face, vector_add(vector_cross(vector_at(p.normals, face), h), 7, vector_at(p.normals, face)));
    set(&p, by_potential ? COTREE_FLUX_POTENTIAL : COTREE_FLUX_SURFACE_CURRENT);
    check_field(&p, b, b);
    problem_free(p);
}

/* K leaves out the middle cube, whose data must not be read. Its surface is then a port. */
static void keeps_to_its_domain(uint64_t seed)
{
    const vector b = {{0.4, -0.6, 1}};
    problem p = problem_new(3, cored, 0.2, 0, COTREE_FLUX_GAUGED, seed);
    cotree_region *outside = grid_region(&p.mesh, 0);
    cotree_flux *other;
    OK(cotree_options_set_domain(p.options, outside));
    FAILS(cotree_flux_new(p.geometry, COTREE_FLUX_GAUGED, p.options, &other), COTREE_ERROR_INVALID_ARGUMENT);
    cotree_region_free(outside), cotree_geometry_free(p.geometry), cotree_flux_free(p.flux);
    OK(cotree_geometry_new(p.mesh.complex, p.mesh.xyz, 3 * p.mesh.n_nodes, p.options, &p.geometry));
    OK(cotree_flux_new(p.geometry, COTREE_FLUX_GAUGED, p.options, &p.flux));
    p.n_loops = statistic(&p, COTREE_FLUX_LOOPS);
    for (int32_t cell = 0; cell < p.mesh.n_cells; cell++) p.values[cell] = p.mesh.labels[cell] ? NAN : 1;
    set(&p, COTREE_FLUX_PERMEABILITY);
    for (int32_t face = 0; face < p.mesh.n_faces; face++) p.values[face] = vector_dot(b, vector_at(p.normals, face));
    set(&p, COTREE_FLUX_NORMAL_FLUX);
    for (int32_t face = 0; face < p.mesh.n_faces; face++) p.values[face] = -vector_dot(b, solid_face_centre(&p.mesh, face));
    set(&p, COTREE_FLUX_POTENTIAL);
    check_field(&p, b, (vector){{0, 0, 0}});
    problem_free(p);
}

/* Two layers in series between two ports: the flux is the force over the sum of reluctances. */
static void is_a_magnetic_circuit(uint64_t seed)
{
    problem p = problem_new(3, layers, 0, 3 << 4, COTREE_FLUX_GAUGED, seed);
    for (int32_t face = 0; face < p.mesh.n_faces; face++) p.values[face] = solid_face_centre(&p.mesh, face).x[2] < 1 ? 5 : 0;
    set(&p, COTREE_FLUX_POTENTIAL);
    const double density = 5 / (1 / 2.0 + 2 / 2000.0);
    check_field(&p, (vector){{0, 0, density}}, (vector){{0, 0, density}});

    double *x = solve(&p), flux = x[p.n_loops - 1];
    CHECK(fabs(fabs(flux) - 9 * density) < 1e-8);
    memset(p.values, 0, (size_t)p.mesh.n_faces * sizeof(double));
    set(&p, COTREE_FLUX_POTENTIAL);
    p.values[0] = copysign(5, flux);
    set(&p, COTREE_FLUX_MAGNETOMOTIVE_FORCE);
    check_field(&p, (vector){{0, 0, density}}, (vector){{0, 0, density}});
    free(x), problem_free(p);
}

/* J = curl H loads the loops as the source field H does; the ungauged system agrees. */
static void takes_currents(int ports, uint64_t seed)
{
    problem p = problem_new(2, layers, 0.2, ports, COTREE_FLUX_GAUGED, seed), q = problem_new(2, layers, 0.2, ports, COTREE_FLUX_UNGAUGED, seed);
    const vector axis = {{0.2, 0.5, -0.3}};
    double *by_field = NEW(double, p.n_loops), *load = NEW(double, q.n_loops), *x = NEW(double, q.n_loops);
    for (int32_t cell = 0; cell < p.mesh.n_cells; cell++) vector_put(p.values, cell, vector_cross(axis, solid_cell_centre(&p.mesh, cell)));
    set(&p, COTREE_FLUX_SOURCE_FIELD);
    OK(cotree_flux_load(p.flux, by_field, p.n_loops));
    double *gauged = solve(&p);

    /* On a port, this J would need a K to carry it off. */
    for (int32_t cell = 0; cell < q.mesh.n_cells; cell++) vector_put(q.values, cell, vector_scaled(2, axis));
    set(&q, COTREE_FLUX_CURRENT_DENSITY);
    if (ports) {
        FAILS(cotree_flux_load(q.flux, load, q.n_loops), COTREE_ERROR_DIVERGENCE);
        CHECK(largest(load, q.n_loops) == 0);
    } else {
        OK(cotree_flux_load(q.flux, load, q.n_loops));
        cotree_list *few, *all;
        OK(cotree_flux_edges(p.flux, &few));
        OK(cotree_flux_edges(q.flux, &all));
        int32_t *kept = take_list(few, NULL), *edges = take_list(all, NULL);
        for (int64_t k = 0, own = 0; k < q.n_loops && own < p.n_loops; k++)
            if (edges[k] == kept[own]) CHECK(fabs(load[k] - by_field[own]) < 1e-12), x[k] = gauged[own++];
        csr stiffness = matrix_of(&q, COTREE_FLUX_STIFFNESS);
        CHECK(q.n_loops == p.n_loops + 4 && largest(load, q.n_loops) > 0.01 && residual(stiffness, x, load) < 1e-10);
        csr_free(stiffness), free(kept), free(edges);
    }
    free(by_field), free(load), free(x), free(gauged), problem_free(p), problem_free(q);
}

static void counts_full_and_half_loops(void)
{
    problem p = problem_new(1, NULL, 0, 127, COTREE_FLUX_UNGAUGED, 1);
    /* The surface has 60 triangles, and so 90 edges. */
    CHECK(statistic(&p, COTREE_FLUX_HALF_LOOPS) == 90 && statistic(&p, COTREE_FLUX_FULL_LOOPS) == p.mesh.n_edges - 90);
    csr map = matrix_of(&p, COTREE_FLUX_FACE_MAP);
    for (int32_t face = 0; face < p.mesh.n_faces; face++)
        if (largest(p.normals + 3 * face, 3) > 0.1) CHECK(map.idx[map.ptr[face]] >= p.mesh.n_edges - 90);
    csr_free(map), problem_free(p);
}

static void refuses_bad_data(void)
{
    problem p = problem_new(1, ring, 0, 0, COTREE_FLUX_GAUGED, 2), q = problem_new(1, NULL, 0, 15, COTREE_FLUX_GAUGED, 2);
    double *load = NEW(double, p.mesh.n_faces);
    p.values[7] = 0;
    FAILS(cotree_flux_set(p.flux, COTREE_FLUX_PERMEABILITY, p.values, p.mesh.n_cells), COTREE_ERROR_INVALID_ARGUMENT);
    CHECK(blames(COTREE_CELL, 7));
    FAILS(cotree_flux_set(p.flux, COTREE_FLUX_CURRENT_DENSITY, p.values, p.mesh.n_cells), COTREE_ERROR_SIZE);
    FAILS(cotree_flux_set(p.flux, COTREE_FLUX_NORMAL_FLUX, p.values, p.mesh.n_faces), COTREE_ERROR_INCOMPATIBLE);
    for (int32_t cell = 0; cell < q.mesh.n_cells; cell++) vector_put(p.values, cell, (vector){{0, 0, 1}});
    set(&p, COTREE_FLUX_CURRENT_DENSITY);
    FAILS(cotree_flux_load(p.flux, load, p.n_loops), COTREE_ERROR_TOO_FEW);
    set(&p, COTREE_FLUX_MAGNETOMOTIVE_FORCE);
    OK(cotree_flux_load(p.flux, load, p.n_loops));
    /* A current from wall to wall, inside a tube on which n x H = 0. */
    OK(cotree_flux_set(q.flux, COTREE_FLUX_CURRENT_DENSITY, p.values, 3 * q.mesh.n_cells));
    FAILS(cotree_flux_load(q.flux, load, q.n_loops), COTREE_ERROR_NET_CURRENT);

    cotree_flux *bare;
    cotree_matrix *matrix;
    FAILS(cotree_flux_new(p.geometry, 0, NULL, &bare), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_flux_new(p.geometry, COTREE_FLUX_GAUGED, q.options, &bare), COTREE_ERROR_WRONG_COMPLEX);
    OK(cotree_flux_new(p.geometry, COTREE_FLUX_GAUGED, NULL, &bare));
    FAILS(cotree_flux_matrix(bare, COTREE_FLUX_STIFFNESS, &matrix), COTREE_ERROR_INVALID_ARGUMENT);
    cotree_flux_free(bare), free(load), problem_free(p), problem_free(q);
}

int main(void)
{
    for (uint64_t seed = 1; seed < 5; seed++) {
        is_a_basis(2, NULL, 0, 0, seed);
        is_a_basis(2, NULL, 127, 0, seed);
        is_a_basis(2, NULL, 3, 1, seed);          /* two ports */
        is_a_basis(2, NULL, 15, 0, seed);         /* two walls, so a tree is not enough of a gauge */
        is_a_basis(3, hollow, 127, 1, seed);      /* a cavity */
        is_a_basis(3, hollow, 3 | 1 << 6, 2, seed); /* both */
        is_a_basis(1, ring, 0, 1, seed);          /* a handle */
        is_a_basis(1, ring, 127, 0, seed);
        is_a_basis(2, NULL, 3 | 1 << 7, 1, seed); /* a period */
        is_a_basis(2, NULL, 3 | 1 << 8, 0, seed); /* an antiperiod */
        meets_boundary_values(NULL, 0, 0, seed);
        meets_boundary_values(NULL, 127, 0, seed);
        meets_boundary_values(hollow, 1 | 4, 0, seed);
        meets_boundary_values(hollow, 3 | 1 << 6, 1, seed);
        meets_boundary_values(NULL, 3 | 1 << 7, 1, seed);
        keeps_to_its_domain(seed);
        is_a_magnetic_circuit(seed);
        takes_currents(0, seed);
        takes_currents(1, seed);
    }
    counts_full_and_half_loops();
    refuses_bad_data();
    return 0;
}
