"""Homology and cohomology of a live Gmsh model, stored as Gmsh stores its own."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import mesh_sources
from .homology import Homology
from .mesh import Mesh
from .mesh_sources import Group, Integers
from .ports import Conductor, Ports
from .regions import Region

# A name, a dimension, the nodes' tags, and each element's corners and coefficient.
_Chain = tuple[str, int, Integers, Integers, ArrayLike]
_MARKS = {"Homology": "_", "Cohomology": "^"}
# The order of corners that turns an element over, as Gmsh has it.
_REVERSED = {
    15: [0],
    1: [1, 0],
    2: [0, 2, 1],
    3: [0, 3, 2, 1],
    4: [1, 0, 2, 3],
    5: [2, 1, 0, 3, 6, 5, 4, 7],
    6: [1, 0, 2, 4, 3, 5],
    7: [2, 1, 0, 3, 4],
}


class _Request(NamedTuple):
    """The arguments of `addHomologyRequest`."""

    type: str = "Homology"
    domainTags: Sequence[int | str] = ()
    subdomainTags: Sequence[int | str] = ()
    dims: Sequence[int] = ()


def compute_homology(requests: Iterable[Any], *, model: Any = None, **options: Any) -> list[tuple[int, int]]:
    """Does to Gmsh's current model what an `addHomologyRequest` for each request, and then `computeHomology`, do.

    A request is a sequence or a dictionary of that call's arguments. Returns the new physical groups as (dimension,
    number), in Gmsh's order: by domain, then by subdomain, then as given. If one request fails, none adds a group.
    """
    given = [_Request(**own) if isinstance(own, Mapping) else _Request(*own) for own in requests]
    for own in given:
        if own.type not in (*_MARKS, "Betti"):
            raise ValueError(f'a type is "Homology", "Cohomology" or "Betti", not {own.type!r}')
    if not given:
        return []
    model, mesh = _copy_of(model)
    keys = [tuple(tuple(_numbers(mesh, tags)) for tags in (own.domainTags, own.subdomainTags)) for own in given]
    done, chains = set[Any](), []
    for key, own in sorted(zip(keys, given), key=lambda pair: pair[0]):
        dimensions = [int(d) for d in own.dims if 0 <= d <= mesh.dimension] if len(own.dims) else range(mesh.dimension)
        if not dimensions:
            raise ValueError(f"dims are from 0 to {mesh.dimension}, not {own.dims}")
        # Gmsh skips a request that holds nothing new, and otherwise adds all of it again.
        asked = {(key, own.type, dimension) for dimension in dimensions}
        if own.type in _MARKS and not asked <= done:
            chains += _chains(mesh, own._replace(dims=dimensions), None, options)
        done |= asked
    return [_add_chain(model, *chain) for chain in chains]


def add_homology(
    type: str = "Homology",
    domainTags: Sequence[int | str] = (),
    subdomainTags: Sequence[int | str] = (),
    dims: Sequence[int] = (),
    *,
    conductors: Sequence[Any] | None = None,
    model: Any = None,
    **options: Any,
) -> list[tuple[int, int]]:
    """Does to Gmsh's current model what one `addHomologyRequest` and `computeHomology` do, with the same arguments.

    Returns the new physical groups as (dimension, number). Groups may also be given by name. With `conductors`, which
    are groups or `Conductor`s of groups, the k-th cut is that of the k-th driven conductor, and an empty domain means
    all but the conductors. `options` are those of any job, such as `threads` and `progress`.
    """
    if type not in _MARKS:
        raise ValueError(f'type is "Homology" or "Cohomology", not {type!r}')
    dimensions = list(dict.fromkeys(int(own) for own in dims))
    if not set(dimensions) <= {0, 1, 2, 3}:
        raise ValueError(f"dims are from 0 to 3, not {dimensions}")
    if conductors is not None and (type != "Cohomology" or (dimensions and 1 not in dimensions)):
        raise ValueError('conductors go with "Cohomology" of dimension 1')
    model, mesh = _copy_of(model)
    request = _Request(type, domainTags, subdomainTags, dimensions or range(mesh.dimension))
    return [_add_chain(model, *chain) for chain in _chains(mesh, request, conductors, options)]


def _copy_of(model: Any) -> tuple[Any, Mesh]:
    model = mesh_sources.gmsh_model(model)
    return model, Mesh._from_arrays(mesh_sources.from_gmsh(model, entities_stand_in=False), with_sheets=True)


def _chains(mesh: Mesh, request: _Request, conductors: Sequence[Any] | None, options: Any) -> list[_Chain]:
    type, domainTags, subdomainTags, dimensions = request
    domain, subdomain = _selection(mesh, domainTags), _selection(mesh, subdomainTags)
    if not len(domainTags):
        domain = mesh.region(mesh.dimension, np.arange(len(mesh._corners[mesh.dimension])))

    bases = {}
    if conductors is not None:
        metal = mesh.group()
        for own in conductors:
            metal = metal | mesh.as_region(own.region if isinstance(own, Conductor) else own, mesh.dimension)
        whole, domain = domain | metal, domain - metal
        ports = Ports(mesh, conductors, domain=whole, prescribed=subdomain & whole, **options)
        bases[1] = _conductor_cuts(ports, conductors)
    wanted = [own for own in dimensions if own not in bases]
    if wanted:
        homology = Homology(mesh, domain=domain, prescribed=subdomain & domain, **options)
        for own in wanted:
            is_loop = type == "Homology" and own == 1
            generators = homology.cycles if type == "Homology" else homology.cocycles
            bases[own] = homology.loops() if is_loop else generators(own)

    inner, outer = (",".join(map(str, _numbers(mesh, tags))) for tags in (domainTags, subdomainTags))
    label, chains = f"{{{inner or 0}}}" + (f",{{{outer}}}" if outer else ""), []
    for dimension in dimensions:
        basis = bases[dimension].tocsr()
        corners = _corners(mesh, dimension) if basis.shape[0] else np.empty((0, 0), dtype=np.int64)
        for k in range(basis.shape[0]):
            row, name = basis[[k]], f"H{_MARKS[type]}{dimension}{label}{k + 1}"
            chains.append((name, dimension, mesh.node_tags, corners[row.indices], row.data))
    return chains


def _groups(mesh: Mesh, keys: Sequence[int | str]) -> list[list[Group]]:
    """A number stands for its groups of every dimension."""
    return [mesh._groups_called(key) for key in ([keys] if isinstance(keys, str) else keys)]


def _numbers(mesh: Mesh, keys: Sequence[int | str]) -> list[int]:
    return [number for groups in _groups(mesh, keys) for number in dict.fromkeys(own.number or 0 for own in groups)]


def _selection(mesh: Mesh, keys: Sequence[int | str]) -> Region:
    groups = [own for groups in _groups(mesh, keys) for own in groups]
    if groups and not any(len(own.elements) for own in groups):
        raise ValueError(f"the groups {keys!r} have no elements: mesh them first, up to their own dimension")
    return mesh._union(groups)


def _conductor_cuts(ports: Ports, conductors: Sequence[Any]) -> Any:
    """The air's cuts, with those of the driven conductors first and in their order."""
    owners = ports.owners[ports.matches]
    first = []
    for k, conductor in enumerate(conductors):
        if not (isinstance(conductor, Conductor) and conductor.passive):
            own = np.flatnonzero(owners == k).tolist()
            if len(own) != 1:
                raise ValueError(f"conductor {k} has {len(own)} cuts of its own, not one: make it passive")
            first += own
    cuts = ports.air_cuts.matrix().tocsr()
    return cuts[first + [k for k in range(cuts.shape[0]) if k not in first]]


