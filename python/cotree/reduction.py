"""Systems reduced by a gauge."""

from __future__ import annotations

import ctypes
import weakref
import zlib
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.sparse.linalg import LinearOperator

from ._arrays import (
    Array,
    Indices,
    block,
    get_list,
    map_block,
    numbers,
    sized,
    twin,
)
from ._callbacks import product_callback
from ._calls import Owner, call, make
from ._library import choice
from ._matrices import MatrixLike, as_sparse, entries, get_matrix, linear_operator, new_matrix, storage_of
from ._ranks import collective

_SORTING = "SciPy sorts a matrix in place in many operations, so call K.sum_duplicates() before you reduce it"


def _product_of(operator: LinearOperator, dtype: type) -> object:
    def multiply(n: int, x: int, y: int) -> None:
        if n:
            memory: Any = ctypes.c_char * (n * np.dtype(dtype).itemsize)
            # The operator may keep or change its argument, so it gets a copy of the library's.
            result = operator.matvec(np.frombuffer(memory.from_address(x), dtype).copy())
            np.frombuffer(memory.from_address(y), dtype)[:] = numbers(result, (n,), "the operator's product", dtype)

    return product_callback(multiply)


_WEIGHTS = np.random.default_rng(0).integers(0, 2**32, 1024, np.uint32) | 1


