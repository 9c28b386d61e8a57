"""Every public call on a distributed complex gives what it gives on one rank, or is refused on all.

A seed draws a box with a tunnel, its numbering, its partition with ghost cells, and whether it is periodic along x.
"""

import itertools
import sys
from functools import cached_property
from pathlib import Path

import numpy as np
from mpi4py import MPI
from scipy import sparse
from scipy.sparse.linalg import aslinearoperator, spsolve

import cotree
from cotree import _calls, _header

sys.path.append(str(Path(__file__).parents[1] / "python"))
from core_grids import tetrahedra  # noqa: E402

WORLD, SHAPE = MPI.COMM_WORLD, (5, 5, 3)
MADE, RANKS_OF = set(), _calls._inherit_ranks


def noting_distributed_calls(name, handles, makes_one):
    MADE.update([name] * any(own.ranks for own in handles))
    return RANKS_OF(name, handles, makes_one)


_calls._inherit_ranks = noting_distributed_calls


class Case:
    """The whole mesh, or with `serial` this rank's part of it. Results are compared in the whole one's numbering."""

    def __init__(self, seed, serial=None):
        random, (points, cells) = np.random.default_rng(seed), tetrahedra(SHAPE)
        order = random.permutation(len(points))
        points, cells, self.sign = points[np.argsort(order)], order[cells], (0, 1, 0, -1)[seed % 4]
        centres = points[cells].mean(axis=1)
        owners = np.linalg.norm(centres[:, None] - random.random((WORLD.size, 3)) * SHAPE, axis=2).argmin(axis=1)
        is_owned = (owners == WORLD.rank) | (serial is None)
        is_held = is_owned | (np.random.default_rng([seed, WORLD.rank]).random(len(cells)) < 0.03)
        self.numbers, corners = np.unique(cells[is_held], return_inverse=True)
        self.mesh = cotree.Complex.from_elements(4, corners.reshape(-1, 4), len(self.numbers))
        self.serial, self.ranks = serial or self, WORLD if serial else MPI.COMM_SELF
        if serial:
            self.mesh = self.mesh.distribute(self.numbers, WORLD)
        self.mesh.coordinates = self.points = points[self.numbers]
        away = abs(centres[is_held] - [2.5, 2.5, 1.5])
        self.ring = (away[:, 2] < 0.5) & (abs(away[:, :2].max(axis=1) - 1) < 0.5)
        self.bar = (centres[is_held][:, :2] < 1).all(axis=1)
        self.along = (centres[is_held][:, 1:] < 1).all(axis=1)
        self.air, self.owned = ~self.ring, is_owned[is_held] * 1.0
        self.wall = (self.points[self.mesh.entity_nodes(1)][:, :, 2] == 0).all(axis=1)
        sides = [np.flatnonzero(points[:, 0] == x) for x in (0, SHAPE[0])]
        sides = [own[np.lexsort(points[own].T)] for own in sides]
        self.options = {"periodic": [(*sides, self.sign)]} if self.sign else {}

    def spread(self, dimension):
        """From the whole mesh's edges or faces to ours."""
        nodes = self.mesh.entity_nodes(1) if dimension == 1 else self.mesh.entity_nodes(2)[1].reshape(-1, 3)
        found, signs = self.serial.mesh.find(dimension, self.numbers[nodes])
        shape = len(found), self.serial.mesh.count(dimension)
        return sparse.csr_array((signs * 1.0, (np.arange(len(found)), found)), shape)

    def whole(self, values, dimension=1):
        """Of values that all copies must have alike."""
        spread = self.spread(dimension)
        mean = (self.ranks.allreduce(spread.T @ values).T / self.ranks.allreduce(abs(spread).sum(axis=0))).T
        assert np.allclose(spread @ mean, values)
        return mean

    @cached_property
    def potential(self):
        """Zero on the wall, and periodic."""
        if self is not self.serial:
            return self.spread(1) @ self.serial.potential
        reduction = self.gauge().reduce(self.K)
        return reduction.expand(np.random.default_rng(0).normal(size=reduction.size))

    @property
    def K(self):
        return self.stiffness(self.owned)

    def stiffness(self, cells):
        weights = abs(self.mesh.D).T @ cells
        K = sparse.csr_array(self.mesh.C.T @ sparse.diags(weights) @ self.mesh.C + sparse.identity(self.mesh.n_edges))
        K.setdiag(K.diagonal() - 1)  # A ghost cell's edges need a place on the diagonal.
        return K

    def gauge(self):
        return cotree.Gauge(self.mesh, prescribed=self.wall, **self.options)

    def cuts(self):
        return cotree.Cuts(self.mesh, domain=self.air, **self.options)

    def flux(self, potential):
        return self.whole(self.mesh.C @ potential, 2)

    def solve(self, spread, matrix, load):
        whole = sparse.csc_matrix(self.ranks.allreduce(spread.T @ matrix @ spread))
        return spread @ spsolve(whole, self.ranks.allreduce(spread.T @ load))


