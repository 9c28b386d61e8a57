//! A cell complex in the caller's numbering, and its subcomplexes.

pub mod csr;
pub mod elements;
pub mod incidence;
pub mod locality;
pub mod lookup;
mod product;
pub mod region;

use std::sync::Arc;

use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::signed::MAX_ENTITIES;
use incidence::Incidence;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Dimension {
    Node,
    Edge,
    Face,
    Cell,
}

impl Dimension {
    pub(crate) const ALL: [Self; 4] = [Self::Node, Self::Edge, Self::Face, Self::Cell];

    pub fn below(self) -> Option<Self> {
        (self as usize).checked_sub(1).map(|lower| Self::ALL[lower])
    }

    pub fn kind(self) -> EntityKind {
        [EntityKind::Node, EntityKind::Edge, EntityKind::Face, EntityKind::Cell][self as usize]
    }
}

/// G, C and D with C G = 0 and D C = 0. Indices are 0-based; `index_base` applies at the interface.
pub struct Complex {
    pub index_base: i32,
    /// Edges by nodes. A row's magnitudes sum to at most 2.
    pub gradient: Arc<Incidence>,
    /// Faces by edges.
    pub curl: Arc<Incidence>,
    /// Cells by faces; no rows in 2-D or where the caller gave none.
    pub divergence: Arc<Incidence>,
    /// There if edges and faces are already numbered for locality.
    pub local: Option<LocalOrder>,
}

/// The order of the nodes that the edges and faces follow.
pub struct LocalOrder {
    pub nodes: Vec<u32>,
    /// G with its columns in that order. Each row has a tail and a head.
    pub gradient: Arc<Incidence>,
}

impl Complex {
    pub fn count(&self, dimension: Dimension) -> usize {
        self.boundaries(dimension).map_or(self.gradient.n_columns(), Incidence::n_rows)
    }

    /// The matrix whose rows are the boundaries of the entities of this dimension.
    pub fn boundaries(&self, dimension: Dimension) -> Option<&Incidence> {
        match dimension {
            Dimension::Node => None,
            Dimension::Edge => Some(&self.gradient),
            Dimension::Face => Some(&self.curl),
            Dimension::Cell => Some(&self.divergence),
        }
    }

    /// An entity as the caller knows it.
    pub fn name(&self, dimension: Dimension, index: usize) -> Entity {
        Entity::new(dimension.kind(), index, self.index_base)
    }

    /// The 0-based index of the entity that the caller numbers so.
    pub fn index_of(&self, dimension: Dimension, number: i64) -> Result<usize> {
        let (count, kind) = (self.count(dimension), dimension.kind());
        let Some(index) = zero_based(number, self.index_base, count) else {
            let (entity, base) = (Entity { kind, index: number }, self.index_base);
            fail!(IndexRange at entity, "there is no {entity}: the complex has {count} {kind}s, numbered from {base}");
        };
        Ok(index)
    }

    /// An edge's tail and head (its entries -1 and +1 in G), if it has both.
    pub fn ends(&self, edge: usize) -> Option<[usize; 2]> {
        match *self.gradient.row(edge) {
            [first, second] if first.is_negative() != second.is_negative() => {
                let (tail, head) = if first.is_negative() { (first, second) } else { (second, first) };
                Some([tail.index(), head.index()])
            }
            _ => None,
        }
    }
}

/// The caller's integers, of either width.
pub trait Index: Copy + Ord + Send + Sync + Into<i64> + TryFrom<i64> {}
impl Index for i32 {}
impl Index for i64 {}

#[inline(always)]
pub fn zero_based(number: impl Index, index_base: i32, count: usize) -> Option<usize> {
    let index = number.into().wrapping_sub(index_base.into()) as u64;
    (index < count as u64).then_some(index as usize)
}

pub fn check_index_base(index_base: i32) -> Result<()> {
    if !matches!(index_base, 0 | 1) {
        fail!(IndexBase, "the index base is {index_base}; it must be 0 or 1");
    }
    Ok(())
}

/// A count of entities, within the library's limit.
pub fn checked_count(count: i64, name: &str) -> Result<usize> {
    if count < 0 {
        fail!(InvalidArgument, "{name} is negative: {count}");
    }
    if count > MAX_ENTITIES as i64 {
        fail!(Limit, "{name} is {count}; the limit is {MAX_ENTITIES}");
    }
    Ok(count as usize)
}
