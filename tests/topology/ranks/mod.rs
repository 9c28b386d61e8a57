//! Distributed complexes, with a thread for each rank.

mod failures;
mod jobs;
mod parts;
mod ports;
mod spaces;
mod world;
