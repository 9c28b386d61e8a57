//! The machinery of every call: statuses, the last error, and the checks of pointers, arrays and handles.

pub(in crate::ffi) mod status;

pub(in crate::ffi) mod errors;

pub(in crate::ffi) mod arrays;
pub(in crate::ffi) mod columns;
pub(in crate::ffi) mod guard;
pub(in crate::ffi) mod handle;
pub(in crate::ffi) mod sized;
pub(in crate::ffi) mod unmade;

pub use errors::*;
pub use status::*;
