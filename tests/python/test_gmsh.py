"""add_gmsh_homology beside Gmsh's own solver."""

from collections import Counter

import gmsh
import numpy as np
import pytest
from gmsh_models import ring, session

import cotree
from cotree import gmsh_homology

DUAL = {"Homology": "Cohomology", "Cohomology": "Homology"}


@pytest.fixture(autouse=True)
def live():
    with session():
        yield


def by_gmsh(*request):
    gmsh.model.mesh.clearHomologyRequests()
    gmsh.model.mesh.addHomologyRequest(*request)
    return gmsh.model.mesh.computeHomology()


def chain(group):
    """The coefficients of a group of simplices, by sorted nodes."""
    (entity,) = gmsh.model.getEntitiesForPhysicalGroup(*group)
    sums = Counter()
    for nodes in np.reshape(gmsh.model.mesh.getElements(group[0], entity)[2], (-1, group[0] + 1)).tolist():
        sums[tuple(sorted(nodes))] += (-1) ** sum(a > b for k, a in enumerate(nodes) for b in nodes[k:])
    return sums


def pairing(first, second):
    return np.array([[sum(value * b[cell] for cell, value in a.items()) for b in second] for a in first])


def described(groups):
    model = gmsh.model
    return [(group, model.getPhysicalName(*group), list(model.getEntitiesForPhysicalGroup(*group))) for group in groups]


@pytest.mark.parametrize("kind", DUAL)
@pytest.mark.parametrize(
    ("dimension", "domain", "subdomain", "dims"),
    [
        (3, [4], [], []),
        (3, [4], [2], [2, 1]),
        (3, [4, 5, 6], [2], [0, 1, 2, 3]),
        (3, [], [], []),
        (3, [4, 2], [5, 6], []),
        (3, [6, 5], [], [1, 0]),
        (3, [2], [], []),
        (2, [4], [2], []),
        (2, [4, 5, 6], [2], [0, 1, 2, 3]),
        (2, [2], [], []),
        (2, [4, 5], [2, 6], []),
    ],
)
def test_same_names_numbers_and_lattice(kind, dimension, domain, subdomain, dims):
    ring(dimension, conductors=2)
    expected = described(by_gmsh(kind, domain, subdomain, dims))
    gmsh.clear()
    ring(dimension, conductors=2)
    ours = cotree.add_gmsh_homology(kind, domain, subdomain, dims)
    assert ours and described(ours) == expected

    # Gmsh's dual basis gives both their coordinates, in which ours must be a unimodular change of Gmsh's.
    chains = {group: chain(group) for group in ours}
    gmsh.clear()
    ring(dimension, conductors=2)
    theirs, duals = by_gmsh(kind, domain, subdomain, dims), by_gmsh(DUAL[kind], domain, subdomain, dims)
    for own in {group[0] for group in ours}:
        tests = [chain(group) for group in duals if group[0] == own]
        mine = pairing([chains[group] for group in ours if group[0] == own], tests)
        change = mine @ np.linalg.inv(pairing([chain(group) for group in theirs if group[0] == own], tests))
        assert np.allclose(change, change.round()) and abs(np.linalg.det(change)) == pytest.approx(1)


def test_added_chains_do_not_disturb_a_later_call():
    ring(3, order=2)
    first = cotree.add_gmsh_homology("Cohomology", [], ["wall"], [3])
    second = cotree.add_gmsh_homology("Homology", [], ["wall"], [3])
    assert [own[:2] for own in described(first + second)] == [((3, 6), "H^3{0},{2}1"), ((3, 7), "H_3{0},{2}1")]
    assert pairing([chain(first[0])], [chain(second[0])]).tolist() == [[1]]


def test_a_coefficient_is_that_many_copies():
    ring(2)
    mesh = cotree.Mesh.from_gmsh()
    group = gmsh_homology._add_chain(gmsh.model, "H^1{4}1", 1, mesh.node_tags, np.array([[0, 1], [2, 3]]), [2, -3])
    (entity,) = gmsh.model.getEntitiesForPhysicalGroup(*group)
    assert gmsh.model.mesh.getElements(1, entity)[2][0].tolist() == [1, 2] * 2 + [4, 3] * 3


