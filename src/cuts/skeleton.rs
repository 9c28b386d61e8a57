//! The route of Dlotko, Specogna and Trevisan: collapse the domain to a graph, and spread a unit value from each of
//! its loops by the generalised spanning tree technique (GSTT).

use std::sync::Arc;

use crate::base::error::Result;
use crate::base::memory;
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::domain::Domain;
use crate::elimination::cocycles::Cochains;
use crate::elimination::collapse::collapse;
use crate::elimination::peel;
use crate::elimination::vectors::Budget;
use crate::elimination::Basis;
use crate::options::{Options, RouteChoice, TreeChoice};
use crate::tree::grow::{self, Discipline};
use crate::tree::{self, join};

/// How cuts were found.
#[derive(Clone, Default)]
pub struct Route {
    pub taken: Taken,
    /// What the collapse left, if it was tried.
    pub skeleton: Option<Arc<Region>>,
}

#[derive(Clone, Copy, Default)]
pub enum Taken {
    #[default]
    Exact,
    Skeleton,
    ExactAfterInvalidSkeleton,
    ExactAfterStall,
    /// Only loop fields take it.
    ConstrainedTree,
}

/// Cuts, and the tree on which they are zero.
type Spread = (Basis, Bits);

/// The cuts, unless the options do not ask for this route or it fails.
pub fn attempt(domain: &Domain, options: &Options) -> Result<(Route, Option<Spread>)> {
    if options.route != RouteChoice::Skeleton {
        return Ok((Route::default(), None));
    }
    let (divergence, monitor) = (domain.divergence()?, &options.monitor);
    let (cells, faces) = collapse(&divergence, Bits::full(divergence.n_rows())?, &[], monitor)?;
    let (faces, edges) = collapse(&domain.curl, faces, &[], monitor)?;
    let (edges, nodes) = collapse(&domain.gradient, edges, &[], monitor)?;
    let maps = [(&domain.nodes, &nodes), (&domain.edges, &edges), (&domain.faces, &faces)];
    let left = Dimension::ALL.into_iter().zip(maps).flat_map(|(dimension, (map, left))| {
        left.iter().flat_map(|entity| map.outers(entity)).map(move |outer| (dimension, outer.index()))
    });
    let skeleton = Some(Arc::new(Region::from_entities(&domain.complex, left)?));

    // A loop through an antiperiodic boundary may carry no cut, so that a graph with such edges proves nothing.
    if cells.count() + faces.count() > 0 || domain.has_twisted_edges {
        return Ok((Route { taken: Taken::ExactAfterInvalidSkeleton, skeleton }, None));
    }
    let spread = spread(domain, &edges, options)?;
    Ok((Route { taken: if spread.is_some() { Taken::Skeleton } else { Taken::ExactAfterStall }, skeleton }, spread))
}

/// GSTT: zero on a tree that spans the skeleton, 1 on one of the skeleton's other edges, and peeling for the rest.
fn spread(domain: &Domain, skeleton: &Bits, options: &Options) -> Result<Option<Spread>> {
    let tree = match options.tree {
        TreeChoice::Automatic | TreeChoice::BreadthFirst => {
            grow::by_priority(domain, 2, |edge| usize::from(skeleton.contains(edge)), Discipline::FirstInFirstOut)?
        }
        _ => join::in_order(domain, skeleton.iter().chain(tree::chosen(domain, options)?.iter()))?,
    };
    let loops = skeleton.combine(&tree, |skeleton, tree| skeleton & !tree)?;
    let Ok(schedule) = peel::from_symbols(&domain.curl, (&tree, &loops), 0, &options.monitor)? else {
        return Ok(None);
    };
    let budget = Budget::new(options.remainder_limit.0);
    let cocycles = Cochains::of_symbols(&domain.curl, &schedule, budget, &options.monitor)?;
    let duals = memory::try_collect(schedule.symbols.iter().map(|&edge| memory::copied(&[(edge, 1)])))?;
    Ok(Some((Basis { cocycles, duals }, tree)))
}
