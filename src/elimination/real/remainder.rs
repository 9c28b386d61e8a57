//! The equations in the symbols, as L U of those that are independent. Large pivots are taken before small ones.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::symbols::Residual;
use super::{Terms, Thresholds};
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::Accumulator;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::elimination::vectors::Budget;

const NO_PIVOT: u32 = u32::MAX;

struct Pivot {
    /// Of the matrix.
    row: u32,
    /// The multiples of earlier pivots' equations that were taken from this one.
    lower: Terms,
    symbol: u32,
    value: f64,
    /// What was left beside the pivot, by symbol.
    upper: Terms,
}

pub struct Remainder {
    pivots: Vec<Pivot>,
    /// The pivot of each symbol.
    places: Vec<u32>,
}

impl Remainder {
    /// `sizes` has the largest value of each symbol's field. In doubt, returns a symbol and the size that is left.
    pub fn new(
        mut equations: Vec<Residual>,
        sizes: &[f64],
        limits: Thresholds,
        budget: &mut Budget,
        monitor: &Monitor,
    ) -> Result<Result<Self, (u32, f64)>> {
        let mut remainder = Self { pivots: Vec::new(), places: memory::filled(sizes.len(), NO_PIVOT)? };
        let (mut sum, mut least, mut stored) = (Accumulator::new(sizes.len())?, 0.25f64, 0);
        while !equations.is_empty() {
            let (mut waiting, mut best, rank) = (Vec::new(), (0, 0.0), remainder.rank());
            for (done, equation) in equations.into_iter().enumerate() {
                monitor.tick(c"remainder", done, done + sizes.len() - remainder.rank())?;
                let lower = remainder.reduce(&equation.terms, &mut sum, budget)?;
                let size = |term: &(u32, f64)| (term.1 * equation.weight / sizes[term.0 as usize]).abs();
                let is_left =
                    |term: &(u32, f64)| remainder.places[term.0 as usize] == NO_PIVOT && size(term) > limits.dropped;
                let mut upper = memory::collect(sum.drain().filter(is_left))?;
                let Some(position) = (0..upper.len()).max_by_key(|&position| size(&upper[position]).to_bits()) else {
                    continue;
                };
                let (symbol, value) = upper.swap_remove(position);
                let of_symbol = size(&(symbol, value));
                if of_symbol >= least {
                    stored += lower.len() + upper.len();
                    budget.spend(0, stored)?;
                    remainder.places[symbol as usize] = remainder.rank() as u32;
                    remainder.pivots.try_push(Pivot { row: equation.row, lower, symbol, value, upper })?;
                } else if of_symbol > limits.zero {
                    best = if of_symbol > best.1 { (symbol, of_symbol) } else { best };
                    waiting.try_push(equation)?;
                }
            }
            if !waiting.is_empty() && best.1 < limits.nonzero && remainder.rank() == rank {
                return Ok(Err(best));
            }
            (equations, least) = (waiting, (best.1.min(least) / 4.0).max(limits.nonzero));
        }
        Ok(Ok(remainder))
    }

    /// Puts into `sum` an equation less the multiples of the pivots' that clear their symbols, and returns those.
    fn reduce(&self, terms: &[(u32, f64)], sum: &mut Accumulator<f64>, budget: &mut Budget) -> Result<Terms> {
        let (mut waiting, mut lower) = (BinaryHeap::new(), Terms::new());
        let mut add = |terms: &[(u32, f64)], factor: f64, sum: &mut Accumulator<f64>, waiting: &mut BinaryHeap<_>| {
            waiting.try_reserve(terms.len())?;
            for &(symbol, value) in terms {
                let place = self.places[symbol as usize];
                waiting.extend((place != NO_PIVOT && sum.get(symbol as usize) == 0.0).then_some(Reverse(place)));
                sum.add(symbol as usize, factor * value);
            }
            budget.spend(terms.len() / 8 + 1, 0)
        };
        add(terms, 1.0, sum, &mut waiting)?;
        while let Some(Reverse(place)) = waiting.pop() {
            if lower.last().is_none_or(|last| last.0 != place) {
                let pivot = &self.pivots[place as usize];
                let factor = sum.get(pivot.symbol as usize) / pivot.value;
                lower.try_push((place, factor))?;
                add(&pivot.upper, -factor, sum, &mut waiting)?;
            }
        }
        Ok(lower)
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// The matrix's row of each pivot.
    pub fn rows(&self) -> impl Iterator<Item = u32> + '_ {
        self.pivots.iter().map(|pivot| pivot.row)
    }

    /// Writes the symbols from a value for each of `rows`, which it overwrites. Symbols without a pivot are zero.
    pub fn solve<T: Scalar>(&self, right: &mut [T], symbols: &mut [T]) {
        let dot = |terms: &Terms, values: &[T]| {
            terms.iter().map(|&(index, factor)| values[index as usize] * factor).sum::<T>()
        };
        for (place, pivot) in self.pivots.iter().enumerate() {
            right[place] -= dot(&pivot.lower, right);
        }
        symbols.fill(T::zero());
        for (place, pivot) in self.pivots.iter().enumerate().rev() {
            symbols[pivot.symbol as usize] = (right[place] - dot(&pivot.upper, symbols)) * pivot.value.recip();
        }
    }

    /// The transpose of `solve`, which overwrites `symbols`.
    pub fn solve_transposed<T: Scalar>(&self, symbols: &mut [T], rows: &mut [T]) {
        let take = |terms: &Terms, amount: T, values: &mut [T]| {
            terms.iter().for_each(|&(index, factor)| values[index as usize] -= amount * factor)
        };
        for (place, pivot) in self.pivots.iter().enumerate() {
            rows[place] = symbols[pivot.symbol as usize] * pivot.value.recip();
            take(&pivot.upper, rows[place], symbols);
        }
        for (place, pivot) in self.pivots.iter().enumerate().rev() {
            take(&pivot.lower, rows[place], rows);
        }
    }

    /// The symbols without a pivot, and each symbol's value in the solution that is 1 on each of those.
    pub fn kernel(&self, dropped: f64, budget: &mut Budget) -> Result<(Vec<u32>, Vec<Terms>)> {
        let free =
            memory::collect((0..self.places.len() as u32).filter(|&symbol| self.places[symbol as usize] == NO_PIVOT))?;
        let (mut values, mut sum) = (memory::filled(self.places.len(), Terms::new())?, Accumulator::new(free.len())?);
        (0..).zip(&free).try_for_each(|(solution, &symbol)| values[symbol as usize].try_push((solution, 1.0)))?;
        let mut stored = 0;
        for pivot in self.pivots.iter().rev() {
            for &(symbol, factor) in &pivot.upper {
                budget.spend(values[symbol as usize].len() / 8, stored)?;
                let of_symbol = values[symbol as usize].iter();
                of_symbol.for_each(|&(solution, value)| sum.add(solution as usize, -factor * value / pivot.value));
            }
            values[pivot.symbol as usize] = memory::collect(sum.drain().filter(|term| term.1.abs() > dropped))?;
            stored += values[pivot.symbol as usize].len();
        }
        Ok((free, values))
    }
}
