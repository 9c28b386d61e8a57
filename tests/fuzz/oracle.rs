//! The topology tests' oracle, as a library for the fuzz targets.

#![allow(dead_code)]

#[path = "../topology"]
mod topology {
    pub mod case;
    pub mod checks;
    pub mod fuzzed;
    pub mod gauge;
    pub mod generators;
    pub mod library;
    pub mod mesh;
    pub mod pair;
    pub mod smith;
    pub mod sparse;
    pub mod verify;
}

pub use topology::fuzzed;
use topology::*;
