"""Variant A over the arrays of a SciPy matrix."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ._arrays import Array, twin
from ._calls import Handle, call
from ._matrices import entries, storage_of


def own_arrays(K: Any, shape: tuple[int, int], formats: tuple[str, ...]) -> tuple[Array, Array, Array]:
    if not sparse.issparse(K) or K.format not in formats:
        raise TypeError(f"K must be a SciPy matrix in the format {' or '.join(formats)}")
    if K.shape != shape:
        raise ValueError(f"K must have the shape {shape}, not {K.shape}")
    _, first, second, data = entries(K, "K")
    if not (np.may_share_memory(data, K.data) or len(data) == 0) or not all(
        a.flags.writeable for a in (first, second, data)
    ):
        raise TypeError("K must have writable, contiguous arrays, of float64 or complex128 values")
    return first, second, data


def reduce(gauge: Handle, shape: tuple[int, int], n_columns: int | None, K: Any, storage: str) -> Any:
    first, second, data = own_arrays(K, shape, ("csr", "coo"))
    # SciPy lets matrices share their pattern, and nothing tells whether another has this one.
    first, second, data = arrays = first.copy(), second.copy(), data
    n_rows, n_kept = np.zeros((2, 1), np.int64)
    if K.format == "coo":
        call(
            twin(twin("gauge_reduce_coo", data), first), gauge, storage_of(storage), len(data), *arrays, n_rows, n_kept
        )
        row, col, values = (array[: n_kept[0]] for array in arrays)
        reduced = sparse.coo_array((values, (row, col)), (n_rows[0], n_rows[0]))
        K.data, K.row, K.col = data[:0].copy(), first[:0].copy(), second[:0].copy()
        return reduced
    call(twin(twin("gauge_reduce_csr", data), first), gauge, storage_of(storage), *arrays, n_rows)
    # The constructor would copy arrays that are much shorter than their memory.
    reduced, length = sparse.csr_array((n_rows[0], n_columns or n_rows[0]), dtype=data.dtype), first[n_rows[0]]
    reduced.indptr, reduced.indices, reduced.data = first[: n_rows[0] + 1], second[:length], data[:length]
    K.indptr, K.indices, K.data = np.zeros(shape[0] + 1, first.dtype), second[:0].copy(), data[:0].copy()
    return reduced


def fix(gauge: Handle, shape: tuple[int, int], K: Any, storage: str) -> None:
    first, _, data = arrays = own_arrays(K, shape, ("csr",))
    call(twin(twin("gauge_fix_csr", data), first), gauge, storage_of(storage), *arrays)
