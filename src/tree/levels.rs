//! The breadth-first tree, with the level at which the search reaches each edge.

use super::graph;
use crate::base::error::Result;
use crate::base::memory;
use crate::containers::bits::Bits;
use crate::containers::buckets::Buckets;
use crate::domain::Domain;

const UNREACHED: u32 = u32::MAX;

pub struct Levels {
    /// A spanning forest, without closing edges.
    pub forest: Bits,
    /// For each edge, the larger distance of its ends from their root. Past 2^16, several distances share a level.
    pub of_edges: Vec<u16>,
    pub count: usize,
}

impl Levels {
    pub fn new(domain: &Domain) -> Result<Self> {
        let ends = domain.all_ends()?;
        let (mut parents, distances) = search(
            domain,
            &Buckets::of_each(domain.ground() + 1, ends.len(), |edge| {
                let (first, second) = (ends[edge][0].index() as u32, ends[edge][1].index() as u32);
                [(first, second), (second, first)]
            })?,
        )?;
        let farthest = distances.iter().copied().max().unwrap_or(0);
        let shift = (u32::BITS - farthest.leading_zeros()).saturating_sub(u16::BITS);
        let mut forest = Bits::empty(ends.len())?;
        let of_edges = memory::collect(ends.iter().enumerate().map(|(edge, ends)| {
            let (first, second) = (ends[0].index(), ends[1].index());
            // Of parallel edges to a node's parent, the first is its branch.
            if (parents[first] == second as u32) | (parents[second] == first as u32) {
                parents[if distances[first] < distances[second] { second } else { first }] = UNREACHED;
                forest.insert(edge);
            }
            (distances[first].max(distances[second]) >> shift) as u16
        }))?;
        Ok(Self { forest, of_edges, count: (farthest >> shift) as usize + 1 })
    }
}

/// Each node's parent, which a root lacks, and its distance from its root.
fn search(domain: &Domain, neighbours: &Buckets<u32>) -> Result<(Vec<u32>, Vec<u32>)> {
    let n_nodes = neighbours.n_keys();
    let (mut parents, mut distances) = (memory::filled(n_nodes, UNREACHED)?, memory::filled(n_nodes, 0)?);
    let (mut is_seen, mut queue, mut head) = (memory::filled(n_nodes, false)?, memory::with_capacity(n_nodes)?, 0);
    for root in graph::roots(domain) {
        queue.extend((!std::mem::replace(&mut is_seen[root], true)).then_some(root as u32));
        while let Some(&node) = queue.get(head) {
            if let (Some(&soon), Some(&later)) = (queue.get(head + 8), queue.get(head + 16)) {
                memory::prefetch(&neighbours.starts, later as usize);
                let span = neighbours.span(soon as usize);
                memory::prefetch(&neighbours.items, span.start);
                memory::prefetch(&neighbours.items, span.end);
            }
            head += 1;
            let distance = distances[node as usize] + 1;
            for &other in neighbours.get(node as usize) {
                if !is_seen[other as usize] {
                    is_seen[other as usize] = true;
                    (parents[other as usize], distances[other as usize]) = (node, distance);
                    queue.push(other);
                }
            }
        }
    }
    Ok((parents, distances))
}
