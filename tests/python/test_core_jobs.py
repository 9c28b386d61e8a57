"""Each job, checked by SciPy or by a known answer."""

import numpy as np
import pytest
from core_grids import assert_close, noise
from scipy import sparse
from scipy.sparse.linalg import aslinearoperator, spsolve

import cotree

ALONG_Y = ((1.5, 2.5, 1.5), (0, 1, 0))


@pytest.mark.parametrize("form", ["csr", "csc", "coo", "lil", "dense"])
@pytest.mark.parametrize("dtype", [np.int8, np.int32, np.float32, float])
def test_a_complex_from_any_matrices(box, form, dtype):
    given = [(m.toarray() if form == "dense" else m.asformat(form)).astype(dtype) for m in (box.G, box.C, box.D)]
    made = cotree.Complex(*given)
    assert made.is_mesh and not made.is_scaled
    assert (made.C != box.C).nnz == 0
    assert len(cotree.Cuts(made, domain=~box.ring)) == 1
    assert cotree.Complex(*given[:2]).n_cells == 0


def test_regions(box):
    ring = box.complex.cells(box.ring)
    assert_close((~ring).mask(3), ~box.ring)
    assert_close((ring & ~ring).entities(2), ring.boundary().entities(2))
    assert (ring | ~ring).count(3) == len(box.tets)
    assert_close((box.complex.whole() - ring).entities(3), np.flatnonzero(~box.ring))
    assert sorted(piece.count(2) for piece in (~ring).boundary().components()) == [64, 220]


def test_the_mesh_check(box):
    box.complex.check()
    moved = box.points.copy()
    moved[0] = moved[-1]
    assert len(box.complex.faults("inverted_cells", moved)) > 0
    with pytest.raises(cotree.Error):
        box.complex.check(moved)


@pytest.mark.parametrize("route", ["exact", "skeleton"])
def test_cuts(box, route):
    air = box.complex.cells(~box.ring)
    cuts = cotree.Cuts(box.complex, domain=air, route=route, small_cuts=False, threads=2)
    for step in (cuts.minimize, cuts.minimize_peak, lambda: cuts.minimize(np.ones(box.complex.n_edges))):
        cut = step().matrix().toarray()[0]
        assert not (box.C @ cut)[air.entities(2)].any()
        assert abs(box.circulation(cut)) == 1 == (cuts.cycles() @ cut)[0]
        assert (cuts.norms, cuts.peaks, cuts.sizes) == (abs(cut).sum(), 1, np.count_nonzero(cut))
    assert_close(cuts.transform([[-1]]).matrix(), [-cut])
    edges, directions = box.round_the_ring()
    cuts.rebase(sparse.coo_array((directions, (0 * edges, edges)), shape=(1, len(cut))))
    assert box.circulation(cuts.matrix().toarray()) == 1
    assert set(cuts.dual_faces(0)[0]) == set(cuts.matrix().indices)
    assert cuts.thin(0).shape == (len(box.tets), len(box.points))
    assert cuts.peak_loops().shape == (1, len(cut))
    assert cuts.route.startswith(("exact", route)) and cuts.statistics["symbols"] >= 0
    if route == "skeleton":
        assert cuts.skeleton().count(1) > 0


def test_periodic_options(box):
    first, second = (np.flatnonzero(box.points[:, 0] == x) for x in (0, 5))
    assert len(cotree.Cuts(box.complex, periodic=[(first, second, 1)])) == 1
    edges = np.flatnonzero((box.edge_points[..., 0] == 0).all(axis=1))
    images, directions = box.complex.find(1, box.complex.entity_nodes(1)[edges] + second[0])
    assert len(cotree.Cuts(box.complex, periodic_edges=[(edges, images, directions, 1)])) == 1


def test_homology(box):
    homology = cotree.Homology(box.complex, domain=~box.ring)
    assert homology.betti == (1, 1, 1, 0) and len(homology.torsion(1)) == 0
    for dimension in range(3):
        assert_close(homology.cycles(dimension) @ homology.cocycles(dimension).T, [[1]])


@pytest.mark.parametrize("dtype", [float, complex])
@pytest.mark.parametrize("columns", [(), (1,), (3,), (0,)])
def test_source_fields(box, dtype, columns):
    field, wall = noise(box.complex.n_edges, *columns, dtype=dtype), box.complex.boundary()
    source = cotree.Source(box.complex, tree="random", seed=3, method="estt")
    found = source.solve(box.C @ field)
    assert found.shape == field.shape and found.dtype == dtype and not found[source.tree].any()
    assert_close(box.C @ found, box.C @ field)
    assert source.method in ("stt", "estt") and source.statistics["symbols"] == source.statistics["remainder_rank"]
    found = cotree.Source(box.complex, prescribed=wall).solve(box.C @ field, field)
    assert_close(box.C @ found, box.C @ field)
    assert_close(found[wall.entities(1)], field[wall.entities(1)])


