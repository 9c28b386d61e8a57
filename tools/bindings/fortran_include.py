"""Writes include/cotree.inc, which is valid in fixed form and in free form."""

import textwrap

from c_header import Header
from template_files import filled

MARGIN = " " * 6


def statement(head: str, tail: str) -> list[str]:
    line = f"{MARGIN}{head} {tail}"
    # Column 73 is past the end of a fixed-form line, and column 6 continues one.
    return [line] if len(line) <= 72 else [f"{MARGIN + head:72}&", f"     &{tail}"]


def fortran_include(header: Header) -> str:
    lines = []
    for constant in header.constants:
        lines += ["! " + line for line in textwrap.wrap(constant.doc, 70)]
        lines += statement("INTEGER", constant.name)
        lines += statement("PARAMETER", f"({constant.name}={constant.value})")
    return filled("constants.inc", constants="\n".join(lines))
