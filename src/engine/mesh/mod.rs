//! The engine on a mesh. Each rank eliminates in its own part, and a [`Gluing`] makes the parts agree.

mod extra;
mod last_edges;
mod shared_extra;
mod solver;
mod spine;

use std::sync::Arc;

use super::{CutBasis, Split};
use crate::base::error::{fail, Result, Status};
use crate::base::memory;
use crate::containers::bits::Bits;
use crate::containers::chain::Chain;
use crate::domain::interfaces::Interfaces;
use crate::domain::Domain;
use crate::elimination::gluing::Gluing;
use crate::elimination::real::Terms;
use crate::elimination::{Analysis, Basis, Homogeneous};
use crate::options::{Options, TreeChoice};
use crate::tree::{self, across::Spanning, levels::Levels};
pub use solver::Solver;

/// Integer vectors that are independent modulo a prime are independent.
const PRIME: i64 = (1 << 31) - 1;

/// The analysis of C, and the tree that drove it.
pub(super) fn analyse(domain: &Domain, options: &Options) -> Result<(Homogeneous, Bits)> {
    if matches!(options.tree, TreeChoice::Automatic) && domain.is_ordered {
        return along_numbering(domain, options);
    }
    let Peeled { analysis, chosen, other } = Peeled::new(domain, options)?;
    Ok((analysis, other.unwrap_or(chosen)))
}

fn along_numbering(domain: &Domain, options: &Options) -> Result<(Homogeneous, Bits)> {
    let tree = tree::join::along_numbering(domain)?;
    Ok((Homogeneous::new(&domain.curl, &tree, options)?, tree))
}

/// The analysis of C under the tree that the options choose, which is breadth-first by default.
struct Peeled {
    analysis: Homogeneous,
    chosen: Bits,
    /// The tree that drove it instead, if the chosen one peels badly.
    other: Option<Bits>,
}

impl Peeled {
    fn new(domain: &Domain, options: &Options) -> Result<Self> {
        if matches!(options.tree, TreeChoice::Automatic | TreeChoice::BreadthFirst) {
            options.monitor.report(c"tree", 0, 1)?;
            let levels = Levels::new(domain)?;
            let chosen = tree::closed(domain, levels.forest.try_clone()?)?;
            match Homogeneous::by_levels(&domain.curl, &chosen, &levels, options) {
                Err(error) if matches!(error.status, Status::Overflow | Status::Limit) => {}
                outcome => return Ok(Self { analysis: outcome?, chosen, other: None }),
            }
        }
        Self::under(tree::chosen(domain, options)?, domain, options)
    }

    fn under(chosen: Bits, domain: &Domain, options: &Options) -> Result<Self> {
        let (analysis, other) = Analysis::preferring(domain, &chosen, options)?;
        Ok(Self { analysis: analysis.homogeneous()?, chosen, other })
    }
}

/// The elimination of a distributed domain without currents.
pub(super) fn gluing(domain: &Arc<Domain>, interfaces: &Arc<Interfaces>, options: &Options) -> Result<Gluing> {
    let (analysis, tree) = along_numbering(domain, options)?;
    Gluing::new((domain, interfaces), (analysis.symbols, &tree), options)
}

/// Cuts as elimination gives them.
pub struct Cocycles {
    pub basis: Basis,
    /// The cuts are zero on it, and it closes their duals. On a distributed domain those are whole cycles, and it is empty.
    pub tree: Bits,
    pub n_symbols: usize,
    pub n_equations: usize,
}

impl Cocycles {
    pub fn new(domain: &Arc<Domain>, options: &Options) -> Result<Self> {
        let analyse = if domain.interfaces.is_some() { along_numbering } else { analyse };
        Self::of_analysis(domain, analyse(domain, options)?, options)
    }

    /// Slower to find, but each lies near its hole.
    pub fn across_spine(domain: &Arc<Domain>, options: &Options) -> Result<Self> {
        Self::of_analysis(domain, spine::analyse(domain, options)?, options)
    }

