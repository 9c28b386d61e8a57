//! Cuts under the names and numbers that Gmsh's cohomology solver gives its own.

use std::fmt::Display;
use std::io::Write;

use super::arguments::{Cuts, Format};
use super::failure::{Failure, Result};
use super::job::Job;
use super::mesh::Group;
use super::write::msh::{self, Cochain};
use super::{read, selection, write};
use crate::algebra::sparse::{self, Sparse};
use crate::complex::Dimension;

/// Each cut's place among the added groups, from 1. Place k is conductor k's first cut, and stays empty if it has none.
pub fn places(n_cuts: usize, owners: &[usize], n_conductors: usize) -> Vec<u32> {
    let mut spare = n_conductors as u32 + 1..;
    let is_first = |cut: usize| cut < owners.len() && (cut == 0 || owners[cut - 1] != owners[cut]);
    (0..n_cuts).filter_map(|cut| if is_first(cut) { Some(owners[cut] as u32 + 1) } else { spare.next() }).collect()
}

/// As in `H^1{1,2},{5}`: the groups of the domain, or 0 for all, and those that are fixed.
fn stem(job: &Job, arguments: &Cuts, conductors: &[&Group]) -> Result<String> {
    let (model, regions) = (job.model, &arguments.common.regions);
    let mut domain = selection::groups(model, &regions.domain);
    if arguments.inner {
        domain = conductors.to_vec();
    } else if !conductors.is_empty() || !regions.exclude.is_empty() {
        let top = model.mesh().map(|mesh| mesh.dimension());
        if domain.is_empty() {
            domain = model.groups().iter().filter(|group| Some(group.dimension) == top).collect();
        }
        let left_out = [conductors, &selection::groups(model, &regions.exclude)].concat();
        let apart = model.region(&left_out)?;
        let is_apart = |group: &Group| {
            group
                .elements
                .iter()
                .any(|&element| apart.members(Dimension::ALL[group.dimension]).contains(element as usize))
        };
        domain.retain(|group| Some(group.dimension) != top || !is_apart(group));
    }
    let list = |groups: &[&Group]| groups.iter().map(|group| group.number.to_string()).collect::<Vec<_>>().join(",");
    let (domain, fixed) = (list(&domain), list(&selection::groups(model, &regions.fixed)));
    let fixed = if fixed.is_empty() { fixed } else { format!(",{{{fixed}}}") };
    Ok(format!("H^1{{{}}}{fixed}", if domain.is_empty() { "0" } else { &domain }))
}

/// Gmsh writes no longer name, and a file with one is lost to GetDP.
const LONGEST_NAME: usize = 128;

/// Leaves out groups from the middle of a name that is too long.
fn name(stem: &str, place: u32) -> String {
    let whole = format!("{stem}{place}");
    if whole.len() <= LONGEST_NAME {
        return whole;
    }
    let (head, tail) = (&whole[..LONGEST_NAME / 2 - 4], &whole[whole.len() - LONGEST_NAME / 2..]);
    format!(
        "{},...,{}",
        head.rsplit_once(',').map_or(head, |pair| pair.0),
        tail.split_once(',').map_or(tail, |pair| pair.1)
    )
}

/// Writes each .msh output. Returns each cut's group, if there is any.
pub fn write(
    job: &Job,
    arguments: &Cuts,
    conductors: &[&Group],
    cuts: &Sparse<f64>,
    places: &[u32],
) -> Result<Option<Vec<u32>>> {
    let (common, complex) = (&arguments.common, &job.model.complex);
    let Some(first) = common.output.paths(Format::Msh).next() else {
        return Ok(None);
    };
    let mesh =
        job.model.mesh().ok_or_else(|| Failure::in_file(first, "cuts can be added to a mesh, but not to matrices"))?;
    let stem = stem(job, arguments, conductors)?;
    let lines = |cut: usize| {
        sparse::row(cuts, cut).flat_map(|(edge, value)| {
            let [tail, head] = complex.ends(edge).expect("an edge of an element has two ends");
            std::iter::repeat_n(if value > 0.0 { [tail, head] } else { [head, tail] }, value.abs() as usize)
        })
    };
    let cochain =
        |(cut, &place): (usize, &u32)| Cochain { place, name: name(&stem, place), lines: lines(cut).collect() };
    let mut cochains: Vec<_> = places.iter().enumerate().map(cochain).collect();
    cochains.sort_by_key(|cochain| cochain.place);
    let unwritten = |cause: &dyn Display| Failure::in_file(first, format!("cannot be written: {cause}"));
    let (mut original, mut written, mut converted) = (Vec::new(), Vec::new(), None);
    if mesh.layout.is_foreign {
        write::plain_msh::mesh(&mut original, mesh).map_err(|cause| unwritten(&cause))?;
        converted = Some(read::msh(&original).map_err(|cause| unwritten(&cause))?);
    } else {
        original = read::decoded(&common.inputs[0], job.progress)?;
    }
    let mesh = converted.as_ref().unwrap_or(mesh);
    msh::with_cochains(&mut written, &original, mesh, &cochains).map_err(|cause| unwritten(&cause))?;
    for path in common.output.paths(Format::Msh) {
        write::file(path, job.progress, |out| out.write_all(&written))?;
    }
    Ok(Some(places.iter().map(|place| mesh.layout.highest.group + place).collect()))
}
