"""Meshes from a file, a live model and meshio."""

import os
import subprocess
import sys

import gmsh
import meshio
import numpy as np
import pytest
from gmsh_models import periodic_box, ring, session

import cotree


@pytest.fixture(params=["live", "file 4.1", "file 2.2", "meshio 4.1", "meshio 2.2"])
def load(request, tmp_path):
    def loaded():
        if request.param == "live":
            return cotree.Mesh.from_gmsh()
        route, version = request.param.split()
        gmsh.option.setNumber("Mesh.MshFileVersion", float(version))
        gmsh.write(str(path))
        return cotree.Mesh.read(path) if route == "file" else cotree.Mesh.from_meshio(meshio.read(path))

    path = tmp_path / "model.msh"
    with session():
        yield loaded


def volume(mesh, region):
    """By the divergence theorem, over triangles."""
    normals = np.ravel(mesh.D[region.entities(3)].sum(axis=0))
    return normals @ np.linalg.det(mesh.coordinates[mesh.entity_nodes(2)[1].reshape(-1, 3)]) / 6


@pytest.mark.parametrize("order", [1, 2])
def test_regions_by_name_and_number(load, order):
    ring(3, order=order)
    mesh = load()
    assert {(own.dimension, own.number, own.name) for own in mesh.groups} == {
        (3, 4, "air"),
        (2, 2, "wall"),
        (3, 5, "coil0"),
    }
    assert volume(mesh, mesh.group("coil0")) == pytest.approx(8)
    assert volume(mesh, mesh.group(4)) == pytest.approx(117)
    assert np.array_equal(mesh.group("wall").entities(2), mesh.boundary().entities(2))
    assert list(cotree.Homology(mesh, domain="air").betti) == [1, 1, 1, 0]
    assert list(cotree.Homology(mesh, domain=["air", "coil0"], prescribed="wall").betti) == [0, 0, 0, 1]


def test_quadrangles_of_second_order(load):
    ring(2, conductors=2, order=2, recombine=True)
    assert len(cotree.Cuts(load(), domain=4)) == 2


def test_a_cell_in_two_groups_is_one_cell(load):
    ring(3)
    gmsh.model.addPhysicalGroup(3, [tag for _, tag in gmsh.model.getEntities(3)], 9, "all")
    mesh = load()
    assert mesh.n_cells == len(gmsh.model.mesh.getElementsByType(4)[0])
    assert volume(mesh, mesh.group("all")) == pytest.approx(125)


def test_periodicity_that_msh_2_loses_is_not_lost_in_silence(tmp_path):
    path = str(tmp_path / "box.msh")
    with session():
        periodic_box()
        gmsh.model.addPhysicalGroup(3, [1])
        gmsh.option.setNumber("Mesh.MshFileVersion", 2.2)
        gmsh.write(path)
        gmsh.open(path)
        for mesh in (cotree.Mesh.read(path), cotree.Mesh.from_gmsh(), cotree.Mesh.from_meshio(meshio.read(path))):
            with pytest.warns(UserWarning, match="MSH 4.1"):
                assert mesh.periodic == []


def test_labels_of_cells_become_groups():
    cells = [("triangle", [[0, 1, 2], [0, 2, 3], [0, 3, 4]])]
    data = {"material": [[0, 7, 7]], "rank": [[1, 1, 2]], "heat": [[0.5, 1.0, 2.0]]}
    mesh = cotree.Mesh.from_meshio(meshio.Mesh(np.eye(5, 2), cells, cell_data=data))
    found = {own.name or own.number: own.elements.tolist() for own in mesh.groups}
    assert found == {0: [0], 7: [1, 2], "rank=1": [0, 1], "rank=2": [2]}


def test_entities_stand_in_for_physical_groups(load):
    ring(3)
    gmsh.model.removePhysicalGroups()
    mesh = load()
    assert sorted(round(volume(mesh, mesh.group(own.number, dimension=3))) for own in mesh.groups if own[0] == 3) == [
        8,
        117,
    ]


@pytest.mark.filterwarnings("ignore:the mesh has 3 periodic maps")
def test_periodic_pairs(load):
    periodic_box()
    mesh = load()
    shifts = [np.unique((mesh.coordinates[b] - mesh.coordinates[a]).round(9), axis=0) for a, b, _ in mesh.periodic]
    assert sorted(np.concatenate(shifts).tolist()) == [[0, 0, 1], [0, 1, 0], [1, 0, 0]]
    assert len(cotree.Cuts(mesh, periodic=mesh.periodic)) == 3


def test_groups_that_cannot_serve():
    with session():
        ring(2)
        gmsh.model.addPhysicalGroup(0, [gmsh.model.getEntities(0)[0][1]], 4)
        wire = gmsh.model.occ.addLine(gmsh.model.occ.addPoint(7, 0, 0), gmsh.model.occ.addPoint(8, 0, 0))
        gmsh.model.occ.synchronize()
        gmsh.model.addPhysicalGroup(1, [wire], name="wire")
        gmsh.model.mesh.clear()
        gmsh.model.mesh.generate(2)
        mesh = cotree.Mesh.from_gmsh()
    with pytest.raises(ValueError, match="no group 'iron'.*air"):
        cotree.Cuts(mesh, domain="iron")
    with pytest.raises(ValueError, match="dimension="):
        mesh.group(4)
    assert len(mesh.group(4, dimension=0).entities(0)) == 1
    with pytest.raises(ValueError, match="wire.*not part of"):
        mesh.group("wire")


def test_inputs_that_cannot_serve(tmp_path):
    with pytest.raises(FileNotFoundError):
        cotree.Mesh.read(tmp_path / "bad.msh")
    (tmp_path / "bad.msh").write_text("$MeshFormat\n4.1 0 8\n")
    with pytest.raises(ValueError, match="bad.msh"):
        cotree.Mesh.read(tmp_path / "bad.msh")
    with pytest.raises(ValueError, match="not initialized"):
        cotree.Mesh.from_gmsh()
    with session(), pytest.raises(ValueError, match="no surface or volume"):
        cotree.Mesh.from_gmsh()
    with pytest.raises(ValueError, match="polygon"):
        cotree.Mesh.from_meshio(meshio.Mesh(np.zeros((5, 2)), [("polygon", [[0, 1, 2, 3, 4]])]))


def test_the_command_passes_on_its_status():
    command = [sys.executable, "-B", "-m", "cotree"]
    assert subprocess.check_output([*command, "--version"]).startswith(b"cotree ")
    assert subprocess.run([*command, "info", os.devnull], capture_output=True).returncode == 1
