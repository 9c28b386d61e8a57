//! Progress reports, through which the caller can cancel long work.

use std::ffi::CStr;
use std::sync::Arc;

use super::error::{fail, Result};

/// Takes a stage and its fraction done, and returns whether to go on.
pub type Observer = dyn Fn(&CStr, f64) -> bool + Send + Sync;

#[derive(Clone, Default)]
pub struct Monitor(pub Option<Arc<Observer>>);

impl Monitor {
    pub fn report(&self, stage: &CStr, done: usize, total: usize) -> Result<()> {
        let fraction = (done as f64 / total.max(1) as f64).min(1.0);
        match &self.0 {
            Some(observer) if !observer(stage, fraction) => {
                fail!(Cancelled, "the progress callback cancelled the stage \"{}\"", stage.to_string_lossy())
            }
            _ => Ok(()),
        }
    }

    /// For a loop over mesh entities: reports once in many turns.
    #[inline]
    pub fn tick(&self, stage: &CStr, done: usize, total: usize) -> Result<()> {
        if done.is_multiple_of(1 << 16) {
            self.report(stage, done, total)?;
        }
        Ok(())
    }
}
