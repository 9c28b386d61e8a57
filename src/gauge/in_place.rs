//! Variant A over the caller's arrays, which have been checked. The cotree keeps the caller's order, so that no entry
//! moves to a later place, and a triangle stays one.

use super::Gauge;
use crate::algebra::matrix::Storage;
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

impl Gauge {
    /// Keeps the cotree's entries that are in `kept`.
    pub fn compress_rows<I: Index, T: Scalar>(&self, kept: Storage, ptr: &mut [I], idx: &mut [I], val: &mut [T]) {
        let (base, mut start, mut length) = (i64::from(self.index_base()), 0, 0);
        for row in 0..self.n_given() {
            let (span, own) =
                (std::mem::replace(&mut start, position(ptr[row + 1], base))..start, self.reduced_row(row));
            if own >= self.n_cotree {
                continue;
            }
            let (first, count) = kept.columns(own, self.n_cotree);
            for entry in span {
                // Each is written, and only some are kept, which spares a branch that cannot be predicted.
                let column = self.reduced_row(position(idx[entry], base));
                (idx[length], val[length]) = (index(column, base, idx[entry]), val[entry]);
                length += usize::from(column.wrapping_sub(first) < count);
            }
            ptr[own + 1] = index(length, base, ptr[0]);
        }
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
        if let Some(edge) = (self.n_cotree..self.n_slots()).find(lacks).map(|slot| self.slot_name(slot)) {
            fail!(InvalidArgument at edge, "the row of {edge}, which is in the tree, has no place for a diagonal entry; store a zero there");
        }
        Ok(())
    }

    /// Makes the rows and columns outside the cotree those of the identity.
    pub fn fix_rows<I: Index, T: Scalar>(&self, ptr: &[I], idx: &[I], val: &mut [T]) {
        let base = i64::from(self.index_base());
        let span = |row: usize| position(ptr[row], base)..position(ptr[row + 1], base);
        for row in 0..self.n_given() {
            if self.reduced_row(row) < self.n_cotree {
                for (value, &column) in val[span(row)].iter_mut().zip(&idx[span(row)]) {
                    let is_kept = self.reduced_row(position(column, base)) < self.n_cotree;
                    *value = std::hint::select_unpredictable(is_kept, *value, T::zero());
                }
            } else {
                val[span(row)].fill(T::zero());
                diagonal(ptr, idx, base, row).into_iter().for_each(|entry| val[entry] = T::one());
            }
        }
    }
}
