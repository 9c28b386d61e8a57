//! The four commands. Each computes, writes the files asked for, and returns its report.

pub mod cuts;
pub mod gauge;
pub mod info;
pub mod source;
