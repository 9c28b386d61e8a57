"""Loop fields."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike
from scipy import sparse

from ._arrays import (
    Array,
    Indices,
    block,
    block_like,
    block_pair,
    get_list,
    n_columns,
    twin,
)
from ._calls import Owner, call, make
from ._header import CONSTANTS
from ._matrices import get_matrix
from .complexes import Complex, handle_of
from .options import Options, new_options
from .ports import signed_lists
from .regions import Region, RegionLike

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Loops(Owner):
    """Fields without curl in K, the region without current: field k has circulation 1 round section k alone.

    Each of `sections` is faces that cut across a conductor, and each of `curves` is edges; either may be a tuple
    (entities, directions). The sections are numbered first. The fields are zero on and outside `confining`, a region or
    faces (edges in 2-D). `len` counts them.
    """

    def __init__(
        self,
        complex: Complex,
        sections: Iterable[Any] = (),
        *,
        curves: Iterable[Any] = (),
        confining: RegionLike | None = None,
        **options: Unpack[Options],
    ) -> None:
        self.complex = complex
        listed = make("sections", "sections_new", handle_of(complex))
        for section in sections:
            faces = complex.as_region(section, 2).entities(2) if isinstance(section, (str, Region)) else section
            call("sections_add_faces", listed, *signed_lists(faces, complex.n_faces, "faces"))
        for curve in curves:
            call("sections_add_curve", listed, *signed_lists(curve, complex.n_edges, "edges"))
        wall = None if confining is None else complex.as_region(confining, complex.dimension - 1)._handle
        self._handle = make("loops", "loops_new", listed, wall, new_options(complex, options))

    def __len__(self) -> int:
        return self._statistic("LOOPS_COUNT")

    def matrix(self) -> sparse.csr_array:
        """The fields, sections x edges."""
        return get_matrix("loops_matrix", self._handle)

    def solve(self, circulations: ArrayLike, values: ArrayLike | None = None) -> Array:
        """The field with these circulations. On S it is zero or equals `values`, which has a place for each edge."""
        x, n, given = block(circulations, len(self), "circulations"), self.complex.n_edges, None
        if values is not None:
            x, given = block_pair(x, values, n)
        field = block_like(x, n)
        call(twin("loops_solve", x), self._handle, n_columns(x), x, len(x), given, n, field, n)
        return field

    @property
    def tree(self) -> Indices:
        """The edges of the tree on which the fields are zero; none unless the options chose a tree or its route."""
        return get_list("loops_tree", self._handle)

    @property
    def route(self) -> str:
        """How they were found: "constrained_tree", or else the route of the cuts that they came from."""
        taken = self._statistic("LOOPS_ROUTE")
        return next(name[6:].lower() for name, code in CONSTANTS.items() if name.startswith("ROUTE_") and code == taken)

    @property
    def n_symbols(self) -> int:
        """The symbols that elimination took. From a constrained tree, 0 says that plain propagation never stalled."""
        return self._statistic("LOOPS_SYMBOLS")

    @property
    def denominator(self) -> int:
        """The least integer whose multiples of the fields are integers."""
        return self._statistic("LOOPS_DENOMINATOR")
