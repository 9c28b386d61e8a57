"""The three jobs in one call each. A load K a of a known potential a must give back its flux, and its values."""

import numpy as np
import pytest
from core_grids import tetrahedra
from scipy import sparse
from scipy.sparse.linalg import spsolve
from systems import Problem, as_complex, assert_equal, in_real_blocks, mirrored, solved

import cotree

HALVES = {"lower": sparse.tril, "upper": sparse.triu, "either": sparse.tril}


def check_potential(own, found, a, kept):
    assert_equal(own.C @ found, own.C @ a)
    assert_equal((found / own.scales)[kept], (a / own.scales)[kept])


@pytest.mark.parametrize("seed", range(16))
def test_walls_holes_and_conductors(seed):
    own, storage = Problem(seed, is_scaled=seed % 3 == 0), ("full", *HALVES)[seed % 4]
    wall = own.on_planes(2, 0, 3) if seed & 4 else own.on_planes(0, 0)
    conducting, mass = own.mass((abs(own.centres[:, 2] - 1.5) < 0.5) & bool(seed & 8))
    K, a = (own.K + 1j * mass, own.field(complex)) if seed & 8 else (own.K, own.field())
    given = K if storage == "full" else HALVES[storage](K)
    load, values = np.where(wall, np.nan, K @ a), np.where(wall, a, np.nan)
    fixed, load = cotree.fix_system(
        own.mesh, given, load, wall=wall, wall_values=values, conducting=conducting, storage=storage
    )
    assert fixed.nnz == given.nnz
    check_potential(own, solved(fixed if storage == "full" else mirrored(fixed), load), a, wall | conducting)


@pytest.mark.parametrize("how", ["row", "row and column", "penalty"])
@pytest.mark.parametrize("told", ["nothing", "wall", "values"])
def test_rows_that_the_host_has_fixed(how, told):
    own = Problem(1)
    wall, a = own.on_planes(2, 0, 3), own.field()
    free, load = sparse.diags_array(~wall * 1.0), own.K @ a
    if how == "penalty":
        K, load = own.K + sparse.diags_array(1e30 * wall), load + 1e30 * wall * a
    else:
        K, load = free @ own.K + sparse.diags_array(3.0 * wall), np.where(wall, 3 * a, load)
    if how == "row and column":
        K, load = free @ K @ free + sparse.diags_array(3.0 * wall), load - free @ K @ (wall * a)
    keywords = {"wall": None if told == "nothing" else wall, "wall_values": a if told == "values" else None}
    fixed = cotree.fix_system(own.mesh, K, load, **keywords)
    check_potential(own, solved(*fixed), a, wall)
    check_potential(own, solved(*cotree.fix_system(own.mesh, *fixed)), a, wall)
    gauge = cotree.Gauge(
        own.mesh, prescribed=own.on_planes(2, 0) & (told != "nothing"), n_unknowns=own.n * (how == "row")
    )
    check_potential(own, solved(*gauge.fix_system(K, load, keywords["wall_values"])), a, wall)
    with pytest.raises(cotree.Error, match="already fixed its row"):
        cotree.fix_system(own.mesh, K, load, wall=wall, wall_values=2 * a)


@pytest.mark.parametrize("parts", ["interleaved", "blocked"])
@pytest.mark.parametrize("sign, storage", [(1, "full"), (-1, "full"), (-1, "lower")])
def test_a_complex_system_in_real_blocks(parts, sign, storage):
    own = Problem(2)
    wall, a, (conducting, mass) = own.on_planes(0, 0), own.field(complex), own.mass(own.centres[:, 2] < 1)
    K = own.K + 1j * mass
    matrix, load, values = in_real_blocks(K, [K @ a, a], parts, sign)
    half, whole = (sparse.tril, mirrored) if storage == "lower" else (sparse.csr_array,) * 2
    form = {"storage": storage, "parts": parts}
    fixed, b = cotree.fix_system(
        own.mesh, half(matrix), load, wall=wall, wall_values=values, conducting=conducting, **form
    )
    check_potential(own, as_complex(solved(whole(fixed), b), parts), a, wall | conducting)

    gauge = cotree.Gauge(own.mesh, prescribed=wall, conducting=conducting)
    reduced, b, potential = gauge.reduce_system(half(matrix), load, values, **form)
    found = gauge.expand(solved(whole(reduced), b), potential, parts=parts)
    check_potential(own, as_complex(found, parts), a, wall | conducting)

    real_parts = np.arange(own.n) * (2 if parts == "interleaved" else 1)
    half_gauge = cotree.Gauge(own.mesh, n_unknowns=2 * own.n, edge_unknowns=real_parts)
    for call in (half_gauge.fix_in_place, half_gauge.reduce_in_place, half_gauge.reduce):
        with pytest.raises(cotree.Error, match=r"second field on the edges.*COTREE_STORAGE_INTERLEAVED"):
            call(in_real_blocks(own.K + 0j, [a], parts, sign)[0])


