"""From a function space of DOLFINx 0.11 to a complex, and from a gauge to PETSc's objects. Every call is collective.

    gauge = cotree.Gauge(complex_of(space), prescribed=unknowns_on(space, 2, wall_facets))
    set_ams(solver.getPC(), space, gauge)
    solver.setNormType(PETSc.KSP.NormType.UNPRECONDITIONED)

Vectors are the arrays of PETSc's own, and PETSc's matrices may stand wherever SciPy's do.
"""

from __future__ import annotations

from typing import Any

import numpy as np
import ufl
from dolfinx import fem
from dolfinx.fem import petsc
from numpy.typing import ArrayLike, NDArray
from petsc4py import PETSc
from scipy import sparse

from ._matrices import as_sparse
from .complexes import Complex
from .gauge import Gauge

__all__ = ["complex_of", "matrix", "null_space", "set_ams", "unknowns_on"]


def _assembled(own: Any) -> Any:
    own.assemble()
    return own


def _sibling(space: Any, family: str, *shape: tuple[int]) -> Any:
    if space.ufl_element().basix_element.family.name != "N1E":
        raise ValueError(f"the space has {space.ufl_element().family_name} elements; give one of N1curl")
    return fem.functionspace(space.mesh, (family, space.ufl_element().degree, *shape))


def complex_of(space: Any) -> Complex:
    """The complex whose edges are the unknowns of an N1curl space in 3-D. At order 1 it has cells and coordinates."""
    nodes, faces, D = _sibling(space, "Lagrange"), _sibling(space, "RT"), None
    G, C = _assembled(petsc.discrete_gradient(nodes, space)), _assembled(petsc.discrete_curl(space, faces))
    if space.ufl_element().degree == 1:
        cells = fem.functionspace(space.mesh, ("DG", 0))
        outflow = ufl.inner(ufl.div(ufl.TrialFunction(faces)), ufl.TestFunction(cells)) * ufl.dx
        D = as_sparse(_assembled(petsc.assemble_matrix(fem.form(outflow))), "D")
        D = D[cells.dofmap.list[: D.shape[0], 0]]
    complex = Complex.from_rows(G, C, D, space.mesh.comm)
    if D is not None:
        complex.coordinates = nodes.tabulate_dof_coordinates()[: complex.n_nodes]
    return complex


def unknowns_on(space: Any, dimension: int, entities: ArrayLike) -> NDArray[np.bool_]:
    """A mask of this rank's unknowns on some facets or cells, for `prescribed` or `conducting`."""
    topology = space.mesh.topology
    topology.create_connectivity(dimension, topology.dim)
    found = fem.locate_dofs_topological(space, dimension, np.asarray(entities, np.int32))
    return np.isin(np.arange(space.dofmap.index_map.size_local), found)


def matrix(rows: Any, communicator: Any, n_own_columns: int | None = None) -> Any:
    """A PETSc matrix from each rank's rows. A square one has its columns where its rows are."""
    rows = sparse.csr_array(rows)
    if n_own_columns is None and communicator.allreduce(rows.shape[0]) == rows.shape[1]:
        n_own_columns = rows.shape[0]
    arrays = rows.indptr.astype(PETSc.IntType), rows.indices.astype(PETSc.IntType), rows.data.astype(PETSc.ScalarType)
    sizes = (rows.shape[0], None), (n_own_columns, rows.shape[1])
    return PETSc.Mat().createAIJ(sizes, csr=arrays, comm=communicator)


def null_space(gauge: Gauge, communicator: Any) -> Any:
    """For `Mat.setNullSpace` and `Mat.setTransposeNullSpace`. It removes the kernel's part, in the Euclidean norm."""

    def remove(_: Any, vector: Any) -> None:
        vector.array[:] = gauge.repair_rhs(vector.array)

    own = PETSc.NullSpace().create(comm=communicator)
    own.setFunction(remove)
    return own


def set_ams(pc: Any, space: Any, gauge: Gauge) -> None:
    """Makes a preconditioner hypre's AMS, for a matrix with a mass term on the gauge's conducting region alone.

    With a kernel, let the solver stop on the true residual: AMS magnifies its rounding in the preconditioned one.
    """
    communicator, n_nodes, mask = space.mesh.comm, gauge.complex.n_nodes, gauge.interior_nodes()
    pc.setType("hypre")
    pc.setHYPREType("ams")
    # PETSc's default cycle needs the interpolation's three parts, on which petsc4py 3.25 crashes.
    options, name = PETSc.Options(pc.getOptionsPrefix()), "pc_hypre_ams_cycle_type"
    is_ours = not options.hasName(name)
    if is_ours:
        options[name] = 1
    pc.setFromOptions()
    if is_ours:
        del options[name]
    pc.setHYPREDiscreteGradient(matrix(gauge.gradient(), communicator, n_nodes))
    vectors = _assembled(petsc.interpolation_matrix(_sibling(space, "Lagrange", (3,)), space))
    pc.setHYPRESetInterpolations(3, ND_Pi_Full=vectors)
    if communicator.allreduce(mask.sum()) > 0:
        pc.setHYPREAMSSetInteriorNodes(PETSc.Vec().createWithArray(mask, comm=communicator))
