"""Thick cuts."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ._arrays import (
    Indices,
    get_lists,
    numbers,
    sized,
)
from ._calls import Handle, Owner, call, count, make
from ._header import CONSTANTS
from ._least_norm import on_edges
from ._library import choice
from ._matrices import MatrixLike, get_matrix, new_matrix
from ._ranks import collective
from .complexes import Complex, handle_of
from .options import Options, new_options
from .plotting import plot_cuts
from .regions import Region

if TYPE_CHECKING:
    from typing_extensions import Unpack

_ROUTES = ("exact", "skeleton", "exact_after_invalid_skeleton", "exact_after_stall")


class Cuts(Owner):
    """A basis of H^1(K, S): fields on edges, without curl and zero on S, of which no combination is a gradient.

    On a mesh they are integers times the scale of each edge. `len` counts them. See `Options` for the keywords.
    """

    @collective
    def __init__(self, complex: Complex, **options: Unpack[Options]) -> None:
        self.complex = complex
        self._handle = make("cuts", "cuts_new", handle_of(complex), new_options(complex, options))

    @classmethod
    def _adopt(cls, complex: Complex, handle: Handle) -> Cuts:
        self = cls.__new__(cls)
        self.complex, self._handle = complex, handle
        return self

    def __len__(self) -> int:
        return self._statistic("CUTS_COUNT")

    def __repr__(self) -> str:
        return f"<{len(self)} cuts on {self.complex.n_edges} edges>"

    def matrix(self) -> sparse.csr_array:
        """The cuts, cuts x edges."""
        return get_matrix("cuts_matrix", self._handle)

    def cycles(self) -> sparse.csr_array:
        """The dual cycles, cuts x edges: cut k sums to 1 along cycle k, and to 0 along the others."""
        return get_matrix("cuts_cycles", self._handle)

    @collective
    def harmonic(self, weights: MatrixLike = None) -> sparse.csr_array:
        """Each cut with the gradient that makes it least, cuts x edges. `weights` is a mass matrix, or its diagonal."""
        return get_matrix("cuts_harmonic", self._handle, on_edges(self.complex, weights))

    def minimize(self, weights: ArrayLike | None = None) -> Cuts:
        """Gives each cut the least L1 norm in its class, with a weight for each edge if given. Returns self."""
        if weights is None:
            call("cuts_minimize", self._handle)
        else:
            call("cuts_minimize_weighted", self._handle, *sized(numbers(weights, (self.complex.n_edges,), "weights")))
        return self

    def minimize_peak(self) -> Cuts:
        """Gives each cut the least largest coefficient in its class, and then the least L1 norm. Returns self."""
        call("cuts_minimize_peak", self._handle)
        return self

    def transform(self, change: MatrixLike) -> Cuts:
        """Replaces the cuts by `change` times them: a matrix of integers with determinant +1 or -1. Returns self."""
        call("cuts_transform", self._handle, new_matrix(change, "change"))
        return self

    def rebase(self, cycles: MatrixLike) -> Cuts:
        """Changes the basis so that the rows of `cycles`, cycles x edges, are the first dual cycles. Returns self."""
        call("cuts_rebase", self._handle, new_matrix(cycles, "cycles"))
        return self

    def peak_loops(self) -> sparse.csr_array:
        """For each cut, the loop that forbids a lower peak, cuts x edges."""
        return get_matrix("cuts_peak_loops", self._handle)

    def thin(self, cut: int, which: str = "offsets") -> sparse.csr_array:
        """One cut as a thin one: "offsets" (cells x nodes), "jumps" (faces x cells) or "copies" (copies x nodes)."""
        return get_matrix("cuts_thin", self._handle, cut, choice("THIN", which, "offsets jumps copies"))

    def dual_faces(self, cut: int) -> tuple[Indices, Indices, Indices, Indices]:
        """One cut as (edges, faces, cells, weights): triangle k joins the middles of the k-th edge, face and cell."""
        edges, faces, cells, weights = get_lists(4, "cuts_dual_faces", self._handle, cut)
        return edges, faces, cells, weights

    def skeleton(self) -> Region:
        """What the collapse of `route="skeleton"` left of K outside S."""
        return Region(self.complex, make("region", "cuts_skeleton", self._handle))

    def _measures(self, which: str) -> Indices:
        return np.array([count("cuts_measure", self._handle, k, CONSTANTS[which]) for k in range(len(self))], np.int64)

    @property
    def norms(self) -> Indices:
        """Each cut's L1 norm, but for any scale."""
        return self._measures("CUT_NORM")

    @property
    def peaks(self) -> Indices:
        """The size of each cut's largest coefficient, but for any scale."""
        return self._measures("CUT_LARGEST_COEFFICIENT")

    @property
    def sizes(self) -> Indices:
        """Each cut's number of edges."""
        return self._measures("CUT_EDGES")

    @property
    def route(self) -> str:
        """How they were found: "exact", "skeleton", "exact_after_invalid_skeleton" or "exact_after_stall"."""
        return _ROUTES[count("cuts_route", self._handle)]

    @property
    def statistics(self) -> dict[str, int]:
        """The "symbols" that the analysis took, and the "remainder_rows": the equations in them."""
        return {name: self._statistic("CUTS_" + name.upper()) for name in ("symbols", "remainder_rows")}

    def plot(self, *arguments: Any, **keywords: Any) -> Any:
        """Draws the cuts, by `cotree.plotting.plot_cuts`."""
        return plot_cuts(self, *arguments, **keywords)


def cut_rows(cuts: Cuts | MatrixLike) -> Handle:
    return make("matrix", "cuts_matrix", cuts._handle) if isinstance(cuts, Cuts) else new_matrix(cuts, "cuts")
