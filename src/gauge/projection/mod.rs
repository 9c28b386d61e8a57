//! A vector's part in the kernel, taken out of a right-hand side or of a potential.

mod conduction;
mod full_wave;
mod kernel;
mod matrices;
mod repair;
mod weighted;

use super::{Gauge, Kind};
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse::{self, Sparse};
use crate::base::cache::cached;
use crate::base::error::Result;
use crate::base::memory;
use crate::ranks::laplacian::SharedLaplacian;
pub use weighted::Weighted;

/// The divergence that a projection leaves, relative to the largest value: a few roundings.
const ACCURACY: f64 = 4e-15;

pub struct Projector {
    /// The rows of the kernel's basis.
    kernel: Sparse<f64>,
    laplacian: SharedLaplacian,
}

impl Gauge {
    fn new_projector(&self) -> Result<Projector> {
        let kernel::Kernel { rows: kernel, links, n_gradients, .. } = self.kernel()?;
        let fields = sparse::transposed(&kernel)?;
        let share = sparse::from_sums((kernel.cols(), kernel.cols()), |field, sum| {
            sparse::row(&fields, field)
                .filter(|term| self.owns(term.0))
                .for_each(|(slot, value)| sum.add_row(value, &kernel, slot));
            self.options.monitor.tick(c"projection", field, kernel.cols())
        })?;
        Ok(Projector { laplacian: SharedLaplacian::new(share, kernel.cols() - n_gradients, links)?, kernel })
    }

    /// The orthogonal projection on the kernel of a vector of slots, which all copies have whole.
    fn kernel_part<T: Scalar>(&self, inner: &[T]) -> Result<Vec<T>> {
        let complex = &self.domain.complex;
        // A rank that has failed may have kept what the others have not.
        let fresh = complex.anywhere(self.projector.get().is_none())?.then(|| self.new_projector()).transpose()?;
        let Projector { kernel, laplacian } =
            cached(&self.projector, || fresh.map_or_else(|| self.new_projector(), Ok))?;
        let (mut part, mut moments) =
            (memory::filled(inner.len(), T::zero())?, memory::filled(kernel.cols(), T::zero())?);
        let mut step = memory::copied(inner)?;
        // The second round removes the rounding of the first, which a floating root would otherwise collect.
        for _ in 0..2 {
            (0..step.len()).for_each(|slot| step[slot] = (inner[slot] - part[slot]) * f64::from(self.owns(slot)));
            sparse::transpose_times(kernel, &step, &mut moments);
            laplacian.links.sum(&mut moments)?;
            let allowed =
                (ACCURACY * scalar::largest(step.iter().copied())).max(1e-9 * scalar::largest(moments.iter().copied()));
            sparse::times(
                kernel,
                &laplacian.solve(&moments, complex.largest(allowed)?, &self.options.monitor)?,
                &mut step,
            );
            part.iter_mut().zip(&step).for_each(|(part, &step)| *part += step);
        }
        Ok(part)
    }

    /// The nearest compatible right-hand side. Of periodic twins and of copies, the first takes the change.
    pub fn repaired_rhs<T: Scalar>(&self, rhs: &[T]) -> Result<Vec<T>> {
        let (mut load, mut repaired) = (self.repairable(rhs)?, memory::copied(rhs)?);
        self.sum_slots(&mut load)?;
        let part = self.kernel_part(&load)?.into_iter().enumerate().filter(|pair| self.owns(pair.0));
        part.for_each(|(slot, value)| repaired[self.slots.origin(slot)] -= value);
        self.settle_on_tree(repaired)
    }

    /// This rank's share of a right-hand side, in slots, if it can be repaired without the matrix.
    fn repairable<T: Scalar>(&self, rhs: &[T]) -> Result<Vec<T>> {
        self.check_finite(rhs, "the right-hand side")?;
        self.domain.complex.check_same(T::IS_COMPLEX.into(), "the type of the right-hand side")?;
        self.check_can_judge(rhs, || Ok(!self.domain.complex.anywhere(self.fault_of_rhs(rhs)?.is_some())?))?;
        self.gather(rhs, Kind::Load)
    }

    /// An iteration leaves most on the unknowns of small scale. A sweep moves that little to the tree.
    fn settle_on_tree<T: Scalar>(&self, mut repaired: Vec<T>) -> Result<Vec<T>> {
        if !self.is_exact() && self.links.is_none() {
            let load = self.gather(&repaired, Kind::Load)?;
            let settle = |slot, flow: T| repaired[self.slots.origin(slot)] -= load[slot] + flow;
            self.f_transposed(|slot| load[slot], settle, &mut self.work()?);
        }
        Ok(repaired)
    }

    /// The potential of the same flux that is orthogonal to the kernel.
    pub fn in_coulomb_gauge<T: Scalar>(&self, potential: &[T]) -> Result<Vec<T>> {
        self.without(potential, |inner| self.kernel_part(inner))
    }

    /// The potential of the same flux that is zero on the tree.
    pub fn in_tree_gauge<T: Scalar>(&self, potential: &[T]) -> Result<Vec<T>> {
        self.without(potential, |inner| self.kernel_field(|slot| inner[slot]))
    }

    fn without<T: Scalar>(&self, potential: &[T], part: impl Fn(&[T]) -> Result<Vec<T>>) -> Result<Vec<T>> {
        self.check_finite(potential, "the potential")?;
        let mut inner = self.gather(potential, Kind::Potential)?;
        self.make_whole(&mut inner, "the potential")?;
        let mut result = self.scatter(&part(&inner)?)?;
        result.iter_mut().zip(potential).for_each(|(place, &value)| *place = value - *place);
        Ok(result)
    }
}
