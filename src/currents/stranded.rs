//! A stranded coil's currents: of one density over each section, where conduction would crowd the inner side.
//!
//! From the conduction current, each round evens out the density over about the width of the section, keeps
//! the direction, and takes the nearest current that has the right net currents.

use super::balance::{Balance, Metric, ACCURATE};
use super::geometry::{self, Cell, Face};
use super::Currents;
use crate::base::buckets::Buckets;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::base::multilevel::Laplacian;
use crate::base::signed::Signed;
use crate::base::vector::Vector;
use crate::base::{cg, scalar, sparse};
use crate::complex::Dimension;

const ROUNDS: usize = 8;
/// Enough for a current that only shapes the next round's.
const ROUGH: f64 = 1e-3;

struct Shape {
    faces: Vec<Face>,
    cells: Vec<Cell>,
    /// The cells at each face, with their signs in D.
    cells_at: Buckets<Signed>,
    /// Each face's area over the distance between its cells.
    conductances: Vec<f64>,
    /// `(cell, cell, conductance)` for each inner face.
    links: Vec<(u32, u32, f64)>,
}

impl Currents {
    /// As `coil`. `points` has three coordinates for each of the caller's nodes.
    pub fn stranded_coil(&self, cut: &[f64], points: &[f64]) -> Result<Vec<f64>> {
        let ((balance, model), monitor) = (self.model(cut)?, &self.options.monitor);
        let shape = self.shape(points)?;
        let metric = balance.metric(&shape.conductances)?;
        let mut current = memory::filled(model.len(), 0.0)?;
        if !shape.cells.is_empty() {
            let sections = (balance.n_local..balance.rows.n_rows()).map(|row| balance.rows.dot(row, &model).abs());
            let net = sections.filter(|&net| net > 0.0).fold(f64::INFINITY, f64::min);
            balance.project(&mut current, Some(&model), &metric, ROUGH / 10.0, monitor)?;
            shape.straighten(&mut current, balance, &metric, monitor)?;
            for _ in 0..ROUNDS {
                shape.even_out(&mut current, net, monitor)?;
                balance.project(&mut current, Some(&model), &metric, ROUGH, monitor)?;
            }
        }
        balance.project(&mut current, Some(&model), &metric, ACCURATE, monitor)?;
        Ok(current)
    }

    fn shape(&self, points: &[f64]) -> Result<Shape> {
        let (inside, complex) = (&self.inside, &self.inside.complex);
        let face = |face| geometry::face(complex, points, inside.faces.origin(face));
        let faces = memory::try_collect((0..inside.n_faces()).map(face))?;
        let members = self.conductor.members(Dimension::Cell).iter();
        let cells = memory::try_collect(members.clone().map(|cell| geometry::cell(complex, points, cell)))?;
        let cells_at = Buckets::new(faces.len(), |sorter| {
            for (cell, outer) in members.clone().enumerate() {
                for (face, sign) in inside.faces.inner_terms(complex.divergence.terms(outer)) {
                    sorter.put(face as usize, Signed::new(cell, sign < 0));
                }
            }
        })?;
        let (mut conductances, mut links) = (memory::with_capacity(faces.len())?, Vec::new());
        for (face, Face { centre, area }) in faces.iter().enumerate() {
            let around = cells_at.get(face);
            let distance: f64 = around.iter().map(|cell| (cells[cell.index()].centre - *centre).length()).sum();
            conductances.push(area.length() / if distance > 0.0 { distance } else { 1.0 });
            if let [first, second] = around {
                links.try_push((first.index() as u32, second.index() as u32, conductances[face]))?;
            }
        }
        Ok(Shape { faces, cells, cells_at, conductances, links })
    }
}

impl Shape {
    /// Each cell's mean current density.
    fn densities(&self, current: &[f64]) -> Result<Vec<Vector>> {
        let mut densities = memory::filled(self.cells.len(), Vector::default())?;
        for (face, &current) in current.iter().enumerate() {
            for side in self.cells_at.get(face) {
                let (Cell { centre, volume }, density) = (self.cells[side.index()], &mut densities[side.index()]);
                *density = *density + (self.faces[face].centre - centre) * (side.factor() * current / volume);
            }
        }
        Ok(densities)
    }

