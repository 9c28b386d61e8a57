//! Where currents enter and leave the domain.

use super::layout::Layout;
use crate::base::chain::{self, Chain, Term};
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::base::signed::Signed;
use crate::complex::Dimension;

/// The faces of a conductor's terminals: those given, or else all that it has on the boundary of K outside S.
pub fn faces(layout: &Layout, conductor: usize) -> Result<Vec<u32>> {
    let (conductors, complex) = (layout.conductors, &layout.conductors.complex);
    let given = &conductors.list[conductor].terminals;
    if given.is_empty() {
        // A mesh of conductors alone shows their surface, and no contacts.
        if conductors.top() != Dimension::Cell || layout.air_cells().next().is_none() {
            return Ok(Vec::new());
        }
        let is_contact =
            |&(cell, face): &(usize, usize)| layout.across(cell, face).is_none() && !layout.is_prescribed(face);
        return memory::collect(layout.faces_of(conductor).filter(is_contact).map(|contact| contact.1 as u32));
    }
    let name = conductors.name(conductor);
    memory::try_collect(given.iter().flat_map(|terminal| terminal.members(Dimension::Face).iter()).map(|index| {
        let face = complex.name(Dimension::Face, index);
        let Some(own) = layout.cells_at(index).find(|cell| layout.owner(cell.index()) == Some(conductor)) else {
            fail!(Conductor at face, "{face}, in a terminal of {name}, is outside the domain");
        };
        if let Some(other) = layout.across(own.index(), index) {
            let [cell, next] = [own.index(), other].map(|cell| complex.name(Dimension::Cell, cell));
            match layout.owner(other) {
                None => fail!(Conductor at cell, "{name} ends in the air at {cell}: its terminal has {face} against {next}, where the current cannot go on. A terminal must lie on the boundary of the domain"),
                Some(owner) => fail!(Conductor at cell, "a terminal of {name} has {face} between {cell} and {next} of {}. A terminal must lie on the boundary of the domain", conductors.name(owner)),
            }
        }
        if layout.is_prescribed(index) {
            fail!(Conductor at face, "{face}, in a terminal of {name}, is in the prescribed region, where n x H = 0 lets no current through");
        }
        Ok(index as u32)
    }))
}

/// The terminals of conductors that share no node.
pub struct Terminals {
    /// For each node, plus or minus its terminal.
    at_nodes: Vec<Signed>,
    /// Each terminal's conductor. Of those given, the first comes last, so that it is the reference.
    pub owners: Vec<usize>,
}

impl Terminals {
    /// `faces` has the result of [`faces`] for every conductor.
    pub fn new(layout: &Layout, group: &[usize], faces: &[Vec<u32>]) -> Result<Self> {
        let (conductors, complex) = (layout.conductors, &layout.conductors.complex);
        let n_nodes = complex.count(Dimension::Node);
        let nodes_of = |face: usize| {
            complex.curl.row(face).iter().flat_map(|edge| complex.gradient.row(edge.index())).map(|node| node.index())
        };
        let mut patches = layout.node_classes()?;
        for &face in group.iter().flat_map(|&conductor| &faces[conductor]) {
            for (node, next) in nodes_of(face as usize).zip(nodes_of(face as usize).skip(1)) {
                patches.join(node, next);
            }
        }
        // By the lowest node of each patch.
        let (mut labels, mut owners) = (memory::filled(n_nodes, Signed::NONE)?, Vec::new());
        for &conductor in group {
            let given = &conductors.list[conductor].terminals;
            for terminal in given.iter().skip(1).chain(given.first()) {
                for node in terminal.members(Dimension::Node).iter() {
                    let lowest = patches.find(node);
                    match labels[lowest.index()].some() {
                        None => labels[lowest.index()] = Signed::new(owners.len(), lowest.is_negative()),
                        Some(label) if label.index() == owners.len() => {}
                        Some(_) => {
                            let node = complex.name(Dimension::Node, node);
                            fail!(Conductor at node, "two terminals of {} touch: {node} is joined to both", conductors.name(conductor));
                        }
                    }
                }
                owners.try_push(conductor)?;
            }
            for lowest in faces[conductor].iter().flat_map(|&face| nodes_of(face as usize)).map(|at| patches.find(at)) {
                if labels[lowest.index()] == Signed::NONE {
                    labels[lowest.index()] = Signed::positive(owners.len());
                    owners.try_push(conductor)?;
                }
            }
        }
        let label = |lowest: Signed| labels[lowest.index()].some().map(|label| label.flipped_if(lowest.is_negative()));
        let at_nodes = memory::collect((0..n_nodes).map(|node| label(patches.find(node)).unwrap_or(Signed::NONE)))?;
        Ok(Self { at_nodes, owners })
    }

    /// How much of a chain of the caller's edges arrives at each terminal.
    pub fn arrivals(&self, layout: &Layout, chain: &[Term]) -> Result<Chain> {
        let mut arrivals = Vec::new();
        for &(edge, value) in chain {
            for end in layout.conductors.complex.gradient.row(edge as usize) {
                if let Some(terminal) = self.at_nodes[end.index()].some() {
                    arrivals.try_push((terminal.index() as u32, value * end.sign() * terminal.sign()))?;
                }
            }
        }
        chain::normalize(&mut arrivals).map(|()| arrivals)
    }
}
