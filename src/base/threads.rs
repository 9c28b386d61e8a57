//! Threads that leave nothing behind.
//!
//! Those of the standard library leave a destructor and a block with the thread that starts them, so that
//! `dlclose` no longer unloads the library, and they abort if one of their own allocations fails.

const STACK_BYTES: usize = 2 << 20;

/// Runs `own` on this thread, and meanwhile each of `others` that can be given a thread. None may panic.
#[cfg(unix)]
#[allow(unsafe_code)]
pub fn alongside<F: Fn() + Sync>(others: &[F], own: impl FnOnce()) {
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
        (failure == 0).then(|| Joined(thread.assume_init()))
    };
    let mut workers = Vec::with_capacity(others.len());
    workers.extend(others.iter().filter_map(spawn));
    own();
}

#[cfg(not(unix))]
pub fn alongside<F: Fn() + Sync>(others: &[F], own: impl FnOnce()) {
    std::thread::scope(|scope| {
        let spawn = |work| std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work).ok();
        let workers: Vec<_> = others.iter().filter_map(spawn).collect();
        own();
        // The scope alone would return while its threads still run library code.
        workers.into_iter().for_each(|worker| drop(worker.join()));
    });
}
