"""Sheets that meet three at an edge, and short loops."""

import itertools

import numpy as np
import pytest
from core_grids import tetrahedra

import cotree


def ribbed_plate(seed):
    """A plate of 9 x 5 squares with two holes, and a rib across it between them, renumbered and turned over."""
    squares = [([x, y, 0], [1, 0, 0], [0, 1, 0]) for x in range(9) for y in range(5) if (x, y) not in ((2, 2), (6, 2))]
    squares += [([4, y, z], [0, 1, 0], [0, 0, 1]) for y in range(5) for z in range(2)]
    corners = np.array([np.cumsum([at, u, v, np.negative(u)], axis=0) for at, u, v in squares])
    points, faces = np.unique(corners.reshape(-1, 3), axis=0, return_inverse=True)
    random = np.random.default_rng(seed)
    order = random.permutation(len(points))
    faces = [own[:: random.choice([-1, 1])] for own in random.permutation(order[faces.reshape(-1, 4)])]
    mesh = cotree.Complex.from_elements(3, faces)
    mesh.coordinates = points[np.argsort(order)] * 1.0
    return mesh


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("from_matrices", [False, True])
def test_a_rib_has_a_rim_and_thin_cuts(seed, from_matrices):
    given = ribbed_plate(seed)
    mesh = cotree.Complex(given.G, given.C) if from_matrices else given
    uses = abs(mesh.C).sum(axis=0)
    assert uses.max() == 3 and (mesh.boundary().mask(1) == (uses == 1)).all()
    mesh.check(given.coordinates)
    cuts = cotree.Cuts(mesh, prescribed=mesh.boundary(), small_cuts=seed % 2)
    assert len(cuts) == 2
    for number, cut in enumerate(cuts.matrix().toarray()):
        offsets, jumps = (cuts.thin(number, which).toarray() for which in ("offsets", "jumps"))
        for edge, column in enumerate(mesh.C.toarray().T):
            faces, node = np.flatnonzero(column), mesh.G[[edge]].indices[0]
            assert (mesh.G[[edge]] @ offsets[faces].T == cut[edge]).all()
            for face in faces if len(faces) > 1 else ():
                assert jumps[edge, face] == offsets[face, node] - offsets[faces[faces != face][0], node]


def test_a_volume_without_d_still_has_no_known_boundary(box):
    with pytest.raises(cotree.Error, match="needs D"):
        cotree.Complex(box.G, box.C).boundary()


@pytest.mark.parametrize("seed", range(12))
def test_loops_are_a_simple_basis(seed):
    random, (points, cells) = np.random.default_rng(seed), tetrahedra((6, 6, 2))
    cubes = np.ravel_multi_index(points[cells].mean(axis=1).astype(int).T, (6, 6, 2))
    mesh = cotree.Complex.from_elements(4, random.permutation(len(points))[cells])
    options = {"domain": (random.random(72) < 0.55)[cubes]}
    if seed % 3 == 0:
        options["prescribed"] = mesh.cells(np.isin(cubes, random.integers(0, 72, 3)))
    homology = cotree.Homology(mesh, **options)
    loops, free = homology.loops(), ~options.get("prescribed", mesh.cells([])).mask(0)
    assert round(abs(np.linalg.det((homology.cocycles(1) @ loops.T).toarray()))) == 1
    assert not (loops @ mesh.G).toarray()[:, free].any()
    assert (abs(loops) @ abs(mesh.G)).toarray()[:, free].max(initial=0) <= 2
    assert abs(loops).sum() <= abs(homology.cycles(1)).sum()


def test_loops_hug_the_holes():
    holes = list(itertools.product((1, 4, 7), (1, 4)))
    squares = [10 * y + x for x in range(9) for y in range(6) if (x, y) not in holes]
    loops = cotree.Homology(cotree.Complex.from_elements(3, np.add.outer(squares, [0, 1, 11, 10]))).loops()
    assert abs(loops).sum(axis=1).tolist() == [4] * 6
