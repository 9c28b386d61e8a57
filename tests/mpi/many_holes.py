"""The collective steps of a job do not grow with the holes."""

import sys
from pathlib import Path

import numpy as np
from mpi4py import MPI

import cotree

sys.path.append(str(Path(__file__).parents[1] / "python"))
import counted_steps  # noqa: E402
from perforated import Perforated  # noqa: E402

steps = counted_steps.count()


def count(work):
    before = len(steps)
    work()
    return len(steps) - before


def counts(side):
    own = Perforated(side, side, communicator=MPI.COMM_WORLD)
    gauge, load = cotree.Gauge(own.mesh, domain=own.plate), np.random.default_rng(0).normal(size=own.mesh.n_edges)
    assert len(cotree.Cuts(own.mesh, domain=own.plate)) == side**2
    return {
        "cuts": count(lambda: cotree.Cuts(own.mesh, domain=own.plate)),
        "gauge": count(lambda: cotree.Gauge(own.mesh, domain=own.plate)),
        "ports": count(lambda: cotree.Ports(own.mesh, [own.plate])),
        "repair": count(lambda: gauge.repair_rhs(load)),
    }


few, many = counts(6), counts(18)
assert all(0 < many[job] <= (3 if job == "repair" else 1.2) * few[job] for job in few), (few, many)
