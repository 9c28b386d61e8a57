"""NGSolve's matrices, untouched, against its solution with a small mass term."""

import ngsolve as ng
import pytest
from gauged import solve_gauged
from ngsolve_gauge import Magnet, make_mesh
from ngsolve_matrices import derivatives, divergence, to_scipy

import cotree


@pytest.fixture(scope="module")
def mesh():
    return make_mesh(1)


@pytest.mark.parametrize("order", [0, 2, 3])
@pytest.mark.parametrize("nograds", [False, True])
def test_its_own_derivatives(mesh, order, nograds):
    magnet = Magnet(ng.HCurl(mesh, order=order, nograds=nograds, dirichlet="ends"))
    gauge = cotree.Gauge(cotree.Complex(*derivatives(magnet.edges)), prescribed=magnet.fixed)
    assert len(gauge.extra_edges) == 3
    assert magnet.error_in_b(solve_gauged(gauge, to_scipy(magnet.stiffness), magnet.load.FV().NumPy())) < 1e-8


@pytest.mark.parametrize("order", [2, 3])
def test_higher_functions_beside_the_edges(mesh, order):
    magnet = Magnet(ng.HCurl(mesh, order=order, nograds=True, dirichlet="ends"))
    lowest = cotree.Complex(*derivatives(ng.HCurl(mesh, order=0)))
    gauge = cotree.Gauge(lowest, n_unknowns=magnet.edges.ndof, fixed=magnet.fixed)
    assert magnet.error_in_b(solve_gauged(gauge, to_scipy(magnet.stiffness), magnet.load.FV().NumPy())) < 1e-8


def test_halves_in_the_divergence_are_a_scale(mesh):
    solid = cotree.Complex(*derivatives(ng.HCurl(mesh, order=0)), divergence(mesh))
    faces = solid.cells(range(mesh.ne)).boundary().entities(2)
    assert len(faces) == sum(len(face.elements) == 1 for face in mesh.faces)
