"""The `cotree` command, which the package carries."""

from __future__ import annotations

import os
import signal
import subprocess
import sys

from .mesh_sources import command_environment, command_path


def main() -> None:
    """Runs the command with this program's arguments."""
    command = [command_path(), *sys.argv[1:]]
    if os.name == "nt":  # where exec does not wait
        sys.exit(subprocess.call(command, env=command_environment()))
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    os.execve(command[0], command, command_environment())


if __name__ == "__main__":
    main()
