"""From G, C, D and K to variant A's matrix, beside SciPy's tree and indexing, in three numberings.

csr_path.py MESH.tets
"""

import os
import sys
import time
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from process_memory import added_bytes
from scipy import sparse
from scipy.sparse import csgraph

import cotree
from cotree._calls import call
from cotree._matrices import storage_of

Matrices = list[Any]


def renumbered(matrices: Matrices, orders: list[Any]) -> Matrices:
    pairs = zip(matrices, orders, orders[1:], strict=False)
    return [sparse.csr_array(matrix[rows][:, columns].sorted_indices()) for matrix, columns, rows in pairs]


def by_nodes(pattern: Any) -> Any:
    return np.lexsort(pattern.sorted_indices().indices.reshape(pattern.shape[0], -1).T[::-1])


def as_met(columns: Any) -> Any:
    return np.argsort(np.unique(columns, return_index=True)[1])


def numberings(path: str) -> Iterator[tuple[str, Matrices]]:
    cells = np.fromfile(path, np.int32).reshape(-1, 4)
    mesh = cotree.Complex.from_elements(4, np.unique(cells, return_inverse=True)[1].reshape(-1, 4))
    G, C, D = given = [mesh.G, mesh.C, mesh.D]
    nodes, as_given = np.arange(G.shape[1]), np.arange(D.shape[0])
    yield "sorted by nodes", renumbered(given, [nodes, by_nodes(G), by_nodes(abs(C) @ abs(G)), as_given])
    yield "a loop over cells", renumbered(given, [nodes, as_met(C[D.indices].indices), as_met(D.indices), as_given])
    nodes = csgraph.reverse_cuthill_mckee(sparse.csr_matrix(G.T @ G), symmetric_mode=True)
    faces = abs(C) @ abs(G[:, nodes])
    yield (
        "least bandwidth",
        renumbered(given, [nodes, by_nodes(G[:, nodes]), by_nodes(faces), by_nodes(abs(D) @ faces)]),
    )


def by_scipy(G: Any, K: Any, storage: str) -> Any:
    graph = sparse.csr_array((np.arange(1.0, G.shape[0] + 1), G.indices.reshape(-1, 2).T), (G.shape[1],) * 2)
    is_kept = np.ones(G.shape[0], bool)
    is_kept[csgraph.breadth_first_tree(graph, 0, directed=False).data.astype(int) - 1] = False
    kept = np.flatnonzero(is_kept)
    return K[kept][:, kept] if storage == "full" else sparse.tril(K[kept][:, kept], format="csr")


def timed(work: Callable[..., Any], *arguments: Any) -> tuple[float, Any]:
    start = time.perf_counter()
    result = work(*arguments)
    return time.perf_counter() - start, result


def repeated(work: Callable[..., Any], *arguments: Any) -> float:
    """A virtual machine is slow to give pages that have lain free, and the first run may meet those."""
    return min(timed(work, *arguments)[0] for _ in range(2))


def through_reduction(gauge: cotree.Gauge, K: Any, storage: str) -> Any:
    return gauge.reduce(K).matrix(storage)


def in_place(gauge: cotree.Gauge, K: Any, storage: str) -> None:
    """As C calls it. The package copies the pattern first, which SciPy may have shared with another matrix."""
    call("gauge_reduce_csr", gauge._handle, storage_of(storage), K.indptr, K.indices, K.data, np.zeros(1, np.int64))


def fixed(mesh: cotree.Complex, K: Any, load: Any) -> None:
    cotree.fix_system(mesh, K, load, in_place=True)


def measure(name: str, matrices: Matrices) -> None:
    G, C, D = matrices
    # The pattern of a curl-curl matrix, with values that do not cancel.
    cells = sparse.csr_array((np.random.default_rng(1).random(D.nnz), D.indices, D.indptr), D.shape)
    K = sparse.csr_array(C.T @ (cells.T @ cells) @ C)
    K.sort_indices()
    integers, runs, load = [matrix.astype(np.int32) for matrix in matrices], [], K @ np.cos(np.arange(K.shape[0]))
    for _ in range(11):
        times: dict[Any, float] = {}
        for threads in "21":
            os.environ["COTREE_THREADS"] = threads
            of_complex, mesh = timed(cotree.Complex, *integers)
            of_gauge, gauge = timed(cotree.Gauge, mesh)
            times["complex", threads], times["gauge", threads] = of_complex, of_gauge
            times["full", "in place", threads] = timed(in_place, gauge, K.copy(), "full")[0]
            times["full", "fix_system", threads] = timed(fixed, cotree.Complex(*integers), K.copy(), load.copy())[0]
        times["full", "in place from Python", "1"] = timed(gauge.reduce_in_place, K.copy())[0]
        times["lower", "in place", "1"] = timed(in_place, gauge, K.copy(), "lower")[0]
        for storage in ("full", "lower"):
            times[storage] = repeated(by_scipy, G, K, storage)
            times[storage, "through a reduction", "1"] = repeated(through_reduction, gauge, K, storage)
        runs.append(times)
    least = {key: min(run[key] for run in runs) for key in runs[0]}
    print(f"{name}, {K.nnz} entries: SciPy {least['full']:.3f} s, and {least['lower']:.3f} s for a triangle;", end=" ")
    print(f"the complex {least['complex', '1']:.3f} s, the gauge {least['gauge', '1']:.3f} s")
    for storage, way, threads in sorted(key for key in least if len(key) == 3):
        whole = (
            least["complex", threads] + least[storage, way, threads] + (way != "fix_system") * least["gauge", threads]
        )
        print(f"  {storage}, {way}, threads {threads}: {whole:.3f} s, {whole / least[storage]:.2f} of SciPy's")
    size = K.data.nbytes + K.indices.nbytes + K.indptr.nbytes
    added = added_bytes(in_place, gauge, K.copy(), "lower"), added_bytes(through_reduction, gauge, K, "lower")
    on_own_arrays, reduced = (count / size for count in added)
    result = through_reduction(gauge, K, "lower")
    own = (result.data.nbytes + result.indices.nbytes + result.indptr.nbytes) / size
    print(f"  memory added for a triangle, over K's: {on_own_arrays:.2f} in place,", end=" ")
    print(f"{reduced - own:.2f} through a reduction, and {own:.2f} for the caller's copy of the result")
    source, field = cotree.Source(mesh), np.random.default_rng(1).random(G.shape[0])
    product, solve = (min(timed(*work)[0] for _ in range(7)) for work in [(C.dot, field), (source.solve, C @ field)])
    print(f"  a repeat source solve over a product with C: {solve / product:.2f}", flush=True)


if __name__ == "__main__":
    for numbering in numberings(sys.argv[1]):
        measure(*numbering)