class Reduction(Owner):
    """A system K a = j as the regular one W^T K V y = W^T j, with a = V y. `Gauge.reduce` makes it."""

    @collective
    def __init__(
        self, gauge: Any, K: MatrixLike, variant: str = "A", *, on: str = "edges", storage: str = "full"
    ) -> None:
        if on not in ("edges", "faces"):
            raise ValueError(f"on must be 'edges' or 'faces', not {on!r}")
        #: The `Gauge` that made it.
        self.gauge = gauge
        dimension, n = (1, gauge._size) if on == "edges" else (2, gauge.complex.n_faces)
        leading = gauge._handle, choice("VARIANT", variant, "A B C D E"), dimension
        matrix = K if isinstance(K, LinearOperator) else as_sparse(K, "K")
        shape = n, gauge._unknowns[2] if on == "edges" and not isinstance(K, LinearOperator) else n
        if tuple(matrix.shape) != shape:
            raise ValueError(f"K must have shape {shape}, not {matrix.shape}")
        self._dtype: type = complex if np.dtype(matrix.dtype).kind == "c" else float
        self._basis_dtype = self._dtype if variant == "B" else float
        self._pattern: tuple[str, int] | None = None
        self._assembled: tuple[str, int] | None = None
        self._original = weakref.ref(matrix) if sparse.issparse(matrix) else None
        if isinstance(matrix, LinearOperator):
            self._callback = _product_of(matrix, self._dtype)
            maker = twin("reduction_from_callback", np.empty(0, self._dtype))
            self._handle = make("reduction", maker, *leading, self._callback, None)
        else:
            self._handle = make("reduction", "reduction_new", *leading, new_matrix(matrix, "K", storage))
            self._pattern = _pattern_and_values(matrix)[0]
        self._size = self._statistic("REDUCTION_SIZE")

    @property
    def size(self) -> int:
        """The number of unknowns."""
        return self._size

    @property
    def unknowns(self) -> Indices:
        """What the unknowns stand for, ascending: the cotree edges, or faces for variant C."""
        return get_list("reduction_unknowns", self._handle)

    def fill(self) -> int:
        """Predicts the entries of the reduced matrix, without assembly."""
        return self._statistic("REDUCTION_FILL")

    def matrix(self, storage: str = "full", format: str = "csr") -> sparse.csr_array:
        """Assembles W^T K V: "full", or its "lower" or "upper" triangle, as "csr" or "coo"."""
        if format not in ("csr", "coo"):
            raise ValueError(f"format must be 'csr' or 'coo', not {format!r}")
        matrix = get_matrix("reduction_assemble", self._handle, storage_of(storage), coo=format == "coo")
        self._assembled = _pattern_and_values(matrix)[0]
        return matrix

    def basis(self, which: str = "V") -> sparse.csr_array:
        """Assembles "V" or "W", edges x unknowns."""
        return get_matrix("reduction_basis", self._handle, choice("REDUCTION", which, "V W"))

    @collective
    def restrict(self, rhs: ArrayLike) -> Array:
        """W^T j, for a j that passes `Gauge.check_rhs`. For a residual, use `operator("W").T`."""
        return map_block("reduction_restrict", (self._handle,), block(rhs, self.gauge._size, "rhs"), self._size)

    def expand(self, reduced: ArrayLike) -> Array:
        """The potential V y on all edges."""
        y = block(reduced, self._size, "reduced", complex if self._basis_dtype is complex else None)
        return map_block("reduction_expand", (self._handle,), y, self.gauge._size)

    def operator(self, which: str = "operator") -> LinearOperator:
        """The reduced matrix, or else "V" or "W", as a LinearOperator that assembles nothing.

        On a distributed complex the reduced matrix is the whole one, and all ranks take its products together.
        """
        constant = choice("REDUCTION", which, "operator V W")
        shape = self._size if which == "operator" else self.gauge._size, self._size
        dtype = {"operator": self._dtype, "V": self._basis_dtype, "W": float}[which]

        def product(x: Array, transposed: int) -> Array:
            columns = block(x, shape[1 - transposed], "x", complex if dtype is complex else None)
            return map_block("reduction_apply", (self._handle, constant, transposed), columns, shape[transposed])

        ranks = self._handle.ranks if which == "operator" else None
        return linear_operator(
            shape, dtype, lambda *given: ranks.run(lambda: product(*given)) if ranks else product(*given)
        )

    def refresh(self, K: MatrixLike, out: MatrixLike | None = None) -> None:
        """Takes new values: a matrix with the first one's format and pattern, or just its `data`.

        `out`, the latest result of `matrix`, gets the reduced values in place. Variant A then keeps no copy of them,
        and needs a refresh without `out` before its matrix is applied or assembled again.
        """
        original = None if self._original is None else self._original()
        if sparse.issparse(K) or np.ndim(K) == 2:
            pattern, K = _pattern_and_values(as_sparse(K, "K"))
            if self._pattern not in (None, pattern):
                raise ValueError(f"K differs in format or pattern from the matrix that was reduced. {_SORTING}")
        elif original is not None and _pattern_and_values(original)[0] != self._pattern:
            raise ValueError(
                f"the matrix that was reduced has another pattern now, so K's order is unknown. {_SORTING}"
            )
        values, reduced = numbers(K, (-1,), "K", self._dtype), None
        if out is not None:
            if not sparse.issparse(out) or out.format not in ("csr", "coo") or out.shape[0] != self._size:
                raise TypeError("out must be a result of this reduction's matrix()")
            if self._assembled not in (None, _pattern_and_values(out)[0]):
                raise ValueError(
                    "out must be the latest result of matrix(), with its entries in the order that they had"
                )
            reduced = out.data
            if reduced.dtype != values.dtype or not reduced.flags.writeable or np.may_share_memory(reduced, values):
                raise ValueError(f"out.data must be a writable array of {values.dtype}, apart from K's")
        call(twin("reduction_refresh", values), self._handle, *sized(values), *sized(reduced))

    def value_map(self) -> sparse.csr_array:
        """The real matrix that takes K's `data` to that of the latest `matrix`. Variant B has none."""
        return get_matrix("reduction_value_map", self._handle)

    def condition(self, max_iterations: int = 10000) -> tuple[float, int]:
        """An estimate from below of the condition number, and the conjugate gradient steps that gain 1e8."""
        estimate, iterations = np.zeros(1), np.zeros(1, np.int64)
        call("reduction_condition", self._handle, max_iterations, estimate, iterations)
        return float(estimate[0]), int(iterations[0])


def _pattern_and_values(matrix: Any) -> tuple[tuple[str, int], Array]:
    """A checksum stands for the pattern, since SciPy sorts a matrix's arrays in place."""
    form, first, second, values = entries(matrix, "K")
    return (form, _checksum(second, _checksum(first, 0))), values


def _checksum(indices: Array, start: int) -> int:
    """Weighted sums of blocks come first, since they take a quarter of the time of a CRC."""
    words, n_whole = indices.astype(np.int32, copy=False), len(indices) - len(indices) % len(_WEIGHTS)
    sums = np.einsum("ij,j", words[:n_whole].view(np.uint32).reshape(-1, len(_WEIGHTS)), _WEIGHTS)
    return zlib.crc32(words[n_whole:].data, zlib.crc32(sums.data, start))
