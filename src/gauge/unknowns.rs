//! The unknowns of the caller's system: its edges, and in a coupled system others, which the gauge leaves alone.

use std::sync::atomic::Ordering;
use std::sync::Arc;

use super::Gauge;
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::{zero_based, Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::domain::{map::Map, Domain};
use crate::options::{Paired, Pairing, System, TreeChoice};
use crate::tree::order;

pub struct Unknowns {
    pub count: usize,
    /// `inner` is the edge of an unknown, and `origin` the unknown of an edge.
    /// Periodic twins may share an unknown, whose `inner` is then the lowest of them.
    pub edges: Map,
    /// The edges that run against their unknown; empty unless `are_coupled`.
    pub reversed: Bits,
    fixed: Bits,
    pub are_coupled: bool,
}

impl Unknowns {
    pub fn new(complex: &Complex, system: Option<&System>) -> Result<Self> {
        let (n_edges, base) = (complex.count(Dimension::Edge), complex.index_base);
        let Some(&System { n_unknowns: count, ref edges, ref fixed }) = system else {
            return Ok(Self {
                count: n_edges,
                edges: Map::identity(n_edges),
                reversed: Bits::empty(0)?,
                fixed: Bits::empty(0)?,
                are_coupled: false,
            });
        };
        let n_given = edges.as_ref().map_or(n_edges.min(count), |edges| edges.len());
        if n_given != n_edges {
            fail!(Size, "the system has unknowns for {n_given} edges, but the complex has {n_edges}");
        }
        let positions = |numbers: &[i64], name: &str, is_signed: bool| {
            memory::try_collect(numbers.iter().enumerate().map(|(position, &number)| {
                let plain = if is_signed && number < 0 { i64::from(base) - 1 - number.max(-i64::MAX) } else { number };
                let Some(unknown) = zero_based(plain, base, count) else {
                    let item = Entity::new(EntityKind::Item, position, base);
                    fail!(IndexRange at item, "{item} of the system's {name} is {number}, but it has {count} unknowns, numbered from {base}");
                };
                Ok(unknown as u32)
            }))
        };
        let origins = edges
            .as_ref()
            .map_or_else(|| memory::collect(0..n_edges as u32), |edges| positions(edges, "edges", true))?;
        let negative = edges.iter().flat_map(|edges| edges.iter().enumerate()).filter(|edge| *edge.1 < 0);
        let reversed = Bits::from_indices(n_edges, negative.map(|edge| edge.0))?;
        let fixed = positions(fixed.as_ref().map_or(&[], |fixed| fixed), "fixed unknowns", false)?;
        let fixed = Bits::from_indices(count, fixed.into_iter().map(|unknown| unknown as usize))?;
        Ok(Self { count, edges: Map::new(count, origins, &[])?, reversed, fixed, are_coupled: true })
    }

    /// The edges that share an unknown, as periodic twins of the lowest of them.
    pub fn shared_rows(&self, complex: &Complex) -> Result<Option<Pairing>> {
        let lowest = |edge: usize| self.edges.inner(self.edges.origin(edge)).map_or(edge, Signed::index);
        let later = (0..self.edges.count()).filter(|&edge| self.are_coupled && lowest(edge) != edge);
        let list = |item: &dyn Fn(usize) -> i64| memory::collect(later.clone().map(item)).map(Arc::new);
        let number = |edge: usize| edge as i64 + i64::from(complex.index_base);
        let sign = |edge| if self.reversed.contains(edge) == self.reversed.contains(lowest(edge)) { 1 } else { -1 };
        let (first, second) = (list(&|edge| number(lowest(edge)))?, list(&number)?);
        let paired = Paired::Twins(list(&sign)?);
        Ok((!first.is_empty()).then_some(Pairing { first, second, paired, is_antiperiodic: false }))
    }

    /// The edges among the fixed unknowns, if there are any.
    pub fn fixed_edges(&self, complex: &Arc<Complex>) -> Result<Option<Region>> {
        let mut edges = self.fixed.iter().filter_map(|unknown| Some(self.edges.inner(unknown)?.index())).peekable();
        edges.peek().is_some().then(|| Region::new(complex, Dimension::Edge, edges)).transpose()
    }

    /// The slots, and how many are the cotree's. `tree` is on the caller's edges.
    pub fn slots(&self, domain: &Domain, tree: &Bits) -> Result<(Map, usize)> {
        let (mut origins, mut twins) = (memory::with_capacity(self.count)?, Vec::new());
        for unknown in 0..self.count {
            let Some(edge) = self.edges.inner(unknown).map(Signed::index) else {
                origins.extend((!self.fixed.contains(unknown)).then_some(unknown as u32));
                continue;
            };
            let Some(inner) = domain.edges.inner(edge) else { continue };
            let origin = domain.edges.origin(inner.index());
            if origin != edge {
                twins.try_push((unknown as u32, Signed::new(self.edges.origin(origin), inner.is_negative())))?;
            } else if !tree.contains(edge) {
                origins.push(unknown as u32);
            }
        }
        let n_cotree = origins.len();
        origins.try_extend(self.edges.origins_of(tree)?.iter().map(|unknown| unknown as u32))?;
        Ok((Map::new(self.count, origins, &twins)?, n_cotree))
    }
}

/// What a gauge knows of its further unknowns.
const UNSEEN: u8 = 0;
const APART: u8 = 1;
const ABSORBING: u8 = 2;

impl Gauge {
    pub(super) fn has_further_unknowns(&self) -> bool {
        self.n_slots() > self.domain.n_edges()
    }

    pub(super) fn is_free_and_further(&self, unknown: usize) -> bool {
        unknown < self.n_given() && self.unknowns.edges.inner(unknown).is_none() && self.slots.inner(unknown).is_some()
    }

    /// The steps by which a further unknown follows each free edge, as the imaginary parts of a complex system would.
    pub fn shifts_to_further_unknowns(&self) -> impl Iterator<Item = isize> + '_ {
        let steps = [1, self.n_given() as isize / 2, self.unknowns.edges.count() as isize];
        let edges = || self.air_slots.iter().map(|&slot| self.slots.origin(slot as usize));
        steps.into_iter().flat_map(|step| [step, -step]).filter(move |&shift| {
            self.n_tree() > 0 && edges().all(|unknown| self.is_free_and_further(unknown.wrapping_add_signed(shift)))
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
        let mut further =
            (0..self.n_given()).filter(|&row| self.has_further_unknowns() && self.is_free_and_further(row));
        let Some(row) = further.find(|&row| !load[row].is_zero()).map(|row| self.name(row)) else {
            return Ok(());
        };
        let known = self.absorption.load(Ordering::Relaxed);
        if known == ABSORBING || known == UNSEEN && self.options.conducting.is_none() && !edges_pass()? {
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
