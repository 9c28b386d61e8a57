import numpy as np
from scipy.sparse.linalg import spsolve

import cotree

# A ring of three squares: the nodes of each edge, and the edges of each face.
edges = [[0, 1], [1, 2], [2, 0], [3, 4], [4, 5], [5, 3], [0, 3], [1, 4], [2, 5]]
mesh = cotree.Complex.from_tables(edges, [[6, 3, 7, 0], [7, 4, 8, 1], [8, 5, 6, 2]])  # or Complex(G, C, D)
h = cotree.find_source_field(mesh, [1, 2, 3])
cuts = cotree.find_cuts(mesh)
K, load = cotree.fix_system(mesh, mesh.C.T @ mesh.C, np.zeros(9), wall=[3, 4, 5], wall_values=np.ones(9))
print(f"C h = {(mesh.C @ h)[2]:g} on the last face\n{cuts.shape[0]} cut, on {cuts.nnz} edges")
print(f"a = {spsolve(K, load)[3]:g} on the wall")
