//! Sparse integer vectors, each stored once up to its sign. Whole sheets of edges share one.

use std::hash::Hasher;

use rustc_hash::{FxHashMap, FxHasher};

use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Term};
use crate::containers::signed::Signed;

/// A vector's name is `Signed`: plus or minus a stored one. This one is never negative.
pub fn zero() -> Signed {
    Signed::positive(0)
}

/// Minus the named vector, if `flip`.
#[inline(always)]
pub fn flipped_if(name: Signed, flip: bool) -> Signed {
    name.flipped_if(flip & (name != zero()))
}

/// The positions of the names that are not zero, which are usually few.
pub fn support(names: &[Signed]) -> Result<Bits> {
    let mut support = Bits::empty(names.len())?;
    for (first, block) in (0..).step_by(64).zip(names.chunks(64)) {
        if block.iter().fold(false, |any, &name| any | (name != zero())) {
            (first..).zip(block).for_each(|(position, &name)| support.insert_if(name != zero(), position));
        }
    }
    Ok(support)
}

pub struct Vectors {
    starts: Vec<usize>,
    /// The first coefficient of each vector is positive.
    terms: Vec<Term>,
    by_hash: FxHashMap<u64, u32>,
    scratch: Vec<Term>,
    budget: Budget,
}

/// Bounds the memory and the time of exact arithmetic.
#[derive(Clone, Copy)]
pub struct Budget {
    max_terms: usize,
    work: usize,
}

impl Budget {
    pub fn new(max_terms: usize) -> Self {
        Self { max_terms, work: 0 }
    }

    /// Accounts for `work` more operations, with `stored` terms now held.
    #[inline]
    pub fn spend(&mut self, work: usize, stored: usize) -> Result<()> {
        self.work += work;
        if stored > self.max_terms || self.work / 8 > self.max_terms {
            fail!(Limit, "the exact remainder outgrew its limit of {} terms, or 8 times as many operations; cotree_options_set_remainder_limit raises it", self.max_terms);
        }
        Ok(())
    }
}

impl Vectors {
    pub fn new(budget: Budget) -> Self {
        Self { starts: vec![0, 0], terms: Vec::new(), by_hash: FxHashMap::default(), scratch: Vec::new(), budget }
    }

    pub fn try_clone(&self) -> Result<Self> {
        let (starts, terms) = (memory::copied(&self.starts)?, memory::copied(&self.terms)?);
        let mut copy = Self { starts, terms, ..Self::new(self.budget) };
        copy.by_hash.try_reserve(self.by_hash.len())?;
        copy.by_hash.extend(&self.by_hash);
        Ok(copy)
    }

    /// How many are stored, zero included.
    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn stored(&self, index: usize) -> &[Term] {
        &self.terms[self.starts[index]..self.starts[index + 1]]
    }

    pub fn terms(&self, name: Signed) -> impl Iterator<Item = Term> + '_ {
        self.stored(name.index()).iter().map(move |&(index, value)| (index, value * name.sign()))
    }

    /// The name of a chain.
    pub fn name(&mut self, chain: &[Term]) -> Result<Signed> {
        let Some(sign) = chain.first().map(|term| term.1.signum()) else {
            return Ok(zero());
        };
        let positive = chain.iter().map(|&(index, value)| (index, value * sign));
        let mut hasher = FxHasher::default();
        positive.clone().for_each(|(index, value)| hasher.write_i64(value.rotate_left(32) ^ i64::from(index)));
        let mut key = hasher.finish();
        while let Some(&index) = self.by_hash.get(&key) {
            if positive.clone().eq(self.stored(index as usize).iter().copied()) {
                return Ok(Signed::new(index as usize, sign < 0));
            }
            key = key.wrapping_add(1);
        }
        self.budget.spend(0, self.terms.len() + chain.len())?;
        let index = self.count();
        self.terms.try_extend(positive)?;
        self.starts.try_push(self.terms.len())?;
        self.by_hash.try_reserve(1)?;
        self.by_hash.insert(key, index as u32);
        Ok(Signed::new(index, sign < 0))
    }

    /// `name` for the terms of a chain, in their order.
    pub fn name_of(&mut self, terms: impl Iterator<Item = Term>) -> Result<Signed> {
        let mut chain = std::mem::take(&mut self.scratch);
        chain.clear();
        chain.try_extend(terms)?;
        let name = self.name(&chain);
        self.scratch = chain;
        name
    }

    /// The sum of `factor * vector` over the `(vector, factor)` of `parts`.
    #[inline]
    pub fn sum(&mut self, parts: impl Iterator<Item = (Signed, i64)> + Clone) -> Result<Signed> {
        let mut nonzero = parts.clone().filter(|part| part.0 != zero());
        match [nonzero.next(), nonzero.next(), nonzero.next()] {
            [None, ..] => Ok(zero()),
            [Some((only, factor @ (1 | -1))), None, _] => Ok(only.flipped_if(factor < 0)),
            [Some(left), Some(right), None]
                if left.0.index() == right.0.index() && left.1 * left.0.sign() == -right.1 * right.0.sign() =>
            {
                Ok(zero())
            }
            _ => self.sum_in_full(parts),
        }
    }

    fn sum_in_full(&mut self, parts: impl Iterator<Item = (Signed, i64)>) -> Result<Signed> {
        let mut sum = std::mem::take(&mut self.scratch);
        sum.clear();
        for (name, factor) in parts {
            for (index, value) in self.terms(name) {
                sum.try_push((index, chain::multiply_add(0, factor, value)?))?;
            }
        }
        self.budget.spend(sum.len(), 0)?;
        chain::normalize(&mut sum)?;
        let name = self.name(&sum);
        self.scratch = sum;
        name
    }
}
