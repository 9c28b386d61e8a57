//! Finds which entities the ranks share. Each rank sends the global nodes of its candidates to a rank that a hash
//! picks, where copies meet, so that none sees more than its share of the mesh.

use std::sync::{Arc, OnceLock};

use super::Part;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::ranks::links::{Link, Links};
use crate::ranks::Ranks;

/// The finalizer of SplitMix64, which spreads neighbouring numbers over the ranks.
fn mixed(word: u64) -> u64 {
    let word = (word ^ (word >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let word = (word ^ (word >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ (word >> 31)
}

impl Complex {
    /// This complex as one rank's part of a mesh. It shares the matrices.
    pub fn distributed(&self, global_nodes: &[i64], ranks: &Arc<Ranks>) -> Result<Self> {
        if self.part.is_some() {
            fail!(InvalidArgument, "the part is distributed already");
        }
        self.check_is_plain()?;
        let mut complex = Self {
            gradient: self.gradient.clone(),
            curl: self.curl.clone(),
            divergence: self.divergence.clone(),
            local: self.local.clone(),
            scales: self.scales.try_clone()?,
            hanging_faces: OnceLock::new(),
            global_nodes: memory::copied(global_nodes)?,
            part: None,
            given_curl: None,
            ..*self
        };
        complex.join(ranks).map_err(|error| complex.in_global_terms(error))?;
        Ok(complex)
    }

    fn check_is_plain(&self) -> Result<()> {
        self.check_serves("cotree_complex_distribute")?;
        if !self.scale(Dimension::Node).is_one() || !self.scale(Dimension::Edge).is_one() {
            fail!(Unsupported, "the part has scales on its nodes or edges, which each rank could choose otherwise; give a G of +1 and -1, or the elements");
        }
        let has_ends = self.gradient.has_unit_entries();
        if let Some(edge) = (0..self.count(Dimension::Edge)).find(|&edge| !has_ends || self.ends(edge).is_none()) {
            let edge = self.name(Dimension::Edge, edge);
            fail!(Unsupported at edge, "edges such as {edge} lack two distinct ends, by which other ranks would know them; give whole matrices, with prescribed and periodic boundaries in the options");
        }
        if !self.curl.has_unit_entries() || !self.divergence.has_unit_entries() {
            fail!(Unsupported, "a face or a cell of the part meets itself; give whole matrices, with periodic boundaries in the options");
        }
        Ok(())
    }

    fn join(&mut self, ranks: &Arc<Ranks>) -> Result<()> {
        ranks.check_same(self.index_base.into(), "the index base")?;
        ranks.start_from((&self.global_nodes, Dimension::ALL.map(|dimension| self.count(dimension))))?;
        let own = Dimension::ALL[1..].iter().copied().rfind(|&dimension| self.count(dimension) > 0);
        let has_nodes = self.count(Dimension::Node) > 0;
        let highest = -ranks.least([own.map_or(i64::from(!has_nodes), |item| -(item as i64))])?[0];
        let top = Dimension::ALL.get(highest as usize).copied();
        if let (Some(own), Some(top)) = (own.filter(|_| own != top), top) {
            fail!(
                Partition,
                "the part has {}s but no {}s, which other ranks have; give D on all ranks or on none",
                own.kind(),
                top.kind()
            );
        }
        let nodes = self.matches(ranks, Dimension::Node, &self.gradient.used_columns()?)?;
        let (mut candidates, mut links) = (nodes.shared.try_clone()?, memory::filled(4, nodes)?);
        for dimension in [Dimension::Edge, Dimension::Face, Dimension::Cell] {
            let Some(sides) = self.boundaries(dimension) else { continue };
            let is_candidate = |&entity: &usize| sides.row(entity).iter().all(|side| candidates.contains(side.index()));
            candidates = Bits::from_indices(sides.n_rows(), (0..sides.n_rows()).filter(is_candidate))?;
            links[dimension as usize] = self.matches(ranks, dimension, &candidates)?;
        }
        self.part = Some(Part { links: std::array::from_fn(|dimension| links[dimension].clone()), top, numbers: None });
        self.check_cells_fit()
    }

    /// A hash of an entity's shape in global terms, and whether it runs against the direction that all ranks agree on.
    fn signature(&self, dimension: Dimension, entity: usize) -> (u64, bool) {
        let (Some(lower), Some(sides)) = (dimension.below(), self.boundaries(dimension)) else {
            return (mixed(self.global_nodes[entity] as u64), false);
        };
        let (mut first, mut hashes) = ((u64::MAX, false), [0u64; 2]);
        for side in sides.row(entity) {
            let (hash, is_against) = self.signature(lower, side.index());
            let is_negative = is_against != side.is_negative();
            first = first.min((hash, is_negative));
            for (sum, is_flipped) in hashes.iter_mut().zip([false, true]) {
                *sum = sum.wrapping_add(mixed(hash.wrapping_add(1 + u64::from(is_negative != is_flipped))));
            }
        }
        (hashes[usize::from(first.1)], first.1)
    }

    fn matches(&self, ranks: &Arc<Ranks>, dimension: Dimension, candidates: &Bits) -> Result<Arc<Links>> {
        let (mut outboxes, mut nodes, mut key) = (ranks.outboxes()?, Vec::new(), Vec::new());
        for entity in candidates.iter() {
            self.nodes_of(dimension, entity, &mut nodes)?;
            key.clear();
            key.try_extend(nodes.iter().map(|&node| self.global_nodes[node as usize]))?;
            key.sort_unstable();
            let host = key.iter().fold(0, |hash, &node| mixed(hash ^ node as u64)) % ranks.count as u64;
            let (shape, is_against) = self.signature(dimension, entity);
            key.try_extend((dimension > Dimension::Edge).then_some(shape as i64))?;
            outboxes[host as usize].push(Signed::new(entity, is_against), key.iter().copied())?;
        }
        let (inbox, mut replies) = (ranks.exchange(outboxes)?, ranks.outboxes()?);
        let (mut arrived, n_hashes) = (memory::collect(inbox.messages())?, usize::from(dimension > Dimension::Edge));
        let nodes_in = |words: &[i64]| words.len() - n_hashes;
        arrived.sort_unstable_by_key(|message| (&message.words[..nodes_in(message.words)], message.rank));
        for copies in arrived.chunk_by(|a, b| a.words[..nodes_in(a.words)] == b.words[..nodes_in(b.words)]) {
            let (first, last, kind) = (copies[0], copies[copies.len() - 1], dimension.kind());
            let nodes = &first.words[..nodes_in(first.words).min(8)];
            let blamed = Entity { kind: EntityKind::Node, index: nodes.first().copied().unwrap_or(0) };
            if let Some(pair) = copies.windows(2).find(|pair| pair[0].rank == pair[1].rank) {
                let rank = pair[0].rank;
                if dimension == Dimension::Node {
                    fail!(Partition at blamed, "two nodes of rank {rank} have the global number {}; give each its own, and periodic twins as pairs in the options", blamed.index);
                }
                if first.rank == last.rank {
                    continue;
                }
                fail!(Partition at blamed, "rank {rank} has two {kind}s on the global nodes {nodes:?}, so that other ranks cannot tell which is theirs; refine the mesh there");
            }
            if let Some(other) = copies.iter().find(|other| other.words != first.words) {
                fail!(Partition at blamed, "the parts do not fit: ranks {} and {} each have a {kind} on the global nodes {nodes:?}, with different sides; check their global numbers", first.rank, other.rank);
            }
            for (one, other) in copies.iter().flat_map(|copy| copies.iter().map(move |other| (copy, other))) {
                if one.rank != other.rank {
                    let theirs = other.entity().flipped_if(one.entity().is_negative());
                    let word = (other.rank as i64) << 32 | i64::from(u32::from(theirs));
                    replies[one.rank].push(one.entity().index() as u32, [word])?;
                }
            }
        }
        let inbox = ranks.exchange(replies)?;
        let links = inbox.messages().map(|reply| Link {
            local: reply.address,
            rank: (reply.words[0] >> 32) as u32,
            theirs: (reply.words[0] as u32).into(),
        });
        Links::new(ranks, self.count(dimension), memory::collect(links)?).map(Arc::new)
    }
}
