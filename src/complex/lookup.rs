//! From an entity to its nodes, and back.

use super::{Complex, Dimension};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;

impl Complex {
    /// Replaces `nodes` by an entity's: tail then head for an edge, in order around a face from its lowest,
    /// and ascending for a cell or for an entity that has lost its shape to deletion or identification.
    pub fn nodes_of(&self, dimension: Dimension, entity: usize, nodes: &mut Vec<u32>) -> Result<()> {
        nodes.clear();
        match dimension {
            Dimension::Edge => {
                if let Some(ends) = self.ends(entity) {
                    return nodes.try_extend(ends.map(|node| node as u32));
                }
            }
            Dimension::Face if self.walk_around(entity, nodes)? => return Ok(()),
            _ => nodes.clear(),
        }
        self.append_nodes(dimension, entity, nodes)?;
        nodes.sort_unstable();
        nodes.dedup();
        Ok(())
    }

    fn append_nodes(&self, dimension: Dimension, entity: usize, nodes: &mut Vec<u32>) -> Result<()> {
        match (dimension.below(), self.boundaries(dimension)) {
            (Some(lower), Some(boundaries)) => {
                boundaries.row(entity).iter().try_for_each(|side| self.append_nodes(lower, side.index(), nodes))
            }
            _ => nodes.try_push(entity as u32),
        }
    }

    /// Appends a face's nodes in order, and returns whether its boundary is one simple loop.
    fn walk_around(&self, face: usize, nodes: &mut Vec<u32>) -> Result<bool> {
        // The steps are kept at the front of `nodes` as (from, to), which spares an allocation for each face.
        for (edge, value) in self.curl.terms(face) {
            let (Some([tail, head]), 1) = (self.ends(edge), value.abs()) else {
                return Ok(false);
            };
            nodes.try_extend(if value > 0 { [tail, head] } else { [head, tail] }.map(|node| node as u32))?;
        }
        let length = nodes.len() / 2;
        if length > 64 {
            return Ok(false);
        }
        let start = nodes.iter().copied().min().unwrap_or(0);
        let mut at = start;
        for step in 0..length {
            nodes.try_push(at)?;
            match nodes[..2 * length].chunks_exact(2).find(|step| step[0] == at) {
                Some(&[_, next]) if (next == start) == (step + 1 == length) => at = next,
                _ => return Ok(false),
            }
        }
        nodes.drain(..2 * length);
        Ok(true)
    }

    /// The nodes of all entities of one dimension.
    pub fn entity_nodes(&self, dimension: Dimension) -> Result<Buckets<u32>> {
        let mut starts = memory::with_capacity(self.count(dimension) + 1)?;
        let (mut items, mut nodes) = (Vec::new(), Vec::new());
        starts.push(0);
        for entity in 0..self.count(dimension) {
            self.nodes_of(dimension, entity, &mut nodes)?;
            items.try_extend(nodes.iter().copied())?;
            starts.push(super::checked_count(items.len() as i64, "the length of the node list")? as u32);
        }
        Ok(Buckets { starts, items })
    }
}

/// Finds the entities of one dimension by their nodes.
pub struct Lookup {
    dimension: Dimension,
    nodes: Buckets<u32>,
    /// `(fingerprint of the node set, entity)`, sorted.
    index: Vec<(u64, u32)>,
}

/// A hash that ignores the order of the indices.
#[inline]
pub fn fingerprint(indices: impl IntoIterator<Item = u32>) -> u64 {
    let scramble = |index: u32| {
        let product = (u64::from(index) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (product ^ product >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93)
    };
    indices.into_iter().map(scramble).fold(0, u64::wrapping_add)
}

impl Lookup {
    pub fn new(complex: &Complex, dimension: Dimension) -> Result<Self> {
        let nodes = complex.entity_nodes(dimension)?;
        let keyed = (0..nodes.n_keys()).map(|entity| (fingerprint(nodes.get(entity).iter().copied()), entity as u32));
        let mut index = memory::collect(keyed)?;
        index.sort_unstable();
        Ok(Self { dimension, nodes, index })
    }

    /// The lowest entity with exactly these nodes; negative if they run against an edge or a face.
    pub fn find(&self, nodes: &[u32]) -> Option<Signed> {
        let key = fingerprint(nodes.iter().copied());
        let candidates = self.index[self.index.partition_point(|entry| entry.0 < key)..].iter();
        candidates.take_while(|entry| entry.0 == key).find_map(|&(_, entity)| {
            let of_entity = self.nodes.get(entity as usize);
            if of_entity.len() != nodes.len() || !of_entity.iter().all(|node| nodes.contains(node)) {
                return None;
            }
            let start = of_entity.iter().position(|node| Some(node) == nodes.first()).unwrap_or(0);
            let reversed = match self.dimension {
                Dimension::Edge => start != 0,
                Dimension::Face => of_entity.len() > 2 && of_entity[(start + 1) % of_entity.len()] != nodes[1],
                Dimension::Node | Dimension::Cell => false,
            };
            Some(Signed::new(entity as usize, reversed))
        })
    }
}
