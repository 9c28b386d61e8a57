/* Each kind of bad input has its own status, names its entity and changes no output. */
#include "support/results.h"

/* One tetrahedron, numbered from 1. */
typedef struct {
    int32_t base, g_ptr[7], g_idx[12], g_val[12], c_ptr[5], c_idx[12], c_val[12], d_ptr[2], d_idx[4], d_val[4];
} tetrahedron;

static const tetrahedron sound = {1,
    {1, 3, 5, 7, 9, 11, 13}, {1, 2, 1, 3, 1, 4, 2, 3, 2, 4, 3, 4}, {-1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1},
    {1, 4, 7, 10, 13},       {1, 4, 2, 1, 5, 3, 2, 6, 3, 4, 6, 5}, {1, 1, -1, 1, 1, -1, 1, 1, -1, 1, 1, -1},
    {1, 5},                  {1, 2, 3, 4},                         {-1, 1, -1, 1}};

static cotree_status read_arrays(const tetrahedron *t, const int32_t *c_val)
{
    cotree_complex *complex = NULL;
    cotree_status status = cotree_complex_from_csr(t->base, 4, 6, 4, 1, t->g_ptr, t->g_idx, t->g_val, t->c_ptr, t->c_idx,
                                                   c_val, t->d_ptr, t->d_idx, t->d_val, &complex);
    CHECK((status == COTREE_OK) == (complex != NULL));
    cotree_complex_free(complex);
    return status;
}

#define SPOILT(change, status) \
    do { \
        tetrahedron spoilt = sound; \
        spoilt.change; \
        FAILS(read_arrays(&spoilt, spoilt.c_val), status); \
    } while (0)

static void arrays(void)
{
    OK(read_arrays(&sound, sound.c_val));
    SPOILT(base = 2, COTREE_ERROR_INDEX_BASE);
    SPOILT(base = 0, COTREE_ERROR_INDEX_BASE);
    SPOILT(g_idx[5] = 5, COTREE_ERROR_INDEX_RANGE);
    CHECK(blames(COTREE_EDGE, 3));
    SPOILT(c_idx[3] = 0, COTREE_ERROR_INDEX_RANGE);
    CHECK(blames(COTREE_FACE, 2));
    SPOILT(d_idx[0] = INT32_MIN, COTREE_ERROR_INDEX_RANGE);
    CHECK(blames(COTREE_CELL, 1));
    SPOILT(c_ptr[3] = 6, COTREE_ERROR_ROW_POINTERS);
    CHECK(blames(COTREE_FACE, 3));
    SPOILT(g_val[2] = -2, COTREE_ERROR_GRADIENT_ROW);
    CHECK(blames(COTREE_EDGE, 2));
    SPOILT(c_val[10] = -1, COTREE_ERROR_CURL_OF_GRADIENT);
    CHECK(blames(COTREE_FACE, 4));
    SPOILT(c_idx[7] = 2, COTREE_ERROR_CURL_OF_GRADIENT);
    CHECK(blames(COTREE_FACE, 3));
    SPOILT(d_val[1] = -1, COTREE_ERROR_DIVERGENCE_OF_CURL);
    CHECK(blames(COTREE_CELL, 1));
    FAILS(read_arrays(&sound, NULL), COTREE_ERROR_NULL_POINTER);
    CHECK(strstr(last_message(), "c_val"));

    char start[6] = "?????";
    CHECK(cotree_last_error(start, 4) == (int64_t)strlen(last_message()) && cotree_last_error(NULL, 0) > 4);
    CHECK(!strncmp(start, last_message(), 3) && start[3] == 0 && start[4] == '?');
}

static void elements(void)
{
    static const struct {
        int32_t kind, nodes[4];
        cotree_status status;
    } seconds[] = {{11, {1, 2, 3, 4}, COTREE_ERROR_ELEMENT_KIND},     {4, {1, 2, 3, 5}, COTREE_ERROR_INDEX_RANGE},
                   {4, {1, 2, 3, -1}, COTREE_ERROR_INDEX_RANGE},      {4, {1, 2, 4, 2}, COTREE_ERROR_DEGENERATE_ELEMENT},
                   {2, {4, 1, 4, 0}, COTREE_ERROR_DEGENERATE_ELEMENT}, {4, {3, 1, 0, 2}, COTREE_ERROR_REPEATED_ELEMENT}};
    cotree_complex *complex = NULL;
    for (int k = 0; k < 6; k++) {
        int32_t kinds[2] = {4, seconds[k].kind}, nodes[8] = {0, 1, 2, 3};
        memcpy(nodes + 4, seconds[k].nodes, sizeof seconds[k].nodes);
        FAILS(cotree_complex_from_elements(0, 5, 2, kinds, nodes, &complex), seconds[k].status);
        CHECK(blames(COTREE_ELEMENT, 1) && !complex);
    }
    static const int32_t triangles[] = {2, 2}, twins[] = {0, 1, 2, 2, 1, 0};
    FAILS(cotree_complex_from_elements(0, 3, 2, triangles, twins, &complex), COTREE_ERROR_REPEATED_ELEMENT);
    FAILS(cotree_complex_from_elements(0, 3, -1, triangles, twins, &complex), COTREE_ERROR_INVALID_ARGUMENT);
    FAILS(cotree_complex_from_elements(0, 3, 1, triangles, NULL, &complex), COTREE_ERROR_NULL_POINTER);
    FAILS(cotree_complex_from_elements(0, 3, 1, triangles, twins, NULL), COTREE_ERROR_NULL_POINTER);
}

