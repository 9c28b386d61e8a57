//! What the conductors' code asks of the other ranks. On an ordinary complex the functions here change nothing.

use super::layout::Layout;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};
use crate::containers::signed::Signed;

/// The pairs that any rank has, sorted, each once.
pub fn all_pairs(complex: &Complex, own: impl Iterator<Item = (usize, usize)>) -> Result<Vec<(usize, usize)>> {
    let sorted = |mut words: Vec<i64>| {
        words.sort_unstable();
        words.dedup();
        words
    };
    let own = sorted(memory::collect(own.map(|(first, second)| (first as i64) << 32 | second as i64))?);
    let all = match complex.ranks() {
        Some(ranks) => sorted(ranks.joined(own)?),
        None => own,
    };
    memory::collect(all.into_iter().map(|word| ((word >> 32) as usize, word as u32 as usize)))
}

/// Gives a chain's value on an edge to the ranks that share the edge and have left it out.
pub fn complete(complex: &Complex, terms: &mut Chain) -> Result<()> {
    let Some(links) = complex.links(Dimension::Edge) else { return Ok(()) };
    let value = |edge: usize| chain::coefficient(terms, edge as u32);
    let inbox = links.tell(|edge| (value(edge) != 0).then(|| [value(edge)]))?;
    terms.try_extend(inbox.messages().map(|at| (at.entity().index() as u32, at.words[0] * at.entity().sign())))?;
    terms.sort_unstable();
    terms.dedup();
    if let Some(pair) = terms.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        let edge = complex.name(Dimension::Edge, pair[0].0 as usize);
        fail!(Partition at edge, "the ranks that share {edge} run the loop along it in different directions; each gives the direction relative to its own edge");
    }
    Ok(())
}

impl Layout<'_> {
    /// The patches that some nodes lie in, each with a node of it; on a distributed complex, those of all ranks, by
    /// ascending global number.
    pub fn patches_met(&self, patches: &[Signed], nodes: impl Iterator<Item = usize>) -> Result<Vec<(Signed, Entity)>> {
        let complex = &self.conductors.complex;
        let mut met = memory::collect(nodes.map(|node| (patches[node], complex.name(Dimension::Node, node))))?;
        let Some(ranks) = complex.ranks() else { return Ok(met) };
        met.retain(|met| met.0 != Signed::NONE);
        met.sort_unstable_by_key(|met| (met.0.index(), met.1.index));
        met.dedup_by_key(|met| met.0.index());
        let all = ranks.joined(met.iter().flat_map(|met| [u32::from(met.0).into(), met.1.index]))?;
        let met = |words: &[i64]| (Signed::from(words[0] as u32), Entity { kind: EntityKind::Node, index: words[1] });
        let mut all = memory::collect(all.chunks_exact(2).map(met))?;
        all.sort_unstable_by_key(|met| met.1.index);
        Ok(all)
    }

    /// Adds every copy and periodic twin of each member, on a distributed complex.
    pub fn unite(&self, dimension: Dimension, members: &mut Bits) -> Result<()> {
        self.copies.as_ref().map_or(Ok(()), |copies| copies.links[dimension as usize].unite(members))
    }
}
