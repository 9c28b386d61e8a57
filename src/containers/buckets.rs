//! Items grouped by an integer key: a counting sort.

use bytemuck::Zeroable;

use crate::base::error::{fail, Result};
use crate::base::memory;

pub struct Buckets<T> {
    /// Bucket `k` is `items[starts[k]..starts[k + 1]]`.
    pub starts: Vec<u32>,
    pub items: Vec<T>,
}

/// Receives the items of a counting sort, first to count them and then to place them.
pub struct Sorter<'a, T> {
    cursors: &'a mut [u32],
    items: Option<&'a mut [T]>,
    total: usize,
}

impl<T: Copy> Sorter<'_, T> {
    #[inline(always)]
    pub fn put(&mut self, key: usize, item: T) {
        let place = self.take(key, 1);
        self.write(place, item);
    }

    /// The first of so many places under a key. To take several before writing any spares waits; see
    /// `memory::for_each_in_fours`.
    #[inline(always)]
    pub fn take(&mut self, key: usize, count: u32) -> usize {
        let place = self.cursors[key];
        self.cursors[key] = place.wrapping_add(count);
        self.total += count as usize;
        place as usize
    }

    #[inline(always)]
    pub fn write(&mut self, place: usize, item: T) {
        if let Some(items) = &mut self.items {
            items[place] = item;
        }
    }

    /// Whether this is the first run, in which nothing need be written.
    pub fn is_counting(&self) -> bool {
        self.items.is_none()
    }

    /// Says that a place is about to be written.
    #[inline(always)]
    pub fn expect(&self, place: usize) {
        self.items.iter().for_each(|items| memory::prefetch_to_write(items, place));
    }
}

impl<T: Copy + Default> Buckets<T> {
    /// `emit` runs twice and must put the same items both times. Each bucket keeps their order.
    #[inline(always)]
    pub fn new(n_keys: usize, emit: impl Fn(&mut Sorter<T>)) -> Result<Self> {
        Self::sorted_into(|total| memory::filled(total, T::default()), n_keys, emit)
    }

    pub fn from_pairs(n_keys: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Result<Self> {
        Self::new(n_keys, |sorter| pairs.clone().for_each(|(key, item)| sorter.put(key, item)))
    }
}

impl<T: Copy + Zeroable> Buckets<T> {
    /// `new` for a large array.
    #[inline(always)]
    pub fn large(n_keys: usize, emit: impl Fn(&mut Sorter<T>)) -> Result<Self> {
        Self::sorted_into(memory::zeroed, n_keys, emit)
    }

    /// Of the `(key, item)` that `pairs` gives for each position below `length`. It takes four at a time, and so is quicker.
    #[inline(always)]
    pub fn of_each<const K: usize>(
        n_keys: usize,
        length: usize,
        pairs: impl Fn(usize) -> [(u32, T); K],
    ) -> Result<Self> {
        Self::large(
            n_keys,
            #[inline(always)]
            |sorter| {
                let n_batched = length - length % 4;
                for first in (0..n_batched).step_by(4) {
                    let mut batch = [pairs(first), pairs(first + 1), pairs(first + 2), pairs(first + 3)];
                    let batch = batch.as_flattened_mut();
                    batch.iter_mut().for_each(|(key, _)| *key = sorter.take(*key as usize, 1) as u32);
                    batch.iter().for_each(|&(place, item)| sorter.write(place as usize, item));
                }
                (n_batched..length).flat_map(&pairs).for_each(|(key, item)| sorter.put(key as usize, item));
            },
        )
    }
}

impl<T: Copy> Buckets<T> {
    #[inline(always)]
    fn sorted_into(
        room: impl FnOnce(usize) -> Result<Vec<T>>,
        n_keys: usize,
        emit: impl Fn(&mut Sorter<T>),
    ) -> Result<Self> {
        let mut starts = memory::filled(n_keys + 2, 0u32)?;
        let mut counter = Sorter { cursors: &mut starts[2..], items: None, total: 0 };
        emit(&mut counter);
        let total = counter.total;
        if total > u32::MAX as usize {
            fail!(Limit, "{total} incidences exceed the limit of {}", u32::MAX);
        }
        for key in 2..starts.len() {
            starts[key] += starts[key - 1];
        }
        let mut items = room(total)?;
        emit(&mut Sorter { cursors: &mut starts[1..], items: Some(&mut items), total: 0 });
        starts.pop();
        Ok(Self { starts, items })
    }
}

impl<T> Buckets<T> {
    pub fn n_keys(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn span(&self, key: usize) -> std::ops::Range<usize> {
        self.starts[key] as usize..self.starts[key + 1] as usize
    }

    #[inline]
    pub fn get(&self, key: usize) -> &[T] {
        &self.items[self.span(key)]
    }
}

/// How many items of all the parts have a lower key than this.
#[inline(always)]
pub fn count_below<T>(parts: &[Buckets<T>], key: usize) -> usize {
    parts.iter().map(|part| part.starts[key] as usize).sum()
}
