//! A sparse matrix as it crosses the interface.

use num_complex::Complex64;

use super::chain::Term;
use super::error::{fail, Error, Result, Status};
use super::memory::{self, Grow};

/// Compressed rows with ascending, distinct columns.
pub type Sparse<T> = sprs::CsMatI<T, u32, usize>;

/// The largest integer that a `double` is sure to hold exactly.
pub(crate) const MAX_EXACT: i64 = 1 << 53;

pub enum Values {
    Real(Sparse<f64>),
    Complex(Sparse<Complex64>),
}

pub struct Matrix {
    pub index_base: i32,
    pub values: Values,
}

/// Collects a matrix row by row.
pub struct RowBuilder<T> {
    n_columns: usize,
    starts: Vec<usize>,
    columns: Vec<u32>,
    values: Vec<T>,
}

impl<T: Copy> RowBuilder<T> {
    pub fn new(n_columns: usize) -> Self {
        Self { n_columns, starts: vec![0], columns: Vec::new(), values: Vec::new() }
    }

    /// Appends a row given by ascending, distinct columns.
    pub fn push_row(&mut self, row: impl IntoIterator<Item = (u32, T)>) -> Result<()> {
        for (column, value) in row {
            self.columns.try_push(column)?;
            self.values.try_push(value)?;
        }
        self.starts.try_push(self.columns.len())
    }

    pub fn finish(self) -> Result<Sparse<T>> {
        let shape = (self.starts.len() - 1, self.n_columns);
        Sparse::try_new(shape, self.starts, self.columns, self.values)
            .map_err(|(.., cause)| Error::new(Status::Internal, format!("a result is malformed: {cause}")))
    }
}

impl Matrix {
    pub fn real(index_base: i32, values: Sparse<f64>) -> Self {
        Self { index_base, values: Values::Real(values) }
    }

    /// A matrix of exact integers. `fill(row, terms)` appends the terms of one row, in any order.
    pub fn from_integer_rows(
        index_base: i32,
        (n_rows, n_columns): (usize, usize),
        mut fill: impl FnMut(usize, &mut Vec<Term>) -> Result<()>,
    ) -> Result<Self> {
        let mut builder = RowBuilder::new(n_columns);
        let mut terms = memory::with_capacity(8)?;
        for row in 0..n_rows {
            terms.clear();
            fill(row, &mut terms)?;
            super::chain::normalize(&mut terms)?;
            if let Some((_, value)) = terms.iter().find(|term| term.1.abs() > MAX_EXACT) {
                fail!(Overflow, "the coefficient {value} has no exact double; the limit is 2^53");
            }
            builder.push_row(terms.iter().map(|&(column, value)| (column, value as f64)))?;
        }
        Ok(Self::real(index_base, builder.finish()?))
    }
}
