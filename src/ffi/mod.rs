//! The C interface. The rules for every call stand at the top of `include/cotree.h`; a call is safe
//! if its pointers follow them.

#![allow(non_camel_case_types, clippy::missing_safety_doc, clippy::too_many_arguments)]

// Each file with calls is a section of the header, under the first line of its comment. The sections come in the order
// of the modules, in every folder, and so each handle before its use. The blank lines keep rustfmt from sorting them.
mod front;

mod boundary;

mod data;

mod mesh;

mod source;

mod cuts;

mod conductors;

mod loops;

mod gauge;

mod formulations;

// Symbols for Fortran and the C++ wrapper, which the header leaves out.
/// cbindgen:ignore
mod fortran77;
/// cbindgen:ignore
mod wrappers;

pub use boundary::*;
pub use conductors::*;
pub use cuts::*;
pub use data::*;
pub use formulations::*;
pub use front::*;
pub use gauge::*;
pub use loops::*;
pub use mesh::*;
pub use source::*;
