//! `cotree cuts`.

use serde_json::{json, Value};

use crate::base::error;
use crate::cli::conductors::{self, Conductor};
use crate::cli::failure::Result;
use crate::cli::job::{real_matrix, Job};
use crate::cli::report::Report;
use crate::cli::write::matrix_market;
use crate::cli::{arguments, cochains};
use crate::cuts::{any::AnyCuts, skeleton::Taken};
use crate::options::RouteChoice;

/// Cuts in one or more domains, and the conductor of each of the first cuts.
type Owned = (Vec<AnyCuts>, Vec<usize>);

pub fn run(job: &Job, arguments: &arguments::Cuts) -> Result<Report> {
    let mut job = job.clone();
    job.options.route = if arguments.skeleton { RouteChoice::Skeleton } else { RouteChoice::Exact };
    let job = &job;
    let (conductors, mut report) = (conductors::named(job, &arguments.conductors, &arguments.signs)?, job.report());
    job.progress.stage("cuts");
    let (mut sets, owners) = match conductors[..] {
        [] => (vec![AnyCuts::new(&job.model.complex, &job.options)?], Vec::new()),
        _ => of_conductors(job, &conductors, arguments.inner, &mut report)
            .map_err(|failure| conductors::with_key(failure, &conductors))?,
    };
    if arguments.skeleton {
        let routes = sets.iter().map(|cuts| cuts.exact("--skeleton").map(|cuts| route_name(cuts.route.taken)));
        let mut routes = routes.collect::<error::Result<Vec<_>>>()?;
        routes.dedup();
        report.add("route", routes.join("; "));
    }
    if arguments.minimize_peak {
        sets.iter_mut().try_for_each(|cuts| cuts.exact_mut("--minimize-peak")?.minimize_peak())?;
    }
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

    let named: Vec<_> = conductors.iter().flat_map(|conductor| conductor.groups.iter().copied()).collect();
    let groups =
        cochains::write(job, arguments, &named, &matrix, &cochains::places(matrix.rows(), &owners, conductors.len()))?;

    let is_whole = matrix_market::is_whole(&matrix);
    let figure = |size: f64| if is_whole { Value::from(size as u64) } else { Value::from(size) };
    let records = matrix.outer_iterator().enumerate().map(|(cut, row)| {
        let sizes = row.data().iter().map(|value| value.abs());
        let (l1_norm, largest) = (figure(sizes.clone().sum()), sizes.reduce(f64::max).map(figure));
        let mut record = json!({"cut": cut + 1, "edges": row.nnz(), "l1_norm": l1_norm, "largest": largest});
        if !conductors.is_empty() {
            let owner = owners.get(cut).map(|&owner| &conductors[owner]);
            record["conductor"] = owner.map(|owner| owner.groups[0].number).into();
            record["name"] = owner.and_then(Conductor::name).into();
        }
        groups.iter().for_each(|groups| record["group"] = groups[cut].into());
        record
    });
    report.add("number_of_cuts", matrix.rows());
    report.add("cuts", records.collect::<Value>());
    Ok(report)
}

fn route_name(taken: Taken) -> &'static str {
    match taken {
        Taken::Skeleton => "skeleton",
        Taken::ExactAfterInvalidSkeleton => "exact, since the skeleton is no graph",
        Taken::ExactAfterStall => "exact, since spreading from the skeleton stalled",
        Taken::Exact | Taken::ConstrainedTree => "exact",
    }
}

fn of_conductors(job: &Job, all: &[Conductor], is_inner: bool, report: &mut Report) -> Result<Owned> {
    let mut ports = conductors::ports(job, all)?;
    if is_inner {
        // Every port has an inner cut, whatever the air makes of it.
        ports.matches = (0..ports.owners.len()).collect();
        ports.idle.retain(|idle| !ports.owners.contains(&idle.conductor));
    }
    conductors::warnings(job, all, &ports).into_iter().for_each(|warning| report.warn(warning));
    if is_inner {
        let sets = (0..all.len()).map(|conductor| ports.conductor_cuts(conductor).map(AnyCuts::Exact));
        return Ok((sets.collect::<error::Result<_>>()?, ports.owners));
    }
    let owners = ports.matches.iter().map(|&port| ports.owners[port]).collect();
    Ok((vec![AnyCuts::Exact(ports.air)], owners))
}
