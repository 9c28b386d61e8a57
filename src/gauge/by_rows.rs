//! Between a system that the ranks hold by rows, with global columns, and the [unknowns](super::unknowns) of one rank.
//! On any other complex nothing here changes or copies anything.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use super::rows::{Layout, Parts, Rows};
use super::{Gauge, Unknowns};
use crate::algebra::matrix::{with_values, Matrix};
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::{self, RowBuilder};
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::{zero_based, Index};
use crate::ranks::numbers::Runs;

/// The caller's entries of a vector, among all that the rank has.
#[derive(Clone)]
pub struct Window {
    pub owned: Range<usize>,
    pub all: Layout,
}

impl Window {
    pub fn new(own: Range<usize>, n_unknowns: usize) -> Self {
        Self { owned: own, all: Layout { parts: Parts::Whole, n_unknowns } }
    }

    pub fn in_parts(self, parts: Parts) -> Self {
        Self { all: Layout { parts, ..self.all }, ..self }
    }

    pub fn layout(&self) -> Layout {
        Layout { n_unknowns: self.owned.len(), ..self.all }
    }

    /// Where each of the caller's rows lies, ascending.
    pub fn rows(&self) -> impl Iterator<Item = usize> + '_ {
        let rows = (0..self.layout().n_rows()).map(|row| self.layout().split(row));
        rows.map(|(unknown, part)| self.all.row(self.owned.start + unknown, part))
    }

    /// With zeros round the caller's values.
    pub fn padded<'a, T: Scalar>(&self, own: &'a [T]) -> Result<Cow<'a, [T]>> {
        if self.owned.len() == self.all.n_unknowns {
            return Ok(own.into());
        }
        let mut all = memory::filled(self.all.n_rows(), T::zero())?;
        self.rows().zip(own).for_each(|(row, &value)| all[row] = value);
        Ok(all.into())
    }

    pub fn write<T: Copy>(&self, all: &[T], own: &mut [T]) {
        self.rows().zip(own).for_each(|(row, place)| *place = all[row]);
    }
}

/// A global column's unknown and part. Each rank's run has its own layout.
fn split(runs: &Runs, parts: Parts, column: usize) -> (usize, usize) {
    if parts == Parts::Whole {
        return (column, 0);
    }
    let run = runs.of(runs.owner(column / 2));
    let (unknown, part) = Layout { parts, n_unknowns: run.len() }.split(column - 2 * run.start);
    (run.start + unknown, part)
}

/// The inverse of `split`.
fn joined(runs: &Runs, parts: Parts, unknown: usize, part: usize) -> usize {
    if parts == Parts::Whole {
        return unknown;
    }
    let run = runs.of(runs.owner(unknown));
    2 * run.start + Layout { parts, n_unknowns: run.len() }.row(unknown - run.start, part)
}

/// A number that is no larger than one that the caller's type has held.
fn index<I: Index>(position: usize, base: I) -> I {
    I::try_from(position as i64 + base.into()).unwrap_or(base)
}

/// The caller's pattern, on the rank's unknowns.
pub struct Pattern<'a, I: Clone> {
    pub window: Window,
    pub ptr: Cow<'a, [I]>,
    pub idx: Cow<'a, [I]>,
}

impl<'a, I: Index, T: Scalar> Rows<'a, I, T> {
    /// The other ranks' unknowns among the columns, which it checks.
    pub fn foreign_columns(&self, runs: Option<&Runs>) -> Result<Vec<u32>> {
        let (Some(runs), mut columns) = (runs, Vec::new()) else { return Ok(Vec::new()) };
        let (count, base) = (self.layout.n_parts() * runs.total(), self.index_base);
        for (row, &column) in self.runs().flat_map(|(row, columns, _)| columns.iter().map(move |column| (row, column)))
        {
            let Some(position) = zero_based(column, base, count) else {
                let row = Entity::new(EntityKind::Row, row, base);
                fail!(IndexRange at row, "{row} of this rank's has an entry in column {}, but all ranks have {count} rows, numbered from {base}", column.into());
            };
            let unknown = split(runs, self.layout.parts, position).0;
            columns.try_extend((!runs.owned().contains(&unknown)).then_some(unknown as u32))?;
        }
        Ok(columns)
    }

    /// `unknowns` were made with the `foreign_columns`.
    pub fn pattern(&self, unknowns: &Unknowns) -> Result<Pattern<'a, I>> {
        let window = Window::new(unknowns.owned(), unknowns.count).in_parts(self.layout.parts);
        let Some(numbers) = &unknowns.numbers else {
            return Ok(Pattern { window, ptr: self.ptr.into(), idx: self.idx.into() });
        };
        let (base, mut ptr) = (self.ptr[0], memory::with_capacity(window.all.n_rows() + 1)?);
        window.rows().zip(self.ptr).for_each(|(row, &start)| ptr.resize(row + 1, start));
        ptr.resize(window.all.n_rows() + 1, self.ptr[self.ptr.len() - 1]);
        let idx = memory::collect(self.idx.iter().map(|&column| {
            let (unknown, part) = split(&numbers.runs, self.layout.parts, self.position(column));
            index(window.all.row(numbers.position(unknown as u32), part), base)
        }))?;
        Ok(Pattern { window, ptr: ptr.into(), idx: idx.into() })
    }

    pub fn on<'b>(&'b self, pattern: &'b Pattern<I>) -> Rows<'b, I, T> {
        Rows { layout: pattern.window.all, ptr: &pattern.ptr, idx: &pattern.idx, ..*self }
    }
}

