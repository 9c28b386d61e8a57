//! A cut as the surface that its edges cross: one quadrangle for each edge in each cell.
//!
//! The quadrangles are those of the dual mesh, with the point in each face and cell moved to the
//! mean of the cut edges' midpoints there. That keeps the surface watertight and flattens it.

use std::collections::HashMap;

use super::View;
use crate::algebra::sparse::Sparse;
use crate::algebra::vector::Vector;
use crate::base::error::Result;
use crate::cli::mesh::Shape;
use crate::cli::write::vtu::{Data, Grid};
use crate::complex::region::Region;
use crate::complex::Dimension::{self, Cell, Edge, Face};

/// The points of one cut, each the mean of what was added to it.
#[derive(Default)]
struct Points {
    numbers: HashMap<(usize, usize), usize>,
    sums: Vec<(Vector, f64)>,
}

impl Points {
    fn add(&mut self, dimension: Dimension, entity: usize, position: Vector) -> usize {
        let number = *self.numbers.entry((dimension as usize, entity)).or_insert(self.sums.len());
        if number == self.sums.len() {
            self.sums.push((Vector::default(), 0.0));
        }
        let (sum, count) = self.sums[number];
        self.sums[number] = (sum + position, count + 1.0);
        number
    }
}

impl View<'_> {
    /// Surfaces in a solid and lines in a sheet. A surface's normal points the way of positive circulation.
    /// Each cut is drawn within its own of the `domains`.
    pub fn cuts(&self, cuts: &Sparse<f64>, domains: &[&Region]) -> Result<Grid> {
        let faces_of = self.complex().curl.rows_by_column()?;
        let cells_of = self.complex().divergence.rows_by_column()?;
        let is_solid = self.is_solid();
        let mut grid = Grid::default();
        let mut labels: Vec<[i64; 3]> = Vec::new();
        for (cut, row) in cuts.outer_iterator().enumerate() {
            let within = |dimension, entities: &[u32]| -> Vec<usize> {
                let members = domains[cut].members(dimension);
                entities.iter().map(|&entity| entity as usize).filter(|&entity| members.contains(entity)).collect()
            };
            let mut points = Points::default();
            let first_point = grid.points.len();
            for (edge, &coefficient) in row.iter() {
                let middle = self.midpoint(edge);
                let on_edge = points.add(Edge, edge, middle);
                let mut emit = |shape, corners: &[usize]| {
                    grid.push_cell(
                        shape,
                        &corners.iter().map(|corner| (first_point + corner) as u32).collect::<Vec<_>>(),
                    );
                    labels.push([cut as i64 + 1, coefficient.abs() as i64, edge as i64 + 1]);
                };
                let mut wings = Vec::new();
                for face in within(Face, faces_of.get(edge)) {
                    let on_face = points.add(Face, face, middle);
                    if is_solid {
                        wings.extend(within(Cell, cells_of.get(face)).into_iter().map(|cell| (cell, face, on_face)));
                    } else {
                        emit(Shape::Line, &[on_edge, on_face]);
                    }
                }
                wings.sort_unstable();
                for pair in wings.chunks_exact(2) {
                    let [(cell, from, mut before), (_, to, mut after)] = [pair[0], pair[1]];
                    if self.turn(edge, from, to) * coefficient < 0.0 {
                        (before, after) = (after, before);
                    }
                    emit(Shape::Quadrangle, &[on_edge, before, points.add(Cell, cell, middle), after]);
                }
            }
            grid.points.extend(points.sums.iter().map(|&(sum, count)| (sum * (1.0 / count)).0));
        }
        for (column, name) in ["cut", "coefficient", "edge"].into_iter().enumerate() {
            grid.data.push((name.into(), Data::Integers(labels.iter().map(|label| label[column]).collect())));
        }
        Ok(grid)
    }

    /// Positive if the short way from one face to the other turns about their edge by the right hand.
    fn turn(&self, edge: usize, from: usize, to: usize) -> f64 {
        let arm = |face: usize| {
            let centre = Vector::mean(self.complex().curl.row(face).iter().map(|side| self.midpoint(side.index())));
            centre - self.midpoint(edge)
        };
        arm(from).cross(arm(to)).dot(self.tangent(edge))
    }
}
