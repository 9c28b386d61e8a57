"""Subcomplexes."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._arrays import Array, Indices, get_list
from ._calls import Handle, Owner, count, make
from ._ranks import collective

# A Region, a mask, indices, or whatever else the complex's `as_region` takes.
RegionLike = Any


class Region(Owner):
    """Entities of a complex, together with all that bound them. Get one from the complex.

    `a | b` and `a & b` are the union and the intersection. `a - b` and `~a` are the closures of the difference and of
    the complement, so `a` and `~a` share their interface.
    """

    def __init__(self, complex: Any, handle: Handle) -> None:
        if not isinstance(handle, Handle):
            raise TypeError("make a region with complex.region(dimension, entities)")
        #: The `Complex` that made it.
        self.complex = complex
        self._handle = handle

    @collective
    def _derive(self, name: str, *arguments: Any) -> Region:
        return Region(self.complex, make("region", name, self._handle, *arguments))

    def __or__(self, other: Region) -> Region:
        return self._derive("region_union", other._handle) if isinstance(other, Region) else NotImplemented

    def __and__(self, other: Region) -> Region:
        return self._derive("region_intersection", other._handle) if isinstance(other, Region) else NotImplemented

    def __sub__(self, other: Region) -> Region:
        return self._derive("region_difference", other._handle) if isinstance(other, Region) else NotImplemented

    def __invert__(self) -> Region:
        return self._derive("region_complement")

    def boundary(self) -> Region:
        """The faces that bound just one of its cells; for a surface, such edges; for a curve, its ends."""
        return self._derive("region_boundary")

    @collective
    def components(self) -> list[Region]:
        """The connected pieces, in the order of their lowest nodes."""
        return [self._derive("region_component", k) for k in range(count("region_component_count", self._handle))]

    def count(self, dimension: int) -> int:
        """The number of its entities of a dimension."""
        return count("region_count", self._handle, dimension)

    def entities(self, dimension: int) -> Indices:
        """Its entities of a dimension, ascending."""
        return get_list("region_entities", self._handle, dimension)

    def mask(self, dimension: int) -> Array:
        """For each entity of a dimension in the complex, whether it is in the region."""
        mask = np.zeros(self.complex.count(dimension), bool)
        mask[self.entities(dimension)] = True
        return mask

    def __repr__(self) -> str:
        return "<Region of {} nodes, {} edges, {} faces, {} cells>".format(*map(self.count, range(4)))
