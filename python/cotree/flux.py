"""The loop flux basis."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ._arrays import (
    Array,
    Indices,
    get_list,
    numbers,
    sized,
)
from ._calls import Owner, call, make
from ._header import CONSTANTS
from ._library import choice
from ._matrices import get_matrix
from .geometry import Geometry, per_entity
from .options import Options, new_options

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Flux(Owner):
    """A basis for B of loops without divergence, and the data of a magnetostatic problem.

    n . B is given on S, and n x H on the ports: the rest of the boundary. Unless `gauged`, every edge outside S has a
    loop, and the stiffness matrix is singular. `len` counts the loops.
    """

    def __init__(self, geometry: Geometry, *, gauged: bool = True, **options: Unpack[Options]) -> None:
        if not isinstance(geometry, Geometry):
            raise TypeError(f"expected a Geometry, not {type(geometry).__name__}")
        self.complex = geometry.complex
        gauging = CONSTANTS["FLUX_GAUGED" if gauged else "FLUX_UNGAUGED"]
        self._handle = make("flux", "flux_new", geometry._handle, gauging, new_options(self.complex, options))

    def __len__(self) -> int:
        return self._statistic("FLUX_LOOPS")

    @property
    def statistics(self) -> dict[str, int]:
        """The numbers of "full_loops", "half_loops" and "global_loops", which come in this order."""
        return {name: self._statistic("FLUX_" + name.upper()) for name in ("full_loops", "half_loops", "global_loops")}

    @property
    def edges(self) -> Indices:
        """The edge round which each full and half loop turns."""
        return get_list("flux_edges", self._handle)

    def set(self, **data: ArrayLike) -> Flux:
        """Sets data, of which all but the permeability default to zero. One value may stand for all. Returns self.

        For each cell: `permeability`, and the vectors `current_density` and `source_field`.
        For each face: `potential`, `normal_flux`, and the vector `surface_current`.
        For each global loop: `magnetomotive_force`.
        """
        cells, faces = self.complex.n_cells, self.complex.n_faces
        shapes = {
            "permeability": (cells,),
            "current_density": (cells, 3),
            "source_field": (cells, 3),
            "surface_current": (faces, 3),
            "potential": (faces,),
            "normal_flux": (faces,),
            "magnetomotive_force": (self._statistic("FLUX_GLOBAL_LOOPS"),),
        }
        for name, value in data.items():
            which = choice("FLUX", name, " ".join(shapes))
            call("flux_set", self._handle, which, *sized(per_entity(value, shapes[name], name)))
        return self

    def matrix(self, which: str = "stiffness") -> sparse.csr_array:
        """The "stiffness" (loops x loops), "face_map" or "swg_map" (faces x loops), or "sections" (global x faces)."""
        return get_matrix("flux_matrix", self._handle, choice("FLUX", which, "stiffness face_map swg_map sections"))

    def load(self) -> Array:
        """The right-hand side, a number for each loop."""
        load = np.zeros(len(self))
        call("flux_load", self._handle, *sized(load))
        return load

    def face_fluxes(self, solution: ArrayLike) -> Array:
        """The flux through each face."""
        fluxes = np.zeros(self.complex.n_faces)
        call("flux_face_fluxes", self._handle, *sized(numbers(solution, (len(self),), "solution")), *sized(fluxes))
        return fluxes

    def field(self, solution: ArrayLike, points: ArrayLike | None = None) -> Array:
        """B in each cell, or at each row of `points`."""
        given = numbers(solution, (len(self),), "solution")
        if points is None:
            field = np.zeros((self.complex.n_cells, 3))
            call("flux_cell_field", self._handle, *sized(given), *sized(field))
        else:
            at = numbers(points, (-1, 3), "points")
            field = np.zeros((len(at), 3))
            call("flux_point_field", self._handle, *sized(given), *sized(at), *sized(field))
        return field
