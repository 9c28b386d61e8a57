"""Direct solves for the examples: of a gauged system, and of an ungauged one to compare it with."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.linalg import splu


def solve_regular(matrix: csr_array, load: NDArray[Any]) -> NDArray[Any]:
    """For a symmetric matrix, real or complex. It refuses a singular one, where SciPy's own may return noise."""
    factors = splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    if abs(factors.U.diagonal()[factors.perm_c] / matrix.diagonal()).min() < 1e-11:
        raise RuntimeError("the matrix is singular")
    return np.asarray(factors.solve(load))


def solve_with_mass(system: csr_array, mass: csr_array, load: NDArray[Any], fixed: NDArray[Any]) -> NDArray[Any]:
    """With a small mass term in place of a gauge. Iterating on the residual removes its effect on B."""
    free = np.setdiff1d(np.arange(len(load)), fixed)
    factors = splu((system + 1e-4 * mass)[free][:, free].tocsc())
    potential = np.zeros_like(load)
    for _ in range(5):
        potential[free] += factors.solve((load - system @ potential)[free])
    return potential
