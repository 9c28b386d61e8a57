"""Element sizes that grow with the distance from where the field varies most."""

from collections.abc import Iterable, Sequence

import gmsh

FAR = 1e4


def around_box(low: Sequence[float], high: Sequence[float], size: float, doubling: float) -> int:
    """A size field: `size` in a box, which may be flat, and as much again for each `doubling` away from it."""
    field = gmsh.model.mesh.field
    tag = int(field.add("Box"))
    for axis, least, most in zip("XYZ", low, high, strict=True):
        field.setNumber(tag, f"{axis}Min", least)
        field.setNumber(tag, f"{axis}Max", most)
    for name, value in [("VIn", size), ("VOut", size * (1 + FAR / doubling)), ("Thickness", FAR)]:
        field.setNumber(tag, name, value)
    return tag


def use_smallest(fields: Iterable[int]) -> None:
    """Lets these fields alone set the size."""
    field = gmsh.model.mesh.field
    smallest = field.add("Min")
    field.setNumbers(smallest, "FieldsList", list(fields))
    field.setAsBackgroundMesh(smallest)
    for option in ("MeshSizeExtendFromBoundary", "MeshSizeFromPoints"):
        gmsh.option.setNumber(f"Mesh.{option}", 0)
