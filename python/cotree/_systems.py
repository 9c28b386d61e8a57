"""A whole system, as the calls that fix or shrink one take it."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ._arrays import Array, numbers, twin
from ._in_place import own_arrays
from ._library import choice
from ._matrices import MatrixLike, as_sparse, entries, storage_of


def layout_of(parts: str | None) -> int:
    return 0 if parts is None else choice("STORAGE", parts, "interleaved blocked")


def _copy(K: MatrixLike, first: int, dtype: Any) -> sparse.csr_array:
    """With a place for every diagonal entry, which SciPy drops where it is zero."""
    matrix = as_sparse(K, "K")
    entries(matrix, "K")
    if matrix.shape[0] == 0 or matrix.diagonal(first).all():
        return sparse.csr_array(matrix, dtype=dtype, copy=True)
    given, diagonal = matrix.tocoo(), np.arange(min(matrix.shape[0], matrix.shape[1] - first), dtype=np.int32)
    places = np.r_[given.row, diagonal], np.r_[given.col, first + diagonal]
    return sparse.csr_array((np.r_[given.data, np.zeros(len(diagonal))], places), matrix.shape, dtype=dtype)


class System:
    """The matrix, the load and the wall's values, in one type. The first two are copies, unless `in_place`.

    `unknowns` has the number of rows, the first of them among the columns, and the number of columns.
    """

    def __init__(
        self,
        unknowns: tuple[int, int, int],
        given: tuple[MatrixLike, ArrayLike, ArrayLike | None],
        storage: str,
        parts: str | None,
        in_place: bool = False,
    ) -> None:
        K, load, wall_values = given
        self.storage = storage_of(storage) + layout_of(parts)
        size, first, n_columns = (count * (1 if parts is None else 2) for count in unknowns)
        K = K if in_place else as_sparse(K, "K")
        dtype = complex if any(part is not None and np.iscomplexobj(part) for part in (K, load, wall_values)) else float
        self.matrix = K if in_place else _copy(K, first, dtype)
        self.arrays = own_arrays(self.matrix, (size, n_columns), ("csr",))
        self.values = None if wall_values is None else numbers(wall_values, (size,), "wall_values", dtype)
        self.load: Array = numbers(load, (size,), "load", dtype)
        if not in_place:
            self.load = self.load.copy()
        elif self.load is not load or not self.load.flags.writeable or self.matrix.dtype != dtype:
            raise TypeError(f"in place, K and load must be writable, contiguous and both of {np.dtype(dtype)}")

    def call_for(self, name: str) -> str:
        return twin(twin(name, self.load), self.arrays[0])
