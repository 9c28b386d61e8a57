//! A breadth-first forest of a distributed domain. Each rank searches from what it knows, and again from every node
//! for which another rank has found a shorter way.

use super::graph::{self, Graph};
use super::numbered;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::union_find::UnionFind;
use crate::domain::interfaces::Interfaces;
use crate::domain::Domain;
use crate::options::Options;
use crate::options::TreeChoice;
use crate::ranks::pieces::Classes;

const NONE: u32 = u32::MAX;

/// The leading copy of a root other than the ground. It has a number if its piece has an antiperiodic loop, and so
/// gradients with one more degree of freedom than its tree has edges.
type Root = (u32, Option<u32>);

pub struct Spanning {
    /// Every copy of a tree edge is a member.
    pub tree: Bits,
    /// Each node's distance from its root.
    pub depths: Vec<u32>,
    pub roots: Vec<Root>,
    pub n_twisted: usize,
}

struct Search {
    graph: Graph,
    depths: Vec<u32>,
    /// The edge by which this rank reached each node at its depth, if it did.
    parents: Vec<u32>,
    /// The nodes that this rank has brought nearer since it last told the others.
    news: Bits,
    queue: Vec<u32>,
}

impl Search {
    /// `seeds` are `(depth, node)`, sorted.
    fn spread(&mut self, seeds: &[(u32, u32)]) {
        let (mut seeds, mut head) = (seeds.iter().peekable(), 0);
        self.queue.clear();
        loop {
            let waiting = self.queue.get(head).map(|&node| (self.depths[node as usize], node));
            let (depth, node) = match seeds.next_if(|seed| waiting.is_none_or(|waiting| seed.0 <= waiting.0)) {
                Some(&seed) => seed,
                None => {
                    let Some(waiting) = waiting else { return };
                    head += 1;
                    waiting
                }
            };
            for arc in self.graph.get(node as usize) {
                if depth + 1 < self.depths[arc.to as usize] {
                    (self.depths[arc.to as usize], self.parents[arc.to as usize]) = (depth + 1, arc.edge);
                    self.news.insert(arc.to as usize);
                    self.queue.push(arc.to);
                }
            }
        }
    }
}

impl Spanning {
    pub fn new(domain: &Domain, interfaces: &Interfaces, options: &Options) -> Result<Self> {
        let (links, count) = (&interfaces.nodes, domain.ground() + 1);
        let (roots, n_twisted) = roots(domain, interfaces)?;
        let mut search = Search {
            graph: graph::of_edges(domain, 0..domain.n_edges())?,
            depths: memory::filled(count, NONE)?,
            parents: memory::filled(count, NONE)?,
            news: Bits::from_indices(count, roots.iter().map(|root| root.0 as usize))?,
            queue: memory::with_capacity(count)?,
        };
        let mut seeds = memory::collect(roots.iter().map(|root| (0, root.0)).chain([(0, domain.ground() as u32)]))?;
        seeds.iter().for_each(|seed| search.depths[seed.1 as usize] = 0);
        while links.ranks.any(!seeds.is_empty())? {
            options.monitor.report(c"tree", 0, 1)?;
            seeds.sort_unstable();
            search.spread(&seeds);
            let inbox = links.tell(|node| search.news.contains(node).then(|| [search.depths[node].into()]))?;
            (search.news, seeds) = (Bits::empty(count)?, Vec::new());
            for (node, depth) in inbox.messages().map(|message| (message.entity().index(), message.words[0] as u32)) {
                if depth < search.depths[node] {
                    (search.depths[node], search.parents[node]) = (depth, NONE);
                    seeds.try_push((depth, node as u32))?;
                }
            }
        }
        if matches!(options.tree, TreeChoice::Reproducible) {
            let mut lowest = numbered::parents(domain, &search.depths)?;
            for message in links.tell(|node| Some(lowest[node].0))?.messages() {
                let own = &mut lowest[message.entity().index()];
                own.1 = if *message.words < own.0[..] { NONE } else { own.1 };
            }
            search.parents = memory::collect(lowest.iter().map(|pair| pair.1))?;
        }
        // Of the copies of a node that have a parent, the first keeps it.
        let (mut parents, mut post) = (search.parents, links.post()?);
        let is_first =
            |item: u32, rank: u32, theirs: usize| (links.ranks.rank, item as usize) < (rank as usize, theirs);
        for link in links.all.iter().filter(|link| is_first(link.local, link.rank, link.theirs.index())) {
            if parents[link.local as usize] != NONE {
                post.push(link, [])?;
            }
        }
        post.send()?.messages().for_each(|message| parents[message.entity().index()] = NONE);
        let edges = parents.into_iter().filter(|&edge| edge != NONE).map(|edge| edge as usize);
        let mut tree = Bits::from_indices(domain.n_edges(), edges)?;
        interfaces.edges.unite(&mut tree)?;
        Ok(Self { tree, depths: search.depths, roots, n_twisted })
    }
}

/// A root is the lowest global node of its piece. Also returns how many pieces of all ranks are twisted.
fn roots(domain: &Domain, interfaces: &Interfaces) -> Result<(Vec<Root>, usize)> {
    let (ranks, ground) = (interfaces.ranks(), domain.ground());
    let (mut sets, mut members) =
        (UnionFind::new(ground + 1)?, Bits::from_indices(ground + 1, interfaces.nodes.shared.iter())?);
    members.insert(ground);
    for [first, second] in (0..domain.n_edges()).map(|edge| domain.ends(edge).map(|end| end.index())) {
        members.insert(first);
        members.insert(second);
        if !sets.are_siblings(first, second) {
            sets.join(first, second);
        }
    }
    let number = |node: usize| interfaces.copies.class_of(&domain.complex, domain.nodes.origin(node));
    let is_candidate = |&node: &usize| node != ground && interfaces.nodes.leads(node);
    let key = |node: usize| if is_candidate(&node) { number(node) } else { i64::MAX };
    let mut classes = Classes::new(ranks, (sets, ground + 1), &members, key)?;
    classes.equate_copies(&interfaces.nodes)?;
    let pieces = classes.into_pieces()?;
    let grounded = ranks.of_each(pieces.labels[ground].index() as i64)?;
    let grounded = Bits::from_indices(pieces.count, grounded.into_iter().map(|piece| piece as usize))?;
    let twisted = memory::collect(pieces.twisted.iter().filter(|&piece| !grounded.contains(piece)))?;
    let roots = members.iter().filter(is_candidate).filter_map(|node| {
        let piece = pieces.labels[node].index();
        let is_root = !grounded.contains(piece) && pieces.keys[piece] == number(node);
        is_root.then(|| (node as u32, twisted.binary_search(&piece).ok().map(|position| position as u32)))
    });
    Ok((memory::collect(roots)?, twisted.len()))
}
