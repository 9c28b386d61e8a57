//! Which of a part's entities are copies of others: on other ranks, or by periodicity. Periodic twins stay apart on a
//! distributed complex, and are linked as copies on different ranks are.

use std::sync::Arc;

use super::{classes, periodic};
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::part::extract::{Extract, Sighting};
use crate::complex::part::Part;
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::options::{Paired, Pairing};
use crate::ranks::links::{Link, Links};
use crate::ranks::Ranks;

/// Each array is for the caller's nodes, edges and faces.
pub struct Copies {
    pub links: [Arc<Links>; 3],
    /// The entities with a periodic twin in S, or that equal their own negative.
    pub fixed: [Bits; 3],
    /// The edges that equal their own negative.
    pub zero_edges: Vec<u32>,
    /// `(node, the least global number among its periodic twins)`, sorted.
    twin_nodes: Vec<(u32, i64)>,
}

/// What a rank says of its copy of an entity.
const IN_DOMAIN: i64 = 1;
const PRESCRIBED: i64 = 2;
const OUTER: i64 = 4;

impl Copies {
    pub fn new(part: &Part, region: &Region, prescribed: Option<&Region>, pairings: &[Pairing]) -> Result<Self> {
        let complex = &region.complex;
        let [nodes, edges, faces] = [0, 1, 2].map(|dimension| Bits::empty(complex.count(Dimension::ALL[dimension])));
        let links = std::array::from_fn(|dimension| part.links[dimension].clone());
        let mut copies =
            Self { links, fixed: [nodes?, edges?, faces?], zero_edges: Vec::new(), twin_nodes: Vec::new() };
        if pairings.is_empty() {
            return Ok(copies);
        }
        let pairings = memory::try_collect(pairings.iter().map(|pairing| of_all_ranks(&part.links[0].ranks, pairing)))?;
        let boundary = periodic::boundary(region)?;
        let extract = sides(region, prescribed, boundary.as_ref(), &pairings)?;
        let pairs = pairs_on(&extract, boundary.is_some(), &pairings);
        for (dimension, pairs) in pairs.map_err(|error| extract.complex.in_global_terms(error))?.iter().enumerate() {
            copies.link_twins(complex, &extract, Dimension::ALL[dimension], pairs)?;
        }
        let is_loose =
            |&edge: &usize| complex.gradient.row(edge).iter().any(|end| !copies.fixed[0].contains(end.index()));
        if let Some(edge) = copies.zero_edges.iter().map(|&edge| edge as usize).find(is_loose) {
            let edge = complex.name(Dimension::Edge, edge);
            fail!(Unsupported at edge, "a periodic map swaps the ends of {edge}, which a distributed complex cannot hold; put a node at its middle");
        }
        copies.twin_nodes.sort_unstable();
        Ok(copies)
    }

    /// A number that a node shares with all its copies, and with no other node.
    pub fn class_of(&self, complex: &Complex, node: usize) -> i64 {
        let found = self.twin_nodes.binary_search_by_key(&(node as u32), |twin| twin.0);
        found.map_or(complex.global_nodes[node], |position| self.twin_nodes[position].1)
    }

    fn link_twins(
        &mut self,
        complex: &Complex,
        extract: &Extract,
        dimension: Dimension,
        pairs: &[(u32, Signed)],
    ) -> Result<()> {
        let (count, at) = (extract.complex.count(dimension), dimension as usize);
        let (mut sets, zero) = classes::equated(count, pairs)?;
        let copies = extract.sightings[at].iter().filter(|copy| copy.marks & IN_DOMAIN != 0);
        let mut copies = memory::collect(copies.map(|copy| Sighting {
            entity: sets.find(copy.entity.index()).flipped_if(copy.entity.is_negative()),
            ..*copy
        }))?;
        copies.sort_unstable_by_key(|copy| copy.entity.index());
        let (ranks, mut links) = (self.links[at].ranks.clone(), memory::copied(&self.links[at].all)?);
        for class in copies.chunk_by(|left, right| left.entity.index() == right.entity.index()) {
            let lowest = class[0].entity.index();
            let is_fixed = zero.contains(lowest) || class.iter().any(|copy| copy.marks & PRESCRIBED != 0);
            for own in class.iter().filter(|copy| copy.rank as usize == ranks.rank) {
                self.fixed[at].insert_if(is_fixed, own.index as usize);
                if dimension == Dimension::Node {
                    self.twin_nodes.try_push((own.index, extract.complex.global_nodes[lowest]))?;
                }
                self.zero_edges
                    .try_extend((dimension == Dimension::Edge && zero.contains(lowest)).then_some(own.index))?;
                let others = class.iter().filter(|other| (other.rank, other.index) != (own.rank, own.index));
                links.try_extend(others.filter(|_| !zero.contains(lowest)).map(|other| Link {
                    local: own.index,
                    rank: other.rank,
                    theirs: Signed::new(other.index as usize, other.entity != own.entity),
                }))?;
            }
        }
        self.links[at] = Arc::new(Links::new(&ranks, complex.count(dimension), links)?);
        Ok(())
    }
}

