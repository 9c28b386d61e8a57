//! Tree-cotree gauges. The kernel is made of the curl-free fields that are zero on S and in the conductors. The
//! tree is a set of edges whose values fix one such field: a spanning forest, and an extra edge for each cut.
//!
//! Inside, a vector has a slot for each free unknown: the cotree's first, then the tree's, each in the caller's order
//! and scale. The unknowns of a coupled system that are no edges count as cotree edges that no such field reaches.

pub mod by_rows;
pub mod fill;
mod further;
pub mod in_place;
mod load;
mod mass;
pub mod matrices;
mod numbering;
mod orthonormal;
pub mod probe;
mod projection;
pub mod reduction;
pub mod rows;
mod sweep;
pub mod system;
mod unknowns;

use std::sync::atomic::{AtomicU64, AtomicU8};
use std::sync::Mutex;
use std::sync::{Arc, OnceLock};

use crate::algebra::matrix::Matrix;
use crate::algebra::scalar::{self, Scalar};
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::scales::Scale;
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::domain::{map::Map, Domain};
use crate::engine::{self, Split};
use crate::options::{Options, Tolerance, TreeChoice};
use crate::ranks::links::Links;
use numbering::Numbering;
pub use unknowns::Unknowns;

pub struct Gauge {
    /// K without S.
    pub domain: Arc<Domain>,
    /// K without S and the conductors.
    air: Arc<Domain>,
    pub unknowns: Unknowns,
    /// On any rank, as is the next.
    has_further_unknowns: bool,
    has_conductors: bool,
    /// Between the caller's unknowns and the slots.
    pub slots: Map,
    pub n_cotree: usize,
    /// The scale of each slot, if the edges have scales.
    scales: Vec<f64>,
    /// Each unknown's scale over that of its slot, if some periodic twins differ in it.
    twin_ratios: Vec<f64>,
    /// Of `air`.
    split: Arc<Split>,
    /// The slot of each edge of `air`.
    air_slots: Vec<u32>,
    sweeps: OnceLock<sweep::Sweeps>,
    projector: OnceLock<projection::Projector>,
    /// That of the latest mass matrix.
    weighted: Mutex<Option<Arc<projection::Weighted>>>,
    unit_weights: OnceLock<Arc<Matrix>>,
    /// Between the copies and periodic twins of each slot, if the complex is distributed.
    links: Option<Arc<Links>>,
    /// There if the complex is distributed.
    pub numbering: Option<Numbering>,
    options: Options,
    /// The bits of the size of the largest load that has been fixed, against which later ones are judged.
    largest_load: Arc<AtomicU64>,
    /// What the latest matrix has shown of the further unknowns; see `learn_whether_absorbing`.
    absorption: Arc<AtomicU8>,
}

/// What a vector on the caller's edges is, which matters on periodic twins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Twins are equal, and the lowest is read.
    Potential,
    /// Twins add up.
    Load,
}

fn united(region: Option<&Arc<Region>>, other: Arc<Region>) -> Result<Option<Arc<Region>>> {
    Ok(Some(region.map(|region| region.union(&other)).transpose()?.map_or(other, Arc::new)))
}

impl Gauge {
    pub fn new(complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        Self::of_unknowns(complex, options, Unknowns::new(complex, options, &[])?)
    }

    /// Of another job's domain, on its edges alone.
    pub fn of_domain(domain: Arc<Domain>, options: &Options) -> Result<Arc<Self>> {
        let (tolerance, tree) = (Tolerance(options.tolerance_on(&domain.complex)), TreeChoice::Automatic);
        let options = Options { tolerance, tree, system: None, conducting: None, ..options.clone() };
        let (split, unknowns) = (Split::new(&domain, &options)?, Unknowns::new(&domain.complex, &options, &[])?);
        Self::on([domain.clone(), domain], Arc::new(split), unknowns, options).map(Arc::new)
    }

