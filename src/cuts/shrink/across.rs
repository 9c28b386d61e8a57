//! Small cuts on a distributed domain. Each rank merges the nodes that it leads into a few groups, and every rank
//! makes the cuts small on the graph of all groups. Each then refines them in its own part, with the interfaces held still.

use rustc_hash::FxHashMap;

use super::{refine, through_levels, with_team, within_limits, Bundles, Groups, Level};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};
use crate::containers::signed::Signed;
use crate::cuts::Cuts;
use crate::domain::interfaces::Interfaces;
use crate::domain::Domain;
use crate::elimination::cocycles::Cochains;
use crate::elimination::vectors::{self, Vectors};
use crate::elimination::Basis;
use crate::options::Options;
use crate::ranks::mail::{self, Outbox};

/// About the most groups of all ranks together, and what each may have however many ranks there are.
const ALL_GROUPS: usize = 8192;
const OWN_GROUPS: usize = 32;

/// The group of the ground, and of the nodes that stay with it.
const GROUND: u32 = 0;

/// Edges from one group to another that have one vector in the cuts.
type Bundle = (u32, u32, Signed);

impl Cuts {
    fn norms(&self, cochains: &[Chain]) -> Result<Vec<f64>> {
        self.sums(cochains, |value| value.abs() as f64)
    }

    pub(super) fn take_small_across(
        &mut self,
        interfaces: &Interfaces,
        Basis { cocycles, duals }: Basis,
    ) -> Result<()> {
        (self.cochains, self.duals) = (cocycles.to_chains()?, duals);
        if let Some((small, factors)) = small((&self.domain, interfaces), cocycles, true, &self.options)? {
            if self.norms(&small)?.iter().sum::<f64>() <= self.norms(&self.cochains)?.iter().sum() {
                let combined = factors.iter().map(|factors| chain::combine(factors, |old| &self.duals[old]));
                (self.cochains, self.duals) = (small, memory::try_collect(combined)?);
            }
        }
        Ok(())
    }

    /// Cuts that lie near their holes need no graph of all ranks.
    pub(super) fn take_local_across(&mut self, interfaces: &Interfaces, mut basis: Basis) -> Result<()> {
        let inner = inner_graph(&self.domain, interfaces)?;
        let (first, support) =
            (Bundles::new(&inner, Groups::balls(&inner)?)?, vectors::support(&basis.cocycles.names)?);
        let small = through_levels((&inner, first), (&mut basis.cocycles, support), true, None, &self.options);
        self.cochains = within_limits(small)?.map_or_else(|| basis.cocycles.to_chains(), Ok)?;
        self.duals = basis.duals;
        Ok(())
    }

    pub(super) fn shrink_each_across(&mut self, interfaces: &Interfaces) -> Result<()> {
        let budget = vectors::Budget::new(self.options.remainder_limit.0);
        let cuts = Cochains::from_chains(&self.cochains, self.domain.n_edges(), budget)?;
        if let Some((small, _)) = small((&self.domain, interfaces), cuts, false, &self.options)? {
            let gains = self.norms(&self.cochains)?.into_iter().zip(self.norms(&small)?);
            for ((cut, small), (before, after)) in self.cochains.iter_mut().zip(small).zip(gains) {
                if after < before {
                    *cut = small;
                }
            }
        }
        Ok(())
    }
}