def test_refusals_name_the_cause_and_change_nothing():
    own = Problem(3)
    load, (conducting, mass) = own.K @ own.field(), own.mass(own.centres[:, 2] < 1)
    off = np.eye(own.n)[7] * abs(load).max()
    round_the_hole = cotree.find_cuts(own.mesh).toarray()[0]
    round_the_hole -= own.G @ np.linalg.lstsq(own.G.toarray(), round_the_hole)[0]
    lower = sparse.diags_array(1.0 * own.mesh.cells(own.centres[:, 2] < 2).mask(2))
    wall = own.on_planes(0, 0)
    cases = [
        ("has divergence.*repair_rhs projects that part away$", own.K, load + off, {}),
        ("cotree_options_set_tolerance", own.K, load + 4e-10 * off, {}),
        ("net current", own.K, round_the_hole, {}),
        ("not finite", own.K, load + np.where(off, np.inf, 0), {}),
        ("not finite in column", own.K * np.inf, load, {}),
        ("wall's value is not finite", own.K, load, {"wall": wall, "wall_values": np.full(own.n, np.nan)}),
        ("not marked as conducting", own.K + mass, load, {}),
        ("no conductivity round it", own.K, load, {"conducting": conducting}),
        ("one triangle given as", sparse.tril(own.K), load, {}),
        ("covers only a part", own.C.T @ lower @ own.C, 0 * load, {}),
        ("no place for a diagonal", sparse.diags_array(1.0 * ~wall) @ own.K, load, {"wall": wall}),
    ]
    for words, K, given, keywords in cases:
        matrix, b = sparse.csr_array(K, copy=True), given.copy()
        with pytest.raises(cotree.Error, match=words):
            cotree.fix_system(own.mesh, matrix, b, in_place=True, **keywords)
        assert np.array_equal(matrix.data, sparse.csr_array(K).data, True) and np.array_equal(b, given)


@pytest.mark.parametrize("seed", range(4))
def test_a_source_field_and_cuts(seed):
    own = Problem(seed, (5, 5, 3), has_hole=False, is_scaled=seed > 1)
    away = abs(own.centres - [2.5, 2.5, 1.5])
    ring = (away[:, 2] < 0.5) & (abs(away[:, :2].max(axis=1) - 1) < 0.5)
    wall, h, air = own.on_planes(2, 0, 3), own.field(complex if seed % 2 else float), own.mesh.cells(~ring).mask(2)
    found = cotree.find_source_field(own.mesh, own.C @ h, wall=wall, wall_values=np.where(wall, h, np.nan))
    check_potential(own, found, h, wall)
    found = cotree.find_source_field(own.mesh, np.where(air, own.C @ h, np.nan), excluded=ring)
    assert_equal((own.C @ found)[air], (own.C @ h)[air])

    cuts = cotree.find_cuts(own.mesh, excluded=ring.astype(int), wall=own.mesh.edges(wall), coordinates=own.points)
    assert abs(own.C @ cuts.T)[air].max() < 1e-9 and not cuts[:, wall].nnz
    in_air, gradients = own.mesh.cells(~ring).mask(1), own.G[:, ~own.mesh.edges(wall).mask(0)].toarray()
    assert (
        np.linalg.matrix_rank(np.c_[gradients, cuts.T.toarray()][in_air])
        == gradients.shape[1] + 2
        == gradients.shape[1] + cuts.shape[0]
    )


