"""Gauges scikit-fem's curl-curl matrix, and compares B with the solution that a small mass term gives.

The domain is a slab with a hole through it and a magnet in it. n x A = 0 on its two ends, and n x H = 0 elsewhere.
A spanning tree then leaves two curl-free fields: one round the hole, and one from end to end.

    python examples/skfem_gauge.py
"""

import sys
from typing import Any

import numpy as np
import skfem
from numpy.typing import NDArray
from regular_solve import solve_regular
from scipy.sparse import csr_array
from skfem.helpers import dot

import cotree


def make_mesh() -> Any:
    box = skfem.MeshTet.init_tensor(np.linspace(0, 3, 10), np.linspace(0, 3, 10), np.linspace(0, 1, 4))
    slab = box.remove_elements(box.elements_satisfying(lambda x: (abs(x[:2] - 1.5) < 0.5).all(axis=0)))
    return slab.with_boundaries({"ends": lambda x: np.isclose(abs(x[0] - 1.5), 1.5)})


def complex_of(mesh: Any) -> cotree.Complex:
    """scikit-fem has no G or C, so they come from its elements, with the edges in its order and direction."""
    solid = cotree.Complex.from_elements(4, mesh.t.T)  # Gmsh's number for a tetrahedron
    numbers, signs = solid.find(1, mesh.edges.T)
    renumber = csr_array((signs, (np.arange(solid.n_edges), numbers)))
    return cotree.Complex(renumber @ solid.G, solid.C @ renumber.T)


def solve_regularised(stiffness: Any, mass: Any, load: NDArray[Any], fixed: NDArray[Any]) -> NDArray[Any]:
    """Iterating on the residual removes the effect of the mass term on B."""
    potential = np.zeros_like(load)
    for _ in range(4):
        potential += skfem.solve(*skfem.condense(stiffness + 1e-4 * mass, load - stiffness @ potential, D=fixed))
    return potential


def main() -> None:
    mesh = make_mesh()
    edges = skfem.Basis(mesh, skfem.ElementTetN1())
    stiffness = skfem.BilinearForm(lambda u, v, _: dot(u.curl, v.curl)).assemble(edges)
    mass = skfem.BilinearForm(lambda u, v, _: dot(u, v)).assemble(edges)
    load = skfem.LinearForm(lambda v, w: (w.x[1] < 1) * (v.curl[0] + 2 * v.curl[2])).assemble(edges)
    ends = edges.get_dofs("ends").all()

    gauge = cotree.Gauge(complex_of(mesh), prescribed=ends)
    reduction = gauge.reduce(stiffness)
    potential = reduction.expand(solve_regular(reduction.matrix(), reduction.restrict(load)))
    print(f"{len(load)} unknowns, {len(gauge.extra_edges)} removed beyond the tree")

    own = solve_regularised(stiffness, mass, load, ends)
    square = skfem.Functional(lambda w: dot(w.a.curl, w.a.curl))
    error = np.sqrt(square.assemble(edges, a=potential - own) / square.assemble(edges, a=own))
    print(f"B differs from the regularised solution's by {error:.1e}, in the L2 norm")
    sys.exit(0 if error < 1e-8 and len(gauge.extra_edges) == 2 else 1)


if __name__ == "__main__":
    main()
