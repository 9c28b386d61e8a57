"""Bad input, callbacks, signals, threads and the lives of handles."""

import copy
import gc
import os
import pickle
import signal
import threading
import tracemalloc
import weakref
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from core_grids import assert_close, noise, tetrahedra
from scipy.sparse.linalg import LinearOperator

import cotree
from cotree import _arrays, _calls

BAD_CALLS = {
    "short elements": lambda b: cotree.Complex.from_elements([4, 4], [0, 1, 2, 3]),
    "rows of another kind": lambda b: cotree.Complex.from_elements(2, b.tets),
    "unknown kind": lambda b: cotree.Complex.from_elements(11, b.tets),
    "real nodes": lambda b: cotree.Complex.from_elements(4, 1.0 * b.tets),
    "negative count": lambda b: cotree.Complex.from_elements(4, b.tets, -1),
    "swapped matrices": lambda b: cotree.Complex(b.C, b.G),
    "no matrix": lambda b: cotree.Complex(None, "C"),
    "no complex": lambda b: cotree.Cuts(b.G),
    "short mask": lambda b: b.complex.cells(b.ring[1:]),
    "negative index": lambda b: b.complex.cells([-1]),
    "index that would wrap": lambda b: b.complex.cells([2**32]),
    "dimension that would wrap": lambda b: b.complex.count(2**32),
    "dimension": lambda b: b.complex.region(4, [0]),
    "unknown option": lambda b: cotree.Cuts(b.complex, domian=b.ring),
    "unknown choice": lambda b: cotree.Cuts(b.complex, tree="oak"),
    "text for a number": lambda b: cotree.Cuts(b.complex, tolerance="1"),
    "progress": lambda b: cotree.Cuts(b.complex, progress="yes"),
    "fixed alone": lambda b: cotree.Gauge(b.complex, fixed=[0]),
    "long current": lambda b: cotree.Source(b.complex).solve(np.zeros(b.complex.n_faces + 1)),
    "fewer columns": lambda b: cotree.Source(b.complex).solve(np.zeros((b.C.shape[0], 2)), np.zeros(b.C.shape[1])),
    "complex weights": lambda b: cotree.Cuts(b.complex).minimize(np.ones(b.complex.n_edges, complex)),
    "shape of K": lambda b: cotree.Gauge(b.complex).reduce(b.C),
    "short refresh": lambda b: cotree.Gauge(b.complex).reduce(b.K).refresh([1.0]),
    "transposed coordinates": lambda b: cotree.Geometry(b.complex, b.points.T),
}


@pytest.mark.parametrize("name", BAD_CALLS)
def test_bad_input_raises(box, name):
    with pytest.raises((TypeError, ValueError)):
        BAD_CALLS[name](box)


@pytest.mark.parametrize("dtype", [int, float])
@pytest.mark.parametrize(
    "form, part", [(f, p) for f in ("csr", "csc") for p in ("indptr", "indices", "data")] + [("coo", "data")]
)
def test_a_matrix_with_a_short_array_raises(box, dtype, form, part):
    broken = box.C.astype(dtype).asformat(form, copy=True)
    setattr(broken, part, getattr(broken, part)[:-1])
    with pytest.raises(ValueError):
        cotree.Complex(box.G.astype(dtype), broken)


def test_an_error_names_its_entity_and_pickles(box):
    current = np.zeros(box.complex.n_faces)
    current[7] = 1
    with pytest.raises(cotree.Error) as caught:
        cotree.Source(box.complex).solve(current)
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.status == "COTREE_ERROR_DIVERGENCE"
    assert error.entity[0] == "cell" and box.D[error.entity[1], 7] != 0


def test_strided_and_byte_swapped_arrays(box):
    current = box.C @ noise(box.complex.n_edges, 4)
    for given in (current[:, ::2], current[:, 1], current.astype(">f8")):
        assert_close(box.C @ cotree.Source(box.complex).solve(given), given)


def test_fitting_arrays_are_not_copied(box):
    source, current = cotree.Source(box.complex), np.zeros((box.complex.n_faces, 200), order="F")
    tracemalloc.start()
    field = source.solve(current)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < field.nbytes + current.nbytes / 4
    assert np.shares_memory(_arrays.integers(box.K.indices, "indices"), box.K.indices)


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy, pickle.dumps])
def test_handles_are_not_duplicated(box, duplicate):
    for owner in (box.complex, box.complex.whole(), cotree.Cuts(box.complex), box.complex._handle):
        with pytest.raises(TypeError):
            duplicate(owner)


