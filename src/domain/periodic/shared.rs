//! Periodic twins that share one unknown of the caller's system.
//!
//! That says how their fields are related, but not which end of one is the twin of which end of the other: periodic
//! twins that run opposite ways look like antiperiodic ones that do not. Twin nodes are known by the twin edges that
//! meet in both.

use super::{Context, Pairs};
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;
use crate::domain::classes::equated;
use crate::options::Pairing;

const SIGNS: &str =
    "where an edge runs against the unknown that it shares, or is antiperiodic to it, list that unknown as negative";

impl Context<'_> {
    /// Adds to the `pairs` of all other pairings. Each first edge of this one is the lowest of its twins.
    pub(super) fn add_shared(&self, pairing: &Pairing, signs: &[i64], pairs: &mut Pairs) -> Result<()> {
        let (complex, n_edges) = (self.complex, self.complex.count(Dimension::Edge));
        let (mut lowest, n_earlier) = (memory::filled(n_edges, Signed::NONE)?, pairs.each_ref().map(Vec::len));
        for ((&first, &second), &sign) in pairing.first.iter().zip(pairing.second.iter()).zip(signs) {
            let (first, second) =
                (complex.index_of(Dimension::Edge, first)?, complex.index_of(Dimension::Edge, second)?);
            (lowest[first], lowest[second]) = (Signed::positive(first), Signed::new(first, sign < 0));
            pairs[1].try_push((second as u32, lowest[second]))?;
        }
        let mut members = memory::collect((0..n_edges).filter(|&edge| lowest[edge] != Signed::NONE))?;
        members.sort_unstable_by_key(|&edge| (lowest[edge].index(), edge));
        let star = |node: usize| {
            self.edges_at.get(node).iter().filter_map(|&edge| Some(lowest[edge as usize].some()?.index()))
        };

        let mut placed = UnionFind::new(n_edges)?;
        for twins in members.chunk_by(|&left, &right| lowest[left].index() == lowest[right].index()) {
            // A corner of a box that is periodic in three directions has four twins, and no edge has more.
            for (edge, other) in twins.iter().flat_map(|&edge| twins.iter().take(4).map(move |&other| (edge, other))) {
                let Some((original, theirs)) = complex.ends(edge).zip(complex.ends(other)).filter(|_| other < edge)
                else {
                    continue;
                };
                let common = |end: usize, twin: usize| {
                    star(original[end])
                        .filter(|&class| class != twins[0] && star(theirs[twin]).any(|at| at == class))
                        .count()
                };
                let (along, against) = (common(0, 0) + common(1, 1), common(0, 1) + common(1, 0));
                if along != against {
                    let is_negative = (against > along) ^ lowest[edge].is_negative() ^ lowest[other].is_negative();
                    let twin = |end: usize| Signed::new(theirs[end ^ usize::from(against > along)], is_negative);
                    pairs[0].try_extend([0, 1].map(|end| (original[end] as u32, twin(end))))?;
                    placed.join(edge, other);
                }
            }
            if let Some(&edge) = twins.iter().find(|&&edge| placed.find(edge).index() != twins[0]) {
                let [edge, first] = [edge, twins[0]].map(|edge| complex.name(Dimension::Edge, edge));
                fail!(InvalidArgument at edge, "{edge} has the same unknown of the system as {first}, but they are no periodic twins: the edges next to them share none, or they have lost an end. Give each its own unknown, or identify them in G and C");
            }
        }
        for (dimension, (pairs, n_earlier)) in
            [Dimension::Node, Dimension::Edge].into_iter().zip(pairs.iter().zip(n_earlier))
        {
            self.check_signs(dimension, pairs, n_earlier)?;
        }
        Ok(())
    }

    /// Fails if the later pairs make an entity equal to its own negative, other than on an antiperiodic axis. Fields
    /// would vanish there, so that the matrix would pass its check and yet stay singular.
    fn check_signs(&self, dimension: Dimension, pairs: &[(u32, Signed)], n_earlier: usize) -> Result<()> {
        let (count, (earlier, later)) = (self.complex.count(dimension), pairs.split_at(n_earlier));
        let ((mut sets, zero), (_, was_zero)) = (equated(count, pairs)?, equated(count, earlier)?);
        let axis = later.iter().filter(|pair| pair.1 == Signed::new(pair.0 as usize, true)).map(|pair| pair.0 as usize);
        let excused = Bits::from_indices(count, was_zero.iter().chain(axis).map(|member| sets.find(member).index()))?;
        if let Some(entity) = zero.iter().find(|&class| !excused.contains(class)) {
            let entity = self.complex.name(dimension, entity);
            fail!(Periodic at entity, "the signs of the twins that share unknowns contradict each other, or the periodic pairs, at {entity}; {SIGNS}");
        }
        Ok(())
    }
}
