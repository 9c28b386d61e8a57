//! The two ways to loop fields: from a basis of cuts, and by propagation from a constrained tree.

use std::sync::Arc;

use super::diagnosis;
use super::pairing::{Fraction, Pairing};
use super::propagation::{propagate, Propagated};
use crate::algebra::matrix::MAX_EXACT;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};
use crate::cuts::{skeleton::Taken, Cuts};
use crate::domain::Domain;
use crate::options::{Options, TreeChoice};
use crate::tree::{self, forest::Forest, join};

pub struct Found {
    /// On the domain's edges.
    pub fields: Vec<Fraction>,
    pub tree: Option<Bits>,
    pub route: Taken,
    pub n_symbols: usize,
}

/// `open` is `domain` without confinement, and `curves` are on the caller's edges.
impl Found {
    pub fn by_cuts(domain: &Arc<Domain>, open: &Arc<Domain>, curves: &[Chain], options: &Options) -> Result<Self> {
        let tree = chosen_tree(domain, open, options)?;
        let cuts = cuts_of(domain, options.keeps_raw_cuts || tree.is_some(), options)?;
        let inverse = checked_pairing(&cuts, open, curves)?.inverse()?;
        let combined = inverse.iter().map(|(factors, _)| chain::combine(factors, |cut| &cuts.cochains[cut]));
        let mut numerators = cuts.with_basis(memory::try_collect(combined)?, Vec::new())?;
        if inverse.iter().any(|(factors, _)| factors.len() > 1) {
            numerators.shrink_each()?;
        }
        let forest = tree.as_ref().map(|tree| Forest::new(domain, tree)).transpose()?;
        let fields =
            numerators.cochains.into_iter().zip(&inverse).enumerate().map(|(done, (numerator, &(_, divisor)))| {
                options.monitor.report(c"loop fields", done, curves.len())?;
                let Some(forest) = &forest else { return Ok((numerator, divisor)) };
                Ok((twice_gauged(domain, forest, &numerator)?, chain::multiply_add(0, 2, divisor)?))
            });
        Ok(Self { fields: memory::try_collect(fields)?, tree, route: cuts.route.taken, n_symbols: cuts.n_symbols })
    }

    /// Cuts serve only to say what is amiss with the sections, or that confinement alone leaves some freedom.
    pub fn by_propagation(
        domain: &Arc<Domain>,
        open: &Arc<Domain>,
        curves: &[Chain],
        options: &Options,
    ) -> Result<Self> {
        let given =
            if matches!(options.tree, TreeChoice::Given(_)) { chosen_tree(domain, open, options)? } else { None };
        let Propagated { tree, fields, n_symbols, is_unique } = propagate(domain, curves, given, options)?;
        if fields.is_none() || !is_unique {
            checked_pairing(&cuts_of(domain, true, options)?, open, curves)?;
        }
        Ok(Self {
            fields: fields.ok_or_else(Error::overflow)?,
            tree: Some(tree),
            route: Taken::ConstrainedTree,
            n_symbols,
        })
    }
}

fn cuts_of(domain: &Arc<Domain>, keeps_raw_cuts: bool, options: &Options) -> Result<Cuts> {
    Cuts::on(domain.clone(), &Options { tree: TreeChoice::Automatic, keeps_raw_cuts, ..options.clone() })
}

fn checked_pairing<'a>(cuts: &'a Cuts, open: &Arc<Domain>, curves: &[Chain]) -> Result<Pairing<'a>> {
    let pairing = Pairing::new(cuts, curves)?;
    diagnosis::check_independent(&pairing, cuts, open, curves)?;
    diagnosis::check_enough(&pairing, cuts, open, curves.len()).map(|()| pairing)
}

/// A tree that the caller gives is one of `open`, and confinement may take some of its edges.
fn chosen_tree(domain: &Domain, open: &Domain, options: &Options) -> Result<Option<Bits>> {
    match options.tree {
        TreeChoice::Automatic => Ok(None),
        TreeChoice::Given(_) => {
            let given = tree::chosen(open, options)?;
            let kept = given.iter().filter_map(|edge| domain.edges.inner(open.edges.origin(edge)));
            join::in_order(domain, kept.map(|edge| edge.index())).map(Some)
        }
        _ => tree::chosen(domain, options).map(Some),
    }
}

/// Fails unless doubles hold every sum of `n_terms` of a field's values.
pub fn check_exact(field: &Chain, n_terms: usize) -> Result<()> {
    if field.iter().any(|term| term.1.abs() > MAX_EXACT / n_terms as i64) {
        return Err(Error::overflow());
    }
    Ok(())
}

/// Twice the field of the same class that is zero on the forest: antiperiodicity can give that field halves.
fn twice_gauged(domain: &Domain, forest: &Forest, cut: &Chain) -> Result<Chain> {
    check_exact(cut, 16 * (cut.len() + 1))?;
    let mut field = memory::filled(domain.n_edges(), 0.0)?;
    cut.iter().for_each(|&(edge, value)| field[edge as usize] = 2.0 * value as f64);
    forest.gauge(domain, &mut field, &mut memory::filled(domain.ground() + 1, 0.0)?);
    memory::collect((0..).zip(field).filter(|term| term.1 != 0.0).map(|(edge, value)| (edge, value as i64)))
}
