//! The tree that the global numbers decide, and so is the same on any partition. It is breadth-first from S, or else
//! from a piece's lowest node. Each node hangs by its lowest edge, and the extra edges close the shortest loops.

use std::borrow::Cow;
use std::sync::Arc;

use super::{graph, grow};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::domain::Domain;
use crate::options::{Options, TreeChoice};

/// An edge's two nodes, and its number if that is global. Of periodic twins, the least.
pub type Key = [i64; 3];

pub(super) const NO_KEY: Key = [i64::MAX; 3];

fn key(domain: &Domain, edge: usize) -> Key {
    let complex = &domain.complex;
    let of_twin = |edge: usize| {
        let mut key = [i64::MAX, i64::MAX, complex.number(Dimension::Edge, edge).into()];
        key.iter_mut()
            .zip(complex.gradient.row(edge))
            .for_each(|(number, end)| *number = complex.name(Dimension::Node, end.index()).index);
        [key[0].min(key[1]), key[0].max(key[1]), key[2]]
    };
    domain.edges.outers(edge).map(|twin| of_twin(twin.index())).min().unwrap_or(NO_KEY)
}

/// The length of the loop that an edge closes through the root, and its key.
pub fn place_of_loop(domain: &Domain, depths: &[u32], edge: usize) -> [i64; 4] {
    let [first, second, number] = key(domain, edge);
    [domain.ends(edge).iter().map(|end| i64::from(depths[end.index()])).sum(), first, second, number]
}

/// For each node and the ground, its lowest edge to a node that is nearer to the root.
pub(super) fn parents(domain: &Domain, depths: &[u32]) -> Result<Vec<(Key, u32)>> {
    let mut parents = memory::filled(depths.len(), (NO_KEY, u32::MAX))?;
    for (edge, [first, second]) in (0..domain.n_edges()).map(|edge| (edge, domain.ends(edge).map(|end| end.index()))) {
        if depths[first] != depths[second] {
            let deeper = if depths[first] > depths[second] { first } else { second };
            parents[deeper] = parents[deeper].min((key(domain, edge), edge as u32));
        }
    }
    Ok(parents)
}

/// On one rank, the options with this choice of a tree as the order of elimination that gives it.
pub fn as_order<'a>(domain: &Domain, options: &'a Options) -> Result<Cow<'a, Options>> {
    if !matches!(options.tree, TreeChoice::Reproducible) {
        return Ok(Cow::Borrowed(options));
    }
    let (mut roots, mut depths) = (memory::collect(0..domain.n_nodes())?, memory::filled(domain.ground() + 1, 0)?);
    roots.sort_unstable_by_key(|&node| domain.nodes.origin(node));
    let roots = std::iter::once(domain.ground()).chain(roots);
    grow::breadth_first(&graph::of_edges(domain, 0..domain.n_edges())?, roots, |node, edge| {
        depths[node] = edge.map_or(0, |edge| 1 + domain.ends(edge).iter().map(|end| depths[end.index()]).sum::<u32>());
    })?;
    let mut places = memory::collect((0..domain.n_edges()).map(|edge| (place_of_loop(domain, &depths, edge), edge)))?;
    parents(domain, &depths)?.iter().filter(|pair| pair.0 != NO_KEY).for_each(|pair| places[pair.1 as usize].0[0] = -1);
    places.sort_unstable();
    let mut order = Vec::new();
    order.try_extend(places.iter().rev().map(|pair| domain.edge_name(pair.1).index))?;
    Ok(Cow::Owned(Options { tree: TreeChoice::Order(Arc::new(order)), ..options.clone() }))
}
