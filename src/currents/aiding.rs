//! The sense of each separate piece of a winding, such that their fields aid each other. Evenness cannot tell it.
//!
//! The piece that is most strongly coupled to those signed so far is signed next, so that the numbering plays no part.

use std::collections::BinaryHeap;

use super::sharing::Piece;
use crate::algebra::kd_tree::KdTree;
use crate::algebra::vector::Vector;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::containers::buckets::Buckets;

/// The cells that stand for all pieces in their mutual inductances, of which only the signs count, and the fewest for one.
const SAMPLES: [usize; 2] = [4096, 24];
/// Up to so many pieces are each coupled to all others. More are each coupled to the nearest few.
const MOST_WITH_ALL: usize = 64;
const FEW: usize = 8;

/// A place, and the current there times its length.
type Element = (Vector, Vector);

/// At most `count` of a piece's current elements, scaled to stand for all.
fn elements(piece: &Piece, currents: &[f64], count: usize) -> Result<Vec<Element>> {
    let all = piece
        .cells
        .iter()
        .enumerate()
        .map(|(cell, of_cell)| (of_cell.centre, piece.density(currents, cell) * of_cell.volume.abs()));
    let all = memory::collect(all.filter(|element| element.1.length() > 0.0))?;
    if all.len() <= count {
        return Ok(all);
    }
    // Steps of the golden ratio fall in with no period of a structured mesh.
    let picks = (0..count).map(|step| all[((step as f64 * 0.618_033_988_75).fract() * all.len() as f64) as usize]);
    memory::collect(picks.map(|(place, element)| (place, element * (all.len() as f64 / count as f64))))
}

/// Neumann's formula, but for its constant.
fn mutual_inductance(first: &[Element], second: &[Element]) -> f64 {
    let term = |pair: &Element, other: &Element| pair.1.dot(other.1) / (pair.0 - other.0).dot(pair.0 - other.0).sqrt();
    first
        .iter()
        .flat_map(|item| second.iter().map(move |other| term(item, other)))
        .filter(|term| term.is_finite())
        .sum()
}

/// The pieces that each is coupled to. They join all.
fn neighbours(pieces: &[Piece]) -> Result<Buckets<usize>> {
    let centre = |piece: usize| Vector::mean(pieces[piece].cells.iter().map(|cell| cell.centre));
    let tree = KdTree::new((0..pieces.len()).map(|piece| (piece, centre(piece), 0.0)))?;
    let mut pairs = memory::collect(tree.names().zip(tree.names().skip(1)))?;
    for piece in 0..pieces.len() {
        let near = tree.nearest(centre(piece), if pieces.len() > MOST_WITH_ALL { FEW + 1 } else { pieces.len() })?;
        pairs.try_extend(near.into_iter().map(|other| (piece, other.1)))?;
    }
    let mut pairs = memory::collect(pairs.into_iter().flat_map(|(first, second)| [(first, second), (second, first)]))?;
    pairs.sort_unstable();
    pairs.dedup();
    Buckets::from_pairs(pieces.len(), pairs.iter().copied())
}

/// +1 or -1 for each piece, whose paths have these `currents`.
pub fn senses(pieces: &[Piece], currents: &[Vec<f64>], monitor: &Monitor) -> Result<Vec<f64>> {
    let (count, neighbours) = ((SAMPLES[0] / pieces.len().max(1)).max(SAMPLES[1]), neighbours(pieces)?);
    let elements =
        memory::try_collect(pieces.iter().zip(currents).map(|(piece, of_piece)| elements(piece, of_piece, count)))?;
    let (mut senses, mut couplings) = (memory::zeroed::<f64>(pieces.len())?, memory::zeroed::<f64>(pieces.len())?);
    let mut waiting = BinaryHeap::from(memory::with_capacity(neighbours.items.len() + 1)?);
    waiting.extend(pieces.len().checked_sub(1).map(|last| (0, last)));
    let mut n_signed = 0;
    while let Some((strength, piece)) = waiting.pop() {
        if senses[piece] != 0.0 || strength != couplings[piece].abs().to_bits() {
            continue;
        }
        monitor.report(c"sharing", n_signed, pieces.len())?;
        (senses[piece], n_signed) = (1f64.copysign(couplings[piece]), n_signed + 1);
        for &other in neighbours.get(piece).iter().filter(|&&other| senses[other] == 0.0) {
            couplings[other] += senses[piece] * mutual_inductance(&elements[piece], &elements[other]);
            waiting.push((couplings[other].abs().to_bits(), other));
        }
    }
    Ok(senses)
}
