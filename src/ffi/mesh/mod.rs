//! The mesh, its regions, and the settings of the jobs.

pub(in crate::ffi) mod complex;

pub(in crate::ffi) mod region;

pub(in crate::ffi) mod options;

pub(in crate::ffi) mod elements;

pub(in crate::ffi) mod tables;

pub(in crate::ffi) mod check;

pub(in crate::ffi) mod distribute;

pub use check::*;
pub use complex::*;
pub use distribute::*;
pub use elements::*;
pub use options::*;
pub use region::*;
pub use tables::*;
