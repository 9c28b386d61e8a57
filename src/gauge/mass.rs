//! Tells a mass term that is smaller than the tolerance, such as a permittivity's, from noise in a matrix.
//!
//! For a field x of the kernel, the energy x^T K x is a sum with one term for each unknown. Noise gives those terms
//! random signs, and a mass gives them one. The real and the imaginary part are judged apart.

use std::io::Write;

use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::{self, Sparse};
use crate::base::error::Result;
use crate::complex::Complex;

/// A sum counts if it is this many times what terms of random sign would give.
const SIGNIFICANCE: f64 = 7.0;
/// Equal cells round alike, which leaves up to this share of the diagonal's energy.
const EVEN_ROUNDING: f64 = 16.0 * f64::EPSILON;
const N_SAMPLES: usize = 128;

#[derive(Default)]
pub struct Energy {
    sums: [f64; 2],
    squares: [f64; 2],
    diagonal: [f64; 2],
}

fn parts<T: Scalar>(value: T) -> [f64; 2] {
    [value.to_complex().re, value.to_complex().im]
}

impl Energy {
    /// Adds an unknown's x_i (K x)_i, and its K_ii x_i^2.
    #[inline(always)]
    pub fn add<T: Scalar>(&mut self, term: T, diagonal: T) {
        for part in 0..1 + usize::from(T::IS_COMPLEX) {
            self.sums[part] += parts(term)[part];
            self.squares[part] += parts(term)[part].powi(2);
            self.diagonal[part] += parts(diagonal)[part].abs();
        }
    }

    /// Over the ranks.
    pub fn summed(self, complex: &Complex) -> Result<Self> {
        let mut all = [self.sums, self.squares, self.diagonal];
        complex.add_up(all.as_flattened_mut())?;
        Ok(Self { sums: all[0], squares: all[1], diagonal: all[2] })
    }

    /// The mass as a share of the diagonal, if it is more than errors of `rounding` in each entry can explain.
    pub fn mass(&self, rounding: f64) -> Option<f64> {
        let whole = self.diagonal[0].max(self.diagonal[1]);
        let noise = |part: usize| {
            (SIGNIFICANCE * self.squares[part].sqrt()).max(EVEN_ROUNDING * whole + rounding * self.diagonal[part])
        };
        (0..2).find(|&part| self.sums[part].abs() > noise(part)).map(|part| self.sums[part].abs() / whole)
    }
}

/// The relative error of entries that were stored in single precision or with few digits.
pub fn rounding_of<T: Scalar>(matrix: &Sparse<T>) -> f64 {
    let rows = (0..matrix.rows()).step_by(1 + 8 * matrix.rows() / N_SAMPLES);
    // A small term on the diagonal of a matrix of round numbers would look like digits.
    let values = rows.flat_map(|row| sparse::row(matrix, row).filter(move |term| term.0 != row).take(8));
    let errors = values.flat_map(|term| parts(term.1)).map(last_place).filter(|&error| error < 1e-4);
    let mut samples = [0.0; N_SAMPLES];
    let count = samples.iter_mut().zip(errors).map(|(sample, error)| *sample = error).count();
    samples[..count].sort_unstable_by(f64::total_cmp);
    2.0 * samples[count / 2]
}

/// Half a unit in the last bit or decimal digit that a number uses, relative to it.
fn last_place(value: f64) -> f64 {
    let mut text = [0; 32];
    let _ = write!(&mut text[..], "{value:e}");
    let digits = text.iter().take_while(|&&byte| byte != b'e').filter(|byte| byte.is_ascii_digit()).count();
    let bits = 53 - value.to_bits().trailing_zeros().min(52);
    (5.0 * 0.1f64.powi(digits as i32)).max(0.5f64.powi(bits as i32))
}
