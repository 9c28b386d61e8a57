"""Put the library and the command into the wheel.

Cargo builds them, unless COTREE_PREBUILT names a prefix as `make dist` lays it out. COTREE_WHEEL_PLATFORM is the
platform that they run on, by default this machine's. COTREE_PROFILE is Cargo's profile.
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def built_by_cargo(root: str) -> list[Path]:
    cargo = shutil.which(os.environ.get("CARGO", "cargo"))
    if cargo is None:
        raise RuntimeError("building cotree needs Cargo: install Rust, or install a wheel of cotree")
    profile = os.environ.get("COTREE_PROFILE", "release")
    command = [cargo, "build", "--profile", profile, "--locked", "--features", "cli"]
    # Only Cargo knows where its configuration sends the files.
    command.append("--message-format=json-render-diagnostics")
    output = subprocess.run(command, cwd=root, check=True, stdout=subprocess.PIPE).stdout
    files = []
    for message in map(json.loads, output.splitlines()):
        if message["reason"] == "compiler-artifact" and message["target"]["name"] == "cotree":
            names = [message["executable"]] if message["executable"] else message["filenames"]
            files += [path for path in map(Path, names) if path.suffix in ("", ".exe", ".so", ".dylib", ".dll")]
    if len(files) != 2:
        raise RuntimeError(f"expected a shared library and a command from Cargo, got {files}")
    return files


class Hook(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        prebuilt = os.environ.get("COTREE_PREBUILT")
        if prebuilt:
            prefix = Path(prebuilt).resolve()
            files = [prefix / "lib/libcotree.so", prefix / "bin/cotree"]
            notices = prefix / "share/doc/cotree/third-party"
            build_data["extra_metadata"][str(notices)] = "third-party"
        else:
            files = built_by_cargo(self.root)
        for file in files:
            if version == "editable":  # Python then imports from the sources, and looks for both beside them.
                beside = Path(self.root, "python/cotree", file.name)
                beside.unlink(missing_ok=True)  # A running program may have the old one mapped.
                shutil.copy(file, beside)
            else:
                build_data["force_include"][str(file.resolve(strict=True))] = f"cotree/{file.name}"
        here = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        # Through ctypes, one wheel serves every version of Python.
        build_data["tag"] = f"py3-none-{os.environ.get('COTREE_WHEEL_PLATFORM', here)}"
        build_data["pure_python"] = False
