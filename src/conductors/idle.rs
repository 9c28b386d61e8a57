//! Why no current can flow in a conductor.

use std::sync::Arc;

use super::across;
use super::inner::options_on;
use super::layout::Layout;
use crate::base::error::{Error, Result, Status};
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::cuts::Cuts;
use crate::options::Options;

#[cfg_attr(not(feature = "cli"), expect(dead_code))]
pub enum Cause {
    /// It is one part of a winding, which these conductors make up.
    Split(Vec<usize>),
    /// It lies on a wall outside S.
    Shorted,
    /// It is a solid piece, or an open one.
    Ends,
    Other,
}

#[cfg_attr(not(feature = "cli"), expect(dead_code))]
pub struct Idle {
    pub conductor: usize,
    pub cause: Cause,
    pub error: Error,
}

pub(super) struct Inquiry<'a> {
    pub layout: &'a Layout<'a>,
    /// The faces of each conductor's terminals.
    pub terminals: &'a [Vec<u32>],
    /// Each port's conductor.
    pub owners: &'a [usize],
}

impl Inquiry<'_> {
    pub fn explain(&self, conductor: usize) -> Result<Idle> {
        let (layout, conductors) = (self.layout, self.layout.conductors);
        let (complex, name, described) = (&conductors.complex, conductors.name(conductor), &conductors.list[conductor]);
        let contacts = &self.terminals[conductor];
        let farthest = complex.name_of_any(conductors.top(), farthest_cell(layout, conductor, contacts)?)?;
        let cell = farthest.unwrap_or(conductors.item(conductor));
        let first = |faces: &mut dyn Iterator<Item = usize>| complex.name_of_any(Dimension::Face, faces.next());
        let idle = |cause, at, message: String| {
            Ok(Idle { conductor, cause, error: Error::at(Status::Conductor, at, message) })
        };
        let is_joined =
            |(cell, face)| layout.across(cell, face).is_some_and(|next| layout.owner(next) != Some(conductor));
        if layout.has_air && !complex.anywhere(layout.faces_of(conductor).any(is_joined))? {
            return idle(Cause::Other, cell, format!("{name}, which holds {cell}, shares no {} with the air: it overlaps the air, or was meshed apart from it. Mesh them together, as after Gmsh's BooleanFragments or Coherence", layout.side_dimension().kind()));
        }
        if self.owners.contains(&conductor) {
            return idle(Cause::Other, cell, format!("no net current can flow in {name}, which holds {cell}: prescribed or periodic boundaries leave it no way back, or it narrows to an edge or a node"));
        }
        let parts = self.touching(conductor)?;
        let n_ports = self.owners.iter().filter(|owner| parts.contains(owner)).count();
        if parts.len() > 1 && self.n_cuts(&parts, true)? > n_ports {
            let first_contact =
                layout.contacts(conductor).take(1).map(|(face, next)| (next, layout.is_periodic(face).into()));
            let (next, is_periodic) = across::all_pairs(complex, first_contact)?.first().copied().unwrap_or_default();
            let how = if is_periodic == 1 { "continues through a period into" } else { "touches" };
            let face =
                first(&mut layout.contacts(conductor).filter(|contact| contact.1 == next).map(|contact| contact.0))?;
            let (face, next) = (face.unwrap_or(cell), conductors.name(next));
            return idle(Cause::Split(parts), face, format!("{name} {how} {next} at {face}. Conductors are insulated from each other, and only together can these carry a current: make them one conductor"));
        }
        if described.terminals.len() == 1 {
            return idle(
                Cause::Other,
                cell,
                format!("{name} has only one terminal and does not close on itself: it ends at {cell}"),
            );
        }
        let wall = first(&mut contacts.iter().map(|&face| face as usize))?;
        if let Some(face) = wall.filter(|_| described.terminals.is_empty()) {
            if self.n_cuts(&[conductor], false)? > 0 {
                return idle(Cause::Shorted, face, format!("{name} closes on itself, but lies on the boundary of the domain with {face}. A wall outside the prescribed region is a terminal, and shorts it: add the wall to that region"));
            }
        }
        let faces = layout.faces_of(conductor).map(|(_, face)| face);
        let is_antiperiodic = layout.options.periodic.iter().any(|pairing| pairing.is_antiperiodic);
        let leaves = |&(cell, face): &(usize, usize)| layout.is_periodic(face) && is_joined((cell, face));
        let hint = if let Some(face) = first(&mut layout.faces_of(conductor).filter(leaves).map(|side| side.1))? {
            format!("Beyond its periodic {face} is no cell of it: label the rest of the winding alike")
        } else if is_antiperiodic && complex.anywhere(faces.clone().any(|face| layout.is_periodic(face)))? {
            "An antiperiodic boundary reverses the current, so that a closed path crosses an even number: check the sign of each periodic map".into()
        } else if let Some(face) = first(&mut faces.filter(|&face| layout.is_prescribed(face)))? {
            format!("Its faces in the prescribed region, such as {face}, are no terminals")
        } else if let Some(face) = wall {
            format!("It meets that boundary in one patch, with {face}: if that runs along a wall from end to end, add the wall to the prescribed region, or name the terminals")
        } else if described.is_driven {
            "If it is to carry eddy currents only, add it as passive".into()
        } else {
            "It can carry eddy currents only".into()
        };
        // One rank's share of a conductor does not show where it ends.
        let place = if layout.copies.is_some() { ", and holds" } else { " at" };
        idle(Cause::Ends, cell, format!("{name} ends in the air{place} {cell}: it neither closes on itself nor joins two terminals on the boundary of the domain. {hint}"))
    }

    /// The conductors that a chain of contacts joins to one, ascending.
    fn touching(&self, conductor: usize) -> Result<Vec<usize>> {
        let (mut seen, mut queue) =
            (Bits::from_indices(self.terminals.len(), [conductor])?, memory::filled(1, conductor)?);
        while let Some(at) = queue.pop() {
            let others =
                across::all_pairs(&self.layout.conductors.complex, self.layout.contacts(at).map(|at| (at.1, 0)))?;
            queue.try_extend(others.into_iter().map(|other| other.0).filter(|&next| seen.insert(next)))?;
        }
        memory::collect(seen.iter())
    }

    /// How many ports these conductors would have as one.
    fn n_cuts(&self, parts: &[usize], has_terminals: bool) -> Result<usize> {
        let (layout, complex) = (self.layout, &self.layout.conductors.complex);
        let faces = parts.iter().filter(|_| has_terminals).flat_map(|&part| &self.terminals[part]);
        let terminals = Region::new(complex, Dimension::Face, faces.map(|&face| face as usize))?;
        let options = options_on(layout.options, layout.region_of(parts)?, Some(Arc::new(terminals)));
        Ok(Cuts::new(complex, &Options { keeps_raw_cuts: true, ..options })?.count())
    }
}

/// The cell of a conductor that is the most steps from the faces `from`, or from its first cell, within this rank.
fn farthest_cell(layout: &Layout, conductor: usize, from: &[u32]) -> Result<Option<usize>> {
    let (mut seen, mut queue) = (Bits::empty(layout.sides.n_rows())?, Vec::new());
    let starts = from.iter().flat_map(|&face| layout.cells_at(face as usize)).map(Signed::index);
    let first = layout.cells[conductor].first().filter(|_| from.is_empty()).map(|&cell| cell as usize);
    queue.try_extend(starts.chain(first).filter(|&cell| seen.insert(cell)))?;
    let mut head = 0;
    while let Some(&cell) = queue.get(head) {
        layout.options.monitor.tick(c"conductors", head, layout.cells[conductor].len())?;
        head += 1;
        let next = layout.sides.row(cell).iter().filter_map(|face| layout.across(cell, face.index()));
        let next = next.filter(|&other| other < layout.sides.n_rows());
        queue.try_extend(next.filter(|&other| layout.owner(other) == Some(conductor) && seen.insert(other)))?;
    }
    Ok(queue.last().copied())
}