def test_handles_are_freed_once_without_the_collector(box):
    gc.disable()
    try:
        reduction = cotree.Gauge(box.complex).reduce(LinearOperator(box.K.shape, box.K.dot, dtype=float))
        freed, free, handle = [], reduction._handle._free, weakref.ref(reduction.gauge._handle)
        reduction._handle._free = lambda pointer: freed.append(free(pointer))
        del reduction
        assert len(freed) == 1 and handle() is None
    finally:
        gc.enable()


@pytest.fixture(scope="module")
def large():
    return cotree.Complex.from_elements(4, tetrahedra((20, 20, 20))[1])


def test_progress(large, capsys):
    reports = []
    cotree.Cuts(large, progress=lambda *report: reports.append(report))
    assert reports and all(isinstance(stage, str) and 0 <= fraction <= 1 for stage, fraction in reports)
    cotree.Cuts(large, progress=True)
    assert reports[0][0] in capsys.readouterr().err


def test_exceptions_in_callbacks_propagate(box, large):
    with pytest.raises(ZeroDivisionError):
        cotree.Cuts(large, progress=lambda stage, fraction: 1 / 0)
    for product, error in ((lambda x: 1 / 0, ZeroDivisionError), (lambda x: 1j * x, TypeError)):
        with pytest.raises(error):
            cotree.Gauge(box.complex).reduce(LinearOperator(box.K.shape, product, dtype=float)).condition()


def test_a_callback_cannot_change_its_own_object(box):
    operator = LinearOperator(box.K.shape, lambda x: reduction.matrix(), dtype=float)
    reduction = cotree.Gauge(box.complex).reduce(operator)
    with pytest.raises(RuntimeError, match="callback"):
        reduction.condition()


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
def test_ctrl_c_cancels_a_call_that_has_released_the_gil(large, monkeypatch):
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    real, entered, statuses = _calls.function, threading.Event(), []

    def until_cancelled(*arguments):
        entered.set()
        while not any(statuses) and len(statuses) < 1000:
            statuses.append(real("cuts_new")(*arguments))
            real("cuts_free")(arguments[-1]._obj)
            arguments[-1]._obj.value = None
        return statuses[-1]

    monkeypatch.setattr(_calls, "function", lambda name: until_cancelled if name == "cuts_new" else real(name))
    sender = threading.Thread(target=lambda: entered.wait(60) and os.kill(os.getpid(), signal.SIGINT))
    sender.start()
    try:
        with pytest.raises(KeyboardInterrupt):
            cotree.Cuts(large)
        assert real("status_name")(statuses[-1]) == b"COTREE_ERROR_CANCELLED"
        assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    finally:
        sender.join()
        signal.signal(signal.SIGINT, previous)


def test_threads_may_share_cuts_that_they_change(box):
    cuts = cotree.Cuts(box.complex, domain=~box.ring)
    before = cuts.matrix()
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda _: cuts.transform([[-1]]).matrix(), range(40)))
    assert_close(cuts.matrix(), before)


def test_every_port_and_direction_can_be_cancelled():
    """Ctrl-C acts through the reports, so work that grows with the holes must report as often."""
    points, cells = tetrahedra((11, 11, 3))
    at, holes = points[cells].mean(axis=1).astype(int), list(np.ndindex(4, 4))
    plate = (at[:, 2] == 1) & (abs(at[:, :2] - 5).max(axis=1) < 5) & (at[:, :2] % 2).any(axis=1)
    arrows, stages = [([2 * x + 2.5, 2 * y + 1.5, 1.5], [1, 0, 0]) for x, y in holes], []
    mesh, conductor = cotree.Complex.from_elements(4, cells), cotree.Conductor(plate, direction=arrows)
    cotree.Ports(mesh, [conductor], coordinates=points, progress=lambda stage, _: stages.append(stage))
    assert stages.count("directions") == len(holes) and stages.count("projection") >= 4 * len(holes)


def test_a_mask_of_integers_is_a_mask(box):
    assert len(cotree.Cuts(box.complex, domain=(~box.ring).astype(int))) == 1
