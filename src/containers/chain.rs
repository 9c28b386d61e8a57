//! Sparse integer vectors with checked arithmetic.

use super::buckets::Buckets;
use crate::base::error::{Error, Result};
use crate::base::memory;

pub type Term = (u32, i64);

/// Nonzero terms by ascending index: a chain or cochain, or a row of an exact system.
pub type Chain = Vec<Term>;

/// `total + factor * value`. Never `i64::MIN`, so that negating a result is safe.
#[inline]
pub fn multiply_add(total: i64, factor: i64, value: i64) -> Result<i64> {
    let sum = factor.checked_mul(value).and_then(|product| product.checked_add(total));
    sum.filter(|&sum| sum != i64::MIN).ok_or_else(Error::overflow)
}

/// Turns any terms into a chain: sorts them, sums repeats and drops zeros.
pub fn normalize(terms: &mut Vec<Term>) -> Result<()> {
    terms.sort_unstable_by_key(|term| term.0);
    let mut length = 0;
    for position in 0..terms.len() {
        let (index, value) = terms[position];
        if length > 0 && terms[length - 1].0 == index {
            terms[length - 1].1 = multiply_add(terms[length - 1].1, 1, value)?;
        } else {
            terms[length] = (index, value);
            length += 1;
        }
    }
    terms.truncate(length);
    terms.retain(|term| term.1 != 0);
    Ok(())
}

/// `left + factor * right`.
pub fn add_multiple(left: &[Term], factor: i64, right: &[Term]) -> Result<Chain> {
    let mut sum = Vec::new();
    add_multiple_into(&mut sum, left, factor, right, |_| Ok(()))?;
    Ok(sum)
}

/// `add_multiple` in the memory of `sum`. `on_fill` gets each index of `right` that `left` lacks.
#[inline(always)]
pub fn add_multiple_into(
    sum: &mut Chain,
    mut left: &[Term],
    factor: i64,
    right: &[Term],
    mut on_fill: impl FnMut(u32) -> Result<()>,
) -> Result<()> {
    sum.clear();
    sum.try_reserve_exact(left.len() + right.len())?;
    for &(index, value) in right {
        let total = loop {
            match left {
                [own, rest @ ..] if own.0 <= index => {
                    left = rest;
                    if own.0 == index {
                        break own.1;
                    }
                    sum.push(*own);
                }
                _ => break on_fill(index).map(|()| 0)?,
            }
        };
        let total = multiply_add(total, factor, value)?;
        if total != 0 {
            sum.push((index, total));
        }
    }
    sum.extend_from_slice(left);
    Ok(())
}

/// The sum of `factor * chain(index)` over the `(index, factor)` of `factors`.
pub fn combine<'a>(factors: &[Term], chain: impl Fn(usize) -> &'a [Term]) -> Result<Chain> {
    let mut sum = memory::with_capacity(factors.iter().map(|term| chain(term.0 as usize).len()).sum())?;
    for &(which, factor) in factors {
        for &(index, value) in chain(which as usize) {
            sum.push((index, multiply_add(0, factor, value)?));
        }
    }
    normalize(&mut sum)?;
    Ok(sum)
}

pub fn coefficient(chain: &[Term], index: u32) -> i64 {
    chain.binary_search_by_key(&index, |term| term.0).map_or(0, |position| chain[position].1)
}

/// The columns of the matrix with these rows.
pub fn transpose<'a>(rows: impl Iterator<Item = &'a [Term]>, n_columns: usize) -> Result<Vec<Chain>> {
    use memory::Grow;
    let mut columns = memory::filled(n_columns, Chain::new())?;
    for (row, terms) in rows.enumerate() {
        for &(column, value) in terms {
            columns[column as usize].try_push((row as u32, value))?;
        }
    }
    Ok(columns)
}

/// For each of `length` indices, the chains that hold it and their values there: `transpose` in one array.
pub fn by_index(chains: &[Chain], length: usize) -> Result<Buckets<Term>> {
    Buckets::new(length, |sorter| {
        for (chain, terms) in (0..).zip(chains) {
            terms.iter().for_each(|&(index, value)| sorter.put(index as usize, (chain, value)));
        }
    })
}
