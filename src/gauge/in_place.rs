//! Variant A over the caller's arrays, which have been checked. The cotree keeps the caller's order, so that no entry
//! moves to a later place, and a triangle stays one.

use std::cell::Cell;
use std::ops::Range;

use super::Gauge;
use crate::algebra::matrix::{with_values, Matrix, Storage};
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Index;
use crate::runtime::{parallel, team::Team};

/// Of a number that is no larger than one that the caller's type held.
#[inline(always)]
fn index<I: Index>(position: usize, base: i64) -> I {
    I::truncated((position as i64).wrapping_add(base))
}

#[inline(always)]
fn position<I: Index>(number: I, base: i64) -> usize {
    (number.into() - base) as usize
}

fn diagonal<I: Index>(ptr: &[I], idx: &[I], base: i64, row: usize) -> Option<usize> {
    (position(ptr[row], base)..position(ptr[row + 1], base)).find(|&entry| position(idx[entry], base) == row)
}

/// Row pointers, columns and values. The first pointer is the index base.
pub type Arrays<'a, I, T> = (&'a mut [I], &'a mut [I], &'a mut [T]);

/// The pointers of some rows' ends, and those rows' entries, of which the first is at position `start`.
struct Part<'a, I, T> {
    first_row: usize,
    start: usize,
    arrays: Arrays<'a, I, T>,
}

/// Which rows stay, and where. Old and new numbers both count from the index base: to add or take that away for each
/// entry would make compression take a third longer.
pub struct Renumbering {
    numbers: Vec<u32>,
    base: usize,
    n_rows: usize,
}

impl Renumbering {
    /// `new_rows` count from 0. Those from `n_rows` on are dropped, and the others keep their order.
    pub fn new(index_base: i32, n_rows: usize, new_rows: impl Iterator<Item = usize>) -> Result<Self> {
        let base = index_base as usize;
        let numbers = std::iter::repeat_n(n_rows, base).chain(new_rows).map(|row| (row.min(n_rows) + base) as u32);
        Ok(Self { numbers: memory::collect(numbers)?, base, n_rows })
    }

    #[inline(always)]
    fn new_row(&self, row: usize) -> Option<usize> {
        Some(self.numbers[row + self.base] as usize - self.base).filter(|&new| new < self.n_rows)
    }
}

/// Keeps the entries in `kept` whose row and column both stay.
pub fn compress_rows<I: Index, T: Scalar>(
    (ptr, idx, val): Arrays<I, T>,
    kept: Storage,
    renumbering: &Renumbering,
    threads: usize,
) -> Result<()> {
    let (base, n_given) = (ptr[0].into(), ptr.len() - 1);
    Team::during(parallel::useful_threads(threads, n_given), |team| {
        let ranges = parallel::ranges(n_given, team.size());
        let spans: Vec<_> =
            ranges.clone().map(|rows| position(ptr[rows.start], base)..position(ptr[rows.end], base)).collect();
        let (mut ends, mut columns, mut values) = (&mut ptr[1..], &mut *idx, &mut *val);
        let parts = ranges.clone().zip(&spans).filter_map(|(rows, span)| {
            let arrays = (
                ends.split_off_mut(..rows.len())?,
                columns.split_off_mut(..span.len())?,
                values.split_off_mut(..span.len())?,
            );
            Some(Part { first_row: rows.start, start: span.start, arrays })
        });
        let counts = team.map(parts, |part| Ok(part.compress(kept, renumbering)))?;
        // Each part has packed its rows and entries at its own start, and counted their ends from there.
        let (mut rows_done, mut done) = (0, 0);
        for ((rows, span), (n_rows, length)) in ranges.zip(spans).zip(counts) {
            if span.start > done {
                idx.copy_within(span.start..span.start + length, done);
                val.copy_within(span.start..span.start + length, done);
            }
            ptr[1..].copy_within(rows.start..rows.start + n_rows, rows_done);
            ptr[1 + rows_done..][..n_rows].iter_mut().for_each(|end| *end = index(done + position(*end, 0), base));
            (rows_done, done) = (rows_done + n_rows, done + length);
        }
        Ok(())
    })
}

impl<I: Index, T: Scalar> Part<'_, I, T> {
    /// Returns how many rows and entries are left.
    #[inline(never)]
    fn compress(self, kept: Storage, renumbering: &Renumbering) -> (usize, usize) {
        let ((ends, idx, val), Renumbering { numbers, base, n_rows }) = (self.arrays, renumbering);
        let val = Cell::from_mut(&mut val[..idx.len()]).as_slice_of_cells();
        let (idx, numbers, base) = (Cell::from_mut(idx).as_slice_of_cells(), &numbers[..], *base);
        let old = |column: &Cell<I>| column.get().into() as usize;
        let (mut stop, mut n_kept, mut length) = (0, 0, 0);
        for row in 0..ends.len() {
            let start = std::mem::replace(&mut stop, position(ends[row], base as i64) - self.start);
            let Some(new_row) = renumbering.new_row(self.first_row + row) else { continue };
            // Each is written, and only some are kept, which spares a branch that cannot be predicted.
            let (first, count) = kept.columns(new_row, *n_rows);
            let (first, count) = ((first + base) as u32, count as u32);
            let put = |column: &Cell<I>, place: &Cell<T>, (number, value): (u32, T)| {
                column.set(I::truncated(number.into()));
                place.set(value);
                usize::from(number.wrapping_sub(first) < count)
            };
            // See `memory::for_each_in_fours`.
            let (columns, values) = (idx[start..stop].as_chunks::<4>(), val[start..stop].as_chunks::<4>());
            for (columns, values) in columns.0.iter().zip(values.0) {
                let entries: [_; 4] = std::array::from_fn(|k| (numbers[old(&columns[k])], values[k].get()));
                let (idx, val) = (&idx[length..length + 4], &val[length..length + 4]);
                length += entries.into_iter().fold(0, |done, entry| done + put(&idx[done], &val[done], entry));
            }
            for (column, value) in columns.1.iter().zip(values.1) {
                length += put(&idx[length], &val[length], (numbers[old(column)], value.get()));
            }
            ends[n_kept] = index(length, 0);
            n_kept += 1;
        }
        (n_kept, length)
    }
}

