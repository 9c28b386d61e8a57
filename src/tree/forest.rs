//! A tree with roots, for sweeps along it.

use std::collections::BinaryHeap;
use std::ops::Range;

use super::{graph, grow};
use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain, Term};
use crate::containers::signed::Signed;
use crate::domain::Domain;

/// A tree edge. `node` and `parent` are its entries in G.
#[derive(Clone, Copy)]
pub struct Branch {
    pub edge: u32,
    pub node: Signed,
    pub parent: Signed,
}

/// The edge that fixes the root's potential in an antiperiodic piece without the ground.
pub struct Closing {
    pub edge: u32,
    pub ends: [Signed; 2],
    pub root: u32,
    /// The piece's part of `Forest::branches`.
    pub branches: Range<usize>,
    /// The edge's gradient, +2 or -2, under the potential that is 1 at the root and has none on the branches.
    pub slope: i64,
}

pub struct Forest {
    /// Parents come before their children.
    pub branches: Vec<Branch>,
    pub closings: Vec<Closing>,
    /// For each node and the ground, one more than the position of its branch; 0 for a root.
    places: Vec<u32>,
}

impl Forest {
    pub fn new(domain: &Domain, tree: &Bits) -> Result<Self> {
        let graph = graph::of_edges(domain, tree.iter())?;
        let (mut branches, mut places) = (memory::with_capacity(domain.n_nodes())?, memory::filled(graph.n_keys(), 0)?);
        // Each node's root, with the sign of a potential that has no gradient on the branches.
        let mut roots = memory::filled(graph.n_keys(), Signed::NONE)?;
        let mut spans = memory::filled(graph.n_keys(), 0..0u32)?;
        let mut closing = tree.try_clone()?;
        grow::breadth_first(&graph, graph::roots(domain), |reached, edge| {
            let Some(edge) = edge else {
                roots[reached] = Signed::positive(reached);
                spans[reached] = branches.len() as u32..branches.len() as u32;
                return;
            };
            let [first, second] = domain.ends(edge);
            let (node, parent) = if first.index() == reached { (first, second) } else { (second, first) };
            roots[reached] = roots[parent.index()].flipped_if(node.is_negative() == parent.is_negative());
            spans[roots[reached].index()].end += 1;
            branches.push(Branch { edge: edge as u32, node, parent });
            places[reached] = branches.len() as u32;
            closing.remove(edge);
        })?;
        let closings = memory::collect(closing.iter().map(|edge| {
            let ends = domain.ends(edge);
            let (root, slope) =
                (roots[ends[0].index()].index(), ends.iter().map(|end| end.sign() * roots[end.index()].sign()).sum());
            Closing {
                edge: edge as u32,
                ends,
                root: root as u32,
                branches: spans[root].start as usize..spans[root].end as usize,
                slope,
            }
        }))?;
        Ok(Self { branches, closings, places })
    }

    /// The branch from a node towards its root.
    pub fn branch_of(&self, node: usize) -> Option<&Branch> {
        self.branches.get((self.places[node] as usize).wrapping_sub(1))
    }

    /// Writes the potential, on the nodes and then the ground, whose gradient is `field` on the tree.
    pub fn potential<T: Scalar>(&self, field: impl Fn(usize) -> T, potential: &mut [T]) {
        let sweep = |branches: &[Branch], potential: &mut [T]| {
            for &Branch { edge, node, parent } in branches {
                potential[node.index()] =
                    (field(edge as usize) - potential[parent.index()] * parent.factor()) * node.factor();
            }
        };
        potential.fill(T::zero());
        sweep(&self.branches, potential);
        for closing in &self.closings {
            let gradient: T = closing.ends.iter().map(|end| potential[end.index()] * end.factor()).sum();
            potential[closing.root as usize] = (field(closing.edge as usize) - gradient) * (1.0 / closing.slope as f64);
            sweep(&self.branches[closing.branches.clone()], potential);
        }
    }

    /// Subtracts the gradient that makes a field zero on the tree. `potential` is room for `Forest::potential`.
    pub fn gauge<T: Scalar>(&self, domain: &Domain, field: &mut [T], potential: &mut [T]) {
        self.potential(|edge| field[edge], potential);
        for (edge, value) in field.iter_mut().enumerate() {
            let [first, second] = domain.ends(edge).map(|end| potential[end.index()] * end.factor());
            *value -= first + second;
        }
        let edges =
            self.branches.iter().map(|branch| branch.edge).chain(self.closings.iter().map(|closing| closing.edge));
        edges.for_each(|edge| field[edge as usize] = T::zero());
    }

