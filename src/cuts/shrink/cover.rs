//! Small cuts across antiperiodic boundaries. They are made small on the double cover, which is a plain graph, and
//! rounded back to integers.

use std::cmp::Reverse;

use super::weights::integer_weights;
use super::{through_levels, two_sat, within_limits, Bundles, Groups, Level};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain, Term};
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;
use crate::cuts::Cuts;
use crate::domain::Domain;
use crate::elimination::cocycles::Cochains;
use crate::elimination::vectors::{self, Budget};
use crate::tree::forest::Forest;
use crate::tree::graph;

/// Rounding a cut can visit every edge. Beyond this many cuts, `SPARE_VISITS` must pay for it.
const ALWAYS_ROUNDED: usize = 32;
const SPARE_VISITS: usize = 1 << 24;

pub struct Cover<'a> {
    domain: &'a Domain,
    /// A node for each potential and one for its negative, and two copies of each edge. Half its least norm is the
    /// least over real potentials.
    pub level: Level,
    forest: Forest,
    /// The domain's edges, by their distance from the twisted ones.
    outwards: Vec<u32>,
}

pub fn lift(cut: &[Term]) -> Result<Chain> {
    memory::collect(cut.iter().flat_map(|&(edge, value)| [(2 * edge, value), (2 * edge + 1, value)]))
}

fn outwards(domain: &Domain) -> Result<Vec<u32>> {
    let graph = graph::of_edges(domain, 0..domain.n_edges())?;
    let (mut depths, mut queue) = (memory::filled(graph.n_keys(), u32::MAX)?, memory::with_capacity(graph.n_keys())?);
    let twisted = (0..domain.n_edges()).map(|edge| domain.ends(edge)).filter(|ends| ends[0].sign() == ends[1].sign());
    queue.extend(twisted.flatten().map(Signed::index).filter(|&node| std::mem::take(&mut depths[node]) > 0));
    let mut head = 0;
    while let Some(&node) = queue.get(head) {
        head += 1;
        for to in graph.get(node).iter().map(|arc| arc.to as usize) {
            if depths[to] == u32::MAX && to != domain.ground() {
                depths[to] = depths[node] + 1;
                queue.push(to);
            }
        }
    }
    let depth = |edge: u32| domain.ends(edge as usize).iter().map(|end| u64::from(depths[end.index()])).sum::<u64>();
    let mut edges = memory::collect(0..domain.n_edges() as u32)?;
    edges.sort_unstable_by_key(|&edge| (depth(edge), edge));
    Ok(edges)
}

impl<'a> Cover<'a> {
    pub fn new(domain: &'a Domain, tree: &Bits, weights: &[i64]) -> Result<Self> {
        let ground = 2 * domain.ground();
        crate::complex::checked_count(
            2 * domain.n_edges().max(domain.ground()) as i64,
            "the size of the double cover",
        )?;
        let node = |end: Signed| (u32::from(end) as usize).min(ground);
        let copies = |[first, second]: [Signed; 2]| [[node(-second), node(first)], [node(-first), node(second)]];
        let weights = memory::collect(weights.iter().flat_map(|&weight| [weight; 2]))?;
        let level =
            Level::new(ground + 1, ground, (0..domain.n_edges()).flat_map(|edge| copies(domain.ends(edge))), weights)?;
        Ok(Self { domain, level, forest: Forest::new(domain, tree)?, outwards: outwards(domain)? })
    }

    /// That of the cut's lift.
    pub fn norm(&self, cut: &[Term]) -> i128 {
        cut.iter()
            .map(|&(edge, value)| 2 * i128::from(self.level.weight(2 * edge as usize)) * i128::from(value.abs()))
            .sum()
    }

    /// An integer cut that differs by a gradient from the mean of the two copies in `lifted`. It is no larger than
    /// the mean if the potentials at half-integers can all be rounded in step along the edges where the mean is zero.
    pub fn round(&self, lifted: &[Term]) -> Result<Chain> {
        self.round_within(lifted, i64::MAX)
    }

    /// As `round`, for a mean within `bound`. If any integer cut of the class is within it too, then so is one whose
    /// potential is the mean's, rounded; and that is found. Otherwise the result exceeds the bound by 1.
    pub fn round_within(&self, lifted: &[Term], bound: i64) -> Result<Chain> {
        let mut sum = memory::collect(lifted.iter().map(|&(copy, value)| (copy / 2, value)))?;
        chain::normalize(&mut sum)?;
        if sum.iter().all(|term| term.1 % 2 == 0) {
            sum.iter_mut().for_each(|term| term.1 /= 2);
            return Ok(sum);
        }
        let mut twice = memory::filled(self.domain.n_edges(), 0)?;
        sum.iter().for_each(|&(edge, value)| twice[edge as usize] = value);
        let mut is_half = memory::filled(self.domain.ground() + 1, false)?;
        for branch in &self.forest.branches {
            is_half[branch.node.index()] = is_half[branch.parent.index()] ^ (twice[branch.edge as usize] % 2 != 0);
        }
        let mut best = self.round_halves(&twice, &is_half, bound)?;
        let cost = |cut: &[Term]| (cut.iter().filter(|term| term.1.abs() > bound).count(), self.norm(cut));
        // Without the ground, a piece can take the halves to lie on either side of the odd edges.
        for closing in &self.forest.closings {
            let others = self.forest.branches[closing.branches.clone()].iter().map(|branch| branch.node.index());
            let piece = others.chain([closing.root as usize]);
            if piece.clone().any(|node| is_half[node]) {
                piece.clone().for_each(|node| is_half[node] ^= true);
                let other = self.round_halves(&twice, &is_half, bound)?;
                if cost(&other) < cost(&best) {
                    best = other;
                } else {
                    piece.for_each(|node| is_half[node] ^= true);
                }
            }
        }
        Ok(best)
    }

