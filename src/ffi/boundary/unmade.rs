//! Fortran's handle variables that a failed call has left null. Where null means "none", as for a wall, such a variable
//! would drop a boundary condition in silence. A failure changes no output, so they are known by their addresses.

use std::cell::Cell;

/// What stands for such a handle in a C call. It is not aligned, and so is no handle.
pub(in crate::ffi) const UNMADE: usize = 1;

pub(in crate::ffi) const CAUSE: &str =
    "is null because the call that was to make it failed; check that call's status, or free the handle if none is meant";

thread_local! {
    /// The latest first.
    static VARIABLES: Cell<[usize; 32]> = const { Cell::new([0; 32]) };
}

pub(in crate::ffi) fn note(variable: usize, is_unmade: bool) {
    let mut known = VARIABLES.get();
    let place = known.iter().position(|&item| item == variable);
    if is_unmade {
        let last = place.or(known.iter().position(|&item| item == 0)).unwrap_or(known.len() - 1);
        known[..=last].rotate_right(1);
        known[0] = variable;
    } else if let Some(place) = place {
        known[place] = 0;
    }
    VARIABLES.set(known);
}

/// What a null variable stands for.
pub(in crate::ffi) fn in_place_of_null(variable: usize) -> usize {
    if VARIABLES.get().contains(&variable) {
        UNMADE
    } else {
        0
    }
}
