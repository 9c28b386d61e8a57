/* One time step of eddy currents on hypre alone, with no conductivity in the air. The ranks hold all matrices by rows.

   The grid has n x n x n cubes, and wraps round; the planes through the origin are the wall. Node k has the edges and
   the faces 3 k to 3 k + 2. A conducting ring floats in the middle. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <HYPRE.h>
#include <HYPRE_krylov.h>
#include <HYPRE_parcsr_ls.h>

#include "cotree_mpi.h"

#define NEW(type, count) ((type *)calloc((size_t)(count) + 1, sizeof(type)))

typedef struct {
    int first, count, *ptr, *idx;
    double *val;
} rows;

static int n;

static int stride(int axis) { return axis % 3 == 0 ? 1 : axis % 3 == 1 ? n : n * n; }
static int at(int node, int axis) { return node / stride(axis) % n; }
static int next(int node, int axis, int step) { return node + ((at(node, axis) + step + n) % n - at(node, axis)) * stride(axis); }
static int is_wall(int edge) { return at(edge / 3, edge + 1) == 0 || at(edge / 3, edge + 2) == 0; }
static double place(int edge, int axis) { return (at(edge / 3, axis) + 0.5 * (edge % 3 == axis)) / n - 0.5; }

static double conductivity(int edge)
{
    const double radius = fmax(fabs(place(edge, 0)), fabs(place(edge, 1)));
    return radius > 0.12 && radius < 0.26 && fabs(place(edge, 2)) < 0.13 ? 1e3 / (n * n) : 0;
}

static double current(int edge)
{
    const double along[3] = {-place(edge, 1), place(edge, 0), place(edge, 2)};
    return is_wall(edge) ? 0 : along[edge % 3] * exp(-50 * pow(place(edge, 2) - 0.3, 2));
}

/* Each writes one row, and returns its length. Columns may repeat. */
typedef int row_of(int row, int *idx, double *val);

static int gradient(int edge, int *idx, double *val)
{
    idx[0] = edge / 3, idx[1] = next(edge / 3, edge, 1), val[0] = -1, val[1] = 1;
    return 2;
}

static int curl(int face, int *idx, double *val)
{
    const int node = face / 3, a = (face + 1) % 3, b = (face + 2) % 3;
    idx[0] = 3 * node + a, idx[1] = 3 * next(node, a, 1) + b, idx[2] = 3 * next(node, b, 1) + a, idx[3] = 3 * node + b;
    val[0] = val[1] = 1, val[2] = val[3] = -1;
    return 4;
}

static int system_row(int edge, int *idx, double *val)
{
    int count = 1, sides[4];
    double signs[4];
    idx[0] = edge, val[0] = is_wall(edge) ? 1 : conductivity(edge);
    for (int k = 0; k < 4 && !is_wall(edge); k++) {
        curl(3 * next(edge / 3, edge + 2 - k / 2, -(k % 2)) + (edge + 1 + k / 2) % 3, sides, signs);
        double own = 0;
        for (int side = 0; side < 4; side++) own += sides[side] == edge ? signs[side] : 0;
        for (int side = 0; side < 4; side++)
            if (!is_wall(sides[side])) idx[count] = sides[side], val[count++] = own * signs[side];
    }
    return count;
}

static rows rows_new(int first, int count)
{
    return (rows){first, count, NEW(int, count), NEW(int, 17 * count), NEW(double, 17 * count)};
}

static rows assembled(int first, int count, row_of *row)
{
    const rows own = rows_new(first, count);
    for (int k = 0; k < count; k++) own.ptr[k + 1] = own.ptr[k] + row(first + k, own.idx + own.ptr[k], own.val + own.ptr[k]);
    return own;
}

static HYPRE_ParCSRMatrix hypre_matrix(rows own, int first_column, int n_columns)
{
    HYPRE_IJMatrix matrix;
    void *object;
    HYPRE_IJMatrixCreate(MPI_COMM_WORLD, own.first, own.first + own.count - 1, first_column, first_column + n_columns - 1, &matrix);
    HYPRE_IJMatrixSetObjectType(matrix, HYPRE_PARCSR);
    HYPRE_IJMatrixInitialize(matrix);
    for (int k = 0; k < own.count; k++)
        for (int entry = own.ptr[k], one = 1, row = own.first + k; entry < own.ptr[k + 1]; entry++)
            HYPRE_IJMatrixAddToValues(matrix, 1, &one, &row, own.idx + entry, own.val + entry);
    HYPRE_IJMatrixAssemble(matrix);
    HYPRE_IJMatrixGetObject(matrix, &object);
    return object;
}

