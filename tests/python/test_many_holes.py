"""Jobs that share their work among many holes give each its own result, and their work stays in bounds."""

import numpy as np
import pytest
from core_grids import assert_close, noise
from perforated import Perforated

import cotree


@pytest.mark.parametrize("seed", [0, 1])
@pytest.mark.parametrize("is_one_plate", [True, False])
def test_each_direction_signs_the_port_of_its_hole(seed, is_one_plate):
    own, random = Perforated(7, 6, seed), np.random.default_rng(seed)
    order, signs = random.permutation(42), random.choice([-1, 1], 42)
    arrows = [(own.arrows[hole][0], [sign, 0, 0]) for hole, sign in zip(order, signs, strict=True)]
    coils = [cotree.Conductor(own.rings[hole], direction=arrow) for hole, arrow in zip(order, arrows, strict=True)]
    ports = cotree.Ports(own.mesh, [cotree.Conductor(own.plate, direction=arrows)] if is_one_plate else coils)
    assert_close(ports.inner_cuts.matrix() @ own.round_the_holes().toarray()[order].T, np.diag(signs))


def test_directions_far_from_the_ports_that_are_left():
    own = Perforated(6, 3)
    ports = cotree.Ports(own.mesh, [cotree.Conductor(own.plate, direction=[own.arrows[0]] * 2 + own.arrows[2:3])])
    assert_close((ports.inner_cuts.matrix() @ own.round_the_holes().toarray().T)[[0, 2]], np.eye(18)[[0, 2]])


@pytest.mark.parametrize("seed", range(4))
def test_an_elimination_order_takes_the_last_independent_edges(seed):
    own = Perforated(5, 4, seed)
    order, plate = np.random.default_rng(seed).permutation(own.mesh.n_edges), own.mesh.cells(own.plate)
    gauge = cotree.Gauge(own.mesh, domain=plate, elimination_order=order)
    cutsets, place = gauge.matrix("cutsets").tocoo(), np.argsort(order)
    assert len(gauge.extra_edges) == 20 and abs(own.mesh.C @ cutsets)[plate.mask(2)].max() == 0
    # No exchange of a tree edge for a later one leaves a basis.
    assert (place[cutsets.row] <= place[gauge.tree][cutsets.col])[cutsets.data != 0].all()
    gauge.check_rhs(gauge.repair_rhs(noise(own.mesh.n_edges)))


def reports(job, side):
    """How many times a job reports progress, which it does for each solve and for each pass over the mesh."""
    own, stages = Perforated(side, side), []
    job(own, lambda stage, fraction: stages.append(stage))
    return stages


def test_the_number_of_solves_does_not_grow_with_the_holes():
    def ports(own, progress):
        cotree.Ports(own.mesh, [cotree.Conductor(own.plate, direction=own.arrows)], progress=progress)

    def ordered(own, progress):
        cotree.Gauge(own.mesh, domain=own.plate, elimination_order=np.arange(own.mesh.n_edges), progress=progress)

    assert 0 < reports(ports, 12).count("directions") <= 32
    assert reports(ordered, 12).count("gauge") <= 16


def test_the_steps_of_a_repair_hardly_grow_with_the_holes():
    def repair(own, progress):
        gauge = cotree.Gauge(own.mesh, domain=own.plate, progress=progress)
        gauge.check_rhs(gauge.repair_rhs(noise(own.mesh.n_edges)))

    assert 0 < reports(repair, 20).count("projection") < 2 * reports(repair, 10).count("projection") < 100


def test_the_steps_of_a_repair_stay_few_at_a_thousand_holes():
    def repair(own, progress):
        cotree.Gauge(own.mesh, domain=own.plate, progress=progress).repair_rhs(noise(own.mesh.n_edges))

    assert 0 < reports(repair, 32).count("projection") < 100


