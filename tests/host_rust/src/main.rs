//! A Rust host keeps its own allocator and panic hook.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::{panic, ptr};

use cotree as _;

extern "C" {
    fn cotree_complex_from_elements(
        index_base: i32,
        n_nodes: i32,
        n_elements: i32,
        kinds: *const i32,
        nodes: *const i32,
        out: *mut *mut u8,
    ) -> i32;
    fn cotree_complex_free(complex: *mut u8);
}

static LARGEST: AtomicUsize = AtomicUsize::new(0);
static PANICS: AtomicUsize = AtomicUsize::new(0);

struct Watching;

#[global_allocator]
static ALLOCATOR: Watching = Watching;

// SAFETY: the system's allocator does the work.
unsafe impl GlobalAlloc for Watching {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        LARGEST.fetch_max(layout.size(), Relaxed);
        System.alloc(layout)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        System.dealloc(block, layout);
    }
}

fn main() {
    let n = 100_000;
    let (kinds, nodes) = (vec![4; n as usize], (0..n).flat_map(|first| first..first + 4).collect::<Vec<i32>>());
    panic::set_hook(Box::new(|_| {
        PANICS.fetch_add(1, Relaxed);
    }));
    LARGEST.store(0, Relaxed);
    let mut complex = ptr::null_mut();
    // SAFETY: the arrays describe `n` tetrahedra, and the handle is freed once.
    let status = unsafe {
        let status = cotree_complex_from_elements(0, n + 3, n, kinds.as_ptr(), nodes.as_ptr(), &mut complex);
        cotree_complex_free(complex);
        status
    };
    let largest = LARGEST.load(Relaxed);
    let outcome = panic::catch_unwind(|| panic!("the host's own"));
    drop(panic::take_hook());
    assert_eq!(status, 0);
    assert!(largest > 1 << 20, "the library's large arrays passed the host's allocator by");
    assert!(outcome.is_err() && PANICS.load(Relaxed) == 1, "the host lost its panic hook");
}
