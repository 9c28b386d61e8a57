"""What differs between DOLFINx 0.5, which Debian 12 has, and 0.11."""

from typing import Any

import dolfinx
import numpy as np
import ufl
from dolfinx import cpp, fem
from dolfinx import mesh as meshing
from dolfinx.fem import petsc
from numpy.typing import NDArray
from scipy.sparse import csr_array

IS_OLD = dolfinx.__version__.startswith("0.5.")
function_space = fem.FunctionSpace if IS_OLD else fem.functionspace


def table(lists: Any) -> NDArray[Any]:
    """A row for each cell."""
    return np.reshape(lists.array, (lists.num_nodes, -1)) if IS_OLD else np.asarray(lists)


def corners(mesh: Any) -> NDArray[Any]:
    return table(mesh.geometry.dofmap if IS_OLD else mesh.geometry.dofmaps[0])


def tetrahedra(communicator: Any, cells: NDArray[Any], points: NDArray[Any]) -> Any:
    if IS_OLD:
        return meshing.create_mesh(communicator, cells, points, ufl.Mesh(ufl.VectorElement("P", ufl.tetrahedron, 1)))
    from basix.ufl import element

    return meshing.create_mesh(communicator, cells, ufl.Mesh(element("P", "tetrahedron", 1, shape=(3,))), points)


def values_at(expression: Any, points: NDArray[Any], mesh: Any, cells: NDArray[Any]) -> NDArray[Any]:
    if IS_OLD:
        return np.asarray(fem.Expression(expression, points).eval(cells))
    return np.reshape(fem.Expression(expression, points, comm=mesh.comm).eval(mesh, cells), (len(cells), -1))


def solved(matrix: Any, load: Any, condition: Any, solver: dict[str, str]) -> Any:
    prefix = {} if IS_OLD else {"petsc_options_prefix": "gauged_"}
    return petsc.LinearProblem(matrix, load, bcs=[condition], petsc_options=solver, **prefix).solve()


def to_scipy(matrix: Any) -> csr_array:
    matrix.assemble()
    return csr_array(matrix.getValuesCSR()[::-1], matrix.size)


def derivatives(edges: Any, order: int) -> tuple[csr_array, csr_array]:
    """G and C on one rank."""
    nodes, faces = (function_space(edges.mesh, (family, order)) for family in ("Lagrange", "RT"))
    if not IS_OLD:
        gradient, curl = fem.discrete_gradient(nodes, edges), fem.discrete_curl(edges, faces)
        return csr_array(gradient.to_scipy(), copy=True), csr_array(curl.to_scipy(), copy=True)
    # There is no discrete curl: take the curl cell by cell, and interpolate it into the face elements.
    cellwise, unknowns = fem.VectorFunctionSpace(edges.mesh, ("DG", order - 1)), table(edges.dofmap.list)
    points, cells = cellwise.element.interpolation_points(), np.arange(len(unknowns), dtype=np.int32)
    values = values_at(ufl.curl(ufl.TrialFunction(edges)), points, edges.mesh, cells)
    columns = np.repeat(unknowns, 3 * len(points), axis=0)
    in_cells = csr_array((values.ravel(), columns.ravel(), unknowns.shape[1] * np.arange(len(columns) + 1)))
    gradient = cpp.fem.petsc.discrete_gradient(nodes._cpp_object, edges._cpp_object)
    into_faces = cpp.fem.petsc.interpolation_matrix(cellwise._cpp_object, faces._cpp_object)
    return to_scipy(gradient), to_scipy(into_faces) @ in_cells
