"""A conducting torus of radii 1 and 0.35 in a 4 x 4 x 2 box of air.

Sizes 0.11 and 0.05 give 99,451 and 954,549 tetrahedra of air.
"""

import gmsh
import meshing


def main() -> None:
    arguments = meshing.parser(__doc__, size=0.11).parse_args()
    with meshing.session():
        box = gmsh.model.occ.addBox(-2, -2, -1, 4, 4, 2)
        torus = gmsh.model.occ.addTorus(0, 0, 0, 1, 0.35)
        meshing.embed_in_air(box, conductor=torus)
        meshing.mesh_with_hxt_and_write(arguments.outputs, arguments.size)


if __name__ == "__main__":
    main()
