//! Where one rank's share of a domain meets the others', in the domain's numbering.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use rustc_hash::FxHasher;

use super::copies::Copies;
use super::map::Map;
use super::Domain;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::{Complex, Dimension};
use crate::containers::signed::Signed;
use crate::options::{Method, Options, RouteChoice, TreeChoice};
use crate::ranks::links::{Link, Links};
use crate::ranks::Ranks;

pub struct Interfaces {
    pub nodes: Links,
    pub edges: Arc<Links>,
    /// `edges` without the links between periodic twins. A chain has its whole value on each of these copies.
    pub edge_copies: Arc<Links>,
    pub copies: Copies,
    pub stamp: i64,
}

impl Interfaces {
    pub(super) fn new(domain: &Domain, copies: Copies) -> Result<Self> {
        let (complex, [nodes, edges, _]) = (&domain.complex, &copies.links);
        let nodes = renumbered(complex, Dimension::Node, nodes, &domain.nodes)?;
        let all = Arc::new(renumbered(complex, Dimension::Edge, edges, &domain.edges)?);
        let edge_copies = match complex.links(Dimension::Edge).filter(|links| !Arc::ptr_eq(links, edges)) {
            Some(links) => Arc::new(renumbered(complex, Dimension::Edge, links, &domain.edges)?),
            None => all.clone(),
        };
        Ok(Self { nodes, edges: all, edge_copies, copies, stamp: complex.stamp() })
    }

    pub fn ranks(&self) -> &Ranks {
        &self.nodes.ranks
    }
}

fn renumbered(complex: &Complex, dimension: Dimension, links: &Links, map: &Map) -> Result<Links> {
    let inbox = links.tell(|entity| map.inner(entity).map(|inner| [inner.index() as i64]))?;
    let all = memory::try_collect(inbox.messages().map(|message| {
        let (outer, rank) = (message.entity(), message.rank);
        let Some(own) = map.inner(outer.index()) else {
            let entity = complex.name(dimension, outer.index());
            fail!(Partition at entity, "{entity} is outside the domain or prescribed, but not on rank {rank}; give all ranks' options the regions that the same collective calls made");
        };
        let theirs = Signed::new(message.words[0] as usize, outer.is_negative());
        Ok(Link { local: own.index() as u32, rank: rank as u32, theirs })
    }))?;
    Links::new(&links.ranks, map.count(), all)
}

/// Fails unless the options suit a distributed complex, and all ranks have chosen alike.
pub(super) fn check_options(ranks: &Ranks, options: &Options) -> Result<()> {
    let choices = [
        (
            !matches!(options.tree, TreeChoice::Automatic | TreeChoice::BreadthFirst | TreeChoice::Reproducible),
            "a tree other than COTREE_TREE_AUTOMATIC, COTREE_TREE_BREADTH_FIRST and COTREE_TREE_REPRODUCIBLE",
        ),
        (options.method == Method::Stt, "COTREE_METHOD_STT"),
        (options.method == Method::EsttAsGiven, "COTREE_METHOD_ESTT_AS_GIVEN"),
        (options.route == RouteChoice::Skeleton, "COTREE_ROUTE_SKELETON"),
    ];
    if let Some((_, choice)) = choices.iter().find(|choice| choice.0) {
        fail!(Unsupported, "{choice} is not available on a distributed complex; leave that option at its default");
    }
    let mut hasher = FxHasher::default();
    (
        options.keeps_raw_cuts,
        options.remainder_limit.0,
        options.periodic.len(),
        matches!(options.tree, TreeChoice::Reproducible),
    )
        .hash(&mut hasher);
    options.periodic.iter().for_each(|pairing| pairing.is_antiperiodic.hash(&mut hasher));
    ranks.check_same(
        hasher.finish() as i64,
        "the choice of options (periodic maps, the tree, small cuts or the remainder's limit)",
    )
}
