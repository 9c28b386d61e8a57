//! Changes of the basis of cuts.

use super::cuts_to_change;
use crate::ffi::boundary::guard::guard;
use crate::ffi::data::matrix::matrix_of;
use crate::ffi::{cotree_cuts, cotree_matrix, cotree_status};

/// Replaces the cuts by `change` times them: new cut k is the sum over j of change[k, j] times old cut j. `change`
/// is a square matrix of integers whose determinant is +1 or -1, which is checked exactly. The cycles stay dual.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_transform(cuts: *mut cotree_cuts, change: *const cotree_matrix) -> cotree_status {
    guard(|| {
        let cuts = cuts_to_change(cuts, "cotree_cuts_transform")?;
        *cuts = cuts.transformed(&*matrix_of(change, "change")?)?;
        Ok(())
    })
}

/// Changes the basis so that the rows of `cycles` (cycles x edges, integers) are the first dual cycles: cut k sums
/// to 1 along row k, and all other cuts to 0. A row is closed, or ends on S or on periodic twins. There may be fewer
/// rows than cuts.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_rebase(cuts: *mut cotree_cuts, cycles: *const cotree_matrix) -> cotree_status {
    guard(|| {
        let cuts = cuts_to_change(cuts, "cotree_cuts_rebase")?;
        *cuts = cuts.rebased(&*matrix_of(cycles, "cycles")?)?;
        Ok(())
    })
}
