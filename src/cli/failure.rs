//! Why a command stops.

use std::fmt::Display;
use std::path::Path;

use crate::base::error::{Entity, Error};

pub type Result<T> = std::result::Result<T, Failure>;

#[derive(Debug)]
pub struct Failure {
    pub message: String,
    /// What the library blamed, until the message says where that is in the file.
    pub entity: Option<Entity>,
}

impl Failure {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), entity: None }
    }

    pub fn in_file(path: &Path, cause: impl Display) -> Self {
        Self::new(format!("{}: {cause}", path.display()))
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self { message: error.message.into(), entity: error.entity }
    }
}
