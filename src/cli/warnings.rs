//! What may make a command's results wrong, though they can be computed.

use super::arguments::Regions;
use super::failure::{Failure, Result};
use super::job::Job;
use super::periodic;
use crate::base::error::{Error, Status};
use crate::check::{Check, Fault};
use crate::complex::Dimension;

pub fn of_mesh(job: &Job) -> Result<Vec<String>> {
    let mut errors = Vec::new();
    if let Some(mesh) = job.model.mesh().filter(|_| job.domain.dimension() >= Some(Dimension::Face)) {
        job.progress.stage("mesh check");
        match Check::new(&job.model.complex, mesh.coordinates.as_flattened(), &job.options) {
            Ok(check) => {
                for fault in Fault::ALL {
                    errors.extend(check.find(fault)?.error);
                }
            }
            Err(cause) => errors.push(Error::new(cause.status, format!("the mesh was not checked: {cause}"))),
        }
    }
    // Topology also sees hanging nodes that were moved onto a curved surface.
    if errors.iter().all(|error| error.status != Status::HangingNode) {
        errors.extend(job.model.complex.check_conforms(&job.domain, 0).err());
    }
    Ok(errors.into_iter().map(|error| job.model.locate(Failure::from(error)).message).collect())
}

pub fn of_periods(job: &Job, arguments: &Regions) -> Result<Vec<String>> {
    let (Some(mesh), pairings @ [_, ..]) = (job.model.mesh(), &job.options.periodic[..]) else {
        return Ok(Vec::new());
    };
    let (summary, mut warnings) = (periodic::summary(job.model), Vec::new());
    if mesh.layout.is_version_two {
        warnings.push(format!("{summary}. {}", periodic::VERSION_TWO));
    }
    if arguments.antiperiodic && pairings.len() > 1 {
        warnings.push(format!("{summary}. All are taken to be antiperiodic; --periodic-signs gives each its own sign"));
    }
    if job.options.prescribed.is_some() {
        if let Ok((sides, _)) = periodic::split_boundary(&job.domain, pairings) {
            if sides.dimension().is_some() && sides.intersection(&job.fixed)?.dimension() == sides.dimension() {
                warnings.push("--fixed holds periodic sides, on which the field is then zero instead of periodic; `--fixed walls` is the boundary without them".into());
            }
        }
    }
    Ok(warnings)
}