def unknowns(gauge):
    numbers, signs = gauge.global_unknowns
    return sparse.csr_array((signs * 1.0, (np.arange(len(numbers)), numbers)), (len(numbers), gauge.sizes[1]))


def regions(case):
    ring, wall = case.mesh.cells(case.ring), case.mesh.edges(case.wall)
    pieces = (~ring).boundary().components()
    made = [ring | wall, ring & ~ring, case.mesh.whole() - ring, *pieces]
    assert ring.count(3) == case.ring.sum() and case.mesh.is_mesh
    assert (case.mesh.find(1, case.mesh.entity_nodes(1))[0] == np.arange(case.mesh.n_edges)).all()
    return [len(pieces), *(case.ranks.allreduce(abs(case.spread(1)).T @ own.mask(1)) > 0 for own in made)]


def homology(case):
    own = cotree.Homology(case.mesh, domain=case.air, prescribed=case.wall, **case.options)
    return [own.betti, *map(own.torsion, range(3))]


def basis_of(case, cuts):
    """Whether these are a basis of the serial cuts."""
    whole, serial = case.whole(cuts.toarray().T), case.serial
    curl = (serial.mesh.C @ whole)[serial.mesh.cells(serial.air).mask(2)]
    return [abs(np.linalg.det(serial.cuts().cycles() @ whole)), abs(curl).max(initial=0)]


def cuts(case):
    own = case.cuts()
    assert own.norms.tolist() == abs(own.matrix()).sum(axis=1).tolist()
    pairing = case.whole(own.matrix().toarray().T).T @ case.whole(own.cycles().toarray().T)
    return [len(own), pairing, *basis_of(case, own.matrix())]


def source(case):
    own, current = cotree.Source(case.mesh, prescribed=case.wall, **case.options), case.mesh.C @ case.potential
    fields = [own.solve(factor * current, values=values) for factor in (1, 1j) for values in (None, 0 * case.potential)]
    assert own.statistics and not any(field[case.wall].any() for field in fields)
    return [case.flux(field) for field in fields]


def ports(case):
    ring = cotree.Conductor(case.ring, direction=([2.5, 1.5, 1.5], [1, 0, 0]))
    own = cotree.Ports(case.mesh, [ring], **case.options)
    inner = cotree.Cuts(case.serial.mesh, domain=case.serial.ring).cycles()
    voltages = [inner @ case.whole(cuts.matrix().toarray()[0]) for cuts in (own.inner_cuts, own.conductor_cuts(0))]
    return [own.owners, own.matches, own.statistics["matched"], voltages, *basis_of(case, own.air_cuts.matrix())]


def ports_by_terminals_and_loops(case):
    centres = case.points[case.mesh.entity_nodes(2)[1].reshape(-1, 3)].mean(axis=1)
    ends = [(centres[:, 2] == z) & (centres[:, :2].max(axis=1) < 1) for z in (0, SHAPE[2])]
    loop = case.spread(1) @ cotree.Cuts(case.serial.mesh, domain=case.serial.ring).cycles().toarray()[0]
    ring = cotree.Conductor(case.ring, loops=[(np.flatnonzero(loop), loop[loop != 0].astype(int))])
    orientation = {0: 1} if case.mesh.n_cells else {}
    own = cotree.Ports(case.mesh, [cotree.Conductor(case.bar, terminals=ends), ring], orientation=orientation)
    cycles = cotree.Cuts(case.serial.mesh, domain=case.serial.air & ~case.serial.bar).cycles()
    return [own.currents().toarray(), cycles @ case.whole(own.air_cuts.matrix().toarray().T)]


