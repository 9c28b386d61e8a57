//! The entries of an incidence matrix, written by several threads that each number their own columns.

use std::hint::select_unpredictable;
use std::ops::Range;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::containers::signed::{Signed, MAX_ENTITIES};
use crate::runtime::parallel;
use crate::runtime::team::Team;

pub struct Table {
    /// Until `finish`, there are gaps between the columns of one thread and those of the next.
    pub places: Vec<AtomicU32>,
    lengths: Vec<usize>,
}

impl Table {
    /// Each thread will mostly write a piece of its own, of these `lengths`. With `has_gaps`, some places stay empty.
    pub fn new(lengths: Vec<usize>, has_gaps: bool) -> Result<Self> {
        let length = lengths.iter().sum::<usize>();
        if length > MAX_ENTITIES {
            fail!(Limit, "the mesh has {length} incidences; the limit is {MAX_ENTITIES}");
        }
        let empty = (0..length).map(|_| AtomicU32::new(Signed::NONE.into()));
        Ok(Self { places: if has_gaps { memory::collect(empty)? } else { memory::zeroed(length)? }, lengths })
    }

    /// Closes the gaps between the threads' `columns`.
    pub fn finish(self, team: &Team, columns: Vec<Range<usize>>) -> Result<Vec<Signed>> {
        // Collecting in place reuses the allocation.
        let mut entries: Vec<Signed> = self.places.into_iter().map(|place| place.into_inner().into()).collect();
        let bits = |column: usize| u32::from(Signed::positive(column));
        team.map(parallel::split(&mut entries, &self.lengths), |entries| {
            for block in entries.chunks_mut(4096) {
                for pair in columns.windows(2).rev() {
                    let (end, start) = (bits(pair[0].end), bits(pair[1].start));
                    for entry in &mut *block {
                        let is_beyond = (start..u32::MAX).contains(&(*entry).into());
                        *entry = (u32::from(*entry) - if is_beyond { start - end } else { 0 }).into();
                    }
                }
            }
            Ok(())
        })?;
        Ok(entries)
    }
}

/// Hands out one thread's columns, top by top. A name is a count from 1, with a sign.
#[derive(Clone, Copy)]
pub struct Numbering {
    pub count: usize,
    /// The lowest name of the top at hand.
    first: u32,
    /// From a name to its entry in the table.
    offset: u32,
}

/// A name that is stale from the start.
pub(crate) const UNNAMED: u32 = 0;

impl Numbering {
    /// The threads before must need fewer columns than `first_column`.
    pub fn new(first_column: usize) -> Self {
        Self { count: 0, first: 2, offset: (2 * first_column as u32).wrapping_sub(2) }
    }

    /// Names given so far become stale, so that no table of them need be cleared.
    pub fn start_top(&mut self) {
        self.first = 2 * self.count as u32 + 2;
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

    /// `name`, or if that is stale a new one with this sign. Which it is cannot be predicted.
    #[inline(always)]
    pub fn renew(&mut self, name: u32, is_negative: bool) -> u32 {
        let (is_stale, new) = (self.is_stale(name), 2 * self.count as u32 + 2 + u32::from(is_negative));
        self.count += usize::from(is_stale);
        select_unpredictable(is_stale, new, name)
    }

    #[inline(always)]
    pub fn set(&self, place: &AtomicU32, name: u32, flip: bool) {
        place.store(name.wrapping_add(self.offset) ^ u32::from(flip), Relaxed);
    }
}
