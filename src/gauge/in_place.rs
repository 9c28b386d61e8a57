//! Variant A over the caller's arrays, which have been checked. The cotree keeps the caller's order, so that no entry
//! moves to a later place, and a triangle stays one.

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

/// Keeps the entries in `kept` whose row and column have a `new_row` below `n_rows`.
pub fn compress_rows<I: Index, T: Scalar>(
    (ptr, idx, val): Arrays<I, T>,
    (kept, n_rows): (Storage, usize),
    new_row: impl Fn(usize) -> usize + Copy + Sync,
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
        let lengths = team.map(parts, |part| Ok(part.compress(base, (kept, n_rows), new_row)))?;
        // Each part has packed its entries at its own start, and counted their ends from there.
        let mut done = 0;
        for ((rows, span), length) in ranges.zip(spans).zip(lengths) {
            if span.start > done {
                idx.copy_within(span.start..span.start + length, done);
                val.copy_within(span.start..span.start + length, done);
            }
            for row in rows.filter(|&row| new_row(row) < n_rows) {
                ptr[new_row(row) + 1] = index(done + position(ptr[row + 1], 0), base);
            }
            done += length;
        }
        Ok(())
    })
}

impl<I: Index, T: Scalar> Part<'_, I, T> {
    /// Returns how many entries are left.
    #[inline(never)]
    fn compress(self, base: i64, (kept, n_rows): (Storage, usize), new_row: impl Fn(usize) -> usize) -> usize {
        let (ends, idx, val) = self.arrays;
        let (val, mut start, mut length) = (&mut val[..idx.len()], 0, 0);
        for (row, end) in (self.first_row..).zip(ends) {
            let (mut entry, reduced) = (std::mem::replace(&mut start, position(*end, base) - self.start), new_row(row));
            if reduced >= n_rows {
                continue;
            }
            // Each is written, and only some are kept, which spares a branch that cannot be predicted.
            let (first, count) = kept.columns(reduced, n_rows);
            let mut put = |(idx, val): (&mut [I], &mut [T]), column: usize, value: T| {
                (idx[length], val[length]) = (index(column, base), value);
                length += usize::from(column.wrapping_sub(first) < count);
            };
            // See `memory::for_each_in_fours`.
            while let (Some(&columns), Some(&values)) =
                (idx[entry..start].first_chunk::<4>(), val[entry..start].first_chunk::<4>())
            {
                let columns = columns.map(|column| new_row(position(column, base)));
                (0..4).for_each(|index| put((idx, val), columns[index], values[index]));
                entry += 4;
            }
            for entry in entry..start {
                let (column, value) = (new_row(position(idx[entry], base)), val[entry]);
                put((idx, val), column, value);
            }
            *end = index(length, 0);
        }
        length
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
    /// `compress_rows` to the cotree.
    pub fn compress<I: Index, T: Scalar>(&self, arrays: Arrays<I, T>, kept: Storage) -> Result<()> {
        compress_rows(arrays, (kept, self.n_cotree), self.reduced_rows(), self.options.threads)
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