def reduction(case):
    gauge, results = case.gauge(), []
    for factor in (1.0, 1 + 1j):
        K, spread = factor * case.K, unknowns(gauge)
        own, load = gauge.reduce(K), K @ case.potential
        gauge.check_rhs(load)
        matrix = own.matrix()
        solution = case.solve(spread, matrix, own.restrict(load))
        assert np.allclose(own.basis() @ solution, own.expand(solution)) and (own.unknowns == gauge.cotree).all()
        assert np.allclose(own.value_map() @ K.data, matrix.data) and own.fill() >= matrix.nnz
        image = spread @ case.ranks.allreduce(spread.T @ own.restrict(load))
        for operator in (own.operator(), own.operator().T, gauge.reduce(aslinearoperator(K)).operator()):
            assert np.allclose(operator @ solution, image)
        own.refresh(2 * K.data, out=matrix)
        results += [case.flux(own.expand(x)) for x in (solution, case.solve(spread, matrix, own.restrict(load)))]
    assert set(gauge.permutation) >= {*gauge.cotree, *gauge.tree} and np.isin(gauge.extra_edges, gauge.tree).all()
    return [gauge.sizes[1], *results]


def reduced_in_place(case):
    gauge, results = case.gauge(), []
    for factor, form in itertools.product((1.0, 1j), ("csr", "coo")):
        K = (factor * case.K).asformat(form)
        own, load = gauge.reduce(K), K @ case.potential
        results.append(case.flux(own.expand(case.solve(unknowns(gauge), gauge.reduce_in_place(K), own.restrict(load)))))
    return results


def reduced_system(case):
    gauge, results = case.gauge(), []
    for K in (case.K, 1j * case.K):
        matrix, load, potential = gauge.reduce_system(K, K @ case.potential)
        results.append(case.flux(gauge.expand(case.solve(unknowns(gauge), matrix, load), potential)))
    return results


def fixed(case):
    gauge, results = case.gauge(), []
    for K in (case.K, 1j * case.K):
        load = K @ case.potential
        results.append(case.flux(case.solve(case.spread(1), *gauge.fix_system(K, load))))
        gauge.fix_in_place(K)
        load[gauge.tree] = load[case.wall] = 0
        results.append(case.flux(case.solve(case.spread(1), K, load)))
    return results


def front_door(case):
    results, field = [], case.spread(1) @ np.random.default_rng(1).normal(size=case.serial.mesh.n_edges)
    for own in (field, 1j * field):
        system = cotree.fix_system(case.mesh, case.K, case.K @ own, wall=case.wall, wall_values=own)
        found = cotree.find_source_field(case.mesh, case.mesh.C @ own, wall=case.wall, wall_values=own)
        load = cotree.load_from_current(case.mesh, case.mesh.C @ own)
        results += [case.flux(case.solve(case.spread(1), *system)), case.flux(found)]
        results.append(case.ranks.allreduce(case.spread(1).T @ load))
    case.mesh.coordinates = None
    cuts = cotree.find_cuts(case.mesh, excluded=case.ring)
    case.mesh.coordinates = case.points
    return [
        *results,
        cotree.Cuts(case.serial.mesh, domain=case.serial.air).cycles() @ case.whole(cuts.toarray().T) != 0,
    ]


def projections(case):
    gauge, mesh, results = case.gauge(), case.mesh, []
    shares = abs(mesh.C).T @ (abs(mesh.D).T @ case.owned)
    mass, weights = case.K + sparse.diags(shares), 1 + abs(mesh.G @ case.points[:, 2])
    for field in (case.potential, 1j * case.potential):
        repaired = gauge.repair_rhs(shares * field)
        gauge.check_rhs(repaired)
        charges = case.ranks.allreduce(
            np.bincount(case.numbers, mesh.G.T @ (shares * field).real, case.serial.mesh.n_nodes)
        )
        source = cotree.Source(mesh, prescribed=case.wall, **case.options)
        fields = (
            gauge.to_coulomb(field),
            gauge.to_coulomb(field, weights=weights),
            source.solve(mesh.C @ field, weights=mass),
        )
        results += [
            *map(case.whole, fields),
            case.whole(gauge.to_coulomb(field, weights=mass, divergence=charges[case.numbers])),
        ]
        results.append(
            case.serial.gauge().reduce(case.serial.K).restrict(case.ranks.allreduce(case.spread(1).T @ repaired))
        )
    return results


