//! A weighted graph on which cuts are made small: the domain's own, or a coarser one.

use std::sync::Arc as Shared;

use crate::base::error::Result;
use crate::base::memory;
use crate::complex::incidence::Incidence;
use crate::containers::bits::Bits;
use crate::containers::buckets::Buckets;
use crate::containers::chain::Term;
use crate::containers::signed::Signed;
use crate::domain::Domain;

#[derive(Clone, Copy, Default)]
pub struct Arc {
    pub to: u32,
    /// Negative if the arc leaves the edge's head.
    pub edge: Signed,
}

pub struct Level {
    /// Two entries of opposite signs for each edge.
    gradient: Shared<Incidence>,
    /// Empty if all are 1.
    weights: Vec<i64>,
    /// Without the edges that return to their node.
    pub arcs: Buckets<Arc>,
    /// Its potential stays zero.
    pub ground: usize,
}

impl Level {
    /// `ends` holds each edge's tail and head.
    pub fn new(
        n_nodes: usize,
        ground: usize,
        ends: impl Iterator<Item = [usize; 2]>,
        weights: Vec<i64>,
    ) -> Result<Self> {
        let entries = memory::collect(ends.flat_map(|[tail, head]| [Signed::new(tail, true), Signed::positive(head)]))?;
        Self::with_gradient(n_nodes, ground, Shared::new(Incidence::uniform(n_nodes, 2, entries)), weights)
    }

    fn with_gradient(n_nodes: usize, ground: usize, gradient: Shared<Incidence>, weights: Vec<i64>) -> Result<Self> {
        let arcs = Buckets::new(
            n_nodes,
            #[inline(always)]
            |sorter| {
                let edges = gradient.entries().as_chunks::<2>().0.iter().enumerate();
                for (edge, &[first, second]) in edges.filter(|(_, ends)| ends[0].index() != ends[1].index()) {
                    let edge = Signed::new(edge, second.is_negative());
                    sorter.put(first.index(), Arc { to: second.index() as u32, edge });
                    sorter.put(second.index(), Arc { to: first.index() as u32, edge: -edge });
                }
            },
        )?;
        Ok(Self { gradient, weights, arcs, ground })
    }

    /// The domain's graph. The ends of twisted edges become the ground, which leaves a plain graph.
    pub fn of_domain(domain: &Domain, weights: Vec<i64>) -> Result<Self> {
        let (ground, edges) = (domain.ground(), (0..domain.n_edges()).map(|edge| domain.ends(edge)));
        if domain.gradient.unit_width() == 2 && !domain.has_twisted_edges {
            return Self::with_gradient(ground + 1, ground, domain.gradient.clone(), weights);
        }
        let twisted = edges.filter(|ends| ends[0].is_negative() == ends[1].is_negative());
        let frozen = Bits::from_indices(ground + 1, twisted.flatten().map(Signed::index))?;
        let node = |end: usize| if frozen.contains(end) { ground } else { end };
        let ends = (0..domain.n_edges()).map(|edge| domain.tail_and_head(edge).map(node));
        Self::new(ground + 1, ground, ends, weights)
    }

    pub fn n_nodes(&self) -> usize {
        self.arcs.n_keys()
    }

    pub fn n_edges(&self) -> usize {
        self.gradient.n_rows()
    }

    /// Each edge's row of G.
    pub fn rows(&self) -> &[[Signed; 2]] {
        self.gradient.entries().as_chunks().0
    }

    /// Tail and head.
    #[inline(always)]
    pub fn ends(&self, edge: usize) -> [usize; 2] {
        let row = self.rows()[edge];
        let tail = usize::from(row[1].is_negative());
        [row[tail].index(), row[1 - tail].index()]
    }

    #[inline(always)]
    pub fn weight(&self, edge: usize) -> i64 {
        self.weights.get(edge).copied().unwrap_or(1)
    }

    /// The weighted L1 norm.
    pub fn norm(&self, cut: &[Term]) -> i128 {
        cut.iter().map(|&(edge, value)| i128::from(self.weight(edge as usize)) * i128::from(value.abs())).sum()
    }
}
