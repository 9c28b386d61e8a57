"""Fails if modules with one parent import each other in a ring. A module may use its parent, which it extends.

import_rings.py RUST_FOLDER PYTHON_PACKAGE
"""

import ast
import graphlib
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

Module = tuple[str, ...]


def paths(tokens: list[str], prefix: Module = ()) -> Iterator[Module]:
    """Consumes one use tree, or one plain path, from the end of `tokens`."""
    while tokens and tokens[-1] not in ",}":
        token = tokens.pop()
        if token != "{":
            prefix += (token,)
            continue
        while tokens[-1] != "}":
            yield from paths(tokens, prefix)
            if tokens[-1] == ",":
                tokens.pop()
        tokens.pop()
        return
    yield prefix


def imports(module: Module, text: str) -> Iterator[Module]:
    code = re.sub(r"//.*", "", text.partition("#[cfg(test)]")[0])
    trees = re.findall(r"\buse ((?:crate|super)::[^;]+);", code)
    trees += re.findall(r"(?<!use )\b(?:crate|super)(?:::\w+)+", code)
    for path in (path for tree in trees for path in paths(re.findall(r"\w+|[{},]", tree)[::-1])):
        ups = path.count("super")
        yield module[:-ups] + path[ups:] if ups else path[1:]


def python_needs(file: Path) -> set[str]:
    """Also those of type annotations, and those inside functions."""
    relative = [
        node for node in ast.walk(ast.parse(file.read_text())) if isinstance(node, ast.ImportFrom) and node.level
    ]
    return {node.module or name.name for node in relative for name in node.names}


def main(root: Path, package: Path) -> None:
    texts = {
        tuple(part for part in file.relative_to(root).with_suffix("").parts if part not in ("mod", "lib")): text
        for file in root.rglob("*.rs")
        for text in [file.read_text()]
    }
    # The C interface exports its handles from its root, which hides where they live.
    homes = {name: module for module, text in texts.items() for name in re.findall(r"pub struct (cotree_\w+)", text)}
    needs = defaultdict(set)
    for module, text in texts.items():
        for path in imports(module, text):
            path = homes.get(path[-1], path)
            depth = next((k for k, pair in enumerate(zip(module, path, strict=False)) if pair[0] != pair[1]), None)
            if depth is not None and path[: depth + 1] in texts:
                needs["::".join(module[: depth + 1])].add("::".join(path[: depth + 1]))
    try:
        graphlib.TopologicalSorter(needs).prepare()
        graphlib.TopologicalSorter({file.stem: python_needs(file) for file in package.glob("*.py")}).prepare()
    except graphlib.CycleError as error:
        sys.exit("these modules import each other in a ring: " + " <- ".join(error.args[1]))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
