/* The magnetic energy of 1 A round each cut of a slab with a hole, by a scalar potential. It is found twice: with the
 * thick cut on edge elements, and by a nodal solver that knows only doubled nodes. See docs/cuts.md. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "cotree.h"

enum { NX = 6, NY = 5, NZ = 2, NODES = (NX + 1) * (NY + 1) * (NZ + 1), CELLS = 6 * (NX * NY - 1) * NZ };

static double xyz[NODES][3], permeability[CELLS];
static int32_t kinds[CELLS], corners[CELLS][4];
static int unknown_of[NODES];              /* periodic twins share one */
static double form[NODES + 1][NODES + 1];  /* twice the energy, in the potentials and then the current */

static void ok(cotree_status status)
{
    char message[512];
    if (!status) return;
    cotree_last_error(message, sizeof message);
    fprintf(stderr, "%s\n", message);
    exit(1);
}

typedef struct {
    int64_t rows, columns, entries;
    int32_t *ptr, *idx;
    double *val;
} csr;

/* Copies a matrix, and frees it. */
static csr take(cotree_matrix *matrix)
{
    csr own;
    ok(cotree_matrix_shape(matrix, &own.rows, &own.columns, &own.entries));
    own.ptr = calloc((size_t)own.rows + 1, sizeof *own.ptr);
    own.idx = calloc((size_t)own.entries + 1, sizeof *own.idx);
    own.val = calloc((size_t)own.entries + 1, sizeof *own.val);
    ok(cotree_matrix_copy_csr(matrix, own.ptr, own.idx, own.val));
    cotree_matrix_free(matrix);
    return own;
}

static void drop(csr matrix) { free(matrix.ptr), free(matrix.idx), free(matrix.val); }

static double entry(csr matrix, int64_t row, int32_t column)
{
    for (int32_t k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++)
        if (matrix.idx[k] == column) return matrix.val[k];
    return 0;
}

static void make_mesh(void)
{
    static const int bits[6][4] = {{0, 1, 3, 7}, {0, 3, 2, 7}, {0, 2, 6, 7}, {0, 6, 4, 7}, {0, 4, 5, 7}, {0, 5, 1, 7}};
    for (int node = 0; node < NODES; node++) {
        xyz[node][0] = node % (NX + 1), xyz[node][1] = node / (NX + 1) % (NY + 1), xyz[node][2] = node / (NX + 1) / (NY + 1);
        xyz[node][0] += 0.2 * sin(xyz[node][1] + 2 * xyz[node][2]);
    }
    for (int cube = 0, cell = 0; cube < NX * NY * NZ; cube++) {
        const int x = cube % NX, y = cube / NX % NY, z = cube / NX / NY;
        for (int part = 0; part < 6 && !(x == 2 && y == 2); part++, cell++) {
            kinds[cell] = 4, permeability[cell] = y == 0 ? 50 : 1;
            for (int k = 0; k < 4; k++) {
                const int at = bits[part][k];
                corners[cell][k] = x + (at & 1) + (NX + 1) * (y + (at >> 1 & 1) + (NY + 1) * (z + (at >> 2)));
            }
        }
    }
}

/* Eliminates the potentials, apart from the first, which is 0, and those that no cell uses. Clears the form. */
static double least_energy(void)
{
    for (int k = 1; k < NODES; k++)
        for (int i = k + 1; i <= NODES && form[k][k] != 0; i++)
            for (int j = k + 1; j <= NODES; j++) form[i][j] -= form[i][k] * form[k][j] / form[k][k];
    const double energy = form[NODES][NODES] / 2;
    memset(form, 0, sizeof form);
    return energy;
}

/* h = G potential + current * cut, with the mass matrix of the edges. */
static double thick_energy(csr g, csr mass, csr cuts, int cut)
{
    for (int32_t edge = 0; edge < mass.rows; edge++)
        for (int32_t k = mass.ptr[edge]; k < mass.ptr[edge + 1]; k++) {
            int unknowns[2][3];
            double factors[2][3];
            for (int side = 0; side < 2; side++) {
                const int32_t own = side ? mass.idx[k] : edge;
                for (int end = 0; end < 2; end++)
                    unknowns[side][end] = unknown_of[g.idx[2 * own + end]], factors[side][end] = g.val[2 * own + end];
                unknowns[side][2] = NODES, factors[side][2] = entry(cuts, cut, own);
            }
            for (int i = 0; i < 3; i++)
                for (int j = 0; j < 3; j++) form[unknowns[0][i]][unknowns[1][j]] += factors[0][i] * mass.val[k] * factors[1][j];
        }
    return least_energy();
}

