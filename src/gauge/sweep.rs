//! F, L and their transposes, by one sweep along the tree and one pass over the cotree. Loose cuts, which are not
//! zero on the tree, take a second sweep.

use super::matrices::Operator;
use super::Gauge;
use crate::algebra::scalar::Scalar;
use crate::base::cache::cached;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::memory::Grow;
use crate::complex::scales::Scale;
use crate::containers::signed::Signed;
use crate::engine::{self, Room, Span};
use crate::tree::forest::deposit;

/// What sweeps need, which variant A does not.
pub struct Sweeps {
    /// Each cotree slot's ends in the air, and the ground twice in a conductor; none if G is real.
    ends: Vec<[Signed; 2]>,
    /// If G is real, the cotree's edges in the air.
    rows: Vec<u32>,
    /// The cuts by ascending slot, without the 1 on each one's extra edge. Only loose ones reach the tree.
    crossings: Vec<Crossing>,
    n_on_cotree: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Crossing {
    slot: u32,
    pub cut: u32,
    pub value: f64,
}

impl Sweeps {
    /// The crossings on the cotree, and those that loose cuts have on the tree.
    pub(super) fn split_crossings(&self) -> (&[Crossing], &[Crossing]) {
        self.crossings.split_at(self.n_on_cotree)
    }

    pub(super) fn crossings_at(&self, slot: usize) -> impl Iterator<Item = &Crossing> {
        let crossings = &self.crossings[self.crossings.partition_point(|crossing| (crossing.slot as usize) < slot)..];
        crossings.iter().take_while(move |crossing| crossing.slot as usize == slot)
    }
}

/// Room for a sweep.
pub struct Work<'a, T> {
    span: &'a Span,
    sweeps: &'a Sweeps,
    nodes: Vec<T>,
    room: Room<T>,
    cuts: Vec<T>,
    /// A value for each tree slot, if the cuts are loose.
    tree: Vec<T>,
}

#[inline(always)]
fn difference<T: Scalar>([first, second]: [Signed; 2], potential: &[T]) -> T {
    potential[first.index()] * first.factor() + potential[second.index()] * second.factor()
}

impl Gauge {
    pub(super) fn sweeps(&self) -> Result<(&Span, &Sweeps)> {
        Ok((self.split.span(&self.air, &self.options)?, cached(&self.sweeps, || self.new_sweeps())?))
    }

    fn new_sweeps(&self) -> Result<Sweeps> {
        let (air, mut ends, mut rows, mut crossings) = (&self.air, Vec::new(), Vec::new(), Vec::new());
        if engine::is_exact(air) {
            let grounded = [true, false].map(|is_negative| Signed::new(air.ground(), is_negative));
            ends = memory::collect(
                (0..self.n_cotree).map(|slot| self.air_edge_of(slot).map_or(grounded, |edge| air.ends(edge))),
            )?;
        } else {
            rows.try_extend((0..self.n_cotree).filter_map(|slot| Some(self.air_edge_of(slot)? as u32)))?;
        }
        for ((cut, terms), extra_edge) in
            (0..).zip(self.split.isolated_cuts(air, &self.options)?).zip(&self.split.extra)
        {
            let terms = terms.iter().filter(|term| term.0 != *extra_edge);
            crossings.try_extend(terms.map(|&(edge, value)| Crossing {
                slot: self.air_slots[edge as usize],
                cut,
                value,
            }))?;
        }
        crossings.sort_unstable_by_key(|crossing| (crossing.slot, crossing.cut));
        let n_on_cotree = crossings.partition_point(|crossing| (crossing.slot as usize) < self.n_cotree);
        Ok(Sweeps { ends, rows, crossings, n_on_cotree })
    }

    /// How much of each cut a field has beyond the gradient of `work.nodes`.
    fn weigh_cuts<T: Scalar>(&self, on_tree: impl Fn(usize) -> T, work: &mut Work<T>) {
        for (weight, &edge) in work.cuts.iter_mut().zip(&self.split.extra) {
            *weight = on_tree(edge as usize) - self.air.gradient.dot(edge as usize, &work.nodes);
        }
    }

    fn tree_place(&self, edge: usize) -> usize {
        self.air_slots[edge] as usize - self.n_cotree
    }

    pub fn work<T: Scalar>(&self) -> Result<Work<'_, T>> {
        let (zeros, (span, sweeps)) = (|length| memory::filled(length, T::zero()), self.sweeps()?);
        let (nodes, cuts) = (zeros(self.air.ground() + 1)?, zeros(self.split.extra.len())?);
        let tree = zeros(if sweeps.split_crossings().1.is_empty() { 0 } else { self.n_tree() })?;
        Ok(Work { span, sweeps, nodes, room: span.room(&self.air)?, cuts, tree })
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
        let (span, sweeps, (crossings, loose)) = (work.span, work.sweeps, work.sweeps.split_crossings());
        span.potential(on_tree, &mut work.nodes, &mut work.room);
        self.weigh_cuts(on_tree, work);
        if !loose.is_empty() {
            work.tree.fill(T::zero());
            for &Crossing { slot, cut, value } in loose {
                work.tree[slot as usize - self.n_cotree] += work.cuts[cut as usize] * value;
            }
            span.potential(|edge| on_tree(edge) - work.tree[self.tree_place(edge)], &mut work.nodes, &mut work.room);
        }
        for (slot, (place, &ends)) in product.iter_mut().zip(&sweeps.ends).enumerate() {
            *place = start(slot) + difference(ends, &work.nodes) * self.scale(slot);
        }
        (sweeps.ends.len()..self.n_cotree).for_each(|slot| product[slot] = start(slot));
        for (edge, slot) in sweeps.rows.iter().map(|&edge| (edge as usize, self.air_slots[edge as usize] as usize)) {
            product[slot] += self.air.gradient.dot(edge, &work.nodes) * self.scale(slot);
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
        let Work { span, sweeps, nodes, room, cuts, tree } = work;
        let (crossings, loose) = sweeps.split_crossings();
        nodes.fill(T::zero());
        cuts.fill(T::zero());
        for &Crossing { slot, cut, value } in crossings {
            cuts[cut as usize] += cotree(slot as usize) * value;
        }
        let deposit_cotree = |nodes: &mut [T]| {
            sweeps.ends.iter().enumerate().for_each(|(slot, &ends)| deposit(ends, cotree(slot), nodes));
            for edge in sweeps.rows.iter().map(|&edge| edge as usize) {
                self.deposit_along(edge, cotree(self.air_slots[edge] as usize), nodes);
            }
        };
        if !loose.is_empty() {
            tree.fill(T::zero());
            deposit_cotree(nodes);
            span.drain(nodes, room, |edge, flow| tree[self.tree_place(edge)] = flow);
            for &Crossing { slot, cut, value } in loose {
                cuts[cut as usize] -= tree[slot as usize - self.n_cotree] * value;
            }
            nodes.fill(T::zero());
        }
        for (&flow, &edge) in cuts.iter().zip(&self.split.extra) {
            self.deposit_along(edge as usize, -flow, nodes);
            put(edge as usize, flow);
        }
        deposit_cotree(nodes);
        span.drain(nodes, room, put);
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
