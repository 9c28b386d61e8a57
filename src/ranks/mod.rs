//! Work that the ranks of a communicator share, over three collective operations that the host supplies.
//!
//! Every step opens with the same small reduction, in which a rank that has failed says so instead. The others then
//! get its error, wherever they are, so that none waits for a rank that has left.

pub mod laplacian;
pub mod links;
pub mod mail;
pub mod numbers;
pub mod pieces;
mod steps;

use std::cell::Cell;
use std::hash::{BuildHasher, Hash};
use std::panic::Location;
use std::sync::atomic::{AtomicBool, AtomicI64, AtomicUsize, Ordering};
use std::sync::Arc;
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxBuildHasher;

use crate::base::error::{fail, Entity, EntityKind, Error, Result, Status};
use crate::runtime::quiet::catching_panics;

/// Where each rank's words lie in an array.
pub struct Spans {
    pub counts: Vec<i32>,
    pub starts: Vec<i32>,
}

/// The host's operations. Each returns 0, or the host's error code.
pub trait Transport: Send + Sync {
    /// The least of each word over the ranks.
    fn minimum(&self, own: &[i64], least: &mut [i64]) -> i32;
    /// From each rank to each.
    fn exchange(&self, sent: (&[i64], &Spans), received: (&mut [i64], &Spans)) -> i32;
    /// The same words from each rank to all.
    fn gather(&self, own: &[i64], all: (&mut [i64], &Spans)) -> i32;
}

/// The transport of one rank to itself.
struct Alone;

impl Transport for Alone {
    fn minimum(&self, own: &[i64], least: &mut [i64]) -> i32 {
        least.copy_from_slice(own);
        0
    }

    fn exchange(&self, (sent, _): (&[i64], &Spans), (received, _): (&mut [i64], &Spans)) -> i32 {
        self.minimum(sent, received)
    }

    fn gather(&self, own: &[i64], (all, _): (&mut [i64], &Spans)) -> i32 {
        self.minimum(own, all)
    }
}

pub struct Ranks {
    pub rank: usize,
    pub count: usize,
    transport: Box<dyn Transport>,
    /// Whether the other ranks know of the error that is on its way out of the present call.
    is_failure_known: AtomicBool,
    n_steps: AtomicI64,
    /// The threads that are in a collective call or wait for one. They take turns, if only to fail.
    n_callers: AtomicUsize,
    turn: Mutex<()>,
}

thread_local! {
    /// Whether this thread has a turn, so that a callback's own collective call needs none.
    static HAS_TURN: Cell<bool> = const { Cell::new(false) };
}

/// How many words can be reduced in the opening of a step.
const N_RIDERS: usize = 4;
/// The room for a message, which is on the stack: a rank may have failed for lack of memory.
const MESSAGE_WORDS: usize = 128;

impl Ranks {
    pub fn new(rank: usize, count: usize, transport: Box<dyn Transport>) -> Self {
        let (is_failure_known, n_steps, n_callers, turn) = Default::default();
        Self { rank, count, transport, is_failure_known, n_steps, n_callers, turn }
    }

    /// For work that is written once, for one rank and for several.
    pub fn alone() -> Arc<Self> {
        Arc::new(Self::new(0, 1, Box::new(Alone)))
    }

    /// A name for what the latest step has made. It is the same on all ranks, and no other step gives it.
    pub fn stamp(&self) -> i64 {
        self.n_steps.load(Ordering::Relaxed)
    }

    /// Counts the steps from a number that depends on every rank's `fingerprint` of its part. Ranks that call on
    /// different complexes over one transport are then out of step.
    pub fn start_from(&self, fingerprint: impl Hash) -> Result<()> {
        let all = self.of_each(FxBuildHasher.hash_one(fingerprint) as i64)?;
        self.n_steps.store((FxBuildHasher.hash_one(all) >> 4) as i64, Ordering::Relaxed);
        Ok(())
    }

    /// One collective call: `work` succeeds on all ranks, or they all return one error. `describe` completes the error
    /// of the rank at fault.
    #[track_caller]
    pub fn together<T>(&self, work: impl FnOnce() -> Result<T>, describe: impl FnOnce(Error) -> Error) -> Result<T> {
        if HAS_TURN.replace(true) {
            return self.in_turn(work, describe);
        }
        let has_waited = self.n_callers.fetch_add(1, Ordering::Relaxed) > 0;
        let turn = self.turn.lock().unwrap_or_else(PoisonError::into_inner);
        // Another rank may take the same threads in another order, which would mix their data.
        let alone = || {
            let value = (!has_waited).then(work).transpose()?;
            match value.filter(|_| self.n_callers.load(Ordering::Relaxed) == 1) {
                Some(value) => Ok(value),
                None => fail!(Partition, "two threads are in collective calls on one distributed complex; make those from one thread at a time, in the same order on all ranks"),
            }
        };
        let outcome = self.in_turn(alone, describe);
        self.n_callers.fetch_sub(1, Ordering::Relaxed);
        drop(turn);
        HAS_TURN.set(false);
        outcome
    }

