"""Carries progress, Ctrl-C and exceptions across a call, since no exception can pass through C."""

from __future__ import annotations

import ctypes
import signal
import sys
import threading
import time
from collections.abc import Callable
from types import FrameType
from typing import Any, Union

Progress = Union[bool, Callable[[str, float], object], None]

_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGALRM") if hasattr(signal, name)]
_thread = threading.local()


class Bar:
    """A progress bar on standard error, redrawn ten times a second at most."""

    def __init__(self) -> None:
        self._drawn_at = -1.0
        self._width = 0

    def __call__(self, stage: str, fraction: float) -> None:
        if time.monotonic() - self._drawn_at >= 0.1:
            self._drawn_at = time.monotonic()
            line = f"[{'#' * round(30 * fraction):<30}] {fraction:4.0%} {stage}"
            self._width = max(self._width, len(line))
            print("\r" + line.ljust(self._width), end="", file=sys.stderr, flush=True)

    def erase(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)


class Watch:
    """Surrounds one call that may call back, and raises afterwards what was raised meanwhile."""

    def __init__(self, progress: Progress) -> None:
        self.report = Bar() if progress is True else progress or None
        self.raised: BaseException | None = None
        self._handlers: dict[int, Any] = {}

    def __enter__(self) -> None:
        # A signal's handler runs on entry to a callback, before any `try`, where ctypes would drop its exception.
        if threading.current_thread() is threading.main_thread():
            for number in _SIGNALS:
                handler = signal.getsignal(number)
                if callable(handler):
                    self._handlers[number] = handler
                    signal.signal(number, self._on_signal)
        self._outer = getattr(_thread, "watch", None)
        _thread.watch = self

    def _on_signal(self, number: int, frame: FrameType | None) -> None:
        try:
            self._handlers[number](number, frame)
        except BaseException as error:
            self.raised = self.raised or error
            if _inside_user_code(frame):
                raise

    def __exit__(self, *_: object) -> None:
        _thread.watch = self._outer
        for number, handler in self._handlers.items():
            if signal.getsignal(number) == self._on_signal:
                signal.signal(number, handler)
        if isinstance(self.report, Bar):
            self.report.erase()
        if self.raised is not None:
            try:
                raise self.raised
            finally:
                self.raised = None


def _inside_user_code(frame: FrameType | None) -> bool:
    """Whether `shielded` would catch an exception raised in this frame."""
    while frame is not None and frame.f_globals is not globals():
        frame = frame.f_back
        if frame is not None and frame.f_code is shielded.__code__:
            return True
    return False


def shielded(work: Callable[..., object] | None, *arguments: object) -> int:
    """Runs a callback's work. Returns 1, which ends the call, once anything has been raised."""
    watch = _thread.watch
    if work is not None and watch.raised is None:
        try:
            work(*arguments)
        except BaseException as error:
            watch.raised = error
    return int(watch.raised is not None)


def _on_progress(_context: int, stage: bytes, fraction: float) -> int:
    return shielded(_thread.watch.report, stage.decode(), fraction)


# One callback serves every handle, and so outlives them all.
ON_PROGRESS = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_double)(_on_progress)
_PRODUCT = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_int64, ctypes.c_void_p, ctypes.c_void_p)


def product_callback(work: Callable[[int, int, int], None]) -> object:
    """A cotree_product that passes the length and the addresses of x and y to `work`."""
    return _PRODUCT(lambda _context, n, x, y: shielded(work, n, x, y))
