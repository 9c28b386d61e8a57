"""The regions of a mesh that meshio has read, as each format holds them.

The command runs this file alone to turn such a mesh into MSH, so it imports nothing of the package.
"""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Iterator
from typing import Any, Optional

import numpy as np

# Each type's dimension, its corners, and Gmsh's number for it.
SHAPES = {
    "vertex": (0, 1, 15),
    "line": (1, 2, 1),
    "triangle": (2, 3, 2),
    "quad": (2, 4, 3),
    "tetra": (3, 4, 4),
    "hexahedron": (3, 8, 5),
    "wedge": (3, 6, 6),
    "pyramid": (3, 5, 7),
}
# Cell data in which 0 is no region, the most telling first.
_LABELS = ("gmsh:physical", "medit:ref", "CellEntityIds", "gmsh:geometrical")
# The corners of each side in Exodus, by the dimension and the corners of the element.
_SIDES = {
    (2, 3): "01 12 20",
    (2, 4): "01 12 23 30",
    (3, 4): "013 123 032 021",
    (3, 8): "0154 1265 2376 0473 0321 4567",
    (3, 6): "0143 1254 0352 021 345",
    (3, 5): "014 124 234 043 0321",
}

# A group's number and name, and a block with the group's members in it.
Part = tuple[Optional[int], Optional[str], int, Any]


def shape_of(block: Any) -> tuple[int, int, int]:
    shape = SHAPES.get(block.type.rstrip("0123456789"))
    if shape is None:
        raise ValueError(f"meshio's cell type {block.type!r} is not supported")
    return shape


def parts(mesh: Any) -> Iterator[Part]:
    """Every group, block by block."""
    names = {(int(own[1]), int(own[0])): name for name, own in mesh.field_data.items() if np.shape(own) == (2,)}
    numbers = {(dimension, name): number for (dimension, number), name in names.items()}
    sets = {name: own for name, own in mesh.cell_sets.items() if not name.startswith("gmsh:")}
    sets = {name: own for name, own in sets.items() if any(np.size(part) for part in own if part is not None)}
    labels, dimensions = _labels(mesh, bool(sets)), [shape_of(block)[0] for block in mesh.cells]
    families = getattr(mesh, "cell_tags", None) or {}
    for position, (key, arrays) in enumerate(labels.items()):
        for block, values in enumerate(arrays):
            for value in np.unique(values).tolist():
                members = np.flatnonzero(values == value)
                if key == "cell_tags" and families:
                    yield from ((None, name, block, members) for name in families.get(value, ()))
                elif position > 0:
                    yield None, f"{key}={value}", block, members
                elif value > 0 or key not in _LABELS:
                    yield value, names.get((dimensions[block], value)), block, members
    for name, own in sets.items():
        for block, members in enumerate(own):
            if members is not None and len(members):
                yield numbers.get((dimensions[block], name)), name, block, members
    # Exodus holds its regions as blocks, and only its reader leaves a list in `info`.
    types = [block.type for block in mesh.cells]
    if not sets and not labels and (isinstance(mesh.info, list) or any(a == b for a, b in zip(types, types[1:]))):
        yield from ((block + 1, None, block, np.arange(len(own))) for block, own in enumerate(mesh.cells))


