"""Threads change no result on the way from CSR arrays to a gauged system."""

import numpy as np
import pytest
from core_grids import noise
from perforated import Perforated
from scipy import sparse

import cotree


@pytest.fixture(scope="module")
def given():
    own, random = Perforated(10, 10, 1), np.random.default_rng(0)
    edges, faces = random.permutation(own.mesh.n_edges), random.permutation(own.mesh.n_faces)
    G, C, D = own.mesh.G[edges], own.mesh.C[faces][:, edges], own.mesh.D[:, faces]
    return [matrix.astype(np.int32) for matrix in (G, C, D)], own.plate, sparse.csr_array(C.T @ C)


@pytest.mark.parametrize("storage", ["full", "lower"])
def test_results_are_those_of_one_thread(given, monkeypatch, storage):
    matrices, plate, K = given
    results = []
    for threads in "1", "3":
        monkeypatch.setenv("COTREE_THREADS", threads)
        mesh = cotree.Complex(*matrices)
        gauge, wall = cotree.Gauge(mesh), mesh.boundary()
        expected = K[gauge.cotree][:, gauge.cotree]
        reduced = gauge.reduce_in_place(K.copy(), storage)
        assert (reduced != (expected if storage == "full" else sparse.tril(expected))).nnz == 0
        values = mesh.G @ noise(mesh.n_nodes)
        fixed, load = cotree.fix_system(mesh, K, K @ np.cos(np.arange(K.shape[0])), wall=wall, wall_values=values)
        results.append([reduced.data, fixed.data, load, cotree.Gauge(mesh, domain=plate).extra_edges])
    assert len(results[0][3]) == 100 and all(map(np.array_equal, *results))


@pytest.mark.parametrize("share", [0.01, 0.99])
def test_each_thread_finds_the_faults_of_its_part(given, monkeypatch, share):
    monkeypatch.setenv("COTREE_THREADS", "2")
    (G, C, D), _, K = given
    flipped, wrong = C.copy(), K.copy()
    flipped.data[int(share * C.nnz)] *= -1
    with pytest.raises(cotree.Error, match="C G is not zero"):
        cotree.Complex(G, flipped, D)
    wrong.data[int(share * K.nnz)] += 1e-3
    with pytest.raises(cotree.Error, match="does not vanish"):
        cotree.Gauge(cotree.Complex(G, C, D)).reduce_in_place(wrong)
