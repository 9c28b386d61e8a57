"""The VTU files, read by VTK (ParaView's reader) and by meshio, and checked by geometry."""

from collections import Counter

import meshio
import numpy as np
import pytest
import scipy.io
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

SOLIDS = ["prisms", "hexahedra", "pyramids"]


def read_with_vtk(path):
    """The arrays on the cells, with each cell's signed "Volume" and its "Area" added."""
    reader, sizes = vtkXMLUnstructuredGridReader(), vtkCellSizeFilter()
    reader.SetFileName(str(path))
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.Update()
    data = sizes.GetOutput().GetCellData()
    return {data.GetArrayName(k): vtk_to_numpy(data.GetArray(k)) for k in range(data.GetNumberOfArrays())}


def crossings(loop, picture):
    """How often a closed polygon crosses the cut, by the normals and with the coefficients."""
    quadrangles = picture.points[picture.cells_dict["quad"]]
    a, b, c = np.concatenate([quadrangles[:, [0, 1, 2]], quadrangles[:, [0, 2, 3]]]).transpose(1, 0, 2)
    weights = np.tile(picture.cell_data["coefficient"][0], 2)

    def side(p, q, r, s):
        return np.sign(np.sum(np.cross(q - p, r - p) * (s - p), axis=1))

    total = 0
    for start, end in zip(loop, np.roll(loop, -1, axis=0), strict=True):
        inside = abs(side(start, end, a, b) + side(start, end, b, c) + side(start, end, c, a)) == 3
        total += np.sum(weights * inside * (side(a, b, c, end) - side(a, b, c, start)) / 2)
    return total


ANGLES = np.linspace(0.1, 0.1 + 2 * np.pi, 24, endpoint=False)


@pytest.mark.parametrize("name", SOLIDS)
def test_a_loop_around_the_hole_crosses_the_surface_as_the_cut_says(cotree, meshes, name):
    gradient, _, _, xyz = cotree.complex(meshes[name])
    cotree("cuts", meshes[name], "-o", "cuts.vtu", "-o", "cuts.mtx")
    # The cut is +-1 times the turning angle of each edge over 2 pi, plus a gradient.
    turns = np.angle(np.exp(1j * (gradient @ np.arctan2(xyz[:, 1], xyz[:, 0])))) / (2 * np.pi)
    basis = np.column_stack([turns, gradient.toarray()])
    circulation = np.linalg.lstsq(basis, cotree.read("cuts.mtx").toarray()[0])[0][0]
    assert abs(circulation) == pytest.approx(1)
    picture = meshio.read(cotree.folder / "cuts.vtu")
    for radius, z in [(1.21, 0.13), (1.52, 0.46), (1.83, 0.91)]:
        loop = np.column_stack([radius * np.cos(ANGLES), radius * np.sin(ANGLES), np.full(24, z)])
        assert crossings(loop, picture) == round(circulation)


def test_the_surface_ends_only_on_the_boundary(cotree, meshes):
    cotree("cuts", meshes["torus"], "--domain", "air", "-o", "cuts.vtu")
    picture = meshio.read(cotree.folder / "cuts.vtu")
    rim = Counter()
    for corners, weight in zip(picture.cells_dict["quad"], picture.cell_data["coefficient"][0], strict=True):
        for start, end in zip(corners, np.roll(corners, -1), strict=True):
            rim[min(start, end), max(start, end)] += weight if start < end else -weight
    x, y, z = picture.points[[point for side, weight in rim.items() if weight for point in side]].T
    on_box = np.isclose(np.maximum(np.maximum(abs(x), abs(y)), 2 * abs(z)), 2)
    on_torus = np.hypot(np.hypot(x, y) - 1, z) < 0.5
    assert on_torus.any() and (on_box | on_torus).all()
    wire = np.column_stack([1 + 0.7 * np.cos(ANGLES), np.full(24, 0.013), 0.7 * np.sin(ANGLES)])
    assert abs(crossings(wire, picture)) == 1
    data = read_with_vtk(cotree.folder / "cuts.vtu")
    assert set(data["cut"]) == {1} and data["Area"].sum() > np.pi * 0.5**2


