"""How each job's time and memory grow with a count that a user can raise, as the mesh grows with it.

counts.py [FEW MANY [JOB...]]    the holes along a side of the two plates

Under MPI it takes the jobs that work on ranks, and counts their collective steps too.
"""

import gc
import os
import sys
import time
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
from process_memory import added_bytes
from scipy import sparse

import cotree

sys.path.append(str(Path(__file__).parents[1] / "tests/python"))
Work = Callable[[], Any]


def coils(own: Any) -> list[cotree.Conductor]:
    return [cotree.Conductor(ring, direction=arrow) for ring, arrow in zip(own.rings, own.arrows, strict=True)]


def noise(own: Any) -> Any:
    return np.random.default_rng(0).normal(size=own.mesh.n_edges)


def thin_cuts(own: Any) -> Work:
    cuts = cotree.Cuts(own.mesh, domain=own.plate)
    return lambda: [cuts.thin(cut, "copies").nnz for cut in range(len(cuts))]


def change_of_basis(own: Any) -> Work:
    cuts, loops, count = cotree.Cuts(own.mesh, domain=own.plate), own.round_the_holes(), len(own.rings)
    in_pairs = sparse.eye_array(count) + sparse.diags_array(np.arange(count - 1.0) % 2, offsets=1)
    return lambda: cuts.rebase(loops).transform(in_pairs)


def periodic_cuts(own: Any) -> Work:
    bottom, top = (np.flatnonzero(own.points[:, 2] == height) for height in (0, 3))
    return partial(cotree.Cuts, own.mesh, domain=~own.plate, periodic=[(bottom, top, 1)])


def wires(own: Any) -> Work:
    return cotree.Currents(own.mesh, own.mesh.edges(own.round_the_holes().indices)).winding


def right_hand_sides(own: Any) -> Work:
    currents = np.asfortranarray(np.outer(own.mesh.C @ noise(own), np.ones(columns(own))))
    return partial(cotree.Source(own.mesh).solve, currents)


def columns(own: Any) -> int:
    return int(np.sqrt(len(own.rings)) / 4)


# Each makes its input, and returns the work to time.
ON_RANKS: dict[str, Callable[[Any], Work]] = {
    "small cuts": lambda own: partial(cotree.Cuts, own.mesh, domain=own.plate),
    "pieces": lambda own: partial(cotree.Cuts, own.mesh, domain=own.in_rings),
    "a gauge": lambda own: partial(cotree.Gauge, own.mesh, domain=own.plate),
    "walls": lambda own: partial(cotree.Gauge, own.mesh, prescribed=own.mesh.faces(own.patches().ravel())),
    "floating conductors": lambda own: partial(cotree.Gauge, own.mesh, conducting=own.mesh.cells(own.in_rings)),
    "a repair": lambda own: partial(cotree.Gauge(own.mesh, domain=own.plate).repair_rhs, noise(own)),
    "ports": lambda own: partial(cotree.Ports, own.mesh, [cotree.Conductor(own.plate)]),
    "ports with directions": lambda own: partial(
        cotree.Ports, own.mesh, [cotree.Conductor(own.plate, direction=own.arrows)]
    ),
    "coils with directions": lambda own: partial(cotree.Ports, own.mesh, coils(own)),
}
JOBS: dict[str, Callable[[Any], Work]] = {
    **ON_RANKS,
    "least cuts": lambda own: cotree.Cuts(own.mesh, domain=own.plate).minimize,
    "thin cuts": thin_cuts,
    "a change of basis": change_of_basis,
    "an elimination order": lambda own: partial(
        cotree.Gauge, own.mesh, domain=own.plate, elimination_order=np.argsort(noise(own))
    ),
    "terminals": lambda own: partial(
        cotree.Ports, own.mesh, [cotree.Conductor(own.plate, terminals=list(own.patches()))], domain=own.plate
    ),
    "periodic pairs": periodic_cuts,
    "a winding in pieces": lambda own: cotree.Currents(own.mesh, own.in_rings).winding,
    "wires": wires,
    "right-hand sides": right_hand_sides,
}


def measure(job: str, own: Any, steps: list[None]) -> list[float]:
    """The size of the mesh or of the answer, processor seconds, bytes and collective steps."""
    times, peak, n_steps = list[float](), 0, 0
    while len(times) < (1 if steps else 3) and sum(times) < 1:
        work = JOBS[job](own)
        gc.collect()
        start, before = time.process_time(), len(steps)
        peak = max(peak, added_bytes(work))
        times.append(time.process_time() - start)
        n_steps = len(steps) - before
    return [own.n_cells * (columns(own) if job == "right-hand sides" else 1), min(times), max(peak, 2**20), n_steps]


def main() -> None:
    world = import_module("mpi4py.MPI").COMM_WORLD if "OMPI_COMM_WORLD_SIZE" in os.environ else None
    steps = import_module("counted_steps").count() if world else []
    sides = [int(side) for side in sys.argv[1:3] or (32, 100)]
    plates = [import_module("perforated").Perforated(side, side, communicator=world) for side in sides]
    for job in sys.argv[3:] or (ON_RANKS if world else JOBS):
        few, many = np.array([measure(job, own, steps) for own in plates])
        of_time, of_memory = np.log(many[1:3] / few[1:3]) / np.log(many[0] / few[0])
        text = f"{job}: {few[1]:.3f} s to {many[1]:.3f} s, exponent {of_time:.2f}; "
        text += f"{many[2] / 1e6:.0f} MB, exponent {of_memory:.2f}"
        if not world or world.rank == 0:
            print(text + (f"; {few[3]:.0f} to {many[3]:.0f} steps" if world else ""), flush=True)


if __name__ == "__main__":
    main()
