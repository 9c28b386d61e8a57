"""Every job on matrices that the ranks hold by rows gives what it gives on one rank, or what SciPy does.

A seed draws MFEM's slab with a hole: its cells, an order from 1 to 3, hanging nodes, and the partition. That is by
position, or plain slices of MFEM's numbers, and may leave ranks empty. Both ends are walls, and one block conducts.

by_rows.py [SEEDS [FIRST]]
"""

import sys

import mfem.ser as mfem
import numpy as np
from mfem_spaces import Spaces, refine_locally, slab_with_a_hole
from mpi4py import MPI
from scipy import sparse
from scipy.sparse.linalg import LinearOperator, spsolve

import cotree

WORLD = MPI.COMM_WORLD


def whole(own):
    parts = WORLD.allgather(own)
    return sparse.vstack(parts, format="csr") if sparse.issparse(own) else np.concatenate(parts)


def close(ours, theirs, tolerance=1e-8):
    assert np.shape(ours) == np.shape(theirs) and abs(ours - theirs).max() <= tolerance * abs(theirs).max()


def solved(matrix, load):
    """This rank's part of the solution of a system that is held by rows."""
    first = sum(WORLD.allgather(len(load))[: WORLD.rank])
    return spsolve(whole(matrix).tocsc(), whole(load))[first : first + len(load)]


def is_refused(status, job):
    try:
        job()
    except cotree.Error as error:
        return error.status.endswith(status) or print(error)
    return False


def with_noise(matrix):
    """In the places that neighbouring rows have, as DOLFINx leaves it."""
    near = sparse.csr_array(abs(matrix) @ abs(matrix.T) @ abs(matrix))
    near.data = 1e-17 * np.sin(np.arange(near.nnz))
    return sparse.csr_array(matrix + near)


