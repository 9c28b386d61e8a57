//! A sparse matrix as it crosses the interface.

use std::ops::Range;

use num_complex::Complex64;

use super::entries::{Gather, Pattern};
use super::scalar::{self, Scalar};
use super::sparse::{self, from_parts, RowBuilder, Sparse};
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::containers::chain::{self, Term};

/// The largest integer that a `double` is sure to hold exactly.
pub(crate) const MAX_EXACT: i64 = 1 << 53;

pub fn exact(value: i64) -> Result<f64> {
    if value.abs() > MAX_EXACT {
        fail!(Overflow, "the coefficient {value} has no exact double; the limit is 2^53");
    }
    Ok(value as f64)
}

pub enum Values {
    Real(Sparse<f64>),
    Complex(Sparse<Complex64>),
}

/// Evaluates `$body` with `$sparse` bound to the matrix inside `$values`, real or complex.
macro_rules! with_values {
    ($values:expr, $sparse:ident => $body:expr) => {
        match $values {
            $crate::algebra::matrix::Values::Real($sparse) => $body,
            $crate::algebra::matrix::Values::Complex($sparse) => $body,
        }
    };
}
pub(crate) use with_values;

impl From<Sparse<f64>> for Values {
    fn from(values: Sparse<f64>) -> Self {
        Self::Real(values)
    }
}

impl From<Sparse<Complex64>> for Values {
    fn from(values: Sparse<Complex64>) -> Self {
        Self::Complex(values)
    }
}

/// Which entries the caller gives or gets. All but `Full` stand for a symmetric matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Full,
    Lower,
    Upper,
}

impl Storage {
    /// The first column that a row holds, and how many.
    pub fn columns(self, row: usize, n_columns: usize) -> (usize, usize) {
        match self {
            Self::Full => (0, n_columns),
            Self::Lower => (0, row + 1),
            Self::Upper => (row, n_columns - row),
        }
    }

    #[inline]
    pub fn holds(self, row: usize, column: usize) -> bool {
        match self {
            Self::Full => true,
            Self::Lower => column <= row,
            Self::Upper => column >= row,
        }
    }
}

pub struct Matrix {
    pub index_base: i32,
    /// Both triangles, whatever the storage, except in a result that has not been through `mirrored`.
    pub values: Values,
    pub storage: Storage,
    /// From the caller's value array to `values`; none if the two are alike.
    pub sources: Option<Gather>,
}

/// The matrix that a pattern makes of `values`, and the way it made it.
pub fn filled_pattern<T: Scalar>(pattern: Pattern, n_columns: usize, values: &[T]) -> Result<(Sparse<T>, Gather)> {
    let mut sums = memory::filled(pattern.columns.len(), T::zero())?;
    pattern.sources.apply(values, &mut sums);
    Ok((from_parts(n_columns, pattern.starts, pattern.columns, sums)?, pattern.sources))
}

impl Matrix {
    pub fn new(index_base: i32, values: impl Into<Values>) -> Self {
        Self { index_base, values: values.into(), storage: Storage::Full, sources: None }
    }

    /// From `values` and their `(row, column)` places. Repeats are summed.
    pub fn from_entries<T: Scalar>(
        index_base: i32,
        shape: (usize, usize),
        storage: Storage,
        places: impl Iterator<Item = (usize, usize)> + Clone,
        values: &[T],
    ) -> Result<Self>
    where
        Values: From<Sparse<T>>,
    {
        let pattern = Pattern::new(shape.0, storage != Storage::Full, places, values.len())?;
        let (sums, sources) = filled_pattern(pattern, shape.1, values)?;
        Ok(Self { index_base, values: sums.into(), storage, sources: (!sources.is_identity()).then_some(sources) })
    }

    /// One triangle, or all, of a matrix. A triangle needs symmetry to within `tolerance`.
    pub fn stored_as<T: Scalar>(index_base: i32, full: Sparse<T>, storage: Storage, tolerance: f64) -> Result<Self>
    where
        Values: From<Sparse<T>>,
    {
        if storage == Storage::Full {
            return Ok(Self::new(index_base, full));
        }
        let sizes =
            memory::collect((0..full.rows()).map(|row| scalar::largest(sparse::row(&full, row).map(|term| term.1))))?;
        for (row, column, value) in sparse::entries(&full) {
            let mirrored = full.get(column, row).copied().unwrap_or_default();
            if (value - mirrored).size() > tolerance * sizes[row].max(sizes[column]) {
                let [row, column] = [row, column].map(|index| Entity::new(EntityKind::Row, index, index_base));
                fail!(Unsupported at row, "one triangle cannot hold the matrix, which is not symmetric between {row} and {column}; ask for COTREE_STORAGE_FULL");
            }
        }
        let stored = sparse::entries(&full).filter(|entry| storage.holds(entry.0, entry.1));
        let values = memory::collect(stored.clone().map(|entry| entry.2))?;
        Self::from_entries(index_base, full.shape(), storage, stored.map(|entry| (entry.0, entry.1)), &values)
    }

    /// The matrix with both triangles, if it holds only the one that is stored.
    pub fn mirrored(&self) -> Result<Option<Self>> {
        let is_half = self.storage != Storage::Full && self.sources.is_none();
        let whole = || {
            with_values!(&self.values, half => {
                let places = sparse::entries(half).map(|entry| (entry.0, entry.1));
                Self::from_entries(self.index_base, half.shape(), self.storage, places, half.data())
            })
        };
        is_half.then(whole).transpose()
    }

    pub fn shape(&self) -> (usize, usize) {
        with_values!(&self.values, values => values.shape())
    }

    /// Of a matrix that the library has made.
    pub fn real_part(&self) -> Result<&Sparse<f64>> {
        let Values::Real(values) = &self.values else { fail!(Internal, "a real matrix is complex") };
        Ok(values)
    }

    pub fn is_complex(&self) -> bool {
        matches!(self.values, Values::Complex(_))
    }

    pub fn columns(&self) -> &[u32] {
        with_values!(&self.values, values => values.indices())
    }

    /// The positions of a row's entries, in both triangles.
    #[inline]
    pub fn span(&self, row: usize) -> Range<usize> {
        with_values!(&self.values, values => sparse::span(values, row))
    }

    /// The part of `span` that the caller sees.
    pub fn stored_span(&self, row: usize) -> Range<usize> {
        let span = self.span(row);
        let before = |bound: usize| self.columns()[span.clone()].partition_point(|&column| (column as usize) < bound);
        match self.storage {
            Storage::Full => span,
            Storage::Lower => span.start..span.start + before(row + 1),
            Storage::Upper => span.start + before(row)..span.end,
        }
    }

    pub fn n_stored(&self) -> usize {
        match self.storage {
            Storage::Full => self.columns().len(),
            _ => (0..self.shape().0).map(|row| self.stored_span(row).len()).sum(),
        }
    }

    /// The length of the value array that the matrix was made from.
    pub fn n_values(&self) -> usize {
        self.sources.as_ref().map_or(self.columns().len(), Gather::n_values)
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
            chain::normalize(&mut terms)?;
            terms.iter().try_for_each(|term| exact(term.1).map(drop))?;
            builder.push_row(terms.iter().map(|&(column, value)| (column, value as f64)))?;
        }
        Ok(Self::new(index_base, builder.finish()?))
    }
}
