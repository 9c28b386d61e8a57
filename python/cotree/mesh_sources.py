"""A mesh's plain arrays, from a file, a live Gmsh model or meshio."""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _meshio

Integers = NDArray[np.int64]

# By Gmsh's number for the element of first order.
CORNERS = {15: 1, 1: 2, 2: 3, 3: 4, 4: 4, 5: 8, 6: 6, 7: 5}
KINDS = {(0, 1): 15, (1, 2): 1, (2, 3): 2, (2, 4): 3, (3, 4): 4, (3, 8): 5, (3, 6): 6, (3, 5): 7}
_WIDTHS = (1, 2, 4, 8)
_CHAIN_NAME = re.compile(r"H[_^][0-3]\{")


class Group(NamedTuple):
    """A physical group. `elements` are positions among the mesh's elements of its dimension."""

    dimension: int
    number: int | None
    name: str | None
    elements: Integers


class Arrays(NamedTuple):
    """`corners` has a table for each dimension, with a row for each element, padded with -1."""

    node_tags: Integers
    coordinates: NDArray[np.float64]
    corners: list[Integers]
    groups: list[Group]
    periodic: list[Integers]  # rows of (copy, original)
    is_version_two: bool  # of MSH, which may have lost periodic maps


def command_path() -> str:
    """The `cotree` command."""
    return os.environ.get("COTREE_CLI") or str(Path(__file__).with_name("cotree.exe" if os.name == "nt" else "cotree"))


def command_environment() -> dict[str, str]:
    """The command then finds meshio in this Python."""
    return {"COTREE_PYTHON": sys.executable, **os.environ} if sys.executable else dict(os.environ)


def padded(sizes: Integers, nodes: Integers, dimension: int) -> Integers:
    """Lists of nodes, given end to end, as rows."""
    table = np.full((len(sizes), _WIDTHS[dimension]), -1, dtype=np.int64)
    table[np.arange(table.shape[1]) < sizes[:, None]] = nodes
    return table


def kinds_of(corners: Integers, dimension: int) -> Integers:
    """Gmsh's number for each row of a table of corners."""
    by_size = np.array([KINDS.get((dimension, size), 0) for size in range(9)], dtype=np.int64)
    kinds: Integers = by_size[(corners >= 0).sum(axis=1)]
    return kinds


def distinct(corners: Integers) -> tuple[Integers, Integers]:
    """The elements without repeats, in their order, and the new position of each old one."""
    if not len(corners):
        return corners, np.empty(0, dtype=np.int64)
    _, first, inverse = np.unique(np.sort(corners, axis=1), axis=0, return_index=True, return_inverse=True)
    return corners[np.sort(first)], np.argsort(np.argsort(first))[inverse.ravel()]


class _Tables:
    """Gathers blocks of elements by dimension."""

    def __init__(self) -> None:
        self._blocks = [[np.empty((0, width), dtype=np.int64)] for width in _WIDTHS]
        self._counts = [0] * 4

    def add(self, dimension: int, corners: Any) -> Integers:
        """Returns the positions of the new elements."""
        block = np.full((len(corners), _WIDTHS[dimension]), -1, dtype=np.int64)
        block[:, : corners.shape[1]] = corners
        self._blocks[dimension].append(block)
        self._counts[dimension] += len(block)
        return np.arange(self._counts[dimension] - len(block), self._counts[dimension], dtype=np.int64)

    def corners(self) -> list[Integers]:
        return [np.concatenate(blocks) for blocks in self._blocks]


def _joined(parts: Iterable[Integers]) -> Integers:
    return np.concatenate([np.empty(0, dtype=np.int64), *parts])


def _periodic_maps(links: Iterable[tuple[Any, Integers]], is_corner: NDArray[np.bool_]) -> list[Integers]:
    """Joins the links that share a transformation, since the library wants each side whole."""
    maps: list[tuple[Any, list[Integers]]] = []
    for affine, pairs in links:
        affine = np.ravel([] if affine is None else affine)
        for known, parts in maps:
            if len(known) == len(affine) > 0 and np.allclose(known, affine, rtol=1e-9, atol=1e-12):
                parts.append(pairs)
                break
        else:
            maps.append((affine, [pairs]))
    joined = [np.unique(np.concatenate(parts), axis=0) for _, parts in maps]
    kept = [pairs[is_corner[pairs].all(axis=1)] for pairs in joined]
    return [pairs for pairs in kept if len(pairs)]


def _corner_mask(corners: list[Integers], n_nodes: int) -> NDArray[np.bool_]:
    mask = np.zeros(n_nodes, dtype=bool)
    for table in corners:
        mask[table[table >= 0]] = True
    return mask


def from_file(path: str | os.PathLike[str]) -> Arrays:
    """Reads through the command, so that both take the same files."""
    os.stat(path)  # for the usual FileNotFoundError
    command = [command_path(), "arrays", "--", os.fspath(path)]
    run = subprocess.run(command, capture_output=True, env=command_environment())
    if run.returncode:
        raise ValueError(run.stderr.decode(errors="replace").strip() or f"could not read {os.fspath(path)}")
    offset = run.stdout.index(b"\n") + 1
    head = json.loads(run.stdout[:offset])

    def take(count: int, dtype: str = "<i8") -> Any:
        nonlocal offset
        offset += 8 * count
        return np.frombuffer(run.stdout, dtype, count, offset - 8 * count).copy()

    tags, coordinates = take(head["nodes"]), take(3 * head["nodes"], "<f8").reshape(-1, 3)
    sizes = np.array([CORNERS.get(kind, 0) for kind in range(16)])
    corners = []
    for dimension, own in enumerate(head["elements"]):
        kinds, _, nodes = take(own["count"]), take(own["count"]), take(own["corners"])
        corners.append(padded(sizes[kinds], nodes, dimension))
    groups = [Group(own["dimension"], own["number"], own["name"], take(own["count"])) for own in head["groups"]]
    periodic = [take(2 * own["count"]).reshape(-1, 2) for own in head["periodic"]]
    return Arrays(tags, coordinates, corners, groups, periodic, head["version_two"])


