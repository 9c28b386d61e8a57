//! A variant's fill and condition number, without assembling it.

use num_complex::Complex64;

use super::{finite_product, Basis, Part, Reduction, Variant};
use crate::algebra::cg::{self, Step};
use crate::algebra::scalar;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::gauge::fill;

/// When a random residual has fallen so far, conjugate gradients have met every part of the spectrum.
const RESIDUAL_DROP: f64 = 1e-8;

pub struct Condition {
    pub estimate: f64,
    pub iterations: usize,
}

impl Reduction {
    /// The entries of the reduced matrix in both triangles, from a sample of its columns.
    pub fn predicted_entries(&self) -> Result<usize> {
        let (matrix, n_unknowns) = (self.input.pattern()?, self.n_unknowns());
        let (columns, mut random) = (matrix.columns(), fastrand::Rng::with_seed(1));
        // Random integers stand in for the matrix: sweeps cancel them exactly, and only where the pattern does.
        // Rows stand in for columns, which is exact for a symmetric pattern and spares reading all of it.
        let mut reach = |x: &[f64], y: &mut [f64]| {
            y.fill(0.0);
            for row in (0..x.len()).filter(|&row| x[row] != 0.0) {
                columns[matrix.span(row)].iter().for_each(|&column| y[column as usize] = random.u32(1..1 << 24).into());
            }
            Ok(())
        };
        let samples = (20_000_000 / (self.gauge.n_given() + 1)).clamp(48, 1024);
        let mut unit = memory::filled(n_unknowns, 0.0)?;
        fill::extrapolate(n_unknowns, samples, |unknown| {
            self.gauge.options.monitor.report(c"fill", unknown, n_unknowns)?;
            unit[unknown] = 1.0;
            let column = self.reduced_times(&unit, &mut reach)?;
            unit[unknown] = 0.0;
            let noise = if self.gauge.is_exact() { 0.0 } else { 1e-12 * scalar::largest(column.iter().copied()) };
            Ok(column.iter().filter(|value| value.abs() > noise).count())
        })
    }

    /// The largest eigenvalue over the smallest that is not zero, from below.
    pub fn condition(&self, max_iterations: usize) -> Result<Condition> {
        let mut random = fastrand::Rng::with_seed(1);
        let mut noise = |length| memory::collect((0..length).map(|_| random.f64() - 0.5));
        let weight = self.weight([noise(self.gauge.n_slots())?, noise(self.gauge.n_slots())?])?;
        let mut product = |x: &[f64], y: &mut [f64]| self.real_times(weight, x, y);
        // Variant D has the eigenvalues of M_c preconditioned by L transpose(L), which is a symmetric problem.
        let is_d = self.variant == Variant::D;
        let operator = |x: &[f64], y: &mut [f64]| {
            y.copy_from_slice(&match is_d {
                true => self.test(Basis::Cotree, self.curl_curl(self.gauge.padded(x)?, &mut product)?)?,
                false => self.reduced_times(x, &mut product)?,
            });
            Ok(())
        };
        let preconditioner = |x: &[f64], y: &mut [f64]| {
            match is_d {
                true => y.copy_from_slice(&self.gauge.l(&self.gauge.l_transposed(x)?)?),
                false => y.copy_from_slice(x),
            }
            Ok(())
        };
        let right = self.test(self.basis_of(Part::W), noise(self.gauge.n_slots())?)?;
        let (mut steps, mut square) = (Vec::new(), 1.0);
        cg::iterate(&right, operator, preconditioner, |_, step| {
            steps.try_push(step)?;
            square *= step.ratio;
            self.gauge.options.monitor.report(c"condition", steps.len(), max_iterations)?;
            Ok(steps.len() < max_iterations && square > RESIDUAL_DROP * RESIDUAL_DROP)
        })?;
        let estimate = steps.len().checked_sub(1).map_or(1.0, |last| ritz_value(&steps, last) / ritz_value(&steps, 0));
        Ok(Condition { estimate, iterations: steps.len() })
    }

    /// The real part of `weight` times the caller's product.
    fn real_times(&self, weight: Complex64, x: &[f64], y: &mut [f64]) -> Result<()> {
        if !self.input.is_complex() {
            self.input.times(false, x, y)?;
            y.iter_mut().for_each(|value| *value *= weight.re);
            return Ok(());
        }
        let mut image = memory::filled(y.len(), Complex64::ZERO)?;
        self.input.times(false, &memory::collect(x.iter().map(Complex64::from))?, &mut image)?;
        y.iter_mut().zip(image).for_each(|(place, value)| *place = (value * weight).re);
        Ok(())
    }

    /// The factor that turns K into a real, positive matrix of size about 1: its real part plus its imaginary part,
    /// each with the sign that makes it positive. Fails unless K is symmetric on the two probes.
    fn weight(&self, probes: [Vec<f64>; 2]) -> Result<Complex64> {
        let times = |weight, probe: &[f64]| {
            finite_product(self.curl_curl(memory::copied(probe)?, &mut |x, y| self.real_times(weight, x, y))?)
        };
        let energy = |weight| Result::<f64>::Ok(cg::dot(&probes[0], &times(weight, &probes[0])?));
        let (real, imaginary) = (energy(Complex64::ONE)?, energy(-Complex64::I)?);
        let size = (real.abs() + imaginary.abs()).max(f64::MIN_POSITIVE);
        let weight = Complex64::new(real.signum(), -imaginary.signum()) / size;
        let skew = cg::dot(&probes[0], &times(weight, &probes[1])?) - cg::dot(&probes[1], &times(weight, &probes[0])?);
        if skew.abs() > self.gauge.options.tolerance.0.max(1e-10) {
            fail!(Unsupported, "the condition number is estimated for a symmetric matrix only");
        }
        Ok(weight * probes[0].len() as f64)
    }
}

/// The eigenvalue of the Lanczos matrix that has `rank` others below it, by bisection on Sylvester's count. The
/// steps are that matrix's L D transpose(L), which keeps small eigenvalues accurate.
fn ritz_value(steps: &[Step], rank: usize) -> f64 {
    let count_below = |shift: f64| {
        let mut carried = -shift;
        let is_negative = |step: &&Step| {
            let pivot = 1.0 / step.length + carried;
            let pivot = if pivot == 0.0 { -f64::EPSILON / step.length } else { pivot };
            carried = step.ratio / step.length * (carried / pivot) - shift;
            pivot < 0.0
        };
        steps.iter().filter(is_negative).count()
    };
    let trace: f64 = steps.iter().map(|step| (1.0 + step.ratio) / step.length).sum();
    let (mut low, mut high) = (1e-40 * trace, 2.0 * trace);
    for _ in 0..48 {
        let middle = low.sqrt() * high.sqrt();
        *(if count_below(middle) > rank { &mut high } else { &mut low }) = middle;
    }
    high
}
