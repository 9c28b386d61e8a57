//! The small integer system in the symbols, made diagonal by unimodular row and column operations.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::vectors::Budget;
use crate::base::bits::Bits;
use crate::base::chain::{self, Chain};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::base::scalar::Scalar;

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
        let queue = BinaryHeap::from(memory::collect((0..).zip(&rows).map(|(row, terms)| priority(row, terms)))?);
        let stored = rows.iter().map(Vec::len).sum();
        let mut reducer = Reducer { rows, rows_at, queue, stored, budget, remainder };
        while let Some(entry @ Reverse((.., row))) = reducer.queue.pop() {
            let terms = &reducer.rows[row as usize];
            if !terms.is_empty() && entry == priority(row, terms) {
                if reducer.remainder.pivots.len().is_multiple_of(64) {
                    monitor.report(c"remainder", reducer.remainder.pivots.len(), n_symbols)?;
                }
                reducer.eliminate(row)?;
            }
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
        self.queue.try_reserve(1)?;
        self.queue.push(priority(row, &self.rows[row as usize]));
        Ok(())
    }

    /// Returns the other row with the smallest entry left in the pivot's column, if there is one.
    fn reduce_column(&mut self, pivot: Pivot) -> Result<Option<u32>> {
        let mut others = std::mem::take(&mut self.rows_at[pivot.column as usize]);
        others.sort_unstable();
        others.dedup();
        self.budget.spend(SEARCH_COST * others.len(), self.stored)?;
        for &other in others.iter().filter(|&&other| other != pivot.row) {
            let (old, source) = (&self.rows[other as usize], &self.rows[pivot.row as usize]);
            let factor = -nearest_quotient(chain::coefficient(old, pivot.column), pivot.value);
            if factor == 0 {
                continue;
            }
            let mut held = old.iter().map(|term| term.0).peekable();
            let is_fill = |term: &&(u32, i64)| {
                while held.next_if(|&column| column < term.0).is_some() {}
                held.peek() != Some(&term.0)
            };
            for term in source.iter().filter(is_fill) {
                self.rows_at[term.0 as usize].try_push(other)?;
                self.stored += 1;
            }
            let new = chain::add_multiple(old, factor, source)?;
            self.stored += 1;
            self.budget.spend(old.len() + source.len(), self.stored)?;
            self.remainder.row_operations.try_push(Operation { target: other, source: pivot.row, factor })?;
            self.rows[other as usize] = new;
            self.enqueue(other)?;
        }
        let size = |row: u32| chain::coefficient(&self.rows[row as usize], pivot.column).abs();
        others.retain(|&other| size(other) != 0);
        let smallest = others.iter().copied().filter(|&other| other != pivot.row).min_by_key(|&other| size(other));
        self.rows_at[pivot.column as usize] = others;
        Ok(smallest)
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
