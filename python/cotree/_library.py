"""Loads the shared library, and gives its functions their types."""

from __future__ import annotations

import ctypes
import functools
import os
import sys
from pathlib import Path
from typing import Any

from ._header import CONSTANTS, SIGNATURES

_TYPES = {"i": ctypes.c_int32, "l": ctypes.c_int64, "d": ctypes.c_double, "s": ctypes.c_char_p, "v": None}
_NAME = {"darwin": "libcotree.dylib", "win32": "cotree.dll"}.get(sys.platform, "libcotree.so")
_PATH = os.environ.get("COTREE_LIBRARY") or str(Path(__file__).with_name(_NAME))

try:
    # CDLL releases the GIL for the length of each call.
    _LIBRARY = ctypes.CDLL(_PATH)
except OSError as error:
    raise ImportError(f"cannot load cotree's library ({error}); install the package, or set COTREE_LIBRARY") from error


@functools.cache
def function(name: str) -> Any:
    """The C function cotree_`name`."""
    found: Any = _LIBRARY["cotree_" + name]
    found.restype, *arguments = (_TYPES.get(letter, ctypes.c_void_p) for letter in SIGNATURES[name])
    found.argtypes = arguments
    return found


def version() -> str:
    """The loaded library's version."""
    number = function("version")()
    return f"{number // 10000}.{number // 100 % 100}.{number % 100}"


def choice(prefix: str, value: str, choices: str) -> int:
    """The constant for `value`, which must be one of the words of `choices`."""
    if not isinstance(value, str) or value not in choices.split():
        raise ValueError(f"{value!r} is not one of {', '.join(map(repr, choices.split()))}")
    return CONSTANTS[f"{prefix}_{value.upper()}"]
