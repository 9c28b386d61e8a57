"""Cuts, a source field and a gauge on METIS partitions, beside the serial library. See docs/performance.md."""

import argparse
import json
import subprocess
from pathlib import Path

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import LinearOperator, cg, eigsh

import cotree

JOBS = ("cuts", "source", "gauge")


def parts(build: Path, mesh: Path, n_ranks: int) -> Path:
    """The prefix of the ranks' files."""
    prefix = build / "parts" / f"{mesh.stem}_{n_ranks}"
    if not Path(f"{prefix}.{n_ranks - 1}.tets").exists():
        prefix.parent.mkdir(exist_ok=True)
        subprocess.run([build / "benches/partition", mesh, str(n_ranks), prefix], check=True)
    return prefix


def measure(build: Path, prefix: Path, n_ranks: int, job: list[str]) -> dict[str, float]:
    command = ["tools/run-ranks", "openmpi", str(n_ranks), str(build / "openmpi/benches/ranks"), str(prefix), *job]
    figures: dict[str, float] = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    return figures


def condition(mesh: Path, prefix: Path, n_ranks: int) -> float:
    """Of C^T C on the edges outside the tree that the ranks wrote."""
    whole = cotree.Complex.from_elements(4, np.fromfile(mesh, np.int32).reshape(-1, 4))
    ends = np.concatenate([np.fromfile(f"{prefix}.{rank}.tree", np.int64) for rank in range(n_ranks)])
    tree = np.unique(whole.find(1, ends.reshape(-1, 2))[0])
    # A gauge takes the last edges of an elimination order, the extra ones too.
    gauge = cotree.Gauge(whole, elimination_order=tree)
    assert np.array_equal(gauge.tree, tree)
    K, L, size = sparse.csr_array(whole.C.T @ whole.C, dtype=float), gauge.operator("L"), len(gauge.cotree)
    # The inverse of the gauged matrix is L K^+ L^T, and the ungauged K takes few iterations.
    inverse = LinearOperator((size, size), lambda y: L @ cg(K, L.T @ y, rtol=1e-4)[0], dtype=float)
    largest = [eigsh(own, 1, ncv=5, tol=1e-2)[0][0] for own in (K[gauge.cotree][:, gauge.cotree], inverse)]
    return float(largest[0] * largest[1])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("mesh", type=Path)
    parser.add_argument("--ranks", type=int, nargs="+", default=[1, 2, 4, 8, 16, 32])
    parser.add_argument("--jobs", nargs="*", choices=JOBS, default=JOBS)
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--condition", type=int, nargs="*", default=[], help="the counts of ranks to estimate it for")
    arguments = parser.parse_args()
    build, mesh = arguments.build, arguments.mesh
    runs: list[tuple[int, list[str]]] = [(1, ["serial"]), *((n_ranks, []) for n_ranks in arguments.ranks)]
    for job in arguments.jobs:
        print(f"\n{mesh.stem}, {job}: the best of {arguments.repeats} rounds, and its ratio to the serial library")
        rounds = [
            [measure(build, parts(build, mesh, n_ranks), n_ranks, [job, *flags]) for n_ranks, flags in runs]
            for _ in range(arguments.repeats)
        ]
        best = [{key: min(own[key] for own in run) for key in run[0]} for run in zip(*rounds, strict=True)]
        for (n_ranks, flags), own in zip(runs, best, strict=True):
            ratio = {key: own[key] / best[0][key] for key in ("wall", "cpu", "peak", "norm") if best[0][key]}
            print(
                f"{flags[0] if flags else n_ranks:>6}: wall {own['wall']:.3f} s ({ratio['wall']:.2f}),"
                f" CPU {own['cpu']:.3f} s ({ratio['cpu']:.3f}), peak {own['peak'] / 1e6:.1f} MB ({ratio['peak']:.3f}),"
                f" sent {own['sent'] / 1e6:.2f} MB in {own['steps']:.0f} steps"
                + (f", {own['cuts']} cuts of norm {own['norm']} ({ratio['norm']:.2f})" if job == "cuts" else ""),
                flush=True,
            )
    for n_ranks, flags in [run for run in runs if arguments.condition and (run[1] or run[0] in arguments.condition)]:
        measure(build, parts(build, mesh, n_ranks), n_ranks, ["gauge", *flags])
        estimate = condition(mesh, parts(build, mesh, n_ranks), n_ranks)
        print(f"{flags[0] if flags else n_ranks:>6}: variant A's condition number is {estimate:.3g}", flush=True)


if __name__ == "__main__":
    main()
