//! Sparse matrices, with their products and transposes. Those of `sprs` would abort on a failed allocation.

use std::ops::Range;

use super::scalar::Scalar;
use crate::base::error::{Error, Result, Status};
use crate::base::memory::{self, Grow};

/// Compressed rows with ascending, distinct columns.
pub type Sparse<T> = sprs::CsMatI<T, u32, usize>;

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
        from_parts(self.n_columns, self.starts, self.columns, self.values)
    }

    /// With room for about so many entries, which spares copying them as they grow.
    pub fn with_capacity(n_columns: usize, n_entries: usize) -> Result<Self> {
        let (columns, values) = (memory::with_capacity(n_entries)?, memory::with_capacity(n_entries)?);
        Ok(Self { n_columns, starts: memory::filled(1, 0)?, columns, values })
    }

    pub fn n_entries(&self) -> usize {
        self.columns.len()
    }
}

pub fn from_parts<T>(n_columns: usize, starts: Vec<usize>, columns: Vec<u32>, values: Vec<T>) -> Result<Sparse<T>> {
    Sparse::try_new((starts.len() - 1, n_columns), starts, columns, values)
        .map_err(|(.., cause)| Error::new(Status::Internal, format!("a result is malformed: {cause}")))
}

#[inline(always)]
pub fn span<T>(matrix: &Sparse<T>, row: usize) -> Range<usize> {
    let starts = matrix.indptr().into_raw_storage();
    starts[row]..starts[row + 1]
}

/// A row's `(column, value)` pairs.
#[inline(always)]
pub fn row<T: Copy>(matrix: &Sparse<T>, row: usize) -> impl Iterator<Item = (usize, T)> + Clone + '_ {
    let span = span(matrix, row);
    matrix.indices()[span.clone()].iter().zip(&matrix.data()[span]).map(|(&column, &value)| (column as usize, value))
}

/// Every `(row, column, value)`, in order.
pub fn entries<T: Copy>(matrix: &Sparse<T>) -> impl Iterator<Item = (usize, usize, T)> + Clone + '_ {
    (0..matrix.rows()).flat_map(|index| row(matrix, index).map(move |(column, value)| (index, column, value)))
}

/// `product = matrix * vector`.
pub fn times<T: Scalar>(matrix: &Sparse<f64>, vector: &[T], product: &mut [T]) {
    for (index, place) in product.iter_mut().enumerate() {
        *place = row(matrix, index).map(|(column, value)| vector[column] * value).sum();
    }
}

/// `product = transpose(matrix) * vector`.
pub fn transpose_times<T: Scalar>(matrix: &Sparse<f64>, vector: &[T], product: &mut [T]) {
    product.fill(T::zero());
    for (index, &factor) in vector.iter().enumerate() {
        row(matrix, index).for_each(|(column, value)| product[column] += factor * value);
    }
}

pub fn transposed<T: Scalar>(matrix: &Sparse<T>) -> Result<Sparse<T>> {
    let mut starts = memory::filled(matrix.cols() + 2, 0)?;
    matrix.indices().iter().for_each(|&column| starts[column as usize + 2] += 1);
    for column in 2..starts.len() {
        starts[column] += starts[column - 1];
    }
    let (mut rows, mut values) = (memory::filled(matrix.nnz(), 0)?, memory::filled(matrix.nnz(), T::zero())?);
    entries(matrix).for_each(|(row, column, value)| {
        let cursor = &mut starts[column + 1];
        (rows[*cursor], values[*cursor]) = (row as u32, value);
        *cursor += 1;
    });
    starts.pop();
    from_parts(matrix.rows(), starts, rows, values)
}

/// Sums terms into one sparse row. Once made, it never allocates.
pub struct Accumulator<T> {
    values: Vec<T>,
    is_used: Vec<bool>,
    used: Vec<u32>,
}

impl<T: Scalar> Accumulator<T> {
    pub fn new(length: usize) -> Result<Self> {
        let values = memory::filled(length, T::zero())?;
        Ok(Self { values, is_used: memory::filled(length, false)?, used: memory::with_capacity(length)? })
    }

    #[inline(always)]
    pub fn add(&mut self, column: usize, value: T) {
        if !self.is_used[column] {
            self.is_used[column] = true;
            self.used.push(column as u32);
        }
        self.values[column] += value;
    }

    /// Adds a multiple of a matrix's row.
    #[inline]
    pub fn add_row(&mut self, factor: T, matrix: &Sparse<f64>, index: usize) {
        row(matrix, index).for_each(|(column, value)| self.add(column, factor * value));
    }

    #[inline]
    pub fn get(&self, column: usize) -> T {
        self.values[column]
    }

    /// Takes every term out, zeros too, in the order of their coming. The iterator must be run to its end.
    #[inline]
    pub fn drain(&mut self) -> impl Iterator<Item = (u32, T)> + '_ {
        self.used.drain(..).map(|column| {
            self.is_used[column as usize] = false;
            (column, std::mem::take(&mut self.values[column as usize]))
        })
    }

    /// `drain`, by ascending column.
    pub fn drain_sorted(&mut self) -> impl Iterator<Item = (u32, T)> + '_ {
        self.used.sort_unstable();
        self.drain()
    }
}

/// The matrix, without zeros, whose rows `fill(row, sum)` adds up.
pub fn from_sums(
    (n_rows, n_columns): (usize, usize),
    mut fill: impl FnMut(usize, &mut Accumulator<f64>) -> Result<()>,
) -> Result<Sparse<f64>> {
    let (mut builder, mut sum) = (RowBuilder::new(n_columns), Accumulator::new(n_columns)?);
    for row in 0..n_rows {
        fill(row, &mut sum)?;
        builder.push_row(sum.drain_sorted().filter(|term| term.1 != 0.0))?;
    }
    builder.finish()
}

/// `left * right`, without zeros.
pub fn product(left: &Sparse<f64>, right: &Sparse<f64>) -> Result<Sparse<f64>> {
    from_sums((left.rows(), right.cols()), |index, sum| {
        row(left, index).for_each(|(middle, factor)| sum.add_row(factor, right, middle));
        Ok(())
    })
}
