//! Whether the product of two incidence matrices is zero, exactly.

use super::incidence::Incidence;
use crate::base::error::Result;
use crate::base::memory;

/// The first `(row, column, value)` of `left * right` that is not zero.
pub fn first_nonzero(left: &Incidence, right: &Incidence) -> Result<Option<(usize, usize, i128)>> {
    let is_zero =
        [cancels_in_pairs::<3, 2>, cancels_in_pairs::<4, 3>, cancels_in_pairs::<4, 2>, cancels_in_pairs::<6, 4>];
    if left.n_rows() == 0 || is_zero.iter().any(|is_zero| is_zero(left, right)) {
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

/// A quick proof, for simplices and cubes, that `left * right` is zero: each term of a row has just one opposite.
/// False unless the rows have `LEFT` and `RIGHT` unit entries.
fn cancels_in_pairs<const LEFT: usize, const RIGHT: usize>(left: &Incidence, right: &Incidence) -> bool {
    if (left.unit_width(), right.unit_width()) != (LEFT, RIGHT) {
        return false;
    }
    let (left_rows, right_rows) = (left.entries().as_chunks::<LEFT>().0, right.entries().as_chunks::<RIGHT>().0);
    // A batch of rows lies across lanes, so that the comparisons vectorise.
    const LANES: usize = 64;
    let mut terms = [[[0u32; LANES]; RIGHT]; LEFT];
    for batch in left_rows.chunks(LANES) {
        batch.as_flattened().iter().for_each(|middle| memory::prefetch(right_rows, middle.index()));
        for (lane, row) in (0..LANES).zip(batch) {
            for (middle, terms) in row.iter().zip(&mut terms) {
                for (entry, terms) in right_rows[middle.index()].iter().zip(terms) {
                    terms[lane] = entry.flipped_if(middle.is_negative()).into();
                }
            }
        }
        for (position, own) in terms.as_flattened().iter().enumerate() {
            let others = terms.iter().enumerate().filter(|other| other.0 != position / RIGHT).flat_map(|other| other.1);
            let mut opposites = [0u32; LANES];
            for other in others {
                (0..LANES).for_each(|lane| opposites[lane] += u32::from(own[lane] ^ other[lane] == 1));
            }
            if opposites[..batch.len()].iter().fold(false, |any, &count| any | (count != 1)) {
                return false;
            }
        }
    }
    true
}
