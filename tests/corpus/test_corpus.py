"""Every row of $COTREE_CORPUS/expected.tsv, through the Python package and the command line.

Gmsh reads the meshes, and SciPy checks the results.
"""

import csv
import json
import os
import subprocess
from functools import cache
from pathlib import Path

import gmsh
import numpy as np
import pytest
from scipy.sparse import csr_array, diags_array, eye_array
from scipy.sparse.csgraph import connected_components

import cotree

CORPUS = Path(os.environ["COTREE_CORPUS"])
ROWS = list(csv.DictReader((CORPUS / "expected.tsv").read_text().splitlines(), delimiter="\t"))
COUNTS = ("nodes", "edges", "faces", "cells")
TORSION = {"projective_space.simplices": [2]}
TREES = ("automatic", "breadth_first", "depth_first", "random")
KINDS = {"Triangle": 2, "Quadrilateral": 3, "Tetrahedron": 4, "Hexahedron": 5, "Prism": 6, "Pyramid": 7}
MIRRORED = {
    2: [1, 0, 2],
    3: [3, 2, 1, 0],
    4: [1, 0, 2, 3],
    5: [4, 5, 6, 7, 0, 1, 2, 3],
    6: [3, 4, 5, 0, 1, 2],
    7: [3, 2, 1, 0, 4],
}


def each(rows):
    return pytest.mark.parametrize("row", rows, ids=[f"{row['file']}:{row['region']}" for row in rows])


@cache
def read(file):
    """The kind, corners and physical groups of each element of the highest dimension."""
    if file.endswith(".simplices"):
        return [({3: 2, 4: 4}[len(corners)], corners, ()) for corners in np.loadtxt(CORPUS / file, int)]
    gmsh.initialize(readConfigFiles=False)
    gmsh.option.setNumber("General.Verbosity", 1)
    gmsh.open(str(CORPUS / file))
    elements = []
    for entity in gmsh.model.getEntities(gmsh.model.getDimension()):
        groups = [str(group) for group in gmsh.model.getPhysicalGroupsForEntity(*entity)]
        for kind, tags, nodes in zip(*gmsh.model.mesh.getElements(*entity), strict=True):
            name, *_, n_corners = gmsh.model.mesh.getElementProperties(kind)
            corners = nodes.astype(int).reshape(len(tags), -1)[:, :n_corners]
            elements += [(KINDS[name.split()[0]], own, groups) for own in corners]
    gmsh.finalize()
    return elements


def elements_of(row):
    chosen = [(kind, corners) for kind, corners, groups in read(row["file"]) if row["region"] in ("all", *groups)]
    used = np.unique(np.concatenate([corners for _, corners in chosen]))
    return [(kind, np.searchsorted(used, corners)) for kind, corners in chosen]


def from_elements(elements):
    kinds, corners = zip(*elements, strict=True)
    return cotree.Complex.from_elements(kinds, np.concatenate(corners))


def from_integers(matrices):
    """Integer CSR matrices take the library's call for exact incidences."""
    return cotree.Complex(*(csr_array(matrix, dtype=np.int32) for matrix in matrices))


def incidences(complex_):
    return complex_.G, complex_.C, complex_.D


def shuffled_elements(elements, random):
    numbers = random.permutation(max(corners.max() for _, corners in elements) + 1)
    shuffled = (elements[k] for k in random.permutation(len(elements)))
    return [
        (kind, numbers[corners[MIRRORED[kind]] if random.random() < 0.5 else corners]) for kind, corners in shuffled
    ]


def shuffled_matrices(matrices, random):
    """With all entities renumbered, and half of the edges, faces and cells reversed."""
    sizes = [matrices[0].shape[1], *(matrix.shape[0] for matrix in matrices)]
    signs = [np.ones(sizes[0]), *(random.choice([-1.0, 1.0], size) for size in sizes[1:])]
    maps = [csr_array((s, (np.arange(len(s)), random.permutation(len(s)))), shape=(len(s), len(s))) for s in signs]
    return [maps[k + 1] @ matrix @ maps[k].T for k, matrix in enumerate(matrices)]


