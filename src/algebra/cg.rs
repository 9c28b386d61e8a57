//! Preconditioned conjugate gradients, for a real symmetric operator that is positive on the right-hand side's
//! Krylov space. The vectors may be complex.

use super::scalar::Scalar;
use crate::base::error::{fail, Result};
use crate::base::memory;

/// The real part of the Hermitian product.
pub fn dot<T: Scalar>(left: &[T], right: &[T]) -> f64 {
    let term = |(left, right): (&T, &T)| {
        let (left, right) = (left.to_complex(), right.to_complex());
        left.re * right.re + if T::IS_COMPLEX { left.im * right.im } else { 0.0 }
    };
    left.iter().zip(right).map(term).sum()
}

/// One iteration's coefficients, which are also those of the Lanczos process.
#[derive(Clone, Copy)]
pub struct Step {
    /// Along the search direction.
    pub length: f64,
    /// The new preconditioned square of the residual, over the old one.
    pub ratio: f64,
}

/// Iterates from zero for as long as `goes_on(residual, the step just taken)` says so, and the residual is not zero.
/// `operator` and `preconditioner` write their second argument.
pub fn iterate<T: Scalar>(
    right: &[T],
    operator: impl FnMut(&[T], &mut [T]) -> Result<()>,
    preconditioner: impl FnMut(&[T], &mut [T]) -> Result<()>,
    goes_on: impl FnMut(&[T], Step) -> Result<bool>,
) -> Result<Vec<T>> {
    iterate_with(|left, right| Ok(dot(left, right)), right, operator, preconditioner, goes_on)
}

/// `iterate` with another product of two vectors.
pub fn iterate_with<T: Scalar>(
    dot: impl Fn(&[T], &[T]) -> Result<f64>,
    right: &[T],
    mut operator: impl FnMut(&[T], &mut [T]) -> Result<()>,
    mut preconditioner: impl FnMut(&[T], &mut [T]) -> Result<()>,
    mut goes_on: impl FnMut(&[T], Step) -> Result<bool>,
) -> Result<Vec<T>> {
    let zeros = || memory::filled(right.len(), T::zero());
    let (mut solution, mut direction, mut work, mut residual) = (zeros()?, zeros()?, zeros()?, memory::copied(right)?);
    preconditioner(&residual, &mut direction)?;
    let mut square = dot(&residual, &direction)?;
    while square != 0.0 {
        operator(&direction, &mut work)?;
        let length = square / dot(&direction, &work)?;
        if !(length > 0.0 && length.is_finite()) {
            fail!(Singular, "conjugate gradients broke down: the matrix is not positive definite");
        }
        solution.iter_mut().zip(&direction).for_each(|(value, &along)| *value += along * length);
        residual.iter_mut().zip(&work).for_each(|(value, &along)| *value -= along * length);
        preconditioner(&residual, &mut work)?;
        let next = dot(&residual, &work)?;
        let ratio = next / square;
        if !goes_on(&residual, Step { length, ratio })? {
            break;
        }
        direction.iter_mut().zip(&work).for_each(|(value, &new)| *value = new + *value * ratio);
        square = next;
    }
    Ok(solution)
}
