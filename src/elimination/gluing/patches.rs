//! A spanning forest of the nodes that other ranks lead, along which their jumps follow from a few.

use crate::base::error::Result;
use crate::base::memory;
use crate::containers::buckets::Buckets;
use crate::domain::interfaces::Interfaces;
use crate::domain::Domain;
use crate::tree::forest::Branch;
use crate::tree::graph::Arc;
use crate::tree::grow;

pub struct Patches {
    /// The first node of each patch that does not reach a node without a jump.
    pub roots: Vec<u32>,
    /// Parents come first. `edge` is a position among the offered edges.
    pub branches: Vec<Branch>,
}

fn has_jump(domain: &Domain, interfaces: &Interfaces, node: usize) -> bool {
    node != domain.ground() && !interfaces.nodes.leads(node)
}

/// Whether no jump reaches this copy of an edge, so that its value is known from the start.
pub fn is_anchored(domain: &Domain, interfaces: &Interfaces, edge: usize) -> bool {
    !domain.ends(edge).iter().any(|end| has_jump(domain, interfaces, end.index()))
}

impl Patches {
    /// `offered` are the edges whose leaders are anchored.
    pub fn new(domain: &Domain, interfaces: &Interfaces, offered: impl Iterator<Item = usize>) -> Result<Self> {
        let (edges, ground) = (memory::collect(offered)?, domain.ground());
        let place = |node: usize| if has_jump(domain, interfaces, node) { node } else { ground };
        let graph = Buckets::new(ground + 1, |sorter| {
            for (position, &edge) in (0..).zip(&edges) {
                let [first, second] = domain.ends(edge).map(|end| place(end.index()));
                sorter.put(first, Arc { to: second as u32, edge: position });
                sorter.put(second, Arc { to: first as u32, edge: position });
            }
        })?;
        let (starts, count) =
            (std::iter::once(ground).chain(interfaces.nodes.followers.iter()), interfaces.nodes.followers.count());
        let (mut roots, mut branches) = (memory::with_capacity(count)?, memory::with_capacity(count)?);
        grow::breadth_first(&graph, starts, |reached, position| match position {
            None => roots.extend((reached != ground).then_some(reached as u32)),
            Some(position) => {
                let [first, second] = domain.ends(edges[position]);
                let (node, parent) = if first.index() == reached { (first, second) } else { (second, first) };
                branches.push(Branch { edge: position as u32, node, parent });
            }
        })?;
        Ok(Self { roots, branches })
    }
}
