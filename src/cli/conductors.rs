//! Conductors as the command line names them: groups joined by `+`, with terminals and directions.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::arguments::Signs;
use super::failure::{Failure, Result};
use super::job::Job;
use super::mesh::Group;
use super::{periodic, selection};
use crate::complex::arrow::Arrow;
use crate::complex::region::Region;
use crate::complex::{geometry, Dimension};
use crate::conductors::idle::Cause;
use crate::conductors::{ports::Ports, Conductors};
use crate::currents;

pub struct Conductor<'a> {
    pub groups: Vec<&'a Group>,
    region: Arc<Region>,
    terminals: Vec<Arc<Region>>,
    arrows: Vec<Arrow>,
}

impl Conductor<'_> {
    /// None if no group has a name.
    pub fn name(&self) -> Option<String> {
        self.groups.iter().any(|group| group.name.is_some()).then(|| self.word())
    }

    /// As an option takes it.
    fn word(&self) -> String {
        let words = self.groups.iter().map(|group| group.name.clone().unwrap_or(group.number.to_string()));
        words.collect::<Vec<_>>().join("+")
    }

    fn description(&self) -> String {
        self.groups.iter().map(ToString::to_string).collect::<Vec<_>>().join(" and ")
    }

    /// On each face.
    pub fn current(&self, job: &Job, ampere_turns: f64) -> Result<Vec<f64>> {
        let (complex, points) = (&job.model.complex, coordinates(job, "--coil")?);
        let mut terminals = Region::from_entities(complex, [])?;
        for terminal in &self.terminals {
            terminals = terminals.union(terminal)?;
        }
        if self.terminals.is_empty() && job.domain.dimension() == Some(Dimension::Cell) {
            let open = periodic::split_boundary(&job.domain, &job.options.periodic)?.1.difference(&job.fixed)?;
            terminals = open.intersection(&self.region)?;
            if self.region.dimension() == Some(Dimension::Cell) {
                terminals = Region::new(complex, Dimension::Face, terminals.members(Dimension::Face).iter())?;
            }
        }
        if self.arrows.len() > 1 {
            return Err(Failure::new(format!("{} has one current, and so takes one direction", self.description())));
        }
        let conductor = currents::Conductor::new(complex, [Some(&self.region), Some(&terminals)], None, &job.options)?;
        let mut current = conductor.winding(self.arrows.first().copied(), points, ampere_turns)?;
        if let (None, [inlet, _, ..]) = (self.arrows.first(), &self.terminals[..]) {
            let sense = self.inflow(job, inlet, &current)?.signum() * ampere_turns.signum();
            current.iter_mut().for_each(|current| *current *= sense);
        }
        Ok(current)
    }

    /// The current into the domain through the faces of its boundary that meet a terminal.
    fn inflow(&self, job: &Job, terminal: &Region, current: &[f64]) -> Result<f64> {
        let (complex, uses, mut inflow) = (&job.model.complex, job.domain.uses_of_sides(Dimension::Cell)?, 0.0);
        let meets = |face: usize| {
            let mut nodes = complex.curl.row(face).iter().flat_map(|edge| complex.gradient.row(edge.index()));
            uses[face] == 1
                && current[face] != 0.0
                && nodes.any(|node| terminal.members(Dimension::Node).contains(node.index()))
        };
        for cell in job.domain.members(Dimension::Cell).iter() {
            for face in complex.divergence.row(cell).iter().filter(|face| meets(face.index())) {
                let outwards = geometry::cell(complex, coordinates(job, "--coil")?, cell)?.volume.signum();
                inflow -= outwards * face.factor() * current[face.index()];
            }
        }
        Ok(inflow)
    }

    /// Says which conductor failed, and for a winding why the library's ports would.
    pub fn blame(&self, job: &Job, mut failure: Failure) -> Failure {
        let alone = std::slice::from_ref(self);
        let cause = ports(job, alone).ok().and_then(|ports| warnings(job, alone, &ports).into_iter().next());
        failure.message = format!("{}: {}", self.description(), failure.message);
        cause.map_or(failure, Failure::new)
    }
}

fn coordinates<'a>(job: &Job<'a>, option: &str) -> Result<&'a [f64]> {
    let points = job.model.mesh().map(|mesh| mesh.coordinates.as_flattened());
    points.ok_or_else(|| Failure::new(format!("{option} needs coordinates, which matrices do not have")))
}

