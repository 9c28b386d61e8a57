"""Trees that span given regions."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ._arrays import (
    Indices,
    get_list,
)
from ._calls import Owner, call, make
from .complexes import Complex, handle_of
from .options import Options, new_options
from .regions import Region, RegionLike

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Tree(Owner):
    """A spanning tree of K that also spans each of `regions`: Regions of any dimension, or edges."""

    def __init__(self, complex: Complex, regions: Iterable[RegionLike] = (), **options: Unpack[Options]) -> None:
        self.complex = complex
        self._handle = make("tree", "tree_new", handle_of(complex), new_options(complex, options))
        for region in [regions] if isinstance(regions, (str, Region)) else regions:
            call("tree_add_region", self._handle, complex.as_region(region, 1)._handle)

    def edges(self) -> Indices:
        """The edges, ascending, ready for the option `tree`. Regions that conflict raise an Error."""
        return get_list("tree_edges", self._handle)

    def nearest_edges(self) -> Indices:
        """`edges`, but where regions conflict, a tree that lacks the fewest edges in them."""
        return get_list("tree_nearest_edges", self._handle)

    def conflict(self) -> Indices:
        """Regions that no tree spans together, though one does if any is left out. Empty if nothing conflicts."""
        return get_list("tree_conflict", self._handle)
