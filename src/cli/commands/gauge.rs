//! `cotree gauge`.

use std::sync::Arc;

use crate::cli::failure::Result;
use crate::cli::job::{real_matrix, Job};
use crate::cli::report::Report;
use crate::cli::write::{self, matrix_market};
use crate::cli::{arguments, selection};
use crate::gauge::{matrices::Operator, Gauge};
use crate::options::Options;

pub fn run(job: &Job, arguments: &arguments::Gauge) -> Result<Report> {
    let conductors = selection::conductors(job.model, &arguments.conductors, &job.domain)?.concat();
    let conducting = (!conductors.is_empty()).then(|| job.model.region(&conductors).map(Arc::new)).transpose()?;
    job.progress.stage("gauge");
    let gauge = Gauge::new(&job.model.complex, &Options { conducting, ..job.options.clone() })?;
    let extra = gauge.extra_edges()?;

    if job.wants_matrix().is_some() {
        let matrix = real_matrix(gauge.matrix(Operator::L)?);
        job.write_matrix(|out| matrix_market::sparse(out, "L: cotree edges x edges", &matrix))?;
    }
    if let Some(path) = &arguments.write_cotree {
        let edges = (0..gauge.n_cotree).map(|slot| gauge.slots.origin(slot) as u64 + 1);
        write::file(path, job.progress, |out| {
            matrix_market::dense(out, "the edge of each row of L", (gauge.n_cotree, 1), edges)
        })?;
    }
    job.write_picture(|view| {
        let tree = (gauge.n_cotree..gauge.n_slots()).map(|slot| gauge.slots.origin(slot));
        Ok(view.lines("extra", &tree.map(|edge| (edge, extra.contains(edge).into())).collect::<Vec<_>>()))
    })?;

    let mut report = job.report();
    report.add("tree_edges", gauge.n_tree());
    report.add("extra_tree_edges", extra.count());
    report.add("unknowns", gauge.n_cotree);
    Ok(report)
}
