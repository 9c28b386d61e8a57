"""Currents without divergence."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import (
    Array,
    block,
    block_like,
    n_columns,
    numbers,
    sized,
    twin,
)
from ._calls import Owner, call, make
from ._matrices import MatrixLike
from ._ranks import collective
from .complexes import Complex, handle_of
from .cuts import Cuts, cut_rows
from .options import Options, new_options
from .regions import RegionLike

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Currents(Owner):
    """A conductor, ready to have currents on its faces repaired or made.

    `conductor` is a region or cells, by default all of K; for `winding` it may be a wire or a sheet. Current enters and
    leaves only by `terminals`, a region or faces, and by periodic faces. `weights` has a conductance for each face.
    """

    @collective
    def __init__(
        self,
        complex: Complex,
        conductor: RegionLike | None = None,
        *,
        terminals: RegionLike | None = None,
        weights: ArrayLike | None = None,
        **options: Unpack[Options],
    ) -> None:
        self.complex = complex
        self._handle = make(
            "currents",
            "currents_new",
            handle_of(complex),
            None if conductor is None else complex.as_region(conductor, complex.dimension)._handle,
            None if terminals is None else complex.as_region(terminals, complex.dimension - 1)._handle,
            *sized(None if weights is None else numbers(weights, (complex.n_faces,), "weights")),
            new_options(complex, options),
        )

    @collective
    def repair(self, current: ArrayLike) -> tuple[Array, Array]:
        """The nearest current in the conductor that `Source.solve` takes, and each column's relative change."""
        n = self.complex.n_faces
        given = block(current, n, "current")
        repaired, changes = block_like(given, n), np.zeros(given.shape[1:])
        call(twin("currents_repair", given), self._handle, n_columns(given), given, n, repaired, n, *sized(changes))
        return repaired, changes[()]

    @collective
    def coil(self, cuts: Cuts | MatrixLike, cut: int = 0, ampere_turns: float = 1.0) -> Array:
        """The current of a solid coil, whose cut in the air is row `cut` of `cuts`."""
        current = np.zeros(self.complex.n_faces)
        call("currents_coil", self._handle, cut_rows(cuts), cut, ampere_turns, *sized(current))
        return current

    @collective
    def stranded_coil(
        self, cuts: Cuts | MatrixLike, cut: int = 0, ampere_turns: float = 1.0, *, coordinates: ArrayLike | None = None
    ) -> Array:
        """`coil` for many thin turns, whose density is even over each section."""
        points, current = self.complex._points(coordinates), np.zeros(self.complex.n_faces)
        call("currents_stranded_coil", self._handle, cut_rows(cuts), cut, ampere_turns, *sized(points), *sized(current))
        return current

    @collective
    def winding(
        self, ampere_turns: float = 1.0, *, direction: ArrayLike | None = None, coordinates: ArrayLike | None = None
    ) -> Array:
        """The current of a stranded winding, a wire or a sheet. `direction`, (point, vector), fixes its sign."""
        point, vector = (None, None) if direction is None else numbers(direction, (2, 3), "direction")
        points, current = self.complex._points(coordinates), np.zeros(self.complex.n_faces)
        arrays = *sized(points), *sized(point), *sized(vector), *sized(current)
        call("currents_winding", self._handle, ampere_turns, *arrays)
        return current
