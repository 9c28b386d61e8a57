"""NGSolve's matrices, as SciPy's."""

from typing import Any

import ngsolve as ng
import numpy as np
from scipy.sparse import csr_array, lil_array


def to_scipy(matrix: Any) -> csr_array:
    return csr_array(tuple(np.array(part) for part in matrix.CSR()), (matrix.height, matrix.width))


def derivatives(edges: ng.HCurl) -> tuple[csr_array, csr_array]:
    """G and C, as NGSolve makes them."""
    if any(cell.type != ng.TET for cell in edges.mesh.Elements()):
        return to_scipy(edges.CreateGradient()[0]), projected_curl(edges)
    faces = ng.HDiv(edges.mesh, order=max(edges.globalorder - 1, 0))
    curl = ng.ConvertOperator(edges, faces, trial_cf=ng.curl(edges.TrialFunction()))
    return to_scipy(edges.CreateGradient()[0]), to_scipy(curl)


def projected_curl(edges: ng.HCurl) -> csr_array:
    """ConvertOperator fails on hexahedra and prisms. The curl lies in HDiv, so a projection in each cell finds it."""
    faces = ng.HDiv(edges.mesh, order=edges.globalorder)
    cellwise = ng.Discontinuous(faces)
    flux, test = cellwise.TnT()
    mass = to_scipy(ng.BilinearForm(flux * test * ng.dx(bonus_intorder=2)).Assemble().mat)
    moments = to_scipy(ng.BilinearForm(ng.curl(edges.TrialFunction()) * test * ng.dx(bonus_intorder=2)).Assemble().mat)
    curl = lil_array((faces.ndof, edges.ndof))
    for cell in edges.mesh.Elements():
        own, rows, columns = (list(space.GetDofNrs(cell)) for space in (cellwise, faces, edges))
        curl[np.ix_(rows, columns)] = np.linalg.solve(mass[own][:, own].toarray(), moments[own][:, columns].toarray())
    return csr_array(curl)


def divergence(mesh: ng.Mesh) -> csr_array:
    """D at lowest order."""
    faces, cells = ng.HDiv(mesh, order=0), ng.L2(mesh, order=0)
    return to_scipy(ng.BilinearForm(ng.div(faces.TrialFunction()) * cells.TestFunction() * ng.dx).Assemble().mat)
