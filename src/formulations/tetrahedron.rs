//! One tetrahedron: its corners, edges and faces in a standard order, and its shape.

use std::array;

use crate::algebra::scalar;
use crate::algebra::vector::Vector;
use crate::base::error::{fail, Result};
use crate::complex::{Complex, Dimension};
use crate::containers::signed::Signed;

/// The ends of each edge, then those of the opposite one: an even permutation of the corners.
pub(crate) const EDGES: [[usize; 4]; 6] =
    [[0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2], [1, 2, 0, 3], [1, 3, 2, 0], [2, 3, 0, 1]];

pub struct Tetrahedron {
    pub cell: u32,
    /// In an order of positive volume.
    pub corners: [u32; 4],
    /// Negative where the edge runs against its entry in `EDGES`.
    pub edges: [Signed; 6],
    /// Opposite each corner; negative where the face points inwards.
    pub faces: [Signed; 4],
}

pub struct Shape {
    pub points: [Vector; 4],
    /// Those of the barycentric coordinates.
    pub gradients: [Vector; 4],
    pub volume: f64,
}

impl Tetrahedron {
    /// Directions come from G, C and the coordinates. The signs of D are not used, so inverted cells do no harm.
    pub fn new(complex: &Complex, cell: usize, coordinates: &[f64]) -> Result<Self> {
        let name = complex.name(Dimension::Cell, cell);
        let Some(mut corners) = corners_of(complex, cell) else {
            fail!(ElementKind at name, "{name} is not a tetrahedron with all its faces, edges and nodes");
        };
        for node in corners.map(|node| node as usize) {
            super::check_finite(&coordinates[3 * node..][..3], "a coordinate", complex.name(Dimension::Node, node))?;
        }
        let shape = Shape::new(corners, coordinates);
        if shape.is_flat() {
            fail!(DegenerateElement at name, "{name} is flat: its corners lie in one plane, to rounding");
        }
        if shape.volume < 0.0 {
            corners.swap(0, 1);
        }

        let (mut edges, mut faces) = ([Signed::NONE; 6], [Signed::NONE; 4]);
        let local = |node: usize| corners.iter().position(|&corner| corner as usize == node).unwrap_or(0);
        for face in complex.divergence.row(cell) {
            let sides = complex.curl.row(face.index());
            let ends: [_; 3] = array::from_fn(|side| complex.ends(sides[side].index()).unwrap_or_default().map(local));
            let is_opposite = |corner: &usize| !ends.as_flattened().contains(corner);
            let opposite = (0..4).find(is_opposite).unwrap_or(0);
            for (side, [tail, head]) in sides.iter().zip(ends) {
                let which = EDGES.iter().position(|edge| edge[..2] == [tail.min(head), tail.max(head)]).unwrap_or(0);
                edges[which] = Signed::new(side.index(), tail > head);
                // Along EDGES[k], the outward face opposite its third corner runs forwards.
                let runs_backwards = (tail > head) != side.is_negative();
                faces[opposite] = Signed::new(face.index(), runs_backwards != (opposite != EDGES[which][2]));
            }
        }
        let is_shared = |side: &Signed| edges.iter().any(|edge| edge.index() == side.index());
        if faces.contains(&Signed::NONE)
            || !faces.iter().all(|face| complex.curl.row(face.index()).iter().all(is_shared))
        {
            fail!(ElementKind at name, "{name} has four triangles, but they do not make a tetrahedron");
        }
        Ok(Self { cell: cell as u32, corners, edges, faces })
    }
}

/// The nodes of a cell, if it has four triangles on four nodes.
fn corners_of(complex: &Complex, cell: usize) -> Option<[u32; 4]> {
    let (mut corners, mut count) = ([0; 4], 0);
    let faces: &[Signed; 4] = complex.divergence.row(cell).try_into().ok()?;
    for face in faces {
        let sides: &[Signed; 3] = complex.curl.row(face.index()).try_into().ok()?;
        complex.curl.terms(face.index()).all(|term| term.1.abs() == 1).then_some(())?;
        for side in sides {
            for node in complex.ends(side.index())?.map(|node| node as u32) {
                if !corners[..count].contains(&node) {
                    *corners.get_mut(count)? = node;
                    count += 1;
                }
            }
        }
    }
    (count == 4).then_some(corners)
}

impl Shape {
    pub fn new(corners: [u32; 4], coordinates: &[f64]) -> Self {
        let points = corners.map(|node| Vector::at(coordinates, node as usize));
        let [a, b, c] = [1, 2, 3].map(|corner| points[corner] - points[0]);
        let normals = [(c - a).cross(b - a), b.cross(c), c.cross(a), a.cross(b)];
        let determinant = a.dot(normals[1]);
        Self { points, gradients: normals.map(|normal| normal * determinant.recip()), volume: determinant / 6.0 }
    }

    /// Whether the least height is lost in the rounding of the coordinates.
    fn is_flat(&self) -> bool {
        let rounding = 64.0 * f64::EPSILON * scalar::largest(self.points.iter().flat_map(|point| point.0));
        !(self.volume.is_normal() && self.gradients.iter().all(|gradient| gradient.length() * rounding < 1.0))
    }

    pub fn barycentric(&self, point: Vector) -> [f64; 4] {
        array::from_fn(|corner| self.gradients[corner].dot(point - self.points[(corner + 1) % 4]))
    }

    /// The area of the face opposite a corner.
    pub fn area(&self, corner: usize) -> f64 {
        3.0 * self.volume * self.gradients[corner].length()
    }
}
