//! The collective steps that jobs are made of. Each gives the same result on every rank, or only its own mail.

use std::ops::Range;

use super::mail::{self, Inbox, Outbox};
use super::{Ranks, Spans};
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::containers::chain::{self, Chain};

impl Spans {
    fn new(counts: impl Iterator<Item = usize>) -> Result<Self> {
        let (mut spans, mut end) = (Self { counts: Vec::new(), starts: Vec::new() }, 0);
        for count in counts {
            spans.starts.try_push(end as i32)?;
            spans.counts.try_push(count as i32)?;
            end += count;
            if end > i32::MAX as usize {
                fail!(Limit, "one rank would send or receive more than {} words at once; use more ranks", i32::MAX);
            }
        }
        Ok(spans)
    }

    fn room(&self) -> Result<Vec<i64>> {
        memory::filled(self.counts.iter().map(|&count| count as usize).sum(), 0)
    }
}

impl Ranks {
    #[track_caller]
    pub fn any(&self, holds: bool) -> Result<bool> {
        Ok(self.least([i64::from(!holds)])? == [0])
    }

    /// The largest of sizes, which are not negative. NaN counts as larger than any.
    #[track_caller]
    pub fn largest(&self, size: f64) -> Result<f64> {
        Ok(f64::from_bits(-self.least([-(size.abs().to_bits() as i64)])?[0] as u64))
    }

    /// Fails unless all ranks give one value for `what`.
    #[track_caller]
    pub fn check_same(&self, value: i64, what: &str) -> Result<()> {
        if self.least([value])? != [value] {
            fail!(Partition, "{what} is not the same on all ranks");
        }
        self.agree()
    }

    /// An outbox for each rank.
    pub fn outboxes(&self) -> Result<Vec<Outbox>> {
        memory::filled(self.count, Outbox::default())
    }

    #[track_caller]
    pub fn exchange(&self, outboxes: Vec<Outbox>) -> Result<Inbox> {
        let (ones, spans) = (self.one_each()?, Spans::new(outboxes.iter().map(|outbox| outbox.0.len()))?);
        let (counts, mut theirs) = (memory::collect(spans.counts.iter().map(|&count| count.into()))?, ones.room()?);
        let mut sent = memory::with_capacity(outboxes.iter().map(|outbox| outbox.0.len()).sum())?;
        outboxes.into_iter().for_each(|outbox| sent.extend(outbox.0));
        self.agree()?;
        self.check(self.transport.exchange((&counts, &ones), (&mut theirs, &ones)))?;
        let (mut words, received) = self.room_for(&theirs)?;
        self.check(self.transport.exchange((&sent, &spans), (&mut words, &received)))?;
        Ok(Inbox { words, counts: received.counts })
    }

    /// Every rank gets the messages of all.
    #[track_caller]
    pub fn gather(&self, outbox: Outbox) -> Result<Inbox> {
        let (mut words, received) = self.room_for(&self.of_each(outbox.0.len() as i64)?)?;
        self.check(self.transport.gather(&outbox.0, (&mut words, &received)))?;
        Ok(Inbox { words, counts: received.counts })
    }

    fn one_each(&self) -> Result<Spans> {
        Spans::new(std::iter::repeat_n(1, self.count))
    }

    /// Returns once every rank has its room.
    fn room_for(&self, counts: &[i64]) -> Result<(Vec<i64>, Spans)> {
        let spans = Spans::new(counts.iter().map(|&count| count as usize))?;
        let room = spans.room()?;
        self.agree().map(|()| (room, spans))
    }

    /// One word from each rank.
    #[track_caller]
    pub fn of_each(&self, word: i64) -> Result<Vec<i64>> {
        let ones = self.one_each()?;
        let mut all = ones.room()?;
        self.agree()?;
        self.check(self.transport.gather(&[word], (&mut all, &ones))).map(|()| all)
    }

    /// Numbers things rank after rank: this rank's numbers for its `count`, and how many all have.
    #[track_caller]
    pub fn number(&self, count: usize) -> Result<(Range<usize>, usize)> {
        let counts = self.of_each(count as i64)?;
        let first = counts[..self.rank].iter().sum::<i64>() as usize;
        Ok((first..first + count, counts.iter().sum::<i64>() as usize))
    }

    /// The lists of all ranks, end to end.
    #[track_caller]
    pub fn joined(&self, own: impl IntoIterator<Item = i64>) -> Result<Vec<i64>> {
        Ok(self.gather(Outbox(memory::collect(own)?))?.words)
    }

    /// Replaces each value by its sum over the ranks, taken in their order, so that all round alike.
    #[track_caller]
    pub fn sum<T: Scalar>(&self, values: &mut [T]) -> Result<()> {
        let mut outbox = Outbox::default();
        for (position, &value) in (0u32..).zip(&*values).filter(|term| !term.1.is_zero()) {
            outbox.push(position, mail::of_scalar(value))?;
        }
        let inbox = self.gather(outbox)?;
        values.fill(T::zero());
        inbox.messages().for_each(|message| values[message.address as usize] += message.scalar());
        Ok(())
    }

    /// `sum` for sparse vectors whose indices mean the same on all ranks.
    #[track_caller]
    pub fn sum_chains(&self, chains: &mut [Chain]) -> Result<()> {
        let mut outbox = Outbox::default();
        for (position, chain) in (0u32..).zip(chains.iter_mut()).filter(|pair| !pair.1.is_empty()) {
            outbox.push(position, mail::of_terms(chain.drain(..)))?;
        }
        for message in self.gather(outbox)?.messages() {
            chains[message.address as usize].try_extend(message.terms())?;
        }
        chains.iter_mut().try_for_each(chain::normalize)
    }
}
