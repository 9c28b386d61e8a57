//! Which jobs each kind of complex serves, as `served.txt` has it.

use super::{Complex, Kind};
use crate::base::error::{fail, Result};

const TABLE: &str = include_str!("served.txt");

/// The kinds of complex that serve a call or a choice, beside a mesh on one rank.
fn kinds_for(what: &str) -> Option<&'static str> {
    let mut kinds = None;
    for line in TABLE.lines() {
        match line.strip_prefix("  ") {
            Some(entry) if entry.trim_end_matches(" *") == what => return kinds,
            Some(_) => {}
            None => kinds = line.split_once(':').map(|job| job.1),
        }
    }
    None
}

impl Complex {
    /// Refuses a call or a choice of the table, unless this kind of complex serves it.
    pub fn check_serves(&self, what: &str) -> Result<()> {
        self.check_serves_or(
            what,
            "for that, make a complex of a conforming mesh, from its elements or its lowest-order matrices",
        )
    }

    /// `check_serves` with another cure for a general complex.
    pub fn check_serves_or(&self, what: &str, cure: &str) -> Result<()> {
        let (is_general, is_distributed) = (self.kind == Kind::General, self.part.is_some());
        if !is_general && !is_distributed {
            return Ok(());
        }
        let Some(kinds) = kinds_for(what) else {
            fail!(Internal, "the table of jobs lacks {what}");
        };
        if is_general && !kinds.contains("general") {
            fail!(Unsupported, "{what} needs one unknown for each node, edge and face of a mesh, but these matrices are of higher order, of another basis or have hanging nodes; {cure}");
        }
        if is_distributed && !kinds.contains(if is_general { "both" } else { "distributed" }) {
            fail!(
                Unsupported,
                "{what} is not available on a distributed complex; use it on a complex that one rank holds whole"
            );
        }
        Ok(())
    }
}
