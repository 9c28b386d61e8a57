"""The front door: once a complex exists, each main job is one call.

Cells and edges are given as a mask, as indices, or as a region.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ._arrays import Array, numbers, selection, sized, twin, vectors
from ._calls import call
from ._matrices import MatrixLike
from ._ranks import collective
from ._systems import System
from .complexes import Complex, handle_of
from .errors import ArgumentError
from .regions import Region, RegionLike


def _flags(complex: Complex, which: RegionLike | None, dimension: int, name: str, dtype: Any = np.int32) -> Array:
    flags = np.zeros(complex.count(dimension), dtype)
    if which is None:
        return flags
    if not isinstance(which, (Region, str)) and np.asarray(which).dtype == bool:
        flags[selection(which, len(flags), name)] = 1
        return flags
    region = complex.as_region(which, dimension)
    if region.complex is not complex:
        raise ValueError(f"{name} is a region of another complex")
    flags[region.entities(dimension)] = 1
    if complex.region(dimension, flags != 0).count(0) < region.count(0):
        raise ValueError(f"{name} has nodes that are in none of its entities of dimension {dimension}; give those")
    return flags


@collective
def find_source_field(
    complex: Complex,
    current: ArrayLike,
    *,
    excluded: RegionLike | None = None,
    wall: RegionLike | None = None,
    wall_values: ArrayLike | None = None,
) -> Array:
    """A field h on the edges with C h = `current`, which has a value for each face.

    It equals `wall_values`, or zero, on the edges of `wall`. `excluded` has the cells to leave out, in 2-D the faces.
    """
    handle, n_edges = handle_of(complex), complex.n_edges
    dtype = np.complex128 if any(np.iscomplexobj(x) for x in (current, wall_values) if x is not None) else float
    values = None if wall_values is None else numbers(wall_values, (n_edges,), "wall_values", dtype)
    i, field = numbers(current, (complex.n_faces,), "current", dtype), np.zeros(n_edges, dtype)
    cells, edges = _flags(complex, excluded, max(complex.dimension, 2), "excluded"), _flags(complex, wall, 1, "wall")
    call(twin("find_source_field", field), handle, *sized(cells), edges, values, i, field)
    return field


@collective
def find_cuts(
    complex: Complex,
    *,
    excluded: RegionLike | None = None,
    wall: RegionLike | None = None,
    coordinates: ArrayLike | None = None,
) -> sparse.csr_array:
    """The cuts x edges: fields that have no curl, are zero on the edges of `wall` and are no gradients, one a hole.

    `excluded` has the cells to leave out, such as conductors, or in 2-D the faces. With `coordinates`, a slit or
    another fault of the mesh is refused; without them it counts as holes.
    """
    handle, n_edges = handle_of(complex), complex.n_edges
    cells, edges = _flags(complex, excluded, max(complex.dimension, 2), "excluded"), _flags(complex, wall, 1, "wall")
    points = None if coordinates is None else vectors(coordinates, complex.n_nodes, "coordinates")

    def fill(n_ptr: int, n_entries: int) -> tuple[list[int], tuple[Array, Array, Array]]:
        ptr, idx, val = np.empty(n_ptr, np.int32), np.empty(n_entries, np.int32), np.empty(n_entries)
        counts = np.zeros((2, 1), np.int64)
        call("find_cuts", handle, *sized(cells), edges, *sized(points), *sized(ptr), *sized(idx), *sized(val), *counts)
        return counts.ravel().tolist(), (ptr, idx, val)

    try:
        # Memory that is never written costs nothing, and small cuts seldom need more.
        (n_cuts, n_entries), (ptr, idx, val) = fill(n_edges + 2**16, 2 * n_edges)
    except ArgumentError:
        (n_cuts, n_entries), _ = fill(0, 0)
        _, (ptr, idx, val) = fill(n_cuts + 1, n_entries)
    return sparse.csr_array((val[:n_entries], idx[:n_entries], ptr[: n_cuts + 1]), (n_cuts, n_edges), copy=True)


@collective
def fix_system(
    complex: Complex,
    K: MatrixLike,
    load: ArrayLike,
    *,
    wall: RegionLike | None = None,
    wall_values: ArrayLike | None = None,
    conducting: RegionLike | None = None,
    storage: str = "full",
    parts: str | None = None,
    in_place: bool = False,
) -> tuple[sparse.csr_array, Array]:
    """The matrix and the load of a regular system, whose solution is a whole potential with K a = `load`.

    It equals `wall_values`, or zero, on the edges of `wall`. Rows that are fixed already keep their values.
    `conducting` has the edges on which K has a conductivity. `storage` is "full", "lower", "upper" or "either". For a
    complex system in real arrays, `parts` is "interleaved" or "blocked". With `in_place`, K and `load` are changed.
    """
    handle, unknowns = handle_of(complex), (complex.n_edges, *complex._rows(complex.n_edges))
    system = System(unknowns, (K, load, wall_values), storage, parts, in_place)
    walls = _flags(complex, wall, 1, "wall", system.arrays[0].dtype)
    conductors = _flags(complex, conducting, 1, "conducting", walls.dtype)
    name = system.call_for("fix_system")
    call(name, handle, walls, system.values, conductors, system.storage, *system.arrays, system.load)
    return system.matrix, system.load


def load_from_current(complex: Complex, current: ArrayLike, coordinates: ArrayLike | None = None) -> Array:
    """For each edge, the integral of J times its function, where `current` flows through the faces. Any cell shape."""
    handle, points = handle_of(complex), complex._points(coordinates)
    i = numbers(current, (complex.n_faces,), "current", None)
    load = np.zeros(complex.n_edges, i.dtype)
    call(twin("load_from_current", i), handle, *sized(points), *sized(i), *sized(load))
    return load
