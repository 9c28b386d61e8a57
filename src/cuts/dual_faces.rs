//! A cut as a surface: the faces of the barycentric dual that its edges pierce.

use super::Cuts;
use crate::base::error::{fail, Result};
use crate::base::memory::Grow;
use crate::complex::Dimension;
use crate::containers::chain;

/// The triangle from the middle of an edge to that of a face and that of a cell; in 2-D, the first side of it.
pub struct Triangle {
    pub edge: usize,
    pub face: usize,
    pub cell: Option<usize>,
    /// The jump of the cut's potential along the triangle's normal, or to the segment's right.
    pub weight: i64,
}

impl Cuts {
    /// Sorted by edge: the triangles of one edge make up its dual face.
    pub fn dual_faces(&self, cut: usize) -> Result<Vec<Triangle>> {
        let (complex, stars) = (&self.domain.complex, self.stars()?);
        let Some(top) = stars.top else { fail!(Unsupported, "the dual faces of a volume need D") };
        let (cochain, mut triangles) = (self.domain.edges.outer_cochain(&self.cochains[cut])?, Vec::new());
        let mut add = |face: usize, cell: Option<usize>, sign: i64| {
            complex.curl.terms(face).try_for_each(|(edge, value)| {
                let weight = chain::multiply_add(0, sign * value, chain::coefficient(&cochain, edge as u32))?;
                triangles.try_extend((weight != 0).then_some(Triangle { edge, face, cell, weight }))
            })
        };
        let cells = stars.cells_of(&cochain)?;
        for (done, &cell) in cells.iter().enumerate() {
            self.options.monitor.tick(c"dual faces", done, cells.len())?;
            if top == Dimension::Cell {
                complex.divergence.terms(cell).try_for_each(|(face, sign)| add(face, Some(cell), -sign))?;
            } else {
                add(cell, None, 1)?;
            }
        }
        triangles.sort_unstable_by_key(|triangle| (triangle.edge, triangle.face, triangle.cell));
        Ok(triangles)
    }
}
