//! The order in which faces fix edges, as peeling has found it.

use crate::base::error::Result;
use crate::base::memory::Grow;
use crate::containers::signed::Signed;

#[derive(Clone, Copy, Default)]
pub struct Step {
    pub face: u32,
    /// With its sign in the face.
    pub edge: Signed,
}

/// A point in a schedule, by the steps and checks before it.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    pub steps: usize,
    pub checks: usize,
}

#[derive(Default)]
pub struct Schedule {
    pub steps: Vec<Step>,
    /// The faces that fix no edge, each after the steps that fix its edges.
    pub checks: Vec<u32>,
    pub symbols: Vec<u32>,
    /// Points up to the first symbol, near enough to each other for the work between to stay in cache.
    pub marks: Vec<Mark>,
}

impl Schedule {
    /// What comes before this depends on no symbol.
    pub fn stall(&self) -> Mark {
        self.marks.last().copied().unwrap_or_default()
    }

    pub(super) fn mark(&mut self) -> Result<()> {
        self.marks.try_push(Mark { steps: self.steps.len(), checks: self.checks.len() })
    }
}

/// Peeling would need symbols, with more edges unknown than the caller allows.
#[derive(Clone, Copy)]
pub struct Stall {
    pub edge: usize,
    pub n_unknown: usize,
}

/// The currents that a schedule serves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Currents {
    Any,
    /// Every edge fixed before the first symbol is then zero, so those steps and checks may be left out.
    Zero,
}
