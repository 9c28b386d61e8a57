"""Two coaxial windings of square wire, insulated turn from turn, in a box of air.

Each enters the box at y = -20, winds upwards and anticlockwise around the z axis, and leaves at y = 20.
Physical volumes: 1 "air", 2 "inner" and 3 "outer". The size is that of the elements on the box.
"""

import gmsh
import meshing
import numpy as np
from numpy.typing import NDArray

HALF_BOX = 20.0
RADII = (8.0, 9.2)
# The wire's section, as radial and axial offsets. The outer winding's pitch is 1.
SECTION = 0.4 * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
SEGMENTS_PER_TURN = 32
SEGMENTS_PER_LEAD = 12
# The inner winding is longer by this at each end, so that its leads pass the outer one.
OVERHANG = 2.0
TRIANGLE = 2

Points = NDArray[np.float64]


def sections(radius: float, bottom: float, top: float, turns: int) -> Points:
    """The four corners of each of a wire's sections, from terminal to terminal."""
    steps = np.linspace(0, 1, turns * SEGMENTS_PER_TURN + 1)[:, None]
    angles, radii = 2 * np.pi * turns * steps, radius + SECTION[:, 0]
    heights = bottom + (top - bottom) * steps + SECTION[:, 1]
    helix = np.stack([radii * np.cos(angles), radii * np.sin(angles), heights], axis=2)
    lead = np.linspace(0, HALF_BOX, SEGMENTS_PER_LEAD + 1)[1:, None, None] * [0, 1, 0]
    helix[-1, :, 1] = 0
    return np.concatenate([helix[0] - lead[::-1], helix, helix[-1] + lead])


def polygon(corners: Points) -> tuple[int, list[int]]:
    """A curve loop through the corners, and its lines."""
    geo = gmsh.model.geo
    points = [geo.addPoint(*corner) for corner in corners]
    lines = [geo.addLine(point, points[(k + 1) % len(points)]) for k, point in enumerate(points)]
    return geo.addCurveLoop(lines), lines


def wall_triangles(wires: list[Points], height: float, size: float) -> list[Points]:
    """The triangles of the box, then those of each wire's two terminals, by their corners."""
    geo = gmsh.model.geo
    gmsh.option.setNumber("Mesh.MeshSizeMax", size)
    square = HALF_BOX * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
    low, high = ([(x, y, z) for x, y in square] for z in (-HALF_BOX / 2, height + HALF_BOX / 2))
    sides = [[low[k - 1], low[k], high[k], high[k - 1]] for k in range(4)]
    outlines = [[polygon(np.array(corners))[0]] for corners in [*sides, low, high]]
    terminals: list[list[int]] = [[] for _ in wires]
    for wire, own in zip(wires, terminals, strict=True):
        for corners, side in ((wire[0], 1), (wire[-1], 3)):
            loop, lines = polygon(corners)
            outlines[side].append(loop)
            own.append(geo.addPlaneSurface([loop]))
            for line in lines:
                geo.mesh.setTransfiniteCurve(line, 2)
    box = [geo.addPlaneSurface(loops) for loops in outlines]
    geo.removeAllDuplicates()
    geo.synchronize()
    gmsh.model.mesh.generate(2)
    groups = [
        np.concatenate([gmsh.model.mesh.getNodesByElementType(TRIANGLE, surface, False)[1] for surface in group])
        for group in [box, *terminals]
    ]
    gmsh.clear()
    return [coordinates.reshape(-1, 3, 3) for coordinates in groups]


def tube_triangles(wire: Points) -> Points:
    beside = np.roll(wire, -1, axis=1)
    halves = [(wire[:-1], beside[:-1], beside[1:]), (wire[:-1], beside[1:], wire[1:])]
    return np.concatenate([np.stack(corners, axis=2).reshape(-1, 3, 3) for corners in halves])


def add_surfaces(groups: list[Points]) -> list[int]:
    """Makes a discrete surface of each group of triangles. Corners that coincide become one node."""
    corners = np.concatenate(groups).reshape(-1, 3)
    points, numbers = np.unique(corners.round(9) + 0.0, axis=0, return_inverse=True)
    surfaces = [gmsh.model.addDiscreteEntity(2) for _ in groups]
    gmsh.model.mesh.addNodes(2, surfaces[0], np.arange(1, len(points) + 1), points.ravel())
    ends = np.cumsum([3 * len(group) for group in groups])
    for surface, nodes in zip(surfaces, np.split(numbers.ravel() + 1, ends[:-1]), strict=True):
        gmsh.model.mesh.addElementsByType(surface, TRIANGLE, [], nodes)
    return surfaces


def main() -> None:
    parser = meshing.parser(__doc__, size=4.0)
    parser.add_argument("--turns", type=int, default=20, help="turns of each winding")
    arguments = parser.parse_args()
    turns = arguments.turns
    if turns < 1:
        parser.error("--turns must be at least 1")
    wires = [sections(RADII[0], -OVERHANG, turns + OVERHANG, turns), sections(RADII[1], 0, turns, turns)]
    with meshing.session():
        walls = wall_triangles(wires, turns, arguments.size)
        box, inner_ends, outer_ends, inner, outer = add_surfaces(walls + [tube_triangles(wire) for wire in wires])
        geo = gmsh.model.geo
        shells = {"air": [box, inner, outer], "inner": [inner, inner_ends], "outer": [outer, outer_ends]}
        volumes = {name: geo.addVolume([geo.addSurfaceLoop(shell)]) for name, shell in shells.items()}
        geo.synchronize()
        for tag, (name, volume) in enumerate(volumes.items(), start=1):
            gmsh.model.addPhysicalGroup(3, [volume], tag, name)
        meshing.mesh_and_write(arguments.outputs)


if __name__ == "__main__":
    main()
