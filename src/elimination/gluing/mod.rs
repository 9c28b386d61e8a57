//! Elimination on a distributed domain.
//!
//! Each rank eliminates in its own part. A curl-free field there is a combination of its symbols' fields, plus a
//! gradient. Up to a gradient on the whole mesh, that potential is zero at the nodes that the rank leads, so only its
//! *jumps* at the other copies remain. Agreement on shared edges fixes the jumps, but for one more symbol on each
//! connected *patch* of an interface, and leaves a few equations. The pieces of the parts, the symbols and the
//! equations are the nodes, edges and faces of a small *coarse* complex with the same H^0 and H^1 as the whole.
//! Every rank solves that with the serial engine.

mod coarse;
mod lift;
mod patches;

use std::sync::Arc;

use super::cocycles::Cochains;
use super::vectors::{self, Budget, Vectors};
use super::Symbols;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::chain::Chain;
use crate::containers::signed::Signed;
use crate::domain::interfaces::Interfaces;
use crate::domain::Domain;
use crate::options::Options;
use crate::ranks::mail::{self, Inbox, Message};
use crate::tree::forest::Forest;
pub use coarse::Coarse;
use patches::Patches;

pub struct Gluing {
    domain: Arc<Domain>,
    interfaces: Arc<Interfaces>,
    forest: Forest,
    patches: Patches,
    /// For each symbol of any rank, its field here.
    symbols: Cochains,
    /// The number of this rank's first symbol, and the edge of each.
    own_symbols: (usize, Vec<u32>),
    /// The number of the symbol of this rank's first patch.
    first_patch: usize,
    /// This rank's first equations say that these edges agree with their leaders.
    matched_edges: Vec<u32>,
    budget: Budget,
    pub coarse: Coarse,
}

impl Gluing {
    /// `peeled` is what this rank's C leaves, with `tree` known.
    pub fn new(
        (domain, interfaces): (&Arc<Domain>, &Arc<Interfaces>),
        (peeled, tree): (Symbols, &Bits),
        options: &Options,
    ) -> Result<Self> {
        let (Symbols { edges, fields: symbols, equations: mut inner, budget }, ranks) = (peeled, interfaces.ranks());
        options.monitor.report(c"interfaces", 0, 1)?;
        let (own, n_inner) = ranks.number(symbols.count)?;
        let mut symbols = renumbered(symbols, own.start, domain.n_edges(), budget)?;
        let offers = tell(interfaces, &symbols, |edge| patches::is_anchored(domain, interfaces, edge))?;
        let patches = Patches::new(domain, interfaces, offers.messages().map(|offer| offer.entity().index()))?;
        let (own_patches, n_patches) = ranks.number(patches.roots.len())?;
        let first_patch = n_inner + own_patches.start;
        symbols.count = n_inner + n_patches;
        add_jumps(domain, &patches, first_patch, &offers, &mut symbols)?;

        let (matched_edges, mut equations) = mismatches(interfaces, &mut symbols)?;
        inner.iter_mut().flatten().for_each(|term| term.0 += own.start as u32);
        equations.try_extend(inner)?;
        let forest = Forest::new(domain, tree)?;
        let coarse = Coarse::new((domain, interfaces), &forest, (n_inner, &patches.roots), &equations, options)?;
        let own_symbols = (own.start, edges);
        let (domain, interfaces) = (domain.clone(), interfaces.clone());
        Ok(Self {
            domain,
            interfaces,
            forest,
            patches,
            symbols,
            own_symbols,
            first_patch,
            matched_edges,
            budget,
            coarse,
        })
    }
}

/// The same fields, with the symbols numbered from `first`.
fn renumbered(own: Cochains, first: usize, n_edges: usize, budget: Budget) -> Result<Cochains> {
    let mut vectors = Vectors::new(budget);
    // Distinct vectors stay distinct, and so keep their names.
    for vector in 1..own.vectors.count() {
        let terms = own.vectors.stored(vector).iter().map(|&(symbol, value)| (symbol + first as u32, value));
        vectors.name(&memory::collect(terms)?)?;
    }
    let names = if own.count == 0 { memory::filled(n_edges, vectors::zero())? } else { own.names };
    Ok(Cochains { count: 0, vectors, names })
}

/// From the leaders among some edges, their vectors.
fn tell(interfaces: &Interfaces, symbols: &Cochains, is_told: impl Fn(usize) -> bool) -> Result<Inbox> {
    let vector = |edge: usize| mail::of_terms(symbols.vectors.terms(symbols.names[edge]));
    interfaces.edges.tell(|edge| (interfaces.edges.leads(edge) && is_told(edge)).then(|| vector(edge)))
}

/// The leader's vector on an edge, less the own one.
fn lack(message: Message, symbols: &mut Cochains) -> Result<Signed> {
    let (edge, theirs) = (message.entity(), symbols.vectors.name_of(message.terms())?);
    symbols.vectors.sum([(theirs, edge.sign()), (symbols.names[edge.index()], -1)].into_iter())
}

/// Adds the gradient of the jumps that make the patches' trees agree with their leaders.
fn add_jumps(domain: &Domain, patches: &Patches, first: usize, offers: &Inbox, symbols: &mut Cochains) -> Result<()> {
    let lacks = memory::try_collect(offers.messages().map(|offer| lack(offer, symbols)))?;
    let mut jumps = memory::filled(domain.ground() + 1, vectors::zero())?;
    for (symbol, &root) in (first as u32..).zip(&patches.roots) {
        jumps[root as usize] = symbols.vectors.name(&[(symbol, 1)])?;
    }
    for branch in &patches.branches {
        let parts = [(lacks[branch.edge as usize], branch.node.sign()), (jumps[branch.parent.index()], 1)];
        jumps[branch.node.index()] = symbols.vectors.sum(parts.into_iter())?;
    }
    symbols.add_gradient(domain, &jumps)
}

/// One edge for each distinct way in which a follower still differs from its leader, and those differences.
fn mismatches(interfaces: &Interfaces, symbols: &mut Cochains) -> Result<(Vec<u32>, Vec<Chain>)> {
    let mut found = Vec::new();
    for message in tell(interfaces, symbols, |_| true)?.messages() {
        let excess = vectors::flipped_if(lack(message, symbols)?, true);
        found.try_extend((excess != vectors::zero()).then_some((message.entity().index() as u32, excess)))?;
    }
    symbols.distinct(found)
}
