//! A conductor's cells and faces in space, and the densities of a current in them.

use super::balance::{Balance, Metric};
use super::Currents;
use crate::algebra::multilevel::Laplacian;
use crate::algebra::vector::Vector;
use crate::algebra::{cg, scalar, sparse};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::geometry::{self, Cell, Face};
use crate::complex::Dimension;
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;

pub(super) const ROUNDS: usize = 8;
/// For a current that only shapes the next round's. What is left of it depends on the numbering.
pub(super) const ROUGH: f64 = 1e-8;
/// The share of eddies that `straighten` may leave.
const EDDIES: f64 = 1e-3;
/// The most by which a cell's density may exceed that around it.
pub(super) const MOST_EXCESS: f64 = 2.5;

pub struct Shape {
    pub faces: Vec<Face>,
    pub cells: Vec<Cell>,
    /// The cells at each face, with their signs in D.
    cells_at: Buckets<Signed>,
    /// Each face's area over the distance between its cells.
    pub conductances: Vec<f64>,
    /// `(cell, cell, conductance)` for each inner face.
    links: Vec<(u32, u32, f64)>,
}

impl Shape {
    pub fn new(currents: &Currents, points: &[f64]) -> Result<Self> {
        let (inside, complex) = (&currents.inside, &currents.inside.complex);
        let face = |face| geometry::face(complex, points, inside.faces.origin(face));
        let faces = memory::try_collect((0..inside.n_faces()).map(face))?;
        let members = currents.conductor.members(Dimension::Cell).iter();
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
        Ok(Self { faces, cells, cells_at, conductances, links })
    }

    /// Each cell's mean current density.
    pub fn densities(&self, current: &[f64]) -> Result<Vec<Vector>> {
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
    pub fn straighten(&self, current: &mut [f64], balance: &Balance, metric: &Metric, monitor: &Monitor) -> Result<()> {
        let (mut direction, mut previous) = (memory::filled(current.len(), 0.0)?, f64::INFINITY);
        for _ in 0..ROUNDS {
            let voltages = self.voltages(current)?;
            let mut eddy =
                memory::collect(voltages.iter().zip(&self.conductances).map(|(voltage, each)| voltage * each))?;
            balance.project(&mut eddy, None, metric, ROUGH, monitor)?;
            let square = cg::dot(&eddy, &voltages);
            if square <= EDDIES * EDDIES * cg::dot(current, &voltages) {
                break;
            }
            direction.iter_mut().zip(eddy).for_each(|(along, eddy)| *along = eddy + *along * square / previous);
            let step = cg::dot(&direction, &voltages) / cg::dot(&direction, &self.voltages(&direction)?);
            current.iter_mut().zip(&direction).for_each(|(current, along)| *current -= step * along);
            previous = square;
        }
        Ok(())
    }

    /// Returns the size that each cell should have.
    pub fn even_out(&self, current: &mut [f64], net: f64, monitor: &Monitor) -> Result<Vec<f64>> {
        let densities = self.densities(current)?;
        let moment = |power| -> f64 {
            self.cells.iter().zip(&densities).map(|(cell, &j)| cell.volume.abs() * j.length().powi(power)).sum()
        };
        let section = net * moment(1) / moment(2);
        let sizes = self.blurred(&densities, section, monitor)?;
        for (face, current) in current.iter_mut().enumerate() {
            let (mut direction, mut size, mut volume) = (Vector::default(), 0.0, 0.0);
            for cell in self.cells_at.get(face).iter().map(|cell| cell.index()) {
                let its_volume = self.cells[cell].volume.abs();
                (direction, size, volume) =
                    (direction + densities[cell] * its_volume, size + its_volume * sizes[cell], volume + its_volume);
            }
            // A dead end carries next to nothing, and has no direction to be filled along.
            let stretch = (size / direction.length()).min(2.0);
            *current = stretch * direction.dot(self.faces[face].area) / volume;
        }
        Ok(sizes)
    }

    /// A flat cell turns a small error in its faces' currents into a large density. This scales such a cell's currents
    /// down to its size, which leaves it without divergence, and makes `conductances` keep later changes out of it.
    /// Returns the worst excess.
    pub fn calm_slivers(&self, current: &mut [f64], sizes: &[f64], conductances: &mut [f64]) -> Result<f64> {
        let excesses = self.excesses(current, sizes)?;
        for (face, current) in current.iter_mut().enumerate() {
            let worst = self.cells_at.get(face).iter().map(|cell| excesses[cell.index()]).fold(0.0, f64::max);
            if worst > MOST_EXCESS {
                (*current, conductances[face]) = (*current / worst, 1e-6 * self.conductances[face]);
            }
        }
        Ok(scalar::largest(excesses))
    }

    /// Each cell's density over its size, or over the mean size if that is more.
    fn excesses(&self, current: &[f64], sizes: &[f64]) -> Result<Vec<f64>> {
        let moment = |power| -> f64 {
            self.cells.iter().zip(sizes).map(|(cell, size)| cell.volume.abs() * size.powi(power)).sum()
        };
        let mean = moment(2) / moment(1);
        memory::collect(
            self.densities(current)?.iter().zip(sizes).map(|(density, size)| density.length() / size.max(mean)),
        )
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
