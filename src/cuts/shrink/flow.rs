//! The least weighted L1 norm of c + G p over integer potentials p, by the primal-dual method.
//!
//! The dual is a circulation within the weights that fills each edge of the cut in the cut's direction.
//! Where that flow cannot get back, what it can reach is bounded by a smaller cut.

use std::hint::select_unpredictable;

use crate::base::buckets::Buckets;
use crate::base::chain;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::monitor::Monitor;

#[derive(Clone, Copy)]
pub struct Link {
    pub tail: u32,
    pub head: u32,
    pub weight: i64,
    /// The cut's coefficient.
    pub tension: i64,
}

#[derive(Clone, Copy, Default)]
struct Arc {
    to: u32,
    reverse: u32,
    /// How much more flow it takes; none while its tension is not zero.
    room: i64,
}

const UNREACHED: u32 = u32::MAX;

pub struct Network<'a> {
    links: &'a mut [Link],
    arcs: Buckets<Arc>,
    /// For each link, its arc from tail to head.
    forward: Vec<u32>,
    excess: Vec<i64>,
    /// From the nearest excess.
    distances: Vec<u32>,
    reached: Vec<u32>,
    next_arcs: Vec<u32>,
    path: Vec<u32>,
}

impl<'a> Network<'a> {
    /// The weights must sum to less than 2^62.
    pub fn new(n_nodes: usize, links: &'a mut [Link]) -> Result<Self> {
        let mut arcs = Buckets::new(n_nodes, |sorter| {
            for link in links.iter() {
                sorter.put(link.tail as usize, Arc::default());
                sorter.put(link.head as usize, Arc::default());
            }
        })?;
        let (mut next_arcs, mut excess) = (memory::copied(&arcs.starts)?, memory::filled(n_nodes, 0)?);
        let forward = memory::collect(links.iter().map(|&Link { tail, head, weight, tension }| {
            let [forward, backward] = [tail, head].map(|node| {
                next_arcs[node as usize] += 1;
                next_arcs[node as usize] - 1
            });
            let room = if tension == 0 { weight } else { 0 };
            arcs.items[forward as usize] = Arc { to: head, reverse: backward, room };
            arcs.items[backward as usize] = Arc { to: tail, reverse: forward, room };
            excess[head as usize] += weight * tension.signum();
            excess[tail as usize] -= weight * tension.signum();
            forward
        }))?;
        let (reached, path) = (memory::with_capacity(n_nodes + 1)?, memory::with_capacity(n_nodes)?);
        Ok(Self { links, arcs, forward, excess, distances: memory::filled(n_nodes, 0)?, reached, next_arcs, path })
    }

    /// Leaves the least cut in the links' tensions.
    pub fn minimize(&mut self, monitor: &Monitor) -> Result<()> {
        while !self.balance(monitor)? {
            self.lower_reached()?;
        }
        Ok(())
    }

    /// Routes all the flow that can go, by Dinic's method. True if none is left: the cut is then the least.
    pub fn balance(&mut self, monitor: &Monitor) -> Result<bool> {
        while self.search() {
            if self.links.len() > 1 << 16 {
                monitor.report(c"minimum cut", 0, 1)?;
            }
            self.next_arcs.copy_from_slice(&self.arcs.starts);
            for position in 0..self.reached.len() {
                let source = self.reached[position] as usize;
                if self.distances[source] != 0 {
                    break;
                }
                self.drain(source);
            }
        }
        Ok(self.reached.is_empty())
    }

    /// Breadth-first from every excess. Returns whether a deficit is in reach.
    fn search(&mut self) -> bool {
        let (distances, excess) = (&mut self.distances[..], &self.excess[..]);
        // One spare place lets the loops write before they know whether the node is new.
        self.reached.resize(distances.len() + 1, 0);
        let (reached, mut length) = (&mut self.reached[..], 0);
        for (node, (distance, &excess)) in distances.iter_mut().zip(excess).enumerate() {
            *distance = if excess > 0 { 0 } else { UNREACHED };
            reached[length] = node as u32;
            length += usize::from(excess > 0);
        }
        let (mut head, mut has_deficit) = (0, false);
        while head < length {
            let node = reached[head] as usize;
            head += 1;
            has_deficit |= excess[node] < 0;
            let further = distances[node] + 1;
            for arc in self.arcs.get(node) {
                let distance = &mut distances[arc.to as usize];
                let is_new = (arc.room > 0) & (*distance == UNREACHED);
                *distance = select_unpredictable(is_new, further, *distance);
                reached[length] = arc.to;
                length += usize::from(is_new);
            }
        }
        self.reached.truncate(length);
        has_deficit
    }

    /// Sends the excess of `source` to deficits, along arcs that lead one step further.
    fn drain(&mut self, source: usize) {
        let mut node = source;
        self.path.clear();
        while self.excess[source] > 0 {
            if self.excess[node] < 0 {
                let rooms = self.path.iter().map(|&arc| self.arcs.items[arc as usize].room);
                let amount = rooms.fold(self.excess[source].min(-self.excess[node]), i64::min);
                for &arc in &self.path {
                    let reverse = self.arcs.items[arc as usize].reverse;
                    self.arcs.items[arc as usize].room -= amount;
                    self.arcs.items[reverse as usize].room += amount;
                }
                self.excess[source] -= amount;
                self.excess[node] += amount;
                let open = self.path.iter().take_while(|&&arc| self.arcs.items[arc as usize].room > 0).count();
                self.path.truncate(open);
            } else {
                let (start, further) = (self.next_arcs[node] as usize, self.distances[node] + 1);
                let arcs = &self.arcs.items[start..self.arcs.span(node).end];
                if let Some(offset) =
                    arcs.iter().position(|arc| (arc.room > 0) & (self.distances[arc.to as usize] == further))
                {
                    self.next_arcs[node] += offset as u32;
                    self.path.push(self.next_arcs[node]);
                } else if self.path.pop().is_some() {
                    self.distances[node] = UNREACHED;
                } else {
                    return;
                }
            }
            node = self.path.last().map_or(source, |&arc| self.arcs.items[arc as usize].to as usize);
        }
    }

    /// Lowers the potential where the stuck flow reaches, until an edge that feeds it leaves the cut.
    fn lower_reached(&mut self) -> Result<()> {
        let is_reached = |node: u32| i64::from(self.distances[node as usize] != UNREACHED);
        let outward = |link: &Link| is_reached(link.tail) - is_reached(link.head);
        let feeding = self.links.iter().filter(|link| link.weight > 0 && outward(link) * link.tension < 0);
        let step = feeding.map(|link| link.tension.abs()).min().unwrap_or(1);
        for (link, &forward) in self.links.iter_mut().zip(&self.forward) {
            let direction = outward(link);
            if direction != 0 {
                let flow = link.weight * link.tension.signum();
                link.tension = chain::multiply_add(link.tension, direction, step)?;
                let rooms = if link.tension == 0 { [link.weight - flow, link.weight + flow] } else { [0, 0] };
                let reverse = self.arcs.items[forward as usize].reverse;
                [self.arcs.items[forward as usize].room, self.arcs.items[reverse as usize].room] = rooms;
            }
        }
        Ok(())
    }
}
