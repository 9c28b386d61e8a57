"""The lowest mode of a coaxial cavity with open ends, by SLEPc and AMS. Its wave number is pi over the length.

The static field between the two conductors is no gradient of the free nodes, and would be a false mode at zero.
"""

from typing import Any

import numpy as np
from petsc4py import PETSc
from slepc4py import SLEPc
from support import WORLD, Edges, box, direct, facets_in_plane, iterative, report, solved

import cotree
from cotree.dolfinx import complex_of, set_ams, unknowns_on

LENGTH = 6


class Inverse:
    """(K + M)^-1 M, and then a projection. Its largest eigenvalue is 1 / (1 + k^2) for the lowest mode."""

    def __init__(self, solver: Any, mass: Any, projector: Any) -> None:
        self.solver, self.mass, self.projector = solver, mass, projector

    def mult(self, _: Any, x: Any, y: Any) -> None:
        y.array[:] = self.projector @ solved(self.solver, self.mass @ x).array


def eigenvalue(*matrices: Any, near: float | None = None) -> float:
    problem = SLEPc.EPS().create(WORLD)
    problem.setOperators(*matrices)
    problem.setTolerances(1e-8)
    if near is not None:
        problem.setTarget(near)
        problem.getST().setType("sinvert")
        problem.getST().setKSP(direct(matrices[0], "lu"))
    problem.solve()
    return float(problem.getEigenvalue(0).real)


for n in (3, 6):
    mesh = box((3, 3, LENGTH), (3 * n, 3 * n, LENGTH * n), lambda x: (abs(x[:2] - 1.5) < 0.5).all(axis=0))
    sides = [facets_in_plane(mesh, axis, level) for axis, level in np.ndindex(2, 4)]
    wall = np.unique(np.concatenate(sides))
    edges = Edges(mesh, 1, wall)
    K, M, shifted = edges.matrix(curl=1), edges.matrix(mass=1, diagonal=0), edges.matrix(curl=1, mass=1)
    solver = iterative(shifted, tolerance=1e-10)

    complex, fixed = complex_of(edges.space), unknowns_on(edges.space, 2, wall)
    projector = cotree.Gauge(complex, prescribed=fixed).projector(M)
    set_ams(solver.getPC(), edges.space, cotree.Gauge(complex, prescribed=fixed, conducting=complex.whole()))

    inverse = PETSc.Mat().createPython(K.sizes, Inverse(solver, M, projector), WORLD)
    square, exact = 1 / eigenvalue(inverse) - 1, (np.pi / LENGTH) ** 2
    wrong, off = abs(square / eigenvalue(K, M, near=exact) - 1), abs(np.sqrt(square / exact) - 1)
    text = (
        f"{K.size[0]} unknowns: the lowest mode is {off:.2%} from its closed form, and {wrong:.0e} from a direct solve"
    )
    report(text, wrong < 1e-6 and off < 0.01)