def _corners(mesh: Mesh, dimension: int) -> Integers:
    """Each entity's corners, in its own direction."""
    if dimension == 0:
        return np.arange(mesh.n_nodes, dtype=np.int64)[:, None]
    if dimension == 1:
        return np.asarray(mesh.entity_nodes(1))
    if dimension == mesh.dimension:
        return mesh._corners[dimension]
    starts, nodes = mesh.entity_nodes(2)
    return mesh_sources.padded(np.diff(starts), nodes, 2)


def _add_chain(
    model: Any, name: str, dimension: int, node_tags: Integers, corners: Integers, coefficients: ArrayLike
) -> tuple[int, int]:
    entity = 1 + max(tag for _, tag in model.getEntities())
    number = 1 + max((tag for _, tag in model.getPhysicalGroups()), default=0)
    model.addDiscreteEntity(dimension, entity)
    kinds, values = mesh_sources.kinds_of(corners, dimension), np.asarray(coefficients, dtype=np.int64)
    for kind in np.unique(kinds).tolist():
        nodes, own = corners[kinds == kind, : mesh_sources.CORNERS[kind]], values[kinds == kind]
        nodes = np.where(own[:, None] < 0, nodes[:, _REVERSED[kind]], nodes)
        model.mesh.addElementsByType(entity, kind, [], node_tags[np.repeat(nodes, abs(own), axis=0)].ravel())
    # Gmsh's solver may repeat a name, but its API would leave the second group without one.
    taken = {model.getPhysicalName(*group) for group in model.getPhysicalGroups(dimension)}
    while name in taken:
        name += " "
    model.addPhysicalGroup(dimension, [entity], number, name)
    return dimension, number
