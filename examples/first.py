import cotree

ring = cotree.Complex.from_elements(2, [[0, 3, 4], [0, 4, 1], [1, 4, 5], [1, 5, 2], [2, 5, 3], [2, 3, 0]])  # triangles
(cut,) = cotree.Cuts(ring).matrix().toarray()
for edge in cut.nonzero()[0]:
    print(f"{cut[edge]:+g} on edge {edge}")