/// Writes the stored columns and values, of which there are no more than the caller's matrix had.
pub fn overwrite_entries<I: Index, T: Scalar>(idx: &mut [I], val: &mut [T], matrix: &Matrix) {
    let entries = (0..matrix.shape().0).flat_map(|row| matrix.stored_span(row));
    with_values!(&matrix.values, values => for ((column, place), entry) in idx.iter_mut().zip(val).zip(entries) {
        *column = index(matrix.columns()[entry] as usize, matrix.index_base.into());
        *place = T::from_complex(values.data()[entry].to_complex());
    });
}

pub fn overwrite_rows<I: Index, T: Scalar>((ptr, idx, val): Arrays<I, T>, matrix: &Matrix) {
    overwrite_entries(idx, val, matrix);
    let mut end = 0;
    for row in 0..matrix.shape().0 {
        end += matrix.stored_span(row).len();
        ptr[row + 1] = index(end, matrix.index_base.into());
    }
}

/// Clears the rows and columns whose mask is 0 and not -1, and puts `on_diagonal` where they meet.
pub fn fix_rows<I: Index, T: Scalar>(
    (ptr, idx, mut val): (&[I], &[I], &mut [T]),
    masks: &[i8],
    on_diagonal: T,
    threads: usize,
) -> Result<()> {
    const BLOCK: usize = 256;
    let (base, n_rows) = (ptr[0].into(), ptr.len() - 1);
    let span = |rows: Range<usize>| position(ptr[rows.start], base)..position(ptr[rows.end], base);
    let fix = |(rows, val): (Range<usize>, &mut [T])| {
        let start = span(rows.clone()).start;
        let within = |span: Range<usize>| span.start - start..span.end - start;
        for block in rows.clone().step_by(BLOCK).map(|first| first..rows.end.min(first + BLOCK)) {
            // One loop over many rows has no branch at the end of each.
            for (value, &column) in val[within(span(block.clone()))].iter_mut().zip(&idx[span(block.clone())]) {
                *value = value.masked(masks[position(column, base)]);
            }
            for row in block.filter(|&row| masks[row] == 0) {
                val[within(span(row..row + 1))].fill(T::zero());
                diagonal(ptr, idx, base, row).into_iter().for_each(|entry| val[entry - start] = on_diagonal);
            }
        }
        Ok(())
    };
    Team::during(parallel::useful_threads(threads, n_rows), |team| {
        let ranges = parallel::ranges(n_rows, team.size());
        team.map(ranges.filter_map(|rows| Some((rows.clone(), val.split_off_mut(..span(rows).len())?))), fix).map(drop)
    })
}

impl Gauge {
    /// For `compress_rows` to the cotree.
    pub fn renumbering(&self) -> Result<Renumbering> {
        Renumbering::new(self.index_base(), self.n_cotree, (0..self.n_given()).map(self.reduced_rows()))
    }

    /// For `fix_rows` outside the cotree.
    pub fn cotree_masks(&self) -> Result<Vec<i8>> {
        memory::collect((0..self.n_given()).map(|unknown| -i8::from(self.reduced_row(unknown) < self.n_cotree)))
    }

    pub fn threads(&self) -> usize {
        self.options.threads
    }

    /// Returns how many entries are left.
    pub fn compress_entries<I: Index, T: Scalar>(
        &self,
        kept: Storage,
        row: &mut [I],
        col: &mut [I],
        val: &mut [T],
    ) -> usize {
        let (base, mut length) = (i64::from(self.index_base()), 0);
        for entry in 0..val.len() {
            let [reduced, column] = [row[entry], col[entry]].map(|number| self.reduced_row(position(number, base)));
            (row[length], col[length], val[length]) = (index(reduced, base), index(column, base), val[entry]);
            length += usize::from(reduced.max(column) < self.n_cotree && kept.holds(reduced, column));
        }
        length
    }

    /// Fails unless `fix_rows` has a place for the diagonal of each tree edge.
    pub fn check_diagonal<I: Index>(&self, ptr: &[I], idx: &[I]) -> Result<()> {
        let lacks = |&slot: &usize| diagonal(ptr, idx, self.index_base().into(), self.slots.origin(slot)).is_none();
        if let Some(edge) = (self.n_cotree..self.n_slots())
            .filter(|&slot| self.unknowns.owned().contains(&self.slots.origin(slot)))
            .find(lacks)
            .map(|slot| self.slot_name(slot))
        {
            fail!(InvalidArgument at edge, "the row of {edge}, which is in the tree, has no place for a diagonal entry; store a zero there");
        }
        Ok(())
    }
}
