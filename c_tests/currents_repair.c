/* The repair of currents, against a dense projection on the curls that vanish outside the conductor. */
#include "support/dense.h"
#include "support/shape.h"

enum { AIR, METAL };

static int ring(int x, int y, int z) { return z == 1 && x >= 1 && x <= 3 && y >= 1 && y <= 3 && !(x == 2 && y == 2); }
static int bar(int x, int y, int z) { return (void)x, y >= 1 && y <= 2 && z == 1; }
static int two_bars(int x, int y, int z) { return (void)x, (y == 0 || y >= 3) && z == 1; }
static int bar_to_cavity(int x, int y, int z) { return x == 2 && y == 1 && z == 1 ? -1 : bar(x, y, z); }
static int bar_to_air(int x, int y, int z) { return x < 3 && bar(x, y, z); }
static int slots(int x, int y, int z) { return (void)z, y >= 1 && y <= 2 && x != 2; }

typedef struct {
    grid mesh;
    cotree_region *conductor, *terminals, *prescribed;
    int32_t periodic_sign; /* along x; 0 for none */
} model;

/* The curl of a unit field on an edge and on its image; null if the field cannot be free there. */
static double *curl_of_edge(const model *m, const char *is_fixed, int32_t edge)
{
    const grid *mesh = &m->mesh;
    const double *tail = edge_end(mesh, edge, -1), *head = edge_end(mesh, edge, 1);
    if (is_fixed[edge] || (m->periodic_sign && tail[0] == 5 && head[0] == 5)) return NULL;
    double *field = unit_vector(mesh->n_edges, edge);
    for (int32_t other = 0; m->periodic_sign && tail[0] == 0 && head[0] == 0 && other < mesh->n_edges; other++)
        for (int way = -1; way <= 1; way += 2) {
            const double *from = edge_end(mesh, other, -way), *to = edge_end(mesh, other, way);
            if (from[0] == 5 && to[0] == 5 && from[1] == tail[1] && from[2] == tail[2] && to[1] == head[1] && to[2] == head[2])
                field[other] = way * m->periodic_sign;
        }
    double *curl = csr_times(mesh->c, field);
    free(field);
    return curl;
}

static char *open_faces(const model *m)
{
    const grid *mesh = &m->mesh;
    char *is_open = m->terminals ? region_mask(m->terminals, COTREE_FACE, mesh->n_faces) : NEW(char, mesh->n_faces);
    int *metal = NEW(int, mesh->n_faces);
    for (int32_t cell = 0; cell < mesh->n_cells; cell++)
        for (int32_t k = mesh->d.ptr[cell]; k < mesh->d.ptr[cell + 1]; k++) metal[mesh->d.idx[k]] += mesh->labels[cell] == METAL;
    for (int32_t face = 0; face < mesh->n_faces; face++) {
        double centre[3], area[3];
        face_shape(mesh, face, centre, area);
        const int is_periodic = m->periodic_sign && fabs(fabs(centre[0] - 2.5) - 2.5) < 1e-9;
        is_open[face] = (char)(mesh->n_cells ? metal[face] + (is_open[face] || is_periodic) >= 2 : mesh->labels[face] == METAL);
    }
    free(metal);
    return is_open;
}

static double *nearest_curl(const model *m, const char *is_open, const double *weights, const double *current)
{
    const int32_t n = m->mesh.n_faces;
    char *is_fixed = m->prescribed ? region_mask(m->prescribed, COTREE_EDGE, m->mesh.n_edges) : NEW(char, m->mesh.n_edges);
    span curls = span_new(n), barred = span_new(n);
    for (int32_t edge = 0; edge < m->mesh.n_edges; edge++) {
        double *curl = curl_of_edge(m, is_fixed, edge);
        for (int32_t face = 0; curl && face < n; face++) curl[face] /= sqrt(weights[face]);
        if (curl) span_add(&curls, curl);
    }
    for (int32_t face = 0; face < n; face++) {
        double *no_curl = unit_vector(n, face);
        span_remove(&curls, no_curl);
        span_add(&barred, no_curl);
    }
    double *nearest = NEW(double, n);
    for (int32_t face = 0; face < n; face++) {
        if (!is_open[face]) span_add(&barred, unit_vector(n, face));
        nearest[face] = current[face] / sqrt(weights[face]);
    }
    span_remove(&barred, nearest);
    for (int32_t face = 0; face < n; face++) nearest[face] *= sqrt(weights[face]);
    free(curls.vectors), free(barred.vectors), free(is_fixed);
    return nearest;
}

