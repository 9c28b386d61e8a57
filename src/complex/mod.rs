//! A cell complex in the caller's numbering, and its subcomplexes.

pub mod arrow;
pub mod csr;
pub mod elements;
mod factors;
pub mod geometry;
mod hanging;
pub mod incidence;
pub mod locality;
pub mod lookup;
mod matrices;
pub mod part;
mod product;
pub mod region;
pub mod scales;
mod served;
mod tables;
mod walls;

use std::sync::{Arc, OnceLock};

use crate::algebra::sparse::Sparse;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::containers::signed::MAX_ENTITIES;
use incidence::Incidence;
use scales::Scales;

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
    /// Edges by nodes. In a mesh, a row's magnitudes sum to at most 2.
    pub gradient: Arc<Incidence>,
    /// Faces by edges.
    pub curl: Arc<Incidence>,
    /// Cells by faces; no rows in 2-D or where the caller gave none.
    pub divergence: Arc<Incidence>,
    /// There if edges and faces are already numbered for locality.
    pub local: Option<Arc<LocalOrder>>,
    pub kind: Kind,
    pub scales: Scales,
    /// The relative error in these matrices' entries.
    pub noise: f64,
    /// The same in the caller's, which is less if entries were dropped that were no noise.
    given_noise: f64,
    /// The caller's C, if `curl` differs from it by more than the rounding of doubles.
    pub given_curl: Option<Sparse<f64>>,
    hanging_faces: OnceLock<Vec<hanging::HangingFace>>,
    /// The number by which all ranks know each node; empty on an ordinary complex.
    pub global_nodes: Vec<i64>,
    /// There if the complex is distributed.
    pub part: Option<part::Part>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Integer matrices, with one unknown for each entity.
    Mesh,
    /// Real matrices, of any order and basis. Nodes, edges, faces and cells are then the unknowns of four spaces.
    General,
}

/// The order of the nodes that the edges and faces follow.
pub struct LocalOrder {
    pub nodes: Vec<u32>,
    /// G with its columns in that order. Each row has a tail and a head.
    pub gradient: Arc<Incidence>,
}

impl Complex {
    /// A mesh without scales. `matrices` are G, C and D.
    pub fn new(index_base: i32, matrices: [Incidence; 3]) -> Self {
        let [gradient, curl, divergence] = matrices.map(Arc::new);
        let (scales, hanging_faces) = (Scales::default(), OnceLock::new());
        Self {
            index_base,
            gradient,
            curl,
            divergence,
            local: None,
            kind: Kind::Mesh,
            scales,
            noise: 0.0,
            given_noise: 0.0,
            given_curl: None,
            hanging_faces,
            global_nodes: Vec::new(),
            part: None,
        }
    }

    /// The default for exact matrices.
    pub(crate) const TOLERANCE: f64 = 1e-10;

    /// What the rounding of the caller's matrices can leave of a relative residual.
    pub fn rounding_left(&self) -> f64 {
        1000.0 * self.given_noise
    }

    pub fn default_tolerance(&self) -> f64 {
        Self::TOLERANCE.max(self.rounding_left())
    }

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

    /// An entity as the caller knows it: by its global number, if it has one.
    pub fn name(&self, dimension: Dimension, index: usize) -> Entity {
        match self.global_nodes.get(index).filter(|_| dimension == Dimension::Node) {
            Some(&index) => Entity { kind: EntityKind::Node, index },
            None => {
                let number = self.numbers(dimension).and_then(|numbers| numbers.global.get(index));
                Entity::new(dimension.kind(), number.map_or(index, |&number| number as usize), self.index_base)
            }
        }
    }

    /// The 0-based index of the entity that the caller numbers so; for a node, among the caller's own.
    pub fn index_of(&self, dimension: Dimension, number: i64) -> Result<usize> {
        let (count, kind) = (self.n_own(dimension), dimension.kind());
        let Some(index) = zero_based(number, self.index_base, count) else {
            let (entity, base) = (Entity { kind, index: number }, self.index_base);
            fail!(IndexRange at entity, "there is no {entity}: the complex has {count} {kind}s, numbered from {base}");
        };
        Ok(index + if dimension == Dimension::Node { 0 } else { self.owned_range(dimension).start })
    }

    /// The ends of each of a face's edges.
    pub fn corners(&self, face: usize) -> impl Iterator<Item = usize> + Clone + '_ {
        self.curl.row(face).iter().flat_map(|edge| self.gradient.row(edge.index())).map(|end| end.index())
    }

    /// Whether a face has three edges or more, each with a tail and a head.
    fn is_polygon(&self, face: usize) -> bool {
        let edges = self.curl.row(face);
        edges.len() >= 3 && edges.iter().all(|edge| self.ends(edge.index()).is_some())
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
pub trait Index: Copy + Ord + Send + Sync + Into<i64> + TryFrom<i64> {
    /// How far it is above 0, 1 or -1; more than `MAX_ENTITIES` if it is below that, or as far above. It vectorises.
    fn above(self, base: i32) -> u32;

    /// Of a number that is known to fit, or is not used.
    fn truncated(number: i64) -> Self;
}

impl Index for i32 {
    #[inline(always)]
    fn above(self, base: i32) -> u32 {
        self.wrapping_sub(base) as u32
    }

    #[inline(always)]
    fn truncated(number: i64) -> Self {
        number as Self
    }
}

impl Index for i64 {
    #[inline(always)]
    fn above(self, base: i32) -> u32 {
        u32::try_from(self.wrapping_sub(base.into())).unwrap_or(u32::MAX)
    }

    #[inline(always)]
    fn truncated(number: i64) -> Self {
        number
    }
}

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
