//! Formats differ in which order of a cell's corners they call positive, and the sign of a current depends on it.

use crate::algebra::vector::Vector;
use crate::cli::mesh::{Mesh, Shape};

/// For each shape, three neighbours of its first corner that are right-handed in Gmsh's order, and its mirror image.
const SHAPES: [(Shape, [usize; 3], &[usize]); 4] = [
    (Shape::Tetrahedron, [1, 2, 3], &[0, 2, 1, 3]),
    (Shape::Hexahedron, [1, 3, 4], &[0, 3, 2, 1, 4, 7, 6, 5]),
    (Shape::Prism, [1, 2, 3], &[0, 2, 1, 3, 5, 4]),
    (Shape::Pyramid, [1, 3, 4], &[0, 3, 2, 1, 4]),
];

/// Mirrors all cells of a shape if most of them are left-handed. A few that differ stay so, for the mesh check.
pub fn make_right_handed(mesh: &mut Mesh) {
    let (cells, points) = (&mut mesh.elements[3], &mesh.coordinates);
    for (shape, neighbours, mirror) in SHAPES {
        let of_shape: Vec<_> = (0..cells.len()).filter(|&cell| cells.shapes[cell] == shape).collect();
        let is_left_handed = |&&cell: &&usize| {
            let at = |corner: usize| Vector(points[cells.corners_of(cell)[corner] as usize]);
            let [first, second, third] = neighbours.map(|corner| at(corner) - at(0));
            first.cross(second).dot(third) < 0.0
        };
        if 2 * of_shape.iter().filter(is_left_handed).count() > of_shape.len() {
            of_shape.into_iter().for_each(|cell| cells.reorder(cell, mirror));
        }
    }
}
