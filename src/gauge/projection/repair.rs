//! The repair of a load in the norm of a mass matrix M: j - M Z y, with Z the kernel and Z^T M Z y = Z^T j.
//!
//! A load j stands for the current M^-1 j, so its size is the root of j^T M^-1 j, and that of the change is the root of
//! (Z y)^T M (Z y). The change along the gradients alone is orthogonal to the rest, which lies along the cuts.

use std::sync::Arc;

use super::weighted::WeightedProjector;
use crate::algebra::cg;
use crate::algebra::matrix::Matrix;
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse;
use crate::base::cache::cached;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::gauge::{Gauge, Kind};

/// The whole change, and its parts along gradients and along cuts, each over the size of the load.
pub type Changes = [f64; 3];

/// A size is wanted to three digits, for which a mass matrix needs far fewer steps than this.
const MOST_STEPS: usize = 100;

impl Gauge {
    /// The weights of the Euclidean norm.
    pub fn unit_weights(&self) -> Result<&Arc<Matrix>> {
        cached(&self.unit_weights, || self.diagonal_matrix(|_| 1.0).map(Arc::new))
    }
}

impl WeightedProjector<'_> {
    pub fn repaired<T: Scalar>(&self, rhs: &[T], limit: f64) -> Result<(Vec<T>, Changes)> {
        let (gauge, complex) = (self.gauge, &self.gauge.domain.complex);
        let mut load = gauge.repairable(rhs)?;
        // Squares of the caller's numbers could overflow.
        let unit = complex.largest(scalar::largest(load.iter().copied()))?.max(f64::MIN_POSITIVE);
        load.iter_mut().for_each(|value| *value = *value * unit.recip());
        let kernel = &self.prepared.kernel.rows;
        let mut moments = memory::filled(kernel.cols(), T::zero())?;
        sparse::transpose_times(kernel, &load, &mut moments);
        let mut field = memory::filled(rhs.len(), T::zero())?;
        self.settle(&self.prepared.whole, &moments, &mut field)?;
        let (change, mut along_cuts) = (self.load(&field)?, memory::copied(&field)?);
        let whole = self.product(&field, &change)?;
        let mut of_cuts = 0.0;
        if gauge.split.cuts.count() > 0 {
            self.settle(self.gradients()?, &[], &mut along_cuts)?;
            of_cuts = self.product(&along_cuts, &self.load(&along_cuts)?)?.min(whole);
        }
        let size = self.square_of(load)?.max(whole).max(f64::MIN_POSITIVE);
        let changes = [whole, whole - of_cuts, of_cuts].map(|square| (square.max(0.0) / size).sqrt());
        if changes[0] > limit {
            let [whole, gradients, cuts] = changes.map(|part| 100.0 * part);
            fail!(Incompatible, "the repair would change the load by {whole:.3} %, over the limit of {} %. Of that, {gradients:.3} % is divergence, as of a current that ends in the air, and {cuts:.3} % is net current round a hole, between walls or into a conductor. Close the current's path, or raise the limit", 100.0 * limit);
        }
        let repaired = memory::collect(rhs.iter().zip(change).map(|(&value, change)| value - change * unit))?;
        Ok((gauge.settle_on_tree(repaired)?, changes))
    }

    /// Of a field, which all copies have whole, and this rank's share of a load.
    fn product<T: Scalar>(&self, field: &[T], load: &[T]) -> Result<f64> {
        let mut sum = [cg::dot(field, load)];
        self.gauge.domain.complex.add_up(&mut sum).map(|()| sum[0])
    }

    /// j^T M^-1 j, from below, for this rank's share of j in slots. Each step of conjugate gradients adds to it.
    fn square_of<T: Scalar>(&self, mut residual: Vec<T>) -> Result<f64> {
        let gauge = self.gauge;
        let mut diagonal = memory::filled(gauge.n_slots(), 0.0)?;
        for (unknown, (slot, factor)) in (0..gauge.n_given()).filter_map(|at| Some((at, gauge.slot_of(at)?))) {
            diagonal[slot] += factor * factor * self.mass.get(unknown, unknown).unwrap_or(&0.0);
        }
        gauge.sum_sizes(&mut diagonal)?;
        let (mut direction, mut before, mut square) = (memory::filled(residual.len(), T::zero())?, f64::INFINITY, 0.0);
        for _ in 0..MOST_STEPS {
            let mut scaled = memory::copied(&residual)?;
            gauge.sum_slots(&mut scaled)?;
            scaled
                .iter_mut()
                .zip(&diagonal)
                .for_each(|(place, &by)| *place = *place * if by > 0.0 { by.recip() } else { 0.0 });
            let now = self.product(&scaled, &residual)?;
            direction.iter_mut().zip(scaled).for_each(|(place, step)| *place = *place * (now / before) + step);
            let image = gauge.gather(&self.load(&gauge.scatter(&direction)?)?, Kind::Load)?;
            let length = now / self.product(&direction, &image)?;
            if !(length.is_finite() && length * now > 1e-5 * square) {
                break;
            }
            residual.iter_mut().zip(image).for_each(|(place, image)| *place -= image * length);
            (before, square) = (now, square + length * now);
        }
        Ok(square)
    }
}
