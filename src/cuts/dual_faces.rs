//! A cut as a surface: the faces of the barycentric dual that its edges pierce.

use super::Cuts;
use crate::base::error::{fail, Result};
use crate::base::memory::Grow;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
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
        let (complex, region) = (&self.domain.complex, self.domain.region()?);
        if region.known_boundary()?.is_none() {
            fail!(Unsupported, "the dual faces of a volume need D");
        }
        let cochain = self.domain.edges.outer_cochain(&self.cochains[cut])?;
        let pierced = Bits::from_indices(complex.count(Dimension::Edge), cochain.iter().map(|term| term.0 as usize))?;
        let mut triangles = Vec::new();
        let mut add = |face: usize, cell: Option<usize>, sign: i64| {
            complex.curl.terms(face).filter(|term| pierced.contains(term.0)).try_for_each(|(edge, value)| {
                let weight = chain::multiply_add(0, sign * value, chain::coefficient(&cochain, edge as u32))?;
                triangles.try_push(Triangle { edge, face, cell, weight })
            })
        };
        if region.dimension() == Some(Dimension::Cell) {
            for cell in region.members(Dimension::Cell).iter() {
                self.options.monitor.tick(c"dual faces", cell, complex.count(Dimension::Cell))?;
                complex.divergence.terms(cell).try_for_each(|(face, sign)| add(face, Some(cell), -sign))?;
            }
        } else {
            region.members(Dimension::Face).iter().try_for_each(|face| add(face, None, 1))?;
        }
        triangles.sort_unstable_by_key(|triangle| (triangle.edge, triangle.face, triangle.cell));
        Ok(triangles)
    }
}