    fn of_analysis(domain: &Arc<Domain>, (analysis, tree): (Homogeneous, Bits), options: &Options) -> Result<Self> {
        if let Some(interfaces) = &domain.interfaces {
            let gluing = Gluing::new((domain, interfaces), (analysis.symbols, &tree), options)?;
            let [n_symbols, n_equations, _] = gluing.remainder();
            return Ok(Self { basis: gluing.into_basis()?, tree: Bits::empty(0)?, n_symbols, n_equations });
        }
        let [n_symbols, n_equations] = analysis.counts();
        Ok(Self { basis: analysis.into_basis()?, tree, n_symbols, n_equations })
    }
}

pub fn in_reals(chains: &[Chain]) -> Result<Vec<Terms>> {
    memory::try_collect(chains.iter().map(|chain| memory::collect(chain.iter().map(|term| (term.0, term.1 as f64)))))
}

/// With `isolates`, the cuts are on several ranks too as `Split::isolated_cuts` has them on one.
pub(super) fn split(domain: &Arc<Domain>, isolates: bool, options: &Options) -> Result<Split> {
    let Some(interfaces) = &domain.interfaces else {
        let options = &tree::numbered::as_order(domain, options)?;
        if let (TreeChoice::Order(numbers), false) = (&options.tree, isolates || domain.has_twisted_edges) {
            let shallow = Options { tree: TreeChoice::BreadthFirst, ..Options::clone(options) };
            let cuts = Cocycles::new(domain, &shallow)?.basis.cocycles;
            let order = tree::order::backwards(domain, numbers)?;
            let forest = tree::order::tree(domain, &order)?;
            let extra = last_edges::extra(domain, &forest, &cuts, &order, &options.monitor)?;
            if extra.len() == cuts.count {
                return Ok(Split { are_isolated: false, ..Split::of_isolated(forest, extra, CutBasis::Named(cuts)) });
            }
        }
        return extra::split(domain, Peeled::new(domain, options)?, options);
    };
    let cocycles = Cocycles::new(domain, options)?.basis.cocycles;
    let (mut moved, spanning) = (cocycles.try_clone()?, Spanning::new(domain, interfaces, options)?);
    let floating = spanning.roots.iter().filter(|root| root.1.is_none()).map(|root| root.0 as usize);
    let mut roots = Bits::from_indices(domain.n_nodes(), floating)?;
    interfaces.nodes.unite(&mut roots)?;
    let (forest, extra, values) = shared_extra::choose((domain, interfaces), spanning, &mut moved, &options.monitor)?;
    let cuts = match isolates {
        true => CutBasis::Listed(extra::isolated(&moved.to_chains()?, &values)?),
        false => CutBasis::Named(cocycles),
    };
    let extra = memory::collect(extra.iter().map(|edge| edge as u32))?;
    Ok(Split { roots: Some(roots), ..Split::of_isolated(forest, extra, cuts) })
}

/// `Split::isolated_cuts`, of a split that does not list them.
pub(super) fn isolate(domain: &Domain, split: &Split, options: &Options) -> Result<Vec<Terms>> {
    let options = &tree::numbered::as_order(domain, options)?;
    let anew = || extra::split(domain, Peeled::under(split.forest.try_clone()?, domain, options)?, options);
    let anew = (!split.are_isolated).then(anew).transpose()?;
    let found = anew.as_ref().unwrap_or(split);
    let mut cuts = memory::collect(found.extra.iter().zip(found.cuts.listed()?))?;
    cuts.sort_unstable_by_key(|cut| cut.0);
    memory::try_collect(split.extra.iter().map(|edge| {
        let Ok(place) = cuts.binary_search_by_key(&edge, |cut| cut.0) else {
            fail!(Internal, "two searches found different extra edges");
        };
        let mut cut = std::mem::take(&mut cuts[place].1);
        let at_edge = cut.iter().find(|term| term.0 == *edge).map_or(1.0, |term| term.1);
        cut.iter_mut().for_each(|term| term.1 /= at_edge);
        Ok(cut)
    }))
}
