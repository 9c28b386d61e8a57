"""Whole systems on a gauge: loops, coupled unknowns and periodic sides."""

import numpy as np
import pytest
from scipy import sparse
from systems import Problem, as_complex, assert_equal, in_real_blocks, mirrored, solved

import cotree


def test_newtons_method_converges_to_rounding():
    own = Problem(0)
    wall, wanted = own.on_planes(2, 0, 3), 0.1 * own.field()
    gauge, a = cotree.Gauge(own.mesh, prescribed=wall), np.zeros(own.n)

    def magnetise(potential):
        return own.C.T @ (own.C @ potential + (own.C @ potential) ** 3)

    for _ in range(12):
        jacobian = own.C.T @ sparse.diags_array(1 + 3 * (own.C @ a) ** 2) @ own.C
        a += solved(*gauge.fix_system(jacobian, magnetise(wanted) - magnetise(a), wanted - a))
    assert abs(own.C @ (a - wanted)).max() < 1e-13


class Bar:
    """An A-V system with a potential on every node, and a floating conductor in the box's middle."""

    def __init__(self, seed):
        self.own = own = Problem(seed, (4, 3, 3), has_hole=False)
        self.conducting, mass = own.mass((abs(own.centres - [2, 1.5, 1.5]) < [1, 0.5, 0.5]).all(axis=1))
        self.electric = sparse.hstack([sparse.eye_array(own.n), own.G], format="csr")
        n_nodes = own.G.shape[1]
        self.K = (
            sparse.block_diag([own.K, sparse.csr_array((n_nodes, n_nodes))])
            + 1j * self.electric.T @ mass @ self.electric
        )
        self.x = np.r_[own.field(complex), own.random.normal(size=n_nodes)]
        self.wall = own.mesh.boundary().mask(1)

    def gauge(self):
        return cotree.Gauge(self.own.mesh, prescribed=self.wall, n_unknowns=len(self.x))

    def check(self, found):
        n = self.own.n
        assert_equal(self.own.C @ found[:n], self.own.C @ self.x[:n])
        assert_equal((self.electric @ found)[self.conducting], (self.electric @ self.x)[self.conducting])


@pytest.mark.parametrize("seed", range(3))
def test_a_nodal_potential_that_floats(seed):
    bar = Bar(seed)
    gauge, load = bar.gauge(), bar.K @ bar.x
    bar.check(solved(*gauge.fix_system(bar.K, load, bar.x)))
    matrix, b, potential = gauge.reduce_system(sparse.triu(bar.K), load, bar.x, storage="upper")
    bar.check(gauge.expand(solved(mirrored(matrix), b), potential))
    for parts, sign in (("interleaved", 1), ("blocked", -1)):
        system = in_real_blocks(sparse.csr_array(bar.K), [load, bar.x], parts, sign)
        bar.check(as_complex(solved(*gauge.fix_system(*system, parts=parts)), parts))
    load[bar.own.n + bar.own.ends[bar.conducting][0, 0]] += abs(load).max()
    with pytest.raises(cotree.Error, match="floats"):
        gauge.fix_system(bar.K, load, bar.x)


def test_a_load_on_further_unknowns_is_not_judged_without_the_matrix():
    bar = Bar(0)
    gauge, load = bar.gauge(), bar.K @ bar.x
    for call in (gauge.check_rhs, gauge.repair_rhs):
        with pytest.raises(cotree.Error, match="without the matrix") as refusal:
            call(load)
        assert refusal.value.status == "COTREE_ERROR_UNSUPPORTED"
    on_edges = np.where(np.arange(len(load)) < bar.own.n, load, 0)
    gauge.check_rhs(gauge.repair_rhs(on_edges))
    # Once it has seen that its further unknowns carry no current, it repairs the rest.
    gauge.reduce(sparse.block_diag([bar.own.K, sparse.eye_array(len(load) - bar.own.n)]))
    assert_equal(gauge.repair_rhs(load), gauge.repair_rhs(on_edges) + load - on_edges)


