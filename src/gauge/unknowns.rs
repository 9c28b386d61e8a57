//! The unknowns of the caller's system: its edges, and in a coupled system others, which the gauge leaves alone.

use std::sync::Arc;

use super::Gauge;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::{zero_based, Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::domain::{map::Map, Domain};
use crate::options::{System, TreeChoice};
use crate::tree::order;

pub struct Unknowns {
    pub count: usize,
    /// `inner` is the edge of an unknown, and `origin` the unknown of an edge.
    pub edges: Map,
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
                fixed: Bits::empty(0)?,
                are_coupled: false,
            });
        };
        let n_given = edges.as_ref().map_or(n_edges.min(count), |edges| edges.len());
        if n_given != n_edges {
            fail!(Size, "the system has unknowns for {n_given} edges, but the complex has {n_edges}");
        }
        let positions = |numbers: &[i64], name: &str| {
            memory::try_collect(numbers.iter().enumerate().map(|(position, &number)| {
                let Some(unknown) = zero_based(number, base, count) else {
                    let item = Entity::new(EntityKind::Item, position, base);
                    fail!(IndexRange at item, "{item} of the system's {name} is {number}, but it has {count} unknowns, numbered from {base}");
                };
                Ok(unknown as u32)
            }))
        };
        let origins =
            edges.as_ref().map_or_else(|| memory::collect(0..n_edges as u32), |edges| positions(edges, "edges"))?;
        let mut seen = Bits::empty(count)?;
        if let Some(edge) = origins.iter().position(|&unknown| !seen.insert(unknown as usize)) {
            let edge = complex.name(Dimension::Edge, edge);
            fail!(InvalidArgument at edge, "{edge} has the same unknown of the system as an earlier edge; give periodic twins one each, or identify them in the matrices");
        }
        let fixed = positions(fixed.as_ref().map_or(&[], |fixed| fixed), "fixed unknowns")?;
        let fixed = Bits::from_indices(count, fixed.into_iter().map(|unknown| unknown as usize))?;
        Ok(Self { count, edges: Map::new(count, origins, &[])?, fixed, are_coupled: true })
    }

    /// The edges among the fixed unknowns, if there are any.
    pub fn fixed_edges(&self, complex: &Arc<Complex>) -> Result<Option<Region>> {
        let mut edges = self.fixed.iter().filter_map(|unknown| Some(self.edges.inner(unknown)?.index())).peekable();
        edges.peek().is_some().then(|| Region::new(complex, Dimension::Edge, edges)).transpose()
    }

    /// The slots, and how many are the cotree's. `tree` is on the caller's edges.
    pub fn slots(&self, domain: &Domain, tree: &Bits) -> Result<(Map, usize)> {
        let n_further = self.count - self.edges.count();
        let (mut origins, mut twins) = (memory::with_capacity(domain.n_edges() + n_further)?, Vec::new());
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

impl Gauge {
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
