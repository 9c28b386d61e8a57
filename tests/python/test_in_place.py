"""Variant A in the caller's memory, against SciPy's indexing."""

import numpy as np
import pytest
from scipy import sparse

import cotree

RING = [[0, 3, 4], [0, 4, 1], [1, 4, 5], [1, 5, 2], [2, 5, 3], [2, 3, 0]]


@pytest.fixture
def gauge():
    return cotree.Gauge(cotree.Complex.from_elements(2, RING))


def curl_curl(gauge, form="csr", factor=1.0, index=np.int32):
    K = sparse.csr_array(gauge.complex.C.T @ gauge.complex.C * factor)
    K.indptr, K.indices = K.indptr.astype(index), K.indices.astype(index)
    return K.asformat(form)


@pytest.mark.parametrize("form", ["csr", "coo"])
@pytest.mark.parametrize("factor", [2.0, 1 + 2j])
@pytest.mark.parametrize("index", [np.int32, np.int64])
@pytest.mark.parametrize("storage, part", [("full", np.asarray), ("lower", np.tril), ("upper", np.triu)])
def test_reduce(gauge, form, factor, index, storage, part):
    K = curl_curl(gauge, form, factor, index)
    wanted, memory = part(K.toarray()[np.ix_(gauge.cotree, gauge.cotree)]), K.data
    reduced = gauge.reduce_in_place(K, storage)
    assert (reduced.toarray() == wanted).all() and np.shares_memory(reduced.data, memory) and not K.toarray().any()


def test_fix(gauge):
    K = curl_curl(gauge)
    wanted = K.toarray()
    wanted[gauge.tree], wanted[:, gauge.tree] = 0, 0
    wanted[gauge.tree, gauge.tree] = 1
    gauge.fix_in_place(K)
    assert (K.toarray() == wanted).all()


def test_refusals_leave_the_matrix(gauge):
    K = sparse.csr_array(curl_curl(gauge) + sparse.identity(12))
    before = K.toarray()
    with pytest.raises(cotree.Error, match="does not vanish"):
        gauge.reduce_in_place(K)
    assert (K.toarray() == before).all()
    for wrong in (K.tocsc(), K.astype(np.float32), before):
        with pytest.raises(TypeError):
            gauge.fix_in_place(wrong)


@pytest.mark.parametrize("form", ["csr", "coo"])
def test_a_matrix_with_the_same_pattern_is_left_alone(gauge, form):
    K = curl_curl(gauge, form)
    other = K._with_data(np.arange(K.nnz) + 1.0, copy=False)
    before = other.toarray()
    gauge.reduce_in_place(K)
    assert (other.toarray() == before).all()


def test_a_refresh_refuses_what_scipy_has_sorted(gauge):
    K = curl_curl(gauge)
    order = np.lexsort((-K.indices, np.repeat(np.arange(12), np.diff(K.indptr))))
    K = sparse.csr_array((K.data[order], K.indices[order], K.indptr))
    reduction = gauge.reduce(K)
    out = reduction.matrix(format="coo")
    wanted = 2 * out.toarray()
    reduction.refresh(2 * K.data, out=out)
    assert (out.toarray() == wanted).all()
    with pytest.raises(ValueError, match="order that they had"):
        reduction.refresh(K, out=sparse.coo_array((out.data[::-1].copy(), (out.row[::-1], out.col[::-1]))))
    K.sort_indices()
    for given in (K, K.data):
        with pytest.raises(ValueError, match="sum_duplicates"):
            reduction.refresh(given, out=out)
    assert (out.toarray() == wanted).all()


def test_a_refresh_notices_two_swapped_entries_of_a_large_pattern():
    strip = np.arange(300)[:, None] + [0, 1, 2]
    gauge = cotree.Gauge(cotree.Complex.from_elements(2, strip))
    K = curl_curl(gauge)
    reduction = gauge.reduce(K)
    assert K.nnz > 2048
    for first in K.indptr[:-1]:
        swapped = K.copy()
        for array in (swapped.indices, swapped.data):
            array[[first, first + 1]] = array[[first + 1, first]]
        with pytest.raises(ValueError, match="sum_duplicates"):
            reduction.refresh(swapped)