def test_inner_cuts_cross_their_own_conductors(cotree, meshes):
    report = cotree("cuts", meshes["rings"], "--conductors", "lower,upper", "--inner", "-o", "cuts.vtu")
    assert [cut["name"] for cut in report["cuts"]] == ["lower", "upper"]
    picture = meshio.read(cotree.folder / "cuts.vtu")
    heights = picture.points[picture.cells_dict["quad"]][:, :, 2].mean(axis=1)
    assert (picture.cell_data["cut"][0] == 1 + (heights > 0)).all()
    for radius, z, expected in [(0.83, -0.27, 1), (0.83, 0.22, 1), (0.31, 0.22, 0), (0.83, 0.71, 0)]:
        loop = np.column_stack([radius * np.cos(ANGLES), radius * np.sin(ANGLES), np.full(24, z)])
        assert abs(crossings(loop, picture)) == expected


def test_a_cut_in_a_sheet_is_a_line_from_rim_to_rim(cotree, meshes):
    cotree("cuts", meshes["sheet"], "-o", "cuts.vtu")
    picture = meshio.read(cotree.folder / "cuts.vtu")
    ends = picture.points[np.bincount(picture.cells_dict["line"].ravel()) == 1]
    assert sorted(np.linalg.norm(ends, axis=1)) == pytest.approx([1, 2], abs=0.06)


def test_no_cuts_give_an_empty_picture(cotree, meshes, capfd):
    cotree("cuts", meshes["torus"], "-o", "cuts.vtu")
    assert len(read_with_vtk(cotree.folder / "cuts.vtu")["Area"]) == 0
    assert "ERR" not in capfd.readouterr().err


@pytest.mark.parametrize("name", SOLIDS)
def test_elements_have_positive_volumes(cotree, meshes, name):
    report = cotree("info", meshes[name], "-o", "mesh.vtu")
    data = read_with_vtk(cotree.folder / "mesh.vtu")
    assert len(data["Volume"]) == report["cells"] and set(data["group"]) == {1}
    assert data["Volume"].min() > 0 and data["Volume"].sum() == pytest.approx(3 * np.pi, rel=0.03)


@pytest.mark.parametrize("name", ["sheet", *SOLIDS])
def test_a_uniform_current_is_drawn_uniform(cotree, meshes, name):
    gradient, curl, _, xyz = cotree.complex(meshes[name])
    density = np.array([0, 0, 3.0] if name == "sheet" else [1, -2, 3.0])
    circulations = np.sum(np.cross(density, abs(gradient) @ xyz / 2) / 2 * (gradient @ xyz), axis=1)
    scipy.io.mmwrite(cotree.folder / "i.mtx", (curl @ circulations)[:, None])
    cotree("source", meshes[name], "--current", "i.mtx", "-o", "h.vtu")
    assert np.allclose(read_with_vtk(cotree.folder / "h.vtu")["J"], density)


def test_the_field_is_whitney_s_at_the_centroid(cotree, meshes):
    gradient, _, _, xyz = cotree.complex(meshes["torus"])
    cotree("source", meshes["torus"], "-o", "h.vtu", "-o", "h.mtx")
    along = gradient.T @ scipy.sparse.diags(cotree.read("h.mtx").ravel()) @ abs(gradient)
    picture = meshio.read(cotree.folder / "h.vtu")
    for corners, field in zip(picture.cells_dict["tetra"][::50], picture.cell_data["H"][0][::50], strict=True):
        slopes = np.linalg.inv(np.column_stack([xyz[corners], np.ones(4)]))[:3]
        towards = along[corners][:, corners].toarray()
        np.fill_diagonal(towards, 0)
        assert np.allclose(field, slopes @ towards.sum(axis=1) / 4)


def test_the_gauge_s_lines_span_the_mesh(cotree, meshes):
    report = cotree("gauge", meshes["prisms"], "-o", "tree.vtu")
    lines = meshio.read(cotree.folder / "tree.vtu").cells_dict["line"]
    graph = scipy.sparse.coo_matrix((np.ones(len(lines)), lines.T), shape=(report["nodes"],) * 2)
    assert scipy.sparse.csgraph.connected_components(graph)[0] == 1
    assert len(lines) == report["nodes"] == report["edges"] - report["unknowns"]
