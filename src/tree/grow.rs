//! Trees grown from a root.

use std::collections::VecDeque;

use super::graph::{self, Arc, Graph};
use crate::base::error::Result;
use crate::base::memory;
use crate::containers::bits::Bits;
use crate::domain::Domain;

/// Calls `reach(node, None)` for each root, and `reach(node, Some(edge))` for each node found from it.
#[inline]
pub fn breadth_first(
    graph: &Graph,
    roots: impl Iterator<Item = usize>,
    mut reach: impl FnMut(usize, Option<usize>),
) -> Result<()> {
    let (mut seen, mut queue) = (Bits::empty(graph.n_keys())?, memory::with_capacity(graph.n_keys())?);
    let mut head = 0;
    for root in roots {
        if seen.insert(root) {
            reach(root, None);
            queue.push(root as u32);
        }
        while let Some(&node) = queue.get(head) {
            head += 1;
            for arc in graph.get(node as usize) {
                if !seen.contains(arc.to as usize) {
                    seen.insert(arc.to as usize);
                    reach(arc.to as usize, Some(arc.edge as usize));
                    queue.push(arc.to);
                }
            }
        }
    }
    Ok(())
}

/// Which of the waiting edges of one priority comes next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Discipline {
    FirstInFirstOut,
    FirstInLastOut,
}

/// Grows a forest with a stack for each of `n_levels` priorities, always along an edge of the highest.
/// For each level, the result spans every piece of the edges of that level and above.
pub fn by_priority(
    domain: &Domain,
    n_levels: usize,
    level: impl Fn(usize) -> usize,
    discipline: Discipline,
) -> Result<Bits> {
    let graph = graph::of_edges(domain, 0..domain.n_edges())?;
    let (mut seen, mut tree) = (Bits::empty(graph.n_keys())?, Bits::empty(domain.n_edges())?);
    let mut stacks = memory::filled(n_levels, VecDeque::<Arc>::new())?;
    let mut highest = 0;
    for root in graph::roots(domain) {
        let mut reached = seen.insert(root).then_some(root);
        while let Some(node) = reached.take() {
            for &arc in graph.get(node).iter().filter(|arc| !seen.contains(arc.to as usize)) {
                let level = level(arc.edge as usize);
                stacks[level].try_reserve(1)?;
                stacks[level].push_back(arc);
                highest = highest.max(level);
            }
            while reached.is_none() {
                let next = match discipline {
                    Discipline::FirstInFirstOut => stacks[highest].pop_front(),
                    Discipline::FirstInLastOut => stacks[highest].pop_back(),
                };
                match next {
                    Some(arc) if seen.insert(arc.to as usize) => {
                        tree.insert(arc.edge as usize);
                        reached = Some(arc.to as usize);
                    }
                    Some(_) => {}
                    None if highest == 0 => break,
                    None => highest -= 1,
                }
            }
        }
    }
    Ok(tree)
}
