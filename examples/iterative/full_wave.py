"""A line between two plates, from 10 GHz down to 0.01 Hz, with MUMPS. It ends in 50 ohms, open, or shorted.

The real and the imaginary part of its impedance are each compared with those of a transmission line.
"""

from typing import Any

import numpy as np
import ufl
from dolfinx import mesh as meshing
from petsc4py import PETSc
from support import WORLD, Edges, box, cells_where, direct, facets_in_plane, report, solved

import cotree
from cotree.dolfinx import complex_of, matrix, unknowns_on

MU, EPSILON, MM = 4e-7 * np.pi, 8.8541878e-12, 1e-3
# The line is 3 mm long, and 1 mm wide and high. Its last millimetre is the resistor.
SIGMA = 1 / (50 * MM)


def closed_form(omega: float, end: str) -> complex:
    series, admittance = 1j * omega * MU * MM, 1j * omega * EPSILON * MM
    voltage, current = (0j, 1 + 0j) if end == "shorted" else (1 + 0j, 0j)
    for shunt in (admittance + SIGMA * MM * (end == "50 ohms"), admittance, admittance):
        # Power series, which keep a tiny real or imaginary part.
        even, odd = (
            sum((series * shunt) ** k / np.prod(np.arange(1.0, 2 * k + last)) for k in range(12)) for last in (1, 2)
        )
        voltage, current = even * voltage + odd * series * current, even * current + odd * shunt * voltage
    return complex(voltage / current)


def impedance(omega: float, real: Any, imaginary: Any, load: Any) -> complex:
    """Of a complex system as a real one, since this PETSc is real."""
    system = PETSc.Mat().createNest([[real, -imaginary], [-imaginary, -real]], comm=WORLD).convert("aij")
    solution = solved(direct(system, "lu"), PETSc.Vec().createWithArray(np.r_[load.array, 0 * load.array], comm=WORLD))
    return complex(1j * omega * WORLD.allreduce([1, 1j] @ solution.array.reshape(2, -1) @ load.array))


for n in (2, 4):
    for end in ("50 ohms", "open", "shorted"):
        mesh = box((3 * MM, MM, MM), (3 * n, n, n))
        planes = [(2, 0), (2, 1), *[(0, 3)] * (end == "shorted"), (0, 0)]
        *walls, port = (facets_in_plane(mesh, axis, level * MM) for axis, level in planes)
        wall = np.unique(np.concatenate(walls))
        resistor, inside = cells_where(mesh, (lambda x: x[0] > 2 * MM) if end == "50 ohms" else (lambda x: x[0] < 0))
        edges = Edges(mesh, 2, wall)
        K, sigma, epsilon = edges.matrix(curl=1 / MU), edges.matrix(0, SIGMA * inside, 0), edges.matrix(0, EPSILON, 0)
        on_port = ufl.ds(subdomain_data=meshing.meshtags(mesh, 2, np.sort(port), 1), subdomain_id=1)
        load = edges.load(ufl.as_vector([0, 0, 1 / MM]), on_port)

        regions = unknowns_on(edges.space, 2, wall), unknowns_on(edges.space, 3, resistor)
        gauge, errors = cotree.Gauge(complex_of(edges.space), prescribed=regions[0], conducting=regions[1]), []
        for omega in 2 * np.pi * np.logspace(10, -2, 7):
            B, C, R = (matrix(own, WORLD) for own in gauge.split(omega))
            projected = B.createVecRight()
            B.multTranspose(load, projected)
            ours = impedance(omega, K.ptap(R) - omega**2 * epsilon.ptap(B), omega * sigma.ptap(C), projected)

            exact = closed_form(omega, end)
            errors += [abs(ours.imag / exact.imag - 1), abs(ours.real - exact.real) / (exact.real or abs(exact))]
            if omega > 1e10:
                wrong = abs(ours / impedance(omega, K - omega**2 * epsilon, omega * sigma, load) - 1)
        text = f"{end}, {load.size} unknowns: {max(errors):.0e} from the closed form, {wrong:.0e} from the plain system"
        report(text, max(errors) < 1e-3 and wrong < 1e-6)
