//! The groups that wait for their turn, each at most once.

use std::collections::VecDeque;

use crate::base::error::Result;
use crate::base::memory::{self, Grow};

pub enum Queue {
    /// First in, first out, which makes the tree of G breadth-first.
    InTurn(VecDeque<u32>),
    /// The lowest first, which follows the matrix through memory. Each level has a bit for each word of the one before.
    Lowest(Vec<Vec<u64>>),
}

impl Queue {
    pub fn lowest_first(n_groups: usize) -> Result<Self> {
        let (mut levels, mut length) = (Vec::new(), n_groups.max(2));
        while length > 1 {
            length = length.div_ceil(64);
            levels.try_push(memory::filled(length, 0)?)?;
        }
        Ok(Self::Lowest(levels))
    }

    #[inline]
    pub fn push(&mut self, group: u32) -> Result<()> {
        match self {
            Self::InTurn(groups) => {
                groups.try_reserve(1)?;
                groups.push_back(group);
            }
            Self::Lowest(levels) => {
                let mut position = group as usize;
                for words in levels {
                    words[position / 64] |= 1 << (position % 64);
                    position /= 64;
                }
            }
        }
        Ok(())
    }

    #[inline]
    pub fn pop(&mut self) -> Option<u32> {
        let levels = match self {
            Self::InTurn(groups) => return groups.pop_front(),
            Self::Lowest(levels) => levels,
        };
        let below = |word: usize, words: &Vec<u64>| {
            (words[word] != 0).then(|| 64 * word + words[word].trailing_zeros() as usize)
        };
        let lowest = levels.iter().rev().try_fold(0, below)?;
        let (mut position, mut is_empty) = (lowest, true);
        for words in levels {
            words[position / 64] &= !(u64::from(is_empty) << (position % 64));
            (is_empty, position) = (words[position / 64] == 0, position / 64);
        }
        Some(lowest as u32)
    }
}
