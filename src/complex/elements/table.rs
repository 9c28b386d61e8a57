//! The entries of an incidence matrix, written by several threads that each number their own columns.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use crate::base::error::{fail, Result};
use crate::base::signed::{Signed, MAX_ENTITIES};
use crate::base::{memory, parallel};

pub struct Table {
    /// Until `finish`, an index holds the number within a part above `shift` bits that name the part.
    entries: Vec<AtomicU32>,
    shift: u32,
}

impl Table {
    pub fn new(length: usize, n_parts: usize) -> Result<Self> {
        if length > MAX_ENTITIES {
            fail!(Limit, "the mesh has {length} incidences; the limit is {MAX_ENTITIES}");
        }
        let entries = memory::collect((0..length).map(|_| AtomicU32::new(Signed::NONE.into())))?;
        Ok(Self { entries, shift: n_parts.next_power_of_two().ilog2() })
    }

    /// The provisional name of a part's `number`th column.
    #[inline(always)]
    pub fn column(&self, part: usize, number: usize, negative: bool) -> Signed {
        Signed::new(number << self.shift | part, negative)
    }

    /// Says that this place is about to be set.
    #[inline(always)]
    pub fn expect(&self, place: Signed) {
        memory::prefetch(&self.entries, place.index());
    }

    /// A negative place flips the entry.
    #[inline(always)]
    pub fn set(&self, place: Signed, column: Signed) {
        self.entries[place.index()].store(column.flipped_if(place.is_negative()).into(), Relaxed);
    }

    /// Numbers the columns part after part. `counts` are the parts' numbers of columns.
    pub fn finish(self, counts: &[usize]) -> Result<Vec<Signed>> {
        let Self { entries, shift } = self;
        if counts.iter().any(|&count| count > MAX_ENTITIES >> shift) {
            fail!(Limit, "the mesh is too large to split over {} threads", counts.len());
        }
        // Collecting in place reuses the allocation.
        let mut entries: Vec<Signed> = entries.into_iter().map(|entry| entry.into_inner().into()).collect();
        if counts.len() > 1 {
            let offsets: [usize; 16] = std::array::from_fn(|part| counts.iter().take(part).sum());
            let length = entries.len().div_ceil(counts.len()).max(1);
            parallel::map(entries.chunks_mut(length), |chunk| {
                for entry in chunk.iter_mut().filter(|entry| **entry != Signed::NONE) {
                    let part = entry.index() & ((1 << shift) - 1) & 15;
                    *entry = Signed::new(offsets[part] + (entry.index() >> shift), entry.is_negative());
                }
                Ok(())
            })?;
        }
        Ok(entries)
    }
}