@pytest.mark.parametrize("kind", [1, 2, 3, 4, 5, 6, 7])
def test_every_shape_is_reversed_as_by_gmsh(kind):
    model = gmsh.model
    _, dimension, _, count, _, _ = model.mesh.getElementProperties(kind)
    tags = np.arange(1, count + 1)
    model.addDiscreteEntity(dimension, 1)
    model.mesh.addNodes(dimension, 1, tags, np.zeros(3 * count))
    model.mesh.addElementsByType(1, kind, [], tags)
    model.mesh.reverse()
    gmsh_homology._add_chain(model, "H_1{0}1", dimension, tags, np.arange(count)[None], [-1])
    theirs, ours = (model.mesh.getElementsByType(kind, entity)[1].tolist() for entity in (1, 2))
    assert ours == theirs


@pytest.mark.parametrize("domain", [["air"], []])
@pytest.mark.parametrize("sense", [1, -1])
def test_group_k_is_the_signed_cut_of_conductor_k(domain, sense):
    ring(3, conductors=2)
    coils = [cotree.Conductor(f"coil{k}", direction=([2.5, 1.5, 1.5 + 2 * k], [sense, 0, 0])) for k in (1, 0)]
    groups = cotree.add_gmsh_homology("Cohomology", domain, [], [1], conductors=coils)
    mesh = cotree.Mesh.from_gmsh()
    ends = mesh.node_tags[mesh.entity_nodes(1)].tolist()
    cuts = np.array([[cut[tuple(own)] for own in ends] for cut in map(chain, groups)])
    x, y, _ = (abs(mesh.C) @ abs(mesh.G) @ mesh.coordinates / 6).T  # the middles of the faces
    for k, name in enumerate(["coil1", "coil0"]):
        # Ampere's law round the section by which the current leaves the coil's left half, on the side of low y.
        cells = mesh.group(name).entities(3)
        outward = np.ravel(mesh.D[cells[(abs(mesh.D) @ x)[cells] / 4 < 2.5]].sum(axis=0))
        is_inside = np.ravel(abs(mesh.D[cells]).sum(axis=0)) == 2
        rim = mesh.C.T @ (outward * is_inside * (y < 2.5))
        assert (cuts @ rim).tolist() == [sense * (j == k) for j in range(2)]


def test_refusals_leave_the_model_alone():
    ring(3)
    before = gmsh.model.getEntities()
    for arguments, options, message in [
        (["Cuts"], {}, "Homology"),
        (["Homology", [99]], {}, "no group 99"),
        (["Homology", [4], [], [4]], {}, "0 to 3"),
        (["Homology", [4]], {"conductors": ["coil0"]}, "Cohomology"),
    ]:
        with pytest.raises(ValueError, match=message):
            cotree.add_gmsh_homology(*arguments, **options)
    assert gmsh.model.getEntities() == before


@pytest.mark.parametrize("seed", range(24))
def test_random_requests_are_numbered_as_by_gmsh(seed):
    random, dimension = np.random.default_rng(seed), 2 + (seed % 4 == 0)

    def request():
        domain = random.choice([4, 5, 6], random.integers(0, 3), replace=False).tolist()
        subdomain = [2] * (4 in domain and random.random() < 0.5)
        kind = str(random.choice([*DUAL, *DUAL, "Betti"]))
        return kind, domain, subdomain, random.integers(0, dimension + 1, random.integers(0, 3)).tolist()

    requests = [request() for _ in range(random.integers(1, 6))]
    requests += [requests[0]] * (seed % 2)
    ring(dimension, conductors=2)
    for own in requests:
        gmsh.model.mesh.addHomologyRequest(*own)
    theirs = described(gmsh.model.mesh.computeHomology())
    gmsh.clear()
    ring(dimension, conductors=2)
    ours = described(cotree.compute_gmsh_homology(requests))
    assert [(group, name.rstrip(), entities) for group, name, entities in ours] == theirs


def test_a_failed_request_adds_nothing():
    ring(2)
    gmsh.model.addPhysicalGroup(2, [gmsh.model.addDiscreteEntity(2)], 9)
    before = gmsh.model.getPhysicalGroups()
    with pytest.raises(ValueError, match="no elements: mesh them"):
        cotree.compute_gmsh_homology([{"type": "Cohomology", "domainTags": ["air"]}, ("Homology", [9])])
    assert gmsh.model.getPhysicalGroups() == before


def test_ghost_cells_are_left_out():
    ring(3)
    gmsh.option.setNumber("Mesh.PartitionCreateGhostCells", 1)
    gmsh.model.mesh.partition(3)
    (cut,), (loop,) = (cotree.add_gmsh_homology(kind, [4], [], [1]) for kind in ("Cohomology", "Homology"))
    assert abs(pairing([chain(cut)], [chain(loop)])) == 1
