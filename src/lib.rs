//! The topology layer of an electromagnetic solver: source fields, thick cuts and tree-cotree gauges.
//!
//! The product is the C interface, [`ffi`]. Each module below imports only from those above it.

#![deny(unsafe_code)]

mod base;

mod complex;

mod options;

mod domain;

mod tree;

mod elimination;

mod cuts;
mod gauge;
mod source;

mod conductors;
mod currents;
mod formulations;
mod loops;

#[allow(unsafe_code)]
pub mod ffi;

/// cbindgen:ignore
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
