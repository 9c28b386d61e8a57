"""Time and memory against the size of the mesh."""

from pathlib import Path

from matplotlib.figure import Figure


def draw(curves: dict[str, list[dict[str, float]]], path: Path) -> None:
    figure = Figure(figsize=(9, 3.4), layout="constrained")
    panels = [("seconds", 1.0, "seconds from elements to cuts"), ("peak_bytes", 1e6, "peak memory, MB")]
    for position, (key, unit, label) in enumerate(panels, start=1):
        axes = figure.add_subplot(1, 2, position)
        for name, runs in curves.items():
            axes.loglog([run["tetrahedra"] for run in runs], [run[key] / unit for run in runs], "o-", label=name)
        axes.set(xlabel="tetrahedra", ylabel=label)
        axes.grid(alpha=0.3)
        axes.legend(frameon=False)
    figure.savefig(path, dpi=100)
