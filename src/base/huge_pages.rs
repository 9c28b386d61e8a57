//! Large arrays go on huge pages, through the host's own `malloc`. Page faults on small ones otherwise take a
//! third of the time from elements to cuts, and only an aligned array can have huge pages from end to end.

use std::alloc::{GlobalAlloc, Layout, System};

const HUGE_PAGE: usize = 2 << 20;
/// A huge page is as quick to clear as this many bytes of small ones are to fault in.
const WORTH_A_HUGE_PAGE: usize = 768 << 10;

struct HugePages;

#[global_allocator]
static ALLOCATOR: HugePages = HugePages;

// SAFETY: on Linux, `System` is `malloc`, `realloc` and `free`, which take blocks from `posix_memalign` too.
unsafe impl GlobalAlloc for HugePages {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.size() < WORTH_A_HUGE_PAGE || layout.align() > HUGE_PAGE {
            return System.alloc(layout);
        }
        let huge = (layout.size() - WORTH_A_HUGE_PAGE) / HUGE_PAGE * HUGE_PAGE + HUGE_PAGE;
        let mut block = std::ptr::null_mut();
        if libc::posix_memalign(&mut block, HUGE_PAGE, layout.size().max(huge)) != 0 {
            return std::ptr::null_mut();
        }
        libc::madvise(block, huge, libc::MADV_HUGEPAGE);
        block.cast()
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        System.realloc(block, layout, new_size)
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        System.dealloc(block, layout);
    }
}
