//! Henrotte and Hameyer's route to loop fields. A tree spans the conductors' surfaces and the sections' curves, and the
//! fields are zero on it. Each curve then has one edge left, which takes its current, and each face with one unknown
//! edge fixes that. The curves are simply further rows of C for the engine, which goes on with symbols at a stall.

use std::sync::Arc;

use super::constrained::Constrained;
use super::pairing::Fraction;
use crate::algebra::matrix::MAX_EXACT;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::chain::Chain;
use crate::domain::{chains, Domain};
use crate::elimination::Analysis;
use crate::options::Options;

pub struct Propagated {
    pub tree: Bits,
    /// On the domain's edges. None if the sections ask what no field does.
    pub fields: Option<Vec<Fraction>>,
    pub n_symbols: usize,
    /// Whether the sections leave no freedom.
    pub is_unique: bool,
}

/// `curves` are on the caller's edges. Without a `given` tree, the options choose only how one grows.
pub fn propagate(domain: &Arc<Domain>, curves: &[Chain], given: Option<Bits>, options: &Options) -> Result<Propagated> {
    let inner = memory::try_collect(curves.iter().map(|curve| chains::inner_chain(domain, curve)))?;
    let tree = given.map_or_else(|| constrained_tree(domain, &inner, options), Ok)?;
    let (curl, n_faces) = (&domain.curl, domain.n_faces());
    let matrix =
        Incidence::from_rows((n_faces + inner.len(), domain.n_edges()), curl.entries().len(), |row, terms| match row
            .checked_sub(n_faces)
        {
            Some(curve) => terms.try_extend(inner[curve].iter().copied()),
            None => terms.try_extend(curl.terms(row).map(|(edge, value)| (edge as u32, value))),
        })?;
    let analysis = Analysis::new(&Arc::new(matrix), &tree, options)?;
    let elimination = &analysis.elimination;
    // Every pivot divides this, so that the fields are integers.
    let denominator = elimination.remainder.torsion()?.last().copied().unwrap_or(1);
    let fields = memory::try_collect((0..inner.len()).map(|section| {
        options.monitor.report(c"loop fields", section, inner.len())?;
        let replayed = elimination.replay(|row| [if row == n_faces + section { denominator as f64 } else { 0.0 }])?;
        let terms = (0..).zip(replayed.field.as_flattened()).filter(|term| *term.1 != 0.0);
        let is_exact = terms.clone().all(|term| term.1.fract() == 0.0 && term.1.abs() < (MAX_EXACT >> 20) as f64);
        let field = memory::collect(terms.map(|(edge, &value)| (edge, value as i64)))?;
        Ok((is_exact && replayed.residuals == [0.0]).then_some((field, denominator)))
    }))?;
    let fields =
        fields.iter().all(Option::is_some).then(|| memory::collect(fields.into_iter().flatten())).transpose()?;
    Ok(Propagated { tree, fields, n_symbols: elimination.schedule.symbols.len(), is_unique: analysis.nullity() == 0 })
}

/// S and the confining surface count as one node, and so are spanned already.
fn constrained_tree(domain: &Arc<Domain>, inner: &[Chain], options: &Options) -> Result<Bits> {
    let (mut constrained, all) = (Constrained::on(domain.clone(), options), domain.region()?);
    constrained.add(&all.complement()?.intersection(&all)?)?;
    for curve in inner {
        constrained.add_edges(Some(Dimension::Edge), memory::collect(curve.iter().map(|term| term.0))?)?;
    }
    constrained.nearest()?.try_clone()
}
