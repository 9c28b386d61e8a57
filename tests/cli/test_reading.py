"""Every form of file that Gmsh writes gives the mesh that Gmsh holds."""

from functools import partial

import geometries
import gmsh
import numpy as np
import pytest

formats = pytest.mark.parametrize("version, binary", [(2.2, 0), (2.2, 1), (4.1, 0), (4.1, 1)])


def gmsh_edges():
    """As pairs of coordinates, since version 2.2 renumbers the nodes."""
    tags, coordinates, _ = gmsh.model.mesh.getNodes()
    position = dict(zip(tags, coordinates.reshape(-1, 3), strict=True))
    kinds = gmsh.model.mesh.getElementTypes(gmsh.model.getDimension())
    ends = np.concatenate([gmsh.model.mesh.getElementEdgeNodes(kind, primary=True) for kind in kinds])
    return as_set(np.array([position[tag] for tag in ends]))


def as_set(ends):
    return {frozenset(map(tuple, edge)) for edge in ends.round(9).reshape(-1, 2, 3).tolist()}


def gmsh_groups():
    def size(dimension, number):
        entities = gmsh.model.getEntitiesForPhysicalGroup(dimension, number)
        return sum(len(tags) for entity in entities for tags in gmsh.model.mesh.getElements(dimension, entity)[1])

    return {(*group, gmsh.model.getPhysicalName(*group), size(*group)) for group in gmsh.model.getPhysicalGroups()}


def check_against_gmsh(cotree, edges, groups):
    report = cotree("info", "mesh.msh", "--domain", "air")
    assert report["betti"][:2] == [1, 1]
    dimensions = ["point", "curve", "surface", "volume"]
    found = {(dimensions.index(g["group"]), g["number"], g["name"], g["elements"]) for g in report["groups"]}
    assert found == groups
    gradient, _, _, coordinates = cotree.complex("mesh.msh")
    assert gradient.shape[0] == len(edges)
    assert as_set(coordinates[gradient.indices]) == edges


@formats
@pytest.mark.parametrize(
    "geometry, options",
    [
        ("torus", {}),
        ("torus", {"ElementOrder": 2, "SaveParametric": 1}),
        ("sheet", {"ElementOrder": 5}),
        ("prisms", {"ElementOrder": 2}),
        ("hexahedra", {"ElementOrder": 3}),
        ("hexahedra", {"ElementOrder": 2, "SecondOrderIncomplete": 1}),
        ("pyramids", {"ElementOrder": 2}),
    ],
)
def test_formats_shapes_and_orders(cotree, version, binary, geometry, options):
    with geometries.meshed(geometries.ALL[geometry], MshFileVersion=version, Binary=binary, **options):
        gmsh.write(str(cotree.folder / "mesh.msh"))
        check_against_gmsh(cotree, gmsh_edges(), gmsh_groups())


@formats
def test_gaps_and_disorder_in_the_numbering(cotree, version, binary):
    with geometries.meshed(geometries.torus, MshFileVersion=version, Binary=binary, PreserveNumberingMsh2=1):
        tags = gmsh.model.mesh.getNodes()[0]
        gmsh.model.mesh.renumberNodes(tags, 7 * np.random.default_rng(1).permutation(tags) + 1000)
        gmsh.write(str(cotree.folder / "mesh.msh"))
        check_against_gmsh(cotree, gmsh_edges(), gmsh_groups())


@formats
def test_partitioned(cotree, version, binary):
    with geometries.meshed(geometries.prisms, MshFileVersion=version, Binary=binary):
        expected = gmsh_edges(), gmsh_groups()
        gmsh.model.mesh.partition(3)
        gmsh.write(str(cotree.folder / "mesh.msh"))
    check_against_gmsh(cotree, *expected)


@formats
@pytest.mark.parametrize("order, directions, betti", [(2, 1, [1, 1, 0, 0]), (1, 3, [1, 3, 3, 1])])
def test_periodic_data(cotree, version, binary, order, directions, betti):
    build = partial(geometries.periodic, directions)
    with geometries.meshed(build, MshFileVersion=version, Binary=binary, ElementOrder=order):
        gmsh.write(str(cotree.folder / "mesh.msh"))
    plain = cotree("info", "mesh.msh")
    _, _, _, coordinates = cotree.complex("mesh.msh")
    assert plain["periodic_nodes"] == np.isclose(coordinates[:, :directions], 2).any(axis=1).sum()
    assert plain["betti"] == [1, 0, 0, 0]
    assert cotree("info", "mesh.msh", "--periodic")["betti"] == betti
    assert cotree("source", "mesh.msh", "--periodic")["residual"] < 1e-12
    assert cotree("info", "mesh.msh", "--antiperiodic")["betti"] == [0, 0, 0, 0]


def test_every_element_type_of_gmsh(cotree):
    edges = {"Triangle": 3, "Quadrilateral": 4, "Tetrahedron": 6, "Pyramid": 8, "Prism": 9, "Hexahedron": 12}
    checked = 0
    with geometries.meshed(geometries.sheet):
        for kind in range(2, 138):
            try:
                name, _, order, n_nodes, *_ = gmsh.model.mesh.getElementProperties(kind)
            except Exception:  # Gmsh raises nothing more specific for a number that it skips.
                continue
            if order < 1 or name.split()[0] not in edges or "Border" in name or "Xfem" in name:
                continue
            tags = range(1, n_nodes + 1)
            nodes = "".join(f"{tag} {tag} 0 0\n" for tag in tags)
            (cotree.folder / "one.msh").write_text(
                f"$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n{n_nodes}\n{nodes}$EndNodes\n"
                f"$Elements\n1\n1 {kind} 0 {' '.join(map(str, tags))}\n$EndElements\n"
            )
            assert cotree("info", "one.msh")["edges"] == edges[name.split()[0]], name
            checked += 1
    assert checked > 75


@pytest.mark.parametrize("name", ["ring_22.msh", "ring_41.msh"])
@pytest.mark.parametrize(
    "encoding, line_end", [("utf-8", "\r\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", " \t\n\n")]
)
def test_as_editors_save_them(cotree, samples, name, encoding, line_end):
    text = (samples / name).read_text("utf-8")
    (cotree.folder / "saved.msh").write_bytes(text.replace("\n", line_end).encode(encoding))
    report = cotree("info", "saved.msh", "--domain", "entrée", "--write-complex", ".")
    assert [report[key] for key in ("nodes", "edges", "faces", "betti")] == [6, 10, 4, [1, 1, 0, 0]]
    assert cotree.read("node_numbers.mtx").ravel().tolist() == [10, 20, 35, 7, 8, 900]
    assert cotree.read("coordinates.mtx")[2].tolist() == [2, 3.5, 0]


def test_a_name_in_a_code_page_is_shown_as_bytes(cotree, samples):
    (cotree.folder / "saved.msh").write_bytes((samples / "ring_22.msh").read_text("utf-8").encode("cp1252"))
    assert cotree("info", "saved.msh")["groups"][0]["name"] == r"entr\xe9e"
