"""Cuts added to a mesh file, as Gmsh reads them and beside those of its own solver."""

import os
import re
import resource
import signal
import subprocess
from collections import Counter
from contextlib import contextmanager

import geometries
import gmsh
import meshio
import numpy as np
import pytest
from geometries import occ

FORMATS = [{"MshFileVersion": version, "Binary": binary} for version in (2.2, 4.1) for binary in (0, 1)]


@contextmanager
def opened(path):
    gmsh.initialize(readConfigFiles=False)
    try:
        gmsh.option.setNumber("General.Verbosity", 1)
        gmsh.open(str(path))
        yield
    finally:
        gmsh.finalize()


def contents():
    """Of the current model: the groups, each entity's elements, the nodes and the periodic links."""
    model, entities = gmsh.model, gmsh.model.getEntities()
    groups = {
        group: (model.getPhysicalName(*group), list(model.getEntitiesForPhysicalGroup(*group)))
        for group in model.getPhysicalGroups()
    }
    elements = {
        own: [np.concatenate([[], *part]).tolist() for part in model.mesh.getElements(*own)[1:]] for own in entities
    }
    tags, points, _ = model.mesh.getNodes()
    links = {own: sorted(zip(*model.mesh.getPeriodicNodes(*own)[1:3], strict=True)) for own in entities}
    nodes = dict(zip(tags, points.reshape(-1, 3).tolist(), strict=True))
    return groups, elements, nodes, {own: pairs for own, pairs in links.items() if pairs}


def lines(number):
    (entity,) = gmsh.model.getEntitiesForPhysicalGroup(1, number)
    return Counter(map(tuple, gmsh.model.mesh.getElementsByType(1, entity)[1].reshape(-1, 2).tolist()))


def on_edges(cotree, counted):
    """Line elements as a coefficient on each edge of the complex that was written last."""
    gradient, tags = cotree.read("complex/G.mtx"), cotree.read("complex/node_numbers.mtx")[:, 0]
    ends = zip(*(tags[gradient.indices[gradient.data == sign]].tolist() for sign in (-1, 1)), strict=True)
    return np.array([counted[tail, head] - counted[head, tail] for tail, head in ends])


@pytest.mark.parametrize("options", FORMATS)
@pytest.mark.parametrize("name, order", [("torus", 2), ("periodic", 1), ("sheet", 1)])
def test_the_mesh_stays_as_it_was(cotree, name, order, options):
    with geometries.meshed(geometries.ALL[name], ElementOrder=order, SaveAll=options["MshFileVersion"] > 4, **options):
        gmsh.write(str(cotree.folder / "in.msh"))
    flags = ["--periodic"] if name == "periodic" and options["MshFileVersion"] > 4 else []
    flags += ["-d", "air"] * (name == "torus")
    report = cotree("cuts", "in.msh", *flags, "-o", "out.msh", "-o", "cuts.mtx", "--write-complex", "complex")
    assert report["number_of_cuts"] > 0 or name == "periodic"
    first, second = ((cotree.folder / file).read_bytes() for file in ("in.msh", "out.msh"))
    assert first.split(b"$EndMeshFormat")[0] == second.split(b"$EndMeshFormat")[0]
    with opened(cotree.folder / "in.msh"):
        before = contents()
    with opened(cotree.folder / "out.msh"):
        groups, elements, nodes, links = contents()
        for cut, row in zip(report["cuts"], cotree.read("cuts.mtx").toarray(), strict=True):
            assert (on_edges(cotree, lines(cut["group"])) == row).all()
            elements.pop((1, *groups.pop((1, cut["group"]))[1]))
    assert (groups, elements, nodes, links) == before
    assert cotree("cuts", "out.msh", *flags) == cotree("cuts", "in.msh", *flags)


def two_rings():
    rings = [(3, occ.addTorus(x, 0, 0, 1, 0.45)) for x in (-1.6, 1.6)]
    block = (3, occ.addBox(-0.3, 1.2, -0.3, 0.6, 0.6, 0.6))
    box, left, right, block = occ.fragment([(3, occ.addBox(-3.5, -2, -1, 7, 4.2, 2))], [*rings, block])[1]
    occ.synchronize()
    for number, (name, own) in enumerate([("left", left), ("right", right), ("block", block)], 2):
        gmsh.model.addPhysicalGroup(3, [own[0][1]], number, name)
    gmsh.model.addPhysicalGroup(3, [tag for _, tag in set(box) - {*left, *right, *block}], 1, "air")
    gmsh.model.addPhysicalGroup(2, [tag for _, tag in gmsh.model.getBoundary(box, oriented=False)], 7, "outer")


