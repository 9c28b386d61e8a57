//! Writers of Matrix Market, MSH and VTU files.

pub mod arrays;
pub mod matrix_market;
pub mod msh;
pub mod vtu;

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::failure::{Failure, Result};
use super::progress::Progress;

/// Creates the file at `path` and has `fill` write it.
pub fn file(path: &Path, progress: &Progress, fill: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) -> Result<()> {
    progress.stage(&format!("writing {}", path.display()));
    let written = File::create(path).and_then(|file| {
        let mut out = BufWriter::with_capacity(1 << 16, file);
        fill(&mut out).and_then(|()| out.flush())
    });
    written.map_err(|cause| Failure::in_file(path, format!("cannot be written: {cause}")))
}
