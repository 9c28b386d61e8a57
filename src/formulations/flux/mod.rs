//! The loop flux basis: B as a sum of functions without divergence, and without flux through S.

pub mod data;
mod global;
mod load;

use std::sync::Arc;

use super::basis::{Basis, Linear};
use super::geometry::Geometry;
use super::tetrahedron::Shape;
use super::whitney::{Space, Whitney};
use crate::algebra::matrix::Matrix;
use crate::algebra::sparse::RowBuilder;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::buckets::Buckets;
use crate::containers::chain::Chain;
use crate::cuts::Cuts;
use crate::domain::Domain;
use crate::gauge::Gauge;
use crate::options::Options;
use data::Data;
use global::GlobalLoops;

/// The loops are numbered: full, then half, then global.
pub struct Flux {
    pub geometry: Arc<Geometry>,
    domain: Arc<Domain>,
    /// The domain's edge of each full and half loop.
    edges: Vec<u32>,
    pub n_full: usize,
    /// The loop of each of the domain's edges, if it has one.
    loops: Vec<u32>,
    global: GlobalLoops,
    /// A basis of H^1(K, S). With the gradients, they are the sums of loops that vanish.
    cuts: Vec<Chain>,
    /// For each of the domain's faces, the global loops through it and their fluxes.
    crossings: Buckets<(u32, i64)>,
    /// The caller's faces on the boundary and outside S, where n x H is given.
    ports: Bits,
    data: Data,
    tolerance: f64,
}

const NO_LOOP: u32 = u32::MAX;

impl Flux {
    pub fn new(geometry: &Arc<Geometry>, options: &Options, is_gauged: bool) -> Result<Self> {
        let (complex, region) = (&geometry.complex, &geometry.region);
        if let Some(domain) = &options.domain {
            domain.check_belongs_to(complex, "the domain")?;
            if domain.members(Dimension::Cell) != region.members(Dimension::Cell) {
                fail!(InvalidArgument, "the domain of the options differs from that of the geometry");
            }
        }
        let options = Options {
            domain: Some(region.clone()),
            conducting: None,
            system: None,
            keeps_raw_cuts: true,
            ..options.clone()
        }
        .with_walls(complex)?;
        let gauge = is_gauged.then(|| Gauge::new(complex, &options)).transpose()?;
        let domain = match &gauge {
            Some(gauge) => gauge.domain.clone(),
            None => Arc::new(Domain::new(complex, &options)?),
        };
        if let Some(cell) = domain.prescribed.iter().flat_map(|fixed| fixed.members(Dimension::Cell).iter()).next() {
            let cell = complex.name(Dimension::Cell, cell);
            fail!(InvalidArgument at cell, "the prescribed region holds {cell}, but normal flux is given on surfaces");
        }
        let global = GlobalLoops::new(&domain, &options)?;
        let ports = ports(&domain, &global)?;

        // The loops around the gauge's tree are sums of the others.
        let is_dropped = |edge: u32| {
            let origin = domain.edges.origin(edge as usize);
            gauge
                .as_ref()
                .is_some_and(|gauge| gauge.slots.inner(origin).is_some_and(|slot| slot.index() >= gauge.n_cotree))
        };
        let rims = ports.iter().flat_map(|face| complex.curl.row(face));
        let rims = rims.filter_map(|edge| Some(domain.edges.inner(edge.index())?.index()));
        let halves = Bits::from_indices(domain.n_edges(), rims)?;
        let mut edges = memory::collect((0..domain.n_edges() as u32).filter(|&edge| !is_dropped(edge)))?;
        edges.sort_unstable_by_key(|&edge| (halves.contains(edge as usize), domain.edges.origin(edge as usize)));
        let n_full = edges.partition_point(|&edge| !halves.contains(edge as usize));
        let mut loops = memory::filled(domain.n_edges(), NO_LOOP)?;
        edges.iter().enumerate().for_each(|(number, &edge)| loops[edge as usize] = number as u32);

        let crossings = Buckets::new(domain.n_faces(), |sorter| {
            for (number, path) in (edges.len() as u32..).zip(&global.paths) {
                path.iter().for_each(|&(face, flux)| sorter.put(face as usize, (number, flux)));
            }
        })?;
        let cuts = Cuts::on(domain.clone(), &options)?.cochains;
        let (geometry, data, tolerance) = (geometry.clone(), Data::default(), options.tolerance_on(complex));
        Ok(Self { geometry, domain, edges, n_full, loops, global, cuts, crossings, ports, data, tolerance })
    }

