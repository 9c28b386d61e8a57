"""Gauges NGSolve's curl-curl matrix through the C interface, and compares B with NGSolve's own solution.

The domain is a bar with two holes through it and a magnet in it. n x A = 0 on its two ends, and n x H = 0 elsewhere.
A spanning tree then leaves three curl-free fields: one round each hole, and one from end to end.

    COTREE_LIBRARY=target/release/libcotree.so python examples/ngsolve_gauge.py
"""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from ctypes import byref, c_int64, c_void_p
from typing import Any

import ngsolve as ng
import numpy as np
from netgen import occ
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.linalg import splu

# From cotree.h.
EDGE, STORAGE_FULL, VARIANT_A, GAUGE_EXTRA_SIZE = 1, 0, 1, 3

Vector = NDArray[np.float64]


class Cotree(ExitStack):
    """The library, and the handles to free. A Python int goes as int32_t, and an array as a pointer."""

    def __init__(self) -> None:
        super().__init__()
        self.library = ctypes.CDLL(os.environ.get("COTREE_LIBRARY", "libcotree.so"))

    def call(self, name: str, *arguments: object) -> None:
        passed = (value.ctypes if isinstance(value, np.ndarray) else value for value in arguments)
        if self.library[f"cotree_{name}"](*passed) != 0:
            message = ctypes.create_string_buffer(1024)
            self.library.cotree_last_error(message, c_int64(len(message)))
            raise RuntimeError(f"cotree_{name}: {message.value.decode()}")

    def make(self, kind: str, name: str, *arguments: object) -> c_void_p:
        handle = c_void_p()
        self.call(name, *arguments, byref(handle))
        self.callback(self.library[f"cotree_{kind}_free"], handle)
        return handle

    def to_scipy(self, matrix: c_void_p) -> csr_array:
        rows, columns, entries = c_int64(), c_int64(), c_int64()
        self.call("matrix_shape", matrix, byref(rows), byref(columns), byref(entries))
        ptr, idx, val = np.empty(rows.value + 1, np.int32), np.empty(entries.value, np.int32), np.empty(entries.value)
        self.call("matrix_copy_csr", matrix, ptr, idx, val)
        return csr_array((val, idx, ptr), (rows.value, columns.value))


def make_mesh() -> ng.Mesh:
    bar = occ.Box((0, 0, 0), (4, 2, 1))
    bar.faces.Min(occ.X).name = bar.faces.Max(occ.X).name = "ends"
    for x in (1, 3):
        bar -= occ.Cylinder((x, 1, -1), occ.Z, r=0.4, h=3)
    magnet = occ.Box((1.7, 0.6, 0.3), (2.3, 1.4, 0.7)).mat("magnet")
    return ng.Mesh(occ.OCCGeometry(occ.Glue([bar - magnet, magnet])).GenerateMesh(maxh=0.2))


def to_scipy(matrix: Any) -> csr_array:
    return csr_array(tuple(np.array(part) for part in matrix.CSR()), (matrix.height, matrix.width))


def incidence_matrices(edges: ng.HCurl) -> Iterator[csr_array]:
    """G, C and D in NGSolve's own numbering and directions: its derivatives between the lowest-order spaces."""
    faces, cells = ng.HDiv(edges.mesh, order=0), ng.L2(edges.mesh, order=0)
    gradient, _ = edges.CreateGradient()
    curl = ng.ConvertOperator(edges, faces, trial_cf=ng.curl(edges.TrialFunction()))
    divergence = ng.BilinearForm(ng.div(faces.TrialFunction()) * cells.TestFunction() * ng.dx).Assemble().mat
    for matrix in map(to_scipy, (gradient, curl, divergence)):
        # The basis functions have a scale of their own.
        matrix.data = np.rint(matrix.data / abs(matrix.data).max())
        yield matrix