/// One periodic map, of which each rank may have given any pairs.
fn of_all_ranks(ranks: &Ranks, own: &Pairing) -> Result<Pairing> {
    if !matches!(own.paired, Paired::Nodes) {
        fail!(Unsupported, "cotree_options_add_periodic_edges is not available on a distributed complex, whose edges have no global numbers; give pairs of global nodes");
    }
    let [first, second] = [&own.first, &own.second].map(|list| ranks.joined(list.iter().copied()));
    Ok(Pairing { first: Arc::new(first?), second: Arc::new(second?), ..own.clone() })
}

/// The paired nodes, and what they span outside the interior of K.
fn sides(
    region: &Region,
    prescribed: Option<&Region>,
    outer: Option<&Region>,
    pairings: &[Pairing],
) -> Result<Extract> {
    let complex = &region.complex;
    let numbers = pairings.iter().flat_map(|pairing| pairing.first.iter().chain(pairing.second.iter()));
    let mut numbers = memory::collect(numbers.copied())?;
    numbers.sort_unstable();
    let (used, n_nodes) = (complex.gradient.used_columns()?, complex.count(Dimension::Node));
    let marks = |dimension, entity| {
        let has = |region: &Region| region.members(dimension).contains(entity);
        let is_gap = dimension == Dimension::Node && !used.contains(entity);
        let marks =
            [(has(region), IN_DOMAIN), (prescribed.is_some_and(has), PRESCRIBED), (outer.is_none_or(has), OUTER)];
        marks.iter().filter(|mark| mark.0 && !is_gap).map(|mark| mark.1).sum::<i64>()
    };
    let is_paired = |&node: &usize| numbers.binary_search(&complex.global_nodes[node]).is_ok();
    let nodes = Bits::from_indices(n_nodes, (0..n_nodes).filter(is_paired))?;
    let spanned = |dimension, matrix: &Incidence, sides: &Bits| {
        let is_spanned = |&entity: &usize| matrix.row(entity).iter().all(|side| sides.contains(side.index()));
        let is_inner = |entity| marks(dimension, entity) & (IN_DOMAIN | OUTER) == IN_DOMAIN;
        Bits::from_indices(matrix.n_rows(), (0..matrix.n_rows()).filter(is_spanned).filter(|&at| !is_inner(at)))
    };
    let edges = spanned(Dimension::Edge, &complex.gradient, &nodes)?;
    Extract::gather(complex, &[&nodes, &edges, &spanned(Dimension::Face, &complex.curl, &edges)?], marks)
}

fn pairs_on(extract: &Extract, knows_boundary: bool, pairings: &[Pairing]) -> Result<periodic::Pairs> {
    let marked = |mark: i64| extract.marked(mark);
    let positions = |numbers: &[i64]| {
        let positions = memory::try_collect(numbers.iter().map(|&index| {
            let Ok(position) = extract.complex.global_nodes.binary_search(&index) else {
                let node = Entity { kind: EntityKind::Node, index };
                fail!(IndexRange at node, "no rank has {node} of the periodic pairs; on a distributed complex they go by global numbers");
            };
            Ok(position as i64)
        }));
        positions.map(Arc::new)
    };
    let pairings = memory::try_collect(pairings.iter().map(|pairing| {
        Ok(Pairing { first: positions(&pairing.first)?, second: positions(&pairing.second)?, ..pairing.clone() })
    }))?;
    periodic::pairs_within(&marked(IN_DOMAIN)?, knows_boundary.then(|| marked(OUTER)).transpose()?, &pairings)
}
