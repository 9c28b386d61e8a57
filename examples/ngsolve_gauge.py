"""Gauges NGSolve's curl-curl matrix at order 2, and compares B with NGSolve's own solution.

The domain is a bar with two holes through it and a magnet in it. n x A = 0 on its two ends, and n x H = 0 elsewhere.
A spanning tree then leaves three curl-free fields: one round each hole, and one from end to end.

    python examples/ngsolve_gauge.py
"""

import sys
from typing import Any

import ngsolve as ng
import numpy as np
from netgen import occ
from ngsolve_matrices import derivatives, to_scipy
from regular_solve import solve_regular

import cotree


def make_mesh(size: float) -> ng.Mesh:
    bar = occ.Box((0, 0, 0), (4, 2, 1))
    bar.faces.Min(occ.X).name = bar.faces.Max(occ.X).name = "ends"
    for x in (1, 3):
        bar -= occ.Cylinder((x, 1, -1), occ.Z, r=0.4, h=3)
    magnet = occ.Box((1.7, 0.6, 0.3), (2.3, 1.4, 0.7)).mat("magnet")
    return ng.Mesh(occ.OCCGeometry(occ.Glue([bar - magnet, magnet])).GenerateMesh(maxh=size, curvaturesafety=1))


class Magnet:
    def __init__(self, edges: ng.HCurl) -> None:
        u, v = edges.TnT()
        curl_curl = edges.mesh.MaterialCF({"magnet": 1}, default=0.01) * ng.curl(u) * ng.curl(v) * ng.dx
        self.edges = edges
        self.stiffness = ng.BilinearForm(curl_curl).Assemble().mat
        self.regularised = ng.BilinearForm(curl_curl + 1e-6 * u * v * ng.dx).Assemble().mat
        self.load = ng.LinearForm(ng.CF((1, 2, 3)) * ng.curl(v) * ng.dx("magnet")).Assemble().vec
        self.fixed = np.flatnonzero(~np.array(edges.FreeDofs(), bool))

    def error_in_b(self, potential: Any) -> float:
        """NGSolve's way is a small mass term in place of a gauge. Iterating on the residual removes its effect."""
        inverse = self.regularised.Inverse(self.edges.FreeDofs(), inverse="sparsecholesky")
        own, gauged = ng.GridFunction(self.edges), ng.GridFunction(self.edges)
        for _ in range(4):
            own.vec.data += inverse * (self.load - self.stiffness * own.vec)
        gauged.vec.FV().NumPy()[:] = potential
        error, whole = (ng.Integrate(b * b, self.edges.mesh) for b in (ng.curl(gauged) - ng.curl(own), ng.curl(own)))
        return float(np.sqrt(error / whole))


def main() -> None:
    magnet = Magnet(ng.HCurl(make_mesh(0.6), order=2, dirichlet="ends"))

    gauge = cotree.Gauge(cotree.Complex(*derivatives(magnet.edges)), prescribed=magnet.fixed)
    reduction = gauge.reduce(to_scipy(magnet.stiffness))
    potential = reduction.expand(solve_regular(reduction.matrix(), reduction.restrict(magnet.load.FV().NumPy())))
    print(f"{magnet.edges.ndof} unknowns, {len(gauge.extra_edges)} removed beyond the tree")

    error = magnet.error_in_b(potential)
    print(f"B differs from NGSolve's own by {error:.1e}, in the L2 norm")
    sys.exit(0 if error < 1e-8 else 1)


if __name__ == "__main__":
    main()
