"""Plots, off screen: the right edges are drawn, and they reach the picture."""

import matplotlib.figure
import numpy as np
import pytest
import pyvista
from gmsh_models import ring, session

import cotree

matplotlib.use("Agg")
pyvista.OFF_SCREEN = True


@pytest.fixture(scope="module", params=[2, 3])
def mesh(request):
    with session():
        ring(request.param)
        return cotree.Mesh.from_gmsh()


def blue_pixels(image):
    red, _, blue = np.moveaxis(np.asarray(image)[..., :3].astype(int), -1, 0)
    return np.count_nonzero(blue > red + 50)


def test_matplotlib_draws_the_cut(mesh):
    cuts = cotree.Cuts(mesh, domain="air")
    axes = cuts.plot(show=False)
    axes.get_legend().remove()
    axes.figure.canvas.draw()
    assert axes.name == ("3d" if mesh.n_cells else "rectilinear")
    assert axes.collections[-1].get_label() == "cut 0"
    assert len(axes.collections[-1].get_segments()) == cuts.matrix().nnz
    assert blue_pixels(axes.figure.canvas.buffer_rgba()) > 50


def test_matplotlib_draws_the_tree_into_given_axes(mesh):
    gauge, axes = cotree.Gauge(mesh), matplotlib.figure.Figure().add_subplot()
    assert gauge.plot(into=axes) is axes
    (tree,) = (lines for lines in axes.collections if lines.get_label() == "tree")
    middles = (abs(mesh.G) @ mesh.coordinates / 2)[gauge.tree, :2]
    assert np.allclose(np.mean(tree.get_segments(), axis=1), middles)


def test_pyvista_draws_the_cut(mesh):
    cuts = cotree.Cuts(mesh, domain="air")
    plotter = cuts.plot(backend="pyvista", show=False)
    plotter.remove_legend()
    assert cuts.matrix().nnz in [lines.n_cells for lines in plotter.meshes]
    assert blue_pixels(plotter.screenshot()) > 50
    plotter.close()


def test_bad_arguments(mesh):
    cuts = cotree.Cuts(cotree.Complex(mesh.G, mesh.C))
    with pytest.raises(ValueError, match="no coordinates"):
        cuts.plot()
    with pytest.raises(ValueError, match="rows of 2 or 3"):
        cuts.plot(coordinates=mesh.coordinates[1:])
    with pytest.raises(ValueError, match="backend"):
        cuts.plot(backend="gnuplot")
    assert cuts.plot(coordinates=mesh.coordinates, show=False).figure
