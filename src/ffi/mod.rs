//! The C interface. The rules for every call stand at the top of `include/cotree.h`; a call is safe
//! if its pointers follow them.

#![allow(non_camel_case_types, clippy::missing_safety_doc, clippy::too_many_arguments)]

// The header lists the calls in this order. The blank lines keep rustfmt from sorting it.

// Statuses and containers.
mod status;

mod errors;

mod list;

mod matrix_input;

mod matrix;

// The mesh and the settings.
mod complex;

mod region;

mod options;

mod elements;

mod check;

mod distribute;

// Source fields and cuts.
mod source;

mod cuts;

mod basis;

mod thin;

mod skeleton;

mod homology;

// Conductors and their currents.
mod conductors;

mod currents;

// Constrained trees and loop fields.
mod tree;

mod loops;

// Gauges.
mod gauge;

// Formulations.
mod geometry;

mod flux;

mod circuit;

// What the calls share.
mod arrays;
mod columns;
mod guard;
mod handle;
mod sized;

// Symbols for Fortran alone, which the header leaves out.
/// cbindgen:ignore
mod fortran77;
/// cbindgen:ignore
mod fortran_module;

pub use basis::*;
pub use check::*;
pub use circuit::*;
pub use complex::*;
pub use conductors::*;
pub use currents::*;
pub use cuts::*;
pub use distribute::*;
pub use elements::*;
pub use errors::*;
pub use flux::*;
pub use gauge::*;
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
pub use thin::*;
pub use tree::*;
