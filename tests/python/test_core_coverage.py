"""The package keeps up with the header, and its manual runs."""

import re
import runpy
from pathlib import Path

import cotree
from cotree import _header, _library, options

ROOT = Path(__file__).parents[2]
# The package makes these through their `with_options` and 64-bit forms.
SUBSUMED = {"complex_from_elements", "list_copy"}


def test_the_signatures_are_those_of_the_header():
    generate = runpy.run_path(str(ROOT / "tools/bindings/python_signatures.py"))["module"]
    assert Path(_header.__file__).read_text() == generate((ROOT / "include/cotree.h").read_text())
    assert all(_library.function(name) for name in _header.SIGNATURES)


def test_every_function_is_used():
    files = [path for path in Path(cotree.__file__).parent.glob("*.py") if path.name != "_header.py"]
    source = "".join(path.read_text() for path in files)
    used = set(re.findall(r'"(\w+)"', source))
    # `twin` and `map_block` choose the complex form; a handle's kind names its `_free` and `_statistic`.
    twinned = re.findall(r'(?:twin|map_block|call_for)\("(\w+)"', source) + ["matrix_from_csr", "matrix_from_coo"]
    used |= {name + "_complex" for name in [*twinned, "matrix_copy_csr"]}
    used |= {kind + "_free" for kind in re.findall(r'(?:make|Handle)\(\s*"(\w+)"', source)}
    used |= {prefix.lower() + "_statistic" for prefix in re.findall(r'_statistic\("([A-Z]+)_', source)}
    used |= {"options_set_" + name for name in options.Options.__annotations__}
    declared = set(re.findall(r"\bcotree_(\w+)\(", (ROOT / "include/cotree.h").read_text()))
    assert len(declared) > 200
    assert {name for name in declared if not name.endswith("_i64")} - used == SUBSUMED


def test_the_manual_runs(box):
    names = {"G": box.G, "C": box.C, "D": box.D, "in_coil": box.ring, "K": box.K, "j": box.K @ box.edge_points[:, 0, 0]}
    for block in re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), flags=re.DOTALL):
        exec(block, names)
    free = ~box.complex.boundary().mask(1)
    assert abs(box.K @ names["a"] - names["j"])[free].max() < 1e-8
    assert abs(box.C @ (names["a"] - names["a_cg"])).max() < 1e-3 * abs(box.C @ names["a"]).max()
