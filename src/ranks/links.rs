//! Entities of one dimension that exist several times: on several ranks, or as periodic twins. Each copy is linked to
//! every other. The first, by rank and then by index, is the *leader*, and the others are its *followers*.

use std::hash::BuildHasher;
use std::sync::Arc;

use rustc_hash::FxBuildHasher;

use super::mail::{self, Inbox, Outbox};
use super::Ranks;
use crate::algebra::scalar::Scalar;
use crate::base::error::fail;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain, Term};
use crate::containers::signed::Signed;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Link {
    pub local: u32,
    pub rank: u32,
    /// Negative where a field has opposite values on the two copies.
    pub theirs: Signed,
}

pub struct Links {
    pub ranks: Arc<Ranks>,
    /// Sorted.
    pub all: Vec<Link>,
    /// The entities that have links.
    pub shared: Bits,
    pub followers: Bits,
}

/// Messages along links, until they are sent.
pub struct Post<'a> {
    ranks: &'a Ranks,
    outboxes: Vec<Outbox>,
}

impl Post<'_> {
    pub fn push(&mut self, link: &Link, words: impl IntoIterator<Item = i64>) -> Result<()> {
        self.outboxes[link.rank as usize].push(link.theirs, words)
    }

    #[track_caller]
    pub fn send(self) -> Result<Inbox> {
        self.ranks.exchange(self.outboxes)
    }
}

impl Links {
    pub fn new(ranks: &Arc<Ranks>, n_entities: usize, mut all: Vec<Link>) -> Result<Self> {
        all.sort_unstable();
        all.dedup();
        let follows = |link: &&Link| (link.rank as usize, link.theirs.index()) < (ranks.rank, link.local as usize);
        let followers = Bits::from_indices(n_entities, all.iter().filter(follows).map(|link| link.local as usize))?;
        let shared = Bits::from_indices(n_entities, all.iter().map(|link| link.local as usize))?;
        Ok(Self { ranks: ranks.clone(), all, shared, followers })
    }

    /// Links the entities that have one number, as `(entity, number)`, on different ranks.
    pub fn by_numbers(ranks: &Arc<Ranks>, numbered: impl Iterator<Item = (usize, i64)>) -> Result<Vec<Link>> {
        let (mut outboxes, mut replies) = (ranks.outboxes()?, ranks.outboxes()?);
        for (entity, number) in numbered {
            outboxes[(FxBuildHasher.hash_one(number) >> 8) as usize % ranks.count].push(entity as u32, [number])?;
        }
        let inbox = ranks.exchange(outboxes)?;
        let mut copies = memory::collect(inbox.messages().map(|copy| (copy.words[0], copy.rank, copy.address)))?;
        copies.sort_unstable();
        for all in copies.chunk_by(|left, right| left.0 == right.0) {
            for (to, of) in all.iter().flat_map(|to| all.iter().map(move |of| (to, of))).filter(|pair| pair.0 != pair.1)
            {
                if to.1 == of.1 {
                    fail!(
                        Partition,
                        "two unknowns of rank {} have the global number {}; give each its own",
                        to.1,
                        to.0
                    );
                }
                replies[to.1].push(to.2, [of.1 as i64, of.2.into()])?;
            }
        }
        let link = |at: mail::Message| Link {
            local: at.address,
            rank: at.words[0] as u32,
            theirs: Signed::positive(at.words[1] as usize),
        };
        memory::collect(ranks.exchange(replies)?.messages().map(link))
    }

    /// The links between the entities that have a `new` number, which may change their sign.
    #[track_caller]
    pub fn moved(&self, new: impl Fn(usize) -> Option<Signed>) -> Result<Vec<Link>> {
        let inbox = self.tell(|entity| new(entity).map(|item| [u32::from(item).into()]))?;
        memory::collect(inbox.messages().filter_map(|message| {
            let (own, theirs) = (new(message.entity().index())?, Signed::from(message.words[0] as u32));
            let theirs = theirs.flipped_if(own.is_negative() != message.entity().is_negative());
            Some(Link { local: own.index() as u32, rank: message.rank as u32, theirs })
        }))
    }

