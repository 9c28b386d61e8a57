//! The least largest coefficient in a cut's class.
//!
//! |c + G p| <= k is a system of difference constraints, which Bellman and Ford's method solves. It has no solution
//! just if the cut sums to more than k n along some loop of n edges, and such a loop gives the next k to try.
//! An antiperiodic domain is solved on its double cover, whose half-integer potential is then rounded within k.

use std::collections::VecDeque;

use super::band::Band;
use super::cover::{lift, Cover};
use super::level::{Arc, Level};
use super::weights::integer_weights;
use crate::algebra::matrix::Matrix;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain, Term};
use crate::containers::signed::Signed;
use crate::cuts::Cuts;

struct Peak {
    bound: i64,
    /// In the class, and within the bound.
    cut: Chain,
    /// Forbids a lower bound; empty for a bound of 1.
    cycle: Chain,
}

fn peak(cut: &[Term]) -> i64 {
    cut.iter().map(|term| term.1.abs()).max().unwrap_or(0)
}

impl Cuts {
    pub fn minimize_peak(&mut self) -> Result<()> {
        let monitor = &self.options.monitor;
        let least = self.on_plain_graph(|level, cover| {
            let mut band = Band::new(level, monitor)?;
            memory::try_collect(self.cochains.iter().enumerate().map(|(position, cut)| {
                monitor.report(c"least peak", position, self.count())?;
                band.bound = i64::MAX;
                let mut least = band.least_of_all(&if cover.is_some() { lift(cut)? } else { memory::copied(cut)? })?;
                if peak(&least) > 1 {
                    let found = least_peak(level, &least, monitor)?;
                    band.bound = found.bound;
                    least = band.least_of_all(&found.cut)?;
                }
                match cover {
                    Some(cover) => cover.round_within(&least, peak(&least)),
                    None => Ok(least),
                }
            }))
        })?;
        self.cochains = if self.domain.has_twisted_edges { self.correct_rounding(&least)? } else { least };
        Ok(())
    }

    /// Rounding can leave a cut larger than it need be, and larger than the present one.
    fn correct_rounding(&self, rounded: &[Chain]) -> Result<Vec<Chain>> {
        let level = Level::of_domain(&self.domain, integer_weights(&self.domain, None)?)?;
        let mut band = Band::new(&level, &self.options.monitor)?;
        memory::try_collect(rounded.iter().zip(&self.cochains).map(|(new, old)| {
            band.bound = peak(new);
            let new = band.least_of_all(new)?;
            if (peak(old), level.norm(old)) <= (peak(&new), level.norm(&new)) {
                return memory::copied(old);
            }
            Ok(new)
        }))
    }

    /// For each cut, a loop on the caller's edges that forbids a peak below the least.
    pub fn peak_loops(&self) -> Result<Matrix> {
        let mut loops = self.cycles()?;
        self.on_plain_graph(|level, cover| {
            for (cut, its_loop) in self.cochains.iter().zip(&mut loops).filter(|pair| peak(pair.0) > 1) {
                let plain = if cover.is_some() { lift(cut)? } else { memory::copied(cut)? };
                let mut cycle = least_peak(level, &plain, &self.options.monitor)?.cycle;
                cycle.iter_mut().for_each(|term| term.0 >>= u32::from(cover.is_some()));
                if !cycle.is_empty() {
                    *its_loop = chain::normalize(&mut cycle).map(|()| cycle)?;
                }
            }
            Ok(())
        })?;
        let rows = self.rows(|cut| self.domain.edges.outer_chain(&loops[cut]))?;
        Ok(self.domain.complex.scale(Dimension::Edge).of_sums(rows))
    }

    /// On the domain's graph, or on its double cover if it is antiperiodic.
    fn on_plain_graph<T>(&self, work: impl FnOnce(&Level, Option<&Cover>) -> Result<T>) -> Result<T> {
        let weights = integer_weights(&self.domain, None)?;
        if !self.domain.has_twisted_edges {
            return work(&Level::of_domain(&self.domain, weights)?, None);
        }
        let cover = Cover::new(&self.domain, &self.tree, &weights)?;
        work(&cover.level, Some(&cover))
    }
}

fn least_peak(level: &Level, cut: &[Term], monitor: &Monitor) -> Result<Peak> {
    let mut values = memory::filled(level.n_edges(), 0)?;
    cut.iter().for_each(|&(edge, value)| values[edge as usize] = value);
    let (mut bound, mut cycle) = (1, Chain::new());
    for &(edge, value) in cut {
        let [tail, head] = level.ends(edge as usize);
        if tail == head && value.abs() > bound {
            (bound, cycle) = (value.abs(), memory::copied(&[(edge, value.signum())])?);
        }
    }
    loop {
        match within(level, &values, bound, monitor)? {
            Ok(cut) => return Ok(Peak { bound, cut, cycle }),
            Err(found) => cycle = found,
        }
        let sum = cycle.iter().try_fold(0, |sum, term| chain::multiply_add(sum, term.1, values[term.0 as usize]))?;
        bound = sum.unsigned_abs().div_ceil(cycle.len() as u64) as i64;
    }
}

/// A cut of the class within the bound, or a loop that forbids one.
fn within(level: &Level, values: &[i64], bound: i64, monitor: &Monitor) -> Result<Result<Chain, Chain>> {
    let n_nodes = level.n_nodes();
    // For each node, the arc back to the one that last lowered it.
    let mut parents = memory::filled(n_nodes, Arc { to: 0, edge: Signed::NONE })?;
    let (mut potential, mut is_queued) = (memory::filled(n_nodes, 0i64)?, Bits::full(n_nodes)?);
    let (mut queue, mut n_lowered) = (VecDeque::from(memory::collect(0..n_nodes as u32)?), 0);
    while let Some(node) = queue.pop_front() {
        is_queued.remove(node as usize);
        for arc in level.arcs(node as usize) {
            let slack = chain::multiply_add(bound, -arc.edge.sign(), values[arc.edge.index()])?;
            let most = chain::multiply_add(potential[node as usize], 1, slack)?;
            if most < potential[arc.to as usize] {
                (potential[arc.to as usize], parents[arc.to as usize]) = (most, Arc { to: node, edge: arc.edge });
                queue.extend(is_queued.insert(arc.to as usize).then_some(arc.to));
                n_lowered += 1;
            }
        }
        if n_lowered >= n_nodes {
            n_lowered = 0;
            monitor.report(c"least peak", 0, 1)?;
            if let Some(cycle) = cycle_among(&parents)? {
                return Ok(Err(cycle));
            }
        }
    }
    let mut cut = Chain::new();
    for (edge, &value) in values.iter().enumerate() {
        let [tail, head] = level.ends(edge);
        let value = chain::multiply_add(value, 1, potential[head] - potential[tail])?;
        cut.try_extend((value != 0).then_some((edge as u32, value)))?;
    }
    Ok(Ok(cut))
}

fn cycle_among(parents: &[Arc]) -> Result<Option<Chain>> {
    let mut walks = memory::filled(parents.len(), usize::MAX)?;
    for start in 0..parents.len() {
        let mut at = start;
        while walks[at] == usize::MAX && parents[at].edge != Signed::NONE {
            (walks[at], at) = (start, parents[at].to as usize);
        }
        if walks[at] == start {
            let nodes = std::iter::successors(Some(at), |&node| Some(parents[node].to as usize).filter(|&to| to != at));
            let mut cycle =
                memory::collect(nodes.map(|node| (parents[node].edge.index() as u32, parents[node].edge.sign())))?;
            return chain::normalize(&mut cycle).map(|()| Some(cycle));
        }
    }
    Ok(None)
}
