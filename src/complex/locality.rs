//! Orders that put neighbours close together in memory. Meshers number almost at random.

use crate::base::error::Result;
use crate::base::memory;

/// A node's latest neighbours. Forgetting the others spoils only the order, and little.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Neighbours {
    nodes: [u32; 7],
    next: u32,
}

impl Neighbours {
    #[inline(always)]
    fn insert(&mut self, node: u32) {
        self.nodes[self.next as usize] = node;
        self.next = if self.next == 6 { 0 } else { self.next + 1 };
    }
}

/// Every node, about breadth-first through `links`, one piece after another.
pub fn breadth_first_order(n_nodes: usize, mut links: impl Iterator<Item = [u32; 2]>) -> Result<Vec<u32>> {
    let mut neighbours = memory::collect((0..n_nodes as u32).map(|node| Neighbours { nodes: [node; 7], next: 0 }))?;
    let mut batch = [[0; 2]; 64];
    while let length @ 1.. = batch.iter_mut().zip(&mut links).map(|(place, link)| *place = link).count() {
        batch[..length].as_flattened().iter().for_each(|&node| memory::prefetch_to_write(&neighbours, node as usize));
        for &[first, second] in &batch[..length] {
            neighbours[first as usize].insert(second);
            neighbours[second as usize].insert(first);
        }
    }
    // One spare place lets the loop write before it knows whether the node is new.
    let mut order = memory::filled(n_nodes + 1, 0u32)?;
    let mut is_new = memory::filled(n_nodes, true)?;
    let (mut head, mut length) = (0, 0);
    for root in 0..n_nodes {
        order[length] = root as u32;
        length += usize::from(std::mem::take(&mut is_new[root]));
        while head < length {
            memory::prefetch(&neighbours, order[(head + 8).min(length)] as usize);
            for neighbour in neighbours[order[head] as usize].nodes {
                order[length] = neighbour;
                length += usize::from(std::mem::take(&mut is_new[neighbour as usize]));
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
