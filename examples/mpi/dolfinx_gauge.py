"""Gauges DOLFINx's curl-curl system on any number of ranks, solves it with MUMPS, and compares B with one rank's.

The domain is a slab with a hole through it and a magnet in it. n x A = 0 on its two ends, and n x H = 0 elsewhere.

    PYTHONPATH=examples mpirun -n 4 python3 examples/mpi/dolfinx_gauge.py
"""

import sys
from typing import Any

import numpy as np
import ufl
from dolfinx import fem
from dolfinx import mesh as meshing
from dolfinx_versions import corners, function_space, solved, table, tetrahedra, values_at
from mpi4py import MPI
from numpy.typing import NDArray
from petsc4py import PETSc

import cotree


def make_mesh(communicator: Any, boxes: list[int]) -> Any:
    box = meshing.create_box(MPI.COMM_SELF, [np.zeros(3), np.array([3.0, 3.0, 1.0])], boxes)
    points, cells = box.geometry.x, corners(box)
    cells = cells[(abs(points[cells].mean(axis=1)[:, :2] - 1.5) > 0.5).any(axis=1)]
    used, cells = np.unique(cells, return_inverse=True)
    count = None if communicator.rank == 0 else 0
    return tetrahedra(communicator, cells.reshape(-1, 4)[:count], points[used][:count])


def tree_edges(mesh: Any, walls: NDArray[Any], load: NDArray[Any]) -> NDArray[Any]:
    """The edges to fix beyond those of the walls. `load` is this rank's unassembled share, by edge."""
    vertices = mesh.topology.index_map(0)
    numbers = vertices.local_to_global(np.arange(vertices.size_local + vertices.num_ghosts, dtype=np.int32))
    part = cotree.Complex.from_elements(4, mesh.topology.connectivity(3, 0).array.reshape(-1, 4), len(numbers))
    whole = part.distribute(numbers, mesh.comm)

    # DOLFINx directs an edge towards its higher global vertex.
    ends = mesh.topology.connectivity(1, 0).array.reshape(-1, 2)
    edges, signs = whole.find(1, np.take_along_axis(ends, np.argsort(np.asarray(numbers)[ends]), axis=1))
    gauge = cotree.Gauge(whole, prescribed=edges[walls])
    gauge.check_rhs(np.bincount(edges, signs * load, whole.n_edges))
    return np.flatnonzero(np.isin(edges, gauge.tree)).astype(np.int32)


def flux_in_cells(potential: Any) -> NDArray[Any]:
    """B at the centre of each cell of all ranks, in the order of the centres."""
    mesh = potential.function_space.mesh
    cells = np.arange(mesh.topology.index_map(3).size_local, dtype=np.int32)
    flux = values_at(ufl.curl(potential), np.full((1, 3), 0.25), mesh, cells)
    rows = np.vstack(mesh.comm.allgather(np.hstack([meshing.compute_midpoints(mesh, 3, cells).round(9), flux])))
    return rows[np.lexsort(rows.T[:3]), 3:]


def solve(communicator: Any) -> tuple[NDArray[Any], float]:
    """B in each cell, and the residual of the equations that the tree has dropped."""
    mesh = make_mesh(communicator, [12, 12, 4])
    space = function_space(mesh, ("N1curl", 1))
    u, v, x = ufl.TrialFunction(space), ufl.TestFunction(space), ufl.SpatialCoordinate(mesh)
    magnet = ufl.conditional(x[1] < 1, 1, 0) * ufl.as_vector([1, 0, 2])
    stiffness, load = ufl.inner(ufl.curl(u), ufl.curl(v)) * ufl.dx, ufl.inner(magnet, ufl.curl(v)) * ufl.dx
    mesh.topology.create_connectivity(1, 3)
    mesh.topology.create_connectivity(3, 1)
    walls = meshing.locate_entities(mesh, 1, lambda x: np.isclose(abs(x[0] - 1.5), 1.5))
    unknowns = np.empty(mesh.topology.connectivity(1, 0).num_nodes, np.int32)
    unknowns[mesh.topology.connectivity(3, 1).array] = table(space.dofmap.list).ravel()
    share = fem.assemble_vector(fem.form(load)).array[unknowns]

    fixed = np.concatenate([walls, tree_edges(mesh, walls, share)])
    condition = fem.dirichletbc(fem.Function(space), np.sort(unknowns[fixed]))
    solver = {"ksp_type": "preonly", "pc_type": "cholesky", "pc_factor_mat_solver_type": "mumps"}
    potential = solved(stiffness, load, condition, solver)

    left = fem.petsc.assemble_vector(fem.form(load - ufl.action(stiffness, potential)))
    left.ghostUpdate(PETSc.InsertMode.ADD, PETSc.ScatterMode.REVERSE)
    fem.petsc.set_bc(left, [fem.dirichletbc(fem.Function(space), np.sort(unknowns[walls]))])
    return flux_in_cells(potential), left.norm()


def main() -> None:
    (flux, residual), (serial, _) = solve(MPI.COMM_WORLD), solve(MPI.COMM_SELF)
    error = abs(flux - serial).max() / abs(serial).max()
    if MPI.COMM_WORLD.rank == 0:
        print(f"{MPI.COMM_WORLD.size} ranks: B differs from one rank's by {error:.1e}; the residual is {residual:.1e}")
    sys.exit(0 if error < 1e-8 and residual < 1e-8 else 1)


if __name__ == "__main__":
    main()
