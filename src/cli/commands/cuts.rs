//! `cotree cuts`.

use serde_json::{json, Value};

use crate::cli::arguments;
use crate::cli::failure::Result;
use crate::cli::job::{integer_matrix, Job};
use crate::cli::report::Report;
use crate::cli::write::matrix_market;
use crate::cuts::Cuts;

pub fn run(job: &Job, _arguments: &arguments::Cuts) -> Result<Report> {
    job.progress.stage("cuts");
    let cuts = Cuts::new(&job.model.complex, &job.options)?;
    let matrix = integer_matrix(cuts.matrix()?);
    job.write_matrix(|out| matrix_market::integers(out, "cuts x edges", &matrix))?;
    job.write_picture(|view| view.cuts(&matrix))?;

    let records = matrix.outer_iterator().enumerate().map(|(cut, row)| {
        let sizes = row.data().iter().map(|value| value.abs() as u64);
        json!({"cut": cut + 1, "edges": row.nnz(), "l1_norm": sizes.clone().fold(0, u64::saturating_add), "largest": sizes.max()})
    });
    let mut report = job.report();
    report.add("number_of_cuts", cuts.count());
    report.add("cuts", records.collect::<Value>());
    Ok(report)
}
