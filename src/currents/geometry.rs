//! Areas and volumes of a conductor's faces and cells, of any shape.

use std::array;

use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::{Complex, Dimension};

pub type Vector = [f64; 3];

pub fn dot(left: Vector, right: Vector) -> f64 {
    (0..3).map(|axis| left[axis] * right[axis]).sum()
}

pub fn length(vector: Vector) -> f64 {
    dot(vector, vector).sqrt()
}

/// `total + factor * vector`.
pub fn added(total: Vector, factor: f64, vector: Vector) -> Vector {
    array::from_fn(|axis| total[axis] + factor * vector[axis])
}

fn cross(left: Vector, right: Vector) -> Vector {
    array::from_fn(|axis| left[(axis + 1) % 3] * right[(axis + 2) % 3] - left[(axis + 2) % 3] * right[(axis + 1) % 3])
}

#[derive(Clone, Copy, Default)]
pub struct Face {
    pub centre: Vector,
    /// Normal to the face, by the right-hand rule.
    pub area: Vector,
}

#[derive(Clone, Copy)]
pub struct Cell {
    pub centre: Vector,
    /// Negative if the cell's row of D points inwards.
    pub volume: f64,
}

/// `points` has three coordinates for each node.
pub fn face(complex: &Complex, points: &[f64], face: usize) -> Result<Face> {
    let name = complex.name(Dimension::Face, face);
    let (mut sum, mut area, mut first) = ([0.0; 3], [0.0; 3], None);
    for edge in complex.curl.row(face) {
        let Some(ends) = complex.ends(edge.index()) else {
            fail!(Unsupported at name, "{name} has lost its shape to deletion or identification, so coordinates do not give its area");
        };
        let [tail, head] = ends.map(|node| array::from_fn(|axis| points[3 * node + axis]));
        let origin = *first.get_or_insert(tail);
        area = added(area, edge.factor() / 2.0, cross(added(tail, -1.0, origin), added(head, -1.0, origin)));
        sum = added(added(sum, 1.0, tail), 1.0, head);
    }
    if !length(area).is_finite() {
        fail!(NotFinite at name, "the coordinates of {name} are not finite");
    }
    if !length(area).is_normal() {
        fail!(DegenerateElement at name, "{name} has no area");
    }
    Ok(Face { centre: added([0.0; 3], 0.5 / complex.curl.row(face).len() as f64, sum), area })
}

pub fn cell(complex: &Complex, points: &[f64], cell: usize) -> Result<Cell> {
    let sides = complex.divergence.row(cell);
    let faces = memory::try_collect(sides.iter().map(|side| face(complex, points, side.index())))?;
    let centre = faces.iter().fold([0.0; 3], |sum, face| added(sum, 1.0 / faces.len() as f64, face.centre));
    let cones =
        sides.iter().zip(&faces).map(|(side, face)| side.factor() * dot(face.area, added(face.centre, -1.0, centre)));
    let volume = cones.sum::<f64>() / 3.0;
    if !volume.is_normal() {
        let name = complex.name(Dimension::Cell, cell);
        fail!(DegenerateElement at name, "{name} has no volume");
    }
    Ok(Cell { centre, volume })
}
