//! Small cuts at near-linear cost.
//!
//! Adding a gradient to a cut keeps its class. The least L1 norm of c + G p over integer potentials p is a minimum-cut
//! problem on the graph of nodes and edges, the dual of a minimum-cost circulation (`flow`). `exact` solves it in full.
//! The default is the multilevel scheme of graph partitioners instead:
//!
//! 1. Coarsen. Neighbouring nodes merge into `groups`, and parallel edges with the same value in every cut into one
//!    weighted edge, a *bundle* (`coarsen`). Repeating that gives ever smaller graphs, the *levels*, down to a point.
//! 2. On the coarsest level, change the `basis` so that the cuts overlap little.
//! 3. Uncoarsen. On each finer level, solve the flow problem only in a `band` of nodes around each cut.
//!
//! Very many cuts start from a `local` basis instead, and stay on levels that still show their holes.
//! Across an antiperiodic boundary this runs on the graph's double `cover`, and on a partitioned mesh `across` the ranks.

mod across;
mod band;
mod basis;
mod coarsen;
mod cover;
mod exact;
mod flow;
mod groups;
mod level;
mod local;
mod peak;
mod two_sat;
mod weights;

use super::Cuts;
use crate::base::error::{Result, Status};
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::chain::Chain;
use crate::domain::Domain;
use crate::elimination::cocycles::Cochains;
use crate::elimination::vectors::{self, Budget};
use crate::elimination::Basis;
use crate::options::Options;
use crate::runtime::parallel;
use crate::runtime::team::Team;
use band::Band;
use coarsen::{Bundles, Coarse};
use groups::Groups;
use level::Level;
pub use local::local_basis;

/// A band has half as many arcs again as the cut's own nodes, and a share of these, so that on coarse levels a cut
/// can move far.
const SPARE_ARCS: usize = 2000;
/// The bands in which a cut may move on, within one level.
const MAX_BANDS: usize = 12;

/// The fewest nodes, for each cut of a local basis, on a level that still shows the holes.
const NODES_FOR_LOCAL_CUT: usize = 4;

/// The finest level and its first coarsening. They do not depend on the cuts, so a second thread can make them early.
pub struct Groundwork {
    /// The domain's graph, on which a cut's norm is that of the caller's row.
    graph: Level,
    bundles: Bundles,
}

impl Groundwork {
    pub fn can_be_early(domain: &Domain, options: &Options) -> bool {
        !options.keeps_raw_cuts
            && domain.interfaces.is_none()
            && parallel::useful_threads(options.threads, domain.n_edges()) > 1
    }

    pub fn new(domain: &Domain) -> Result<Self> {
        let twins = (0..domain.n_edges()).map(|edge| domain.edges.outers(edge).count() as i64);
        let graph =
            Level::of_domain(domain, if domain.edges.has_twins() { memory::collect(twins)? } else { Vec::new() })?;
        let bundles = Bundles::new(&graph, Groups::balls(&graph)?)?;
        Ok(Self { graph, bundles })
    }
}

/// A basis of the same lattice, small in sum, with its duals.
fn small_basis(
    Groundwork { graph, bundles }: Groundwork,
    (mut basis, is_local): (Basis, bool),
    options: &Options,
) -> Result<(Vec<Chain>, Vec<Chain>)> {
    let mut duals = memory::try_collect(basis.duals.iter().map(|dual| memory::copied(dual)))?;
    let support = vectors::support(&basis.cocycles.names)?;
    let before = basis.cocycles.total_norm(&support, |edge| graph.weight(edge))?;
    match within_limits(through_levels(
        (&graph, bundles),
        (&mut basis.cocycles, support),
        is_local,
        Some(&mut duals),
        options,
    ))? {
        Some(cuts) if cuts.iter().map(|cut| graph.norm(cut)).sum::<i128>() <= before => Ok((cuts, duals)),
        _ => Ok((basis.cocycles.to_chains()?, basis.duals)),
    }
}

impl Cuts {
    /// Makes each cut small within its class, unless the options keep them raw.
    pub fn shrink_each(&mut self) -> Result<()> {
        if self.options.keeps_raw_cuts || self.cochains.is_empty() {
            return Ok(());
        }
        if let Some(interfaces) = self.domain.interfaces.clone() {
            return self.shrink_each_across(&interfaces);
        }
        self.shrink_on_plain_graph()?;
        self.shrink_across_twists(false)
    }

    /// Takes small cuts that span the lattice of `basis`.
    pub(super) fn take_small(&mut self, basis: Basis, is_local: bool, groundwork: Option<Groundwork>) -> Result<()> {
        if let Some(interfaces) = self.domain.interfaces.clone() {
            return if is_local {
                self.take_local_across(&interfaces, basis)
            } else {
                self.take_small_across(&interfaces, basis)
            };
        }
        let groundwork = groundwork.map_or_else(|| Groundwork::new(&self.domain), Ok)?;
        (self.cochains, self.duals) = small_basis(groundwork, (basis, is_local), &self.options)?;
        self.shrink_across_twists(true)
    }

