//! Complexes from matrices, and reading them back.

use std::sync::Arc;

use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::complex::csr::{count_entries, Csr};
use crate::complex::lookup::Lookup;
use crate::complex::{check_index_base, checked_count, Complex, Dimension, Index, Kind};
use crate::ffi::boundary::arrays;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle::{self, handle};
use crate::ffi::data::matrix::matrix_of;
use crate::ffi::{cotree_list, cotree_matrix, cotree_status};

/// G, edges x nodes.
pub const COTREE_COMPLEX_G: i32 = 1;
/// C, faces x edges.
pub const COTREE_COMPLEX_C: i32 = 2;
/// D, cells x faces.
pub const COTREE_COMPLEX_D: i32 = 3;

/// 1 if the complex has one unknown for each node, edge, face and cell of a mesh; 0 if it is general.
pub const COTREE_COMPLEX_IS_MESH: i32 = 1;
/// 1 if it is a mesh whose unknowns are multiples of the integrals over those entities; otherwise 0.
pub const COTREE_COMPLEX_IS_SCALED: i32 = 2;
/// The decimal digits of the default tolerance: 10, or fewer if the matrices were given rounded.
pub const COTREE_COMPLEX_DIGITS: i32 = 300;

/// A mesh's topology: G, C and D.
pub struct cotree_complex(pub(in crate::ffi) Arc<Complex>);
handle!(cotree_complex);

pub(in crate::ffi) unsafe fn complex_of<'a>(complex: *const cotree_complex) -> Result<&'a Arc<Complex>> {
    Ok(&handle::borrow(complex, "complex")?.0)
}

/// The complex, if it is of a kind that serves `call`.
pub(in crate::ffi) unsafe fn serving<'a>(complex: *const cotree_complex, call: &str) -> Result<&'a Arc<Complex>> {
    let complex = complex_of(complex)?;
    complex.check_serves(call).map(|()| complex)
}

pub(in crate::ffi) fn dimension_of(dimension: i32) -> Result<Dimension> {
    let Some(&known) = Dimension::ALL.get(dimension as usize) else {
        fail!(InvalidArgument, "the dimension is {dimension}; it must be from COTREE_NODE (0) to COTREE_CELL (3)");
    };
    Ok(known)
}

unsafe fn from_csr<I: Index>(
    index_base: i32,
    counts: [I; 4],
    matrices: [[*const I; 3]; 3],
    out: *mut *mut cotree_complex,
) -> cotree_status {
    handle::create(out, || {
        check_index_base(index_base)?;
        let read = |which: usize| -> Result<Csr<I>> {
            let ([ptr, idx, val], name, letter) = (matrices[which], ["G", "C", "D"][which], ["g", "c", "d"][which]);
            let rows = Dimension::ALL[which + 1].kind();
            let n_rows = checked_count(counts[which + 1].into(), &format!("n_{rows}s"))?;
            let is_absent = n_rows == 0 || (name == "D" && matrices[which].iter().all(|array| array.is_null()));
            let pointers = arrays::input(ptr, if is_absent { 0 } else { n_rows + 1 }, &format!("{letter}_ptr"))?;
            let n_entries = count_entries(pointers, index_base, name, rows)?;
            let columns = arrays::input(idx, n_entries, &format!("{letter}_idx"))?;
            Ok(Csr { pointers, columns, values: arrays::input(val, n_entries, &format!("{letter}_val"))? })
        };
        let n_nodes = checked_count(counts[0].into(), "n_nodes")?;
        Ok(cotree_complex(Arc::new(Complex::from_csr(index_base, n_nodes, [read(0)?, read(1)?, read(2)?])?)))
    })
}