/// The cuts made small, and for each of their duals its factors in the old ones if the basis may change. None if the
/// integers outgrow their limits.
fn small(
    (domain, interfaces): (&Domain, &Interfaces),
    mut cuts: Cochains,
    changes_basis: bool,
    options: &Options,
) -> Result<Option<(Vec<Chain>, Vec<Chain>)>> {
    options.monitor.report(c"small cuts", 0, 1)?;
    let (groups, n_groups) = merge(domain, interfaces, &mut cuts)?;
    let (mut own, mut weights) = (FxHashMap::default(), Vec::<(Bundle, i64)>::new());
    // Each edge's bundle among the own ones, negative if it runs against that.
    let bundles = memory::try_collect((0..domain.n_edges()).map(|edge| {
        let [tail, head] = domain.tail_and_head(edge).map(|node| groups[node]);
        let name = cuts.names[edge];
        if tail == head && name == vectors::zero() {
            return Ok(Signed::NONE);
        }
        let is_reversed = if tail == head { name.is_negative() } else { tail < head };
        let bundle = (tail.max(head), tail.min(head), vectors::flipped_if(name, is_reversed));
        let number = number_of(bundle, &mut own, &mut weights)?;
        weights[number].1 += i64::from(interfaces.edge_copies.leads(edge));
        Ok(Signed::new(number, is_reversed))
    }))?;

    let mut outbox = Outbox::default();
    for &((tail, head, name), weight) in &weights {
        outbox.push(tail, mail::of_terms(std::iter::once((head, weight)).chain(cuts.vectors.terms(name))))?;
    }
    let mut vectors = Vectors::new(vectors::Budget::new(options.remainder_limit.0));
    let (mut numbers, mut all, mut places) = (FxHashMap::default(), Vec::new(), Vec::new());
    for message in interfaces.ranks().gather(outbox)?.messages() {
        let bundle = (message.address, message.words[0] as u32, vectors.name_of(message.terms().skip(1))?);
        let number = number_of(bundle, &mut numbers, &mut all)?;
        all[number].1 += message.words[1];
        places.try_extend((message.rank == interfaces.ranks().rank).then_some(number))?;
    }
    let ends = all.iter().map(|&((tail, head, _), _)| [tail as usize, head as usize]);
    let graph = Level::new(n_groups, GROUND as usize, ends, memory::collect(all.iter().map(|bundle| bundle.1))?)?;
    let names = memory::collect(all.iter().map(|bundle| bundle.0 .2))?;
    let mut coarse = Cochains { count: cuts.count, vectors, names };
    let mut duals = memory::try_collect((0..cuts.count as u32).map(|cut| memory::copied(&[(cut, 1)])))?;
    let (first, support) = (Bundles::new(&graph, Groups::heaviest(&graph)?)?, vectors::support(&coarse.names)?);
    let outcome = through_levels(
        (&graph, first),
        (&mut coarse, support),
        false,
        changes_basis.then_some(&mut duals[..]),
        options,
    );
    let Some(coarse) = within_limits(outcome)? else { return Ok(None) };

    let (holders, mut small) = (chain::by_index(&coarse, all.len())?, memory::filled(cuts.count, Chain::new())?);
    for (edge, bundle) in (0..).zip(bundles).filter(|edge| edge.1 != Signed::NONE) {
        for &(cut, value) in holders.get(places[bundle.index()]) {
            small[cut as usize].try_push((edge, value * bundle.sign()))?;
        }
    }
    let inner = inner_graph(domain, interfaces)?;
    with_team(&inner, small.len(), options, |team| {
        refine((&inner, team), &mut small, 64 * inner.n_edges() + 1_000_000, options)
    })?;
    Ok(Some((small, duals)))
}

fn number_of(bundle: Bundle, numbers: &mut FxHashMap<Bundle, u32>, weights: &mut Vec<(Bundle, i64)>) -> Result<usize> {
    numbers.try_reserve(1)?;
    let number = *numbers.entry(bundle).or_insert(weights.len() as u32) as usize;
    weights.try_extend((number == weights.len()).then_some((bundle, 0)))?;
    Ok(number)
}

#[inline(always)]
fn is_among(domain: &Domain, nodes: &Bits, node: usize) -> bool {
    node == domain.ground() || nodes.contains(node)
}

