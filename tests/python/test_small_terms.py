"""A mass term under the tolerance is refused by every call that takes a matrix, and noise of its size passes."""

import numpy as np
import pytest
from core_grids import tetrahedra
from scipy import sparse

import cotree


@pytest.fixture(scope="module", params=["even", "shaken"])
def problem(request):
    points, cells = tetrahedra((5, 4, 4))
    mesh = cotree.Complex.from_elements(4, cells)
    shake = np.random.default_rng(0).uniform(-0.2, 0.2, points.shape)
    mesh.coordinates = (points + shake * (request.param == "shaken")) * [0.7, 0.3, 1.1]
    geometry = cotree.Geometry(mesh)
    K, M = geometry.matrix("curl"), geometry.matrix("edge")
    return mesh, K, M * (K.trace() / M.trace())


CALLS = {
    "reduce": lambda mesh, K, **options: cotree.Gauge(mesh, **options).reduce(K),
    "reduce_in_place": lambda mesh, K, **options: cotree.Gauge(mesh, **options).reduce_in_place(K.copy(), "lower"),
    "fix_in_place": lambda mesh, K, **options: cotree.Gauge(mesh, **options).fix_in_place(K.copy()),
    "fix_system": lambda mesh, K, **options: cotree.Gauge(mesh, **options).fix_system(
        sparse.triu(K, format="csr"), np.zeros(mesh.n_edges), storage="upper"
    ),
}


def with_values(K, values):
    upper = sparse.triu(sparse.csr_array((values, K.indices, K.indptr), K.shape))
    return sparse.csr_array(upper + sparse.triu(upper, 1).T)


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize("mass", [-1e-11, 1e-13, 1e-13j])
def test_a_mass_is_refused(problem, call, mass):
    mesh, K, M = problem
    with pytest.raises(cotree.Error, match="mass term.*permittivity"):
        CALLS[call](mesh, K + mass * M)


@pytest.mark.parametrize("call", CALLS)
def test_noise_passes(problem, call):
    mesh, K, _ = problem
    noise = np.random.default_rng(1).normal(size=K.nnz)
    for values in (K.data * (1 + 1e-12 * noise), K.data + 1e-12j * noise, [float(f"{x:.12g}") for x in K.data]):
        CALLS[call](mesh, with_values(K, values))
    CALLS[call](mesh, with_values(K, K.data.astype(np.float32) * np.float64(np.pi)), tolerance=1e-5)


def test_a_raised_tolerance_lets_a_regularisation_pass_but_no_conductor(problem):
    mesh, K, M = problem
    gauge = cotree.Gauge(mesh, tolerance=1e-6)
    assert gauge.reduce(K + 1e-9 * M).size == len(gauge.cotree)
    with pytest.raises(cotree.Error, match="conductivity"):
        gauge.reduce(K + 1e-9j * M)


def test_rounded_matrices_say_so_and_keep_a_stated_tolerance(box):
    edges = np.random.default_rng(2).uniform(1, 2, box.G.shape[0])
    G, C = (sparse.diags_array(edges) @ box.G).astype(np.float32), (box.C / edges).astype(np.float32).tocsr()
    C.data *= 1 + np.float32(1e-7) * np.random.default_rng(3).integers(-1, 2, C.nnz).astype(np.float32)
    mesh, current = cotree.Complex(G, C), box.C @ edges
    assert (box.complex.digits, mesh.digits) == (10, 3)
    assert 1e-10 < abs(C @ cotree.Source(mesh).solve(current) - current).max() < 1e-3
    with pytest.raises(cotree.Error, match="rounded"):
        cotree.Source(mesh, tolerance=1e-10).solve(current)
