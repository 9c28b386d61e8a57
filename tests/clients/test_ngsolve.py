"""NGSolve's matrices, untouched, against its solution with a small mass term."""

from ctypes import c_int64

import ngsolve as ng
import pytest
from cotree_calls import Cotree
from ngsolve_gauge import Magnet, derivatives, make_mesh, to_scipy


@pytest.fixture(scope="module")
def mesh():
    return make_mesh(1)


@pytest.mark.parametrize("order", [0, 2, 3])
@pytest.mark.parametrize("nograds", [False, True])
def test_its_own_derivatives(mesh, order, nograds):
    magnet = Magnet(ng.HCurl(mesh, order=order, nograds=nograds, dirichlet="ends"))
    with Cotree() as cotree:
        gauge = cotree.gauge(cotree.complex(*derivatives(magnet.edges)), magnet.fixed)
        assert cotree.n_extra(gauge) == 3
        assert magnet.error_in_b(cotree.solve(gauge, to_scipy(magnet.stiffness), magnet.load.FV().NumPy())) < 1e-8


@pytest.mark.parametrize("order", [2, 3])
def test_higher_functions_beside_the_edges(mesh, order):
    magnet = Magnet(ng.HCurl(mesh, order=order, nograds=True, dirichlet="ends"))
    with Cotree() as cotree:
        options = cotree.make("options", "options_new")
        cotree.call("options_set_system", options, c_int64(magnet.edges.ndof), None, cotree.list(magnet.fixed))
        gauge = cotree.make("gauge", "gauge_new", cotree.complex(*derivatives(ng.HCurl(mesh, order=0))), options)
        assert magnet.error_in_b(cotree.solve(gauge, to_scipy(magnet.stiffness), magnet.load.FV().NumPy())) < 1e-8


def test_halves_in_the_divergence_are_a_scale(mesh):
    faces, cells = ng.HDiv(mesh, order=0), ng.L2(mesh, order=0)
    divergence = ng.BilinearForm(ng.div(faces.TrialFunction()) * cells.TestFunction() * ng.dx).Assemble().mat
    with Cotree() as cotree:
        solid = cotree.complex(*derivatives(ng.HCurl(mesh, order=0)), to_scipy(divergence))
        boundary = cotree.make("region", "region_boundary", cotree.region(solid, 3, range(mesh.ne)))
        faces = cotree.make("list", "region_entities", boundary, 2)
        assert cotree.figure("list_length", faces) == sum(len(face.elements) == 1 for face in mesh.faces)
