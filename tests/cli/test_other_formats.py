"""One ring in a box, in the formats of other meshers, against the same mesh in MSH."""

import os
import shutil
import sys

import gmsh
import meshio
import netCDF4
import numpy as np
import pytest


@pytest.fixture(autouse=True)
def this_python(monkeypatch):
    monkeypatch.setenv("COTREE_PYTHON", sys.executable)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder, occ, model = tmp_path_factory.mktemp("formats"), gmsh.model.occ, gmsh.model
    gmsh.initialize(interruptible=False)
    gmsh.option.setNumber("General.Terminal", 0)
    occ.fragment([(3, occ.addBox(-3, -3, -2, 6, 6, 4))], [(3, occ.addTorus(0, 0, 0, 1.6, 0.6))])
    occ.synchronize()
    gmsh.option.setNumber("Mesh.MeshSizeMax", 1.5)
    model.mesh.generate(3)
    for version in (2.2, 4.1):
        gmsh.option.setNumber("Mesh.MshFileVersion", version)
        gmsh.write(str(folder / f"entities_{version}.msh"))
    model.addPhysicalGroup(3, [2], 2, "ring"), model.addPhysicalGroup(3, [3], 3, "air")
    model.addPhysicalGroup(2, [tag for _, tag in model.getBoundary(model.getEntities(3), oriented=False)], 5, "wall")
    for suffix in ("msh", "med", "mesh", "vtk", "inp"):
        gmsh.write(str(folder / f"model.{suffix}"))
    gmsh.finalize()

    mesh = meshio.read(folder / "model.msh")
    points, (walls, cells) = mesh.points, (mesh.get_cells_type(kind) for kind in ("triangle", "tetra"))
    labels = mesh.get_cell_data("gmsh:physical", "tetra")
    for suffix in ("vtu", "xdmf"):
        data = {"material": [labels], "number": [np.arange(len(cells))], "heat": [labels / 7]}
        meshio.write(folder / f"model.{suffix}", meshio.Mesh(points, [("tetra", cells)], cell_data=data))
    write_exodus(folder / "model.exo", points, cells, labels, walls)
    write_elmer(folder / "elmer", points, cells, labels, walls)
    (folder / "model.vol").write_text(
        "# a comment\nmesh3d\ndimension\n3\nsurfaceelements\n"
        + counted(f"1 5 1 0 3 {joined(own + 1)}" for own in walls)
        + "volumeelements\n"
        + counted(f"{label} 4 {joined(own[[0, 2, 1, 3]] + 1)}" for label, own in zip(labels, cells, strict=True))
        + f"points\n{counted(map(joined, points))}materials\n2\n2 ring\n3 air\nbcnames\n1\n5 wall\nendmesh\n"
    )
    (folder / "mfem.mesh").write_text(
        "MFEM mesh v1.3\n#\ndimension\n3\nelements\n"
        + counted(f"{label} 4 {joined(own)}" for label, own in zip(labels, cells, strict=True))
        + 'attribute_sets\n3\n"all" 2 2 3\n"ring" 1 2\n"air" 1 3\nboundary\n'
        + counted(f"5 2 {joined(own)}" for own in walls)
        + f'bdr_attribute_sets\n1\n"wall" 1 5\nvertices\n{len(points)}\n3\n'
        + "\n".join(map(joined, points))
        + "\nmfem_mesh_end\n"
    )
    return folder


def joined(numbers):
    return " ".join(map(repr, numbers.tolist()))


def counted(lines):
    lines = list(lines)
    return "".join(f"{line}\n" for line in [len(lines), *lines])


def write_elmer(folder, points, cells, labels, walls):
    folder.mkdir()
    files = {
        "nodes": [f"-1 {joined(own)}" for own in points],
        "elements": [f"{label} 504 {joined(own + 1)}" for label, own in zip(labels, cells, strict=True)],
        "boundary": [f"5 1 0 303 {joined(own + 1)}" for own in walls],
    }
    for name, lines in files.items():
        (folder / f"mesh.{name}").write_text("".join(f"{k} {line}\n" for k, line in enumerate(lines, 1)))
    names = "! -- names for bodies --\n$ ring = 2\n$ air = 3\n! -- names for boundaries --\n$ wall = 5\n"
    (folder / "mesh.names").write_text(names)


