//! The magnetic field of each port's direct current.

use std::sync::Arc;

use super::ports::Ports;
use crate::algebra::matrix::Matrix;
use crate::algebra::sparse;
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::currents::Conductor;
use crate::domain::Domain;
use crate::gauge::Gauge;
use crate::options::{Options, TreeChoice};
use crate::source::Source;

impl Ports {
    /// Each cut of the air, continued into the conductors with the curl of its direct current, and then made least by
    /// a gradient. `weights` has a conductance for each face.
    pub fn dc_fields(&self, mass: &Arc<Matrix>, weights: Option<&[f64]>) -> Result<Matrix> {
        let (complex, inside) = (&self.air.domain.complex, self.inside()?);
        let options = Options { tree: TreeChoice::Automatic, method: Default::default(), ..self.options.clone() };
        let gauge = Gauge::of_domain(Arc::new(Domain::new(complex, &options)?), &options)?;
        let region = |dimension, all: &[u32]| Region::new(complex, dimension, all.iter().map(|&at| at as usize));
        let conductors = memory::try_collect((0..self.n_conductors).map(|own| {
            let (cells, faces) =
                (region(Dimension::Cell, &inside.cells[own])?, region(Dimension::Face, &inside.faces[own])?);
            Conductor::new(complex, [Some(&cells), faces.dimension().map(|_| &faces)], weights, &options)
        }))?;
        let air = self.air.domain.region()?;
        let known = options.prescribed.as_ref().map_or(Ok(air.clone()), |walls| walls.union(&air).map(Arc::new))?;
        let (source, cuts) =
            (Source::new(complex, &Options { prescribed: Some(known), ..options })?, self.air.matrix()?);
        gauge.without_gradients(mass, self.air.count(), |cut| {
            let mut field = memory::filled(complex.count(Dimension::Edge), 0.0)?;
            let mut current = memory::filled(complex.count(Dimension::Face), 0.0)?;
            sparse::row(cuts.real_part()?, cut).for_each(|(edge, value)| field[edge] = value);
            let mut carrying = memory::collect(self.currents[cut].iter().map(|port| self.owners[port.0 as usize]))?;
            carrying.dedup();
            for own in carrying {
                current.iter_mut().zip(conductors[own].coil(&field, None, 1.0)?).for_each(|(sum, own)| *sum += own);
            }
            source.solve_prescribed(&[&current], &[&field])?.write(&mut [&mut field]);
            memory::copied(&field[complex.own(Dimension::Edge)])
        })
    }
}
