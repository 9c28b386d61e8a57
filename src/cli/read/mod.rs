//! Readers of meshes and of Matrix Market files. They take any bytes, and allocate in proportion to
//! the file's length, whatever its header promises.

mod element_types;
mod elmer;
mod handedness;
mod keywords;
mod matrix_market;
mod meshio;
mod mfem;
mod msh;
mod msh2;
mod msh4;
mod msh_builder;
mod netgen;
mod scanner;

use std::path::Path;

use super::failure::{self, Failure};
use super::mesh::Mesh;
use super::progress::Progress;
pub use elmer::elmer;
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

/// Reads MSH, or Netgen's or MFEM's format, whichever the bytes begin as.
pub fn mesh(bytes: &[u8]) -> Result<Mesh> {
    let text = scanner::decode(bytes)?;
    match first_word(&text) {
        b"mesh3d" => netgen::netgen(&keywords::without_comments(&text)),
        b"MFEM" => mfem::mfem(&keywords::without_comments(&text)),
        _ => msh(bytes),
    }
}

fn first_word(text: &[u8]) -> &[u8] {
    let lines = text.split(|&byte| matches!(byte, b'\n' | b'\r')).map(<[u8]>::trim_ascii);
    let line = { lines }.find(|line| !line.is_empty() && !line.starts_with(b"#")).unwrap_or_default();
    line.split(u8::is_ascii_whitespace).next().unwrap_or_default()
}

/// Reads a mesh file of any format, or Elmer's folder.
pub(super) fn any_mesh(path: &Path, progress: &Progress) -> failure::Result<Mesh> {
    let is_elmers = path.file_name().is_some_and(|name| elmer::FILES.iter().any(|&item| item == name));
    if path.is_dir() || is_elmers {
        return elmer_folder(if path.is_dir() { path } else { path.parent().unwrap_or(path) }, progress);
    }
    let bytes = contents(path, progress)?;
    let is_ours = |text: &[u8]| matches!(first_word(text), b"mesh3d" | b"MFEM" | b"$MeshFormat" | b"$Comments");
    if !meshio::takes(path) || bytes.is_empty() || scanner::decode(&bytes).is_ok_and(|text| is_ours(&text)) {
        return mesh(&bytes).map_err(|cause| Failure::in_file(path, cause));
    }
    let converted = msh(&meshio::converted(path)?).map_err(|cause| match cause {
        ReadError::AtLine(_, cause) => Failure::in_file(path, format!("{cause}, counting from 1")),
        _ => Failure::in_file(path, msh_builder::NO_ELEMENTS),
    });
    converted.map(msh_builder::foreign)
}

fn elmer_folder(folder: &Path, progress: &Progress) -> failure::Result<Mesh> {
    let paths = elmer::FILES.map(|name| folder.join(name));
    if !paths[0].exists() {
        return Err(Failure::in_file(
            folder,
            "cannot be read: a folder must be Elmer's whole mesh as text, with mesh.nodes",
        ));
    }
    let read = |which: usize| {
        if which < 2 || paths[which].exists() {
            contents(&paths[which], progress)
        } else {
            Ok(Vec::new())
        }
    };
    elmer([&read(0)?, &read(1)?, &read(2)?, &read(3)?, &read(4)?]).map_err(|cause| Failure::in_file(folder, cause))
}

/// A file's bytes, as the readers' positions count them.
pub(super) fn decoded(path: &Path, progress: &Progress) -> failure::Result<Vec<u8>> {
    file(path, progress, |bytes| scanner::decode(bytes).map(Into::into))
}

/// Reads a whole file with `parse`, and puts its name before any complaint.
pub(super) fn file<T>(path: &Path, progress: &Progress, parse: fn(&[u8]) -> Result<T>) -> failure::Result<T> {
    parse(&contents(path, progress)?).map_err(|cause| Failure::in_file(path, cause))
}

fn contents(path: &Path, progress: &Progress) -> failure::Result<Vec<u8>> {
    progress.stage(&format!("reading {}", path.display()));
    std::fs::read(path).map_err(|cause| Failure::in_file(path, format!("cannot be read: {cause}")))
}
