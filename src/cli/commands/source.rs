//! `cotree source`.

use num_complex::Complex64;

use crate::algebra::scalar::{self, Scalar};
use crate::cli::failure::{Failure, Result};
use crate::cli::job::Job;
use crate::cli::matrices;
use crate::cli::report::Report;
use crate::cli::write::matrix_market::{self, Value};
use crate::cli::write::{self, vtu::Data};
use crate::cli::{arguments, conductors};
use crate::complex::Dimension::{Edge, Face};
use crate::options::{Method, Options, Tolerance};
use crate::source::Source;

/// The real numbers in a value, each with the suffix of its array in a picture.
type Parts<T> = [(&'static str, fn(T) -> f64)];

pub fn run(job: &Job, arguments: &arguments::Source) -> Result<Report> {
    let complex = &job.model.complex;
    let given = arguments.current.as_ref().map(|path| matrices::currents(path, complex, job.progress)).transpose()?;
    job.progress.stage("source field");
    let tolerance = arguments.tolerance.map_or(Tolerance::default(), Tolerance);
    let is_tolerance_stated = arguments.tolerance.is_some();
    let source = Source::new(complex, &Options { tolerance, is_tolerance_stated, ..job.options.clone() })?;

    let mut report = job.report();
    report.add("method", if source.method == Method::Stt { "STT" } else { "ESTT" });
    report.add("symbols", source.solver.remainder()[0]);
    let (words, ampere_turns): (Vec<_>, Vec<_>) = arguments.coil.iter().cloned().unzip();
    let made = if words.is_empty() { "the curl of a random field".into() } else { words.join(", ") };
    report.add("current", arguments.current.as_ref().map_or(made.into(), |path| path.to_string_lossy()));
    let coils = conductors::named(job, &words, &arguments.signs)?;
    if coils.len() != words.len() {
        return Err(Failure::new("--coil takes one group, or several joined as in A+B"));
    }
    let solver = Solver { job, arguments, source: &source };
    let real: &Parts<f64> = &[("", |value| value)];
    match given {
        None if !coils.is_empty() => {
            job.progress.stage("coils");
            let currents = coils
                .iter()
                .zip(ampere_turns)
                .map(|(coil, of_coil)| coil.current(job, of_coil).map_err(|failure| coil.blame(job, failure)));
            solver.solve(&currents.collect::<Result<Vec<_>>>()?, real, &mut report)
        }
        None => solver.solve(&[test_current(job, &source)], real, &mut report),
        Some(given) if given.is_complex => solver.solve::<Complex64>(
            &given.columns,
            &[("_re", |value| value.re), ("_im", |value| value.im)],
            &mut report,
        ),
        Some(given) => {
            let columns = given.columns.into_iter().map(|column| column.iter().map(|value| value.re).collect());
            solver.solve(&columns.collect::<Vec<_>>(), real, &mut report)
        }
    }?;
    Ok(report)
}

/// The curl of a random field that respects the fixed region and any periodicity.
fn test_current(job: &Job, source: &Source) -> Vec<f64> {
    let (complex, mut random) = (&job.model.complex, fastrand::Rng::with_seed(1));
    let free: Vec<f64> = (0..source.domain.n_edges()).map(|_| 2.0 * random.f64() - 1.0).collect();
    let mut field = vec![0.0; complex.count(Edge)];
    source.domain.edges.expand(|edge| free[edge], &mut field);
    let mut current = vec![0.0; complex.count(Face)];
    job.domain.members(Face).iter().for_each(|face| current[face] = complex.curl.dot(face, &field));
    complex.scale(Face).apply(&mut current);
    current
}

struct Solver<'a> {
    job: &'a Job<'a>,
    arguments: &'a arguments::Source,
    source: &'a Source,
}

impl Solver<'_> {
    fn solve<T: Scalar + Value>(&self, currents: &[Vec<T>], parts: &Parts<T>, report: &mut Report) -> Result<()> {
        let (job, complex, count) = (self.job, &self.job.model.complex, currents.len());
        let mut fields = vec![vec![T::zero(); complex.count(Edge)]; count];
        let solved = self.source.solve(&currents.iter().map(Vec::as_slice).collect::<Vec<_>>())?;
        solved.write(&mut fields.iter_mut().map(Vec::as_mut_slice).collect::<Vec<_>>());

        let faces = job.domain.members(Face);
        let residual = |(current, field): (&Vec<T>, &Vec<T>)| {
            let scale = scalar::largest(faces.iter().map(|face| current[face])).max(f64::MIN_POSITIVE);
            let curl = |face| complex.given_terms(Face, face).map(|(edge, value)| field[edge] * value).sum::<T>();
            scalar::largest(faces.iter().map(|face| curl(face) - current[face])) / scale
        };
        report.add("currents", count);
        report.add("residual", scalar::largest(currents.iter().zip(&fields).map(residual)));

        job.write_matrix(|out| {
            matrix_market::dense(
                out,
                "edges x currents",
                (complex.count(Edge), count),
                fields.iter().flatten().copied(),
            )
        })?;
        if let Some(path) = &self.arguments.write_current {
            write::file(path, job.progress, |out| {
                matrix_market::dense(
                    out,
                    "faces x currents",
                    (complex.count(Face), count),
                    currents.iter().flatten().copied(),
                )
            })?;
        }
        job.write_picture(|view| {
            let mut grid = view.elements()?;
            let groups = std::mem::take(&mut grid.data);
            for (column, (current, field)) in currents.iter().zip(&fields).enumerate() {
                let number = if count > 1 { (column + 1).to_string() } else { String::new() };
                for (suffix, part) in parts {
                    grid.data
                        .push((format!("H{number}{suffix}"), Data::Vectors(view.edge_field(|edge| part(field[edge])))));
                    grid.data.push((
                        format!("J{number}{suffix}"),
                        Data::Vectors(view.face_field(|face| part(current[face]))),
                    ));
                }
            }
            grid.data.extend(groups);
            Ok(grid)
        })
    }
}
