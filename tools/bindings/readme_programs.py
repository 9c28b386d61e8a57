"""Fails if README.md shows C, Fortran or Python, and the first block of it is not the program that `make test` runs."""

import re
import sys
from pathlib import Path

PROGRAMS = {"c": "examples/first.c", "fortran": "fortran_examples/first.f90", "python": "examples/first.py"}


def main() -> None:
    readme = Path("README.md").read_text()
    for language, path in PROGRAMS.items():
        block = re.search(rf"^```{language}\n(.*?)^```$", readme, re.S | re.M)
        if block and block[1] != Path(path).read_text():
            sys.exit(f"the first ```{language} block of README.md differs from {path}")


if __name__ == "__main__":
    main()
