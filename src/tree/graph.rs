//! The edges around each node of a domain, the ground included.

use crate::base::error::Result;
use crate::containers::buckets::Buckets;
use crate::domain::Domain;

#[derive(Clone, Copy, Default)]
pub struct Arc {
    pub to: u32,
    pub edge: u32,
}

pub type Graph = Buckets<Arc>;

/// The graph of some of the domain's edges, without those that return to their node.
pub fn of_edges(domain: &Domain, edges: impl Iterator<Item = usize> + Clone) -> Result<Graph> {
    Buckets::new(domain.ground() + 1, |sorter| {
        for edge in edges.clone() {
            let [first, second] = domain.ends(edge).map(|end| end.index());
            if first != second {
                sorter.put(first, Arc { to: second as u32, edge: edge as u32 });
                sorter.put(second, Arc { to: first as u32, edge: edge as u32 });
            }
        }
    })
}

/// Where a search starts: at the ground, then where the numbering of the edges does, then anywhere.
pub fn roots(domain: &Domain) -> impl Iterator<Item = usize> {
    let first = (domain.n_edges() > 0).then(|| domain.ends(0)[0].index());
    std::iter::once(domain.ground()).chain(first).chain(0..domain.n_nodes())
}
