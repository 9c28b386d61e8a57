//! A plate with n holes has n + 1 narrow necks of air, the last around its rim, and any n of them are a basis. One
//! that has the rim in place of a hole is larger, and not what an engineer expects, yet no two of its cuts overlap.

use super::inner::Path;
use crate::base::error::{Result, Status};
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::chain::{self, Chain};
use crate::cuts::Cuts;

/// Each costs a least cut, and a large hole among small ones is suspected in vain.
const MAX_SUSPECTS: usize = 4;

/// Exchanges cuts around rims for ones through holes. Returns whether any cut changed.
pub fn exchange(air: &mut Cuts, paths: &[Path]) -> Result<bool> {
    // The least cuts that this takes need the whole mesh.
    if air.options.keeps_raw_cuts || air.domain.interfaces.is_some() {
        return Ok(false);
    }
    let mut by_size =
        memory::collect(paths.iter().map(|path| (path.conductor, air.cochains[path.cut].len(), path.cut)))?;
    by_size.sort_unstable();
    let (mut outliers, mut holes) = (Vec::new(), Vec::new());
    for of_conductor in by_size.chunk_by(|left, right| left.0 == right.0) {
        let n_ordinary = of_conductor.partition_point(|cut| cut.1 <= 2 * of_conductor[of_conductor.len() / 2].1);
        outliers.try_extend(of_conductor[n_ordinary..].iter().map(|&(_, size, cut)| (size, cut)))?;
        holes.try_extend(of_conductor.iter().filter(|_| n_ordinary < of_conductor.len()).map(|cut| cut.2))?;
    }
    outliers.sort_unstable();
    outliers.dedup();
    let suspects = memory::collect(outliers.iter().rev().take(MAX_SUSPECTS).map(|outlier| outlier.1))?;
    holes.sort_unstable();
    holes.dedup();
    holes.retain(|hole| !suspects.contains(hole));
    let mut has_changed = false;
    for (&suspect, least) in suspects.iter().zip(least_beside(air, &suspects, &holes)?) {
        has_changed |= take_out(air, suspect, least, &holes)?;
    }
    for (&suspect, &other) in suspects.iter().flat_map(|suspect| suspects.iter().map(move |other| (suspect, other))) {
        has_changed |= suspect != other && take_out(air, suspect, memory::copied(&air.cochains[suspect])?, &[other])?;
    }
    Ok(has_changed)
}

/// The least forms of the suspects if the edges of the holes' cuts cost nothing. A rim's then runs through all holes.
fn least_beside(air: &Cuts, suspects: &[usize], holes: &[usize]) -> Result<Vec<Chain>> {
    if suspects.is_empty() {
        return Ok(Vec::new());
    }
    let mut weights = memory::filled(air.domain.complex.count(Dimension::Edge), 1.0)?;
    for &(edge, _) in holes.iter().flat_map(|&hole| &air.cochains[hole]) {
        air.domain.edges.outers(edge as usize).for_each(|twin| weights[twin.index()] = 0.0);
    }
    let mut least = air.only(suspects)?;
    match least.minimize(Some(&weights)) {
        Err(error) if matches!(error.status, Status::Unsupported | Status::Overflow) => Ok(Vec::new()),
        outcome => outcome.map(|()| least.cochains),
    }
}

/// Takes the holes' cuts out of `form`, which is in the class of the suspect, and keeps what is left if it is smaller.
fn take_out(air: &mut Cuts, suspect: usize, form: Chain, holes: &[usize]) -> Result<bool> {
    let agreement = |hole: &Chain| {
        hole.iter().map(|term| term.1.signum() * chain::coefficient(&form, term.0).signum()).sum::<i64>()
    };
    let factors = memory::collect(holes.iter().filter_map(|&hole| {
        let agreement = agreement(&air.cochains[hole]);
        (2 * agreement.unsigned_abs() > air.cochains[hole].len() as u64).then_some((hole as u32, agreement.signum()))
    }))?;
    let left = chain::add_multiple(&form, -1, &chain::combine(&factors, |hole| &air.cochains[hole])?)?;
    let norm = |cut: &Chain| cut.iter().map(|term| i128::from(term.1.abs())).sum::<i128>();
    if norm(&left) >= norm(&air.cochains[suspect]) {
        return Ok(false);
    }
    air.cochains[suspect] = left;
    for (hole, factor) in factors {
        air.duals[hole as usize] = chain::add_multiple(&air.duals[hole as usize], factor, &air.duals[suspect])?;
    }
    Ok(true)
}