    fn of_unknowns(complex: &Arc<Complex>, options: &Options, unknowns: Unknowns) -> Result<Self> {
        let mut options = Options { tolerance: Tolerance(options.tolerance_on(complex)), ..options.clone() };
        if let Some(fixed) = unknowns.fixed_edges(complex)? {
            options.region(complex)?;
            options.prescribed = united(options.prescribed.as_ref(), fixed)?;
        }
        options.periodic.try_extend(unknowns.shared_rows(complex)?)?;
        let domain = Arc::new(Domain::for_levels(complex, &options)?);
        let mut air = domain.clone();
        if let Some(conducting) = &options.conducting {
            conducting.check_belongs_to(complex, "the conducting region")?;
            conducting.check_is_closed("the conducting region")?;
            conducting.check_is_no_outline("the conducting region", Dimension::Node)?;
            let prescribed = united(options.prescribed.as_ref(), conducting.clone())?;
            air = Arc::new(Domain::for_levels(complex, &Options { prescribed, ..options.clone() })?);
        }
        let split = Arc::new(Split::new(&air, &options)?);
        Self::on([domain, air], split, unknowns, options)
    }

    fn on([domain, air]: [Arc<Domain>; 2], split: Arc<Split>, unknowns: Unknowns, options: Options) -> Result<Self> {
        let mut tree = air.edges.origins_of(&split.forest)?;
        split.extra.iter().for_each(|&edge| _ = tree.insert(air.edges.origin(edge as usize)));
        let (slots, n_cotree) = unknowns.slots(&domain, &tree)?;
        // The lowest of some twins is the same edge in both domains, so no sign comes between them.
        let slot = |edge| slots.inner(unknowns.edges.origin(air.edges.origin(edge))).unwrap_or_default().index() as u32;
        let air_slots = match unknowns.edges.origins().or(air.edges.origins()) {
            None => memory::collect(slots.inners().iter().map(|slot| slot.index() as u32))?,
            Some(_) => memory::collect((0..air.n_edges()).map(slot))?,
        };
        let is_further = |unknown| unknowns.is_further(unknown) && slots.inner(unknown).is_some();
        let has_further_unknowns =
            unknowns.are_coupled && domain.complex.anywhere((0..unknowns.count).any(is_further))?;
        let has_conductors = domain.complex.anywhere(air.n_edges() < domain.n_edges())?;
        let (
            scales,
            twin_ratios,
            sweeps,
            projector,
            weighted,
            unit_weights,
            links,
            numbering,
            largest_load,
            absorption,
        ) = Default::default();
        let mut gauge = Self {
            domain,
            air,
            unknowns,
            has_further_unknowns,
            has_conductors,
            slots,
            n_cotree,
            scales,
            twin_ratios,
            split,
            air_slots,
            sweeps,
            projector,
            weighted,
            unit_weights,
            links,
            numbering,
            options,
            largest_load,
            absorption,
        };
        gauge.take_scales()?;
        gauge.link_and_number()?;
        Ok(gauge)
    }

    fn take_scales(&mut self) -> Result<()> {
        if self.unknowns.scales.is_empty() {
            return Ok(());
        }
        let scale = |unknown: usize| self.unknowns.scales[unknown];
        let scales = memory::collect((0..self.n_slots()).map(|slot| scale(self.slots.origin(slot))))?;
        let ratio = |unknown| self.slots.inner(unknown).map_or(1.0, |slot| scale(unknown) / scales[slot.index()]);
        if self.slots.has_twins() && (0..self.n_given()).any(|unknown| (ratio(unknown) - 1.0).abs() > 1e-13) {
            self.twin_ratios = memory::collect((0..self.n_given()).map(ratio))?;
        }
        self.scales = scales;
        Ok(())
    }

    fn edge_scale(&self, edge: usize) -> f64 {
        self.unknowns.edge_scale(&self.domain.complex, edge)
    }

    /// The caller's value in a slot, over the integral along its edge.
    #[inline(always)]
    fn scale(&self, slot: usize) -> f64 {
        Scale(&self.scales).at(slot)
    }

