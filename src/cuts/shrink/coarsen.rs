//! The graph of the groups. Edges between two groups with the same value in every cut become one bundle.

use rustc_hash::FxHashMap;

use super::groups::Groups;
use super::level::Level;
use crate::base::buckets::Buckets;
use crate::base::chain::{self, Chain};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::signed::Signed;
use crate::elimination::vectors::{self, Vectors};

/// The bundles as they would be without cuts, which can be found before the cuts are.
pub struct Bundles {
    groups: Groups,
    /// Bundle 0, a loop, takes all edges within groups.
    ends: Vec<[u32; 2]>,
    weights: Vec<i64>,
    of_edge: Vec<Signed>,
}

pub struct Coarse {
    pub level: Level,
    /// The cuts on the level's edges.
    pub names: Vec<Signed>,
    /// For each edge of the finer level, its bundle: an edge of this one.
    bundles: Vec<Signed>,
}

impl Bundles {
    pub fn new(level: &Level, groups: Groups) -> Result<Self> {
        let members =
            Buckets::from_pairs(groups.count, groups.of_node.iter().map(|&group| group as usize).zip(0u32..))?;
        let (mut ends, mut weights) = (vec![[0; 2]], vec![0]);
        let mut of_edge = memory::filled(level.n_edges(), Signed::positive(0))?;
        // For each group, the last one that met it, and their bundle.
        let mut meetings = memory::filled(groups.count, (0, 0))?;
        let mut lower = Vec::new();
        for group in 1..groups.count as u32 {
            for &node in members.get(group as usize) {
                let arcs = level.arcs.get(node as usize);
                if lower.len() < arcs.len() {
                    lower = memory::filled(2 * arcs.len(), (0, Signed::NONE))?;
                }
                // Picking the arcs to lower groups first spares a branch that could not be predicted.
                let mut length = 0;
                for arc in arcs {
                    lower[length] = (groups.of_node[arc.to as usize], arc.edge);
                    length += usize::from(lower[length].0 < group);
                }
                for &(other, edge) in &lower[..length] {
                    let meeting = &mut meetings[other as usize];
                    if meeting.0 != group {
                        *meeting = (group, ends.len() as u32);
                        ends.try_push([group, other])?;
                        weights.try_push(0)?;
                    }
                    weights[meeting.1 as usize] += level.weight(edge.index());
                    of_edge[edge.index()] = Signed::new(meeting.1 as usize, edge.is_negative());
                }
            }
        }
        Ok(Self { groups, ends, weights, of_edge })
    }

    /// Moves the edges that lie in cuts to bundles of their own.
    pub fn split(self, level: &Level, names: &[Signed], vectors: &mut Vectors) -> Result<Coarse> {
        let Self { groups, mut ends, mut weights, of_edge: mut bundles } = self;
        let potentials = groups.potentials(names, vectors)?;
        let mut coarse_names = memory::filled(ends.len(), vectors::zero())?;
        let mut numbers = FxHashMap::<(u32, u32, Signed), usize>::default();
        let is_touched = |(edge, (&name, ends)): (usize, (&Signed, &[Signed; 2]))| {
            ((name != vectors::zero()) | (potentials[ends[0].index()] != potentials[ends[1].index()])).then_some(edge)
        };
        let mut edges = names.iter().zip(level.rows()).enumerate();
        while let Some(edge) = edges.find_map(is_touched) {
            let (name, bundle) = (names[edge], &mut bundles[edge]);
            let [tail, head] = level.ends(edge).map(|node| potentials[node]);
            let name = vectors.sum([(name, 1), (head, 1), (tail, -1)].into_iter())?;
            if name == vectors::zero() {
                continue;
            }
            let [tail, head] = level.ends(edge).map(|node| groups.of_node[node]);
            let is_reversed = if tail == head { name.is_negative() } else { tail < head };
            let key = (tail.max(head), tail.min(head), name.flipped_if(is_reversed));
            numbers.try_reserve(1)?;
            let own = *numbers.entry(key).or_insert(ends.len());
            if own == ends.len() {
                ends.try_push([key.0, key.1])?;
                weights.try_push(0)?;
                coarse_names.try_push(key.2)?;
            }
            weights[bundle.index()] -= level.weight(edge);
            weights[own] += level.weight(edge);
            *bundle = Signed::new(own, is_reversed);
        }
        weights[0] = 0;
        let ends = ends.iter().map(|ends| ends.map(|group| group as usize));
        let level = Level::new(groups.count, groups.of_node[level.ground] as usize, ends, weights)?;
        Ok(Coarse { level, names: coarse_names, bundles })
    }
}

impl Coarse {
    /// Cuts on this level, as cuts on the finer one.
    pub fn expand(&self, cuts: &[Chain]) -> Result<Vec<Chain>> {
        let n_bundles = self.level.n_edges();
        let holders = chain::by_index(cuts, n_bundles)?;
        let is_cut = memory::collect((0..n_bundles).map(|bundle| !holders.span(bundle).is_empty()))?;
        let mut expanded = memory::filled(cuts.len(), Chain::new())?;
        for (edge, bundle) in (0..).zip(&self.bundles).filter(|(_, bundle)| is_cut[bundle.index()]) {
            for &(cut, value) in holders.get(bundle.index()) {
                expanded[cut as usize].try_push((edge, value * bundle.sign()))?;
            }
        }
        Ok(expanded)
    }
}
