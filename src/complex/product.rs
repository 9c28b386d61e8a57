//! Whether the product of two incidence matrices is zero.

use std::hint::select_unpredictable;
use std::ops::Range;

use super::incidence::Incidence;
use crate::base::error::Result;
use crate::base::memory;
use crate::containers::signed::Signed;
use crate::runtime::parallel;

/// The first `(row, column, value)` of `left * right` that is not zero.
pub fn first_nonzero(left: &Incidence, right: &Incidence) -> Result<Option<(usize, usize, i128)>> {
    if left.n_rows() == 0 || left.has_unit_entries() && right.has_unit_entries() && annuls_a_hash(left, right)? {
        return Ok(None);
    }
    let mut sums = memory::filled(right.n_columns(), 0i128)?;
    for row in 0..left.n_rows() {
        // Counting the nonzero sums as they change spares a second visit to each.
        let mut nonzero = 0isize;
        for (middle, factor) in left.terms(row) {
            for (column, value) in right.terms(middle) {
                let before = sums[column];
                sums[column] += i128::from(factor) * i128::from(value);
                nonzero += isize::from(sums[column] != 0) - isize::from(before != 0);
            }
        }
        if nonzero != 0 {
            return Ok(sums.iter().position(|&sum| sum != 0).map(|column| (row, column, sums[column])));
        }
    }
    Ok(None)
}

/// Freivalds's test, modulo 2^64: whether `left * right` takes a vector of hashes to zero. A row of the product that is not
/// zero passes with a chance of about 2^-63.
fn annuls_a_hash(left: &Incidence, right: &Incidence) -> Result<bool> {
    let mut image = memory::zeroed(right.n_rows())?;
    parallel::in_pieces(0, &mut image, |first, image: &mut [u64]| {
        products(right, first..first + image.len(), hash, |row, sum| image[row] = sum);
    })?;
    let are_zero = parallel::in_ranges(0, left.n_rows(), |rows| {
        let mut any = 0;
        products(left, rows, |middle| image[middle], |_, sum| any |= sum);
        Ok(any == 0)
    })?;
    Ok(!are_zero.contains(&false))
}

#[inline(always)]
fn hash(column: usize) -> u64 {
    let spread = (column as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let product = u128::from(spread) * u128::from(spread ^ 0xd1b5_4a32_d192_ed03);
    (product >> 64) as u64 ^ product as u64
}

/// Calls `take(position in rows, that row times the vector)` for each of some rows of unit entries.
#[inline(always)]
fn products(matrix: &Incidence, rows: Range<usize>, vector: impl Fn(usize) -> u64, mut take: impl FnMut(usize, u64)) {
    let term = |entry: &Signed| {
        let value = vector(entry.index());
        select_unpredictable(entry.is_negative(), value.wrapping_neg(), value)
    };
    let sum = |row: &[Signed]| row.iter().map(term).fold(0, u64::wrapping_add);
    let entries = |width: usize| matrix.entries()[width * rows.start..width * rows.end].chunks_exact(width).enumerate();
    match matrix.unit_width() {
        2 => entries(2).for_each(|(position, row)| take(position, sum(row))),
        3 => entries(3).for_each(|(position, row)| take(position, sum(row))),
        4 => entries(4).for_each(|(position, row)| take(position, sum(row))),
        _ => rows.map(|row| matrix.row(row)).enumerate().for_each(|(position, row)| take(position, sum(row))),
    }
}
