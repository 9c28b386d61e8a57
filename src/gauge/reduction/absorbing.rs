//! Further unknowns that take up gradients, as the nodal potential of an A-V system does. The matrix then vanishes
//! on a field of the kernel only with the right values on these, so its checks apply to its Schur complement.

use num_complex::Complex64;

use crate::algebra::matrix::{Matrix, Storage, Values};
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse::{self, Sparse};
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::containers::signed::Signed;
use crate::gauge::{Gauge, Kind};
use crate::ranks::links::Links;
use crate::ranks::Ranks;

/// The residual, relative to each row's diagonal entry, at which the iteration ends.
const ACCURACY: f64 = 1e-14;
/// Where rounding stalls it, this much of the tolerance is enough.
const SHARE_OF_TOLERANCE: f64 = 0.1;
const MOST_STEPS_WITHOUT_GAIN: usize = 2000;

pub struct Absorbing {
    slots: Vec<usize>,
    /// Between their copies.
    links: Links,
    /// This rank's matrix on them, and on all slots by them.
    block: Sparse<Complex64>,
    columns: Sparse<Complex64>,
}

fn summed(
    shape: (usize, usize),
    entries: impl Iterator<Item = (usize, usize, Complex64)> + Clone,
) -> Result<Sparse<Complex64>> {
    let values = memory::collect(entries.clone().map(|entry| entry.2))?;
    match Matrix::from_entries(0, shape, Storage::Full, entries.map(|entry| (entry.0, entry.1)), &values)?.values {
        Values::Complex(matrix) => Ok(matrix),
        Values::Real(_) => fail!(Internal, "complex entries gave a real matrix"),
    }
}

fn times(matrix: &Sparse<Complex64>, row: usize, vector: &[Complex64]) -> Complex64 {
    sparse::row(matrix, row).map(|(column, value)| value * vector[column]).sum()
}

impl Absorbing {
    /// `slots` are ascending.
    pub fn new<T: Scalar>(gauge: &Gauge, matrix: &Sparse<T>, slots: &[usize], is_transposed: bool) -> Result<Self> {
        let mut places = memory::filled(gauge.n_slots(), None)?;
        slots.iter().enumerate().for_each(|(place, &slot)| places[slot] = Some(place as u32));
        let mut entries = Vec::new();
        entries.try_extend(sparse::entries(matrix).filter_map(|(row, column, value)| {
            let (row, column) = if is_transposed { (column, row) } else { (row, column) };
            let (place, (slot, factor)) = (places[gauge.slot_of(column)?.0]?, gauge.slot_of(row)?);
            Some((slot, place as usize, value.to_complex() * factor))
        }))?;
        let placed = entries.iter().filter_map(|&(slot, column, value)| Some((places[slot]? as usize, column, value)));
        let block = summed((slots.len(), slots.len()), placed)?;
        let links = match &gauge.links {
            Some(links) => Links::new(
                &links.ranks,
                slots.len(),
                links.moved(|slot| places[slot].map(|item| Signed::positive(item as usize)))?,
            ),
            None => Links::new(&Ranks::alone(), slots.len(), Vec::new()),
        }?;
        Ok(Self {
            links,
            slots: memory::copied(slots)?,
            block,
            columns: summed((gauge.n_slots(), slots.len()), entries.iter().copied())?,
        })
    }

    /// Takes from a load on the slots what these unknowns carry alone.
    pub fn condense<T: Scalar>(&self, gauge: &Gauge, load: &mut [T]) -> Result<()> {
        let mut whole = memory::copied(load)?;
        gauge.sum_slots(&mut whole)?;
        let values = self.solve(gauge, |slot| whole[slot])?;
        load.iter_mut()
            .enumerate()
            .for_each(|(slot, place)| *place -= T::from_complex(times(&self.columns, slot, &values)));
        Ok(())
    }

    /// Conjugate gradients with the diagonal as preconditioner, and no conjugation, for a complex symmetric block.
    pub fn solve<T: Scalar>(&self, gauge: &Gauge, right: impl Fn(usize) -> T) -> Result<Vec<Complex64>> {
        let zeros = || memory::filled(self.slots.len(), Complex64::ZERO);
        let (links, complex) = (&self.links, &gauge.domain.complex);
        let mut inverses =
            memory::collect((0..self.slots.len()).map(|row| self.block.get(row, row).copied().unwrap_or_default()))?;
        links.sum_unsigned(&mut inverses)?;
        inverses.iter_mut().for_each(|entry| *entry = entry.finv());
        let led = || (0..self.slots.len()).filter(|&row| links.leads(row));
        let total = |term: &dyn Fn(usize) -> Complex64| {
            let mut sum = [led().map(term).sum::<Complex64>()];
            complex.add_up(&mut sum).map(|()| sum[0])
        };
        let mut residual = memory::collect(self.slots.iter().map(|&slot| right(slot).to_complex()))?;
        let size =
            |residual: &[Complex64]| complex.largest(scalar::largest(led().map(|row| residual[row] * inverses[row])));
        let (mut solution, mut best, mut direction, mut image) = (zeros()?, zeros()?, zeros()?, zeros()?);
        let (start, mut square, mut n_idle) = (size(&residual)?, Complex64::ONE, 0);
        let mut least = start;
        while least > ACCURACY * start && n_idle < MOST_STEPS_WITHOUT_GAIN {
            gauge.options.monitor.report(
                c"condensation",
                (100.0 * (least / start).ln() / ACCURACY.ln()) as usize,
                100,
            )?;
            let next = total(&|row| residual[row] * inverses[row] * residual[row])?;
            let ratio = next.fdiv(std::mem::replace(&mut square, next));
            (0..image.len()).for_each(|row| direction[row] = residual[row] * inverses[row] + direction[row] * ratio);
            (0..image.len()).for_each(|row| image[row] = times(&self.block, row, &direction));
            links.sum(&mut image)?;
            let length = next.fdiv(total(&|row| direction[row] * image[row])?);
            for row in 0..image.len() {
                solution[row] += direction[row] * length;
                residual[row] -= image[row] * length;
            }
            n_idle += 1;
            match size(&residual)? {
                left if left < 0.9 * least => {
                    (least, n_idle) = (left, 0);
                    best.copy_from_slice(&solution);
                }
                left if left < 1e8 * least => {}
                _ => break,
            }
        }
        let is_solved =
            start.is_finite() && least <= (SHARE_OF_TOLERANCE * gauge.options.tolerance.0).max(ACCURACY) * start;
        if let Some(row) = self.slots.first().filter(|_| !is_solved).map(|&slot| gauge.slot_name(slot)) {
            fail!(Incompatible at row, "further unknowns, such as that of {row}, are coupled to gradients, but their own equations have no solution that conjugate gradients find: a net current flows into a conductor whose potential floats, or their block is not symmetric and definite, as that of a multiplier is not. With a conductivity, try cotree_options_set_conducting");
        }
        Ok(best)
    }
}

impl Gauge {
    /// `check_rhs` against this size, for what is left of a load once absorbing unknowns have carried their share.
    pub fn check_condensed<T: Scalar>(&self, rhs: &[T], size: f64, absorbing: Option<&Absorbing>) -> Result<()> {
        let mut load = self.gather(rhs, Kind::Load)?;
        if let Some(absorbing) = absorbing {
            absorbing.condense(self, &mut load)?;
        }
        self.fault_of_load(load, size)?.map_or(Ok(()), Err)
    }
}
