"""A mesh's topology."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ._arrays import Array, Indices, alike, get_list, get_lists, integers, new_list, selection, sized, twin, vectors
from ._callbacks import Progress
from ._calls import Handle, Owner, call, count, make
from ._header import CONSTANTS
from ._library import choice
from ._matrices import MatrixLike, as_sparse, compressed, get_matrix, new_matrix
from ._ranks import Ranks, collective
from .options import Options, basic_options, new_options
from .regions import Region, RegionLike

if TYPE_CHECKING:
    from typing_extensions import Unpack

_Self = TypeVar("_Self", bound="Complex")
_ENTITIES = ("nodes", "edges", "faces", "cells")
_CORNERS = np.array([0, 0, 3, 4, 4, 8, 6, 5])


class Complex(Owner):
    """A mesh's topology, from G (edges x nodes), C (faces x edges) and D (cells x faces), which may be None.

    They are sparse or dense matrices, of any order and scale, and may hold rounding noise. CSR matrices of an integer
    type are taken as exact incidence matrices. Everything is numbered from 0.
    """

    #: A row of x, y and z for each node, if known. Calls that need coordinates default to these.
    coordinates: Array | None = None
    _dimension: int | None = None
    _is_by_rows = False

    def __init__(self, G: MatrixLike, C: MatrixLike, D: MatrixLike | None = None) -> None:
        given = {"G": as_sparse(G, "G"), "C": as_sparse(C, "C")}
        if D is not None:
            given["D"] = as_sparse(D, "D")
        for below, above in zip(given, list(given)[1:]):
            if given[above].shape[1] != given[below].shape[0]:
                shapes = f"{given[above].shape} and {given[below].shape}"
                raise ValueError(f"{above} needs a column for each row of {below}, but their shapes are {shapes}")
        if all(matrix.format == "csr" and matrix.dtype.kind == "i" for matrix in given.values()):
            self._handle = _from_integers(given)
        else:
            handles = [new_matrix(given[name], name) if name in given else None for name in "GCD"]
            self._handle = make("complex", "wrapper_complex_taking", *handles)

    @classmethod
    def from_elements(
        cls: type[_Self],
        kinds: ArrayLike,
        nodes: ArrayLike,
        n_nodes: int | None = None,
        *,
        threads: int | None = None,
        progress: Progress = None,
    ) -> _Self:
        """The complex of a conforming mesh.

        `kinds` is one of Gmsh's numbers, or one for each element: 2 triangle, 3 quadrangle, 4 tetrahedron,
        5 hexahedron, 6 prism, 7 pyramid. `nodes` has the corners in Gmsh's order, a row for each element or end to end.
        The k-th volume element is cell k, and the k-th surface element face k.
        """
        table = np.asarray(nodes)
        if table.ndim not in (1, 2):
            raise ValueError(f"nodes must be 1-D or 2-D, not of shape {table.shape}")
        flat, each = integers(table.ravel(), "nodes"), integers(np.atleast_1d(kinds), "kinds")
        unknown = each[(each < 2) | (each > 7)]
        if unknown.size:
            raise ValueError(f"{unknown[0]} is no kind of element; the kinds are 2 to 7")
        if np.ndim(kinds) == 0:
            each = np.full(len(flat) // _CORNERS[each[0]], each[0], flat.dtype)
        corners = _CORNERS[each]
        if corners.sum() != len(flat) or (table.ndim == 2 and (corners != table.shape[1]).any()):
            raise ValueError(f"nodes of shape {table.shape} are not the corners of elements of these kinds")
        if n_nodes is None:
            n_nodes = int(flat.max(initial=-1)) + 1
        arguments = 0, n_nodes, len(each), each.astype(flat.dtype, copy=False), flat, basic_options(progress, threads)
        self = cls.__new__(cls)
        self._handle = make("complex", twin("complex_from_elements_with_options", flat), *arguments)
        return self

    @classmethod
    def from_tables(
        cls: type[_Self], edge_nodes: ArrayLike, element_edges: ArrayLike, n_nodes: int | None = None
    ) -> _Self:
        """The complex in your own edge numbers, from tables without signs.

        `edge_nodes` has a row (tail, head) for each edge. `element_edges` has a row for each face or volume element:
        its edges in any order, and -1 in the places left over.
        """
        ends, table = np.asarray(edge_nodes), np.asarray(element_edges)
        if ends.shape[1:] != (2,) or table.ndim != 2:
            raise ValueError(f"the tables must have the shapes (n, 2) and (m, k), not {ends.shape} and {table.shape}")
        nodes, edges = alike(integers(ends.ravel(), "edge_nodes"), integers(table.ravel(), "element_edges"))
        sizes = int(nodes.max(initial=-1)) + 1 if n_nodes is None else n_nodes, len(ends)
        self = cls.__new__(cls)
        self._handle = make("complex", twin("complex_from_tables", nodes), 0, *sizes, nodes, *table.shape, edges)
        return self

    def distribute(self, global_nodes: ArrayLike, communicator: Any) -> Complex:
        """Joins the ranks' parts into one distributed complex, which keeps this part's numbering.

        `global_nodes` has a number for each node, by which all ranks know it. `communicator` is mpi4py's, and all its
        ranks call this, and then make regions and jobs together. See docs/mpi.md.
        """
        ranks, whole = Ranks(communicator), Complex.__new__(Complex)
        whole.coordinates, whole._handle = self.coordinates, Handle("complex")
        whole._handle.ranks = ranks

        def join() -> None:
            numbers = integers(global_nodes, "global_nodes").astype(np.int64, copy=False)
            if len(numbers) != self.n_nodes:
                raise ValueError(f"global_nodes has {len(numbers)} numbers for {self.n_nodes} nodes")
            place = ranks.communicator.rank, ranks.communicator.size
            call("complex_distribute_with", self._handle, *sized(numbers), *place, ranks.callback, None, whole._handle)

        ranks.run(join)
        whole._dimension = max(ranks.communicator.allgather(self.dimension))
        return whole

    @classmethod
    def from_rows(
        cls: type[_Self],
        G: MatrixLike,
        C: MatrixLike,
        D: MatrixLike | None,
        communicator: Any,
        *,
        n_nodes: int | None = None,
    ) -> _Self:
        """A distributed complex of any order, from G, C and D as PETSc and hypre hold them. Collective.

        Each rank gives a run of consecutive rows of each, in the order of the ranks, with global columns. Its lists
        and vectors are then of the entities of those rows, numbered from 0, and its matrices are their rows with global
        columns. It owns a run of `n_nodes` nodes, by default an even share or that of a PETSc G. See docs/mpi.md.
        """
        ranks, self = Ranks(communicator), cls.__new__(cls)
        self._handle = Handle("complex")
        self._handle.ranks = ranks

        def join() -> None:
            handles = new_matrix(G, "G"), new_matrix(C, "C"), None if D is None else new_matrix(D, "D")
            usual = G.getLocalSize()[1] if hasattr(G, "getLocalSize") else -1
            share, place = usual if n_nodes is None else n_nodes, (ranks.communicator.rank, ranks.communicator.size)
            call("complex_from_rows_with", *handles, share, *place, ranks.callback, None, self._handle)

        ranks.run(join)
        self._dimension, self._is_by_rows = max(ranks.communicator.allgather(self.dimension)), True
        return self

    def owned(self, dimension: int) -> Indices:
        """The entities whose copies on this rank are those that count in a sum over the ranks."""
        return get_list("complex_owned", self._handle, dimension)

    def _rows(self, n_own: int) -> tuple[int, int]:
        """The first of this rank's rows of a system, and its number of columns. Collective."""
        ranks = self._handle.ranks
        if not (ranks and self._is_by_rows):
            return 0, n_own
        ranks.agree()
        counts = ranks.communicator.allgather(n_own)
        return sum(counts[: ranks.communicator.rank]), sum(counts)

    def count(self, dimension: int) -> int:
        """The number of entities of a dimension, from 0 to 3."""
        return count("complex_count", self._handle, dimension)

    @property
    def n_nodes(self) -> int:
        """The number of nodes."""
        return self.count(0)

    @property
    def n_edges(self) -> int:
        """The number of edges."""
        return self.count(1)

    @property
    def n_faces(self) -> int:
        """The number of faces."""
        return self.count(2)

    @property
    def n_cells(self) -> int:
        """The number of cells: 0 in 2-D, or without D."""
        return self.count(3)

    @property
    def dimension(self) -> int:
        """The highest dimension that has entities, on any rank."""
        return self._dimension or next((dimension for dimension in (3, 2, 1) if self.count(dimension)), 0)

    @property
    def is_mesh(self) -> bool:
        """Whether there is one unknown for each entity of a mesh. Otherwise the complex is general."""
        return bool(self._statistic("COMPLEX_IS_MESH"))

    @property
    def is_scaled(self) -> bool:
        """Whether it is a mesh whose unknowns are multiples of the integrals over its entities."""
        return bool(self._statistic("COMPLEX_IS_SCALED"))

    @property
    def digits(self) -> int:
        """The decimal digits of the default tolerance: 10, or fewer if the matrices were given rounded."""
        return self._statistic("COMPLEX_DIGITS")

    @property
    def G(self) -> sparse.csr_array:
        """The gradient, edges x nodes, as a new matrix."""
        return get_matrix("complex_matrix", self._handle, CONSTANTS["COMPLEX_G"])

    @property
    def C(self) -> sparse.csr_array:
        """The curl, faces x edges, as a new matrix."""
        return get_matrix("complex_matrix", self._handle, CONSTANTS["COMPLEX_C"])

    @property
    def D(self) -> sparse.csr_array:
        """The divergence, cells x faces, as a new matrix."""
        return get_matrix("complex_matrix", self._handle, CONSTANTS["COMPLEX_D"])

    def entity_nodes(self, dimension: int) -> Any:
        """The nodes of every entity of a dimension.

        For edges, an array with a row (tail, head) for each, padded with -1 where G has fewer than two entries.
        Else (starts, nodes), in which entity k has `nodes[starts[k]:starts[k + 1]]`: a face's in its own direction,
        and a cell's ascending.
        """
        starts, nodes = get_lists(2, "complex_entity_nodes", self._handle, dimension)
        if dimension != 1:
            return starts, nodes
        ends = np.full((len(starts) - 1, 2), -1, np.int64)
        ends[np.diff(starts)[:, None] > np.arange(2)] = nodes
        return ends

    def find(self, dimension: int, nodes: ArrayLike) -> tuple[Indices, Indices]:
        """The entity with each row's nodes, and a sign that is -1 where the row runs against that edge or face."""
        table = np.asarray(nodes)
        if table.ndim != 2:
            raise ValueError(f"nodes must have a row for each entity, not shape {table.shape}")
        listed = new_list(table.ravel(), "nodes")
        entities, signs = get_lists(2, "complex_find", self._handle, dimension, table.shape[1], listed)
        return entities, signs

    @collective
    def region(self, dimension: int, entities: ArrayLike) -> Region:
        """The closure of entities of one dimension, given by a mask or by indices."""
        chosen = selection(entities, self.count(dimension), _ENTITIES[dimension])
        return Region(self, make("region", twin("region_new", chosen), self._handle, dimension, chosen, len(chosen)))

    def as_region(self, value: RegionLike, dimension: int) -> Region:
        """A Region as it is, and anything else as entities of this dimension. Every job reads regions by this."""
        return value if isinstance(value, Region) else self.region(dimension, value)

    def nodes(self, which: RegionLike) -> Region:
        """The region of these nodes."""
        return self.as_region(which, 0)

    def edges(self, which: RegionLike) -> Region:
        """The region of these edges."""
        return self.as_region(which, 1)

    def faces(self, which: RegionLike) -> Region:
        """The region of these faces."""
        return self.as_region(which, 2)

    def cells(self, which: RegionLike) -> Region:
        """The region of these cells."""
        return self.as_region(which, 3)

    @collective
    def whole(self) -> Region:
        """The whole complex as a region."""
        return Region(self, make("region", "region_whole", self._handle))

    @collective
    def boundary(self) -> Region:
        """The boundary of the whole complex. That of a volume needs D."""
        return self.whole().boundary()

    def check(self, coordinates: ArrayLike | None = None, **options: Unpack[Options]) -> None:
        """Raises an Error for the first fault that the coordinates show in the domain. See `faults`."""
        call("complex_check", self._handle, *sized(self._points(coordinates)), new_options(self, options))

    def faults(self, kind: str, coordinates: ArrayLike | None = None, **options: Unpack[Options]) -> Indices:
        """All entities with one fault: "doubled_nodes", "hanging_nodes", "overlaps", "inverted_cells", "axis_nodes"."""
        which = choice("FAULT", kind, "doubled_nodes hanging_nodes overlaps inverted_cells axis_nodes")
        points = self._points(coordinates)
        return get_list("complex_faults", self._handle, *sized(points), which, new_options(self, options))

    def _points(self, coordinates: ArrayLike | None) -> Array:
        given = self.coordinates if coordinates is None else coordinates
        if given is None:
            raise ValueError("this call needs coordinates, and the complex has none")
        return vectors(given, self.n_nodes, "coordinates")

    def __repr__(self) -> str:
        counts = ", ".join(f"{self.count(dimension)} {name}" for dimension, name in enumerate(_ENTITIES))
        return f"<{type(self).__name__} of {counts}>"


def _from_integers(given: dict[str, Any]) -> Handle:
    arrays = alike(*(integers(array, name) for name, matrix in given.items() for array in compressed(matrix, name)))
    n_cells, absent = (given["D"].shape[0], ()) if "D" in given else (0, (None, None, None))
    sizes = given["G"].shape[1], given["G"].shape[0], given["C"].shape[0], n_cells
    return make("complex", twin("complex_from_csr", arrays[0]), 0, *sizes, *arrays, *absent)


def handle_of(complex: Complex) -> Handle:
    if not isinstance(complex, Complex):
        raise TypeError(f"expected a Complex, not {type(complex).__name__}")
    return complex._handle
