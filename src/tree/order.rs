//! The tree for a direct solver: of the edges in its order of elimination, the last that close no loop. Under nested
//! dissection it spans each separator, and so takes the most unknowns out of the largest dense blocks.

use super::join::Joiner;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::domain::Domain;

/// Each edge of the domain once, from the last eliminated to the first. Periodic twins count where the last of them
/// stands, and edges that the caller leaves out are eliminated first, ascending.
pub fn backwards(domain: &Domain, numbers: &[i64]) -> Result<Vec<u32>> {
    let mut listed = Bits::empty(domain.complex.count(Dimension::Edge))?;
    let (mut order, mut placed) = (memory::with_capacity(domain.n_edges())?, Bits::empty(domain.n_edges())?);
    for &number in numbers.iter().rev() {
        let outer = domain.complex.index_of(Dimension::Edge, number)?;
        if !listed.insert(outer) {
            let edge = domain.complex.name(Dimension::Edge, outer);
            fail!(InvalidArgument at edge, "{edge} comes twice in the elimination order; list each edge at most once");
        }
        let edge = domain.edges.inner(outer).map(|edge| edge.index());
        order.extend(edge.filter(|&edge| placed.insert(edge)).map(|edge| edge as u32));
    }
    order.extend((0..domain.n_edges() as u32).rev().filter(|&edge| !placed.contains(edge as usize)));
    Ok(order)
}

/// `order` is from `backwards`.
pub fn tree(domain: &Domain, order: &[u32]) -> Result<Bits> {
    let mut joiner = Joiner::new(domain)?;
    let edges = order.iter().map(|&edge| edge as usize);
    for edge in edges.clone() {
        joiner.offer(edge);
    }
    Ok(joiner.finish_with(edges))
}
