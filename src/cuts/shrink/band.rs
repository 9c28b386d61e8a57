//! A cut made least among those that differ from it only nearby.

use super::flow::{Link, Network};
use super::level::Level;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::containers::chain::{self, Chain, Term};

/// The nodes around a cut. It is reused from cut to cut, so that each costs only its own neighbourhood.
pub struct Band<'a> {
    level: &'a Level,
    monitor: &'a Monitor,
    nodes: Vec<u32>,
    /// For each node of the level, one more than its position in `nodes`; 0 outside, as for the ground.
    places: Vec<u32>,
    /// The arcs that leave `nodes`.
    n_arcs: usize,
    n_expanded: usize,
    /// On the size of the coefficients.
    pub bound: i64,
}

impl<'a> Band<'a> {
    pub fn new(level: &'a Level, monitor: &'a Monitor) -> Result<Self> {
        let (nodes, places) = (memory::with_capacity(level.n_nodes())?, memory::filled(level.n_nodes(), 0)?);
        Ok(Self { level, monitor, nodes, places, n_arcs: 0, n_expanded: 0, bound: i64::MAX })
    }

    #[inline]
    fn include(&mut self, node: usize) {
        if self.places[node] == 0 && node != self.level.ground {
            self.nodes.push(node as u32);
            self.places[node] = self.nodes.len() as u32;
            self.n_arcs += self.level.arcs(node).len();
        }
    }

    /// Starts again from the ends of a cut's edges, and returns their number of arcs.
    pub fn reset(&mut self, cut: &[Term]) -> usize {
        self.nodes.drain(..).for_each(|node| self.places[node as usize] = 0);
        (self.n_arcs, self.n_expanded) = (0, 0);
        let level = self.level;
        let ends = cut.iter().map(|term| level.ends(term.0 as usize)).filter(|ends| ends[0] != ends[1]);
        ends.flatten().for_each(|node| self.include(node));
        self.n_arcs
    }

    /// Grows breadth-first to `n_arcs` arcs. Returns whether it then holds all that it can reach.
    pub fn grow(&mut self, n_arcs: usize) -> bool {
        while self.n_arcs < n_arcs {
            let Some(&node) = self.nodes.get(self.n_expanded) else {
                return true;
            };
            self.n_expanded += 1;
            self.level.arcs(node as usize).for_each(|arc| self.include(arc.to as usize));
        }
        false
    }

    /// The edges at the band's nodes, as links between places. Those to the outside end at place 0, or are dropped.
    fn links(&self, cut: &[Term], keeps_outside: bool) -> Result<(Vec<u32>, Vec<Link>)> {
        let (mut edges, mut links) = (memory::with_capacity(self.n_arcs)?, memory::with_capacity(self.n_arcs)?);
        for &(edge, tension) in cut {
            let [tail, head] = self.level.ends(edge as usize).map(|node| self.places[node]);
            if tail != head {
                edges.push(edge);
                links.push(Link { tail, head, weight: self.level.weight(edge as usize), tension });
            }
        }
        let n_seeds = links.iter().map(|link| link.tail.max(link.head)).max().unwrap_or(0);
        for (place, &node) in (1..).zip(&self.nodes) {
            for arc in self.level.arcs(node as usize) {
                let (other, edge) = (self.places[arc.to as usize], arc.edge.index());
                let is_kept = other < place && (other != 0 || keeps_outside || arc.to as usize == self.level.ground);
                if is_kept && (place > n_seeds || chain::coefficient(cut, edge as u32) == 0) {
                    let (tail, head) = if arc.edge.is_negative() { (other, place) } else { (place, other) };
                    edges.push(edge as u32);
                    links.push(Link { tail, head, weight: self.level.weight(edge), tension: 0 });
                }
            }
        }
        Ok((edges, links))
    }

    /// The least cut that differs from `cut`, which the band surrounds, by a potential on the band.
    pub fn least(&self, cut: &[Term]) -> Result<Chain> {
        let (edges, mut links) = self.links(cut, true)?;
        Network::new(self.nodes.len() + 1, &mut links, self.bound)?.minimize(self.monitor)?;
        let loops =
            cut.iter().copied().filter(|term| matches!(self.level.ends(term.0 as usize), [tail, head] if tail == head));
        let mut least = memory::collect(loops)?;
        least.try_extend(
            edges.into_iter().zip(links).map(|(edge, link)| (edge, link.tension)).filter(|term| term.1 != 0),
        )?;
        least.sort_unstable();
        Ok(least)
    }

    /// Whether a circulation within the band proves that no potential at all makes the cut smaller.
    fn proves_least(&self, cut: &[Term]) -> Result<bool> {
        Network::new(self.nodes.len() + 1, &mut self.links(cut, false)?.1, self.bound)?.balance(self.monitor)
    }

    /// The least cut of the class, through ever wider bands.
    pub fn least_of_all(&mut self, cut: &[Term]) -> Result<Chain> {
        let (mut cut, mut n_arcs) = (memory::copied(cut)?, 0);
        loop {
            n_arcs = 4 * self.reset(&cut).max(n_arcs).max(1);
            if self.grow(n_arcs) {
                return self.least(&cut);
            }
            if self.proves_least(&cut)? {
                return Ok(cut);
            }
            cut = self.least(&cut)?;
        }
    }
}
