"""How each job's time and memory grow with a count that a user can raise, as the mesh grows with it.

counts.py [FEW MANY [JOB...]]    the holes along a side of the two plates

Under MPI it takes the jobs that work on ranks, and counts their collective steps too.
"""

import gc
import os
import sys
import time
from collections.abc import Callable
from functools import cache, partial
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
from process_memory import added_bytes
from scipy import sparse

import cotree

sys.path.append(str(Path(__file__).parents[1] / "tests/python"))
Work = Callable[[], Any]


def coils(box: Any) -> list[cotree.Conductor]:
    return [cotree.Conductor(ring, direction=arrow) for ring, arrow in zip(box.rings, box.arrows, strict=True)]


def noise(box: Any) -> Any:
    return np.random.default_rng(0).normal(size=box.mesh.n_edges)


def thin_cuts(box: Any) -> Work:
    cuts = cotree.Cuts(box.mesh, domain=box.plate)
    return lambda: [cuts.thin(cut, "copies").nnz for cut in range(len(cuts))]


def change_of_basis(box: Any) -> Work:
    cuts, loops, count = cotree.Cuts(box.mesh, domain=box.plate), box.round_the_holes(), len(box.rings)
    in_pairs = sparse.eye_array(count) + sparse.diags_array(np.arange(count - 1.0) % 2, offsets=1)
    return lambda: cuts.rebase(loops).transform(in_pairs)


def periodic_cuts(box: Any) -> Work:
    bottom, top = (np.flatnonzero(box.points[:, 2] == height) for height in (0, 3))
    return partial(cotree.Cuts, box.mesh, domain=~box.plate, periodic=[(bottom, top, 1)])


def wires(box: Any) -> Work:
    return cotree.Currents(box.mesh, box.mesh.edges(box.round_the_holes().indices)).winding


def right_hand_sides(box: Any) -> Work:
    currents = np.asfortranarray(np.outer(box.mesh.C @ noise(box), np.ones(columns(box))))
    return partial(cotree.Source(box.mesh).solve, currents)


def columns(box: Any) -> int:
    return int(np.sqrt(len(box.rings)) / 4)


# Each makes its input, and returns the work to time.
ON_RANKS: dict[str, Callable[[Any], Work]] = {
    "small cuts": lambda box: partial(cotree.Cuts, box.mesh, domain=box.plate),
    "pieces": lambda box: partial(cotree.Cuts, box.mesh, domain=box.in_rings),
    "a gauge": lambda box: partial(cotree.Gauge, box.mesh, domain=box.plate),
    "walls": lambda box: partial(cotree.Gauge, box.mesh, prescribed=box.mesh.faces(box.patches().ravel())),
    "floating conductors": lambda box: partial(cotree.Gauge, box.mesh, conducting=box.mesh.cells(box.in_rings)),
    "a repair": lambda box: partial(cotree.Gauge(box.mesh, domain=box.plate).repair_rhs, noise(box)),
    "ports": lambda box: partial(cotree.Ports, box.mesh, [cotree.Conductor(box.plate)]),
    "ports with directions": lambda box: partial(
        cotree.Ports, box.mesh, [cotree.Conductor(box.plate, direction=box.arrows)]
    ),
    "coils with directions": lambda box: partial(cotree.Ports, box.mesh, coils(box)),
}
JOBS: dict[str, Callable[[Any], Work]] = {
    **ON_RANKS,
    "least cuts": lambda box: cotree.Cuts(box.mesh, domain=box.plate).minimize,
    "thin cuts": thin_cuts,
    "a change of basis": change_of_basis,
    "an elimination order": lambda box: partial(
        cotree.Gauge, box.mesh, domain=box.plate, elimination_order=np.argsort(noise(box))
    ),
    "terminals": lambda box: partial(
        cotree.Ports, box.mesh, [cotree.Conductor(box.plate, terminals=list(box.patches()))], domain=box.plate
    ),
    "periodic pairs": periodic_cuts,
    "a winding in pieces": lambda box: cotree.Currents(box.mesh, box.in_rings).winding,
    "wires": wires,
    "right-hand sides": right_hand_sides,
}


def entries(result: Any) -> int:
    """Of the cuts that a job returns, if any."""
    all_cuts = [result.air_cuts, result.inner_cuts] if isinstance(result, cotree.Ports) else [result]
    return sum(cuts.matrix().nnz for cuts in all_cuts if isinstance(cuts, cotree.Cuts))


def measure(job: str, box: Any, steps: list[None]) -> list[float]:
    """The size of the input, processor seconds, bytes, the entries of the cuts, and collective steps."""
    times, results, peak, n_steps = list[float](), list[Any](), 0, 0
    while len(times) < (1 if steps else 3) and sum(times) < 2:
        work = JOBS[job](box)
        results.clear()
        gc.collect()
        start, before = time.process_time(), len(steps)
        peak = max(peak, added_bytes(lambda work: results.append(work()), work))
        times.append(time.process_time() - start)
        n_steps = len(steps) - before
    size = box.n_cells * (columns(box) if job == "right-hand sides" else 1)
    return [size, min(times), max(peak, 2**20), max(entries(results[0]), 1), n_steps]


def main() -> None:
    world = import_module("mpi4py.MPI").COMM_WORLD if "OMPI_COMM_WORLD_SIZE" in os.environ else None
    steps = import_module("counted_steps").count() if world else []
    sides = [int(side) for side in sys.argv[1:3] or (32, 100)]
    plate = cache(lambda side: import_module("perforated").Perforated(side, side, communicator=world))
    for job in sys.argv[3:] or (ON_RANKS if world else JOBS):
        # The cuts of terminals are so long that 10,000 would take longer than all other jobs together.
        plates = [plate(side) for side in ([10, 32] if job == "terminals" and len(sys.argv) < 3 else sides)]
        few, many = np.array([measure(job, box, steps) for box in plates])
        of_time, of_memory, of_answer = np.log(many[1:4] / few[1:4]) / np.log(many[0] / few[0])
        text = f"{job}: {few[1]:.3f} s to {many[1]:.3f} s, exponent {of_time:.2f}; "
        text += f"{many[2] / 1e6:.0f} MB, exponent {of_memory:.2f}"
        text += f"; the cuts' exponent {of_answer:.2f}" if of_answer else ""
        if not world or world.rank == 0:
            print(text + (f"; {few[4]:.0f} to {many[4]:.0f} steps" if world else ""), flush=True)


if __name__ == "__main__":
    main()