@pytest.mark.parametrize("options", FORMATS)
def test_names_and_numbers_are_those_of_gmsh(cotree, options):
    with geometries.meshed(two_rings, **options):
        gmsh.write(str(cotree.folder / "in.msh"))
    with opened(cotree.folder / "in.msh"):
        gmsh.model.mesh.addHomologyRequest("Cohomology", [1, 4], [7], [1])
        theirs = [lines(number) for _, number in gmsh.model.mesh.computeHomology()]
        groups = contents()[0]
    report = cotree("cuts", "in.msh", "-d", "air,block", "-f", "outer", "-o", "out.msh", "--write-complex", "complex")
    with opened(cotree.folder / "out.msh"):
        assert contents()[0] == groups
        ours = [lines(cut["group"]) for cut in report["cuts"]]
    air = cotree("info", "in.msh", "-d", "air,block", "-o", "air.vtu") and meshio.read(cotree.folder / "air.vtu")
    pairs = {(a, b) for cell in air.cells_dict["tetra"].tolist() for a in cell for b in cell}
    gradient = cotree.read("complex/G.mtx")
    inside = [tuple(ends) in pairs for ends in gradient.indices.reshape(-1, 2).tolist()]
    ours, theirs = (np.column_stack([on_edges(cotree, own) for own in side])[inside] for side in (ours, theirs))
    basis = np.column_stack([ours, gradient.toarray()[inside]])
    change = np.linalg.lstsq(basis, theirs)[0]
    assert np.allclose(basis @ change, theirs) and np.allclose(change[:2], change[:2].round())
    assert abs(np.linalg.det(change[:2])) == pytest.approx(1)