    /// The caller's edge of each full and half loop.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.edges.iter().map(|&edge| self.domain.edges.origin(edge as usize))
    }

    /// The loop around one of the caller's edges, and its sign there.
    fn loop_of(&self, edge: usize) -> Option<(usize, f64)> {
        let inner = self.domain.edges.inner(edge)?;
        let number = self.loops[inner.index()];
        (number != NO_LOOP).then_some((number as usize, inner.factor()))
    }

    /// The global loops through one of the caller's faces, and their fluxes.
    fn global_loops_through(&self, face: usize) -> impl Iterator<Item = (usize, f64)> + '_ {
        let crossings = self.domain.faces.inner(face).map_or(&[][..], |inner| self.crossings.get(inner.index()));
        crossings.iter().map(|&(number, flux)| (number as usize, flux as f64))
    }

    /// All loops through one of the caller's faces, and their fluxes.
    fn loops_through(&self, face: usize) -> impl Iterator<Item = (usize, f64)> + '_ {
        let sides = self.domain.faces.inner(face).map_or(&[][..], |_| self.geometry.complex.curl.row(face));
        let local = sides
            .iter()
            .filter_map(|side| self.loop_of(side.index()).map(|(number, factor)| (number, factor * side.factor())));
        local.chain(self.global_loops_through(face))
    }

    pub fn stiffness(&self) -> Result<Matrix> {
        let permeability = self.permeability()?;
        self.products(|cell| permeability[cell].recip())
    }

    /// Faces by loops: each loop's flux through each face.
    pub fn face_map(&self) -> Result<Matrix> {
        Ok(self.geometry.complex.scale(Dimension::Face).of_columns(self.whole_fluxes()?))
    }

    fn whole_fluxes(&self) -> Result<Matrix> {
        let complex = &self.geometry.complex;
        Matrix::from_integer_rows(complex.index_base, (complex.count(Dimension::Face), self.count()), |face, terms| {
            terms.try_extend(self.loops_through(face).map(|(number, flux)| (number as u32, flux as i64)))
        })
    }

    /// Faces by loops: each loop's normal component on each face, which is the coefficient of its SWG function.
    pub fn swg_map(&self) -> Result<Matrix> {
        let (geometry, fluxes) = (&self.geometry, self.whole_fluxes()?);
        let mut areas = memory::filled(geometry.complex.count(Dimension::Face), 1.0)?;
        for (which, tetrahedron) in geometry.tetrahedra.iter().enumerate() {
            let shape = geometry.shape(which);
            (0..4).for_each(|corner| areas[tetrahedron.faces[corner].index()] = shape.area(corner));
        }
        let mut builder = RowBuilder::new(self.count());
        for (face, area) in areas.into_iter().enumerate() {
            builder.push_row(super::row_of(&fluxes, face).map(|(number, flux)| (number as u32, flux.re / area)))?;
        }
        Ok(Matrix::new(geometry.complex.index_base, builder.finish()?))
    }

    /// Global loops by faces.
    pub fn sections(&self) -> Result<Matrix> {
        let (complex, sections): (_, &[Chain]) = (&self.geometry.complex, &self.global.sections);
        let shape = (sections.len(), complex.count(Dimension::Face));
        let rows = Matrix::from_integer_rows(complex.index_base, shape, |section, terms| {
            terms.try_extend(self.domain.faces.outer_chain(&sections[section])?)
        })?;
        Ok(complex.scale(Dimension::Face).of_sums(rows))
    }
}

/// The faces that the dual complex joins to the ground. A periodic face is joined to its twin instead.
fn ports(domain: &Domain, global: &GlobalLoops) -> Result<Bits> {
    let (divergence, mut uses) = (&global.router.matrix, memory::filled(domain.n_faces(), 0u8)?);
    for (face, value) in (0..divergence.n_rows()).flat_map(|row| divergence.terms(row)) {
        uses[face] = uses[face].saturating_add(value.abs().min(2) as u8);
    }
    let faces = (0..domain.n_faces()).filter(|&face| uses[face] == 1).map(|face| domain.faces.origin(face));
    Bits::from_indices(domain.complex.count(Dimension::Face), faces)
}

impl Basis for Flux {
    fn geometry(&self) -> &Geometry {
        &self.geometry
    }

    fn count(&self) -> usize {
        self.edges.len() + self.global.paths.len()
    }

    fn name(&self, function: usize) -> Entity {
        Entity::new(EntityKind::Item, function, self.geometry.complex.index_base)
    }

    #[inline]
    fn visit(&self, tetrahedron: usize, shape: &Shape, mut visit: impl FnMut(usize, Linear)) {
        let whitney = |space| Whitney::new(&self.geometry, space);
        whitney(Space::Curl).visit(tetrahedron, shape, |edge, curl| {
            if let Some((number, factor)) = self.loop_of(edge) {
                visit(number, Linear::constant(curl.0[0] * factor));
            }
        });
        if !self.global.paths.is_empty() {
            // What flows in also flows out, so the face functions of a loop sum to the sum of their means.
            whitney(Space::Face).visit(tetrahedron, shape, |face, values| {
                let mean = values.mean();
                self.global_loops_through(face).for_each(|(number, flux)| visit(number, Linear::constant(mean * flux)));
            });
        }
    }
}
