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
    /// For each node, where its arcs end among the entries of `gradient`. Edges that return to their node have none.
    far_ends: Buckets<u32>,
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
        let rows = gradient.entries().as_chunks::<2>().0;
        let mut far_ends = Buckets::of_each(n_nodes + 1, rows.len(), |edge| {
            let (first, second, entry) = (rows[edge][0].index() as u32, rows[edge][1].index() as u32, 2 * edge as u32);
            let [first, second] = if first == second { [n_nodes as u32; 2] } else { [first, second] };
            [(first, entry + 1), (second, entry)]
        })?;
        far_ends.starts.pop();
        Ok(Self { gradient, weights, far_ends, ground })
    }

    #[inline(always)]
    pub fn arcs(&self, node: usize) -> impl ExactSizeIterator<Item = Arc> + Clone + '_ {
        let entries = self.gradient.entries();
        self.far_ends.get(node).iter().map(move |&entry| {
            let end = entries[entry as usize];
            Arc { to: end.index() as u32, edge: Signed::new(entry as usize / 2, end.is_negative()) }
        })
    }

    pub fn has_arcs(&self) -> bool {
        self.far_ends.starts[self.n_nodes()] > 0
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
        self.far_ends.n_keys()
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