    /// An unknown's slot, and what its value is times that of the slot.
    #[inline(always)]
    fn slot_of(&self, unknown: usize) -> Option<(usize, f64)> {
        self.slots.inner(unknown).map(|slot| (slot.index(), slot.factor() * Scale(&self.twin_ratios).at(unknown)))
    }

    /// The caller's edge of a slot; none for the further unknowns of a system.
    fn edge_of(&self, slot: usize) -> Option<usize> {
        self.unknowns.edges.inner(self.slots.origin(slot)).map(Signed::index)
    }

    fn air_edge_of(&self, slot: usize) -> Option<usize> {
        self.air.edges.inner(self.edge_of(slot)?).map(Signed::index)
    }

    /// Whether sweeps of integers are exact.
    fn is_exact(&self) -> bool {
        self.scales.is_empty() && engine::is_exact(&self.air)
    }

    pub fn index_base(&self) -> i32 {
        self.domain.complex.index_base
    }

    /// How many unknowns this rank has.
    pub fn n_given(&self) -> usize {
        self.unknowns.count
    }

    pub fn n_slots(&self) -> usize {
        self.slots.count()
    }

    pub fn n_tree(&self) -> usize {
        self.n_slots() - self.n_cotree
    }

    /// The caller's unknowns that the tree has beyond a spanning forest.
    pub fn extra_edges(&self) -> Result<Bits> {
        let unknown = |&edge: &u32| self.slots.origin(self.air_slots[edge as usize] as usize);
        Bits::from_indices(self.n_given(), self.split.extra.iter().map(unknown))
    }

    fn slot_name(&self, slot: usize) -> Entity {
        self.name(self.slots.origin(slot))
    }

    /// An unknown as an edge of the complex, or else as a row of the system.
    fn name(&self, unknown: usize) -> Entity {
        let number = self.unknowns.numbers.as_ref().map_or(unknown, |numbers| numbers.global[unknown] as usize);
        let row = Entity::new(
            if self.unknowns.are_coupled { EntityKind::Row } else { EntityKind::Edge },
            number,
            self.index_base(),
        );
        self.unknowns.edges.inner(unknown).map_or(row, |edge| self.domain.complex.name(Dimension::Edge, edge.index()))
    }

    /// The slots' values from a vector on the caller's edges.
    fn gather<T: Scalar>(&self, outer: &[T], kind: Kind) -> Result<Vec<T>> {
        if kind == Kind::Potential {
            return memory::collect((0..self.n_slots()).map(|slot| outer[self.slots.origin(slot)]));
        }
        if !self.slots.has_twins() {
            return self.slots.restricted(outer);
        }
        let mut inner = memory::zeroed::<T>(self.n_slots())?;
        for (edge, &value) in outer.iter().enumerate() {
            if let Some((slot, factor)) = self.slot_of(edge) {
                inner[slot] += value * factor;
            }
        }
        Ok(inner)
    }

    /// The potential on the caller's edges that has these values in the slots.
    fn scatter<T: Scalar>(&self, inner: &[T]) -> Result<Vec<T>> {
        let mut outer = memory::zeroed(self.n_given())?;
        self.slots.expand(|slot| inner[slot], &mut outer);
        Scale(&self.twin_ratios).apply(&mut outer);
        Ok(outer)
    }

    /// Fails unless a vector on the caller's edges is finite on the free ones.
    pub fn check_finite<T: Scalar>(&self, outer: &[T], name: &str) -> Result<()> {
        if scalar::are_finite(outer) {
            return Ok(());
        }
        let is_bad = |&edge: &usize| !outer[edge].size().is_finite() && self.slots.inner(edge).is_some();
        if let Some(edge) = (0..outer.len()).find(is_bad).map(|edge| self.name(edge)) {
            fail!(NotFinite at edge, "{name} is not finite on {edge}");
        }
        Ok(())
    }
}
