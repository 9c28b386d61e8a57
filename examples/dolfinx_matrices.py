"""Gauges DOLFINx's curl-curl system at orders 1 to 3 from its own matrices, and compares B with a regularised solve's.

The domain is a slab with a hole through it and a magnet in it. n x A = 0 on its two ends, and n x H = 0 elsewhere.

    python3 examples/dolfinx_matrices.py
"""

import sys
from typing import Any

import numpy as np
import ufl
from dolfinx import fem
from dolfinx import mesh as meshing
from dolfinx_versions import corners, derivatives, function_space, tetrahedra, to_scipy
from mpi4py import MPI
from regular_solve import solve_regular, solve_with_mass

import cotree


def make_mesh() -> Any:
    box = meshing.create_box(MPI.COMM_SELF, [np.zeros(3), np.array([3.0, 3.0, 1.0])], [6, 3, 1])
    points, cells = box.geometry.x, corners(box)
    cells = cells[(abs(points[cells].mean(axis=1)[:, :2] - 1.5) > 0.5).any(axis=1)]
    used, cells = np.unique(cells, return_inverse=True)
    return tetrahedra(MPI.COMM_SELF, cells.reshape(-1, 4), points[used])


def error_in_b(mesh: Any, order: int) -> float:
    space = function_space(mesh, ("N1curl", order))
    u, v, x = ufl.TrialFunction(space), ufl.TestFunction(space), ufl.SpatialCoordinate(mesh)
    magnet = ufl.conditional(x[1] < 1, 1, 0) * ufl.as_vector([1, 0, 2])
    stiffness = to_scipy(fem.petsc.assemble_matrix(fem.form(ufl.inner(ufl.curl(u), ufl.curl(v)) * ufl.dx)))
    load = fem.assemble_vector(fem.form(ufl.inner(magnet, ufl.curl(v)) * ufl.dx)).array
    ends = meshing.locate_entities_boundary(mesh, 2, lambda x: np.isclose(abs(x[0] - 1.5), 1.5))
    fixed = fem.locate_dofs_topological(space, 2, ends)

    gradient, flux = derivatives(space, order)
    gauge = cotree.Gauge(cotree.Complex(gradient, flux), prescribed=fixed)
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
