"""The coil of the IEEJ model and of TEAM 7."""

import gmsh


def add(x: float, y: float, bottom: float) -> int:
    """A coil around (x, y): 200 wide outside with corners of radius 50, 25 thick and 100 high."""
    occ = gmsh.model.occ
    outer = occ.addRectangle(x - 100, y - 100, bottom, 200, 200, roundedRadius=50)
    inner = occ.addRectangle(x - 75, y - 75, bottom, 150, 150, roundedRadius=25)
    section, _ = occ.cut([(2, outer)], [(2, inner)])
    return next(int(tag) for dimension, tag in occ.extrude(section, 0, 0, 100) if dimension == 3)
