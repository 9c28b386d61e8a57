//! The circulation of each cut round each section, and the combinations of cuts that invert it.

use crate::algebra::matrix::MAX_EXACT;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::containers::chain::{self, Chain};
use crate::cuts::Cuts;
use crate::domain::chains;
use crate::elimination::remainder::Remainder;
use crate::elimination::vectors::Budget;

pub struct Pairing<'a> {
    cuts: &'a Cuts,
    /// For each cut, its circulation round each section.
    columns: Vec<Chain>,
    n_sections: usize,
    /// Sections by cuts.
    reduced: Remainder,
}

/// Integers over a positive denominator.
pub type Fraction = (Chain, i64);

fn reduce(cuts: &Cuts, rows: Vec<Chain>, n_columns: usize) -> Result<Remainder> {
    Remainder::new(rows, n_columns, Budget::new(cuts.options.remainder_limit.0), &cuts.options.monitor)
}

impl<'a> Pairing<'a> {
    /// `curves` are on the caller's edges.
    pub fn new(cuts: &'a Cuts, curves: &[Chain]) -> Result<Self> {
        let cycles = memory::try_collect(curves.iter().map(|curve| chains::inner_chain(&cuts.domain, curve)))?;
        let columns = cuts.sums_along(&cycles)?;
        let rows = chain::transpose(columns.iter().map(Vec::as_slice), curves.len())?;
        Ok(Self { cuts, columns, n_sections: curves.len(), reduced: reduce(cuts, rows, cuts.count())? })
    }

    fn kernel(&self, reduced: &Remainder) -> Result<Vec<Chain>> {
        let kernel = reduced.kernel(Budget::new(self.cuts.options.remainder_limit.0))?;
        chain::transpose(kernel.values.iter().map(Vec::as_slice), kernel.duals.len())
    }

    /// A short combination of the sections round which no field circulates, if there is any.
    pub fn relation(&self) -> Result<Option<Chain>> {
        if self.reduced.rank() == self.n_sections {
            return Ok(None);
        }
        let rows = memory::try_collect(self.columns.iter().map(|column| memory::copied(column)))?;
        Ok(self.kernel(&reduce(self.cuts, rows, self.n_sections)?)?.into_iter().min_by_key(Vec::len))
    }

    /// A basis of the combinations of cuts that circulate round no section.
    pub fn unmeasured(&self) -> Result<Vec<Chain>> {
        self.kernel(&self.reduced)
    }

    /// For each section, the cuts that sum to 1 round it and to 0 round the others. There must be no `relation`.
    pub fn inverse(&self) -> Result<Vec<Fraction>> {
        // Every pivot divides this, so the solve stays in integers; the product below proves that doubles held them.
        let scale = self.reduced.torsion()?.last().copied().unwrap_or(1);
        memory::try_collect((0..self.n_sections).map(|section| {
            self.cuts.options.monitor.report(c"loop fields", section, self.n_sections)?;
            let mut right = memory::filled(self.n_sections, 0.0)?;
            right[section] = scale as f64;
            let solution = (0..).zip(self.reduced.solve(&mut right)?).filter(|term| term.1 != 0.0);
            let exact = |value: f64| (value as i64).clamp(-MAX_EXACT, MAX_EXACT);
            let mut factors = memory::collect(solution.map(|(cut, value)| (cut, exact(value))))?;
            if chain::combine(&factors, |cut| &self.columns[cut])? != [(section as u32, scale)] {
                return Err(Error::overflow());
            }
            let divisor = factors.iter().fold(scale, |divisor, term| num_integer::gcd(divisor, term.1));
            factors.iter_mut().for_each(|term| term.1 /= divisor);
            Ok((factors, scale / divisor))
        }))
    }
}
