//! Source fields: one solution of C h = i for each current.

mod diagnosis;
mod prescribed;

use std::array;
use std::sync::Arc;

use crate::base::bits::Bits;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::base::scalar::{self, Scalar};
use crate::complex::{Complex, Dimension};
use crate::domain::Domain;
use crate::elimination::schedule::Currents;
use crate::elimination::{Analysis, Elimination};
use crate::options::{Method, Options};
use crate::tree::{self, forest::Forest};

/// How early a current in the caller's order is asked for.
const FACES_AHEAD: usize = 256;

pub struct Source {
    pub domain: Arc<Domain>,
    /// Every field is zero on it.
    pub tree: Bits,
    pub elimination: Elimination,
    /// STT or ESTT.
    pub method: Method,
    /// `tree`, if another one drove the schedule.
    pub regauge: Option<Forest>,
    tolerance: f64,
}

/// Checked fields, not yet written anywhere.
pub struct Fields<'a, T> {
    source: &'a Source,
    /// Each has a number of lanes, and that many values for each of the domain's edges.
    batches: Vec<(usize, Vec<T>)>,
    /// For each field, its nonzero prescribed values on the caller's edges; or none.
    prescribed: Vec<Vec<(u32, T)>>,
}

impl Source {
    pub fn new(complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        Self::on(Arc::new(Domain::new(complex, options)?), options)
    }

    pub fn on(domain: Arc<Domain>, options: &Options) -> Result<Self> {
        let tree = tree::chosen(&domain, options)?;
        let (analysis, other_tree) = if options.method == Method::Stt {
            match Analysis::unless_stalled(&domain.curl, &tree, Currents::Any, 0, options)? {
                Ok(analysis) => (analysis, None),
                Err(stall) => {
                    let (edge, count) = (domain.edge_name(stall.edge), stall.n_unknown);
                    fail!(Stalled at edge, "STT stalled with {count} edges unknown, among them {edge}; ESTT, or the default cascade, goes on from there");
                }
            }
        } else {
            Analysis::preferring(&domain, &tree, options)?
        };
        let elimination = analysis.elimination;
        let has_stalled = other_tree.is_some() || !elimination.schedule.symbols.is_empty();
        let method = if has_stalled || options.method == Method::Estt { Method::Estt } else { Method::Stt };
        let regauge = other_tree.map(|_| Forest::new(&domain, &tree)).transpose()?;
        Ok(Self { domain, tree, elimination, method, regauge, tolerance: options.tolerance.0 })
    }

    /// The fields that are zero on S. Each current has a value for each of the caller's faces.
    pub fn solve<T: Scalar>(&self, currents: &[&[T]]) -> Result<Fields<'_, T>> {
        self.solve_with_scales(currents, &memory::filled(currents.len(), 0.0)?)
    }

    /// Residuals are measured against the largest current, or `least_scales` where that is larger.
    fn solve_with_scales<T: Scalar>(&self, currents: &[&[T]], least_scales: &[f64]) -> Result<Fields<'_, T>> {
        let (mut batches, mut first) = (Vec::new(), 0);
        while first < currents.len() {
            let batch = match currents.len() - first {
                1 => self.solve_batch::<T, 1>(currents, least_scales, first),
                2 | 3 => self.solve_batch::<T, 2>(currents, least_scales, first),
                _ => self.solve_batch::<T, 4>(currents, least_scales, first),
            }?;
            first += batch.0;
            batches.try_push(batch)?;
        }
        Ok(Fields { source: self, batches, prescribed: Vec::new() })
    }

    fn solve_batch<T: Scalar, const LANES: usize>(
        &self,
        currents: &[&[T]],
        least_scales: &[f64],
        first: usize,
    ) -> Result<(usize, Vec<T>)> {
        let (domain, n_faces) = (&self.domain, self.domain.complex.count(Dimension::Face));
        let columns: [&[T]; LANES] = array::from_fn(|lane| &currents[first + lane][..n_faces]);
        let at = move |face: usize| array::from_fn::<T, LANES, _>(|lane| columns[lane][..n_faces][face]);
        let mut replayed = match domain.faces.origins() {
            None => self.elimination.replay(at),
            Some(origins) => self.elimination.replay(
                #[inline(always)]
                move |face| {
                    let later = origins.get(face + FACES_AHEAD).map_or(0, |&later| later as usize);
                    columns.iter().for_each(|column| memory::prefetch(column, later));
                    at(origins[face] as usize)
                },
            ),
        }?;
        for (lane, current) in columns.into_iter().enumerate() {
            let fixed = domain.prescribed.iter().flat_map(|prescribed| prescribed.members(Dimension::Face).iter());
            let on_fixed = scalar::largest(fixed.map(|face| current[face]));
            let residual = scalar::largest([replayed.residuals[lane], on_fixed]);
            let scale = scalar::largest([replayed.scales[lane], on_fixed, least_scales[first + lane]]);
            if !(scale.is_finite() && residual <= self.tolerance * scale) {
                let field = memory::collect(replayed.field.iter().map(|lanes| lanes[lane]))?;
                let which = (currents.len() > 1).then_some(first + lane);
                diagnosis::judge(domain, current, &field, (self.tolerance, scale), which)?;
            }
        }
        if let Some(forest) = &self.regauge {
            let mut potential = memory::filled(domain.ground() + 1, T::zero())?;
            for lane in 0..LANES {
                let mut field = memory::collect(replayed.field.iter().map(|lanes| lanes[lane]))?;
                forest.gauge(domain, &mut field, &mut potential);
                diagnosis::check_range(&field)?;
                replayed.field.iter_mut().zip(field).for_each(|(lanes, value)| lanes[lane] = value);
            }
        }
        Ok((LANES, replayed.field.into_flattened()))
    }
}

impl<T: Scalar> Fields<'_, T> {
    /// Each field has room for the caller's edges.
    pub fn write(&self, fields: &mut [&mut [T]]) {
        let (edges, mut rest) = (&self.source.domain.edges, &mut *fields);
        for (lanes, values) in &self.batches {
            let own;
            (own, rest) = rest.split_at_mut(*lanes);
            match lanes {
                1 => edges.expand_lanes::<T, 1>(values.as_chunks().0, own),
                2 => edges.expand_lanes::<T, 2>(values.as_chunks().0, own),
                _ => edges.expand_lanes::<T, 4>(values.as_chunks().0, own),
            }
        }
        for (values, field) in self.prescribed.iter().zip(fields) {
            values.iter().for_each(|&(edge, value)| field[edge as usize] = value);
        }
    }
}
