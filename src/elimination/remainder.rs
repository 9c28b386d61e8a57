//! The small integer system in the symbols, made diagonal by unimodular row and column operations.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::vectors::Budget;
use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};

/// `values[target] += factor * values[source]`.
#[derive(Clone, Copy)]
struct Operation {
    target: u32,
    source: u32,
    factor: i64,
}

#[derive(Clone, Copy)]
struct Pivot {
    row: u32,
    column: u32,
    value: i64,
}

pub struct Remainder {
    n_symbols: usize,
    /// In order, they take a right-hand side to that of the diagonal system.
    row_operations: Vec<Operation>,
    /// In reverse, they take a solution of the diagonal system to the symbols.
    column_operations: Vec<Operation>,
    pivots: Vec<Pivot>,
}

/// A basis of the integer solutions of the homogeneous system, and linear forms that give their coordinates.
pub struct Kernel {
    /// For each symbol, its value in each basis vector.
    pub values: Vec<Chain>,
    /// For each basis vector, a form in the symbols that is 1 on it and 0 on the others.
    pub duals: Vec<Chain>,
}

impl Remainder {
    pub fn new(rows: Vec<Chain>, n_symbols: usize, budget: Budget, monitor: &Monitor) -> Result<Self> {
        let remainder =
            Self { n_symbols, row_operations: Vec::new(), column_operations: Vec::new(), pivots: Vec::new() };
        let mut rows_at = memory::filled(n_symbols, Vec::new())?;
        for (row, terms) in (0..).zip(&rows) {
            terms.iter().try_for_each(|term| rows_at[term.0 as usize].try_push(row))?;
        }
        let queued = memory::collect((0..).zip(&rows).map(|(row, terms)| priority(row, terms)))?;
        let (queue, stored) = (memory::copied(&queued)?.into(), rows.iter().map(Vec::len).sum());
        let mut reducer = Reducer { rows, rows_at, queue, queued, sum: Vec::new(), stored, budget, remainder };
        let mut next_report = 0;
        while let Some(row) = reducer.best_row()? {
            let Self { pivots, row_operations, .. } = &reducer.remainder;
            let effort = 64 * pivots.len() + row_operations.len();
            if effort >= next_report {
                monitor.report(c"remainder", pivots.len(), n_symbols)?;
                next_report = effort + 4096;
            }
            reducer.eliminate(row)?;
        }
        Ok(reducer.remainder)
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// The invariant factors above 1, each dividing the next.
    pub fn torsion(&self) -> Result<Vec<i64>> {
        let mut factors =
            memory::collect(self.pivots.iter().map(|pivot| pivot.value.abs()).filter(|&value| value > 1))?;
        factors.sort_unstable();
        if !factors.windows(2).all(|pair| pair[1] % pair[0] == 0) {
            for low in 0..factors.len() {
                for high in low + 1..factors.len() {
                    let divisor = num_integer::gcd(factors[low], factors[high]);
                    (factors[low], factors[high]) =
                        (divisor, chain::multiply_add(0, factors[low] / divisor, factors[high])?);
                }
            }
        }
        factors.retain(|&factor| factor > 1);
        Ok(factors)
    }

    /// One solution, if there is any. `right` has a value for each row, and is overwritten.
    pub fn solve<T: Scalar>(&self, right: &mut [T]) -> Result<Vec<T>> {
        let apply = |values: &mut [T], operation: &Operation| {
            values[operation.target as usize] += values[operation.source as usize] * operation.factor as f64;
        };
        self.row_operations.iter().for_each(|operation| apply(right, operation));
        let mut symbols = memory::filled(self.n_symbols, T::zero())?;
        for pivot in &self.pivots {
            symbols[pivot.column as usize] = right[pivot.row as usize] / T::from(pivot.value as f64);
        }
        self.column_operations.iter().rev().for_each(|operation| apply(&mut symbols, operation));
        Ok(symbols)
    }

    pub fn kernel(&self, mut budget: Budget) -> Result<Kernel> {
        let bound = Bits::from_indices(self.n_symbols, self.pivots.iter().map(|pivot| pivot.column as usize))?;
        let (mut values, mut forms) =
            (memory::filled(self.n_symbols, Chain::new())?, memory::filled(self.n_symbols, Chain::new())?);
        for (vector, symbol) in (0..).zip((0..self.n_symbols).filter(|&symbol| !bound.contains(symbol))) {
            (values[symbol], forms[symbol]) = (memory::copied(&[(vector, 1)])?, memory::copied(&[(vector, 1)])?);
        }
        let mut stored = 0;
        let mut add = |chains: &mut [Chain], target: u32, factor: i64, source: u32| {
            let (target, source) = (target as usize, source as usize);
            if !chains[source].is_empty() {
                chains[target] = chain::add_multiple(&chains[target], factor, &chains[source])?;
                stored += chains[source].len();
                budget.spend(chains[target].len(), stored)?;
            }
            Result::<()>::Ok(())
        };
        for &Operation { target, source, factor } in self.column_operations.iter().rev() {
            add(&mut values, target, factor, source)?;
            add(&mut forms, source, -factor, target)?;
        }
        Ok(Kernel { values, duals: chain::transpose(forms.iter().map(Vec::as_slice), self.n_symbols - self.rank())? })
    }
}

/// Small pivots keep the coefficients small, and short rows the fill.
type Priority = Reverse<(i64, usize, u32)>;

const NOT_QUEUED: Priority = Reverse((i64::MAX, usize::MAX, u32::MAX));

fn priority(row: u32, terms: &Chain) -> Priority {
    Reverse((terms.iter().map(|term| term.1.abs()).min().unwrap_or(0), terms.len(), row))
}

/// The quotient that leaves the smallest remainder.
fn nearest_quotient(value: i64, divisor: i64) -> i64 {
    let (quotient, left) = (value / divisor, value % divisor);
    quotient + if left.abs() > divisor.abs() / 2 { left.signum() * divisor.signum() } else { 0 }
}

/// The operations that searching a row for a column counts as, since it misses the cache.
const SEARCH_COST: usize = 16;

struct Reducer {
    rows: Vec<Chain>,
    /// For each column, the rows that hold it or once did.
    rows_at: Vec<Vec<u32>>,
    /// Also holds priorities that rows no longer have.
    queue: BinaryHeap<Priority>,
    /// Each row's best priority in the queue, which is at least as good as its real one.
    queued: Vec<Priority>,
    sum: Chain,
    stored: usize,
    budget: Budget,
    remainder: Remainder,
}

impl Reducer {
    /// Euclid's algorithm on a row and a column in turn, until they share their only entry.
    fn eliminate(&mut self, mut row: u32) -> Result<()> {
        loop {
            let cost = |term: &&(u32, i64)| (term.1.abs(), self.rows_at[term.0 as usize].len());
            let Some(&(column, value)) = self.rows[row as usize].iter().min_by_key(cost) else {
                return Ok(());
            };
            let pivot = Pivot { row, column, value };
            if let Some(smaller) = self.reduce_column(pivot)? {
                self.enqueue(row)?;
                row = smaller;
            } else if self.reduce_row(pivot)? {
                self.rows[row as usize] = Chain::new();
                return self.remainder.pivots.try_push(pivot);
            }
        }
    }

