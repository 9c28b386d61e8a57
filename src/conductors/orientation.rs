//! The right hand, which relates the field around a conductor to the current in it.

use super::layout::Layout;
use crate::base::bits::Bits;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::base::union_find::UnionFind;

/// The cells whose row of D points inwards. In each piece of K, the caller's word decides, or else the majority.
pub fn reversed_cells(layout: &Layout) -> Result<Bits> {
    let (conductors, n_cells) = (layout.conductors, layout.sides.n_rows());
    let name = |cell| conductors.complex.name(conductors.top(), cell);
    let mut pieces = UnionFind::new(n_cells)?;
    for face in 0..layout.sides.n_columns() {
        layout.options.monitor.tick(c"orientation", face, layout.sides.n_columns())?;
        let mut cells = layout.cells_at(face);
        if let (Some(first), Some(second)) = (cells.next(), cells.next()) {
            if pieces.equate(first.index(), second.flipped_if(!first.is_negative())) == Some(false) {
                let cell = name(first.index());
                fail!(Unsupported at cell, "the domain cannot be oriented around {cell}, so that currents have no sign; give antiperiodic boundaries as pairs");
            }
        }
    }
    let cells = layout.whole.members(conductors.top());
    // For the lowest cell of each piece, how many agree with it and how many do not.
    let mut votes = memory::filled(n_cells, [0u32; 2])?;
    for lowest in cells.iter().map(|cell| pieces.find(cell)) {
        votes[lowest.index()][usize::from(lowest.is_negative())] += 1;
    }
    let mut told = Bits::empty(n_cells)?;
    for reference in &conductors.references {
        let lowest = pieces.find(reference.index()).flipped_if(reference.is_negative());
        let verdict = if lowest.is_negative() { [0, 1] } else { [1, 0] };
        let cell = name(reference.index());
        if !cells.contains(reference.index()) {
            fail!(Conductor at cell, "{cell}, whose orientation was given, is outside the domain");
        }
        if !told.insert(lowest.index()) && votes[lowest.index()] != verdict {
            fail!(Conductor at cell, "the orientation given for {cell} contradicts an earlier one");
        }
        votes[lowest.index()] = verdict;
    }
    for (index, conductor) in conductors.list.iter().enumerate() {
        let is_signed = conductor.terminals.len() > 1 || !conductor.loops.is_empty();
        let is_mixed = |cell: &&u32| !votes[pieces.find(**cell as usize).index()].contains(&0);
        if let Some(&cell) = layout.cells[index].iter().filter(|_| is_signed).find(is_mixed) {
            let cell = name(cell as usize);
            fail!(Conductor at cell, "cells of both orientations occur, so that the sign of the field around {} is open; give the sign of one volume, such as that of {cell}, to cotree_conductors_orient", conductors.name(index));
        }
    }
    let is_reversed = |&cell: &usize| {
        let lowest = pieces.find(cell);
        let [agreeing, opposed] = votes[lowest.index()];
        lowest.is_negative() != (opposed > agreeing)
    };
    Bits::from_indices(n_cells, cells.iter().filter(is_reversed))
}