static void is_least_change(model m)
{
    const int32_t n = m.mesh.n_faces;
    uint64_t state = 11;
    cotree_options *options;
    cotree_currents *currents;
    cotree_source *source;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_prescribed(options, m.prescribed));
    OK(cotree_options_set_repair_limit(options, INFINITY));
    OK(cotree_options_set_tolerance(options, 1e-14));
    if (m.periodic_sign) add_translation(&m.mesh, options, 0, 5, m.periodic_sign);
    double *weights = NEW(double, n), *given = NEW(double, n), *repaired = NEW(double, n), *pairs = NEW(double, 2 * n), change, again;
    for (int32_t face = 0; face < n; face++) weights[face] = exp(2 * random_real(&state)), given[face] = random_real(&state);
    OK(cotree_currents_new(m.mesh.complex, m.conductor, m.terminals, weights, n, options, &currents));
    OK(cotree_currents_repair(currents, 1, given, n, repaired, n, &change, 1));

    char *is_open = open_faces(&m);
    double *wanted = nearest_curl(&m, is_open, weights, given), *field = NEW(double, m.mesh.n_edges), changed = 0;
    CHECK(largest(wanted, n) > 0.01);
    for (int32_t face = 0; face < n; face++) {
        CHECK(fabs(repaired[face] - wanted[face]) < 1e-8 && (is_open[face] || repaired[face] == 0));
        changed += pow(repaired[face] - given[face], 2);
        pairs[2 * face] = 1e-100 * repaired[face], pairs[2 * face + 1] = -1e-100 * given[face];
    }
    CHECK(fabs(change - sqrt(changed / dense_dot(given, given, n))) < 1e-12);
    OK(cotree_source_new(m.mesh.complex, options, &source));
    OK(cotree_source_solve(source, 1, repaired, n, field, m.mesh.n_edges));
    CHECK(residual(m.mesh.d, repaired, NULL) < 1e-14);

    OK(cotree_currents_repair_complex(currents, 1, pairs, n, pairs, n, NULL, 0));
    for (int32_t k = 0; k < 2 * n; k++) CHECK(fabs(1e100 * pairs[k] - (k % 2 ? -1 : 1) * wanted[k / 2]) < 1e-8);
    OK(cotree_currents_repair(currents, 1, repaired, n, repaired, n, &again, 1));
    CHECK(again < 1e-14);

    free(weights), free(given), free(repaired), free(pairs), free(is_open), free(wanted), free(field);
    cotree_source_free(source), cotree_currents_free(currents), cotree_options_free(options);
    cotree_region_free(m.conductor), cotree_region_free(m.terminals), cotree_region_free(m.prescribed), grid_free(m.mesh);
}

static model solid(grid_label label, int kind, int32_t periodic_sign)
{
    model m = {grid_new(5, kind == 4 ? 3 : 5, kind == 4 ? 2 : 3, kind, label, 5), NULL, NULL, NULL, periodic_sign};
    m.conductor = grid_region(&m.mesh, METAL);
    return m;
}

static model between_ends(model m)
{
    m.terminals = joined(grid_plane(&m.mesh, 0, 0), grid_plane(&m.mesh, 0, 5));
    return m;
}

static void against_the_dense_projection(void)
{
    is_least_change(solid(ring, 5, 0));
    is_least_change(between_ends(solid(bar, 4, 0)));
    for (int32_t sign = -1; sign <= 1; sign += 2) is_least_change(solid(bar, 4, sign)), is_least_change(solid(two_bars, 5, sign));

    /* The cavity's walls are terminals, but what enters it must leave it. */
    model m = solid(bar_to_cavity, 5, 0);
    cotree_region *whole;
    OK(cotree_region_whole(m.mesh.complex, &whole));
    OK(cotree_region_boundary(whole, &m.terminals));
    cotree_region_free(whole);
    is_least_change(m);

    /* With S all round them, the two bars must carry opposite currents. */
    for (int32_t sign = 0; sign <= 1; sign++) {
        m = sign ? solid(two_bars, 5, sign) : between_ends(solid(two_bars, 5, 0));
        m.prescribed = joined(joined(grid_plane(&m.mesh, 1, 0), grid_plane(&m.mesh, 1, 5)),
                              joined(grid_plane(&m.mesh, 2, 0), grid_plane(&m.mesh, 2, 3)));
        is_least_change(m);
    }
    for (int32_t sign = -1; sign <= 1; sign++) {
        m = (model){sheet_new(5, 4, 2, slots, 3), NULL, NULL, NULL, sign};
        m.conductor = sheet_region(&m.mesh, METAL);
        m.prescribed = joined(sheet_line(&m.mesh, 1, 0), sheet_line(&m.mesh, 1, 4));
        if (!sign) m.prescribed = joined(m.prescribed, joined(sheet_line(&m.mesh, 0, 0), sheet_line(&m.mesh, 0, 5)));
        is_least_change(m);
    }
}

static int thick_ring(int x, int y, int z) { return z >= 2 && z < 6 && fabs(hypot(x - 11.5, y - 11.5) - 7.5) < 3; }

