//! Loop fields.

pub(in crate::ffi) mod tree;

pub use tree::*;

use num_complex::Complex64;

use super::boundary::arrays::{self, Block};
use super::boundary::columns::of_each;
use super::boundary::guard::guard;
use super::boundary::handle::{self, handle};
use super::cuts::skeleton::route_code;
use super::loops::tree::edge_list;
use super::mesh::complex::serving;
use super::mesh::options::options_of;
use super::mesh::region::optional_region;
use super::{cotree_complex, cotree_list, cotree_matrix, cotree_options, cotree_region, cotree_status};
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Result};
use crate::complex::Dimension;
use crate::loops::sections::Sections;
use crate::loops::Loops;

/// The number of loop fields, which is that of the sections.
pub const COTREE_LOOPS_COUNT: i32 = 1;
/// The least integer whose multiples of the fields are integers. It is 1 unless a curve goes round several times,
/// or the domain is antiperiodic.
pub const COTREE_LOOPS_DENOMINATOR: i32 = 2;
/// The COTREE_ROUTE_ by which they were found.
pub const COTREE_LOOPS_ROUTE: i32 = 3;
/// The symbols that it took. On COTREE_ROUTE_CONSTRAINED_TREE, 0 says that plain propagation never stalled.
pub const COTREE_LOOPS_SYMBOLS: i32 = 4;

/// Conductor sections and closed curves, numbered together from the index base in the order added.
pub struct cotree_sections(Sections);
handle!(cotree_sections);

/// Loop fields: without curl in K and zero on S, field k has circulation 1 round section k and 0 round the others.
pub struct cotree_loops(Loops);
handle!(cotree_loops);

/// Makes an empty list of sections.
#[no_mangle]
pub unsafe extern "C" fn cotree_sections_new(
    complex: *const cotree_complex,
    out: *mut *mut cotree_sections,
) -> cotree_status {
    handle::create(out, || Sections::new(serving(complex, "cotree_sections_new")?).map(cotree_sections))
}

unsafe fn add(
    sections: *mut cotree_sections,
    (entities, name): (*const cotree_list, &str),
    directions: *const cotree_list,
    add: impl FnOnce(&mut Sections, &[i64], Option<&[i64]>) -> Result<()>,
) -> cotree_status {
    guard(|| {
        let directions = handle::optional(directions, "directions")?.map(|directions| &directions.0[..]);
        add(&mut handle::borrow_mut(sections, "sections")?.0, &handle::borrow(entities, name)?.0, directions)
    })
}

/// Adds a section: faces that cut right across a conductor, or in 2-D its own. Its curve is its rim, of which the
/// part in K counts. `directions` has +1 for each face that the current crosses along its normal, and -1 for the
/// others. `directions` may be null, to turn each connected piece as its first face in the list is.
#[no_mangle]
pub unsafe extern "C" fn cotree_sections_add_faces(
    sections: *mut cotree_sections,
    faces: *const cotree_list,
    directions: *const cotree_list,
) -> cotree_status {
    add(sections, (faces, "faces"), directions, Sections::add_faces)
}

/// Adds a curve by its edges, in any order. Its part in K must be closed, or end on S or on periodic twins.
/// `directions` has -1 for each edge that it runs against, and +1 for the others. `directions` may be null, for all +1.
#[no_mangle]
pub unsafe extern "C" fn cotree_sections_add_curve(
    sections: *mut cotree_sections,
    edges: *const cotree_list,
    directions: *const cotree_list,
) -> cotree_status {
    add(sections, (edges, "edges"), directions, Sections::add_curve)
}

/// Frees sections.
#[no_mangle]
pub unsafe extern "C" fn cotree_sections_free(sections: *mut cotree_sections) {
    handle::free(sections);
}

/// Finds a loop field for each section. K is the region without current, and needs one section for each of its cuts:
/// COTREE_ERROR_DEPENDENT and COTREE_ERROR_TOO_FEW say what is amiss. The fields have small supports, or are zero on
/// a tree if the options choose one or COTREE_ROUTE_CONSTRAINED_TREE. They are zero on and outside `confining`: a
/// surface (in 2-D a curve) that parts the sections from the rest of K, or the region inside such a surface.
/// Conductors outside it need no section.
/// `confining` may be null, for none. `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_loops_new(
    sections: *const cotree_sections,
    confining: *const cotree_region,
    options: *const cotree_options,
    out: *mut *mut cotree_loops,
) -> cotree_status {
    handle::create(out, || {
        let (sections, confining) =
            (&handle::borrow(sections, "sections")?.0, optional_region(confining, "confining")?);
        Loops::new(sections, confining.as_deref(), &*options_of(options)?).map(cotree_loops)
    })
}

