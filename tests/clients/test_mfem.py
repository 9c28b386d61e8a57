"""MFEM's matrices, untouched, against its solution with a small mass term."""

import mfem.ser as mfem
import numpy as np
import pytest
from gauged import solve_gauged
from mfem_spaces import Spaces, refine_locally, slab_with_a_hole, to_scipy

import cotree

SHAPES = ["TETRAHEDRON", "HEXAHEDRON", "WEDGE"]
ENDS = [3, 5]


def whole_complex(spaces):
    return cotree.Complex(*map(spaces.derivative, range(3)))


def magnet_load(spaces):
    curl = spaces.derivative(1)
    return curl.T @ np.random.default_rng(1).normal(size=curl.shape[0])


def check_gauge(spaces, walls, n_extra):
    fixed, stiffness, load = spaces.on_boundary(walls), spaces.form(mfem.CurlCurlIntegrator()), magnet_load(spaces)
    gauge = cotree.Gauge(whole_complex(spaces), prescribed=fixed)
    assert len(gauge.extra_edges) == n_extra
    reference = spaces.solve_regularised(stiffness, load, fixed)
    assert spaces.error_in_b(solve_gauged(gauge, stiffness, load), reference) < 1e-8


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("order", [1, 2, 3])
@pytest.mark.parametrize("walls, n_extra", [([], 1), (ENDS, 2)])
def test_a_hole_and_two_walls(shape, order, walls, n_extra):
    check_gauge(Spaces(slab_with_a_hole(shape), order), walls, n_extra)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("order", [2, 3])
def test_a_cut_is_as_small_as_the_lowest_order_one(shape, order):
    mesh = slab_with_a_hole(shape, (7, 5, 3))
    lowest, spaces = Spaces(mesh, 1), Spaces(mesh, order)
    interpolation = mfem.DiscreteLinearOperator(lowest.edges, spaces.edges)
    interpolation.AddDomainInterpolator(mfem.IdentityInterpolator())
    interpolation.Assemble()
    interpolation.Finalize()
    plain, own = (cotree.find_cuts(whole_complex(given)).toarray()[0] for given in (lowest, spaces))
    assert np.count_nonzero(own) <= 2 * np.count_nonzero(abs(to_scipy(interpolation.SpMat()) @ plain) > 1e-12)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("order", [1, 2])
def test_hanging_nodes(shape, order):
    spaces = Spaces(refine_locally(slab_with_a_hole(shape), 2), order)
    assert spaces.edges.GetTrueVSize() < spaces.edges.GetVSize()
    check_gauge(spaces, ENDS, 2)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("order", [1, 2])
def test_a_periodic_direction(shape, order):
    box = mfem.Mesh.MakeCartesian3D(2, 2, 3, getattr(mfem.Element, shape), 2.0, 2.0, 3.0)
    mesh = mfem.Mesh.MakePeriodic(box, box.CreatePeriodicVertexMapping([mfem.Vector([0.0, 0.0, 3.0])]))
    check_gauge(Spaces(mesh, order), [], 1)


@pytest.mark.parametrize("order", [1, 2])
def test_single_precision(order):
    spaces = Spaces(refine_locally(slab_with_a_hole("HEXAHEDRON"), 1), order)
    rounded = (spaces.derivative(lower).astype(np.float32).astype(float) for lower in (0, 1))
    fixed, stiffness, load = spaces.on_boundary(ENDS), spaces.form(mfem.CurlCurlIntegrator()), magnet_load(spaces)
    potential = solve_gauged(cotree.Gauge(cotree.Complex(*rounded), prescribed=fixed), stiffness, load)
    assert spaces.error_in_b(potential, spaces.solve_regularised(stiffness, load, fixed)) < 1e-8


@pytest.mark.parametrize("order", [1, 2])
def test_eddy_currents_in_a_block(order):
    mesh = slab_with_a_hole("TETRAHEDRON", (4, 3, 2))
    for cell in range(mesh.GetNE()):
        mesh.SetAttribute(cell, 1 + int((mesh.GetElementCenterArray(cell) > (2, 2, 1)).all()))
    mesh.SetAttributes()
    spaces, sigma = Spaces(mesh, order), mfem.PWConstCoefficient(mfem.Vector([0.0, 3.0]))
    losses = spaces.form(mfem.VectorFEMassIntegrator(sigma))
    system, load = spaces.form(mfem.CurlCurlIntegrator()) + 1j * losses, magnet_load(spaces) * (1 + 2j)
    fixed = spaces.on_boundary([5])
    gauge = cotree.Gauge(whole_complex(spaces), prescribed=fixed, conducting=np.flatnonzero(losses.diagonal()))
    potential, reference = solve_gauged(gauge, system, load), spaces.solve_regularised(system, load, fixed)
    assert spaces.error_in_b(potential, reference) < 1e-8
    assert abs(losses @ (potential - reference)).max() < 1e-8 * abs(losses @ reference).max()


