//! Fallible allocation. A failed ordinary allocation would abort the host.

use bytemuck::Zeroable;

use super::error::{Error, Result};

/// From this many bytes an array has a mapping of its own. A huge page of 2 MB is as quick to clear as this many bytes
/// of small ones are to fault in.
pub(crate) const LARGE: usize = 768 << 10;

pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(capacity)?;

    Ok(vector)
}

pub fn filled<T: Clone>(length: usize, value: T) -> Result<Vec<T>> {
    let mut vector = with_capacity(length)?;
    vector.resize(length, value);
    Ok(vector)
}

/// A large array of zeros is not written, so that each page is faulted in by the thread that first uses it.
pub fn zeroed<T: Zeroable>(length: usize) -> Result<Vec<T>> {
    bytemuck::try_zeroed_vec(length).map_err(|()| Error::out_of_memory())
}

/// `act` on each item and its position, reading four items at a time before it acts on them.
///
/// Many virtual machines let no load pass a store whose address is unknown. A loop that stores where its item says then
/// waits for each item in turn, and takes up to twice as long.
#[inline(always)]
pub fn for_each_in_fours<T: Copy>(items: &[T], mut act: impl FnMut(usize, T)) {
    let (fours, rest) = items.as_chunks::<4>();
    for (first, &[a, b, c, d]) in (0..).step_by(4).zip(fours) {
        act(first, a);
        act(first + 1, b);
        act(first + 2, c);
        act(first + 3, d);
    }
    (4 * fours.len()..).zip(rest).for_each(|(position, &item)| act(position, item));
}

pub fn copied<T: Copy>(items: &[T]) -> Result<Vec<T>> {
    let mut vector = with_capacity(items.len())?;
    vector.extend_from_slice(items);
    Ok(vector)
}

/// Without its spare room. A large array shrinks in place, but a small one may have to move, which can fail.
pub fn trimmed<T: Copy>(mut items: Vec<T>) -> Result<Vec<T>> {
    if size_of_val(&items[..]) < LARGE {
        return copied(&items);
    }
    items.shrink_to_fit();
    Ok(items)
}

pub fn collect<T>(items: impl IntoIterator<Item = T>) -> Result<Vec<T>> {
    let items = items.into_iter();
    let (least, most) = items.size_hint();
    let mut vector = with_capacity(least)?;
    if most == Some(least) {
        vector.extend(items);
    } else {
        vector.try_extend(items)?;
    }
    Ok(vector)
}

pub fn try_collect<T>(items: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let items = items.into_iter();
    let mut vector = with_capacity(items.size_hint().0)?;
    for item in items {
        vector.try_push(item?)?;
    }
    Ok(vector)
}

pub trait Grow<T> {
    fn try_push(&mut self, item: T) -> Result<()>;

    fn try_extend(&mut self, items: impl IntoIterator<Item = T>) -> Result<()> {
        items.into_iter().try_for_each(|item| self.try_push(item))
    }
}

impl<T> Grow<T> for Vec<T> {
    #[inline]
    fn try_push(&mut self, item: T) -> Result<()> {
        if self.len() == self.capacity() {
            self.try_reserve(1)?;
        }
        self.push(item);
        Ok(())
    }
}

/// Starts loading `items[position]`, if there is one.
///
/// On a million tetrahedra, these take so many times as long without it: a complex from CSR arrays 1.5, an analysis
/// under a random tree 1.4, four source fields 1.4 (reading the currents), and one 1.3 (writing the field). The
/// remainder of 10,000 random triangles takes 1.1.
#[inline(always)]
#[allow(unsafe_code, unused_variables)]
pub fn prefetch<T>(items: &[T], position: usize) {
    #[cfg(all(target_arch = "x86_64", not(miri)))]
    // SAFETY: a prefetch reads nothing, and ignores an invalid address.
    unsafe {
        use std::arch::x86_64::{_mm_prefetch, _MM_HINT_T0};
        _mm_prefetch::<_MM_HINT_T0>(items.as_ptr().wrapping_add(position).cast());
    }
}

/// `prefetch` for a store. Stores that miss the cache otherwise wait one for another, which doubles the time from
/// elements to a complex.
#[inline(always)]
#[allow(unsafe_code, unused_variables)]
pub fn prefetch_to_write<T>(items: &[T], position: usize) {
    #[cfg(all(target_arch = "x86_64", not(miri)))]
    // SAFETY: as above. Processors that lack this hint take it as no operation.
    unsafe {
        let address = items.as_ptr().wrapping_add(position);
        std::arch::asm!("prefetchw [{}]", in(reg) address, options(nostack, readonly, preserves_flags));
    }
}
