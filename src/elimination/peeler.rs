//! The state of peeling, and its quick first stage: sweeps over the faces in their own order.

use super::schedule::{Currents, Schedule, Step};
use crate::base::error::Result;
use crate::base::monitor::Monitor;
use crate::complex::incidence::Incidence;
use crate::containers::bits;
use crate::containers::signed::Signed;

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
    /// Visits the waiting faces until none of them fixes an edge.
    #[inline(always)]
    fn peel<Row: AsRef<[Signed]>>(
        &mut self,
        unknown: &mut [u8],
        currents: Currents,
        row: impl Fn(usize) -> Row + Copy,
    ) {
        match currents {
            Currents::Any => while self.pass::<true, _>(unknown, row) {},
            Currents::Zero => while self.pass::<false, _>(unknown, row) {},
        }
    }

    /// One visit to each waiting face, without branches. Returns whether any fixed an edge.
    #[inline(never)]
    fn pass<const RECORDS: bool, Row: AsRef<[Signed]>>(
        &mut self,
        unknown: &mut [u8],
        row: impl Fn(usize) -> Row,
    ) -> bool {
        let [length, steps_before, mut n_checks] = self.counts;
        let (mut waits_at, mut n_steps) = ([0u64; BLOCK / 64], steps_before);
        for position in 0..length.min(BLOCK) {
            let face = self.waiting[position];
            let (row, mut count, mut only) = (row(face as usize), 0u32, 0);
            for &edge in row.as_ref() {
                let is_unknown = u32::from(unknown[edge.index()]);
                count += is_unknown;
                only ^= u32::from(edge) * is_unknown;
            }
            let waits = (1u32.wrapping_sub(count) >> 31) as u8;
            row.as_ref().iter().for_each(|edge| unknown[edge.index()] &= waits);
            if RECORDS {
                self.steps[n_steps % BLOCK] = Step { face, edge: only.into() };
                self.checks[n_checks % BLOCK] = face;
                n_checks += usize::from(count == 0);
            }
            waits_at[position / 64] |= u64::from(waits) << (position % 64);
            n_steps += usize::from(count == 1);
        }
        let mut n_waiting = 0;
        for (word, &waits) in waits_at.iter().enumerate() {
            for position in bits::ones(waits) {
                self.waiting[n_waiting % BLOCK] = self.waiting[(64 * word + position) % BLOCK];
                n_waiting += 1;
            }
        }
        self.counts = [n_waiting, n_steps, n_checks];
        n_steps > steps_before
    }
}

impl Peeler<'_> {
    /// Makes room for so many more, which are then pushed without a test.
    pub fn reserve(&mut self, n_steps: usize, n_checks: usize) -> Result<()> {
        self.schedule.steps.try_reserve_exact(n_steps)?;
        Ok(self.schedule.checks.try_reserve_exact(n_checks)?)
    }

    /// Peels block by block, which needs no list of each edge's faces and does nearly everything
    /// if the tree follows the numbering. Returns the faces left.
    pub fn sweep(&mut self, mut faces: impl Iterator<Item = u32>, currents: Currents) -> Result<Vec<u32>> {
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
                block.peel(unknown, currents, |face| rows[face]);
            } else {
                block.peel(unknown, currents, |face| matrix.row(face));
            }
            let [n_waiting, n_steps, n_checks] = block.counts;
            if currents == Currents::Any {
                self.schedule.steps.extend_from_slice(&block.steps[..n_steps]);
                self.schedule.checks.extend_from_slice(&block.checks[..n_checks]);
                self.schedule.mark()?;
            }
            left.try_reserve(n_waiting)?;
            left.extend_from_slice(&block.waiting[..n_waiting]);
            self.monitor.tick(c"peeling", count * BLOCK, self.matrix.n_rows())?;
        }
        Ok(left)
    }

    pub fn next_unknown(&self, lowest: &mut usize) -> Option<usize> {
        *lowest += self.unknown[*lowest..].iter().position(|&unknown| unknown == 1)?;
        Some(*lowest)
    }
}
