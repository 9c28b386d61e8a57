//! What every layer uses: errors, fallible memory and progress reports.

pub mod cache;
pub mod error;
pub mod memory;
pub mod monitor;
