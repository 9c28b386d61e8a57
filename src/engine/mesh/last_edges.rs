//! The extra edges of an elimination order, without moving any cut to its forest.
//!
//! Each edge in turn, from the last eliminated, says that a curl-free field is zero there. The field is a gradient plus
//! a multiple of each cut. An edge between two pieces fixes the potential of one against the other, and is the forest's.
//! One within a piece says something of the multiples alone. If that is new, the edge is extra, and one cut is written
//! in the others from then on. Loops are short while the pieces are small, so all the sums stay short.

use super::PRIME;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::containers::chain::{Chain, Term};
use crate::domain::Domain;
use crate::elimination::cocycles::Cochains;

fn inverse(value: i64) -> i64 {
    (0..31)
        .rev()
        .fold(1, |power, bit| power * power % PRIME * if (PRIME - 2) >> bit & 1 == 1 { value } else { 1 } % PRIME)
}

fn tidy(terms: &mut Chain) {
    terms.sort_unstable_by_key(|term| term.0);
    terms.dedup_by(|later, first| (later.0 == first.0).then(|| first.1 = (first.1 + later.1) % PRIME).is_some());
    terms.retain(|term| term.1 != 0);
}

struct Multiples {
    /// Of each cut that has gone, in those that were left when it was last read.
    values: Vec<Option<Chain>>,
    /// How many have been written in each.
    weights: Vec<usize>,
    pending: Vec<u32>,
}

impl Multiples {
    fn is_stale(&self, cut: u32) -> bool {
        self.values[cut as usize].iter().flatten().any(|term| self.values[term.0 as usize].is_some())
    }

    /// One step: no value that it reads may be stale.
    fn substitute(&self, terms: &mut Chain) -> Result<()> {
        for position in 0..terms.len() {
            let (cut, factor) = terms[position];
            if let Some(value) = &self.values[cut as usize] {
                terms[position].1 = 0;
                terms.try_extend(value.iter().map(|term| (term.0, term.1 * factor % PRIME)))?;
            }
        }
        tidy(terms);
        Ok(())
    }

    /// Writes a sum in the cuts that are left.
    fn reduce(&mut self, terms: &mut Chain) -> Result<()> {
        self.pending.try_extend(terms.iter().map(|term| term.0))?;
        while let Some(&cut) = self.pending.last() {
            if !self.is_stale(cut) {
                self.pending.pop();
                continue;
            }
            let mut of_cut = self.values[cut as usize].take().unwrap_or_default();
            match of_cut.iter().map(|term| term.0).find(|&other| self.is_stale(other)) {
                Some(other) => self.pending.try_push(other)?,
                None => self.substitute(&mut of_cut)?,
            }
            self.values[cut as usize] = Some(of_cut);
        }
        self.substitute(terms)
    }

    /// Takes a reduced sum to be zero. Returns whether that is new.
    fn equate(&mut self, sum: &[Term]) -> Result<bool> {
        let Some(&(cut, pivot)) = sum.iter().min_by_key(|term| self.weights[term.0 as usize]) else { return Ok(false) };
        let (others, factor) = (sum.iter().filter(|term| term.0 != cut), -inverse(pivot));
        others.clone().for_each(|term| {
            self.weights[term.0 as usize] = self.weights[term.0 as usize].saturating_add(self.weights[cut as usize])
        });
        self.values[cut as usize] = Some(memory::collect(others.map(|term| (term.0, term.1 * factor % PRIME)))?);
        Ok(true)
    }
}

/// `order` runs from the last edge eliminated. No edge may be twisted.
pub fn extra(domain: &Domain, cuts: &Cochains, order: &[u32], monitor: &Monitor) -> Result<Vec<u32>> {
    let (values, weights) = (memory::filled(cuts.count, None)?, memory::filled(cuts.count, 1)?);
    let (mut multiples, mut extra) =
        (Multiples { values, weights, pending: Vec::new() }, memory::with_capacity(cuts.count)?);
    // Each node's parent, the size of its piece if it has none, and its potential less the parent's.
    let mut nodes = memory::collect((0..=domain.ground()).map(|node| (node, 1usize, Chain::new())))?;
    let mut sum = Chain::new();
    for (done, &edge) in order.iter().enumerate() {
        if extra.len() == cuts.count {
            break;
        }
        monitor.tick(c"gauge", done, order.len())?;
        sum.clear();
        sum.try_extend(cuts.vectors.terms(cuts.names[edge as usize]).map(|term| (term.0, term.1 % PRIME)))?;
        let mut roots = domain.ends(edge as usize).map(|end| (end.index(), end.sign()));
        for (node, sign) in &mut roots {
            while nodes[*node].0 != *node {
                let (parent, _, offset) = &mut nodes[*node];
                if offset.iter().any(|term| multiples.values[term.0 as usize].is_some()) {
                    multiples.reduce(offset)?;
                }
                sum.try_extend(offset.iter().map(|term| (term.0, term.1 * *sign)))?;
                *node = *parent;
            }
        }
        multiples.reduce(&mut sum)?;
        roots.sort_unstable_by_key(|root| nodes[root.0].1);
        let [(small, sign), (large, _)] = roots;
        if small != large {
            nodes[large].1 += nodes[small].1;
            nodes[small] = (large, 0, memory::collect(sum.iter().map(|term| (term.0, -sign * term.1)))?);
        } else if multiples.equate(&sum)? {
            extra.push(edge);
        }
    }
    Ok(extra)
}
