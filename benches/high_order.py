"""The gauge of MFEM's order-2 matrices, beside a product with G and one with C. See docs/performance.md.

The smaller mesh is also gauged by rows on 8 ranks, each of which owns an eighth of the cube.

high_order.py FOLDER    keeps the matrices there
"""

import json
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from process_memory import memory
from scipy.sparse import load_npz, save_npz

import cotree

# Cubes along each side, for about one and ten million unknowns.
SIDES = 30, 65
N_RANKS = 8


def split(folder: Path, spaces: Any, side: int) -> None:
    """Numbers the unknowns rank by rank, and saves each rank's rows."""
    cells = range(spaces.mesh.GetNE())
    ranks = (np.array([spaces.mesh.GetElementCenterArray(cell) for cell in cells]) > 0.5) @ [1, 2, 4]
    owners = [np.zeros(space.GetVSize(), int) for space in spaces.spaces[:3]]
    for space, own in zip(spaces.spaces, owners, strict=False):
        unknowns = np.array([space.GetElementDofs(cell) for cell in cells])
        own[np.maximum(unknowns, -1 - unknowns)] = ranks[:, None]
    walls = np.isin(np.arange(len(owners[1])), np.load(folder / f"walls{side}.npy"))
    for lower, name in enumerate("GC"):
        matrix = load_npz(folder / f"{name}{side}.npz")[:, np.argsort(owners[lower], kind="stable")].sorted_indices()
        for rank in range(N_RANKS):
            save_npz(folder / f"{name}{side}.{rank}.npz", matrix[owners[lower + 1] == rank], compressed=False)
            np.save(folder / f"walls{side}.{rank}.npy", walls[owners[1] == rank])


def assemble(folder: Path, side: int) -> None:
    import mfem.ser as mfem
    from mfem_spaces import Spaces

    spaces = Spaces(mfem.Mesh.MakeCartesian3D(side, side, side, mfem.Element.TETRAHEDRON), 2)
    for lower, name in enumerate("GC"):
        save_npz(folder / f"{name}{side}.npz", spaces.derivative(lower), compressed=False)
    np.save(folder / f"walls{side}.npy", spaces.on_boundary([1, 6]))
    if side == SIDES[0]:
        split(folder, spaces, side)


def measure(folder: Path, side: int) -> None:
    gradient, curl = (load_npz(folder / f"{name}{side}.npz") for name in "GC")
    walls, (x, y) = np.load(folder / f"walls{side}.npy"), (np.ones(matrix.shape[1]) for matrix in (gradient, curl))
    before, runs = memory("VmRSS"), []
    for _ in range(3):
        clock = [time.perf_counter()]
        _ = gradient @ x, curl @ y
        clock.append(time.perf_counter())
        mesh = cotree.Complex(gradient, curl)
        clock.append(time.perf_counter())
        gauge = cotree.Gauge(mesh, prescribed=walls)
        runs.append(np.diff([*clock, time.perf_counter()]))
        assert len(gauge.extra_edges) == 1
        del mesh, gauge  # or the next run's peak memory would count them
    least = dict(zip(("products", "complex", "gauge"), np.min(runs, axis=0), strict=True))
    print(json.dumps({"unknowns": len(y), **least, "bytes": memory("VmHWM") - before}))


def measure_rank(folder: Path, side: int) -> None:
    from mpi4py import MPI

    world = MPI.COMM_WORLD
    gradient, curl = (load_npz(folder / f"{name}{side}.{world.rank}.npz") for name in "GC")
    walls = np.load(folder / f"walls{side}.{world.rank}.npy")
    waited = [0.0]

    def timed(name: str) -> Any:
        """MPI spins while it waits, so its time is left out."""

        def operation(*arguments: Any) -> Any:
            start = time.process_time()
            getattr(MPI.Intracomm, name)(*arguments)
            waited[0] += time.process_time() - start

        return operation

    methods = {name: timed(name) for name in ("Allreduce", "Allgatherv", "Alltoallv")}
    Timed = type("Timed", (MPI.Intracomm,), methods)
    before, runs = memory("VmRSS"), []
    for _ in range(3):
        start = time.process_time() - waited[0]
        cotree.Gauge(cotree.Complex.from_rows(gradient, curl, None, Timed(world)), prescribed=walls)
        runs.append(time.process_time() - waited[0] - start)
    largest = np.max(world.allgather([min(runs), memory("VmHWM") - before]), axis=0)
    if world.rank == 0:
        print(json.dumps(largest.tolist()))


def main() -> None:
    folder = Path(sys.argv[1])
    if len(sys.argv) > 2:
        return {"assemble": assemble, "measure": measure, "rank": measure_rank}[sys.argv[2]](folder, int(sys.argv[3]))
    folder.mkdir(parents=True, exist_ok=True)
    rows = []
    for side in SIDES:
        if not (folder / f"walls{side}.npy").exists():
            subprocess.check_call([sys.executable, *sys.argv, "assemble", str(side)])
        row = json.loads(subprocess.check_output([sys.executable, *sys.argv, "measure", str(side)]))
        ratios = ", ".join(f"{job} {row[job] / row['products']:.1f}" for job in ("complex", "gauge"))
        print(f"{row['unknowns']} unknowns: gauge {row['gauge']:.2f} s, {row['bytes'] >> 20} MB; in products: {ratios}")
        rows.append(row)
    print("larger over smaller:", ", ".join(f"{key} {rows[1][key] / rows[0][key]:.1f}" for key in rows[0]))
    command = ["tools/run-ranks", "openmpi", str(N_RANKS), sys.executable, *sys.argv, "rank", str(SIDES[0])]
    (cpu, peak), serial = json.loads(subprocess.check_output(command)), rows[0]
    print(f"the largest rank over one: CPU time {cpu / (serial['complex'] + serial['gauge']):.2f},", end=" ")
    print(f"memory {peak / serial['bytes']:.2f}")


if __name__ == "__main__":
    main()
