//! Gmsh's element types. At every order, an element's corners come first among its nodes.

use crate::cli::mesh::Shape::{self, *};

/// Each shape's types with all their nodes, from order 1 up.
const COMPLETE: [(Shape, &[i32]); 8] = [
    (Tetrahedron, &[4, 11, 29, 30, 31, 71, 72, 73, 74, 75]),
    (Triangle, &[2, 9, 21, 23, 25, 42, 43, 44, 45, 46]),
    (Hexahedron, &[5, 12, 92, 93, 94, 95, 96, 97, 98]),
    (Quadrangle, &[3, 10, 36, 37, 38, 47, 48, 49, 50, 51]),
    (Prism, &[6, 13, 90, 91, 106, 107, 108, 109, 110]),
    (Pyramid, &[7, 14, 118, 119, 120, 121, 122, 123, 124]),
    (Line, &[1, 8, 26, 27, 28, 62, 63, 64, 65, 66]),
    (Point, &[15]),
];

/// Each shape's number of edges, and its types with nodes on edges alone, from order 2 up.
const SERENDIPITY: [(Shape, usize, &[i32]); 6] = [
    (Triangle, 3, &[9, 20, 22, 24, 52, 53, 54, 55, 56]),
    (Quadrangle, 4, &[16, 39, 40, 41, 57, 58, 59, 60, 61]),
    (Tetrahedron, 6, &[11, 137, 32, 33, 79, 80, 81, 82, 83]),
    (Hexahedron, 12, &[17, 99, 100, 101, 102, 103, 104, 105]),
    (Prism, 9, &[18, 111, 112, 113, 114, 115, 116, 117]),
    (Pyramid, 8, &[19, 125, 126, 127, 128, 129, 130, 131]),
];

#[derive(Clone, Copy)]
pub struct ElementType {
    pub shape: Shape,
    pub nodes: usize,
}

impl ElementType {
    pub fn from_number(number: i32) -> Option<Self> {
        let place = |types: &[i32]| types.iter().position(|&other| other == number);
        let complete = COMPLETE
            .iter()
            .find_map(|&(shape, types)| Some(Self { shape, nodes: lattice_points(shape, place(types)? + 2) }));
        complete.or_else(|| {
            SERENDIPITY.iter().find_map(|&(shape, edges, types)| {
                Some(Self { shape, nodes: shape.corners() + edges * (place(types)? + 1) })
            })
        })
    }
}

/// The nodes of a complete element with `n` of them along each edge.
fn lattice_points(shape: Shape, n: usize) -> usize {
    match shape {
        Point => 1,
        Line => n,
        Triangle => n * (n + 1) / 2,
        Quadrangle => n * n,
        Tetrahedron => n * (n + 1) * (n + 2) / 6,
        Hexahedron => n * n * n,
        Prism => n * n * (n + 1) / 2,
        Pyramid => n * (n + 1) * (2 * n + 1) / 6,
    }
}
