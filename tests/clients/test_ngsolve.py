"""NGSolve's matrices, untouched, against its solution with a small mass term."""

from collections import Counter

import ngsolve as ng
import pytest
from gauged import solve_gauged
from netgen import occ
from ngsolve.meshes import MakeStructured3DMesh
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


@pytest.mark.parametrize("order", [0, 1, 2])
@pytest.mark.parametrize("prism", [False, True])
def test_hexahedra_and_prisms(order, prism):
    def bent(x, y, z):
        return x + 0.1 * y * z, y, z + 0.1 * x * y

    mesh = MakeStructured3DMesh(hexes=not prism, prism=prism, nx=3, ny=2, nz=2, mapping=bent)
    magnet = Magnet(ng.HCurl(mesh, order=order, dirichlet="back|front"))
    gauge = cotree.Gauge(cotree.Complex(*derivatives(magnet.edges)), prescribed=magnet.fixed)
    assert len(gauge.extra_edges) == 1
    load = ng.LinearForm(ng.CF((ng.y, 2, ng.x)) * ng.curl(magnet.edges.TestFunction()) * ng.dx).Assemble().vec
    magnet.load.data = load
    assert magnet.error_in_b(solve_gauged(gauge, to_scipy(magnet.stiffness), load.FV().NumPy())) < 1e-8


@pytest.mark.parametrize("shape", ["tetrahedra", "hexahedra", "prisms", "triangles"])
def test_its_mesh_files_keep_their_regions(mesh, shape, tmp_path):
    if shape == "triangles":
        face = occ.Rectangle(2, 1).Face() - occ.Circle((1, 0.5), 0.2).Face()
        face.edges.Min(occ.X).name = "left"
        mesh = ng.Mesh(occ.OCCGeometry(face, dim=2).GenerateMesh(maxh=0.3))
    elif shape != "tetrahedra":
        mesh = MakeStructured3DMesh(hexes=shape == "hexahedra", prism=shape == "prisms", nx=3, periodic_x=True)
    mesh.ngmesh.Save(str(tmp_path / "mesh.vol"))
    ours = cotree.Mesh.read(tmp_path / "mesh.vol")
    assert (ours.n_edges, len(cotree.Cuts(ours))) == (mesh.nedge, {"tetrahedra": 2, "triangles": 1}.get(shape, 0))
    for dimension, kind in ((mesh.dim, ng.VOL), (mesh.dim - 1, ng.BND)):
        for name, count in Counter(own.mat for own in mesh.Elements(kind)).items():
            assert (
                sum(len(own.elements) for own in ours.groups if (own[0], own[2] or "default") == (dimension, name))
                == count
            )
    if shape in ("hexahedra", "prisms"):
        assert len(cotree.Cuts(ours, periodic=ours.periodic)) == 1
    ours.check()