def gmsh_model(model: Any) -> Any:
    """The given model, or Gmsh's current one."""
    if model is not None:
        return model
    import gmsh

    if not gmsh.isInitialized():
        raise ValueError("Gmsh is not initialized, so it has no current model")
    return gmsh.model


def _is_version_two(path: str) -> bool:
    if not (path.lower().endswith((".msh", ".msh2")) and os.path.isfile(path)):
        return False
    with open(path, "rb") as file:
        return re.match(rb"\s*\$MeshFormat\s+2", file.read(64)) is not None


def from_gmsh(model: Any, entities_stand_in: bool = True) -> Arrays:
    """Leaves out homology chains and ghost cells, which repeat elements, and the nodes that are no corner."""
    tags, coordinates, _ = model.mesh.getNodes()
    tags, first = np.unique(np.asarray(tags, dtype=np.int64), return_index=True)
    coordinates = np.reshape(coordinates, (-1, 3))[first]
    names = {group: model.getPhysicalName(*group) for group in model.getPhysicalGroups()}
    members = {group: [(group[0], tag) for tag in model.getEntitiesForPhysicalGroup(*group)] for group in names}
    chains = {group for group, name in names.items() if _CHAIN_NAME.match(name)}
    skipped = {entity for group in chains for entity in members[group]}

    tables, positions, links = _Tables(), {}, []
    for dimension, tag in model.getEntities():
        if (dimension, tag) in skipped or model.getType(dimension, tag).startswith("Ghost"):
            continue
        kinds, _, blocks = model.mesh.getElements(dimension, tag)
        parts = []
        for kind, nodes in zip(kinds, blocks):
            name, _, _, n_nodes, _, n_corners = model.mesh.getElementProperties(kind)
            if (dimension, n_corners) not in KINDS:
                raise ValueError(f"Gmsh's element {name!r} is not supported")
            corner_tags = np.asarray(nodes, dtype=np.int64).reshape(-1, n_nodes)[:, :n_corners]
            parts.append(tables.add(dimension, np.searchsorted(tags, corner_tags)))
        positions[dimension, tag] = _joined(parts)
        _, copies, originals, affine = model.mesh.getPeriodicNodes(dimension, tag)
        if len(copies):
            pairs = np.column_stack([copies, originals]).astype(np.int64)
            links.append((affine, np.searchsorted(tags, pairs[np.isin(pairs, tags).all(axis=1)])))

    groups = [
        Group(int(own[0]), int(own[1]), name or None, _joined(positions[e] for e in members[own] if e in positions))
        for own, name in names.items()
        if own not in chains
    ]
    if not groups and entities_stand_in:
        groups = _entity_groups(model, positions)
    corners = tables.corners()
    kept = _corner_mask(corners, len(tags))
    renumbered = np.append(np.cumsum(kept) - 1, -1)  # the last entry keeps the padding
    periodic = [renumbered[pairs] for pairs in _periodic_maps(links, kept)]
    corners = [renumbered[table] for table in corners]
    return Arrays(tags[kept], coordinates[kept], corners, groups, periodic, _is_version_two(model.getFileName()))


def _entity_groups(model: Any, positions: dict[tuple[int, int], Integers]) -> list[Group]:
    """A group for each entity that has elements. A partition's piece counts as the entity that it is a piece of."""
    parts: dict[tuple[int, int], list[Integers]] = {}
    for entity, elements in positions.items():
        dimension, tag = parent if (parent := model.getParent(*entity))[0] >= 0 else entity
        if dimension == entity[0] and len(elements):
            parts.setdefault((int(dimension), int(tag)), []).append(elements)
    return [Group(*entity, None, _joined(own)) for entity, own in sorted(parts.items())]


def _meshio_groups(mesh: Any, blocks: list[tuple[int, Integers]]) -> list[Group]:
    parts: dict[tuple[int, int | None, str | None], list[Integers]] = {}
    for number, name, block, members in _meshio.parts(mesh):
        dimension, positions = blocks[block]
        parts.setdefault((dimension, number, name), []).append(positions[members])
    return [Group(*key, _joined(own)) for key, own in parts.items() if not _CHAIN_NAME.match(key[2] or "")]


def from_meshio(mesh: Any) -> Arrays:
    """Keeps every point and its number."""
    tables, blocks = _Tables(), []
    for block in mesh.cells:
        shape = _meshio.shape_of(block)
        blocks.append((shape[0], tables.add(shape[0], np.asarray(block.data)[:, : shape[1]])))
    # MSH 2 repeats an element for each of its groups.
    corners, moved = zip(*map(distinct, tables.corners()))
    groups = [
        own._replace(elements=np.unique(moved[own.dimension][own.elements])) for own in _meshio_groups(mesh, blocks)
    ]
    coordinates = np.zeros((len(mesh.points), 3))
    coordinates[:, : mesh.points.shape[1]] = mesh.points
    links = [(link[2], np.asarray(link[3], dtype=np.int64).reshape(-1, 2)) for link in mesh.gmsh_periodic or []]
    periodic = _periodic_maps(links, _corner_mask(list(corners), len(coordinates)))
    tags = np.arange(len(coordinates), dtype=np.int64)
    is_version_two = "gmsh:geometrical" in mesh.cell_data and "gmsh:dim_tags" not in mesh.point_data
    return Arrays(tags, coordinates, list(corners), groups, periodic, is_version_two)
