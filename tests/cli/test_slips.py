"""Models with the mistakes that users make, and conductors as engineers describe them."""

import geometries
import gmsh
import numpy as np
import pytest
from geometries import occ

ROUND_Z = "0.75,0,0:0,1,0"


def frame(z=-0.25):
    return occ.cut([(3, occ.addBox(-1, -1, z, 2, 2, 0.5))], [(3, occ.addBox(-0.5, -0.5, z, 1, 1, 0.5))])[0]


def in_air(parts, box=(-1.5, -1.5, -1, 3, 3, 2), joins=True):
    """A group for each of the named lists of entities, and one for the air around them."""
    air = [(3, occ.addBox(*box))]
    pieces = [[entity] for entities in parts.values() for entity in entities]
    if joins:
        air, *pieces = occ.fragment(air, sum(pieces, []))[1]
    occ.synchronize()
    for name, entities in {**parts, "air": []}.items():
        own = sum((pieces.pop(0) for _ in entities), []) or air
        gmsh.model.addPhysicalGroup(own[0][0], [tag for _, tag in own], name=name)
        air = [entity for entity in air if entity not in own]


def halves():
    return {name: occ.intersect(frame(), [(3, occ.addBox(-2, y, -2, 4, 2, 4))])[0] for name, y in [("a", 0), ("b", -2)]}


def name_surfaces(name, low, high):
    found = gmsh.model.getEntitiesInBoundingBox(*(np.array(low) - 1e-3), *(np.array(high) + 1e-3), 2)
    gmsh.model.addPhysicalGroup(2, [tag for _, tag in found], name=name)


def bar():
    in_air({"bar": [(3, occ.addBox(-0.3, -0.3, -1, 0.6, 0.6, 2))]})
    for name, z in [("low", -1), ("high", 1)]:
        name_surfaces(name, (-0.3, -0.3, z), (0.3, 0.3, z))


def make_periodic(low, high, affine):
    """Pairs the surfaces within the bounds with their images."""
    affine = np.array(affine, float)
    for _, tag in gmsh.model.getEntitiesInBoundingBox(*(np.array(low) - 1e-3), *(np.array(high) + 1e-3), 2):
        image = (affine @ [*occ.getCenterOfMass(2, tag), 1])[:3]
        twins = [t for _, t in gmsh.model.getEntities(2) if np.allclose(occ.getCenterOfMass(2, t), image, atol=1e-6)]
        twin = min(twins, key=lambda other: abs(occ.getMass(2, other) - occ.getMass(2, tag)))
        gmsh.model.mesh.setPeriodic(2, [twin], [tag], affine.ravel())


def pole():
    """A quarter of a machine with a bar along it: a rotation, then a translation."""
    in_air({"bar": [(3, occ.addBox(0.4, 0.5, 0, 0.3, 0.3, 1))]}, (0, 0, 0, 1.5, 1.5, 1))
    make_periodic((0, 0, 0), (1.5, 0, 1), [[0, -1, 0, 0], [1, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])
    make_periodic((0, 0, 0), (1.5, 1.5, 0), [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 1], [0, 0, 0, 1]])


def ribbon():
    return occ.extrude([(1, occ.addCircle(0, 0, -0.2, 0.75))], 0, 0, 0.4)[1:2]


@pytest.fixture
def model(cotree):
    def write(build, after=lambda: None, **options):
        with geometries.meshed(build, **{"MeshSizeMax": 0.4, **options}):
            after()
            gmsh.write(str(cotree.folder / "model.msh"))
        return "model.msh"

    return write


def warned(report, *phrases):
    return any(all(phrase in warning for phrase in phrases) for warning in report.get("warnings", []))


def circulation_round_z(cotree, mesh, field):
    """Round the conductor, along a loop that rises on the z axis and comes back outside it."""
    gradient, _, _, xyz = cotree.complex(mesh)
    tails, heads = gradient.indices[gradient.data < 0], gradient.indices[gradient.data > 0]
    angles = np.arctan2(xyz[:, 2], np.hypot(xyz[:, 0], xyz[:, 1]) - 0.75)
    distances = np.maximum(abs(xyz[:, 2]), abs(abs(xyz[:, :2]).max(axis=1) - 0.75))
    far = np.flatnonzero(np.minimum(distances[tails], distances[heads]) > 0.55)
    turns = np.angle(np.exp(-1j * (gradient @ angles))) / (2 * np.pi)
    basis = np.column_stack([turns[far], gradient[far].toarray()])
    return np.linalg.lstsq(basis, field[far])[0][0]


