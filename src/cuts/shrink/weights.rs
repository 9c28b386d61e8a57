//! The caller's weights on edges, as the integers that flows need.

use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::signed::Signed;
use crate::domain::Domain;

/// The weights of the domain's edges, twins summed, scaled by a power of two to sum to about 2^59.
pub fn integer_weights(domain: &Domain, weights: Option<&[f64]>) -> Result<Vec<i64>> {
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
