//! Solves with a Laplacian that is the sum of the ranks' shares: conjugate gradients, preconditioned by a V-cycle on
//! the nodes that each rank leads, plus one on the jumps and a few aggregates of all ranks.

use std::sync::Arc;

use super::links::Links;
use super::mail::{self, Outbox};
use crate::algebra::cg;
use crate::algebra::entries::Pattern;
use crate::algebra::matrix::{self};
use crate::algebra::multilevel::{self, Laplacian, NO_AGGREGATE};
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse::{self, Sparse};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;

/// About the most aggregates of all ranks together, and what each may have however many ranks there are.
const ALL_AGGREGATES: usize = 8192;
const OWN_AGGREGATES: usize = 32;
/// With many holes, enough to go round each.
const AGGREGATES_FOR_JUMP: usize = 8;

pub struct SharedLaplacian {
    /// The links have no signs.
    pub links: Arc<Links>,
    /// The whole matrix between the nodes that this rank leads.
    local: Laplacian,
    across: Option<Across>,
}

struct Across {
    share: Sparse<f64>,
    /// Each node's row in `coarse`.
    aggregates: Vec<u32>,
    coarse: Laplacian,
}

fn summed(size: usize, entries: &[(usize, usize, f64)]) -> Result<Sparse<f64>> {
    let pattern = Pattern::new(size, false, entries.iter().map(|entry| (entry.0, entry.1)), entries.len())?;
    Ok(matrix::filled_pattern(pattern, size, &memory::collect(entries.iter().map(|entry| entry.2))?)?.0)
}

impl SharedLaplacian {
    /// The last unknowns are jumps across cuts.
    pub fn new(share: Sparse<f64>, n_jumps: usize, links: Arc<Links>) -> Result<Self> {
        let ranks = &links.ranks;
        if ranks.count == 1 {
            return Ok(Self { local: Laplacian::with_jumps(share, n_jumps)?, links, across: None });
        }
        let leader = |node: usize| {
            links
                .of(node)
                .first()
                .filter(|_| !links.leads(node))
                .map_or((ranks.rank, node), |link| (link.rank as usize, link.theirs.index()))
        };
        let (mut outboxes, mut entries) = (ranks.outboxes()?, Vec::new());
        for (row, column, value) in sparse::entries(&share) {
            match (leader(row), leader(column)) {
                (row, column) if row.0 != column.0 => {}
                (row, column) if row.0 == ranks.rank => entries.try_push((row.1, column.1, value))?,
                (row, column) => outboxes[row.0].push(row.1 as u32, mail::of_reals([(column.1 as u32, value)]))?,
            }
        }
        let of_message =
            |at: mail::Message| at.reals().next().map(|term| (at.address as usize, term.0 as usize, term.1));
        entries.try_extend(ranks.exchange(outboxes)?.messages().filter_map(of_message))?;
        let local = Laplacian::with_jumps(summed(share.rows(), &entries)?, n_jumps)?;

        let n_nodes = share.rows() - n_jumps;
        let led_jumps = (n_nodes..share.rows()).filter(|&jump| links.leads(jump));
        let most =
            OWN_AGGREGATES.max(ALL_AGGREGATES / ranks.count).max(AGGREGATES_FOR_JUMP * led_jumps.clone().count());
        let (mut aggregates, count) = local.aggregates(n_nodes, most)?;
        let (own, n_groups) = ranks.number(count)?;
        aggregates.iter_mut().filter(|group| **group != NO_AGGREGATE).for_each(|group| *group += own.start as u32);
        let (own_jumps, all_jumps) = ranks.number(led_jumps.clone().count())?;
        aggregates.try_extend((0..n_jumps).map(|_| NO_AGGREGATE))?;
        led_jumps.zip(own_jumps).for_each(|(jump, number)| aggregates[jump] = (n_groups + number) as u32);
        let size = n_groups + all_jumps;
        for message in links.tell(|node| links.leads(node).then(|| [aggregates[node].into()]))?.messages() {
            aggregates[message.entity().index()] = message.words[0] as u32;
        }
        let grouped =
            sparse::entries(&share).map(|entry| (aggregates[entry.0] as usize, aggregates[entry.1] as usize, entry.2));
        entries = memory::collect(grouped.filter(|entry| entry.0.max(entry.1) < size))?;
        let mut outbox = Outbox::default();
        for (row, column, value) in sparse::entries(&summed(size, &entries)?) {
            outbox.push(row as u32, mail::of_reals([(column as u32, value)]))?;
        }
        let coarse = Laplacian::coarse(
            summed(size, &memory::collect(ranks.gather(outbox)?.messages().filter_map(of_message))?)?,
            all_jumps,
        )?;
        Ok(Self { local, across: Some(Across { share, aggregates, coarse }), links })
    }

    /// As `Laplacian::solve`. All copies of a node have the whole right-hand side, and get the same solution.
    pub fn solve<T: Scalar>(&self, right: &[T], allowed: f64, monitor: &Monitor) -> Result<Vec<T>> {
        let Some(Across { share, aggregates, coarse }) = &self.across else {
            return self.local.solve(right, allowed, monitor);
        };
        let (links, ranks) = (&self.links, &self.links.ranks);
        let led = || (0..right.len()).filter(|&node| links.leads(node));
        let dot = |left: &[T], right: &[T]| {
            let mut sum = [led().map(|node| cg::dot(&left[node..=node], &right[node..=node])).sum::<f64>()];
            ranks.sum(&mut sum).map(|()| sum[0])
        };
        let operator = |vector: &[T], product: &mut [T]| {
            sparse::times(share, vector, product);
            links.sum(product)
        };
        let (mut cycle, mut coarse_cycle) = (self.local.cycle()?, coarse.cycle()?);
        let (mut sums, mut steps) =
            (memory::filled(coarse.size(), T::zero())?, memory::filled(coarse.size(), T::zero())?);
        let preconditioner = |residual: &[T], correction: &mut [T]| {
            let grouped =
                || led().filter(|&node| aggregates[node] != NO_AGGREGATE).map(|node| (node, aggregates[node] as usize));
            sums.fill(T::zero());
            grouped().for_each(|(node, group)| sums[group] += residual[node]);
            ranks.sum(&mut sums)?;
            cycle(residual, correction);
            coarse_cycle(&sums, &mut steps);
            grouped().for_each(|(node, group)| correction[node] += steps[group]);
            links.spread(|node| links.leads(node), correction)
        };
        // Copies add their shares in different orders, so only the leader's residual falls to zero.
        let largest = |values: &[T]| ranks.largest(scalar::largest(led().map(|node| values[node])));
        multilevel::converge((right, allowed), (dot, largest), operator, preconditioner, monitor)
    }
}
