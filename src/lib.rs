//! The topology layer of an electromagnetic solver.

pub mod ffi;
