"""Runs the benchmarks of cuts and source fields beside Gmsh, and prints the figures for docs/performance.md.

Each time to cuts is the median of cold runs, one process each. The meshes take turns, so that
a ratio compares runs that met the same noise.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import scaling_plot

Figures = dict[str, float]


class Case(NamedTuple):
    mesh: str
    threads: int = 1
    mode: str = ""


SMALL, LARGE, PLATE = Case("torus_99k"), Case("torus_955k"), Case("plate_267k")
SHUFFLED, TWO, TWENTY = Case("torus_955k_shuffled"), Case("torus_2m"), Case("torus_20m")
HOLES = [Case("plate_1_hole"), Case("plate_100_holes"), Case("plate_1024_holes")]
THREADED = [case._replace(threads=2) for case in (SMALL, LARGE)]
VARIANTS = [LARGE._replace(mode="csr"), *(case._replace(mode="minimize") for case in (SMALL, LARGE, PLATE))]
CASES = [SMALL, THREADED[0], LARGE, THREADED[1], SHUFFLED, PLATE, *HOLES, TWO, TWENTY, *VARIANTS]


def run(*command: object, is_checked: bool = True) -> Figures:
    environment = os.environ | ({} if is_checked else {"COTREE_BENCH_UNCHECKED": "1"})
    output = subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE, env=environment).stdout
    figures: Figures = json.loads(output)
    return figures


def medians(runs: list[Figures]) -> Figures:
    return {key: statistics.median_low(figures[key] for figures in runs) for key in runs[0]}


def time_cuts(build: Path, rounds: int, with_gmsh: bool) -> tuple[dict[Case, Figures], dict[Case, Figures]]:
    """Gmsh's figures and ours. Round 0 checks C c = 0 and is not timed; the others must give the same cuts."""
    ours: dict[Case, list[Figures]] = {case: [] for case in CASES}
    gmsh: dict[Case, list[Figures]] = {}
    for turn in range(rounds + 1):
        print(f"cuts, round {turn} of {rounds}", file=sys.stderr)
        for case in CASES:
            mesh = build / f"meshes/{case.mesh}.tets"
            ours[case].append(run(build / "benches/cuts", mesh, case.threads, case.mode, is_checked=turn == 0))
            if with_gmsh and ((case == SMALL and turn % 2 == 1) or (case == LARGE and turn == (rounds + 1) // 2)):
                script = Path(__file__).with_name("gmsh_cuts.py")
                gmsh.setdefault(case, []).append(run(sys.executable, script, mesh.with_suffix(".msh")))
    for case, own in ours.items():
        if {figures["fingerprint"] for figures in own} != {ours[case._replace(threads=1)][0]["fingerprint"]}:
            raise SystemExit(f"{case} gave other cuts than its first run on one thread")
    return {case: medians(own) for case, own in gmsh.items()}, {case: medians(own[1:]) for case, own in ours.items()}


def print_table(head: str, rows: Iterable[str]) -> None:
    print(f"\n| {head} |\n|{' --- |' * (head.count('|') + 1)}")
    for row in rows:
        print(f"| {row} |")


def print_times(ours: dict[Case, Figures], gmsh: dict[Case, Figures], sources: dict[str, Figures]) -> None:
    def row(name: str, figures: Figures) -> str:
        size, peak, norm = figures["tetrahedra"], figures["peak_bytes"], figures["l1_norm"]
        return f"{name} | {size:,} | {figures['cuts']:,} | {figures['seconds']:.3f} | {peak / size:,.0f} | {norm:,}"

    def name(case: Case) -> str:
        return ", ".join(filter(None, [case.mesh, case.mode, "2 threads" if case.threads == 2 else ""]))

    print_table(
        "Run | Tetrahedra | Cuts | Seconds | Bytes a tetrahedron | L1 norm",
        [*(row(name(case), ours[case]) for case in ours), *(row(f"{case.mesh}, Gmsh", gmsh[case]) for case in gmsh)],
    )
    keys = ["product", "one", "eight", "breadth_first", "depth_first", "random"]
    keys += ["depth_first_as_given", "random_as_given"]
    print_table(
        "Numbering | Product with C | One solve | Eight | ESTT, breadth-first | Depth-first, regauged"
        " | Random, regauged | Depth-first, as given | Random, as given",
        (
            " | ".join([numbering, *(f"{1000 * times[key]:.1f} ms" for key in keys)])
            for numbering, times in sources.items()
        ),
    )


def print_targets(ours: dict[Case, Figures], gmsh: dict[Case, Figures], sources: dict[str, Figures]) -> None:
    def ratio(first: Case, second: Case, key: str = "seconds") -> float:
        return ours[first][key] / ours[second][key]

    at_least = [
        (f"Gmsh over cotree, {case.mesh}", gmsh[case]["seconds"] / ours[case]["seconds"], 500 if case == LARGE else 200)
        for case in gmsh
    ]
    at_most: list[tuple[str, float, float]] = [
        *((f"Two threads over one, {case.mesh}", ratio(case, case._replace(threads=1)), 0.65) for case in THREADED),
        ("100 cuts over one", ratio(HOLES[1], HOLES[0]), 2),
        ("1,024 cuts over one", ratio(HOLES[2], HOLES[0]), 5),
        ("Shuffled input over the mesher's order", ratio(SHUFFLED, LARGE), 2),
        ("Peak bytes a tetrahedron, torus_955k", ours[LARGE]["peak_bytes"] / ours[LARGE]["tetrahedra"], 90),
        ("20 M tetrahedra over 2 M, time", ratio(TWENTY, TWO), 13),
        ("20 M tetrahedra over 2 M, memory", ratio(TWENTY, TWO, "peak_bytes"), 11),
    ]
    own_seconds = [ours[case]["seconds"] - ours[case]["kernel_seconds"] for case in (TWENTY, TWO)]
    print(f"\nWithout the kernel's time, 20 M tetrahedra take {own_seconds[0] / own_seconds[1]:.3g} times 2 M.")
    for numbering, times in sources.items():
        at_most += [
            (f"A repeat solve over a product with C, {numbering}", times["one"] / times["product"], 2.5),
            (f"Eight right-hand sides over one, {numbering}", times["eight"] / times["one"], 4),
            (f"Regauged depth-first over breadth-first, {numbering}", times["depth_first"] / times["breadth_first"], 5),
            (f"Regauged random tree over breadth-first, {numbering}", times["random"] / times["breadth_first"], 5),
        ]
    rows = [(name, value, f"at least {bound:g}", value >= bound) for name, value, bound in at_least]
    rows += [(name, value, f"at most {bound:g}", value <= bound) for name, value, bound in at_most]
    print_table(
        "Ratio | Measured | Target",
        (f"{name} | {value:.3g} | {target}{'' if is_met else ': missed'}" for name, value, target, is_met in rows),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder with meshes/ and benches/")
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("--no-gmsh", action="store_true", help="leave out Gmsh, which takes minutes")
    arguments = parser.parse_args()
    build: Path = arguments.build

    gmsh, ours = time_cuts(build, arguments.rounds, with_gmsh=not arguments.no_gmsh)
    source = [build / "benches/source", build / f"meshes/{LARGE.mesh}.tets"]
    sources = {"from elements": run(*source), "from CSR": run(*source, "csr")}

    print_targets(ours, gmsh, sources)
    print_times(ours, gmsh, sources)
    curves = {"cotree": [ours[case] for case in (SMALL, LARGE, TWO, TWENTY)], "Gmsh 4.15.2": list(gmsh.values())}
    scaling_plot.draw(curves, build / "scaling.png")
    print(f"\nThe plot is in {build / 'scaling.png'}")


if __name__ == "__main__":
    main()
