//! A set of indices, one bit each, allocated fallibly.

use crate::base::error::Result;
use crate::base::memory;

/// The positions of the bits that are set, ascending.
#[inline(always)]
pub fn ones(mut word: u64) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        lowest
    })
}

#[derive(Debug, PartialEq, Eq)]
pub struct Bits {
    words: Vec<u64>,
}

impl Bits {
    pub fn empty(length: usize) -> Result<Self> {
        Ok(Self { words: memory::filled(length.div_ceil(64), 0)? })
    }

    pub fn full(length: usize) -> Result<Self> {
        let mut words = memory::filled(length.div_ceil(64), u64::MAX)?;
        if let Some(last) = words.last_mut() {
            *last >>= length.next_multiple_of(64) - length;
        }
        Ok(Self { words })
    }

    pub fn from_indices(length: usize, indices: impl IntoIterator<Item = usize>) -> Result<Self> {
        let mut bits = Self::empty(length)?;
        for index in indices {
            bits.insert(index);
        }
        Ok(bits)
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { words: memory::copied(&self.words)? })
    }

    #[inline]
    pub fn contains(&self, index: usize) -> bool {
        self.words[index / 64] >> (index % 64) & 1 == 1
    }

    /// Returns whether the index is new.
    #[inline]
    pub fn insert(&mut self, index: usize) -> bool {
        let (word, bit) = (&mut self.words[index / 64], 1 << (index % 64));
        let is_new = *word & bit == 0;
        *word |= bit;
        is_new
    }

    /// Without a branch.
    #[inline]
    pub fn insert_if(&mut self, condition: bool, index: usize) {
        self.words[index / 64] |= u64::from(condition) << (index % 64);
    }

    #[inline]
    pub fn remove(&mut self, index: usize) {
        self.words[index / 64] &= !(1 << (index % 64));
    }

    #[inline]
    pub fn toggle(&mut self, index: usize) {
        self.words[index / 64] ^= 1 << (index % 64);
    }

    pub fn count(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The members, ascending.
    pub fn iter(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        self.words.iter().enumerate().flat_map(|(position, &word)| ones(word).map(move |bit| position * 64 + bit))
    }

    /// `iter` for a set that may be nearly empty, as is the region of one conductor among thousands.
    pub fn sparse_iter(&self) -> impl Iterator<Item = usize> + '_ {
        const BLOCK: usize = 64;
        let blocks = self.words.chunks(BLOCK).enumerate();
        let held = blocks.filter(|block| block.1.iter().fold(0, |any, word| any | word) != 0);
        let words = held.flat_map(|(block, words)| (block * BLOCK..).zip(words));
        words.flat_map(|(position, &word)| ones(word).map(move |bit| position * 64 + bit))
    }

    pub fn is_empty(&self) -> bool {
        self.sparse_iter().next().is_none()
    }

    /// Combines two sets of one length word by word. `operation(0, 0)` must be 0.
    pub fn combine(&self, other: &Self, operation: impl Fn(u64, u64) -> u64) -> Result<Self> {
        let pairs = self.words.iter().zip(&other.words);
        Ok(Self { words: memory::collect(pairs.map(|(&left, &right)| operation(left, right)))? })
    }
}
