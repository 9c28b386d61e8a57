//! From entries in any order, with repeats, to compressed rows; and the way of their values.

use super::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;

/// Makes each entry of a matrix as a signed sum of some of the caller's values.
pub struct Gather {
    n_values: usize,
    /// One for each entry.
    first: Vec<Signed>,
    /// `(entry, another of its values)`, by ascending entry.
    further: Vec<(u32, Signed)>,
}

impl Gather {
    /// Each entry is one of the values.
    pub fn picking(n_values: usize, first: Vec<Signed>) -> Self {
        Self { n_values, first, further: Vec::new() }
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            n_values: self.n_values,
            first: memory::copied(&self.first)?,
            further: memory::copied(&self.further)?,
        })
    }

    pub fn n_values(&self) -> usize {
        self.n_values
    }

    /// `(entry, value)` for each term of the entries in a range.
    pub fn terms(&self, entries: std::ops::Range<usize>) -> impl Iterator<Item = (usize, Signed)> + '_ {
        let [start, end] =
            [entries.start, entries.end].map(|bound| self.further.partition_point(|term| (term.0 as usize) < bound));
        let further = self.further[start..end].iter().map(|term| (term.0 as usize, term.1));
        entries.map(|entry| (entry, self.first[entry])).chain(further)
    }

    /// Whether the entries are the values themselves.
    pub fn is_identity(&self) -> bool {
        let is_own = |(entry, &source): (usize, &Signed)| source == Signed::positive(entry);
        self.first.len() == self.n_values && self.further.is_empty() && self.first.iter().enumerate().all(is_own)
    }

    /// Whether some entry is a sum of several values.
    pub fn has_sums(&self) -> bool {
        !self.further.is_empty()
    }

    /// What `apply` would write to one entry.
    pub fn entry<T: Scalar>(&self, values: &[T], entry: usize) -> T {
        self.terms(entry..entry + 1).map(|(_, source)| values[source.index()] * source.factor()).sum()
    }

    pub fn n_entries(&self) -> usize {
        self.first.len()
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

/// Sorts each row's columns where they lie, and `values`, a copy of `given`, with them. Returns the way of the values,
/// unless none has moved. A row with repeats keeps some.
pub fn sort_rows<T: Copy>(
    starts: &[usize],
    columns: &mut [u32],
    (given, values): (&[T], &mut [T]),
) -> Result<Option<Gather>> {
    let is_sorted = |row: &[u32]| row.windows(2).fold(true, |all, pair| all & (pair[0] < pair[1]));
    if starts.windows(2).all(|ends| is_sorted(&columns[ends[0]..ends[1]])) {
        return Ok(None);
    }
    let mut sources = memory::collect((0..columns.len()).map(Signed::positive))?;
    let mut long = Vec::new();
    for span in starts.windows(2).map(|ends| ends[0]..ends[1]) {
        let (row, from, to) = (&mut columns[span.clone()], &mut sources[span.clone()], &mut values[span.clone()]);
        // A column's place is the number of lower ones, which takes no branches to count.
        let mut short = [u32::MAX; 16];
        if let Some(keyed) = short.get_mut(..row.len()) {
            keyed.copy_from_slice(row);
            let mut filled = 0u32;
            for (&column, source) in short.iter().zip(span.clone()) {
                let place = short.iter().map(|&other| u32::from(other < column)).sum::<u32>() as usize;
                (row[place], from[place], to[place]) = (column, Signed::positive(source), given[source]);
                filled |= 1 << place;
            }
            if filled.count_ones() as usize != row.len() {
                row.fill(0);
            }
        } else {
            long.clear();
            long.try_extend(row.iter().zip(span).map(|(&column, source)| u64::from(column) << 32 | source as u64))?;
            long.sort_unstable();
            for (place, source) in long.iter().map(|&key| key as u32 as usize).enumerate() {
                (row[place], from[place], to[place]) =
                    ((long[place] >> 32) as u32, Signed::positive(source), given[source]);
            }
        }
    }
    Ok(Some(Gather::picking(given.len(), sources)))
}

pub struct Pattern {
    pub starts: Vec<usize>,
    pub columns: Vec<u32>,
    pub sources: Gather,
}

impl Pattern {
    /// No rows yet, and room for `most_entries` made of `n_values` values.
    pub fn empty(n_values: usize, most_entries: usize) -> Result<Self> {
        let sources = Gather { n_values, first: memory::with_capacity(most_entries)?, further: Vec::new() };
        Ok(Self { starts: memory::filled(1, 0)?, columns: memory::with_capacity(most_entries)?, sources })
    }

    /// `places` has the row and column of each of `n_values` values.
    pub fn new(
        n_rows: usize,
        is_mirrored: bool,
        places: impl Iterator<Item = (usize, usize)> + Clone,
        n_values: usize,
    ) -> Result<Self> {
        let mut rows = Buckets::new(n_rows, |sorter| {
            places.clone().enumerate().for_each(|(value, (row, column))| {
                sorter.put(row, (column as u32, Signed::positive(value)));
                if is_mirrored && row != column {
                    sorter.put(column, (row as u32, Signed::positive(value)));
                }
            });
        })?;
        let mut pattern = Self::empty(n_values, rows.items.len())?;
        for row in 0..n_rows {
            let span = rows.span(row);
            pattern.push_row(&mut rows.items[span])?;
        }
        Ok(pattern)
    }

    /// Appends a row from its `(column, value)` pairs, which it sorts.
    pub fn push_row(&mut self, row: &mut [(u32, Signed)]) -> Result<()> {
        row.sort_unstable_by_key(|&(column, value)| u64::from(column) << 32 | u64::from(u32::from(value)));
        for repeats in row.chunk_by(|left, right| left.0 == right.0) {
            let entry = self.columns.len() as u32;
            self.columns.try_push(repeats[0].0)?;
            self.sources.first.try_push(repeats[0].1)?;
            self.sources.further.try_extend(repeats[1..].iter().map(|repeat| (entry, repeat.1)))?;
        }
        self.starts.try_push(self.columns.len())
    }
}
