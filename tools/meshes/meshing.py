"""What the geometry scripts share: a Gmsh session, named regions and the output formats.

A script builds its model inside `with session():` and calls `mesh_and_write`.
Each output's suffix chooses its format:

.msh   Gmsh's own format, version 4.1.
.txt   A dump that C (examples/support/mesh_dump.h) and Fortran read in a few lines:
           n_nodes n_volume_elements n_surface_elements
           x y z                             one line a node
           kind tag n_corners node node ...  one line an element, volumes first
       `kind` is Gmsh's element type, `tag` the physical group, and nodes count from 1.
       An element in several groups is listed once for each.
.tets  The tetrahedra of the group "air" in the mesher's order, as little-endian int32,
       four a tetrahedron. Their nodes keep their order and are renumbered from 0.
"""

import argparse
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import gmsh
import numpy as np
from numpy.typing import NDArray

Tags = NDArray[np.int64]
TETRAHEDRON = 4
HXT = 10


def parser(description: str | None, size: float) -> argparse.ArgumentParser:
    """The arguments of every script: `outputs`, and `--size` with the given default."""
    result = argparse.ArgumentParser(description=description)
    result.add_argument("outputs", nargs="+", type=Path, help=".msh, .txt or .tets files")
    result.add_argument("--size", type=float, default=size, help="element size")
    return result


@contextmanager
def session() -> Iterator[None]:
    """A quiet Gmsh on one thread, deaf to the user's settings, so that meshes repeat."""
    gmsh.initialize(readConfigFiles=False)
    try:
        gmsh.option.setNumber("General.Verbosity", 2)
        gmsh.option.setNumber("General.NumThreads", 1)
        yield
    finally:
        gmsh.finalize()


def embed_in_air(box: int, **bodies: int) -> None:
    """Makes the OpenCASCADE `bodies` conform to `box`, and the rest of the box "air".

    The air is physical volume 1. The bodies follow from 2, named by their keywords.
    """
    _, pieces = gmsh.model.occ.fragment([(3, box)], [(3, body) for body in bodies.values()])
    gmsh.model.occ.synchronize()
    air, *solids = ({tag for _, tag in piece} for piece in pieces)
    groups = [("air", air.difference(*solids)), *zip(bodies, solids, strict=True)]
    for tag, (name, volumes) in enumerate(groups, start=1):
        gmsh.model.addPhysicalGroup(3, sorted(volumes), tag, name)


def name_outer_boundary(name: str, tag: int) -> None:
    """Makes a physical surface of the boundary of all volumes together."""
    surfaces = gmsh.model.getBoundary(gmsh.model.getEntities(3), oriented=False)
    gmsh.model.addPhysicalGroup(2, [surface for _, surface in surfaces], tag, name)


def volume_group(name: str) -> int:
    """The tag of the physical volume with this name."""
    for _, tag in gmsh.model.getPhysicalGroups(3):
        if gmsh.model.getPhysicalName(3, tag) == name:
            return int(tag)
    raise SystemExit(f'the mesh has no physical volume "{name}"')


def mesh_and_write(outputs: Iterable[Path], size: float | None = None) -> None:
    """Meshes the model in 3-D, uniformly if `size` is given, and writes every output."""
    if size is not None:
        gmsh.option.setNumber("Mesh.MeshSizeMin", size)
        gmsh.option.setNumber("Mesh.MeshSizeMax", size)
    gmsh.model.mesh.generate(3)
    for path in outputs:
        write(path)


def mesh_with_hxt_and_write(outputs: Iterable[Path], largest_size: float) -> None:
    """As `mesh_and_write`, by Gmsh's HXT algorithm, which is the quick one on large meshes."""
    gmsh.option.setNumber("Mesh.Algorithm3D", HXT)
    gmsh.option.setNumber("Mesh.MeshSizeMax", largest_size)
    mesh_and_write(outputs)


def write(path: Path) -> None:
    """Writes the current mesh. The file appears only once it is whole."""
    writers = {".msh": _write_msh, ".txt": _write_dump, ".tets": _write_air_tetrahedra}
    if path.suffix not in writers:
        raise SystemExit(f"{path}: the suffix must be one of {', '.join(writers)}")
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".partial-{path.name}")
    writers[path.suffix](partial)
    partial.replace(path)


def _elements(dimension: int, group: int) -> Iterator[tuple[int, Tags]]:
    """A physical group's elements in blocks: their kind, and their node tags a row each."""
    for entity in gmsh.model.getEntitiesForPhysicalGroup(dimension, group):
        kinds, elements, nodes = gmsh.model.mesh.getElements(dimension, entity)
        for kind, tags, corners in zip(kinds, elements, nodes, strict=True):
            yield int(kind), corners.astype(np.int64).reshape(len(tags), -1)


def _write_msh(path: Path) -> None:
    gmsh.write(str(path))


def _write_dump(path: Path) -> None:
    volumes, surfaces = (
        [
            (kind, group, corners)
            for _, group in gmsh.model.getPhysicalGroups(dimension)
            for kind, corners in _elements(dimension, group)
        ]
        for dimension in (3, 2)
    )
    tags, coordinates, _ = gmsh.model.mesh.getNodes()
    order = np.argsort(tags)
    sorted_tags = tags[order].astype(np.int64)
    with path.open("w") as file:
        counts = [sum(len(corners) for *_, corners in blocks) for blocks in (volumes, surfaces)]
        print(len(tags), *counts, file=file)
        np.savetxt(file, coordinates.reshape(-1, 3)[order], "%.17g")
        for kind, group, corners in volumes + surfaces:
            width = corners.shape[1]
            line = f"{kind} {group} {width}" + " %d" * width
            np.savetxt(file, np.searchsorted(sorted_tags, corners) + 1, line)


def _write_air_tetrahedra(path: Path) -> None:
    blocks = list(_elements(3, volume_group("air")))
    if any(kind != TETRAHEDRON for kind, _ in blocks):
        raise SystemExit("a .tets file needs air of first-order tetrahedra")
    corners = np.concatenate([corners for _, corners in blocks]).ravel()
    _, compact = np.unique(corners, return_inverse=True)
    compact.astype("<i4").tofile(path)
