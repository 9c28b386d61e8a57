//! Variant A over the caller's arrays, which have been checked. The cotree keeps the caller's order, so that no entry
//! moves to a later place, and a triangle stays one.

use super::Gauge;
use crate::algebra::matrix::{with_values, Matrix, Storage};
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Result};
use crate::complex::Index;

/// Of a number that is no larger than one that the caller's type held.
#[inline(always)]
fn index<I: Index>(position: usize, base: i64, otherwise: I) -> I {
    I::try_from((position as i64).wrapping_add(base)).unwrap_or(otherwise)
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

/// Keeps the entries in `kept` whose row and column have a `new_row` below `n_rows`.
pub fn compress_rows<I: Index, T: Scalar>(
    (ptr, idx, val): Arrays<I, T>,
    kept: Storage,
    n_rows: usize,
    new_row: impl Fn(usize) -> usize,
) {
    let (base, mut start, mut length) = (ptr[0].into(), 0, 0);
    for row in 0..ptr.len() - 1 {
        let (span, own) = (std::mem::replace(&mut start, position(ptr[row + 1], base))..start, new_row(row));
        if own >= n_rows {
            continue;
        }
        let (first, count) = kept.columns(own, n_rows);
        for entry in span {
            // Each is written, and only some are kept, which spares a branch that cannot be predicted.
            let column = new_row(position(idx[entry], base));
            (idx[length], val[length]) = (index(column, base, idx[entry]), val[entry]);
            length += usize::from(column.wrapping_sub(first) < count);
        }
        ptr[own + 1] = index(length, base, ptr[0]);
    }
}

/// Writes the stored columns and values, of which there are no more than the caller's matrix had.
pub fn overwrite_entries<I: Index, T: Scalar>(idx: &mut [I], val: &mut [T], matrix: &Matrix) {
    let entries = (0..matrix.shape().0).flat_map(|row| matrix.stored_span(row));
    with_values!(&matrix.values, values => for ((column, place), entry) in idx.iter_mut().zip(val).zip(entries) {
        *column = index(matrix.columns()[entry] as usize, matrix.index_base.into(), *column);
        *place = T::from_complex(values.data()[entry].to_complex());
    });
}

pub fn overwrite_rows<I: Index, T: Scalar>((ptr, idx, val): Arrays<I, T>, matrix: &Matrix) {
    overwrite_entries(idx, val, matrix);
    let mut end = 0;
    for row in 0..matrix.shape().0 {
        end += matrix.stored_span(row).len();
        ptr[row + 1] = index(end, matrix.index_base.into(), ptr[0]);
    }
}

/// Clears the rows and columns that are not free, and puts `on_diagonal` where they meet.
pub fn fix_rows<I: Index, T: Scalar>(
    (ptr, idx, val): (&[I], &[I], &mut [T]),
    is_free: impl Fn(usize) -> bool,
    on_diagonal: T,
) {
    let base = ptr[0].into();
    let span = |row: usize| position(ptr[row], base)..position(ptr[row + 1], base);
    for row in 0..ptr.len() - 1 {
        if is_free(row) {
            for (value, &column) in val[span(row)].iter_mut().zip(&idx[span(row)]) {
                *value = std::hint::select_unpredictable(is_free(position(column, base)), *value, T::zero());
            }
        } else {
            val[span(row)].fill(T::zero());
            diagonal(ptr, idx, base, row).into_iter().for_each(|entry| val[entry] = on_diagonal);
        }
    }
}

impl Gauge {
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
            let [own, column] = [row[entry], col[entry]].map(|number| self.reduced_row(position(number, base)));
            (row[length], col[length], val[length]) =
                (index(own, base, row[entry]), index(column, base, col[entry]), val[entry]);
            length += usize::from(own.max(column) < self.n_cotree && kept.holds(own, column));
        }
        length
    }

    /// Fails unless `fix_rows` has a place for the diagonal of each tree edge.
    pub fn check_diagonal<I: Index>(&self, ptr: &[I], idx: &[I]) -> Result<()> {
        let lacks = |&slot: &usize| diagonal(ptr, idx, self.index_base().into(), self.slots.origin(slot)).is_none();
        if let Some(edge) = (self.n_cotree..self.n_slots())
            .filter(|&slot| self.unknowns.own().contains(&self.slots.origin(slot)))
            .find(lacks)
            .map(|slot| self.slot_name(slot))
        {
            fail!(InvalidArgument at edge, "the row of {edge}, which is in the tree, has no place for a diagonal entry; store a zero there");
        }
        Ok(())
    }
}
