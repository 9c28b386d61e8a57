/* A coil over a plate with a hole, in air (tools/meshes/coil_over_plate.py). Run it with `make demo`.

   The program plays a solver: it has a mesh with its own G, C and D, hands them to cotree, and checks the source
   field, the cuts and the gauge that come back. */
#include <math.h>

#include "cotree.h"
#include "support/solver_mesh.h"

enum { AIR = 1, COIL = 2 };               /* physical volumes */
static const double AMPERE_TURNS = 1000;
static const double COIL_SECTION = 0.4 * 0.4;

/* Every call that can fail returns a status and leaves a message. */
static void call(cotree_status status)
{
    if (status == COTREE_OK) return;
    char message[512];
    cotree_last_error(message, sizeof message);
    fprintf(stderr, "cotree: %s\n", message);
    exit(EXIT_FAILURE);
}

static void check(int holds, const char *claim)
{
    printf("  %s: %s\n", holds ? "checked" : "FAILED", claim);
    if (!holds) exit(EXIT_FAILURE);
}

/* A matrix that cotree returned, copied into arrays of our own. */
typedef struct {
    int64_t rows, columns, entries;
    int32_t *ptr, *idx;
    double *val;
} csr;

static csr take(cotree_matrix *matrix)
{
    csr copy;
    call(cotree_matrix_shape(matrix, &copy.rows, &copy.columns, &copy.entries));
    copy.ptr = zeros(copy.rows + 1, sizeof(int32_t));
    copy.idx = zeros(copy.entries, sizeof(int32_t));
    copy.val = zeros(copy.entries, sizeof(double));
    call(cotree_matrix_copy_csr(matrix, copy.ptr, copy.idx, copy.val));
    cotree_matrix_free(matrix);
    return copy;
}

static double csr_row_times(csr matrix, int64_t row, const double *vector)
{
    double sum = 0;
    for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++) sum += matrix.val[k] * vector[matrix.idx[k]];
    return sum;
}

static void csr_free(csr matrix)
{
    free(matrix.ptr);
    free(matrix.idx);
    free(matrix.val);
}

/* A uniform current around the z axis: each face of the coil carries its share of the section, in (r, z). */
static double *coil_current(const solver_mesh *mesh)
{
    double *current = zeros(mesh->n_faces, sizeof(double));
    for (int32_t cell = 0; cell < mesh->n_cells; cell++) {
        if (mesh->file.volumes.tags[cell] != COIL) continue;
        for (int32_t k = mesh->D.ptr[cell]; k < mesh->D.ptr[cell + 1]; k++) {
            int32_t face = mesh->D.idx[k];
            double r[3], z[3];
            for (int corner = 0; corner < 3; corner++) {
                const double *point = mesh->file.xyz[mesh->faces[face].nodes[corner]];
                r[corner] = hypot(point[0], point[1]);
                z[corner] = point[2];
            }
            double area = ((z[1] - z[0]) * (r[2] - r[0]) - (z[2] - z[0]) * (r[1] - r[0])) / 2;
            current[face] = AMPERE_TURNS * area / COIL_SECTION;
        }
    }
    return current;
}

/* A field h on the edges whose curl is the coil's current: C h = i. */
static double *source_field(const cotree_complex *complex, const solver_mesh *mesh)
{
    double *current = coil_current(mesh), *field = zeros(mesh->n_edges, sizeof(double));
    cotree_source *source;
    call(cotree_source_new(complex, NULL, &source));
    call(cotree_source_solve(source, 1, current, mesh->n_faces, field, mesh->n_edges));
    cotree_source_free(source);

    double residual = 0, scale = 0;
    for (int32_t face = 0; face < mesh->n_faces; face++) {
        residual = fmax(residual, fabs(row_times(mesh->C, face, field) - current[face]));
        scale = fmax(scale, fabs(current[face]));
    }
    printf("Source field of %g ampere-turns: residual %.1e of the largest face current\n", AMPERE_TURNS, residual / scale);
    check(residual < 1e-10 * scale, "C h = i on every face");
    free(current);
    return field;
}

