//! Arrays `x` that come with a length `n_x`.

use super::arrays;
use crate::base::error::Result;

/// The first `needed` of the `given` entries.
pub(super) unsafe fn sized_input<'a, T>(pointer: *const T, given: i64, needed: usize, name: &str) -> Result<&'a [T]> {
    arrays::check_room(given, needed, name)?;
    arrays::input(pointer, needed, name)
}

/// Room for a result of `needed` entries, among the `given` ones.
pub(super) unsafe fn sized_output<'a, T>(
    pointer: *mut T,
    given: i64,
    needed: usize,
    name: &str,
) -> Result<&'a mut [T]> {
    arrays::check_room(given, needed, name)?;
    arrays::output(pointer, needed, name)
}

/// Copies a finished result to the start of the caller's array.
pub(super) unsafe fn write_all<T: Copy>(values: &[T], pointer: *mut T, given: i64, name: &str) -> Result<()> {
    sized_output(pointer, given, values.len(), name)?.copy_from_slice(values);
    Ok(())
}
