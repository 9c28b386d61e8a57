//! Cuts for nodal codes.

use super::{cuts_of, cuts_to_change};
use crate::base::error::fail;
use crate::cuts::thin::Thin;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::{arrays, handle};
use crate::ffi::{cotree_cuts, cotree_matrix, cotree_status};

/// Cells x nodes: the offset at each corner of each cell, where it is not 0. None is negative.
pub const COTREE_THIN_OFFSETS: i32 = 1;
/// Faces x cells: by how much the potential rises on entering the cell through the face, periodic faces included.
pub const COTREE_THIN_JUMPS: i32 = 2;
/// Copies x nodes: a row for each offset that a node has besides 0, with that offset in the node's column.
pub const COTREE_THIN_COPIES: i32 = 3;

/// Gives each cut the least largest coefficient in its class, and under that bound the least L1 norm. So a cut of -1, 0
/// and 1 is found wherever one exists. Classes, order and dual cycles stay. On an antiperiodic domain the norm is small,
/// and need not be the least.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_minimize_peak(cuts: *mut cotree_cuts) -> cotree_status {
    guard(|| cuts_to_change(cuts, "cotree_cuts_minimize_peak")?.minimize_peak())
}

/// For each cut, the loop that forbids a lower peak, cuts x edges. If the least peak is k, the cut sums to more than
/// k - 1 times the loop's number of edges along it. A finer mesh there lowers the peak. On an antiperiodic domain, k can
/// be one more than the loop demands.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_peak_loops(
    cuts: *const cotree_cuts,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || Ok(cuts_of(cuts, "cotree_cuts_peak_loops")?.peak_loops()?.into()))
}

/// One cut as a thin one: one of the COTREE_THIN_ matrices. In each cell of K, the cut is the gradient of the offsets at
/// its corners. In 2-D, read face for cell and edge for face.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_thin(
    cuts: *const cotree_cuts,
    cut: i64,
    which: i32,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || {
        let cuts = cuts_of(cuts, "cotree_cuts_thin")?;
        let thin = Thin::new(cuts, arrays::position(cut, cuts.domain.complex.index_base, cuts.count(), "cut")?)?;
        Ok(match which {
            COTREE_THIN_OFFSETS => thin.offsets(),
            COTREE_THIN_JUMPS => thin.jumps(),
            COTREE_THIN_COPIES => thin.copies(),
            _ => fail!(InvalidArgument, "{which} is none of the COTREE_THIN_ constants"),
        }?
        .into())
    })
}
