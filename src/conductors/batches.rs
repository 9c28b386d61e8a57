//! Ports whose direct currents can be found in one solve.
//!
//! A port's current sends nothing through the other ports, so each further hole screens it, and it dies out within a few.
//! At a point near one of some far-apart ports, the sum of their currents is thus that port's own.

use std::ops::Range;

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
        let (sites, mut squares, mut taken) = (&self.sites, Vec::new(), Vec::new());
        let square = |port: usize, other: usize| {
            let way = sites[port].centre - sites[other].centre;
            way.dot(way)
        };
        for port in ports.clone() {
            squares.clear();
            squares.try_extend(ports.clone().map(|other| square(port, other).to_bits()))?;
            self.reaches[port] = f64::from_bits(*squares.select_nth_unstable(4).1).sqrt();
        }
        for port in ports.clone() {
            let reach = |other: usize| 2.5 * self.reaches[port].max(self.reaches[other]);
            let is_near = |&other: &usize| {
                square(port, other) <= (sites[port].radius + sites[other].radius + reach(other)).powi(2)
            };
            taken.clear();
            taken.try_extend((ports.start..port).filter(is_near).map(|other| self.numbers[other]))?;
            taken.sort_unstable();
            taken.dedup();
            self.numbers[port] = (0..taken.len()).find(|&batch| taken[batch] != batch).unwrap_or(taken.len());
        }
        Ok(())
    }

    pub fn count(&self) -> usize {
        self.numbers.iter().map(|number| number.wrapping_add(1)).max().unwrap_or(0)
    }

    /// Whether, at this point, the current of the port's batch is the port's own.
    pub fn reaches(&self, port: usize, point: Vector) -> bool {
        let (site, way) = (self.sites[port], point - self.sites[port].centre);
        way.dot(way) <= (site.radius + self.reaches[port]).powi(2)
    }

    pub fn is_shared(&self, port: usize) -> bool {
        self.reaches[port].is_finite()
    }
}
