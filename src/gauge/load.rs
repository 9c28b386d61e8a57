//! Whether a right-hand side has a solution: it must be orthogonal to the kernel.

use super::{Gauge, Kind};
use crate::algebra::scalar;
use crate::algebra::scalar::Scalar;
use crate::base::error::Error;
use crate::base::error::Result;
use crate::base::error::Status;
use crate::base::memory;
use crate::complex::scales::Scale;
use crate::complex::Dimension;

impl Gauge {
    /// Fails unless a right-hand side on the caller's edges is orthogonal to the kernel.
    pub fn check_rhs<T: Scalar>(&self, rhs: &[T]) -> Result<()> {
        let fault = self.fault_of_rhs(rhs)?;
        self.check_can_judge(rhs, || Ok(!self.domain.complex.anywhere(fault.is_some())?))?;
        fault.map_or(Ok(()), Err)
    }

    pub(super) fn fault_of_rhs<T: Scalar>(&self, rhs: &[T]) -> Result<Option<Error>> {
        self.fault_of_load(self.gather(rhs, Kind::Load)?, self.size_of_rhs(rhs)?)
    }

    /// What the divergence of a right-hand side is measured against. Fails unless that is finite.
    pub(super) fn size_of_rhs<T: Scalar>(&self, rhs: &[T]) -> Result<f64> {
        self.check_finite(rhs, "the right-hand side")?;
        let edges = self.domain.complex.scale(Dimension::Edge);
        if edges.is_one() && !self.has_further_unknowns && self.n_slots() == rhs.len() {
            return Ok(scalar::largest(rhs.iter().copied()));
        }
        // Further unknowns may have other units, but the rounding of their values can still reach the edges.
        let scale = |unknown| self.unknowns.edges.inner(unknown).map_or(1e-3, |edge| edges.at(edge.index()));
        let free = (0..rhs.len()).filter(|&unknown| self.slots.inner(unknown).is_some());
        Ok(scalar::largest(free.map(|unknown| rhs[unknown] * scale(unknown))))
    }

    /// What this rank finds wrong with a load in slots.
    pub(super) fn fault_of_load<T: Scalar>(&self, mut load: Vec<T>, scale: f64) -> Result<Option<Error>> {
        Scale(&self.scales).apply(&mut load);
        let (air, cuts, complex) = (&self.air, &self.split.cuts, &self.air.complex);
        complex.check_same(T::IS_COMPLEX.into(), "the type of the right-hand side")?;
        let scale = complex.largest(scale)?;
        let allowed = self.options.tolerance.0 * scale;
        let [summed, shares] = match complex.ranks() {
            Some(_) if self.runs().is_some() => ["", ""],
            Some(_) => [
                ", summed over the ranks,",
                "each rank gives its own unassembled share, to which every cell adds on one rank only; ",
            ],
            None => ["", ""],
        };
        let remedy = |size: f64| {
            format!(
                "{shares}cotree_gauge_repair_rhs projects that part away{}",
                self.options.tolerance.cure(size / scale)
            )
        };

        let mut divergence = memory::filled(air.n_nodes(), T::zero())?;
        air.gradient.add_transposed(|edge| load[self.air_slots[edge] as usize], &mut divergence);
        air.sum_on_nodes(&mut divergence)?;
        let mut flows = cuts.sums(1, |edge| load[self.air_slots[edge] as usize])?;
        let mut squares = cuts.sums(2, |edge| f64::from(air.leads_edge(edge)))?;
        complex.add_up(&mut flows)?;
        complex.add_up(&mut squares)?;
        let worst = divergence.iter().enumerate().max_by_key(|node| node.1.size_bits());
        if let Some((node, size)) = worst.map(|(node, value)| (node, value.size())).filter(|worst| worst.1 > allowed) {
            let count = divergence.iter().filter(|value| value.size() > allowed).count();
            let node = air.complex.name(Dimension::Node, air.nodes.origin(node));
            return Ok(Some(Error::at(Status::Incompatible, node, format!("the right-hand side{summed} has divergence at {count} nodes, most at {node}: {size:.3e}, beside a largest value of {scale:.3e}; {}", remedy(size)))));
        }

        // Independent errors on a cut's edges add up as its Euclidean length.
        let leaking = (0..cuts.count()).find(|&cut| flows[cut].size() > allowed * squares[cut].sqrt());
        if let Some((cut, edge)) = leaking.and_then(|cut| Some((cut, self.split.edge_of(air, cut)?))) {
            let (edge, size) = (self.slot_name(self.air_slots[edge] as usize), flows[cut].size());
            return Ok(Some(Error::at(Status::Incompatible, edge, format!("the right-hand side has a net current of {size:.3e} through the cut that crosses {edge}: around a hole, between Dirichlet surfaces or into a conductor; {}", remedy(size)))));
        }
        Ok(None)
    }
}
