//! Readers of Gmsh and Matrix Market files. They take any bytes, and allocate in proportion to
//! the file's length, whatever its header promises.

mod element_types;
mod matrix_market;
mod msh;
mod msh2;
mod msh4;
mod msh_builder;
mod scanner;

use std::path::Path;

use super::failure::{self, Failure};
use super::progress::Progress;
pub use matrix_market::{matrix_market, Entry, Triplets};
pub use msh::msh;

/// What is wrong with a file, and where.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum ReadError {
    #[error("line {0}: {1}")]
    AtLine(usize, String),
    /// In a binary file, counted from 0.
    #[error("byte {0}: {1}")]
    AtByte(usize, String),
    #[error("{0}")]
    WholeFile(String),
}

type Result<T> = std::result::Result<T, ReadError>;

/// A file's bytes, as the readers' positions count them.
pub(super) fn decoded(path: &Path, progress: &Progress) -> failure::Result<Vec<u8>> {
    file(path, progress, |bytes| scanner::decode(bytes).map(Into::into))
}

/// Reads a whole file with `parse`, and puts its name before any complaint.
pub(super) fn file<T>(path: &Path, progress: &Progress, parse: fn(&[u8]) -> Result<T>) -> failure::Result<T> {
    progress.stage(&format!("reading {}", path.display()));
    let bytes = std::fs::read(path).map_err(|cause| Failure::in_file(path, format!("cannot be read: {cause}")))?;
    parse(&bytes).map_err(|cause| Failure::in_file(path, cause))
}