/* A round coil's density, sampled at the faces of a staircase. */
static void a_sampled_current_gets_a_field(void)
{
    grid mesh = grid_new(24, 24, 8, 4, thick_ring, 2);
    cotree_region *conductor = grid_region(&mesh, METAL);
    char *is_metal = region_mask(conductor, COTREE_FACE, mesh.n_faces);
    double *current = NEW(double, mesh.n_faces), *field = NEW(double, mesh.n_edges), change;
    for (int32_t face = 0; face < mesh.n_faces; face++) {
        double at[3], area[3];
        face_shape(&mesh, face, at, area);
        if (is_metal[face]) current[face] = 1e6 * (area[1] * (at[0] - 12) - area[0] * (at[1] - 12)) / hypot(at[0] - 12, at[1] - 12);
    }
    cotree_currents *currents;
    cotree_source *source;
    OK(cotree_source_new(mesh.complex, NULL, &source));
    FAILS(cotree_source_solve(source, 1, current, mesh.n_faces, field, mesh.n_edges), COTREE_ERROR_DIVERGENCE);
    OK(cotree_currents_new(mesh.complex, conductor, NULL, NULL, 0, NULL, &currents));
    OK(cotree_currents_repair(currents, 1, current, mesh.n_faces, current, mesh.n_faces, &change, 1));
    CHECK(change > 0.01 && change < 0.4);
    OK(cotree_source_solve(source, 1, current, mesh.n_faces, field, mesh.n_edges));
    CHECK(residual(mesh.c, field, current) < 1e-13 * largest(current, mesh.n_faces));
    free(is_metal), free(current), free(field);
    cotree_currents_free(currents), cotree_source_free(source), cotree_region_free(conductor), grid_free(mesh);
}

static void an_end_in_the_air_is_named(void)
{
    model m = between_ends(solid(bar_to_air, 5, 0));
    const int32_t n = m.mesh.n_faces;
    char *is_metal = region_mask(m.conductor, COTREE_FACE, n);
    double *current = NEW(double, n), *repaired = NEW(double, n), change = -1;
    for (int32_t face = 0; face < n; face++) {
        double at[3], area[3];
        face_shape(&m.mesh, face, at, area);
        current[face] = is_metal[face] * area[0];
    }
    cotree_currents *currents = NULL;
    int64_t cell;
    cotree_region *tip = grid_plane(&m.mesh, 0, 3);
    FAILS(cotree_currents_new(m.mesh.complex, m.conductor, tip, NULL, 0, NULL, &currents), COTREE_ERROR_CONDUCTOR);
    CHECK(cotree_last_error_entity(&cell) == COTREE_CELL && blames(COTREE_CELL, cell) && strstr(last_message(), "ends in the air"));
    CHECK(cell % 5 == 3 && m.mesh.labels[cell - 1] == METAL && !currents);

    OK(cotree_currents_new(m.mesh.complex, m.conductor, m.terminals, NULL, 0, NULL, &currents));
    FAILS(cotree_currents_repair(currents, 1, current, n, repaired, n, &change, 1), COTREE_ERROR_DIVERGENCE);
    CHECK(cotree_last_error_entity(&cell) == COTREE_CELL && cell % 5 == 3 && m.mesh.labels[cell - 1] == METAL);
    CHECK(change == -1 && largest(repaired, n) == 0);
    current[7] = NAN;
    FAILS(cotree_currents_repair(currents, 1, current, n, repaired, n, &change, 1), COTREE_ERROR_NOT_FINITE);
    CHECK(blames(COTREE_FACE, 7));
    double *two_columns = NEW(double, 2 * n);
    two_columns[n + 7] = NAN;
    FAILS(cotree_currents_repair(currents, 2, two_columns, n, two_columns, n, NULL, 0), COTREE_ERROR_NOT_FINITE);
    CHECK(strstr(last_message(), "in column 1: ") && blames(COTREE_FACE, 7));
    free(two_columns);
    FAILS(cotree_currents_repair(currents, 1, current, n, repaired, n, &change, 0), COTREE_ERROR_SIZE);
    cotree_currents_free(currents);
    FAILS(cotree_currents_new(m.mesh.complex, m.conductor, NULL, repaired, n, NULL, &currents), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_currents_new(m.mesh.complex, tip, NULL, NULL, 0, NULL, &currents), COTREE_ERROR_CONDUCTOR);
    free(is_metal), free(current), free(repaired);
    cotree_region_free(tip), cotree_region_free(m.conductor), cotree_region_free(m.terminals), grid_free(m.mesh);
}

int main(void)
{
    against_the_dense_projection();
    a_sampled_current_gets_a_field();
    an_end_in_the_air_is_named();
    return 0;
}
