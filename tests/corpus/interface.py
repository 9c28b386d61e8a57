"""The few calls of the shared library that the corpus test needs, through ctypes and numbered from 0."""

import ctypes
import os
from ctypes import byref, c_int64, c_void_p

import numpy as np
from scipy.sparse import csr_array

library = ctypes.CDLL(os.environ["COTREE_LIBRARY"])
CELL = 3


def call(name, *arguments):
    status = getattr(library, f"cotree_{name}")(*(a.ctypes if isinstance(a, np.ndarray) else a for a in arguments))
    message = ctypes.create_string_buffer(1024)
    library.cotree_last_error(message, c_int64(len(message)))
    assert status == 0, f"cotree_{name}: {message.value.decode()}"


class Handle:
    """What `maker` returns through its last argument."""

    def __init__(self, kind, maker, *arguments):
        self._as_parameter_, self.free = c_void_p(), getattr(library, f"cotree_{kind}_free")
        call(maker, *arguments, byref(self._as_parameter_))

    def __del__(self):
        self.free(self._as_parameter_)


def new(kind, *arguments):
    return Handle(kind, f"{kind}_new", *arguments)


def int32(values):
    return np.ascontiguousarray(values, np.int32)


def figure(name, *arguments):
    value = c_int64()
    call(name, *arguments, byref(value))
    return value.value


def matrix(maker, *arguments):
    handle, sizes = Handle("matrix", maker, *arguments), [c_int64() for _ in range(3)]
    call("matrix_shape", handle, *map(byref, sizes))
    rows, columns, entries = (size.value for size in sizes)
    pointers, indices, values = np.zeros(rows + 1, np.int32), np.zeros(entries, np.int32), np.zeros(entries)
    call("matrix_copy_csr", handle, pointers, indices, values)
    return csr_array((values, indices, pointers), shape=(rows, columns))


def items(maker, *arguments):
    handle = Handle("list", maker, *arguments)
    values = np.zeros(figure("list_length", handle), np.int32)
    call("list_copy", handle, values, c_int64(len(values)))
    return values


def from_elements(elements):
    """`elements` holds a kind and corners for each."""
    kinds, nodes = int32([kind for kind, _ in elements]), int32(np.concatenate([corners for _, corners in elements]))
    return Handle("complex", "complex_from_elements", 0, int(nodes.max()) + 1, len(kinds), kinds, nodes)


def from_matrices(matrices):
    arrays = [int32(array) for m in matrices for array in (m.indptr, m.indices, m.data)]
    return Handle("complex", "complex_from_csr", 0, matrices[0].shape[1], *(m.shape[0] for m in matrices), *arrays)


def incidences(complex_):
    return [matrix("complex_matrix", complex_, which) for which in (1, 2, 3)]


def source_field(complex_, options, current, n_edges):
    field = np.zeros(n_edges, current.dtype)
    solve = "source_solve_complex" if np.iscomplexobj(current) else "source_solve"
    call(solve, new("source", complex_, options), c_int64(1), current, c_int64(len(current)), field, c_int64(n_edges))
    return field
