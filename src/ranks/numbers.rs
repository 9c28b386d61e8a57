//! Entities that the ranks own in consecutive runs of global numbers, as they do the rows of a PETSc matrix.

use std::ops::Range;
use std::sync::Arc;

use super::links::{Link, Links};
use super::mail::{self, Inbox};
use super::Ranks;
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::containers::signed::{Signed, MAX_ENTITIES};

#[derive(Clone)]
pub struct Runs {
    pub ranks: Arc<Ranks>,
    /// Each rank's first number, and then how many all have.
    starts: Arc<Vec<usize>>,
}

impl Runs {
    #[track_caller]
    pub fn new(ranks: &Arc<Ranks>, n_own: usize) -> Result<Self> {
        let mut starts = memory::filled(ranks.count + 1, 0)?;
        for (rank, count) in ranks.of_each(n_own as i64)?.into_iter().enumerate() {
            starts[rank + 1] = starts[rank] + count as usize;
        }
        if starts[ranks.count] > MAX_ENTITIES {
            fail!(Limit, "the ranks have {} rows together; the limit is {MAX_ENTITIES}", starts[ranks.count]);
        }
        Ok(Self { ranks: ranks.clone(), starts: Arc::new(starts) })
    }

    pub fn of(&self, rank: usize) -> Range<usize> {
        self.starts[rank]..self.starts[rank + 1]
    }

    #[inline]
    pub fn owned(&self) -> Range<usize> {
        self.of(self.ranks.rank)
    }

    pub fn total(&self) -> usize {
        self.starts[self.ranks.count]
    }

    pub fn owner(&self, number: usize) -> usize {
        self.starts.partition_point(|&start| start <= number) - 1
    }
}

/// The entities of which this rank holds a copy. They ascend by their global numbers.
pub struct Numbers {
    pub runs: Runs,
    pub global: Vec<u32>,
    /// The copies of entities that this rank owns.
    pub owned: Range<usize>,
    /// From each other rank, the position of its first copy of this rank's entities, and then their numbers.
    asked: Inbox,
}

impl Numbers {
    /// `global` may be in any order, with repeats.
    #[track_caller]
    pub fn new(runs: &Runs, mut global: Vec<u32>) -> Result<Self> {
        global.sort_unstable();
        global.dedup();
        let (global, ranks, mut outboxes) = (memory::trimmed(global)?, &runs.ranks, runs.ranks.outboxes()?);
        let below = |bound: usize| global.partition_point(|&number| (number as usize) < bound);
        let copies_from = |rank: usize| below(runs.of(rank).start)..below(runs.of(rank).end);
        for rank in (0..ranks.count).filter(|&rank| rank != ranks.rank && !copies_from(rank).is_empty()) {
            outboxes[rank]
                .push(copies_from(rank).start as u32, global[copies_from(rank)].iter().map(|&item| item.into()))?;
        }
        Ok(Self { runs: runs.clone(), owned: copies_from(ranks.rank), asked: ranks.exchange(outboxes)?, global })
    }

    /// All of the rank's own, and `others`.
    #[track_caller]
    pub fn with_own(runs: &Runs, others: impl Iterator<Item = u32>) -> Result<Self> {
        let own = runs.owned();
        let mut global = memory::collect(others.filter(|&number| !own.contains(&(number as usize))))?;
        global.sort_unstable();
        global.dedup();
        let n_below = global.partition_point(|&number| (number as usize) < own.start);
        global.try_extend(own.map(|number| number as u32))?;
        let n_own = runs.owned().len();
        global[n_below..].rotate_right(n_own);
        Self::new(runs, global)
    }

    pub fn count(&self) -> usize {
        self.global.len()
    }

    /// The copy that has this number, which must be held.
    #[inline]
    pub fn position(&self, number: u32) -> usize {
        let guess = (number as usize + self.owned.start).wrapping_sub(self.runs.owned().start);
        if self.global.get(guess) == Some(&number) {
            return guess;
        }
        self.global.partition_point(|&other| other < number)
    }

    /// `(own entity, rank, its copy there)` for each copy on another rank. Own entities count from 0.
    pub fn copies_elsewhere(&self) -> impl Iterator<Item = (usize, usize, usize)> + '_ {
        let first = self.runs.owned().start;
        self.asked.messages().flat_map(move |asked| {
            asked
                .words
                .iter()
                .zip(asked.address as usize..)
                .map(move |(&number, copy)| (number as usize - first, asked.rank, copy))
        })
    }

    /// What the owners `say` of their entities, in the order of the copies that this rank does not own.
    #[track_caller]
    pub fn ask<W: IntoIterator<Item = i64>>(&self, say: impl Fn(usize) -> W) -> Result<Inbox> {
        let mut outboxes = self.runs.ranks.outboxes()?;
        self.copies_elsewhere().try_for_each(|(entity, rank, copy)| outboxes[rank].push(copy as u32, say(entity)))?;
        self.runs.ranks.exchange(outboxes)
    }

    /// A value for each copy, from those of the own entities.
    #[track_caller]
    pub fn fetch<T: Scalar>(&self, own: impl Fn(usize) -> T) -> Result<Vec<T>> {
        let (mut values, first) = (memory::filled(self.count(), T::zero())?, self.runs.owned().start);
        self.owned.clone().for_each(|copy| values[copy] = own(self.global[copy] as usize - first));
        for message in self.ask(|entity| mail::of_scalar(own(entity)))?.messages() {
            values[message.address as usize] = message.scalar();
        }
        Ok(values)
    }

    /// Sends `(copy, words)` to the owners. The address is then the own entity.
    #[track_caller]
    pub fn deliver<W: IntoIterator<Item = i64>>(&self, messages: impl Iterator<Item = (usize, W)>) -> Result<Inbox> {
        let mut outboxes = self.runs.ranks.outboxes()?;
        for (number, words) in messages.map(|(copy, words)| (self.global[copy] as usize, words)) {
            let owner = self.runs.owner(number);
            outboxes[owner].push((number - self.runs.of(owner).start) as u32, words)?;
        }
        self.runs.ranks.exchange(outboxes)
    }

    #[track_caller]
    pub fn links(&self) -> Result<Links> {
        let (ranks, first) = (&self.runs.ranks, self.runs.owned().start);
        let (mut copies, mut outboxes) = (memory::collect(self.copies_elsewhere())?, ranks.outboxes()?);
        copies.sort_unstable();
        for others in copies.chunk_by(|left, right| left.0 == right.0) {
            let number = (first + others[0].0) as u32;
            let here =
                Some((0, ranks.rank, self.position(number))).filter(|item| self.global.get(item.2) == Some(&number));
            let all = others.iter().copied().chain(here);
            for (to, of) in
                all.clone().flat_map(|to| all.clone().map(move |of| (to, of))).filter(|pair| pair.0 .1 != pair.1 .1)
            {
                outboxes[to.1].push(to.2 as u32, [(of.1 as i64) << 32 | of.2 as i64])?;
            }
        }
        let inbox = ranks.exchange(outboxes)?;
        let link = |local: u32, word: i64| Link {
            local,
            rank: (word >> 32) as u32,
            theirs: Signed::positive(word as u32 as usize),
        };
        Links::new(ranks, self.count(), memory::collect(inbox.messages().map(|at| link(at.address, at.words[0])))?)
    }
}
