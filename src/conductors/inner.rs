//! The cuts inside conductors that share no node, in the basis that their loops and terminals fix.

use std::ops::Range;
use std::sync::Arc;

use super::across;
use super::directions::pointed_cuts;
use super::layout::Layout;
use super::terminals::Terminals;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::chain::Chain;
use crate::cuts::rebase::required;
use crate::cuts::unimodular::{Change, Outcome};
use crate::cuts::Cuts;
use crate::domain::chains;
use crate::options::{Options, TreeChoice};

/// The current of one cut of the air in one conductor.
pub struct Path {
    pub cut: usize,
    pub conductor: usize,
    /// On the caller's edges.
    pub edges: Chain,
}

pub struct Group {
    /// Sorted by conductor: those of its loops, its terminals and its directions, then the rest.
    pub cuts: Cuts,
    labels: Vec<Label>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Label {
    conductor: usize,
    origin: Origin,
}

/// What fixes a cut, with its position among those of its kind.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Origin {
    Loop(usize),
    Terminal(usize),
    Direction(usize),
    /// A terminal that was not given.
    Patch(usize),
    Hole(usize),
}

/// Options for a part of K. A tree given for the whole does not span it.
pub fn options_on(options: &Options, part: Region, prescribed: Option<Arc<Region>>) -> Options {
    let tree = if matches!(options.tree, TreeChoice::Given(_)) { TreeChoice::Automatic } else { options.tree.clone() };
    Options { domain: Some(Arc::new(part)), prescribed, tree, ..options.clone() }
}

impl Group {
    /// `faces` has the terminals' faces of every conductor. Where the caller leaves a conductor's basis open, the
    /// earliest `paths` become its cycles, so that small cuts of the air stay as they are.
    pub fn new(layout: &Layout, members: &[usize], faces: &[Vec<u32>], paths: &[&Path]) -> Result<Self> {
        let own_faces = members.iter().flat_map(|&conductor| &faces[conductor]).map(|&face| face as usize);
        let grounded = Region::new(&layout.conductors.complex, Dimension::Face, own_faces)?;
        let options = options_on(layout.options, layout.region_of(members)?, Some(Arc::new(grounded)));
        let cuts = Cuts::new(&layout.conductors.complex, &options)?;
        let mut group = Self { labels: label(layout, members, &cuts)?, cuts };
        group.recombine(None)?;
        let terminals = Terminals::new(layout, members, faces)?;
        group.follow_loops(layout, members, &terminals, paths)?;
        group.follow_terminals(layout, &terminals)?;
        group.follow_directions(layout, members).map(|()| group)
    }

    fn follow_directions(&mut self, layout: &Layout, members: &[usize]) -> Result<()> {
        let n_arrows = |conductor: usize| layout.conductors.list[conductor].arrows.len();
        // A conductor without ports is explained later, by its true cause.
        let ranges = members.iter().map(|&conductor| (conductor, self.range(conductor)));
        let pointed = memory::collect(ranges.filter(|pair| n_arrows(pair.0) > 0 && !pair.1.is_empty()))?;
        if pointed.is_empty() {
            return Ok(());
        }
        let is_open = |&cut: &usize| matches!(self.labels[cut].origin, Origin::Patch(_) | Origin::Hole(_));
        let open = Bits::from_indices(self.labels.len(), (0..self.labels.len()).filter(is_open))?;
        let positions = pointed.iter().flat_map(|pair| 0..n_arrows(pair.0));
        for (position, cut) in positions.zip(pointed_cuts(layout.conductors, &self.cuts, &pointed, &open)?) {
            self.labels[cut.index()].origin = Origin::Direction(position);
            let terms = self.cuts.cochains[cut.index()].iter_mut().chain(&mut self.cuts.duals[cut.index()]);
            terms.for_each(|term| term.1 *= cut.sign());
        }
        self.recombine(None)
    }

    /// The cuts of one conductor.
    pub fn range(&self, conductor: usize) -> Range<usize> {
        let before = |conductor| self.labels.partition_point(|label| label.conductor < conductor);
        before(conductor)..before(conductor + 1)
    }

    /// Takes these combinations as cuts and duals, and sorts them by their labels.
    fn recombine(&mut self, factors: Option<(&[Chain], &[Chain])>) -> Result<()> {
        let mut order = memory::collect(0..self.labels.len())?;
        order.sort_unstable_by_key(|&cut| (self.labels[cut], cut));
        let same = memory::try_collect((0..order.len() as u32).map(|cut| memory::copied(&[(cut, 1)])))?;
        let (cuts, duals) = factors.unwrap_or((&same, &same));
        self.cuts = self.cuts.recombined(cuts, duals, &order)?;
        self.labels.sort_unstable();
        Ok(())
    }

