"""Switches a voltage onto a copper plate behind a resistor, steps through time, and compares with the closed form.

The plate, 0 < x < THICKNESS, carries its current along z between two ideal walls, and a third wall at a GAP from it
brings the current back. n x H = 0 on the other sides, so that the field depends on x alone.

    python examples/time_stepping.py
"""

import itertools
import sys
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse
from scipy.sparse.linalg import splu

import cotree

THICKNESS, GAP, WIDTH, LENGTH = 4e-3, 1e-3, 1e-4, 1e-4
SIGMA, MU = 5.8e7, 4e-7 * np.pi
PLATE = LENGTH / (SIGMA * THICKNESS * WIDTH)  # its resistance to direct current
RESISTOR, VOLTAGE = 2 * PLATE, 1e-3
DIFFUSION_TIME = MU * SIGMA * THICKNESS**2


def closed_form(times: NDArray[Any]) -> NDArray[Any]:
    """The plate's impedance at s = -x^2 / DIFFUSION_TIME is PLATE (x cot x - x^2 GAP / THICKNESS)."""

    def loop(x: Any) -> Any:
        return RESISTOR / PLATE + x / np.tan(x) - x**2 * GAP / THICKNESS

    x = np.array([optimize.brentq(loop, k * np.pi + 1e-9, (k + 1) * np.pi - 1e-9) for k in range(100)])
    slope = 1 / np.tan(x) - x / np.sin(x) ** 2 - 2 * x * GAP / THICKNESS
    decays = np.exp(-np.outer(times, x**2) / DIFFUSION_TIME) @ (2 / (x * slope))
    return np.asarray(VOLTAGE / (RESISTOR + PLATE) + VOLTAGE / PLATE * decays)


def make_mesh(count: int) -> tuple[NDArray[Any], NDArray[Any]]:
    """A row of boxes along x, of six tetrahedra each."""
    axes = np.linspace(0, THICKNESS + GAP, count + 1), [0, WIDTH], [0, LENGTH]
    paths = np.array([np.cumsum([0, *steps]) for steps in itertools.permutations([4, 2, 1])])
    return np.array(list(itertools.product(*axes))), (4 * np.arange(count)[:, None, None] + paths).reshape(-1, 4)


def main() -> None:
    points, cells = make_mesh(50)
    mesh = cotree.Complex.from_elements(4, cells)
    geometry, in_plate = cotree.Geometry(mesh, points), points[cells, 0].mean(axis=1) < THICKNESS
    x, _, z = points[mesh.entity_nodes(2)[1].reshape(-1, 3)].mean(axis=1).T
    walls = mesh.faces(np.isclose(x, THICKNESS + GAP) | np.isclose(z, 0) | np.isclose(z, LENGTH))

    sigma = geometry.matrix("edge", SIGMA * in_plate)
    ports = cotree.Ports(mesh, [in_plate], prescribed=mesh.boundary() - walls)
    circuit = cotree.Circuit(mesh, ports.inner_cuts, sigma)
    free = cotree.Gauge(mesh, prescribed=walls, conducting=mesh.cells(in_plate)).cotree
    coupling, conductance = circuit.matrix("edge_coupling")[:, free], circuit.matrix("conductance")[0, 0]
    stiffness, sigma = geometry.matrix("curl", np.full(len(cells), 1 / MU))[free][:, free], sigma[free][:, free]

    # K a + sigma a' = sigma c U, and U + R I = V with I = c^T sigma (c U - a'). a' is by backward differences.
    n_steps, step = 2000, DIFFUSION_TIME / 2000
    corner = [[step * (conductance + 1 / RESISTOR)]]
    factors = splu(sparse.block_array([[stiffness + sigma / step, -coupling.T], [-coupling, corner]], format="csc"))
    potential, currents = np.zeros(len(free)), np.zeros(n_steps)
    for k in range(n_steps):
        solution = factors.solve(np.append(sigma @ potential / step, step * VOLTAGE / RESISTOR - coupling @ potential))
        potential, currents[k] = solution[:-1], (VOLTAGE - solution[-1]) / RESISTOR

    exact = closed_form(step * np.arange(1, n_steps + 1))
    for k in (19, 199, 1999):
        print(f"after {1e6 * step * (k + 1):6.1f} us: {currents[k]:.3f} A; the closed form gives {exact[k]:.3f} A")
    error = abs(currents - exact).max() / exact[-1]
    print(f"the largest error is {100 * error:.2f} % of the final current")
    sys.exit(0 if error < 2e-3 else 1)


if __name__ == "__main__":
    main()
