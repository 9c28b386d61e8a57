"""Very many cuts are right and small on ranks, and the collective steps of a job do not grow with the holes."""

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
    for domain, most in (own.plate, 25), (~own.plate, 12):
        cuts, leads = cotree.Cuts(own.mesh, domain=domain), np.zeros(own.mesh.n_edges)
        leads[own.mesh.owned(1)] = 1
        pairing = MPI.COMM_WORLD.allreduce((cuts.matrix().multiply(leads) @ cuts.cycles().T).toarray())
        assert np.array_equal(pairing, np.eye(side**2))
        assert abs(own.mesh.C @ cuts.matrix().T)[own.mesh.cells(domain).mask(2)].max() == 0
        assert MPI.COMM_WORLD.allreduce((abs(cuts.matrix()) @ leads).sum()) <= most * side**2
    return {
        "cuts": count(lambda: cotree.Cuts(own.mesh, domain=own.plate)),
        "gauge": count(lambda: cotree.Gauge(own.mesh, domain=own.plate)),
        "ports": count(lambda: cotree.Ports(own.mesh, [own.plate])),
        "repair": count(lambda: gauge.repair_rhs(load)),
    }


few, many = counts(12), counts(24)
assert all(0 < many[job] <= (1.5 if job == "repair" else 1) * few[job] for job in few), (few, many)
