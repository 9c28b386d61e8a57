"""Gauges DOLFINx's system at orders 1 to 3 on any number of ranks, from its own PETSc matrices. It needs DOLFINx 0.11.

The domain is a slab with a hole through it and a magnet in it. A is given on its two ends, and n x H = 0 elsewhere.
B is compared with that of a regularised solve on one rank.

    PYTHONPATH=examples mpirun -n 4 python3 examples/mpi/dolfinx_rows.py
"""

import sys
from typing import Any

import numpy as np
import ufl
from dolfinx import fem
from dolfinx import mesh as meshing
from dolfinx.fem import petsc
from dolfinx_gauge import flux_in_cells, make_mesh
from dolfinx_versions import to_scipy
from mpi4py import MPI
from numpy.typing import NDArray
from petsc4py import PETSc
from regular_solve import solve_with_mass

import cotree


def assembled(matrix: Any) -> Any:
    matrix.assemble()
    return matrix


def gauged_solve(space: Any, order: int, system: tuple[Any, Any], wall: NDArray[Any], potential: Any) -> None:
    """`potential` comes with the wall's values."""
    nodes, faces = (fem.functionspace(space.mesh, (family, order)) for family in ("Lagrange", "RT"))
    G, C = assembled(petsc.discrete_gradient(nodes, space)), assembled(petsc.discrete_curl(space, faces))
    (K, load), communicator = system, space.mesh.comm

    mesh = cotree.Complex.from_rows(G, C, None, communicator)
    rows, load.array[:] = cotree.fix_system(mesh, K, load.array, wall=wall, wall_values=potential.array)

    solver = PETSc.KSP().create(communicator)
    solver.setOperators(PETSc.Mat().createAIJ(K.sizes, csr=(rows.indptr, rows.indices, rows.data), comm=communicator))
    solver.setType("preonly")
    solver.getPC().setType("cholesky")
    solver.getPC().setFactorSolverType("mumps")
    solver.solve(load, potential)


def flux(communicator: Any, order: int, is_gauged: bool) -> NDArray[Any]:
    mesh = make_mesh(communicator, [6, 6, 2])
    space = fem.functionspace(mesh, ("N1curl", order))
    u, v, x = ufl.TrialFunction(space), ufl.TestFunction(space), ufl.SpatialCoordinate(mesh)
    magnet = ufl.conditional(x[1] < 1, 1, 0) * ufl.as_vector([1, 0, 2])
    K = assembled(petsc.assemble_matrix(fem.form(ufl.inner(ufl.curl(u), ufl.curl(v)) * ufl.dx)))
    load = petsc.assemble_vector(fem.form(ufl.inner(magnet, ufl.curl(v)) * ufl.dx))
    load.ghostUpdate(PETSc.InsertMode.ADD, PETSc.ScatterMode.REVERSE)
    ends = meshing.locate_entities_boundary(mesh, 2, lambda x: np.isclose(abs(x[0] - 1.5), 1.5))
    wall = np.isin(np.arange(load.local_size), fem.locate_dofs_topological(space, 2, ends))
    potential = fem.Function(space)
    potential.interpolate(lambda x: np.array([0 * x[0], -x[2], x[1]]))

    if is_gauged:
        gauged_solve(space, order, (K, load), wall, potential.x.petsc_vec)
        potential.x.scatter_forward()
    else:
        stiffness, mass = to_scipy(K), to_scipy(petsc.assemble_matrix(fem.form(ufl.inner(u, v) * ufl.dx)))
        rest = load.array - stiffness @ potential.x.array
        potential.x.array[:] += solve_with_mass(stiffness, mass, rest, np.flatnonzero(wall))
    return flux_in_cells(potential)


def main() -> None:
    world, errors = MPI.COMM_WORLD, []
    for order in (1, 2, 3):
        ours = flux(world, order, True)
        reference = world.bcast(flux(MPI.COMM_SELF, order, False) if world.rank == 0 else None)
        errors.append(abs(ours - reference).max() / abs(reference).max())
    if world.rank == 0:
        print(f"{world.size} ranks: B differs by", ", ".join(f"{error:.1e}" for error in errors))
    sys.exit(0 if max(errors) < 1e-8 else 1)


if __name__ == "__main__":
    main()
