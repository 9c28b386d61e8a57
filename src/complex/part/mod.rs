//! A complex that is one rank's part of a mesh, and what makes regions and sums on it those of the whole mesh.
//! On an ordinary complex the methods here change nothing.

pub mod cells;
pub mod extract;
mod fit;
mod matching;
mod owned;
pub mod rows;

use std::fmt::Write;
use std::sync::Arc;

use super::{Complex, Dimension};
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Entity, EntityKind, Error, Result};
use crate::containers::bits::Bits;
use crate::containers::chain::Chain;
use crate::ranks::links::Links;
use crate::ranks::numbers::Numbers;
use crate::ranks::Ranks;

#[derive(Clone)]
pub struct Part {
    /// The copies that other ranks have of the nodes, edges, faces and cells.
    pub links: [Arc<Links>; 4],
    /// The highest dimension on any rank.
    pub top: Option<Dimension>,
    /// There if the ranks gave rows of the whole matrices. The caller then sees only the entities that it owns.
    pub numbers: Option<Arc<[Numbers; 4]>>,
}

/// An error names at most so many nodes of an entity.
const MOST_NAMED: usize = 8;

impl Complex {
    pub fn ranks(&self) -> Option<&Arc<Ranks>> {
        self.part.as_ref().map(|part| &part.links[0].ranks)
    }

    pub fn links(&self, dimension: Dimension) -> Option<&Arc<Links>> {
        self.part.as_ref().map(|part| &part.links[dimension as usize])
    }

    /// Runs one of the caller's calls, which succeeds or fails on all ranks alike.
    #[track_caller]
    pub fn together<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        match self.ranks() {
            Some(ranks) => ranks.together(work, |error| self.in_global_terms(error)),
            None => work(),
        }
    }

    /// The error with the global nodes of its entity, of which the lowest then takes the blame.
    pub fn in_global_terms(&self, error: Error) -> Error {
        if self.numbers(Dimension::Node).is_some() {
            return error;
        }
        let is_of = |dimension: &Dimension| error.entity.is_some_and(|entity| entity.kind == dimension.kind());
        let (Some(entity), Some(dimension)) = (error.entity, Dimension::ALL[1..].iter().copied().find(is_of)) else {
            return error;
        };
        let mut nodes = Vec::new();
        if self.index_of(dimension, entity.index).and_then(|index| self.nodes_of(dimension, index, &mut nodes)).is_err()
        {
            return error;
        }
        let mut numbers = nodes.iter().filter_map(|&node| self.global_nodes.get(node as usize).copied());
        let Some(index) = numbers.clone().min() else { return error };
        let mut message = format!("{error} ({entity} has the global nodes {}", numbers.next().unwrap_or(index));
        numbers.take(MOST_NAMED - 1).for_each(|number| write!(message, ", {number}").unwrap_or_default());
        Error::at(error.status, Entity { kind: EntityKind::Node, index }, message + ")")
    }

    /// Whether any rank has cells.
    pub fn has_cells(&self) -> bool {
        self.part.as_ref().map_or(self.count(Dimension::Cell) > 0, |part| part.top == Some(Dimension::Cell))
    }

    /// Whether something holds on any rank.
    #[track_caller]
    pub fn anywhere(&self, holds: bool) -> Result<bool> {
        match self.ranks() {
            Some(ranks) => ranks.any(holds),
            None => Ok(holds),
        }
    }

    /// The largest of the ranks' sizes.
    #[track_caller]
    pub fn largest(&self, size: f64) -> Result<f64> {
        match self.ranks() {
            Some(ranks) => ranks.largest(size),
            None => Ok(size),
        }
    }

    /// Adds the entities that are members on another rank.
    #[track_caller]
    pub fn unite(&self, dimension: Dimension, members: &mut Bits) -> Result<()> {
        match self.links(dimension) {
            Some(links) => links.unite(members),
            None => Ok(()),
        }
    }

    /// Gives the entities that are not `known` here the value of a copy that is. A rank that touches a wall in an edge
    /// alone may not know of it.
    #[track_caller]
    pub fn spread<T: Scalar>(&self, dimension: Dimension, known: &Bits, values: &mut [T]) -> Result<()> {
        match self.links(dimension) {
            Some(links) => links.spread(|entity| known.contains(entity), values),
            None => Ok(()),
        }
    }

    /// Whether this rank's copy of an entity is the one that counts.
    #[inline]
    pub fn leads(&self, dimension: Dimension, entity: usize) -> bool {
        self.links(dimension).is_none_or(|links| links.leads(entity))
    }

    /// Sums sparse vectors over the ranks. Their indices mean the same on all.
    #[track_caller]
    pub fn sum_over_ranks(&self, chains: &mut [Chain]) -> Result<()> {
        match self.ranks() {
            Some(ranks) => ranks.sum_chains(chains),
            None => Ok(()),
        }
    }

    /// `sum_over_ranks` for numbers.
    #[track_caller]
    pub fn add_up<T: Scalar>(&self, values: &mut [T]) -> Result<()> {
        match self.ranks() {
            Some(ranks) => ranks.sum(values),
            None => Ok(()),
        }
    }

    /// Fails if another rank has. A change to a handle comes after this, so that all ranks make it or none.
    #[track_caller]
    pub fn agree(&self) -> Result<()> {
        self.anywhere(false).map(drop)
    }

    /// Fails unless all ranks give one value for `what`.
    #[track_caller]
    pub fn check_same(&self, value: i64, what: &str) -> Result<()> {
        match self.ranks() {
            Some(ranks) => ranks.check_same(value, what),
            None => Ok(()),
        }
    }

    /// See `Ranks::stamp`.
    pub fn stamp(&self) -> i64 {
        self.ranks().map_or(0, |ranks| ranks.stamp())
    }

    /// Fails unless all ranks have passed what one collective call made, which has this stamp.
    #[track_caller]
    pub fn check_stamp(&self, stamp: i64, what: &str) -> Result<()> {
        let Some(ranks) = self.ranks() else { return Ok(()) };
        let [least, negated] = ranks.least([stamp, -stamp])?;
        if least != -negated {
            fail!(
                Partition,
                "{what} is not the same on all ranks; each must pass the handles that the same collective calls made"
            );
        }
        Ok(())
    }

    /// The name of an entity, if there is one. On a distributed complex, the lowest node of those that the ranks give.
    #[track_caller]
    pub fn name_of_any(&self, dimension: Dimension, entity: Option<usize>) -> Result<Option<Entity>> {
        let Some(ranks) = self.ranks() else { return Ok(entity.map(|entity| self.name(dimension, entity))) };
        let [is_missing, index] =
            ranks.least(entity.map_or([1, i64::MAX], |at| [0, self.lowest_node(dimension, at)]))?;
        Ok((is_missing == 0).then_some(Entity { kind: EntityKind::Node, index }))
    }

    /// The lowest global number among an entity's nodes.
    pub fn lowest_node(&self, dimension: Dimension, entity: usize) -> i64 {
        match (dimension.below(), self.boundaries(dimension)) {
            (Some(lower), Some(sides)) => {
                sides.row(entity).iter().map(|side| self.lowest_node(lower, side.index())).min().unwrap_or(i64::MAX)
            }
            _ => self.global_nodes[entity],
        }
    }
}
