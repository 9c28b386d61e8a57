//! A gauge for a direct solver.

use super::{cotree_gauge, serving};
use crate::ffi::boundary::handle;
use crate::ffi::mesh::options::set;
use crate::ffi::{cotree_list, cotree_options, cotree_status};
use crate::options::TreeChoice;

/// Chooses the tree, in place of a strategy, from the edges in the order in which a direct solver would eliminate
/// them: the tree and a gauge's extra edges take the last ones that they can. Edges in S or outside K are passed over,
/// edges left out count as the first, and periodic twins count as the last of them.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_elimination_order(
    options: *mut cotree_options,
    edges: *const cotree_list,
) -> cotree_status {
    set(options, |options| {
        handle::borrow(edges, "edges").map(|edges| options.tree = TreeChoice::Order(edges.0.clone()))
    })
}

/// The rows of variant A, which are positions in cotree_gauge_cotree, in the order given to
/// cotree_options_set_elimination_order. This is the permutation that CHOLMOD takes, and the inverse of MUMPS's
/// PERM_IN. The unknowns of a coupled system that are no edges come last.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_elimination_order(
    gauge: *const cotree_gauge,
    out: *mut *mut cotree_list,
) -> cotree_status {
    handle::create(out, || {
        let gauge = serving(gauge, "cotree_gauge_elimination_order")?;
        cotree_list::of_indices(gauge.elimination_order()?, gauge.index_base())
    })
}
