//! Arrays `x` that come with a length `n_x`.

use std::borrow::Cow;

use super::arrays;
use crate::base::error::Result;
use crate::complex::arrow::Arrow;
use crate::complex::{Complex, Dimension};

/// The first `needed` of the `given` entries.
pub(in crate::ffi) unsafe fn sized_input<'a, T>(
    pointer: *const T,
    given: i64,
    needed: usize,
    name: &str,
) -> Result<&'a [T]> {
    arrays::check_room(given, needed, name)?;
    arrays::input(pointer, needed, name)
}

/// Room for a result of `needed` entries, among the `given` ones.
pub(in crate::ffi) unsafe fn sized_output<'a, T>(
    pointer: *mut T,
    given: i64,
    needed: usize,
    name: &str,
) -> Result<&'a mut [T]> {
    arrays::check_room(given, needed, name)?;
    arrays::output(pointer, needed, name)
}

/// Copies a finished result to the start of the caller's array.
pub(in crate::ffi) unsafe fn write_all<T: Copy>(values: &[T], pointer: *mut T, given: i64, name: &str) -> Result<()> {
    sized_output(pointer, given, values.len(), name)?.copy_from_slice(values);
    Ok(())
}

/// x, y and z of each node in turn.
pub(in crate::ffi) unsafe fn coordinates<'a>(complex: &Complex, pointer: *const f64, given: i64) -> Result<&'a [f64]> {
    sized_input(pointer, given, 3 * complex.count(Dimension::Node), "coordinates")
}

/// `coordinates` in a collective call, where the caller may have only those of its own nodes.
pub(in crate::ffi) unsafe fn all_coordinates<'a>(
    complex: &Complex,
    pointer: *const f64,
    given: i64,
) -> Result<Cow<'a, [f64]>> {
    complex.completed_tuples(
        Dimension::Node,
        3,
        sized_input(pointer, given, 3 * complex.n_own(Dimension::Node), "coordinates")?,
    )
}

pub(in crate::ffi) unsafe fn arrow(point: (*const f64, i64), direction: (*const f64, i64)) -> Result<Arrow> {
    Arrow::new(sized_input(point.0, point.1, 3, "point")?, sized_input(direction.0, direction.1, 3, "direction")?)
}
