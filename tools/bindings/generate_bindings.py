"""Writes the bindings from cotree.h; with --check, fails if one is stale or trusts a length."""

import argparse
import sys
from pathlib import Path

from c_header import parse
from cpp_header import cpp_header
from fortran_entries import fortran_interfaces, rust_entries
from fortran_include import fortran_include
from fortran_module import fortran_module
from served import with_table
from trusted_lengths import unchecked_arrays

GENERATORS = {
    "cotree.f90": fortran_module,
    "cotree.inc": fortran_include,
    "cotree_f77.f90": fortran_interfaces,
    "cotree.hpp": cpp_header,
    "../src/ffi/fortran77/generated.rs": rust_entries,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where cotree.h is")
    parser.add_argument("--check", action="store_true")
    arguments = parser.parse_args()
    header = parse((arguments.folder / "cotree.h").read_text())
    texts = {arguments.folder / name: generator(header) for name, generator in GENERATORS.items()}
    page = arguments.folder / "../docs/mpi.md"
    for path, text in {**texts, page: with_table(page.read_text())}.items():
        if path.exists() and path.read_text() == text:
            continue
        if arguments.check:
            sys.exit(f"{path} is stale: run make generate")
        path.write_text(text)
    unchecked = [f"`{array}` of {call.name}" for call in header.calls for array in unchecked_arrays(call)]
    if unchecked:
        print(f"bindings: trusted_lengths.py lacks {', '.join(unchecked)}", file=sys.stderr)
    sys.exit(arguments.check and bool(unchecked))


if __name__ == "__main__":
    main()