class Periodic:
    """A box that repeats in x, or in x and y, with a wall at z = 0."""

    def __init__(self, seed, signs, is_scaled=False):
        self.own = own = Problem(seed, (3, 3, 2), has_hole=False, is_scaled=is_scaled)
        self.signs, self.wall = signs, own.on_planes(2, 0)
        self.origins, _ = self.folded(own.points)
        lowest, sign = self.folded(own.middles)
        along = (own.points[own.ends[:, 1]] - own.points[own.ends[:, 0]]).sum(axis=1)
        self.sign = (sign * np.sign(along * along[lowest])).astype(int)
        self.rows = np.unique(lowest, return_inverse=True)[1]
        self.spread = sparse.csr_array((self.sign * own.scales / own.scales[lowest], (np.arange(own.n), self.rows)))
        self.x = own.field()[np.unique(lowest)]

    def folded(self, places):
        """For each place, its twin in the first period, and the sign between them."""
        wraps = np.zeros(places.shape, bool)
        wraps[:, : len(self.signs)] = places[:, : len(self.signs)] == 3
        numbers = {tuple(place): number for number, place in enumerate(places)}
        signs = np.where(wraps[:, : len(self.signs)], self.signs, 1).prod(axis=1)
        return np.array([numbers[tuple(place)] for place in places - 3 * wraps]), signs

    def directions(self):
        points = self.own.points
        sides = ((np.flatnonzero(points[:, axis] == at) for at in (0, 3)) for axis in range(len(self.signs)))
        return [(*pair, sign) for pair, sign in zip(sides, self.signs, strict=True)]

    def check(self, found):
        a = self.spread @ self.x
        assert_equal(self.own.C @ found, self.own.C @ a)
        assert_equal(found[self.wall], a[self.wall])


SIGNS = [(1,), (-1,), (1, 1), (-1, -1), (1, -1)]


@pytest.mark.parametrize("seed, signs", list(enumerate(SIGNS * 2)))
def test_periodic_twins_add_up(seed, signs):
    box = Periodic(seed, signs, is_scaled=seed >= 5)
    own, a = box.own, box.spread @ box.x
    # The wall is named on one side only, and reaches the other through its twins.
    named = box.wall & (own.middles[:, 0] < 3)
    gauge = cotree.Gauge(own.mesh, prescribed=named, periodic=box.directions())
    for storage, half, whole in (("full", sparse.csr_array, sparse.csr_array), ("lower", sparse.tril, mirrored)):
        matrix, load, potential = gauge.reduce_system(half(own.K), own.K @ a, named * a, storage=storage)
        box.check(gauge.expand(solved(whole(matrix), load), potential))
    with pytest.raises(cotree.Error, match="cotree_gauge_reduce_system does that"):
        gauge.fix_system(own.K, own.K @ a, a)


@pytest.mark.parametrize("seed, signs", list(enumerate(SIGNS)))
@pytest.mark.parametrize("with_pairs", [False, True])
def test_twins_that_share_a_row(seed, signs, with_pairs):
    box = Periodic(seed, signs)
    K = box.spread.T @ box.own.K @ box.spread
    system = {"prescribed": box.wall, "n_unknowns": len(box.x), "periodic": box.directions() if with_pairs else None}
    gauge = cotree.Gauge(box.own.mesh, edge_unknowns=np.where(box.sign > 0, box.rows, -1 - box.rows), **system)
    box.check(box.spread @ solved(*gauge.fix_system(K, K @ box.x, box.x)))
    reduction, lifted = gauge.reduce(K), box.x * np.isin(np.arange(len(box.x)), box.rows[box.wall])
    load = gauge.repair_rhs(K @ (box.x - lifted))
    box.check(box.spread @ (lifted + reduction.expand(solved(reduction.matrix(), reduction.restrict(load)))))
    with pytest.raises(cotree.Error, match="list that unknown as negative"):
        cotree.Gauge(box.own.mesh, edge_unknowns=box.rows, **system)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("table", ["end to end", "to the first period", "edges"])
def test_one_table_for_two_directions(sign, table):
    box = Periodic(1, (sign, sign))
    own, directions = box.own, box.directions()
    first, second = (np.concatenate([direction[side] for direction in directions]) for side in (0, 1))
    mixed = {"periodic": [(first, second, sign)]}
    if table == "to the first period":
        mixed = {"periodic": [(box.origins[np.unique(second)], np.unique(second), sign)]}
    elif table == "edges":
        lowest, signs = box.folded(own.middles)
        images = np.flatnonzero(lowest != np.arange(own.n))
        mixed = {"periodic_edges": [(lowest[images], images, (box.sign * signs)[images], sign)]}
    gauge, a = cotree.Gauge(own.mesh, prescribed=box.wall, **mixed), box.spread @ box.x
    matrix, load, potential = gauge.reduce_system(own.K, own.K @ a, a)
    box.check(gauge.expand(solved(matrix, load), potential))
    one, two = cotree.Homology(own.mesh, **mixed), cotree.Homology(own.mesh, periodic=directions)
    assert (one.betti, one.betti[1]) == (two.betti, 2 * (sign > 0))
    with pytest.raises(cotree.Error) as refusal:
        cotree.Cuts(own.mesh, periodic=[(first, np.r_[second[1], second[0], second[2:]], sign)])
    assert refusal.value.status == "COTREE_ERROR_PERIODIC"
