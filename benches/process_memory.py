"""What a piece of work adds to this process's memory, on Linux."""

import ctypes
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any


def memory(field: str) -> int:
    return 1024 * int(re.findall(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[0])


def added_bytes(work: Callable[..., Any], *arguments: Any) -> int:
    # What glibc has kept of earlier work would otherwise serve this one for nothing.
    ctypes.CDLL(None).malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")
    before = memory("VmRSS")
    work(*arguments)
    return memory("VmHWM") - before
