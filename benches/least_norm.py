"""The plain source field beside the least ones, on a mesh of tools/meshes/ieej.py: their size, and the error in B."""

import sys
import time

import numpy as np
from numpy.typing import NDArray

import cotree

PERMEABILITY = 1e4


def main() -> None:
    mesh = cotree.Mesh.read(sys.argv[1])
    points = np.asarray(mesh.coordinates)
    corners = points[mesh.entity_nodes(2)[1].reshape(-1, 3)]
    on_plane = abs(corners).max(axis=1) < 1e-6
    # The current crosses x = 0 and y = 0, and the field is normal to z = 0.
    coil, wall = mesh.group("coil"), mesh.faces(on_plane[:, 2])
    current = cotree.Currents(mesh, coil, terminals=coil.mask(2) & on_plane[:, :2].any(axis=1)).winding(1500.0)
    source, geometry = cotree.Source(mesh, prescribed=wall), cotree.Geometry(mesh)
    in_core = mesh.group("core").mask(3)
    mu = np.where(in_core, PERMEABILITY, 1.0)
    mass, mass_mu, gradient = geometry.matrix("edge"), geometry.matrix("edge", mu), mesh.G[:, ~wall.mask(0)]
    stiffness = (gradient.T @ mass_mu @ gradient).tocsr()

    def total_field(h: NDArray[np.float64], tolerance: float) -> tuple[NDArray[np.float64], int]:
        """h - grad(phi) without divergence in B, by Jacobi-CG, and the iterations."""
        residual, diagonal = gradient.T @ (mass_mu @ h), stiffness.diagonal()
        allowed, phi, direction = tolerance * np.linalg.norm(residual), 0 * residual, residual / diagonal
        square, count = residual @ direction, 0
        while np.linalg.norm(residual) > allowed:
            product = stiffness @ direction
            length = square / (direction @ product)
            phi, residual = phi + length * direction, residual - length * product
            square, old = residual @ (residual / diagonal), square
            direction, count = residual / diagonal + square / old * direction, count + 1
        return h - gradient @ phi, count

    def flux_norm(h: NDArray[np.float64], cells: NDArray[np.bool_]) -> float:
        return float(np.sqrt(geometry.volumes[cells] @ ((mu[:, None] * geometry.field("edge", h))[cells] ** 2).sum(1)))

    def size(h: NDArray[np.float64]) -> NDArray[np.float64]:
        return np.array([np.sqrt(h @ (mass @ h)), np.linalg.norm(geometry.field("edge", h), axis=1).max()])

    least = source.solve(current, weights=mass)
    exact = total_field(least, 1e-14)[0]
    print(f"{mesh.n_cells} tetrahedra; relative permeability {PERMEABILITY:g}; Jacobi-CG to 1e-6")
    print("weights\tL2 norm\tpeak\titerations\terror in B, core\terror in B, elsewhere\tprocessor seconds")
    choices = {"none": None, "ones": np.ones(mesh.n_edges), "mass diagonal": mass.diagonal(), "mass": mass}
    for name, weights in choices.items():
        start = time.process_time()
        h = source.solve(current, weights=weights)
        seconds = time.process_time() - start
        (norm, peak), (field, count) = size(h) / size(least), total_field(h, 1e-6)
        core, air = (flux_norm(field - exact, cells) / flux_norm(exact, cells) for cells in (in_core, ~in_core))
        print(f"{name}\t{norm:.2f}\t{peak:.1f}\t{count}\t{core:.1e}\t{air:.1e}\t{seconds:.3f}")
    direct = source.solve(current, weights=mass_mu)
    core, air = (flux_norm(direct - exact, cells) / flux_norm(exact, cells) for cells in (in_core, ~in_core))
    print(f"With the permeability in the weights and no further solve, the errors are {core:.1e} and {air:.1e}.")


if __name__ == "__main__":
    main()