def iterative(case):
    mesh, shares = case.mesh, abs(case.mesh.C).T @ (abs(case.mesh.D).T @ case.owned)
    gauge = cotree.Gauge(mesh, prescribed=case.wall, conducting=mesh.cells(case.ring), **case.options)
    mass, serial = case.K + sparse.diags(shares), case.serial.gauge().reduce(case.serial.K)
    results = []
    for field in (case.potential, 1j * case.potential):
        load, *changes = case.gauge().repair_rhs(shares * field, weights=mass, report=True)
        results += [serial.restrict(case.ranks.allreduce(case.spread(1).T @ load)), np.round(changes, 3)]
    plain = case.gauge().repair_rhs(shares * case.potential, limit=1)
    results.append(serial.restrict(case.ranks.allreduce(case.spread(1).T @ plain)))
    for basis in (gauge.kernel(), *gauge.split(4.0)):
        columns = case.whole(basis.toarray())
        results += [basis.shape[1], np.linalg.matrix_rank(columns), np.linalg.matrix_rank(case.serial.mesh.C @ columns)]
    cycles, inner = case.serial.cuts().cycles(), np.flatnonzero(gauge.interior_nodes())
    harmonic = case.whole(case.cuts().harmonic(mass).toarray().T)
    results += [harmonic @ np.linalg.inv(cycles @ harmonic)]
    if not case.sign:
        ports = cotree.Ports(mesh, [cotree.Conductor(case.ring, direction=([2.5, 1.5, 1.5], [1, 0, 0]))])
        results += [
            case.whole(ports.dc_fields(mass).toarray()[0]),
            case.whole(gauge.gradient() @ case.points[:, 0] ** 2),
        ]
        results += [np.unique(np.concatenate(case.ranks.allgather(case.numbers[inner])))]
    return results


def currents(case):
    """The ring is closed. The bar along x ends on the periodic sides, or else on terminals."""
    mesh, arrow, results = case.mesh, ([2.5, 1.5, 1.5], [1, 0, 0]), []
    ring, cuts = (
        cotree.Currents(mesh, case.ring),
        cotree.Ports(mesh, [cotree.Conductor(case.ring, direction=arrow)]).air_cuts,
    )
    results += [ring.coil(cuts), ring.stranded_coil(cuts, 0, 2.0), ring.winding(direction=arrow)]
    centres = case.points[mesh.entity_nodes(2)[1].reshape(-1, 3)].mean(axis=1)
    noise = case.spread(2) @ np.random.default_rng(2).normal(size=case.serial.mesh.n_faces)
    terminals = None if case.sign else np.isin(centres[:, 0], (0, SHAPE[0]))
    bar = cotree.Currents(mesh, case.along, terminals=terminals, repair_limit=np.inf, **case.options)
    results += [bar.repair(factor * noise)[0] for factor in (1, 1j)]
    results += [bar.winding(direction=([2.5, 0.5, 0.5], [1, 0, 0]))] if case.sign >= 0 else []
    ends = case.points[mesh.entity_nodes(1)] - [2.5, 2.5, 1]
    wire = mesh.edges(
        ((abs(ends[..., :2]).max(axis=2) == 0.5) & (ends[..., 2] == 0)).all(axis=1)
        & (abs(ends[:, 0] - ends[:, 1]).sum(axis=1) == 1)
    )
    results.append(cotree.Currents(mesh, wire).winding(direction=([2.5, 2, 1], [1, 0, 0])))
    return [bar.repair(noise)[1], *(case.whole(own, 2) for own in results)]