    fn enqueue(&mut self, row: u32) -> Result<()> {
        let priority = priority(row, &self.rows[row as usize]);
        if priority > self.queued[row as usize] {
            self.queued[row as usize] = priority;
            self.queue.try_reserve(1)?;
            self.queue.push(priority);
        }
        Ok(())
    }

    fn best_row(&mut self) -> Result<Option<u32>> {
        while let Some(entry @ Reverse((.., row))) = self.queue.pop() {
            let terms = &self.rows[row as usize];
            if entry == self.queued[row as usize] && !terms.is_empty() {
                self.queued[row as usize] = NOT_QUEUED;
                if entry == priority(row, terms) {
                    return Ok(Some(row));
                }
                self.enqueue(row)?;
            }
        }
        Ok(None)
    }

    /// Returns the other row with the smallest entry left in the pivot's column, if there is one.
    fn reduce_column(&mut self, pivot: Pivot) -> Result<Option<u32>> {
        let mut others = std::mem::take(&mut self.rows_at[pivot.column as usize]);
        others.sort_unstable();
        others.dedup();
        self.budget.spend(SEARCH_COST * others.len(), self.stored)?;
        let (mut n_kept, mut smallest) = (0, None::<(i64, u32)>);
        for position in 0..others.len() {
            if let Some(&later) = others.get(position + 2) {
                let terms = &self.rows[later as usize];
                (0..terms.len()).step_by(4).take(64).for_each(|term| memory::prefetch(terms, term));
            }
            let other = others[position];
            let left = if other == pivot.row { pivot.value } else { self.reduce_by(other, pivot)? }.abs();
            others[n_kept] = other;
            n_kept += usize::from(left != 0);
            if left != 0 && other != pivot.row && smallest.is_none_or(|smallest| left < smallest.0) {
                smallest = Some((left, other));
            }
        }
        others.truncate(n_kept);
        self.rows_at[pivot.column as usize] = others;
        Ok(smallest.map(|smallest| smallest.1))
    }

    /// Returns what is left of the row's entry in the pivot's column.
    fn reduce_by(&mut self, row: u32, pivot: Pivot) -> Result<i64> {
        let (old, source) = (&self.rows[row as usize], &self.rows[pivot.row as usize]);
        let value = chain::coefficient(old, pivot.column);
        let factor = -nearest_quotient(value, pivot.value);
        if factor == 0 {
            return Ok(value);
        }
        chain::add_multiple_into(&mut self.sum, old, factor, source, |column| {
            self.stored += 1;
            self.rows_at[column as usize].try_push(row)
        })?;
        self.stored += 1;
        self.budget.spend(old.len() + source.len(), self.stored)?;
        self.remainder.row_operations.try_push(Operation { target: row, source: pivot.row, factor })?;
        let terms = &mut self.rows[row as usize];
        if terms.capacity() < self.sum.len() {
            *terms = memory::with_capacity(self.sum.len() + self.sum.len() / 4)?;
        }
        terms.clear();
        terms.extend_from_slice(&self.sum);
        self.enqueue(row)?;
        chain::multiply_add(value, factor, pivot.value)
    }

    /// With the pivot alone in its column, column operations change its row only. Returns whether they clear it.
    fn reduce_row(&mut self, pivot: Pivot) -> Result<bool> {
        let terms = &mut self.rows[pivot.row as usize];
        for (column, value) in terms.iter_mut().filter(|term| term.0 != pivot.column) {
            let factor = -nearest_quotient(*value, pivot.value);
            *value = chain::multiply_add(*value, factor, pivot.value)?;
            self.remainder.column_operations.try_push(Operation { target: pivot.column, source: *column, factor })?;
        }
        self.stored += terms.len();
        self.budget.spend(terms.len(), self.stored)?;
        terms.retain(|term| term.1 != 0);
        Ok(terms.len() == 1)
    }
}
