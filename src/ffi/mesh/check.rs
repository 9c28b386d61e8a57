//! The mesh check.

use super::complex::serving;
use super::options::options_of;
use crate::base::error::fail;
use crate::check::{Check, Fault};
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::{handle, sized};
use crate::ffi::{cotree_complex, cotree_list, cotree_options, cotree_status};

/// Nodes at the place of another, as along a crack or between pieces that were not merged.
pub const COTREE_FAULT_DOUBLED_NODES: i32 = 1;
/// Nodes that lie on an edge or a face that does not have them.
pub const COTREE_FAULT_HANGING_NODES: i32 = 2;
/// Cells, or in 2-D faces, that another piece of the mesh reaches into.
pub const COTREE_FAULT_OVERLAPS: i32 = 3;
/// Cells, or in 2-D faces, that are flat or folded over, or elements whose corners run the other way than most.
pub const COTREE_FAULT_INVERTED_CELLS: i32 = 4;
/// Nodes that a periodic map leaves in place, but that its pairs lack.
pub const COTREE_FAULT_AXIS_NODES: i32 = 5;

/// Looks in K for the COTREE_FAULT_ kinds, which topology cannot see and which give wrong results. It fails on the first
/// that it finds, with COTREE_ERROR_HANGING_NODE or COTREE_ERROR_MESH. `coordinates` has x, y and z for each node in
/// turn, in 2-D too. A volume needs D. `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_check(
    complex: *const cotree_complex,
    coordinates: *const f64,
    n_coordinates: i64,
    options: *const cotree_options,
) -> cotree_status {
    guard(|| {
        let (complex, options) = (serving(complex, "cotree_complex_check")?, options_of(options)?);
        Check::new(complex, sized::coordinates(complex, coordinates, n_coordinates)?, &options)?.all()
    })
}

/// All the entities in K with one of the COTREE_FAULT_ kinds, ascending. `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_faults(
    complex: *const cotree_complex,
    coordinates: *const f64,
    n_coordinates: i64,
    which: i32,
    options: *const cotree_options,
    out: *mut *mut cotree_list,
) -> cotree_status {
    handle::create(out, || {
        let (complex, options) = (serving(complex, "cotree_complex_faults")?, options_of(options)?);
        let Some(&fault) = Fault::ALL.get((which as usize).wrapping_sub(1)) else {
            fail!(InvalidArgument, "{which} is none of the COTREE_FAULT_ constants");
        };
        let check = Check::new(complex, sized::coordinates(complex, coordinates, n_coordinates)?, &options)?;
        cotree_list::of_indices(check.find(fault)?.entities, complex.index_base)
    })
}
