"""Draws the README's picture: the surfaces that `cotree cuts` writes for three meshes, beside their conductors."""

import argparse
import io
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import matplotlib.pyplot as plt
import meshio
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgba_array
from numpy.typing import NDArray
from PIL import Image

Array = NDArray[np.float64]
DOTS_PER_INCH = 125
COPPER = "#d98a4e"
CUT_COLOURS = to_rgba_array(["#3f8fdc", "#3db88b", "#9a72d6", "#e3c138", "#e0607e"])
LIGHT = np.array([-0.35, 0.55, 0.76])


class Scene(NamedTuple):
    title: str
    script: list[str]
    azimuth: float
    elevation: float


SCENES = [
    Scene("A coil over a plate with a hole", ["coil_over_plate.py", "--size", "0.1"], 30, 27),
    Scene("A plate with nine holes", ["plate.py", "--holes", "3", "--size", "0.1"], 25, 48),
    Scene("A trefoil knot", ["trefoil.py", "--size", "0.16"], 0, 62),
]


def conductor_triangles(path: Path) -> Array:
    """The faces that bound the air, short of those on its outer box."""
    mesh = meshio.read(path)
    faces = np.sort(mesh.cells_dict["tetra"][:, [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]]].reshape(-1, 3))
    distinct, uses = np.unique(faces, axis=0, return_counts=True)
    triangles: Array = mesh.points[distinct[uses == 1]]
    inner: Array = triangles[(abs(triangles[:, 0]) < 0.999 * abs(mesh.points).max(axis=0)).all(axis=1)]
    return inner


def normals_of(quadrangles: Array) -> Array:
    normals: Array = np.cross(quadrangles[:, 2] - quadrangles[:, 0], quadrangles[:, 3] - quadrangles[:, 1])
    return normals


def blurred(normals: Array, corners: NDArray[np.int64]) -> Array:
    """Averaged over neighbours, so that the light shows a cut's shape more than its facets. No point moves."""
    for _ in range(6):
        at_points = np.zeros((corners.max() + 1, 3))
        np.add.at(at_points, corners, normals[:, None])
        normals = (at_points / np.bincount(corners.ravel())[:, None])[corners].mean(axis=1)
    return normals


def paint(axes: Axes, scene: Scene, quadrangles: Array, normals: Array, colours: Array) -> None:
    """Shades the polygons and paints them from back to front."""
    azimuth, elevation = np.radians([scene.azimuth, scene.elevation])
    right = np.array([np.cos(azimuth), np.sin(azimuth), 0])
    towards = np.array([np.sin(azimuth) * np.cos(elevation), -np.cos(azimuth) * np.cos(elevation), np.sin(elevation)])
    camera = np.column_stack([right, np.cross(towards, right), towards])
    seen, normals = quadrangles @ camera, normals @ camera
    normals *= np.sign(normals[:, 2:]) / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    shaded = colours[:, :3] * (0.5 + 0.55 * np.clip(normals @ LIGHT, 0, 1))[:, None]
    order = np.argsort(seen[:, :, 2].mean(axis=1))
    faces = np.clip(shaded[order], 0, 1)
    axes.add_collection(PolyCollection(list(seen[order, :, :2]), facecolors=faces, edgecolors=faces, linewidths=0.25))
    axes.autoscale()
    axes.set_aspect("equal", adjustable="datalim")
    axes.set_axis_off()


def draw(axes: Axes, scene: Scene, cotree: Path, folder: Path) -> None:
    mesh, air, cuts = (folder / name for name in ("mesh.msh", "air.vtu", "cuts.vtu"))
    script, *options = scene.script
    subprocess.run([sys.executable, Path(__file__).with_name(script), mesh, *options], check=True)
    subprocess.run([cotree, "info", mesh, "--domain", "air", "-o", air], check=True)
    subprocess.run([cotree, "cuts", mesh, "--domain", "air", "--minimize", "-o", cuts], check=True)
    metal, surfaces = conductor_triangles(air)[:, [0, 1, 2, 2]], meshio.read(cuts)
    numbers = surfaces.cell_data["cut"][0]
    corners = surfaces.cells_dict["quad"]
    polygons = np.concatenate([metal, surfaces.points[corners]])
    normals = np.concatenate([normals_of(metal), blurred(normals_of(surfaces.points[corners]), corners)])
    colours = np.concatenate([to_rgba_array([COPPER] * len(metal)), CUT_COLOURS[(numbers - 1) % len(CUT_COLOURS)]])
    paint(axes, scene, polygons, normals, colours)
    axes.set_title(f"{scene.title}: {numbers.max()} cut{'s' * int(numbers.max() > 1)}", y=-0.06, color="#444444")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cotree", type=Path, help="the command-line program")
    parser.add_argument("picture", type=Path)
    arguments = parser.parse_args()
    figure, panels = plt.subplots(1, len(SCENES), figsize=(12, 3.7), layout="constrained")
    with tempfile.TemporaryDirectory() as folder:
        for axes, scene in zip(panels, SCENES, strict=True):
            draw(axes, scene, arguments.cotree, Path(folder))
    arguments.picture.parent.mkdir(parents=True, exist_ok=True)
    large = io.BytesIO()
    figure.savefig(large, dpi=2 * DOTS_PER_INCH)
    picture = Image.open(large).convert("RGB").reduce(2)
    picture.quantize(192, Image.Quantize.MAXCOVERAGE, kmeans=8).save(arguments.picture, optimize=True)


if __name__ == "__main__":
    main()
