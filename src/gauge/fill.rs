//! Assembly under a limit on the entries, which a sample of the rows predicts.

use super::Gauge;
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::{Accumulator, RowBuilder, Sparse};
use crate::base::error::{fail, Result};

const DEFAULT_LIMIT: usize = 250_000_000;

/// A prediction from a sample refuses by itself only if it passes the limit by this factor.
const MARGIN: usize = 4;

const SAMPLED_ROWS: usize = 1024;

/// A matrix that might be too large, and the call that does without it.
#[derive(Clone, Copy)]
pub struct Subject {
    pub name: &'static str,
    pub matrix_free_call: &'static str,
}

/// The sum of `count` over `0..length`, from one item in each of `samples` strata. Exact if there are no more items.
pub fn extrapolate(length: usize, samples: usize, mut count: impl FnMut(usize) -> Result<usize>) -> Result<usize> {
    let (mut random, mut total) = (fastrand::Rng::with_seed(1), 0usize);
    for stratum in crate::runtime::parallel::ranges(length, samples.min(length)) {
        let item = random.u32(stratum.start as u32..stratum.end as u32) as usize;
        total = total.saturating_add(count(item)?.saturating_mul(stratum.len()));
    }
    Ok(total)
}

/// The nonzero entries of the matrix whose rows `fill` adds up.
pub fn predict(
    (n_rows, n_columns): (usize, usize),
    mut fill: impl FnMut(usize, &mut Accumulator<f64>) -> Result<()>,
) -> Result<usize> {
    let mut sum = Accumulator::new(n_columns)?;
    extrapolate(n_rows, SAMPLED_ROWS, |row| {
        fill(row, &mut sum).map(|()| sum.drain().filter(|term| term.1 != 0.0).count())
    })
}

impl Gauge {
    pub(super) fn fill_limit(&self) -> usize {
        self.options.fill_limit.unwrap_or(DEFAULT_LIMIT)
    }

    /// Fails if `counted` entries pass the limit, or `predicted` ones pass it by far.
    pub(super) fn check_fill(&self, subject: Subject, predicted: usize, counted: usize) -> Result<()> {
        let limit = self.fill_limit();
        if counted > limit || predicted / MARGIN > limit {
            let (Subject { name, matrix_free_call }, entries) = (subject, predicted.max(counted));
            fail!(FillLimit, "{name} would have about {entries} entries, above the limit of {limit}; {matrix_free_call} applies it without assembly, and cotree_options_set_fill_limit raises the limit");
        }
        Ok(())
    }

    /// The matrix whose rows `fill` adds up, with those of its terms that `keeps` accepts.
    pub(super) fn assemble_predicted<T: Scalar>(
        &self,
        (subject, predicted): (Subject, usize),
        (n_rows, n_columns): (usize, usize),
        mut fill: impl FnMut(usize, &mut Accumulator<T>) -> Result<()>,
        keeps: impl Fn(T) -> bool,
    ) -> Result<Sparse<T>> {
        self.check_fill(subject, predicted, 0)?;
        let room = (predicted + predicted / 16).min(self.fill_limit());
        let (mut builder, mut sum) = (RowBuilder::with_capacity(n_columns, room)?, Accumulator::new(n_columns)?);
        for row in 0..n_rows {
            if row % 256 == 0 {
                self.options.monitor.report(c"assembly", row, n_rows)?;
            }
            fill(row, &mut sum)?;
            builder.push_row(sum.drain_sorted().filter(|term| keeps(term.1)))?;
            self.check_fill(subject, predicted, builder.n_entries())?;
        }
        builder.finish()
    }

    /// The matrix, without zeros, whose rows `fill` adds up.
    pub(super) fn assemble(
        &self,
        subject: Subject,
        shape: (usize, usize),
        fill: impl Fn(usize, &mut Accumulator<f64>) -> Result<()>,
    ) -> Result<Sparse<f64>> {
        self.assemble_predicted((subject, predict(shape, &fill)?), shape, &fill, |value| value != 0.0)
    }
}