def write_exodus(path, points, cells, labels, walls):
    """With the numbers, names and side sets that Cubit adds."""
    meshio.write(path, meshio.Mesh(points, [("tetra", cells[labels == label]) for label in (2, 3)]))
    outer, sides = set(map(frozenset, walls.tolist())), [[0, 1, 3], [1, 2, 3], [0, 3, 2], [0, 2, 1]]
    is_outer = [[frozenset(side) in outer for side in cell] for cell in cells[:, sides].tolist()]
    with netCDF4.Dataset(path, "a") as file:
        file["eb_prop1"][:] = [2, 3]
        for name, size in {"sets": 1, "sides": len(outer), "letters": 8}.items():
            file.createDimension(name, size)
        for name, own in zip(("elem_ss1", "side_ss1"), np.nonzero(is_outer), strict=True):
            file.createVariable(name, "i4", "sides")[:] = own + 1
        file.createVariable("ss_prop1", "i4", "sets")[:] = 5
        for kind, rows, names in (("eb", "num_el_blk", ["ring", "air"]), ("ss", "sets", ["wall"])):
            letters = np.array(names, "S8").view("S1").reshape(-1, 8)
            file.createVariable(kind + "_names", "S1", (rows, "letters"))[:] = letters


def cuts(cotree, path, *arguments):
    """The coefficient of each edge, by the places of its ends."""
    report = cotree("cuts", path, *arguments, "-o", "cuts.mtx", "--write-complex", ".")
    assert not report.get("warnings")
    G, points, found = (cotree.read(name + ".mtx") for name in ("G", "coordinates", "cuts"))
    places = np.hstack([abs(G) @ points, abs(G @ points)]).round(4) + 0.0
    flows = [(G @ points * cut[:, None]).round(4) + 0.0 for cut in found.toarray()]
    return [{tuple(row) for row in np.hstack([places, flow]) if row[6:].any()} for flow in flows]


NAMED = ["model.med", "model.exo", "model.inp", "model.vol", "mfem.mesh", "elmer", "elmer/mesh.nodes"]
NUMBERED = ["model.mesh", "model.vtk", "model.vtu", "model.xdmf", "entities_2.2.msh", "entities_4.1.msh"]


@pytest.mark.parametrize("name", NAMED + NUMBERED)
def test_the_cuts_are_those_of_msh(cotree, folder, name):
    ring, air = ("ring", "air") if name in NAMED else ("2", "3")
    for arguments in (["-d", air], ["-c", ring, "--direction", f"{ring}=1.6,0,0:0,1,0"]):
        (cut,) = cuts(cotree, folder / name, *arguments)
        assert [cut] == cuts(cotree, folder / "model.msh", *arguments)


@pytest.mark.parametrize("name", NAMED)
def test_walls_are_kept_and_cuts_can_be_added(cotree, folder, name):
    assert cotree("info", folder / name, "-d", "air", "-f", "wall")["betti"] == [0, 1, 0, 0]
    cotree("cuts", folder / name, "-d", "air", "-o", "out.msh")
    assert cuts(cotree, "out.msh", "-d", "air") == cuts(cotree, folder / name, "-d", "air")
    assert any(own.startswith("H^1{") for own in meshio.read(cotree.folder / "out.msh").field_data)


def test_without_meshio_it_says_how_to_get_it(cotree, folder, monkeypatch, tmp_path):
    monkeypatch.setenv("COTREE_PYTHON", str(tmp_path / "absent"))
    assert "pip install meshio" in cotree.refusal("info", folder / "model.med")
    monkeypatch.setenv("COTREE_PYTHON", sys.executable)
    (tmp_path / "meshio.py").write_text("import no_such_module")
    assert cotree("info", folder / "model.med")["betti"] == [1, 0, 0, 0]  # The current folder is not searched.
    monkeypatch.setenv("PYTHONPATH", os.fspath(tmp_path))
    assert "pip install meshio" in cotree.refusal("info", folder / "model.med")


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        ("model.vol", "materials\n2", "materials\n1", "more materials than were promised"),
        ("model.vol", "\n2 4 ", "\n2 7 ", "7 points is not supported"),
        ("mfem.mesh", "\n2 4 ", "\n2 4 99999 ", "node 99999, which is not defined"),
        ("mfem.mesh", "mesh v1.3", "NURBS mesh v1.0", "NURBS"),
        ("model.vtk", "DATASET", "NONSENSE", "meshio cannot read it"),
    ],
)
def test_a_broken_file_is_named(cotree, folder, name, old, new, words):
    (cotree.folder / name).write_text((folder / name).read_text().replace(old, new, 1))
    assert words in cotree.refusal("info", name)


@pytest.mark.parametrize("name", ["ring.vol", "ring.mesh", "ring_elmer"])
def test_a_plane_mesh_has_its_curves(cotree, samples, name):
    assert cotree("info", samples / name, "-d", "plate")["betti"] == [1, 1, 0, 0]
    assert cotree("info", samples / name, "-f", "rim")["betti"] == [0, 0, 0, 0]


def test_a_short_file_of_elmer_is_refused(cotree, samples):
    path = shutil.copytree(samples / "ring_elmer", cotree.folder / "ring") / "mesh.elements"
    path.write_text("".join(path.read_text().splitlines(keepends=True)[:-1]))
    assert "8 lines are promised, but mesh.elements has 7" in cotree.refusal("info", "ring")
