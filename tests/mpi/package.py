"""The Python package under mpi4py. The last of several ranks is empty."""

import itertools
import threading

import numpy as np
from mpi4py import MPI
from scipy import sparse
from scipy.sparse.linalg import spsolve

import cotree

WORLD = MPI.COMM_WORLD
CORNERS = np.array([0, 1, 7, 6, 36, 37, 43, 42])
CUBES = np.array(list(itertools.product(range(5), range(5), range(3))))
OWN = CUBES[CUBES[:, 0] * max(1, WORLD.size - 1) // 5 == WORLD.rank]
NUMBERS, CELLS = np.unique((OWN @ [1, 6, 36])[:, None] + CORNERS, return_inverse=True)
POINTS = np.stack([NUMBERS % 6, NUMBERS // 6 % 6, NUMBERS // 36], axis=1).astype(float)
IN_RING = (abs(OWN[:, :2] - 2).max(axis=1) == 1) & (OWN[:, 2] == 1)

part = cotree.Complex.from_elements(5, CELLS.reshape(-1, 8), len(NUMBERS))
mesh = part.distribute(NUMBERS, WORLD)
tails, heads = POINTS[mesh.entity_nodes(1).T]
potential = (heads - tails)[:, 0] * (heads + tails)[:, 1] ** 2


def refused(kind, words, work):
    try:
        work()
    except kind as error:
        assert words in str(error) and len(set(WORLD.allgather(str(error)))) == 1, error
    else:
        raise AssertionError(f"no {kind.__name__} with {words!r}")


def test_topology():
    assert cotree.Homology(mesh, domain=~IN_RING).betti == (1, 1, 1, 0)
    assert len((~mesh.cells(IN_RING)).boundary().components()) == 2
    ring = cotree.Conductor(IN_RING, direction=([2.5, 1.5, 1.5], [1, 0, 0]))
    ports = cotree.Ports(mesh, [ring], coordinates=POINTS)
    assert ports.currents().toarray().tolist() == [[1]] and len(ports.conductor_cuts(0)) == 1
    current = mesh.C @ ports.air_cuts.matrix().toarray()[0]
    assert not current[(~mesh.cells(IN_RING)).mask(2)].any()
    assert np.allclose(mesh.C @ cotree.Source(mesh).solve(1j * current), 1j * current)


def test_the_gauged_system_gives_the_flux():
    stiffness = sparse.csr_array(mesh.C.T @ mesh.C, dtype=float)
    gauge = cotree.Gauge(mesh)
    reduction, (numbers, signs), (n_owned, n_global) = gauge.reduce(stiffness), gauge.global_unknowns, gauge.sizes
    assert WORLD.allreduce(n_owned) == n_global
    spread = sparse.csr_array((signs, (np.arange(len(numbers)), numbers)), (len(numbers), n_global))
    matrix = WORLD.allreduce(spread.T @ reduction.matrix() @ spread)
    load = WORLD.allreduce(spread.T @ reduction.restrict(stiffness @ potential))
    assert np.allclose(mesh.C @ reduction.expand(spread @ spsolve(sparse.csc_matrix(matrix), load)), mesh.C @ potential)
    assert abs(gauge.reduce_in_place(stiffness.copy()) - reduction.matrix()).sum() == 0


def test_the_front_door_gives_the_whole_potential():
    """The whole system is summed here, with each edge by its global nodes and from the lower to the higher."""
    ends = NUMBERS[mesh.entity_nodes(1)]
    keys = np.unique(np.concatenate(WORLD.allgather(ends @ [1000, 1])))
    spread = sparse.csr_array(
        (np.ones(len(ends)), (np.arange(len(ends)), np.searchsorted(keys, ends @ [1000, 1]))), (len(ends), len(keys))
    )
    on_ends = np.isin(tails[:, 2] + heads[:, 2], (0, 6))
    # Of the ranks that share an edge of the wall, only the lowest knows of it.
    is_lowest = ~np.isin(ends @ [1000, 1], np.concatenate([[], *WORLD.allgather(ends @ [1000, 1])[: WORLD.rank]]))
    wall, conducting = on_ends & is_lowest, mesh.cells(IN_RING).mask(1)
    values = np.where(wall, potential, np.nan)
    stiffness = sparse.csr_array(mesh.C.T @ mesh.C + 1j * sparse.diags(1.0 * conducting))

    def check(matrix, load):
        found = spread @ spsolve(
            sparse.csc_matrix(WORLD.allreduce(spread.T @ matrix @ spread)), WORLD.allreduce(spread.T @ load)
        )
        assert np.allclose(mesh.C @ found, mesh.C @ potential) and np.allclose(
            (found - potential)[on_ends | conducting], 0
        )

    check(
        *cotree.fix_system(mesh, stiffness, stiffness @ potential, wall=wall, wall_values=values, conducting=conducting)
    )
    cleared = sparse.diags(1.0 * ~on_ends) @ stiffness + sparse.diags(1.0 * wall)
    check(*cotree.fix_system(mesh, cleared, cleared @ potential, conducting=conducting))
    check(*cotree.Gauge(mesh, conducting=conducting).fix_system(cleared, cleared @ potential))
    field = cotree.find_source_field(mesh, mesh.C @ potential, wall=wall, wall_values=values)
    assert np.allclose(mesh.C @ field, mesh.C @ potential) and np.allclose((field - potential)[on_ends], 0)
    assert cotree.find_cuts(mesh, excluded=IN_RING, wall=wall).shape[0] == 2
    refused(cotree.Error, "divergence", lambda: cotree.fix_system(mesh, stiffness, potential, conducting=conducting))
    refused(cotree.Error, "by nodes", lambda: cotree.Gauge(mesh, prescribed=mesh.nodes(POINTS[:, 0] == 0)))


def test_an_exception_on_one_rank_reaches_all():
    is_first, source = WORLD.rank == 0, cotree.Source(mesh)
    refused(ValueError, "rank 0: global_nodes", lambda: part.distribute(NUMBERS[is_first:], WORLD))
    refused(ValueError, "rank 0: ", lambda: source.solve(np.zeros(mesh.n_faces + is_first)))
    refused(TypeError, "rank 0: 'colour'", lambda: cotree.Cuts(mesh, **({"colour": 1} if is_first else {})))
    refused(cotree.Error, "rank 0: ", lambda: source.solve(np.full(mesh.n_faces, np.nan if is_first else 0)))
    refused(cotree.Error, "cotree_gauge_matrix", cotree.Gauge(mesh).matrix)


def test_ranks_that_differ_are_refused():
    if WORLD.size == 1:
        return
    is_first, zeros = WORLD.rank == 0, np.zeros(mesh.n_faces)
    for point, direction in ([2.5, 1.5, 1.5], [1 - 2 * is_first, 0, 0]), ([2.5, 1.5 + 2 * is_first, 1.5], [1, 0, 0]):
        ring = cotree.Conductor(IN_RING, direction=(point, direction))
        refused(
            cotree.Error, "same point and direction", lambda own=ring: cotree.Ports(mesh, [own], coordinates=POINTS)
        )
    regions = mesh.cells(IN_RING), mesh.cells(~IN_RING)
    sources, gauges = ([job(mesh, domain=own) for own in regions] for job in (cotree.Source, cotree.Gauge))
    stiffness, region = sparse.csr_array((mesh.n_edges,) * 2), regions[is_first]
    reductions = [gauges[0].reduce(stiffness) for _ in range(2)]
    for work in (
        region.boundary,
        region.components,
        lambda: regions[0] | region,
        lambda: cotree.Cuts(mesh, domain=region),
        lambda: cotree.Gauge(mesh, conducting=region),
        lambda: cotree.Ports(mesh, [region]),
        lambda: sources[is_first].solve(zeros),
        lambda: gauges[is_first].check_rhs(0 * potential),
        lambda: gauges[is_first].reduce(stiffness),
        lambda: reductions[is_first].operator() @ np.zeros(reductions[0].size),
    ):
        refused(cotree.Error, "not the same on all ranks", work)
    operator = reductions[0].operator()
    refused(cotree.Error, "copy or periodic twin", lambda: operator @ np.full(reductions[0].size, WORLD.rank + 1.0))


def test_garbage_goes_at_each_ranks_own_time():
    kept, duplicates = [], []
    for turn in range(4):
        kept.append(part.distribute(NUMBERS, WORLD))
        duplicates.append(kept[-1]._handle.ranks.communicator)
        if WORLD.rank == 0 or turn == 2:
            kept.clear()
        assert duplicates[-1] != MPI.COMM_NULL
    assert all(own == MPI.COMM_NULL for own in duplicates[:3])


def test_a_second_thread_is_refused():
    messages, second = [], threading.Thread(target=lambda: attempt(None))

    def attempt(progress):
        try:
            cotree.Cuts(mesh, progress=progress)
        except RuntimeError as error:
            messages.append(str(error))

    def start_the_second(stage, fraction):
        if second.ident is None:
            second.start()
            while len(mesh._handle.ranks._callers) < 2:
                second.join(0.001)

    attempt(start_the_second)
    second.join()
    assert len(messages) == 2 and all("two threads" in own for own in messages)


def test_a_cancellation_reaches_all():
    def stop(stage, fraction):
        raise KeyboardInterrupt

    try:
        cotree.Cuts(mesh, progress=stop if WORLD.rank == 0 else None)
    except (KeyboardInterrupt, cotree.Error) as error:
        assert isinstance(error, KeyboardInterrupt) if WORLD.rank == 0 else "rank 0: " in str(error)
    else:
        raise AssertionError("the call went on")
    assert len(cotree.Cuts(mesh, domain=~IN_RING)) == 1


for name, test in list(globals().items()):
    if name.startswith("test_"):
        test()
if WORLD.rank == 0:
    print(f"{WORLD.size} ranks: the Python package agrees")
MPI.Finalize()
try:
    part.distribute(NUMBERS, WORLD)
except RuntimeError as error:
    assert "MPI_Finalize" in str(error)
else:
    raise AssertionError("a complex was distributed without MPI")