def arrays(matrix: csr_array, value_type: type) -> tuple[NDArray[Any], ...]:
    return matrix.indptr.astype(np.int32), matrix.indices.astype(np.int32), matrix.data.astype(value_type)


def solve_gauged(cotree: Cotree, edges: ng.HCurl, stiffness: csr_array, load: Vector) -> Vector:
    g, c, d = incidence_matrices(edges)
    counts = g.shape[1], g.shape[0], c.shape[0], d.shape[0]
    mesh = cotree.make("complex", "complex_from_csr", 0, *counts, *(x for m in (g, c, d) for x in arrays(m, np.int32)))

    fixed = np.flatnonzero(~np.array(edges.FreeDofs(), bool)).astype(np.int32)
    ends = cotree.make("region", "region_new", mesh, EDGE, fixed, c_int64(len(fixed)))
    options = cotree.make("options", "options_new")
    cotree.call("options_set_prescribed", options, ends)
    gauge = cotree.make("gauge", "gauge_new", mesh, options)
    extra = c_int64()
    cotree.call("gauge_statistic", gauge, GAUGE_EXTRA_SIZE, byref(extra))

    n_edges = c_int64(edges.ndof)
    matrix = cotree.make("matrix", "matrix_from_csr", 0, n_edges, n_edges, STORAGE_FULL, *arrays(stiffness, np.float64))
    reduction = cotree.make("reduction", "reduction_new", gauge, VARIANT_A, EDGE, matrix)
    reduced = cotree.to_scipy(cotree.make("matrix", "reduction_assemble", reduction, STORAGE_FULL))

    factors = splu(reduced.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    pivots = factors.U.diagonal()
    print(f"{d.shape[0]} tetrahedra, {edges.ndof} edges, {reduced.shape[0]} unknowns")
    print(f"edges removed beyond the spanning tree: {extra.value}")
    print(f"least pivot over largest: {pivots.min() / pivots.max():.1e}")
    if extra.value != 3 or pivots.min() < 1e-9 * pivots.max():
        sys.exit("the gauged matrix is not as it should be")

    rhs, potential = np.empty(reduced.shape[0]), np.empty(edges.ndof)
    one, n_unknowns = c_int64(1), c_int64(len(rhs))
    cotree.call("reduction_restrict", reduction, one, load, n_edges, rhs, n_unknowns)
    cotree.call("reduction_expand", reduction, one, factors.solve(rhs), n_unknowns, potential, n_edges)
    return potential


def main() -> None:
    mesh = make_mesh()
    edges = ng.HCurl(mesh, order=0, dirichlet="ends")
    u, v = edges.TnT()
    curl_curl = mesh.MaterialCF({"magnet": 1}, default=0.01) * ng.curl(u) * ng.curl(v) * ng.dx
    stiffness = ng.BilinearForm(curl_curl).Assemble().mat
    load = ng.LinearForm(ng.CF((1, 2, 3)) * ng.curl(v) * ng.dx("magnet")).Assemble().vec

    gauged = ng.GridFunction(edges)
    with Cotree() as cotree:
        gauged.vec.FV().NumPy()[:] = solve_gauged(cotree, edges, to_scipy(stiffness), load.FV().NumPy())

    # NGSolve's way: a small mass term in place of a gauge. Iterating on the residual removes its effect on B.
    regularised = ng.BilinearForm(curl_curl + 1e-6 * u * v * ng.dx).Assemble().mat
    inverse = regularised.Inverse(edges.FreeDofs(), inverse="sparsecholesky")
    own = ng.GridFunction(edges)
    for _ in range(4):
        own.vec.data += inverse * (load - stiffness * own.vec)

    error, whole = (ng.Integrate(b * b, mesh) for b in (ng.curl(gauged) - ng.curl(own), ng.curl(own)))
    difference = np.sqrt(error / whole)
    print(f"B differs from NGSolve's own by {difference:.1e}, in the L2 norm")
    sys.exit(0 if difference < 1e-9 else 1)


if __name__ == "__main__":
    main()
