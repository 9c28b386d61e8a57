"""A round coil over a plate with a hole, in a 4 x 4 x 3 box of air.

Both are centred on the z axis. The coil has radii 0.6 and 1 and spans z = 0.3 to 0.7.
The plate is 2.4 x 2.4, spans z = -0.5 to -0.3, and has a hole of 0.8 x 0.8.
Physical groups: volumes 1 "air", 2 "coil" and 3 "plate", surface 4 "outer".
"""

import gmsh
import meshing


def main() -> None:
    arguments = meshing.parser(__doc__, size=0.14).parse_args()
    with meshing.session():
        occ = gmsh.model.occ
        box = occ.addBox(-2, -2, -1.5, 4, 4, 3)
        disc, bore = (occ.addCylinder(0, 0, 0.3, 0, 0, 0.4, radius) for radius in (1.0, 0.6))
        [(_, coil)], _ = occ.cut([(3, disc)], [(3, bore)])
        slab, hole = (occ.addBox(-s / 2, -s / 2, -0.5, s, s, 0.2) for s in (2.4, 0.8))
        [(_, plate)], _ = occ.cut([(3, slab)], [(3, hole)])
        meshing.embed_in_air(box, coil=coil, plate=plate)
        meshing.name_outer_boundary("outer", 4)
        meshing.mesh_and_write(arguments.outputs, arguments.size)


if __name__ == "__main__":
    main()
