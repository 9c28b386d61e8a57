//! A stranded coil's currents: of one density over each section, where conduction would crowd the inner side.
//!
//! From the conduction current, each round evens out the density over about the width of the section, keeps
//! the direction, and takes the nearest current that has the right net currents.

use super::balance::{Balance, Metric, ACCURATE};
use super::paths::Paths;
use super::shape::{Shape, MOST_EXCESS, ROUGH, ROUNDS};
use super::Currents;
use crate::algebra::scalar;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::monitor::Monitor;
use crate::complex::arrow::Arrow;
use crate::complex::Dimension;

struct Coil<'a> {
    shape: Shape,
    balance: &'a Balance,
    metric: Metric,
    monitor: &'a Monitor,
}

impl Currents {
    /// As `coil`. `points` has three coordinates for each of the caller's nodes.
    pub fn stranded_coil(&self, cut: &[f64], points: &[f64]) -> Result<Vec<f64>> {
        let (balance, model) = self.model(cut)?;
        let (coil, mut nets) = (self.placed(points)?, balance.nets(&model)?);
        if nets.len() > 1 && !coil.shape.cells.is_empty() {
            let paths = coil.paths()?;
            paths.share(&mut nets, coil.monitor)?;
            coil.correct(&paths, &mut nets)?;
        }
        coil.even(&nets)
    }

    /// One ampere-turn, shared among all paths and pieces.
    pub fn winding(&self, arrow: Option<Arrow>, points: &[f64]) -> Result<Vec<f64>> {
        let (coil, complex) = (self.placed(points)?, &*self.inside.complex);
        if coil.shape.cells.is_empty() {
            return self.through_plane(&coil, arrow, points);
        }
        let paths = coil.paths()?;
        let mut nets = paths.of_winding(coil.monitor)?;
        if let Some(arrow) = arrow {
            let cells = self.conductor.members(Dimension::Cell).iter();
            let cell = arrow.nearest((complex, points), Dimension::Cell, cells.clone())?;
            let density = paths.density(&nets, cells.take_while(|&other| other < cell).count())?;
            let sense = arrow.sense(density, complex.name(Dimension::Cell, cell))?;
            nets.iter_mut().for_each(|net| *net *= sense);
        }
        coil.correct(&paths, &mut nets)?;
        coil.even(&nets)
    }

    /// In 2-D, by area: along the arrow, or else along the first face's normal.
    fn through_plane(&self, coil: &Coil, arrow: Option<Arrow>, points: &[f64]) -> Result<Vec<f64>> {
        let (faces, complex) = (&coil.shape.faces, &*self.inside.complex);
        let mut normal = faces[0].area;
        if let Some(arrow) = arrow {
            let face =
                arrow.nearest((complex, points), Dimension::Face, self.conductor.members(Dimension::Face).iter())?;
            normal = normal * arrow.sense(normal, complex.name(Dimension::Face, face))?;
        }
        let area: f64 = faces.iter().map(|face| face.area.length()).sum();
        let shares = faces.iter().map(|face| (face.area.length() / area).copysign(face.area.dot(normal)));
        coil.even(&coil.balance.nets(&memory::collect(shares)?)?)
    }

    fn placed(&self, points: &[f64]) -> Result<Coil<'_>> {
        let (balance, shape) = (self.sections()?, Shape::new(self, points)?);
        Ok(Coil { metric: balance.metric(&shape.conductances)?, shape, balance, monitor: &self.options.monitor })
    }
}

impl Coil<'_> {
    fn conduction(&self, nets: &[f64]) -> Result<Vec<f64>> {
        let mut current = memory::filled(self.shape.faces.len(), 0.0)?;
        self.balance.project_to_nets(&mut current, nets, &self.metric, ROUGH, self.monitor)?;
        self.shape.straighten(&mut current, self.balance, &self.metric, self.monitor)?;
        Ok(current)
    }

    fn paths(&self) -> Result<Paths> {
        let n_paths = self.balance.rows.n_rows() - self.balance.n_local;
        Paths::new(self.balance.joined_rows()?, (&self.shape.cells, n_paths), |nets| {
            self.shape.densities(&self.conduction(nets)?)
        })
    }

    /// The paths crowd the inside of bends, so the shares that make them even favour the outside. This undoes that.
    fn correct(&self, paths: &Paths, nets: &mut [f64]) -> Result<()> {
        for _ in (0..2).filter(|_| paths.has_branches()) {
            paths.correct(nets, &self.shape.densities(&self.even(nets)?)?)?;
        }
        Ok(())
    }

    /// The even current that has these net currents through the sections.
    fn even(&self, nets: &[f64]) -> Result<Vec<f64>> {
        let Self { shape, balance, metric, monitor } = self;
        if shape.cells.is_empty() {
            let mut current = memory::filled(shape.faces.len(), 0.0)?;
            return balance.project_to_nets(&mut current, nets, metric, ACCURATE, monitor).map(|()| current);
        }
        let (mut current, mut sizes) = (self.conduction(nets)?, Vec::new());
        for round in 1..=ROUNDS {
            sizes = shape.even_out(&mut current, scalar::largest(nets.iter().copied()), monitor)?;
            balance.project_to_nets(
                &mut current,
                nets,
                metric,
                if round < ROUNDS { ROUGH } else { ACCURATE },
                monitor,
            )?;
        }
        let (mut conductances, mut best) = (memory::copied(&shape.conductances)?, (f64::INFINITY, Vec::new()));
        for _ in 0..2 * ROUNDS {
            let before = memory::copied(&current)?;
            let excess = shape.calm_slivers(&mut current, &sizes, &mut conductances)?;
            best = if excess < best.0 || best.1.is_empty() { (excess, before) } else { best };
            if excess <= MOST_EXCESS {
                break;
            }
            balance.project_to_nets(&mut current, nets, &balance.metric(&conductances)?, ACCURATE, monitor)?;
        }
        Ok(best.1)
    }
}
