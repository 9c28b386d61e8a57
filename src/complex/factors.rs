//! Common factors in the rows of integer C and D. Where the faces are otherwise polygons, these are the scale of the
//! caller's unknowns. Elsewhere, as in a lens space, they are torsion and stay.

use std::sync::Arc;

use num_integer::gcd;

use super::incidence::Incidence;
use super::scales::Scales;
use super::Complex;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};

/// The size that all terms share, or 0 if there are none.
fn common_size(mut terms: impl Iterator<Item = u64>) -> Option<u64> {
    let first = terms.next().unwrap_or(0);
    terms.all(|size| size == first).then_some(first)
}

impl Complex {
    /// Moves the factors that are scales out of the matrices.
    pub(super) fn without_factors(mut self) -> Result<Self> {
        let Some(faces) = self.face_factors()? else {
            return Ok(self);
        };
        let (curl, divergence) = (self.curl.clone(), self.divergence.clone());
        let sizes = |cell: usize| divergence.terms(cell).map(|(face, value)| value.unsigned_abs() * faces[face]);
        let shared = memory::collect((0..divergence.n_rows()).map_while(|cell| common_size(sizes(cell))))?;
        let is_polyhedron = |cell: usize| {
            let sides = divergence.row(cell);
            sides.len() >= 4 && sides.iter().all(|face| self.is_polygon(face.index()))
        };
        let are_scaled = shared.len() == divergence.n_rows()
            && (0..shared.len()).any(|cell| shared[cell] > 1 && is_polyhedron(cell));
        if !are_scaled && faces.iter().all(|&factor| factor == 1) {
            return Ok(self);
        }
        let inherited = |cell: usize| divergence.row(cell).iter().fold(0, |all, face| gcd(all, faces[face.index()]));
        let factor = |cell: usize| if are_scaled { shared[cell] } else { inherited(cell) }.max(1);
        let cells = memory::collect((0..divergence.n_rows()).map(factor))?;
        self.curl = divided(&curl, &faces, |_| 1)?;
        self.divergence = divided(&divergence, &cells, |face| faces[face])?;
        let [faces, cells] = [&faces, &cells].map(|item| memory::collect(item.iter().map(|&factor| factor as f64)));
        self.scales = Scales::new([Vec::new(), Vec::new(), faces?, cells?]);
        Ok(self)
    }

    /// A face that has lost edges to deletion has a scale only if some whole polygon has the same.
    fn face_factors(&self) -> Result<Option<Vec<u64>>> {
        let (curl, n_faces) = (&self.curl, self.curl.n_rows());
        if curl.has_unit_entries() && self.divergence.has_unit_entries() {
            return Ok(None);
        }
        let size = |face: usize| common_size(curl.terms(face).map(|term| term.1.unsigned_abs()));
        let mut factors = memory::collect((0..n_faces).map_while(size))?;
        let polygons = (0..factors.len()).filter(|&face| factors[face] > 1 && self.is_polygon(face));
        let mut known = memory::collect(polygons.map(|face| factors[face]))?;
        known.sort_unstable();
        if factors.len() < n_faces || factors.iter().any(|factor| *factor > 1 && known.binary_search(factor).is_err()) {
            return Ok(None);
        }
        // A face without edges has no factor of its own to show.
        let usual = known.get(known.len() / 2).copied().unwrap_or(1);
        factors.iter_mut().filter(|factor| **factor == 0).for_each(|factor| *factor = usual);
        Ok(Some(factors))
    }
}

/// With each entry times its column's factor, and over its row's.
fn divided(matrix: &Incidence, rows: &[u64], columns: impl Fn(usize) -> u64) -> Result<Arc<Incidence>> {
    let fill = |row: usize, terms: &mut Vec<_>| {
        terms.try_extend(matrix.terms(row).map(|(column, value)| {
            let size = (value.unsigned_abs() * columns(column) / rows[row]).min(i64::MAX as u64);
            (column as u32, value.signum() * size as i64)
        }))
    };
    Incidence::from_rows((matrix.n_rows(), matrix.n_columns()), matrix.entries().len(), fill).map(Arc::new)
}
