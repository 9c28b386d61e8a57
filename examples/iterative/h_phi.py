"""One time step of H-phi on a plate with many holes. Each port's DC field is the coarse space.

The field is any on the edges inside the plate, plus a gradient, plus the cuts. The preconditioner adds AMS on the
first, multigrid on the second, and an exact solve on the coarse space.
"""

import sys
from functools import partial
from typing import Any

import numpy as np
import ufl
from scipy import sparse
from support import WORLD, Edges, box, cells_where, direct, error, facets_where, iterative, report, solved

import cotree
from cotree.dolfinx import complex_of, matrix, set_ams, unknowns_on


class Subspaces:
    def __init__(self, pieces: list[tuple[Any, Any]]) -> None:
        self.pieces = pieces

    def apply(self, _: Any, residual: Any, correction: Any) -> None:
        correction.zeroEntries()
        for basis, solver in self.pieces:
            correction += basis @ solved(solver, restricted(basis, residual))


def restricted(basis: Any, load: Any) -> Any:
    own = basis.createVecRight()
    basis.multTranspose(load, own)
    return own


def regular(own: Any) -> Any:
    """With 1 on the diagonal of each empty row."""
    is_empty, first = own.getDiagonal().array == 0, own.getOwnershipRange()[0]
    ones = sparse.diags_array(1.0 * is_empty, offsets=first, shape=(len(is_empty), own.size[1]))
    return own + matrix(ones, WORLD, len(is_empty))


def is_plate(x: Any, side: int) -> Any:
    """The same plate with fewer holes has wider bars."""
    is_hole = np.isin(np.floor(x[:2]), 1 + np.arange(1, side + 1) * 22 // (side + 1)).all(axis=0)
    return (abs(x[:2] - 12.5) < 10.5).all(axis=0) & (abs(x[2] - 2.5) < 0.5) & ~is_hole


for n in map(int, sys.argv[1:] or "12"):
    mesh, counts = box((25, 25, 5), (25 * n, 25 * n, 5 * n)), []
    wall, x = facets_where(mesh, lambda x: x[0] >= 0), ufl.SpatialCoordinate(mesh)
    edges = Edges(mesh, 1, wall)
    M, load = edges.matrix(mass=1), edges.load(ufl.as_vector([0, ufl.sin(x[0]), 1 + ufl.cos(x[1] / 3)]))
    complex, fixed = complex_of(edges.space), unknowns_on(edges.space, 2, wall)
    for side in (1, 5, 10):
        plate, inside = cells_where(mesh, partial(is_plate, side=side))
        A, cells = edges.matrix(curl=100 * inside, mass=1), np.isin(np.arange(complex.n_cells), plate)

        ports, air = cotree.Ports(complex, [cells], prescribed=fixed), complex.cells(~cells)
        coarse = matrix(ports.dc_fields(M).T, WORLD)
        in_plate = cotree.Gauge(complex, prescribed=air, conducting=complex.whole())
        gradient = cotree.Gauge(complex, prescribed=fixed).gradient()

        inner = sparse.eye_array(len(fixed), load.size, k=A.getOwnershipRange()[0]).multiply(~air.mask(1)[:, None])
        bases = matrix(inner, WORLD), matrix(gradient, WORLD, complex.n_nodes)
        pieces = [(basis, iterative(regular(A.ptap(basis)), "preonly")) for basis in bases]
        set_ams(pieces[0][1].getPC(), edges.space, in_plate)
        pieces[1][1].getPC().setType("hypre")
        solver = iterative(A)
        solver.getPC().setType("python")
        solver.getPC().setPythonContext(Subspaces([*pieces, (coarse, direct(A.ptap(coarse)))]))

        in_air = gradient.multiply(np.concatenate(WORLD.allgather(air.mask(0))))
        basis = matrix(sparse.hstack([inner, in_air, ports.air_cuts.matrix().T]), WORLD)
        reference = basis @ solved(direct(regular(A.ptap(basis))), restricted(basis, load))
        wrong = error(A, solved(solver, load), reference)
        counts.append(solver.getIterationNumber())
        report(f"{load.size} edges, {len(ports)} holes: {counts[-1]} steps, error {wrong:.0e}", wrong < 1e-6)
    report(f"the steps grew by {counts[-1] / counts[0] - 1:.0%}", counts[-1] < 1.2 * counts[0])