/// The loop fields as a matrix, sections x edges.
#[no_mangle]
pub unsafe extern "C" fn cotree_loops_matrix(
    loops: *const cotree_loops,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || Ok(handle::borrow(loops, "loops")?.0.matrix()?.into()))
}

unsafe fn solve<T: Scalar>(
    loops: *const cotree_loops,
    n_rhs: i64,
    (circulations, ld_circulations): (*const T, i64),
    (values, ld_values): (*const T, i64),
    (field, ld_field): (*mut T, i64),
) -> cotree_status {
    guard(|| {
        let loops = &handle::borrow(loops, "loops")?.0;
        let n_edges = loops.domain.complex.count(Dimension::Edge);
        let given = Block::new(circulations, loops.fields.len(), n_rhs, ld_circulations, "circulations")?;
        let block = Block::new(field, n_edges, n_rhs, ld_field, "field")?;
        let values =
            (!values.is_null()).then(|| Block::new(values, n_edges, n_rhs, ld_values, "values")?.input(values));
        let (values, circulations) = (values.transpose()?, given.input(circulations)?);
        let solve =
            |(column, of_column): (usize, &[T])| loops.solve(of_column, values.as_ref().map(|values| values[column]));
        let results = of_each(circulations.into_iter().enumerate(), loops.domain.complex.index_base, solve)?;
        block.output(field)?.into_iter().zip(results).for_each(|(column, result)| column.copy_from_slice(&result));
        Ok(())
    })
}

/// For each column of `circulations`, with a value for each section, writes a column of `field`, with a value for
/// each edge: it has no curl in K, has those circulations, and equals `values` on S. A column of `values` has a
/// place for each edge, of which only those in S are read. `values` may be null, for zeros.
#[no_mangle]
pub unsafe extern "C" fn cotree_loops_solve(
    loops: *const cotree_loops,
    n_rhs: i64,
    circulations: *const f64,
    ld_circulations: i64,
    values: *const f64,
    ld_values: i64,
    field: *mut f64,
    ld_field: i64,
) -> cotree_status {
    solve(loops, n_rhs, (circulations, ld_circulations), (values, ld_values), (field, ld_field))
}

/// cotree_loops_solve for complex circulations and values. `values` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_loops_solve_complex(
    loops: *const cotree_loops,
    n_rhs: i64,
    circulations: *const f64,
    ld_circulations: i64,
    values: *const f64,
    ld_values: i64,
    field: *mut f64,
    ld_field: i64,
) -> cotree_status {
    solve::<Complex64>(
        loops,
        n_rhs,
        (circulations.cast(), ld_circulations),
        (values.cast(), ld_values),
        (field.cast(), ld_field),
    )
}

/// The edges, ascending, of the tree on which the fields are zero; none unless the options chose a tree. It has no
/// edge on or outside the confining surface.
#[no_mangle]
pub unsafe extern "C" fn cotree_loops_tree(loops: *const cotree_loops, out: *mut *mut cotree_list) -> cotree_status {
    handle::create(out, || {
        let loops = &handle::borrow(loops, "loops")?.0;
        loops.tree.as_ref().map_or_else(|| cotree_list::of([]), |tree| edge_list(&loops.domain, tree))
    })
}

/// One of the COTREE_LOOPS_ figures.
#[no_mangle]
pub unsafe extern "C" fn cotree_loops_statistic(
    loops: *const cotree_loops,
    which: i32,
    value: *mut i64,
) -> cotree_status {
    guard(|| {
        let loops = &handle::borrow(loops, "loops")?.0;
        let figure = match which {
            COTREE_LOOPS_COUNT => loops.fields.len() as i64,
            COTREE_LOOPS_DENOMINATOR => loops.denominator,
            COTREE_LOOPS_ROUTE => route_code(loops.route).into(),
            COTREE_LOOPS_SYMBOLS => loops.n_symbols as i64,
            _ => fail!(InvalidArgument, "the statistic {which} is none of the COTREE_LOOPS_ constants"),
        };
        arrays::put(value, "value", figure)
    })
}

/// Frees loop fields.
#[no_mangle]
pub unsafe extern "C" fn cotree_loops_free(loops: *mut cotree_loops) {
    handle::free(loops);
}
