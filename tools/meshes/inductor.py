"""A massive conductor in a box of air, in millimetres.

ring    radii 2 and 3.2, 0.8 high
planar  a square spiral of two turns, 0.6 x 0.4 in section, whose ends go down to terminals in the floor of the box
knot    a trefoil of round wire

Physical groups: volumes 1 "air" and 2 "conductor". `--size` is the element size in the conductor.
"""

from itertools import pairwise

import gmsh
import grading
import meshing
import trefoil


def ring(size: float) -> None:
    occ = gmsh.model.occ
    disc, bore = (occ.addCylinder(0, 0, -0.4, 0, 0, 0.8, radius) for radius in (3.2, 2))
    [(_, conductor)], _ = occ.cut([(3, disc)], [(3, bore)])
    meshing.embed_in_air(occ.addBox(-8, -8, -6, 16, 16, 12), conductor=conductor)
    grading.use_smallest([grading.around_box((-3, -3, -0.4), (3, 3, 0.4), size, doubling=1.2)])


def planar(size: float) -> None:
    occ = gmsh.model.occ
    turns = [(-3, -3), (3, -3), (3, 3), (-3, 3), (-3, -1.8), (1.8, -1.8), (1.8, 1.8), (-1.8, 1.8), (-1.8, -0.6)]
    path = [(*turns[0], -1.8), *((x, y, 0) for x, y in turns), (*turns[-1], -1.8)]
    bars, fields = [], []
    for start, end in pairwise(path):
        low = [min(a, b) - half for a, b, half in zip(start, end, (0.3, 0.3, 0.2), strict=True)]
        high = [max(a, b) + half for a, b, half in zip(start, end, (0.3, 0.3, 0.2), strict=True)]
        bars.append((3, occ.addBox(*low, *(b - a for a, b in zip(low, high, strict=True)))))
        fields.append(grading.around_box(low, high, size, doubling=0.7))
    [(_, conductor)], _ = occ.fuse(bars[:1], bars[1:])
    meshing.embed_in_air(occ.addBox(-7, -7, -2, 14, 14, 7), conductor=conductor)
    grading.use_smallest(fields)


def knot(size: float) -> None:
    occ, geo, field = gmsh.model.occ, gmsh.model.geo, gmsh.model.mesh.field
    occ.remove([(3, occ.addBox(-6, -6, -4, 12, 12, 8))])
    occ.synchronize()
    walls = geo.addSurfaceLoop([tag for _, tag in gmsh.model.getEntities(2)])
    wire = geo.addSurfaceLoop([trefoil.wire_surface(size)])
    volumes = {"air": geo.addVolume([walls, wire]), "conductor": geo.addVolume([wire])}
    geo.synchronize()
    for tag, (name, volume) in enumerate(volumes.items(), start=1):
        gmsh.model.addPhysicalGroup(3, [volume], tag, name)
    # The sizes of the wire's triangles spread into the air, up to this limit.
    limit = grading.around_box((-2.5, -2.5, -1), (2.5, 2.5, 1), 2 * size, doubling=1.2)
    field.setAsBackgroundMesh(limit)


def main() -> None:
    shapes = {shape.__name__: shape for shape in (ring, planar, knot)}
    parser = meshing.parser(__doc__, size=0.3)
    parser.add_argument("--shape", choices=shapes, required=True)
    arguments = parser.parse_args()
    with meshing.session():
        shapes[arguments.shape](arguments.size)
        meshing.mesh_and_write(arguments.outputs)


if __name__ == "__main__":
    main()
