//! One call: a source field.

use num_complex::Complex64;

use super::{flagged, options_of_flags};
use crate::algebra::scalar::Scalar;
use crate::base::memory;
use crate::complex::{Dimension, Index};
use crate::ffi::boundary::arrays;
use crate::ffi::boundary::guard::guard;
use crate::ffi::mesh::complex::complex_of;
use crate::ffi::{cotree_complex, cotree_status};
use crate::source::Source;

unsafe fn find_source_field<I: Index, T: Scalar>(
    complex: *const cotree_complex,
    excluded: (*const I, i64),
    (wall, wall_values): (*const I, *const T),
    (current, field): (*const T, *mut T),
) -> cotree_status {
    guard(|| {
        let complex = complex_of(complex)?;
        let [n_edges, n_faces] = [Dimension::Edge, Dimension::Face].map(|dimension| complex.n_own(dimension));
        let found = complex.together(|| {
            let (wall, current) = (flagged(wall, n_edges, "wall")?, arrays::input(current, n_faces, "current")?);
            arrays::input(field, n_edges, "field")?;
            let source = Source::new(complex, &options_of_flags(complex, excluded, &wall)?)?;
            let mut found = memory::filled(n_edges, T::zero())?;
            if complex.anywhere(!wall_values.is_null())? {
                let given = arrays::input(wall_values, if wall_values.is_null() { 0 } else { n_edges }, "wall_values")?;
                wall.iter().take_while(|_| !given.is_empty()).for_each(|edge| found[edge] = given[edge]);
                if complex.numbers(Dimension::Edge).is_none() {
                    complex.spread(Dimension::Edge, &wall, &mut found)?;
                }
                source.solve_own(&[current], Some(&[&found]))?.write(&mut [&mut found]);
            } else {
                source.solve_own(&[current], None)?.write(&mut [&mut found]);
            }
            Ok(found)
        })?;
        arrays::output(field, n_edges, "field").map(|field| field.copy_from_slice(&found))
    })
}

/// Writes a field h, with a value for each edge, whose curl C h is `current`, which has a value for each face. It equals
/// `wall_values` on the wall, and is zero on a tree. A current that has no such field is refused with its cause.
///
/// Flags are nonzero for yes. `excluded` flags the cells to leave out, or in 2-D the faces: the field is zero inside
/// them. `wall` has a flag for each edge, and `wall_values` a value, read on the wall. `excluded` may be null,
/// `wall` may be null and `wall_values` may be null, for zeros.
#[no_mangle]
pub unsafe extern "C" fn cotree_find_source_field(
    complex: *const cotree_complex,
    excluded: *const i32,
    n_excluded: i64,
    wall: *const i32,
    wall_values: *const f64,
    current: *const f64,
    field: *mut f64,
) -> cotree_status {
    find_source_field::<_, f64>(complex, (excluded, n_excluded), (wall, wall_values), (current, field))
}

/// cotree_find_source_field for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_find_source_field_i64(
    complex: *const cotree_complex,
    excluded: *const i64,
    n_excluded: i64,
    wall: *const i64,
    wall_values: *const f64,
    current: *const f64,
    field: *mut f64,
) -> cotree_status {
    find_source_field::<_, f64>(complex, (excluded, n_excluded), (wall, wall_values), (current, field))
}

/// cotree_find_source_field for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_find_source_field_complex(
    complex: *const cotree_complex,
    excluded: *const i32,
    n_excluded: i64,
    wall: *const i32,
    wall_values: *const f64,
    current: *const f64,
    field: *mut f64,
) -> cotree_status {
    find_source_field::<_, Complex64>(
        complex,
        (excluded, n_excluded),
        (wall, wall_values.cast()),
        (current.cast(), field.cast()),
    )
}

/// cotree_find_source_field_complex for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_find_source_field_complex_i64(
    complex: *const cotree_complex,
    excluded: *const i64,
    n_excluded: i64,
    wall: *const i64,
    wall_values: *const f64,
    current: *const f64,
    field: *mut f64,
) -> cotree_status {
    find_source_field::<_, Complex64>(
        complex,
        (excluded, n_excluded),
        (wall, wall_values.cast()),
        (current.cast(), field.cast()),
    )
}
