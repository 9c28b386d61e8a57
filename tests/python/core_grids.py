"""A box of tetrahedra with a square ring in it."""

import itertools

import numpy as np

import cotree


def tetrahedra(shape):
    """Points and tetrahedra of positive volume, six to each unit cube."""
    numbers = np.arange(np.prod(np.add(shape, 1))).reshape(np.add(shape, 1))
    points = np.indices(numbers.shape).reshape(3, -1).T.astype(float)
    corners, strides = numbers[:-1, :-1, :-1].reshape(-1, 1), np.array(numbers.strides) // numbers.itemsize
    tets = np.vstack([corners + np.cumsum([0, *order]) for order in itertools.permutations(strides)])
    negative = np.linalg.det(points[tets[:, 1:]] - points[tets[:, :1]]) < 0
    tets[negative] = tets[negative][:, [1, 0, 2, 3]]
    return points, tets


class Box:
    """5 x 5 x 3 cubes. The ring is the eight round the middle one."""

    def __init__(self):
        self.points, self.tets = tetrahedra((5, 5, 3))
        self.complex = cotree.Complex.from_elements(4, self.tets)
        self.complex.coordinates = self.points
        self.centres = self.points[self.tets].mean(axis=1)
        away = abs(self.centres - [2.5, 2.5, 1.5])
        self.ring = (away[:, 2] < 0.5) & (abs(away[:, :2].max(axis=1) - 1) < 0.5)
        self.G, self.C, self.D = self.complex.G, self.complex.C, self.complex.D
        self.K = (self.C.T @ self.C).tocsr()
        self.face_points = self.points[self.complex.entity_nodes(2)[1].reshape(-1, 3)]
        self.edge_points = self.points[self.complex.entity_nodes(1)]

    def path(self, *points):
        """(edges, directions) through these points, which are neighbours."""
        nodes = np.ravel_multi_index(np.transpose(points), (6, 6, 4))
        return self.complex.find(1, np.column_stack([nodes[:-1], nodes[1:]]))

    def round_the_ring(self):
        """A loop that a current along +y at x = 1.5 passes by the right-hand rule."""
        return self.path((1, 2, 1), (1, 2, 2), (2, 2, 2), (2, 2, 1), (1, 2, 1))

    def circulation(self, field):
        edges, directions = self.round_the_ring()
        return field[..., edges] @ directions


def noise(*shape, dtype=float):
    values = np.random.default_rng(0).standard_normal((2, *shape))
    return values[0] + 1j * values[1] if dtype is complex else values[0]


def assert_close(actual, expected):
    actual, expected = (x.toarray() if hasattr(x, "toarray") else x for x in (actual, expected))
    np.testing.assert_allclose(actual, expected, rtol=1e-7, atol=1e-7)
