"""Source fields."""

from __future__ import annotations

from typing import TYPE_CHECKING

from numpy.typing import ArrayLike

from ._arrays import (
    Array,
    Indices,
    block,
    block_like,
    block_pair,
    get_list,
    map_block,
    n_columns,
    twin,
)
from ._calls import Handle, Owner, call, make
from ._header import CONSTANTS
from ._least_norm import Mass, least_norm
from ._matrices import MatrixLike
from ._ranks import collective
from .complexes import Complex, handle_of
from .options import Options, new_options

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Source(Owner):
    """The analysis of C h = i on (K, S), ready for any number of currents. See `Options` for the keywords."""

    @collective
    def __init__(self, complex: Complex, **options: Unpack[Options]) -> None:
        self.complex = complex
        handle = handle_of(complex)
        self._options = new_options(complex, options)
        self._handle = make("source", "source_new", handle, self._options)
        self._gauge: Handle | None = None
        self._mass = Mass(complex, (complex.n_edges, *complex._rows(complex.n_edges)))

    @collective
    def solve(self, current: ArrayLike, values: ArrayLike | None = None, *, weights: MatrixLike = None) -> Array:
        """The field h on the edges with C h = `current`, which has a value for each face, or a column of them.

        It is zero on the tree and outside K. On S it is zero or equals `values`, which has a place for each edge.
        A current that has no field raises an Error with its cause.

        With `weights`, one for each edge or a mass matrix M, the field is not zero on the tree but has the least
        h^T M h. That also settles its circulation round any hole of K and between pieces of S.
        """
        field = self._on_cotree(current, values)
        if weights is None:
            return field
        return least_norm(self._gauge or self._new_gauge(), self.complex.n_nodes, field, self._mass.of(weights))

    def _new_gauge(self) -> Handle:
        # A source ignores the first two, and the least field is the same for every tree.
        call("options_set_conducting", self._options, None)
        call("options_set_system", self._options, 0, None, None)
        call("options_set_tree", self._options, CONSTANTS["TREE_AUTOMATIC"])
        self._gauge = make("gauge", "gauge_new", handle_of(self.complex), self._options)
        return self._gauge

    def _on_cotree(self, current: ArrayLike, values: ArrayLike | None) -> Array:
        i, n = block(current, self.complex.n_faces, "current"), self.complex.n_edges
        if values is None:
            return map_block("source_solve", (self._handle,), i, n)
        i, given = block_pair(i, values, n)
        field = block_like(i, n)
        call(twin("source_solve_prescribed", i), self._handle, n_columns(i), i, len(i), given, n, field, n)
        return field

    @property
    def tree(self) -> Indices:
        """The edges of the tree, ascending."""
        return get_list("source_tree", self._handle)

    @property
    def method(self) -> str:
        """The method used: "stt" or "estt"."""
        return "stt" if self._statistic("SOURCE_METHOD") == CONSTANTS["METHOD_STT"] else "estt"

    @property
    def statistics(self) -> dict[str, int]:
        """The "symbols", "remainder_rows" and "remainder_rank", and "regauged": 1 if another tree drives the solve."""
        names = "symbols", "remainder_rows", "remainder_rank", "regauged"
        return {name: self._statistic("SOURCE_" + name.upper()) for name in names}
