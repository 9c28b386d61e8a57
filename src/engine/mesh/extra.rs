//! The edges that must go beyond a spanning forest where H^1 is not zero: one for each cut.

use super::Peeled;
use crate::algebra::matrix::MAX_EXACT;
use crate::base::error::{Error, Result, Status};
use crate::base::memory;
use crate::base::memory::Grow;
use crate::containers::chain::{self, Chain, Term};
use crate::domain::Domain;
use crate::elimination::real::Terms;
use crate::elimination::vectors::Budget;
use crate::engine::{CutBasis, Split};
use crate::options::{Options, TreeChoice};
use crate::tree::{self, forest::Forest};

/// Cuts are made zero on the forest only if that takes no more terms than this for each edge. It spares a sweep.
const MAX_TERMS_PER_EDGE: usize = 8;

/// A curl-free field that is zero on the forest and on the edges of the other cuts, but not on its own. Where such
/// fields would be dense the cuts are *loose*: each differs from its field by a gradient that is zero on its own edge.
struct Cut {
    edge: u32,
    cochain: Chain,
}

impl Cut {
    /// Scaled to 1 on its own edge. Fractions arise only if the value there is not 1 or -1.
    fn terms(&self) -> impl Iterator<Item = (u32, f64)> + '_ {
        let at_edge = chain::coefficient(&self.cochain, self.edge) as f64;
        self.cochain.iter().map(move |&(edge, value)| (edge, value as f64 / at_edge))
    }
}

pub(super) fn split(domain: &Domain, peeled: Peeled, options: &Options) -> Result<Split> {
    let (tree, basis) = (peeled.chosen, peeled.analysis.into_basis()?);
    let must_move = peeled.other.is_some() || matches!(options.tree, TreeChoice::Order(_));
    // A dual of one edge meets no other cut, before or after the others are combined.
    if basis.duals.iter().all(|dual| dual.len() == 1 && !must_move) {
        let extra = memory::collect(basis.duals.iter().map(|dual| dual[0].0))?;
        return Ok(Split::of_isolated(tree, extra, CutBasis::Named(basis.cocycles)));
    }
    let mut cuts = memory::collect(basis.cocycles.to_chains()?.into_iter().map(|cochain| Cut { edge: 0, cochain }))?;
    if must_move {
        let (mut room, forest) = (Room::new(domain, options)?, &Forest::new(domain, &tree)?);
        room.choose_edges(forest, &mut cuts)?;
        room.settle(forest, &mut cuts)?;
    } else {
        let mut budget = Budget::new(options.remainder_limit.0);
        for (number, dual) in basis.duals.iter().enumerate() {
            options.monitor.tick(c"gauge", number, cuts.len())?;
            match dual[..] {
                [(edge, _)] => cuts[number].edge = edge,
                _ => isolate(&mut cuts, number, &mut budget)?,
            }
        }
    }
    let extra = memory::collect(cuts.iter().map(|cut| cut.edge))?;
    let cuts = memory::try_collect(cuts.into_iter().map(|cut| memory::collect(cut.terms())))?;
    Ok(Split::of_isolated(tree, extra, CutBasis::Listed(cuts)))
}

/// Room to hold one cut at a time on all edges.
struct Room<'a> {
    domain: &'a Domain,
    options: &'a Options,
    field: Vec<f64>,
    potential: Vec<f64>,
}

impl<'a> Room<'a> {
    fn new(domain: &'a Domain, options: &'a Options) -> Result<Self> {
        let (field, potential) = (memory::filled(domain.n_edges(), 0.0)?, memory::filled(domain.ground() + 1, 0.0)?);
        Ok(Self { domain, options, field, potential })
    }

    /// Fills `field` with the cochain less the gradient that makes it zero on the forest, and gives its terms.
    fn moved(&mut self, forest: &Forest, cochain: &Chain) -> Result<impl Iterator<Item = Term> + '_> {
        if cochain.iter().map(|term| term.1.abs() as f64).sum::<f64>() > (MAX_EXACT / 16) as f64 {
            return Err(Error::overflow());
        }
        self.field.fill(0.0);
        cochain.iter().for_each(|&(edge, value)| self.field[edge as usize] = value as f64);
        forest.gauge(self.domain, &mut self.field, &mut self.potential);
        Ok((0..).zip(&self.field).filter(|term| *term.1 != 0.0).map(|(edge, &value)| (edge, value as i64)))
    }

    /// `isolate` for the cuts as they would be on `forest`, while they are stored on a breadth-first one, where they
    /// are small. With an elimination order each takes its last edge, which gives the last independent edges.
    fn choose_edges(&mut self, forest: &Forest, cuts: &mut [Cut]) -> Result<()> {
        let (domain, monitor, count) = (self.domain, &self.options.monitor, cuts.len());
        let order = match &self.options.tree {
            TreeChoice::Order(numbers) => Some(tree::order::backwards(domain, numbers)?),
            _ => None,
        };
        let shallow = Forest::new(domain, &tree::breadth_first(domain)?)?;
        for (number, cut) in cuts.iter_mut().enumerate() {
            monitor.report(c"gauge", number, 3 * count)?;
            cut.cochain = memory::collect(self.moved(&shallow, &cut.cochain)?)?;
        }
        let mut on_loop = memory::filled(domain.n_edges(), 0)?;
        for number in 0..count {
            monitor.report(c"gauge", count + number, 3 * count)?;
            let taken = std::mem::take(&mut cuts[number].cochain);
            let smallest = self.moved(forest, &taken)?.min_by_key(|term| term.1.abs()).ok_or_else(dependent)?.0;
            let last = order.iter().flatten().find(|&&edge| self.field[edge as usize] != 0.0);
            let edge = last.copied().unwrap_or(smallest);
            // Moved to the forest, a cut's value on an edge is its sum around that edge's loop.
            let cycle = forest.close(domain, &[(edge, 1)])?;
            cycle.iter().for_each(|&(edge, value)| on_loop[edge as usize] = value);
            for other in cuts.iter_mut().map(|cut| &mut cut.cochain) {
                let add = |sum, &(edge, value): &Term| chain::multiply_add(sum, on_loop[edge as usize], value);
                let value = other.iter().try_fold(0, add)?;
                if value != 0 {
                    clear(other, value, &taken, self.field[edge as usize] as i64)?;
                }
            }
            cycle.iter().for_each(|&(edge, _)| on_loop[edge as usize] = 0);
            cuts[number] = Cut { edge, cochain: taken };
        }
        Ok(())
    }

    /// Moves the cuts to the forest while they fit, and leaves the others loose.
    fn settle(&mut self, forest: &Forest, cuts: &mut [Cut]) -> Result<()> {
        let allowed = self.options.remainder_limit.0.min(MAX_TERMS_PER_EDGE.saturating_mul(self.domain.n_edges()));
        let (count, mut stored) = (cuts.len(), 0usize);
        for (number, cut) in cuts.iter_mut().enumerate() {
            self.options.monitor.report(c"gauge", 2 * count + number, 3 * count)?;
            stored = stored.saturating_add(self.moved(forest, &cut.cochain)?.count());
            if stored <= allowed {
                cut.cochain = memory::collect(self.moved(forest, &cut.cochain)?)?;
            } else {
                match_own_edge(self.domain, cut, self.field[cut.edge as usize] as i64)?;
            }
        }
        Ok(())
    }
}

