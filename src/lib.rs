//! The topology layer of an electromagnetic solver: source fields, thick cuts and tree-cotree gauges.
//!
//! The product is the C interface, [`ffi`]. A module imports only from the layers above its own,
//! and each blank line below starts a layer.

#![deny(unsafe_code)]

// Errors and memory, and then tools that know nothing of meshes.
mod base;

mod containers;
mod runtime;

mod algebra;

mod ranks;

// The mesh.
mod complex;

// The engine: what to work on, its tree, and the elimination that every job runs.
mod options;

mod domain;

mod tree;

mod elimination;

// What a job asks of those, on any kind of complex.
mod engine;

// The three main jobs.
mod cuts;
mod gauge;
mod source;

// The jobs built on those.
mod check;
mod conductors;
mod currents;
mod formulations;
mod loops;

// The ways in.
/// cbindgen:ignore
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[allow(unsafe_code)]
pub mod ffi;