pub fn named<'a>(job: &Job<'a>, lists: &[String], signs: &Signs) -> Result<Vec<Conductor<'a>>> {
    let (model, mut all) = (job.model, Vec::new());
    for groups in selection::conductors(model, lists, &job.domain)? {
        all.push(Conductor {
            region: Arc::new(model.region(&groups)?),
            groups,
            terminals: Vec::new(),
            arrows: Vec::new(),
        });
    }
    let position = |all: &[Conductor], word: &String| {
        let groups = selection::conductors(model, std::slice::from_ref(word), &job.domain)?.concat();
        let found = all.iter().position(|item| groups.iter().all(|group| item.groups.contains(group)));
        found.ok_or_else(|| {
            Failure::new(format!("{word:?} has terminals or a direction, but is not among the conductors"))
        })
    };
    for (word, list) in &signs.terminals {
        let named = position(&all, word)?;
        all[named].terminals.extend(selection::terminals(model, list)?.into_iter().map(Arc::new));
    }
    for (word, [point, direction]) in &signs.direction {
        let named = position(&all, word)?;
        all[named].arrows.push(Arrow::new(point, direction)?);
    }
    Ok(all)
}

pub fn ports(job: &Job, all: &[Conductor]) -> Result<Ports> {
    let mut conductors = Conductors::new(&job.model.complex)?;
    conductors.explains_passive = true;
    for (position, conductor) in all.iter().enumerate() {
        if conductors.top() == Dimension::Cell
            && matches!(conductor.region.dimension(), Some(Dimension::Edge | Dimension::Face))
        {
            return Err(Failure::new(format!("{} has no cells, so the air has no cut round it. For its current as a source, run `cotree source` with --coil {}=AMPERE_TURNS", conductor.description(), conductor.word())));
        }
        // As passive, so that a solid block may be named along with the coils.
        conductors.add(&conductor.region, false)?;
        conductor.terminals.iter().try_for_each(|terminal| conductors.add_terminal(position, terminal))?;
        for &arrow in &conductor.arrows {
            conductors.add_direction(position, arrow, Some(coordinates(job, "--direction")?))?;
        }
    }
    Ok(Ports::new(&conductors, &job.options)?)
}

/// The library numbers conductors by position, which a user would take for the groups' numbers.
pub fn with_key(mut failure: Failure, all: &[Conductor]) -> Failure {
    let words: Vec<&str> = failure.message.split(|letter: char| !letter.is_alphanumeric()).collect();
    let mentioned = words.windows(2).filter(|pair| pair[0] == "conductor").filter_map(|pair| pair[1].parse().ok());
    let key = |position: usize| {
        Some(format!(" (conductor {position} is {})", all.get(position.checked_sub(1)?)?.description()))
    };
    let keys: String = mentioned.collect::<BTreeSet<_>>().into_iter().filter_map(key).collect();
    failure.message += &keys;
    failure
}

/// Why conductors have no cut, and which were insulated from each other.
pub fn warnings(job: &Job, all: &[Conductor], ports: &Ports) -> Vec<String> {
    let joined = |parts: &[usize]| parts.iter().map(|&part| all[part].word()).collect::<Vec<_>>().join("+");
    let mut warnings = Vec::new();
    for (position, conductor) in all.iter().enumerate() {
        let has_cut = ports.matches.iter().any(|&port| ports.owners[port] == position);
        let why = match ports.idle.iter().find(|idle| idle.conductor == position) {
            Some(idle) => {
                let mut failure = Failure::from(idle.error.clone());
                failure.message += &match &idle.cause {
                    Cause::Split(parts) => format!(", with --conductors {}", joined(parts)),
                    Cause::Shorted => ", with --fixed".into(),
                    Cause::Ends | Cause::Other => String::new(),
                };
                job.model.locate(with_key(failure, all)).message
            }
            None if has_cut => continue,
            None => {
                "the fixed or periodic boundaries tie its current to those of the others, whose cuts return through it"
                    .into()
            }
        };
        warnings.push(format!("{} gets no cut: {why}", conductor.description()));
    }
    let is_told =
        |part: &usize| ports.idle.iter().any(|idle| matches!(&idle.cause, Cause::Split(parts) if parts.contains(part)));
    let pairs: Vec<_> = ports.touching.iter().filter(|pair| !pair.iter().all(is_told)).collect();
    if let Some(pair) = pairs.first() {
        let more = if pairs.len() > 1 { format!(", as do {} more pairs,", pairs.len() - 1) } else { String::new() };
        let [first, second] = pair.map(|part| all[part].description());
        warnings.push(format!("{first} and {second} touch{more} and were taken to be insulated from each other; to make them one conductor, join them as in --conductors {}", joined(&pair[..])));
    }
    warnings
}
