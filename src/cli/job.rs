//! What every command works with: the input, the chosen regions and the outputs.

use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::Path;
use std::sync::Arc;

use super::arguments::{Common, Format, Output};
use super::failure::{Failure, Result};
use super::model::Model;
use super::progress::Progress;
use super::report::Report;
use super::view::View;
use super::write::{self, matrix_market, vtu::Grid};
use super::{periodic, selection};
use crate::algebra::matrix::{Matrix, Values};
use crate::algebra::sparse::Sparse;
use crate::base::error;
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::options::Options;

#[derive(Clone)]
pub struct Job<'a> {
    pub model: &'a Model,
    pub domain: Arc<Region>,
    pub fixed: Arc<Region>,
    pub options: Options,
    pub progress: &'a Progress,
    output: &'a Output,
}

/// One of the library's results that is never complex.
pub fn real_matrix(matrix: Matrix) -> Sparse<f64> {
    match matrix.values {
        Values::Real(values) => values,
        Values::Complex(_) => unreachable!("cuts, gauges and incidences are real"),
    }
}

impl<'a> Job<'a> {
    pub fn new(model: &'a Model, arguments: &'a Common, progress: &'a Progress) -> Result<Self> {
        let (regions, output) = (&arguments.regions, &arguments.output);
        if let (None, Some(path)) = (model.mesh(), output.paths(Format::Vtu).next()) {
            return Err(Failure::in_file(path, "a picture needs coordinates, which matrices do not have"));
        }
        progress.stage("regions");
        let periodic = periodic::pairings(model, regions)?;
        let (domain, fixed) = selection::select(model, regions, &periodic)?;
        let (domain, fixed) = (Arc::new(domain), Arc::new(fixed));
        let options = Options {
            domain: (!regions.domain.is_empty() || !regions.exclude.is_empty()).then(|| domain.clone()),
            prescribed: (!regions.fixed.is_empty()).then(|| fixed.clone()),
            periodic,
            monitor: progress.monitor(),
            accepts_hanging_nodes: true,
            ..Options::default()
        };
        Ok(Self { model, domain, fixed, options, progress, output })
    }

    /// A report that begins with the size of the domain.
    pub fn report(&self) -> Report {
        let mut report = Report::default();
        for dimension in Dimension::ALL {
            report.add(&format!("{}s", dimension.kind()), self.domain.members(dimension).count());
        }
        if self.options.prescribed.is_some() {
            report.add("fixed_edges", self.fixed.members(Dimension::Edge).count());
        }
        report
    }

    pub fn wants_matrix(&self) -> Option<&Path> {
        self.output.paths(Format::MatrixMarket).next().map(AsRef::as_ref)
    }

    pub fn write_matrix(&self, fill: impl Fn(&mut BufWriter<File>) -> io::Result<()>) -> Result<()> {
        self.output.paths(Format::MatrixMarket).try_for_each(|path| write::file(path, self.progress, &fill))
    }

    pub fn write_picture(&self, draw: impl Fn(View) -> error::Result<Grid>) -> Result<()> {
        for (path, mesh) in self.output.paths(Format::Vtu).zip(self.model.mesh().into_iter().cycle()) {
            self.progress.stage("drawing");
            let grid = draw(View { mesh, domain: &self.domain })?;
            write::file(path, self.progress, |out| grid.write(out))?;
        }
        Ok(())
    }

    /// Writes the whole complex, whatever the domain, since results are numbered by it.
    pub fn write_complex(&self) -> Result<()> {
        let Some(folder) = &self.output.write_complex else {
            return Ok(());
        };
        fs::create_dir_all(folder).map_err(|cause| Failure::in_file(folder, format!("cannot be created: {cause}")))?;
        let files = [("G.mtx", "edges x nodes"), ("C.mtx", "faces x edges"), ("D.mtx", "cells x faces")];
        for (lower, (name, comment)) in files.into_iter().enumerate() {
            let matrix = real_matrix(self.model.complex.given_matrix(lower)?);
            write::file(&folder.join(name), self.progress, |out| matrix_market::sparse(out, comment, &matrix))?;
        }
        let Some(mesh) = self.model.mesh() else {
            return Ok(());
        };
        let n_nodes = mesh.node_tags.len();
        write::file(&folder.join("coordinates.mtx"), self.progress, |out| {
            let by_axis = (0..3).flat_map(|axis| mesh.coordinates.iter().map(move |point| point[axis]));
            matrix_market::dense(out, "nodes x (x, y, z)", (n_nodes, 3), by_axis)
        })?;
        write::file(&folder.join("node_numbers.mtx"), self.progress, |out| {
            matrix_market::dense(
                out,
                "each node's number in the mesh file",
                (n_nodes, 1),
                mesh.node_tags.iter().copied(),
            )
        })
    }
}
