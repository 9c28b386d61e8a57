"""Source fields of least norm, and the weighted Coulomb gauge, against dense solves."""

import numpy as np
import pytest
from core_grids import assert_close, noise
from scipy import linalg, sparse

import cotree


def mass_of(box):
    return cotree.Geometry(box.complex).matrix("edge", np.where(box.ring, 1e4, 1.0))


def least(field, M, basis):
    return field - basis @ np.linalg.solve(basis.T @ (M @ basis), basis.T @ (M @ field))


@pytest.mark.parametrize("is_matrix", [False, True])
def test_a_source_field_keeps_its_curl_and_its_values_on_a_wall(box, is_matrix):
    wall = box.complex.boundary()
    weights = mass_of(box) if is_matrix else np.exp(noise(box.complex.n_edges))
    given = noise(box.complex.n_edges, 2, dtype=complex)
    source = cotree.Source(box.complex, prescribed=wall, tree="depth_first", conducting=box.complex.cells(box.ring))
    expected = least(given, weights if is_matrix else np.diag(weights), box.G.toarray()[:, ~wall.mask(0)])
    for _ in range(2):
        assert_close(source.solve(box.C @ given, given, weights=weights), expected)


@pytest.mark.parametrize("is_scaled", [False, True])
@pytest.mark.parametrize("sign", [0, 1, -1])
def test_the_divergence_is_met_between_plates_and_periodic_sides(box, sign, is_scaled):
    x, z = box.points[:, 0], box.points[:, 2]
    node_scales, edge_scales = (np.exp(is_scaled * noise(n)) for n in box.G.shape[::-1])
    G = sparse.diags_array(edge_scales) @ box.G @ sparse.diags_array(1 / node_scales)
    complex_ = cotree.Complex(G, box.C @ sparse.diags_array(1 / edge_scales), box.D)
    plates = np.isin(box.face_points[:, :, 2].sum(axis=1), (0, 9))
    periodic = [(np.flatnonzero(x == 0), np.flatnonzero(x == 5), sign)] if sign else []
    gauge = cotree.Gauge(complex_, prescribed=complex_.faces(plates), periodic=periodic)
    potentials = np.eye(len(x))
    potentials[:, x == 0] += sign * potentials[:, x == 5]
    potentials = node_scales[:, None] * potentials[:, (z % 3 != 0) & ((x < 5) | (sign == 0))]
    gradients = G @ potentials
    kernel = gradients if sign < 0 else np.column_stack([gradients, G @ (node_scales * (z == 3))])
    M, given, f = mass_of(box), noise(G.shape[0]), noise(len(x))[::-1]
    # The least field under the constraint, by Lagrange's multipliers.
    gram, constraint = kernel.T @ M @ kernel, gradients.T @ M @ kernel
    system = np.block([[gram, constraint.T], [constraint, np.zeros((len(constraint),) * 2)]])
    right = np.concatenate([-kernel.T @ (M @ given), potentials.T @ f - gradients.T @ (M @ given)])
    expected = given + kernel @ linalg.solve(system, right)[: len(gram)]
    assert_close(gauge.to_coulomb(given, weights=M, divergence=f), expected)


def test_a_general_complex(box):
    n = box.complex.n_edges
    shear = sparse.coo_array(([0.3, 0.7], ([0, 5], [40, 90])), shape=(n, n))
    G, C = (sparse.eye_array(n) + shear) @ box.G, box.C @ (sparse.eye_array(n) - shear)
    gauge, M, given = cotree.Gauge(cotree.Complex(G, C, box.D)), mass_of(box), noise(n)
    assert not gauge.complex.is_mesh
    gradient = G @ noise(G.shape[1])
    result = gauge.to_coulomb(given, weights=M, divergence=G.T @ (M @ gradient))
    assert_close(result, least(given, M, G.toarray()[:, 1:]) + gradient)


def test_conductors_and_further_unknowns_keep_their_values(box):
    ring, n = box.complex.cells(box.ring), box.complex.n_edges
    gauge = cotree.Gauge(box.complex, conducting=ring, n_unknowns=n + 2)
    weights, given, f = np.append(~ring.mask(1), [0.0, 0.0]), noise(n + 2), noise(box.complex.n_nodes)
    result = gauge.to_coulomb(given, weights=weights, divergence=f)
    assert (result == given)[weights == 0].all()
    assert_close(box.C @ result[:n], box.C @ given[:n])
    assert_close((box.G.T @ result[:n])[~ring.mask(0)], f[~ring.mask(0)])


def test_the_weights_are_one_by_default(box):
    gauge, given = cotree.Gauge(box.complex), noise(box.complex.n_edges)
    assert_close(gauge.to_coulomb(given, weights=np.full(len(given), 1e-200)), gauge.to_coulomb(given))
    f = 1j * (box.G.T @ given)
    assert_close(box.G.T @ gauge.to_coulomb(given, divergence=f), f)


def test_refusals(box):
    gauge, given, M = cotree.Gauge(box.complex), noise(box.complex.n_edges), mass_of(box)
    # Its diagonal and its minors of two rows are positive.
    indefinite = sparse.eye_array(len(given)) - 0.065 * box.G @ box.G.T
    for weights, cause in (sparse.tril(M), "symmetric"), (-M, "positive"), (1j * M, "complex"), (given[1:], "shape"):
        with pytest.raises(ValueError, match=cause):
            gauge.to_coulomb(given, weights=weights)
    with pytest.raises(ValueError, match="positive"):
        gauge.to_coulomb(given, weights=indefinite)
    with pytest.raises(cotree.Error, match="no field has this divergence"):
        gauge.to_coulomb(given, divergence=np.ones(box.complex.n_nodes))
    with pytest.raises(cotree.Error, match="not finite"):
        gauge.to_coulomb(given, divergence=np.full(box.complex.n_nodes, np.nan))
