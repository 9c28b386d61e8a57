//! Short, simple loops that are a basis of the first homology group, by de Pina's exchange.
//!
//! Loop k is the shortest that is found along which cut k sums to 1. Multiples of that cut are then taken from the later
//! ones, until those are zero on the loop. The sums of cuts along loops so form a triangular matrix with a unit
//! diagonal, and the loops are a basis over the integers. A loop that closes a breadth-first tree passes no node twice.

use super::Cuts;
use crate::algebra::matrix::Matrix;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::buckets::Buckets;
use crate::containers::chain::{self, Chain};
use crate::containers::signed::Signed;
use crate::domain::Domain;

/// Searches start from this many places on a cut, and then from as many on the best loop, while that shortens it.
const N_ROOTS: usize = 12;

#[derive(Clone, Copy)]
struct Reached {
    /// From the parent; none at the root.
    edge: Signed,
    depth: u32,
    /// Of the cut, from the root.
    sum: i64,
}

struct Search<'a> {
    domain: &'a Domain,
    /// The edges at each node and at the ground, negative where they arrive.
    leaving: Buckets<Signed>,
    cut: Vec<i64>,
    reached: Vec<Option<Reached>>,
    queue: Vec<u32>,
}

impl<'a> Search<'a> {
    fn new(domain: &'a Domain) -> Result<Self> {
        let ends = |edge| domain.tail_and_head(edge).into_iter().zip([false, true].map(|at| Signed::new(edge, at)));
        let n_nodes = domain.ground() + 1;
        let leaving = Buckets::from_pairs(n_nodes, (0..domain.n_edges()).flat_map(ends))?;
        let (cut, reached) = (memory::filled(domain.n_edges(), 0)?, memory::filled(n_nodes, None)?);
        Ok(Self { domain, leaving, cut, reached, queue: memory::with_capacity(n_nodes)? })
    }

    fn head(&self, edge: Signed) -> usize {
        self.domain.tail_and_head(edge.index())[usize::from(!edge.is_negative())]
    }

    /// A loop of fewer than `most` edges near the root, along which the cut sums to 1.
    fn near(&mut self, root: usize, mut most: usize) -> Result<Option<Chain>> {
        self.queue.drain(..).for_each(|node| self.reached[node as usize] = None);
        self.reached[root] = Some(Reached { edge: Signed::NONE, depth: 0, sum: 0 });
        self.queue.push(root as u32);
        let (mut closing, mut next) = (None, 0);
        while let Some(&node) = self.queue.get(next) {
            let Some(visit) = self.reached[node as usize].filter(|item| 2 * item.depth as usize + 1 < most) else {
                break;
            };
            for &edge in self.leaving.get(node as usize) {
                let (head, sum) =
                    (self.head(edge), chain::multiply_add(visit.sum, edge.sign(), self.cut[edge.index()])?);
                let Some(other) = self.reached[head] else {
                    self.reached[head] = Some(Reached { edge, depth: visit.depth + 1, sum });
                    self.queue.push(head as u32);
                    continue;
                };
                let length = (visit.depth + other.depth) as usize + 1;
                if sum.abs_diff(other.sum) == 1 && length < most {
                    (closing, most) = (Some(edge.flipped_if(sum < other.sum)), length);
                }
            }
            next += 1;
        }
        closing.map(|edge| self.closed(edge)).transpose()
    }

    /// The edge with the paths from its ends to the root, whose common part cancels.
    fn closed(&self, closing: Signed) -> Result<Chain> {
        let mut terms = memory::copied(&[(closing.index() as u32, closing.sign())])?;
        for (mut node, sign) in [(self.head(closing.flipped_if(true)), 1), (self.head(closing), -1)] {
            while let Some(edge) = self.reached[node].and_then(|item| item.edge.some()) {
                terms.try_push((edge.index() as u32, sign * edge.sign()))?;
                node = self.head(edge.flipped_if(true));
            }
        }
        chain::normalize(&mut terms).map(|()| terms)
    }

    fn shortest(&mut self, cut: &Chain) -> Result<Option<Chain>> {
        cut.iter().for_each(|&(edge, value)| self.cut[edge as usize] = value);
        let (mut best, mut places) = (None::<Chain>, memory::copied(cut)?);
        while !places.is_empty() {
            let before = best.as_ref().map(Vec::len);
            for &(edge, _) in places.iter().step_by(places.len().div_ceil(N_ROOTS)) {
                let [tail, head] = self.domain.tail_and_head(edge as usize);
                best = self.near(tail.min(head), best.as_ref().map_or(usize::MAX, Vec::len))?.or(best);
            }
            places =
                memory::copied(best.as_ref().filter(|best| Some(best.len()) != before).map_or(&[], Vec::as_slice))?;
        }
        cut.iter().for_each(|&(edge, _)| self.cut[edge as usize] = 0);
        Ok(best)
    }
}

impl Cuts {
    /// By the caller's edges. Across an antiperiodic side, and where no search finds one, a loop is the dual cycle.
    pub fn short_loops(&self) -> Result<Matrix> {
        let (domain, mut loops) = (&self.domain, self.cycles()?);
        if !domain.has_twisted_edges && self.count() > 0 {
            let (mut search, cuts_at) = (Search::new(domain)?, chain::by_index(&self.cochains, domain.n_edges())?);
            // Each cut as it now is, in terms of those that were given.
            let mut factors = memory::try_collect((0..self.count() as u32).map(|cut| memory::copied(&[(cut, 1)])))?;
            for (cut, of_cut) in loops.iter_mut().enumerate() {
                self.options.monitor.report(c"loops", cut, self.count())?;
                let taken = std::mem::take(&mut factors[cut]);
                if let Some(found) = search.shortest(&chain::combine(&taken, |given| &self.cochains[given])?)? {
                    *of_cut = found;
                }
                let sums = chain::combine(of_cut, |edge| cuts_at.get(edge))?;
                for later in &mut factors[cut + 1..] {
                    let add = |total, term: &(u32, i64)| {
                        chain::multiply_add(total, term.1, chain::coefficient(later, term.0))
                    };
                    let sum = sums.iter().try_fold(0, add)?;
                    if sum != 0 {
                        *later = chain::add_multiple(later, -sum, &taken)?;
                    }
                }
            }
        }
        let rows = self.rows(|cut| domain.edges.outer_chain(&loops[cut]))?;
        Ok(domain.complex.scale(Dimension::Edge).of_sums(rows))
    }
}
