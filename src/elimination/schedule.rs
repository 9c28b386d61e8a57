//! Peeling: a face with one unknown edge, of coefficient +1 or -1, fixes that edge. When no face can,
//! an unknown edge becomes a symbol. No field value is involved.

use super::front::Front;
use crate::base::bits::Bits;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::base::signed::Signed;
use crate::complex::incidence::Incidence;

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

    fn mark(&mut self) -> Result<()> {
        self.marks.try_push(Mark { steps: self.steps.len(), checks: self.checks.len() })
    }
}

/// Peeling would need symbols, with more edges unknown than the caller allows.
#[derive(Clone, Copy)]
pub struct Stall {
    pub edge: usize,
    pub n_unknown: usize,
}

/// `max_unknown` is the most edges that may be left when the first symbol is needed.
pub fn peel(
    matrix: &Incidence,
    known: &Bits,
    max_unknown: usize,
    monitor: &Monitor,
) -> Result<Result<Schedule, Stall>> {
    let n_unknown = matrix.n_columns() - known.count();
    let schedule = Schedule {
        steps: memory::with_capacity(n_unknown)?,
        checks: memory::with_capacity(matrix.n_rows())?,
        ..Schedule::default()
    };
    let mut peeler = Peeler { matrix, monitor, unknown: memory::filled(matrix.n_columns(), 1)?, schedule };
    known.iter().for_each(|edge| peeler.unknown[edge] = 0);

    let all = 0..matrix.n_rows() as u32;
    let mut left = if matrix.has_unit_entries() { peeler.sweep(all)? } else { memory::collect(all)? };
    let mut before = matrix.n_rows();
    while !left.is_empty() && left.len() <= before * 3 / 4 {
        before = left.len();
        left = peeler.sweep(left.into_iter())?;
    }
    if left.is_empty() && peeler.schedule.steps.len() == n_unknown {
        return Ok(Ok(peeler.schedule));
    }

    let mut front = Front::new(&peeler, left)?;
    front.advance(&mut peeler)?;
    peeler.schedule.mark()?;
    let (n_unknown, mut lowest) = (n_unknown - peeler.schedule.steps.len(), 0);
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

pub(super) struct Peeler<'a> {
    pub matrix: &'a Incidence,
    pub monitor: &'a Monitor,
    /// 1 or 0 for each edge.
    pub unknown: Vec<u8>,
    pub schedule: Schedule,
}

const BLOCK: usize = 256;

/// Faces that are peeled together, sorted by what became of them.
struct Block {
    waiting: [u32; BLOCK],
    steps: [Step; BLOCK],
    checks: [u32; BLOCK],
    /// How many there are of each of the three.
    counts: [usize; 3],
}

impl Block {
    /// One visit to each waiting face, without branches. Returns whether any fixed an edge.
    #[inline(never)]
    fn pass<'a>(&mut self, unknown: &mut [u8], row: impl Fn(usize) -> &'a [Signed]) -> bool {
        let [length, steps_before, mut n_checks] = self.counts;
        let (mut n_waiting, mut n_steps) = (0, steps_before);
        for position in 0..length.min(BLOCK) {
            let face = self.waiting[position];
            let (row, mut count, mut only) = (row(face as usize), 0u32, 0);
            for &edge in row {
                let is_unknown = u32::from(unknown[edge.index()]);
                count += is_unknown;
                only ^= u32::from(edge) * is_unknown;
            }
            let waits = (1u32.wrapping_sub(count) >> 31) as u8;
            row.iter().for_each(|edge| unknown[edge.index()] &= waits);
            self.steps[n_steps % BLOCK] = Step { face, edge: only.into() };
            self.checks[n_checks % BLOCK] = face;
            self.waiting[n_waiting % BLOCK] = face;
            n_steps += usize::from(count == 1);
            n_checks += usize::from(count == 0);
            n_waiting += usize::from(waits);
        }
        self.counts = [n_waiting, n_steps, n_checks];
        n_steps > steps_before
    }
}

impl Peeler<'_> {
    /// Peels block by block, which needs no list of each edge's faces and does nearly everything
    /// if the tree follows the numbering. Returns the faces left.
    fn sweep(&mut self, mut faces: impl Iterator<Item = u32>) -> Result<Vec<u32>> {
        let mut left = Vec::new();
        let mut block =
            Block { waiting: [0; BLOCK], steps: [Step::default(); BLOCK], checks: [0; BLOCK], counts: [0; 3] };
        for count in 0usize.. {
            let length = block.waiting.iter_mut().zip(&mut faces).map(|(place, face)| *place = face).count();
            if length == 0 {
                break;
            }
            block.counts = [length, 0, 0];
            let (matrix, unknown) = (self.matrix, &mut self.unknown[..]);
            if matrix.unit_width() == 3 {
                let rows = matrix.entries().as_chunks::<3>().0;
                while block.pass(unknown, |face| &rows[face]) {}
            } else {
                while block.pass(unknown, |face| matrix.row(face)) {}
            }
            let [n_waiting, n_steps, n_checks] = block.counts;
            self.schedule.steps.extend_from_slice(&block.steps[..n_steps]);
            self.schedule.checks.extend_from_slice(&block.checks[..n_checks]);
            left.try_reserve(n_waiting)?;
            left.extend_from_slice(&block.waiting[..n_waiting]);
            self.schedule.mark()?;
            self.monitor.tick(c"peeling", count * BLOCK, self.matrix.n_rows())?;
        }
        Ok(left)
    }

    fn next_unknown(&self, lowest: &mut usize) -> Option<usize> {
        *lowest += self.unknown[*lowest..].iter().position(|&unknown| unknown == 1)?;
        Some(*lowest)
    }
}
