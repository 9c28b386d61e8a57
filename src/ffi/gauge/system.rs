//! A gauge's whole system: the matrix, the load and the wall's values in one call.

use std::borrow::Cow;
use std::sync::Arc;

use num_complex::Complex64;

use super::{cotree_gauge, gauge_of};
use crate::algebra::matrix::{Storage, Values};
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::Sparse;
use crate::base::error::{fail, Result};
use crate::complex::Index;
use crate::ffi::boundary::arrays;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::sized::{sized_input, sized_output};
use crate::ffi::data::matrix_input::{storage_of, Header};
use crate::ffi::{cotree_status, COTREE_STORAGE_BLOCKED, COTREE_STORAGE_EITHER, COTREE_STORAGE_INTERLEAVED};
use crate::gauge::by_rows::{Pattern, Window};
use crate::gauge::reduction::input::check_finite;
use crate::gauge::rows::{Layout, Parts, Rows};
use crate::gauge::system::{in_pattern::InPattern, WallValues};
use crate::gauge::Gauge;
use crate::ranks::numbers::Runs;

/// The layout that `storage` names, and the rest of that constant.
fn layout_of<T: Scalar>(storage: i32, n_unknowns: usize) -> Result<(Layout, i32)> {
    let (parts, rest) = match storage - storage % COTREE_STORAGE_INTERLEAVED {
        COTREE_STORAGE_INTERLEAVED => (Parts::Interleaved, storage - COTREE_STORAGE_INTERLEAVED),
        COTREE_STORAGE_BLOCKED => (Parts::Blocked, storage - COTREE_STORAGE_BLOCKED),
        _ => (Parts::Whole, storage),
    };
    if T::IS_COMPLEX && parts != Parts::Whole {
        fail!(InvalidArgument, "COTREE_STORAGE_INTERLEAVED and COTREE_STORAGE_BLOCKED are for real arrays; leave them out of a _complex call");
    }
    storage_of(if rest > COTREE_STORAGE_EITHER { storage } else { rest }).map(|_| (Layout { parts, n_unknowns }, rest))
}

/// A matrix that is called one triangle may be whole.
pub(in crate::ffi) unsafe fn rows_of<'a, I: Index, T: Scalar>(
    (index_base, n_unknowns, runs): (i32, usize, Option<&Runs>),
    storage: i32,
    (ptr, idx, val): (*const I, *const I, *const T),
) -> Result<Rows<'a, I, T>> {
    let (layout, storage) = layout_of::<T>(storage, n_unknowns)?;
    let (n_rows, triangle) = (layout.n_rows() as i64, storage_of(storage)?);
    let (ptr, n_entries) = Header::new(index_base, n_rows, n_rows, storage)?.pointers(ptr)?;
    let (idx, val) = (arrays::input(idx, n_entries, "idx")?, arrays::input(val, n_entries, "val")?);
    let first = runs.map_or(0, |runs| layout.n_parts() * runs.owned().start);
    let rows = Rows { layout, index_base, is_half: false, ptr, idx, val };
    let mut is_half = storage == COTREE_STORAGE_EITHER || triangle != Storage::Full && rows.lies_in(triangle, first);
    if let Some(runs) = runs {
        runs.ranks.check_same(storage.into(), "the storage")?;
        is_half = !runs.ranks.any(!is_half)?;
    }
    Ok(Rows { is_half, ..rows })
}

pub(in crate::ffi) unsafe fn write_fixed<I: Index, T: Scalar>(
    (fixing, masks): &InPattern<T>,
    pattern: &Pattern<I>,
    val: *mut T,
    load: *mut T,
) -> Result<()> {
    let (val, load) = (
        arrays::output(val, pattern.idx.len(), "val")?,
        arrays::output(load, pattern.window.layout().n_rows(), "load")?,
    );
    fixing.fix(masks, pattern, val, load)
}

/// The caller's matrix, its gauge with all its columns, and its pattern on those.
type Given<'a, I, T> = (Rows<'a, I, T>, Arc<Gauge>, Pattern<'a, I>);

pub(super) unsafe fn system_of<'a, I: Index, T: Scalar>(
    gauge: &Arc<Gauge>,
    storage: i32,
    arrays: (*const I, *const I, *const T),
) -> Result<Given<'a, I, T>> {
    let rows = rows_of((gauge.index_base(), gauge.unknowns.owned().len(), gauge.runs()), storage, arrays)?;
    let gauge = gauge.with_columns(&rows.foreign_columns(gauge.runs())?)?;
    rows.pattern(&gauge.unknowns).map(|pattern| (rows, gauge, pattern))
}

/// The wall's values, if there are any, and the load.
type Vectors<'a, T> = (Option<Cow<'a, [T]>>, Cow<'a, [T]>);

unsafe fn vectors<'a, T: Scalar>(
    window: &Window,
    values: (*const T, i64),
    load: (*mut T, i64),
) -> Result<Vectors<'a, T>> {
    let read = |pointer, given, name| window.padded(sized_input(pointer, given, window.layout().n_rows(), name)?);
    Ok((
        (!values.0.is_null()).then(|| read(values.0, values.1, "wall_values")).transpose()?,
        read(load.0, load.1, "load")?,
    ))
}

