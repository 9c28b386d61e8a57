"""Collective calls over mpi4py.

The library makes its own failures collective. An exception in the Python around it would leave the other ranks
waiting, so the ranks also compare notes before each collective call, and when a collective method ends.
"""

from __future__ import annotations

import ctypes
import functools
import itertools
import threading
import weakref
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numpy as np

from ._header import COLLECTIVE, CONSTANTS
from .errors import Error

_Method = TypeVar("_Method", bound=Callable[..., Any])
_COLLECTIVE = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_int32, *[ctypes.c_void_p] * 6)
_MINIMUM, _GATHER, _RELEASE = (CONSTANTS["COLLECTIVE_" + name] for name in ("MINIMUM", "GATHER", "RELEASE"))
_thread = threading.local()


def is_collective(name: str, arguments: tuple[Any, ...]) -> bool:
    if name.startswith("reduction_apply"):
        return bool(arguments[1] == CONSTANTS["REDUCTION_OPERATOR"])
    if name == "gauge_matrix":
        return arguments[1] in (CONSTANTS["GAUGE_KERNEL"], CONSTANTS["GAUGE_GRADIENT"])
    return name in COLLECTIVE


def _view(address: int, element: Any, length: int) -> Any:
    return np.frombuffer((element * length).from_address(address), element)


def _callback(communicator: Any, mpi: Any) -> object:
    size = communicator.size

    def spread(words: int, counts: int, starts: int) -> list[Any]:
        layout = _view(counts, ctypes.c_int32, size), _view(starts, ctypes.c_int32, size)
        return [_view(words, ctypes.c_int64, int(layout[0].sum())), layout, mpi.INT64_T]

    def collective(_context: int, operation: int, *arrays: int, release: int = _RELEASE) -> int:
        # A release may come while the interpreter ends, and so touches nothing.
        if operation == release:
            return 0
        try:
            own = _view(arrays[0], ctypes.c_int64, ctypes.c_int32.from_address(arrays[1]).value)
            if operation == _MINIMUM:
                communicator.Allreduce(own, _view(arrays[3], ctypes.c_int64, len(own)), mpi.MIN)
            elif operation == _GATHER:
                communicator.Allgatherv([own, mpi.INT64_T], spread(*arrays[3:]))
            else:
                communicator.Alltoallv(spread(*arrays[:3]), spread(*arrays[3:]))
        except Exception:
            return 1
        return 0

    return _COLLECTIVE(collective)


@functools.cache
def _duplicates_key(mpi: Any) -> int:
    return int(mpi.Comm.Create_keyval())


class Ranks:
    """A duplicate of a communicator. Every handle that may use it refers to this."""

    def __init__(self, communicator: Any) -> None:
        from mpi4py import MPI

        if MPI.Is_finalized() or not MPI.Is_initialized():
            raise RuntimeError("MPI is not running: distribute a complex after MPI_Init, and before MPI_Finalize")
        if not isinstance(communicator, MPI.Intracomm) or communicator == MPI.COMM_NULL:
            raise TypeError(f"expected an intracommunicator of mpi4py, not {communicator!r}")
        self._mpi, self._turn, self._callers = MPI, threading.RLock(), list[None]()
        self.communicator = communicator.Dup()
        self.callback = _callback(self.communicator, MPI)
        self._free_unused_duplicates(communicator)

    def _free_unused_duplicates(self, parent: Any) -> None:
        """Freeing is collective, and each rank's garbage goes at its own time. So it waits for this collective call."""
        key = _duplicates_key(self._mpi)
        duplicates = [*(parent.Get_attr(key) or ()), (self.communicator, weakref.ref(self))]
        are_used = np.array([owner() is not None for _, owner in duplicates], np.int64)
        self.communicator.Allreduce(self._mpi.IN_PLACE, are_used, self._mpi.MAX)
        for duplicate, _ in itertools.compress(duplicates, are_used == 0):
            duplicate.Free()
        parent.Set_attr(key, list(itertools.compress(duplicates, are_used)))

    def agree(self, own: BaseException | None = None) -> None:
        """Raises on every rank the exception of the lowest that has one."""
        if self._mpi.Is_finalized():
            raise RuntimeError("MPI has been finalized")
        ranks, lowest = self.communicator, np.zeros(1, np.int64)
        ranks.Allreduce(np.array([ranks.size if own is None else ranks.rank], np.int64), lowest, self._mpi.MIN)
        if lowest[0] < ranks.size:
            kind, text, *details = ranks.bcast(None if own is None else _described(own), int(lowest[0]))
            raise mark_as_shared(kind(f"rank {lowest[0]}: {text}", *details)) from own

    def run(self, work: Callable[[], Any]) -> Any:
        """The result of `work`, which succeeds on all ranks or on none."""
        if getattr(_thread, "ranks", None) is self:
            return work()
        self._callers.append(None)
        is_alone = len(self._callers) == 1
        with self._turn:
            outer, _thread.ranks = getattr(_thread, "ranks", None), self
            try:
                result = work() if is_alone else None
                if not is_alone or len(self._callers) > 1:
                    raise RuntimeError(
                        "two threads are in collective calls on one distributed complex; let them take turns"
                    )
            except BaseException as error:
                if not getattr(error, "_is_shared", False):
                    self.agree(error)
                raise
            else:
                self.agree()
            finally:
                _thread.ranks = outer
                self._callers.pop()
        return result


def _described(error: BaseException) -> tuple[Any, ...]:
    """A class that every rank knows, and its arguments."""
    if isinstance(error, Error):
        return type(error), str(error), error.status, error.entity
    plain = (kind for kind in type(error).__mro__ if kind.__module__ == "builtins" and "Unicode" not in kind.__name__)
    return next(plain), str(error)


def mark_as_shared(error: BaseException) -> BaseException:
    """Says that all ranks know of this failure."""
    error.__dict__["_is_shared"] = True
    return error


def collective(method: _Method) -> _Method:
    """Marks a method that all ranks call, if its object or one of its arguments is distributed."""

    @functools.wraps(method)
    def on_all_ranks(*arguments: Any, **keywords: Any) -> Any:
        owners = (*arguments[:2], keywords.get("complex"), keywords.get("gauge"))
        found = (getattr(getattr(owner, "_handle", None), "ranks", None) for owner in owners)
        ranks = next(filter(None, found), None)
        work = functools.partial(method, *arguments, **keywords)
        return work() if ranks is None else ranks.run(work)

    return cast(_Method, on_all_ranks)