def test_a_ring_in_two_groups(cotree, model):
    mesh = model(lambda: in_air(halves()))
    apart = cotree("cuts", mesh, "-c", "a,b")
    assert apart["number_of_cuts"] == 0 and len(apart["warnings"]) == 2
    assert warned(apart, '"a" gets no cut', "touches", "--conductors a+b") and not warned(apart, "ends in the air")
    joined = cotree("cuts", mesh, "-c", "a+b")
    assert [cut["name"] for cut in joined["cuts"]] == ["a+b"] and "warnings" not in joined
    table = cotree.run("cuts", mesh, "-c", "a,b")
    assert "warning" in table.stderr and "warning" not in table.stdout and table.returncode == 0


def test_a_ring_on_a_wall(cotree, model):
    mesh = model(lambda: in_air({"coil": frame(-1)}))
    assert warned(cotree("cuts", mesh, "-c", "coil"), "gets no cut", "shorts it", "--fixed")
    assert "shorts it" in cotree.refusal("source", mesh, "--coil", "coil=1")
    assert cotree("cuts", mesh, "-c", "coil", "-f", "boundary")["number_of_cuts"] == 1


def test_a_ring_that_overlaps_the_air(cotree, model):
    mesh = model(lambda: in_air({"coil": frame()}, joins=False))
    assert warned(cotree("cuts", mesh, "-c", "coil"), "gets no cut", "shares no face with the air")
    assert warned(cotree("info", mesh), "overlap") and warned(cotree("gauge", mesh), "overlap")


def test_a_block_and_a_return_wire_are_explained(cotree, model):
    wires = {name: (x, -0.2, -1, 0.4, 0.4, 2) for name, x in [("go", -1), ("back", 0.6)]}
    boxes = {**wires, "block": (-0.2, 0.6, -0.2, 0.4, 0.4, 0.4)}

    def build():
        in_air({name: [(3, occ.addBox(*box))] for name, box in boxes.items()})
        for name, low, high in [("w", (-1.5, -1.5), (-1.5, 1.5)), ("e", (1.5, -1.5), (1.5, 1.5))]:
            name_surfaces(name, (*low, -1), (*high, 1))
        for name, y in [("s", -1.5), ("n", 1.5)]:
            name_surfaces(name, (-1.5, y, -1), (1.5, y, 1))

    report = cotree("cuts", model(build), "-c", "go,back,block", "-f", "w,e,s,n")
    assert warned(report, '"back" gets no cut', "tie its current") and warned(report, '"block"', "eddy currents only")


def test_touching_rings_are_insulated_unless_joined(cotree, meshes):
    apart = cotree("cuts", meshes["rings"], "-c", "lower,upper")
    assert apart["number_of_cuts"] == 2 and warned(apart, "insulated", "lower+upper")
    assert cotree("cuts", meshes["rings"], "-c", "lower+upper")["number_of_cuts"] == 1


@pytest.mark.parametrize("size", [0.25, 0.3])
@pytest.mark.parametrize("direction, sign", [(ROUND_Z, 1), ("-0.75,0,0:0,1,0", -1)])
def test_a_direction_signs_the_cut(cotree, model, size, direction, sign):
    mesh = model(lambda: in_air(halves()), MeshSizeMax=size)
    cotree("cuts", mesh, "-c", "a+b", "--direction", f"a={direction}", "--minimize-peak", "-o", "cuts.mtx")
    assert circulation_round_z(cotree, mesh, cotree.read("cuts.mtx").toarray()[0]) == pytest.approx(sign)


@pytest.mark.parametrize("coil", [frame, ribbon, lambda: [(1, occ.addCircle(0, 0, 0, 0.75))]])
def test_the_source_field_of_a_winding_a_ribbon_and_a_wire(cotree, model, coil):
    mesh = model(lambda: in_air({"coil": coil()}), MeshSizeMax=0.25)
    report = cotree("source", mesh, "--coil", "coil=-300", "--direction", f"coil={ROUND_Z}", "-o", "h.mtx")
    assert report["residual"] < 1e-10
    assert circulation_round_z(cotree, mesh, cotree.read("h.mtx")[:, 0]) == pytest.approx(-300)
    if coil is not frame:
        assert "--coil coil=" in cotree.refusal("cuts", mesh, "-c", "coil")


