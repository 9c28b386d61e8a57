//! The least cut of each class.

use super::cover::{lift, Cover};
use super::{for_each_cut, Level};
use crate::base::chain::Chain;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::base::signed::Signed;
use crate::complex::Dimension;
use crate::cuts::Cuts;
use crate::domain::Domain;

impl Cuts {
    /// `weights`, if given, has one for each of the caller's edges.
    pub fn minimize(&mut self, weights: Option<&[f64]>) -> Result<()> {
        let (domain, options) = (&*self.domain, &self.options);
        let weights = integer_weights(domain, weights)?;
        options.monitor.report(c"minimum cut", 0, 1)?;
        let minimize = |level: &Level, cuts: &mut [Chain]| {
            for_each_cut(level, cuts, options, |band, cut| band.least_of_all(cut).map(|least| *cut = least))
        };
        if !domain.has_twisted_edges {
            let mut cuts = memory::try_collect(self.cochains.iter().map(|cut| memory::copied(cut)))?;
            minimize(&Level::of_domain(domain, weights)?, &mut cuts)?;
            self.cochains = cuts;
            return Ok(());
        }
        let cover = Cover::new(domain, &self.tree, &weights)?;
        let mut lifted = memory::try_collect(self.cochains.iter().map(|cut| lift(cut)))?;
        minimize(&cover.level, &mut lifted)?;
        self.cochains = memory::try_collect(lifted.iter().enumerate().map(|(position, least)| {
            options.monitor.report(c"minimum cut", position, lifted.len())?;
            let mut rounded = cover.round(least)?;
            if cover.norm(&self.cochains[position]) < cover.norm(&rounded) {
                rounded = memory::copied(&self.cochains[position])?;
            }
            if cover.norm(&rounded) > cover.level.norm(least) + 1 {
                let item = Entity::new(EntityKind::Item, position, domain.complex.index_base);
                fail!(Unsupported at item, "across the antiperiodic boundary, the least real field in the class of cut {} ({item}) has half-integer values, and no integer one could be proved least", item.index);
            }
            Ok(rounded)
        }))?;
        Ok(())
    }
}

/// The weights of the domain's edges, twins summed, scaled by a power of two to sum to about 2^59.
pub(super) fn integer_weights(domain: &Domain, weights: Option<&[f64]>) -> Result<Vec<i64>> {
    let twins = |edge| domain.edges.outers(edge).map(Signed::index);
    let Some(weights) = weights else {
        return memory::collect((0..domain.n_edges()).map(|edge| twins(edge).count() as i64));
    };
    let all = (0..domain.n_edges()).flat_map(twins);
    if let Some(edge) = all.filter(|&edge| !(weights[edge].is_finite() && weights[edge] >= 0.0)).min() {
        let (weight, edge) = (weights[edge], domain.complex.name(Dimension::Edge, edge));
        if weight.is_finite() {
            fail!(InvalidArgument at edge, "the weight of {edge} is negative: {weight}");
        }
        fail!(NotFinite at edge, "the weight of {edge} is not finite");
    }
    let largest = (0..domain.n_edges()).flat_map(twins).map(|edge| weights[edge]).fold(f64::MIN_POSITIVE, f64::max);
    let unit = largest.log2().floor().min(1023.0).exp2();
    let weight = |edge| twins(edge).map(|twin| weights[twin] / unit).sum::<f64>();
    let scale = (59.0 - (0..domain.n_edges()).map(weight).sum::<f64>().max(1.0).log2().ceil()).exp2();
    memory::collect((0..domain.n_edges()).map(|edge| (weight(edge) * scale).round() as i64))
}
