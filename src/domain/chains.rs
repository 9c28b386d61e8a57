//! The caller's loops, curves and sections, on their way into a domain.

use super::Domain;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::containers::chain::{self, Chain, Term};

/// Entities by the caller's numbers, in the caller's order, each with its direction of +1 or -1.
pub fn directed(
    complex: &Complex,
    dimension: Dimension,
    numbers: &[i64],
    directions: Option<&[i64]>,
) -> Result<Vec<Term>> {
    if let Some(directions) = directions.filter(|directions| directions.len() != numbers.len()) {
        fail!(Size, "there are {} directions for {} {}s", directions.len(), numbers.len(), dimension.kind());
    }
    memory::try_collect(numbers.iter().enumerate().map(|(position, &number)| {
        let direction = directions.map_or(1, |directions| directions[position]);
        if !matches!(direction, 1 | -1) {
            let item = Entity::new(EntityKind::Item, position, complex.index_base);
            fail!(InvalidArgument at item, "{item} of the directions is {direction}; it must be +1 or -1");
        }
        Ok((complex.index_of(dimension, number)? as u32, direction))
    }))
}

/// A chain of the caller's on the domain's edges, checked to lie in a region and to be closed modulo S.
pub fn inner_cycle(domain: &Domain, (region, place): (&Region, &str), outer: &[Term], what: &str) -> Result<Chain> {
    if let Some(term) = outer.iter().find(|term| !region.members(Dimension::Edge).contains(term.0 as usize)) {
        let edge = domain.complex.name(Dimension::Edge, term.0 as usize);
        fail!(InvalidArgument at edge, "{what} leaves {place} at {edge}");
    }
    let cycle = inner_chain(domain, outer)?;
    if let Some(node) = loose_end(domain, std::slice::from_ref(&cycle))? {
        fail!(NotClosed at node, "{what} is not closed: it has an end at {node}");
    }
    Ok(cycle)
}

pub fn inner_chain(domain: &Domain, outer: &[Term]) -> Result<Chain> {
    let mut inner = memory::collect(domain.edges.inner_terms(outer.iter().map(|term| (term.0 as usize, term.1))))?;
    chain::normalize(&mut inner).map(|()| inner)
}

/// A node outside S at which one of some chains of the domain's edges ends.
pub fn loose_end(domain: &Domain, chains: &[Chain]) -> Result<Option<Entity>> {
    let mut all = memory::try_collect(chains.iter().map(|chain| {
        let mut ends = Vec::new();
        for &(edge, value) in chain.iter().filter(|term| domain.counts_edge(term.0 as usize)) {
            for (node, sign) in domain.gradient.terms(edge as usize) {
                ends.try_push((node as u32, chain::multiply_add(0, sign, value)?))?;
            }
        }
        chain::normalize(&mut ends).map(|()| ends)
    }))?;
    if let Some(interfaces) = &domain.interfaces {
        interfaces.nodes.sum_chains(&mut all)?;
    }
    let first = all.iter().flatten().next();
    Ok(first.map(|end| domain.complex.name(Dimension::Node, domain.nodes.origin(end.0 as usize))))
}
