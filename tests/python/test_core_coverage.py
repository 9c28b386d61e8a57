"""The package keeps up with the header."""

import runpy
from pathlib import Path

from cotree import _header, _library

ROOT = Path(__file__).parents[2]
# The package makes these through their `with_options`, `taking` and 64-bit forms.
SUBSUMED = {"complex_from_elements", "complex_from_matrices", "list_copy"}
# The first is made on import, and the others by tests/mpi/every_call.py.
ELSEWHERE = {
    "version",
    "complex_distribute_with",
    "complex_from_rows_with",
    "complex_owned",
    "options_set_global_unknowns",
}


def test_the_signatures_are_those_of_the_header(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tools/bindings")
    generate = runpy.run_path(str(ROOT / "tools/bindings/python_signatures.py"))["module"]
    assert Path(_header.__file__).read_text() == generate((ROOT / "include/cotree.h").read_text())
    assert all(_library.function(name) for name in _header.SIGNATURES)


def test_every_function_is_used(calls_made):
    """It runs last, and asks which calls the other tests have really made through the package."""
    made = {name.replace("_i64", "") for name in calls_made}
    left = {name for name in _header.SIGNATURES if "_i64" not in name} - made - SUBSUMED - ELSEWHERE
    assert not left, " ".join(sorted(left))
