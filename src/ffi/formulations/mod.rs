//! Operators of the formulations, which need coordinates or a conductivity.

pub(in crate::ffi) mod geometry;

pub(in crate::ffi) mod flux;

pub(in crate::ffi) mod circuit;

pub use circuit::*;
pub use flux::*;
pub use geometry::*;
