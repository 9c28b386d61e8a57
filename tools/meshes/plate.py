"""A conducting 3 x 3 x 0.2 plate with n x n square holes in a 4 x 4 x 2 box of air.

With 10 x 10 holes, sizes 0.08 and 0.05 give 267,179 and 1,038,809
tetrahedra of air.
"""

import gmsh
import meshing

SIDE = 3.0
THICKNESS = 0.2


def perforated_plate(holes: int) -> int:
    """The plate, with `holes` x `holes` holes that are half as wide as their pitch."""
    occ = gmsh.model.occ
    plate = occ.addBox(-SIDE / 2, -SIDE / 2, -THICKNESS / 2, SIDE, SIDE, THICKNESS)
    pitch = SIDE / holes
    starts = [-SIDE / 2 + (k + 0.25) * pitch for k in range(holes)]
    punches = [(3, occ.addBox(x, y, -THICKNESS, pitch / 2, pitch / 2, 2 * THICKNESS)) for x in starts for y in starts]
    [(_, volume)], _ = occ.cut([(3, plate)], punches)
    return int(volume)


def main() -> None:
    parser = meshing.parser(__doc__, size=0.08)
    parser.add_argument("--holes", type=int, default=10, help="holes along each side")
    arguments = parser.parse_args()
    if arguments.holes < 1:
        parser.error("--holes must be at least 1")
    with meshing.session():
        box = gmsh.model.occ.addBox(-2, -2, -1, 4, 4, 2)
        meshing.embed_in_air(box, conductor=perforated_plate(arguments.holes))
        meshing.mesh_with_hxt_and_write(arguments.outputs, arguments.size)


if __name__ == "__main__":
    main()
