//! The lowest-order functions on the nodes, edges and faces of tetrahedra.

use super::basis::{Basis, Linear};
use super::geometry::Geometry;
use super::tetrahedron::{Shape, EDGES};
use crate::algebra::vector::Vector;
use crate::base::error::Entity;
use crate::complex::scales::Scale;
use crate::complex::Dimension;

#[derive(Clone, Copy)]
pub enum Space {
    /// The gradient of the function that is 1 at a node.
    Gradient,
    /// Circulation 1 along an edge.
    Edge,
    /// The curl of that.
    Curl,
    /// Flux 1 through a face.
    Face,
}

pub struct Whitney<'a> {
    pub geometry: &'a Geometry,
    pub space: Space,
    /// Each function is divided by it, so that its coefficient is in that scale.
    scale: Scale<'a>,
}

impl<'a> Whitney<'a> {
    /// The functions of our unknowns.
    pub fn new(geometry: &'a Geometry, space: Space) -> Self {
        Self { geometry, space, scale: Scale::default() }
    }

    /// The functions of the caller's unknowns.
    pub fn scaled(geometry: &'a Geometry, space: Space) -> Self {
        Self { geometry, space, scale: geometry.complex.scale(space.dimension()) }
    }
}

impl Space {
    fn dimension(self) -> Dimension {
        match self {
            Space::Gradient => Dimension::Node,
            Space::Edge | Space::Curl => Dimension::Edge,
            Space::Face => Dimension::Face,
        }
    }
}

impl Basis for Whitney<'_> {
    fn geometry(&self) -> &Geometry {
        self.geometry
    }

    fn count(&self) -> usize {
        self.geometry.complex.count(self.space.dimension())
    }

    fn name(&self, function: usize) -> Entity {
        self.geometry.complex.name(self.space.dimension(), function)
    }

    #[inline]
    fn visit(&self, tetrahedron: usize, shape: &Shape, mut visit: impl FnMut(usize, Linear)) {
        let (of_cell, Shape { points, gradients, volume }) = (&self.geometry.tetrahedra[tetrahedron], shape);
        let mut visit = |function: usize, values: Linear| {
            let scale = self.scale.0.get(function);
            visit(function, scale.map_or(values, |scale| Linear(values.0.map(|value| value * scale.recip()))));
        };
        match self.space {
            Space::Gradient => {
                for (&node, &gradient) in of_cell.corners.iter().zip(gradients) {
                    visit(node as usize, Linear::constant(gradient));
                }
            }
            Space::Edge => {
                for (edge, [tail, head, ..]) in of_cell.edges.iter().zip(EDGES) {
                    let mut values = [Vector::default(); 4];
                    (values[tail], values[head]) = (gradients[head] * edge.factor(), gradients[tail] * -edge.factor());
                    visit(edge.index(), Linear(values));
                }
            }
            Space::Curl => {
                // The curl runs along the opposite edge.
                for (edge, [.., from, to]) in of_cell.edges.iter().zip(EDGES) {
                    visit(
                        edge.index(),
                        Linear::constant((points[to] - points[from]) * (edge.factor() / (3.0 * volume))),
                    );
                }
            }
            Space::Face => {
                for (face, &apex) in of_cell.faces.iter().zip(points) {
                    visit(face.index(), Linear(points.map(|point| (point - apex) * (face.factor() / (3.0 * volume)))));
                }
            }
        }
    }
}
