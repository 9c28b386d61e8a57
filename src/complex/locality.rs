//! Orders that put neighbours close together in memory. Meshers number almost at random.

use crate::base::bits::Bits;

use crate::base::error::Result;
use crate::base::memory;

/// A node's latest neighbours. Forgetting the others spoils only the order, and little.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Neighbours {
    nodes: [u32; 7],
    next: u32,
}

/// Every node, about breadth-first through `links`, one piece after another.
pub fn breadth_first_order(n_nodes: usize, links: impl Iterator<Item = [u32; 2]>) -> Result<Vec<u32>> {
    let mut neighbours = memory::collect((0..n_nodes as u32).map(|node| Neighbours { nodes: [node; 7], next: 0 }))?;
    let (mut links, mut batch) = (links.fuse(), [[0; 2]; 32]);
    while let length @ 1.. = batch.iter_mut().zip(&mut links).map(|(place, link)| *place = link).count() {
        batch[..length].as_flattened().iter().for_each(|&node| memory::prefetch(&neighbours, node as usize));
        for &[first, second] in &batch[..length] {
            for (node, other) in [(first, second), (second, first)] {
                let own = &mut neighbours[node as usize];
                own.nodes[own.next as usize] = other;
                own.next = if own.next == 6 { 0 } else { own.next + 1 };
            }
        }
    }
    // One spare place lets the loop write before it knows whether the node is new.
    let mut order = memory::filled(n_nodes + 1, 0u32)?;
    let mut seen = Bits::empty(n_nodes)?;
    let (mut head, mut length) = (0, 0);
    for root in 0..n_nodes {
        order[length] = root as u32;
        length += usize::from(seen.insert(root));
        while head < length {
            memory::prefetch(&neighbours, order[(head + 8).min(length - 1)] as usize);
            for neighbour in neighbours[order[head] as usize].nodes {
                order[length] = neighbour;
                length += usize::from(seen.insert(neighbour as usize));
            }
            head += 1;
        }
    }
    order.pop();
    Ok(order)
}

/// The position in `order` of each of `length` indices; 0 for those that it lacks.
pub fn ranks(order: &[u32], length: usize) -> Result<Vec<u32>> {
    let mut ranks = memory::filled(length, 0)?;
    for (rank, &index) in order.iter().enumerate() {
        ranks[index as usize] = rank as u32;
    }
    Ok(ranks)
}
