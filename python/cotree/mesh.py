"""A complex with coordinates, named regions and periodic pairs."""

from __future__ import annotations

import os
import warnings
from typing import Any

import numpy as np

from . import mesh_sources
from .complexes import Complex
from .errors import Error
from .mesh_sources import Arrays, Group, Integers
from .regions import Region

_NOUNS = ("point", "curve", "surface", "volume")


def _described(group: Group) -> str:
    parts = (_NOUNS[group.dimension], group.number, group.name and repr(group.name))
    return " ".join(str(part) for part in parts if part is not None)


class Mesh(Complex):
    """The complex of a mesh's elements of the highest dimension. Jobs take its groups as regions, by name or number.

    Make one with `read`, `from_gmsh` or `from_meshio`.
    """

    node_tags: Integers
    """The source's number for each node."""
    groups: list[Group]
    """The physical groups."""
    _periodic: list[tuple[Integers, Integers, int]]
    _may_lack_maps: bool
    _corners: list[Integers]

    @property
    def periodic(self) -> list[tuple[Integers, Integers, int]]:
        """(originals, copies, 1) for each periodic map, as the option `periodic` takes them."""
        if self._may_lack_maps:
            warnings.warn(
                f"the mesh has {len(self._periodic)} periodic maps, but came from MSH 2.2, which holds only those of "
                "saved surfaces, and from which Gmsh itself reads none; if one is missing, save as MSH 4.1",
                stacklevel=2,
            )
        return self._periodic

    @periodic.setter
    def periodic(self, maps: list[tuple[Integers, Integers, int]]) -> None:
        self._periodic, self._may_lack_maps = maps, False

    @classmethod
    def read(cls, path: str | os.PathLike[str]) -> Mesh:
        """Reads any mesh that the command does. Nodes that are no corner are dropped."""
        return cls._from_arrays(mesh_sources.from_file(path))

    @classmethod
    def from_gmsh(cls, model: Any = None) -> Mesh:
        """Copies the mesh of `gmsh.model`. Nodes that are no corner are dropped."""
        return cls._from_arrays(mesh_sources.from_gmsh(mesh_sources.gmsh_model(model)))

    @classmethod
    def from_meshio(cls, mesh: Any) -> Mesh:
        """Copies a `meshio.Mesh`. Its points keep their numbers, and its cell sets or labels become groups."""
        return cls._from_arrays(mesh_sources.from_meshio(mesh))

    @classmethod
    def _from_arrays(cls, arrays: Arrays, with_sheets: bool = False) -> Mesh:
        """`with_sheets` also takes in the surfaces that are no face of a volume."""
        dimension = 3 if len(arrays.corners[3]) else 2
        if not len(arrays.corners[dimension]):
            raise ValueError("the mesh has no surface or volume elements")
        tables = {dimension: arrays.corners[dimension]}
        if with_sheets and dimension == 3:
            tables[2] = mesh_sources.distinct(arrays.corners[2])[0]
        kinds = np.concatenate([mesh_sources.kinds_of(table, own) for own, table in tables.items()])
        nodes = np.concatenate([table[table >= 0] for table in tables.values()])
        mesh = cls.from_elements(kinds, nodes, len(arrays.coordinates))
        mesh.coordinates, mesh.node_tags, mesh.groups = arrays.coordinates, arrays.node_tags, arrays.groups
        mesh.periodic = [(pairs[:, 1], pairs[:, 0], 1) for pairs in arrays.periodic]
        mesh._corners, mesh._may_lack_maps = arrays.corners, arrays.is_version_two
        return mesh

    def group(self, *keys: str | int, dimension: int | None = None) -> Region:
        """The union of the groups with these names or numbers. `dimension` tells apart groups with one number."""
        groups = []
        for key in keys:
            found = self._groups_called(key, dimension)
            if len(found) > 1 and not isinstance(key, str):
                raise ValueError(f"{key} is {' and '.join(map(_described, found))}: use group({key}, dimension=...)")
            groups += found
        return self._union(groups)

    def as_region(self, value: Any, dimension: int) -> Region:
        """Also takes a group's name or number, or a list of names."""
        if isinstance(value, (str, int, np.integer)) and not isinstance(value, bool):
            return self.group(value if isinstance(value, str) else int(value))
        if isinstance(value, (list, tuple)) and value and all(isinstance(key, str) for key in value):
            return self.group(*value)
        return super().as_region(value, dimension)

    def _groups_called(self, key: str | int, dimension: int | None = None) -> list[Group]:
        found = [own for own in self.groups if key in (own.name, own.number) and dimension in (None, own.dimension)]
        if not found:
            raise ValueError(f"no group {key!r}; the mesh has {', '.join(map(_described, self.groups)) or 'none'}")
        return found

    def _union(self, groups: list[Group]) -> Region:
        region = self.region(0, np.empty(0, dtype=np.int64))
        for group in groups:
            region = region | self.region(group.dimension, self._entities(group))
        return region

    def _entities(self, group: Group) -> Integers:
        if group.dimension == self.dimension:
            return group.elements
        corners = self._corners[group.dimension][group.elements]
        if group.dimension == 0:
            return corners[:, 0]
        sizes, found = (corners >= 0).sum(axis=1), np.empty(len(corners), dtype=np.int64)
        try:
            for size in np.unique(sizes):
                found[sizes == size] = self.find(group.dimension, corners[sizes == size, :size])[0]
        except Error as error:
            raise ValueError(f"{_described(group)} is not part of the mesh's {_NOUNS[self.dimension]}s") from error
        return found
