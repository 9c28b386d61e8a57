//! The operators of two formulations: loop fluxes for magnetostatics, and circuit sources for A-chi.
//! They are assembled here and solved by the caller.

pub mod basis;
pub mod circuit;
pub mod flux;
pub mod geometry;
pub mod load;
mod locator;
mod tetrahedron;
pub mod whitney;

use num_complex::Complex64;

use crate::algebra::matrix::{with_values, Matrix};
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Entity, Result};

/// Fails unless the values of `name` that belong to an entity are finite.
fn check_finite<T: Scalar>(values: &[T], name: &str, entity: Entity) -> Result<()> {
    if values.iter().any(|value| !value.size().is_finite()) {
        fail!(NotFinite at entity, "{name} is not finite at {entity}");
    }
    Ok(())
}

/// Fails if finite data gave a result that is not.
fn check_range<T: Scalar>(results: &[T]) -> Result<()> {
    if results.iter().any(|value| !value.size().is_finite()) {
        fail!(NotFinite, "a result is beyond the range of double precision");
    }
    Ok(())
}

/// The entries of a row, whether the matrix is real or complex.
fn row_of(matrix: &Matrix, row: usize) -> impl Iterator<Item = (usize, Complex64)> + '_ {
    matrix.span(row).map(|position| {
        (
            matrix.columns()[position] as usize,
            with_values!(&matrix.values, values => values.data()[position].to_complex()),
        )
    })
}