@pytest.mark.parametrize("terminals, sign", [("low,high", 1), ("high,low", -1)])
def test_terminals_sign_a_bar(cotree, model, terminals, sign):
    mesh = model(bar)
    gradient, _, _, xyz = cotree.complex(mesh)
    cotree("cuts", mesh, "-c", "bar", "--terminals", f"bar={terminals}", "-o", "cuts.mtx")
    cotree("source", mesh, "--coil", "bar=5", "--terminals", f"bar={terminals}", "-o", "h.mtx")
    far = np.flatnonzero(abs(gradient) @ (abs(xyz[:, :2]).max(axis=1) > 0.5) == 2)
    turns = np.angle(np.exp(1j * (gradient @ np.arctan2(xyz[:, 1], xyz[:, 0])))) / (2 * np.pi)
    fields = np.column_stack([cotree.read("cuts.mtx").toarray()[0], cotree.read("h.mtx")[:, 0]])
    found = np.linalg.lstsq(np.column_stack([turns[far], gradient[far].toarray()]), fields[far])[0][0]
    assert found == pytest.approx([sign, 5 * sign])
    assert "not among the conductors" in cotree.refusal("cuts", mesh, "-c", "bar", "--terminals", "air=low,high")


def test_each_periodic_map_has_its_sign(cotree, model):
    mesh = model(pole)
    motions = [own["motion"] for own in cotree("info", mesh)["periodic_maps"]]
    assert sorted(motions) == ["a rotation by 90 degrees about (0, 0, 1)", "a translation by (0, 0, 1)"]
    signs = ",".join("-" if "rotation" in motion else "+" for motion in motions)
    assert cotree("cuts", mesh, "-c", "bar", "--periodic-signs", signs)["number_of_cuts"] == 1
    assert warned(cotree("cuts", mesh, "-c", "bar", "--antiperiodic"), "--periodic-signs")
    assert "2 periodic maps" in cotree.refusal("info", mesh, "--periodic-signs", "-")
    whole, walls = (cotree("gauge", mesh, "--periodic", "-f", word) for word in ("boundary", "walls"))
    assert warned(whole, "--fixed walls") and "warnings" not in walls and walls["fixed_edges"] < whole["fixed_edges"]


def test_version_two_may_lack_periodic_maps(cotree, model):
    def build():
        pole()
        for name, z in [("bottom", 0), ("top", 1)]:
            name_surfaces(name, (0, 0, z), (1.5, 1.5, z))

    assert warned(cotree("info", model(build, MshFileVersion=2.2), "--periodic"), "1 periodic map:", "MSH 2.2")
    assert "MSH 2.2" in cotree.refusal("info", model(pole, MshFileVersion=2.2), "--periodic")


def test_volumes_that_were_meshed_apart(cotree, model):
    def build(x):
        boxes = [occ.addBox(0, 0, 0, 1, 1, 1), occ.addBox(1, x, x, 1, 1 - 2 * x, 1 - 2 * x)]
        occ.synchronize()
        gmsh.model.addPhysicalGroup(3, boxes)

    assert warned(cotree("info", model(lambda: build(0))), "doubled nodes", "of the file")
    assert warned(cotree("cuts", model(lambda: build(0.23))), "hanging node", "of the file")


def test_clean_meshes_get_no_warning(cotree, meshes):
    assert [name for name, mesh in meshes.items() if "warnings" in cotree("info", mesh)] == []


def test_an_inverted_element(cotree, model):
    def reverse():
        gmsh.model.mesh.reverseElements(gmsh.model.mesh.getElementsByType(4)[0][7:8])

    assert warned(cotree("info", model(geometries.torus, reverse)), "inverted", "of the file")


@pytest.mark.parametrize("version", [2.2, 4.1])
def test_chains_and_entities_listed_twice_are_read(cotree, model, version):
    def build(tags):
        occ.addTorus(0, 0, 0, 1, 0.4)
        occ.synchronize()
        gmsh.model.addPhysicalGroup(3, tags, 1)
        gmsh.model.addPhysicalGroup(2, [1], 2)

    def add_chains():
        gmsh.model.mesh.addHomologyRequest("Homology", [1], [2], [2, 3])
        gmsh.model.mesh.computeHomology()

    plain = cotree("info", model(lambda: build([1]), MshFileVersion=version))
    assert cotree("info", model(lambda: build([1]), add_chains, MshFileVersion=version)) == plain
    assert cotree("info", model(lambda: build([1, -1]), MshFileVersion=version)) == plain


def test_a_degenerate_line_is_skipped(cotree):
    nodes, elements = "4\n1 0 0 0\n2 2 0 0\n3 0 2 0\n4 0 0 2", "2\n5 1 2 3 3 2 2\n6 4 2 1 1 1 2 3 4"
    text = f"$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n{nodes}\n$EndNodes\n$Elements\n{elements}\n$EndElements\n"
    (cotree.folder / "line.msh").write_text(text)
    assert cotree("info", "line.msh")["cells"] == 1
