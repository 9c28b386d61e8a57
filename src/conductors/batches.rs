//! Ports whose direct currents can be found in one solve.
//!
//! A port's current sends nothing through the other ports, so each further hole screens it, and it dies out within a few.
//! At a point near one of some far-apart ports, the sum of their currents is thus that port's own.

use std::ops::Range;

use crate::algebra::kd_tree::KdTree;
use crate::algebra::vector::Vector;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};

/// A conductor with no more ports than this gets a solve for each.
const FEW: usize = 16;

/// Where a port's cycle runs.
#[derive(Clone, Copy)]
pub struct Site {
    pub centre: Vector,
    pub radius: f64,
}

pub struct Batches {
    /// The batch of each port.
    pub numbers: Vec<usize>,
    /// For each port, how far from its cycle the sum is its own current; infinite if it has its batch to itself.
    reaches: Vec<f64>,
    sites: Vec<Site>,
}

impl Batches {
    /// `conductors` has the ports of each. Those of different conductors never meet.
    pub fn new(sites: Vec<Site>, conductors: &[Range<usize>], may_share: bool) -> Result<Self> {
        let (numbers, reaches) =
            (memory::filled(sites.len(), usize::MAX)?, memory::filled(sites.len(), f64::INFINITY)?);
        let mut batches = Self { numbers, reaches, sites };
        for ports in conductors {
            if may_share && ports.len() > FEW {
                batches.share(ports.clone())?;
            } else {
                ports.clone().for_each(|port| batches.numbers[port] = port - ports.start);
            }
        }
        Ok(batches)
    }

    fn share(&mut self, ports: Range<usize>) -> Result<()> {
        let (sites, mut taken) = (&self.sites, Vec::new());
        let centres = KdTree::new(ports.clone().map(|port| (port, sites[port].centre, 0.0)))?;
        for port in ports.clone() {
            self.reaches[port] = centres.nearest(sites[port].centre, 5)?.last().map_or(f64::INFINITY, |pair| pair.0);
        }
        let widest = |port: usize| sites[port].radius + 2.5 * self.reaches[port];
        let balls = KdTree::new(ports.clone().map(|port| (port, sites[port].centre, widest(port))))?;
        for port in ports.clone() {
            let is_near = |&other: &usize| {
                let reach = 2.5 * self.reaches[port].max(self.reaches[other]);
                other < port
                    && (sites[port].centre - sites[other].centre).length()
                        <= sites[port].radius + sites[other].radius + reach
            };
            let near = balls.within(sites[port].centre, widest(port))?.into_iter().filter(is_near);
            taken.clear();
            taken.try_extend(near.map(|other| self.numbers[other]))?;
            taken.sort_unstable();
            taken.dedup();
            self.numbers[port] = (0..taken.len()).find(|&batch| taken[batch] != batch).unwrap_or(taken.len());
        }
        Ok(())
    }

    pub fn count(&self) -> usize {
        self.numbers.iter().map(|number| number.wrapping_add(1)).max().unwrap_or(0)
    }

    /// Round each of some ports, the ball in which the current of its batch is the port's own.
    pub fn reaches(&self, ports: Range<usize>) -> Result<KdTree> {
        KdTree::new(ports.map(|port| (port, self.sites[port].centre, self.sites[port].radius + self.reaches[port])))
    }

    pub fn is_shared(&self, port: usize) -> bool {
        self.reaches[port].is_finite()
    }
}
