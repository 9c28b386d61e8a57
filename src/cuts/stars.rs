//! The cells round each edge and face, so that the work on one cut goes with its size. In 2-D, read face for cell and edge
//! for face.

use std::sync::Arc;

use super::Cuts;
use crate::base::cache::cached;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::containers::buckets::Buckets;
use crate::containers::chain::Term;
use crate::domain::periodic::{self, Pairs};

pub struct Stars {
    /// K.
    region: Arc<Region>,
    /// The dimension of the cells; none for a volume without D.
    pub top: Option<Dimension>,
    faces_at_edges: Buckets<u32>,
    cells_at_faces: Buckets<u32>,
    /// Those of each periodic direction.
    pub pairs: Vec<Pairs>,
}

impl Cuts {
    pub(super) fn stars(&self) -> Result<&Stars> {
        cached(&self.stars, || {
            let (complex, region) = (&self.domain.complex, self.domain.region()?);
            self.options.monitor.report(c"neighbours", 0, 1)?;
            let top = region.known_boundary()?.map(|_| region.dimension().unwrap_or(Dimension::Node));
            let pairs = self.options.periodic.chunks(1).map(|pairing| periodic::pairs(&region, pairing));
            let (pairs, faces_at_edges) = (memory::try_collect(pairs)?, complex.curl.rows_by_column()?);
            Ok(Stars { region, top, faces_at_edges, cells_at_faces: complex.divergence.rows_by_column()?, pairs })
        })
    }
}

impl Stars {
    /// The cells of K at a face, ascending.
    pub fn cells_at(&self, face: usize) -> impl Iterator<Item = usize> + '_ {
        let (all, top) = match self.top {
            Some(Dimension::Cell) => (&self.cells_at_faces, Dimension::Cell),
            _ => (&self.faces_at_edges, Dimension::Face),
        };
        all.get(face).iter().map(|&cell| cell as usize).filter(move |&cell| self.region.members(top).contains(cell))
    }

    /// The cells of K that have an edge of a cochain on the caller's edges, ascending.
    pub fn cells_of(&self, cochain: &[Term]) -> Result<Vec<usize>> {
        let mut cells = Vec::new();
        for edge in cochain.iter().map(|term| &term.0) {
            let is_solid = self.top == Some(Dimension::Cell);
            let faces = if is_solid { self.faces_at_edges.get(*edge as usize) } else { std::slice::from_ref(edge) };
            cells.try_extend(faces.iter().flat_map(|&face| self.cells_at(face as usize)))?;
        }
        cells.sort_unstable();
        cells.dedup();
        Ok(cells)
    }
}
