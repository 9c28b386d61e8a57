"""Meshes, forms and solvers that the programs of this folder share. None of it calls cotree."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import ufl
from dolfinx import fem
from dolfinx import mesh as meshing
from dolfinx.fem import petsc
from dolfinx_versions import corners, tetrahedra
from mpi4py import MPI
from numpy.typing import NDArray
from petsc4py import PETSc

WORLD = MPI.COMM_WORLD
Where = Callable[[NDArray[Any]], Any]


def box(size: Sequence[float], boxes: Sequence[int], is_left_out: Where = lambda x: x[0] < 0) -> Any:
    whole = meshing.create_box(MPI.COMM_SELF, [np.zeros(3), np.array(size, float)], list(boxes))
    points, cells = whole.geometry.x, corners(whole)
    used, cells = np.unique(cells[~is_left_out(points[cells].mean(axis=1).T)], return_inverse=True)
    count = None if WORLD.rank == 0 else 0
    return tetrahedra(WORLD, cells.reshape(-1, 4)[:count], points[used][:count])


def cells_where(mesh: Any, holds: Where) -> tuple[NDArray[np.int32], Any]:
    """The cells whose centres are there, and the function that is 1 on them."""
    indicator = fem.Function(fem.functionspace(mesh, ("DG", 0)))
    indicator.interpolate(lambda x: 1.0 * holds(x))
    flags = indicator.x.array[indicator.function_space.dofmap.list[:, 0]]
    return np.flatnonzero(flags).astype(np.int32), indicator


def facets_where(mesh: Any, holds: Where) -> Any:
    return meshing.locate_entities_boundary(mesh, 2, holds)


def facets_in_plane(mesh: Any, axis: int, level: float) -> Any:
    return facets_where(mesh, lambda x: np.isclose(x[axis], level))


class Edges:
    """An N1curl space that is zero on some facets. Matrices have `diagonal` there, and loads 0."""

    def __init__(self, mesh: Any, order: int, wall: Any) -> None:
        self.space = fem.functionspace(mesh, ("N1curl", order))
        self.u, self.v = ufl.TrialFunction(self.space), ufl.TestFunction(self.space)
        self.wall = fem.dirichletbc(fem.Function(self.space), fem.locate_dofs_topological(self.space, 2, wall))

    def matrix(self, curl: Any = 0, mass: Any = 0, diagonal: float = 1) -> Any:
        terms = curl * ufl.inner(ufl.curl(self.u), ufl.curl(self.v)) + mass * ufl.inner(self.u, self.v)
        own = petsc.assemble_matrix(fem.form(terms * ufl.dx), bcs=[self.wall], diag=diagonal)
        own.assemble()
        return own

    def load(self, current: Any, measure: Any = ufl.dx) -> Any:
        own = petsc.assemble_vector(fem.form(ufl.inner(current, self.v) * measure))
        own.ghostUpdate(PETSc.InsertMode.ADD, PETSc.ScatterMode.REVERSE)
        petsc.set_bc(own, [self.wall])
        return own


def iterative(matrix: Any, kind: str = "cg", tolerance: float = 1e-8) -> Any:
    solver = PETSc.KSP().create(WORLD)
    solver.setOperators(matrix)
    solver.setType(kind)
    solver.setTolerances(tolerance, max_it=500)
    solver.setErrorIfNotConverged(True)
    return solver


def direct(matrix: Any, kind: str = "cholesky") -> Any:
    solver = iterative(matrix, "preonly")
    solver.getPC().setType(kind)
    solver.getPC().setFactorSolverType("mumps")
    return solver


def solved(solver: Any, load: Any) -> Any:
    solution = load.duplicate()
    solver.solve(load, solution)
    return solution


def regularised(matrix: Any, mass: Any, load: Any) -> Any:
    """A direct solve with a small mass term, whose effect iterating on the residual removes."""
    solver, solution = direct(matrix + 1e-5 * mass), 0 * load
    for _ in range(3):
        solution += solved(solver, load - matrix @ solution)
    return solution


def error(matrix: Any, ours: Any, theirs: Any) -> float:
    """Relative, in the energy."""
    return float(np.sqrt(abs((ours - theirs).dot(matrix @ (ours - theirs))) / theirs.dot(matrix @ theirs)))


def report(text: str, holds: bool) -> None:
    PETSc.Sys.Print(f"{WORLD.size} ranks, {text}")
    if not holds:
        raise SystemExit(1)
