//! Results as geometry, for ParaView.

mod fields;
mod surfaces;

use super::mesh::{Mesh, Shape};
use super::write::vtu::{Data, Grid};
use crate::algebra::vector::Vector;
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};

/// A domain in a mesh. The elements of the mesh's highest dimension number the complex's entities.
pub struct View<'a> {
    pub mesh: &'a Mesh,
    pub domain: &'a Region,
}

impl View<'_> {
    fn complex(&self) -> &Complex {
        &self.domain.complex
    }

    fn is_solid(&self) -> bool {
        self.domain.dimension() == Some(Dimension::Cell)
    }

    /// The domain's cells, or its faces if it has none.
    fn pieces(&self) -> impl Iterator<Item = usize> + '_ {
        self.domain.members(if self.is_solid() { Dimension::Cell } else { Dimension::Face }).iter()
    }

    fn ends(&self, edge: usize) -> [usize; 2] {
        self.complex().ends(edge).expect("an edge of an element has two ends")
    }

    fn end_points(&self, edge: usize) -> [Vector; 2] {
        self.ends(edge).map(|node| Vector(self.mesh.coordinates[node]))
    }

    fn midpoint(&self, edge: usize) -> Vector {
        Vector::mean(self.end_points(edge))
    }

    /// From the edge's tail to its head.
    fn tangent(&self, edge: usize) -> Vector {
        let [tail, head] = self.end_points(edge);
        head - tail
    }

    fn grid_of_nodes(&self) -> Grid {
        let mut grid = Grid::default();
        grid.points.clone_from(&self.mesh.coordinates);
        grid
    }

    /// The domain's elements, each with the lowest number among its physical groups, or 0.
    pub fn elements(&self) -> crate::base::error::Result<Grid> {
        let mut grid = self.grid_of_nodes();
        let mut corners = Vec::new();
        for piece in self.pieces() {
            if self.is_solid() {
                let cells = &self.mesh.elements[3];
                grid.push_cell(cells.shapes[piece], cells.corners_of(piece));
            } else {
                self.complex().nodes_of(Dimension::Face, piece, &mut corners)?;
                grid.push_cell(if corners.len() == 3 { Shape::Triangle } else { Shape::Quadrangle }, &corners);
            }
        }
        let top = self.mesh.dimension();
        if self.is_solid() || top == 2 {
            let mut numbers = vec![0; self.mesh.elements[top].len()];
            for group in self.mesh.groups.iter().rev().filter(|group| group.dimension == top) {
                group.elements.iter().for_each(|&element| numbers[element as usize] = group.number.into());
            }
            grid.data.push(("group".into(), Data::Integers(self.pieces().map(|piece| numbers[piece]).collect())));
        }
        Ok(grid)
    }

    /// Edges as lines, each with its label under `name` and its number.
    pub fn lines(&self, name: &str, labelled: &[(usize, i64)]) -> Grid {
        let mut grid = self.grid_of_nodes();
        for &(edge, _) in labelled {
            grid.push_cell(Shape::Line, &self.ends(edge).map(|node| node as u32));
        }
        grid.data.push((name.into(), Data::Integers(labelled.iter().map(|line| line.1).collect())));
        grid.data.push(("edge".into(), Data::Integers(labelled.iter().map(|line| line.0 as i64 + 1).collect())));
        grid
    }
}
