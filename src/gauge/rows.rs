//! The caller's matrix as compressed rows, read where it lies.

use num_complex::Complex64;

use crate::algebra::matrix::{Matrix, Storage, Values};
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::Sparse;
use crate::base::error::Result;
use crate::base::memory;
use crate::gauge::probe::Run;

/// How a complex system lies in real arrays.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Parts {
    /// Each unknown has one row, of the arrays' own type.
    Whole,
    /// The imaginary part of each unknown follows its real part.
    Interleaved,
    /// The imaginary parts follow all real parts.
    Blocked,
}

/// Between unknowns and rows.
#[derive(Clone, Copy)]
pub struct Layout {
    pub parts: Parts,
    pub n_unknowns: usize,
}

impl Layout {
    pub fn n_parts(self) -> usize {
        1 + usize::from(self.parts != Parts::Whole)
    }

    pub fn n_rows(self) -> usize {
        self.n_parts() * self.n_unknowns
    }

    #[inline(always)]
    pub fn row(self, unknown: usize, part: usize) -> usize {
        match self.parts {
            Parts::Interleaved => 2 * unknown + part,
            _ => unknown + part * self.n_unknowns,
        }
    }

    pub fn rows_of(self, unknown: usize) -> impl Iterator<Item = usize> + Clone {
        (0..self.n_parts()).map(move |part| self.row(unknown, part))
    }

    /// A row's unknown and part.
    #[inline(always)]
    pub fn split(self, row: usize) -> (usize, usize) {
        match self.parts {
            Parts::Interleaved => (row / 2, row % 2),
            _ if row < self.n_unknowns => (row, 0),
            _ => (row - self.n_unknowns, 1),
        }
    }

    /// `join` of the values in each unknown's first and last row. An empty vector stays so.
    pub fn by_unknown<T: Copy, R>(self, values: &[T], join: impl Fn([T; 2]) -> R) -> Result<Vec<R>> {
        let parts = |unknown| [0, self.n_parts() - 1].map(|part| values[self.row(unknown, part)]);
        memory::collect((0..values.len() / self.n_parts()).map(|unknown| join(parts(unknown))))
    }

    /// Lets `change` work on each part of a vector, as a vector with a value for each unknown.
    pub fn each_part<T: Copy>(self, values: &mut [T], mut change: impl FnMut(&mut [T]) -> Result<()>) -> Result<()> {
        for part in 0..self.n_parts() {
            let mut of_part = memory::collect((0..self.n_unknowns).map(|unknown| values[self.row(unknown, part)]))?;
            change(&mut of_part)?;
            of_part.into_iter().enumerate().for_each(|(unknown, value)| values[self.row(unknown, part)] = value);
        }
        Ok(())
    }
}

/// The pointers have been checked. A `Survey` checks the columns, which all but `runs` rely on.
pub struct Rows<'a, I, T> {
    pub layout: Layout,
    pub index_base: i32,
    /// Whether each entry off the diagonal stands for its mirror image too.
    pub is_half: bool,
    pub ptr: &'a [I],
    pub idx: &'a [I],
    pub val: &'a [T],
}

impl<'a, I: Copy + Sync + Into<i64>, T: Scalar> Rows<'a, I, T> {
    #[inline(always)]
    pub fn position(&self, number: I) -> usize {
        number.into().wrapping_sub(self.index_base.into()) as usize
    }

    #[inline(always)]
    pub fn run(&self, row: usize) -> Run<'a, I, T> {
        let span = self.position(self.ptr[row])..self.position(self.ptr[row + 1]);
        (row, &self.idx[span.clone()], &self.val[span])
    }

    pub fn runs(&self) -> impl Iterator<Item = Run<'a, I, T>> + Clone + '_ {
        (0..self.ptr.len().saturating_sub(1)).map(|row| self.run(row))
    }

    /// `(row, column, value)` as they are stored.
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize, T)> + Clone + use<'_, 'a, I, T> {
        self.runs().flat_map(move |(row, columns, values)| {
            columns.iter().zip(values).map(move |(&column, &value)| (row, self.position(column), value))
        })
    }

    /// `entries` with their mirror images, if only half are stored.
    pub fn all_entries(&self) -> impl Iterator<Item = (usize, usize, T)> + Clone + use<'_, 'a, I, T> {
        let mirrored = self.entries().take_while(|_| self.is_half).filter(|entry| entry.0 != entry.1);
        self.entries().chain(mirrored.map(|(row, column, value)| (column, row, value)))
    }

    /// Its rows count from `first`.
    pub fn lies_in(&self, triangle: Storage, first: usize) -> bool {
        self.runs()
            .all(|(row, columns, _)| columns.iter().all(|&column| triangle.holds(first + row, self.position(column))))
    }

    /// The product with a vector, and the sum of the sizes of each row's terms.
    pub fn times(&self, vector: &[T]) -> Result<(Vec<T>, Vec<f64>)> {
        let (mut product, mut sizes) = (memory::zeroed::<T>(vector.len())?, memory::zeroed::<f64>(vector.len())?);
        // Mostly the vector is the wall's values, of which few are not zero.
        let is_used = memory::collect(vector.iter().map(|value| !value.is_zero()))?;
        let mut add = |row: usize, term: T| {
            product[row] += term;
            sizes[row] += term.size();
        };
        let (mut row, columns) = (0, self.idx.iter().map(|&column| self.position(column)));
        for (entry, column) in columns.enumerate().filter(|entry| is_used[entry.1]) {
            row += self.ptr[row + 1..].iter().take_while(|&&end| self.position(end) <= entry).count();
            add(row, self.val[entry] * vector[column]);
        }
        for (row, columns, values) in self.runs().take_while(|_| self.is_half).filter(|run| is_used[run.0]) {
            let others = columns.iter().map(|&column| self.position(column)).zip(values).filter(|term| term.0 != row);
            others.for_each(|(column, &value)| add(column, value * vector[row]));
        }
        Ok((product, sizes))
    }

    /// A copy with a row for each unknown. Of real blocks it is complex, and holds the columns of one part.
    pub fn copy(&self, part: usize) -> Result<Matrix>
    where
        Values: From<Sparse<T>>,
    {
        let (layout, shape) = (self.layout, (self.layout.n_unknowns, self.layout.n_unknowns));
        let entries = self.all_entries().filter(|entry| layout.split(entry.1).1 == part);
        let places = entries.clone().map(|(row, column, _)| (layout.split(row).0, layout.split(column).0));
        if layout.parts == Parts::Whole {
            let values = memory::collect(entries.map(|entry| entry.2))?;
            return Matrix::from_entries(self.index_base, shape, Storage::Full, places, &values);
        }
        let unit = |row| [Complex64::ONE, Complex64::I][layout.split(row).1];
        let values = memory::collect(entries.map(|(row, _, value)| value.to_complex() * unit(row)))?;
        Matrix::from_entries::<Complex64>(self.index_base, shape, Storage::Full, places, &values)
    }
}
