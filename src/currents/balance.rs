//! Linear conditions B i = 0 on a current, and the nearest current that meets them.

use std::sync::Arc;

use crate::algebra::multilevel::Laplacian;
use crate::algebra::{scalar, sparse};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::incidence::Incidence;
use crate::containers::bits::Bits;
use crate::containers::chain::Chain;
use crate::containers::union_find::UnionFind;
use crate::domain::Domain;
use crate::elimination::{Analysis, Elimination};
use crate::options::Options;

/// How near to the least change the iteration comes. The conditions hold to rounding whatever this is.
pub(super) const ACCURATE: f64 = 1e-11;

pub struct Balance {
    /// B: a row for each cell and periodic pair, then one for each surface.
    pub rows: Arc<Incidence>,
    pub n_local: usize,
    columns: Arc<Incidence>,
    /// Solves B i = r on a tree of faces.
    drain: Elimination,
}

/// What makes the least change under one set of weights.
pub struct Metric {
    /// At most 1.
    weights: Vec<f64>,
    /// B W B^T.
    laplacian: Laplacian,
}

/// Surfaces, closed modulo S, that together with the cells' boundaries give all such surfaces: the kernel of
/// the transpose of C, with a tree of faces at zero. They are chains of the domain's faces.
pub fn closed_surfaces(domain: &Domain, options: &Options) -> Result<Vec<Chain>> {
    let cells = peeled(&Arc::new(domain.divergence()?.transposed()?), options)?;
    let tree = Bits::from_indices(domain.n_faces(), cells.schedule.steps.iter().map(|step| step.face as usize))?;
    Analysis::new(&Arc::new(domain.curl.transposed()?), &tree, options)?.into_basis()?.cocycles.to_chains()
}

fn peeled(matrix: &Arc<Incidence>, options: &Options) -> Result<Elimination> {
    Ok(Analysis::new(matrix, &Bits::empty(matrix.n_columns())?, options)?.elimination)
}

/// A sign for each row such that neighbours use their face in opposite senses, as the multilevel solver wants.
fn coherent_signs(divergence: &Incidence) -> Result<Vec<i64>> {
    let (columns, mut rows) = (divergence.transposed()?, UnionFind::new(divergence.n_rows())?);
    for face in 0..columns.n_rows() {
        if let [first, second] = *columns.row(face) {
            rows.equate(first.index(), second.flipped_if(!first.is_negative()));
        }
    }
    memory::collect((0..divergence.n_rows()).map(|row| rows.find(row).sign()))
}

impl Balance {
    /// No net current out of any cell, or through any of `surfaces`.
    pub fn new(inside: &Domain, surfaces: &[Chain], options: &Options) -> Result<Self> {
        let local = inside.divergence()?;
        let (n_local, signs) = (local.n_rows(), coherent_signs(&local)?);
        let shape = (n_local + surfaces.len(), inside.n_faces());
        let rows = Arc::new(Incidence::from_rows(shape, local.entries().len(), |row, terms| {
            match row.checked_sub(n_local) {
                None => terms.try_extend(local.terms(row).map(|(face, value)| (face as u32, signs[row] * value))),
                Some(surface) => terms.try_extend(surfaces[surface].iter().copied()),
            }
        })?);
        let columns = Arc::new(rows.transposed()?);
        // The faces that peel the transpose are columns of B that have its full rank.
        let transposed = peeled(&columns, options)?;
        let mut idle = Bits::full(inside.n_faces())?;
        let steps = transposed.schedule.steps.iter().map(|step| &step.face);
        steps.chain(&transposed.equations).for_each(|&face| idle.remove(face as usize));
        let drain = Analysis::new(&rows, &idle, options)?.elimination;
        Ok(Self { rows, n_local, columns, drain })
    }

    pub fn has_surfaces(&self) -> bool {
        self.rows.n_rows() > self.n_local
    }

    /// The rows, joined by the faces that they share.
    pub fn joined_rows(&self) -> Result<(UnionFind, usize)> {
        let mut sets = UnionFind::new(self.rows.n_rows())?;
        for pair in (0..self.columns.n_rows()).flat_map(|face| self.columns.row(face).windows(2)) {
            sets.join(pair[0].index(), pair[1].index());
        }
        Ok((sets, self.rows.n_rows()))
    }

    pub fn metric(&self, weights: &[f64]) -> Result<Metric> {
        let heaviest = scalar::largest(weights.iter().copied());
        let weights = memory::collect(weights.iter().map(|weight| weight / heaviest))?;
        let matrix = sparse::from_sums((self.rows.n_rows(), self.rows.n_rows()), |row, sum| {
            for (face, coefficient) in self.rows.terms(row) {
                self.columns
                    .terms(face)
                    .for_each(|(other, value)| sum.add(other, weights[face] * coefficient as f64 * value as f64));
            }
            Ok(())
        })?;
        Ok(Metric { weights, laplacian: Laplacian::new(matrix)? })
    }

    /// Changes `current` by the least sum of change^2 / weight that gives B i = B `model`, or B i = 0 without one.
    pub fn project(
        &self,
        current: &mut [f64],
        model: Option<&[f64]>,
        metric: &Metric,
        accuracy: f64,
        monitor: &Monitor,
    ) -> Result<()> {
        self.project_onto(
            current,
            &|row| model.map_or(0.0, |model| self.rows.dot(row, model)),
            metric,
            accuracy,
            monitor,
        )
    }

    /// A current of 1 through one of the surfaces, and of none through the others.
    pub fn through(&self, surface: usize) -> Result<Vec<f64>> {
        Ok(self.drain.replay(|row| [f64::from(row == self.n_local + surface)])?.field.into_flattened())
    }

    /// The net currents through the surfaces.
    pub fn nets(&self, current: &[f64]) -> Result<Vec<f64>> {
        memory::collect((self.n_local..self.rows.n_rows()).map(|row| self.rows.dot(row, current)))
    }

    /// `project` to a current with these `nets`.
    pub fn project_to_nets(
        &self,
        current: &mut [f64],
        nets: &[f64],
        metric: &Metric,
        accuracy: f64,
        monitor: &Monitor,
    ) -> Result<()> {
        let wanted = |row: usize| row.checked_sub(self.n_local).map_or(0.0, |surface| nets[surface]);
        self.project_onto(current, &wanted, metric, accuracy, monitor)
    }

    fn project_onto(
        &self,
        current: &mut [f64],
        wanted: &dyn Fn(usize) -> f64,
        metric: &Metric,
        accuracy: f64,
        monitor: &Monitor,
    ) -> Result<()> {
        let rows = &self.rows;
        let defect = |row, current: &[f64]| wanted(row) - rows.dot(row, current);
        let right = memory::collect((0..rows.n_rows()).map(|row| defect(row, current)))?;
        // Rounding leaves a part of the defect that no potential removes, and an iteration must not chase.
        let noise = 1e-13 * scalar::largest(current.iter().copied());
        let allowed = noise.max(accuracy * scalar::largest(right.iter().copied()));
        let potential = metric.laplacian.solve(&right, allowed, monitor)?;
        for (face, current) in current.iter_mut().enumerate() {
            *current += metric.weights[face] * self.columns.dot(face, &potential);
        }
        let left = self.drain.replay(|row| [defect(row, current)])?.field;
        current.iter_mut().zip(left).for_each(|(current, [left])| *current += left);
        Ok(())
    }
}
