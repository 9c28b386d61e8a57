//! The right hand, which relates the field around a conductor to the current in it.

use super::across;
use super::layout::Layout;
use crate::base::error::{fail, Entity, Error, Result, Status};
use crate::base::memory;
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;

/// The cells whose row of D points inwards. In each piece of K, the caller's word decides, or else the majority.
pub fn reversed_cells(layout: &Layout) -> Result<Bits> {
    let (conductors, cells) = (layout.conductors, &layout.own_cells);
    let name = |cell| conductors.complex.name(conductors.top(), cell);
    let (pieces, n_pieces) = pieces(layout)?;
    // For each piece, how many cells have its sign and how many do not.
    let mut votes = memory::filled(n_pieces, [0f64; 2])?;
    cells.iter().for_each(|cell| votes[pieces[cell].index()][usize::from(pieces[cell].is_negative())] += 1.0);
    conductors.complex.add_up(votes.as_flattened_mut())?;
    let references = memory::try_collect(conductors.references.iter().map(|reference| {
        let cell = name(reference.index());
        if !layout.whole.members(conductors.top()).contains(reference.index()) {
            fail!(Conductor at cell, "{cell}, whose orientation was given, is outside the domain");
        }
        Ok((pieces[reference.index()].flipped_if(reference.is_negative()), cell))
    }))?;
    let verdicts = references.iter().map(|(piece, _)| (piece.index(), piece.is_negative().into()));
    let verdicts = across::all_pairs(&conductors.complex, verdicts)?;
    let mut told = memory::filled(n_pieces, None)?;
    for &(piece, cell) in &references {
        if *told[piece.index()].get_or_insert(piece) != piece {
            fail!(Conductor at cell, "the orientation given for {cell} contradicts an earlier one");
        }
    }
    for &(piece, is_negative) in &verdicts {
        votes[piece] = if is_negative == 1 { [0.0, 1.0] } else { [1.0, 0.0] };
    }
    if let Some(&(_, cell)) =
        references.iter().find(|(piece, _)| votes[piece.index()][usize::from(piece.is_negative())] == 0.0)
    {
        fail!(Conductor at cell, "the orientation given for {cell} contradicts one on another rank");
    }
    for (index, conductor) in conductors.list.iter().enumerate() {
        let is_signed = conductor.terminals.len() > 1 || !conductor.loops.is_empty();
        let is_mixed = |cell: &&u32| !votes[pieces[**cell as usize].index()].contains(&0.0);
        if let Some(&cell) = layout.cells[index].iter().filter(|_| is_signed).find(is_mixed) {
            let cell = name(cell as usize);
            fail!(Conductor at cell, "cells of both orientations occur, so that the sign of the field around {} is open; give the sign of one volume, such as that of {cell}, to cotree_conductors_orient", conductors.name(index));
        }
    }
    let is_reversed = |&cell: &usize| {
        let [agreeing, opposed] = votes[pieces[cell].index()];
        pieces[cell].is_negative() != (opposed > agreeing)
    };
    Bits::from_indices(layout.sides.n_rows(), cells.iter().filter(is_reversed))
}

fn twisted(cell: Entity) -> Error {
    Error::at(Status::Unsupported, cell, format!("the domain cannot be oriented around {cell}, so that currents have no sign; give antiperiodic boundaries as pairs"))
}

/// For each cell of K, plus or minus its piece, so that cells of one sign are oriented alike; and a bound on the pieces.
fn pieces(layout: &Layout) -> Result<(Vec<Signed>, usize)> {
    let (complex, top, n_cells) = (&layout.conductors.complex, layout.conductors.top(), layout.sides.n_rows());
    if let (Some(cells), Some(faces)) = (complex.links(top), complex.links(layout.side_dimension())) {
        let mut pieces = complex.cell_pieces((top, &layout.own_cells), faces, |_| true)?.pieces;
        if let Some(cell) = layout.own_cells.iter().find(|&cell| pieces.twisted.contains(pieces.labels[cell].index())) {
            return Err(twisted(complex.name(top, cell)));
        }
        for message in cells.tell(|cell| pieces.labels[cell].some().map(|piece| [u32::from(piece).into()]))?.messages()
        {
            let ghost = message.entity();
            pieces.labels[ghost.index()] = Signed::from(message.words[0] as u32).flipped_if(ghost.is_negative());
        }
        return Ok((pieces.labels, pieces.count));
    }
    let mut sets = UnionFind::new(n_cells)?;
    for face in 0..layout.sides.n_columns() {
        layout.options.monitor.tick(c"orientation", face, layout.sides.n_columns())?;
        let mut cells = layout.cells_at(face);
        if let (Some(first), Some(second)) = (cells.next(), cells.next()) {
            if sets.equate(first.index(), second.flipped_if(!first.is_negative())) == Some(false) {
                return Err(twisted(complex.name(top, first.index())));
            }
        }
    }
    Ok((memory::collect((0..n_cells).map(|cell| sets.find(cell)))?, n_cells))
}
