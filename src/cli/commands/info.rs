//! `cotree info`.

use std::collections::HashSet;

use serde_json::{json, Value};

use crate::cli::failure::{Failure, Result};
use crate::cli::job::Job;
use crate::cli::mesh::{Group, GROUP_KINDS};
use crate::cli::periodic;
use crate::cli::report::Report;
use crate::engine::homology::Homology;

pub fn run(job: &Job) -> Result<Report> {
    if let Some(path) = job.wants_matrix() {
        return Err(Failure::in_file(path, "info has no single matrix to write; --write-complex writes G, C and D"));
    }
    job.progress.stage("homology");
    let Homology { betti, torsion, .. } = Homology::new(&job.model.complex, &job.options)?;
    job.write_picture(|view| view.elements())?;

    let mut report = job.report();
    report.add("betti", &betti[..]);
    if job.model.complex.check_serves("cotree_homology_torsion").is_ok() {
        report.add("torsion", &torsion[1][..]);
        for dimension in [0, 2].into_iter().filter(|&dimension| !torsion[dimension].is_empty()) {
            report.add(&format!("torsion_of_h{dimension}"), &torsion[dimension][..]);
        }
    }
    if let Some(mesh) = job.model.mesh().filter(|mesh| !mesh.periodic.is_empty()) {
        let copies: HashSet<u32> = mesh.periodic.iter().flat_map(|map| &map.pairs).map(|pair| pair.0).collect();
        report.add("periodic_nodes", copies.len());
        report.note("periodic_maps", periodic::records(job.model), periodic::summary(job.model));
    }
    let mut groups: Vec<&Group> = job.model.groups().iter().collect();
    groups.sort_by_key(|group| 3 - group.dimension);
    let record = |group: &Group| json!({"group": GROUP_KINDS[group.dimension], "number": group.number, "name": group.name, "elements": group.elements.len()});
    report.add("groups", groups.into_iter().map(record).collect::<Value>());
    Ok(report)
}
