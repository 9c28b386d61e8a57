//! Items grouped by an integer key: a counting sort.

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
        self.put_all(key, [item]);
    }

    #[inline(always)]
    pub fn put_all<const N: usize>(&mut self, key: usize, new: [T; N]) {
        let cursor = &mut self.cursors[key];
        if let Some(items) = &mut self.items {
            items[*cursor as usize..][..N].copy_from_slice(&new);
        }
        *cursor = cursor.wrapping_add(N as u32);
        self.total += N;
    }

    /// Whether this is the first run, in which `count` may stand for `put`.
    pub fn is_counting(&self) -> bool {
        self.items.is_none()
    }

    #[inline(always)]
    pub fn count(&mut self, key: usize, count: u32) {
        self.cursors[key] = self.cursors[key].wrapping_add(count);
        self.total += count as usize;
    }

    /// Says that `count` items with this key are about to be put.
    #[inline(always)]
    pub fn expect(&self, key: usize, count: usize) {
        if let Some(items) = &self.items {
            memory::prefetch_to_write(items, self.cursors[key] as usize);
            memory::prefetch_to_write(items, self.cursors[key] as usize + count);
        }
    }
}

impl<T: Copy + Default> Buckets<T> {
    /// `emit` runs twice and must put the same items both times. Each bucket keeps their order.
    #[inline(always)]
    pub fn new(n_keys: usize, emit: impl Fn(&mut Sorter<T>)) -> Result<Self> {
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
        let mut items = memory::filled(total, T::default())?;
        emit(&mut Sorter { cursors: &mut starts[1..], items: Some(&mut items), total: 0 });
        starts.pop();
        Ok(Self { starts, items })
    }

    pub fn from_pairs(n_keys: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Result<Self> {
        Self::new(n_keys, |sorter| pairs.clone().for_each(|(key, item)| sorter.put(key, item)))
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
