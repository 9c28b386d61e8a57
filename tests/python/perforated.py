"""A plate with a square array of holes, in a box of air."""

import numpy as np
from core_grids import tetrahedra
from scipy import sparse

import cotree


class Perforated:
    """Each hole is one cube, and has a ring of eight round it. `arrows` run anticlockwise, one in each ring.

    With a communicator, each rank has a slab.
    """

    def __init__(self, nx, ny, seed=0, communicator=None):
        shape, random = np.array([4 * nx + 1, 4 * ny + 1, 3]), np.random.default_rng(seed)
        points, cells = tetrahedra(shape)
        order = random.permutation(len(points)) if seed else np.arange(len(points))
        at, self.n_cells = points[cells].mean(axis=1).astype(int), len(cells)
        if communicator:
            is_own = at[:, 0] * communicator.size // shape[0] == communicator.rank
            cells, at = cells[is_own], at[is_own]
        nodes, self.cells = np.unique(order[cells], return_inverse=True)
        self.points, self.mesh = points[np.argsort(order)][nodes], cotree.Complex.from_elements(4, self.cells)
        self.mesh.coordinates = self.points
        if communicator:
            self.mesh = self.mesh.distribute(nodes, communicator)
        self.plate = ((at >= 1) & (at < shape - 1)).all(axis=1) & (at[:, :2] % 4 != 2).any(axis=1)
        self.in_rings = np.flatnonzero(self.plate & (at[:, :2] % 4 != 0).all(axis=1))
        holes = at[self.in_rings, :2] // 4 @ [ny, 1]
        ends = np.cumsum(np.bincount(holes, minlength=nx * ny))
        self.rings = np.split(self.in_rings[np.argsort(holes, kind="stable")], ends[:-1])
        self.centres = np.array([[4 * x + 2.5, 4 * y + 2.5, 1.5] for x, y in np.ndindex(nx, ny)])
        self.arrows = [(centre - [0, 1, 0], [1, 0, 0]) for centre in self.centres]

    def nodes_at(self, places):
        keys = self.points @ [1, 1e3, 1e6]
        return np.argsort(keys)[np.searchsorted(np.sort(keys), places @ [1, 1e3, 1e6])]

    def round_the_holes(self):
        """Holes x edges: the anticlockwise loop along the lower rim of each."""
        nodes = self.nodes_at(
            self.centres[:, None] + np.array([[-1, -1, -1], [1, -1, -1], [1, 1, -1], [-1, 1, -1]]) / 2
        )
        edges, signs = self.mesh.find(1, np.stack([nodes, np.roll(nodes, -1, axis=1)], axis=2).reshape(-1, 2))
        return sparse.csr_array((signs, (np.repeat(np.arange(len(nodes)), 4), edges)), (len(nodes), self.mesh.n_edges))

    def patches(self):
        """The two faces on top of the plate beside each hole."""
        middles = abs(self.mesh.C) @ (abs(self.mesh.G) @ self.points) / 6
        faces = np.flatnonzero(np.isclose(middles[:, 2], 2) & (middles[:, :2].astype(int) % 4 == 1).all(axis=1))
        return faces[np.lexsort(middles[faces, :2].astype(int).T)].reshape(-1, 2)
