"""One eighth of the IEEJ model, in millimetres: an iron core in a racetrack coil, in a shield of side 400.

Physical groups: volumes 1 "air", 2 "core" and 3 "coil". `--size` is the element size in the coil.
"""

import gmsh
import grading
import meshing
import racetrack

PROBES = [(0, 0, 110), (40, 0, 110), (40, 40, 110)]
CORE_EDGES = [((50, 0, 100), (50, 50, 100)), ((0, 50, 100), (50, 50, 100)), ((50, 50, 0), (50, 50, 100))]


def main() -> None:
    arguments = meshing.parser(__doc__, size=6.5).parse_args()
    size = arguments.size
    with meshing.session():
        occ = gmsh.model.occ
        box = occ.addBox(0, 0, 0, 200, 200, 200)
        [(_, coil)], _ = occ.intersect([(3, racetrack.add(0, 0, -50))], [(3, box)], removeTool=False)
        meshing.embed_in_air(box, core=occ.addBox(0, 0, 0, 50, 50, 100), coil=coil)
        grading.use_smallest(
            [
                grading.around_box((0, 0, 0), (100, 100, 110), size, doubling=50),
                *(grading.around_box(low, high, size / 6, doubling=4) for low, high in CORE_EDGES),
                *(grading.around_box(probe, probe, size / 16, doubling=1.5) for probe in PROBES),
            ]
        )
        meshing.mesh_and_write(arguments.outputs)


if __name__ == "__main__":
    main()
