"""A direct solver that refuses a singular matrix, where SciPy's own may return noise."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.linalg import splu


def solve_regular(matrix: csr_array, load: NDArray[Any]) -> NDArray[Any]:
    """For a symmetric matrix, real or complex."""
    factors = splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    if abs(factors.U.diagonal()[factors.perm_c] / matrix.diagonal()).min() < 1e-11:
        raise RuntimeError("the matrix is singular")
    return np.asarray(factors.solve(load))
