"""Small Gmsh models with known topology."""

from contextlib import contextmanager

import gmsh


@contextmanager
def session():
    gmsh.initialize(interruptible=False)
    gmsh.option.setNumber("General.Terminal", 0)
    try:
        yield
    finally:
        gmsh.finalize()


def ring(dimension, conductors=1, order=1, recombine=False):
    """Square coils in a box of air, or their sections in a square. Groups: air 4, wall 2, coil0 5, coil1 6."""
    occ, model = gmsh.model.occ, gmsh.model

    def block(x, y, z, width, height):
        if dimension == 2:
            return 2, occ.addRectangle(x, y, 0, width, width)
        return 3, occ.addBox(x, y, z, width, width, height)

    if dimension == 2:
        coils = [block(1 + 2 * k, 1, 0, 1, 0) for k in range(conductors)]
    else:
        heights = [1 + 2 * k for k in range(conductors)]
        coils = [occ.cut([block(1, 1, z, 3, 1)], [block(2, 2, z, 1, 1)])[0][0] for z in heights]
    everything, pieces = occ.fragment([block(0, 0, 0, 5, 5)], coils)
    occ.synchronize()
    coils = [own[0] for own in pieces[1:]]
    model.addPhysicalGroup(dimension, [own[1] for own in everything if own not in coils], 4, "air")
    model.addPhysicalGroup(dimension - 1, [tag for _, tag in model.getBoundary(everything, oriented=False)], 2, "wall")
    for k, coil in enumerate(coils):
        model.addPhysicalGroup(dimension, [coil[1]], 5 + k, f"coil{k}")
    gmsh.option.setNumber("Mesh.MeshSizeMax", 1)
    gmsh.option.setNumber("Mesh.RecombineAll", recombine)
    model.mesh.generate(dimension)
    model.mesh.setOrder(order)


def periodic_box():
    """A unit cube, periodic along each axis."""
    model = gmsh.model
    model.occ.addBox(0, 0, 0, 1, 1, 1)
    model.occ.synchronize()
    for axis in range(3):
        affine = [1, 0, 0, axis == 0, 0, 1, 0, axis == 1, 0, 0, 1, axis == 2, 0, 0, 0, 1]
        model.mesh.setPeriodic(2, [2 * axis + 2], [2 * axis + 1], affine)
    gmsh.option.setNumber("Mesh.MeshSizeMax", 0.3)
    model.mesh.generate(3)