/* The cuts of the air: what a scalar potential needs to go around the coil and through the plate's hole. */
static void cuts_of_the_air(const cotree_complex *complex, const solver_mesh *mesh, const double *field)
{
    int32_t n_air = 0, *air_cells = zeros(mesh->n_cells, sizeof(int32_t));
    for (int32_t cell = 0; cell < mesh->n_cells; cell++)
        if (mesh->file.volumes.tags[cell] == AIR) air_cells[n_air++] = cell;

    cotree_region *air;
    cotree_options *options;
    cotree_cuts *handle;
    cotree_matrix *matrix;
    call(cotree_region_new(complex, COTREE_CELL, air_cells, n_air, &air));
    call(cotree_options_new(&options));
    call(cotree_options_set_domain(options, air));
    call(cotree_cuts_new(complex, options, &handle));
    call(cotree_cuts_matrix(handle, &matrix));
    csr cuts = take(matrix);
    call(cotree_cuts_cycles(handle, &matrix));
    csr loops = take(matrix);
    cotree_cuts_free(handle);
    cotree_options_free(options);
    cotree_region_free(air);

    printf("Cuts of the air: %ld\n", (long)cuts.rows);
    int have_no_curl = 1, are_dual = 1, are_whole_turns = 1, links_the_coil = 0;
    for (int64_t k = 0; k < cuts.rows; k++) {
        double *cut = zeros(mesh->n_edges, sizeof(double));
        for (int32_t j = cuts.ptr[k]; j < cuts.ptr[k + 1]; j++) cut[cuts.idx[j]] = cuts.val[j];
        for (int32_t n = 0; n < n_air; n++)
            for (int32_t j = mesh->D.ptr[air_cells[n]]; j < mesh->D.ptr[air_cells[n] + 1]; j++)
                have_no_curl &= row_times(mesh->C, mesh->D.idx[j], cut) == 0;
        for (int64_t loop = 0; loop < loops.rows; loop++) are_dual &= csr_row_times(loops, loop, cut) == (loop == k);
        free(cut);

        double turns = csr_row_times(loops, k, field) / AMPERE_TURNS;
        are_whole_turns &= fabs(turns - round(turns)) < 1e-10;
        links_the_coil |= lround(turns) != 0;
        printf("  cut %ld has %d edges; along its loop, h sums to %ld A\n", (long)k, cuts.ptr[k + 1] - cuts.ptr[k],
               lround(turns * AMPERE_TURNS));
    }
    check(cuts.rows == 2, "two cuts, for the coil and the plate's hole");
    check(have_no_curl, "C c = 0 on every face of the air");
    check(are_dual, "each cut sums to 1 along its own loop and to 0 along the other");
    check(are_whole_turns && links_the_coil, "Ampere's law along the loops");
    csr_free(cuts);
    csr_free(loops);
    free(air_cells);
}

/* The unknowns that a vector potential keeps once it is gauged, with n x A = 0 on the outer box. */
static void gauged_system(const cotree_complex *complex, const solver_mesh *mesh)
{
    cotree_region *whole, *box;
    cotree_options *options;
    cotree_gauge *gauge;
    cotree_matrix *matrix;
    int64_t unknowns, edges, entries;
    call(cotree_region_whole(complex, &whole));
    call(cotree_region_boundary(whole, &box));
    call(cotree_options_new(&options));
    call(cotree_options_set_prescribed(options, box));
    call(cotree_gauge_new(complex, options, &gauge));
    call(cotree_gauge_matrix(gauge, COTREE_GAUGE_L, &matrix));
    call(cotree_matrix_shape(matrix, &unknowns, &edges, &entries));
    cotree_matrix_free(matrix);
    cotree_gauge_free(gauge);
    cotree_options_free(options);
    cotree_region_free(box);
    cotree_region_free(whole);

    /* B has a flux through each inner face, and div B = 0 ties one down for each cell but the last. */
    int32_t inner_faces = 4 * mesh->n_cells - mesh->n_faces;
    printf("Gauged system: %ld unknowns on %ld edges\n", (long)unknowns, (long)edges);
    check(unknowns == inner_faces - (mesh->n_cells - 1), "one unknown for each independent flux");
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fprintf(stderr, "usage: %s coil_over_plate.txt\n", argv[0]);
        return EXIT_FAILURE;
    }
    solver_mesh mesh = solver_mesh_read(argv[1]);
    printf("Mesh: %d nodes, %d edges, %d faces, %d tetrahedra\n", mesh.n_nodes, mesh.n_edges, mesh.n_faces, mesh.n_cells);

    cotree_complex *complex;
    call(cotree_complex_from_csr(0, mesh.n_nodes, mesh.n_edges, mesh.n_faces, mesh.n_cells,
                                 mesh.G.ptr, mesh.G.idx, mesh.G.val,
                                 mesh.C.ptr, mesh.C.idx, mesh.C.val,
                                 mesh.D.ptr, mesh.D.idx, mesh.D.val, &complex));

    double *field = source_field(complex, &mesh);
    cuts_of_the_air(complex, &mesh, field);
    gauged_system(complex, &mesh);

    free(field);
    cotree_complex_free(complex);
    solver_mesh_free(&mesh);
    return EXIT_SUCCESS;
}
