//! Face currents that stay inside a conductor and are exactly solenoidal.

mod aiding;
mod balance;
mod coil;
mod gathered;
mod paths;
mod repair;
mod shape;
mod sharing;
mod stranded;
mod thin;

use std::sync::{Arc, OnceLock};

use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::arrow::Arrow;
use crate::complex::incidence::Incidence;
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::domain::Domain;
use crate::options::Options;
use balance::{Balance, Metric};
pub use gathered::Conductor;
use thin::Thin;

#[expect(clippy::large_enum_variant, reason = "a handle has one, and a box could fail to allocate")]
pub enum AnyCurrents {
    Solid(Currents),
    Thin(Thin),
}

impl AnyCurrents {
    /// The conductor is all of K if none is given. `weights` has a value for each of the caller's faces.
    pub fn new(
        complex: &Arc<Complex>,
        conductor: Option<&Region>,
        terminals: Option<&Region>,
        weights: Option<&[f64]>,
        options: &Options,
    ) -> Result<Self> {
        let (all, options) = (options.region(complex)?, &options.with_walls(complex)?);
        let is_thin = |conductor: &&Region| matches!(conductor.dimension(), Some(Dimension::Edge | Dimension::Face));
        match conductor.filter(is_thin).filter(|_| all.dimension() == Some(Dimension::Cell)) {
            Some(thin) => Thin::new(all.intersection(thin)?, terminals, options).map(Self::Thin),
            None => Currents::new(&all, conductor, terminals, weights, options).map(Self::Solid),
        }
    }

    /// The conductor of cells that `call` needs.
    pub fn solid(&self, call: &str) -> Result<&Currents> {
        let Self::Solid(currents) = self else {
            fail!(Conductor, "the conductor has no cell, as {call} needs; cotree_currents_winding gives the current of a wire or a sheet");
        };
        Ok(currents)
    }

    /// On whose faces currents are given.
    pub fn domain(&self) -> &Domain {
        match self {
            Self::Solid(currents) => &currents.inside,
            Self::Thin(thin) => &thin.around,
        }
    }

    /// One ampere-turn. `points` has three coordinates for each of the caller's nodes.
    pub fn winding(&self, arrow: Option<Arrow>, points: &[f64]) -> Result<Vec<f64>> {
        match self {
            Self::Solid(currents) => currents.winding(arrow, points),
            Self::Thin(thin) => thin.winding(arrow, points),
        }
    }
}

pub struct Currents {
    /// The conductor without its insulated surface: its faces are those that can carry current.
    pub inside: Domain,
    conductor: Arc<Region>,
    /// A conductance for each face of `inside`.
    weights: Vec<f64>,
    options: Options,
    /// What a current must meet to have a field on (K, S).
    has_field: OnceLock<(Balance, Metric)>,
    /// What fixes the net current through every section of the conductor.
    keeps_sections: OnceLock<Balance>,
}

impl Currents {
    /// `all` is K.
    fn new(
        all: &Region,
        conductor: Option<&Region>,
        terminals: Option<&Region>,
        weights: Option<&[f64]>,
        options: &Options,
    ) -> Result<Self> {
        let complex = &all.complex;
        let top = top_dimension(all)?;
        let conductor = Arc::new(match conductor {
            Some(conductor) => Region::new(complex, top, all.intersection(conductor)?.members(top).iter())?,
            None => all.intersection(all)?,
        });
        if conductor.dimension() != Some(top) {
            fail!(Conductor, "the conductor has no {} in the domain", top.kind());
        }
        let spanned = terminals.map(|terminals| terminals.with_walls(&conductor)).transpose()?.flatten();
        let terminals = spanned.as_ref().or(terminals);
        terminals.iter().try_for_each(|terminals| check_terminals(all, &conductor, terminals))?;

        let mut within = Options { domain: Some(conductor.clone()), ..options.clone() };
        let mut closed = insulated(&Domain::new(complex, &within)?, top, terminals)?;
        if let Some(prescribed) = &options.prescribed {
            closed = closed.union(prescribed)?;
        }
        within.prescribed = Some(Arc::new(closed));
        let inside = Domain::new(complex, &within)?;
        let weights = memory::try_collect((0..inside.n_faces()).map(|face| {
            let weight = weights.map_or(1.0, |weights| weights[inside.faces.origin(face)]);
            if !(weight.is_normal() && weight > 0.0) {
                let face = inside.face_name(face);
                fail!(InvalidArgument at face, "the weight of {face} is {weight}; it must be positive and finite");
            }
            Ok(weight)
        }))?;
        let options = options.clone();
        Ok(Self { inside, conductor, weights, options, has_field: OnceLock::new(), keeps_sections: OnceLock::new() })
    }
}

fn top_dimension(all: &Region) -> Result<Dimension> {
    match all.dimension() {
        Some(Dimension::Cell) => Ok(Dimension::Cell),
        Some(Dimension::Face) if all.complex.has_cells() || !all.has_junctions()? => Ok(Dimension::Face),
        _ => fail!(
            Unsupported,
            "currents need a surface with at most two faces at an edge, or a volume with its matrix D. Pass D, or make the complex with cotree_complex_from_elements or cotree_complex_from_tables, which find it. Without D, cotree_gauge_repair_weighted repairs a load, and cotree_cuts_harmonic gives the current of a closed conductor"
        ),
    }
}

fn check_terminals(all: &Region, conductor: &Region, terminals: &Region) -> Result<()> {
    let complex = &all.complex;
    let faces = terminals.members(Dimension::Face).combine(conductor.members(Dimension::Face), |a, b| a & b)?;
    if faces.count() == 0 && terminals.dimension().is_some() {
        fail!(Conductor, "the terminals hold no face of the conductor");
    }
    let air = all.members(Dimension::Cell).iter().filter(|&cell| !conductor.members(Dimension::Cell).contains(cell));
    for cell in air {
        if let Some(face) = complex.divergence.row(cell).iter().find(|face| faces.contains(face.index())) {
            let (cell, face) = (complex.name(Dimension::Cell, cell), complex.name(Dimension::Face, face.index()));
            fail!(Conductor at cell, "the conductor ends in the air: current through its terminal {face} would pile up in {cell}; take the conductor to the boundary of the domain, or close it");
        }
    }
    Ok(())
}

/// The conductor's surface without its terminals and periodic parts.
fn insulated(conductor: &Domain, top: Dimension, terminals: Option<&Region>) -> Result<Region> {
    let used_once = |matrix: &Incidence| -> Result<Vec<usize>> {
        let mut uses = memory::filled(matrix.n_columns(), 0i64)?;
        (0..matrix.n_rows()).flat_map(|row| matrix.terms(row)).for_each(|(side, value)| uses[side] += value.abs());
        memory::collect((0..uses.len()).filter(|&side| uses[side] == 1))
    };
    if top == Dimension::Face {
        let edges = used_once(&conductor.curl)?.into_iter().map(|edge| conductor.edges.origin(edge));
        return Region::new(&conductor.complex, Dimension::Edge, edges);
    }
    let is_closed = |face: &usize| terminals.is_none_or(|open| !open.members(Dimension::Face).contains(*face));
    let faces = used_once(&conductor.divergence()?)?.into_iter().map(|face| conductor.faces.origin(face));
    Region::new(&conductor.complex, Dimension::Face, faces.filter(is_closed))
}
