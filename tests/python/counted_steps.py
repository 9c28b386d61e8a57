"""Counts the collective steps that the library takes."""

from cotree import _ranks


def count():
    """A list that gains an item with each step on a complex that is made from now on."""
    steps, callback = [], _ranks._callback

    class Counting:
        def __init__(self, communicator):
            self.communicator = communicator

        def __getattr__(self, name):
            steps.append(None)
            return getattr(self.communicator, name)

    _ranks._callback = lambda communicator, mpi: callback(Counting(communicator), mpi)
    return steps
