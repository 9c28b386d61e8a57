//! Orders that put neighbours close together in memory. Meshers number almost at random.

use crate::base::bits::Bits;
use crate::base::buckets::Buckets;
use crate::base::error::Result;
use crate::base::memory;

/// Every node, breadth-first through `links`, one piece after another.
pub fn breadth_first_order(n_nodes: usize, links: impl Iterator<Item = [u32; 2]> + Clone) -> Result<Vec<u32>> {
    let neighbours = Buckets::new(n_nodes, |sorter| {
        links.clone().for_each(|[first, second]| {
            sorter.put(first as usize, second);
            sorter.put(second as usize, first);
        })
    })?;
    // One spare place lets the loop write before it knows whether the node is new.
    let mut order = memory::filled(n_nodes + 1, 0u32)?;
    let mut seen = Bits::empty(n_nodes)?;
    let (mut head, mut length) = (0, 0);
    for root in 0..n_nodes {
        order[length] = root as u32;
        length += usize::from(seen.insert(root));
        while head < length {
            for &neighbour in neighbours.get(order[head] as usize) {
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
