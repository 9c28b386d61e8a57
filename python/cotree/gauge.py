"""Tree-cotree gauges."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.sparse.linalg import LinearOperator

from . import _in_place
from ._arrays import (
    Array,
    Indices,
    block,
    block_like,
    get_list,
    get_lists,
    map_block,
    n_columns,
    numbers,
    sized,
    twin,
)
from ._calls import Handle, Owner, call, count, make
from ._least_norm import Mass, least_norm
from ._library import choice
from ._matrices import MatrixLike, copy_matrix, get_matrix, linear_operator
from ._ranks import collective
from ._systems import System, layout_of
from .complexes import Complex, handle_of
from .options import Options, new_options
from .plotting import plot_tree
from .reduction import Reduction

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _which(name: str, choices: str = "L F cutsets") -> int:
    return choice("GAUGE", name, choices)


class Repair(NamedTuple):
    """A repaired load, and its change over its size: in all, along gradients, and along cuts."""

    load: Array
    change: Array
    along_gradients: Array
    along_cuts: Array


class Split(NamedTuple):
    """A basis for a full-wave system; that without the kernel; and that without any curl-free field."""

    basis: sparse.csr_array
    conducting: sparse.csr_array
    rotational: sparse.csr_array


class Gauge(Owner):
    """A split of the edges of K outside S into a tree, on which a potential can be set to zero, and a cotree.

    See `Options` for the keywords. With `n_unknowns`, read "the system's unknowns" for "edges" in every method.
    Vectors are real or complex, and one column or several.
    """

    @collective
    def __init__(self, complex: Complex, **options: Unpack[Options]) -> None:
        self.complex = complex
        self._handle = make("gauge", "gauge_new", handle_of(complex), new_options(complex, options))
        self._size = int(options.get("n_unknowns") or complex.n_edges)
        self._unknowns = self._size, *complex._rows(self._size)
        self._mass = Mass(complex, self._unknowns)

    def __repr__(self) -> str:
        tree, cotree = self._statistic("GAUGE_TREE_SIZE"), self._statistic("GAUGE_COTREE_SIZE")
        return f"<Gauge of {tree} tree edges and {cotree} cotree edges>"

    @property
    def tree(self) -> Indices:
        """The tree edges with the extra ones, ascending. Before you fix them yourself, check or repair your load."""
        return get_list("gauge_tree", self._handle)

    @property
    def cotree(self) -> Indices:
        """The cotree edges, ascending: the unknowns."""
        return get_list("gauge_cotree", self._handle)

    @property
    def extra_edges(self) -> Indices:
        """The tree edges beyond a spanning forest, one for each cut."""
        return get_list("gauge_extra_edges", self._handle)

    @property
    def permutation(self) -> Indices:
        """The cotree edges and then the tree edges: the order of columns in which L is [I | -F]."""
        return get_list("gauge_permutation", self._handle)

    @property
    def elimination_order(self) -> Indices:
        """The rows of variant A, which are positions in `cotree`, in the order of the option `elimination_order`."""
        return get_list("gauge_elimination_order", self._handle)

    @property
    def global_unknowns(self) -> tuple[Indices, Indices]:
        """For each cotree edge, its number among the unknowns of all ranks, and the sign between the two."""
        numbers, signs = get_lists(2, "gauge_global_unknowns", self._handle)
        return numbers, signs

    @property
    def sizes(self) -> tuple[int, int]:
        """How many unknowns this rank owns, which follow those of the ranks before it, and how many all have."""
        return self._statistic("GAUGE_OWNED_SIZE"), self._statistic("GAUGE_GLOBAL_SIZE")

    def matrix(self, which: str = "L") -> sparse.csr_array:
        """Assembles "L" (cotree x edges), "F" (cotree x tree), "cutsets" (edges x tree) or "orthonormal"."""
        return get_matrix("gauge_matrix", self._handle, _which(which, "L F cutsets orthonormal"))

    @collective
    def kernel(self) -> sparse.csr_array:
        """A sparse basis of the fields that the gauge removes, edges x fields: gradients, and then small cuts."""
        return get_matrix("gauge_matrix", self._handle, _which("kernel", "kernel"))

    @collective
    def gradient(self) -> sparse.csr_array:
        """G without entries on S or outside K, edges x nodes, as hypre's AMS takes it."""
        return get_matrix("gauge_matrix", self._handle, _which("gradient", "gradient"))

    @collective
    def interior_nodes(self) -> Array:
        """AMS's mask: 1 for each node of K that is off S and off the conductors, and otherwise 0."""
        mask = np.zeros(self.complex.n_nodes)
        call("gauge_interior_nodes", self._handle, *sized(mask))
        return mask

    @collective
    def projector(self, weights: MatrixLike = None) -> LinearOperator:
        """P = I - Z (Z^T M Z)^-1 Z^T M, with Z the kernel and M the `weights`. Its transpose repairs a load.

        It is set up at its first product, and again only after the gauge has been given other weights.
        """
        mass = self._mass.of(weights)

        def product(x: Array, transposed: int) -> Array:
            columns = block(x, self._size, "x")
            if transposed:
                return self._repair(columns, mass, 1.0).load
            return least_norm(self._handle, self.complex.n_nodes, columns, mass)

        return linear_operator((self._size, self._size), float, product)

    @collective
    def split(self, omega: float) -> Split:
        """The basis in which K + i omega sigma - omega^2 epsilon stays regular down to DC. With the result as B, C, R:

        solve (R.T @ K @ R + 1j * omega * C.T @ sigma @ C - omega**2 * B.T @ epsilon @ B) y = B.T @ j, and take B @ y.
        """
        handles = [Handle("matrix") for _ in Split._fields]
        call("gauge_split", self._handle, omega, *handles)
        return Split(*map(copy_matrix, handles))

    def fill(self, which: str = "L") -> int:
        """Predicts the entries of "L", "F" or "cutsets"."""
        return count("gauge_fill", self._handle, _which(which))

    def operator(self, which: str = "L") -> LinearOperator:
        """The matrix "L", "F" or "cutsets" as a LinearOperator, whose products take one sweep along the tree."""
        constant = _which(which)
        tree, cotree = self._statistic("GAUGE_TREE_SIZE"), self._statistic("GAUGE_COTREE_SIZE")
        shape = {"L": (cotree, self._size), "F": (cotree, tree), "cutsets": (self._size, tree)}[which]

        def product(x: Array, transposed: int) -> Array:
            columns = block(x, shape[1 - transposed], "x")
            return map_block("gauge_apply", (self._handle, constant, transposed), columns, shape[transposed])

        return linear_operator(shape, float, product)

    @collective
    def fix_system(
        self,
        K: MatrixLike,
        load: ArrayLike,
        wall_values: ArrayLike | None = None,
        *,
        storage: str = "full",
        parts: str | None = None,
        in_place: bool = False,
    ) -> tuple[sparse.csr_array, Array]:
        """`cotree.fix_system` on this gauge, for loops and coupled systems. The wall is S and the `fixed` unknowns."""
        system = System(self._unknowns, (K, load, wall_values), storage, parts, in_place)
        arguments = *sized(system.values), system.storage, *system.arrays, *sized(system.load)
        call(system.call_for("gauge_fix_system"), self._handle, *arguments)
        return system.matrix, system.load

    @collective
    def reduce_system(
        self,
        K: MatrixLike,
        load: ArrayLike,
        wall_values: ArrayLike | None = None,
        *,
        storage: str = "full",
        parts: str | None = None,
    ) -> tuple[sparse.csr_array, Array, Array]:
        """`fix_system` shrunk to the cotree, with periodic twins added up: its matrix, its load, and a potential.

        That has the wall's values, and `expand` completes it with the solution.
        """
        system = System(self._unknowns, (K, load, wall_values), storage, parts)
        potential, count = np.zeros_like(system.load), np.zeros(1, np.int64)
        arguments = *sized(system.values), system.storage, *system.arrays, *sized(system.load), *sized(potential), count
        call(system.call_for("gauge_reduce_system"), self._handle, *arguments)
        (ptr, idx, val), n = system.arrays, int(count[0])
        shape = n, self.sizes[1] * (1 if parts is None else 2) if self.complex._is_by_rows else n
        return sparse.csr_array((val[: ptr[n]], idx[: ptr[n]], ptr[: n + 1]), shape), system.load[:n], potential

    def expand(self, solution: ArrayLike, potential: ArrayLike, *, parts: str | None = None) -> Array:
        """The whole potential, from the solution of `reduce_system`'s system and the `potential` that came with it."""
        dtype = complex if np.iscomplexobj(solution) or np.iscomplexobj(potential) else float
        n_parts, n_cotree = 1 if parts is None else 2, self._statistic("GAUGE_COTREE_SIZE")
        y = numbers(solution, (n_parts * n_cotree,), "solution", dtype)
        whole = numbers(potential, (n_parts * self._size,), "potential", dtype).copy()
        call(twin("gauge_expand", y), self._handle, layout_of(parts), *sized(y), *sized(whole))
        return whole

    @collective
    def check_rhs(self, rhs: ArrayLike) -> None:
        """Raises an Error unless `rhs` is orthogonal to the fields that the gauge removes."""
        columns = block(rhs, self._size, "rhs")
        call(twin("gauge_check_rhs", columns), self._handle, n_columns(columns), columns, self._size)

    @overload
    def repair_rhs(
        self, rhs: ArrayLike, weights: MatrixLike = None, limit: float | None = None, *, report: Literal[False] = False
    ) -> Array: ...

    @overload
    def repair_rhs(
        self, rhs: ArrayLike, weights: MatrixLike = None, limit: float | None = None, *, report: Literal[True]
    ) -> Repair: ...

    @collective
    def repair_rhs(
        self, rhs: ArrayLike, weights: MatrixLike = None, limit: float | None = None, *, report: bool = False
    ) -> Array | Repair:
        """The nearest right-hand side that passes `check_rhs`: j - M Z (Z^T M Z)^-1 Z^T j, with Z the kernel.

        Give the mass matrix as `weights`, or the result depends on the grading of the mesh. A relative change above
        `limit` raises an Error. With `report`, the result is a `Repair`, which has the size of the change too.
        """
        columns = block(rhs, self._size, "rhs")
        if weights is None and limit is None and not report:
            return map_block("gauge_repair_rhs", (self._handle,), columns, self._size)
        mass = None if weights is None else self._mass.of(weights)
        repair = self._repair(columns, mass, 1.0 if limit is None else limit)
        return repair if report else repair.load

    def _repair(self, columns: Array, mass: Handle | None, limit: float) -> Repair:
        repaired, changes = block_like(columns, self._size), np.zeros((*columns.shape[1:], 3))
        arrays = columns, self._size, repaired, self._size, *sized(changes)
        call(twin("gauge_repair_weighted", columns), self._handle, mass, limit, n_columns(columns), *arrays)
        return Repair(repaired, *changes.T)

    def to_tree(self, potential: ArrayLike) -> Array:
        """The potential with the same flux that is zero on the tree."""
        return map_block("gauge_to_tree", (self._handle,), block(potential, self._size, "potential"), self._size)

    @collective
    def to_coulomb(
        self, potential: ArrayLike, *, weights: MatrixLike = None, divergence: ArrayLike | None = None
    ) -> Array:
        """The potential a with the same flux and the least a^T M a, among those with G^T M a = `divergence`.

        M is the identity, or `weights`: one for each edge, or a mass matrix. `divergence` has a value for each node,
        or a column of them for each potential, and is zero by default.
        """
        columns = block(potential, self._size, "potential")
        if weights is None and divergence is None:
            return map_block("gauge_to_coulomb", (self._handle,), columns, self._size)
        return least_norm(self._handle, self.complex.n_nodes, columns, self._mass.of(weights), divergence)

    def reduce(self, K: MatrixLike, variant: str = "A", *, on: str = "edges", storage: str = "full") -> Reduction:
        """Reduces a system by variant "A" to "E", and assembles nothing yet.

        `K` is the curl-curl matrix on all edges or, with `on="faces"`, M_nu on all faces. It is a matrix or a symmetric
        LinearOperator. `storage` says which entries it holds: "full", "lower", "upper" or "either" triangle.
        """
        return Reduction(self, K, variant, on=on, storage=storage)

    @collective
    def reduce_in_place(self, K: Any, storage: str = "full") -> Any:
        """Variant A's matrix on `cotree`, in the memory of the values of `K`, a CSR or COO matrix that is left empty.

        With `storage` "lower" or "upper" the result is that triangle, and `K` may be whole. `reduce_system` also
        takes the load and the wall's values.
        """
        n_columns = self.sizes[1] if self.complex._is_by_rows else None
        return _in_place.reduce(self._handle, self._unknowns[::2], n_columns, K, storage)

    @collective
    def fix_in_place(self, K: Any, storage: str = "full") -> None:
        """Makes the rows and columns of the CSR matrix `K` outside the cotree those of the identity, in its pattern.

        The load must then be zero on all those rows, the wall's too. `fix_system` does that, with the wall's values.
        """
        _in_place.fix(self._handle, self._unknowns[::2], K, storage)

    def plot(self, *arguments: Any, **keywords: Any) -> Any:
        """Draws the tree, by `cotree.plotting.plot_tree`."""
        return plot_tree(self, *arguments, **keywords)
