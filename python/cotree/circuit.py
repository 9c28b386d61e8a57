"""Circuit ports of massive conductors."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ._arrays import (
    Array,
    new_list,
    numbers,
    sized,
    twin,
)
from ._calls import Owner, call, make
from ._header import CONSTANTS
from ._library import choice
from ._matrices import MatrixLike, get_matrix, new_matrix
from .complexes import Complex, handle_of
from .cuts import Cuts, cut_rows
from .options import Options, new_options

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Circuit(Owner):
    """The ports of massive conductors in the A-chi formulation, where E = U c - i omega (A + G chi).

    Each of `cuts`, which lie inside the conductors, is a port. `conductivity` is sigma, edges x edges. The unknowns are
    A on every edge, chi on every node, the voltages that are not given, and the currents of the network's loops.
    """

    def __init__(
        self, complex: Complex, cuts: Cuts | MatrixLike, conductivity: MatrixLike, **options: Unpack[Options]
    ) -> None:
        self.complex = complex
        arguments = handle_of(complex), cut_rows(cuts), new_matrix(conductivity, "conductivity")
        self._handle = make("circuit", "circuit_new", *arguments, new_options(complex, options))

    @property
    def n_ports(self) -> int:
        """The number of ports, with those that foils add."""
        return self._statistic("CIRCUIT_PORTS")

    @property
    def n_unknowns(self) -> int:
        """The size of the whole system."""
        return self._statistic("CIRCUIT_UNKNOWNS")

    @property
    def n_border_rows(self) -> int:
        """The number of unknowns after the edges and nodes."""
        return self._statistic("CIRCUIT_BORDER_ROWS")

    def add_foil(self, port: int, degree: int, depths: ArrayLike) -> None:
        """Makes a port a foil winding, and appends `degree` ports. `depths` has each node's place in the stack."""
        call("circuit_add_foil", self._handle, port, degree, *sized(numbers(depths, (self.complex.n_nodes,), "depths")))

    def drive(self, port: int, *, voltage: complex | None = None, current: complex | None = None) -> None:
        """Gives a port's voltage or its current, as a phasor. The default is a voltage of 0."""
        given = current if voltage is None else voltage
        if given is None or (voltage is not None and current is not None):
            raise TypeError("give either a voltage or a current")
        phasor = numbers(given, (), "the drive", complex)
        drive = CONSTANTS["DRIVE_CURRENT" if voltage is None else "DRIVE_VOLTAGE"]
        call("circuit_set_drive", self._handle, port, drive, phasor.real, phasor.imag)

    def set_network(self, incidence: ArrayLike, impedance: ArrayLike, sources: ArrayLike) -> None:
        """Ties the ports to loops that obey N U + Z J = E. N is integers, loops x ports, and Z is symmetric."""
        e = numbers(sources, (-1,), "sources", complex)
        z, n = numbers(impedance, (len(e), len(e)), "impedance", complex), np.asarray(incidence)
        if n.shape != (len(e), self.n_ports):
            raise ValueError(f"incidence must have shape {(len(e), self.n_ports)}, not {n.shape}")
        call("circuit_set_network_complex", self._handle, new_list(n.ravel(), "incidence"), *sized(z), *sized(e))

    def matrix(self, which: str) -> sparse.csr_array:
        """The "edge_coupling" (ports x edges), "node_coupling" (ports x nodes) or "conductance" (ports x ports)."""
        constant = choice("CIRCUIT", which, "edge_coupling node_coupling conductance")
        return get_matrix("circuit_matrix", self._handle, constant)

    def source_array(self, voltages: ArrayLike) -> Array:
        """The sum of U c on each edge, from a voltage for each port."""
        given = numbers(voltages, (self.n_ports,), "voltages", None)
        array = np.zeros(self.complex.n_edges, given.dtype)
        call(twin("circuit_source_array", given), self._handle, *sized(given), *sized(array))
        return array

    def border(self, omega: float) -> sparse.csr_array:
        """The last rows of the symmetric system, whose own block is C^T nu C + i omega [I G]^T sigma [I G]."""
        return get_matrix("circuit_border", self._handle, omega)

    def load(self, omega: float) -> Array:
        """The right-hand side that the drives give."""
        load = np.zeros(self.n_unknowns, complex)
        call("circuit_load_complex", self._handle, omega, *sized(load))
        return load

    def read_ports(self, omega: float, solution: ArrayLike) -> tuple[Array, Array]:
        """Each port's voltage and current, from a solution of the whole system."""
        given = numbers(solution, (self.n_unknowns,), "solution", complex)
        voltages, currents = np.zeros((2, self.n_ports), complex)
        call("circuit_read_ports_complex", self._handle, omega, *sized(given), *sized(voltages), *sized(currents))
        return voltages, currents
