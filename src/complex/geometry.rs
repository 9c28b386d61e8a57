//! Areas and volumes of faces and cells, of any shape.

use super::{Complex, Dimension};
use crate::algebra::vector::Vector;
use crate::base::error::{fail, Result};
use crate::base::memory;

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

/// An edge's tail and head.
pub fn edge(complex: &Complex, points: &[f64], edge: usize) -> Result<[Vector; 2]> {
    let name = complex.name(Dimension::Edge, edge);
    let Some([tail, head]) = complex.ends(edge).map(|ends| ends.map(|node| Vector::at(points, node))) else {
        fail!(Unsupported at name, "{name} has lost an end to deletion or identification, so coordinates do not give its length");
    };
    if !(head - tail).length().is_finite() {
        fail!(NotFinite at name, "the coordinates of {name} are not finite");
    }
    if !(head - tail).length().is_normal() {
        fail!(DegenerateElement at name, "{name} has no length");
    }
    Ok([tail, head])
}

/// `points` has three coordinates for each node.
pub fn face(complex: &Complex, points: &[f64], face: usize) -> Result<Face> {
    let name = complex.name(Dimension::Face, face);
    let (mut sum, mut area, mut first) = (Vector::default(), Vector::default(), None);
    for edge in complex.curl.row(face) {
        let Some(ends) = complex.ends(edge.index()) else {
            fail!(Unsupported at name, "{name} has lost its shape to deletion or identification, so coordinates do not give its area");
        };
        let [tail, head] = ends.map(|node| Vector::at(points, node));
        let origin = *first.get_or_insert(tail);
        area = area + (tail - origin).cross(head - origin) * (edge.factor() / 2.0);
        sum = sum + tail + head;
    }
    if !area.length().is_finite() {
        fail!(NotFinite at name, "the coordinates of {name} are not finite");
    }
    if !area.length().is_normal() {
        fail!(DegenerateElement at name, "{name} has no area");
    }
    Ok(Face { centre: sum * (0.5 / complex.curl.row(face).len() as f64), area })
}

pub fn cell(complex: &Complex, points: &[f64], cell: usize) -> Result<Cell> {
    let sides = complex.divergence.row(cell);
    let faces = memory::try_collect(sides.iter().map(|side| face(complex, points, side.index())))?;
    let centre = Vector::mean(faces.iter().map(|face| face.centre));
    let cones = sides.iter().zip(&faces).map(|(side, face)| side.factor() * face.area.dot(face.centre - centre));
    let volume = cones.sum::<f64>() / 3.0;
    if !volume.is_normal() {
        let name = complex.name(Dimension::Cell, cell);
        fail!(DegenerateElement at name, "{name} has no volume");
    }
    Ok(Cell { centre, volume })
}
