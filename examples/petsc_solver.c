/* A whole magnetostatic solver on PETSc, by finite integration on unit cubes with a shaft through the middle. The two
   ends are walls with the potential of an even field, and a coil lies round the shaft. It gauges PETSc's own arrays in
   three calls, and compares B with that of a solve with a small conductivity everywhere. */
#include <petsc.h>

#include "cotree.h"

enum { N = 7, SIDE = N + 1, N_NODES = SIDE * SIDE * SIDE, N_EDGES = 3 * N * SIDE * SIDE, MIDDLE = N / 2 };

static const int step[3] = {1, SIDE, SIDE * SIDE};
static int32_t edge_at[N_NODES][3], edge_nodes[N_EDGES][2], face_edges[N_EDGES][4], wall[N_EDGES], n_faces;
static double wall_values[N_EDGES];

static int place(int node, int axis) { return node / step[axis] % SIDE; }

/* Each face has two edges that run with it, and then two that run against it. */
static void make_grid(void)
{
    for (int node = 0, edge = 0; node < N_NODES; node++)
        for (int u = 0; u < 3; u++) {
            if (place(node, u) == N) continue;
            edge_nodes[edge][0] = node, edge_nodes[edge][1] = node + step[u];
            wall[edge] = u < 2 && place(node, 2) % N == 0;
            wall_values[edge] = u == 1 ? place(node, 0) : 0;
            edge_at[node][u] = edge++;
        }
    for (int node = 0; node < N_NODES; node++)
        for (int u = 0, v = 1; u < 3; u++, v = (u + 1) % 3) {
            const int is_in_shaft = u == 0 && place(node, 0) == MIDDLE && place(node, 1) == MIDDLE;
            if (place(node, u) == N || place(node, v) == N || is_in_shaft) continue;
            int32_t *own = face_edges[n_faces++];
            own[0] = edge_at[node][u], own[1] = edge_at[node + step[u]][v];
            own[2] = edge_at[node + step[v]][u], own[3] = edge_at[node][v];
        }
}

static PetscErrorCode assemble(Mat *curl, Mat *stiffness, Vec *load)
{
    const PetscScalar signs[4] = {1, 1, -1, -1};
    const int corner = MIDDLE * (step[0] + step[1] + step[2]);
    const PetscInt coil[4] = {edge_at[corner][0], edge_at[corner + 1][1], edge_at[corner + SIDE][0], edge_at[corner][1]};
    PetscCall(MatCreateSeqAIJ(PETSC_COMM_SELF, n_faces, N_EDGES, 4, NULL, curl));
    for (PetscInt face = 0; face < n_faces; face++)
        PetscCall(MatSetValues(*curl, 1, &face, 4, face_edges[face], signs, INSERT_VALUES));
    PetscCall(MatAssemblyBegin(*curl, MAT_FINAL_ASSEMBLY));
    PetscCall(MatAssemblyEnd(*curl, MAT_FINAL_ASSEMBLY));
    PetscCall(MatTransposeMatMult(*curl, *curl, MAT_INITIAL_MATRIX, PETSC_DEFAULT, stiffness));
    PetscCall(MatCreateVecs(*stiffness, NULL, load));
    PetscCall(VecSetValues(*load, 4, coil, signs, INSERT_VALUES));
    return 0;
}

static PetscErrorCode gauge(Mat stiffness, Vec load)
{
    const PetscInt *ptr, *idx;
    PetscScalar *val, *right;
    PetscInt n;
    PetscBool is_done;
    cotree_complex *mesh = NULL;
    char message[512];
    PetscCall(MatGetRowIJ(stiffness, 0, PETSC_FALSE, PETSC_FALSE, &n, &ptr, &idx, &is_done));
    PetscCall(MatSeqAIJGetArray(stiffness, &val));
    PetscCall(VecGetArray(load, &right));

    if (cotree_complex_from_tables(0, N_NODES, N_EDGES, edge_nodes[0], n_faces, 4, face_edges[0], &mesh) ||
        cotree_fix_system(mesh, wall, wall_values, NULL, COTREE_STORAGE_FULL, ptr, idx, val, right)) {
        cotree_last_error(message, sizeof message);
        SETERRQ(PETSC_COMM_SELF, PETSC_ERR_LIB, "%s", message);
    }
    cotree_complex_free(mesh);

    PetscCall(VecRestoreArray(load, &right));
    PetscCall(MatSeqAIJRestoreArray(stiffness, &val));
    return MatRestoreRowIJ(stiffness, 0, PETSC_FALSE, PETSC_FALSE, &n, &ptr, &idx, &is_done);
}

static PetscErrorCode regularise(Mat stiffness, Vec load)
{
    PetscInt rows[N_EDGES], n_rows = 0;
    Vec values;
    for (PetscInt edge = 0; edge < N_EDGES; edge++)
        if (wall[edge]) rows[n_rows++] = edge;
    PetscCall(MatShift(stiffness, 1e-9));
    PetscCall(VecCreateSeqWithArray(PETSC_COMM_SELF, 1, N_EDGES, wall_values, &values));
    PetscCall(MatZeroRowsColumns(stiffness, n_rows, rows, 1, values, load));
    return VecDestroy(&values);
}

/* B by a Cholesky factorization, of the system that `prepare` makes regular. */
static PetscErrorCode solve(PetscErrorCode (*prepare)(Mat, Vec), Vec *flux)
{
    Mat curl, stiffness;
    Vec load, potential;
    KSP solver;
    PC factors;
    PetscCall(assemble(&curl, &stiffness, &load));
    PetscCall(prepare(stiffness, load));
    PetscCall(MatCreateVecs(curl, &potential, flux));
    PetscCall(KSPCreate(PETSC_COMM_SELF, &solver));
    PetscCall(KSPSetOperators(solver, stiffness, stiffness));
    PetscCall(KSPSetType(solver, KSPPREONLY));
    PetscCall(KSPSetErrorIfNotConverged(solver, PETSC_TRUE));
    PetscCall(KSPGetPC(solver, &factors));
    PetscCall(PCSetType(factors, PCCHOLESKY));
    PetscCall(KSPSolve(solver, load, potential));
    PetscCall(MatMult(curl, potential, *flux));
    return KSPDestroy(&solver) || VecDestroy(&potential) || VecDestroy(&load) || MatDestroy(&stiffness) || MatDestroy(&curl);
}

int main(int argc, char **argv)
{
    Vec flux, reference;
    PetscReal size, difference;
    PetscCall(PetscInitialize(&argc, &argv, NULL, NULL));
    make_grid();
    PetscCall(solve(gauge, &flux));
    PetscCall(solve(regularise, &reference));
    PetscCall(VecAXPY(flux, -1, reference));
    PetscCall(VecNorm(flux, NORM_2, &difference));
    PetscCall(VecNorm(reference, NORM_2, &size));
    printf("B differs from the regularised solve's by %.1e of its size\n", difference / size);
    return VecDestroy(&flux) || VecDestroy(&reference) || PetscFinalize() || !(difference < 1e-6 * size);
}
