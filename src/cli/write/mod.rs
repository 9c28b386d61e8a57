//! Writers of Matrix Market, MSH and VTU files.

pub mod arrays;
pub mod matrix_market;
pub mod msh;
pub mod plain_msh;
pub mod vtu;

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use super::failure::{Failure, Result};
use super::progress::Progress;

/// Has `fill` write a file beside `path`, which then takes its place. A failure so leaves an earlier file whole.
pub fn file(path: &Path, progress: &Progress, fill: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) -> Result<()> {
    progress.stage(&format!("writing {}", path.display()));
    replace(&resolved(path), fill).map_err(|cause| Failure::in_file(path, format!("cannot be written: {cause}")))
}

fn replace(path: &Path, fill: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) -> io::Result<()> {
    let write = |file| {
        let mut out = BufWriter::with_capacity(1 << 16, file);
        fill(&mut out).and_then(|()| out.flush())
    };
    let earlier = fs::metadata(path).ok();
    if earlier.as_ref().is_some_and(|earlier| !earlier.is_file()) {
        return write(File::create(path)?); // a pipe or a device
    }
    if earlier.is_some() {
        File::options().write(true).open(path)?; // A rename would pass over its protection.
    }
    let beside = path.with_file_name(format!(".cotree-{}.part", std::process::id()));
    let _ = fs::remove_file(&beside); // of a run that was killed
    let file = match File::create_new(&beside) {
        // In a folder that takes no new file, the old one can still be written.
        Err(cause) if cause.kind() == io::ErrorKind::PermissionDenied => return write(File::create(path)?),
        created => created?,
    };
    let written =
        earlier.map_or(Ok(()), |earlier| file.set_permissions(earlier.permissions())).and_then(|()| write(file));
    written.and_then(|()| fs::rename(&beside, path)).inspect_err(|_| _ = fs::remove_file(&beside))
}

/// The file that a path stands for, which need not exist, without links.
fn resolved(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.into());
    let in_folder = || Some(resolved(path.parent()?).join(path.file_name()?));
    fs::canonicalize(&path).ok().or_else(in_folder).unwrap_or(path)
}

/// Fails if one output would overwrite another.
pub fn check_distinct(paths: impl IntoIterator<Item = PathBuf>) -> Result<()> {
    let mut seen = HashSet::new();
    let mut files = paths.into_iter().filter(|path| path.is_file() || !path.exists());
    match files.find(|path| !seen.insert(resolved(path))) {
        Some(path) => Err(Failure::in_file(&path, "two outputs have this name; give each its own")),
        None => Ok(()),
    }
}
