//! Threads that leave nothing behind.
//!
//! Those of the standard library leave a destructor and a block with the thread that starts them, so that
//! `dlclose` no longer unloads the library, and they abort if one of their own allocations fails.

const STACK_BYTES: usize = 2 << 20;

/// Runs `own` on this thread, and meanwhile each of `others` that can be given a thread. Those may not panic,
/// nor end before `own` begins.
#[cfg(unix)]
#[allow(unsafe_code)]
pub fn alongside<F: Fn() + Sync, T>(others: &[F], own: impl FnOnce() -> T) -> T {
    use std::mem::MaybeUninit;
    use std::ptr;

    extern "C" fn start<F: Fn() + Sync>(work: *mut libc::c_void) -> *mut libc::c_void {
        // SAFETY: this is the `&F` given to `pthread_create`, which outlives the join.
        unsafe { (*work.cast::<F>())() };
        ptr::null_mut()
    }

    struct Joined(libc::pthread_t);

    impl Drop for Joined {
        fn drop(&mut self) {
            // SAFETY: the thread was started, and is joined only here.
            unsafe { libc::pthread_join(self.0, ptr::null_mut()) };
        }
    }

    // SAFETY: each structure is read only after the call that fills it has succeeded.
    let spawn = |work: &F| unsafe {
        let (mut attributes, mut thread) = (MaybeUninit::uninit(), MaybeUninit::uninit());
        if libc::pthread_attr_init(attributes.as_mut_ptr()) != 0 {
            return None;
        }
        libc::pthread_attr_setstacksize(attributes.as_mut_ptr(), STACK_BYTES);
        let work = ptr::from_ref(work).cast_mut().cast();
        let failure = libc::pthread_create(thread.as_mut_ptr(), attributes.as_ptr(), start::<F>, work);
        libc::pthread_attr_destroy(attributes.as_mut_ptr());
        let worker = (failure == 0).then(|| Joined(thread.assume_init()));
        #[cfg(all(target_os = "linux", not(miri)))]
        worker.iter().for_each(|worker| move_to_another_processor(worker.0));
        worker
    };
    let mut workers = Vec::with_capacity(others.len());
    workers.extend(others.iter().filter_map(spawn));
    own()
}

/// Linux often queues a new thread behind its parent until the next tick, 3 ms later, while other processors idle.
/// The thread, which must not have ended, keeps the affinity that it inherited.
#[cfg(all(target_os = "linux", not(miri)))]
#[allow(unsafe_code)]
unsafe fn move_to_another_processor(thread: libc::pthread_t) {
    let (mut allowed, size) = (std::mem::zeroed(), size_of::<libc::cpu_set_t>());
    let own = libc::sched_getcpu() as usize;
    if own < 8 * size && libc::pthread_getaffinity_np(thread, size, &mut allowed) == 0 {
        let mut others = allowed;
        libc::CPU_CLR(own, &mut others);
        if libc::pthread_setaffinity_np(thread, size, &others) == 0 {
            libc::pthread_setaffinity_np(thread, size, &allowed);
        }
    }
}

#[cfg(not(unix))]
pub fn alongside<F: Fn() + Sync, T>(others: &[F], own: impl FnOnce() -> T) -> T {
    std::thread::scope(|scope| {
        let spawn = |work| std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work).ok();
        let workers: Vec<_> = others.iter().filter_map(spawn).collect();
        let result = own();
        // The scope alone would return while its threads still run library code.
        workers.into_iter().for_each(|worker| drop(worker.join()));
        result
    })
}
