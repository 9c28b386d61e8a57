//! The last check of a field: on the caller's own C and in the caller's scale, where the engine's differ from those.

use super::Fields;
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse;
use crate::base::error::{fail, Result};
use crate::complex::{Dimension, Kind};
use crate::options::Tolerance;

impl<T: Scalar> Fields<'_, T> {
    pub(super) fn checked_as_given(self, currents: &[&[T]]) -> Result<Self> {
        let (domain, tolerance) = (&self.source.domain, self.source.tolerance);
        let complex = &domain.complex;
        let is_balanced = complex.kind == Kind::General && !complex.scale(Dimension::Face).is_one();
        if !complex.anywhere(complex.given_curl.is_some() || is_balanced)? {
            return Ok(self);
        }
        let fields = self.written(currents.len())?;
        let faces = (0..domain.n_faces()).map(|face| domain.faces.origin(face));
        for (current, field) in currents.iter().zip(&fields) {
            let add = |(sum, size): (T, f64), (edge, value): (usize, f64)| {
                (sum + field[edge] * value, size + field[edge].size() * value.abs())
            };
            let curl = |face: usize| match &complex.given_curl {
                Some(given) => sparse::row(given, face).fold((T::zero(), 0.0), add),
                None => complex.given_terms(Dimension::Face, face).fold((T::zero(), 0.0), add),
            };
            // Prescribed values may drive a field without any current.
            let driven = faces.clone().filter(|_| !self.prescribed.is_empty()).map(|face| curl(face).1);
            let scale =
                complex.largest(scalar::largest(faces.clone().map(|face| current[face].size()).chain(driven)))?;
            for face in faces.clone() {
                let (sum, size) = curl(face);
                let residual = (current[face] - sum).size();
                if residual > tolerance * scale + (1024.0 * f64::EPSILON * size).min(1e-8 * scale) {
                    let (face, error) = (complex.name(Dimension::Face, face), residual / scale);
                    fail!(Precision at face, "with C as it was given, the field misses the current through {face} by {error:.1e} of the largest. G and C are rounded, or their entries or scales are too far apart in size; give them in double precision, with unknowns of like size{}", Tolerance(tolerance).cure(error));
                }
            }
        }
        Ok(self)
    }
}