static HYPRE_ParVector hypre_vector(int first, int count, const double *values, HYPRE_IJVector *vector)
{
    void *object;
    HYPRE_IJVectorCreate(MPI_COMM_WORLD, first, first + count - 1, vector);
    HYPRE_IJVectorSetObjectType(*vector, HYPRE_PARCSR);
    HYPRE_IJVectorInitialize(*vector);
    HYPRE_IJVectorSetValues(*vector, count, NULL, values);
    HYPRE_IJVectorAssemble(*vector);
    HYPRE_IJVectorGetObject(*vector, &object);
    return object;
}

static void check(int has_failed)
{
    char message[1000];
    if (!has_failed) return;
    cotree_last_error(message, sizeof message);
    puts(message);
    MPI_Abort(MPI_COMM_WORLD, 1);
}

/* All that the solver asks of cotree: it repairs `load`, and writes AMS's gradient and mask. */
static void prepare(rows g, rows c, double *load, rows free_gradient, double *mask)
{
    const int n_nodes = n * n * n;
    int *listed[2] = {NEW(int, g.count), NEW(int, g.count)}, counts[2] = {0, 0};
    for (int k = 0; k < g.count; k++) {
        if (is_wall(g.first + k)) listed[0][counts[0]++] = k;
        if (conductivity(g.first + k) > 0) listed[1][counts[1]++] = k;
    }
    cotree_matrix *G = NULL, *C = NULL, *out = NULL;
    cotree_complex *mesh = NULL;
    cotree_region *wall = NULL, *ring = NULL;
    cotree_options *options = NULL;
    cotree_gauge *gauge = NULL;
    check(cotree_matrix_from_csr(0, g.count, n_nodes, COTREE_STORAGE_FULL, g.ptr, g.idx, g.val, &G));
    check(cotree_matrix_from_csr(0, c.count, 3 * n_nodes, COTREE_STORAGE_FULL, c.ptr, c.idx, c.val, &C));
    check(cotree_complex_from_rows(G, C, NULL, MPI_COMM_WORLD, &mesh));
    check(cotree_region_new(mesh, COTREE_EDGE, listed[0], counts[0], &wall) || cotree_region_new(mesh, COTREE_EDGE, listed[1], counts[1], &ring));
    check(cotree_options_new(&options) || cotree_options_set_prescribed(options, wall) || cotree_options_set_conducting(options, ring));
    check(cotree_gauge_new(mesh, options, &gauge));
    check(cotree_gauge_repair_weighted(gauge, NULL, 1, 1, load, g.count, load, g.count, NULL, 0));
    check(cotree_gauge_matrix(gauge, COTREE_GAUGE_GRADIENT, &out) || cotree_matrix_copy_csr(out, free_gradient.ptr, free_gradient.idx, free_gradient.val));
    check(cotree_gauge_interior_nodes(gauge, mask, g.count / 3));
    cotree_matrix_free(G), cotree_matrix_free(C), cotree_matrix_free(out), cotree_region_free(wall), cotree_region_free(ring);
    cotree_options_free(options), cotree_gauge_free(gauge), cotree_complex_free(mesh), free(listed[0]), free(listed[1]);
}

static void subtract_product(rows matrix, const double *vector, double *rest)
{
    for (int row = 0; row < matrix.count; row++)
        for (int k = matrix.ptr[row]; k < matrix.ptr[row + 1]; k++) rest[row] -= matrix.val[k] * vector[matrix.idx[k]];
}

