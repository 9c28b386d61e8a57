//! Which port a point and a direction stand for, and with which sign.

use std::ops::Range;

use super::batches::{Batches, Site};
use super::{Conductors, Pointer};
use crate::algebra::vector::Vector;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::{geometry, Dimension};
use crate::containers::bits::Bits;
use crate::containers::buckets::Buckets;
use crate::containers::chain::Chain;
use crate::containers::signed::Signed;
use crate::cuts::Cuts;
use crate::gauge::Gauge;

/// A current is wanted for its direction and its rough size.
const ACCURACY: f64 = 1e-5;

/// A conductor that has arrows, and its ports among the cuts.
pub type Pointed = (usize, Range<usize>);

struct Search<'a> {
    conductors: &'a Conductors,
    cuts: &'a Cuts,
    pointed: &'a [Pointed],
    cycles: Vec<Chain>,
    /// Of the domain's edges.
    lengths: Vec<f64>,
    /// For each arrow in turn, the domain's edges that touch its cell, and their vectors.
    near: Buckets<(u32, [f64; 3])>,
}

/// For each arrow of each conductor in turn, the inner cut whose current is strongest along it, negative if it runs
/// against. `open` has the cuts without a sign.
pub fn pointed_cuts(conductors: &Conductors, cuts: &Cuts, pointed: &[Pointed], open: &Bits) -> Result<Vec<Signed>> {
    let (complex, domain) = (&conductors.complex, &cuts.domain);
    let length = |edge| {
        geometry::edge(complex, &conductors.points, domain.edges.origin(edge))
            .map(|[tail, head]| (head - tail).length())
    };
    let lengths = memory::try_collect((0..domain.n_edges()).map(length))?;
    let search = Search {
        conductors,
        cuts,
        pointed,
        cycles: cuts.cycles()?,
        lengths,
        near: near_edges(conductors, cuts, pointed)?,
    };
    match search.choose(open.try_clone()?, true)? {
        Some(chosen) => Ok(chosen),
        None => search.choose(open.try_clone()?, false).map(Option::unwrap_or_default),
    }
}

fn near_edges(conductors: &Conductors, cuts: &Cuts, pointed: &[Pointed]) -> Result<Buckets<(u32, [f64; 3])>> {
    let (complex, domain, mut corners, mut pairs) = (&conductors.complex, &cuts.domain, Vec::new(), Vec::new());
    let arrows = pointed.iter().flat_map(|pair| &conductors.list[pair.0].arrows);
    for (arrow, cell) in (0..).zip(arrows.clone()).filter_map(|(arrow, pointer)| Some((arrow, pointer.cell?))) {
        complex.nodes_of(Dimension::Cell, cell.index(), &mut corners)?;
        pairs.try_extend(corners.iter().map(|&node| (node as usize, arrow)))?;
    }
    let by_node = |pairs: &[(usize, u32)]| {
        Buckets::new(complex.count(Dimension::Node), |sorter| pairs.iter().for_each(|pair| sorter.put(pair.0, pair.1)))
    };
    if let Some(links) = complex.links(Dimension::Node) {
        let own = by_node(&pairs)?;
        let inbox =
            links.tell(|node| (!own.get(node).is_empty()).then(|| own.get(node).iter().map(|&arrow| arrow.into())))?;
        pairs.try_extend(
            inbox.messages().flat_map(|at| at.words.iter().map(move |&arrow| (at.entity().index(), arrow as u32))),
        )?;
    }
    let (at_nodes, mut found) = (by_node(&pairs)?, Vec::new());
    for edge in (0..domain.n_edges()).filter(|&edge| domain.counts_edge(edge)) {
        for twin in domain.edges.outers(edge) {
            corners.clear();
            corners.try_extend(
                complex.gradient.row(twin.index()).iter().flat_map(|end| at_nodes.get(end.index())).copied(),
            )?;
            corners.sort_unstable();
            corners.dedup();
            for &arrow in &corners {
                let [tail, head] = geometry::edge(complex, &conductors.points, twin.index())?;
                found.try_push((arrow as usize, (edge as u32, ((head - tail) * twin.factor()).0)))?;
            }
        }
    }
    Buckets::new(arrows.count(), |sorter| found.iter().for_each(|pair| sorter.put(pair.0, pair.1)))
}

