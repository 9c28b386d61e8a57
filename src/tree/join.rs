//! Trees made by offering edges one by one, as in Kruskal's algorithm.

use crate::base::error::{fail, Result};
use crate::base::memory::Grow;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::union_find::UnionFind;
use crate::domain::Domain;

pub struct Joiner<'a> {
    domain: &'a Domain,
    pieces: UnionFind,
    tree: Bits,
}

impl<'a> Joiner<'a> {
    pub fn new(domain: &'a Domain) -> Result<Self> {
        Ok(Self { domain, pieces: UnionFind::new(domain.ground() + 1)?, tree: Bits::empty(domain.n_edges())? })
    }

    /// None if the edge joins two pieces; otherwise whether the loop that it closes is untwisted.
    #[inline]
    fn relate(&mut self, edge: usize) -> Option<bool> {
        let [first, second] = self.domain.ends(edge);
        self.pieces.equate(first.index(), second.flipped_if(!first.is_negative()))
    }

    /// Takes the edge if it joins two pieces.
    #[inline(always)]
    pub fn offer(&mut self, edge: usize) -> bool {
        let [first, second] = self.domain.ends(edge);
        !self.pieces.are_siblings(first.index(), second.index())
            && self.relate(edge).is_none()
            && self.tree.insert(edge)
    }

    /// Takes the edge if it closes the first twisted loop of a piece without the ground. Such a piece has
    /// no constant potential, so its gradients have one more degree of freedom than its tree has edges.
    fn offer_closing(&mut self, edge: usize) -> bool {
        let end = self.domain.ends(edge)[0].index();
        self.relate(edge) == Some(false) && self.pieces.join(end, self.domain.ground()) && self.tree.insert(edge)
    }

    /// Ends a forest that spans, by adding its closing edges.
    pub fn finish(self) -> Bits {
        let edges = 0..self.domain.n_edges();
        self.finish_with(edges)
    }

    /// `finish` with the earliest closing edges of `edges`, which must be all.
    pub fn finish_with(mut self, edges: impl Iterator<Item = usize>) -> Bits {
        if self.domain.has_twisted_edges {
            for edge in edges {
                self.offer_closing(edge);
            }
        }
        self.tree
    }
}

/// The tree of the earliest of `edges`, which must span.
pub fn in_order(domain: &Domain, edges: impl Iterator<Item = usize>) -> Result<Bits> {
    let mut joiner = Joiner::new(domain)?;
    for edge in edges {
        joiner.offer(edge);
    }
    Ok(joiner.finish())
}

/// The tree that follows the domain's numbering: the quickest to build and to peel.
pub fn along_numbering(domain: &Domain) -> Result<Bits> {
    if domain.gradient.unit_width() != 2 || domain.has_twisted_edges {
        return in_order(domain, 0..domain.n_edges());
    }
    let (mut joiner, mut highest) = (Joiner::new(domain)?, 0);
    for (edge, ends) in domain.gradient.entries().as_chunks::<2>().0.iter().enumerate() {
        // Most tree edges are the first to reach their higher end, and are taken without a branch.
        let [low, high] = [ends[0].min(ends[1]), ends[0].max(ends[1])].map(|end| end.index());
        let is_first = high > highest;
        highest = highest.max(high);
        joiner.tree.insert_if(is_first, edge);
        if !joiner.pieces.adopt_if(is_first, high, low) {
            joiner.offer(edge);
        }
    }
    Ok(joiner.finish())
}

/// The caller's tree, checked. Its edges outside K or in S are passed over.
pub fn given(domain: &Domain, numbers: &[i64]) -> Result<Bits> {
    let (mut joiner, mut closing) = (Joiner::new(domain)?, Vec::new());
    for &number in numbers {
        let outer = domain.complex.index_of(Dimension::Edge, number)?;
        if let Some(edge) = domain.edges.inner(outer).filter(|edge| !joiner.tree.contains(edge.index())) {
            if !joiner.offer(edge.index()) {
                closing.try_push((outer, edge.index()))?;
            }
        }
    }
    let missing = (0..domain.n_edges()).find(|&edge| joiner.offer(edge));
    if let Some(&(outer, _)) =
        closing.iter().find(|edge| !joiner.tree.contains(edge.1) && !joiner.offer_closing(edge.1))
    {
        let edge = domain.complex.name(Dimension::Edge, outer);
        fail!(NotATree at edge, "the given tree has a loop through {edge}; a path between two prescribed nodes counts as one");
    }
    if let Some(edge) = missing.map(|edge| domain.edge_name(edge)) {
        fail!(NotATree at edge, "the given tree does not span the domain: it does not connect the ends of {edge}");
    }
    Ok(joiner.finish())
}
