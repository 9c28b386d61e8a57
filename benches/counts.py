"""How each job's time and memory grow with a count that a user can raise, as the mesh grows with it.

counts.py [FEW MANY [JOB...]]    the holes along a side of the two plates; each job runs in a process of its own
"""

import json
import re
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

import cotree

sys.path.append(str(Path(__file__).parents[1] / "tests/python"))


def coils(own: Any) -> list[cotree.Conductor]:
    return [cotree.Conductor(ring, direction=arrow) for ring, arrow in zip(own.rings, own.arrows, strict=True)]


def noise(own: Any) -> Any:
    return np.random.default_rng(0).normal(size=own.mesh.n_edges)


def thin_cuts(cuts: cotree.Cuts) -> None:
    for cut in range(len(cuts)):
        cuts.thin(cut)


# Each makes its input, and returns the work to time.
JOBS: dict[str, Callable[[Any], Callable[[], Any]]] = {
    "small cuts": lambda own: partial(cotree.Cuts, own.mesh, domain=own.plate),
    "least cuts": lambda own: cotree.Cuts(own.mesh, domain=own.plate).minimize,
    "thin cuts": lambda own: partial(thin_cuts, cotree.Cuts(own.mesh, domain=own.plate)),
    "a gauge": lambda own: partial(cotree.Gauge, own.mesh, domain=own.plate),
    "an elimination order": lambda own: partial(
        cotree.Gauge, own.mesh, domain=own.plate, elimination_order=np.argsort(noise(own))
    ),
    "a repair": lambda own: partial(cotree.Gauge(own.mesh, domain=own.plate).repair_rhs, noise(own)),
    "ports with directions": lambda own: partial(
        cotree.Ports, own.mesh, [cotree.Conductor(own.plate, direction=own.arrows)]
    ),
    "coils with directions": lambda own: partial(cotree.Ports, own.mesh, coils(own)),
    "floating conductors": lambda own: partial(cotree.Gauge, own.mesh, conducting=own.mesh.cells(own.rings.ravel())),
    "pieces": lambda own: partial(cotree.Cuts, own.mesh, domain=own.rings.ravel()),
    "a winding in pieces": lambda own: cotree.Currents(own.mesh, own.rings.ravel()).winding,
}


def memory(field: str) -> int:
    return 1024 * int(re.findall(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[0])


def measure(job: str, side: int) -> None:
    own, times = import_module("perforated").Perforated(side, side), list[float]()
    while len(times) < 3 and sum(times) < 1:
        work = JOBS[job](own)
        Path("/proc/self/clear_refs").write_text("5")
        before, start = memory("VmRSS"), time.process_time()
        work()
        times.append(time.process_time() - start)
        peak = memory("VmHWM") - before
    print(json.dumps([len(own.cells), min(times), max(peak, 2**20)]))


def main() -> None:
    if sys.argv[1:2] == ["measure"]:
        return measure(sys.argv[2], int(sys.argv[3]))
    sides = sys.argv[1:3] or ["16", "50"]
    for job in sys.argv[3:] or JOBS:
        commands = ([sys.executable, __file__, "measure", job, side] for side in sides)
        try:
            few, many = np.array([json.loads(subprocess.check_output(own, timeout=60)) for own in commands])
        except subprocess.TimeoutExpired:
            print(f"{job}: over a minute", flush=True)
            continue
        _, of_time, of_memory = np.log(many / few) / np.log(many[0] / few[0])
        text = f"{few[1]:.3f} s to {many[1]:.3f} s, exponent {of_time:.2f}"
        print(f"{job}: {text}; {many[2] / 1e6:.0f} MB, exponent {of_memory:.2f}", flush=True)


if __name__ == "__main__":
    main()