@pytest.mark.parametrize("is_wire", [False, True])
def test_the_pieces_of_a_winding_share_their_solves_and_their_current(is_wire):
    def winding(own, progress):
        conductor = own.mesh.edges(own.round_the_holes().indices) if is_wire else own.in_rings
        current = cotree.Currents(own.mesh, conductor, progress=progress).winding(1.0)
        assert abs(own.mesh.D @ current).max() < 1e-9
        # Each ring's current crosses the plane through its hole's middle, on the near side.
        middles = abs(own.mesh.C) @ (abs(own.mesh.G) @ own.points) / 6
        shares = abs(current[np.isclose(middles[:, 0] % 4, 2) & (middles[:, 1] % 4 < 2)])
        assert is_wire or shares.sum() == pytest.approx(1, rel=1e-3)

    assert 0 < reports(winding, 9).count("projection") < 1.5 * reports(winding, 3).count("projection")


def test_thin_cuts_share_one_pass_over_the_mesh():
    def thin(own, progress):
        cuts = cotree.Cuts(own.mesh, domain=own.plate, progress=progress)
        for cut, row in enumerate(cuts.matrix().toarray()):
            offsets = cuts.thin(cut).toarray()
            for cell in np.flatnonzero(offsets.any(axis=1)):
                edges = (abs(own.mesh.D[[cell]]) @ abs(own.mesh.C)).indices
                assert_close((own.mesh.G @ offsets[cell])[edges], row[edges])

    assert reports(thin, 3).count("neighbours") == 1


def test_many_floating_conductors_each_refuse_a_net_current():
    own = Perforated(5, 4, 1)
    gauge = cotree.Gauge(own.mesh, conducting=own.mesh.cells(own.in_rings))
    assert len(gauge.extra_edges) == gauge.kernel().shape[1] - (~own.mesh.cells(own.in_rings).mask(0)).sum()
    gauge.check_rhs(own.mesh.C.T @ noise(own.mesh.n_faces))
    for ring in own.rings:
        with pytest.raises(cotree.Error, match="INCOMPATIBLE|divergence|net current"):
            gauge.check_rhs(own.mesh.G @ own.mesh.cells(ring).mask(0).astype(float))


def regions(own, name):
    if name == "terminals":
        return {"domain": own.plate, "prescribed": own.mesh.faces(own.patches().ravel())}
    if name in ("periodic", "antiperiodic"):
        bottom = np.flatnonzero(own.points[:, 2] == 0)
        top = own.nodes_at(own.points[bottom] + [0, 0, 3])
        return {"domain": ~own.plate, "periodic": [(bottom, top, 1 if name == "periodic" else -1)]}
    return {"domain": own.plate if name == "plate" else ~own.plate}


@pytest.mark.parametrize("seed", [0, 1])
@pytest.mark.parametrize("name", ["plate", "air", "terminals", "periodic", "antiperiodic"])
def test_very_many_cuts_are_a_basis_and_each_is_one_cross_section(seed, name):
    own = Perforated(14, 12, seed)
    keywords = regions(own, name)
    cuts, raw = cotree.Cuts(own.mesh, **keywords), cotree.Cuts(own.mesh, small_cuts=False, **keywords)
    assert abs(own.mesh.C @ cuts.matrix().T)[own.mesh.cells(keywords["domain"]).mask(2)].max() == 0
    assert_close((cuts.matrix() @ cuts.cycles().T).toarray(), np.eye(len(raw)))
    assert abs(np.linalg.det((cuts.matrix() @ raw.cycles().T).toarray())) == pytest.approx(1)
    # A bar between two holes is crossed by 21 edges, and a hole by 9. The cut across a period spans the box.
    norms = np.sort(abs(cuts.matrix()).sum(axis=1))[: -1 if name == "periodic" else None]
    assert norms.mean() <= {"plate": 22, "terminals": 22, "antiperiodic": 10}.get(name, 9)


def test_the_work_on_each_cut_does_not_grow_with_the_holes():
    def cuts(own, progress):
        cotree.Cuts(own.mesh, domain=own.plate, progress=progress)

    assert 0 < reports(cuts, 32).count("small cuts") <= reports(cuts, 14).count("small cuts")
