//! The entries of an incidence matrix, written by several threads that each number their own columns.

use std::hint::select_unpredictable;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::base::signed::{Signed, MAX_ENTITIES};

pub struct Table {
    /// Until `finish`, an index holds the number within a part above `shift` bits that name the part.
    entries: Vec<AtomicU32>,
    shift: u32,
}

/// Hands out one part's columns, top by top. A column's name is one more than its positive entry in the table.
#[derive(Clone, Copy)]
pub struct Numbering<'a> {
    entries: &'a [AtomicU32],
    pub next: u32,
    /// The first name of the top at hand.
    first: u32,
    step: u32,
}

/// A name that is stale from the start.
pub(crate) const UNNAMED: u32 = 0;

impl Table {
    pub fn new(length: usize, n_parts: usize) -> Result<Self> {
        if length > MAX_ENTITIES {
            fail!(Limit, "the mesh has {length} incidences; the limit is {MAX_ENTITIES}");
        }
        let entries = memory::collect((0..length).map(|_| AtomicU32::new(Signed::NONE.into())))?;
        Ok(Self { entries, shift: n_parts.next_power_of_two().ilog2() })
    }

    pub fn length(&self) -> usize {
        self.entries.len()
    }

    pub fn numbering(&self, part: usize) -> Numbering<'_> {
        let next = u32::from(Signed::positive(part)) + 1;
        Numbering { entries: &self.entries, next, first: next, step: 2 << self.shift }
    }

    /// Numbers the columns part after part. `counts` are the parts' numbers of columns.
    pub fn finish(self, counts: &[usize]) -> Result<Vec<Signed>> {
        let Self { entries, shift } = self;
        if counts.iter().any(|&count| count > MAX_ENTITIES >> shift) {
            fail!(Limit, "the mesh is too large to split over {} threads", counts.len());
        }
        // Collecting in place reuses the allocation.
        let mut entries: Vec<Signed> = entries.into_iter().map(|entry| entry.into_inner().into()).collect();
        let offsets: [usize; 16] = std::array::from_fn(|part| counts.iter().take(part).sum());
        match *counts {
            [] | [_] => {}
            // Without a look-up, the loop vectorises.
            [first, _] => renumber(&mut entries, 1, |part| first as u32 & part.wrapping_neg()),
            _ => renumber(&mut entries, shift, |part| offsets[part as usize & 15] as u32),
        }
        Ok(entries)
    }
}

#[inline(always)]
fn renumber(entries: &mut [Signed], shift: u32, offset: impl Fn(u32) -> u32) {
    for entry in entries {
        let index = entry.index() as u32;
        let column = offset(index & ((1 << shift) - 1)).wrapping_add(index >> shift);
        *entry = if *entry == Signed::NONE { Signed::NONE } else { Signed::new(column as usize, entry.is_negative()) };
    }
}

impl Numbering<'_> {
    /// Names given so far become stale, so that no table of them need be cleared.
    pub fn start_top(&mut self) {
        self.first = self.next;
    }

    #[inline(always)]
    pub fn is_stale(&self, name: u32) -> bool {
        name < self.first
    }

    /// All bits set unless `name` is stale. Found by arithmetic, which the compiler does not turn into a branch.
    #[inline(always)]
    pub fn fresh_mask(&self, name: u32) -> u64 {
        ((i64::from(self.first) - 1 - i64::from(name)) >> 32) as u64
    }

    /// `name`, or a new one if that is stale.
    #[inline(always)]
    pub fn renew(&mut self, name: u32) -> u32 {
        let is_stale = self.is_stale(name);
        let name = select_unpredictable(is_stale, self.next, name);
        self.next = self.next.wrapping_add(select_unpredictable(is_stale, self.step, 0));
        name
    }

    /// Says that this place is about to be set.
    #[inline(always)]
    pub fn expect(&self, place: Signed) {
        memory::prefetch(self.entries, place.index());
    }

    /// A negative place flips the entry.
    #[inline(always)]
    pub fn set(&self, place: Signed, name: u32) {
        self.entries[place.index()].store(name ^ u32::from(!place.is_negative()), Relaxed);
    }
}
