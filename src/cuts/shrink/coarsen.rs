//! The graph of the groups. Edges between two groups with the same value in every cut become one bundle.

use rustc_hash::FxHashMap;

use super::groups::Groups;
use super::level::Level;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::{self, Bits};
use crate::containers::chain::{self, Chain};
use crate::containers::signed::Signed;
use crate::elimination::vectors::{self, Vectors};

const BATCH: usize = 64;

/// The bundles as they would be without cuts, which can be found before the cuts are.
pub struct Bundles {
    groups: Groups,
    /// A bundle runs from the higher group to the lower.
    ends: Vec<[u32; 2]>,
    weights: Vec<i64>,
    by_ends: FxHashMap<u64, u32>,
}

pub struct Coarse {
    pub level: Level,
    /// The cuts on the level's edges.
    pub names: Vec<Signed>,
    /// For each node of the finer level, its group: a node of this one.
    groups: Vec<u32>,
    /// The finer level's edges that lay in cuts, ascending, with their bundles. `by_ends` has those of the others.
    moved: Vec<(u32, Signed)>,
    by_ends: FxHashMap<u64, u32>,
}

#[inline(always)]
fn key([first, second]: [u32; 2]) -> u64 {
    u64::from(first.max(second)) << 32 | u64::from(first.min(second))
}

impl Bundles {
    #[inline(never)]
    pub fn new(level: &Level, groups: Groups) -> Result<Self> {
        let (mut ends, mut weights, mut by_ends) = (Vec::new(), Vec::new(), FxHashMap::default());
        by_ends.try_reserve(level.n_edges().min(5 * groups.count))?;
        let mut keys = [0; BATCH];
        for (first, rows) in (0..).step_by(BATCH).zip(level.rows().chunks(BATCH)) {
            // Picking the edges between groups first spares a branch that could not be predicted.
            let mut crossing = 0u64;
            for (position, (row, place)) in rows.iter().zip(&mut keys).enumerate() {
                let of_ends = [groups.of_node[row[0].index()], groups.of_node[row[1].index()]];
                *place = key(of_ends);
                crossing |= u64::from(of_ends[0] != of_ends[1]) << position;
            }
            for (key, edge) in bits::ones(crossing).map(|position| (keys[position], first + position)) {
                if let Some(&bundle) = by_ends.get(&key) {
                    weights[bundle as usize] += level.weight(edge);
                } else {
                    by_ends.try_reserve(1)?;
                    by_ends.insert(key, ends.len() as u32);
                    ends.try_push([(key >> 32) as u32, key as u32])?;
                    weights.try_push(level.weight(edge))?;
                }
            }
        }
        Ok(Self { groups, ends, weights, by_ends })
    }

    pub fn n_groups(&self) -> usize {
        self.groups.count
    }

    /// The graph of the groups of `finer`, without cuts.
    pub fn into_level(self, finer: &Level) -> Result<Level> {
        let ends = self.ends.iter().map(|ends| ends.map(|group| group as usize));
        Level::new(self.groups.count, self.groups.of_node[finer.ground] as usize, ends, self.weights)
    }

    /// Moves the edges that lie in cuts to bundles of their own. `touched` is the support of `names`.
    pub fn split(
        self,
        level: &Level,
        (names, mut touched): (&[Signed], Bits),
        vectors: &mut Vectors,
    ) -> Result<Coarse> {
        let Self { groups, mut ends, mut weights, by_ends } = self;
        let potentials = groups.potentials(names, &touched, vectors)?;
        for (node, potential) in potentials.iter().enumerate().filter(|named| *named.1 != vectors::zero()) {
            for arc in level.arcs(node).filter(|arc| potentials[arc.to as usize] != *potential) {
                touched.insert(arc.edge.index());
            }
        }
        let (mut coarse_names, mut moved) = (memory::filled(ends.len(), vectors::zero())?, Vec::new());
        let mut numbers = FxHashMap::<(u64, Signed), usize>::default();
        for edge in touched.iter() {
            let [tail, head] = level.ends(edge).map(|node| potentials[node]);
            let name = vectors.sum([(names[edge], 1), (head, 1), (tail, -1)].into_iter())?;
            if name == vectors::zero() {
                continue;
            }
            let [tail, head] = level.ends(edge).map(|node| groups.of_node[node]);
            let is_reversed = if tail == head { name.is_negative() } else { tail < head };
            let (key, name) = (key([tail, head]), name.flipped_if(is_reversed));
            numbers.try_reserve(1)?;
            let number = *numbers.entry((key, name)).or_insert(ends.len());
            if number == ends.len() {
                ends.try_push([tail.max(head), tail.min(head)])?;
                weights.try_push(0)?;
                coarse_names.try_push(name)?;
            }
            if let Some(&bundle) = by_ends.get(&key) {
                weights[bundle as usize] -= level.weight(edge);
            }
            weights[number] += level.weight(edge);
            moved.try_push((edge as u32, Signed::new(number, is_reversed)))?;
        }
        let ends = ends.iter().map(|ends| ends.map(|group| group as usize));
        let level = Level::new(groups.count, groups.of_node[level.ground] as usize, ends, weights)?;
        Ok(Coarse { level, names: coarse_names, groups: groups.of_node, moved, by_ends })
    }
}

impl Coarse {
    /// Cuts on this level, as cuts on the finer one.
    pub fn expand(&self, finer: &Level, cuts: &[Chain]) -> Result<Vec<Chain>> {
        let holders = chain::by_index(cuts, self.level.n_edges())?;
        let cut_ends = cuts.iter().flatten().flat_map(|term| self.level.ends(term.0 as usize));
        let near_cuts = Bits::from_indices(self.level.n_nodes(), cut_ends)?;
        let mut candidates = Bits::from_indices(finer.n_edges(), self.moved.iter().map(|moved| moved.0 as usize))?;
        for (node, &group) in self.groups.iter().enumerate().filter(|member| near_cuts.contains(*member.1 as usize)) {
            for arc in finer.arcs(node) {
                let other = self.groups[arc.to as usize];
                candidates.insert_if((other < group) & near_cuts.contains(other as usize), arc.edge.index());
            }
        }
        let (mut expanded, mut moved) = (memory::filled(cuts.len(), Chain::new())?, self.moved.iter().peekable());
        for edge in candidates.iter() {
            let bundle = moved.next_if(|moved| moved.0 as usize == edge).map(|moved| moved.1).unwrap_or_else(|| {
                let [tail, head] = finer.ends(edge).map(|node| self.groups[node]);
                Signed::new(self.by_ends[&key([tail, head])] as usize, tail < head)
            });
            for &(cut, value) in holders.get(bundle.index()) {
                expanded[cut as usize].try_push((edge as u32, value * bundle.sign()))?;
            }
        }
        Ok(expanded)
    }
}
