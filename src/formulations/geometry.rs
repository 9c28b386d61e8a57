//! A region of tetrahedra with the coordinates of its nodes.

use std::sync::{Arc, OnceLock};

use super::locator::Locator;
use super::tetrahedron::{Shape, Tetrahedron};
use crate::algebra::vector::Vector;
use crate::base::cache::cached;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::base::monitor::Monitor;
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::options::Options;

/// How far outside a cell a point may lie and still count as in it, in barycentric coordinates.
const MARGIN: f64 = 1e-9;

pub struct Geometry {
    pub complex: Arc<Complex>,
    /// The closure of the cells.
    pub region: Arc<Region>,
    /// By ascending cell.
    pub(super) tetrahedra: Vec<Tetrahedron>,
    pub(super) monitor: Monitor,
    coordinates: Vec<f64>,
    locator: OnceLock<Locator>,
}

/// A point, as a position in `Geometry::tetrahedra` and barycentric coordinates.
#[derive(Clone, Copy)]
pub struct Location {
    pub tetrahedron: usize,
    pub barycentric: [f64; 4],
}

impl Geometry {
    /// `coordinates` holds three for each node.
    pub fn new(complex: &Arc<Complex>, coordinates: &[f64], options: &Options) -> Result<Self> {
        complex.check_serves("cotree_geometry_new")?;
        let region = match &options.domain {
            Some(domain) => {
                domain.check_belongs_to(complex, "the domain")?;
                Region::new(complex, Dimension::Cell, domain.members(Dimension::Cell).iter())?
            }
            None => Region::new(complex, Dimension::Cell, 0..complex.count(Dimension::Cell))?,
        };
        let cells = region.members(Dimension::Cell);
        let count = cells.count();
        if count == 0 {
            fail!(Unsupported, "a geometry needs tetrahedra, and the domain has no cells: give D, or volume elements");
        }
        let mut tetrahedra = memory::with_capacity(count)?;
        for cell in cells.iter() {
            options.monitor.tick(c"geometry", tetrahedra.len(), count)?;
            tetrahedra.push(Tetrahedron::new(complex, cell, coordinates)?);
        }
        check_unfolded(complex, &tetrahedra)?;
        Ok(Self {
            complex: complex.clone(),
            region: Arc::new(region),
            tetrahedra,
            monitor: options.monitor.clone(),
            coordinates: memory::copied(coordinates)?,
            locator: OnceLock::new(),
        })
    }

    pub(super) fn shape(&self, tetrahedron: usize) -> Shape {
        Shape::new(self.tetrahedra[tetrahedron].corners, &self.coordinates)
    }

    pub fn cell(&self, tetrahedron: usize) -> usize {
        self.tetrahedra[tetrahedron].cell as usize
    }

    /// Fails unless `values`, with `width` for each cell of the complex, are finite in the region.
    pub fn check_cell_values(&self, values: &[f64], width: usize, name: &str) -> Result<()> {
        self.region.members(Dimension::Cell).iter().try_for_each(|cell| {
            super::check_finite(&values[width * cell..][..width], name, self.complex.name(Dimension::Cell, cell))
        })
    }

    /// For each cell of the complex; zero outside the region.
    pub fn volumes(&self) -> Result<Vec<f64>> {
        let mut volumes = memory::filled(self.complex.count(Dimension::Cell), 0.0)?;
        (0..self.tetrahedra.len()).for_each(|which| volumes[self.cell(which)] = self.shape(which).volume);
        Ok(volumes)
    }

    /// Each point, of three coordinates, in the lowest cell that holds it.
    pub fn locate(&self, points: &[f64]) -> Result<Vec<Location>> {
        let (locator, count) = (self.locator()?, points.len() / 3);
        memory::try_collect((0..count).map(|item| {
            self.monitor.tick(c"locate", item, count)?;
            let (point, name) =
                (Vector::at(points, item), Entity::new(EntityKind::Item, item, self.complex.index_base));
            super::check_finite(&point.0, "a point's coordinate", name)?;
            let mut found: Option<Location> = None;
            locator.visit_near(point, |tetrahedron| {
                let barycentric = self.shape(tetrahedron).barycentric(point);
                if barycentric.iter().all(|&share| share >= -MARGIN)
                    && found.is_none_or(|other| tetrahedron < other.tetrahedron)
                {
                    found = Some(Location { tetrahedron, barycentric });
                }
            });
            let Some(location) = found else {
                fail!(NotFound at name, "no cell of the geometry holds {name} of the points, {:?}", point.0);
            };
            Ok(location)
        }))
    }

    fn locator(&self) -> Result<&Locator> {
        let points =
            |which: usize| self.tetrahedra[which].corners.map(|node| Vector::at(&self.coordinates, node as usize));
        cached(&self.locator, || Locator::new(self.tetrahedra.len(), points, 4.0 * MARGIN, &self.monitor))
    }
}

/// Fails if two cells lie on the same side of a face, where no face function could be continuous.
fn check_unfolded(complex: &Complex, tetrahedra: &[Tetrahedron]) -> Result<()> {
    let mut owners = memory::filled(2 * complex.count(Dimension::Face), u32::MAX)?;
    for tetrahedron in tetrahedra {
        for face in tetrahedron.faces {
            let other = std::mem::replace(&mut owners[u32::from(face) as usize], tetrahedron.cell);
            if other != u32::MAX {
                let [cell, other] = [tetrahedron.cell, other].map(|cell| complex.name(Dimension::Cell, cell as usize));
                let face = complex.name(Dimension::Face, face.index());
                fail!(DegenerateElement at cell, "{cell} overlaps {other}: both lie on the same side of {face}");
            }
        }
    }
    Ok(())
}
