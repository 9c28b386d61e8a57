//! Threads that stay for several steps of one call. One takes 0.1 ms to start and join, and on a mesh of 100,000
//! cells half of the steps take less than a millisecond.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Condvar, Mutex, PoisonError, RwLock};

use super::threads;

/// How often a waiting thread yields before it sleeps: a millisecond or two, as waking is slow.
const PATIENCE: usize = 4000;
const DISMISSED: usize = usize::MAX;

type Step<'a> = &'a (dyn Fn(usize) + Sync);

pub struct Team {
    size: usize,
    /// Members hold it for reading while they work.
    step: RwLock<Option<Step<'static>>>,
    /// Counts the steps. It changes only under `sleep`.
    round: AtomicUsize,
    sleep: Mutex<()>,
    bell: Condvar,
}

/// Runs on drop, and so on a panic too.
struct Finally<F: Fn()>(F);

impl<F: Fn()> Drop for Finally<F> {
    fn drop(&mut self) {
        self.0();
    }
}

fn soon<T>(attempt: impl Fn() -> Option<T>) -> Option<T> {
    (0..PATIENCE).find_map(|_| {
        attempt().or_else(|| {
            std::thread::yield_now();
            None
        })
    })
}

impl Team {
    /// The calling thread, without helpers.
    fn alone() -> Self {
        let (step, round, sleep, bell) = Default::default();
        Self { size: 1, step, round, sleep, bell }
    }

    /// The calling thread is member 0. The others are joined before this returns.
    pub fn during<T>(size: usize, work: impl FnOnce(&Self) -> T) -> T {
        let size = threads::within_affinity(size);
        let team = &Self { size, ..Self::alone() };
        let members: Vec<_> = (1..size).map(|member| move || team.serve(member)).collect();
        threads::alongside(&members, || {
            let _dismissal = Finally(|| team.announce(DISMISSED));
            work(team)
        })
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// Runs `own`, and meanwhile `step(member)` on each other member that is there in time. `step` may not panic.
    #[allow(unsafe_code)]
    pub(super) fn offer(&self, step: Step, own: impl FnOnce()) {
        let post = |step| {
            let place = soon(|| self.step.try_write().ok());
            *place.unwrap_or_else(|| self.step.write().unwrap_or_else(PoisonError::into_inner)) = step;
        };
        let _withdrawal = Finally(|| post(None));
        // SAFETY: the withdrawal waits for every member that uses the step, and none can reach it afterwards.
        post(Some(unsafe { std::mem::transmute::<Step, Step<'static>>(step) }));
        self.announce(self.round.load(Ordering::Relaxed) + 1);
        own();
    }

    fn announce(&self, round: usize) {
        let _sleep = self.sleep.lock();
        self.round.store(round, Ordering::Release);
        self.bell.notify_all();
    }

    fn serve(&self, member: usize) {
        let mut served = 0;
        loop {
            let news = || Some(self.round.load(Ordering::Acquire)).filter(|&round| round != served);
            if soon(news).is_none() {
                let sleep = self.sleep.lock().unwrap_or_else(PoisonError::into_inner);
                drop(self.bell.wait_while(sleep, |()| news().is_none()));
            }
            served = self.round.load(Ordering::Acquire);
            if served == DISMISSED {
                return;
            }
            if let Some(step) = &*self.step.read().unwrap_or_else(PoisonError::into_inner) {
                step(member);
            }
        }
    }
}
