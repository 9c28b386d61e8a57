"""A foil winding at alternating current, against the closed form of a field that depends on x alone.

The foils fill 0 < x < STACK and carry their current along z between two ideal walls. A third wall, a GAP away, brings
it back. Their current density is even at any frequency, so A and a foil's voltage are quadratic in x.
"""

import numpy as np
import pytest
from core_grids import tetrahedra
from scipy import sparse
from scipy.sparse.linalg import spsolve

import cotree

STACK, GAP, STEP = 16, 4, 1 / 16
OMEGA = 30.0  # with mu = sigma = 1, the stack is four skin depths thick
THICKNESS, WIDTH, LENGTH = STACK * STEP, STEP, 2 * STEP


def impedance(degree):
    points, tets = tetrahedra((STACK + GAP, 1, 2))
    mesh = cotree.Complex.from_elements(4, tets)
    x, _, z = points[mesh.entity_nodes(2)[1].reshape(-1, 3)].mean(axis=1).T
    walls = mesh.faces((x == STACK + GAP) | (z == 0) | (z == 2))
    tails, heads = points[mesh.entity_nodes(1)].transpose(1, 0, 2)
    conducts = (tails[:, :2] == heads[:, :2]).all(axis=1) & (tails[:, 0] <= STACK)
    sigma = sparse.diags_array(conducts * np.where(tails[:, 0] % STACK, STEP / 2, STEP / 4)).tocsr()

    ports = cotree.Ports(mesh, [points[tets, 0].mean(axis=1) < STACK], prescribed=mesh.boundary() - walls)
    circuit = cotree.Circuit(mesh, ports.inner_cuts, sigma)
    if degree:
        circuit.add_foil(0, degree, points[:, 0])
    circuit.drive(0, current=1)

    stiffness = cotree.Geometry(mesh, STEP * points).matrix("curl", np.ones(len(tets)))
    field, n_fields = stiffness + 1j * OMEGA * sigma, mesh.n_edges + mesh.n_nodes
    own = sparse.block_diag([field, sparse.csr_array((mesh.n_nodes, mesh.n_nodes))])
    border = circuit.border(OMEGA)
    system = sparse.vstack([sparse.hstack([own, border[:, :n_fields].T]), border], format="csr")
    edges = cotree.Gauge(mesh, prescribed=walls, conducting=np.flatnonzero(conducts)).cotree
    free = np.concatenate([edges, np.arange(n_fields, circuit.n_unknowns)])  # chi is zero
    solution = np.zeros(circuit.n_unknowns, complex)
    solution[free] = spsolve(system[free][:, free].tocsc(), circuit.load(OMEGA)[free])
    voltages, currents = circuit.read_ports(OMEGA, solution)
    np.testing.assert_allclose(currents, np.eye(1 + degree)[0], atol=1e-9)
    return voltages[0] * WIDTH / LENGTH


@pytest.mark.parametrize("degree", [2, 3])
def test_foils_have_no_skin_effect(degree):
    found = impedance(degree)
    assert found.real == pytest.approx(1 / THICKNESS, rel=1e-3)
    assert found.imag == pytest.approx(OMEGA * (THICKNESS / 3 + GAP * STEP), rel=2e-3)


def test_the_same_stack_has_one_without_foils():
    wave = np.sqrt(1j * OMEGA)
    assert impedance(0) == pytest.approx(wave / np.tanh(wave * THICKNESS) + 1j * OMEGA * GAP * STEP, rel=1e-2)