    #[track_caller]
    fn in_turn<T>(&self, work: impl FnOnce() -> Result<T>, describe: impl FnOnce(Error) -> Error) -> Result<T> {
        self.is_failure_known.store(false, Ordering::Relaxed);
        self.agree()?;
        match catching_panics(work) {
            Ok(value) => self.agree().map(|()| value),
            Err(error) if self.is_failure_known.load(Ordering::Relaxed) => Err(error),
            Err(error) => Err(self.announce(&describe(error))),
        }
    }

    /// Takes the place of the others' next step, whichever that is, and returns the error that all then have.
    pub fn announce(&self, error: &Error) -> Error {
        let mut words = [i64::MAX; 3 + N_RIDERS];
        words[0] = self.rank as i64;
        self.minimum(words).map_or_else(|failure| failure, |words| self.error_of(words[0], Some(error)))
    }

    /// Fails if another rank has.
    #[track_caller]
    pub fn agree(&self) -> Result<()> {
        self.least([]).map(drop)
    }

    /// The least of a few words over the ranks.
    #[track_caller]
    pub fn least<const N: usize>(&self, own: [i64; N]) -> Result<[i64; N]> {
        let step = FxBuildHasher.hash_one((Location::caller().file(), Location::caller().line(), self.stamp()));
        let (step, mut words) = ((step >> 2) as i64, [i64::MAX; 3 + N_RIDERS]);
        (words[1], words[2]) = (step, -step);
        words[3..][..N].copy_from_slice(&own);
        let words = self.minimum(words)?;
        if words[0] != i64::MAX {
            return Err(self.error_of(words[0], None));
        }
        if words[1] != -words[2] {
            self.is_failure_known.store(true, Ordering::Relaxed);
            fail!(Partition, "the ranks are out of step; all must make the same collective calls in the same order, on the same complex, with the same options and the same number of columns");
        }
        self.n_steps.fetch_add(1, Ordering::Relaxed);
        Ok(std::array::from_fn(|rider| words[3 + rider]))
    }

    fn minimum<const N: usize>(&self, own: [i64; N]) -> Result<[i64; N]> {
        let mut least = own;
        self.check(self.transport.minimum(&own, &mut least)).map(|()| least)
    }

    fn check(&self, code: i32) -> Result<()> {
        if code != 0 {
            self.is_failure_known.store(true, Ordering::Relaxed);
            fail!(Callback, "a collective operation of the host returned {code}");
        }
        Ok(())
    }

    /// The error of the lowest rank that has one, on all ranks.
    fn error_of(&self, rank: i64, own: Option<&Error>) -> Error {
        self.is_failure_known.store(true, Ordering::Relaxed);
        let mut words = [i64::MAX; 4 + MESSAGE_WORDS];
        if let Some(error) = own.filter(|_| rank == self.rank as i64) {
            let text = &error.message.as_bytes()[..error.message.len().min(8 * MESSAGE_WORDS)];
            let (kind, index) = error.entity.map_or((-1, 0), |entity| (entity.kind as i64, entity.index));
            words[..4].copy_from_slice(&[error.status as i64, kind, index, text.len() as i64]);
            for (word, chunk) in words[4..].iter_mut().zip(text.chunks(8)) {
                *word = chunk.iter().rev().fold(0, |word, &byte| word << 8 | i64::from(byte));
            }
        }
        let words = match self.minimum(words) {
            Ok(words) => words,
            Err(error) => return error,
        };
        let bytes: [u8; 8 * MESSAGE_WORDS] = std::array::from_fn(|at| words[4 + at / 8].to_le_bytes()[at % 8]);
        let text = String::from_utf8_lossy(&bytes[..(words[3] as usize).min(bytes.len())]);
        Error {
            status: Status::ALL.get(words[0] as usize).copied().unwrap_or(Status::Internal),
            message: format!("rank {rank}: {text}").into(),
            entity: EntityKind::ALL.get(words[1] as usize).map(|&kind| Entity { kind, index: words[2] }),
        }
    }
}
