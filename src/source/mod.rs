//! Source fields: one solution of C h = i for each current.

mod across;
mod as_given;
mod diagnosis;
mod prescribed;

use std::array;
use std::sync::Arc;

use crate::algebra::scalar::{self, Scalar};
use crate::base::error::{fail, Error, Result, Status};
use crate::base::memory::{self, Grow};
use crate::complex::{Complex, Dimension, Kind};
use crate::containers::bits::Bits;
use crate::domain::{map::Map, Domain};
use crate::elimination::joint::Joint;
use crate::elimination::real::Factors;
use crate::elimination::{Analysis, Elimination};
use crate::options::{Method, Options};
use crate::tree::{self, forest::Forest};

/// How early a current in the caller's order is asked for.
const FACES_AHEAD: usize = 256;

pub struct Source {
    pub domain: Arc<Domain>,
    /// Every field is zero on it, unless the domain is distributed.
    pub tree: Bits,
    solver: Solver,
    /// Between the caller's faces and the solver's, where those are not the domain's.
    faces: Option<Map>,
    /// One over the caller's scale of each of the solver's faces, for a mesh with scales.
    weights: Vec<f64>,
    /// STT or ESTT.
    pub method: Method,
    /// `tree`, if another one drove the schedule.
    pub regauge: Option<Forest>,
    /// There if the domain is distributed. Boxed, since a handle must stay under 2 KB.
    joint: Option<Box<Joint>>,
    tolerance: f64,
}

