"""A plate with a square array of holes, in a box of air."""

import numpy as np
from core_grids import tetrahedra

import cotree


class Perforated:
    """Each hole is one cube, and has a ring of eight round it. `arrows` run anticlockwise, one in each ring."""

    def __init__(self, nx, ny, seed=0):
        shape, random = np.array([4 * nx + 1, 4 * ny + 1, 3]), np.random.default_rng(seed)
        points, cells = tetrahedra(shape)
        order = random.permutation(len(points)) if seed else np.arange(len(points))
        self.points, self.cells = points[np.argsort(order)], order[cells]
        self.mesh = cotree.Complex.from_elements(4, self.cells)
        self.mesh.coordinates, at = self.points, points[cells].mean(axis=1).astype(int)
        self.plate = ((at >= 1) & (at < shape - 1)).all(axis=1) & (at[:, :2] % 4 != 2).any(axis=1)
        in_rings = np.flatnonzero(self.plate & (at[:, :2] % 4 != 0).all(axis=1))
        self.rings = in_rings[np.argsort(at[in_rings, :2] // 4 @ [ny, 1], kind="stable")].reshape(nx * ny, -1)
        self.centres = np.array([[4 * x + 2.5, 4 * y + 2.5, 1.5] for x, y in np.ndindex(nx, ny)])
        self.arrows = [(centre - [0, 1, 0], [1, 0, 0]) for centre in self.centres]

    def round_the_holes(self):
        """Holes x edges: the anticlockwise loop along the lower rim of each."""
        corners = self.centres[:, None] + np.array([[-1, -1, -1], [1, -1, -1], [1, 1, -1], [-1, 1, -1]]) / 2
        keys = self.points @ [1, 1e3, 1e6]
        nodes = np.argsort(keys)[np.searchsorted(np.sort(keys), corners @ [1, 1e3, 1e6])]
        edges, signs = self.mesh.find(1, np.stack([nodes, np.roll(nodes, -1, axis=1)], axis=2).reshape(-1, 2))
        loops = np.zeros((len(nodes), self.mesh.n_edges))
        loops[np.repeat(np.arange(len(nodes)), 4), edges] = signs
        return loops
