"""Gauges DOLFINx's curl-curl system at orders 1 to 3 from its own matrices, and compares B with a regularised solve's.

The domain is a slab with a hole through it and a magnet in it. n x A = 0 on its two ends, and n x H = 0 elsewhere.

    python3 examples/dolfinx_matrices.py
"""

import sys
from typing import Any

import numpy as np
import ufl
from dolfinx import cpp, fem
from dolfinx import mesh as meshing
from mpi4py import MPI
from regular_solve import solve_regular, solve_with_mass
from scipy.sparse import csr_array

import cotree


def make_mesh() -> Any:
    box = meshing.create_box(MPI.COMM_SELF, [np.zeros(3), np.array([3.0, 3.0, 1.0])], [6, 3, 1])
    points, cells = box.geometry.x, box.geometry.dofmap.array.reshape(-1, 4)
    cells = cells[(abs(points[cells].mean(axis=1)[:, :2] - 1.5) > 0.5).any(axis=1)]
    used, cells = np.unique(cells, return_inverse=True)
    shape = ufl.Mesh(ufl.VectorElement("Lagrange", ufl.tetrahedron, 1))
    return meshing.create_mesh(MPI.COMM_SELF, cells.reshape(-1, 4), points[used], shape)


def to_scipy(matrix: Any) -> csr_array:
    matrix.assemble()
    return csr_array(matrix.getValuesCSR()[::-1], matrix.size)


def gradient(space: Any, order: int) -> csr_array:
    nodal = fem.FunctionSpace(space.mesh, ("Lagrange", order))
    return to_scipy(cpp.fem.petsc.discrete_gradient(nodal._cpp_object, space._cpp_object))


def curl(space: Any, order: int) -> csr_array:
    """DOLFINx 0.5 has no discrete curl: take the curl cell by cell, and interpolate it into the face elements."""
    cellwise = fem.VectorFunctionSpace(space.mesh, ("DG", order - 1))
    faces = fem.FunctionSpace(space.mesh, ("RT", order))
    points = cellwise.element.interpolation_points()
    unknowns = space.dofmap.list.array.reshape(-1, space.element.space_dimension)
    values = fem.Expression(ufl.curl(ufl.TrialFunction(space)), points).eval(np.arange(len(unknowns), dtype=np.int32))
    columns = np.repeat(unknowns, 3 * len(points), axis=0)
    in_cells = csr_array((values.ravel(), columns.ravel(), unknowns.shape[1] * np.arange(len(columns) + 1)))
    return to_scipy(cpp.fem.petsc.interpolation_matrix(cellwise._cpp_object, faces._cpp_object)) @ in_cells


def error_in_b(mesh: Any, order: int) -> float:
    space = fem.FunctionSpace(mesh, ("N1curl", order))
    u, v, x = ufl.TrialFunction(space), ufl.TestFunction(space), ufl.SpatialCoordinate(mesh)
    magnet = ufl.conditional(x[1] < 1, 1, 0) * ufl.as_vector([1, 0, 2])
    stiffness = to_scipy(fem.petsc.assemble_matrix(fem.form(ufl.inner(ufl.curl(u), ufl.curl(v)) * ufl.dx)))
    load = fem.assemble_vector(fem.form(ufl.inner(magnet, ufl.curl(v)) * ufl.dx)).array
    ends = meshing.locate_entities_boundary(mesh, 2, lambda x: np.isclose(abs(x[0] - 1.5), 1.5))
    fixed = fem.locate_dofs_topological(space, 2, ends)

    flux = curl(space, order)
    gauge = cotree.Gauge(cotree.Complex(gradient(space, order), flux), prescribed=fixed)
    reduction = gauge.reduce(stiffness)
    potential = reduction.expand(solve_regular(reduction.matrix(), reduction.restrict(load)))

    mass = to_scipy(fem.petsc.assemble_matrix(fem.form(ufl.inner(u, v) * ufl.dx)))
    reference = solve_with_mass(stiffness, mass, load, fixed)
    return float(abs(flux @ (potential - reference)).max() / abs(flux @ reference).max())


def main() -> None:
    mesh = make_mesh()
    errors = [error_in_b(mesh, order) for order in (1, 2, 3)]
    print("B differs from the regularised solve's by", ", ".join(f"{error:.1e}" for error in errors))
    sys.exit(0 if max(errors) < 1e-8 else 1)


if __name__ == "__main__":
    main()