    /// The cycle, modulo S, that equals `chain` off the tree.
    pub fn close(&self, domain: &Domain, chain: &[Term]) -> Result<Chain> {
        let (mut cycle, left) = self.carry_to_roots(domain, chain, &[])?;
        let closing = |&(root, excess): &Term| {
            let closing = self.closings.iter().find(|closing| closing.root == root)?;
            Some((closing.edge, -excess / closing.slope))
        };
        let closings = memory::collect(left.iter().filter_map(closing))?;
        cycle.try_extend(self.carry_to_roots(domain, &closings, &[])?.0)?;
        chain::normalize(&mut cycle)?;
        Ok(cycle)
    }

    /// The chain that equals `chain` off the tree, and whose boundary is `ends` but at the roots.
    pub fn joining(&self, domain: &Domain, chain: &[Term], ends: &[Term]) -> Result<Chain> {
        let mut joined = self.carry_to_roots(domain, chain, ends)?.0;
        chain::normalize(&mut joined).map(|()| joined)
    }

    /// `close` for one edge, without allocation and without closings: calls `put(branch's edge, value)`.
    #[inline]
    pub fn walk_loop(&self, ends: [Signed; 2], mut put: impl FnMut(u32, f64)) {
        let [mut deeper, mut other] = ends;
        while deeper != -other {
            if self.places[deeper.index()] < self.places[other.index()] {
                (deeper, other) = (other, deeper);
            }
            let Some(branch) = self.branch_of(deeper.index()) else { break };
            let value = (-deeper).flipped_if(branch.node.is_negative());
            put(branch.edge, value.factor());
            deeper = branch.parent.flipped_if(value.is_negative());
        }
    }

    /// `chain` with the branches that carry its boundary, less `kept`, to the roots, and what arrives there.
    fn carry_to_roots(&self, domain: &Domain, chain: &[Term], kept: &[Term]) -> Result<(Vec<Term>, Chain)> {
        let (mut terms, mut left) = (memory::copied(chain)?, Vec::new());
        let waiting = |end: Signed, value: i64| (self.places[end.index()], end.index() as u32, value * end.sign());
        let ends = chain.iter().flat_map(|&(edge, value)| domain.ends(edge as usize).map(|end| waiting(end, value)));
        let kept = kept.iter().map(|&(node, value)| waiting(Signed::positive(node as usize), -value));
        let mut heap = BinaryHeap::from(memory::collect(ends.chain(kept))?);
        while let Some((_, node, mut excess)) = heap.pop() {
            while let Some(&(_, _, more)) = heap.peek().filter(|next| next.1 == node) {
                excess = chain::multiply_add(excess, 1, more)?;
                heap.pop();
            }
            match self.branch_of(node as usize) {
                _ if excess == 0 => {}
                Some(branch) => {
                    let value = -excess * branch.node.sign();
                    terms.try_push((branch.edge, value))?;
                    heap.push(waiting(branch.parent, value));
                }
                None => left.try_push((node, excess))?,
            }
        }
        Ok((terms, left))
    }
}

/// Adds a multiple of an edge's row of G.
#[inline(always)]
pub fn deposit<T: Scalar>(ends: [Signed; 2], value: T, charges: &mut [T]) {
    ends.into_iter().for_each(|end| charges[end.index()] += value * end.factor());
}

impl Forest {
    /// The transpose of `Forest::potential`: gives each tree edge the flow that drains `charges`.
    pub fn drain<T: Scalar>(&self, charges: &mut [T], spare: &mut [T], mut put: impl FnMut(usize, T)) {
        let pass = |branch: &Branch, charges: &mut [T]| {
            let flow = charges[branch.node.index()] * branch.node.factor();
            charges[branch.parent.index()] -= flow * branch.parent.factor();
            flow
        };
        if !self.closings.is_empty() {
            spare.copy_from_slice(charges);
        }
        for closing in &self.closings {
            for branch in self.branches[closing.branches.clone()].iter().rev() {
                pass(branch, spare);
            }
            let flow = spare[closing.root as usize] * (1.0 / closing.slope as f64);
            deposit(closing.ends, -flow, charges);
            put(closing.edge as usize, flow);
        }
        self.branches.iter().rev().for_each(|branch| put(branch.edge as usize, pass(branch, charges)));
    }
}
