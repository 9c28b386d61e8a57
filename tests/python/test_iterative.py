"""What iterative solvers and full-wave systems get from a gauge, from cuts and from ports."""

import numpy as np
import pytest
from core_grids import assert_close, noise
from scipy import sparse
from scipy.sparse.linalg import spsolve

import cotree


@pytest.fixture
def mass(box):
    return cotree.Geometry(box.complex).matrix("edge", np.where(box.ring, 30, 1.0))


@pytest.mark.parametrize("is_scaled", [False, True])
def test_the_kernel_has_the_free_gradients_and_small_cuts(box, is_scaled):
    nodes, edges = (sparse.diags_array(np.exp(is_scaled * noise(n))) for n in box.G.shape[::-1])
    G, C, wall, ring = (
        edges @ box.G @ nodes,
        box.C @ edges.power(-1),
        box.complex.boundary(),
        box.complex.cells(box.ring),
    )
    gauge = cotree.Gauge(cotree.Complex(G, C, box.D), prescribed=wall.mask(1), conducting=ring.mask(1))
    Z, inner = gauge.kernel(), ~(wall | ring).mask(0)
    assert Z.shape[1] == inner.sum() + 1 == np.linalg.matrix_rank(Z.toarray())
    assert abs(C @ Z).max() < 1e-12 and not Z[(wall | ring).mask(1)].nnz and Z[:, :-1].nnz == G[:, inner].nnz
    assert_close(gauge.gradient(), G @ sparse.diags_array(1.0 * ~wall.mask(0)))
    assert_close(gauge.interior_nodes(), inner)


def test_a_projector_and_its_transpose(box, mass):
    gauge = cotree.Gauge(box.complex, conducting=box.complex.cells(box.ring))
    Z, P, x = gauge.kernel().toarray(), gauge.projector(mass), noise(box.complex.n_edges, 2, dtype=complex)
    dense = np.eye(len(Z)) - Z @ np.linalg.solve(Z.T @ mass @ Z, Z.T @ mass)
    assert_close(P @ x, dense @ x)
    assert_close(P.T @ x, dense.T @ x)
    assert_close(gauge.repair_rhs(x, weights=mass), dense.T @ x)


def test_a_repair_tells_its_parts_and_keeps_to_its_limit(box, mass):
    ring = box.complex.cells(box.ring)
    gauge, free = cotree.Gauge(box.complex, domain=ring), ring.mask(1)
    (harmonic,) = cotree.Cuts(box.complex, domain=ring).harmonic(mass).toarray()
    gradient, swirl = free * (box.G @ noise(box.complex.n_nodes)), gauge.projector(mass) @ (free * noise(len(free)))
    fields = np.array([own / np.sqrt(own @ mass @ own) for own in (gradient, harmonic, swirl)])
    load = mass @ ([0.36, 0.48, 0.8] @ fields)
    repair = gauge.repair_rhs(load, weights=mass, limit=0.61, report=True)
    np.testing.assert_allclose(repair[1:], [0.6, 0.36, 0.48], atol=1e-3)
    assert_close(repair.load[free], 0.8 * (mass @ fields[2])[free])
    with pytest.raises(cotree.Error, match=r"by 60\.0\d* %, over the limit of 10 %. Of that, 36\.0"):
        gauge.repair_rhs(load, weights=mass, limit=0.1)
    assert_close(gauge.repair_rhs(load, limit=1), gauge.repair_rhs(load))


def test_the_dc_field_of_a_port(box, mass):
    ports, conductances = cotree.Ports(box.complex, [box.ring]), np.exp(noise(box.complex.n_faces))
    (field,) = ports.dc_fields(mass, conductances=conductances).toarray()
    current = cotree.Currents(box.complex, box.ring, weights=conductances).coil(ports.air_cuts)
    assert_close(field, cotree.Source(box.complex).solve(current, weights=mass))


@pytest.mark.parametrize("omega", [1e-1, 1e-20])
def test_a_resistor_between_two_plates_keeps_its_value_down_to_dc(box, omega):
    bar, z = (box.centres[:, :2] < 1).all(axis=1), box.edge_points[:, :, 2]
    plates, geometry = (z == 0).all(axis=1) | (z == 3).all(axis=1), cotree.Geometry(box.complex)
    K, sigma, epsilon = geometry.matrix("curl"), geometry.matrix("edge", 0.06 * bar), 1e-9 * geometry.matrix("edge")
    edges, directions = box.path(*((4, 4, k) for k in range(4)))
    j = np.bincount(edges, directions, box.complex.n_edges)
    B, C, R = cotree.Gauge(box.complex, prescribed=plates, conducting=box.complex.cells(bar)).split(omega)
    system = R.T @ K @ R + 1j * omega * C.T @ sigma @ C - omega**2 * B.T @ epsilon @ B
    assert (1j * omega * j @ B @ spsolve(system.tocsc(), B.T @ j)).real == pytest.approx(50, rel=1e-12 + omega / 100)
