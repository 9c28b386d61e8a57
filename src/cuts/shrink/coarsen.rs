//! Coarser graphs. Nodes merge along their heaviest links, so the narrow necks, where cuts belong, stay.

use rustc_hash::FxHashMap;

use super::level::Level;

use crate::base::chain::{self, Chain};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::signed::Signed;
use crate::elimination::vectors::{self, Vectors};

const NONE: u32 = u32::MAX;

/// Which nodes merge.
pub struct Groups {
    count: usize,
    of_node: Vec<u32>,
    /// The names of potentials that take the cuts off the merged edges; empty if they are all zero.
    potentials: Vec<Signed>,
}

impl Groups {
    /// Balls of radius about two that no cut crosses. On a mesh, where all edges weigh alike, they are a quick start.
    pub fn balls(level: &Level, names: &[Signed]) -> Result<Self> {
        let mut of_node = memory::filled(level.n_nodes(), NONE)?;
        let uncut = |node| {
            level
                .arcs
                .get(node)
                .iter()
                .filter(|arc| names[arc.edge.index()] == vectors::zero())
                .map(|arc| arc.to as usize)
        };
        let (mut count, ground) = (1, level.ground);
        of_node[ground] = 0;
        for node in 0..level.n_nodes() {
            let is_free = |node: usize| node == ground || of_node[node] == NONE;
            if of_node[node] == NONE && level.arcs.get(node).iter().all(|arc| is_free(arc.to as usize)) {
                of_node[node] = if level.arcs.span(node).is_empty() { 0 } else { count };
                count += u32::from(of_node[node] != 0);
                uncut(node).filter(|&other| other != ground).for_each(|other| of_node[other] = count - 1);
            }
        }
        let cores = memory::copied(&of_node)?;
        for node in (0..level.n_nodes()).filter(|&node| cores[node] == NONE) {
            let core = uncut(node).map(|other| cores[other]).find(|&core| core != NONE && core != 0);
            of_node[node] = core.unwrap_or(count);
            count += u32::from(core.is_none());
        }
        Ok(Self { count: count as usize, of_node, potentials: Vec::new() })
    }

    /// Each node with the one that its heaviest edge leads to, as in Boruvka's algorithm.
    pub fn heaviest(level: &Level, names: &[Signed], vectors: &mut Vectors) -> Result<Self> {
        let heaviest =
            |node| level.arcs.get(node).iter().max_by_key(|arc| (level.weight(arc.edge.index()), arc.edge.index()));
        let choices = memory::collect((0..level.n_nodes()).map(heaviest))?;
        let mut of_node = memory::filled(level.n_nodes(), NONE)?;
        let mut potentials = memory::filled(level.n_nodes(), vectors::zero())?;
        let (mut count, mut path) = (0, Vec::new());
        for start in 0..level.n_nodes() {
            let mut node = start;
            while of_node[node] == NONE {
                match choices[node] {
                    // Only a pair that chose one edge closes a loop; the lower of the two is the root.
                    Some(arc)
                        if node > arc.to as usize
                            || choices[arc.to as usize].is_some_and(|back| back.edge != -arc.edge) =>
                    {
                        path.try_push((node, arc))?;
                        node = arc.to as usize;
                    }
                    _ => (of_node[node], count) = (count, count + 1),
                }
            }
            for (node, arc) in path.drain(..).rev() {
                of_node[node] = of_node[arc.to as usize];
                potentials[node] = vectors
                    .sum([(potentials[arc.to as usize], 1), (names[arc.edge.index()], arc.edge.sign())].into_iter())?;
            }
        }
        Ok(Self { count: count as usize, of_node, potentials })
    }
}

pub struct Coarse {
    pub level: Level,
    /// The cuts on the level's edges.
    pub names: Vec<Signed>,
    /// For each edge of the finer level, its bundle: an edge of this one.
    bundles: Vec<Signed>,
}

/// The graph of the groups, where edges between two groups with the same value in every cut become one.
pub fn contract(level: &Level, groups: &Groups, names: &[Signed], vectors: &mut Vectors) -> Result<Coarse> {
    let mut numbers = FxHashMap::<(u32, u32, Signed), u32>::default();
    let (mut keys, mut weights) = (Vec::new(), Vec::new());
    let mut bundles = memory::copied(names)?;
    for (edge, place) in bundles.iter_mut().enumerate() {
        let (ends, mut name) = (level.ends(edge), *place);
        if !groups.potentials.is_empty() {
            let [tail, head] = ends.map(|node| groups.potentials[node]);
            if tail != head {
                name = vectors.sum([(name, 1), (head, 1), (tail, -1)].into_iter())?;
            }
        }
        let [tail, head] = ends.map(|node| groups.of_node[node]);
        let is_reversed = (tail > head) | ((tail == head) & name.is_negative());
        let key = (tail.min(head), tail.max(head), vectors::flipped_if(name, is_reversed));
        // Edges within a group make a bundle too, as a branch on them could not be predicted.
        let bundle = if let Some(&bundle) = numbers.get(&key) {
            bundle as usize
        } else {
            numbers.try_reserve(1)?;
            numbers.insert(key, keys.len() as u32);
            keys.try_push(key)?;
            weights.try_push(0)?;
            keys.len() - 1
        };
        weights[bundle] += level.weight(edge);
        *place = Signed::new(bundle, is_reversed);
    }
    let names = memory::collect(keys.iter().map(|key| key.2))?;
    let ends = keys.iter().map(|key| [key.0 as usize, key.1 as usize]);
    let level = Level::new(groups.count, groups.of_node[level.ground] as usize, ends, weights)?;
    Ok(Coarse { level, names, bundles })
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