def test_a_coefficient_above_one_repeats_its_line_as_gmsh_does(cotree):
    """A band whose rim of 3 edges runs 4 times round a ring at its other side: the cut sums to 4 along that rim."""
    rim, middle, ring = [1, 2, 3], list(range(4, 16)), [16, 17, 18]
    triangles = []
    for k, (own, following) in enumerate(zip(middle, np.roll(middle, -1), strict=True)):
        triangles += [(own, following, ring[(k + 1) % 3]), (own, ring[(k + 1) % 3], ring[k % 3])]
        triangles += [(own, following, rim[k // 4])] + [(following, rim[(k + 1) // 4 % 3], rim[k // 4])] * (k % 4 == 3)
    with geometries.meshed(lambda: None):
        gmsh.model.addDiscreteEntity(2, 1)
        gmsh.model.mesh.addNodes(2, 1, range(1, 19), np.random.default_rng(1).random(54))
        gmsh.model.mesh.addElementsByType(1, 2, [], np.ravel(triangles))
        gmsh.model.addPhysicalGroup(2, [1], 1)
        gmsh.write(str(cotree.folder / "in.msh"))
        gmsh.model.mesh.addHomologyRequest("Cohomology", [1], [], [1])
        theirs = lines(gmsh.model.mesh.computeHomology()[0][1])
    cotree("cuts", "in.msh", "-d", "1", "-o", "out.msh", "--write-complex", "complex")
    with opened(cotree.folder / "out.msh"):
        ours = lines(2)
    for own in (ours, theirs):
        assert max(own.values()) > 1 and not (cotree.read("complex/C.mtx") @ on_edges(cotree, own)).any()
        assert abs(sum(own[a, b] - own[b, a] for a, b in [(1, 2), (2, 3), (3, 1)])) == 4


@pytest.mark.parametrize("size", [0.5, 0.6])
def test_group_k_is_conductor_k(cotree, size):
    with geometries.meshed(two_rings, MeshSizeMax=size):
        gmsh.write(str(cotree.folder / "in.msh"))
    report = cotree("cuts", "in.msh", "-c", "right,block,left", "-o", "in.msh")
    assert [(cut["name"], cut["group"]) for cut in report["cuts"]] == [("right", 8), ("left", 10)]
    with opened(cotree.folder / "in.msh"):
        assert [gmsh.model.getPhysicalName(*own) for own in gmsh.model.getPhysicalGroups(1)] == ["H^1{1}1", "H^1{1}3"]
        for number, side in [(8, 1), (10, -1)]:
            assert all(side * gmsh.model.mesh.getNode(tail)[0][0] > 0 for tail, _ in lines(number))


def test_a_file_without_names_or_entities(cotree, samples):
    text = (samples / "ring_41.msh").read_text("utf-8")
    (cotree.folder / "bare.msh").write_text(
        text[: text.index("$EndMeshFormat")] + "$EndMeshFormat\n" + text[text.index("$Nodes") :]
    )
    cotree("cuts", "bare.msh", "-o", "out.msh")
    assert [(own["name"], own["elements"] > 0) for own in cotree("info", "out.msh")["groups"]] == [("H^1{0}1", True)]
    with opened(cotree.folder / "out.msh"):
        assert gmsh.model.getPhysicalName(1, 1) == "H^1{0}1" and lines(1)


def test_only_cuts_of_a_mesh_are_written(cotree, meshes, samples):
    assert "only `cotree cuts`" in cotree.refusal("gauge", meshes["torus"], "-o", "out.msh")
    assert "not to matrices" in cotree.refusal(
        "cuts", samples / "square_G.mtx", samples / "square_C.mtx", "-o", "out.msh"
    )


def test_a_long_name_is_shortened(cotree):
    with geometries.meshed(two_rings):
        numbers = [
            gmsh.model.addPhysicalGroup(3, [gmsh.model.getEntitiesForPhysicalGroup(3, 2)[0]], 1000 + k)
            for k in range(60)
        ]
        gmsh.write(str(cotree.folder / "in.msh"))
    (cut,) = cotree("cuts", "in.msh", "-d", ",".join(map(str, numbers)), "-o", "out.msh")["cuts"]
    with opened(cotree.folder / "out.msh"):
        name = gmsh.model.getPhysicalName(1, cut["group"])
    assert len(name) <= 128 and name.startswith("H^1{1000,") and ",...," in name and name.endswith(",1059}1")


def test_version_2_0_keeps_its_names(cotree):
    with geometries.meshed(two_rings, MshFileVersion=2.2):
        gmsh.write(str(cotree.folder / "in.msh"))
    text = (cotree.folder / "in.msh").read_text().replace("2.2 0 8", "2 0 8")
    (cotree.folder / "in.msh").write_text(re.sub(r'(?m)^\d (\d+ ")', r"\1", text))
    cotree("cuts", "in.msh", "-d", "left", "-o", "out.msh")
    with opened(cotree.folder / "out.msh"):
        assert {name for name, _ in contents()[0].values()} == {"air", "left", "right", "block", "outer", "H^1{2}1"}


def test_a_failed_write_leaves_the_input(cotree, samples):
    path, before = cotree.folder / "ring.msh", (samples / "ring_41.msh").read_bytes()
    path.write_bytes(before)

    def fill_the_disk():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    command = [os.environ["COTREE_CLI"], "cuts", path, "-o", path]
    run = subprocess.run(command, preexec_fn=fill_the_disk, restore_signals=False, capture_output=True, text=True)
    assert "cannot be written" in run.stderr and path.read_bytes() == before and list(cotree.folder.iterdir()) == [path]


def test_a_link_and_its_permissions_are_kept(cotree, samples):
    (cotree.folder / "cuts.mtx").touch(0o600)
    (cotree.folder / "link.mtx").symlink_to("cuts.mtx")
    cotree("cuts", samples / "ring_41.msh", "-o", "link.mtx")
    assert cotree.read("cuts.mtx").shape[0] == 1 and (cotree.folder / "cuts.mtx").stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize(
    "arguments",
    ["cuts -o a.mtx -o ./a.mtx", "gauge -o a.mtx --write-cotree a.mtx", "source -o new/C.mtx --write-complex new"],
)
def test_two_outputs_with_one_name_are_refused(cotree, samples, arguments):
    assert "two outputs" in cotree.refusal(*arguments.split(), samples / "ring_41.msh")
    assert not list(cotree.folder.iterdir())