/* In the energy, beside a banded Cholesky solve with a small shift, whose effect a second round removes. */
static double error_of(const double *found, const double *load)
{
    const int size = 3 * n * n * n, width = 3 * n * n + 3;
    const rows matrix = assembled(0, size, system_row);
    double *band = NEW(double, size * (width + 1)), *exact = NEW(double, size), *rest = NEW(double, size), squares[2] = {0, 0};
#define L(row, column) band[(size_t)(row) * width + (column) + width]
    for (int i = 0; i < size; i++) {
        for (int k = matrix.ptr[i]; k < matrix.ptr[i + 1]; k++)
            if (matrix.idx[k] <= i) L(i, matrix.idx[k]) += matrix.val[k];
        for (int start = i > width ? i - width : 0, j = start; j <= i; j++) {
            double sum = L(i, j);
            for (int k = start; k < j; k++) sum -= L(i, k) * L(j, k);
            L(i, j) = j < i ? sum / L(j, j) : sqrt(sum + 1e-7);
        }
    }
    for (int round = 0; round < 2; round++) {
        for (int i = 0; i < size; i++) rest[i] = load[i];
        subtract_product(matrix, exact, rest);
        for (int i = 0; i < size; rest[i] /= L(i, i), i++)
            for (int k = i > width ? i - width : 0; k < i; k++) rest[i] -= L(i, k) * rest[k];
        for (int i = size - 1; i >= 0; i--) {
            exact[i] += rest[i] /= L(i, i);
            for (int k = i > width ? i - width : 0; k < i; k++) rest[k] -= L(i, k) * rest[i];
        }
    }
    for (int i = 0; i < size; i++) squares[0] += exact[i] * load[i], exact[i] -= found[i], rest[i] = 0;
    subtract_product(matrix, exact, rest);
    for (int i = 0; i < size; i++) squares[1] -= exact[i] * rest[i];
    free(band), free(exact), free(rest);
    return sqrt(fabs(squares[1]) / squares[0]);
}

int main(int argc, char **argv)
{
    int rank, n_ranks, steps;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &n_ranks);
    HYPRE_Initialize();
    n = argc > 1 ? atoi(argv[1]) : 8;
    if (n < 8 || n > 32 || n * n * n % n_ranks != 0) {
        puts("give an n from 8 to 32, whose cube the number of ranks divides");
        MPI_Abort(MPI_COMM_WORLD, 2);
    }
    const int count = 3 * n * n * n / n_ranks, first = rank * count;
    double *load = NEW(double, count), *mask = NEW(double, count), *values = NEW(double, count);
    for (int k = 0; k < count; k++) load[k] = current(first + k);
    const rows free_gradient = rows_new(first, count);
    prepare(assembled(first, count, gradient), assembled(first, count, curl), load, free_gradient, mask);

    HYPRE_IJVector vector, solution;
    HYPRE_ParVector x = hypre_vector(first, count, values, &solution), b = hypre_vector(first, count, load, &vector), along[3];
    for (int axis = 0; axis < 3; axis++) {
        for (int k = 0; k < count; k++) values[k] = k % 3 == axis;
        along[axis] = hypre_vector(first, count, values, &vector);
    }
    HYPRE_ParCSRMatrix A = hypre_matrix(assembled(first, count, system_row), first, count);
    HYPRE_Solver ams, solver;
    HYPRE_AMSCreate(&ams);
    HYPRE_AMSSetDiscreteGradient(ams, hypre_matrix(free_gradient, first / 3, count / 3));
    HYPRE_AMSSetEdgeConstantVectors(ams, along[0], along[1], along[2]);
    HYPRE_AMSSetInteriorNodes(ams, hypre_vector(first / 3, count / 3, mask, &vector));
    HYPRE_AMSSetMaxIter(ams, 1), HYPRE_AMSSetTol(ams, 0), HYPRE_AMSSetPrintLevel(ams, 0);
    HYPRE_AMSSetAlphaAMGCoarseRelaxType(ams, 8), HYPRE_AMSSetBetaAMGCoarseRelaxType(ams, 8);
    HYPRE_ParCSRPCGCreate(MPI_COMM_WORLD, &solver);
    HYPRE_ParCSRPCGSetTol(solver, 1e-7);
    HYPRE_ParCSRPCGSetPrecond(solver, HYPRE_AMSSolve, HYPRE_AMSSetup, ams);
    HYPRE_ParCSRPCGSetup(solver, A, b, x);
    HYPRE_ParCSRPCGSolve(solver, A, b, x);
    HYPRE_ParCSRPCGGetNumIterations(solver, &steps);
    HYPRE_IJVectorGetValues(solution, count, NULL, values);

    double *whole[2] = {NEW(double, count * n_ranks), NEW(double, count * n_ranks)};
    MPI_Gather(values, count, MPI_DOUBLE, whole[0], count, MPI_DOUBLE, 0, MPI_COMM_WORLD);
    MPI_Gather(load, count, MPI_DOUBLE, whole[1], count, MPI_DOUBLE, 0, MPI_COMM_WORLD);
    const double error = rank == 0 ? error_of(whole[0], whole[1]) : 0;
    if (rank == 0) printf("%d ranks, %d unknowns: %d steps, error %.0e\n", n_ranks, count * n_ranks, steps, error);
    HYPRE_Finalize();
    MPI_Finalize();
    return !(error < 1e-6 && steps <= 20);
}
