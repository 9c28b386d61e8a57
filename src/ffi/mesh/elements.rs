//! Complexes from elements.

use std::ptr;
use std::sync::Arc;

use super::options::options_of;
use crate::complex::elements::list::Layout;
use crate::complex::{check_index_base, checked_count, Complex, Index};
use crate::ffi::boundary::{arrays, handle};
use crate::ffi::{cotree_complex, cotree_options, cotree_status};

unsafe fn from_elements<I: Index>(
    index_base: i32,
    n_nodes: I,
    n_elements: I,
    kinds: *const I,
    nodes: *const I,
    options: *const cotree_options,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    handle::create(out, || {
        check_index_base(index_base)?;
        let (n_nodes, options) = (checked_count(n_nodes.into(), "n_nodes")?, options_of(options)?);
        let layout =
            Layout::new(index_base, arrays::input(kinds, checked_count(n_elements.into(), "n_elements")?, "kinds")?)?;
        let nodes = arrays::input(nodes, layout.n_corners(), "nodes")?;
        Ok(cotree_complex(Arc::new(Complex::from_elements(
            &layout,
            n_nodes,
            nodes,
            options.threads,
            &options.monitor,
        )?)))
    })
}

/// Makes a complex from the elements of a conforming mesh. `kinds` holds Gmsh's numbers (2 triangle, 3 quadrangle,
/// 4 tetrahedron, 5 hexahedron, 6 prism, 7 pyramid), and `nodes` each element's corners in Gmsh's order, end to end.
///
/// Nodes keep their numbers. The k-th volume element is cell k, and D is +1 on the faces that point out of it if
/// its volume is positive. The k-th surface element is face k, in its own direction. Any other face runs from its
/// lowest node to the lower of that node's neighbours, and an edge from its lower node to its higher. The numbers
/// of those faces and edges are the library's, and the same in every release; read them back.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_from_elements(
    index_base: i32,
    n_nodes: i32,
    n_elements: i32,
    kinds: *const i32,
    nodes: *const i32,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    from_elements(index_base, n_nodes, n_elements, kinds, nodes, ptr::null(), out)
}

/// cotree_complex_from_elements for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_from_elements_i64(
    index_base: i32,
    n_nodes: i64,
    n_elements: i64,
    kinds: *const i64,
    nodes: *const i64,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    from_elements(index_base, n_nodes, n_elements, kinds, nodes, ptr::null(), out)
}

/// cotree_complex_from_elements with the threads and progress callback of `options`. `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_from_elements_with_options(
    index_base: i32,
    n_nodes: i32,
    n_elements: i32,
    kinds: *const i32,
    nodes: *const i32,
    options: *const cotree_options,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    from_elements(index_base, n_nodes, n_elements, kinds, nodes, options, out)
}

/// cotree_complex_from_elements_with_options for 64-bit integers. `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_from_elements_with_options_i64(
    index_base: i32,
    n_nodes: i64,
    n_elements: i64,
    kinds: *const i64,
    nodes: *const i64,
    options: *const cotree_options,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    from_elements(index_base, n_nodes, n_elements, kinds, nodes, options, out)
}
