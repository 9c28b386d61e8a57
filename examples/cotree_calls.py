"""The C interface through ctypes, with NumPy and SciPy in and out. COTREE_LIBRARY names the shared library."""

import ctypes
import os
from contextlib import ExitStack
from ctypes import byref, c_int64, c_void_p
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import csr_array
from scipy.sparse.linalg import splu

# From cotree.h.
EDGE, FACE, STORAGE_FULL, VARIANT_A, GAUGE_EXTRA_SIZE, MATRIX_IS_COMPLEX = 1, 2, 0, 1, 3, 2


class Cotree(ExitStack):
    """The library, and the handles to free. A Python int goes as int32_t, and an array as a pointer."""

    def __init__(self) -> None:
        super().__init__()
        self.library = ctypes.CDLL(os.environ.get("COTREE_LIBRARY", "libcotree.so"))

    def call(self, name: str, *arguments: object) -> None:
        passed = (value.ctypes if isinstance(value, np.ndarray) else value for value in arguments)
        if self.library[f"cotree_{name}"](*passed) != 0:
            message = ctypes.create_string_buffer(1024)
            self.library.cotree_last_error(message, c_int64(len(message)))
            raise RuntimeError(f"cotree_{name}: {message.value.decode()}")

    def make(self, kind: str, name: str, *arguments: object) -> c_void_p:
        handle = c_void_p()
        self.call(name, *arguments, byref(handle))
        self.callback(self.library[f"cotree_{kind}_free"], handle)
        return handle

    def figure(self, name: str, *arguments: object) -> int:
        value = c_int64()
        self.call(name, *arguments, byref(value))
        return value.value

    def vector(self, name: str, handle: c_void_p, given: NDArray[Any], length: int) -> NDArray[Any]:
        """A call that maps one column to another."""
        given, result = np.ascontiguousarray(given), np.empty(length, given.dtype)
        self.call(name + twin(given), handle, c_int64(1), given, c_int64(len(given)), result, c_int64(length))
        return result

    def list(self, items: ArrayLike) -> c_void_p:
        numbers = np.ascontiguousarray(items, np.int64)
        return self.make("list", "list_new_i64", numbers, c_int64(len(numbers)))

    def region(self, mesh: c_void_p, dimension: int, entities: ArrayLike) -> c_void_p:
        numbers = np.ascontiguousarray(entities, np.int64)
        return self.make("region", "region_new_i64", mesh, dimension, numbers, c_int64(len(numbers)))

    def matrix(self, given: csr_array) -> c_void_p:
        arrays = np.asarray(given.indptr, np.int32), np.asarray(given.indices, np.int32), given.data
        shape = map(c_int64, given.shape)
        return self.make("matrix", "matrix_from_csr" + twin(given.data), 0, *shape, STORAGE_FULL, *arrays)

    def complex(self, g: csr_array, c: csr_array, d: csr_array | None = None) -> c_void_p:
        matrices = (None if given is None else self.matrix(given) for given in (g, c, d))
        return self.make("complex", "complex_from_matrices", *matrices)

    def to_scipy(self, name: str, *arguments: object) -> csr_array:
        """The matrix that a call makes."""
        matrix, rows, columns, entries = self.make("matrix", name, *arguments), c_int64(), c_int64(), c_int64()
        self.call("matrix_shape", matrix, byref(rows), byref(columns), byref(entries))
        val = np.empty(entries.value, complex if self.figure("matrix_statistic", matrix, MATRIX_IS_COMPLEX) else float)
        ptr, idx = np.empty(rows.value + 1, np.int32), np.empty(entries.value, np.int32)
        self.call("matrix_copy_csr" + twin(val), matrix, ptr, idx, val)
        return csr_array((val, idx, ptr), (rows.value, columns.value))

    def gauge(self, mesh: c_void_p, fixed: ArrayLike, conducting: ArrayLike | None = None) -> c_void_p:
        options = self.make("options", "options_new")
        self.call("options_set_prescribed", options, self.region(mesh, EDGE, fixed))
        if conducting is not None:
            self.call("options_set_conducting", options, self.region(mesh, EDGE, conducting))
        return self.make("gauge", "gauge_new", mesh, options)

    def n_extra(self, gauge: c_void_p) -> int:
        return self.figure("gauge_statistic", gauge, GAUGE_EXTRA_SIZE)

    def solve(self, gauge: c_void_p, system: csr_array, load: NDArray[Any]) -> NDArray[Any]:
        """By variant A and SciPy's factorization, which must meet no zero pivot."""
        reduction = self.make("reduction", "reduction_new", gauge, VARIANT_A, EDGE, self.matrix(system))
        reduced = self.to_scipy("reduction_assemble", reduction, STORAGE_FULL)
        factors = splu(reduced.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
        if (abs(factors.U.diagonal()[factors.perm_c] / reduced.diagonal())).min() < 1e-11:
            raise RuntimeError("the gauged matrix is singular")
        solution = factors.solve(self.vector("reduction_restrict", reduction, load, reduced.shape[0]))
        return self.vector("reduction_expand", reduction, solution, len(load))


def twin(values: NDArray[Any]) -> str:
    return "_complex" if np.iscomplexobj(values) else ""
