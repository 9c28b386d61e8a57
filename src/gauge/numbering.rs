//! The slots of all ranks: which are the same, their sums, and the numbers of the cotree's.

use std::ops::Range;
use std::sync::Arc;

use super::Gauge;
use crate::algebra::scalar::{self, Scalar};
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::ranks::links::Links;
use crate::ranks::numbers::Runs;

/// The cotree's unknowns among those of all ranks.
#[derive(Default)]
pub struct Numbering {
    /// For each cotree slot, its number from 0, and whether its value is minus that of the global unknown.
    pub unknowns: Vec<(i64, bool)>,
    pub n_owned: usize,
    pub n_global: usize,
    /// There if the ranks hold the system by rows.
    pub runs: Option<Runs>,
}

impl Gauge {
    /// Each rank numbers the unknowns that it owns, after those of the ranks before it.
    pub(super) fn link_and_number(&mut self) -> Result<()> {
        let (Some(interfaces), Some(copies)) = (&self.domain.interfaces, &self.unknowns.links) else { return Ok(()) };
        let slot_of_edge = |edge: usize| {
            let unknown = self.unknowns.of_edge(self.domain.edges.origin(edge));
            self.slots.inner(unknown.index()).map(|slot| slot.flipped_if(unknown.is_negative()))
        };
        let mut all = copies.moved(|unknown| self.slots.inner(unknown))?;
        if !self.options.periodic.is_empty() {
            all.try_extend(interfaces.edges.moved(slot_of_edge)?)?;
        }
        let links = self.links.insert(Arc::new(Links::new(&copies.ranks, self.slots.count(), all)?)).clone();
        let owned = (0..self.n_cotree).filter(|&slot| self.owns(slot));
        let (own, n_global) = links.ranks.number(owned.clone().count())?;
        let (mut unknowns, n_owned) = (memory::filled(self.n_cotree, (0, false))?, own.len());
        owned.zip(own).for_each(|(slot, number)| unknowns[slot].0 = number as i64);
        for message in
            links.tell(|slot| unknowns.get(slot).filter(|_| self.owns(slot)).map(|pair| [pair.0]))?.messages()
        {
            unknowns[message.entity().index()] = (message.words[0], message.entity().is_negative());
        }
        let runs = self.unknowns.numbers.as_ref().map(|_| Runs::new(&links.ranks, n_owned)).transpose()?;
        self.numbering = Some(Numbering { unknowns, n_owned, n_global, runs });
        Ok(())
    }

    /// Whether this copy of a slot is the one that counts.
    #[inline]
    pub(super) fn owns(&self, slot: usize) -> bool {
        match (&self.unknowns.numbers, &self.links) {
            (Some(numbers), _) => numbers.owned.contains(&self.slots.origin(slot)),
            (None, links) => links.as_ref().is_none_or(|links| links.leads(slot)),
        }
    }

    /// The cotree's slots that the caller sees.
    pub fn own_cotree(&self) -> Range<usize> {
        let (cotree, own) = (&self.slots.origins().unwrap_or_default()[..self.n_cotree], self.unknowns.owned());
        let [start, end] =
            [own.start, own.end].map(|bound| cotree.partition_point(|&unknown| (unknown as usize) < bound));
        start..end
    }

    /// Gives each copy of a slot the sum over all.
    #[track_caller]
    pub(super) fn sum_slots<T: Scalar>(&self, values: &mut [T]) -> Result<()> {
        match &self.links {
            Some(links) => links.sum(values),
            None => Ok(()),
        }
    }

    /// `sum_slots` for values that do not change sign with an edge's direction.
    #[track_caller]
    pub(super) fn sum_sizes<T: Scalar>(&self, values: &mut [T]) -> Result<()> {
        match &self.links {
            Some(links) => links.sum_unsigned(values),
            None => Ok(()),
        }
    }

    /// Gives each slot its owner's value. Fails if the caller has given `what` another value on some copy.
    pub(super) fn make_whole<T: Scalar>(&self, values: &mut [T], what: &str) -> Result<()> {
        let Some(links) = &self.links else { return Ok(()) };
        links.ranks.check_same(T::IS_COMPLEX.into(), "the type of the vector")?;
        let (given, allowed) = (
            memory::copied(values)?,
            self.options.tolerance.0 * links.ranks.largest(scalar::largest(values.iter().copied()))?,
        );
        links.spread(|slot| self.owns(slot), values)?;
        let differs = |&slot: &usize| self.unknowns.numbers.is_none() && (given[slot] - values[slot]).size() > allowed;
        if let Some(edge) = links.shared.iter().find(differs).map(|slot| self.slot_name(slot)) {
            fail!(Partition at edge, "{what} has another value on {edge} than on its copy or periodic twin; give each the whole value, with its own sign");
        }
        Ok(())
    }
}
