//! Henrotte and Hameyer's constrained tree, which spans each of some regions.
//!
//! A forest has at most rank(R) edges in a region R, and that many only if it spans R. So with each edge weighed by
//! the number of regions that hold it, a heaviest tree spans them all if any tree does. It then spans their
//! intersections too, as the one path between two nodes lies in every region that connects them.

use std::cmp::Reverse;
use std::sync::{Arc, OnceLock};

use crate::base::cache::cached;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::union_find::UnionFind;
use crate::domain::Domain;
use crate::options::{Options, TreeChoice};
use crate::tree::grow::{self, Discipline};
use crate::tree::{self, join};

pub struct Constrained {
    pub domain: Arc<Domain>,
    members: Vec<Member>,
    tree: OnceLock<Bits>,
    options: Options,
}

/// A region, on the domain's edges.
struct Member {
    dimension: Option<Dimension>,
    edges: Vec<u32>,
    /// The size of a forest that spans it.
    rank: usize,
}

/// The edges of a spanning forest, each taken if it joins two pieces. The work depends on these edges alone.
fn forest_of(domain: &Domain, edges: impl Iterator<Item = u32> + Clone) -> Result<Vec<u32>> {
    let mut nodes =
        memory::collect(edges.clone().flat_map(|edge| domain.ends(edge as usize).map(|end| end.index() as u32)))?;
    nodes.sort_unstable();
    nodes.dedup();
    let mut pieces = UnionFind::new(nodes.len())?;
    memory::collect(edges.filter(|&edge| {
        let [first, second] =
            domain.ends(edge as usize).map(|end| nodes.partition_point(|&node| (node as usize) < end.index()));
        pieces.join(first, second)
    }))
}

impl Constrained {
    pub fn new(complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        complex.check_serves("cotree_tree_new")?;
        Ok(Self::on(Arc::new(Domain::new(complex, options)?), options))
    }

    pub fn on(domain: Arc<Domain>, options: &Options) -> Self {
        Self { domain, members: Vec::new(), tree: OnceLock::new(), options: options.clone() }
    }

    pub fn add(&mut self, region: &Region) -> Result<()> {
        region.check_belongs_to(&self.domain.complex, "the region")?;
        self.add_edges(
            region.dimension(),
            memory::collect(self.domain.edges_in(region)?.iter().map(|edge| edge as u32))?,
        )
    }

    /// `add` for a region's distinct edges in the domain.
    pub fn add_edges(&mut self, dimension: Option<Dimension>, edges: Vec<u32>) -> Result<()> {
        let rank = forest_of(&self.domain, edges.iter().copied())?.len();
        self.members.try_push(Member { dimension, edges, rank })?;
        self.tree = OnceLock::new();
        Ok(())
    }

    /// Each edge's priority, and the number of priorities. More regions come first. Among edges with equally many
    /// the paper's order holds: curves before surfaces before volumes, and later regions before earlier ones.
    fn levels(&self) -> Result<(Vec<u32>, usize)> {
        let mut order = memory::collect(0..self.members.len())?;
        order.sort_unstable_by_key(|&member| (Reverse(self.members[member].dimension), member));
        let mut keys = memory::filled(self.domain.n_edges(), (0u32, 0u32))?;
        for (place, &member) in (0..).zip(&order) {
            for &edge in &self.members[member].edges {
                keys[edge as usize] = (keys[edge as usize].0 + 1, place);
            }
        }
        if matches!(self.options.tree, TreeChoice::BoundaryFirst) {
            let Some(boundary) = self.domain.region()?.known_boundary()? else {
                fail!(
                    Unsupported,
                    "a tree complete on the boundary needs D, without which a volume's boundary is unknown"
                );
            };
            self.domain.edges_in(&boundary)?.iter().for_each(|edge| keys[edge].1 = u32::MAX);
        }
        let mut distinct = memory::copied(&keys)?;
        distinct.sort_unstable();
        distinct.dedup();
        let levels = keys.iter().map(|key| distinct.partition_point(|other| other < key) as u32);
        Ok((memory::collect(levels)?, distinct.len().max(1)))
    }

