//! Linear algebra in doubles: sparse and small dense matrices, and iterative solvers.

pub mod cg;
pub mod dense;
pub mod entries;
pub mod kd_tree;
mod least_degree;
pub mod matrix;
pub mod multilevel;
pub mod scalar;
pub mod sparse;
pub mod vector;
