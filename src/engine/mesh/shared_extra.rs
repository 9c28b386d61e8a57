//! The edges that go beyond a distributed forest. The cuts are made zero on it, and edges are then chosen on which
//! their values are independent.

use rustc_hash::FxHashMap;

use super::PRIME;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain, Term};
use crate::containers::signed::Signed;
use crate::domain::interfaces::Interfaces;
use crate::domain::Domain;
use crate::elimination::cocycles::Cochains;
use crate::elimination::vectors;
use crate::ranks::mail::{self, Outbox};
use crate::tree::across::Spanning;
use crate::tree::{graph, numbered};

/// An edge with its place in the order of choice, and its values in the cuts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Offer<'a> {
    place: [i64; 4],
    rank: usize,
    edge: u32,
    vector: &'a [Term],
}

/// The forest with the closing edges of its twisted pieces, the extra edges, and the cuts' values on
/// each of all ranks. The cuts become zero on the forest.
pub fn choose(
    (domain, interfaces): (&Domain, &Interfaces),
    mut spanning: Spanning,
    cuts: &mut Cochains,
    monitor: &Monitor,
) -> Result<(Bits, Bits, Vec<Chain>)> {
    let (n_cuts, mut extra) = (cuts.count, Bits::empty(domain.n_edges())?);
    let n_wanted = n_cuts + spanning.n_twisted;
    if n_wanted == 0 {
        return Ok((spanning.tree, extra, Vec::new()));
    }
    let potentials = potentials((domain, interfaces), &spanning, cuts)?;
    cuts.add_gradient(domain, &potentials)?;
    // For each vector, the shortest loop through the root that has it, and that loop's edge.
    let mut shortest = memory::filled(cuts.vectors.count(), None::<([i64; 4], u32)>)?;
    for edge in vectors::support(&cuts.names)?.iter() {
        let own = (numbered::place_of_loop(domain, &spanning.depths, edge), edge as u32);
        let best = &mut shortest[cuts.names[edge].index()];
        *best = Some(best.map_or(own, |best| best.min(own)));
    }
    let own = memory::collect(shortest.iter().enumerate().filter_map(|(vector, best)| {
        best.map(|(place, edge)| Offer { place, rank: 0, edge, vector: cuts.vectors.stored(vector) })
    }))?;

    let mut outbox = Outbox::default();
    for (offer, _) in independent(own, n_wanted, monitor)? {
        outbox.push(offer.edge, offer.place.into_iter().chain(mail::of_terms(offer.vector.iter().copied())))?;
    }
    let inbox = interfaces.ranks().gather(outbox)?;
    let vectors = memory::try_collect(inbox.messages().map(|message| memory::collect(message.terms().skip(2))))?;
    let offers = inbox.messages().zip(&vectors).map(|(at, vector)| Offer {
        vector,
        place: std::array::from_fn(|word| at.words[word]),
        rank: at.rank,
        edge: at.address,
    });
    let chosen = independent(memory::collect(offers)?, n_wanted, monitor)?;
    if chosen.len() < n_wanted {
        fail!(Internal, "the cuts of a gauge are dependent");
    }
    let values = memory::try_collect(chosen.iter().map(|chosen| memory::copied(chosen.0.vector)))?;
    for (Offer { edge, .. }, pivot) in chosen.into_iter().filter(|chosen| chosen.0.rank == interfaces.ranks().rank) {
        if (pivot as usize) < n_cuts { &mut extra } else { &mut spanning.tree }.insert(edge as usize);
    }
    interfaces.edges.unite(&mut spanning.tree)?;
    interfaces.edges.unite(&mut extra)?;
    Ok((spanning.tree, extra, values))
}

/// The potentials whose gradients make the cuts zero on the forest. That of a twisted piece's root counts as a
/// further cut.
fn potentials(
    (domain, interfaces): (&Domain, &Interfaces),
    spanning: &Spanning,
    cuts: &mut Cochains,
) -> Result<Vec<Signed>> {
    let (graph, ground) = (graph::of_edges(domain, spanning.tree.iter())?, domain.ground());
    let (mut potentials, mut queue) = (memory::filled(ground + 1, Signed::NONE)?, memory::with_capacity(ground + 1)?);
    for (root, twist) in spanning.roots.iter().copied().chain([(ground as u32, None)]) {
        potentials[root as usize] =
            cuts.vectors.name_of(twist.map(|twist| (cuts.count as u32 + twist, 1)).into_iter())?;
        queue.push(root as usize);
    }
    let mut news = Bits::from_indices(ground + 1, queue.iter().copied())?;
    while interfaces.ranks().any(!queue.is_empty())? {
        while let Some(node) = queue.pop() {
            for arc in graph.get(node) {
                let (to, edge) = (arc.to as usize, arc.edge as usize);
                if potentials[to] == Signed::NONE {
                    let sign = domain.ends(edge).iter().find(|end| end.index() == to).map_or(0, |end| end.sign());
                    potentials[to] =
                        cuts.vectors.sum([(potentials[node], 1), (cuts.names[edge], -sign)].into_iter())?;
                    news.insert(to);
                    queue.push(to);
                }
            }
        }
        let inbox = interfaces
            .nodes
            .tell(|node| news.contains(node).then(|| mail::of_terms(cuts.vectors.terms(potentials[node]))))?;
        news = Bits::empty(ground + 1)?;
        for message in inbox.messages() {
            let node = message.entity();
            if potentials[node.index()] == Signed::NONE {
                potentials[node.index()] =
                    vectors::flipped_if(cuts.vectors.name_of(message.terms())?, node.is_negative());
                queue.push(node.index());
            }
        }
    }
    Ok(potentials)
}

/// As many independent vectors as there are, up to `most`. Each comes with its pivot, which is its highest index once
/// those before it are eliminated. Short loops come first. That keeps the condition number low, as a shallow tree does.
fn independent<'a>(mut offers: Vec<Offer<'a>>, most: usize, monitor: &Monitor) -> Result<Vec<(Offer<'a>, u32)>> {
    offers.sort_unstable();
    let (mut rows, mut chosen) = (FxHashMap::<u32, Chain>::default(), Vec::new());
    let reduced = |terms: &[Term], factor: i64| {
        memory::collect(terms.iter().map(|term| (term.0, term.1 % PRIME * factor % PRIME)).filter(|term| term.1 != 0))
    };
    for (done, &offer) in offers.iter().enumerate() {
        monitor.tick(c"gauge", done, offers.len())?;
        let mut left = reduced(offer.vector, 1)?;
        while let Some((&(_, value), row)) = left.last().and_then(|last| Some((last, rows.get(&last.0)?))) {
            if row.len() == 1 {
                left.pop();
            } else {
                left = reduced(&chain::add_multiple(&reduced(&left, row[row.len() - 1].1)?, -value, row)?, 1)?;
            }
        }
        if let Some(&(pivot, _)) = left.last() {
            rows.try_reserve(1)?;
            rows.insert(pivot, left);
            chosen.try_push((offer, pivot))?;
        }
        if chosen.len() == most {
            break;
        }
    }
    Ok(chosen)
}
