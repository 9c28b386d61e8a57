//! One call: a regular system, and its load.

use num_complex::Complex64;

use super::flagged;
use crate::algebra::matrix::Values;
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::Sparse;
use crate::complex::{Dimension, Index};
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::{arrays, sized};
use crate::ffi::gauge::system::{rows_of, write_fixed};
use crate::ffi::mesh::complex::complex_of;
use crate::ffi::{cotree_complex, cotree_status};
use crate::formulations::load;
use crate::gauge::system::in_pattern;
use crate::gauge::Unknowns;
use crate::options::Options;

unsafe fn fix_system<I: Index, T: Scalar>(
    complex: *const cotree_complex,
    (wall, wall_values, conducting): (*const I, *const T, *const I),
    storage: i32,
    (ptr, idx, val): (*const I, *const I, *mut T),
    load: *mut T,
) -> cotree_status
where
    Values: From<Sparse<T>>,
{
    guard(|| {
        let complex = complex_of(complex)?;
        let (prepared, pattern) = complex.together(|| {
            let (n_edges, runs) =
                (complex.n_own(Dimension::Edge), complex.numbers(Dimension::Edge).map(|item| &item.runs));
            let rows = rows_of((complex.index_base, n_edges, runs), storage, (ptr, idx, val))?;
            let (n_rows, wall) = (rows.layout.n_rows(), flagged(wall, n_edges, "wall")?);
            let values =
                (!wall_values.is_null()).then(|| arrays::input(wall_values, n_rows, "wall_values")).transpose()?;
            let (conducting, load) =
                (flagged(conducting, n_edges, "conducting")?, arrays::input(load, n_rows, "load")?);
            let unknowns = Unknowns::new(complex, &Options::default(), &rows.foreign_columns(runs)?)?;
            let pattern = rows.pattern(&unknowns)?;
            let (values, load) =
                (values.map(|item| pattern.window.padded(item)).transpose()?, pattern.window.padded(load)?);
            let system = (&rows.on(&pattern), &*load);
            Ok((in_pattern::of_flags((complex, unknowns), (&wall, values.as_deref()), &conducting, system)?, pattern))
        })?;
        write_fixed(&prepared, &pattern, val, load)
    })
}

unsafe fn load_from_current<T: Scalar>(
    complex: *const cotree_complex,
    coordinates: (*const f64, i64),
    current: (*const T, i64),
    load: (*mut T, i64),
) -> cotree_status {
    guard(|| {
        let complex = complex_of(complex)?;
        complex.check_is_not_by_rows("cotree_load_from_current")?;
        let points = sized::coordinates(complex, coordinates.0, coordinates.1)?;
        let current = sized::sized_input(current.0, current.1, complex.count(Dimension::Face), "current")?;
        sized::write_all(&load::from_current(complex, points, current)?, load.0, load.1, "load")
    })
}

/// Makes K a = load regular in its own pattern, so that its solution is the whole potential, with the wall's values. K is
/// the curl-curl matrix on all edges, as compressed rows in a COTREE_STORAGE_ form, with any conductivity. A load that has
/// no solution is refused with its cause.
///
/// `wall` and `conducting` have a flag for each edge, nonzero for yes, and `wall_values` a value for each edge, read on the
/// wall. Rows that the host has already fixed, by clearing them or by a penalty, count as wall and keep their values.
/// `wall` may be null, `wall_values` may be null and `conducting` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_fix_system(
    complex: *const cotree_complex,
    wall: *const i32,
    wall_values: *const f64,
    conducting: *const i32,
    storage: i32,
    ptr: *const i32,
    idx: *const i32,
    val: *mut f64,
    load: *mut f64,
) -> cotree_status {
    fix_system::<_, f64>(complex, (wall, wall_values, conducting), storage, (ptr, idx, val), load)
}

/// cotree_fix_system for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_fix_system_i64(
    complex: *const cotree_complex,
    wall: *const i64,
    wall_values: *const f64,
    conducting: *const i64,
    storage: i32,
    ptr: *const i64,
    idx: *const i64,
    val: *mut f64,
    load: *mut f64,
) -> cotree_status {
    fix_system::<_, f64>(complex, (wall, wall_values, conducting), storage, (ptr, idx, val), load)
}

/// cotree_fix_system for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_fix_system_complex(
    complex: *const cotree_complex,
    wall: *const i32,
    wall_values: *const f64,
    conducting: *const i32,
    storage: i32,
    ptr: *const i32,
    idx: *const i32,
    val: *mut f64,
    load: *mut f64,
) -> cotree_status {
    fix_system::<_, Complex64>(
        complex,
        (wall, wall_values.cast(), conducting),
        storage,
        (ptr, idx, val.cast()),
        load.cast(),
    )
}

/// cotree_fix_system_complex for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_fix_system_complex_i64(
    complex: *const cotree_complex,
    wall: *const i64,
    wall_values: *const f64,
    conducting: *const i64,
    storage: i32,
    ptr: *const i64,
    idx: *const i64,
    val: *mut f64,
    load: *mut f64,
) -> cotree_status {
    fix_system::<_, Complex64>(
        complex,
        (wall, wall_values.cast(), conducting),
        storage,
        (ptr, idx, val.cast()),
        load.cast(),
    )
}

/// Writes the load of a current through each face: for each edge, the integral of J times its function. Cells may have any
/// shape. The load has no divergence where the current has none. `coordinates` has x, y and z for each node in turn.
#[no_mangle]
pub unsafe extern "C" fn cotree_load_from_current(
    complex: *const cotree_complex,
    coordinates: *const f64,
    n_coordinates: i64,
    current: *const f64,
    n_current: i64,
    load: *mut f64,
    n_load: i64,
) -> cotree_status {
    load_from_current::<f64>(complex, (coordinates, n_coordinates), (current, n_current), (load, n_load))
}

/// cotree_load_from_current for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_load_from_current_complex(
    complex: *const cotree_complex,
    coordinates: *const f64,
    n_coordinates: i64,
    current: *const f64,
    n_current: i64,
    load: *mut f64,
    n_load: i64,
) -> cotree_status {
    load_from_current::<Complex64>(
        complex,
        (coordinates, n_coordinates),
        (current.cast(), n_current),
        (load.cast(), n_load),
    )
}
