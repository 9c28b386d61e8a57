//! Where currents enter and leave the domain.

use super::layout::Layout;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};
use crate::containers::signed::Signed;
use crate::ranks::pieces::Classes;

/// The faces of a conductor's terminals: those given, or else all that it has on the boundary of K outside S.
pub fn faces(layout: &Layout, conductor: usize) -> Result<Vec<u32>> {
    let (conductors, complex) = (layout.conductors, &layout.conductors.complex);
    let given = &conductors.list[conductor].terminals;
    if given.is_empty() {
        // A mesh of conductors alone shows their surface, and no contacts.
        if conductors.top() != Dimension::Cell || !layout.has_air {
            return Ok(Vec::new());
        }
        let is_contact =
            |&(cell, face): &(usize, usize)| layout.across(cell, face).is_none() && !layout.is_prescribed(face);
        return memory::collect(layout.faces_of(conductor).filter(is_contact).map(|contact| contact.1 as u32));
    }
    let (name, faces) =
        (conductors.name(conductor), given.iter().flat_map(|terminal| &terminal.faces).map(|&face| face as usize));
    let cell_at = |face: usize| layout.cells_at(face).find(|cell| layout.owner(cell.index()) == Some(conductor));
    let mut held = Bits::from_indices(layout.sides.n_columns(), faces.clone().filter(|&face| cell_at(face).is_some()))?;
    complex.unite(Dimension::Face, &mut held)?;
    // A face whose cell another rank leads is left to that rank.
    memory::try_collect(faces.filter(|&face| cell_at(face).is_some() || !held.contains(face)).map(|index| {
        let face = complex.name(Dimension::Face, index);
        let Some(inside) = cell_at(index) else {
            fail!(Conductor at face, "{face}, in a terminal of {name}, is outside the domain");
        };
        if let Some(other) = layout.across(inside.index(), index) {
            let (cell, next) = (complex.name(Dimension::Cell, inside.index()), layout.cell_name(other));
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
        let (patches, n_patches) = patches(layout, group.iter().flat_map(|&conductor| &faces[conductor]))?;
        let (mut labels, mut owners) = (memory::filled(n_patches, Signed::NONE)?, Vec::new());
        let mut n_faces = memory::collect(group.iter().map(|&conductor| faces[conductor].len() as f64))?;
        complex.add_up(&mut n_faces)?;
        for (&conductor, _) in group.iter().zip(n_faces).filter(|pair| pair.1 > 0.0) {
            let given = &conductors.list[conductor].terminals;
            for terminal in given.iter().skip(1).chain(given.first()) {
                for (patch, node) in layout.patches_met(&patches, terminal.nodes.iter().map(|&node| node as usize))? {
                    match labels[patch.index()].some() {
                        None => labels[patch.index()] = Signed::new(owners.len(), patch.is_negative()),
                        Some(label) if label.index() == owners.len() => {}
                        Some(_) => {
                            fail!(Conductor at node, "two terminals of {} touch: {node} is joined to both", conductors.name(conductor))
                        }
                    }
                }
                owners.try_push(conductor)?;
            }
            for (patch, _) in layout
                .patches_met(&patches, faces[conductor].iter().flat_map(|&face| complex.corners(face as usize)))?
            {
                if labels[patch.index()] == Signed::NONE {
                    labels[patch.index()] = Signed::positive(owners.len());
                    owners.try_push(conductor)?;
                }
            }
        }
        let label = |patch: Signed| Some(labels[patch.some()?.index()].some()?.flipped_if(patch.is_negative()));
        let at_nodes = memory::collect(patches.into_iter().map(|patch| label(patch).unwrap_or(Signed::NONE)))?;
        Ok(Self { at_nodes, owners })
    }

    /// How much of each chain of the caller's edges arrives at each terminal.
    pub fn arrivals<'a>(&self, layout: &Layout, chains: impl IntoIterator<Item = &'a Chain>) -> Result<Vec<Chain>> {
        let complex = &layout.conductors.complex;
        let mut all = memory::try_collect(chains.into_iter().map(|chain| {
            let mut arrivals = Vec::new();
            for &(edge, value) in chain.iter().filter(|term| complex.leads(Dimension::Edge, term.0 as usize)) {
                for end in complex.gradient.row(edge as usize) {
                    let terminal = self.at_nodes[end.index()].some();
                    arrivals
                        .try_extend(terminal.map(|item| (item.index() as u32, value * end.sign() * item.sign())))?;
                }
            }
            chain::normalize(&mut arrivals).map(|()| arrivals)
        }))?;
        complex.sum_over_ranks(&mut all).map(|()| all)
    }
}

/// For each node, plus or minus the patch into which these faces and periodicity join it, and a bound on their numbers.
fn patches<'a>(layout: &Layout, faces: impl Iterator<Item = &'a u32>) -> Result<(Vec<Signed>, usize)> {
    let complex = &layout.conductors.complex;
    let n_nodes = complex.count(Dimension::Node);
    let (mut sets, mut members) = (layout.node_classes()?, Bits::empty(n_nodes)?);
    for &face in faces {
        for (node, next) in complex.corners(face as usize).zip(complex.corners(face as usize).cycle().skip(1)) {
            sets.join(node, next);
            members.insert(node);
        }
    }
    let Some(links) = layout.copies.as_ref().map(|copies| &copies.links[Dimension::Node as usize]) else {
        return Ok((memory::collect((0..n_nodes).map(|node| sets.find(node)))?, n_nodes));
    };
    links.unite(&mut members)?;
    let mut classes = Classes::new(&links.ranks, (sets, n_nodes), &members, |node| complex.global_nodes[node])?;
    classes.equate_copies(links)?;
    classes.into_pieces().map(|pieces| (pieces.labels, pieces.count))
}
