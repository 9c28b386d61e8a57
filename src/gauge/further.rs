//! The further unknowns of a coupled system, which are no edges.

use std::sync::atomic::Ordering;

use super::Gauge;
use crate::algebra::scalar::Scalar;
use crate::base::error::fail;
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::signed::Signed;
use crate::options::TreeChoice;
use crate::tree::order;

/// What a gauge knows of its further unknowns.
const UNSEEN: u8 = 0;
const APART: u8 = 1;
const ABSORBING: u8 = 2;

impl Gauge {
    /// Fails if the ranks cannot tell which of their further unknowns are the same.
    pub fn check_knows_further(&self) -> Result<()> {
        let is_of_parts = self.links.is_some() && self.unknowns.numbers.is_none();
        if is_of_parts && self.has_further_unknowns && self.options.global_unknowns.is_none() {
            fail!(Unsupported, "on a distributed mesh this call must know which further unknowns the ranks share; number them with cotree_options_set_global_unknowns");
        }
        Ok(())
    }

    pub(super) fn is_free_and_further(&self, unknown: usize) -> bool {
        unknown < self.n_given() && self.unknowns.is_further(unknown) && self.slots.inner(unknown).is_some()
    }

    /// The steps by which a further unknown follows each free edge, as the imaginary parts of a complex system would.
    pub fn shifts_to_further_unknowns(&self) -> impl Iterator<Item = isize> + '_ {
        let (own, n_edges) = (self.unknowns.owned(), self.domain.complex.n_own(Dimension::Edge));
        let steps = [1, own.len() as isize / 2, n_edges as isize];
        let edges = || {
            self.air_slots
                .iter()
                .map(|&slot| self.slots.origin(slot as usize))
                .filter(|at| self.unknowns.owned().contains(at))
        };
        steps.into_iter().flat_map(|step| [step, -step]).filter(move |&shift| {
            self.has_further_unknowns
                && edges().next().is_some()
                && edges().all(|unknown| self.is_free_and_further(unknown.wrapping_add_signed(shift)))
        })
    }

    /// Notes whether the further unknowns of a matrix take up gradients, as a nodal potential does.
    pub fn learn_whether_absorbing(&self, is_absorbing: bool) {
        self.absorption.store(if is_absorbing { ABSORBING } else { APART }, Ordering::Relaxed);
    }

    /// Fails where only the matrix can tell whether a load is valid. A current may leave the edges for the rows of a
    /// nodal potential, but not for those of a circuit or of higher functions.
    pub(super) fn check_can_judge<T: Scalar>(
        &self,
        load: &[T],
        edges_pass: impl FnOnce() -> Result<bool>,
    ) -> Result<()> {
        let mut further = (0..self.n_given()).filter(|&row| self.has_further_unknowns && self.is_free_and_further(row));
        let (row, known) = (further.find(|&row| !load[row].is_zero()), self.absorption.load(Ordering::Relaxed));
        let is_open = self.domain.complex.anywhere(row.is_some())?
            && (known == ABSORBING || known == UNSEEN && self.options.conducting.is_none() && !edges_pass()?);
        if let Some(row) = row.filter(|_| is_open).map(|row| self.name(row)) {
            fail!(Unsupported at row, "the load drives further unknowns, such as that of {row}, which may carry current as a nodal potential does, so that it cannot be judged or repaired without the matrix. cotree_gauge_fix_system and cotree_reduction_restrict check it with the matrix; to repair the part on the edges, pass it alone");
        }
        Ok(())
    }

    /// The cotree's slots in the caller's order of elimination, and then those of the further unknowns.
    pub fn elimination_order(&self) -> Result<Vec<usize>> {
        let TreeChoice::Order(numbers) = &self.options.tree else {
            fail!(InvalidArgument, "the gauge has no elimination order; make it with options on which cotree_options_set_elimination_order is the last choice of a tree");
        };
        let edges = order::backwards(&self.domain, numbers)?.into_iter().rev();
        let unknowns = edges.map(|edge| self.unknowns.edges.origin(self.domain.edges.origin(edge as usize)));
        let slots = unknowns.filter_map(|unknown| self.slots.inner(unknown)).map(Signed::index);
        let further = (0..self.n_cotree).filter(|&slot| self.edge_of(slot).is_none());
        memory::collect(slots.filter(|&slot| slot < self.n_cotree).chain(further))
    }
}
