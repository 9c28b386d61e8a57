"""The keyword options of every job."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, Protocol, TypedDict

from numpy.typing import ArrayLike

from ._arrays import new_list, optional_list, selection
from ._callbacks import ON_PROGRESS, Progress
from ._calls import Handle, call, make
from ._library import choice
from .regions import Region, RegionLike


class Entities(Protocol):
    """What options need of a complex."""

    @property
    def dimension(self) -> int: ...

    @property
    def n_edges(self) -> int: ...

    def as_region(self, value: RegionLike, dimension: int, /) -> Region: ...


class Options(TypedDict, total=False):
    """Keyword arguments that every job takes. One that is None keeps its default.

    domain: K, a region or cells (faces in 2-D). By default the whole complex.
    prescribed: S, a region or edges, on which fields and cuts are zero or given.
    conducting: a region or edges, whose free edges a gauge keeps as unknowns.
    periodic: (first_nodes, second_nodes, sign) for each direction; sign -1 is antiperiodic.
    periodic_edges: (first_edges, second_edges, directions or None, sign) for each direction.
    tree: "automatic", "breadth_first", "depth_first", "random", "boundary_first", or the tree's edges;
        or "reproducible", for the same gauge on any partition.
    elimination_order: edges as a direct solver would eliminate them, in place of `tree`, which takes the last ones.
    seed: of the random tree.
    method: "cascade", "stt", "estt" or "estt_as_given", for source fields.
    route: "exact" or "skeleton", for cuts; or "constrained_tree", for loop fields.
    small_cuts: False leaves cuts as elimination gives them, which is quicker.
    n_unknowns: the size of a system of which only some unknowns are edges, for a gauge.
    edge_unknowns: the unknown k of each edge in that system, or -1 - k if the edge is minus it. Periodic twins may
        share one. By default the edges come first.
    fixed: the unknowns of that system whose values are given.
    global_unknowns: on a mesh that is distributed by parts, the number by which all ranks know each of them.
    tolerance: the largest relative residual, by default 1e-10.
    repair_limit: the largest relative change in a current's repair, by default 0.9.
    remainder_limit, fill_limit: bounds on exact elimination and on assembled matrices.
    threads: the most threads in a call, by default 1.
    progress: True for a bar on standard error, or a function of (stage, fraction), which cancels by raising.
    """

    domain: RegionLike | None
    prescribed: RegionLike | None
    conducting: RegionLike | None
    periodic: Iterable[tuple[ArrayLike, ArrayLike, int]] | None
    periodic_edges: Iterable[tuple[ArrayLike, ArrayLike, ArrayLike | None, int]] | None
    tree: str | ArrayLike | None
    elimination_order: ArrayLike | None
    seed: int | None
    method: str | None
    route: str | None
    small_cuts: bool | None
    n_unknowns: int | None
    edge_unknowns: ArrayLike | None
    fixed: ArrayLike | None
    global_unknowns: ArrayLike | None
    tolerance: float | None
    repair_limit: float | None
    remainder_limit: int | None
    fill_limit: int | None
    threads: int | None
    progress: Progress


_NUMBERS = ("seed", "tolerance", "repair_limit", "remainder_limit", "fill_limit", "threads")
_CHOICES = {
    "tree": "automatic breadth_first depth_first random boundary_first reproducible",
    "method": "cascade stt estt estt_as_given",
    "route": "exact skeleton constrained_tree",
}


def basic_options(progress: Progress, threads: int | None = None) -> Handle:
    """Options that need no complex. They always have the callback, since Ctrl-C acts through it."""
    if not (progress is None or isinstance(progress, bool) or callable(progress)):
        raise TypeError("progress must be True, False or a function of (stage, fraction)")
    handle = make("options", "options_new")
    call("options_set_progress", handle, ON_PROGRESS, None)
    if threads is not None:
        call("options_set_threads", handle, threads)
    handle.progress = progress
    return handle


def new_options(complex: Entities, options: Mapping[str, Any]) -> Handle:
    for name in options:
        if name not in Options.__annotations__:
            raise TypeError(f"{name!r} is no option; the options are {', '.join(Options.__annotations__)}")
    given = {name: value for name, value in options.items() if value is not None}
    if "tree" in given and "elimination_order" in given:
        raise TypeError("tree and elimination_order both choose the tree; give one of them")
    handle = basic_options(given.get("progress"))
    for name, value in given.items():
        setter = "options_set_" + name
        if name in _NUMBERS:
            call(setter, handle, value)
        elif name == "small_cuts":
            call(setter, handle, bool(value))
        elif name in ("domain", "prescribed", "conducting"):
            call(setter, handle, complex.as_region(value, complex.dimension if name == "domain" else 1)._handle)
        elif name == "tree" and not isinstance(value, str):
            call("options_set_tree_edges", handle, new_list(selection(value, complex.n_edges, "edges"), "tree"))
        elif name in ("elimination_order", "global_unknowns"):
            call(setter, handle, new_list(value, name))
        elif name in _CHOICES:
            call(setter, handle, choice(name.upper(), value, _CHOICES[name]))
    for first, second, sign in given.get("periodic", ()):
        call("options_add_periodic_nodes", handle, new_list(first, "nodes"), new_list(second, "nodes"), sign)
    for first, second, directions, sign in given.get("periodic_edges", ()):
        lists = new_list(first, "edges"), new_list(second, "edges"), optional_list(directions, "directions")
        call("options_add_periodic_edges", handle, *lists, sign)
    _set_system(handle, given)
    return handle


def _set_system(handle: Handle, given: Mapping[str, Any]) -> None:
    size = given.get("n_unknowns")
    if size:
        fixed = new_list(selection(given["fixed"], size, "unknowns"), "fixed") if "fixed" in given else None
        call("options_set_system", handle, size, optional_list(given.get("edge_unknowns"), "edge_unknowns"), fixed)
    elif "edge_unknowns" in given or "fixed" in given:
        raise TypeError("edge_unknowns and fixed need n_unknowns")
