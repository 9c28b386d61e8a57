//! F, L and their transposes, by one sweep along the tree and one pass over the cotree. Loose cuts, which are not
//! zero on the tree, take a second sweep.

use super::matrices::Operator;
use super::{Crossing, Gauge, Span};
use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::{scales::Scale, Complex};
use crate::containers::signed::Signed;
use crate::tree::forest::{Branch, Forest};

/// Room for a sweep: a value for each node and the ground, twice, for each cut, and for a general G's blocks.
pub struct Work<T> {
    nodes: Vec<T>,
    spare_nodes: Vec<T>,
    cuts: Vec<T>,
    blocks: Vec<T>,
    /// A value for each tree slot, if the cuts are loose.
    tree: Vec<T>,
}

#[inline(always)]
fn difference<T: Scalar>([first, second]: [Signed; 2], potential: &[T]) -> T {
    potential[first.index()] * first.factor() + potential[second.index()] * second.factor()
}

#[inline(always)]
fn deposit<T: Scalar>(ends: [Signed; 2], value: T, charges: &mut [T]) {
    ends.into_iter().for_each(|end| charges[end.index()] += value * end.factor());
}

impl Forest {
    /// The transpose of `Forest::potential`: gives each tree edge the flow that drains `charges`.
    fn drain<T: Scalar>(&self, charges: &mut [T], spare: &mut [T], mut put: impl FnMut(usize, T)) {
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

impl Gauge {
    /// The crossings on the cotree, and those that loose cuts have on the tree.
    pub(super) fn split_crossings(&self) -> (&[Crossing], &[Crossing]) {
        self.crossings.split_at(self.crossings.partition_point(|crossing| (crossing.slot as usize) < self.n_cotree))
    }

    /// How much of each cut a field has beyond the gradient of `work.nodes`.
    fn weigh_cuts<T: Scalar>(&self, on_tree: impl Fn(usize) -> T, work: &mut Work<T>) {
        for (weight, &edge) in work.cuts.iter_mut().zip(&self.extra) {
            *weight = on_tree(edge as usize) - self.air.gradient.dot(edge as usize, &work.nodes);
        }
    }

    fn tree_place(&self, edge: usize) -> usize {
        self.air_slots[edge] as usize - self.n_cotree
    }

    pub fn work<T: Scalar>(&self) -> Result<Work<T>> {
        let (zeros, n_nodes) = (|length| memory::filled(length, T::zero()), self.air.ground() + 1);
        let (needs_spare, blocks) = match &self.span {
            Span::Forest(forest, _) => (!forest.closings.is_empty(), Vec::new()),
            Span::Pivots(factors, _) => (factors.remainder_rank() > 0, factors.work()?),
            Span::Across(_) => return Err(Complex::undivided_only("a sweep along the tree")),
        };
        let spare_nodes = zeros(if needs_spare { n_nodes } else { 0 })?;
        let tree = zeros(if self.split_crossings().1.is_empty() { 0 } else { self.n_tree() })?;
        Ok(Work { nodes: zeros(n_nodes)?, spare_nodes, cuts: zeros(self.extra.len())?, blocks, tree })
    }

    /// `product = start + sign * F tree`. `tree` and `start` give values by slot.
    #[inline]
    pub(super) fn add_f<T: Scalar>(
        &self,
        start: impl Fn(usize) -> T,
        sign: f64,
        tree: impl Fn(usize) -> T,
        product: &mut [T],
        work: &mut Work<T>,
    ) {
        let on_tree = |edge: usize| {
            let slot = self.air_slots[edge] as usize;
            tree(slot) * self.scales.get(slot).map_or(sign, |scale| sign / scale)
        };
        let (crossings, loose) = self.split_crossings();
        match &self.span {
            Span::Forest(forest, ends) => {
                forest.potential(on_tree, &mut work.nodes);
                self.weigh_cuts(on_tree, work);
                if !loose.is_empty() {
                    work.tree.fill(T::zero());
                    for &Crossing { slot, cut, value } in loose {
                        work.tree[slot as usize - self.n_cotree] += work.cuts[cut as usize] * value;
                    }
                    forest.potential(|edge| on_tree(edge) - work.tree[self.tree_place(edge)], &mut work.nodes);
                }
                for (slot, (place, &ends)) in product.iter_mut().zip(ends).enumerate() {
                    *place = start(slot) + difference(ends, &work.nodes) * self.scale(slot);
                }
            }
            Span::Pivots(factors, cotree) => {
                factors.solve(on_tree, &mut work.nodes, &mut work.blocks);
                self.weigh_cuts(on_tree, work);
                product.iter_mut().take(self.n_cotree).enumerate().for_each(|(slot, place)| *place = start(slot));
                for (edge, slot) in cotree.iter().map(|edge| (edge, self.air_slots[edge] as usize)) {
                    product[slot] += self.air.gradient.dot(edge, &work.nodes) * self.scale(slot);
                }
            }
            Span::Across(_) => unreachable!("it has no room for a sweep"),
        }
        for &Crossing { slot, cut, value } in crossings {
            product[slot as usize] += work.cuts[cut as usize] * (value * self.scale(slot as usize));
        }
    }

    /// Calls `put(slot, value)` once for each tree slot, with `transpose(F) cotree`. `cotree` gives values by slot.
    #[inline]
    pub(super) fn f_transposed<T: Scalar>(
        &self,
        cotree: impl Fn(usize) -> T,
        mut put: impl FnMut(usize, T),
        work: &mut Work<T>,
    ) {
        let cotree = |slot: usize| cotree(slot) * self.scale(slot);
        let mut put = |edge: usize, flow: T| {
            let slot = self.air_slots[edge] as usize;
            put(slot, self.scales.get(slot).map_or(flow, |scale| flow * scale.recip()));
        };
        let Work { nodes, spare_nodes, cuts, blocks, tree } = work;
        let (crossings, loose) = self.split_crossings();
        nodes.fill(T::zero());
        cuts.fill(T::zero());
        for &Crossing { slot, cut, value } in crossings {
            cuts[cut as usize] += cotree(slot as usize) * value;
        }
        if let (Span::Forest(forest, ends), false) = (&self.span, loose.is_empty()) {
            tree.fill(T::zero());
            ends.iter().enumerate().for_each(|(slot, &ends)| deposit(ends, cotree(slot), nodes));
            forest.drain(nodes, spare_nodes, |edge, flow| tree[self.tree_place(edge)] = flow);
            for &Crossing { slot, cut, value } in loose {
                cuts[cut as usize] -= tree[slot as usize - self.n_cotree] * value;
            }
            nodes.fill(T::zero());
        }
        for (&flow, &edge) in cuts.iter().zip(&self.extra) {
            self.deposit_along(edge as usize, -flow, nodes);
            put(edge as usize, flow);
        }
        match &self.span {
            Span::Forest(forest, ends) => {
                ends.iter().enumerate().for_each(|(slot, &ends)| deposit(ends, cotree(slot), nodes));
                forest.drain(nodes, spare_nodes, put);
            }
            Span::Pivots(factors, edges) => {
                edges.iter().for_each(|edge| self.deposit_along(edge, cotree(self.air_slots[edge] as usize), nodes));
                factors.drain(nodes, spare_nodes, blocks, put);
            }
            Span::Across(_) => unreachable!("it has no room for a sweep"),
        }
    }

    /// Adds a multiple of the row of G for an edge of the air.
    pub(super) fn deposit_along<T: Scalar>(&self, edge: usize, flow: T, charges: &mut [T]) {
        self.air.gradient.real_terms(edge).for_each(|(node, value)| charges[node] += flow * value);
    }

    /// L times a vector of slots.
    pub(super) fn l<T: Scalar>(&self, inner: &[T]) -> Result<Vec<T>> {
        let mut product = memory::filled(self.n_cotree, T::zero())?;
        self.add_f(|slot| inner[slot], -1.0, |slot| inner[slot], &mut product, &mut self.work()?);
        Ok(product)
    }

    /// The transpose of L times a cotree vector, in slots.
    pub(super) fn l_transposed<T: Scalar>(&self, cotree: &[T]) -> Result<Vec<T>> {
        let mut inner = self.padded(cotree)?;
        self.f_transposed(|slot| cotree[slot], |slot, value| inner[slot] = -value, &mut self.work()?);
        Ok(inner)
    }

    /// A cotree vector with zeros on the tree.
    pub(super) fn padded<T: Scalar>(&self, cotree: &[T]) -> Result<Vec<T>> {
        let mut inner = memory::with_capacity(self.n_slots())?;
        inner.extend_from_slice(cotree);
        inner.resize(self.n_slots(), T::zero());
        Ok(inner)
    }

    /// The field of the kernel, in slots, that has the values `tree(slot)` on the tree.
    pub(super) fn kernel_field<T: Scalar>(&self, tree: impl Fn(usize) -> T) -> Result<Vec<T>> {
        let on_tree = |slot| if slot < self.n_cotree { T::zero() } else { tree(slot) };
        let mut inner = memory::collect((0..self.n_slots()).map(on_tree))?;
        self.add_f(|_| T::zero(), 1.0, &tree, &mut inner[..self.n_cotree], &mut self.work()?);
        Ok(inner)
    }

    /// A field of the kernel, in slots, made of the values of `noise`: one for each tree slot, in that slot's scale.
    pub(super) fn random_kernel_field(&self, noise: impl Fn(usize) -> f64) -> Result<Vec<f64>> {
        match &self.span {
            Span::Across(across) => self.sample_across(across, noise),
            _ => self.kernel_field(|slot| noise(slot) * self.scale(slot)),
        }
    }

    /// The product with one of the gauge's matrices or its transpose, in the caller's numbering.
    pub fn apply<T: Scalar>(&self, operator: Operator, is_transposed: bool, x: &[T], y: &mut [T], work: &mut Work<T>) {
        let (first, origin) = (self.n_cotree, |slot| self.slots.origin(slot));
        match (operator, is_transposed) {
            (Operator::F, false) => self.add_f(|_| T::zero(), 1.0, |slot| x[slot - first], y, work),
            (Operator::F, true) => self.f_transposed(|slot| x[slot], |slot, value| y[slot - first] = value, work),
            (Operator::L, false) => self.add_f(|slot| x[origin(slot)], -1.0, |slot| x[origin(slot)], y, work),
            (Operator::L, true) => {
                if self.n_slots() < y.len() {
                    y.fill(T::zero());
                }
                x.iter().enumerate().for_each(|(slot, &value)| y[origin(slot)] = value);
                self.f_transposed(|slot| x[slot], |slot, value| y[origin(slot)] = -value, work);
            }
            (Operator::Cutsets, false) => {
                // The cotree's values are made at the start of `y`. No unknown is lower than its slot, so they can
                // move to their places from the last down.
                self.add_f(|_| T::zero(), 1.0, |slot| x[slot - first], &mut y[..first], work);
                (0..first).rev().for_each(|slot| y[origin(slot)] = y[slot]);
                for unknown in 0..y.len() {
                    y[unknown] = self.slot_of(unknown).map_or(T::zero(), |(slot, factor)| {
                        slot.checked_sub(first).map_or_else(|| y[origin(slot)], |place| x[place]) * factor
                    });
                }
            }
            (Operator::Cutsets, true) => {
                let share =
                    |twin: Signed| x[twin.index()] * (twin.factor() * Scale(&self.twin_ratios).at(twin.index()));
                let load = |slot| self.slots.outers(slot).map(share).sum::<T>();
                self.f_transposed(load, |slot, value| y[slot - first] = load(slot) + value, work);
            }
        }
    }
}
