//! Changes of basis that make the cuts smaller in sum. Each stops early rather than work beyond `budget`.

use std::cmp::Reverse;

use super::level::Level;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::chain::{self, Chain};
use crate::cuts::add_multiple;

/// Gauss-Jordan elimination with unit pivots, heaviest edges first, so that each of those lies in one cut only.
pub fn separate(level: &Level, cuts: &mut [Chain], duals: &mut [Chain], mut budget: usize) -> Result<()> {
    let mut holders = memory::filled(level.n_edges(), Vec::new())?;
    for (cut, terms) in cuts.iter().enumerate() {
        terms.iter().try_for_each(|term| holders[term.0 as usize].try_push(cut))?;
    }
    let mut order = memory::collect(0..level.n_edges() as u32)?;
    order.sort_unstable_by_key(|&edge| (Reverse(level.weight(edge as usize)), edge));
    let mut is_settled = memory::filled(cuts.len(), false)?;
    for edge in order {
        let crossing = std::mem::take(&mut holders[edge as usize]);
        let candidates =
            crossing.iter().filter(|&&cut| !is_settled[cut] && chain::coefficient(&cuts[cut], edge).abs() == 1);
        let Some(&pivot) = candidates.min_by_key(|&&cut| cuts[cut].len()) else {
            continue;
        };
        is_settled[pivot] = true;
        for cut in crossing.into_iter().filter(|&cut| cut != pivot) {
            let factor = -chain::coefficient(&cuts[cut], edge) * chain::coefficient(&cuts[pivot], edge);
            if factor != 0 {
                let Some(left) = budget.checked_sub(cuts[cut].len() + cuts[pivot].len() + duals[pivot].len()) else {
                    return Ok(());
                };
                budget = left;
                for term in cuts[pivot].iter().filter(|term| chain::coefficient(&cuts[cut], term.0) == 0) {
                    holders[term.0 as usize].try_push(cut)?;
                }
                add_multiple(cuts, duals, cut, factor, pivot)?;
            }
        }
    }
    Ok(())
}

/// Takes one cut out of another wherever most of it lies within that one.
pub fn reduce_pairs(level: &Level, cuts: &mut [Chain], duals: &mut [Chain], mut budget: usize) -> Result<()> {
    let mut norms = memory::collect(cuts.iter().map(|cut| level.norm(cut)))?;
    // For each other cut, the weight that it shares with the same sign, and with the opposite one.
    let (mut shared, mut met) = (memory::filled(cuts.len(), [0i128; 2])?, Vec::new());
    let mut has_changed = cuts.len() > 1;
    while std::mem::take(&mut has_changed) {
        let holders = chain::by_index(cuts, level.n_edges())?;
        budget = budget.saturating_sub(level.n_edges() + holders.items.len());
        for target in 0..cuts.len() {
            for &(edge, value) in &cuts[target] {
                let Some(left) = budget.checked_sub(holders.span(edge as usize).len()) else {
                    return Ok(());
                };
                budget = left;
                for &(other, other_value) in
                    holders.get(edge as usize).iter().filter(|other| other.0 as usize != target)
                {
                    if shared[other as usize] == [0, 0] {
                        met.try_push(other as usize)?;
                    }
                    let overlap = level.norm(&[(edge, value.abs().min(other_value.abs()))]);
                    shared[other as usize][usize::from((value < 0) != (other_value < 0))] += overlap;
                }
            }
            for source in met.drain(..) {
                let [same, opposite] = std::mem::take(&mut shared[source]);
                let factor = if same > opposite { -1 } else { 1 };
                if 2 * same.max(opposite) > norms[source] {
                    // The overlaps are out of date once a cut has changed.
                    let norm = level.norm(&chain::add_multiple(&cuts[target], factor, &cuts[source])?);
                    budget = budget.saturating_sub(cuts[target].len() + cuts[source].len());
                    if norm < norms[target] {
                        add_multiple(cuts, duals, target, factor, source)?;
                        (norms[target], has_changed) = (norm, true);
                    }
                }
            }
        }
    }
    Ok(())
}
