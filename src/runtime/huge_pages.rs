//! Large arrays go on huge pages, in mappings of our own, so that the host's heap is left as it was. Page faults on small
//! pages otherwise take a third of the time from elements to cuts. A Rust host keeps its own allocator instead.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ptr::null_mut;
use std::sync::Mutex;

use crate::base::memory::LARGE;

/// `(address, length)` of mappings that were freed during a call. Using them again spares the kernel's clearing.
static SPARE: Mutex<[(usize, usize); 16]> = Mutex::new([(0, 0); 16]);

struct HugePages;

#[global_allocator]
static ALLOCATOR: HugePages = HugePages;

/// A huge page is what one page of pointers maps. Where that is far above 2 MB, arrays are only aligned to pages.
fn granule() -> usize {
    // SAFETY: this only reads a constant of the process.
    let page = unsafe { libc::sysconf(libc::_SC_PAGESIZE) } as usize;
    Some(page * (page / size_of::<usize>())).filter(|&huge| huge <= 4 << 20).unwrap_or(page)
}

fn is_mapped(layout: Layout) -> bool {
    layout.size() >= LARGE && layout.align() <= 4096
}

unsafe fn unmap((address, length): (usize, usize)) {
    if length > 0 {
        libc::munmap(address as *mut _, length);
    }
}

/// Gives the spare mappings back to the system. The lock is only ever tried, since a forked child may find it held.
pub fn release() {
    if let Ok(mut spare) = SPARE.try_lock() {
        // SAFETY: nothing else refers to a spare mapping.
        spare.iter_mut().for_each(|mapping| unsafe { unmap(std::mem::take(mapping)) });
    }
}

/// The start of the tightest spare mapping. If none is long enough they all go, so that they add nothing to the peak.
fn reuse(length: usize) -> Option<usize> {
    let mut spare = SPARE.try_lock().ok()?;
    let Some(mapping) = spare.iter_mut().filter(|mapping| mapping.1 >= length).min_by_key(|mapping| mapping.1) else {
        drop(spare);
        release();
        return None;
    };
    *mapping = (mapping.0 + length, mapping.1 - length);
    Some(mapping.0 - length)
}

unsafe fn map(length: usize, granule: usize) -> Option<usize> {
    let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
    let wide = libc::mmap(null_mut(), length.checked_add(granule)?, access, kind, -1, 0);
    let wide = (wide != libc::MAP_FAILED).then_some(wide as usize)?;
    let start = wide.next_multiple_of(granule);
    unmap((wide, start - wide));
    unmap((start + length, wide + granule - start));
    Some(start)
}

/// A large block, and whether it is new from the system, and so zero.
unsafe fn large(size: usize) -> Option<(*mut u8, bool)> {
    let granule = granule();
    let length = size.next_multiple_of(granule);
    let used = reuse(length);
    let start = used.or_else(|| map(length, granule))?;
    // A short tail stays on small pages.
    libc::madvise(start as *mut _, (size - LARGE + 1).next_multiple_of(granule), libc::MADV_HUGEPAGE);
    Some((start as *mut u8, used.is_none()))
}

// SAFETY: a block's layout tells which of the two made it, and the length of its mapping.
unsafe impl GlobalAlloc for HugePages {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if !is_mapped(layout) {
            return System.alloc(layout);
        }
        large(layout.size()).map_or(null_mut(), |block| block.0)
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        if !is_mapped(layout) {
            return System.alloc_zeroed(layout);
        }
        let Some((block, is_zero)) = large(layout.size()) else { return null_mut() };
        if !is_zero {
            block.write_bytes(0, layout.size());
        }
        block
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        let new_layout = Layout::from_size_align_unchecked(new_size, layout.align());
        if !is_mapped(layout) && !is_mapped(new_layout) {
            return System.realloc(block, layout, new_size);
        }
        let [old, new] = [layout.size(), new_size].map(|size| size.next_multiple_of(granule()));
        if is_mapped(layout) && is_mapped(new_layout) && new <= old {
            unmap((block as usize + new, old - new));
            return block;
        }
        let moved = self.alloc(new_layout);
        if !moved.is_null() {
            block.copy_to_nonoverlapping(moved, layout.size().min(new_size));
            self.dealloc(block, layout);
        }
        moved
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if !is_mapped(layout) {
            return System.dealloc(block, layout);
        }
        let mut freed = (block as usize, layout.size().next_multiple_of(granule()));
        if let Ok(mut spare) = SPARE.try_lock() {
            for mapping in spare.iter_mut().filter(|mapping| mapping.1 > 0) {
                if mapping.0 + mapping.1 == freed.0 || freed.0 + freed.1 == mapping.0 {
                    freed = (freed.0.min(mapping.0), freed.1 + std::mem::take(mapping).1);
                }
            }
            spare
                .iter_mut()
                .min_by_key(|mapping| mapping.1)
                .into_iter()
                .for_each(|place| std::mem::swap(place, &mut freed));
        }
        unmap(freed);
    }
}
