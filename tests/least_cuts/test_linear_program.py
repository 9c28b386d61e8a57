"""Small and least cuts on Gmsh meshes, against SciPy's linear programming."""

import ctypes
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import scipy.sparse
from scipy.optimize import linprog

MESHES = Path(__file__).parents[2] / "tools" / "meshes"
library = ctypes.CDLL(os.environ["COTREE_LIBRARY"])


def call(name, *arguments):
    arguments = [a.ctypes.data_as(ctypes.c_void_p) if isinstance(a, np.ndarray) else a for a in arguments]
    assert getattr(library, f"cotree_{name}")(*arguments) == 0


def new(name, *arguments):
    handle = ctypes.c_void_p()
    call(name, *arguments, ctypes.byref(handle))
    return handle


def matrix(name, *arguments):
    handle, shape = new(name, *arguments), np.zeros(3, np.int64)
    call("matrix_shape", handle, shape[0:], shape[1:], shape[2:])
    starts, columns, values = np.zeros(shape[0] + 1, np.int32), np.zeros(shape[2], np.int32), np.zeros(shape[2])
    call("matrix_copy_csr", handle, starts, columns, values)
    return scipy.sparse.csr_array((values, columns, starts), shape=shape[:2])


def air(folder, script, *arguments):
    subprocess.run([sys.executable, "-B", MESHES / script, folder / "air.tets", *arguments], check=True)
    corners = np.fromfile(folder / "air.tets", np.int32)
    kinds = np.full(len(corners) // 4, 4, np.int32)
    return new("complex_from_elements", 0, int(corners.max()) + 1, len(kinds), kinds, corners)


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
    gradient, curl, cuts = (
        matrix("complex_matrix", mesh, 1),
        matrix("complex_matrix", mesh, 2),
        new("cuts_new", mesh, None),
    )
    before, weights = matrix("cuts_matrix", cuts).toarray(), np.ones(gradient.shape[0])
    if is_weighted:
        weights = np.random.default_rng(1).uniform(0, 3, len(weights))
        call("cuts_minimize_weighted", cuts, weights, ctypes.c_int64(len(weights)))
    else:
        call("cuts_minimize", cuts)
    after = matrix("cuts_matrix", cuts).toarray()
    assert not (curl @ after.T).any()
    assert (matrix("cuts_cycles", cuts) @ after.T == np.eye(len(after))).all()
    assert abs(after) @ weights == pytest.approx([least_norm(gradient, cut, weights) for cut in before], rel=1e-7)


def test_the_default_cut_of_the_torus_is_near_the_least(tmp_path):
    cuts = new("cuts_new", air(tmp_path, "torus.py", "--size", "0.11"), None)
    default = abs(matrix("cuts_matrix", cuts)).sum()
    call("cuts_minimize", cuts)
    least = abs(matrix("cuts_matrix", cuts)).sum()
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
    gradient, cuts = matrix("complex_matrix", mesh, 1), new("cuts_new", mesh, None)
    count = matrix("cuts_matrix", cuts).shape[0]
    change = scipy.sparse.csr_array(np.eye(count) + turns * np.outer(np.eye(count)[0], np.eye(count)[1]))
    size, starts, columns = ctypes.c_int64(count), change.indptr.astype(np.int32), change.indices.astype(np.int32)
    call("cuts_transform", cuts, new("matrix_from_csr", 0, size, size, 0, starts, columns, change.data))
    call("cuts_minimize", cuts)
    before = matrix("cuts_matrix", cuts).toarray()[0]
    call("cuts_minimize_peak", cuts)
    rows = matrix("cuts_matrix", cuts).toarray()
    after, loop = rows[0], matrix("cuts_peak_loops", cuts).toarray()[0]
    peak = abs(after).max()
    assert not (matrix("complex_matrix", mesh, 2) @ rows.T).any()
    assert (matrix("cuts_cycles", cuts) @ rows.T == np.eye(count)).all()
    assert peak == least_peak(gradient, before) < abs(before).max()
    assert (peak == 1) == (turns == 3)
    assert abs(before).sum() < abs(after).sum() == pytest.approx(least_norm_within(gradient, before, peak), rel=1e-7)
    assert not (gradient.T @ loop).any()
    assert loop @ after > (peak - 1) * abs(loop).sum()
