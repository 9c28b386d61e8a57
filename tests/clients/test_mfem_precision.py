"""Random precision, scales and depth of refinement. Every residual is taken on the matrices as they were passed."""

import mfem.ser as mfem
import numpy as np
import pytest
from mfem_spaces import Spaces
from scipy import sparse

import cotree

ROUNDINGS = {
    "double": lambda values: values,
    "single": lambda values: values.astype(np.float32).astype(float),
    "6 digits": lambda values: np.array([float(f"{value:.6g}") for value in values]),
    "12 digits": lambda values: np.array([float(f"{value:.12g}") for value in values]),
}


def refined(random, shape, depth):
    """Again and again in the cell that is nearest to one point, which is a corner or anywhere."""
    mesh = mfem.Mesh.MakeCartesian3D(2, 2, 1, getattr(mfem.Element, shape), 2.0, 2.0, 1.0)
    mesh.EnsureNCMesh(True)
    point = np.array([1, 1, 0.5]) + (random.uniform(-0.4, 0.4, 3) if random.random() < 0.5 else 1e-9)
    for _ in range(depth):
        centres = np.array([mesh.GetElementCenterArray(cell) for cell in range(mesh.GetNE())])
        mesh.GeneralRefinement(mfem.intArray([int(np.linalg.norm(centres - point, axis=1).argmin())]), 1, 0)
    return mesh


def rounded(matrix, rounding):
    matrix = sparse.csr_array(matrix, copy=True)
    matrix.data = ROUNDINGS[rounding](matrix.data)
    return matrix


def without_noise(matrix):
    matrix.data[abs(matrix.data) < 1e-14] = 0
    return matrix


@pytest.mark.parametrize("seed", range(60))
def test_a_source_field_meets_its_tolerance_or_is_refused(seed):
    random = np.random.default_rng(seed)
    shape, order = random.choice(["HEXAHEDRON", "TETRAHEDRON", "WEDGE"]), int(random.integers(1, 3))
    depth, spread = random.integers(0, 24 // order), random.choice([0, 0, 3, 8])
    rounding, tolerance = random.choice(["double", *ROUNDINGS]), random.choice([None, None, 1e-11, 1e-6])
    spaces = Spaces(refined(random, shape, depth), order)
    G, C = (without_noise(own) if spread else own for own in map(spaces.derivative, (0, 1)))
    nodes, edges, faces = (10 ** random.uniform(-spread, spread, n) for n in (*G.shape[::-1], C.shape[0]))
    G = rounded(sparse.diags_array(edges) @ G @ sparse.diags_array(1 / nodes), rounding)
    C = rounded(sparse.diags_array(faces) @ C @ sparse.diags_array(1 / edges), rounding)
    current = C @ (edges * random.normal(size=len(edges)))
    # Further down, the entries fall under 1e-12, where MFEM drops them.
    is_exact = rounding == "double" and depth <= (16, 6)[order - 1]
    try:
        mesh = cotree.Complex(G, C)
        field = cotree.Source(mesh, tolerance=tolerance).solve(current)
    except cotree.Error as error:
        assert not is_exact, error
        assert any(cause in str(error) for cause in ("round", "double precision")), error
        return
    assert abs(C @ field - current).max() <= (tolerance or 10.0**-mesh.digits) * abs(current).max()
    assert mesh.digits >= 9 or not is_exact


@pytest.mark.parametrize("seed", range(30))
def test_a_mass_term_is_told_from_rounding(seed):
    random = np.random.default_rng(seed)
    shape, order = random.choice(["HEXAHEDRON", "TETRAHEDRON", "WEDGE"]), int(random.integers(1, 3))
    size = (6, 5, 5) if order == 1 else (4, 3, 3)
    spaces = Spaces(mfem.Mesh.MakeCartesian3D(*size, getattr(mfem.Element, shape), *random.uniform(1, 2, 3)), order)
    rounding = random.choice(list(ROUNDINGS)) if order > 1 else "double"  # At order 1, G and C have whole numbers.
    gauge = cotree.Gauge(cotree.Complex(*(rounded(spaces.derivative(lower), rounding) for lower in (0, 1))))
    K, M = spaces.form(mfem.CurlCurlIntegrator()), spaces.form(mfem.VectorFEMassIntegrator())
    M *= K.trace() / M.trace()
    for harmless in (K, (2 + 1j) * K, rounded(K, rounding)):
        gauge.reduce(harmless)
    least = {"double": 1e-13, "12 digits": 1e-10}.get(rounding, 1e-5)
    for mass in (1e-12j, least, -least):
        with pytest.raises(cotree.Error, match="permittivity"):
            gauge.reduce(K + mass * M)
