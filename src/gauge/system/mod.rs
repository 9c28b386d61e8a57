//! A whole system K a = load in the caller's arrays, made regular with the values on its wall.
//!
//! All is checked and computed first, into a `Fixing`. Only writing that touches the caller's arrays, and cannot fail.

mod checks;
pub mod in_pattern;
mod sample;
mod survey;
mod wall;
mod write;

use std::sync::atomic::Ordering;

use num_complex::Complex64;

use super::rows::{Layout, Rows};
use super::Gauge;
use crate::algebra::matrix::Values;
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse::Sparse;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::containers::bits::Bits;
use survey::Survey;
pub use wall::WallValues;

/// What is to become of a system. Its vectors have a value for each of the caller's rows.
pub struct Fixing<T> {
    layout: Layout,
    /// The wall's values, and zero elsewhere.
    values: Vec<T>,
    /// The load less K times `values`.
    load: Vec<T>,
    /// The further unknowns that are held at zero because no equation determines them.
    floating: Bits,
    /// The diagonal entry of a fixed row: of the size of the others, so that an iteration weighs all rows alike, and a
    /// power of two, so that a direct solver returns the wall's values exactly.
    diagonal: f64,
    has_diagonal: Vec<bool>,
    threads: usize,
}

impl Gauge {
    pub fn survey<I: Copy + Sync + Into<i64>, T: Scalar>(&self, rows: &Rows<I, T>, load: &[T]) -> Result<Survey<T>> {
        Survey::new(&self.unknowns, rows, load, self.options.threads)
    }

    /// Checks a system, and lifts the wall's values.
    pub fn prepare<I: Copy + Sync + Into<i64>, T: Scalar>(
        &self,
        rows: &Rows<I, T>,
        survey: &Survey<T>,
        given: WallValues<T>,
        load: &[T],
    ) -> Result<Fixing<T>>
    where
        Values: From<Sparse<T>>,
    {
        let layout = rows.layout;
        self.check_knows_further()?;
        let (absorbing, floating) = self.check_system(rows, survey)?;
        let values = self.wall_values(rows, survey, given, load)?;
        let (mut lifted, mut sizes) = (memory::copied(load)?, Vec::new());
        let largest_value = scalar::largest(values.iter().copied());
        if largest_value != 0.0 {
            let product;
            (product, sizes) = rows.times(&values)?;
            lifted.iter_mut().zip(product).for_each(|(place, term)| *place -= term);
        }

        // The terms of the lift can cancel, and Newton's residuals shrink while their rounding does not.
        let earlier = f64::from_bits(self.largest_load.load(Ordering::Relaxed));
        let sizes = layout.by_unknown(&sizes, |[real, imaginary]| real.max(imaginary))?;
        let mut size = if sizes.is_empty() { earlier } else { earlier.max(self.size_of_rhs(&sizes)?) };
        size = match layout.n_parts() {
            1 => self.check_whole_load(&lifted, size, absorbing.as_ref(), &floating),
            _ => {
                let paired = |[real, imaginary]: [T; 2]| real.to_complex() + imaginary.to_complex() * Complex64::I;
                self.check_whole_load(&layout.by_unknown(&lifted, paired)?, size, absorbing.as_ref(), &floating)
            }
        }?;

        let diagonal = self.usual_diagonal(layout, survey)?;
        if !(largest_value * diagonal).is_finite() {
            fail!(NotFinite, "the wall's values times the diagonal of the matrix overflow; scale one of them down");
        }
        self.largest_load.fetch_max(size.to_bits(), Ordering::Relaxed);
        let floating = floating.held;
        let (has_diagonal, threads) = (memory::copied(&survey.has_diagonal)?, self.options.threads);
        Ok(Fixing { layout, values, load: lifted, floating, diagonal, has_diagonal, threads })
    }

    /// The power of two next below the mean diagonal entry of the cotree, with the sign that most of them have.
    fn usual_diagonal<T: Scalar>(&self, layout: Layout, survey: &Survey<T>) -> Result<f64> {
        let mut sums = [0.0, 0.0, 0.0];
        let mut add = |slot: usize| {
            if slot < self.n_cotree && self.edge_of(slot).is_some() && self.owns(slot) {
                let entry = survey.diagonal[layout.row(self.slots.origin(slot), 0)];
                sums = [sums[0] + entry.size(), sums[1] + entry.to_complex().re.signum(), sums[2] + 1.0];
            }
        };
        match &survey.sample {
            Some(sample) => sample.iter().for_each(|row| add(self.reduced_row(row))),
            None => (0..self.n_cotree).for_each(add),
        }
        self.domain.complex.add_up(&mut sums)?;
        let mean = sums[0] / sums[2];
        Ok(if mean.is_normal() { f64::from_bits(mean.to_bits() >> 52 << 52).copysign(sums[1]) } else { 1.0 })
    }
}
