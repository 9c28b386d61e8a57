"""Homology groups and their generators."""

from __future__ import annotations

from typing import TYPE_CHECKING

from scipy import sparse

from ._arrays import (
    Indices,
    get_list,
)
from ._calls import Owner, count, make
from ._header import CONSTANTS
from ._matrices import get_matrix
from ._ranks import collective
from .complexes import Complex, handle_of
from .options import Options, new_options

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Homology(Owner):
    """The homology of (K, S) over the integers. See `Options` for the keywords."""

    @collective
    def __init__(self, complex: Complex, **options: Unpack[Options]) -> None:
        self.complex = complex
        self._handle = make("homology", "homology_new", handle_of(complex), new_options(complex, options))

    @property
    def betti(self) -> tuple[int, ...]:
        """The Betti numbers of dimensions 0 to 3."""
        return tuple(count("homology_betti", self._handle, dimension) for dimension in range(4))

    def torsion(self, dimension: int) -> Indices:
        """The torsion coefficients of a dimension, each dividing the next."""
        return get_list("homology_torsion", self._handle, dimension)

    def cycles(self, dimension: int) -> sparse.csr_array:
        """A basis of the homology of a dimension, but for torsion: Betti number x entities."""
        return get_matrix("homology_generators", self._handle, dimension, CONSTANTS["HOMOLOGY_CYCLES"])

    def cocycles(self, dimension: int) -> sparse.csr_array:
        """The basis of the cohomology that is dual to `cycles`: Betti number x entities."""
        return get_matrix("homology_generators", self._handle, dimension, CONSTANTS["HOMOLOGY_COCYCLES"])

    def loops(self) -> sparse.csr_array:
        """A basis like `cycles(1)`, of short loops that pass no node twice. It is not dual to the cocycles."""
        return get_matrix("homology_generators", self._handle, 1, CONSTANTS["HOMOLOGY_LOOPS"])

    def __repr__(self) -> str:
        return f"<Homology with Betti numbers {self.betti}>"