    /// The tree that lacks the fewest edges in the regions, or the one given.
    pub fn nearest(&self) -> Result<&Bits> {
        cached(&self.tree, || {
            let (domain, options) = (&self.domain, &self.options);
            if self.members.is_empty() || matches!(options.tree, TreeChoice::Given(_)) {
                return tree::chosen(domain, options);
            }
            options.monitor.report(c"tree", 0, 1)?;
            let (levels, n_levels) = self.levels()?;
            let discipline = match options.tree {
                TreeChoice::Random => {
                    let mut random = fastrand::Rng::with_seed(options.seed);
                    let keyed =
                        levels.iter().enumerate().map(|(edge, &level)| (Reverse(level), random.u32(..), edge as u32));
                    let mut edges = memory::collect(keyed)?;
                    edges.sort_unstable();
                    return join::in_order(domain, edges.iter().map(|edge| edge.2 as usize));
                }
                TreeChoice::Order(ref numbers) => {
                    let order = tree::order::backwards(domain, numbers)?;
                    let mut places = memory::collect(0..order.len())?;
                    places.sort_unstable_by_key(|&place| (Reverse(levels[order[place] as usize]), place));
                    return join::in_order(domain, places.iter().map(|&place| order[place] as usize));
                }
                TreeChoice::DepthFirst => Discipline::FirstInLastOut,
                _ => Discipline::FirstInFirstOut,
            };
            tree::closed(domain, grow::by_priority(domain, n_levels, |edge| levels[edge] as usize, discipline)?)
        })
    }

    /// A region that `nearest` does not span.
    fn missed(&self) -> Result<Option<usize>> {
        let tree = self.nearest()?;
        for (position, member) in self.members.iter().enumerate() {
            let taken = member.edges.iter().copied().filter(|&edge| tree.contains(edge as usize));
            if forest_of(&self.domain, taken)?.len() < member.rank {
                return Ok(Some(position));
            }
        }
        Ok(None)
    }

    /// Whether one tree spans each of these regions.
    fn agree(&self, members: impl Iterator<Item = usize> + Clone) -> Result<bool> {
        let mut held = memory::collect(members.clone().flat_map(|member| self.members[member].edges.iter().copied()))?;
        held.sort_unstable();
        let mut heaviest = memory::collect(held.chunk_by(|a, b| a == b).map(|same| (Reverse(same.len()), same[0])))?;
        heaviest.sort_unstable();
        let forest = forest_of(&self.domain, heaviest.iter().map(|edge| edge.1))?;
        let weight =
            |&edge: &u32| held.partition_point(|&other| other <= edge) - held.partition_point(|&other| other < edge);
        Ok(forest.iter().map(weight).sum::<usize>() == members.map(|member| self.members[member].rank).sum::<usize>())
    }

    /// Regions, ascending, that no tree spans together, though one does if any of them is left out; or none.
    pub fn conflict(&self) -> Result<Vec<usize>> {
        let (mut conflict, mut n_left) = (Vec::new(), self.members.len());
        if self.missed()?.is_none() || self.agree(0..n_left)? {
            return Ok(conflict);
        }
        while self.agree(conflict.iter().copied())? {
            // The shortest run of the first regions that conflicts with those found must end in one more.
            let mut agreeing = 0;
            while agreeing + 1 < n_left {
                self.options.monitor.report(c"tree", self.members.len() - n_left, self.members.len())?;
                let middle = (agreeing + n_left) / 2;
                if self.agree(conflict.iter().copied().chain(0..middle))? {
                    agreeing = middle;
                } else {
                    n_left = middle;
                }
            }
            conflict.try_push(agreeing)?;
            n_left = agreeing;
        }
        conflict.reverse();
        Ok(conflict)
    }

    /// The tree, if it spans every region.
    pub fn spanning(&self) -> Result<&Bits> {
        let name = |position| Entity::new(EntityKind::Item, position, self.domain.complex.index_base);
        let Some(missed) = self.missed()?.map(name) else {
            return self.nearest();
        };
        let conflict = self.conflict()?;
        let Some(last) = conflict.last().copied().map(name) else {
            fail!(NotATree at missed, "the given tree does not span {missed} of the regions");
        };
        let others: Vec<_> =
            conflict[..conflict.len() - 1].iter().take(12).map(|&other| name(other).to_string()).collect();
        let more = if others.len() + 1 < conflict.len() { ", ..." } else { "" };
        fail!(TreeConflict at last, "no tree spans each of {}{more} and {last} of the regions: they meet in separate pieces, or form a ring; S counts as one node", others.join(", "));
    }
}
