//! The edges that must go beyond a spanning forest where H^1 is not zero: one for each cut.

use crate::base::bits::Bits;
use crate::base::chain::{self, Chain};
use crate::base::error::{Error, Result, Status};
use crate::base::matrix::MAX_EXACT;
use crate::base::memory;
use crate::domain::Domain;
use crate::elimination::{vectors::Budget, Analysis};
use crate::options::{Options, TreeChoice};
use crate::tree::forest::Forest;

/// A curl-free field that is zero on the forest and on the edges of the other cuts, but not on its own.
pub struct Cut {
    pub edge: u32,
    cochain: Chain,
}

impl Cut {
    /// Scaled to 1 on its own edge. Fractions arise only if no edge has the value 1 or -1.
    pub fn terms(&self) -> impl Iterator<Item = (u32, f64)> + '_ {
        let own = chain::coefficient(&self.cochain, self.edge) as f64;
        self.cochain.iter().map(move |&(edge, value)| (edge, value as f64 / own))
    }
}

pub fn cuts(domain: &Domain, tree: &Bits, forest: &Forest, options: &Options) -> Result<Vec<Cut>> {
    let (analysis, other_tree) = analyse(domain, tree, options)?;
    let basis = analysis.into_basis()?;
    let mut cuts = memory::collect(basis.cocycles.to_chains()?.into_iter().map(|cochain| Cut { edge: 0, cochain }))?;
    let mut budget = Budget::new(options.remainder_limit.0);
    if other_tree.is_some() {
        move_to_forest(domain, forest, &mut cuts, &mut budget, options)?;
    }
    for (number, dual) in basis.duals.iter().enumerate() {
        options.monitor.tick(c"gauge", number, cuts.len())?;
        match dual[..] {
            // A dual of one edge meets no other cut, before or after the others are combined.
            [(edge, _)] if other_tree.is_none() => cuts[number].edge = edge,
            _ => isolate(&mut cuts, number, &mut budget)?,
        }
    }
    Ok(cuts)
}

/// A breadth-first tree peels well however many cuts there are, and so spares moving each to it.
fn analyse(domain: &Domain, tree: &Bits, options: &Options) -> Result<(Analysis, Option<Bits>)> {
    if matches!(options.tree, TreeChoice::Automatic | TreeChoice::BreadthFirst) {
        match Analysis::new(&domain.curl, tree, options) {
            Err(error) if matches!(error.status, Status::Overflow | Status::Limit) => {}
            outcome => return Ok((outcome?, None)),
        }
    }
    Analysis::preferring(domain, tree, options)
}

/// Subtracts from each cut the gradient that makes it zero on the forest.
fn move_to_forest(
    domain: &Domain,
    forest: &Forest,
    cuts: &mut [Cut],
    budget: &mut Budget,
    options: &Options,
) -> Result<()> {
    let (mut field, mut potential) =
        (memory::filled(domain.n_edges(), 0.0)?, memory::filled(domain.ground() + 1, 0.0)?);
    let (count, mut stored) = (cuts.len(), 0);
    for (number, cut) in cuts.iter_mut().enumerate() {
        options.monitor.report(c"gauge", number, count)?;
        if cut.cochain.iter().map(|term| term.1.abs() as f64).sum::<f64>() > (MAX_EXACT / 16) as f64 {
            return Err(Error::overflow());
        }
        field.fill(0.0);
        cut.cochain.iter().for_each(|&(edge, value)| field[edge as usize] = value as f64);
        forest.gauge(domain, &mut field, &mut potential);
        let terms = (0..).zip(&field).filter(|term| *term.1 != 0.0);
        cut.cochain = memory::collect(terms.map(|(edge, &value)| (edge, value as i64)))?;
        stored += cut.cochain.len();
        budget.spend(0, stored)?;
    }
    Ok(())
}

/// One step of Gauss-Jordan elimination in integers: gives a cut the edge of its smallest value, and clears the
/// others there.
fn isolate(cuts: &mut [Cut], number: usize, budget: &mut Budget) -> Result<()> {
    let own = std::mem::take(&mut cuts[number].cochain);
    let &(edge, pivot) = own
        .iter()
        .min_by_key(|term| term.1.abs())
        .ok_or_else(|| Error::new(Status::Internal, "the cuts of a gauge are dependent"))?;
    for other in cuts.iter_mut().map(|cut| &mut cut.cochain) {
        let value = chain::coefficient(other, edge);
        if value != 0 {
            budget.spend(other.len() + own.len(), 0)?;
            *other = chain::add_multiple(&chain::add_multiple(&[], pivot, other)?, -value, &own)?;
            let divisor = other.iter().fold(0, |divisor, term| num_integer::gcd(divisor, term.1));
            other.iter_mut().for_each(|term| term.1 /= divisor);
        }
    }
    cuts[number] = Cut { edge, cochain: own };
    Ok(())
}