/// This rank's graph, with its interfaces at the ground.
fn inner_graph(domain: &Domain, interfaces: &Interfaces) -> Result<Level> {
    graph_within(domain, |ends| {
        ends.map(|node| if is_among(domain, &interfaces.nodes.shared, node) { domain.ground() } else { node })
    })
}

fn graph_within(domain: &Domain, moved: impl Fn([usize; 2]) -> [usize; 2]) -> Result<Level> {
    let ends = (0..domain.n_edges()).map(|edge| moved(domain.tail_and_head(edge)));
    Level::new(domain.ground() + 1, domain.ground(), ends, Vec::new())
}

/// Each node's group, and how many all ranks have. The cuts change by gradients, to vanish on a tree of each group.
fn merge(domain: &Domain, interfaces: &Interfaces, cuts: &mut Cochains) -> Result<(Vec<u32>, usize)> {
    let (links, ground) = (&interfaces.nodes, domain.ground());
    // Across an antiperiodic boundary a potential changes its sign, which a plain graph cannot say.
    let twisted = links.all.iter().filter(|link| link.theirs.is_negative()).map(|link| link.local as usize);
    let apart = Bits::from_indices(ground, twisted.chain(links.followers.iter()))?;
    let graph =
        graph_within(
            domain,
            |ends| if ends.iter().any(|&node| is_among(domain, &apart, node)) { [ground; 2] } else { ends },
        )?;
    let labels = labels(&graph, OWN_GROUPS.max(ALL_GROUPS / links.ranks.count))?;

    let (mut groups, mut potentials) =
        (memory::filled(ground + 1, GROUND)?, memory::filled(ground + 1, vectors::zero())?);
    let (used, mut queue, mut count) = (domain.gradient.used_columns()?, memory::with_capacity(ground)?, 0);
    for root in
        (0..ground).filter(|&node| !apart.contains(node) && (used.contains(node) || links.shared.contains(node)))
    {
        if groups[root] != GROUND {
            continue;
        }
        count += 1;
        groups[root] = count;
        let mut head = queue.len();
        queue.push(root as u32);
        while let Some(node) = queue.get(head).map(|&node| node as usize) {
            head += 1;
            for arc in graph.arcs(node) {
                let (to, name) = (arc.to as usize, cuts.names[arc.edge.index()]);
                if groups[to] == GROUND && labels[to] == labels[root] {
                    potentials[to] = cuts.vectors.sum([(potentials[node], 1), (name, -arc.edge.sign())].into_iter())?;
                    groups[to] = count;
                    queue.push(arc.to);
                }
            }
        }
    }
    let (own, n_groups) = links.ranks.number(count as usize)?;
    queue.iter().for_each(|&node| groups[node as usize] += own.start as u32);
    let said =
        |node: usize| mail::of_terms(std::iter::once((groups[node], 0)).chain(cuts.vectors.terms(potentials[node])));
    for message in links.tell(|node| (!apart.contains(node)).then(|| said(node)))?.messages() {
        let node = message.entity().index();
        (groups[node], potentials[node]) = (message.words[0] as u32, cuts.vectors.name_of(message.terms().skip(1))?);
    }
    cuts.add_gradient(domain, &potentials)?;
    Ok((groups, n_groups + 1))
}

/// A label for each node, of at most about `most` different ones.
fn labels(graph: &Level, most: usize) -> Result<Vec<u32>> {
    let mut labels = memory::collect(0..graph.n_nodes() as u32)?;
    let mut coarser = None::<Level>;
    loop {
        let level = coarser.as_ref().unwrap_or(graph);
        if level.n_nodes() <= most || !level.has_arcs() {
            return Ok(labels);
        }
        let groups = if coarser.is_none() { Groups::balls(level) } else { Groups::heaviest(level) }?;
        labels.iter_mut().for_each(|label| *label = groups.of_node[*label as usize]);
        if groups.count <= most {
            return Ok(labels);
        }
        coarser = Some(Bundles::new(level, groups)?.into_level(level)?);
    }
}
