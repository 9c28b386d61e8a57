//! From entries in any order, with repeats, to compressed rows; and the way of their values.

use super::buckets::Buckets;
use super::error::Result;
use super::memory::{self, Grow};
use super::scalar::Scalar;
use super::signed::Signed;

/// Makes each entry of a matrix as a signed sum of some of the caller's values.
pub struct Gather {
    n_values: usize,
    /// One for each entry.
    first: Vec<Signed>,
    /// `(entry, another of its values)`, by ascending entry.
    further: Vec<(u32, Signed)>,
}

impl Gather {
    pub fn new(n_values: usize, most_entries: usize) -> Result<Self> {
        Ok(Self { n_values, first: memory::with_capacity(most_entries)?, further: Vec::new() })
    }

    pub fn n_values(&self) -> usize {
        self.n_values
    }

    /// Appends a row from its `(column, value)` pairs, which it sorts, and its distinct columns to `columns`.
    pub fn push_row(&mut self, row: &mut [(u32, Signed)], columns: &mut Vec<u32>) -> Result<()> {
        row.sort_unstable();
        for repeats in row.chunk_by(|left, right| left.0 == right.0) {
            let entry = self.first.len() as u32;
            columns.try_push(repeats[0].0)?;
            self.first.try_push(repeats[0].1)?;
            self.further.try_extend(repeats[1..].iter().map(|repeat| (entry, repeat.1)))?;
        }
        Ok(())
    }

    /// `(entry, value)` for each term of the entries in a range.
    pub fn terms(&self, entries: std::ops::Range<usize>) -> impl Iterator<Item = (usize, Signed)> + '_ {
        let [start, end] =
            [entries.start, entries.end].map(|bound| self.further.partition_point(|term| (term.0 as usize) < bound));
        let further = self.further[start..end].iter().map(|term| (term.0 as usize, term.1));
        entries.map(|entry| (entry, self.first[entry])).chain(further)
    }

    pub fn apply<T: Scalar>(&self, values: &[T], entries: &mut [T]) {
        for (entry, source) in entries.iter_mut().zip(&self.first) {
            *entry = values[source.index()] * source.factor();
        }
        for &(entry, source) in &self.further {
            entries[entry as usize] += values[source.index()] * source.factor();
        }
    }
}

pub struct Pattern {
    pub starts: Vec<usize>,
    pub columns: Vec<u32>,
    pub sources: Gather,
}

impl Pattern {
    /// `places` has the row and column of each of `n_values` values.
    pub fn new(
        n_rows: usize,
        is_mirrored: bool,
        places: impl Iterator<Item = (usize, usize)> + Clone,
        n_values: usize,
    ) -> Result<Self> {
        let mut rows = Buckets::new(n_rows, |sorter| {
            for (value, (row, column)) in places.clone().enumerate() {
                sorter.put(row, (column as u32, Signed::positive(value)));
                if is_mirrored && row != column {
                    sorter.put(column, (row as u32, Signed::positive(value)));
                }
            }
        })?;
        let (mut starts, mut columns) = (memory::with_capacity(n_rows + 1)?, memory::with_capacity(rows.items.len())?);
        let mut sources = Gather::new(n_values, rows.items.len())?;
        starts.push(0);
        for row in 0..n_rows {
            let span = rows.span(row);
            sources.push_row(&mut rows.items[span], &mut columns)?;
            starts.push(columns.len());
        }
        Ok(Self { starts, columns, sources })
    }
}
