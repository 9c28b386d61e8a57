"""Least peaks across an antiperiodic boundary, against SciPy's integer programming."""

import numpy as np
import pytest
from core_grids import tetrahedra
from scipy import sparse
from scipy.optimize import LinearConstraint, milp

import cotree


class Slab:
    """5 x 3 x 1 cubes with two holes, renumbered, and antiperiodic along x. Its wall is one side, or nothing."""

    def __init__(self, seed, has_wall):
        points, tets = tetrahedra((5, 3, 1))
        x, y, _ = np.floor(points[tets].mean(axis=1)).T
        numbers = np.random.default_rng(seed).permutation(len(points))
        mesh = cotree.Complex.from_elements(4, numbers[tets[(y != 1) | (x % 2 == 0)]])
        first, second = numbers[points[:, 0] == 0], numbers[points[:, 0] == 5]
        held = numbers[(points[:, 1] == 0) & has_wall]
        wall = mesh.faces(np.isin(mesh.entity_nodes(2)[1].reshape(-1, 3), held).all(axis=1))
        self.cuts = cotree.Cuts(mesh, periodic=[(first, second, -1)], prescribed=wall)

        spread = sparse.eye_array(mesh.n_nodes, format="lil")
        spread[second, first] = -1
        self.gradient = (mesh.G @ spread.tocsc())[:, np.setdiff1d(numbers, [*second, *held])]
        # Without a wall, a potential of 1/2 everywhere has an integer gradient too.
        self.shifts = [0] if has_wall else [0, self.gradient.sum(axis=1) / 2]

    def has_a_cut_within(self, cut, peak):
        ones = np.ones(self.gradient.shape[1])
        limits = (LinearConstraint(self.gradient, -peak - cut - shift, peak - cut - shift) for shift in self.shifts)
        statuses = {milp(0 * ones, integrality=ones, bounds=(-999, 999), constraints=each).status for each in limits}
        assert statuses <= {0, 2}  # solved, or proved infeasible
        return 0 in statuses


@pytest.mark.parametrize("has_wall", [False, True])
@pytest.mark.parametrize("turns", range(24))
def test_no_integer_cut_in_the_class_has_a_lower_peak(turns, has_wall):
    slab = Slab(turns, has_wall)
    cuts = slab.cuts.transform(sparse.csr_array([[1.0, turns], [0, 1]]))
    before = cuts.matrix().toarray()
    after = cuts.minimize_peak().matrix().toarray()
    assert (cuts.cycles() @ after.T == cuts.cycles() @ before.T).all()
    for old, new, loop in zip(before, after, cuts.peak_loops().toarray(), strict=True):
        peak = abs(new).max()
        assert slab.has_a_cut_within(new - old, 0)
        assert not slab.has_a_cut_within(old, peak - 1)
        assert (peak, abs(new).sum()) <= (abs(old).max(), abs(old).sum())
        assert not (slab.gradient.T @ loop).any()
        assert loop @ new > (peak - 1) * abs(loop).sum()
