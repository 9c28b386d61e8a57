//! Connected pieces that lie across ranks. Each rank joins what it can, and all then join the few classes that are left.

use super::links::Links;
use super::mail::Outbox;
use super::Ranks;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;

/// The ranks' own classes, numbered through, on their way to becoming pieces.
pub struct Classes<'a> {
    ranks: &'a Ranks,
    /// For each member, plus or minus its class.
    pub labels: Vec<Signed>,
    /// The least key in each class of all ranks.
    keys: Vec<i64>,
    equalities: Vec<(u32, Signed)>,
}

pub struct Pieces {
    /// For each member, plus or minus its piece; `Signed::NONE` for what is no member.
    pub labels: Vec<Signed>,
    pub count: usize,
    /// The least key in each piece.
    pub keys: Vec<i64>,
    /// The pieces that equal their own negative.
    pub twisted: Bits,
}

impl<'a> Classes<'a> {
    /// `sets` join only `members`. Pieces come in the order of their least `key`.
    pub fn new(
        ranks: &'a Ranks,
        (mut sets, length): (UnionFind, usize),
        members: &Bits,
        key: impl Fn(usize) -> i64,
    ) -> Result<Self> {
        let (mut labels, mut keys) = (memory::filled(length, Signed::NONE)?, Vec::new());
        for member in members.iter() {
            let lowest = sets.find(member);
            if lowest.index() == member {
                labels[member] = Signed::positive(keys.len());
                keys.try_push(i64::MAX)?;
            }
            labels[member] = labels[lowest.index()].flipped_if(lowest.is_negative());
            keys[labels[member].index()] = keys[labels[member].index()].min(key(member));
        }
        let first = ranks.number(keys.len())?.0.start;
        members.iter().for_each(|at| labels[at] = Signed::new(first + labels[at].index(), labels[at].is_negative()));
        Ok(Self { ranks, labels, keys: ranks.joined(keys)?, equalities: Vec::new() })
    }

    /// Records that two classes, of any ranks, are equal.
    pub fn equate(&mut self, first: Signed, second: Signed) -> Result<()> {
        let equality = (first.index() as u32, second.flipped_if(first.is_negative()));
        self.equalities.try_extend((self.equalities.last() != Some(&equality)).then_some(equality))
    }

    /// Makes the copies of each member equal.
    pub fn equate_copies(&mut self, links: &Links) -> Result<()> {
        let inbox = links.tell(|member| self.labels[member].some().map(|label| [u32::from(label).into()]))?;
        for message in inbox.messages() {
            let (member, theirs) = (message.entity(), Signed::from(message.words[0] as u32));
            if let Some(piece) = self.labels[member.index()].some() {
                self.equate(piece.flipped_if(member.is_negative()), theirs)?;
            }
        }
        Ok(())
    }

    pub fn into_pieces(mut self) -> Result<Pieces> {
        self.equalities.sort_unstable();
        self.equalities.dedup();
        let (mut outbox, mut sets, mut opposed) = (Outbox::default(), UnionFind::new(self.keys.len())?, Vec::new());
        self.equalities.iter().try_for_each(|&(first, second)| outbox.push(second, [first.into()]))?;
        for message in self.ranks.gather(outbox)?.messages() {
            let first = message.words[0] as usize;
            opposed.try_extend((sets.equate(first, message.entity()) == Some(false)).then_some(first))?;
        }
        let mut order = memory::collect(0..self.keys.len())?;
        order.sort_unstable_by_key(|&class| (self.keys[class], class));
        let (mut numbers, mut keys) = (memory::filled(order.len(), usize::MAX)?, Vec::new());
        for class in order {
            let number = &mut numbers[sets.find(class).index()];
            if *number == usize::MAX {
                *number = keys.len();
                keys.try_push(self.keys[class])?;
            }
        }
        let count = keys.len();
        for label in self.labels.iter_mut().filter(|label| **label != Signed::NONE) {
            let lowest = sets.find(label.index()).flipped_if(label.is_negative());
            *label = Signed::new(numbers[lowest.index()], lowest.is_negative());
        }
        let twisted = Bits::from_indices(count, opposed.into_iter().map(|class| numbers[sets.find(class).index()]))?;
        Ok(Pieces { labels: self.labels, count, keys, twisted })
    }
}
