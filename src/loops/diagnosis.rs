//! Why sections do not fix their loop fields.

use std::sync::Arc;

use super::pairing::Pairing;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::chain::{self, Chain};
use crate::cuts::Cuts;
use crate::domain::Domain;
use crate::options::Options;
use crate::tree::{forest::Forest, join};

/// The most sections that a message lists.
const MAX_NAMED: usize = 12;

/// The last section of a relation, and the relation as a sum.
fn describe(relation: &Chain, index_base: i32) -> (Entity, String) {
    let name = |section: u32| Entity::new(EntityKind::Item, section as usize, index_base);
    let mut sum = String::new();
    for &(section, factor) in relation.iter().take(MAX_NAMED) {
        if !sum.is_empty() {
            sum += if (factor < 0) == (relation[0].1 < 0) { " + " } else { " - " };
        }
        if factor.abs() != 1 {
            sum += &format!("{} x ", factor.abs());
        }
        sum += &name(section).to_string();
    }
    let last = name(relation.last().map_or(0, |term| term.0));
    if relation.len() > MAX_NAMED {
        sum += &format!(" and {} more, up to {last}", relation.len() - MAX_NAMED);
    }
    (last, sum)
}

/// `open` is the domain without confinement.
pub fn check_independent(pairing: &Pairing, cuts: &Cuts, open: &Arc<Domain>, curves: &[Chain]) -> Result<()> {
    let Some(mut relation) = pairing.relation()? else {
        return Ok(());
    };
    let index_base = open.complex.index_base;
    if !Arc::ptr_eq(open, &cuts.domain) {
        let free = Cuts::on(open.clone(), &Options { keeps_raw_cuts: true, ..cuts.options.clone() })?;
        let Some(without_confinement) = Pairing::new(&free, curves)?.relation()? else {
            let (last, sum) = describe(&relation, index_base);
            fail!(Incompatible at last, "no confined field circulates round {sum} of the sections: the confining surface must hold the whole circuit of each current, and a surface that spans it");
        };
        relation = without_confinement;
    }
    let (last, sum) = describe(&relation, index_base);
    if relation.len() == 1 {
        fail!(Dependent at last, "no field circulates round {last} of the sections: it goes round no conductor or hole, or S fixes its current");
    }
    fail!(Dependent at last, "the sections are dependent: every field has circulation 0 round {sum}; leave one of them out");
}

/// Confinement adds fields that are gradients on `open`, and those need no section.
pub fn check_enough(pairing: &Pairing, cuts: &Cuts, open: &Domain, n_sections: usize) -> Result<()> {
    let unmeasured = pairing.unmeasured()?;
    if unmeasured.is_empty() {
        return Ok(());
    }
    // With a tree that spans the conductors' surfaces first, a field shows its circulation on them.
    let all = open.region()?;
    let surfaces = open.edges_in(&all.complement()?)?;
    let boundary = open.edges_in(all.known_boundary()?.as_ref().unwrap_or(&all))?;
    let order = surfaces.iter().chain(boundary.iter()).chain(0..open.n_edges());
    let forest = Forest::new(open, &join::in_order(open, order.clone())?)?;
    let mut potential = memory::filled(open.ground() + 1, 0.0)?;
    for (done, factors) in unmeasured.iter().enumerate() {
        cuts.options.monitor.report(c"loop fields", done, unmeasured.len())?;
        let outer = cuts.domain.edges.outer_cochain(&chain::combine(factors, |cut| &cuts.cochains[cut])?)?;
        let value = |edge| chain::coefficient(&outer, open.edges.origin(edge) as u32) as f64;
        let mut field = memory::collect((0..open.n_edges()).map(value))?;
        forest.gauge(open, &mut field, &mut potential);
        if let Some(edge) = order.clone().find(|&edge| field[edge] != 0.0) {
            let (edge, most) = (open.complex.name(Dimension::Edge, open.edges.origin(edge)), unmeasured.len() - done);
            let bound = if std::ptr::eq(open, &*cuts.domain) { "" } else { "up to " };
            fail!(TooFew at edge, "{n_sections} sections are too few, by {bound}{most}: none measures a loop through {edge}, which goes round a conductor, a hole or a period, or joins two pieces of S");
        }
    }
    Ok(())
}
