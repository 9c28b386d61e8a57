//! A conductor of any complex. Of a distributed one, every rank gets the whole conductor and the cells that touch it,
//! numbered by their global nodes, so that its currents are the same on any partition.

use std::sync::Arc;

use super::{AnyCurrents, Currents};
use crate::algebra::scalar;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::arrow::Arrow;
use crate::complex::part::extract::{Extract, Sighting};
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};
use crate::domain::Domain;
use crate::engine::Solver;
use crate::options::{Options, Pairing};

/// Its methods take and give values on all entities of the rank's complex, in the caller's scale.
pub struct Conductor {
    pub complex: Arc<Complex>,
    currents: AnyCurrents,
    /// With K and S of the whole mesh.
    extract: Option<(Extract, Arc<Domain>)>,
    options: Options,
}

fn sightings<'a>(
    complex: &'a Complex,
    extract: &'a Extract,
    dimension: Dimension,
) -> impl Iterator<Item = &'a Sighting> + Clone {
    let own = complex.ranks().map_or(0, |ranks| ranks.rank);
    extract.sightings[dimension as usize].iter().filter(move |copy| copy.rank as usize == own)
}

/// `width` values for each entity of the extract, from those of the copies that count.
fn collected(
    complex: &Complex,
    extract: &Extract,
    dimension: Dimension,
    width: usize,
    value: impl Fn(&Sighting, usize) -> f64,
) -> Result<Vec<f64>> {
    let mut values = memory::filled(width * extract.complex.count(dimension), 0.0)?;
    for copy in sightings(complex, extract, dimension).filter(|copy| complex.leads(dimension, copy.index as usize)) {
        (0..width).for_each(|part| values[width * copy.entity.index() + part] = value(copy, part));
    }
    complex.add_up(&mut values).map(|()| values)
}

/// The pairs of all ranks whose nodes are both in the extract.
fn within(complex: &Complex, extract: &Extract, own: &Pairing) -> Result<Pairing> {
    let all = |list: &[i64]| complex.ranks().map_or(Ok(Vec::new()), |ranks| ranks.joined(list.iter().copied()));
    let (first, second, place) =
        (all(&own.first)?, all(&own.second)?, |node| extract.complex.global_nodes.binary_search(node).ok());
    let pairs =
        first.iter().zip(&second).filter_map(|(first, second)| Some([place(first)? as i64, place(second)? as i64]));
    let [first, second] = [0, 1].map(|side| memory::collect(pairs.clone().map(|pair| pair[side])).map(Arc::new));
    Ok(Pairing { first: first?, second: second?, ..own.clone() })
}

impl Conductor {
    /// The conductor is all of K if none is given. `weights` has a value for each face.
    pub fn new(
        complex: &Arc<Complex>,
        [conductor, terminals]: [Option<&Region>; 2],
        weights: Option<&[f64]>,
        options: &Options,
    ) -> Result<Self> {
        complex.check_serves("cotree_currents_new")?;
        for (region, name) in [(conductor, "the conductor"), (terminals, "terminals")] {
            region.iter().try_for_each(|region| region.check_belongs_to(complex, name))?;
            complex.check_stamp(region.map_or(-1, |region| region.stamp), name)?;
        }
        let made = |currents, extract| Self { complex: complex.clone(), currents, extract, options: options.clone() };
        if complex.part.is_none() {
            return Ok(made(AnyCurrents::new(complex, conductor, terminals, weights, options)?, None));
        }
        let (walled, domain) = (options.with_walls(complex)?, Arc::new(Domain::new(complex, options)?));
        let all = domain.region()?;
        let (top, conducting) = (all.dimension().unwrap_or(Dimension::Cell), conductor.unwrap_or(&all));
        let mut near = conducting.members(Dimension::Node).try_clone()?;
        domain.interfaces.iter().try_for_each(|interfaces| interfaces.copies.links[0].unite(&mut near))?;
        for sides in Dimension::ALL[..=top as usize].iter().filter_map(|&dimension| complex.boundaries(dimension)) {
            near = Bits::from_indices(
                sides.n_rows(),
                (0..sides.n_rows()).filter(|&row| sides.row(row).iter().any(|side| near.contains(side.index()))),
            )?;
        }
        let around = Region::new(complex, top, near.iter().filter(|&cell| all.members(top).contains(cell)))?;
        let regions = [Some(conducting), terminals, walled.prescribed.as_deref()];
        let marks = |dimension, entity| {
            (0..)
                .zip(regions)
                .filter(|pair| pair.1.is_some_and(|region| region.members(dimension).contains(entity)))
                .map(|pair| 1 << pair.0)
                .sum()
        };
        let extract = Extract::gather(complex, &Dimension::ALL.map(|dimension| around.members(dimension)), marks)?;
        let [conducting_part, terminals, prescribed] =
            [0, 1, 2].map(|which| regions[which].map(|_| extract.marked(1 << which)).transpose());
        let periodic = memory::try_collect(options.periodic.iter().map(|pairing| within(complex, &extract, pairing)))?;
        let tolerance = crate::options::Tolerance(options.tolerance_on(complex));
        let serial = Options {
            domain: None,
            prescribed: prescribed?.map(Arc::new),
            periodic,
            tolerance,
            is_tolerance_stated: true,
            ..options.clone()
        };
        let weight = |copy: &Sighting, _| weights.map_or(1.0, |weights| weights[copy.index as usize]);
        let weights = collected(complex, &extract, Dimension::Face, 1, weight)?;
        let currents =
            AnyCurrents::new(&extract.complex, conducting_part?.as_ref(), terminals?.as_ref(), Some(&weights), &serial);
        Ok(made(currents.map_err(|error| extract.complex.in_global_terms(error))?, Some((extract, domain))))
    }

