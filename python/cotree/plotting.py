"""Pictures of cuts and trees, with Matplotlib or PyVista."""

from __future__ import annotations

import importlib
import importlib.util
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .errors import Error

if TYPE_CHECKING:
    from .complexes import Complex

_COLOURS = ("#1f77b4", "#d62728", "#2ca02c", "#ff7f0e", "#9467bd", "#8c564b", "#e377c2", "#17becf")
_LONGEST_LEGEND = 10


class _Layer(NamedTuple):
    label: str
    edges: Any
    colour: str
    width: float = 1.5
    opacity: float = 1.0


class _Cuts(Protocol):
    complex: Complex

    def matrix(self) -> Any: ...


class _Gauge(Protocol):
    complex: Complex

    @property
    def tree(self) -> NDArray[np.int64]: ...

    @property
    def extra_edges(self) -> NDArray[np.int64]: ...


def plot_cuts(
    cuts: _Cuts,
    which: ArrayLike | None = None,
    *,
    coordinates: ArrayLike | None = None,
    backend: str | None = None,
    into: Any = None,
    show: bool | None = None,
) -> Any:
    """Draws the edges of all cuts, or of those in `which`, each in its own colour, inside the mesh's boundary.

    `coordinates` has a row of 2 or 3 for each node; a Mesh has its own. `backend` is "matplotlib" or "pyvista", by
    default the first that is installed. Returns the Axes or the Plotter, which is `into` if given. The picture is
    shown unless `into` is given or `show` is False.
    """
    matrix = cuts.matrix().tocsr()
    numbers = np.atleast_1d(np.arange(matrix.shape[0])[slice(None) if which is None else np.asarray(which)])
    layers = [_Layer(f"cut {k}", matrix[[k]].nonzero()[1], _COLOURS[k % len(_COLOURS)]) for k in numbers]
    return _draw(cuts.complex, layers, coordinates, backend, into, show)


def plot_tree(
    gauge: _Gauge,
    *,
    coordinates: ArrayLike | None = None,
    backend: str | None = None,
    into: Any = None,
    show: bool | None = None,
) -> Any:
    """Draws a gauge's tree, and its extra edges in another colour. The arguments are those of `plot_cuts`."""
    layers = [_Layer("tree", gauge.tree, _COLOURS[0], 1.0), _Layer("extra edges", gauge.extra_edges, _COLOURS[1], 3.0)]
    return _draw(gauge.complex, layers, coordinates, backend, into, show)


def _points(complex: Complex, coordinates: ArrayLike | None) -> NDArray[np.float64]:
    given = complex.coordinates if coordinates is None else coordinates
    if given is None:
        raise ValueError("this complex has no coordinates: pass coordinates=")
    points = np.asarray(given, dtype=np.float64)
    if points.shape not in ((complex.n_nodes, 2), (complex.n_nodes, 3)):
        raise ValueError(f"coordinates need {complex.n_nodes} rows of 2 or 3, not the shape {points.shape}")
    return np.pad(points, ((0, 0), (0, 3 - points.shape[1])))


def _outline(complex: Complex) -> list[_Layer]:
    try:
        return [_Layer("", complex.boundary().entities(1), "#808080", 0.5, 0.3)]
    except Error:  # a volume without D has no known boundary
        return []


def _backend(name: str | None, into: Any) -> str:
    if name not in (None, "matplotlib", "pyvista"):
        raise ValueError(f'backend is "matplotlib" or "pyvista", not {name!r}')
    if name is None and into is not None:
        name = "pyvista" if hasattr(into, "add_mesh") else "matplotlib"
    for candidate in [name] if name else ["matplotlib", "pyvista"]:
        if importlib.util.find_spec(candidate):
            return candidate
    raise ImportError(f"plots need an extra: pip install {name or 'matplotlib'}")


def _draw(
    complex: Complex,
    layers: list[_Layer],
    coordinates: ArrayLike | None,
    backend: str | None,
    into: Any,
    show: bool | None,
) -> Any:
    draw = _with_matplotlib if _backend(backend, into) == "matplotlib" else _with_pyvista
    points, ends = _points(complex, coordinates), complex.entity_nodes(1)
    is_whole = (ends >= 0).all(axis=1)  # an edge that lost a node from G cannot be drawn
    drawn = [(layer, ends[layer.edges][is_whole[layer.edges]]) for layer in _outline(complex) + layers]
    drawn = [(layer, own) for layer, own in drawn if len(own)]
    has_legend = 0 < sum(bool(layer.label) for layer, _ in drawn) <= _LONGEST_LEGEND
    return draw(points, drawn, has_legend, into, into is None if show is None else show)


def _with_matplotlib(
    points: NDArray[np.float64], drawn: list[tuple[_Layer, Any]], has_legend: bool, axes: Any, show: bool
) -> Any:
    from matplotlib import pyplot
    from matplotlib.collections import LineCollection
    from mpl_toolkits.mplot3d.art3d import Line3DCollection

    if axes is None:
        axes = pyplot.figure().add_subplot(projection="3d" if np.ptp(points[:, 2]) else None)
    is_3d = axes.name == "3d"
    lines: Any = Line3DCollection if is_3d else LineCollection
    for layer, ends in drawn:
        style = {"colors": layer.colour, "linewidths": layer.width, "alpha": layer.opacity, "label": layer.label}
        axes.add_collection(lines(points[ends][..., : 3 if is_3d else 2], **style), autolim=False)
    if is_3d:
        axes.auto_scale_xyz(*points.T)
        axes.set_box_aspect(np.maximum(np.ptp(points, axis=0), 0.05 * np.ptp(points, axis=0).max()))
    else:
        axes.update_datalim(points[:, :2])
        axes.autoscale_view()
        axes.set_aspect("equal")
    if has_legend:
        axes.legend(loc="upper right")
    if show:
        pyplot.show()
    return axes


def _with_pyvista(
    points: NDArray[np.float64], drawn: list[tuple[_Layer, Any]], has_legend: bool, plotter: Any, show: bool
) -> Any:
    import pyvista

    if plotter is None:
        plotter = pyvista.Plotter()
    for layer, ends in drawn:
        lines = pyvista.PolyData(points, lines=np.column_stack([np.full(len(ends), 2), ends]).ravel())
        style = {"color": layer.colour, "line_width": 2 * layer.width, "opacity": layer.opacity}
        plotter.add_mesh(lines, label=layer.label or None, **style)
    if has_legend:
        plotter.add_legend()
    if show:
        plotter.show()
    return plotter