enum Solver {
    Exact(Elimination),
    Real(Factors),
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
        let complex = &domain.complex;
        let mut joint = None;
        let (tree, mut solver, regauge) = match (&domain.seams, complex.kind) {
            (Some(seams), _) => {
                let wanted = tree::chosen(&domain, options)?;
                let (analysis, other) = Analysis::preferring(&domain, &wanted, options)?;
                let tree = other.unwrap_or(wanted);
                let (own, local) = Joint::new((&domain, seams), (analysis, &tree), options)?;
                joint = Some(Box::new(own));
                (tree, Solver::Exact(local), None)
            }
            (None, Kind::Mesh) => Self::exact(&domain, options)?,
            (None, Kind::General) => Self::real(&domain, options)?,
        };
        let faces = match &mut solver {
            // A solver's numbering is far from that of the tree, which then scatters the schedule over the faces.
            Solver::Exact(elimination) if complex.local.is_none() => {
                let mut origins = elimination.renumber_faces()?;
                origins.iter_mut().for_each(|face| *face = domain.faces.origin(*face as usize) as u32);
                Some(Map::new(complex.count(Dimension::Face), origins, &[])?)
            }
            _ => None,
        };
        let (scale, own) = (complex.scale(Dimension::Face), faces.as_ref().unwrap_or(&domain.faces));
        let n_weights = if scale.is_one() || complex.kind == Kind::General { 0 } else { domain.n_faces() };
        let weights = memory::collect((0..n_weights).map(|face| scale.at(own.origin(face)).recip()))?;
        let tolerance = options.tolerance_on(complex);
        let mut source = Self { domain, tree, solver, faces, weights, method: Method::Stt, regauge, joint, tolerance };
        if source.regauge.is_some()
            || source.remainder()[0] > 0
            || matches!(options.method, Method::Estt | Method::EsttAsGiven)
        {
            source.method = Method::Estt;
        }
        Ok(source)
    }

    fn real(domain: &Domain, options: &Options) -> Result<(Bits, Solver, Option<Forest>)> {
        if options.method == Method::Stt {
            domain.complex.check_is_mesh_or("COTREE_METHOD_STT", "keep the default method")?;
        }
        let tree = Factors::of_gradient(domain, options)?.pivot_rows()?;
        let curl = Factors::of_curl(domain, &tree, options)?;
        Ok((tree, Solver::Real(curl), None))
    }

    fn exact(domain: &Domain, options: &Options) -> Result<(Bits, Solver, Option<Forest>)> {
        let tree = tree::chosen(domain, options)?;
        let (analysis, other_tree) = if options.method == Method::Stt {
            match Analysis::unless_stalled(&domain.curl, &tree, 0, options)? {
                Ok(analysis) => (analysis, None),
                Err(stall) => {
                    let (edge, count) = (domain.edge_name(stall.edge), stall.n_unknown);
                    fail!(Stalled at edge, "STT stalled with {count} edges unknown, among them {edge}; ESTT, or the default cascade, goes on from there");
                }
            }
        } else if options.method == Method::EsttAsGiven {
            (Analysis::new(&domain.curl, &tree, options).map_err(naming_a_better_tree)?, None)
        } else {
            Analysis::preferring(domain, &tree, options)?
        };
        let regauge = other_tree.map(|_| Forest::new(domain, &tree)).transpose()?;
        Ok((tree, Solver::Exact(analysis.elimination), regauge))
    }

    /// The numbers of symbols and of their equations, and the rank of those.
    pub fn remainder(&self) -> [usize; 3] {
        if let Some(joint) = &self.joint {
            return joint.remainder();
        }
        match &self.solver {
            Solver::Exact(own) => [own.schedule.symbols.len(), own.equations.len(), own.remainder.rank()],
            Solver::Real(own) => [own.symbols.len(), own.n_equations, own.remainder_rank()],
        }
    }

    /// The fields that are zero on S. Each current has a value for each of the caller's faces.
    pub fn solve<T: Scalar>(&self, currents: &[&[T]]) -> Result<Fields<'_, T>> {
        self.solve_with_scales(currents, &memory::filled(currents.len(), 0.0)?)?.checked_as_given(currents)
    }

    /// Residuals are measured against the largest current, or `least_scales` where that is larger.
    fn solve_with_scales<T: Scalar>(&self, currents: &[&[T]], least_scales: &[f64]) -> Result<Fields<'_, T>> {
        let common = self.domain.seams.as_ref().map(|seams| self.common_scales(seams, currents, least_scales));
        let common = common.transpose()?;
        let (mut batches, mut first, least_scales) = (Vec::new(), 0, common.as_deref().unwrap_or(least_scales));
        while first < currents.len() {
            let mut batch = match (&self.solver, currents.len() - first) {
                (Solver::Real(factors), _) => self.solve_real(factors, currents, least_scales, first),
                (Solver::Exact(own), 1) => self.solve_batch::<T, 1>(own, currents, least_scales, first),
                (Solver::Exact(own), 2 | 3) => self.solve_batch::<T, 2>(own, currents, least_scales, first),
                (Solver::Exact(own), _) => self.solve_batch::<T, 4>(own, currents, least_scales, first),
            }?;
            if let Some(joint) = &self.joint {
                self.mend(joint, (currents, least_scales), first, &mut batch)?;
            }
            first += batch.0;
            batches.try_push(batch)?;
        }
        Ok(Fields { source: self, batches, prescribed: Vec::new() })
    }

    fn solve_real<T: Scalar>(
        &self,
        factors: &Factors,
        currents: &[&[T]],
        least_scales: &[f64],
        which: usize,
    ) -> Result<(usize, Vec<T>)> {
        let domain = &self.domain;
        let (complex, faces) = (&domain.complex, (0..domain.n_faces()).map(|face| domain.faces.origin(face)));
        let current = complex.scale(Dimension::Face).removed(currents[which])?;
        let mut outer = memory::filled(complex.count(Dimension::Edge), T::zero())?;
        factors.solve(|face| current[face], &mut outer, &mut factors.work()?);
        let residual = scalar::largest(faces.clone().map(|face| current[face] - complex.curl.dot(face, &outer)));
        let scale = scalar::largest([scalar::largest(faces.map(|face| current[face])), least_scales[which]]);
        let field = memory::collect((0..domain.n_edges()).map(|edge| outer[domain.edges.origin(edge)]))?;
        self.check(currents, which, (residual, scale), &|| memory::copied(&field))?;
        Ok((1, field))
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
        let [residual, scale] = [residual, scale].map(|own| scalar::largest([own, on_fixed]));
        if scale.is_finite() && residual <= self.tolerance * scale {
            return Ok(());
        }
        let which = (currents.len() > 1).then_some(which);
        diagnosis::judge(&self.domain, &faces.removed(current)?, &field()?, (self.tolerance, scale), which)
    }

    fn solve_batch<T: Scalar, const LANES: usize>(
        &self,
        elimination: &Elimination,
        currents: &[&[T]],
        least_scales: &[f64],
        first: usize,
    ) -> Result<(usize, Vec<T>)> {
        let (domain, n_faces) = (&self.domain, self.domain.complex.count(Dimension::Face));
        let columns: [&[T]; LANES] = array::from_fn(|lane| &currents[first + lane][..n_faces]);
        let at = move |face: usize| array::from_fn::<T, LANES, _>(|lane| columns[lane][..n_faces][face]);
        // Only a mesh from elements keeps its numbering, and that has no scales.
        let (weights, faces) = (&self.weights[..], self.faces.as_ref().unwrap_or(&domain.faces));
        let mut replayed = match faces.origins() {
            None => elimination.replay(at),
            // A copy in our order saves up to a third in a scattered numbering, and costs a tenth in a local one.
            Some(_) if LANES == 1 => {
                let mut values = faces.restricted(columns[0])?;
                values.iter_mut().zip(weights).for_each(|(value, &weight)| *value = *value * weight);
                let values = &values[..];
                elimination.replay(move |face| [values[face]; LANES])
            }
            Some(origins) => elimination.replay(
                #[inline(always)]
                move |face| {
                    let later = origins.get(face + FACES_AHEAD).map_or(0, |&later| later as usize);
                    columns.iter().for_each(|column| memory::prefetch(column, later));
                    let values = at(origins[face] as usize);
                    weights.get(face).map_or(values, |&weight| values.map(|value| value * weight))
                },
            ),
        }?;
        for lane in 0..LANES {
            let scale = scalar::largest([replayed.scales[lane], least_scales[first + lane]]);
            let field = || memory::collect(replayed.field.iter().map(|lanes| lanes[lane]));
            self.check(currents, first + lane, (replayed.residuals[lane], scale), &field)?;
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
        fields.iter_mut().for_each(|field| self.source.domain.complex.scale(Dimension::Edge).apply(field));
        for (values, field) in self.prescribed.iter().zip(fields) {
            values.iter().for_each(|&(edge, value)| field[edge as usize] = value);
        }
    }
}

fn naming_a_better_tree(error: Error) -> Error {
    if error.status != Status::Limit {
        return error;
    }
    Error::new(error.status, format!("{}. The tree as given may stall too often: COTREE_METHOD_ESTT gives a field that is zero on it by way of a better one", error.message))
}
