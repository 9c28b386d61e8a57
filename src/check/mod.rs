//! Faults of a mesh that only its coordinates show. In 2-D, read face for cell and edge for face.

mod axis;
mod cells;
mod cloud;
mod nodes;

use std::sync::Arc;

use crate::algebra::vector::Vector;
use crate::base::error::{fail, Entity, Error, Result, Status};
use crate::base::memory;
use crate::complex::incidence::Incidence;
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::options::Options;

/// Places within this share of a local length are the same: wide enough for coordinates with seven digits.
const NEARNESS: f64 = 1e-4;

#[derive(Clone, Copy)]
pub enum Fault {
    Doubled,
    Hanging,
    Overlap,
    Inverted,
    Axis,
}

impl Fault {
    pub(crate) const ALL: [Self; 5] = [Self::Doubled, Self::Hanging, Self::Overlap, Self::Inverted, Self::Axis];
}

pub struct Finding {
    /// Ascending.
    pub entities: Vec<usize>,
    /// Of the first, if there is one.
    pub error: Option<Error>,
}

pub struct Check<'a> {
    complex: &'a Complex,
    points: &'a [f64],
    options: &'a Options,
    region: Arc<Region>,
    /// All faults but folds lie there.
    boundary: Region,
    top: Dimension,
    side: Dimension,
    /// Cells by faces.
    sides: &'a Incidence,
}

impl<'a> Check<'a> {
    pub fn new(complex: &'a Arc<Complex>, points: &'a [f64], options: &'a Options) -> Result<Self> {
        complex.check_serves("the mesh check")?;
        let region = options.region(complex)?;
        let (Some(top @ (Dimension::Face | Dimension::Cell)), Some(boundary)) =
            (region.dimension(), region.known_boundary()?)
        else {
            fail!(Unsupported, "the mesh check needs a surface, or a volume with its matrix D");
        };
        if let Some(node) =
            region.members(Dimension::Node).iter().find(|&node| !Vector::at(points, node).length().is_finite())
        {
            let node = complex.name(Dimension::Node, node);
            fail!(NotFinite at node, "the coordinates of {node} are not finite");
        }
        if let Some(edge) = region.members(Dimension::Edge).iter().find(|&edge| complex.ends(edge).is_none()) {
            let edge = complex.name(Dimension::Edge, edge);
            fail!(Unsupported at edge, "{edge} has lost an end to deletion or identification; the mesh check needs whole matrices, with prescribed and periodic boundaries in the options");
        }
        let (side, sides) = if top == Dimension::Cell {
            (Dimension::Face, &complex.divergence)
        } else {
            (Dimension::Edge, &complex.curl)
        };
        Ok(Self { complex, points, options, region, boundary, top, side, sides })
    }

    /// Fails with the first fault of any kind.
    pub fn all(&self) -> Result<()> {
        Fault::ALL.into_iter().try_for_each(|fault| self.find(fault)?.error.map_or(Ok(()), Err))
    }

    pub fn find(&self, fault: Fault) -> Result<Finding> {
        match fault {
            Fault::Doubled => self.doubled_nodes(),
            Fault::Hanging => self.hanging_nodes(),
            Fault::Overlap => self.overlaps(),
            Fault::Inverted => self.inverted_cells(),
            Fault::Axis => self.axis_nodes(),
        }
    }

    fn at(&self, node: usize) -> Vector {
        Vector::at(self.points, node)
    }

    fn ends(&self, edge: usize) -> [Vector; 2] {
        self.complex.ends(edge).unwrap_or_default().map(|node| self.at(node))
    }

    /// `found` has each entity with a detail; `describe` gets the first, and its name with the number of the others.
    fn finding<T: Ord + Copy>(
        &self,
        (status, dimension): (Status, Dimension),
        mut found: Vec<(usize, T)>,
        describe: impl FnOnce(Entity, T, &str) -> String,
    ) -> Result<Finding> {
        found.sort_unstable();
        found.dedup_by_key(|item| item.0);
        let error = found.first().map(|&(entity, detail)| {
            let name = self.complex.name(dimension, entity);
            let more = if found.len() > 1 { format!(", the first of {},", found.len()) } else { String::new() };
            Error::at(status, name, describe(name, detail, &more))
        });
        Ok(Finding { entities: memory::collect(found.iter().map(|item| item.0))?, error })
    }
}
