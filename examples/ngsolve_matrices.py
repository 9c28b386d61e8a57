"""NGSolve's matrices, as SciPy's."""

from typing import Any

import ngsolve as ng
import numpy as np
from scipy.sparse import csr_array


def to_scipy(matrix: Any) -> csr_array:
    return csr_array(tuple(np.array(part) for part in matrix.CSR()), (matrix.height, matrix.width))


def derivatives(edges: ng.HCurl) -> tuple[csr_array, csr_array]:
    """G and C, as NGSolve makes them."""
    faces = ng.HDiv(edges.mesh, order=max(edges.globalorder - 1, 0))
    curl = ng.ConvertOperator(edges, faces, trial_cf=ng.curl(edges.TrialFunction()))
    return to_scipy(edges.CreateGradient()[0]), to_scipy(curl)


def divergence(mesh: ng.Mesh) -> csr_array:
    """D at lowest order."""
    faces, cells = ng.HDiv(mesh, order=0), ng.L2(mesh, order=0)
    return to_scipy(ng.BilinearForm(ng.div(faces.TrialFunction()) * cells.TestFunction() * ng.dx).Assemble().mat)
