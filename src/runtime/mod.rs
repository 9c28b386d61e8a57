//! What the library takes from its process: large pages, threads and the catching of panics.

#[cfg(all(standalone, target_os = "linux", not(miri)))]
#[allow(unsafe_code)]
pub mod huge_pages;
pub mod parallel;
pub mod quiet;
pub mod team;
mod threads;
