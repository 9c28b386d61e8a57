//! A few terms for each column of a matrix: its value as a combination of some symbols.

use super::Terms;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::ranks::links::Links;
use crate::ranks::mail;

pub struct Combinations {
    spans: Vec<[u32; 2]>,
    terms: Terms,
}

/// A sum of few terms, whose symbols may be too many for an array.
#[derive(Default)]
pub struct Sum {
    pub terms: Terms,
    /// The largest term that went into it.
    pub size: f64,
}

impl Sum {
    const SEARCHED: usize = 16;

    pub fn clear(&mut self) {
        self.terms.clear();
        self.size = 0.0;
    }

    #[inline]
    pub fn add(&mut self, factor: f64, terms: &[(u32, f64)]) -> Result<()> {
        for &(symbol, value) in terms {
            let term = factor * value;
            self.size = if term.abs() > self.size { term.abs() } else { self.size };
            match self.terms.iter_mut().take(Self::SEARCHED).find(|pair| pair.0 == symbol) {
                Some(present) => present.1 += term,
                None => self.terms.try_push((symbol, term))?,
            }
        }
        Ok(())
    }

    /// Adds up the terms of each symbol, and drops those that have cancelled to this share of `size`.
    pub fn finish(&mut self, dropped: f64) {
        if self.terms.len() > Self::SEARCHED {
            self.terms.sort_unstable_by_key(|term| term.0);
            self.terms.dedup_by(|later, first| (later.0 == first.0).then(|| first.1 += later.1).is_some());
        }
        let least = dropped * self.size;
        self.terms.retain(|term| term.1.abs() > least);
    }
}

impl Combinations {
    pub fn zero(n_columns: usize) -> Result<Self> {
        Ok(Self { spans: memory::filled(n_columns, [0; 2])?, terms: Vec::new() })
    }

    /// From `(column, symbol, value)`, in any order and without repeats.
    pub fn of_entries(n_columns: usize, mut entries: Vec<(u32, u32, f64)>) -> Result<Self> {
        entries.sort_unstable_by_key(|entry| (entry.0, entry.1));
        let mut all = Self::zero(n_columns)?;
        for of_key in entries.chunk_by(|left, right| left.0 == right.0) {
            all.set(of_key[0].0 as usize, of_key.iter().map(|entry| (entry.1, entry.2)))?;
        }
        Ok(all)
    }

    #[inline]
    pub fn at(&self, column: usize) -> &[(u32, f64)] {
        let [start, end] = self.spans[column];
        &self.terms[start as usize..end as usize]
    }

    pub fn set(&mut self, column: usize, terms: impl IntoIterator<Item = (u32, f64)>) -> Result<()> {
        let start = self.terms.len() as u32;
        self.terms.try_extend(terms)?;
        self.spans[column] = [start, self.terms.len() as u32];
        Ok(())
    }

    /// Gives the terms of some columns to their copies on other ranks.
    #[track_caller]
    pub fn share(&mut self, links: &Links, is_told: impl Fn(usize) -> bool) -> Result<()> {
        let told = |column| {
            (is_told(column) && !self.at(column).is_empty()).then(|| mail::of_reals(self.at(column).iter().copied()))
        };
        links.tell(told)?.messages().try_for_each(|message| self.set(message.entity().index(), message.reals()))
    }

    /// Makes `sum` a row of a real matrix times the combinations.
    #[inline]
    pub fn times_row(&self, matrix: &Incidence, row: usize, sum: &mut Sum) -> Result<()> {
        let (columns, values) = matrix.real_row(row);
        sum.clear();
        columns.iter().zip(values).try_for_each(|(column, &value)| sum.add(value, self.at(column.index())))
    }

    pub fn largest(&self) -> f64 {
        crate::algebra::scalar::largest(self.terms.iter().map(|term| term.1))
    }
}
