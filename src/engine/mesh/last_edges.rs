//! The extra edges of an elimination order, without moving any cut to its forest.
//!
//! Each edge outside the forest, from the last eliminated, says that a curl-free field sums to zero round its loop. The
//! field is a gradient plus a multiple of each cut, so that is an equation on the multiples alone. If it is new, the edge
//! is extra, and one cut is written in the others from then on. Nearly all loops go round no hole, or round the same
//! holes as an earlier one. A hash tells those, so that only about two loops for each hole are walked.

use rustc_hash::FxHashSet;

use super::PRIME;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::containers::bits::Bits;
use crate::containers::chain::{Chain, Term};
use crate::containers::signed::Signed;
use crate::domain::Domain;
use crate::elimination::cocycles::Cochains;
use crate::elimination::vectors;
use crate::tree::forest::{Branch, Forest};

const LOOPS_PER_REPORT: usize = 256;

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

/// The first edge of `order` for each class of loops but zero, up to its sign. The hash of a class is the sum round it of
/// one pseudo-random combination of the cuts, modulo 2^64.
fn first_of_each_class(domain: &Domain, forest: &Forest, cuts: &Cochains, order: &[u32]) -> Result<Vec<u32>> {
    let mut random = fastrand::Rng::with_seed(0);
    let factors = memory::collect((0..cuts.count).map(|_| random.i64(..)))?;
    let add = |sum: i64, &(cut, value): &Term| sum.wrapping_add(factors[cut as usize].wrapping_mul(value));
    let by_name = memory::collect((0..cuts.vectors.count()).map(|name| cuts.vectors.stored(name).iter().fold(0, add)))?;
    let signed = |values: &[i64], at: Signed| values[at.index()].wrapping_mul(at.sign());
    let mut potential = memory::zeroed(domain.ground() + 1)?;
    for &Branch { edge, node, parent } in &forest.branches {
        let rise = signed(&by_name, cuts.names[edge as usize]).wrapping_sub(signed(&potential, parent));
        potential[node.index()] = rise.wrapping_mul(node.sign());
    }
    let class = |edge: usize| {
        let less = |sum: i64, &end: &Signed| sum.wrapping_sub(signed(&potential, end));
        domain.ends(edge).iter().fold(signed(&by_name, cuts.names[edge]), less).unsigned_abs()
    };
    let round_a_hole = Bits::from_indices(domain.n_edges(), (0..domain.n_edges()).filter(|&edge| class(edge) != 0))?;
    let (mut seen, mut firsts) = (FxHashSet::default(), Vec::new());
    for &edge in order.iter().filter(|&&edge| round_a_hole.contains(edge as usize)) {
        seen.try_reserve(1)?;
        firsts.try_extend(seen.insert(class(edge as usize)).then_some(edge))?;
    }
    Ok(firsts)
}

/// Sums the cuts round the loops of a forest.
struct Loops<'a> {
    domain: &'a Domain,
    forest: Forest,
    cuts: &'a Cochains,
    /// The edges on which any cut is not zero.
    support: Bits,
    /// The names along a loop, with room for the longest.
    names: Vec<Signed>,
    /// For each cut; zero between loops. Most terms cancel, and are not worth sorting.
    sums: Vec<i64>,
}

impl Loops<'_> {
    fn sums_round(&mut self, edge: usize) -> Result<Chain> {
        let (cuts, mut sums) = (self.cuts, Chain::new());
        self.names.clear();
        self.names.push(cuts.names[edge]);
        self.forest.walk_loop(self.domain.ends(edge), |branch, sign| {
            if self.support.contains(branch as usize) {
                self.names.push(cuts.names[branch as usize].flipped_if(sign < 0.0));
            }
        });
        let terms = || self.names.iter().flat_map(|&name| cuts.vectors.terms(name));
        terms().for_each(|(cut, value)| self.sums[cut as usize] += value % PRIME);
        for (cut, _) in terms() {
            let sum = std::mem::take(&mut self.sums[cut as usize]) % PRIME;
            sums.try_extend((sum != 0).then_some((cut, sum)))?;
        }
        Ok(sums)
    }
}

/// `order` runs from the last edge eliminated, and gave `forest`. No edge may be twisted.
pub fn extra(domain: &Domain, forest: &Bits, cuts: &Cochains, order: &[u32], monitor: &Monitor) -> Result<Vec<u32>> {
    let mut extra = memory::with_capacity(cuts.count)?;
    if cuts.count == 0 {
        return Ok(extra);
    }
    let (values, weights) = (memory::filled(cuts.count, None)?, memory::filled(cuts.count, 1)?);
    let (mut multiples, forest) = (Multiples { values, weights, pending: Vec::new() }, Forest::new(domain, forest)?);
    let candidates = first_of_each_class(domain, &forest, cuts, order)?;
    let (names, sums) = (memory::with_capacity(forest.branches.len() + 1)?, memory::zeroed(cuts.count)?);
    let mut loops = Loops { domain, forest, cuts, support: vectors::support(&cuts.names)?, names, sums };
    for (done, &edge) in candidates.iter().enumerate() {
        if extra.len() == cuts.count {
            break;
        }
        if done.is_multiple_of(LOOPS_PER_REPORT) {
            monitor.report(c"gauge", done, candidates.len())?;
        }
        let mut sums = loops.sums_round(edge as usize)?;
        multiples.reduce(&mut sums)?;
        if multiples.equate(&sums)? {
            extra.push(edge);
        }
    }
    Ok(extra)
}