def test_a_source_field_and_a_cut_give_the_field_of_a_current():
    spaces = Spaces(refine_locally(slab_with_a_hole("TETRAHEDRON"), 1), 2)
    gradient, curl, mass = spaces.derivative(0), spaces.derivative(1), spaces.form(mfem.VectorFEMassIntegrator())
    current = curl @ np.random.default_rng(2).normal(size=curl.shape[1])
    mesh = whole_complex(spaces)
    source = cotree.Source(mesh).solve(current)
    assert abs(curl @ source - current).max() < 1e-10 * abs(current).max()

    cuts = cotree.Cuts(mesh).matrix().toarray().T
    assert cuts.shape[1] == 1
    curl_free = np.hstack([gradient.toarray()[:, 1:], cuts])
    field = source - curl_free @ np.linalg.solve(curl_free.T @ mass @ curl_free, curl_free.T @ mass @ source)
    load = curl.T @ spaces.form(mfem.VectorFEMassIntegrator(), 2) @ current
    reference = spaces.solve_regularised(spaces.form(mfem.CurlCurlIntegrator()), load, [])
    assert abs(field - reference).max() < 1e-8 * abs(reference).max()


@pytest.mark.parametrize("order", [1, 2])
def test_a_current_from_a_formula_is_refused_and_repaired(order):
    class Swirl(mfem.VectorPyCoefficient):
        def EvalValue(self, x):
            return np.array([np.sin(x[0] + 2 * x[1]) * 2, -np.sin(x[0] + 2 * x[1]), np.sin(x[0] + x[1])])

    spaces, swirl = Spaces(slab_with_a_hole("TETRAHEDRON", (5, 5, 2)), order), Swirl(3)
    form = mfem.LinearForm(spaces.edges)
    form.AddDomainIntegrator(mfem.VectorFEDomainLFIntegrator(swirl))
    form.Assemble()
    load, fixed = form.GetDataArray().copy(), spaces.on_boundary([1, 3, 5])
    gauge, stiffness = cotree.Gauge(whole_complex(spaces), prescribed=fixed), spaces.form(mfem.CurlCurlIntegrator())
    with pytest.raises(cotree.Error, match="repair"):
        solve_gauged(gauge, stiffness, load)
    with pytest.raises(cotree.Error, match="repair"):
        gauge.check_rhs(load)
    repaired = gauge.repair_rhs(load)
    assert 0 < np.linalg.norm(np.delete(repaired - load, fixed)) < 0.05 * np.linalg.norm(load)
    reference = spaces.solve_regularised(stiffness, repaired, fixed)
    assert spaces.error_in_b(solve_gauged(gauge, stiffness, repaired), reference) < 1e-8


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("curvature", [None, (2, False, 3, 0), (3, False, 3, 1)])
def test_its_mesh_files_keep_their_regions(shape, curvature, tmp_path):
    mesh = slab_with_a_hole(shape)
    points = np.array(mesh.GetVertexArray())
    if curvature:
        mesh.SetCurvature(*curvature)
    mesh.Print(str(tmp_path / "slab.mesh"), 16)
    ours = cotree.Mesh.read(tmp_path / "slab.mesh")
    assert np.allclose(ours.coordinates, points) and ours.n_edges == mesh.GetNEdges()
    assert len(cotree.Gauge(ours, prescribed=ours.group(*ENDS, dimension=2)).extra_edges) == 2
    ours.check()


def test_its_nonconforming_files_are_refused(tmp_path):
    refine_locally(slab_with_a_hole("HEXAHEDRON"), 1).Print(str(tmp_path / "slab.mesh"))
    with pytest.raises(ValueError, match="nonconforming.*G.mtx"):
        cotree.Mesh.read(tmp_path / "slab.mesh")
