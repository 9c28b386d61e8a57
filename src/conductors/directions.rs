//! Which port a point and a direction stand for, and with which sign.

use std::ops::Range;

use super::{Conductors, Pointer};
use crate::algebra::vector::Vector;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::{geometry, Dimension};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::cuts::Cuts;

/// For each of a conductor's arrows, the inner cut whose current is strongest along it, negative if it runs against.
/// `ports` are the conductor's cuts, of which `is_open` tells those without a sign.
pub fn pointed_cuts(
    (conductors, conductor): (&Conductors, usize),
    cuts: &Cuts,
    ports: Range<usize>,
    is_open: impl Fn(usize) -> bool,
) -> Result<Vec<Signed>> {
    let (complex, domain, mut chosen) = (&conductors.complex, &cuts.domain, Vec::<Signed>::new());
    let tangents = memory::try_collect((0..domain.n_edges()).map(|edge| {
        geometry::edge(complex, &conductors.points, domain.edges.origin(edge)).map(|[tail, head]| head - tail)
    }))?;
    let currents = cuts.conduction(ports.clone(), &memory::collect(tangents.iter().map(|edge| edge.length()))?)?;
    let arrows = &conductors.list[conductor].arrows;
    for &Pointer { arrow, cell, place } in arrows {
        cuts.options.monitor.report(c"directions", chosen.len(), arrows.len())?;
        let mut corners = Vec::new();
        cell.map_or(Ok(()), |cell| complex.nodes_of(Dimension::Cell, cell.index(), &mut corners))?;
        let mut corners =
            Bits::from_indices(complex.count(Dimension::Node), corners.iter().map(|&node| node as usize))?;
        complex.unite(Dimension::Node, &mut corners)?;
        let touches = |edge: Signed| complex.gradient.row(edge.index()).iter().any(|end| corners.contains(end.index()));
        let mut near = Vec::new();
        for edge in (0..domain.n_edges()).filter(|&edge| domain.counts_edge(edge)) {
            for twin in domain.edges.outers(edge).filter(|&twin| touches(twin)) {
                let [tail, head] = geometry::edge(complex, &conductors.points, twin.index())?;
                near.try_push((edge, (head - tail) * twin.factor()))?;
            }
        }
        let density =
            |current: &Vec<f64>| near.iter().map(|&(edge, tangent)| tangent * current[edge]).sum::<Vector>().0;
        let mut densities = memory::collect(currents.iter().map(density))?;
        complex.add_up(densities.as_flattened_mut())?;
        let density = |cut: usize| Vector(densities[cut - ports.start]);
        let strength = |&cut: &usize| density(cut).dot(arrow.direction).abs().to_bits();
        let open = ports.clone().filter(|&cut| is_open(cut) && chosen.iter().all(|taken| taken.index() != cut));
        let Some(cut) = open.max_by_key(strength) else {
            fail!(Conductor at place, "the direction at {place} has no port left to sign: loops, terminals or earlier directions fix all {} of {}", ports.len(), conductors.name(conductor));
        };
        chosen.try_push(Signed::new(cut, arrow.sense(density(cut), place)? < 0.0))?;
    }
    Ok(chosen)
}
