"""The air around a trefoil knot of round wire, in an 8 x 8 x 4 box.

Physical groups: volume 1 "air" and surface 2 "wire". The wire itself is not meshed.
"""

import gmsh
import meshing
import numpy as np

RADIUS = 0.26
LENGTH = 28.8
TRIANGLE = 2


def wire_surface(size: float) -> int:
    """Triangulated here, because OpenCASCADE sweeps closed pipes unreliably."""
    along, around = round(LENGTH / size), max(6, round(2 * np.pi * RADIUS / size))
    t = np.linspace(0, 2 * np.pi, along, endpoint=False)
    centres = np.column_stack([np.sin(t) + 2 * np.sin(2 * t), np.cos(t) - 2 * np.cos(2 * t), -np.sin(3 * t)])
    tangents = np.roll(centres, -1, axis=0) - np.roll(centres, 1, axis=0)
    sideways = np.cross(tangents, [0, 0, 1])
    frame = [v / np.linalg.norm(v, axis=1, keepdims=True) for v in (sideways, np.cross(tangents, sideways))]
    angles = np.linspace(0, 2 * np.pi, around, endpoint=False)[:, None, None]
    points = centres + RADIUS * (np.cos(angles) * frame[0] + np.sin(angles) * frame[1])
    tags = 1 + np.arange(around * along).reshape(around, along)
    a, b, c, d = (np.roll(tags, shift, axis=(0, 1)) for shift in [(0, 0), (1, 0), (1, 1), (0, 1)])
    surface = gmsh.model.addDiscreteEntity(2)
    gmsh.model.mesh.addNodes(2, surface, tags.ravel(), points.ravel())
    gmsh.model.mesh.addElementsByType(surface, TRIANGLE, [], np.stack([a, b, c, a, c, d], axis=-1).ravel())
    return int(surface)


def build(size: float) -> None:
    box = gmsh.model.occ.addBox(-4, -4, -2, 8, 8, 4)
    gmsh.model.occ.remove([(3, box)])
    gmsh.model.occ.synchronize()
    walls = [tag for _, tag in gmsh.model.getEntities(2)]
    wire = wire_surface(size)
    geo = gmsh.model.geo
    air = geo.addVolume([geo.addSurfaceLoop(walls), geo.addSurfaceLoop([wire])])
    geo.synchronize()
    gmsh.model.addPhysicalGroup(3, [air], 1, "air")
    gmsh.model.addPhysicalGroup(2, [wire], 2, "wire")


def main() -> None:
    arguments = meshing.parser(__doc__, size=0.16).parse_args()
    with meshing.session():
        build(arguments.size)
        meshing.mesh_and_write(arguments.outputs, arguments.size)


if __name__ == "__main__":
    main()
