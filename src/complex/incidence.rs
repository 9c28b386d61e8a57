//! An incidence matrix, with signs packed into its column indices. Its entries are integers, or else all real.

use std::ops::Range;

use crate::algebra::matrix::Matrix;
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::{self, RowBuilder};
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::buckets::Buckets;
use crate::containers::chain::{self, Term};
use crate::containers::signed::Signed;

/// Each row holds distinct columns and no zeros, in no particular order.
pub struct Incidence {
    n_rows: usize,
    n_columns: usize,
    /// The length of every row, or 0 if `starts` delimits them.
    width: usize,
    starts: Vec<u32>,
    entries: Vec<Signed>,
    /// Empty if every entry is +1 or -1.
    magnitudes: Vec<u32>,
    /// The values of a real matrix, of which `entries` and `terms` give only the pattern.
    reals: Vec<f64>,
}

impl Incidence {
    /// Rows of `width` (at least 1) unit entries, end to end.
    pub fn uniform(n_columns: usize, width: usize, entries: Vec<Signed>) -> Self {
        let (n_rows, magnitudes, reals) = (entries.len() / width, Vec::new(), Vec::new());
        Self { n_rows, n_columns, width, starts: Vec::new(), entries, magnitudes, reals }
    }

    /// Rows of unit entries.
    pub fn ragged(n_columns: usize, Buckets { starts, items: entries }: Buckets<Signed>) -> Self {
        let n_rows = starts.len() - 1;
        let width = starts.get(1).map_or(0, |&end| end as usize);
        if width > 0 && starts.windows(2).all(|span| (span[1] - span[0]) as usize == width) {
            return Self::uniform(n_columns, width, entries);
        }
        Self { n_rows, n_columns, width: 0, starts, entries, magnitudes: Vec::new(), reals: Vec::new() }
    }

    /// `reals` has a value for each entry of `pattern`.
    pub fn real(n_columns: usize, pattern: Buckets<Signed>, reals: Vec<f64>) -> Self {
        Self { reals, ..Self::ragged(n_columns, pattern) }
    }

    /// `fill(row, terms)` appends the terms of one row; repeats are summed and zeros dropped.
    pub fn from_rows(
        (n_rows, n_columns): (usize, usize),
        expected_entries: usize,
        mut fill: impl FnMut(usize, &mut Vec<Term>) -> Result<()>,
    ) -> Result<Self> {
        let mut starts = memory::with_capacity(n_rows + 1)?;
        let mut items = memory::with_capacity(expected_entries)?;
        let mut large = Vec::new();
        let mut terms = Vec::new();
        starts.push(0);
        for row in 0..n_rows {
            terms.clear();
            fill(row, &mut terms)?;
            if !is_short_and_clean(&terms) {
                chain::normalize(&mut terms)?;
            }
            for &(column, value) in &terms {
                if value.abs() != 1 {
                    let Ok(magnitude) = u32::try_from(value.abs()) else {
                        fail!(Overflow, "the incidence {value} exceeds the limit of {}", u32::MAX);
                    };
                    large.try_push((items.len(), magnitude))?;
                }
                items.try_push(Signed::new(column as usize, value < 0))?;
            }
            let Ok(end) = u32::try_from(items.len()) else {
                fail!(Limit, "an incidence matrix exceeds the limit of {} entries", u32::MAX);
            };
            starts.push(end);
        }
        let mut matrix = Self::ragged(n_columns, Buckets { starts, items });
        if !large.is_empty() {
            matrix.magnitudes = memory::filled(matrix.entries.len(), 1)?;
            large.into_iter().for_each(|(position, magnitude)| matrix.magnitudes[position] = magnitude);
        }
        Ok(matrix)
    }

    pub fn n_rows(&self) -> usize {
        self.n_rows
    }

    pub fn n_columns(&self) -> usize {
        self.n_columns
    }

    /// All rows, end to end.
    pub fn entries(&self) -> &[Signed] {
        &self.entries
    }

    pub fn has_unit_entries(&self) -> bool {
        self.magnitudes.is_empty() && self.reals.is_empty()
    }

    /// The length of every row if they share one and all entries are +1 or -1, else 0.
    pub fn unit_width(&self) -> usize {
        if self.has_unit_entries() {
            self.width
        } else {
            0
        }
    }

    #[inline(always)]
    fn span(&self, row: usize) -> Range<usize> {
        if self.width > 0 {
            row * self.width..(row + 1) * self.width
        } else {
            self.starts[row] as usize..self.starts[row + 1] as usize
        }
    }

    /// A row's columns and signs.
    #[inline(always)]
    pub fn row(&self, row: usize) -> &[Signed] {
        &self.entries[self.span(row)]
    }

