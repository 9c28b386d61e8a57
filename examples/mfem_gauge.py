"""Gauges MFEM's curl-curl matrix at order 2, on a mesh with a hole and hanging nodes, and compares B with its own.

python examples/mfem_gauge.py
"""

import sys

import mfem.ser as mfem
import numpy as np
from mfem_spaces import Spaces, refine_locally, slab_with_a_hole
from regular_solve import solve_regular

import cotree


def main() -> None:
    spaces = Spaces(refine_locally(slab_with_a_hole("TETRAHEDRON"), 2), order=2)
    gradient, curl, ends = spaces.derivative(0), spaces.derivative(1), spaces.on_boundary([3, 5])
    stiffness = spaces.form(mfem.CurlCurlIntegrator())
    magnetisation = np.random.default_rng(1).normal(size=curl.shape[0])
    load = curl.T @ (spaces.form(mfem.VectorFEMassIntegrator(), 2) @ magnetisation)

    gauge = cotree.Gauge(cotree.Complex(gradient, curl), prescribed=ends)
    reduction = gauge.reduce(stiffness)
    potential = reduction.expand(solve_regular(reduction.matrix(), reduction.restrict(load)))
    print(f"{len(load)} unknowns, {len(gauge.extra_edges)} removed beyond the tree")

    error = spaces.error_in_b(potential, spaces.solve_regularised(stiffness, load, ends))
    print(f"B differs from the regularised solution's by {error:.1e}, in the L2 norm")
    sys.exit(0 if error < 1e-8 else 1)


if __name__ == "__main__":
    main()
