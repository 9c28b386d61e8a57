//! Why no current can flow in a conductor that was to carry one.

use super::layout::Layout;
use crate::base::bits::Bits;
use crate::base::error::{fail, Result};
use crate::base::memory::Grow;
use crate::base::signed::Signed;
use crate::complex::Dimension;

/// Always fails. `terminals` has the faces of the conductor's terminals.
pub fn explain(layout: &Layout, conductor: usize, terminals: &[u32], has_ports: bool) -> Result<()> {
    let (conductors, complex) = (layout.conductors, &layout.conductors.complex);
    let cell = complex.name(conductors.top(), farthest_cell(layout, conductor, terminals)?);
    let name = conductors.name(conductor);
    if has_ports {
        fail!(Conductor at cell, "no net current can flow in {name}, which holds {cell}: prescribed or periodic boundaries leave it no way back, or it narrows to an edge or a node");
    }
    if conductors.list[conductor].terminals.len() == 1 {
        fail!(Conductor at cell, "{name} has only one terminal and does not close on itself: it ends at {cell}");
    }
    let mut faces = layout.faces_of(conductor).map(|(_, face)| face);
    let is_antiperiodic = layout.options.periodic.iter().any(|pairing| pairing.is_antiperiodic);
    let hint = if let Some(face) = faces.clone().find(|&face| layout.is_prescribed(face)) {
        format!(
            "Its faces in the prescribed region, such as {}, are no terminals. ",
            complex.name(Dimension::Face, face)
        )
    } else if is_antiperiodic && faces.any(|face| layout.partner(face).is_some()) {
        "An antiperiodic boundary reverses the current, so that a closed path crosses an even number. ".into()
    } else {
        String::new()
    };
    fail!(Conductor at cell, "{name} ends in the air at {cell}: it neither closes on itself nor joins two terminals on the boundary of the domain. {hint}If it is to carry eddy currents only, add it as passive");
}

/// The cell of a conductor that is the most steps from the faces `from`, or from its first cell.
fn farthest_cell(layout: &Layout, conductor: usize, from: &[u32]) -> Result<usize> {
    let (mut seen, mut queue) = (Bits::empty(layout.sides.n_rows())?, Vec::new());
    let starts = from.iter().flat_map(|&face| layout.cells_at(face as usize)).map(Signed::index);
    let first = from.is_empty().then(|| layout.cells[conductor][0] as usize);
    queue.try_extend(starts.chain(first).filter(|&cell| seen.insert(cell)))?;
    let mut head = 0;
    while let Some(&cell) = queue.get(head) {
        layout.options.monitor.tick(c"conductors", head, layout.cells[conductor].len())?;
        head += 1;
        let next = layout.sides.row(cell).iter().filter_map(|face| layout.across(cell, face.index()));
        queue.try_extend(next.filter(|&other| layout.owner(other) == Some(conductor) && seen.insert(other)))?;
    }
    Ok(queue[head - 1])
}
