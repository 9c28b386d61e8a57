//! The magnetic field of each port's direct current.

use std::sync::Arc;

use super::ports::Ports;
use crate::algebra::matrix::Matrix;
use crate::algebra::sparse;
use crate::base::error::{Result, Status};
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
        let air = self.air.domain.region()?;
        let known = options.prescribed.as_ref().map_or(Ok(air.clone()), |walls| walls.union(&air).map(Arc::new))?;
        let options = Options { prescribed: Some(known), has_all_walls: true, ..options };
        let region =
            |dimension, all: &[Vec<u32>]| Region::new(complex, dimension, all.iter().flatten().map(|&at| at as usize));
        let (cells, faces) = (region(Dimension::Cell, &inside.cells)?, region(Dimension::Face, &inside.faces)?);
        // The air has the faces between conductors that touch, so these stay apart.
        let conductors = Conductor::new(complex, [Some(&cells), faces.dimension().map(|_| &faces)], weights, &options)?;
        let (source, cuts) = (Source::new(complex, &options)?, self.air.matrix()?);
        gauge.without_gradients(mass, self.air.count(), |cut| {
            let mut field = memory::filled(complex.count(Dimension::Edge), 0.0)?;
            sparse::row(cuts.real_part()?, cut).for_each(|(edge, value)| field[edge] = value);
            let current = match conductors.coil(&field, None, 1.0) {
                // A cut round a hole of K drives no current. The source checks that.
                Err(error) if error.status == Status::Conductor => memory::filled(complex.count(Dimension::Face), 0.0)?,
                current => current?,
            };
            source.solve_prescribed(&[&current], &[&field])?.write(&mut [&mut field]);
            memory::copied(&field[complex.owned_range(Dimension::Edge)])
        })
    }
}
