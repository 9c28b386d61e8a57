"""Small and least cuts on Gmsh meshes, against SciPy's linear programming."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import scipy.sparse
from scipy.optimize import linprog

import cotree

MESHES = Path(__file__).parents[2] / "tools" / "meshes"


def air(folder, script, *arguments):
    subprocess.run([sys.executable, "-B", MESHES / script, folder / "air.tets", *arguments], check=True)
    return cotree.Complex.from_elements(4, np.fromfile(folder / "air.tets", np.int32).reshape(-1, 4))


def least_norm(gradient, cut, weights):
    """The dual program: the circulation within the weights that passes most through the cut."""
    bounds = np.column_stack([-weights, weights])
    result = linprog(-cut, A_eq=gradient.T, b_eq=np.zeros(gradient.shape[1]), bounds=bounds, method="highs-ipm")
    assert result.success
    return -result.fun


@pytest.mark.parametrize("geometry", [("torus.py", "--size", "0.3"), ("plate.py", "--size", "0.4", "--holes", "2")])
@pytest.mark.parametrize("is_weighted", [False, True])
def test_least_cuts_reach_the_linear_program(tmp_path, geometry, is_weighted):
    mesh = air(tmp_path, *geometry)
    gradient, curl, cuts = mesh.G, mesh.C, cotree.Cuts(mesh)
    before, weights = cuts.matrix().toarray(), np.ones(gradient.shape[0])
    if is_weighted:
        weights = np.random.default_rng(1).uniform(0, 3, len(weights))
        cuts.minimize(weights)
    else:
        cuts.minimize()
    after = cuts.matrix().toarray()
    assert not (curl @ after.T).any()
    assert (cuts.cycles() @ after.T == np.eye(len(after))).all()
    assert abs(after) @ weights == pytest.approx([least_norm(gradient, cut, weights) for cut in before], rel=1e-7)


def test_the_default_cut_of_the_torus_is_near_the_least(tmp_path):
    cuts = cotree.Cuts(air(tmp_path, "torus.py", "--size", "0.11"))
    default = abs(cuts.matrix()).sum()
    cuts.minimize()
    least = abs(cuts.matrix()).sum()
    assert least == 396
    assert default <= 1.5 * least


def least_peak(gradient, cut):
    """The least t with |cut + G p| <= t. Rounded up, it is the least for integers, as G is totally unimodular."""
    ones = np.ones((len(cut), 1))
    rows = scipy.sparse.block_array([[gradient, -ones], [-gradient, -ones]])
    costs = np.append(np.zeros(gradient.shape[1]), 1)
    result = linprog(costs, A_ub=rows, b_ub=np.concatenate([-cut, cut]), bounds=(None, None), method="highs-ipm")
    assert result.success
    return np.ceil(result.fun - 1e-6)


def least_norm_within(gradient, cut, peak):
    """cut + G p is split into its positive and negative parts, each at most the peak."""
    n_edges, n_nodes = gradient.shape
    identity = scipy.sparse.eye_array(n_edges)
    rows = scipy.sparse.hstack([identity, -identity, -gradient])
    costs = np.append(np.ones(2 * n_edges), np.zeros(n_nodes))
    bounds = [(0, peak)] * (2 * n_edges) + [(None, None)] * n_nodes
    result = linprog(costs, A_eq=rows, b_eq=cut, bounds=bounds, method="highs-ipm")
    assert result.success
    return result.fun


@pytest.mark.parametrize("turns", [3, 40])
def test_least_peaks_reach_the_linear_program(tmp_path, turns):
    mesh = air(tmp_path, "plate.py", "--size", "0.6", "--holes", "2")
    gradient, cuts = mesh.G, cotree.Cuts(mesh)
    count = len(cuts)
    change = scipy.sparse.csr_array(np.eye(count) + turns * np.outer(np.eye(count)[0], np.eye(count)[1]))
    cuts.transform(change)
    cuts.minimize()
    before = cuts.matrix().toarray()[0]
    cuts.minimize_peak()
    rows = cuts.matrix().toarray()
    after, loop = rows[0], cuts.peak_loops().toarray()[0]
    peak = abs(after).max()
    assert not (mesh.C @ rows.T).any()
    assert (cuts.cycles() @ rows.T == np.eye(count)).all()
    assert peak == least_peak(gradient, before) < abs(before).max()
    assert (peak == 1) == (turns == 3)
    assert abs(before).sum() < abs(after).sum() == pytest.approx(least_norm_within(gradient, before, peak), rel=1e-7)
    assert not (gradient.T @ loop).any()
    assert loop @ after > (peak - 1) * abs(loop).sum()
