//! Tree-cotree gauges. The kernel is made of the curl-free fields that are zero on S and in the conductors. The
//! tree is a set of edges whose values fix one such field: a spanning forest, and an extra edge for each cut.
//!
//! Inside, a vector has a slot for each free edge: the cotree's first, then the tree's, each in the caller's order.

mod extra;
pub mod fill;
pub mod matrices;
mod orthonormal;
mod projection;
pub mod reduction;
mod sweep;

use std::sync::{Arc, OnceLock};

use crate::base::bits::Bits;
use crate::base::error::{fail, Entity, Result};
use crate::base::memory::{self, Grow};
use crate::base::scalar::Scalar;
use crate::base::signed::Signed;
use crate::complex::{Complex, Dimension};
use crate::domain::{map::Map, Domain};
use crate::options::Options;
use crate::tree::{self, forest::Forest};

pub struct Gauge {
    /// K without S.
    pub domain: Arc<Domain>,
    /// K without S and the conductors.
    air: Arc<Domain>,
    /// Between the caller's edges and the slots.
    pub slots: Map,
    pub n_cotree: usize,
    forest: Forest,
    /// The slot of each edge of `air`.
    air_slots: Vec<u32>,
    /// For each cotree edge, its ends in `air`; the ground twice in a conductor.
    ends: Vec<[Signed; 2]>,
    /// The extra edges, in `air`.
    extra: Vec<u32>,
    /// The cuts on the cotree, by ascending slot. On the tree, a cut is 1 on its extra edge and otherwise 0.
    crossings: Vec<Crossing>,
    projector: OnceLock<projection::Projector>,
    options: Options,
}

#[derive(Clone, Copy)]
struct Crossing {
    slot: u32,
    cut: u32,
    value: f64,
}

/// What a vector on the caller's edges is, which matters on periodic twins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Twins are equal, and the lowest is read.
    Potential,
    /// Twins add up.
    Load,
}

impl Gauge {
    pub fn new(complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        let domain = Arc::new(Domain::new(complex, options)?);
        let mut air = domain.clone();
        if let Some(conducting) = &options.conducting {
            conducting.check_belongs_to(complex, "the conducting region")?;
            let fixed = options.prescribed.as_ref().map(|prescribed| prescribed.union(conducting)).transpose()?;
            let prescribed = Some(fixed.map_or_else(|| conducting.clone(), Arc::new));
            air = Arc::new(Domain::new(complex, &Options { prescribed, ..options.clone() })?);
        }
        let mut tree = tree::chosen(&air, options)?;
        let forest = Forest::new(&air, &tree)?;
        let cuts = extra::cuts(&air, &tree, &forest, options)?;
        let extra = memory::collect(cuts.iter().map(|cut| cut.edge))?;
        for &edge in &extra {
            tree.insert(edge as usize);
        }

        let (slots, n_cotree) = number_slots(&domain, &air.edges.origins_of(&tree)?)?;
        // The lowest of some twins is the same edge in both domains, so no sign comes between them.
        let slot = |edge| slots.inner(air.edges.origin(edge)).unwrap_or_default().index() as u32;
        let air_slots = memory::collect((0..air.n_edges()).map(slot))?;
        let grounded = [true, false].map(|is_negative| Signed::new(air.ground(), is_negative));
        let ends_of = |slot| air.edges.inner(slots.origin(slot)).map_or(grounded, |edge| air.ends(edge.index()));
        let ends = memory::collect((0..n_cotree).map(ends_of))?;
        let mut crossings = Vec::new();
        for (number, cut) in (0..).zip(&cuts) {
            let terms = cut.terms().filter(|term| term.0 != cut.edge);
            crossings.try_extend(terms.map(|(edge, value)| Crossing {
                slot: air_slots[edge as usize],
                cut: number,
                value,
            }))?;
        }
        crossings.sort_unstable_by_key(|crossing| (crossing.slot, crossing.cut));
        let (projector, options) = (OnceLock::new(), options.clone());
        Ok(Self { domain, air, slots, n_cotree, forest, air_slots, ends, extra, crossings, projector, options })
    }

    pub fn index_base(&self) -> i32 {
        self.domain.complex.index_base
    }

    /// How many edges the caller has.
    pub fn n_edges(&self) -> usize {
        self.domain.complex.count(Dimension::Edge)
    }

    pub fn n_slots(&self) -> usize {
        self.slots.count()
    }

    pub fn n_tree(&self) -> usize {
        self.n_slots() - self.n_cotree
    }

    /// The caller's edges that the tree has beyond a spanning forest.
    pub fn extra_edges(&self) -> Result<Bits> {
        Bits::from_indices(self.n_edges(), self.extra.iter().map(|&edge| self.air.edges.origin(edge as usize)))
    }

    fn has_conductors(&self) -> bool {
        self.air.n_edges() < self.domain.n_edges()
    }

    fn slot_name(&self, slot: usize) -> Entity {
        self.domain.complex.name(Dimension::Edge, self.slots.origin(slot))
    }

    /// The slots' values from a vector on the caller's edges.
    fn gather<T: Scalar>(&self, outer: &[T], kind: Kind) -> Result<Vec<T>> {
        if kind == Kind::Potential {
            return memory::collect((0..self.n_slots()).map(|slot| outer[self.slots.origin(slot)]));
        }
        let mut inner = memory::filled(self.n_slots(), T::zero())?;
        for (edge, &value) in outer.iter().enumerate() {
            if let Some(slot) = self.slots.inner(edge) {
                inner[slot.index()] += value * slot.factor();
            }
        }
        Ok(inner)
    }

    /// The potential on the caller's edges that has these values in the slots.
    fn scatter<T: Scalar>(&self, inner: &[T]) -> Result<Vec<T>> {
        let mut outer = memory::filled(self.n_edges(), T::zero())?;
        self.slots.expand(|slot| inner[slot], &mut outer);
        Ok(outer)
    }

    /// Fails unless a vector on the caller's edges is finite on the free ones.
    pub fn check_finite<T: Scalar>(&self, outer: &[T], name: &str) -> Result<()> {
        let is_bad = |&edge: &usize| !outer[edge].size().is_finite() && self.slots.inner(edge).is_some();
        if let Some(edge) = (0..outer.len()).find(is_bad).map(|edge| self.domain.complex.name(Dimension::Edge, edge)) {
            fail!(NotFinite at edge, "{name} is not finite on {edge}");
        }
        Ok(())
    }
}

/// The slots, and how many are the cotree's. `tree` is on the caller's edges.
fn number_slots(domain: &Domain, tree: &Bits) -> Result<(Map, usize)> {
    let n_edges = domain.complex.count(Dimension::Edge);
    let (mut origins, mut twins) = (memory::with_capacity(domain.n_edges())?, Vec::new());
    for (edge, inner) in (0..n_edges).filter_map(|edge| Some((edge, domain.edges.inner(edge)?))) {
        let origin = domain.edges.origin(inner.index());
        if origin != edge {
            twins.try_push((edge as u32, Signed::new(origin, inner.is_negative())))?;
        } else if !tree.contains(edge) {
            origins.push(edge as u32);
        }
    }
    let n_cotree = origins.len();
    origins.try_extend(tree.iter().map(|edge| edge as u32))?;
    Ok((Map::new(n_edges, origins, &twins)?, n_cotree))
}