def check(row, complex_, matrices, random, faces=slice(None), **options):
    """Checks all results on the faces of the domain."""
    gradient, curl, _ = matrices
    counts, b1 = [int(row[key]) for key in COUNTS], int(row["b1"])

    homology = cotree.Homology(complex_, **options)
    betti = list(homology.betti)
    inside = diags_array(1.0 * (abs(curl[faces]).sum(axis=0) > 0))
    pieces = connected_components(gradient.T @ inside @ gradient)[0] - (gradient.shape[1] - counts[0])
    assert betti[:2] == [pieces, b1]
    assert np.dot(betti, [1, -1, 1, -1]) == np.dot(counts, [1, -1, 1, -1])
    assert list(homology.torsion(1)) == TORSION.get(row["file"], [])

    # Closed integer cuts that pair to the identity with b1 integer cycles are a basis over the integers.
    found = cotree.Cuts(complex_, **options)
    cuts, cycles = found.matrix(), found.cycles()
    assert cuts.shape[0] == b1 and not np.any(cuts.data % 1) and not np.any(cycles.data % 1)
    for zero in (curl[faces] @ cuts.T, cycles @ gradient, cycles @ inside - cycles, cuts @ cycles.T - eye_array(b1)):
        assert zero.count_nonzero() == 0

    for unit in (1e-6, 1e6 - 2e6j):
        current = curl @ (unit * random.normal(size=curl.shape[1]))
        field = cotree.Source(complex_, **options).solve(current)
        assert abs(curl @ field - current)[faces].max() < 1e-10 * abs(current[faces]).max()

    gauge = cotree.Gauge(complex_, **options).matrix("L")
    assert gauge.shape[0] == counts[1] - (counts[0] - pieces) - b1
    assert abs(gauge @ gradient).max() < 1e-10


@each(ROWS)
def test_as_given(row):
    complex_ = from_elements(elements_of(row))
    assert [getattr(complex_, f"n_{key}") for key in COUNTS] == [int(row[key]) for key in COUNTS]
    check(row, complex_, incidences(complex_), np.random.default_rng(0))


@each(ROWS)
def test_elements_renumbered_and_mirrored(row):
    random = np.random.default_rng(1)
    complex_ = from_elements(shuffled_elements(elements_of(row), random))
    check(row, complex_, incidences(complex_), random)


@each(ROWS)
def test_matrices_renumbered_and_reoriented(row):
    random, original = np.random.default_rng(2), incidences(from_elements(elements_of(row)))
    for tree in TREES:
        matrices = shuffled_matrices(original, random)
        check(row, from_integers(matrices), matrices, random, tree=tree)


@each([row for row in ROWS if row["region"] != "all"])
def test_as_a_domain_of_the_whole_mesh(row):
    complex_ = from_elements(elements_of(row | {"region": "all"}))
    cells = [cell for cell, (*_, groups) in enumerate(read(row["file"])) if row["region"] in groups]
    region = complex_.cells(cells)
    assert [len(region.entities(k)) for k in range(4)] == [int(row[key]) for key in COUNTS]
    matrices = incidences(complex_)
    check(row, complex_, matrices, np.random.default_rng(3), np.unique(matrices[2][cells].indices), domain=region)


def command(*arguments):
    result = subprocess.run([os.environ["COTREE_CLI"], *arguments, "--json"], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)


@each([row for row in ROWS if row["file"].endswith(".msh")])
def test_command_line(row):
    arguments = [CORPUS / row["file"], *(["--domain", row["region"]] if row["region"] != "all" else [])]
    info = command("info", *arguments)
    assert [info[key] for key in COUNTS] == [int(row[key]) for key in COUNTS]
    assert info["betti"][1] == len(command("cuts", *arguments)["cuts"]) == int(row["b1"])
    assert command("source", *arguments)["residual"] < 1e-10
    assert command("gauge", *arguments)["unknowns"] == info["edges"] - info["nodes"] + info["betti"][0] - int(row["b1"])


def test_every_mesh_has_a_row():
    files = {path.name for suffix in ("msh", "simplices") for path in CORPUS.glob(f"*.{suffix}")}
    assert files == {row["file"] for row in ROWS}


def test_the_periodic_sector_closes_into_a_ring():
    assert command("info", CORPUS / "periodic_sector_order3.msh", "--periodic")["betti"] == [1, 1, 0, 0]