/* The usual matrix of a linear tetrahedron. */
static void element_matrix(int cell, double matrix[4][4])
{
    double sides[3][3], normals[4][3] = {{0}}, determinant = 0;
    for (int k = 0; k < 9; k++) sides[k / 3][k % 3] = xyz[corners[cell][k / 3 + 1]][k % 3] - xyz[corners[cell][0]][k % 3];
    for (int k = 0; k < 3; k++)
        for (int axis = 0; axis < 3; axis++) {
            const double *a = sides[(k + 1) % 3], *b = sides[(k + 2) % 3];
            normals[k + 1][axis] = a[(axis + 1) % 3] * b[(axis + 2) % 3] - a[(axis + 2) % 3] * b[(axis + 1) % 3];
            normals[0][axis] -= normals[k + 1][axis];
        }
    for (int axis = 0; axis < 3; axis++) determinant += sides[0][axis] * normals[1][axis];
    for (int k = 0; k < 16; k++) {
        const double *a = normals[k / 4], *b = normals[k % 4];
        matrix[k / 4][k % 4] = permeability[cell] * (a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) / (6 * fabs(determinant));
    }
}

/* Copy k is node NODES + k of the opened mesh. Its potential is its original's plus its offset times the current. */
static double thin_energy(csr offsets, csr copies)
{
    for (int cell = 0; cell < CELLS; cell++) {
        int unknowns[4];
        double matrix[4][4], rises[4];
        for (int k = 0; k < 4; k++) {
            int32_t node = corners[cell][k];
            for (int32_t copy = 0; copy < copies.rows; copy++)
                if (copies.idx[copy] == corners[cell][k] && copies.val[copy] == entry(offsets, cell, corners[cell][k])) node = NODES + copy;
            unknowns[k] = unknown_of[node < NODES ? node : copies.idx[node - NODES]];
            rises[k] = node < NODES ? 0 : copies.val[node - NODES];
        }
        element_matrix(cell, matrix);
        for (int i = 0; i < 4; i++)
            for (int j = 0; j < 4; j++) {
                form[unknowns[i]][unknowns[j]] += matrix[i][j];
                form[unknowns[i]][NODES] += matrix[i][j] * rises[j];
                form[NODES][unknowns[j]] += rises[i] * matrix[i][j];
                form[NODES][NODES] += rises[i] * matrix[i][j] * rises[j];
            }
    }
    return least_energy();
}

static cotree_cuts *make_cuts(const cotree_complex *mesh, int is_periodic)
{
    int32_t left[NODES], right[NODES], count = 0;
    for (int node = 0; node < NODES; node++) {
        unknown_of[node] = is_periodic && node % (NX + 1) == NX ? node - NX : node;
        if (unknown_of[node] != node) left[count] = node - NX, right[count++] = node;
    }
    cotree_options *options;
    cotree_list *first, *second;
    cotree_cuts *cuts;
    ok(cotree_options_new(&options));
    ok(cotree_list_new(left, count, &first));
    ok(cotree_list_new(right, count, &second));
    if (is_periodic) ok(cotree_options_add_periodic_nodes(options, first, second, 1));
    ok(cotree_cuts_new(mesh, options, &cuts));
    ok(cotree_cuts_minimize_peak(cuts));
    cotree_list_free(first), cotree_list_free(second), cotree_options_free(options);
    return cuts;
}

int main(void)
{
    cotree_complex *mesh;
    cotree_geometry *geometry;
    cotree_matrix *matrix;
    int n_equal = 0;
    make_mesh();
    ok(cotree_complex_from_elements(0, NODES, CELLS, kinds, (const int32_t *)corners, &mesh));
    ok(cotree_geometry_new(mesh, (const double *)xyz, 3 * NODES, NULL, &geometry));
    ok(cotree_complex_matrix(mesh, COTREE_COMPLEX_G, &matrix));
    const csr g = take(matrix);
    ok(cotree_geometry_matrix(geometry, COTREE_SPACE_EDGE, permeability, CELLS, &matrix));
    const csr mass = take(matrix);

    for (int is_periodic = 0; is_periodic < 2; is_periodic++) {
        cotree_cuts *cuts = make_cuts(mesh, is_periodic);
        ok(cotree_cuts_matrix(cuts, &matrix));
        const csr rows = take(matrix);
        for (int cut = 0; cut < rows.rows; cut++) {
            ok(cotree_cuts_thin(cuts, cut, COTREE_THIN_OFFSETS, &matrix));
            const csr offsets = take(matrix);
            ok(cotree_cuts_thin(cuts, cut, COTREE_THIN_COPIES, &matrix));
            const csr copies = take(matrix);
            const double thick = thick_energy(g, mass, rows, cut), thin = thin_energy(offsets, copies);
            printf("%s, cut %d: thick %.12f, thin %.12f with %d doubled nodes\n", is_periodic ? "periodic" : "plain", cut, thick, thin,
                   (int)copies.rows);
            n_equal += thick > 0.01 && fabs(thin - thick) < 1e-10 * thick;
            drop(offsets), drop(copies);
        }
        drop(rows), cotree_cuts_free(cuts);
    }
    drop(g), drop(mass), cotree_geometry_free(geometry), cotree_complex_free(mesh);
    return n_equal != 3; /* the hole's cut twice, and the period's */
}
