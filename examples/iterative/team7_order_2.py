"""TEAM problem 7 at order 2, ungauged, by MINRES with AMS. The coil's current comes from a formula, and is repaired.

team7_order_2.py MESH...    each from tools/meshes/team7.py
"""

import re
import sys
from pathlib import Path
from typing import Any

import numpy as np
import ufl
from dolfinx import fem, geometry
from dolfinx_versions import tetrahedra
from petsc4py import PETSc
from support import WORLD, Edges, cells_where, facets_where, iterative, report, solved

import cotree
from cotree.dolfinx import complex_of, set_ams, unknowns_on

# In millimetres and gauss.
SKIN = 4e-7 * np.pi * 3.526e7 * 2 * np.pi * 50 * 1e-6
CURRENT = 4 * np.pi * 2742 / (25 * 100)
TABLE = (Path(__file__).parents[2] / "fortran_examples/support/team7_measurements.f90").read_text()
MEASURED = np.array(re.findall(r"(-?[\d.]+)_dp", TABLE), float).reshape(4, 17)


class OnBothParts:
    def __init__(self, solver: Any) -> None:
        self.solver, self.part = solver, solver.getOperators()[0].createVecRight()

    def apply(self, _: Any, residual: Any, correction: Any) -> None:
        for given, result in zip(residual.array_r.reshape(2, -1), correction.array.reshape(2, -1), strict=True):
            self.part.array[:] = given
            result[:] = solved(self.solver, self.part).array


def is_plate(x: Any) -> Any:
    return (abs(x.T - [147, 147, 9.5]) < [147, 147, 9.5]).all(axis=1) & (abs(x[:2] - 72) > 54).any(axis=0)


def read(path: str) -> tuple[Any, Any]:
    """The mesh, and whether each of its cells is in the coil."""
    given = cotree.Mesh.read(path)
    count, cells = None if WORLD.rank == 0 else 0, given.entity_nodes(3)[1].reshape(-1, 4)
    mesh = tetrahedra(WORLD, cells[:count].astype(np.int64), np.asarray(given.coordinates)[:count])
    return mesh, given.group("coil").mask(3)[mesh.topology.original_cell_index]


def probed(space: Any, potential: Any) -> Any:
    """Bz on the two lines, as the mean of the cells that hold each point."""
    mesh, field = space.mesh, fem.Function(space)
    field.x.petsc_vec.array[:] = potential
    field.x.scatter_forward()
    flux = fem.Function(fem.functionspace(mesh, ("DG", 1)))
    flux.interpolate(fem.Expression(ufl.curl(field)[2], flux.function_space.element.interpolation_points))
    points = np.array([[x, y, 34] for y in (72, 144) for x in range(0, 289, 18)], float)
    near = geometry.compute_collisions_points(geometry.bb_tree(mesh, 3, padding=1e-6), points)
    cells, sums = geometry.compute_colliding_cells(mesh, near, points), np.zeros((2, len(points)))
    for k, point in enumerate(points):
        for cell in cells.links(k):
            sums[:, k] += flux.eval(point, cell)[0], 1
    return np.divide(*WORLD.allreduce(sums)).reshape(2, 17)


for path in sys.argv[1:]:
    mesh, is_coil = read(path)
    wall, (plate, sigma) = facets_where(mesh, lambda x: x[0] < np.inf), cells_where(mesh, is_plate)
    coil, x = fem.Function(sigma.function_space), ufl.SpatialCoordinate(mesh)
    coil.x.array[coil.function_space.dofmap.list[:, 0]] = is_coil
    out = [x[k] - ufl.max_value(ufl.min_value(x[k], middle + 50), middle - 50) for k, middle in enumerate((194, 100))]
    edges = Edges(mesh, 2, wall)
    load = edges.load(CURRENT * coil * ufl.as_vector([-out[1], out[0], 0]) / ufl.sqrt(out[0] ** 2 + out[1] ** 2 + 1e-9))
    K, S = edges.matrix(curl=1), edges.matrix(0, SKIN * sigma, 0)
    part = iterative(edges.matrix(1, SKIN * sigma), "preonly")

    regions = unknowns_on(edges.space, 2, wall), unknowns_on(edges.space, 3, plate)
    gauge = cotree.Gauge(complex_of(edges.space), prescribed=regions[0], conducting=regions[1])
    repair = gauge.repair_rhs(load.array, weights=edges.matrix(mass=1), limit=0.1, report=True)
    set_ams(part.getPC(), edges.space, gauge)

    system = PETSc.Mat().createNest([[K, -S], [-S, -K]], comm=WORLD)
    solver = iterative(system, "minres", 1e-6)
    solver.getPC().setType("python")
    solver.getPC().setPythonContext(OnBothParts(part))
    solution = solved(solver, PETSc.Vec().createWithArray(np.r_[repair.load, 0 * repair.load], comm=WORLD))
    real, imaginary = (probed(edges.space, own) for own in solution.array.reshape(2, -1))
    errors = np.sqrt(np.mean((np.array([real[0], -imaginary[0], real[1], -imaginary[1]]) - MEASURED) ** 2, axis=1))
    text = f"{mesh.topology.index_map(3).size_global} cells, {load.size} unknowns: {solver.getIterationNumber()} steps"
    report(f"{text}, load changed by {repair.change:.1%}; rms errors {errors.round(2)} G", errors.max() < 3)
