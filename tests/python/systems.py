"""Small magnetostatic and eddy-current problems in a random numbering, and dense references for them."""

import numpy as np
from core_grids import tetrahedra
from scipy import sparse

import cotree


class Problem:
    """A box of tetrahedra, with or without a hole through it, whose edges are shuffled, turned and perhaps scaled."""

    def __init__(self, seed, shape=(3, 3, 3), has_hole=True, is_scaled=False):
        self.random = random = np.random.default_rng(seed)
        self.points, tets = tetrahedra(shape)
        centres = self.points[tets].mean(axis=1)
        kept = (abs(centres[:, :2] - 1.5).max(axis=1) > 0.5) | (not has_hole)
        plain, self.centres = cotree.Complex.from_elements(4, tets[kept]), centres[kept]
        order, signs = random.permutation(plain.n_edges), random.choice([-1, 1], plain.n_edges)
        self.ends = np.where(signs[:, None] > 0, plain.entity_nodes(1)[order], plain.entity_nodes(1)[order, ::-1])
        self.scales = 10 ** random.uniform(-2, 2, plain.n_edges) if is_scaled else np.ones(plain.n_edges)
        self.G = sparse.csr_array(sparse.diags_array(signs * self.scales) @ plain.G[order])
        self.C = sparse.csr_array(plain.C[:, order] @ sparse.diags_array(signs / self.scales))
        self.mesh, self.n = cotree.Complex(self.G, self.C, plain.D), plain.n_edges
        self.middles = self.points[self.ends].mean(axis=1)
        self.K = sparse.csr_array(self.C.T @ sparse.diags_array(random.uniform(1e5, 1e6, plain.n_faces)) @ self.C)

    def on_planes(self, axis, *levels):
        return np.isin(self.middles[:, axis], levels)

    def mass(self, cells):
        edges = self.mesh.cells(cells).mask(1)
        return edges, sparse.diags_array(edges * self.random.uniform(1e5, 1e6, self.n) / self.scales**2)

    def field(self, dtype=float):
        real, imaginary = self.random.normal(size=(2, self.n)) * self.scales
        return real + 1j * imaginary if dtype is complex else real


def solved(matrix, load):
    """The solution of a system that must be regular."""
    dense = matrix.toarray()
    scales = abs(dense).max(axis=1) ** -0.5
    assert np.linalg.cond(scales[:, None] * dense * scales) < 1e11
    return np.linalg.solve(dense, load)


def mirrored(half):
    return half + half.T - sparse.diags_array(half.diagonal())


def assert_equal(actual, expected):
    assert abs(actual - expected).max() <= 1e-8 * abs(expected).max()


def in_real_blocks(K, vectors, parts, sign=1):
    """A complex system in real arrays. With `sign` -1 the second equation is negated, which makes it symmetric."""
    n = K.shape[0]
    order = np.arange(2 * n) if parts == "blocked" else np.arange(2 * n).reshape(2, n).T.ravel()
    matrix = sparse.block_array([[K.real, -K.imag], [sign * K.imag, sign * K.real]], format="csr")
    load, *others = (np.r_[vector.real, vector.imag] for vector in vectors)
    load[n:] *= sign
    return matrix[order][:, order], *(vector[order] for vector in (load, *others))


def as_complex(vector, parts):
    real, imaginary = vector.reshape(2, -1) if parts == "blocked" else vector.reshape(-1, 2).T
    return real + 1j * imaginary