def test_cuts_can_tell_of_a_slit():
    points, tets = tetrahedra((4, 2, 2))
    on_slit = np.flatnonzero((points[:, 0] == 2) & (points[:, 1] == 1))
    copies = np.arange(len(points))
    copies[on_slit] = len(points) + np.arange(len(on_slit))
    mesh = cotree.Complex.from_elements(
        4, np.where(points[tets, 0].mean(axis=1, keepdims=True) > 2, copies[tets], tets)
    )
    assert cotree.find_cuts(mesh).shape[0] == 1
    with pytest.raises(cotree.Error) as refusal:
        cotree.find_cuts(mesh, coordinates=np.r_[points, points[on_slit]])
    assert refusal.value.status == "COTREE_ERROR_MESH" and refusal.value.entity[0] == "node"


def test_regions_by_lower_entities_are_refused(box):
    mesh, ring = box.complex, box.complex.cells(box.ring)
    ring_edges, wall_nodes = mesh.edges(ring.mask(1)), mesh.nodes(mesh.boundary().mask(0))
    for work in (
        lambda: cotree.Cuts(mesh, domain=ring_edges),
        lambda: cotree.Source(mesh, domain=ring_edges | mesh.cells([0])),
        lambda: cotree.Ports(mesh, [ring], domain=mesh.edges(np.arange(mesh.n_edges))),
        lambda: ~ring_edges,
        ring_edges.boundary,
    ):
        with pytest.raises(cotree.Error, match="was given by edges"):
            work()
    for work in (
        lambda: cotree.Gauge(mesh, prescribed=wall_nodes),
        lambda: cotree.Gauge(mesh, conducting=mesh.nodes(ring.mask(0))),
        lambda: cotree.Cuts(mesh, domain=mesh.nodes(ring.mask(0))),
        lambda: cotree.Homology(mesh, prescribed=wall_nodes | ring),
    ):
        with pytest.raises(cotree.Error, match="was given by nodes"):
            work()
    for work in (lambda: cotree.Ports(mesh, [ring_edges]), lambda: cotree.Geometry(mesh, domain=ring_edges)):
        with pytest.raises(cotree.Error):
            work()
    for keywords in ({"wall": wall_nodes}, {"excluded": ring_edges}):
        with pytest.raises(ValueError, match="in none of its entities"):
            cotree.find_cuts(mesh, **keywords)
    assert len(cotree.Cuts(mesh, prescribed=mesh.nodes([0, 1, 77]))) == 2
    assert len(cotree.Cuts(mesh, domain=mesh.edges(box.round_the_ring()[0]))) == 1


@pytest.mark.parametrize("how", ["none", "row", "penalty", "conducting row"])
def test_a_large_system_has_every_fixed_row_found_though_few_are_read(how):
    own = Problem(2, (40, 40, 2))
    wall, a = own.on_planes(0, 0), own.field()
    conducting, mass = own.mass(own.centres[:, 0] > 38)
    pinned = np.zeros(own.n, bool)
    candidates = (conducting if how == "conducting row" else ~conducting & ~wall) & (np.arange(own.n) % 256 == 99)
    pinned[np.flatnonzero(candidates)[: 3 * (how != "none")]] = True
    K = own.K + mass
    K = K + sparse.diags_array(1e30 * pinned) if how == "penalty" else K.multiply(~pinned[:, None]).tocsr()
    K = sparse.csr_array(K + sparse.diags_array(1.0 * pinned))
    fixed, load = cotree.fix_system(own.mesh, K, K @ a, wall=wall, wall_values=a, conducting=conducting)
    assert own.n > 1 << 14 and abs(fixed - fixed.T).max() < 1e-6
    check_potential(own, spsolve(fixed.tocsc(), load), a, wall | conducting | pinned)


@pytest.mark.parametrize("fault, message", [(np.nan, "row 99 .* not finite"), (0.0, "row of edge 99 is zero")])
def test_a_large_system_is_refused_for_a_row_that_is_not_read(fault, message):
    own = Problem(2, (40, 40, 2), has_hole=False)
    faces = (abs(own.C) @ (np.arange(own.n) == 99) == 0) | np.isnan(fault)
    K = sparse.csr_array(own.C.T @ sparse.diags_array(1.0 * faces) @ own.C)
    K.data[K.indptr[99] : K.indptr[100]] = fault
    with pytest.raises(cotree.Error, match=message):
        cotree.fix_system(own.mesh, K, np.zeros(own.n))