    fn shrink_on_plain_graph(&mut self) -> Result<()> {
        if self.cochains.is_empty() {
            return Ok(());
        }
        let (Groundwork { graph, bundles }, budget) =
            (Groundwork::new(&self.domain)?, Budget::new(self.options.remainder_limit.0));
        let cuts = Cochains::from_chains(&self.cochains, graph.n_edges(), budget);
        let small = within_limits(cuts.and_then(|mut cuts| {
            let support = vectors::support(&cuts.names)?;
            through_levels((&graph, bundles), (&mut cuts, support), false, None, &self.options)
        }))?;
        for (cut, small) in self.cochains.iter_mut().zip(small.into_iter().flatten()) {
            if graph.norm(&small) < graph.norm(cut) {
                *cut = small;
            }
        }
        Ok(())
    }
}

/// Integers that outgrow their limits while cuts shrink are no reason to refuse the cuts as they were.
fn within_limits<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error) if matches!(error.status, Status::Overflow | Status::Limit) => Ok(None),
        outcome => outcome.map(Some),
    }
}

/// `support` is that of the cuts. Changes the basis too if given the `duals` to keep in step.
fn through_levels(
    (graph, bundles): (&Level, Bundles),
    (cuts, support): (&mut Cochains, Bits),
    is_local: bool,
    mut duals: Option<&mut [Chain]>,
    options: &Options,
) -> Result<Vec<Chain>> {
    options.monitor.report(c"small cuts", 0, 1)?;
    let fewest_nodes = if is_local { NODES_FOR_LOCAL_CUT * cuts.count } else { 0 };
    let mut levels = Vec::<Coarse>::new();
    let mut next = Some((bundles, support));
    while let Some((bundles, support)) = next.take().filter(|next| next.0.n_groups() >= fewest_nodes) {
        let (finer, names) = levels.last().map_or((graph, &cuts.names), |top| (&top.level, &top.names));
        let top = bundles.split(finer, (names, support), &mut cuts.vectors)?;
        if top.level.has_arcs() {
            next = Some((Bundles::new(&top.level, Groups::heaviest(&top.level)?)?, vectors::support(&top.names)?));
        }
        levels.try_push(top)?;
    }
    let (top, names) = levels.last().map_or((graph, &cuts.names), |top| (&top.level, &top.names));
    let (mut cuts, n_levels) = (cuts.chains_of(names)?, levels.len());
    let budget = 4 * graph.n_edges() + 100_000;
    if let (Some(duals), false) = (&mut duals, is_local) {
        basis::separate(top, &mut cuts, duals, 8 * budget)?;
    }
    with_team(graph, cuts.len(), options, |team| loop {
        options.monitor.report(c"small cuts", n_levels + 1 - levels.len(), n_levels + 2)?;
        let level = levels.last().map_or(graph, |coarse| &coarse.level);
        if is_local || levels.len() < n_levels {
            refine((level, team), &mut cuts, 16 * budget, options)?;
            if let Some(duals) = &mut duals {
                basis::reduce_pairs(level, &mut cuts, duals, budget)?;
            }
        }
        let Some(coarse) = levels.pop() else { return Ok(cuts) };
        cuts = coarse.expand(levels.last().map_or(graph, |finer| &finer.level), &cuts)?;
    })
}

/// Runs `work` with as many threads as so many cuts on this graph can use.
fn with_team<T>(graph: &Level, n_cuts: usize, options: &Options, work: impl FnOnce(&Team) -> T) -> T {
    Team::during(parallel::useful_threads(options.threads, graph.n_edges()).min(n_cuts.max(1)), work)
}

/// Calls `improve` on each cut, with a band of the thread's own.
fn for_each_cut(
    (level, team): (&Level, &Team),
    cuts: &mut [Chain],
    options: &Options,
    improve: impl Fn(&mut Band, &mut Chain) -> Result<()> + Sync,
) -> Result<()> {
    let size = cuts.iter().map(Vec::len).sum::<usize>();
    let share = cuts.len().div_ceil(parallel::useful_threads(team.size(), 32 * size)).max(1);
    let improve_all = |(part, cuts): (usize, &mut [Chain])| {
        // Only the calling thread may report.
        let monitor = if part == 0 { options.monitor.clone() } else { Default::default() };
        let mut band = Band::new(level, &monitor)?;
        cuts.iter_mut().enumerate().try_for_each(|(done, cut)| {
            if done % 64 == 63 {
                monitor.report(c"minimum cut", done, share)?;
            }
            improve(&mut band, cut)
        })
    };
    team.map(cuts.chunks_mut(share).enumerate(), improve_all).map(drop)
}

/// `budget` bounds the arcs visited for cuts that lie at crowded nodes.
fn refine((level, team): (&Level, &Team), cuts: &mut [Chain], budget: usize, options: &Options) -> Result<()> {
    let (spare, most) = (SPARE_ARCS / cuts.len(), budget / cuts.len());
    for_each_cut((level, team), cuts, options, |band, cut| {
        for _ in 0..MAX_BANDS {
            let n_arcs = band.reset(cut);
            if n_arcs > most + 64 * cut.len() {
                break;
            }
            let is_whole = band.grow(n_arcs + n_arcs / 2 + spare);
            let before = level.norm(cut);
            *cut = band.least(cut)?;
            if is_whole || 3 * level.norm(cut) >= 2 * before {
                break;
            }
        }
        Ok(())
    })
}
