//! `cotree cuts`.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde_json::{json, Value};

use crate::base::error;
use crate::cli::failure::{Failure, Result};
use crate::cli::job::{real_matrix, Job};
use crate::cli::mesh::Group;
use crate::cli::report::Report;
use crate::cli::write::matrix_market;
use crate::cli::{arguments, selection};
use crate::conductors::{ports::Ports, Conductors};
use crate::cuts::any::AnyCuts;

/// Cuts in one or more domains, and the conductor of each of the first cuts.
type Owned = (Vec<AnyCuts>, Vec<usize>);

pub fn run(job: &Job, arguments: &arguments::Cuts) -> Result<Report> {
    let conductors = selection::conductors(job.model, &arguments.conductors, &job.domain)?;
    job.progress.stage("cuts");
    let (mut sets, owners) = match conductors[..] {
        [] => (vec![AnyCuts::new(&job.model.complex, &job.options)?], Vec::new()),
        _ => of_conductors(job, &conductors, arguments.inner).map_err(|failure| with_key(failure, &conductors))?,
    };
    if arguments.minimize {
        sets.iter_mut().try_for_each(|cuts| cuts.exact_mut("--minimize")?.minimize(None))?;
    }
    let blocks = sets.iter().map(|cuts| cuts.matrix().map(real_matrix)).collect::<error::Result<Vec<_>>>()?;
    let matrix = sprs::vstack(&blocks.iter().map(|block| block.view()).collect::<Vec<_>>());
    job.write_matrix(|out| matrix_market::sparse(out, "cuts x edges", &matrix))?;
    job.write_picture(|view| {
        let sets = sets.iter().map(|cuts| cuts.exact("a picture")).collect::<error::Result<Vec<_>>>()?;
        let domains =
            sets.into_iter().flat_map(|cuts| vec![cuts.options.domain.as_deref().unwrap_or(view.domain); cuts.count()]);
        view.cuts(&matrix, &domains.collect::<Vec<_>>())
    })?;

    let is_whole = matrix_market::is_whole(&matrix);
    let figure = |size: f64| if is_whole { Value::from(size as u64) } else { Value::from(size) };
    let records = matrix.outer_iterator().enumerate().map(|(cut, row)| {
        let sizes = row.data().iter().map(|value| value.abs());
        let (l1_norm, largest) = (figure(sizes.clone().sum()), sizes.reduce(f64::max).map(figure));
        let mut record = json!({"cut": cut + 1, "edges": row.nnz(), "l1_norm": l1_norm, "largest": largest});
        if !conductors.is_empty() {
            let owner = owners.get(cut).map(|&owner| conductors[owner]);
            record["conductor"] = owner.map(|group| group.number).into();
            record["name"] = owner.and_then(|group| group.name.clone()).into();
        }
        record
    });
    let mut report = job.report();
    report.add("number_of_cuts", matrix.rows());
    report.add("cuts", records.collect::<Value>());
    Ok(report)
}

/// The library numbers conductors by position, which a user would take for the groups' numbers.
fn with_key(mut failure: Failure, groups: &[&Group]) -> Failure {
    let words: Vec<&str> = failure.message.split(|letter: char| !letter.is_alphanumeric()).collect();
    let mentioned = words.windows(2).filter(|pair| pair[0] == "conductor").filter_map(|pair| pair[1].parse().ok());
    let key = |position: usize| Some(format!(" (conductor {position} is {})", groups.get(position.checked_sub(1)?)?));
    let keys: String = mentioned.collect::<BTreeSet<_>>().into_iter().filter_map(key).collect();
    failure.message += &keys;
    failure
}

fn of_conductors(job: &Job, groups: &[&Group], is_inner: bool) -> Result<Owned> {
    let mut conductors = Conductors::new(&job.model.complex)?;
    for &group in groups {
        // As passive, so that a solid block may be named along with the coils.
        conductors.add(&Arc::new(job.model.region(&[group])?), false)?;
    }
    let ports = Ports::new(&conductors, &job.options)?;
    if is_inner {
        let sets = (0..groups.len()).map(|conductor| ports.conductor_cuts(conductor).map(AnyCuts::Exact));
        return Ok((sets.collect::<error::Result<_>>()?, ports.owners));
    }
    let owners = ports.matches.iter().map(|&port| ports.owners[port]).collect();
    Ok((vec![AnyCuts::Exact(ports.air)], owners))
}
