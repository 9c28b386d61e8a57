"""Makes one .tets mesh from another: refined uniformly, or with its nodes, cells and corners shuffled."""

import argparse
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Cells = NDArray[np.int64]
EDGES = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)]
# 0 to 3 are the corners, and 4 to 9 the middles of EDGES.
CHILDREN = [
    *[(0, 4, 5, 6), (4, 1, 7, 8), (5, 7, 2, 9), (6, 8, 9, 3)],
    *[(4, 5, 6, 8), (4, 7, 5, 8), (5, 6, 8, 9), (5, 8, 7, 9)],
]


def refined(cells: Cells) -> Cells:
    """Each tetrahedron in eight. As in Gmsh, a new node is numbered when a cell first needs it."""
    n_nodes = int(cells.max()) + 1
    ends = np.sort(cells[:, EDGES], axis=2)
    _, first_use, edges = np.unique(ends[..., 0] * n_nodes + ends[..., 1], return_index=True, return_inverse=True)
    middles = n_nodes + np.argsort(np.argsort(first_use))[edges].reshape(-1, len(EDGES))
    return np.hstack([cells, middles])[:, CHILDREN].reshape(-1, 4)


def shuffled(cells: Cells) -> Cells:
    random = np.random.default_rng(1)
    numbers: Cells = random.permutation(int(cells.max()) + 1)
    return numbers.take(random.permuted(random.permutation(cells), axis=1))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path)
    parser.add_argument("target", type=Path)
    parser.add_argument("steps", nargs="+", choices=["refine", "shuffle"])
    arguments = parser.parse_args()
    cells: Cells = np.fromfile(arguments.source, "<i4").reshape(-1, 4).astype(np.int64)
    for step in arguments.steps:
        cells = refined(cells) if step == "refine" else shuffled(cells)
    cells.astype("<i4").tofile(arguments.target)


if __name__ == "__main__":
    main()
