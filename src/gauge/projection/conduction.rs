//! The current of least loss that runs as a given cycle does: W Z (Z^T W Z)^-1 Z^T c, with W the conductances.

use std::sync::Arc;

use super::weighted::{Weighted, WeightedProjector};
use crate::algebra::{scalar, sparse};
use crate::base::error::Result;
use crate::base::memory;
use crate::gauge::Gauge;

impl Gauge {
    /// `conductances` has a positive value for each edge of the domain.
    pub fn conducting(self: &Arc<Self>, conductances: &[f64]) -> Result<Arc<Weighted>> {
        let weight = |slot| self.air_edge_of(slot).map_or(1.0, |edge| conductances[edge] / self.scale(slot).powi(2));
        self.weighted(&Arc::new(self.diagonal_matrix(weight)?))
    }
}

impl WeightedProjector<'_> {
    /// That current's voltage on each edge of the domain, without its scale.
    pub fn voltages(&self, cycle: impl Iterator<Item = (u32, f64)>, accuracy: f64) -> Result<Vec<f64>> {
        let (gauge, kernel, laplacian) = (self.gauge, &self.prepared.kernel.rows, &self.prepared.whole.laplacian);
        let mut moments = memory::filled(kernel.cols(), 0.0)?;
        for (edge, value) in cycle.filter(|term| gauge.air.counts_edge(term.0 as usize)) {
            let slot = gauge.air_slots[edge as usize] as usize;
            sparse::row(kernel, slot).for_each(|(field, entry)| moments[field] += entry * value / gauge.scale(slot));
        }
        laplacian.links.sum(&mut moments)?;
        let allowed = gauge.air.complex.largest(accuracy * scalar::largest(moments.iter().copied()))?;
        let factors = laplacian.solve(&moments, allowed, &gauge.options.monitor)?;
        let along = |slot| sparse::row(kernel, slot).map(|(field, entry)| entry * factors[field]).sum::<f64>();
        memory::collect(gauge.air_slots.iter().map(|&slot| along(slot as usize) / gauge.scale(slot as usize)))
    }
}