unsafe fn fix_system<I: Index, T: Scalar>(
    gauge: *const cotree_gauge,
    wall_values: (*const T, i64),
    storage: i32,
    (ptr, idx, val): (*const I, *const I, *mut T),
    load: (*mut T, i64),
) -> cotree_status
where
    Values: From<Sparse<T>>,
{
    guard(|| {
        let gauge = gauge_of(gauge)?;
        gauge.check_keeps_pattern("cotree_gauge_reduce_system")?;
        let (prepared, pattern) = gauge.domain.together(|| {
            let (rows, gauge, pattern) = system_of(gauge, storage, (ptr, idx, val))?;
            let (values, load) = vectors(&pattern.window, wall_values, load)?;
            Ok((gauge.prepare_in_pattern(&rows.on(&pattern), values.as_deref(), &load)?, pattern))
        })?;
        write_fixed(&prepared, &pattern, val, load.0)
    })
}

unsafe fn reduce_system<I: Index, T: Scalar>(
    gauge: *const cotree_gauge,
    wall_values: (*const T, i64),
    storage: i32,
    (ptr, idx, val): (*mut I, *mut I, *mut T),
    [load, potential]: [(*mut T, i64); 2],
    n_rows: *mut i64,
) -> cotree_status
where
    Values: From<Sparse<T>>,
{
    guard(|| {
        let gauge = gauge_of(gauge)?;
        let (n_rows, [size, n_entries], shrinking, (gauge, parts, local)) = gauge.domain.together(|| {
            let (rows, gauge, pattern) = system_of(gauge, storage, (ptr, idx, val))?;
            let (size, triangle) = (rows.layout.n_rows(), storage_of(layout_of::<T>(storage, 0)?.1)?);
            if triangle != Storage::Full && !rows.is_half {
                fail!(
                    InvalidArgument,
                    "the matrix has entries outside the triangle that the storage names; call it COTREE_STORAGE_FULL"
                );
            }
            sized_input(potential.0, potential.1, size, "potential")?;
            if size > 0 && potential.0 == load.0 {
                fail!(InvalidArgument, "load and potential are the same array");
            }
            let (n_rows, (values, load)) =
                (arrays::place(n_rows, "n_rows")?, vectors(&pattern.window, wall_values, load)?);
            let (rows, values) = (rows.on(&pattern), WallValues { values: values.as_deref(), flagged: None });
            let shrinking =
                gauge.prepare(&rows, &gauge.survey(&rows, &load)?, values, &load)?.shrunk(&gauge, &rows, triangle)?;
            Ok((n_rows, [size, rows.idx.len()], shrinking, (gauge, rows.layout.parts, pattern.into_local())))
        })?;
        let (ptr, idx) = (arrays::output(ptr, size + 1, "ptr")?, arrays::output(idx, n_entries, "idx")?);
        let (val, load) = (arrays::output(val, n_entries, "val")?, arrays::output(load.0, size, "load")?);
        shrinking.write_vectors(&gauge, parts, load, arrays::output(potential.0, size, "potential")?);
        n_rows
            .write(gauge.shrink_pattern(parts, local, (ptr, idx), |ptr, idx| shrinking.write((ptr, idx, val)))? as i64);
        Ok(())
    })
}

unsafe fn expand<T: Scalar>(
    gauge: *const cotree_gauge,
    storage: i32,
    solution: (*const T, i64),
    potential: (*mut T, i64),
) -> cotree_status {
    guard(|| {
        let gauge = gauge_of(gauge)?;
        let (layout, _) = layout_of::<T>(storage, gauge.unknowns.owned().len())?;
        let solution = sized_input(solution.0, solution.1, layout.n_parts() * gauge.own_cotree().len(), "solution")?;
        if !solution.is_empty() && solution.as_ptr() == potential.0 {
            fail!(InvalidArgument, "solution and potential are the same array");
        }
        check_finite(solution, gauge.index_base(), "the solution")?;
        gauge.expand(layout, solution, sized_output(potential.0, potential.1, layout.n_rows(), "potential")?);
        Ok(())
    })
}

/// cotree_fix_system on a gauge, for loops and coupled systems. The wall is S, with the fixed unknowns of
/// cotree_options_set_system. Other rows that the host has fixed cost a new gauge in each call.
/// A further unknown that floats, as the potential of a conductor without terminals does, is
/// set to zero. The load is judged against the largest that this gauge has taken, so that Newton's residuals pass.
/// `wall_values` may be null, for zeros and the values of rows that the host has fixed.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_fix_system(
    gauge: *const cotree_gauge,
    wall_values: *const f64,
    n_wall_values: i64,
    storage: i32,
    ptr: *const i32,
    idx: *const i32,
    val: *mut f64,
    load: *mut f64,
    n_load: i64,
) -> cotree_status {
    fix_system::<_, f64>(gauge, (wall_values, n_wall_values), storage, (ptr, idx, val), (load, n_load))
}