/// Adds the gradient at one end of a loose cut's edge that gives it `value` there, as on the forest.
fn match_own_edge(domain: &Domain, cut: &mut Cut, value: i64) -> Result<()> {
    let entry = |edge: usize, node: usize| -> i64 {
        domain.ends(edge).iter().filter(|end| end.index() == node).map(|end| end.sign()).sum()
    };
    let (edge, lack) = (cut.edge as usize, value - chain::coefficient(&cut.cochain, cut.edge));
    let ends = domain.ends(edge).map(|end| end.index());
    // Without such an end no gradient reaches the edge, and nothing is lacking.
    if let Some(&node) = ends.iter().find(|&&node| lack != 0 && node != domain.ground() && entry(edge, node) != 0) {
        let column = (0..domain.n_edges()).map(|edge| (edge as u32, entry(edge, node)));
        let gradient = memory::collect(column.filter(|term| term.1 != 0))?;
        cut.cochain =
            chain::add_multiple(&chain::add_multiple(&[], entry(edge, node), &cut.cochain)?, lack, &gradient)?;
    }
    Ok(())
}

fn dependent() -> Error {
    Error::new(Status::Internal, "the cuts of a gauge are dependent")
}

/// Combines `other` with `own` so that its `value` cancels against `pivot`.
fn clear(other: &mut Chain, value: i64, pivot_cut: &Chain, pivot: i64) -> Result<()> {
    *other = chain::add_multiple(&chain::add_multiple(&[], pivot, other)?, -value, pivot_cut)?;
    let divisor =
        other.iter().fold(0, |divisor, term| if divisor == 1 { 1 } else { num_integer::gcd(divisor, term.1) });
    if divisor > 1 {
        other.iter_mut().for_each(|term| term.1 /= divisor);
    }
    Ok(())
}

/// One step of Gauss-Jordan elimination in integers: gives a cut the edge of its smallest value, and clears the
/// others there.
fn isolate(cuts: &mut [Cut], number: usize, budget: &mut Budget) -> Result<()> {
    let taken = std::mem::take(&mut cuts[number].cochain);
    let &(edge, pivot) = taken.iter().min_by_key(|term| term.1.abs()).ok_or_else(dependent)?;
    for other in cuts.iter_mut().map(|cut| &mut cut.cochain) {
        let value = chain::coefficient(other, edge);
        if value != 0 {
            budget.spend(other.len() + taken.len(), 0)?;
            clear(other, value, &taken, pivot)?;
        }
    }
    cuts[number] = Cut { edge, cochain: taken };
    Ok(())
}

/// The combinations of `cuts` that are each 1 on one of some edges, and zero on the others. `values` has the cuts'
/// values on each of those.
pub fn isolated(cuts: &[Chain], values: &[Chain]) -> Result<Vec<Terms>> {
    // A row has a combination's values on the edges, and then its factors.
    let count = cuts.len() as u32;
    let mut rows = chain::transpose(values.iter().map(Vec::as_slice), cuts.len())?;
    (count..).zip(&mut rows).try_for_each(|(factor, row)| row.try_push((factor, 1)))?;
    for number in 0..rows.len() {
        let taken = std::mem::take(&mut rows[number]);
        for other in &mut rows {
            match chain::coefficient(other, taken[0].0) {
                0 => {}
                value => clear(other, value, &taken, taken[0].1)?,
            }
        }
        rows[number] = taken;
    }
    memory::try_collect(rows.iter().map(|row| {
        let cut = chain::combine(&row[1..], |factor| &cuts[factor - count as usize])?;
        memory::collect(cut.into_iter().map(|term| (term.0, term.1 as f64 / row[0].1 as f64)))
    }))
}
