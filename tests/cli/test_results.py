"""The commands' figures and matrices, read back by SciPy and checked by linear algebra."""

import numpy as np
import pytest
import scipy.io
import scipy.optimize
from numpy.linalg import matrix_rank

TUBES = ["sheet", "prisms", "hexahedra", "pyramids"]


@pytest.mark.parametrize("name", TUBES)
def test_cuts_are_closed_and_no_gradients(cotree, meshes, name):
    gradient, curl, divergence, _ = cotree.complex(meshes[name])
    assert not (curl @ gradient).count_nonzero() and not (divergence @ curl).count_nonzero()
    report = cotree("cuts", meshes[name], "-o", "cuts.mtx")
    cuts = cotree.read("cuts.mtx")
    assert cuts.shape == (1, gradient.shape[0])
    assert not (curl @ cuts.T).count_nonzero()
    assert matrix_rank(scipy.sparse.hstack([gradient, cuts.T]).toarray()) == gradient.shape[1]
    assert report["cuts"] == [{"cut": 1, "edges": cuts.nnz, "l1_norm": abs(cuts).sum(), "largest": abs(cuts).max()}]


def test_minimized_cuts_match_a_linear_program(cotree, meshes):
    gradient, _, _, _ = cotree.complex(meshes["pyramids"])
    cotree("cuts", meshes["pyramids"], "-o", "cuts.mtx")
    n_edges, n_nodes = gradient.shape
    identity = scipy.sparse.eye(n_edges)
    least = scipy.optimize.linprog(
        np.r_[np.zeros(n_nodes), np.ones(2 * n_edges)],
        A_eq=scipy.sparse.hstack([gradient, identity, -identity]),
        b_eq=cotree.read("cuts.mtx").toarray()[0],
        bounds=[(None, None)] * n_nodes + [(0, None)] * (2 * n_edges),
    )
    assert cotree("cuts", meshes["pyramids"], "--minimize")["cuts"][0]["l1_norm"] == round(least.fun)


def test_each_conductor_s_cut_carries_its_current_alone(cotree, meshes):
    gradient, curl, _, xyz = cotree.complex(meshes["rings"])
    report = cotree("cuts", meshes["rings"], "--conductors", "upper,2", "-o", "cuts.mtx")
    assert [(cut["conductor"], cut["name"]) for cut in report["cuts"]] == [(3, "upper"), (2, "lower")]
    centres = abs(curl) @ abs(gradient) @ xyz / 6
    for currents, height in zip((cotree.read("cuts.mtx") @ curl.T).toarray(), (0.25, -0.25), strict=True):
        x, y, z = centres[currents != 0].T
        assert (abs(z - height) < 0.25).all() and (abs(np.maximum(abs(x), abs(y)) - 0.75) < 0.25).all()
        assert np.histogram(np.arctan2(y, x), 4, (-np.pi, np.pi))[0].all()


@pytest.mark.parametrize(
    "name, arguments, betti",
    [
        ("torus", [], [1, 0, 0, 0]),
        ("torus", ["--domain", "air"], [1, 1, 1, 0]),
        ("torus", ["--domain", "1"], [1, 1, 1, 0]),
        ("torus", ["--exclude", "20"], [1, 1, 1, 0]),
        ("torus", ["--domain", "copper, annealed"], [1, 1, 0, 0]),
        ("torus", ["--domain", "air,20"], [1, 0, 0, 0]),
        ("torus", ["--domain", "air", "--domain", "volume:20"], [1, 0, 0, 0]),
        ("torus", ["--domain", "outer"], [1, 0, 1, 0]),
        ("torus", ["--fixed", "surface:1"], [0, 0, 0, 1]),
        ("torus", ["--domain", "air", "--fixed", "boundary"], [0, 1, 1, 1]),
        ("prisms", ["--fixed", "top,bottom"], [0, 1, 1, 0]),
        ("sheet", ["--fixed", "rims"], [0, 1, 1, 0]),
    ],
)
def test_regions(cotree, meshes, name, arguments, betti):
    assert cotree("info", meshes[name], *arguments)["betti"] == betti
    assert len(cotree("cuts", meshes[name], *arguments)["cuts"]) == betti[1]


def test_matrices_from_another_writer_give_what_the_mesh_gives(cotree, meshes):
    *matrices, _ = cotree.complex(meshes["prisms"])
    for name, matrix in zip("GCD", matrices, strict=True):
        scipy.io.mmwrite(cotree.folder / f"{name}.mtx", matrix.toarray() if name == "D" else matrix.astype(float))
    expected = cotree("info", meshes["prisms"])
    found = cotree("info", "G.mtx", "C.mtx", "D.mtx")
    assert all(found[key] == expected[key] for key in ("nodes", "edges", "faces", "cells", "betti"))
    assert len(cotree("cuts", "G.mtx", "C.mtx")["cuts"]) == 1

    gradient, curl, _, coordinates = cotree.complex(meshes["prisms"])
    heights = abs(curl) @ abs(gradient) @ coordinates[:, 2] / (2 * abs(curl).sum(axis=1).A1)
    groups = 5 * (heights < 1e-9) + 6 * (heights > 1 - 1e-9)
    scipy.io.mmwrite(cotree.folder / "faces.mtx", groups[:, None])
    report = cotree("info", "G.mtx", "C.mtx", "D.mtx", "--face-groups", "faces.mtx", "--fixed", "5,6")
    assert report["betti"] == [0, 1, 1, 0]


