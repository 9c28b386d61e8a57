"""The tree from a direct solver's order."""

import numpy as np
import pytest
from core_grids import assert_close

import cotree


def test_the_cotree_keeps_the_order(box):
    order = np.random.default_rng(1).permutation(box.complex.n_edges)
    gauge = cotree.Gauge(box.complex, domain=~box.ring, elimination_order=order)
    assert len(gauge.extra_edges) == 1
    assert_close(gauge.cotree[gauge.elimination_order], order[np.isin(order, gauge.cotree)])
    assert order[-1] in cotree.Gauge(box.complex, elimination_order=order).tree
    with pytest.raises(TypeError, match="both choose"):
        cotree.Gauge(box.complex, tree="random", elimination_order=order)


def test_further_unknowns_come_last(box):
    n = box.complex.n_edges
    gauge = cotree.Gauge(box.complex, n_unknowns=n + 2, edge_unknowns=np.arange(n) + 2, elimination_order=[])
    assert_close(gauge.cotree[gauge.elimination_order], np.roll(gauge.cotree, -2))
