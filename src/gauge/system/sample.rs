//! Spares a large system the pass that looks for rows which the host has fixed.
//!
//! Such a row does not vanish on the kernel, so the probe fails if one is missed. Only the rows on which the whole kernel
//! is zero must be read: those with both ends on the wall or in a conductor. A few others are read too, to foresee a
//! failure, and for the size of the diagonal.

use super::survey::Survey;
use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::complex::{Complex, Dimension, Kind};
use crate::containers::bits::Bits;
use crate::gauge::rows::{Parts, Rows};
use crate::gauge::Unknowns;

const FEWEST_ROWS: usize = 1 << 14;
/// So many rows are read of each period.
const RUN: usize = 4;
const PERIOD: usize = 256;

/// None unless the system is large and plain, and the sample has no fixed row outside `wall`.
pub fn survey<I: Copy + Sync + Into<i64>, T: Scalar>(
    (complex, unknowns): (&Complex, &Unknowns),
    [wall, conducting]: [&Bits; 2],
    rows: &Rows<I, T>,
) -> Result<Option<Survey<T>>> {
    let is_ordinary = complex.kind == Kind::Mesh && complex.ranks().is_none() && unknowns.scales.is_empty();
    let n_rows = rows.layout.n_rows();
    if !is_ordinary || rows.is_half || rows.layout.parts != Parts::Whole || n_rows < FEWEST_ROWS {
        return Ok(None);
    }
    let ends = |edge: usize| complex.gradient.row(edge).iter().map(|end| end.index());
    let held = Bits::from_indices(complex.count(Dimension::Node), wall.iter().chain(conducting.iter()).flat_map(ends))?;
    let has_loose_ends = complex.gradient.unit_width() != 2;
    let n_suspects = if held.count() > 0 || has_loose_ends { n_rows } else { 0 };
    let unseen_by_kernel = (0..n_suspects).filter(|&edge| ends(edge).all(|node| held.contains(node)));
    let runs = (0..n_rows).step_by(PERIOD).flat_map(|first| first..n_rows.min(first + RUN));
    let sample = Bits::from_indices(n_rows, unseen_by_kernel.chain(runs))?;
    let free = sample.combine(wall, |sample, wall| sample & !wall)?;
    let survey = Survey::of_sample(rows, sample)?;
    let is_plain = free.iter().all(|row| !survey.is_fixed(row, false));
    Ok(is_plain.then_some(survey))
}
