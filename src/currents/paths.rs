//! The independent currents of a conductor, piece by piece. Pieces do not meet, so one solve serves a path of each.

use super::aiding;
use super::sharing::Piece;
use crate::algebra::vector::Vector;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::monitor::Monitor;
use crate::complex::geometry::Cell;
use crate::containers::buckets::Buckets;
use crate::containers::union_find::UnionFind;

/// A path's current is its net current through a section. Pieces without a path are left out.
pub struct Paths {
    pieces: Vec<Piece>,
    /// Those of each piece.
    paths: Buckets<usize>,
    cells: Buckets<usize>,
}

impl Paths {
    /// `sets` joins the cells and paths of each piece; the paths are its last `n_paths` members. `densities` gives those
    /// in all cells, under some currents.
    pub fn new(
        (mut sets, n_members): (UnionFind, usize),
        (all, n_paths): (&[Cell], usize),
        densities: impl Fn(&[f64]) -> Result<Vec<Vector>>,
    ) -> Result<Self> {
        let (mut numbers, mut count) = (memory::filled(n_members, None)?, 0);
        for path in n_members - n_paths..n_members {
            count = count.max(*numbers[sets.find(path).index()].get_or_insert(count) + 1);
        }
        let labels = memory::collect((0..n_members).map(|member| numbers[sets.find(member).index()]))?;
        let members = |labels: &[Option<usize>]| {
            Buckets::from_pairs(count, labels.iter().enumerate().filter_map(|(member, &piece)| Some((piece?, member))))
        };
        let (paths, cells) = (members(&labels[n_members - n_paths..])?, members(&labels[..all.len()])?);
        let mut found = memory::try_collect((0..count).map(|piece| memory::with_capacity(paths.get(piece).len())))?;
        for turn in 0..(0..count).map(|piece| paths.get(piece).len()).max().unwrap_or(0) {
            let (mut nets, taking) =
                (memory::zeroed(paths.items.len())?, (0..count).filter(|&piece| turn < paths.get(piece).len()));
            taking.clone().for_each(|piece| nets[paths.get(piece)[turn]] = 1.0);
            let densities = densities(&nets)?;
            for piece in taking {
                found[piece].push(picked(&densities, cells.get(piece))?);
            }
        }
        let pieces =
            found.into_iter().enumerate().map(|(piece, of_piece)| Piece::new(picked(all, cells.get(piece))?, of_piece));
        Ok(Self { pieces: memory::try_collect(pieces)?, paths, cells })
    }

    /// Lets `change` work on the currents of each piece.
    fn each_piece(&self, currents: &mut [f64], change: impl Fn(usize, &mut [f64]) -> Result<()>) -> Result<()> {
        for piece in 0..self.pieces.len() {
            let mut of_piece = picked(currents, self.paths.get(piece))?;
            change(piece, &mut of_piece)?;
            self.paths.get(piece).iter().zip(of_piece).for_each(|(&path, current)| currents[path] = current);
        }
        Ok(())
    }

    pub fn density(&self, currents: &[f64], cell: usize) -> Result<Vector> {
        let place = |piece: usize| Some((piece, self.cells.get(piece).binary_search(&cell).ok()?));
        let Some((piece, cell)) = (0..self.pieces.len()).find_map(place) else { return Ok(Vector::default()) };
        Ok(self.pieces[piece].density(&picked(currents, self.paths.get(piece))?, cell))
    }

    /// The currents for one ampere-turn.
    pub fn of_winding(&self, monitor: &Monitor) -> Result<Vec<f64>> {
        let windings = memory::try_collect(self.pieces.iter().map(|piece| piece.of_winding(monitor)))?;
        let total: f64 = windings.iter().map(|winding| winding.1).sum();
        let by_piece = memory::collect(windings.into_iter().map(|winding| winding.0))?;
        let (senses, mut currents) =
            (aiding::senses(&self.pieces, &by_piece, monitor)?, memory::zeroed(self.paths.items.len())?);
        for (piece, of_piece) in by_piece.into_iter().enumerate() {
            self.paths
                .get(piece)
                .iter()
                .zip(of_piece)
                .for_each(|(&path, current)| currents[path] = senses[piece] * current / total);
        }
        Ok(currents)
    }

    /// Spreads the ampere-turns that `currents` have in each piece over all its paths.
    pub fn share(&self, currents: &mut [f64], monitor: &Monitor) -> Result<()> {
        self.each_piece(currents, |piece, of_piece| self.pieces[piece].share(of_piece, monitor))
    }

    /// Whether some piece has several paths.
    pub fn has_branches(&self) -> bool {
        self.paths.items.len() > self.pieces.len()
    }

    /// `Piece::correct`, with the densities in all cells.
    pub fn correct(&self, currents: &mut [f64], densities: &[Vector]) -> Result<()> {
        self.each_piece(currents, |piece, of_piece| {
            self.pieces[piece].correct(of_piece, &picked(densities, self.cells.get(piece))?)
        })
    }
}

fn picked<T: Copy>(all: &[T], members: &[usize]) -> Result<Vec<T>> {
    memory::collect(members.iter().map(|&member| all[member]))
}
