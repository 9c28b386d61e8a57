//! Work split over threads that are joined before it returns.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use super::error::{Error, Result, Status};
use super::quiet::catching_panics;
use super::threads;

/// `work` of each input, in order, on a thread each. Of several errors, the first input's is returned.
pub fn map<I: Send, O: Send>(
    inputs: impl IntoIterator<Item = I>,
    work: impl Fn(I) -> Result<O> + Sync,
) -> Result<Vec<O>> {
    let jobs: Vec<_> = inputs.into_iter().map(|input| Mutex::new((Some(input), None))).collect();
    let run = |job: &Mutex<(Option<I>, Option<Result<O>>)>| {
        let mut job = job.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(input) = job.0.take() {
            job.1 = Some(catching_panics(|| work(input)));
        }
    };
    if jobs.len() > 1 {
        let others: Vec<_> = jobs[1..].iter().map(|job| move || run(job)).collect();
        threads::alongside(&others, || run(&jobs[0]));
    }
    // This also runs the jobs whose threads could not be started.
    jobs.iter().for_each(run);
    let outcomes = jobs.into_iter().map(|job| job.into_inner().ok().and_then(|job| job.1));
    outcomes.map(|outcome| outcome.unwrap_or_else(|| Err(Error::new(Status::Internal, "a job was lost")))).collect()
}

/// `0..length` in `parts` near-equal ranges.
pub fn ranges(length: usize, parts: usize) -> impl Iterator<Item = Range<usize>> + Clone {
    let bound = move |part: usize| (length as u64 * part as u64 / parts as u64) as usize;
    (0..parts).map(move |part| bound(part)..bound(part + 1))
}

/// How many of `threads` are worth starting for a loop over `length` mesh entities.
pub fn useful_threads(threads: usize, length: usize) -> usize {
    threads.min(length / 8192).clamp(1, 16)
}

/// `first` on the calling thread, and `second` on another if `threads` allows one.
pub fn both<A: Send, B: Send>(
    threads: usize,
    first: impl FnOnce() -> Result<A> + Send,
    second: impl FnOnce() -> Result<B> + Send,
) -> Result<(A, B)> {
    if threads < 2 {
        return Ok((first()?, second()?));
    }
    let mut results = map([(Some(first), None), (None, Some(second))], |(first, second)| {
        Ok((first.map(|work| work()).transpose()?, second.map(|work| work()).transpose()?))
    })?;
    let pair = results[0].0.take().zip(results[1].1.take());
    pair.ok_or_else(|| Error::new(Status::Internal, "a job was lost"))
}
