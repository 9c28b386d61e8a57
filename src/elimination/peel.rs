//! Peeling: a face with one unknown edge, of coefficient +1 or -1, fixes that edge. When no face can,
//! an unknown edge becomes a symbol. No field value is involved.

use super::front::Front;
use super::peeler::Peeler;
use super::schedule::{Currents, Schedule, Stall};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::incidence::Incidence;
use crate::containers::bits::Bits;

/// `max_unknown` is the most edges that may be left when the first symbol is needed.
pub fn schedule(
    matrix: &Incidence,
    known: &Bits,
    currents: Currents,
    max_unknown: usize,
    monitor: &Monitor,
) -> Result<Result<Schedule, Stall>> {
    let (unknown, schedule) = (memory::filled(matrix.n_columns(), 1)?, Schedule::default());
    let mut peeler = Peeler { matrix, monitor, unknown, schedule };
    known.iter().for_each(|edge| peeler.unknown[edge] = 0);
    if currents == Currents::Any {
        peeler.reserve(matrix.n_columns() - known.count(), matrix.n_rows())?;
    }

    let all = 0..matrix.n_rows() as u32;
    let mut left = if matrix.has_unit_entries() { peeler.sweep(all, currents)? } else { memory::collect(all)? };
    let mut before = matrix.n_rows();
    while !left.is_empty() && left.len() <= before * 3 / 4 {
        before = left.len();
        left = peeler.sweep(left.into_iter(), currents)?;
    }
    let n_unknown = peeler.unknown.iter().map(|&unknown| u32::from(unknown)).sum::<u32>() as usize;
    if left.is_empty() && n_unknown == 0 {
        return Ok(Ok(peeler.schedule));
    }
    peeler.reserve(n_unknown, left.len())?;
    let most_steps = peeler.schedule.steps.len() + n_unknown;

    let mut front = Front::new(&peeler, left)?;
    front.advance(&mut peeler)?;
    peeler.schedule.mark()?;
    let (n_unknown, mut lowest) = (most_steps - peeler.schedule.steps.len(), 0);
    while let Some(edge) = front.best_symbol(&peeler).or_else(|| peeler.next_unknown(&mut lowest)) {
        if n_unknown > max_unknown {
            return Ok(Err(Stall { edge, n_unknown }));
        }
        peeler.schedule.symbols.try_push(edge as u32)?;
        front.learn(&mut peeler, edge);
        front.advance(&mut peeler)?;
    }
    peeler.schedule.checks.extend(front.into_leftovers());
    if peeler.schedule.symbols.is_empty() {
        peeler.schedule.mark()?;
    }
    Ok(Ok(peeler.schedule))
}

/// `schedule` with some edges outside the tree as the first symbols.
pub fn from_symbols(
    matrix: &Incidence,
    (tree, symbols): (&Bits, &Bits),
    max_unknown: usize,
    monitor: &Monitor,
) -> Result<Result<Schedule, Stall>> {
    let known = tree.combine(symbols, |tree, symbols| tree | symbols)?;
    let mut outcome = schedule(matrix, &known, Currents::Any, max_unknown, monitor)?;
    if let (Ok(schedule), 1..) = (&mut outcome, symbols.count()) {
        schedule.symbols = memory::collect(symbols.iter().map(|edge| edge as u32).chain(schedule.symbols.drain(..)))?;
        // Any step may depend on them.
        schedule.marks.clear();
    }
    Ok(outcome)
}