    fn follow_loops(&mut self, layout: &Layout, members: &[usize], ends: &Terminals, paths: &[&Path]) -> Result<()> {
        let (conductors, domain) = (layout.conductors, self.cuts.domain.clone());
        let what =
            |conductor, position| format!("loop {} of {}", conductors.item(position).index, conductors.name(conductor));
        let (mut cycles, mut origins) = (Vec::new(), Vec::new());
        for &conductor in members.iter().filter(|&&conductor| !conductors.list[conductor].loops.is_empty()) {
            let (region, loops) = (layout.region_of(&[conductor])?, &conductors.list[conductor].loops);
            let count = self.range(conductor).len();
            for (position, edges) in loops.iter().enumerate() {
                let what = what(conductor, position);
                cycles.try_push(chains::inner_cycle(&domain, (&region, "the conductor"), edges, &what)?)?;
                origins.try_push(Origin::Loop(position))?;
                if loops.len() < count && !ends.arrivals(layout, [edges])?[0].is_empty() {
                    fail!(TooFew, "{what} runs between terminals, so that each of the conductor's {count} cuts needs a loop; it has {}", loops.len());
                }
            }
        }
        let given = members.iter().flat_map(|&member| conductors.list[member].loops.iter().map(move |_| member));
        let mut owners = memory::collect(given)?;
        let paths = paths.iter().filter(|path| self.range(path.conductor).len() > 1);
        for (path, arrivals) in paths.clone().zip(ends.arrivals(layout, paths.map(|path| &path.edges))?) {
            if arrivals.is_empty() {
                cycles.try_push(chains::inner_chain(&domain, &path.edges)?)?;
                origins.try_push(Origin::Hole(path.cut))?;
                owners.try_push(path.conductor)?;
            }
        }
        let mut change = Change::new(self.cuts.sums_along(&cycles)?, cycles.len(), layout.options)?;
        let mut chosen = Vec::new();
        for (form, cycle) in cycles.into_iter().enumerate() {
            let cut = match (change.isolate(form)?, origins[form]) {
                (outcome, Origin::Loop(position)) => {
                    let item = conductors.item(position);
                    required(outcome, item, &format!("{item} among the loops of {}", conductors.name(owners[form])))?
                }
                (Outcome::Isolated(cut), _) => cut,
                _ => continue,
            };
            self.labels[cut].origin = origins[form];
            chosen.try_push((self.labels[cut], cycle))?;
        }
        self.recombine(Some((&change.vectors, &change.duals)))?;
        for (label, cycle) in chosen {
            self.cuts.duals[self.labels.partition_point(|other| *other < label)] = cycle;
        }
        Ok(())
    }

    /// Makes one cycle run to each terminal but the reference, and closes all others. The cut of such a cycle is then
    /// the gradient of the potential that is 1 on its terminal.
    fn follow_terminals(&mut self, layout: &Layout, terminals: &Terminals) -> Result<()> {
        let (conductors, edges) = (layout.conductors, &self.cuts.domain.edges);
        let cycles = memory::try_collect(self.cuts.cycles()?.iter().map(|cycle| edges.outer_chain(cycle)))?;
        let arrivals = terminals.arrivals(layout, &cycles)?;
        let open_loops = self.labels.iter().zip(&arrivals);
        let open_loops = open_loops.filter(|(label, ends)| matches!(label.origin, Origin::Loop(_)) && !ends.is_empty());
        let settled = memory::collect(open_loops.map(|(label, _)| label.conductor))?;
        let mut change = Change::new(arrivals, terminals.owners.len(), layout.options)?;
        for (terminal, &conductor) in terminals.owners.iter().enumerate() {
            let position = terminal - terminals.owners.partition_point(|&owner| owner < conductor) + 1;
            let n_given = conductors.list[conductor].terminals.len();
            if settled.binary_search(&conductor).is_ok() || (n_given > 1 && position == n_given) {
                continue;
            }
            match change.isolate(terminal)? {
                Outcome::Isolated(cut) if n_given == 0 => self.labels[cut].origin = Origin::Patch(terminal),
                Outcome::Isolated(cut) => self.labels[cut].origin = Origin::Terminal(terminal),
                _ if position < n_given => {
                    let item = conductors.item(position);
                    fail!(Conductor at item, "no path in {} leads from its first terminal to {item} among its terminals", conductors.name(conductor));
                }
                _ => {}
            }
        }
        self.recombine(Some((&change.duals, &change.vectors)))
    }
}

/// Each cut lies in one piece of the domain, and so in one conductor.
fn label(layout: &Layout, members: &[usize], cuts: &Cuts) -> Result<Vec<Label>> {
    let (complex, domain) = (&layout.conductors.complex, &cuts.domain);
    let mut owners = memory::filled(domain.n_edges(), None)?;
    for &conductor in members {
        let edges = layout.faces_of(conductor).flat_map(|(_, face)| complex.curl.row(face));
        edges
            .filter_map(|edge| domain.edges.inner(edge.index()))
            .for_each(|at| owners[at.index()] = Some(conductor as u32));
    }
    let terms = cuts.cochains.iter().zip(&cuts.duals).enumerate();
    let edges =
        terms.flat_map(|(cut, (cochain, dual))| cochain.iter().chain(dual).map(move |term| (cut, term.0 as usize)));
    let holders = across::all_pairs(complex, edges.filter_map(|(cut, edge)| Some((cut, owners[edge]? as usize))))?;
    if holders.len() != cuts.count() {
        fail!(Internal, "a cut lies in two conductors");
    }
    memory::collect(holders.into_iter().map(|(_, conductor)| Label { conductor, origin: Origin::Hole(usize::MAX) }))
}
