//! Items grouped by an integer key: a counting sort.

use super::error::{fail, Result};
use super::memory;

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
        let cursor = &mut self.cursors[key];
        if let Some(items) = &mut self.items {
            items[*cursor as usize] = item;
        }
        *cursor = cursor.wrapping_add(1);
        self.total += 1;
    }

    /// Whether this is the first run, in which only the keys matter.
    pub fn is_counting(&self) -> bool {
        self.items.is_none()
    }

    /// Says that items with these keys are about to be put.
    #[inline(always)]
    pub fn expect(&self, keys: impl Iterator<Item = usize>) {
        if let Some(items) = &self.items {
            keys.for_each(|key| memory::prefetch_to_write(items, self.cursors[key] as usize));
        }
    }

    /// `put` in a loop that keeps all it needs in registers.
    #[inline(always)]
    pub fn put_each(&mut self, pairs: impl ExactSizeIterator<Item = (usize, T)>) {
        self.total += pairs.len();
        let cursors = &mut *self.cursors;
        let mut advance = |key: usize| {
            let cursor = &mut cursors[key];
            std::mem::replace(cursor, cursor.wrapping_add(1)) as usize
        };
        match self.items.as_deref_mut() {
            None => pairs.for_each(|(key, _)| _ = advance(key)),
            Some(items) => pairs.for_each(|(key, item)| items[advance(key)] = item),
        }
    }
}

impl<T: Copy + Default> Buckets<T> {
    /// `emit` runs twice and must put the same items both times. Each bucket keeps their order.
    #[inline(always)]
    pub fn new(n_keys: usize, emit: impl Fn(&mut Sorter<T>)) -> Result<Self> {
        let mut buckets = Self::unsorted(n_keys)?;
        let mut counter = buckets.counter();
        emit(&mut counter);
        let total = counter.total;
        emit(&mut buckets.placer(total)?);
        buckets.starts.pop();
        Ok(buckets)
    }

    /// `new` for items of two types that come from one loop.
    pub fn pair<U: Copy + Default>(
        n_keys: [usize; 2],
        emit: impl Fn(&mut Sorter<T>, &mut Sorter<U>),
    ) -> Result<(Self, Buckets<U>)> {
        let (mut first, mut second) = (Self::unsorted(n_keys[0])?, Buckets::unsorted(n_keys[1])?);
        let mut counters = (first.counter(), second.counter());
        emit(&mut counters.0, &mut counters.1);
        let totals = (counters.0.total, counters.1.total);
        emit(&mut first.placer(totals.0)?, &mut second.placer(totals.1)?);
        first.starts.pop();
        second.starts.pop();
        Ok((first, second))
    }

    fn unsorted(n_keys: usize) -> Result<Self> {
        Ok(Self { starts: memory::filled(n_keys + 2, 0)?, items: Vec::new() })
    }

    #[inline(always)]
    fn counter(&mut self) -> Sorter<'_, T> {
        Sorter { cursors: &mut self.starts[2..], items: None, total: 0 }
    }

    #[inline(always)]
    fn placer(&mut self, total: usize) -> Result<Sorter<'_, T>> {
        if total > u32::MAX as usize {
            fail!(Limit, "{total} incidences exceed the limit of {}", u32::MAX);
        }
        let mut sum = 0;
        for start in &mut self.starts {
            sum += *start;
            *start = sum;
        }
        self.items = memory::filled(total, T::default())?;
        Ok(Sorter { cursors: &mut self.starts[1..], items: Some(&mut self.items), total: 0 })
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
