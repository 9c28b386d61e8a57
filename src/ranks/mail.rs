//! Messages between ranks: an address, such as an entity's index, and some words.

use num_complex::Complex64;

use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory::Grow;
use crate::containers::chain::Term;
use crate::containers::signed::Signed;

/// Messages end to end. The first word of each holds its length and its address.
#[derive(Clone, Default)]
pub struct Outbox(pub(super) Vec<i64>);

/// What has arrived, by ascending rank and then in the order sent.
pub struct Inbox {
    pub(super) words: Vec<i64>,
    /// The words from each rank.
    pub(super) counts: Vec<i32>,
}

#[derive(Clone, Copy)]
pub struct Message<'a> {
    pub rank: usize,
    pub address: u32,
    pub words: &'a [i64],
}

impl Outbox {
    pub fn push(&mut self, address: impl Into<u32>, words: impl IntoIterator<Item = i64>) -> Result<()> {
        let head = self.0.len();
        self.0.try_push(address.into().into())?;
        self.0.try_extend(words)?;
        self.0[head] |= ((self.0.len() - head - 1) as i64) << 32;
        Ok(())
    }
}

impl Inbox {
    pub fn messages(&self) -> impl Iterator<Item = Message<'_>> + Clone {
        let from_each = self.counts.iter().enumerate().scan(&self.words[..], |rest, (rank, &count)| {
            let own;
            (own, *rest) = rest.split_at(count as usize);
            Some((rank, own))
        });
        from_each.flat_map(|(rank, mut rest)| {
            std::iter::from_fn(move || {
                let (&head, body) = rest.split_first()?;
                let words;
                (words, rest) = body.split_at((head >> 32) as usize);
                Some(Message { rank, address: head as u32, words })
            })
        })
    }
}

impl<'a> Message<'a> {
    /// The address of a message along a link: the receiver's copy, negative if it runs against the sender's.
    pub fn entity(self) -> Signed {
        self.address.into()
    }

    /// The inverse of `of_terms`.
    pub fn terms(self) -> impl Iterator<Item = Term> + Clone + 'a {
        self.words.chunks_exact(2).map(|term| (term[0] as u32, term[1]))
    }

    /// The inverse of `of_reals`.
    pub fn reals(self) -> impl Iterator<Item = (u32, f64)> + Clone + 'a {
        self.terms().map(|(index, bits)| (index, f64::from_bits(bits as u64)))
    }

    /// The inverse of `of_scalar`.
    pub fn scalar<T: Scalar>(self) -> T {
        let part = |at: usize| self.words.get(at).map_or(0.0, |&word| f64::from_bits(word as u64));
        T::from_complex(Complex64::new(part(0), part(1)))
    }
}

pub fn of_terms(terms: impl IntoIterator<Item = Term>) -> impl Iterator<Item = i64> {
    terms.into_iter().flat_map(|(index, value)| [index.into(), value])
}

pub fn of_scalar<T: Scalar>(value: T) -> impl Iterator<Item = i64> {
    let Complex64 { re, im } = value.to_complex();
    [re, im].into_iter().take(1 + usize::from(T::IS_COMPLEX)).map(|part| part.to_bits() as i64)
}

pub fn of_reals(terms: impl IntoIterator<Item = (u32, f64)>) -> impl Iterator<Item = i64> {
    of_terms(terms.into_iter().map(|(index, value)| (index, value.to_bits() as i64)))
}
