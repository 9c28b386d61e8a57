//! The least change that gives a current a field.

use super::balance::{self, Balance, Metric, ACCURATE};
use super::Currents;
use crate::algebra::scalar;
use crate::base::cache::cached;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::chain;
use crate::containers::chain::Chain;
use crate::domain::Domain;

pub struct Repaired {
    /// The real part and perhaps the imaginary one, on the faces that can carry current.
    pub parts: Vec<Vec<f64>>,
    /// The 2-norm of the change over that of the given current, on the faces of K.
    pub change: f64,
}

impl Currents {
    fn has_field(&self) -> Result<&(Balance, Metric)> {
        cached(&self.has_field, || {
            let domain = Domain::new(&self.inside.complex, &self.options)?;
            let mut surfaces = balance::closed_surfaces(&domain, &self.options)?;
            for surface in &mut surfaces {
                let outer = surface.iter().map(|&(face, value)| (domain.faces.origin(face as usize), value));
                *surface = memory::collect(self.inside.faces.inner_terms(outer))?;
                chain::normalize(surface)?;
            }
            surfaces.retain(|surface| !surface.is_empty());
            self.balance_on(&surfaces)
        })
    }

    fn balance_on(&self, surfaces: &[Chain]) -> Result<(Balance, Metric)> {
        let balance = Balance::new(&self.inside, surfaces, &self.options)?;
        let metric = balance.metric(&self.weights)?;
        Ok((balance, metric))
    }

    pub(super) fn knows_surfaces(&self) -> bool {
        self.has_field.get().is_some()
    }

    /// For a conductor whose complex is only a part of K.
    pub(super) fn take_surfaces(&self, surfaces: &[Chain]) -> Result<()> {
        cached(&self.has_field, || self.balance_on(surfaces)).map(drop)
    }

    /// `current` has `n_parts` numbers for each of the caller's faces: 1 if it is real, 2 if complex. `outside` is its
    /// 2-norm on the faces of K that the complex lacks.
    pub fn repair(&self, current: &[f64], n_parts: usize, outside: f64) -> Result<Repaired> {
        let (complex, faces) = (&self.inside.complex, &self.inside.faces);
        let is_read =
            |face: &usize| self.options.domain.as_ref().is_none_or(|all| all.members(Dimension::Face).contains(*face));
        let places = (0..complex.count(Dimension::Face))
            .filter(is_read)
            .flat_map(|face| (0..n_parts).map(move |part| (face, part, current[face * n_parts + part])));
        if let Some((face, ..)) = places.clone().find(|place| !place.2.is_finite()) {
            let face = complex.name(Dimension::Face, face);
            fail!(NotFinite at face, "the current is not finite on {face}");
        }
        let scale = scalar::largest(places.clone().map(|place| place.2)).max(outside).max(f64::MIN_POSITIVE);
        if scale > 1e290 {
            fail!(Precision, "the current is too large to be summed in double precision; scale it down");
        }
        let (balance, metric) = self.has_field()?;
        let parts = memory::try_collect((0..n_parts).map(|part| {
            let mut on_faces =
                memory::collect((0..faces.count()).map(|face| current[faces.origin(face) * n_parts + part]))?;
            balance.project(&mut on_faces, None, metric, ACCURATE, &self.options.monitor)?;
            Ok(on_faces)
        }))?;
        let (mut changed, mut given) = ((outside / scale).powi(2), (outside / scale).powi(2));
        for (face, part, before) in places {
            let after = faces.inner(face).map_or(0.0, |face| parts[part][face.index()]);
            changed += ((after - before) / scale).powi(2);
            given += (before / scale).powi(2);
        }
        let change = if given > 0.0 { (changed / given).sqrt() } else { 0.0 };
        if change > self.options.repair_limit.0 {
            if 2.0 * (outside / scale).powi(2) > changed {
                fail!(Conductor, "the repair would change the current by {change:.3} of its size, past the limit of {}: most of that flows outside the conductor", self.options.repair_limit.0);
            }
            self.refuse(current, n_parts, change)?;
        }
        Ok(Repaired { parts, change })
    }

    /// Names the cell where most current piles up, or else the face through which most leaves the conductor.
    fn refuse(&self, current: &[f64], n_parts: usize, change: f64) -> Result<()> {
        let (complex, limit) = (&self.inside.complex, self.options.repair_limit.0);
        let start =
            format!("the repair would change the current by {change:.3} of its size, past the limit of {limit}");
        let of_k = |dimension| {
            let is_in = move |entity: &usize| {
                self.options.domain.as_ref().is_none_or(|all| all.members(dimension).contains(*entity))
            };
            (0..complex.count(dimension)).filter(is_in)
        };
        let size = |value: &dyn Fn(usize) -> f64| scalar::largest((0..n_parts).map(value));
        let through = |face: usize| size(&|part| current[face * n_parts + part]);
        let out_of = |cell: usize| {
            let terms = complex.divergence.terms(cell);
            size(&|part| terms.clone().map(|(face, value)| current[face * n_parts + part] * value as f64).sum())
        };
        let closed = of_k(Dimension::Face).filter(|&face| self.inside.faces.inner(face).is_none());
        let leak = closed.map(|face| (through(face), face)).max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
        let pile = of_k(Dimension::Cell).map(|cell| (out_of(cell), cell)).max_by(|a, b| a.0.total_cmp(&b.0));
        let (pile, noise) = (pile.unwrap_or_default(), 1e-6 * scalar::largest(of_k(Dimension::Face).map(through)));
        if pile.0 > noise.max(leak.0 / 2.0) {
            let cell = complex.name(Dimension::Cell, pile.1);
            fail!(Divergence at cell, "{start}: a net current of {:.3e} ends in {cell}", pile.0);
        }
        if leak.0 > noise {
            let face = complex.name(Dimension::Face, leak.1);
            fail!(Conductor at face, "{start}: {:.3e} flows through {face}, which is in S, or neither inside the conductor nor a terminal", leak.0);
        }
        fail!(NetCurrent, "{start}: it leaves a cavity, or crosses a surface whose rim is prescribed or periodic")
    }
}
