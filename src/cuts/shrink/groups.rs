//! Which nodes merge in a coarser graph. They merge along heavy links, so the narrow necks, where cuts belong, stay.

use super::level::{Arc, Level};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::elimination::vectors::{self, Vectors};

const NONE: u32 = u32::MAX;

pub struct Groups {
    pub count: usize,
    pub of_node: Vec<u32>,
    /// Each node but the first of its group, with an arc to one that came before it.
    joins: Vec<(u32, Arc)>,
}

impl Groups {
    fn new(n_nodes: usize) -> Result<Self> {
        Ok(Self { count: 0, of_node: memory::filled(n_nodes, NONE)?, joins: memory::with_capacity(n_nodes)? })
    }

    fn found(&mut self, node: usize) {
        self.of_node[node] = self.count as u32;
        self.count += 1;
    }

    fn join(&mut self, node: usize, arc: Arc) {
        self.of_node[node] = self.of_node[arc.to as usize];
        self.joins.push((node as u32, arc));
    }

    /// Balls of radius about two: a quick start on a mesh, where all edges weigh alike.
    pub fn balls(level: &Level) -> Result<Self> {
        let mut groups = Self::new(level.n_nodes())?;
        let neighbours = |node| level.arcs(node).filter(|arc| arc.to as usize != level.ground);
        let nodes = (0..level.n_nodes()).filter(|&node| node != level.ground && level.arcs(node).len() > 0);
        groups.found(level.ground);
        for centre in nodes.clone() {
            if groups.of_node[centre] == NONE && neighbours(centre).all(|arc| groups.of_node[arc.to as usize] == NONE) {
                groups.found(centre);
                for arc in neighbours(centre) {
                    if groups.of_node[arc.to as usize] == NONE {
                        groups.join(arc.to as usize, Arc { to: centre as u32, edge: -arc.edge });
                    }
                }
            }
        }
        let cores = memory::collect(groups.of_node.iter().map(|&group| group != NONE))?;
        for node in nodes.filter(|&node| !cores[node]) {
            if let Some(arc) = neighbours(node).find(|arc| cores[arc.to as usize]) {
                groups.join(node, arc);
            }
        }
        // What is left has no arcs, and may as well lie with the ground.
        groups.of_node.iter_mut().filter(|group| **group == NONE).for_each(|group| *group = 0);
        Ok(groups)
    }

    /// Each node with the one that its heaviest edge leads to, as in Boruvka's algorithm.
    pub fn heaviest(level: &Level) -> Result<Self> {
        let heaviest = |node| level.arcs(node).max_by_key(|arc| (level.weight(arc.edge.index()), arc.edge.index()));
        let choices = memory::collect((0..level.n_nodes()).map(heaviest))?;
        let (mut groups, mut path) = (Self::new(level.n_nodes())?, Vec::new());
        for mut node in 0..level.n_nodes() {
            while groups.of_node[node] == NONE {
                // Only two nodes that choose one edge close a loop; the lower founds the group.
                let is_mutual = |arc: Arc| choices[arc.to as usize].is_some_and(|back| back.edge == -arc.edge);
                match choices[node] {
                    Some(arc) if node > arc.to as usize || !is_mutual(arc) => {
                        path.try_push((node, arc))?;
                        node = arc.to as usize;
                    }
                    _ => groups.found(node),
                }
            }
            path.drain(..).rev().for_each(|(node, arc)| groups.join(node, arc));
        }
        Ok(groups)
    }

    /// The names of the potentials whose gradients take the cuts off the edges that joined the groups.
    /// `support` is that of `names`.
    pub fn potentials(&self, names: &[Signed], support: &Bits, vectors: &mut Vectors) -> Result<Vec<Signed>> {
        let mut potentials = memory::filled(self.of_node.len(), vectors::zero())?;
        for &(node, Arc { to, edge }) in &self.joins {
            let mut potential = potentials[to as usize];
            if support.contains(edge.index()) {
                potential = vectors.sum([(potential, 1), (names[edge.index()], edge.sign())].into_iter())?;
            }
            potentials[node as usize] = potential;
        }
        Ok(potentials)
    }
}
