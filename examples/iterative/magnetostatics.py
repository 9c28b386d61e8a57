"""Conjugate gradients with AMS on an ungauged system: a slab with a hole, and a current from a formula."""

import numpy as np
import ufl
from petsc4py import PETSc
from support import Edges, box, error, facets_where, iterative, regularised, report, solved

import cotree
from cotree.dolfinx import complex_of, set_ams, unknowns_on

for order, n in ((1, 4), (1, 8), (2, 2), (2, 4)):
    mesh = box((3, 3, 1), (3 * n, 3 * n, n), lambda x: (abs(x[:2] - 1.5) < 0.5).all(axis=0))
    ends, x = facets_where(mesh, lambda x: np.isclose(abs(x[0] - 1.5), 1.5)), ufl.SpatialCoordinate(mesh)
    edges = Edges(mesh, order, ends)
    K, M, load = edges.matrix(curl=1), edges.matrix(mass=1), edges.load(ufl.as_vector([x[2], -x[1], 1 - x[0]]))
    solver = iterative(K)

    gauge = cotree.Gauge(complex_of(edges.space), prescribed=unknowns_on(edges.space, 2, ends))
    repair = gauge.repair_rhs(load.array, weights=M, report=True)
    load.array[:] = repair.load
    set_ams(solver.getPC(), edges.space, gauge)
    solver.setNormType(PETSc.KSP.NormType.UNPRECONDITIONED)

    wrong, steps = error(K, solved(solver, load), regularised(K, M, load)), solver.getIterationNumber()
    changes = f"the load changed by {repair.along_gradients:.0%} and, along cuts, {repair.along_cuts:.0%}"
    report(
        f"order {order}, {load.size} unknowns: {steps} steps, error {wrong:.0e}; {changes}",
        wrong < 1e-6 and steps <= 20,
    )
