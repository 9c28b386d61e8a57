//! Sets, groups and sparse integer vectors, all allocated fallibly.

pub mod bits;
pub mod buckets;
pub mod chain;
pub mod signed;
pub mod union_find;