impl Gauge {
    /// The caller's unknowns.
    pub fn window(&self) -> Window {
        Window::new(self.unknowns.owned(), self.n_given())
    }

    pub fn cotree_window(&self) -> Window {
        Window::new(self.own_cotree(), self.n_cotree)
    }

    pub fn runs(&self) -> Option<&Runs> {
        self.unknowns.numbers.as_ref().map(|numbers| &numbers.runs)
    }

    /// The same gauge, on a rank's unknowns and these of other ranks.
    pub fn with_columns(self: &Arc<Self>, columns: &[u32]) -> Result<Arc<Self>> {
        self.check_knows_further()?;
        if self.runs().is_none() {
            return Ok(self.clone());
        }
        let unknowns = Unknowns::new(&self.domain.complex, &self.options, columns)?;
        let wider =
            Self::on([self.domain.clone(), self.air.clone()], self.split.clone(), unknowns, self.options.clone())?;
        Ok(Arc::new(Self { largest_load: self.largest_load.clone(), absorption: self.absorption.clone(), ..wider }))
    }

    /// `with_columns` for the caller's matrix, called `name`, and that matrix on those unknowns.
    pub fn with_matrix(self: &Arc<Self>, matrix: &Arc<Matrix>, name: &str) -> Result<(Arc<Self>, Arc<Matrix>)> {
        let Some(runs) = self.runs() else { return Ok((self.with_columns(&[])?, matrix.clone())) };
        let ((rows, columns), n_own, n_all) = (matrix.shape(), runs.owned().len(), runs.total());
        if (rows, columns) != (n_own, n_all) {
            fail!(
                Size,
                "{name} is {rows} x {columns}, but must be {n_own} x {n_all}: this rank's rows, with global columns"
            );
        }
        let foreign = matrix.columns().iter().copied().filter(|&column| !runs.owned().contains(&(column as usize)));
        let gauge = self.with_columns(&memory::collect(foreign)?)?;
        let (numbers, own) = (gauge.unknowns.numbers.iter(), gauge.unknowns.owned());
        let columns = memory::collect(
            numbers.flat_map(|numbers| matrix.columns().iter().map(|&column| numbers.position(column) as u32)),
        )?;
        let sources = matrix.sources.as_ref().map(|sources| sources.try_clone()).transpose()?;
        let local = with_values!(&matrix.values, values => {
            let start = |row: usize| values.indptr().raw_storage()[row.clamp(own.start, own.end) - own.start];
            let starts = memory::collect((0..=gauge.n_given()).map(start))?;
            Matrix::new(matrix.index_base, sparse::from_parts(gauge.n_given(), starts, columns, memory::copied(values.data())?)?)
        });
        Ok((gauge, Arc::new(Matrix { sources, ..local })))
    }

    /// The caller's rows of a matrix whose columns are the cotree's slots, with those numbered globally.
    pub fn own_rows(&self, matrix: Matrix, rows: Range<usize>) -> Result<Matrix> {
        let Some(numbering) = self.numbering.as_ref().filter(|numbering| numbering.runs.is_some()) else {
            return Ok(matrix);
        };
        with_values!(&matrix.values, values => {
            let mut builder = RowBuilder::with_capacity(numbering.n_global, values.nnz())?;
            for row in rows {
                builder.push_row(sparse::row(values, row).map(|(slot, value)| (numbering.unknowns[slot].0 as u32, value)))?;
            }
            Ok(Matrix::new(matrix.index_base, builder.finish()?))
        })
    }

    /// Lets `shrink` reduce a pattern to the cotree, and leaves the result in the caller's `ptr` and `idx`. `local` is
    /// the rank's pattern, if that is another. Returns the caller's number of rows.
    pub fn shrink_pattern<I: Index>(
        &self,
        parts: Parts,
        local: Option<[Vec<I>; 2]>,
        (ptr, idx): (&mut [I], &mut [I]),
        shrink: impl FnOnce(&mut [I], &mut [I]) -> Result<()>,
    ) -> Result<usize> {
        let (window, base) = (self.cotree_window().in_parts(parts), ptr[0]);
        match (local, &self.numbering) {
            (Some([mut starts, mut columns]), Some(super::Numbering { unknowns, runs: Some(runs), .. })) => {
                shrink(&mut starts, &mut columns)?;
                window.write(&starts[1..], &mut ptr[1..]);
                let n_entries = (starts[window.all.n_rows()].into() - base.into()) as usize;
                for (place, column) in idx.iter_mut().zip(&columns[..n_entries]) {
                    let (slot, part) = window.all.split(((*column).into() - base.into()) as usize);
                    *place = index(joined(runs, parts, unknowns[slot].0 as usize, part), base);
                }
            }
            _ => shrink(ptr, idx)?,
        }
        Ok(window.layout().n_rows())
    }
}

impl<I: Index> Pattern<'_, I> {
    /// Its own arrays, unless they are the caller's.
    pub fn into_local(self) -> Option<[Vec<I>; 2]> {
        match (self.ptr, self.idx) {
            (Cow::Owned(ptr), Cow::Owned(idx)) => Some([ptr, idx]),
            _ => None,
        }
    }
}
