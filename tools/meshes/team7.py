"""TEAM Workshop problem 7, in millimetres: a racetrack coil over an aluminium plate with a hole.

Physical groups: volumes 1 "air", 2 "plate" and 3 "coil". `--size` is the element size in the plate.
"""

import gmsh
import grading
import meshing
import racetrack


def main() -> None:
    arguments = meshing.parser(__doc__, size=8).parse_args()
    size = arguments.size
    with meshing.session():
        occ = gmsh.model.occ
        box = occ.addBox(-1353, -1353, -300, 3000, 3000, 749)
        [(_, plate)], _ = occ.cut([(3, occ.addBox(0, 0, 0, 294, 294, 19))], [(3, occ.addBox(18, 18, 0, 108, 108, 19))])
        meshing.embed_in_air(box, plate=plate, coil=racetrack.add(194, 100, 49))
        grading.use_smallest(
            [
                grading.around_box((0, 0, 0), (294, 294, 19), size, doubling=20),
                grading.around_box((94, 0, 19), (294, 200, 149), 1.6 * size, doubling=40),
                *(grading.around_box((0, y, 34), (288, y, 34), size / 3, doubling=7) for y in (72, 144)),
            ]
        )
        meshing.mesh_and_write(arguments.outputs)


if __name__ == "__main__":
    main()