@pytest.mark.parametrize("dtype", [float, complex])
def test_gauges(box, dtype):
    gauge, a = cotree.Gauge(box.complex), noise(box.complex.n_edges, 2, dtype=dtype)
    assert len(gauge.tree) == len(box.points) - 1 and len(gauge.extra_edges) == 0
    assert_close(gauge.permutation, [*gauge.cotree, *gauge.tree])
    for which in ("L", "F", "cutsets"):
        matrix, operator = gauge.matrix(which), gauge.operator(which)
        assert_close(operator @ a[: matrix.shape[1]], matrix @ a[: matrix.shape[1]])
        assert_close(operator.T @ a[: matrix.shape[0], 0], matrix.T @ a[: matrix.shape[0], 0])
        assert 0.5 < gauge.fill(which) / matrix.nnz < 2
    assert not gauge.to_tree(a)[gauge.tree].any()
    assert_close(box.C @ gauge.to_tree(a), box.C @ a)
    assert_close(box.G.T @ gauge.to_coulomb(a), 0)
    assert_close(box.G.T @ gauge.repair_rhs(a), 0)
    gauge.check_rhs(box.K @ a)
    with pytest.raises(cotree.Error, match="divergence"):
        gauge.check_rhs(a)


@pytest.mark.parametrize("variant", "ABDE")
@pytest.mark.parametrize("factor", [1.0, 1 + 2j])
def test_reductions(box, variant, factor):
    K, gauge, a = factor * box.K, cotree.Gauge(box.complex), noise(box.complex.n_edges)
    reduction = gauge.reduce(K, variant)
    matrix, x = reduction.matrix(), noise(reduction.size)
    assert_close(box.C @ reduction.expand(spsolve(matrix.tocsc(), reduction.restrict(K @ a))), box.C @ a)
    assert_close(reduction.basis("W").T @ K @ reduction.basis("V"), matrix)
    assert_close(reduction.matrix(format="coo"), matrix)
    assert_close(reduction.unknowns, gauge.cotree)
    for made in (reduction, gauge.reduce(aslinearoperator(K), variant)):
        assert_close(made.operator() @ x, matrix @ x)
        assert_close(made.operator().H @ x, matrix.T.conj() @ x)
        for which in "VW":
            assert_close(made.operator(which) @ x, reduction.basis(which) @ x)
        assert_close(made.expand(x), reduction.basis() @ x)


@pytest.mark.parametrize("form", ["csr", "csc", "coo"])
@pytest.mark.parametrize("factor", [1.0, 1j])
def test_refresh(box, form, factor):
    gauge, K = cotree.Gauge(box.complex), sparse.tril(factor * box.K, format=form)
    reduction, expected = gauge.reduce(K, storage="lower"), factor * box.K[gauge.cotree][:, gauge.cotree]
    matrix = reduction.matrix()
    assert_close(reduction.value_map() @ K.data, matrix.data)
    reduction.refresh(2 * K, out=matrix)
    assert_close(matrix, 2 * expected)
    reduction.refresh(3 * K.data)
    assert_close(reduction.matrix("upper"), sparse.triu(3 * expected))
    with pytest.raises(ValueError, match="pattern"):
        reduction.refresh(sparse.triu(factor * box.K, format=form))


def test_face_matrices_and_coupled_systems(box):
    n, gauge = box.complex.n_edges, cotree.Gauge(box.complex)
    reduction = gauge.reduce(sparse.identity(box.complex.n_faces), on="faces")
    eigenvalues = np.linalg.eigvalsh(reduction.matrix().toarray())
    assert reduction.condition()[0] == pytest.approx(eigenvalues[-1] / eigenvalues[0], rel=0.1)
    assert 0.5 < reduction.fill() / reduction.matrix().nnz < 2
    coupled = cotree.Gauge(box.complex, n_unknowns=n + 2, edge_unknowns=np.arange(n) + 2, fixed=[0])
    assert_close(coupled.reduce(sparse.block_diag([np.eye(2), box.K])).unknowns, [1, *gauge.cotree + 2])
    ring = box.complex.cells(box.ring)
    assert set(ring.entities(1)) <= set(cotree.Gauge(box.complex, conducting=ring).cotree)


def test_ports(box):
    loop = box.path((2, 2, 1), (2, 3, 1), (3, 3, 1), (3, 2, 1), (2, 2, 1))
    for conductor in (cotree.Conductor(box.ring, direction=ALONG_Y), cotree.Conductor(box.ring, loops=[loop])):
        ports = cotree.Ports(box.complex, [conductor], orientation={0: 1})
        assert len(ports) == 1 == ports.statistics["matched"] and ports.owners == ports.matches == [0]
        assert box.circulation(ports.air_cuts.matrix().toarray()) == 1
        assert ports.inner_cuts.matrix().toarray()[0, loop[0]] @ loop[1] == 1
        assert_close(ports.conductor_cuts(0).matrix(), ports.inner_cuts.matrix())
        assert_close(ports.currents(), [[1]])


