"""Conductors, and the cuts of their ports."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ._arrays import (
    Array,
    Indices,
    get_list,
    new_list,
    numbers,
    optional_list,
    selection,
    sized,
)
from ._calls import Handle, Owner, call, make
from ._header import CONSTANTS
from ._least_norm import on_edges
from ._matrices import MatrixLike, get_matrix
from ._ranks import collective
from .complexes import Complex, handle_of
from .cuts import Cuts
from .options import Options, new_options
from .regions import Region, RegionLike

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True, eq=False)
class Conductor:
    """A conductor, for `Ports`.

    region: its cells, or in 2-D its faces.
    terminals: regions or faces on the boundary of K. Current enters by the first, and each other one gives a port.
    loops: for each of its first ports, the edges along which the current runs, or a tuple (edges, directions).
    direction: (point, vector), so that a port's current runs along the vector at the point; or a list of such pairs.
    passive: whether it may have no port, as a solid block with eddy currents.
    """

    region: RegionLike
    terminals: Sequence[RegionLike] = ()
    loops: Sequence[Any] = ()
    direction: ArrayLike | None = None
    passive: bool = False


def signed_lists(value: Any, size: int, name: str) -> tuple[Handle, Handle | None]:
    """The lists for entities alone, or for a tuple (entities, directions) such as `Complex.find` returns."""
    paired = isinstance(value, tuple) and len(value) == 2 and np.ndim(value[0]) == 1
    entities, directions = value if paired else (value, None)
    return new_list(selection(entities, size, name), name), optional_list(directions, "directions")


def _add(handle: Handle, number: int, conductor: Conductor, complex: Complex, points: Iterator[Array]) -> None:
    """`points` gives the coordinates to the first direction alone."""
    role = CONSTANTS["CONDUCTOR_PASSIVE" if conductor.passive else "CONDUCTOR_DRIVEN"]
    call("conductors_add", handle, complex.as_region(conductor.region, complex.dimension)._handle, role)
    for terminal in conductor.terminals:
        call("conductors_add_terminal", handle, number, complex.as_region(terminal, complex.dimension - 1)._handle)
    for loop in conductor.loops:
        call("conductors_add_loop", handle, number, *signed_lists(loop, complex.n_edges, "edges"))
    if conductor.direction is not None:
        pairs = numbers(np.array(conductor.direction, ndmin=3), (-1, 2, 3), "direction")
        for point, vector in pairs:
            call("conductors_add_direction", handle, number, *sized(point), *sized(vector), *sized(next(points, None)))


class Ports(Owner):
    """The independent currents of conductors, each with a cut in the air and a cut inside its conductor.

    `conductors` has a region or a `Conductor` for each. `orientation` maps cells to the signs of their volumes, which
    fixes the right hand. K holds conductors and air, and S is where n x H = 0. `len` counts the ports.
    """

    @collective
    def __init__(
        self,
        complex: Complex,
        conductors: Iterable[Conductor | RegionLike],
        *,
        coordinates: ArrayLike | None = None,
        orientation: dict[int, int] | None = None,
        **options: Unpack[Options],
    ) -> None:
        if isinstance(conductors, (str, Region, Conductor)):
            conductors = [conductors]
        self.complex = complex
        described = make("conductors", "conductors_new", handle_of(complex))
        points = map(complex._points, [coordinates])
        for number, given in enumerate(conductors):
            _add(described, number, given if isinstance(given, Conductor) else Conductor(given), complex, points)
        for cell, sign in dict(orientation or {}).items():
            call("conductors_orient", described, cell, sign)
        self._handle = make("ports", "ports_new", described, new_options(complex, options))

    def __len__(self) -> int:
        return self._statistic("PORTS_COUNT")

    @cached_property
    def air_cuts(self) -> Cuts:
        """The cuts of the air. Cut k carries a unit current through port `matches[k]`, which is mostly port k."""
        return Cuts._adopt(self.complex, make("cuts", "ports_air_cuts", self._handle))

    @cached_property
    def inner_cuts(self) -> Cuts:
        """The cut of each port inside its conductor. Conductors that touch need `conductor_cuts`."""
        return Cuts._adopt(self.complex, make("cuts", "ports_inner_cuts", self._handle))

    @collective
    def conductor_cuts(self, conductor: int) -> Cuts:
        """The inner cuts of one conductor's ports."""
        return Cuts._adopt(self.complex, make("cuts", "ports_conductor_cuts", self._handle, conductor))

    @collective
    def dc_fields(self, weights: MatrixLike = None, *, conductances: ArrayLike | None = None) -> sparse.csr_array:
        """The magnetic field of each air cut's direct current, air cuts x edges: the coarse space for H-phi.

        It is least in the norm of `weights`, the permeability matrix of all K. `conductances` has one for each face.
        """
        faces = None if conductances is None else numbers(conductances, (self.complex.n_faces,), "conductances")
        return get_matrix("ports_dc_fields", self._handle, on_edges(self.complex, weights), *sized(faces))

    @property
    def owners(self) -> Indices:
        """The conductor of each port."""
        return get_list("ports_owners", self._handle)

    @property
    def matches(self) -> Indices:
        """The port of each cut in the air. It ends before the extra cuts, which holes and periods of K give."""
        return get_list("ports_matches", self._handle)

    def currents(self) -> sparse.csr_array:
        """The current that each cut in the air carries through each port, air cuts x ports."""
        return get_matrix("ports_currents", self._handle)

    @property
    def statistics(self) -> dict[str, int]:
        """The numbers of "matched" ports, of "extra_air_cuts", and of "reversed_cells"."""
        names = "matched", "extra_air_cuts", "reversed_cells"
        return {name: self._statistic("PORTS_" + name.upper()) for name in names}
