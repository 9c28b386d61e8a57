"""Whitney's elements on tetrahedra."""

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
    twin,
)
from ._calls import Owner, call, make
from ._library import choice
from ._matrices import get_matrix
from .complexes import Complex, handle_of
from .options import Options, new_options

if TYPE_CHECKING:
    from typing_extensions import Unpack

_DIMENSIONS = {"gradient": 0, "edge": 1, "curl": 1, "face": 2}


def per_entity(value: ArrayLike, shape: tuple[int, ...], name: str) -> Array:
    """A number or vector for each entity, of which one may stand for all."""
    array = np.asarray(value)
    return numbers(np.broadcast_to(array, shape) if array.shape == shape[1:] else array, shape, name)


class Geometry(Owner):
    """The tetrahedra of K with the coordinates of their nodes.

    A `space` is "gradient" (of each node's function), "edge", "curl" (of each edge's function) or "face".
    """

    def __init__(self, complex: Complex, coordinates: ArrayLike | None = None, **options: Unpack[Options]) -> None:
        self.complex = complex
        arguments = handle_of(complex), *sized(complex._points(coordinates)), new_options(complex, options)
        self._handle = make("geometry", "geometry_new", *arguments)

    def _space(self, space: str) -> tuple[int, int]:
        return choice("SPACE", space, " ".join(_DIMENSIONS)), self.complex.count(_DIMENSIONS[space])

    @property
    def volumes(self) -> Array:
        """Each cell's volume."""
        volumes = np.zeros(self.complex.n_cells)
        call("geometry_volumes", self._handle, *sized(volumes))
        return volumes

    def matrix(self, space: str, weights: ArrayLike | None = None) -> sparse.csr_array:
        """The integrals of the products of two functions of a space, times a weight for each cell."""
        given = None if weights is None else per_entity(weights, (self.complex.n_cells,), "weights")
        return get_matrix("geometry_matrix", self._handle, self._space(space)[0], *sized(given))

    def load(self, space: str, field: ArrayLike) -> Array:
        """The integral of each function of a space times `field`, which is cells x 3."""
        if np.iscomplexobj(field):
            return self.load(space, np.asarray(field).real) + 1j * self.load(space, np.asarray(field).imag)
        constant, n = self._space(space)
        given, load = per_entity(field, (self.complex.n_cells, 3), "field"), np.zeros(n)
        call("geometry_load", self._handle, constant, *sized(given), *sized(load))
        return load

    def field(self, space: str, coefficients: ArrayLike, points: ArrayLike | None = None) -> Array:
        """The sum of a space's functions times `coefficients`: a vector at each cell's centre, or at each point."""
        constant, n = self._space(space)
        given = numbers(coefficients, (n,), "coefficients", None)
        if points is None:
            field = np.zeros((self.complex.n_cells, 3), given.dtype)
            call(twin("geometry_cell_field", given), self._handle, constant, *sized(given), *sized(field))
        else:
            at = numbers(points, (-1, 3), "points")
            field = np.zeros((len(at), 3), given.dtype)
            call(twin("geometry_point_field", given), self._handle, constant, *sized(given), *sized(at), *sized(field))
        return field

    def locate(self, points: ArrayLike) -> Indices:
        """The lowest cell that holds each row of `points`."""
        return get_list("geometry_locate", self._handle, *sized(numbers(points, (-1, 3), "points")))
