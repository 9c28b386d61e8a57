//! The gauge of a distributed domain. Its tree runs through all ranks, so that no rank can sweep along it. Variant A
//! needs no sweep: each rank keeps the cotree's rows and columns of its own unassembled matrix.

mod extra;

use std::sync::Arc;

use super::Gauge;
use crate::algebra::scalar::{self, Scalar};
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::chain::Chain;
use crate::cuts;
use crate::domain::seams::Seams;
use crate::domain::Domain;
use crate::options::Options;
use crate::tree::across::Spanning;

/// What stands in for a span.
pub struct Across {
    seams: Arc<Seams>,
    /// A basis of the air's cuts.
    cuts: Vec<Chain>,
}

/// The cotree's unknowns among those of all ranks.
#[derive(Default)]
pub struct Numbering {
    /// For each cotree slot, its number from 0, and whether its value is minus that of the global unknown.
    pub unknowns: Vec<(i64, bool)>,
    pub n_owned: usize,
    pub n_global: usize,
}

impl Across {
    /// With the tree, and its extra edges apart.
    pub fn new(air: &Arc<Domain>, seams: &Arc<Seams>, options: &Options) -> Result<(Self, Bits, Vec<u32>)> {
        let cocycles = cuts::across::joint(air, seams, options)?.into_basis()?.cocycles;
        let (cuts, spanning) = (cocycles.to_chains()?, Spanning::new(air, seams, &options.monitor)?);
        let (tree, extra) = extra::choose((air, seams), spanning, cocycles, &options.monitor)?;
        Ok((Self { seams: seams.clone(), cuts }, tree, memory::collect(extra.iter().map(|edge| edge as u32))?))
    }
}

impl Gauge {
    /// Each rank numbers the unknowns that it leads, after those of the ranks before it.
    pub(super) fn number_across(&self, seams: &Seams) -> Result<Numbering> {
        let edge_of = |slot: usize| self.domain.edges.inner(self.slots.origin(slot)).unwrap_or_default().index();
        let led = (0..self.n_cotree).filter(|&slot| seams.edges.leads(edge_of(slot)));
        let (own, n_global) = seams.ranks().number(led.clone().count())?;
        let (mut unknowns, n_owned) = (memory::filled(self.n_cotree, (0, false))?, own.len());
        led.zip(own).for_each(|(slot, number)| unknowns[slot].0 = number as i64);
        let slot_of = |edge: usize| self.reduced_row(self.domain.edges.origin(edge));
        let told = |edge: usize| unknowns.get(slot_of(edge)).filter(|_| seams.edges.leads(edge)).map(|own| [own.0]);
        for message in seams.edges.tell(told)?.messages() {
            unknowns[slot_of(message.entity().index())] = (message.words[0], message.entity().is_negative());
        }
        Ok(Numbering { unknowns, n_owned, n_global })
    }

    /// The whole product on this rank's unknowns, from its share of that with `x`, which all copies must have alike.
    pub(super) fn summed_across<T: Scalar>(&self, seams: &Seams, x: &[T], mut share: Vec<T>) -> Result<Vec<T>> {
        let (domain, ranks) = (&self.domain, seams.ranks());
        ranks.check_same(T::IS_COMPLEX.into(), "the type of the vector")?;
        let slot_of = |edge: usize| self.reduced_row(domain.edges.origin(edge));
        let on_edges = |values: &[T]| {
            memory::collect((0..domain.n_edges()).map(|edge| values.get(slot_of(edge)).copied().unwrap_or_default()))
        };
        let allowed = self.options.tolerance.0 * ranks.largest(scalar::largest(x.iter().copied()))?;
        let (given, mut sums) = (on_edges(x)?, on_edges(&share)?);
        if let Some(at) = seams.edges.leaders_values(&given)?.iter().find(|at| (given[at.0] - at.1).size() > allowed) {
            let edge = domain.edge_name(at.0);
            fail!(Partition at edge, "the vector has another value on {edge} than on its copy or periodic twin; give each the whole value, with the sign of cotree_gauge_global_unknowns");
        }
        seams.edges.sum(&mut sums)?;
        for (edge, sum) in sums.into_iter().enumerate() {
            share.get_mut(slot_of(edge)).into_iter().for_each(|place| *place = sum);
        }
        Ok(share)
    }

    /// A curl-free field, in slots, with no pattern but that of `noise`. A rank's own matrix vanishes on it although
    /// the ranks disagree.
    pub(super) fn sample_across(&self, across: &Across, noise: impl Fn(usize) -> f64) -> Result<Vec<f64>> {
        let (air, mut inner) = (&self.air, memory::filled(self.n_slots(), 0.0)?);
        let potential = memory::collect((0..air.n_nodes()).map(&noise))?;
        (0..air.n_edges()).for_each(|edge| inner[self.air_slots[edge] as usize] = air.gradient.dot(edge, &potential));
        for (cut, weight) in across.cuts.iter().zip((air.n_nodes()..).map(&noise)) {
            cut.iter()
                .for_each(|&(edge, value)| inner[self.air_slots[edge as usize] as usize] += weight * value as f64);
        }
        Ok(inner)
    }

    /// `check_load` for the sum of the ranks' loads, of which this rank's has this `divergence` and largest value.
    pub(super) fn check_load_across<T: Scalar>(
        &self,
        Across { seams, cuts }: &Across,
        (load, mut divergence): (&[T], Vec<T>),
        scale: f64,
    ) -> Result<()> {
        let (air, ranks) = (&self.air, seams.ranks());
        ranks.check_same(T::IS_COMPLEX.into(), "the type of the right-hand side")?;
        let scale = ranks.largest(scale)?;
        let allowed = self.options.tolerance.0 * scale;
        let remedy = "each rank gives its own unassembled share, to which every cell adds on one rank only; a load made from a source field or its current is compatible";
        seams.nodes.sum(&mut divergence)?;
        let worst = divergence.iter().enumerate().max_by_key(|node| node.1.size_bits());
        if let Some((node, size)) = worst.map(|(node, value)| (node, value.size())).filter(|worst| worst.1 > allowed) {
            let node = air.complex.name(Dimension::Node, air.nodes.origin(node));
            fail!(Incompatible at node, "the right-hand side, summed over the ranks, has a divergence of {size:.3e} at {node}, beside a largest value of {scale:.3e}; {remedy}{}", self.options.tolerance.cure(size / scale));
        }
        let flow = |cut: &Chain| {
            cut.iter().map(|&(edge, value)| load[self.air_slots[edge as usize] as usize] * value as f64).sum::<T>()
        };
        let square = |cut: &Chain| seams.edges.led(cut).map(|term| (term.1 as f64).powi(2)).sum::<f64>();
        let (mut flows, mut squares) =
            (memory::collect(cuts.iter().map(flow))?, memory::collect(cuts.iter().map(square))?);
        ranks.sum(&mut flows)?;
        ranks.sum(&mut squares)?;
        // Independent errors on a cut's edges add up as its Euclidean length.
        let leaking = (0..cuts.len()).find(|&cut| flows[cut].size() > allowed * squares[cut].sqrt());
        if let Some((cut, &(edge, _))) = leaking.and_then(|cut| Some((cut, cuts[cut].first()?))) {
            let (edge, size) = (air.edge_name(edge as usize), flows[cut].size());
            fail!(Incompatible at edge, "the right-hand side has a net current of {size:.3e} through the cut that crosses {edge}: around a hole, between Dirichlet surfaces or into a conductor; {remedy}{}", self.options.tolerance.cure(size / scale));
        }
        Ok(())
    }
}
