"""MFEM's de Rham spaces of one order, and its matrices on their true unknowns, as SciPy's."""

from typing import Any

import mfem.ser as mfem
import numpy as np
from numpy.typing import NDArray
from regular_solve import solve_with_mass
from scipy.sparse import csr_array


def to_scipy(matrix: Any) -> csr_array:
    arrays = matrix.GetDataArray(), matrix.GetJArray(), matrix.GetIArray()
    return csr_array(tuple(array.copy() for array in arrays), (matrix.Height(), matrix.Width()))


def slab_with_a_hole(shape: str, size: tuple[int, int, int] = (3, 3, 1)) -> Any:
    """A box of unit cubes without the column at (1, 1). Boundary parts 5 and 3 are its ends in x."""
    box = mfem.Mesh.MakeCartesian3D(*size, getattr(mfem.Element, shape), *map(float, size))
    mesh = mfem.Mesh(3, box.GetNV(), 0, 0, 3)
    for vertex in range(box.GetNV()):
        mesh.AddVertex(*box.GetVertexArray(vertex))
    add = {"TETRAHEDRON": mesh.AddTet, "HEXAHEDRON": mesh.AddHex, "WEDGE": mesh.AddWedge}[shape]
    for cell in range(box.GetNE()):
        if not (abs(box.GetElementCenterArray(cell)[:2] - 1.5) < 0.5).all():
            add(*box.GetElementVertices(cell))
    mesh.FinalizeTopology()
    for face in range(mesh.GetNBE()):
        x = np.mean([mesh.GetVertexArray(vertex)[0] for vertex in mesh.GetBdrElementVertices(face)])
        mesh.SetBdrAttribute(face, {0: 5, size[0]: 3}.get(x, 1))
    mesh.SetAttributes()
    mesh.Finalize(True, True)
    return mesh


def refine_locally(mesh: Any, rounds: int) -> Any:
    """Leaves hanging nodes."""
    mesh.EnsureNCMesh(True)
    for _ in range(rounds):
        mesh.GeneralRefinement(mfem.intArray([0, mesh.GetNE() // 2]))
    return mesh


class Spaces:
    def __init__(self, mesh: Any, order: int) -> None:
        self.mesh = mesh
        self.collections = (
            mfem.H1_FECollection(order, 3),
            mfem.ND_FECollection(order, 3),
            mfem.RT_FECollection(order - 1, 3),
            mfem.L2_FECollection(order - 1, 3),
        )
        self.spaces = [mfem.FiniteElementSpace(mesh, collection) for collection in self.collections]
        self.edges = self.spaces[1]

    def derivative(self, lower: int) -> csr_array:
        """G, C or D, for 0, 1 or 2. MFEM's restriction and prolongation exist only under hanging nodes."""
        source, target = self.spaces[lower : lower + 2]
        operator = mfem.DiscreteLinearOperator(source, target)
        kinds = mfem.GradientInterpolator, mfem.CurlInterpolator, mfem.DivergenceInterpolator
        operator.AddDomainInterpolator(kinds[lower]())
        operator.Assemble()
        operator.Finalize()
        matrix = to_scipy(operator.SpMat())
        if source.GetConformingProlongation() is not None:
            matrix = matrix @ to_scipy(source.GetConformingProlongation())
        if target.GetConformingRestriction() is not None:
            matrix = to_scipy(target.GetConformingRestriction()) @ matrix
        return matrix

    def form(self, integrator: Any, dimension: int = 1) -> csr_array:
        form = mfem.BilinearForm(self.spaces[dimension])
        form.AddDomainIntegrator(integrator)
        form.Assemble()
        form.Finalize()
        matrix, prolongation = to_scipy(form.SpMat()), self.spaces[dimension].GetConformingProlongation()
        return matrix if prolongation is None else csr_array(to_scipy(prolongation).T @ matrix @ to_scipy(prolongation))

    def on_boundary(self, attributes: list[int]) -> NDArray[np.int64]:
        """The edge unknowns on these parts of the boundary."""
        marked = [int(attribute in attributes) for attribute in range(1, self.mesh.bdr_attributes.Max() + 1)]
        unknowns = mfem.intArray()
        self.edges.GetEssentialTrueDofs(mfem.intArray(marked), unknowns)
        return np.array(unknowns.ToList(), np.int64)

    def solve_regularised(self, system: csr_array, load: NDArray[Any], fixed: NDArray[np.int64]) -> NDArray[Any]:
        return solve_with_mass(system, self.form(mfem.VectorFEMassIntegrator()), load, fixed)

    def error_in_b(self, potential: NDArray[Any], reference: NDArray[Any]) -> float:
        """Relative, in the L2 norm."""
        curl, mass = self.derivative(1), self.form(mfem.VectorFEMassIntegrator(), 2)
        error, whole = (np.vdot(b, mass @ b).real for b in (curl @ (potential - reference), curl @ reference))
        return float(np.sqrt(error / whole))
