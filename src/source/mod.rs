//! Source fields: one solution of C h = i for each current.

mod as_given;
mod diagnosis;
mod prescribed;
mod scales;

use std::ops::Range;
use std::sync::Arc;

use crate::algebra::scalar::{self, Scalar};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::domain::Domain;
use crate::engine::{Batch, Solver};
use crate::options::{Method, Options};
use crate::tree::forest::Forest;

pub struct Source {
    pub domain: Arc<Domain>,
    /// Every field is zero on it, unless the domain is distributed.
    pub tree: Bits,
    pub solver: Solver,
    /// STT or ESTT.
    pub method: Method,
    /// `tree`, if another one drove the schedule.
    pub regauge: Option<Forest>,
    tolerance: f64,
}

/// Checked fields, not yet written anywhere.
pub struct Fields<'a, T> {
    source: &'a Source,
    batches: Vec<Batch<T>>,
    /// For each field, its nonzero prescribed values on the caller's edges; or none.
    prescribed: Vec<Vec<(u32, T)>>,
}

impl Source {
    pub fn new(complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        Self::on(Arc::new(Domain::new(complex, options)?), options)
    }

    pub fn on(domain: Arc<Domain>, options: &Options) -> Result<Self> {
        let (solver, (tree, is_elsewhere)) = Solver::new(&domain, options)?;
        let regauge = is_elsewhere.then(|| Forest::new(&domain, &tree)).transpose()?;
        let has_symbols = is_elsewhere || solver.remainder()[0] > 0;
        let is_extended = has_symbols || matches!(options.method, Method::Estt | Method::EsttAsGiven);
        let (method, tolerance) =
            (if is_extended { Method::Estt } else { Method::Stt }, options.tolerance_on(&domain.complex));
        Ok(Self { domain, tree, solver, method, regauge, tolerance })
    }

    /// `solve`, or with `values` `solve_prescribed`, for those of the caller's own faces and edges.
    pub fn solve_own<'a, T: Scalar>(&self, currents: &[&'a [T]], values: Option<&[&'a [T]]>) -> Result<Own<'_, T>> {
        let complex = &self.domain.complex;
        let completed =
            |dimension, own: &[&'a [T]]| memory::try_collect(own.iter().map(|item| complex.completed(dimension, item)));
        let (currents, values) =
            (completed(Dimension::Face, currents)?, values.map(|item| completed(Dimension::Edge, item)).transpose()?);
        let currents = memory::collect(currents.iter().map(|current| &**current))?;
        let fields = match &values {
            Some(values) => self.solve_prescribed(&currents, &memory::collect(values.iter().map(|value| &**value))?),
            None => self.solve(&currents),
        }?;
        match complex.numbers(Dimension::Edge) {
            Some(_) => Ok(Own::Written(fields.written(currents.len())?, complex.owned_range(Dimension::Edge))),
            None => Ok(Own::All(fields)),
        }
    }

    /// The fields that are zero on S. Each current has a value for each of the caller's faces.
    pub fn solve<T: Scalar>(&self, currents: &[&[T]]) -> Result<Fields<'_, T>> {
        self.solve_with_scales(currents, &memory::filled(currents.len(), 0.0)?)?.checked_as_given(currents)
    }

    /// Residuals are measured against the largest current, or `least_scales` where that is larger.
    fn solve_with_scales<T: Scalar>(&self, currents: &[&[T]], least_scales: &[f64]) -> Result<Fields<'_, T>> {
        let (domain, scales) = (&self.domain, self.common_scales(currents, least_scales)?);
        let (mut batches, mut first) = (Vec::new(), 0);
        while first < currents.len() {
            let mut batch = self.solver.solve(domain, &currents[first..])?;
            for lane in 0..batch.lanes {
                let (residual, scale) = batch.sizes[lane];
                let sizes = (residual, scalar::largest([scale, scales[first + lane]]));
                self.check(currents, first + lane, sizes, &|| batch.field(lane))?;
                if let Some(forest) = &self.regauge {
                    let mut field = batch.field(lane)?;
                    forest.gauge(domain, &mut field, &mut memory::filled(domain.ground() + 1, T::zero())?);
                    diagnosis::check_range(&field)?;
                    batch.set_field(lane, field);
                }
            }
            first += batch.lanes;
            batches.try_push(batch)?;
        }
        Ok(Fields { source: self, batches, prescribed: Vec::new() })
    }

    /// Fails unless a field passes, given its largest residual and current outside S.
    fn check<T: Scalar>(
        &self,
        currents: &[&[T]],
        which: usize,
        (residual, scale): (f64, f64),
        field: &dyn Fn() -> Result<Vec<T>>,
    ) -> Result<()> {
        let (current, faces) = (currents[which], self.domain.complex.scale(Dimension::Face));
        let fixed = self.domain.prescribed.iter().flat_map(|prescribed| prescribed.members(Dimension::Face).iter());
        let on_fixed = scalar::largest(fixed.map(|face| current[face] * faces.at(face).recip()));
        let [residual, scale] = [residual, scale].map(|item| scalar::largest([item, on_fixed]));
        if scale.is_finite() && residual <= self.tolerance * scale {
            return Ok(());
        }
        let which = (currents.len() > 1).then_some(which);
        diagnosis::judge(&self.domain, &faces.removed(current)?, &field()?, (self.tolerance, scale), which)
    }
}

/// Fields for the caller's own edges.
pub enum Own<'a, T> {
    All(Fields<'a, T>),
    /// On all of the rank's edges, of which these are the caller's.
    Written(Vec<Vec<T>>, Range<usize>),
}

impl<T: Scalar> Own<'_, T> {
    pub fn write(&self, fields: &mut [&mut [T]]) {
        match self {
            Self::All(all) => all.write(fields),
            Self::Written(all, own) => {
                fields.iter_mut().zip(all).for_each(|(field, all)| field.copy_from_slice(&all[own.clone()]))
            }
        }
    }
}

impl<T: Scalar> Fields<'_, T> {
    fn written(&self, count: usize) -> Result<Vec<Vec<T>>> {
        let zeros = |_| memory::filled(self.source.domain.complex.count(Dimension::Edge), T::zero());
        let mut fields = memory::try_collect((0..count).map(zeros))?;
        self.write(&mut memory::collect(fields.iter_mut().map(Vec::as_mut_slice))?);
        Ok(fields)
    }

    /// Each field has room for the caller's edges.
    pub fn write(&self, fields: &mut [&mut [T]]) {
        let (edges, mut rest) = (&self.source.domain.edges, &mut *fields);
        for Batch { lanes, values, .. } in &self.batches {
            let own;
            (own, rest) = rest.split_at_mut(*lanes);
            match lanes {
                1 => edges.expand_lanes::<T, 1>(values.as_chunks().0, own),
                2 => edges.expand_lanes::<T, 2>(values.as_chunks().0, own),
                _ => edges.expand_lanes::<T, 4>(values.as_chunks().0, own),
            }
        }
        fields.iter_mut().for_each(|field| self.source.domain.complex.scale(Dimension::Edge).apply(field));
        for (values, field) in self.prescribed.iter().zip(fields) {
            values.iter().for_each(|&(edge, value)| field[edge as usize] = value);
        }
    }
}