    fn round_halves(&self, twice: &[i64], is_half: &[bool], bound: i64) -> Result<Chain> {
        let (domain, n_edges) = (self.domain, self.domain.n_edges());
        // Where the steps must break, they then do so far from the twisted edges, and the break can be moved later.
        let mut in_step = UnionFind::new(is_half.len())?;
        for &edge in self.outwards.iter().filter(|&&edge| twice[edge as usize] == 0) {
            let [first, second] = domain.ends(edge as usize);
            if is_half[first.index()] && is_half[second.index()] {
                in_step.equate(first.index(), second.flipped_if(!first.is_negative()));
            }
        }
        let half_ends = |edge: usize| domain.ends(edge).into_iter().filter(|end| is_half[end.index()]);
        let mut set_of = |end: Signed| in_step.find(end.index()).flipped_if(end.is_negative());
        // The norm is linear in each set's rounding, so each goes downhill.
        let mut slopes = memory::filled(is_half.len(), 0i128)?;
        for edge in (0..n_edges).filter(|&edge| twice[edge] != 0) {
            for set in half_ends(edge).map(&mut set_of) {
                slopes[set.index()] += i128::from(set.sign() * twice[edge].signum() * self.level.weight(2 * edge));
            }
        }
        let sets = (0..is_half.len()).map(Signed::positive).map(set_of);
        let mut goes_down = memory::collect(sets.map(|set| set.is_negative() != (slopes[set.index()] > 0)))?;
        // The two ends of an edge at the bound may not both push it outwards.
        let tight = (0..n_edges).filter(|&edge| twice[edge].abs() / 2 == bound && half_ends(edge).count() == 2);
        let forbidden =
            memory::collect(tight.map(|edge| domain.ends(edge).map(|end| end.flipped_if(twice[edge] < 0))))?;
        two_sat::avoid(&forbidden, &mut goes_down)?;
        let mut rounded = Vec::new();
        for (edge, &value) in twice.iter().enumerate() {
            let shift = half_ends(edge).map(|end| end.flipped_if(goes_down[end.index()]).sign()).sum();
            let value = chain::multiply_add(value, 1, shift)? / 2;
            rounded.try_extend((value != 0).then_some((edge as u32, value)))?;
        }
        Ok(rounded)
    }
}

impl Cuts {
    /// What the plain graph cannot do, as it holds the ends of twisted edges still.
    pub(super) fn shrink_across_twists(&mut self, changes_basis: bool) -> Result<()> {
        let (domain, options) = (&*self.domain, &self.options);
        if options.keeps_raw_cuts || self.cochains.is_empty() || !domain.has_twisted_edges {
            return Ok(());
        }
        let cover = Cover::new(domain, &self.tree, &integer_weights(domain, None)?)?;
        let affordable = ALWAYS_ROUNDED + SPARE_VISITS / domain.n_edges();
        let changes_basis = changes_basis && self.count() <= affordable;
        let mut duals = memory::try_collect(self.duals.iter().map(|dual| memory::copied(dual)))?;
        let lifted = memory::try_collect(self.cochains.iter().map(|cut| lift(cut)))?;
        let small = Cochains::from_chains(&lifted, cover.level.n_edges(), Budget::new(options.remainder_limit.0))
            .and_then(|mut cuts| {
                let bundles = Bundles::new(&cover.level, Groups::balls(&cover.level)?)?;
                let support = vectors::support(&cuts.names)?;
                through_levels(
                    (&cover.level, bundles),
                    (&mut cuts, support),
                    false,
                    changes_basis.then_some(&mut duals[..]),
                    options,
                )
            });
        let Some(small) = within_limits(small)? else {
            return Ok(());
        };
        let mut chosen = memory::collect(0..small.len())?;
        if !changes_basis {
            let gain = |cut: usize| cover.level.norm(&lifted[cut]) - cover.level.norm(&small[cut]);
            let gains = memory::collect((0..small.len()).map(gain))?;
            chosen.retain(|&cut| gains[cut] > 0);
            chosen.sort_unstable_by_key(|&cut| (Reverse(gains[cut]), cut));
            chosen.truncate(affordable);
        }
        let rounded = memory::try_collect(chosen.iter().enumerate().map(|(done, &cut)| {
            options.monitor.report(c"small cuts", done, chosen.len())?;
            cover.round(&small[cut])
        }))?;
        let mut other = self.with_basis(rounded, duals)?;
        other.shrink_on_plain_graph()?;
        let total = |cuts: &Self| cuts.cochains.iter().map(|cut| cover.norm(cut)).sum::<i128>();
        if !changes_basis {
            for (cut, new) in chosen.into_iter().zip(other.cochains) {
                if cover.norm(&new) < cover.norm(&self.cochains[cut]) {
                    self.cochains[cut] = new;
                }
            }
        } else if total(&other) < total(self) {
            (self.cochains, self.duals) = (other.cochains, other.duals);
        }
        Ok(())
    }
}
