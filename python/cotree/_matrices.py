"""Checks SciPy's matrices on their way in, and copies matrices out."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import LinearOperator

from ._arrays import Array, alike, integers, numbers, twin
from ._calls import Handle, call, count, make
from ._header import CONSTANTS
from ._library import choice

# What `sparse.csr_array` takes: a sparse matrix or a dense one. Of a PETSc matrix, this rank's rows are taken.
MatrixLike = Any


def as_sparse(value: MatrixLike, name: str) -> Any:
    if hasattr(value, "getValuesCSR"):
        if not value.assembled:
            raise ValueError(f"{name} is a PETSc matrix that is not assembled; call its assemble() on all ranks")
        value = sparse.csr_array(value.getValuesCSR()[::-1], (value.getLocalSize()[0], value.getSize()[1]))
    if not sparse.issparse(value):
        value = np.asarray(value)
        if value.dtype.kind not in "biufc":
            raise TypeError(f"{name} must be a sparse matrix or an array of numbers")
    if value.ndim != 2:
        raise ValueError(f"{name} must be 2-D, not of shape {value.shape}")
    return value if getattr(value, "format", "") in ("csr", "csc", "coo") else sparse.csr_array(value)


def compressed(matrix: Any, name: str) -> tuple[Array, Array, Array]:
    """The arrays of a CSR or CSC matrix. The library takes their lengths on trust."""
    ptr, idx = alike(integers(matrix.indptr, name + ".indptr"), integers(matrix.indices, name + ".indices"))
    if len(ptr) != matrix.shape[matrix.format == "csc"] + 1 or ptr[0] != 0 or (ptr[1:] < ptr[:-1]).any():
        raise ValueError(f"{name}.indptr does not delimit the rows or columns of {name}")
    if matrix.data.ndim != 1 or ptr[-1] > min(len(idx), len(matrix.data)):
        raise ValueError(f"{name} has fewer entries than {name}.indptr counts")
    return ptr, idx[: ptr[-1]], matrix.data[: ptr[-1]]


def entries(matrix: Any, name: str) -> tuple[str, Array, Array, Array]:
    """The form, "csr" or "coo", and the three arrays of a result of `as_sparse`, in the order of its data."""
    if matrix.format == "coo":
        first, second = alike(integers(matrix.row, name + ".row"), integers(matrix.col, name + ".col"))
        data = matrix.data
        if len(first) != len(second):
            raise ValueError(f"{name}.row and {name}.col differ in length")
    else:
        first, second, data = compressed(matrix, name)
    if matrix.format == "csc":
        first, second = second, np.repeat(np.arange(matrix.shape[1], dtype=first.dtype), np.diff(first))
    return (
        "csr" if matrix.format == "csr" else "coo",
        first,
        second,
        numbers(data, (len(second),), name + ".data", None),
    )


def storage_of(storage: str) -> int:
    return choice("STORAGE", storage, "full lower upper either")


def new_matrix(value: MatrixLike, name: str, storage: str = "full") -> Handle:
    matrix = as_sparse(value, name)
    form, first, second, data = entries(matrix, name)
    maker, length = ("matrix_from_csr", ()) if form == "csr" else ("matrix_from_coo", (len(data),))
    maker = twin(twin(maker, data), first)
    return make("matrix", maker, 0, *matrix.shape, storage_of(storage), *length, first, second, data)


def get_matrix(name: str, *arguments: Any, coo: bool = False) -> Any:
    """The result of a call whose last argument is a new matrix."""
    return copy_matrix(make("matrix", name, *arguments), coo)


def copy_matrix(handle: Handle, coo: bool = False) -> Any:
    sizes = np.zeros((3, 1), np.int64)
    call("matrix_shape", handle, *sizes)
    rows, columns, n = sizes.ravel().tolist()
    index = np.int32 if sizes.max() < 2**31 - 1 else np.int64
    first, second = np.empty(n if coo else rows + 1, index), np.empty(n, index)
    data = np.empty(n, complex if count("matrix_statistic", handle, CONSTANTS["MATRIX_IS_COMPLEX"]) else float)
    call(twin(twin("matrix_copy_coo" if coo else "matrix_copy_csr", data), first), handle, first, second, data)
    if coo:
        return sparse.coo_array((data, (first, second)), shape=(rows, columns))
    return sparse.csr_array((data, second, first), shape=(rows, columns))


def linear_operator(shape: tuple[int, int], dtype: Any, product: Callable[[Array, int], Array]) -> Any:
    """An operator from `product(x, transposed)`, which conjugates nothing."""

    def forward(x: Array) -> Array:
        return product(x, 0)

    def adjoint(x: Array) -> Array:
        return product(x.conj(), 1).conj() if dtype is complex else product(x, 1)

    return LinearOperator(shape, matvec=forward, rmatvec=adjoint, matmat=forward, rmatmat=adjoint, dtype=dtype)