def _labels(mesh: Any, has_sets: bool) -> dict[str, list[Any]]:
    """The cell data that mark regions: a format's own, or else all that have a few integers."""
    flat = {key: [np.ravel(own) for own in arrays] for key, arrays in mesh.cell_data.items() if len(arrays)}
    flat = {key: own for key, own in flat.items() if list(map(len, own)) == list(map(len, mesh.cells))}
    for key in _LABELS[: -1 if has_sets else None]:
        if key in flat and any((own > 0).any() for own in flat[key]):
            return {key: [own.astype(np.int64) for own in flat[key]]}
    found = {}
    for key in (own for own in flat if own not in _LABELS):
        values = np.concatenate(flat[key])
        is_whole = values.dtype.kind in "iub" or values.dtype.kind == "f" and (values % 1 == 0).all()
        is_label = is_whole and abs(values * 1.0).max(initial=0) < 2**31
        if is_label and len(np.unique(values)) <= max(16, len(values) // 2):
            found[key] = [own.astype(np.int64) for own in flat[key]]
    # Whole values of a real field are labels only if nothing else is.
    return {key: own for key, own in found.items() if flat[key][0].dtype.kind != "f"} or found


def _exodus(path: str) -> tuple[Any, list[Part]]:
    """With the numbers and names of the blocks, and with the side sets, all of which meshio leaves out."""
    import meshio
    import netCDF4

    mesh, found = meshio.read(path, "exodus"), list[Part]()
    with netCDF4.Dataset(path) as file:
        file.set_auto_mask(False)
        data = {key: own[:] for key, own in file.variables.items() if key[:3] in ("eb_", "ss_") or "_ss" in key}
        places = [int(key[7:]) - 1 for key in file.variables if key.startswith("connect")]

    def called(kind: str, place: int) -> tuple[int, str | None]:
        numbers, names = data.get(kind + "_prop1", [0]), data.get(kind + "_names")
        name = "" if names is None else names[place].tobytes().split(b"\0")[0].decode(errors="replace").strip()
        return int(numbers[place]) if min(numbers) > 0 else place + 1, name or None

    blocks = [own for _, own in sorted(zip(places, mesh.cells), key=lambda pair: pair[0])]
    found += [(*called("eb", place), block, np.arange(len(mesh.cells[block]))) for block, place in enumerate(places)]
    for key in (own for own in data if own.startswith("elem_ss")):
        elements, sides = data[key] - 1, data["side" + key[4:]]
        for block in blocks:
            for side, corners in enumerate(_SIDES.get(shape_of(block)[:2], "").split(), 1):
                own = elements[(elements >= 0) & (elements < len(block)) & (sides == side)]
                # A shell in space has its two faces as its first sides.
                if len(own) and (len(corners) > 2 or not mesh.points[:, 2:].any()):
                    nodes = block.data[own][:, list(map(int, corners))]
                    found.append((*called("ss", int(key[7:]) - 1), len(mesh.cells), np.arange(len(own))))
                    mesh.cells.append(meshio.CellBlock(("line", "triangle", "quad")[len(corners) - 2], nodes))
            elements = elements - len(block)
    return mesh, found


def _read(path: str) -> tuple[Any, list[Part]]:
    import meshio

    if path.lower().endswith((".e", ".exo", ".ex2", ".g")):
        return _exodus(path)
    mesh = meshio.read(path)
    return mesh, list(parts(mesh))


def _write_msh(mesh: Any, found: list[Part], out: Any) -> None:
    """As version 2.2, where an element comes once for each of its groups. A group without a number gets a spare one."""
    spare, numbers, names = max([0, *(part[0] or 0 for part in found)]), dict[Any, int](), {}
    groups: list[list[tuple[int, Any]]] = [[] for _ in mesh.cells]
    for number, name, block, members in found:
        if number is None or number <= 0:
            name = name or str(number)
            number = numbers.setdefault(name, spare + len(numbers) + 1)
        if name:
            names[shape_of(mesh.cells[block])[0], number] = " ".join(name.split())
        groups[block].append((number, np.asarray(members, dtype=np.int64)))
    tables = []
    for block, own in zip(mesh.cells, groups):
        (_, n_corners, kind), first = shape_of(block), np.zeros(len(block), np.int64)
        for number, members in reversed(own):
            first[members] = number
        further: list[tuple[Any, Any]] = [(number, members[first[members] != number]) for number, members in own]
        for labels, members in [(first, np.arange(len(block))), *further]:
            head = np.broadcast_arrays(kind, 2, labels, np.maximum(first[members], 1))
            tables.append(np.column_stack([*head, np.asarray(block.data, np.int64)[members, :n_corners] + 1]))

    points, count = np.zeros((len(mesh.points), 4)), 0
    points[:, 0], points[:, 1 : 1 + mesh.points.shape[1]] = np.arange(len(points)) + 1, mesh.points
    lines = "".join(f'{dimension} {number} "{name}"\n' for (dimension, number), name in names.items())
    out.write(
        f"$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n{len(names)}\n{lines}$EndPhysicalNames\n".encode()
    )
    np.savetxt(out, points, "%d %.17g %.17g %.17g", header=f"$Nodes\n{len(points)}", footer="$EndNodes", comments="")
    out.write(f"$Elements\n{sum(map(len, tables))}\n".encode())
    for table in tables:
        np.savetxt(out, np.column_stack([count + 1 + np.arange(len(table)), table]), "%d")
        count += len(table)
    out.write(b"$EndElements\n")


if __name__ == "__main__":
    try:
        with contextlib.redirect_stdout(sys.stderr):
            _mesh, _found = _read(sys.argv[1])
    except SystemExit:
        sys.exit("it is not in the format that its name says")
    _write_msh(_mesh, _found, sys.stdout.buffer)
