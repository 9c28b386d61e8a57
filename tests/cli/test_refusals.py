"""A broken file or request gets status 1 and a message with its place and cause."""

import struct

import pytest

BANNER = "%%MatrixMarket matrix coordinate integer general\n"


@pytest.mark.parametrize(
    "name, old, new, message",
    [
        ("ring_22.msh", "2.2 0 8", "3.0 0 8", "line 2: MSH version 3 is not supported"),
        ("ring_22.msh", "35 2 3.5 0", "35 2 3,5 0", 'line 13: expected a coordinate, found "3,5"'),
        ("ring_22.msh", "35 2 3.5 0", "35 2 3.5", "line 13: the line ends where a coordinate should be"),
        ("ring_22.msh", "35 2 3.5 0", "35 2 nan 0", "line 13: a coordinate is NaN"),
        ("ring_22.msh", "35 2 3.5 0", "20 2 3.5 0", "line 13: node 20 is defined twice"),
        ("ring_22.msh", "35 10 7", "35 10 77", "line 25: element 15 has node 77, which is not defined"),
        ("ring_22.msh", "35 10 7", "35 10 10", "line 25: element 15 has node 10 twice"),
        ("ring_22.msh", "15 2 2", "15 200 2", "line 25: element type 200 is not supported"),
        ("ring_22.msh", "$Elements\n7", "$Elements\n6", "line 26: expected $EndElements"),
        ("ring_22.msh", "$EndElements\n", "", "line 26: the file ends where $EndElements should be"),
        ("ring_22.msh", "$Nodes\n6", "$Nodes\n99999999999999", "line 10: 99999999999999 nodes are promised"),
        ("ring_22.msh", "1 35 7 900", "2 7 10 35", "element 16 of the file"),
        ("ring_41.msh", "2 6 7 900", "2 7 7 900", "7 nodes are promised, but the blocks hold 6"),
        ("ring_41.msh", "2 1 3 2", "2 1 3 4000000000", "line 37: 4000000000 elements are promised"),
        ("ring_41.msh", "2 1 3 2", "3 1 3 2", "line 37: an entity of dimension 3 holds a Quadrangle"),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_broken_meshes(cotree, samples, name, old, new, message, line_end):
    text = (samples / name).read_text("utf-8").replace(old, new)
    (cotree.folder / "broken.msh").write_bytes(text.replace("\n", line_end).encode())
    refusal = cotree.refusal("info", "broken.msh")
    assert refusal.startswith("cotree: broken.msh: ") and message in refusal


def test_absurd_size_in_a_binary_header(cotree):
    head = b"$MeshFormat\n4.1 1 8\n\1\0\0\0\n$EndMeshFormat\n$Nodes\n"
    (cotree.folder / "huge.msh").write_bytes(head + struct.pack("<4Q", 1, 2**62, 1, 2**62))
    assert f"byte {len(head) + 8}: {2**62} nodes are promised" in cotree.refusal("info", "huge.msh")


@pytest.mark.parametrize(
    "curl, message",
    [
        (BANNER + "1 6 1\n1 0 1\n", "C.mtx: line 3: expected a column from 1 to 6, found 0"),
        (BANNER + "1 6 2\n1 1 1\n", "C.mtx: line 3: the file ends where a row should be"),
        (BANNER + "1 6 1\n1 1 1\n1 2 1\n", "C.mtx: line 4: there are more than the 1 entries promised"),
        (BANNER + "1 6 99999999999\n", "C.mtx: line 2: 99999999999 entries are promised"),
        (BANNER + "2000000000 6 0\n", "C.mtx: 2000000000 faces are promised"),
        (BANNER + "1 5 0\n", "C.mtx: C has 5 columns, but G has 6 rows"),
        (BANNER + "1 6 1\n1 2 0.5\n", "C G is not zero"),
        (BANNER + "1 6 1\n1 2 1\n", "of the terms is left in the row of face 1"),
        ("1 6 0\n", "C.mtx: line 1: expected %%MatrixMarket"),
        ("", "C.mtx: the file is empty"),
    ],
)
def test_broken_matrices(cotree, samples, curl, message):
    (cotree.folder / "C.mtx").write_text(curl)
    assert message in cotree.refusal("info", samples / "square_G.mtx", "C.mtx")


@pytest.mark.parametrize(
    "current, message",
    [("3 1 0\n", "has 3 rows, but the complex has 2 faces"), ("2 2000000000 0\n", "2000000000 columns are promised")],
)
def test_currents_of_the_wrong_shape(cotree, samples, current, message):
    (cotree.folder / "i.mtx").write_text(BANNER + current)
    assert message in cotree.refusal("source", samples / "square_G.mtx", samples / "square_C.mtx", "--current", "i.mtx")


def test_a_current_with_divergence_is_located_in_the_file(cotree, meshes):
    faces = cotree("info", meshes["torus"])["faces"]
    (cotree.folder / "i.mtx").write_text(f"{BANNER}{faces} 1 1\n{faces // 2} 1 1\n")
    refusal = cotree.refusal("source", meshes["torus"], "--current", "i.mtx", "-o", "h.mtx")
    assert "cell" in refusal and "of the file" in refusal
    assert not (cotree.folder / "h.mtx").exists()


def test_bad_requests(cotree, meshes, samples):
    torus, matrices = meshes["torus"], [samples / "square_G.mtx", samples / "square_C.mtx"]
    assert 'volume 1 "air"' in cotree.refusal("cuts", torus, "--domain", "iron")
    assert "surface:1" in cotree.refusal("cuts", torus, "--fixed", "1")
    assert "no periodic data" in cotree.refusal("cuts", torus, "--periodic")
    assert "empty" in cotree.refusal("cuts", torus, "--exclude", "everything")
    assert 'conductor 2 is volume 30 "everything"' in cotree.refusal("cuts", torus, "--conductors", "20,everything")
    assert "outside the domain" in cotree.refusal("gauge", torus, "--domain", "air", "--conductors", "20")
    assert "no cells" in cotree.refusal("cuts", torus, "--conductors", "outer")
    assert "absent.msh: cannot be read" in cotree.refusal("info", "absent.msh")
    assert "cannot be written" in cotree.refusal("cuts", torus, "-o", "absent/cuts.mtx")
    assert "coordinates" in cotree.refusal("cuts", *matrices, "-o", "cuts.vtu")
    assert "G.mtx C.mtx" in cotree.refusal("info", matrices[0])
    assert "too many" in cotree.refusal("info", *matrices, *matrices)
    usage = cotree.run("cuts", torus, "-o", "cuts.txt")
    assert usage.returncode == 2 and ".mtx or .vtu" in usage.stderr