def coupled(case):
    """A-V, with a potential on each of the ring's nodes, which floats."""
    mesh, n = case.mesh, case.mesh.n_edges
    nodes = mesh.cells(case.ring).entities(0)
    sigma = sparse.diags(abs(mesh.C).T @ (abs(mesh.D).T @ (case.owned * case.ring)))
    lift = sparse.hstack([sparse.identity(n), mesh.G[:, nodes]], format="csr")
    K = sparse.block_diag([case.K, sparse.csr_array((len(nodes),) * 2)]) + 1j * lift.T @ sigma @ lift
    numbers = np.r_[np.zeros(n, int), case.numbers[nodes]]
    gauge = cotree.Gauge(mesh, prescribed=case.wall, n_unknowns=len(numbers), global_unknowns=numbers, **case.options)
    matrix, load, potential = gauge.reduce_system(K, K @ np.r_[case.potential, np.zeros(len(nodes))])
    found = gauge.expand(case.solve(unknowns(gauge), matrix, load), potential)
    return [gauge.sizes[1], case.flux(found[:n]), case.whole((lift @ found) * mesh.cells(case.ring).mask(1))]


def same_tree(case):
    """Periodic twins are each listed on ranks, so the trees are compared by the potential that they give."""
    gauge = cotree.Gauge(case.mesh, domain=case.air, prescribed=case.wall, tree="reproducible", **case.options)
    K = case.stiffness(case.owned * case.air)
    matrix, load, potential = gauge.reduce_system(K, K @ case.potential)
    return [case.whole(gauge.expand(case.solve(unknowns(gauge), matrix, load), potential))]


def refusals(case):
    mesh, cuts, gauge, field = case.mesh, case.cuts(), case.gauge(), case.potential
    own, count = cotree.Homology(mesh), len(cuts)
    yield from (mesh.check, lambda: mesh.faults("overlaps"), own.loops, lambda: own.cycles(2))
    yield from (cuts.minimize, cuts.minimize_peak, cuts.peak_loops, cuts.skeleton, lambda: cuts.thin(0))
    yield from (lambda: cuts.transform(np.eye(count, dtype=int)), lambda: cuts.rebase(cuts.cycles()))
    yield from (lambda: cuts.minimize(np.ones(mesh.n_edges)), lambda: cuts.dual_faces(0))
    yield from (gauge.matrix, gauge.fill, lambda: gauge.elimination_order, lambda: cotree.Source(mesh).tree)
    for vector in (field, 1j * field):
        yield from (lambda vector=vector: gauge.to_tree(vector), lambda vector=vector: gauge.operator("L") @ vector)
    yield from (lambda variant=variant: gauge.reduce(case.K, variant) for variant in "BCDE")
    yield from (gauge.reduce(case.K).condition, lambda: cuts.route)
    yield from (lambda: cotree.Geometry(mesh), lambda: cotree.Tree(mesh, []), lambda: cotree.Loops(mesh, []))
    yield from (lambda: cotree.Circuit(mesh, cuts, case.K), lambda: cotree.Source(mesh, tree="reproducible"))
    yield lambda: cotree.Gauge(mesh, n_unknowns=mesh.n_edges + 1).sizes


def is_refused(job):
    try:
        job()
    except cotree.Error as error:
        return error.status == "COTREE_ERROR_UNSUPPORTED" or print(error)
    return False


for seed in range(int(sys.argv[1]) if len(sys.argv) > 1 else 4):
    serial = Case(seed)
    part = Case(seed, serial)
    jobs = [regions, homology, cuts, source, ports_by_terminals_and_loops, reduction, reduced_system, front_door]
    jobs += [projections, iterative, currents, coupled, same_tree]
    jobs += [ports] * (part.sign >= 0) + [reduced_in_place, fixed] * (part.sign == 0)
    for job in jobs:
        for ours, theirs in itertools.zip_longest(job(part), job(serial)):
            assert np.shape(ours) == np.shape(theirs) and np.allclose(ours, theirs, atol=1e-7), (seed, job.__name__)
    for job in [*refusals(part), *[lambda part=part: fixed(part)] * (part.sign != 0)]:
        assert is_refused(job), (seed, job)

# The rest is local, or needs a handle that no distributed complex gives.
APART = (
    "list matrix options complex_from version status_name last_error geometry flux circuit wrapper tree loops sections"
)
left = {name for name in _header.SIGNATURES if not name.startswith(tuple(APART.split())) and "_i64" not in name}
left -= {name.replace("_i64", "") for name in MADE} | {name for name in left if name.endswith("_free")}
assert not left, sorted(left)
if WORLD.rank == 0:
    print(f"{WORLD.size} ranks: every call agrees with one rank's, or is refused")