@pytest.mark.parametrize("unit", [1e-6, 1e6 + 2e6j])
def test_source_fields_of_given_currents(cotree, meshes, unit):
    _, curl, _, _ = cotree.complex(meshes["pyramids"])
    currents = curl @ (unit * np.random.default_rng(2).normal(size=(curl.shape[1], 3)))
    scipy.io.mmwrite(cotree.folder / "i.mtx", currents)
    report = cotree("source", meshes["pyramids"], "--current", "i.mtx", "-o", "h.mtx")
    assert abs(curl @ cotree.read("h.mtx") - currents).max() < 1e-12 * abs(currents).max()
    assert report["currents"] == 3 and report["residual"] < 1e-12


def test_source_field_of_the_test_current(cotree, meshes):
    _, curl, _, _ = cotree.complex(meshes["torus"])
    cotree("source", meshes["torus"], "--fixed", "outer", "-o", "h.mtx", "--write-current", "i.mtx")
    current = cotree.read("i.mtx")
    assert abs(current).max() > 1
    assert abs(curl @ cotree.read("h.mtx") - current).max() < 1e-12


@pytest.mark.parametrize("name", TUBES)
def test_the_gauged_matrix_is_regular(cotree, meshes, name):
    _, curl, _, _ = cotree.complex(meshes[name])
    report = cotree("gauge", meshes[name], "-o", "L.mtx", "--write-cotree", "cotree.mtx")
    gauge, kept = cotree.read("L.mtx"), cotree.read("cotree.mtx").ravel() - 1
    rank = matrix_rank(curl.toarray())
    assert report["unknowns"] == len(kept) == rank == matrix_rank(curl[:, kept].toarray())
    assert not (curl[:, kept] @ gauge - curl).count_nonzero()


def test_the_gauge_keeps_every_edge_of_a_conductor(cotree, meshes):
    report = cotree("gauge", meshes["torus"], "--conductors", "20", "--fixed", "outer")
    air = cotree("gauge", meshes["torus"], "--fixed", "outer,volume:20")
    assert report["unknowns"] == air["unknowns"] + cotree("info", meshes["torus"], "--domain", "20")["edges"]
    # The ring floats: its potential against the box is one more unknown to remove.
    assert report["extra_tree_edges"] == 1


def test_the_table(cotree, meshes):
    result = cotree.run("info", meshes["torus"], "--domain", "air")
    lines = [line.split() for line in result.stdout.splitlines()]
    assert ["betti", "1", "1", "1", "0"] in lines and ["torsion", "none"] in lines
    assert ["group", "number", "name", "elements"] in lines
    assert ["volume", "1", "air", str(cotree("info", meshes["torus"], "--domain", "air")["cells"])] in lines


def test_progress_goes_to_standard_error(cotree, meshes):
    loud, quiet = (
        cotree.run("cuts", meshes["torus"], "-o", "c.mtx", "--progress", when) for when in ("always", "never")
    )
    assert "reading" in loud.stderr and "writing c.mtx" in loud.stderr
    assert (quiet.stderr, quiet.stdout) == ("", loud.stdout)


def test_progress_appears_by_itself_on_long_work(cotree, samples):
    """The mesh comes through a pipe, and only once the command has said that it waits."""
    with cotree.start("info", "/dev/stdin") as process:
        assert "reading /dev/stdin" in process.stderr.readline()
        output, _ = process.communicate((samples / "ring_22.msh").read_text("utf-8"))
    assert process.returncode == 0 and "betti" in output


def test_real_matrices_give_cuts_in_their_own_basis(cotree, meshes):
    gradient, curl, _, _ = cotree.complex(meshes["prisms"])
    n_edges = gradient.shape[0]
    scales = scipy.sparse.diags(np.random.default_rng(1).uniform(0.1, 10, n_edges))
    shear = scipy.sparse.coo_array(([0.3], ([0], [1])), (n_edges, n_edges))
    for mixing in (0 * shear, shear):
        identity = scipy.sparse.eye(n_edges)
        own_gradient = scales @ (identity + mixing) @ gradient
        own_curl = curl @ (identity - mixing) @ scales.power(-1)
        scipy.io.mmwrite(cotree.folder / "G.mtx", own_gradient)
        scipy.io.mmwrite(cotree.folder / "C.mtx", own_curl)
        cotree("cuts", "G.mtx", "C.mtx", "-o", "cuts.mtx")
        cuts = cotree.read("cuts.mtx")
        assert cuts.shape == (1, n_edges) and abs(own_curl @ cuts.T).max() < 1e-12
        assert matrix_rank(scipy.sparse.hstack([own_gradient, cuts.T]).toarray()) == gradient.shape[1]
        assert cotree("source", "G.mtx", "C.mtx")["residual"] < 1e-10
        assert cotree("gauge", "G.mtx", "C.mtx")["unknowns"] == n_edges - gradient.shape[1]


def test_the_skeleton_route_is_reported(cotree, meshes):
    gradient, curl, _, _ = cotree.complex(meshes["prisms"])
    assert "route" not in cotree("cuts", meshes["prisms"])
    assert cotree("cuts", meshes["prisms"], "--skeleton", "-o", "cuts.mtx")["route"] == "skeleton"
    cuts = cotree.read("cuts.mtx")
    assert not (curl @ cuts.T).count_nonzero()
    assert matrix_rank(scipy.sparse.hstack([gradient, cuts.T]).toarray()) == gradient.shape[1]
    conductors = ["cuts", meshes["rings"], "--skeleton", "--conductors", "upper,2"]
    assert cotree(*conductors)["route"] == "exact, since the skeleton is no graph"
    assert cotree(*conductors, "--inner")["route"] == "skeleton"
