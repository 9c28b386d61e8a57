//! Constrained trees.

use crate::base::error::Result;
use crate::containers::bits::Bits;
use crate::domain::Domain;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle::{self, handle};
use crate::ffi::mesh::complex::serving;
use crate::ffi::mesh::options::options_of;
use crate::ffi::mesh::region::region_of;
use crate::ffi::{cotree_complex, cotree_list, cotree_options, cotree_region, cotree_status};
use crate::loops::constrained::Constrained;

/// A spanning tree of K that also spans given volumes, surfaces and curves.
pub struct cotree_tree(Constrained);
handle!(cotree_tree);

pub(in crate::ffi) fn edge_list(domain: &Domain, edges: &Bits) -> Result<cotree_list> {
    cotree_list::of_indices(domain.edges.origins_of(edges)?.iter(), domain.complex.index_base)
}

/// Starts a tree of K in which all of S is one node. The options' strategy picks among edges of one priority:
/// first in, first out by default, and first in, last out for COTREE_TREE_DEPTH_FIRST. COTREE_TREE_BOUNDARY_FIRST
/// prefers the boundary as far as the regions allow. Edges given in the options are only checked.
/// `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_tree_new(
    complex: *const cotree_complex,
    options: *const cotree_options,
    out: *mut *mut cotree_tree,
) -> cotree_status {
    handle::create(out, || {
        Constrained::new(serving(complex, "cotree_tree_new")?, &*options_of(options)?).map(cotree_tree)
    })
}

/// Adds a region of any dimension whose part in K the tree must span: the tree's edges in it connect all that it
/// connects. Regions are numbered from the index base, in the order added.
#[no_mangle]
pub unsafe extern "C" fn cotree_tree_add_region(tree: *mut cotree_tree, region: *const cotree_region) -> cotree_status {
    guard(|| handle::borrow_mut(tree, "tree")?.0.add(region_of(region, "region")?))
}

/// The edges, ascending, of a tree that spans each region and each intersection of regions, ready for
/// cotree_options_set_tree_edges. Only if there is no such tree, COTREE_ERROR_TREE_CONFLICT names regions that
/// conflict. Of periodic twins, the lowest stands for all.
#[no_mangle]
pub unsafe extern "C" fn cotree_tree_edges(tree: *const cotree_tree, out: *mut *mut cotree_list) -> cotree_status {
    handle::create(out, || {
        let tree = &handle::borrow(tree, "tree")?.0;
        edge_list(&tree.domain, tree.spanning()?)
    })
}

/// cotree_tree_edges, but where regions conflict it gives a tree of K that lacks the fewest edges in them.
#[no_mangle]
pub unsafe extern "C" fn cotree_tree_nearest_edges(
    tree: *const cotree_tree,
    out: *mut *mut cotree_list,
) -> cotree_status {
    handle::create(out, || {
        let tree = &handle::borrow(tree, "tree")?.0;
        edge_list(&tree.domain, tree.nearest()?)
    })
}

/// Regions, ascending, that no tree spans together, though one does if any of them is left out. The list is empty
/// if nothing conflicts.
#[no_mangle]
pub unsafe extern "C" fn cotree_tree_conflict(tree: *const cotree_tree, out: *mut *mut cotree_list) -> cotree_status {
    handle::create(out, || {
        let tree = &handle::borrow(tree, "tree")?.0;
        cotree_list::of_indices(tree.conflict()?, tree.domain.complex.index_base)
    })
}

/// Frees a tree.
#[no_mangle]
pub unsafe extern "C" fn cotree_tree_free(tree: *mut cotree_tree) {
    handle::free(tree);
}
