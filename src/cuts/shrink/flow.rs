//! The least weighted L1 norm of c + G p over integer potentials p, by the primal-dual method.
//!
//! The dual is a circulation within the weights that fills each edge of the cut in the cut's direction.
//! Under a bound on the coefficients, an edge at the bound takes any more flow in that direction.
//! Where that flow cannot get back, what it can reach is bounded by a smaller cut.

use std::collections::VecDeque;

use crate::base::error::Result;
use crate::base::memory;
use crate::base::monitor::Monitor;
use crate::containers::buckets::Buckets;
use crate::containers::chain;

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

/// The room along and against a link of the cut.
#[inline]
fn rooms_in_cut(tension: i64, bound: i64) -> [i64; 2] {
    [tension, -tension].map(|along| i64::from(along == bound) << 61)
}

pub struct Network<'a> {
    links: &'a mut [Link],
    bound: i64,
    arcs: Buckets<Arc>,
    /// For each link, its arc from tail to head.
    forward: Vec<u32>,
    excess: Vec<i64>,
    /// To the nearest deficit while flow is routed; afterwards from the nearest excess.
    distances: Vec<u32>,
    reached: Vec<u32>,
    next_arcs: Vec<u32>,
    /// The nodes with an excess that may still find a deficit.
    active: VecDeque<u32>,
}

impl<'a> Network<'a> {
    /// The weights must sum to less than 2^62, or 2^60 under a `bound`, within which the tensions start and stay.
    pub fn new(n_nodes: usize, links: &'a mut [Link], bound: i64) -> Result<Self> {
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
            let rooms = if tension == 0 { [weight; 2] } else { rooms_in_cut(tension, bound) };
            arcs.items[forward as usize] = Arc { to: head, reverse: backward, room: rooms[0] };
            arcs.items[backward as usize] = Arc { to: tail, reverse: forward, room: rooms[1] };
            excess[head as usize] += weight * tension.signum();
            excess[tail as usize] -= weight * tension.signum();
            forward
        }))?;
        let (reached, active) = (memory::with_capacity(n_nodes)?, memory::with_capacity(n_nodes)?.into());
        Ok(Self {
            links,
            bound,
            arcs,
            forward,
            excess,
            distances: memory::filled(n_nodes, 0)?,
            reached,
            next_arcs,
            active,
        })
    }

    /// Leaves the least cut in the links' tensions.
    pub fn minimize(&mut self, monitor: &Monitor) -> Result<()> {
        while !self.balance(monitor)? {
            self.lower_reached()?;
        }
        Ok(())
    }

    /// Routes all the flow that can go, by pushing and relabelling. True if none is left: the cut is then the least.
    pub fn balance(&mut self, monitor: &Monitor) -> Result<bool> {
        loop {
            self.search::<true>();
            self.active.clear();
            self.active.extend(self.reached.iter().rev().filter(|&&node| self.excess[node as usize] > 0));
            if self.active.is_empty() {
                self.search::<false>();
                return Ok(self.reached.is_empty());
            }
            if self.links.len() > 1 << 16 {
                monitor.report(c"minimum cut", 0, 1)?;
            }
            self.next_arcs.copy_from_slice(&self.arcs.starts);
            // Labels drift from the distances, and are worth renewing long before they have cost as much as a search.
            let mut work = 0;
            while let Some(node) = self.active.pop_front().filter(|_| work <= self.arcs.items.len() / 4) {
                work += self.discharge(node as usize);
            }
        }
    }

    /// Breadth-first along arcs with room: back from every deficit, or on from every excess.
    fn search<const BACKWARDS: bool>(&mut self) {
        self.reached.clear();
        for (node, (distance, &excess)) in self.distances.iter_mut().zip(&self.excess).enumerate() {
            let is_start = if BACKWARDS { excess < 0 } else { excess > 0 };
            *distance = if is_start { 0 } else { UNREACHED };
            self.reached.extend(is_start.then_some(node as u32));
        }
        let mut head = 0;
        while let Some(&node) = self.reached.get(head) {
            head += 1;
            let distance = self.distances[node as usize] + 1;
            for arc in self.arcs.get(node as usize) {
                let room = || if BACKWARDS { self.arcs.items[arc.reverse as usize].room } else { arc.room };
                if self.distances[arc.to as usize] == UNREACHED && room() > 0 {
                    self.distances[arc.to as usize] = distance;
                    self.reached.push(arc.to);
                }
            }
        }
    }

    /// Pushes a node's excess one step nearer to the deficits, and relabels the node if some is left.
    /// Returns the arcs that relabelling looked at.
    fn discharge(&mut self, node: usize) -> usize {
        let (span, nearer) = (self.arcs.span(node), self.distances[node].wrapping_sub(1));
        for position in self.next_arcs[node] as usize..span.end {
            let Arc { to, reverse, room } = self.arcs.items[position];
            if (room > 0) & (self.distances[to as usize] == nearer) && nearer != UNREACHED {
                let (amount, before) = (room.min(self.excess[node]), self.excess[to as usize]);
                self.arcs.items[position].room -= amount;
                self.arcs.items[reverse as usize].room += amount;
                self.excess[node] -= amount;
                self.excess[to as usize] += amount;
                if before <= 0 && before + amount > 0 {
                    self.active.push_back(to);
                }
                if self.excess[node] == 0 {
                    self.next_arcs[node] = position as u32;
                    return 0;
                }
            }
        }
        let beyond = |arc: &Arc| if arc.room > 0 { self.distances[arc.to as usize] } else { UNREACHED };
        let nearest = self.arcs.get(node).iter().map(beyond).min().unwrap_or(UNREACHED);
        self.distances[node] = nearest.saturating_add(1);
        self.next_arcs[node] = span.start as u32;
        if nearest != UNREACHED {
            self.active.push_back(node as u32);
        }
        span.len()
    }

    /// Lowers the potential where the stuck flow reaches, until an edge that feeds it leaves the cut.
    fn lower_reached(&mut self) -> Result<()> {
        let is_reached = |node: u32| i64::from(self.distances[node as usize] != UNREACHED);
        let outward = |link: &Link| is_reached(link.tail) - is_reached(link.head);
        let feeding = self.links.iter().filter(|link| link.weight > 0 && outward(link) * link.tension < 0);
        let step = feeding.map(|link| link.tension.abs()).min().unwrap_or(1);
        let growing = self.links.iter().filter(|link| self.bound < i64::MAX && outward(link) != 0);
        let step = growing.map(|link| self.bound - outward(link) * link.tension).fold(step, i64::min);
        for (link, &forward) in self.links.iter_mut().zip(&self.forward) {
            let direction = outward(link);
            if direction != 0 {
                let flow = link.weight * link.tension.signum();
                link.tension = chain::multiply_add(link.tension, direction, step)?;
                let rooms = if link.tension == 0 {
                    [link.weight - flow, link.weight + flow]
                } else {
                    rooms_in_cut(link.tension, self.bound)
                };
                let reverse = self.arcs.items[forward as usize].reverse;
                [self.arcs.items[forward as usize].room, self.arcs.items[reverse as usize].room] = rooms;
            }
        }
        Ok(())
    }
}
