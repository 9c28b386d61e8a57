//! The C interface. The rules for every call stand at the top of `include/cotree.h`; a call is safe
//! if its pointers follow them.

#![allow(non_camel_case_types, clippy::missing_safety_doc, clippy::too_many_arguments)]

// The header lists the calls in this order, which the blank lines keep.
mod status;

mod errors;

mod list;

mod matrix_input;

mod matrix;

mod complex;

mod region;

mod options;

mod source;

mod cuts;

mod basis;

mod skeleton;

mod conductors;

mod homology;

mod gauge;

mod gauge_vectors;

mod gauge_reduction;

mod currents;
mod gauge_reduction_vectors;

mod tree;

mod geometry;
mod loops;

mod flux;

mod circuit;

mod arrays;
mod guard;
mod handle;
mod sized;

/// cbindgen:ignore
mod fortran77;
/// cbindgen:ignore
mod fortran77_arguments;
/// cbindgen:ignore
mod fortran_module;

pub use basis::*;
pub use circuit::*;
pub use complex::*;
pub use conductors::*;
pub use currents::*;
pub use cuts::*;
pub use errors::*;
pub use flux::*;
pub use gauge::*;
pub use gauge_reduction::*;
pub use gauge_reduction_vectors::*;
pub use gauge_vectors::*;
pub use geometry::*;
pub use homology::*;
pub use list::*;
pub use loops::*;
pub use matrix::*;
pub use matrix_input::*;
pub use options::*;
pub use region::*;
pub use skeleton::*;
pub use source::*;
pub use status::*;
pub use tree::*;
