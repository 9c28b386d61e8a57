"""Complexes from tables without signs, and loads from currents, on every shape of cell."""

import itertools

import numpy as np
import pytest
from core_grids import tetrahedra
from systems import assert_equal

import cotree

HEXAHEDRON = [0, 1, 3, 2, 4, 5, 7, 6]
# The elements of a cube whose corner k is at the bits of k, and whose centre is 8.
SPLITS = {
    5: [HEXAHEDRON],
    6: [[0, 1, 3, 4, 5, 7], [0, 3, 2, 4, 7, 6]],
    7: [[*base, 8] for base in ([0, 1, 3, 2], [4, 6, 7, 5], [0, 4, 5, 1], [2, 3, 7, 6], [0, 2, 6, 4], [1, 5, 7, 3])],
}


def grid(kinds):
    """3 x 3 x 2 cubes, with elements of these kinds in turn along x."""
    if kinds == (4,):
        points, tets = tetrahedra((3, 3, 2))
        return cotree.Complex.from_elements(4, tets), points
    offsets = np.r_[[[k & 1, k >> 1 & 1, k >> 2] for k in range(8)], [[0.5] * 3]]
    cubes = [(at, kinds[at[0] % len(kinds)]) for at in itertools.product(range(3), range(3), range(2))]
    corners = np.concatenate([at + offsets[element] for at, kind in cubes for element in SPLITS[kind]])
    points, nodes = np.unique(corners, axis=0, return_inverse=True)
    return cotree.Complex.from_elements([kind for _, kind in cubes for _ in SPLITS[kind]], nodes.ravel()), points


def table_of(matrix, numbers, random):
    rows = [random.permutation(numbers[row]) for row in np.split(matrix.indices, matrix.indptr[1:-1])]
    return np.array([np.pad(row, (0, max(map(len, rows)) - len(row)), constant_values=-1) for row in rows])


KINDS = [(4,), (5,), (6,), (7,), (5, 6, 7)]


@pytest.mark.parametrize("kinds", KINDS)
@pytest.mark.parametrize("rows", ["faces", "elements", "both"])
def test_tables_give_the_same_mesh(kinds, rows):
    (mesh, points), random = grid(kinds), np.random.default_rng(len(kinds) + kinds[0])
    order = random.permutation(mesh.n_edges)
    ends = random.permuted(mesh.entity_nodes(1)[order], axis=1)
    faces, cells = (table_of(own, np.argsort(order), random) for own in (mesh.C, abs(mesh.D) @ abs(mesh.C)))
    padded = np.pad(faces, ((0, 0), (0, cells.shape[1] - faces.shape[1])), constant_values=-1)
    own = cotree.Complex.from_tables(ends, {"faces": faces, "elements": cells, "both": np.r_[cells, padded]}[rows])
    assert (own.entity_nodes(1) == ends).all() and not (own.C @ own.G).count_nonzero() + (own.D @ own.C).count_nonzero()
    assert (own.n_faces, own.n_cells, cotree.Homology(own).betti[:2]) == (
        mesh.n_faces,
        mesh.n_cells * (rows != "faces"),
        (1, 0),
    )
    if rows != "elements":
        assert not (abs(own.C) - abs(mesh.C[:, order])).count_nonzero()
    if rows != "faces":
        assert not (abs(own.D) @ abs(own.C) - (abs(mesh.D) @ abs(mesh.C))[:, order]).count_nonzero()
        h, signs = random.normal(size=mesh.n_edges), np.where(ends[:, 0] < ends[:, 1], 1, -1)
        loads = (
            cotree.load_from_current(one, one.C @ field, points) for one, field in ((own, signs * h[order]), (mesh, h))
        )
        assert_equal(next(loads), signs * next(loads)[order])


def test_a_face_runs_from_its_first_edge_to_its_second():
    square = cotree.Complex.from_tables([[0, 1], [2, 1], [2, 3], [0, 3]], [[0, 1, 2, 3], [1, 0, 3, 2], [3, 1, 0, 2]])
    assert square.C.toarray().tolist() == [[1, -1, 1, -1], [-1, 1, -1, 1], [-1, 1, -1, 1]]


def test_bad_tables_are_refused():
    ends = [[0, 1], [1, 2], [2, 0], [0, 3], [1, 3], [2, 3], [3, 4], [1, 0]]
    for words, table in (
        ("no polygon", [[0, 1, 3]]),
        ("takes no signs", [[0, -2, 2]]),
        ("none joins", [[0, 1, 2, 3, 4, 6]]),
        ("edges_each", [[0, 1]]),
        ("the same two nodes", [[0, 1, 2, 3, 4, 5], [7, 1, 2, -1, -1, -1]]),
    ):
        with pytest.raises(cotree.Error, match=words):
            cotree.Complex.from_tables(ends, table)


@pytest.mark.parametrize("kinds", KINDS)
def test_a_load_has_the_moments_of_its_current(kinds):
    (mesh, points), random = grid(kinds), np.random.default_rng(0)
    tails, heads = points[mesh.entity_nodes(1).T]
    density = random.normal(size=3) + 1j * random.normal(size=3)
    current = mesh.C @ (np.cross(density, (tails + heads) / 2) / 2 * (heads - tails)).sum(axis=1)
    assert_equal(cotree.load_from_current(mesh, current, points) @ (heads - tails), 18 * density)
    closed = mesh.C @ (random.normal(size=mesh.n_edges) * ~mesh.boundary().mask(1))
    load = cotree.load_from_current(mesh, closed, points + random.uniform(-0.1, 0.1, points.shape))
    assert abs(mesh.G.T @ load).max() < 1e-13 < abs(load).max()


def test_the_load_of_tetrahedra_is_whitneys():
    mesh, points = grid((4,))
    random = np.random.default_rng(1)
    mesh.coordinates = (points + random.uniform(-0.2, 0.2, points.shape)) * [1, 2, -3]
    geometry, current = cotree.Geometry(mesh), mesh.C @ random.normal(size=mesh.n_edges)
    assert_equal(cotree.load_from_current(mesh, current), geometry.load("edge", geometry.field("face", current)))


def test_the_load_of_a_cube_is_a_quarter_of_the_mean_current_on_each_edge():
    points = np.array([[k & 1, k >> 1 & 1, k >> 2] for k in range(8)], float)
    mesh = cotree.Complex.from_elements(5, [HEXAHEDRON])
    (top,), (sign,) = mesh.find(2, [[4, 5, 7, 6]])
    assert_equal(cotree.load_from_current(mesh, sign * np.eye(6)[top], points), mesh.G @ points[:, 2] / 8)
