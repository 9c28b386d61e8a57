"""Small models. All but `rings` and `periodic` have a group "air" that winds once around the z axis."""

from contextlib import contextmanager

import gmsh
import numpy as np

occ = gmsh.model.occ


@contextmanager
def meshed(build, **options):
    gmsh.initialize(readConfigFiles=False)
    try:
        gmsh.option.setNumber("General.Verbosity", 1)
        gmsh.option.setNumber("Mesh.MeshSizeMax", 0.6)
        for name, value in options.items():
            gmsh.option.setNumber(f"Mesh.{name}", value)
        build()
        gmsh.model.mesh.generate(3)
        yield
    finally:
        gmsh.finalize()


def _name(dimension, entities, number, name):
    gmsh.model.addPhysicalGroup(dimension, [tag for _, tag in entities], number, name)


def _annulus():
    return occ.cut([(2, occ.addDisk(0, 0, 0, 2, 2))], [(2, occ.addDisk(0, 0, 0, 1, 1))])[0]


def torus():
    """Tetrahedra. The number 1 stands for a volume and for a surface."""
    _, (box, ring) = occ.fragment([(3, occ.addBox(-2, -2, -1, 4, 4, 2))], [(3, occ.addTorus(0, 0, 0, 1, 0.45))])
    occ.synchronize()
    _name(3, set(box) - set(ring), 1, "air")
    _name(3, ring, 20, "copper, annealed")
    _name(3, box, 30, "everything")
    _name(2, gmsh.model.getBoundary(box, oriented=False), 1, "outer")


def rings():
    """Two square frames, one above the other, that touch along a face. Both wind around the z axis."""
    frames = [
        occ.cut([(3, occ.addBox(-1, -1, z, 2, 2, 0.5))], [(3, occ.addBox(-0.5, -0.5, z, 1, 1, 0.5))])[0][0]
        for z in (-0.5, 0)
    ]
    _, (box, lower, upper) = occ.fragment([(3, occ.addBox(-1.6, -1.6, -1, 3.2, 3.2, 2))], frames)
    occ.synchronize()
    _name(3, set(box) - set(lower) - set(upper), 1, "air")
    _name(3, lower, 2, "lower")
    _name(3, upper, 3, "upper")


def sheet():
    """Triangles, in 2-D."""
    surface = _annulus()
    occ.synchronize()
    _name(2, surface, 1, "air")
    _name(1, gmsh.model.getBoundary(surface, oriented=False), 2, "rims")


def _tube(of_quadrangles, **layers):
    surface = _annulus()
    top, volume, *_ = occ.extrude(surface, 0, 0, 1, **layers)
    occ.synchronize()
    if of_quadrangles:
        gmsh.model.mesh.setRecombine(*surface[0])
    _name(3, [volume], 1, "air")
    _name(2, surface, 2, "bottom")
    _name(2, [top], 3, "top")


def prisms():
    _tube(False, numElements=[2], recombine=True)


def hexahedra():
    _tube(True, numElements=[2], recombine=True)


def pyramids():
    """With tetrahedra."""
    _tube(True)


def periodic(directions=1):
    """A cube whose opposite faces match along x, then y, then z."""
    box = occ.addBox(0, 0, 0, 2, 2, 2)
    occ.synchronize()
    for axis in range(directions):
        shift = np.eye(4)
        shift[axis, 3] = 2
        gmsh.model.mesh.setPeriodic(2, [2 * axis + 2], [2 * axis + 1], shift.ravel())
    _name(3, [(3, box)], 1, "air")
    # Version 2.2 holds the links of saved entities only.
    _name(2, gmsh.model.getEntities(2), 2, "walls")


ALL = {build.__name__: build for build in (torus, rings, sheet, prisms, hexahedra, pyramids, periodic)}
