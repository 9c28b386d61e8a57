//! Spanning forests of K modulo S. A tree is a set of the domain's edges on which a gradient can take any
//! values, and is fixed by them.

pub mod across;
pub mod forest;
pub mod graph;
pub mod grow;
pub mod join;
pub mod levels;
pub mod numbered;
pub mod order;

use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::containers::bits::Bits;
use crate::domain::Domain;
use crate::options::{Options, TreeChoice};
use grow::Discipline;

/// The tree that the options ask for; breadth-first if they leave it open.
pub fn chosen(domain: &Domain, options: &Options) -> Result<Bits> {
    options.monitor.report(c"tree", 0, 1)?;
    match &options.tree {
        TreeChoice::Automatic | TreeChoice::BreadthFirst => breadth_first(domain),
        TreeChoice::DepthFirst => closed(domain, grow::by_priority(domain, 1, |_| 0, Discipline::FirstInLastOut)?),
        TreeChoice::Random => random(domain, options.seed),
        TreeChoice::BoundaryFirst => boundary_first(domain),
        TreeChoice::Reproducible if domain.interfaces.is_some() => {
            fail!(Unsupported, "on a distributed complex COTREE_TREE_REPRODUCIBLE is for gauges, since source fields are zero on no tree there; cotree_gauge_to_coulomb gives a field that is the same on any partition");
        }
        TreeChoice::Reproducible => chosen(domain, &*numbered::as_order(domain, options)?),
        TreeChoice::Given(edges) => join::given(domain, edges),
        TreeChoice::Order(edges) => order::tree(domain, &order::backwards(domain, edges)?),
    }
}

/// Fails unless the options leave the tree of a general complex to its elimination.
pub fn check_is_open(domain: &Domain, options: &Options) -> Result<()> {
    if matches!(options.tree, TreeChoice::Automatic | TreeChoice::BreadthFirst | TreeChoice::Reproducible) {
        return Ok(());
    }
    let choice = match options.tree {
        TreeChoice::Order(_) => "the choice of cotree_options_set_elimination_order",
        _ => "the choice of cotree_options_set_tree or cotree_options_set_tree_edges",
    };
    domain.complex.check_serves_or(choice, "leave the tree at COTREE_TREE_AUTOMATIC")
}

pub fn breadth_first(domain: &Domain) -> Result<Bits> {
    closed(domain, levels::Levels::new(domain)?.forest)
}

/// A spanning forest with the closing edges that antiperiodic pieces need.
pub fn closed(domain: &Domain, forest: Bits) -> Result<Bits> {
    if domain.has_twisted_edges {
        return join::in_order(domain, forest.iter());
    }
    Ok(forest)
}

fn random(domain: &Domain, seed: u64) -> Result<Bits> {
    let mut edges = memory::collect(0..domain.n_edges() as u32)?;
    fastrand::Rng::with_seed(seed).shuffle(&mut edges);
    join::in_order(domain, edges.iter().map(|&edge| edge as usize))
}

fn boundary_first(domain: &Domain) -> Result<Bits> {
    let Some(boundary) = domain.region()?.known_boundary()? else {
        fail!(Unsupported, "a tree complete on the boundary needs D, without which a volume's boundary is unknown");
    };
    let outer = domain.edges_in(&boundary)?;
    closed(domain, grow::by_priority(domain, 2, |edge| usize::from(outer.contains(edge)), Discipline::FirstInFirstOut)?)
}
