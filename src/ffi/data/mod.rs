//! Lists and matrices, in which data crosses the interface.

pub(in crate::ffi) mod list;

pub(in crate::ffi) mod matrix;

pub(in crate::ffi) mod matrix_input;

pub use list::*;
pub use matrix::*;
pub use matrix_input::*;
