//! Where there are very many holes, coarse levels swallow them, and cuts that run across the mesh are slow to take
//! apart. It is then quicker to find cuts that lie near their holes from the start.

use std::sync::Arc;

use super::within_limits;
use crate::base::error::Result;
use crate::domain::Domain;
use crate::elimination::{vectors, Basis};
use crate::engine::Cocycles;
use crate::options::{Options, RouteChoice, TreeChoice};

/// Fewer cuts are quick to take apart, however large.
const MANY: usize = 64;
/// Raw cuts that hold less than one edge in so many are quicker to shrink than to find again.
const CROWDED: f64 = 5.0;

/// Cuts to take in place of the `raw` ones, if those crowd the mesh, and the others are smaller and lie apart.
pub fn local_basis(domain: &Arc<Domain>, raw: &Basis, options: &Options) -> Result<Option<Cocycles>> {
    let is_open = matches!(options.tree, TreeChoice::Automatic) && options.route != RouteChoice::Skeleton;
    if options.keeps_raw_cuts || !is_open || raw.duals.len() < MANY {
        return Ok(None);
    }
    // On all ranks: the L1 norm of the cuts, the edges in any of them, and all edges.
    let sizes = |Basis { cocycles, .. }: &Basis| {
        let support = vectors::support(&cocycles.names)?;
        let mut sizes = [cocycles.total_norm(&support, |_| 1)? as f64, support.count() as f64, domain.n_edges() as f64];
        domain.complex.add_up(&mut sizes).map(|()| sizes)
    };
    let [raw_norm, _, n_edges] = sizes(raw)?;
    if CROWDED * raw_norm < n_edges {
        return Ok(None);
    }
    let local = Cocycles::across_spine(domain, options);
    // A rank that fails must tell the others.
    let Some(local) = (if domain.interfaces.is_some() { Some(local?) } else { within_limits(local)? }) else {
        return Ok(None);
    };
    let [norm, support, _] = sizes(&local.basis)?;
    Ok((1.5 * norm <= raw_norm && norm <= 3.0 * support).then_some(local))
}
