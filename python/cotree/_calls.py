"""Handles, and checked calls into the library."""

from __future__ import annotations

import contextlib
import ctypes
import operator
import threading
from collections.abc import Iterator
from typing import Any, NoReturn

import numpy as np

from ._callbacks import Progress, Watch
from ._header import CONSTANTS, SIGNATURES
from ._library import function
from ._ranks import Ranks, is_collective, mark_as_shared
from .errors import ArgumentError, Error, OutOfMemoryError

_KINDS = ("node", "edge", "face", "cell", "element", "row", "item")
_DTYPES = {"I": (np.int32,), "L": (np.int64,), "D": (np.float64, np.complex128)}
_ERRORS = {CONSTANTS["ERROR_" + name]: ArgumentError for name in ("INVALID_ARGUMENT", "SIZE", "INDEX_RANGE")}
# These never call back.
_PLAIN = ("list", "matrix", "region", "complex")
# Some calls change these, so one call at a time may have them.
_CHANGING = ("cuts", "reduction", "flux", "circuit")


class Handle:
    """Owns one object of the library, which a call writes to `pointer`."""

    def __init__(self, kind: str) -> None:
        self.pointer = ctypes.c_void_p()
        self._free = function(kind + "_free")
        self.kind = kind
        self.progress: Progress = None
        self.ranks: Ranks | None = None
        self.lock = threading.RLock() if kind in _CHANGING else None
        self.busy = False

    def __del__(self) -> None:
        pointer, self.pointer = self.pointer, type(self.pointer)()
        self._free(pointer)

    def __reduce__(self) -> NoReturn:
        raise TypeError("cotree's objects cannot be copied or pickled")


class Owner:
    """An object that holds a handle."""

    _handle: Handle

    def __reduce__(self) -> NoReturn:
        raise TypeError(f"a {type(self).__name__} cannot be copied or pickled; its arrays and matrices can")

    def _statistic(self, which: str) -> int:
        return count(self._handle.kind + "_statistic", self._handle, CONSTANTS[which])


def _convert(letter: str, value: Any) -> Any:
    if letter in "il":
        number, limit = operator.index(value), 2**31 if letter == "i" else 2**63
        if not -limit <= number < limit:
            raise ValueError(f"{number} is out of range")
        return number
    if letter == "d":
        if isinstance(value, (str, bytes)) or np.iscomplexobj(value):
            raise TypeError(f"expected a real number, not {value!r}")
        return float(value)
    if value is None or letter == "p":
        return value
    if letter in "hH":
        return value.pointer if letter == "h" else ctypes.byref(value.pointer)
    if value.dtype not in _DTYPES[letter] or not (value.flags.forc and value.flags.aligned):
        raise TypeError(f"the library cannot take this array of {value.dtype}")
    return value.ctypes.data


@contextlib.contextmanager
def _exclusive(handle: Handle | None) -> Iterator[None]:
    if handle is None or handle.lock is None:
        yield
        return
    with handle.lock:
        if handle.busy:
            raise RuntimeError("a callback cannot use the object whose call it serves")
        try:
            handle.busy = True
            yield
        finally:
            handle.busy = False


def _last_error(status: int) -> Error:
    message = ctypes.create_string_buffer(function("last_error")(None, 0) + 1)
    function("last_error")(message, len(message))
    number = ctypes.c_int64()
    kind = function("last_error_entity")(ctypes.byref(number))
    entity = (_KINDS[kind], number.value) if 0 <= kind < len(_KINDS) else None
    cls = OutOfMemoryError if status == CONSTANTS["ERROR_OUT_OF_MEMORY"] else _ERRORS.get(status, Error)
    return cls(message.value.decode(errors="replace"), function("status_name")(status).decode(), entity)


def _inherit_ranks(name: str, handles: list[Handle], makes_one: bool) -> Ranks | None:
    """Keeps the ranks alive in the handle that a call makes or changes, and returns them."""
    if name.startswith("options_") and handles:
        handles[0].ranks = handles[-1].ranks or handles[0].ranks
    elif makes_one and handles[-1].kind not in ("list", "matrix"):
        handles[-1].ranks = handles[-1].ranks or handles[0].ranks
    return handles[-1 if makes_one else 0].ranks if handles else None


def call(name: str, *arguments: Any) -> None:
    """Calls cotree_`name`, and raises what it or its callbacks report. Results inherit progress and ranks."""
    letters = SIGNATURES[name][1:]
    if len(letters) != len(arguments):
        raise TypeError(f"cotree_{name} takes {len(letters)} arguments")
    converted = list(map(_convert, letters, arguments))
    handles = [a for letter, a in zip(letters, arguments) if letter in "hH" and a is not None]
    jobs = [a for letter, a in zip(letters, arguments) if letter == "h" and a is not None and a.kind not in _PLAIN]
    progress = jobs[-1].progress if jobs else None
    ranks = _inherit_ranks(name, handles, letters[-1] == "H")
    ranks = ranks if is_collective(name, arguments) else None
    watch = Watch(progress) if jobs or ranks else None
    with _exclusive(jobs[0] if jobs else None), watch or contextlib.nullcontext():
        if ranks:
            ranks.agree()
        status = function(name)(*converted)
        error = _last_error(status) if status else None
        if ranks and error and watch:
            mark_as_shared(watch.raised or error)
    if error is not None:
        try:
            raise error
        finally:
            del error  # A cycle through this frame would delay the freeing of the arguments.
    if letters[-1] == "H" and arguments[-1].kind not in _PLAIN:
        arguments[-1].progress = progress


def make(kind: str, name: str, *arguments: Any) -> Handle:
    """The result of a call whose last argument is a new handle."""
    handle = Handle(kind)
    call(name, *arguments, handle)
    return handle


def count(name: str, *arguments: Any) -> int:
    """The result of a call whose last argument is an integer."""
    value = np.zeros(1, _DTYPES[SIGNATURES[name][-1]][0])
    call(name, *arguments, value)
    return int(value[0])
