"""Conjugate gradients with AMS on one time step of eddy currents, with no conductivity at all in the air."""

import ufl
from petsc4py import PETSc
from support import Edges, box, cells_where, error, facets_where, iterative, regularised, report, solved

import cotree
from cotree.dolfinx import complex_of, set_ams, unknowns_on

for order, n in ((1, 10), (1, 20), (2, 5), (2, 10)):
    mesh = box((5, 5, 5), (n, n, n))
    wall, x = facets_where(mesh, lambda x: x[0] >= 0), ufl.SpatialCoordinate(mesh)
    ring, sigma = cells_where(mesh, lambda x: (abs(abs(x[:2] - 2.5).max(axis=0) - 1) < 0.5) & (abs(x[2] - 2.5) < 0.5))
    edges = Edges(mesh, order, wall)
    A, M = edges.matrix(curl=1, mass=100 * sigma), edges.matrix(mass=1)
    load = edges.load(ufl.exp(-4 * (x[2] - 4) ** 2) * ufl.as_vector([2.5 - x[1], x[0] - 2.5, 0]))
    solver = iterative(A, tolerance=1e-7)

    regions = unknowns_on(edges.space, 2, wall), unknowns_on(edges.space, 3, ring)
    gauge = cotree.Gauge(complex_of(edges.space), prescribed=regions[0], conducting=regions[1])
    load.array[:] = gauge.repair_rhs(load.array, weights=M)
    set_ams(solver.getPC(), edges.space, gauge)
    solver.setNormType(PETSc.KSP.NormType.UNPRECONDITIONED)

    wrong, steps = error(A, solved(solver, load), regularised(A, M, load)), solver.getIterationNumber()
    report(f"order {order}, {load.size} unknowns: {steps} steps, error {wrong:.0e}", wrong < 1e-6 and steps <= 20)
