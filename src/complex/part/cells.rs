//! The pieces into which faces join the cells of a distributed mesh. In 2-D, read face for cell and edge for face.

use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;
use crate::ranks::links::Links;
use crate::ranks::pieces::{Classes, Pieces};

pub struct CellPieces {
    /// Cells of one piece and one sign are oriented alike. A piece that cannot be oriented is twisted.
    pub pieces: Pieces,
    /// The pieces with a joining face that has just one cell.
    pub open: Bits,
}

impl Complex {
    /// `cells` are some of those that this rank leads, and `faces` the copies of their faces, of which `joins` tells
    /// those that count.
    pub fn cell_pieces(
        &self,
        (top, cells): (Dimension, &Bits),
        faces: &Links,
        joins: impl Fn(usize) -> bool,
    ) -> Result<CellPieces> {
        let sides = if top == Dimension::Cell { &self.divergence } else { &self.curl };
        let (mut sets, mut opposed) = (UnionFind::new(sides.n_rows())?, Vec::new());
        // Each face's first cell, with its sign there.
        let (mut firsts, mut paired) =
            (memory::filled(sides.n_columns(), Signed::NONE)?, Bits::empty(sides.n_columns())?);
        for cell in cells.iter() {
            for face in sides.row(cell).iter().filter(|face| joins(face.index())) {
                match firsts[face.index()].some() {
                    None => firsts[face.index()] = Signed::new(cell, face.is_negative()),
                    Some(first) => {
                        paired.insert(face.index());
                        let agrees = sets.equate(cell, first.flipped_if(!face.is_negative()));
                        opposed.try_extend((agrees == Some(false)).then_some(cell))?;
                    }
                }
            }
        }
        let key = |cell| self.lowest_node(top, cell);
        let mut classes = Classes::new(&faces.ranks, (sets, sides.n_rows()), cells, key)?;
        opposed.into_iter().try_for_each(|cell| classes.equate(classes.labels[cell], -classes.labels[cell]))?;
        let class = |labels: &[Signed], face: usize| {
            firsts[face].some().map(|cell| labels[cell.index()].flipped_if(cell.is_negative()))
        };
        let inbox = faces.tell(|face| class(&classes.labels, face).map(|class| [u32::from(class).into()]))?;
        for message in inbox.messages() {
            let (face, theirs) = (message.entity(), Signed::from(message.words[0] as u32));
            if let Some(piece) = class(&classes.labels, face.index()) {
                paired.insert(face.index());
                classes.equate(piece, theirs.flipped_if(!face.is_negative()))?;
            }
        }
        let pieces = classes.into_pieces()?;
        let lone =
            (0..firsts.len()).filter(|&face| !paired.contains(face)).filter_map(|face| class(&pieces.labels, face));
        let lone_pieces = Bits::from_indices(pieces.count, lone.map(Signed::index))?;
        let all = faces.ranks.joined(lone_pieces.iter().map(|piece| piece as i64))?;
        Ok(CellPieces { open: Bits::from_indices(pieces.count, all.into_iter().map(|piece| piece as usize))?, pieces })
    }
}
