//! Complexes from tables without signs.

use std::sync::Arc;

use crate::base::error::fail;
use crate::complex::{check_index_base, checked_count, Complex, Index};
use crate::ffi::boundary::{arrays, handle};
use crate::ffi::{cotree_complex, cotree_status};

/// The search for a polygon's corners takes the square of this.
const WIDEST: usize = 1024;

unsafe fn from_tables<I: Index>(
    index_base: i32,
    counts: [I; 4],
    [edge_nodes, element_edges]: [*const I; 2],
    out: *mut *mut cotree_complex,
) -> cotree_status {
    handle::create(out, || {
        check_index_base(index_base)?;
        let count = |which: usize| {
            checked_count(counts[which].into(), ["n_nodes", "n_edges", "n_elements", "edges_each"][which])
        };
        let (n_nodes, n_edges, n_elements, width) = (count(0)?, count(1)?, count(2)?, count(3)?);
        if n_elements > 0 && !(3..=WIDEST).contains(&width) {
            fail!(InvalidArgument, "edges_each is {width}; it must be from 3 to {WIDEST}");
        }
        let length = checked_count(n_elements as i64 * width as i64, "the length of element_edges")?;
        let (ends, table) = (
            arrays::input(edge_nodes, 2 * n_edges, "edge_nodes")?,
            arrays::input(element_edges, length, "element_edges")?,
        );
        Ok(cotree_complex(Arc::new(Complex::from_tables(index_base, n_nodes, ends, (table, width))?)))
    })
}

/// Makes a complex in your own edge numbers, from tables without signs. `edge_nodes` has the tail and the head of each edge
/// in turn. `element_edges` has `edges_each` numbers for each face or volume element, or for some of both: its edges in any
/// order, and `index_base` - 1 in the places left over.
///
/// The k-th face of the table is face k. It runs from its first edge on to its second, or along its first if they do not
/// meet. Faces alone may be any polygons, and give no D. The k-th tetrahedron, pyramid, prism or hexahedron is cell k, of
/// either orientation, and its other faces are as in cotree_complex_from_elements.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_from_tables(
    index_base: i32,
    n_nodes: i32,
    n_edges: i32,
    edge_nodes: *const i32,
    n_elements: i32,
    edges_each: i32,
    element_edges: *const i32,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    from_tables(index_base, [n_nodes, n_edges, n_elements, edges_each], [edge_nodes, element_edges], out)
}

/// cotree_complex_from_tables for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_from_tables_i64(
    index_base: i32,
    n_nodes: i64,
    n_edges: i64,
    edge_nodes: *const i64,
    n_elements: i64,
    edges_each: i64,
    element_edges: *const i64,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    from_tables(index_base, [n_nodes, n_edges, n_elements, edges_each], [edge_nodes, element_edges], out)
}
