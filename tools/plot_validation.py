"""Draws the pictures of docs/validation.md from the tables that `make validate` writes."""

import argparse
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

TEAM7_CURVES = [
    ("team7_measured", "measured", "ko"),
    ("team7_a_chi", "A-χ", "C0-"),
    ("team7", "T-Ω", "C1-"),
    ("team7_uncut", "T-Ω without the cut", "C7:"),
]
TEAM7_COLUMNS = [f"{line}, ωt = {phase}°" for line in ("A1B1", "A2B2") for phase in (0, 90)]
INDUCTORS = {"ring": "Ring", "planar": "Planar inductor", "knot": "Trefoil knot"}


def team7(tables: Path) -> Figure:
    figure = Figure(figsize=(9, 6), layout="constrained")
    for column, title in enumerate(TEAM7_COLUMNS, start=1):
        axes = figure.add_subplot(2, 2, column, title=title, xlabel="x / mm", ylabel="Bz / G")
        for name, label, style in TEAM7_CURVES:
            table = np.loadtxt(tables / f"{name}.tsv")
            axes.plot(table[:, 0], table[:, column], style, label=label, markersize=4)
    figure.axes[1].legend()
    return figure


def inductances(tables: Path) -> Figure:
    figure = Figure(figsize=(9, 3), layout="constrained")
    for place, (name, title) in enumerate(INDUCTORS.items(), start=1):
        axes = figure.add_subplot(1, 3, place, title=title, xlabel="(10,000 / tetrahedra)^(2/3)", ylabel="L / nH")
        cells, _, a_chi, _, t_omega = np.loadtxt(tables / f"{name}.tsv").T
        squared_size = (1e4 / cells) ** (2 / 3)
        for values, label, colour in [(a_chi, "A-χ", "C0"), (t_omega, "T-Ω", "C1")]:
            limit = np.polyval(np.polyfit(squared_size[-2:], values[-2:], 1), 0)
            axes.plot(squared_size, values, "o-", color=colour, label=label, markersize=4)
            axes.plot([0, squared_size[-1]], [limit, values[-1]], ":", color=colour)
        axes.set_xlim(left=0)
    figure.axes[0].legend()
    return figure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", type=Path)
    parser.add_argument("pictures", type=Path)
    arguments = parser.parse_args()
    for draw in (team7, inductances):
        draw(arguments.tables).savefig(arguments.pictures / f"{draw.__name__}.png", dpi=90)


if __name__ == "__main__":
    main()