/// cotree_gauge_fix_system for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_fix_system_i64(
    gauge: *const cotree_gauge,
    wall_values: *const f64,
    n_wall_values: i64,
    storage: i32,
    ptr: *const i64,
    idx: *const i64,
    val: *mut f64,
    load: *mut f64,
    n_load: i64,
) -> cotree_status {
    fix_system::<_, f64>(gauge, (wall_values, n_wall_values), storage, (ptr, idx, val), (load, n_load))
}

/// cotree_gauge_fix_system for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_fix_system_complex(
    gauge: *const cotree_gauge,
    wall_values: *const f64,
    n_wall_values: i64,
    storage: i32,
    ptr: *const i32,
    idx: *const i32,
    val: *mut f64,
    load: *mut f64,
    n_load: i64,
) -> cotree_status {
    fix_system::<_, Complex64>(
        gauge,
        (wall_values.cast(), n_wall_values),
        storage,
        (ptr, idx, val.cast()),
        (load.cast(), n_load),
    )
}

/// cotree_gauge_fix_system_complex for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_fix_system_complex_i64(
    gauge: *const cotree_gauge,
    wall_values: *const f64,
    n_wall_values: i64,
    storage: i32,
    ptr: *const i64,
    idx: *const i64,
    val: *mut f64,
    load: *mut f64,
    n_load: i64,
) -> cotree_status {
    fix_system::<_, Complex64>(
        gauge,
        (wall_values.cast(), n_wall_values),
        storage,
        (ptr, idx, val.cast()),
        (load.cast(), n_load),
    )
}

/// cotree_gauge_fix_system, but the matrix and the load shrink to the cotree, whose `n_rows` rows then stand at the start of
/// their arrays. Periodic twins add up, and rows that the host has fixed must be on the wall.
/// `potential` gets the wall's values, and cotree_gauge_expand completes it.
/// `wall_values` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_reduce_system(
    gauge: *const cotree_gauge,
    wall_values: *const f64,
    n_wall_values: i64,
    storage: i32,
    ptr: *mut i32,
    idx: *mut i32,
    val: *mut f64,
    load: *mut f64,
    n_load: i64,
    potential: *mut f64,
    n_potential: i64,
    n_rows: *mut i64,
) -> cotree_status {
    reduce_system::<_, f64>(
        gauge,
        (wall_values, n_wall_values),
        storage,
        (ptr, idx, val),
        [(load, n_load), (potential, n_potential)],
        n_rows,
    )
}

/// cotree_gauge_reduce_system for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_reduce_system_i64(
    gauge: *const cotree_gauge,
    wall_values: *const f64,
    n_wall_values: i64,
    storage: i32,
    ptr: *mut i64,
    idx: *mut i64,
    val: *mut f64,
    load: *mut f64,
    n_load: i64,
    potential: *mut f64,
    n_potential: i64,
    n_rows: *mut i64,
) -> cotree_status {
    reduce_system::<_, f64>(
        gauge,
        (wall_values, n_wall_values),
        storage,
        (ptr, idx, val),
        [(load, n_load), (potential, n_potential)],
        n_rows,
    )
}

/// cotree_gauge_reduce_system for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_reduce_system_complex(
    gauge: *const cotree_gauge,
    wall_values: *const f64,
    n_wall_values: i64,
    storage: i32,
    ptr: *mut i32,
    idx: *mut i32,
    val: *mut f64,
    load: *mut f64,
    n_load: i64,
    potential: *mut f64,
    n_potential: i64,
    n_rows: *mut i64,
) -> cotree_status {
    reduce_system::<_, Complex64>(
        gauge,
        (wall_values.cast(), n_wall_values),
        storage,
        (ptr, idx, val.cast()),
        [(load.cast(), n_load), (potential.cast(), n_potential)],
        n_rows,
    )
}

/// cotree_gauge_reduce_system_complex for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_reduce_system_complex_i64(
    gauge: *const cotree_gauge,
    wall_values: *const f64,
    n_wall_values: i64,
    storage: i32,
    ptr: *mut i64,
    idx: *mut i64,
    val: *mut f64,
    load: *mut f64,
    n_load: i64,
    potential: *mut f64,
    n_potential: i64,
    n_rows: *mut i64,
) -> cotree_status {
    reduce_system::<_, Complex64>(
        gauge,
        (wall_values.cast(), n_wall_values),
        storage,
        (ptr, idx, val.cast()),
        [(load.cast(), n_load), (potential.cast(), n_potential)],
        n_rows,
    )
}

/// Completes the `potential` of cotree_gauge_reduce_system, called with this `storage`, with the solution of its system.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_expand(
    gauge: *const cotree_gauge,
    storage: i32,
    solution: *const f64,
    n_solution: i64,
    potential: *mut f64,
    n_potential: i64,
) -> cotree_status {
    expand::<f64>(gauge, storage, (solution, n_solution), (potential, n_potential))
}

/// cotree_gauge_expand for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_expand_complex(
    gauge: *const cotree_gauge,
    storage: i32,
    solution: *const f64,
    n_solution: i64,
    potential: *mut f64,
    n_potential: i64,
) -> cotree_status {
    expand::<Complex64>(gauge, storage, (solution.cast(), n_solution), (potential.cast(), n_potential))
}
