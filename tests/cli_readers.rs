//! The command line's readers on byte slices: known values, and damage at every byte.
#![cfg(feature = "cli")]

use cotree::cli::mesh::Mesh;
use cotree::cli::read::{matrix_market, msh};
use num_complex::Complex64;

const RING_22: &[u8] = include_bytes!("cli/samples/ring_22.msh");
const RING_41: &[u8] = include_bytes!("cli/samples/ring_41.msh");
const GRADIENT: &[u8] = include_bytes!("cli/samples/square_G.mtx");

/// One triangle in binary MSH 2.2, in the byte order of `int` and `real`.
fn binary_triangle(int: fn(i32) -> [u8; 4], real: fn(f64) -> [u8; 8]) -> Vec<u8> {
    let mut file = [b"$MeshFormat\n2.2 1 8\n", &int(1)[..], b"\n$EndMeshFormat\n$Nodes\n3\n"].concat();
    // Node 10 begins with the byte of a line feed.
    for (tag, position) in [(10, [0.0, 0.0, 0.0]), (13, [1.5, 0.0, 0.0]), (32, [0.0, 2.5, 0.0])] {
        file.extend(int(tag));
        file.extend(position.into_iter().flat_map(real));
    }
    file.extend(b"\n$EndNodes\n$Elements\n1\n");
    file.extend([2, 1, 2, 77, 5, 1, 32, 10, 13].into_iter().flat_map(int));
    file.extend(b"\n$EndElements\n");
    file
}

/// Without the file's layout.
fn contents(bytes: &[u8]) -> Mesh {
    Mesh { layout: Default::default(), ..msh(bytes).unwrap() }
}

#[test]
fn both_versions_give_one_mesh() {
    let mesh = contents(RING_22);
    assert_eq!(mesh, contents(RING_41));
    assert_eq!(mesh.elements[2].tags, [11, 12, 15, 16]);
    assert_eq!(mesh.elements[2].corners_of(1), [1, 2, 5, 4]);
}

#[test]
fn both_byte_orders_give_one_mesh() {
    let mesh = contents(&binary_triangle(i32::to_be_bytes, f64::to_be_bytes));
    assert_eq!(mesh, contents(&binary_triangle(i32::to_le_bytes, f64::to_le_bytes)));
    assert_eq!(mesh.coordinates[2], [0.0, 2.5, 0.0]);
    assert_eq!(mesh.elements[2].corners, [2, 0, 1]);
    assert_eq!(mesh.groups[0].number, 5);
}

#[test]
fn symmetries_are_unfolded() {
    let upper_right = |text: &str| {
        let matrix = matrix_market(format!("%%MatrixMarket matrix {text}").as_bytes()).unwrap();
        matrix
            .entries
            .iter()
            .filter(|entry| (entry.row, entry.column) == (0, 1))
            .map(|entry| entry.value)
            .sum::<Complex64>()
    };
    assert_eq!(upper_right("array real general\n2 2\n1\n2\n3\n4"), 3.0.into());
    assert_eq!(upper_right("array real symmetric\n2 2\n1\n2\n4"), 2.0.into());
    assert_eq!(upper_right("array real skew-symmetric\n2 2\n2.5D0"), (-2.5).into());
    assert_eq!(upper_right("coordinate pattern symmetric\n2 2 1\n2 1"), 1.0.into());
    assert_eq!(upper_right("coordinate complex hermitian\n2 2 1\n2 1 3 4"), Complex64::new(3.0, -4.0));
}

#[test]
fn a_mesh_cut_short_anywhere_is_refused() {
    for file in [RING_22, RING_41, &binary_triangle(i32::to_le_bytes, f64::to_le_bytes)] {
        for length in 0..file.trim_ascii_end().len() {
            assert!(msh(&file[..length]).is_err(), "{length} bytes were accepted");
        }
    }
}

fn with_one_byte_changed(file: &[u8]) -> impl Iterator<Item = Vec<u8>> + '_ {
    (0..file.len())
        .flat_map(move |at| b"\0\n 09-$\x7f\xff".map(|byte| [&file[..at], &[byte], &file[at + 1..]].concat()))
}

#[test]
fn what_survives_damage_is_consistent() {
    for file in [RING_22, RING_41, &binary_triangle(i32::to_le_bytes, f64::to_le_bytes)] {
        for mesh in with_one_byte_changed(file).filter_map(|bytes| msh(&bytes).ok()) {
            assert_eq!(mesh.coordinates.len(), mesh.node_tags.len());
            let mut corners = mesh.elements.iter().flat_map(|elements| &elements.corners);
            assert!(corners.all(|&corner| (corner as usize) < mesh.node_tags.len()));
        }
    }
    for matrix in with_one_byte_changed(GRADIENT).filter_map(|bytes| matrix_market(&bytes).ok()) {
        assert!(matrix
            .entries
            .iter()
            .all(|entry| (entry.row as usize) < matrix.rows && (entry.column as usize) < matrix.columns));
    }
}
