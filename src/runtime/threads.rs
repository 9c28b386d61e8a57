//! Threads that leave nothing behind.
//!
//! Those of the standard library leave a destructor and a block with the thread that starts them, so that
//! `dlclose` no longer unloads the library, and they abort if one of their own allocations fails.

const STACK_BYTES: usize = 2 << 20;

/// glibc takes every module's thread-local data out of a new thread's stack.
#[cfg(all(target_os = "linux", not(miri)))]
#[allow(unsafe_code)]
fn thread_local_bytes() -> usize {
    use std::sync::atomic::{AtomicUsize, Ordering};

    unsafe extern "C" fn add(module: *mut libc::dl_phdr_info, _: usize, total: *mut libc::c_void) -> libc::c_int {
        let headers = (0..usize::from((*module).dlpi_phnum)).map(|index| &*(*module).dlpi_phdr.add(index));
        for header in headers.filter(|header| header.p_type == libc::PT_TLS) {
            // glibc pads for alignment at both ends, and rounds the stack down to it.
            *total.cast::<usize>() += header.p_memsz as usize + 4 * header.p_align as usize;
        }
        0
    }

    // That share is fixed when the process starts. Asking once spares a forked child the loader's lock.
    static KNOWN: AtomicUsize = AtomicUsize::new(0);
    if KNOWN.load(Ordering::Relaxed) == 0 {
        let mut total = 1usize;
        // SAFETY: `add` reads only the headers that the loader gives it, and `total` outlives the call.
        unsafe { libc::dl_iterate_phdr(Some(add), (&raw mut total).cast()) };
        KNOWN.store(total.next_multiple_of(64 << 10), Ordering::Relaxed);
    }
    KNOWN.load(Ordering::Relaxed)
}

#[cfg(all(unix, any(not(target_os = "linux"), miri)))]
fn thread_local_bytes() -> usize {
    0
}

/// `wanted`, or the number of processors in this thread's affinity mask if that is less.
#[allow(unsafe_code)]
pub fn within_affinity(wanted: usize) -> usize {
    #[cfg(all(target_os = "linux", not(miri)))]
    if wanted > 1 {
        // SAFETY: a set is plain bits, and the call is given its size.
        unsafe {
            let mut allowed = std::mem::zeroed();
            if libc::sched_getaffinity(0, size_of::<libc::cpu_set_t>(), &mut allowed) == 0 {
                return wanted.min(libc::CPU_COUNT(&allowed) as usize);
            }
        }
    }
    wanted
}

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
        libc::pthread_attr_setstacksize(attributes.as_mut_ptr(), STACK_BYTES + thread_local_bytes());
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