/// Makes a complex from G, C and D as compressed rows, and checks that C G = 0 and D C = 0. `index_base`, 0 or 1,
/// applies to row pointers and columns alike.
///
/// Columns may be unsorted, repeated (they are summed) or hold zeros. G may have either sign convention. Rows and
/// columns may have been deleted for Dirichlet values, or identified for periodic or antiperiodic ones. Where the
/// faces are polygons but for a common factor in each row, that factor is the scale of the caller's unknown.
///
/// A matrix of no rows needs no arrays, and D may be left out, with all three of its arrays: `d_ptr` may be null,
/// `d_idx` may be null and `d_val` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_from_csr(
    index_base: i32,
    n_nodes: i32,
    n_edges: i32,
    n_faces: i32,
    n_cells: i32,
    g_ptr: *const i32,
    g_idx: *const i32,
    g_val: *const i32,
    c_ptr: *const i32,
    c_idx: *const i32,
    c_val: *const i32,
    d_ptr: *const i32,
    d_idx: *const i32,
    d_val: *const i32,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    from_csr(
        index_base,
        [n_nodes, n_edges, n_faces, n_cells],
        [[g_ptr, g_idx, g_val], [c_ptr, c_idx, c_val], [d_ptr, d_idx, d_val]],
        out,
    )
}

/// cotree_complex_from_csr for 64-bit integers. `d_ptr` may be null, `d_idx` may be null and `d_val` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_from_csr_i64(
    index_base: i32,
    n_nodes: i64,
    n_edges: i64,
    n_faces: i64,
    n_cells: i64,
    g_ptr: *const i64,
    g_idx: *const i64,
    g_val: *const i64,
    c_ptr: *const i64,
    c_idx: *const i64,
    c_val: *const i64,
    d_ptr: *const i64,
    d_idx: *const i64,
    d_val: *const i64,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    from_csr(
        index_base,
        [n_nodes, n_edges, n_faces, n_cells],
        [[g_ptr, g_idx, g_val], [c_ptr, c_idx, c_val], [d_ptr, d_idx, d_val]],
        out,
    )
}

/// Makes a complex from G, C and D as a solver assembles them, in doubles and of any order. They may hold rounding
/// noise and explicit zeros, have a scale on each unknown, and come from single precision. `d` may be null.
///
/// If they are the incidence matrices of a mesh but for that, every call works, in the caller's scale. Otherwise the
/// complex is general: its nodes, edges, faces and cells are the unknowns of the four spaces, and it serves source
/// fields, cuts, Betti numbers, gauges and circuits. Other calls refuse it with COTREE_ERROR_UNSUPPORTED.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_from_matrices(
    g: *const cotree_matrix,
    c: *const cotree_matrix,
    d: *const cotree_matrix,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    handle::create(out, || {
        let (g, c, d) =
            (matrix_of(g, "g")?, matrix_of(c, "c")?, (!d.is_null()).then(|| matrix_of(d, "d")).transpose()?);
        Ok(cotree_complex(Arc::new(Complex::from_matrices(&g, &c, d.as_deref())?)))
    })
}

/// The number of entities of a dimension, from COTREE_NODE to COTREE_CELL.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_count(
    complex: *const cotree_complex,
    dimension: i32,
    count: *mut i64,
) -> cotree_status {
    guard(|| arrays::put(count, "count", complex_of(complex)?.n_own(dimension_of(dimension)?) as i64))
}

/// COTREE_COMPLEX_IS_MESH, COTREE_COMPLEX_IS_SCALED or COTREE_COMPLEX_DIGITS.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_statistic(
    complex: *const cotree_complex,
    which: i32,
    value: *mut i64,
) -> cotree_status {
    guard(|| {
        let complex = complex_of(complex)?;
        let is_mesh = complex.kind == Kind::Mesh;
        let is_scaled = Dimension::ALL.iter().any(|&dimension| !complex.scale(dimension).is_one());
        let figure = match which {
            COTREE_COMPLEX_IS_MESH => is_mesh.into(),
            COTREE_COMPLEX_IS_SCALED => (is_mesh && is_scaled).into(),
            COTREE_COMPLEX_DIGITS => (1e-9 - complex.default_tolerance().log10()) as i64,
            _ => fail!(
                InvalidArgument,
                "the statistic {which} is none of COTREE_COMPLEX_IS_MESH, COTREE_COMPLEX_IS_SCALED and COTREE_COMPLEX_DIGITS"
            ),
        };
        arrays::put(value, "value", figure)
    })
}