    /// A row's `(column, value)` pairs.
    #[inline(always)]
    pub fn terms(&self, row: usize) -> impl Iterator<Item = (usize, i64)> + Clone + '_ {
        self.span(row).map(|position| {
            let entry = self.entries[position];
            let magnitude = self.magnitudes.get(position).map_or(1, |&magnitude| i64::from(magnitude));
            (entry.index(), entry.sign() * magnitude)
        })
    }

    /// `terms` of any matrix, integer or real.
    #[inline(always)]
    pub fn real_terms(&self, row: usize) -> impl Iterator<Item = (usize, f64)> + Clone + '_ {
        let of_row = self.span(row).zip(self.terms(row));
        of_row.map(|(position, (column, value))| (column, self.reals.get(position).copied().unwrap_or(value as f64)))
    }

    /// A real matrix's row: its columns and values.
    #[inline(always)]
    pub fn real_row(&self, row: usize) -> (&[Signed], &[f64]) {
        (self.row(row), &self.reals[self.span(row)])
    }

    /// Multiplies each entry of a real matrix by `factor(row, column)`.
    pub fn scale(&mut self, factor: impl Fn(usize, usize) -> f64) {
        for row in 0..self.n_rows {
            self.span(row).for_each(|position| self.reals[position] *= factor(row, self.entries[position].index()));
        }
    }

    /// One row times a dense vector.
    #[inline]
    pub fn dot<T: Scalar>(&self, row: usize, vector: &[T]) -> T {
        self.real_terms(row).map(|(column, value)| vector[column] * value).sum()
    }

    /// Calls `take(row, its product with the vector)` for each row.
    #[inline]
    pub fn for_each_product(&self, vector: &[f64], mut take: impl FnMut(usize, f64)) {
        if self.unit_width() != 2 {
            return (0..self.n_rows).for_each(|row| take(row, self.dot(row, vector)));
        }
        let term = |entry: Signed| vector[entry.index()] * entry.factor();
        memory::for_each_in_fours(self.entries.as_chunks().0, |row, [first, second]| {
            take(row, term(first) + term(second))
        });
    }

    /// Adds each row times its factor to `sums`.
    #[inline]
    pub fn add_transposed<T: Scalar>(&self, factor: impl Fn(usize) -> T, sums: &mut [T]) {
        if self.unit_width() != 2 {
            let mut add =
                |row, factor: T| self.real_terms(row).for_each(|(column, value)| sums[column] += factor * value);
            return (0..self.n_rows).for_each(|row| add(row, factor(row)));
        }
        memory::for_each_in_fours(self.entries.as_chunks::<2>().0, |row, ends| {
            let factor = factor(row);
            ends.iter().for_each(|end| sums[end.index()] += factor * end.factor());
        });
    }

    /// The columns that hold an entry.
    pub fn used_columns(&self) -> Result<Bits> {
        Bits::from_indices(self.n_columns, self.entries.iter().map(|entry| entry.index()))
    }

    /// For each column, the rows that hold it, ascending.
    pub fn rows_by_column(&self) -> Result<Buckets<u32>> {
        Buckets::new(self.n_columns, |sorter| {
            for row in 0..self.n_rows {
                self.row(row).iter().for_each(|entry| sorter.put(entry.index(), row as u32));
            }
        })
    }

    /// Row k of the result is row `order[k]`, which names each row once.
    pub fn rows_in_order(&self, order: &[u32]) -> Result<Self> {
        fn gathered<const WIDTH: usize>(entries: &[Signed], order: &[u32]) -> Result<Vec<Signed>> {
            let rows = entries.as_chunks::<WIDTH>().0;
            Ok(memory::collect(order.iter().map(|&row| rows[row as usize]))?.into_flattened())
        }
        match self.unit_width() {
            2 => Ok(Self::uniform(self.n_columns, 2, gathered::<2>(&self.entries, order)?)),
            3 => Ok(Self::uniform(self.n_columns, 3, gathered::<3>(&self.entries, order)?)),
            _ => Self::from_rows((order.len(), self.n_columns), self.entries.len(), |row, terms| {
                terms.try_extend(self.terms(order[row] as usize).map(|(column, value)| (column as u32, value)))
            }),
        }
    }

    pub fn transposed(&self) -> Result<Self> {
        if !self.reals.is_empty() {
            let Buckets { starts, items } = Buckets::new(self.n_columns, |sorter| {
                for row in 0..self.n_rows {
                    self.real_terms(row).for_each(|(column, value)| sorter.put(column, (Signed::positive(row), value)));
                }
            })?;
            let reals = memory::collect(items.iter().map(|item| item.1))?;
            let items = memory::collect(items.iter().map(|item| item.0))?;
            return Ok(Self::real(self.n_rows, Buckets { starts, items }, reals));
        }
        let columns = Buckets::new(self.n_columns, |sorter| {
            for row in 0..self.n_rows {
                self.terms(row).for_each(|(column, value)| sorter.put(column, (row as u32, value)));
            }
        })?;
        Self::from_rows((self.n_columns, self.n_rows), self.entries.len(), |column, terms| {
            terms.try_extend(columns.get(column).iter().copied())
        })
    }

    pub fn to_matrix(&self, index_base: i32) -> Result<Matrix> {
        if let width @ 1..=8 = self.unit_width() {
            let (mut columns, mut values) =
                (memory::filled(self.entries.len(), 0)?, memory::filled(self.entries.len(), 0.0)?);
            for (row, entries) in self.entries.chunks_exact(width).enumerate() {
                for entry in entries {
                    let place = row * width + entries.iter().filter(|&other| other < entry).count();
                    (columns[place], values[place]) = (entry.index() as u32, entry.factor());
                }
            }
            let starts = memory::collect((0..self.n_rows + 1).map(|row| row * width))?;
            return Ok(Matrix::new(index_base, sparse::from_parts(self.n_columns, starts, columns, values)?));
        }
        let (mut builder, mut terms) = (RowBuilder::with_capacity(self.n_columns, self.entries.len())?, Vec::new());
        for row in 0..self.n_rows {
            terms.try_extend(self.real_terms(row).map(|(column, value)| (column as u32, value)))?;
            terms.sort_unstable_by_key(|term| term.0);
            builder.push_row(terms.drain(..))?;
        }
        Ok(Matrix::new(index_base, builder.finish()?))
    }
}

/// Most rows need no sorting to show that they hold no zero and no repeat.
#[inline]
fn is_short_and_clean(terms: &[Term]) -> bool {
    let is_clean =
        |(position, term): (usize, &Term)| term.1 != 0 && terms[..position].iter().all(|earlier| earlier.0 != term.0);
    terms.len() <= 8 && terms.iter().enumerate().all(is_clean)
}
