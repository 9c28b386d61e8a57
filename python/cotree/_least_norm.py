"""Fields of least weighted norm, for `Source.solve` and `Gauge.to_coulomb`."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ._arrays import Array, block, block_like, n_columns, numbers, twin
from ._calls import Handle, call
from ._matrices import MatrixLike, as_sparse, new_matrix


def _mass(weights: MatrixLike, n: int) -> Handle:
    if weights is None:
        weights = np.ones(n)
    if not sparse.issparse(weights) and np.ndim(weights) < 2:
        weights = sparse.csr_array((numbers(weights, (n,), "weights"), np.arange(n), np.arange(n + 1)), shape=(n, n))
    matrix = as_sparse(weights, "weights")
    if tuple(matrix.shape) != (n, n):
        raise ValueError(f"weights must have shape ({n},) or {(n, n)}, not {matrix.shape}")
    return new_matrix(matrix, "weights")


def least_norm(
    gauge: Handle, n_nodes: int, fields: Array, weights: MatrixLike, divergence: ArrayLike | None = None
) -> Array:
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
    call(twin("gauge_to_least_norm", fields), gauge, _mass(weights, n), n_columns(fields), *arrays)
    return least
