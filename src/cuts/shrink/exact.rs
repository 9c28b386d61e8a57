//! The least cut of each class.

use super::{for_each_cut, Level};
use crate::base::chain::{self, Chain, Term};
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::matrix::MAX_EXACT;
use crate::base::memory;
use crate::base::signed::Signed;
use crate::base::union_find::UnionFind;
use crate::complex::Dimension;
use crate::cuts::Cuts;
use crate::domain::Domain;
use crate::tree::forest::Forest;
use crate::tree::join::has_twisted_edges;

impl Cuts {
    /// `weights`, if given, has one for each of the caller's edges.
    pub fn minimize(&mut self, weights: Option<&[f64]>) -> Result<()> {
        let (domain, options) = (&*self.domain, &self.options);
        let weights = integer_weights(domain, weights)?;
        options.monitor.report(c"minimum cut", 0, 1)?;
        let minimize = |level: &Level, cuts: &mut [Chain]| {
            for_each_cut(level, cuts, options, |band, cut| band.least_of_all(cut).map(|least| *cut = least))
        };
        if !has_twisted_edges(domain) {
            let mut cuts = memory::try_collect(self.cochains.iter().map(|cut| memory::copied(cut)))?;
            minimize(&Level::of_domain(domain, weights)?, &mut cuts)?;
            self.cochains = cuts;
            return Ok(());
        }
        let (cover, forest) = (double_cover(domain, &weights)?, Forest::new(domain, &self.tree)?);
        let mut lifted = memory::try_collect(self.cochains.iter().map(|cut| lift(cut)))?;
        minimize(&cover, &mut lifted)?;
        self.cochains = memory::try_collect(self.cochains.iter().zip(&lifted).enumerate().map(|(position, (cut, least))| {
            let rounded = round(domain, &forest, cut, least)?;
            if cover.norm(&lift(&rounded)?) > cover.norm(least) + 1 {
                let item = Entity::new(EntityKind::Item, position, domain.complex.index_base);
                fail!(Unsupported at item, "across the antiperiodic boundary, the least real field in the class of cut {} ({item}) has half-integer values, and no integer one could be proved least", item.index);
            }
            Ok(rounded)
        }))?;
        Ok(())
    }
}

/// The weights of the domain's edges, twins summed, scaled by a power of two to sum to about 2^59.
fn integer_weights(domain: &Domain, weights: Option<&[f64]>) -> Result<Vec<i64>> {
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

/// The plain graph with a node for each potential and one for its negative, and two copies of each edge.
/// Half its least norm is the least over real potentials.
fn double_cover(domain: &Domain, weights: &[i64]) -> Result<Level> {
    let ground = 2 * domain.ground();
    crate::complex::checked_count(2 * domain.n_edges().max(domain.ground()) as i64, "the size of the double cover")?;
    let node = |end: Signed| (u32::from(end) as usize).min(ground);
    let copies = |[first, second]: [Signed; 2]| [[node(-second), node(first)], [node(-first), node(second)]];
    let weights = memory::collect(weights.iter().flat_map(|&weight| [weight; 2]))?;
    Level::new(ground + 1, ground, (0..domain.n_edges()).flat_map(|edge| copies(domain.ends(edge))), weights)
}

fn lift(cut: &[Term]) -> Result<Chain> {
    memory::collect(cut.iter().flat_map(|&(edge, value)| [(2 * edge, value), (2 * edge + 1, value)]))
}

/// An integer cut near the mean of the two copies of `least`. It is as small as the mean if the potentials
/// at half-integers can all be rounded in step along the edges where the mean is zero.
fn round(domain: &Domain, forest: &Forest, cut: &[Term], least: &[Term]) -> Result<Chain> {
    if cut.iter().chain(least).any(|term| term.1.abs() > (MAX_EXACT >> 3) / (domain.n_nodes() as i64 + 1)) {
        return Err(crate::base::error::Error::overflow());
    }
    let mut twice = memory::filled(domain.n_edges(), 0)?;
    least.iter().for_each(|&(copy, value)| twice[copy as usize / 2] += value);
    let mut potential = memory::filled(domain.ground() + 1, 0.0)?;
    forest.potential(|edge| (twice[edge] - 2 * chain::coefficient(cut, edge as u32)) as f64, &mut potential);
    let is_half = |end: Signed| potential[end.index()] % 2.0 != 0.0;
    let mut in_step = UnionFind::new(domain.ground() + 1)?;
    for [first, second] in (0..domain.n_edges()).filter(|&edge| twice[edge] == 0).map(|edge| domain.ends(edge)) {
        if is_half(first) && is_half(second) {
            in_step.equate(first.index(), second.flipped_if(!first.is_negative()));
        }
    }
    let mut shift = |end: Signed| if is_half(end) { end.sign() * in_step.find(end.index()).sign() } else { 0 };
    let rounded = (0..domain.n_edges())
        .map(|edge| (edge as u32, (twice[edge] + domain.ends(edge).map(&mut shift).iter().sum::<i64>()) / 2));
    memory::collect(rounded.filter(|term| term.1 != 0))
}
