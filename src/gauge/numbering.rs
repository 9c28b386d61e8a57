//! The unknowns of all ranks.

use super::Gauge;
use crate::algebra::scalar::{self, Scalar};
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::domain::seams::Seams;

/// The cotree's unknowns among those of all ranks.
#[derive(Default)]
pub struct Numbering {
    /// For each cotree slot, its number from 0, and whether its value is minus that of the global unknown.
    pub unknowns: Vec<(i64, bool)>,
    pub n_owned: usize,
    pub n_global: usize,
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
}