    /// Runs a collective call.
    pub fn together<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        match &self.extract {
            Some((_, domain)) => domain.together(work),
            None => work(),
        }
    }

    fn named<T>(&self, outcome: Result<T>) -> Result<T> {
        outcome.map_err(|error| self.extract.iter().fold(error, |error, part| part.0.complex.in_global_terms(error)))
    }

    /// `width` values for each entity, without their scale, on the complex that the currents have.
    fn taken(&self, dimension: Dimension, width: usize, values: &[f64]) -> Result<Vec<f64>> {
        let scale = self.complex.scale(dimension);
        let value = |entity: usize, part: usize| {
            values[width * entity + part] / if dimension == Dimension::Node { 1.0 } else { scale.at(entity) }
        };
        match &self.extract {
            Some((extract, _)) => collected(&self.complex, extract, dimension, width, |copy, part| {
                value(copy.index as usize, part) * copy.entity.factor()
            }),
            None => memory::collect((0..values.len()).map(|at| value(at / width, at % width))),
        }
    }

    /// A multiple of a current on the faces that can carry it, on all faces.
    fn given(&self, current: &[f64], ampere_turns: f64) -> Result<Vec<f64>> {
        if !(ampere_turns * scalar::largest(current.iter().copied())).is_finite() {
            fail!(NotFinite, "{ampere_turns} ampere-turns give a current that is not finite");
        }
        let (domain, mut all) = (self.currents.domain(), memory::filled(self.complex.count(Dimension::Face), 0.0)?);
        let through = |face: usize| {
            domain.faces.inner(face).map_or(0.0, |item| ampere_turns * current[item.index()] * item.factor())
        };
        match &self.extract {
            Some((extract, _)) => sightings(&self.complex, extract, Dimension::Face)
                .for_each(|copy| all[copy.index as usize] = through(copy.entity.index()) * copy.entity.factor()),
            None => all.iter_mut().enumerate().for_each(|(face, place)| *place = through(face)),
        }
        self.complex.scale(Dimension::Face).apply(&mut all);
        Ok(all)
    }

    /// Fails if no net current can flow, whatever the cut.
    pub fn check_is_coil(&self) -> Result<()> {
        self.named(self.currents.solid("a coil from its cut").and_then(Currents::sections).map(drop))
    }

    /// With `points`, of a stranded coil.
    pub fn coil(&self, cut: &[f64], points: Option<&[f64]>, ampere_turns: f64) -> Result<Vec<f64>> {
        let (solid, cut) = (self.currents.solid("a coil from its cut")?, self.taken(Dimension::Edge, 1, cut)?);
        self.complex.check_same(ampere_turns.to_bits() as i64, "the number of ampere-turns")?;
        let current = match points {
            Some(points) => solid.stranded_coil(&cut, &self.taken(Dimension::Node, 3, points)?),
            None => solid.coil(&cut),
        };
        self.given(&self.named(current)?, ampere_turns)
    }

    pub fn winding(&self, arrow: Option<Arrow>, points: &[f64], ampere_turns: f64) -> Result<Vec<f64>> {
        self.complex.check_same(ampere_turns.to_bits() as i64, "the number of ampere-turns")?;
        self.complex.check_same(arrow.is_some().into(), "the presence of a direction")?;
        arrow.iter().zip(self.complex.ranks()).try_for_each(|(arrow, ranks)| arrow.check_is_shared(ranks))?;
        let points = self.taken(Dimension::Node, 3, points)?;
        self.given(&self.named(self.currents.winding(arrow, &points))?, ampere_turns)
    }

    /// Each of the `n_parts` parts of a repaired current, and the relative change.
    pub fn repair(&self, current: &[f64], n_parts: usize) -> Result<(Vec<Vec<f64>>, f64)> {
        let (solid, complex) = (self.currents.solid("a repair")?, &self.complex);
        let mut outside = 0.0;
        if let Some((extract, domain)) = &self.extract {
            let mut faces = domain.region()?.members(Dimension::Face).try_clone()?;
            sightings(complex, extract, Dimension::Face).for_each(|copy| faces.remove(copy.index as usize));
            let size = |face: usize| {
                (0..n_parts).fold(0f64, |size, part| {
                    size.hypot(current[face * n_parts + part] / complex.scale(Dimension::Face).at(face))
                })
            };
            if let Some(face) =
                faces.iter().find(|&face| !size(face).is_finite()).map(|face| complex.name(Dimension::Face, face))
            {
                fail!(NotFinite at face, "the current is not finite on {face}");
            }
            let own = faces.iter().filter(|&face| complex.leads(Dimension::Face, face)).map(size).fold(0.0, f64::hypot);
            let all = complex.ranks().map_or(Ok(Vec::new()), |ranks| ranks.of_each(own.to_bits() as i64))?;
            outside = all.into_iter().map(|bits| f64::from_bits(bits as u64)).fold(0.0, f64::hypot);
            if complex.anywhere(!solid.knows_surfaces())? {
                solid.take_surfaces(&self.surfaces(solid, domain)?)?;
            }
        }
        let repaired = self.named(solid.repair(&self.taken(Dimension::Face, n_parts, current)?, n_parts, outside))?;
        Ok((memory::try_collect(repaired.parts.iter().map(|part| self.given(part, 1.0)))?, repaired.change))
    }

    /// The sums of the conductor's sections through which a current that has a field on the whole mesh carries nothing.
    /// Each residual of a source field is such a sum of the net currents.
    fn surfaces(&self, solid: &Currents, domain: &Arc<Domain>) -> Result<Vec<Chain>> {
        let (sections, complex) = (solid.any_sections()?, &self.complex);
        let count = sections.rows.n_rows() - sections.n_local;
        let solver = (count > 0)
            .then(|| Solver::new(domain, &Options { tree: Default::default(), ..self.options.clone() }))
            .transpose()?;
        let mut residuals = memory::filled(domain.n_faces(), Chain::new())?;
        for (section, (solver, _)) in (0..count).zip(solver.iter().cycle()) {
            let current = self.given(&sections.through(section)?, 1.0)?;
            let (field, current) =
                (solver.solve(domain, &[&current])?.values, complex.scale(Dimension::Face).removed(&current)?);
            for (face, residual) in residuals.iter_mut().enumerate() {
                // Antiperiodic sides give halves.
                let left = (4.0 * (current[domain.faces.origin(face)] - domain.curl_on(face, &field))).round() as i64;
                residual.try_extend((left != 0).then_some((section as u32, left)))?;
            }
        }
        let distinct = |mut sums: Vec<Chain>| {
            sums.retain(|sum| !sum.is_empty());
            for sum in &mut sums {
                let divisor = sum.iter().fold(0, |divisor, term| num_integer::gcd(divisor, term.1)) * sum[0].1.signum();
                sum.iter_mut().for_each(|term| term.1 /= divisor);
            }
            sums.sort_unstable();
            sums.dedup();
            sums
        };
        let mut outbox = crate::ranks::mail::Outbox::default();
        distinct(residuals).into_iter().try_for_each(|sum| outbox.push(0u32, crate::ranks::mail::of_terms(sum)))?;
        let inbox = complex.links_or_none(Dimension::Face)?.ranks.gather(outbox)?;
        let sums = distinct(memory::try_collect(inbox.messages().map(|sum| memory::collect(sum.terms())))?);
        let rows = memory::try_collect(
            (sections.n_local..sections.rows.n_rows())
                .map(|row| memory::collect(sections.rows.terms(row).map(|term| (term.0 as u32, term.1)))),
        )?;
        memory::try_collect(sums.iter().map(|sum| chain::combine(sum, |section| &rows[section])))
    }
}