/// COTREE_COMPLEX_G, COTREE_COMPLEX_C or COTREE_COMPLEX_D, in the caller's scale and without rounding noise.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_matrix(
    complex: *const cotree_complex,
    which: i32,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || {
        let complex = complex_of(complex)?;
        complex.check_is_not_by_rows("cotree_complex_matrix")?;
        let lower = match which {
            COTREE_COMPLEX_G => 0,
            COTREE_COMPLEX_C => 1,
            COTREE_COMPLEX_D => 2,
            _ => fail!(InvalidArgument, "{which} is none of COTREE_COMPLEX_G, COTREE_COMPLEX_C and COTREE_COMPLEX_D"),
        };
        Ok(complex.given_matrix(lower)?.into())
    })
}

/// The nodes of every entity of a dimension, end to end; `starts` delimits them as row pointers do. An edge has its
/// tail (-1 in G) and then its head. A face has its nodes in its own direction, from the lowest. A cell has them
/// ascending, and so has an entity that deletion or identification has left without its shape.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_entity_nodes(
    complex: *const cotree_complex,
    dimension: i32,
    starts: *mut *mut cotree_list,
    nodes: *mut *mut cotree_list,
) -> cotree_status {
    guard(|| {
        let (complex, places) =
            (complex_of(complex)?, [arrays::place(starts, "starts")?, arrays::place(nodes, "nodes")?]);
        complex
            .check_serves("cotree_complex_entity_nodes")
            .and(complex.check_is_not_by_rows("cotree_complex_entity_nodes"))?;
        let found = complex.entity_nodes(dimension_of(dimension)?)?;
        let list =
            |indices: &[u32]| cotree_list::of_indices(indices.iter().map(|&index| index as usize), complex.index_base);
        for (place, list) in places.into_iter().zip([list(&found.starts)?, list(&found.items)?]) {
            place.write(handle::give(list));
        }
        Ok(())
    })
}

/// Finds entities of a dimension by their nodes, of which `nodes` holds `nodes_each` for each. A sign is -1 where
/// the nodes run against the edge or face found, and otherwise +1.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_find(
    complex: *const cotree_complex,
    dimension: i32,
    nodes_each: i32,
    nodes: *const cotree_list,
    entities: *mut *mut cotree_list,
    signs: *mut *mut cotree_list,
) -> cotree_status {
    guard(|| {
        let (complex, dimension, numbers) =
            (complex_of(complex)?, dimension_of(dimension)?, &handle::borrow(nodes, "nodes")?.0);
        let places = [arrays::place(entities, "entities")?, arrays::place(signs, "signs")?];
        complex.check_serves("cotree_complex_find").and(complex.check_is_not_by_rows("cotree_complex_find"))?;
        if nodes_each < 1 || numbers.len() % nodes_each as usize != 0 {
            fail!(Size, "a list of {} nodes does not hold {nodes_each} for each entity", numbers.len());
        }
        let nodes =
            memory::try_collect(numbers.iter().map(|&node| Ok(complex.index_of(Dimension::Node, node)? as u32)))?;
        let lookup = Lookup::new(complex, dimension)?;
        let found = memory::try_collect(nodes.chunks_exact(nodes_each as usize).enumerate().map(|(item, nodes)| {
            let Some(entity) = lookup.find(nodes) else {
                let (kind, numbers) = (dimension.kind(), &numbers[item * nodes.len()..][..nodes.len().min(8)]);
                let item = Entity::new(EntityKind::Item, item, complex.index_base);
                fail!(NotFound at item, "no {kind} has the nodes {numbers:?} of {item}");
            };
            Ok(entity)
        }))?;
        let entities = cotree_list::of_indices(found.iter().map(|entity| entity.index()), complex.index_base)?;
        let signs = cotree_list::of(found.iter().map(|entity| entity.sign()))?;
        for (place, list) in places.into_iter().zip([entities, signs]) {
            place.write(handle::give(list));
        }
        Ok(())
    })
}

/// Frees a complex.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_free(complex: *mut cotree_complex) {
    handle::free(complex);
}
