"""Reads the library's table of jobs by kind of complex, and writes the manual's from it."""

import re
from pathlib import Path

TABLE = (Path(__file__).parents[2] / "src/complex/served.txt").read_text()
KINDS = {"general": "Higher order", "distributed": "On ranks", "both": "Higher order on ranks"}
COLLECTIVE = frozenset(re.findall(r"^  (\w+) \*$", TABLE, re.MULTILINE))


def is_collective(name: str) -> bool:
    return re.sub(r"(_complex)?(_i64)?$", "", name) in COLLECTIVE


def with_table(page: str) -> str:
    """The page with its table of jobs made anew."""
    lines = ["| Job | A mesh | " + " | ".join(KINDS.values()) + " | Collective calls |", "| --- " * 6 + "|"]
    for job, kinds, entries in re.findall(r"^([A-Z][^:\n]*):(.*)\n((?:  .*\n)+)", TABLE, re.MULTILINE):
        calls = ", ".join(f"`{name}`" for name in re.findall(r"cotree_(\w+) \*", entries))
        cells = ["yes" if kind in kinds else "no" for kind in KINDS]
        lines.append(f"| {job} | yes | " + " | ".join(cells) + f" | {calls} |")
    return re.sub(r"^\| Job \| A mesh .*\n(\|.*\n)*", "\n".join(lines) + "\n", page, flags=re.MULTILINE)