    /// The gradient of half the loss of the cells' mean densities: the voltage across each face.
    fn voltages(&self, current: &[f64]) -> Result<Vec<f64>> {
        let densities = self.densities(current)?;
        memory::collect(self.faces.iter().enumerate().map(|(face, Face { centre: to, .. })| {
            let drop = |side: &Signed| {
                let Cell { centre, volume } = self.cells[side.index()];
                side.factor() * volume.signum() * densities[side.index()].dot(*to - centre)
            };
            self.cells_at.get(face).iter().map(drop).sum()
        }))
    }

    /// One conductance for each face bends the current on skew cells. Conjugate steps on the true loss undo that.
    fn straighten(&self, current: &mut [f64], balance: &Balance, metric: &Metric, monitor: &Monitor) -> Result<()> {
        let (mut direction, mut previous) = (memory::filled(current.len(), 0.0)?, f64::INFINITY);
        for _ in 0..ROUNDS {
            let voltages = self.voltages(current)?;
            let mut eddy =
                memory::collect(voltages.iter().zip(&self.conductances).map(|(voltage, each)| voltage * each))?;
            balance.project(&mut eddy, None, metric, ROUGH / 10.0, monitor)?;
            let square = cg::dot(&eddy, &voltages);
            if square <= ROUGH * ROUGH * cg::dot(current, &voltages) {
                break;
            }
            direction.iter_mut().zip(eddy).for_each(|(along, eddy)| *along = eddy + *along * square / previous);
            let step = cg::dot(&direction, &voltages) / cg::dot(&direction, &self.voltages(&direction)?);
            current.iter_mut().zip(&direction).for_each(|(current, along)| *current -= step * along);
            previous = square;
        }
        Ok(())
    }

    fn even_out(&self, current: &mut [f64], net: f64, monitor: &Monitor) -> Result<()> {
        let densities = self.densities(current)?;
        let moment = |power| -> f64 {
            self.cells.iter().zip(&densities).map(|(cell, &j)| cell.volume.abs() * j.length().powi(power)).sum()
        };
        let section = net * moment(1) / moment(2);
        let sizes = self.blurred(&densities, section, monitor)?;
        for (face, current) in current.iter_mut().enumerate() {
            let (mut direction, mut size, mut volume) = (Vector::default(), 0.0, 0.0);
            for cell in self.cells_at.get(face).iter().map(|cell| cell.index()) {
                let own = self.cells[cell].volume.abs();
                (direction, size, volume) = (direction + densities[cell] * own, size + own * sizes[cell], volume + own);
            }
            // A dead end carries next to nothing, and has no direction to be filled along.
            let stretch = (size / direction.length()).min(2.0);
            *current = stretch * direction.dot(self.faces[face].area) / volume;
        }
        Ok(())
    }

    /// The size of the density, averaged within the conductor over a distance whose square is `area`.
    fn blurred(&self, densities: &[Vector], area: f64, monitor: &Monitor) -> Result<Vec<f64>> {
        let masses = memory::collect(self.cells.iter().map(|cell| cell.volume.abs() / area))?;
        let links = sparse::from_sums((masses.len() + self.links.len(), masses.len()), |row, sum| {
            match row.checked_sub(masses.len()).map(|link| self.links[link]) {
                None => sum.add(row, masses[row].sqrt()),
                Some((first, second, conductance)) => {
                    sum.add(first as usize, conductance.sqrt());
                    sum.add(second as usize, -conductance.sqrt());
                }
            }
            Ok(())
        })?;
        let right = memory::collect(masses.iter().zip(densities).map(|(mass, &density)| mass * density.length()))?;
        Laplacian::of_incidence(&links)?.solve(&right, ROUGH * scalar::largest(right.iter().copied()), monitor)
    }
}
