//! Work split over threads. Its results do not depend on which thread does what.

use std::ops::Range;
use std::sync::Mutex;

use bytemuck::Zeroable;

use super::quiet::catching_panics;
use super::team::Team;
use crate::base::error::{Error, Result, Status};
use crate::base::memory;

/// `0..length` in `parts` near-equal ranges.
pub fn ranges(length: usize, parts: usize) -> impl Iterator<Item = Range<usize>> + Clone {
    let bound = move |part: usize| (length as u64 * part as u64 / parts as u64) as usize;
    (0..parts).map(move |part| bound(part)..bound(part + 1))
}

/// How many of `threads` are worth starting for a loop over `length` mesh entities. 0 leaves it to the environment.
pub fn useful_threads(threads: usize, length: usize) -> usize {
    let most = (length / 8192).clamp(1, 16);
    let of_environment = || std::env::var("COTREE_THREADS").ok()?.trim().parse().ok();
    if threads == 0 && most > 1 { of_environment().unwrap_or(1) } else { threads }.clamp(1, most)
}

/// `work` on each of a few ranges that cover `0..length`, one for each useful thread.
pub fn in_ranges<O: Send>(
    threads: usize,
    length: usize,
    work: impl Fn(Range<usize>) -> Result<O> + Sync,
) -> Result<Vec<O>> {
    Team::during(useful_threads(threads, length), |team| team.map(ranges(length, team.size()), work))
}

/// `work` on a piece of `items` for each useful thread, with the position of that piece.
pub fn in_pieces<T: Send, O: Send>(
    threads: usize,
    items: &mut [T],
    work: impl Fn(usize, &mut [T]) -> O + Sync,
) -> Result<Vec<O>> {
    Team::during(useful_threads(threads, items.len()), |team| {
        let length = items.len().div_ceil(team.size()).max(1);
        team.map(items.chunks_mut(length).enumerate(), |(piece, items)| Ok(work(piece * length, items)))
    })
}

fn lost() -> Error {
    Error::new(Status::Internal, "a job was lost")
}

impl Team {
    /// `work` of each input, in order; the first on the calling thread. Of several errors, the first is returned.
    pub fn map<I: Send, O: Send>(
        &self,
        inputs: impl IntoIterator<Item = I>,
        work: impl Fn(I) -> Result<O> + Sync,
    ) -> Result<Vec<O>> {
        let jobs: Vec<_> = inputs.into_iter().map(|input| Mutex::new((Some(input), None))).collect();
        let run = |job: usize| {
            if let Some(Ok(mut job)) = jobs.get(job).map(Mutex::try_lock) {
                if let Some(input) = job.0.take() {
                    job.1 = Some(catching_panics(|| work(input)));
                }
            }
        };
        // The calling thread also takes the jobs of members that are late, or were never started.
        let run_all = || (0..jobs.len()).for_each(run);
        if self.size() > 1 {
            self.offer(&run, run_all);
        } else {
            run_all();
        }
        let outcomes = jobs.into_iter().map(|job| job.into_inner().ok().and_then(|job| job.1));
        outcomes.map(|outcome| outcome.unwrap_or_else(|| Err(lost()))).collect()
    }

    /// `first` on the calling thread, and `second` on another if there is one.
    pub fn both<A: Send, B: Send>(
        &self,
        first: impl FnOnce() -> Result<A> + Send,
        second: impl FnOnce() -> Result<B> + Send,
    ) -> Result<(A, B)> {
        if self.size() < 2 {
            return Ok((first()?, second()?));
        }
        let mut results = self.map([(Some(first), None), (None, Some(second))], |(first, second)| {
            Ok((first.map(|work| work()).transpose()?, second.map(|work| work()).transpose()?))
        })?;
        results[0].0.take().zip(results[1].1.take()).ok_or_else(lost)
    }

    /// The parts end to end.
    pub fn concatenate<T: Send + Zeroable>(
        &self,
        parts: impl Iterator<Item = impl ExactSizeIterator<Item = T> + Send>,
    ) -> Result<Vec<T>> {
        let parts: Vec<_> = parts.collect();
        let lengths: Vec<_> = parts.iter().map(ExactSizeIterator::len).collect();
        let total = lengths.iter().sum();
        let mut all = memory::zeroed(total)?;
        self.map(split(&mut all, &lengths).zip(parts), |(places, items)| {
            places.iter_mut().zip(items).for_each(|(place, item)| *place = item);
            Ok(())
        })?;
        Ok(all)
    }
}

/// The first pieces of `items`, of these lengths.
pub fn split<'a, T>(mut items: &'a mut [T], lengths: &'a [usize]) -> impl Iterator<Item = &'a mut [T]> {
    lengths.iter().map_while(move |&length| items.split_off_mut(..length))
}
