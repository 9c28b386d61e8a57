"""Checks NumPy arrays on their way in, and copies lists out."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._calls import Handle, call, count, make

Array = NDArray[Any]
Indices = NDArray[np.int64]


def twin(name: str, array: Array) -> str:
    """The variant of a call that takes this array's type."""
    return name + ("_complex" if array.dtype.kind == "c" else "_i64" if array.dtype == np.int64 else "")


def integers(value: ArrayLike, name: str) -> Array:
    """A contiguous 1-D array of 32-bit or 64-bit integers."""
    array = np.asarray(value)
    if array.size and array.dtype.kind not in "iu":
        raise TypeError(f"{name} must be integers, not {array.dtype}")
    if array.ndim != 1:
        raise ValueError(f"{name} must be 1-D, not of shape {array.shape}")
    if array.size and array.dtype.kind == "u" and int(array.max()) >= 2**63:
        raise ValueError(f"{name} holds {array.max()}, which is out of range")
    return np.require(array, np.int32 if array.dtype == np.int32 else np.int64, ("C", "A"))


def alike(*arrays: Array) -> list[Array]:
    """Arrays of integers in one width."""
    dtype = np.result_type(*arrays)
    return [array.astype(dtype, copy=False) for array in arrays]


def selection(value: ArrayLike, size: int, name: str) -> Array:
    """Indices, given as such or as a mask of `size` entries: booleans, or zeros and ones."""
    array = np.asarray(sorted(value) if isinstance(value, (set, frozenset)) else value)
    if array.dtype != bool:
        indices = integers(np.atleast_1d(array), name)
        # One number for each entity, of which few differ, is no list of indices.
        values = np.unique(indices) if len(indices) == size > 2 else indices
        if len(indices) == size > 2 and set(values.tolist()) <= {0, 1}:
            return np.flatnonzero(indices)
        if len(indices) == size and 0 < 8 * len(values) <= size and len(values) <= 64:
            raise ValueError(f"{name} has a label for each of {size}; give a mask, such as `labels == {values[-1]}`")
        return indices
    if array.shape != (size,):
        raise ValueError(f"a mask of {name} must have shape ({size},), not {array.shape}")
    return np.flatnonzero(array)


def _numeric(value: ArrayLike, name: str, dtype: Any) -> tuple[Array, Any]:
    array = np.asarray(value)
    if array.dtype.kind not in "biufc":
        raise TypeError(f"{name} must be an array of numbers, not {type(value).__name__} of {array.dtype}")
    if array.dtype.kind == "c" and dtype is float:
        raise TypeError(f"{name} must be real")
    return array, dtype or (complex if array.dtype.kind == "c" else float)


def numbers(value: ArrayLike, shape: tuple[int, ...], name: str, dtype: Any = float) -> Array:
    """A contiguous array of this shape, in which -1 is any length. With `dtype` None it is real or complex as given."""
    array, dtype = _numeric(value, name, dtype)
    if array.ndim != len(shape) or any(want not in (-1, have) for want, have in zip(shape, array.shape)):
        raise ValueError(f"{name} must have shape {str(shape).replace('-1', 'n')}, not {array.shape}")
    return np.require(array, dtype, ("C", "A"))


def vectors(value: ArrayLike, size: int, name: str) -> Array:
    """Rows of x, y and z. Rows of x and y get z = 0."""
    array = np.asarray(value)
    if array.ndim == 2 and array.shape[1] == 2:
        array = np.pad(array, ((0, 0), (0, 1)))
    return numbers(array, (size, 3), name)


def sized(array: Array | None) -> tuple[Array | None, int]:
    """An array and its length, as the library takes them."""
    return array, 0 if array is None else array.size


def block(value: ArrayLike, rows: int, name: str, dtype: Any = None) -> Array:
    """One column or several, each contiguous."""
    array, dtype = _numeric(value, name, dtype)
    if array.ndim not in (1, 2) or len(array) != rows:
        raise ValueError(f"{name} must have shape ({rows},) or ({rows}, k), not {array.shape}")
    return np.require(array, dtype, ("F", "A"))


def n_columns(array: Array) -> int:
    return 1 if array.ndim == 1 else int(array.shape[1])


def block_like(array: Array, rows: int) -> Array:
    return np.zeros((rows, *array.shape[1:]), array.dtype, order="F")


def block_pair(x: Array, values: ArrayLike, rows: int) -> tuple[Array, Array]:
    """A block and its prescribed values, in one type."""
    given = block(values, rows, "values")
    if given.shape[1:] != x.shape[1:]:
        raise ValueError(f"values must have shape {(rows, *x.shape[1:])}, not {given.shape}")
    dtype = np.result_type(x, given)
    return x.astype(dtype, copy=False), given.astype(dtype, copy=False)


def map_block(name: str, leading: tuple[Any, ...], x: Array, rows: int) -> Array:
    """The result of a call that takes one block to another."""
    y = block_like(x, rows)
    call(twin(name, x), *leading, n_columns(x), x, len(x), y, rows)
    return y


def new_list(value: ArrayLike, name: str) -> Handle:
    items = integers(value, name)
    return make("list", twin("list_new", items), items, len(items))


def optional_list(value: ArrayLike | None, name: str) -> Handle | None:
    return None if value is None else new_list(value, name)


def get_lists(n: int, name: str, *arguments: Any) -> list[Indices]:
    """The results of a call whose last `n` arguments are new lists."""
    handles = [Handle("list") for _ in range(n)]
    call(name, *arguments, *handles)
    results = [np.empty(count("list_length", handle), np.int64) for handle in handles]
    for handle, items in zip(handles, results):
        call("list_copy_i64", handle, items, len(items))
    return results


def get_list(name: str, *arguments: Any) -> Indices:
    return get_lists(1, name, *arguments)[0]
