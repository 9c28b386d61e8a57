//! What every layer uses: errors, fallible memory and a few containers.

pub mod bits;
pub mod buckets;
pub mod cache;
pub mod cg;
pub mod chain;
pub mod dense;
pub mod entries;
pub mod error;
#[cfg(all(standalone, target_os = "linux", not(miri)))]
#[allow(unsafe_code)]
pub mod huge_pages;
pub mod matrix;
pub mod memory;
pub mod monitor;
pub mod multilevel;
pub mod parallel;
pub mod quiet;
pub mod scalar;
pub mod signed;
pub mod sparse;
pub mod team;
mod threads;
pub mod union_find;
pub mod vector;