class Case:
    def __init__(self, seed):
        self.random = random = np.random.default_rng(seed)
        self.order, self.hangs = 1 + seed % 3, seed // 3 % 2 == 1
        self.size = (7, 5, 3) if self.order == 1 else (4, 3, 2)
        mesh = slab_with_a_hole(("TETRAHEDRON", "HEXAHEDRON", "WEDGE")[(seed + seed // 6) % 3], self.size)
        spaces = Spaces(refine_locally(mesh, 2) if self.hangs else mesh, self.order)
        matrices = [spaces.derivative(lower) for lower in range(3)]
        M = spaces.form(mfem.VectorFEMassIntegrator())
        centres = np.array([mesh.GetElementCenterArray(cell) for cell in range(mesh.GetNE())])
        for cell, centre in enumerate(centres):
            mesh.SetAttribute(cell, 1 + int((abs(centre[:2] - [2.5, 1.5]) < 0.5).all()))
        mesh.SetAttributes()
        sigma = spaces.form(mfem.VectorFEMassIntegrator(step := mfem.PWConstCoefficient(mfem.Vector([0.0, 1.0]))))
        del step

        owners = self.owners(spaces, centres, [matrices[0].shape[1], *(own.shape[0] for own in matrices)])
        orders = [np.argsort(own, kind="stable") for own in owners]
        self.own = [np.flatnonzero(own[order] == WORLD.rank) for own, order in zip(owners, orders, strict=True)]
        self.G, self.C, self.D = (matrices[lower][orders[lower + 1]][:, orders[lower]] for lower in range(3))
        forms = spaces.form(mfem.CurlCurlIntegrator()), M, sigma
        self.K, self.M, self.sigma = (form[orders[1]][:, orders[1]].sorted_indices() for form in forms)
        self.wall = np.isin(orders[1], spaces.on_boundary([3, 5]))
        self.conducting, self.edges = self.sigma.diagonal() > 0, self.own[1]
        self.field = random.normal(size=len(self.wall))
        self.points = np.array(mesh.GetVertexArray())[orders[0]] if self.order == 1 and not self.hangs else None
        self.centres = centres[orders[3]] if self.points is not None else None

        with_cells = self.points is not None or random.random() < 0.5
        G, C = (with_noise(own) if seed % 4 == 0 else own for own in (self.G, self.C))
        rows = G[self.edges], C[self.own[2]], self.D[self.own[3]] if with_cells else None
        self.serial = cotree.Complex(self.G, self.C, self.D if with_cells else None)
        self.mesh = cotree.Complex.from_rows(*rows, WORLD, n_nodes=len(self.own[0]))

    def owners(self, spaces, centres, counts):
        random = self.random
        ranks = np.sort(random.choice(WORLD.size, random.integers(max(1, WORLD.size - 1), WORLD.size + 1), False))
        if self.hangs or random.random() < 0.3:
            return [ranks[np.sort(random.integers(len(ranks), size=count))] for count in counts]
        seeds = random.random((len(ranks), 3)) * self.size
        of_cells, owners = ranks[np.linalg.norm(centres[:, None] - seeds, axis=2).argmin(axis=1)], []
        for space, count in zip(spaces.spaces, counts, strict=True):
            owners.append(np.zeros(count, int))
            for cell in random.permutation(len(centres)):
                owners[-1][[max(number, -1 - number) for number in space.GetElementDofs(int(cell))]] = of_cells[cell]
        return owners

    def options(self, conducts=False):
        given = {"prescribed": self.wall, "conducting": self.conducting if conducts else None}
        return given, {name: None if mask is None else mask[self.edges] for name, mask in given.items()}

    def gauges(self, conducts=False, **more):
        pairs = zip((self.serial, self.mesh), self.options(conducts), strict=True)
        return [cotree.Gauge(mesh, **options, **more) for mesh, options in pairs]

    def has_flux_of(self, potential, field):
        close(self.C @ whole(potential), self.C @ field)


def source(case):
    own, faces, edges = cotree.Source(case.mesh, **case.options()[1]), case.own[2], case.edges
    current = case.C @ case.field
    front = cotree.find_source_field(case.mesh, current[faces], wall=case.wall[edges], wall_values=case.field[edges])
    for field in (front, own.solve(1j * current[faces], 1j * case.field[edges]).imag):
        case.has_flux_of(field, case.field)
        close(whole(field)[case.wall], case.field[case.wall])
    least = cotree.Source(case.serial, prescribed=case.wall).solve(current, case.field, weights=case.M)
    close(whole(own.solve(current[faces], case.field[edges], weights=case.M[edges])), least)
    wrong = case.C @ (case.field * ~case.wall)
    wrong[np.flatnonzero(abs(case.C) @ case.wall == 0)[7]] += 1
    assert is_refused(("NET_CURRENT", "DIVERGENCE"), lambda: own.solve(wrong[faces]))


def cuts(case):
    own, serial = cotree.Cuts(case.mesh, **case.options()[1]), cotree.Cuts(case.serial, prescribed=case.wall)
    fields, cycles = whole(own.matrix().T.tocsr()), whole(own.cycles().T.tocsr()).T
    assert len(own) == len(serial) == 2 and abs(case.C @ fields).max() < 1e-9 and not fields[case.wall].nnz
    close((cycles @ fields).toarray(), np.eye(2))
    assert abs(cycles @ case.G[:, abs(case.G).T @ case.wall < 1e-9]).max() < 1e-9
    assert abs(np.linalg.det((serial.cycles() @ fields).toarray())) > 1e-6
    assert cotree.find_cuts(case.mesh, wall=case.wall[case.edges]).shape == (2, len(case.edges))


def systems(case):
    edges, field = case.edges, case.field
    for conducts in (False, True):
        K = sparse.csr_array(case.K + 1j * case.sigma if conducts else case.K)
        load, (serial, gauge), masks = K @ field, case.gauges(conducts), case.options(conducts)[1]
        assert gauge.sizes == (len(gauge.cotree), len(serial.cotree))
        assert len(whole(gauge.extra_edges)) == len(serial.extra_edges)
        given = K[edges], load[edges]
        front = cotree.fix_system(
            case.mesh, *given, wall=case.wall[edges], wall_values=field[edges], conducting=masks["conducting"]
        )
        matrix, reduced, potential = gauge.reduce_system(*given, field[edges])
        found = [solved(*front), solved(*gauge.fix_system(*given, field[edges]))]
        found.append(gauge.expand(solved(matrix, reduced), potential))
        for potential in found:
            case.has_flux_of(potential, field)
            kept = case.wall | (case.conducting & conducts)
            close(whole(potential)[kept], field[kept], 1e-7)
    assert is_refused("INCOMPATIBLE", lambda: case.gauges()[1].fix_system(*given))
    assert is_refused("SINGULAR", lambda: gauge.fix_system(case.K[edges], 0 * field[edges]))


def real_blocks(case):
    gauge, counts, field = case.gauges(True)[1], WORLD.allgather(len(case.edges)), case.field
    load, n = (case.K + 1j * case.sigma) @ field, len(field)
    K = sparse.block_array([[case.K, -case.sigma], [case.sigma, case.K]], format="csr")
    runs = np.split(np.arange(n), np.cumsum(counts)[:-1])
    for parts, spread in (
        ("blocked", lambda own: np.r_[own, n + own]),
        ("interleaved", lambda own: np.c_[own, n + own].ravel()),
    ):
        columns, rows = np.concatenate([spread(run) for run in runs]), spread(case.edges)
        given = K[rows][:, columns], np.r_[load.real, load.imag][rows], np.r_[field, 0 * field][rows]
        matrix, reduced, potential = gauge.reduce_system(*given, parts=parts)
        fixed = solved(*gauge.fix_system(*given, parts=parts))
        for found in (fixed, gauge.expand(solved(matrix, reduced), potential, parts=parts)):
            case.has_flux_of(found[rows < n], field)


def reduction(case):
    gauge, edges, field = case.gauges()[1], case.edges, case.field * ~case.wall
    cotree_edges = whole(edges[gauge.cotree])
    K, load, expected = case.K[edges], (case.K @ field)[edges], case.K[cotree_edges][:, cotree_edges]
    own = gauge.reduce(K)
    close(whole(own.matrix("upper")), sparse.triu(expected))
    close(whole(gauge.reduce_in_place(K.copy(), "lower")), sparse.tril(expected))
    matrix = own.matrix()
    solution = solved(matrix, own.restrict(load))
    case.has_flux_of(own.expand(solution), field)
    close(whole(own.basis()) @ whole(solution), whole(own.expand(solution)))
    product = LinearOperator((len(edges),) * 2, lambda x: x, dtype=float)
    close(whole(own.operator() @ solution), expected @ whole(solution))
    close(whole(gauge.reduce(product).operator() @ solution), whole(solution))
    own.refresh(2 * K.data, out=matrix)
    close(whole(matrix), 2 * expected)
    half = gauge.reduce_system(sparse.triu(case.K, format="csr")[edges], load, storage="upper")
    close(whole(half[0]), sparse.triu(expected))
    gauge.fix_in_place(K)
    load[gauge.tree] = load[case.wall[edges]] = 0
    case.has_flux_of(solved(K, load), field)
    assert is_refused("INCOMPATIBLE", lambda: gauge.reduce((case.K + 1e-3 * case.M)[edges]))


def projections(case):
    (serial, gauge), edges, field = case.gauges(case.random.random() < 0.5), case.edges, case.field
    assert is_refused("INCOMPATIBLE", lambda: gauge.check_rhs(field[edges]))
    repaired = gauge.repair_rhs(field[edges])
    gauge.check_rhs(repaired)
    close(whole(repaired), serial.repair_rhs(field))
    close(whole(gauge.to_coulomb(1j * field[edges])), serial.to_coulomb(1j * field))
    weights, charges = 1 + field**2, case.G.T @ (case.M @ field)
    close(whole(gauge.to_coulomb(field[edges], weights=weights[edges])), serial.to_coulomb(field, weights=weights))
    found = gauge.to_coulomb(field[edges], weights=case.M[edges], divergence=charges[case.own[0]])
    close(whole(found), serial.to_coulomb(field, weights=case.M, divergence=charges))


def iterative(case):
    (serial, gauge), edges, M = case.gauges(True), case.edges, case.M
    Z, inner = whole(gauge.kernel()), whole(gauge.interior_nodes())
    assert Z.shape == serial.kernel().shape and abs(case.C @ Z).max() < 1e-9 and abs(case.sigma @ Z).max() < 1e-9
    close(whole(gauge.gradient()), serial.gradient())
    close(inner, serial.interior_nodes())
    close(serial.gradient()[:, inner > 0], case.G[:, inner > 0])
    load, *changes = gauge.repair_rhs(case.field[edges], weights=M[edges], report=True)
    close(whole(load), case.field - ~case.wall * (M @ Z @ spsolve((Z.T @ M @ Z).tocsc(), Z.T @ case.field)))
    close(np.array(changes), np.array(serial.repair_rhs(case.field, weights=M, report=True)[1:]), 1e-3)
    cuts = cotree.Cuts(case.mesh, prescribed=case.wall[edges])
    harmonic = whole(cuts.harmonic(M[edges]).toarray().T)
    close(whole(cuts.cycles().T.tocsr()).T @ harmonic, np.eye(2))
    assert abs(serial.gradient().T @ M @ harmonic).max() < 1e-9 and abs(case.C @ harmonic).max() < 1e-9
    B, C, R = map(whole, gauge.split(0.5))
    system, free = R.T @ case.K @ R + 0.5j * C.T @ case.sigma @ C - 0.25 * B.T @ M @ B, ~case.wall
    plain = sparse.csr_array(case.K + 0.5j * case.sigma - 0.25 * M)[free][:, free]
    close((B @ spsolve(system.tocsc(), B.T @ case.field))[free], spsolve(plain.tocsc(), case.field[free]), 1e-7)


def coupled(case):
    """A-V, with the conductor's nodal potential after each rank's edges. It floats."""
    nodes = np.flatnonzero(abs(case.G).T @ case.conducting > 1e-9)
    lift = sparse.hstack([sparse.identity(len(case.wall)), case.G[:, nodes]], format="csr")
    K = sparse.block_diag([case.K, sparse.csr_array((len(nodes),) * 2)]) + 1j * lift.T @ case.sigma @ lift
    rows = np.r_[case.edges, len(case.wall) + np.flatnonzero(np.isin(nodes, case.own[0]))]
    columns, field = whole(rows), np.r_[case.field * ~case.wall, np.zeros(len(nodes))]
    if WORLD.allreduce(len(rows) == 0):
        return
    gauge = cotree.Gauge(case.mesh, n_unknowns=len(rows), **case.options()[1])
    given = sparse.csr_array(K)[rows][:, columns], (K @ field)[rows]
    matrix, reduced, potential = gauge.reduce_system(*given)
    for own in (solved(*gauge.fix_system(*given)), gauge.expand(solved(matrix, reduced), potential)):
        found = whole(own)[np.argsort(columns)]
        case.has_flux_of(own[: len(case.edges)], field[: len(case.wall)])
        close(case.sigma @ (lift @ found), case.sigma @ (lift @ field), 1e-7)


def same_tree(case):
    serial, gauge = case.gauges(tree="reproducible")
    may_differ = case.hangs and case.order == 3
    assert np.array_equal(whole(case.edges[gauge.tree]), serial.tree) or may_differ


def of_a_mesh(case):
    if case.points is None:
        assert is_refused("UNSUPPORTED", lambda: cotree.Currents(case.mesh))
        assert is_refused("UNSUPPORTED", lambda: cotree.Homology(case.mesh))
        return
    away = abs(case.centres - [4.5, 2.5, 1.5])
    ring = (abs(away[:, :2].max(axis=1) - 1) < 0.5) & (away[:, 2] < 0.5)
    results, arrow = [], ([4.5, 1.5, 1.5], [1, 0, 0])
    for mesh, own in ((case.serial, [slice(None)] * 4), (case.mesh, case.own)):
        mesh.coordinates, gather = case.points[own[0]], whole if mesh is case.mesh else np.asarray
        coil, ports = (
            cotree.Currents(mesh, ring[own[3]]),
            cotree.Ports(mesh, [cotree.Conductor(ring[own[3]], direction=arrow)]),
        )
        winding, outer = coil.winding(3.0, direction=arrow), mesh.boundary()
        repaired, change = coil.repair(winding + 0.1 * np.sin(np.arange(case.C.shape[0]))[own[2]])
        inner = gather(ports.inner_cuts.matrix().toarray()[0])
        results.append([cotree.Homology(mesh).betti, change, cotree.Cuts(case.serial, domain=ring).cycles() @ inner])
        results[-1] += [
            gather(ports.dc_fields(case.M[own[1]]).toarray()[0]),
            gather(winding),
            gather(repaired),
            *(gather(outer.mask(dimension)) * 1 for dimension in range(3)),
        ]
    for ours, theirs in zip(results[1], results[0], strict=True):
        close(np.array(ours), np.array(theirs), 1e-6)


def bad_input(case):
    rows = [case.G[case.edges], case.C[case.own[2]], None]
    assert is_refused("SIZE", lambda: cotree.Complex.from_rows(rows[0], rows[1][:, 1:], None, WORLD))
    rows[1] = sparse.csr_array(rows[1].multiply(1 + 0.1 * (np.arange(rows[1].shape[1]) == 40)))
    assert is_refused("CURL_OF_GRADIENT", lambda: cotree.Complex.from_rows(*rows, WORLD))


count, first = (int(word) for word in [*sys.argv[1:], *["6", "0"][len(sys.argv) - 1 :]])
for seed in range(first, first + count):
    case = Case(seed)
    jobs = source, cuts, systems, real_blocks, reduction, projections, iterative, coupled
    for job in (*jobs, same_tree, of_a_mesh, bad_input):
        try:
            job(case)
        except BaseException:
            print(f"seed {seed}, {job.__name__}, rank {WORLD.rank}", flush=True)
            raise
if WORLD.rank == 0:
    print(f"{WORLD.size} ranks: matrices held by rows give the serial results")