def test_currents(box):
    cuts = cotree.Ports(box.complex, [cotree.Conductor(box.ring, direction=ALONG_Y)]).air_cuts
    currents, source = cotree.Currents(box.complex, box.ring, repair_limit=1), cotree.Source(box.complex)
    made = (
        currents.coil(cuts, 0, 7),
        currents.stranded_coil(cuts.matrix(), 0, 7),
        currents.winding(7, direction=ALONG_Y),
    )
    assert_close([box.circulation(source.solve(current)) for current in made], [7, 7, 7])
    for dtype in (float, complex):
        noisy = made[0] + 0.01 * noise(len(made[0]), dtype=dtype)
        repaired, change = currents.repair(noisy)
        assert_close(box.D @ repaired, 0)
        assert_close(change, np.linalg.norm(repaired - noisy) / np.linalg.norm(noisy))


def test_trees_and_loop_fields(box):
    wall = box.complex.boundary()
    tree = cotree.Tree(box.complex, [wall])
    assert wall.mask(1)[tree.edges()].sum() == wall.count(0) - 1 and len(tree.conflict()) == 0
    assert_close(cotree.Gauge(box.complex, tree=tree.nearest_edges()).tree, tree.edges())
    section = (abs(box.face_points - [1.5, 2, 1.5]) <= [0.5, 0, 0.5]).all(axis=(1, 2))
    loops = cotree.Loops(box.complex, [section], domain=~box.ring, tree="breadth_first")
    field = loops.matrix().toarray()[0]
    assert abs(box.circulation(field)) == 1 == loops.denominator and not field[loops.tree].any()
    loops = cotree.Loops(box.complex, curves=[box.round_the_ring()], domain=~box.ring)
    assert_close([box.circulation(loops.solve([value])) for value in (2, 3j)], [2, 3j])


@pytest.mark.parametrize("factor", [1.0, 1j])
def test_geometry(box, factor):
    geometry, uniform = cotree.Geometry(box.complex), factor * np.array([1, 2, 3])
    field = np.diff(box.edge_points, axis=1)[:, 0] @ uniform
    assert_close(geometry.volumes, 1 / 6)
    assert_close(geometry.field("edge", field) - uniform, 0)
    assert_close(geometry.field("edge", field, [[1.2, 0.3, 2.1]]), [uniform])
    assert_close(geometry.matrix("edge", 2) @ field, 2 * geometry.load("edge", uniform))
    assert_close(geometry.locate(box.centres), np.arange(len(box.tets)))


def test_a_uniform_flux(box):
    height = box.face_points[..., 2].mean(axis=1)
    sides = box.complex.boundary().mask(2) & (height > 0) & (height < 3)
    flux = cotree.Flux(cotree.Geometry(box.complex), prescribed=box.complex.faces(sides))
    flux.set(permeability=2, potential=-height, magnetomotive_force=0)
    solution = spsolve(flux.matrix().tocsc(), flux.load())
    assert_close(flux.field(solution) - [0, 0, 2], 0)
    assert_close(flux.field(solution, [[1.2, 0.3, 2.1]]), [[0, 0, 2]])
    assert_close(flux.face_fluxes(solution), flux.matrix("face_map") @ solution)
    assert len(flux.edges) == len(flux) - flux.statistics["global_loops"]


def test_the_circuit_of_a_bar(box):
    bar = (abs(box.centres[:, :2] - 2.5) < 0.5).all(axis=1)
    ends = [(abs(box.face_points - [2.5, 2.5, z]) <= [0.5, 0.5, 0]).all(axis=(1, 2)) for z in (0, 3)]
    cuts = cotree.Ports(box.complex, [cotree.Conductor(bar, terminals=ends)]).inner_cuts
    sigma, cut = cotree.Geometry(box.complex).matrix("edge", bar), cuts.matrix().toarray()[0]
    circuit, conductance = cotree.Circuit(box.complex, cuts, sigma), cut @ sigma @ cut
    assert_close(circuit.matrix("conductance"), [[conductance]])
    assert_close([circuit.source_array([2]), circuit.source_array([1j])], [2 * cut, 1j * cut])
    circuit.drive(0, voltage=2j)
    assert_close(circuit.load(5)[: len(cut)], 2j * sigma @ cut)
    assert_close(circuit.read_ports(5, np.zeros(circuit.n_unknowns)), [[2j], [2j * conductance]])
    circuit.drive(0, current=0)
    circuit.set_network([[1]], [[3]], [1])
    assert circuit.border(5).shape == (circuit.n_border_rows, len(cut) + len(box.points) + 2)


def test_a_foil_adds_ports(box):
    along_z = (np.diff(box.edge_points, axis=1)[:, 0] == [0, 0, 1]).all(axis=1)
    cut = box.G @ (box.points[:, 2] > 0)
    circuit = cotree.Circuit(box.complex, [cut], sparse.diags(1.0 * along_z))
    circuit.add_foil(0, 2, box.points[:, 0])
    assert circuit.n_ports == 3


def test_limits_and_global_unknowns(box):
    with pytest.raises(cotree.Error, match="COTREE_ERROR_LIMIT|limit"):
        cotree.Gauge(box.complex, fill_limit=10).matrix()
    assert len(cotree.Cuts(box.complex, domain=~box.ring, remainder_limit=10**6)) == 1
    numbers, signs = cotree.Gauge(box.complex).global_unknowns
    assert (numbers == np.arange(len(numbers))).all() and (signs == 1).all()
