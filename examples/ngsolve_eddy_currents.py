"""The impedance of a copper bar by the H-phi formulation, where a cut carries the imposed current.

The bar joins two walls of a perfectly conducting box, which returns the current. In the air, H is a gradient plus the
current times the cut. NGSolve's A-formulation, driven by a voltage, gives the impedance to compare with.

    python examples/ngsolve_eddy_currents.py
"""

import sys

import ngsolve as ng
import numpy as np
from netgen import occ
from ngsolve_matrices import derivatives, divergence, to_scipy
from regular_solve import solve_regular
from scipy.sparse import eye_array, hstack

import cotree

MU, SIGMA, OMEGA = 4e-7 * np.pi, 5.8e7, 2 * np.pi * 200  # a skin depth of 4.7 mm
LENGTH, ORDER = 0.01, 2


def make_mesh(size: float) -> ng.Mesh:
    """The bar is off centre, so that the field has no symmetry."""
    box = occ.Box((0, 0, 0), (0.05, 0.04, LENGTH)).mat("air")
    bar = occ.Box((0.012, 0.012, 0), (0.032, 0.024, LENGTH)).mat("bar")
    box.faces.name = bar.faces.Min(occ.Z).name = bar.faces.Max(occ.Z).name = "wall"
    bar.maxh = size
    return ng.Mesh(occ.OCCGeometry(occ.Glue([box - bar, bar])).GenerateMesh(maxh=2 * size))


def impedance_by_h_phi(mesh: ng.Mesh) -> complex:
    solid = cotree.Complex(*derivatives(ng.HCurl(mesh, order=0)), divergence(mesh))
    cuts = cotree.Cuts(solid, domain=[cell.nr for cell in mesh.Elements() if cell.mat == "air"])
    (cut,) = cuts.matrix().toarray()

    edges, air = ng.HCurl(mesh, order=ORDER), mesh.Materials("air")
    u, v = edges.TnT()
    resistance = to_scipy(ng.BilinearForm(ng.curl(u) * ng.curl(v) / SIGMA * ng.dx("bar")).Assemble().mat)
    system = resistance + 1j * OMEGA * to_scipy(ng.BilinearForm(MU * u * v * ng.dx).Assemble().mat)

    # The unknowns are H inside the bar, and phi in the air but for one node.
    gradient, nodes = edges.CreateGradient()
    inside, potentials = np.flatnonzero(~np.array(edges.GetDofs(air))), np.flatnonzero(list(nodes.GetDofs(air)))[1:]
    basis = hstack([eye_array(edges.ndof, format="csr")[:, inside], to_scipy(gradient)[:, potentials]])

    # One ampere. NGSolve numbers the lowest-order functions first, so the cut serves at any order.
    field = np.pad(cut, (0, edges.ndof - len(cut)))
    field = field - basis @ solve_regular(basis.T @ system @ basis, basis.T @ (system @ field))
    return complex(field @ system @ field)


def impedance_by_a(mesh: ng.Mesh) -> complex:
    """One volt along the bar. A small mass term stands in for a gauge in the air."""
    edges = ng.HCurl(mesh, order=ORDER, complex=True, dirichlet="wall", gradientdomains=mesh.Materials("bar"))
    u, v = edges.TnT()
    sigma, applied = mesh.MaterialCF({"bar": SIGMA}, default=1e-8 * SIGMA), ng.CF((0, 0, 1 / LENGTH))
    system = ng.BilinearForm((ng.curl(u) * ng.curl(v) / MU + 1j * OMEGA * sigma * u * v) * ng.dx).Assemble().mat
    load, potential = ng.LinearForm(SIGMA * applied * v * ng.dx("bar")).Assemble().vec, ng.GridFunction(edges)
    potential.vec.data = system.Inverse(edges.FreeDofs(), inverse="sparsecholesky") * load
    return 1 / complex(ng.Integrate(SIGMA * (applied - 1j * OMEGA * potential) * applied * ng.dx("bar"), mesh))


def main() -> None:
    mesh = make_mesh(0.003)
    ours, own = impedance_by_h_phi(mesh), impedance_by_a(mesh)
    errors = abs(ours.real / own.real - 1), abs(ours.imag / own.imag - 1)
    print(f"H-phi with the cut: {1e6 * ours:.5f} microohms; A: {1e6 * own:.5f}")
    print(f"the resistances differ by {errors[0]:.1e}, and the reactances by {errors[1]:.1e}")
    # This mesh gives 9.2e-4 and 3.3e-5, and one of size 0.002 a third of that.
    sys.exit(0 if errors[0] < 1.1e-3 and errors[1] < 4e-5 else 1)


if __name__ == "__main__":
    main()
