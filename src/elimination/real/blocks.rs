//! A block triangular submatrix: each block's rows hold only its own columns, earlier ones and symbols.

use std::collections::BinaryHeap;
use std::ops::Range;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::Terms;
use crate::algebra::scalar::{self, Scalar};
use crate::base::cache::cached;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;

pub struct Blocks {
    /// Where each block starts in `rows` and `columns`, and in `inverses`; then where the last ends.
    starts: Vec<(usize, usize)>,
    rows: Vec<u32>,
    columns: Vec<u32>,
    inverses: Vec<f64>,
    largest: usize,
    /// The block of each of the matrix's columns.
    owners: OnceLock<Vec<u32>>,
}

pub struct Block<'a> {
    pub rows: &'a [u32],
    pub columns: &'a [u32],
    inverse: &'a [f64],
}

/// For each column, a sum and the largest of its terms.
type Sums = FxHashMap<u32, (f64, f64)>;

const NO_BLOCK: u32 = u32::MAX;

/// What a row's residual is measured against.
#[inline(always)]
pub fn row_size(matrix: &Incidence, row: usize) -> f64 {
    matrix.real_row(row).1.iter().fold(0.0, |largest, value| if value.abs() > largest { value.abs() } else { largest })
}

impl<'a> Block<'a> {
    /// Each row, with what a unit of its right-hand side adds to each of the columns.
    pub fn responses(&self) -> impl Iterator<Item = (usize, &'a [f64])> {
        self.rows.iter().map(|&row| row as usize).zip(self.inverse.chunks_exact(self.rows.len()))
    }
}

impl Blocks {
    /// None yet, and room for so many pivots.
    pub fn new(n_pivots: usize) -> Result<Self> {
        let (mut starts, inverses) = (memory::with_capacity(n_pivots + 1)?, memory::with_capacity(4 * n_pivots)?);
        let (rows, columns) = (memory::with_capacity(n_pivots)?, memory::with_capacity(n_pivots)?);
        starts.push((0, 0));
        Ok(Self { starts, rows, columns, inverses, largest: 0, owners: OnceLock::new() })
    }

    /// `responses` are as `Block::responses` gives them.
    pub fn push<'a>(&mut self, columns: &[u32], responses: impl Iterator<Item = (u32, &'a [f64])>) -> Result<()> {
        self.inverses.try_reserve(columns.len() * columns.len())?;
        for (row, response) in responses {
            self.rows.push(row);
            self.inverses.extend_from_slice(response);
        }
        self.columns.extend_from_slice(columns);
        self.largest = self.largest.max(columns.len());
        self.starts.try_push((self.rows.len(), self.inverses.len()))
    }

    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn rows(&self) -> &[u32] {
        &self.rows
    }

    pub fn largest(&self) -> usize {
        self.largest
    }

    #[inline]
    pub fn get(&self, block: usize) -> Block<'_> {
        let (start, end) = (self.starts[block], self.starts[block + 1]);
        Block {
            rows: &self.rows[start.0..end.0],
            columns: &self.columns[start.0..end.0],
            inverse: &self.inverses[start.1..end.1],
        }
    }

    /// Corrects the blocks' columns of `solution`, in order, so that their rows meet `right`.
    pub fn sweep<T: Scalar>(&self, matrix: &Incidence, right: &dyn Fn(usize) -> T, solution: &mut [T], work: &mut [T]) {
        self.sweep_some(0..self.count(), matrix, right, solution, work);
    }

    pub fn sweep_some<T: Scalar>(
        &self,
        blocks: Range<usize>,
        matrix: &Incidence,
        right: &dyn Fn(usize) -> T,
        solution: &mut [T],
        work: &mut [T],
    ) {
        for block in blocks.map(|block| self.get(block)) {
            for (residual, &row) in work.iter_mut().zip(block.rows) {
                let (columns, values) = matrix.real_row(row as usize);
                let terms = columns.iter().zip(values).map(|(column, &value)| solution[column.index()] * value);
                *residual = right(row as usize) - terms.sum();
            }
            for ((_, response), &residual) in block.responses().zip(&*work) {
                block
                    .columns
                    .iter()
                    .zip(response)
                    .for_each(|(&column, &share)| solution[column as usize] += residual * share);
            }
        }
    }

    /// The transpose of `sweep`. What is left of `charges` is on the columns of no block.
    pub fn drain<T: Scalar>(
        &self,
        matrix: &Incidence,
        charges: &mut [T],
        work: &mut [T],
        put: &mut dyn FnMut(usize, T),
    ) {
        for block in (0..self.count()).rev().map(|block| self.get(block)) {
            for (flow, (_, response)) in work.iter_mut().zip(block.responses()) {
                *flow =
                    block.columns.iter().zip(response).map(|(&column, &share)| charges[column as usize] * share).sum();
            }
            for (&row, &flow) in block.rows.iter().zip(&*work) {
                matrix.real_terms(row as usize).for_each(|(column, value)| charges[column] -= flow * value);
                put(row as usize, flow);
            }
        }
    }

    /// `drain`, which stops where charges cancel to `dropped` of their terms. Returns the flows and what is left.
    pub fn drain_sparse(&self, matrix: &Incidence, charges: &[(u32, f64)], dropped: f64) -> Result<(Terms, Sums)> {
        let owners = cached(&self.owners, || {
            let mut owners = memory::filled(matrix.n_columns(), NO_BLOCK)?;
            for block in 0..self.count() {
                self.get(block).columns.iter().for_each(|&column| owners[column as usize] = block as u32);
            }
            Ok(owners)
        })?;
        let (mut sums, mut waiting, mut flows) = (Sums::default(), BinaryHeap::new(), Terms::new());
        let add = |sums: &mut Sums, waiting: &mut BinaryHeap<u32>, column: u32, value: f64| {
            sums.try_reserve(1)?;
            waiting.try_reserve(1)?;
            let (sum, size) = sums.entry(column).or_insert_with(|| {
                waiting.extend(Some(owners[column as usize]).filter(|&owner| owner != NO_BLOCK));
                (0.0, 0.0)
            });
            (*sum, *size) = (*sum + value, size.max(value.abs()));
            Result::<()>::Ok(())
        };
        charges.iter().try_for_each(|&(column, value)| add(&mut sums, &mut waiting, column, value))?;
        let (mut last, floor) = (NO_BLOCK, scalar::largest(charges.iter().map(|charge| charge.1)));
        while let Some(next) = waiting.pop() {
            if std::mem::replace(&mut last, next) == next {
                continue;
            }
            let (block, first) = (self.get(next as usize), flows.len());
            for (row, response) in block.responses() {
                let of_block =
                    block.columns.iter().zip(response).filter_map(|(column, share)| Some((sums.get(column)?, share)));
                let (flow, size) = of_block
                    .fold((0.0, floor), |all, (sum, share)| (all.0 + sum.0 * share, all.1 + sum.1 * share.abs()));
                flows.try_extend((flow.abs() > dropped * size).then_some((row as u32, flow)))?;
            }
            for &(row, flow) in &flows[first..] {
                matrix
                    .real_terms(row as usize)
                    .try_for_each(|(column, value)| add(&mut sums, &mut waiting, column as u32, -flow * value))?;
            }
        }
        Ok((flows, sums))
    }
}