    /// The links of one entity. A follower's first is to its leader.
    pub fn of(&self, entity: usize) -> &[Link] {
        if !self.shared.contains(entity) {
            return &[];
        }
        let rest = &self.all[self.all.partition_point(|link| (link.local as usize) < entity)..];
        &rest[..rest.iter().take_while(|link| link.local as usize == entity).count()]
    }

    /// Whether this copy is the one that counts. One without links does.
    #[inline]
    pub fn leads(&self, entity: usize) -> bool {
        !self.followers.contains(entity)
    }

    pub fn post(&self) -> Result<Post<'_>> {
        Ok(Post { ranks: &self.ranks, outboxes: self.ranks.outboxes()? })
    }

    /// Sends what `say` gives for an entity to each of its other copies.
    #[track_caller]
    pub fn tell<W: IntoIterator<Item = i64>>(&self, mut say: impl FnMut(usize) -> Option<W>) -> Result<Inbox> {
        let mut post = self.post()?;
        for link in &self.all {
            say(link.local as usize).map_or(Ok(()), |words| post.push(link, words))?;
        }
        post.send()
    }

    /// Adds every copy of each member.
    #[track_caller]
    pub fn unite(&self, members: &mut Bits) -> Result<()> {
        for message in self.tell(|entity| members.contains(entity).then_some([]))?.messages() {
            members.insert(message.entity().index());
        }
        Ok(())
    }

    /// Gives the copies that are not `known` the value of one that is.
    #[track_caller]
    pub fn spread<T: Scalar>(&self, is_known: impl Fn(usize) -> bool, values: &mut [T]) -> Result<()> {
        let inbox = self.tell(|entity| is_known(entity).then(|| mail::of_scalar(values[entity])))?;
        for message in inbox.messages().filter(|message| !is_known(message.entity().index())) {
            values[message.entity().index()] = message.scalar::<T>() * message.entity().factor();
        }
        Ok(())
    }

    /// Gives each copy the sum over all.
    #[track_caller]
    pub fn sum<T: Scalar>(&self, values: &mut [T]) -> Result<()> {
        for message in self.tell(|entity| Some(mail::of_scalar(values[entity])))?.messages() {
            values[message.entity().index()] += message.scalar::<T>() * message.entity().factor();
        }
        Ok(())
    }

    /// `sum` for values that do not change sign with an entity's direction.
    #[track_caller]
    pub fn sum_unsigned<T: Scalar>(&self, values: &mut [T]) -> Result<()> {
        for message in self.tell(|entity| Some(mail::of_scalar(values[entity])))?.messages() {
            values[message.entity().index()] += message.scalar::<T>();
        }
        Ok(())
    }

    /// Each follower, with the value that its leader has.
    #[track_caller]
    pub fn leaders_values<T: Scalar>(&self, values: &[T]) -> Result<Vec<(usize, T)>> {
        let inbox = self.tell(|entity| self.leads(entity).then(|| mail::of_scalar(values[entity])))?;
        memory::collect(inbox.messages().map(|at| (at.entity().index(), at.scalar::<T>() * at.entity().factor())))
    }

    /// `sum` for sparse vectors, of which all ranks have equally many.
    #[track_caller]
    pub fn sum_chains(&self, chains: &mut [Chain]) -> Result<()> {
        let mut post = self.post()?;
        for (which, terms) in (0..).zip(&*chains) {
            for &(entity, value) in terms {
                self.of(entity as usize).iter().try_for_each(|link| post.push(link, [which, value]))?;
            }
        }
        for message in post.send()?.messages() {
            let (entity, chain) = (message.entity(), &mut chains[message.words[0] as usize]);
            chain.try_push((entity.index() as u32, message.words[1] * entity.sign()))?;
        }
        chains.iter_mut().try_for_each(chain::normalize)
    }

    /// The terms that count in a sum over the ranks.
    pub fn led<'a>(&'a self, terms: &'a [Term]) -> impl Iterator<Item = Term> + Clone + 'a {
        terms.iter().copied().filter(|term| self.leads(term.0 as usize))
    }
}
