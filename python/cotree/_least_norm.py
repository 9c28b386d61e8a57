"""Fields of least weighted norm, and the weights of that norm."""

from __future__ import annotations

import hashlib

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ._arrays import Array, block, block_like, n_columns, numbers, twin
from ._calls import Handle, call
from ._matrices import MatrixLike, as_sparse, entries, new_matrix
from .complexes import Complex


class Mass:
    """The library's copy of the latest weights. A gauge keeps its set-up for as long as it is given that one."""

    def __init__(self, complex: Complex, unknowns: tuple[int, int, int]) -> None:
        self._complex, self._unknowns = complex, unknowns
        self._latest: tuple[bytes, Handle] | None = None

    def of(self, weights: MatrixLike) -> Handle:
        n, first, n_columns = self._unknowns
        is_matrix = sparse.issparse(weights) or hasattr(weights, "getValuesCSR") or np.ndim(weights) > 1
        if not is_matrix:
            whole = np.ones(n) if weights is None else numbers(weights, (n,), "weights")
            weights = sparse.csr_array((self._share(whole), first + np.arange(n), np.arange(n + 1)), (n, n_columns))
        matrix = as_sparse(weights, "weights")
        if tuple(matrix.shape) != (n, n_columns):
            raise ValueError(f"weights must have shape ({n},) or {(n, n_columns)}, not {matrix.shape}")
        form, *arrays = entries(matrix, "weights")
        digest = hashlib.sha1(form.encode(), usedforsecurity=False)
        for array in arrays:
            digest.update(array.data)
        latest = self._latest
        if latest is None or latest[0] != digest.digest():
            latest = self._latest = digest.digest(), new_matrix(matrix, "weights")
        return latest[1]

    def _share(self, whole: Array) -> Array:
        """Of weights that every copy of an edge has whole."""
        if self._complex._is_by_rows or not self._complex._handle.ranks:
            return whole
        if len(whole) != self._complex.n_edges:
            raise ValueError("a coupled system on a distributed mesh needs this rank's share of a mass matrix")
        return whole * (np.bincount(self._complex.owned(1), minlength=len(whole)) > 0)


def on_edges(complex: Complex, weights: MatrixLike) -> Handle:
    """A mass matrix, or a weight for each edge."""
    return Mass(complex, (complex.n_edges, *complex._rows(complex.n_edges))).of(weights)


def least_norm(gauge: Handle, n_nodes: int, fields: Array, mass: Handle, divergence: ArrayLike | None = None) -> Array:
    """`fields` is a result of `block`."""
    n, wanted = len(fields), None
    if divergence is not None:
        wanted = block(divergence, n_nodes, "divergence")
        if wanted.shape[1:] != fields.shape[1:]:
            raise ValueError(f"divergence must have shape {(n_nodes, *fields.shape[1:])}, not {wanted.shape}")
        dtype = np.result_type(fields, wanted)
        fields, wanted = fields.astype(dtype, copy=False), wanted.astype(dtype, copy=False)
    least = block_like(fields, n)
    arrays = fields, n, wanted, n_nodes, least, n
    call(twin("gauge_to_least_norm", fields), gauge, mass, n_columns(fields), *arrays)
    return least