static int cavity(int x, int y, int z) { return x == 2 && y == 2 && z == 2; }

/* The second of two currents is the bad one, so that the first's field must be held back too. */
static void refused(const grid *mesh, const cotree_source *source, const double *current, cotree_status status)
{
    double *currents = NEW(double, 2 * mesh->n_faces), *fields = NEW(double, 2 * mesh->n_edges);
    memcpy(currents + mesh->n_faces, current, sizeof(double) * (size_t)mesh->n_faces);
    for (int32_t k = 0; k < 2 * mesh->n_edges; k++) fields[k] = 7;
    FAILS(cotree_source_solve(source, 1, current, mesh->n_faces, fields, mesh->n_edges), status);
    FAILS(cotree_source_solve(source, 2, currents, mesh->n_faces, fields, mesh->n_edges), status);
    for (int32_t k = 0; k < 2 * mesh->n_edges; k++) CHECK(fields[k] == 7);
    free(currents), free(fields);
}

static void currents(double scale)
{
    grid mesh = grid_new(5, 5, 5, 5, cavity, 2);
    cotree_region *air = grid_region(&mesh, 0);
    cotree_options *options;
    cotree_source *source, *lenient;
    OK(cotree_options_new(&options));
    OK(cotree_options_set_domain(options, air));
    OK(cotree_source_new(mesh.complex, options, &source));
    OK(cotree_options_set_tolerance(options, 1e-4));
    OK(cotree_source_new(mesh.complex, options, &lenient));
    FAILS(cotree_options_set_tolerance(options, NAN), COTREE_ERROR_INVALID_ARGUMENT);
    uint64_t state = 4;
    double *field = NEW(double, mesh.n_edges);
    for (int32_t k = 0; k < mesh.n_edges; k++) field[k] = scale * random_real(&state);
    double *current = csr_times(mesh.c, field), *bad = NEW(double, mesh.n_faces);
    FAILS(cotree_source_solve(source, 1, current, mesh.n_faces - 1, field, mesh.n_edges), COTREE_ERROR_SIZE);

    for (int32_t face = 0; face < mesh.n_faces; face++) {
        const double kept = current[face];
        current[face] = face % 3 ? NAN : -INFINITY;
        refused(&mesh, source, current, COTREE_ERROR_NOT_FINITE);
        CHECK(blames(COTREE_FACE, face));
        current[face] = kept + 1e-7 * scale;
        refused(&mesh, source, current, COTREE_ERROR_DIVERGENCE);
        int64_t cell;
        CHECK(cotree_last_error_entity(&cell) == COTREE_CELL && blames(COTREE_CELL, cell));
        double *row = csr_row(mesh.d, cell);
        CHECK(row[face] != 0);
        free(row);
        current[face] = kept;
    }

    for (int32_t face = 0; face < mesh.n_faces; face++) bad[face] = (float)current[face];
    refused(&mesh, source, bad, COTREE_ERROR_DIVERGENCE);
    OK(cotree_source_solve(lenient, 1, bad, mesh.n_faces, field, mesh.n_edges));
    CHECK(residual(mesh.c, field, current) < 1e-4 * scale);

    /* From the cavity along x to the outside: in each cell of that row, through its face at the larger x. */
    for (int32_t cell = 62; cell < 65; cell++) {
        for (int32_t k = mesh.d.ptr[cell]; k < mesh.d.ptr[cell + 1]; k++) {
            int is_ahead = 1, face = mesh.d.idx[k];
            for (int32_t side = mesh.c.ptr[face]; side < mesh.c.ptr[face + 1]; side++)
                for (int end = 0; end < 2; end++) is_ahead &= mesh.xyz[3 * mesh.g.idx[2 * mesh.c.idx[side] + end]] == cell - 59;
            current[face] += is_ahead * scale * mesh.d.val[k];
        }
    }
    refused(&mesh, source, current, COTREE_ERROR_NET_CURRENT);
    CHECK(cotree_last_error_entity(NULL) == COTREE_FACE && strstr(last_message(), "cavity"));
    free(field), free(current), free(bad), cotree_source_free(source), cotree_source_free(lenient);
    cotree_options_free(options), cotree_region_free(air), grid_free(mesh);
}

int main(void)
{
    arrays();
    elements();
    currents(1e-6);
    currents(1e6);
    return 0;
}