impl Search<'_> {
    /// The mean place of each cycle, and twice its mean distance from that.
    fn sites(&self) -> Result<Vec<Site>> {
        let (complex, domain) = (&self.conductors.complex, &self.cuts.domain);
        let sums = |value: &dyn Fn(usize, Vector) -> [f64; 4]| {
            let mut sums = memory::filled(self.cycles.len(), [0.0; 4])?;
            for (port, cycle) in self.cycles.iter().enumerate() {
                for edge in cycle.iter().map(|term| term.0 as usize).filter(|&edge| domain.counts_edge(edge)) {
                    let ends = geometry::edge(complex, &self.conductors.points, domain.edges.origin(edge))?;
                    let at_edge = value(port, Vector::mean(ends));
                    (0..4).for_each(|part| sums[port][part] += at_edge[part] * self.lengths[edge]);
                }
            }
            complex.add_up(sums.as_flattened_mut())?;
            memory::collect(sums.into_iter().map(|[x, y, z, length]| Vector([x, y, z]) * length.recip()))
        };
        let centres = sums(&|_, Vector([x, y, z])| [x, y, z, 1.0])?;
        let distances = sums(&|port, place| [(place - centres[port]).length(), 0.0, 0.0, 1.0])?;
        memory::collect(
            centres.iter().zip(distances).map(|(&centre, distance)| Site { centre, radius: 2.0 * distance.0[0] }),
        )
    }

    /// For each batch, the density of its current at each arrow.
    fn densities(&self, batches: &Batches) -> Result<Vec<[f64; 3]>> {
        let (monitor, n_arrows) = (&self.cuts.options.monitor, self.near.n_keys());
        let gauge = Gauge::of_domain(self.cuts.domain.clone(), &self.cuts.options)?;
        let prepared = gauge.conducting(&self.lengths)?;
        let mut densities = memory::with_capacity(batches.count().saturating_mul(n_arrows))?;
        for batch in 0..batches.count() {
            monitor.report(c"directions", batch, batches.count())?;
            let cycles = self.cycles.iter().zip(&batches.numbers).filter(|pair| *pair.1 == batch);
            let voltages = prepared
                .projector(&gauge)?
                .voltages(cycles.flat_map(|pair| pair.0).map(|term| (term.0, term.1 as f64)), ACCURACY)?;
            let share = |&(edge, along): &(u32, [f64; 3])| {
                Vector(along) * (voltages[edge as usize] * self.lengths[edge as usize])
            };
            densities.extend((0..n_arrows).map(|arrow| self.near.get(arrow).iter().map(share).sum::<Vector>().0));
        }
        self.conductors.complex.add_up(densities.as_flattened_mut()).map(|()| densities)
    }

    /// None if ports share a solve, and an arrow is near to none that is open.
    fn choose(&self, mut open: Bits, may_share: bool) -> Result<Option<Vec<Signed>>> {
        let ranges = memory::collect(self.pointed.iter().map(|pair| pair.1.clone()))?;
        let batches = Batches::new(self.sites()?, &ranges, may_share)?;
        let (densities, mut chosen) = (self.densities(&batches)?, memory::with_capacity(self.near.n_keys())?);
        let n_batches = batches.count();
        for (conductor, ports) in self.pointed {
            let reaches = batches.reaches(ports.clone())?;
            for &Pointer { arrow, place, .. } in &self.conductors.list[*conductor].arrows {
                let in_batch = |batch: usize| Vector(densities[batch * self.near.n_keys() + chosen.len()]);
                let strength = |batch: usize| in_batch(batch).dot(arrow.direction).abs();
                let reaching = reaches.within(arrow.point, 0.0)?;
                let best = reaching
                    .iter()
                    .copied()
                    .filter(|&port| open.contains(port))
                    .max_by_key(|&port| strength(batches.numbers[port]).to_bits());
                if batches.is_shared(ports.start) {
                    // A batch of which no port is near has a far one's current, which must be the weaker by far.
                    let is_far = |&batch: &usize| reaching.iter().all(|&port| batches.numbers[port] != batch);
                    let strongest = best.map_or(0.0, |port| strength(batches.numbers[port]));
                    if strongest == 0.0
                        || (0..n_batches).filter(|&batch| 2.0 * strength(batch) > strongest).any(|batch| is_far(&batch))
                    {
                        return Ok(None);
                    }
                }
                let Some(port) = best else {
                    fail!(Conductor at place, "the direction at {place} has no port left to sign: loops, terminals or earlier directions fix all {} of {}", ports.len(), self.conductors.name(*conductor));
                };
                let is_against = arrow.sense(in_batch(batches.numbers[port]), place)? < 0.0;
                open.remove(port);
                chosen.push(Signed::new(port, is_against));
            }
        }
        Ok(Some(chosen))
    }
}
