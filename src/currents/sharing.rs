//! How a winding with ducts or parallel paths shares its current.
//!
//! Such a conductor has several independent currents, and the turns fill it only if these combine to one even density.
//! From a few physical guesses, each step takes the combination nearest to the unit field along the last. That raises
//! the ratio of the density's mean size to its root mean square, and the guess that ends highest wins.

use crate::algebra::dense::{self, Symmetric};
use crate::algebra::vector::Vector;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::geometry::Cell;
use crate::containers::union_find::UnionFind;

const STEPS: usize = 12;
/// The cells that stand for all pieces in their mutual inductances, of which only the signs count.
const SAMPLES: usize = 4096;

/// The independent currents of a conductor, each with a net current of 1 through a section of its own.
pub struct Paths<'a> {
    cells: &'a [Cell],
    /// Each path's density in each cell.
    densities: Vec<Vec<Vector>>,
    losses: Symmetric,
    /// The lowest path in the same piece of the conductor.
    pieces: Vec<usize>,
}

/// For each path.
struct Winding {
    currents: Vec<f64>,
    /// How far it runs along the turns: about a whole turn, or next to nothing round a duct.
    lengths: Vec<f64>,
    evenness: f64,
}

impl<'a> Paths<'a> {
    pub fn new(cells: &'a [Cell], densities: Vec<Vec<Vector>>) -> Result<Self> {
        let count = densities.len();
        let (mut losses, mut pieces) = (memory::filled(count.saturating_mul(count), 0.0)?, UnionFind::new(count)?);
        for (row, column) in (0..count).flat_map(|row| (0..=row).map(move |column| (row, column))) {
            losses[row * count + column] = product(cells, &densities[row], &densities[column]);
            if losses[row * count + column] != 0.0 {
                pieces.join(row, column);
            }
        }
        let pieces = memory::collect((0..count).map(|path| pieces.find(path).index()))?;
        Ok(Self {
            cells,
            losses: Symmetric::new(count, |row, column| losses[row * count + column])?,
            densities,
            pieces,
        })
    }

    pub fn density(&self, currents: &[f64], cell: usize) -> Vector {
        self.densities.iter().zip(currents).map(|(path, &current)| path[cell] * current).sum()
    }

    /// The paths' currents for one ampere-turn.
    pub fn of_winding(&self, monitor: &Monitor) -> Result<Vec<f64>> {
        let winding = self.evenest(&memory::filled(self.pieces.len(), 1.0)?, |_| true, monitor)?;
        let total = dense::dot(&self.turns(&winding)?, &winding.currents);
        let senses = self.aiding(&winding.currents, monitor)?;
        memory::collect(
            winding.currents.iter().zip(&self.pieces).map(|(current, &piece)| senses[piece] * current / total),
        )
    }

    /// A sign for each piece that makes its field aid the others', as evenness cannot tell. The most strongly coupled
    /// piece is signed next, so that the numbering plays no part.
    fn aiding(&self, currents: &[f64], monitor: &Monitor) -> Result<Vec<f64>> {
        let mut senses = memory::filled(currents.len(), 1.0)?;
        let pieces = memory::collect((0..currents.len()).filter(|&path| self.pieces[path] == path))?;
        if pieces.len() < 2 {
            return Ok(senses);
        }
        let count = (SAMPLES / pieces.len()).max(64);
        let mut waiting =
            memory::try_collect(pieces.iter().map(|&piece| Ok((piece, 0.0, self.elements(currents, piece, count)?))))?;
        while let Some(next) = (0..waiting.len()).max_by_key(|&next| f64::abs(waiting[next].1).to_bits()) {
            monitor.report(c"sharing", pieces.len() - waiting.len(), pieces.len())?;
            let (piece, coupling, own) = waiting.swap_remove(next);
            senses[piece] = 1f64.copysign(coupling);
            for (_, coupling, others) in &mut waiting {
                let pairs = own.iter().flat_map(|own| others.iter().map(move |other| (own, other)));
                let neumann = pairs.map(|(own, other)| own.1.dot(other.1) / (own.0 - other.0).length());
                *coupling += senses[piece] * neumann.filter(|term| term.is_finite()).sum::<f64>();
            }
        }
        Ok(senses)
    }

    /// At most `count` of a piece's current elements, as `(place, current times length)`, scaled to stand for all.
    fn elements(&self, currents: &[f64], piece: usize, count: usize) -> Result<Vec<(Vector, Vector)>> {
        let paths = memory::collect((0..currents.len()).filter(|&path| self.pieces[path] == piece))?;
        let all = self.cells.iter().enumerate().map(|(cell, Cell { centre, volume })| {
            (*centre, paths.iter().map(|&path| self.densities[path][cell] * (currents[path] * volume.abs())).sum())
        });
        let all = memory::collect(all.filter(|element: &(Vector, Vector)| element.1.length() > 0.0))?;
        if all.len() <= count {
            return Ok(all);
        }
        // Steps of the golden ratio fall in with no period of a structured mesh.
        let picks = (0..count).map(|step| all[((step as f64 * 0.618_033_988_75).fract() * all.len() as f64) as usize]);
        memory::collect(picks.map(|(place, element)| (place, element * (all.len() as f64 / count as f64))))
    }

    /// Spreads the ampere-turns that `given` has in each piece over all its paths.
    pub fn shared(&self, given: &[f64], monitor: &Monitor) -> Result<Vec<f64>> {
        let mut shared = memory::copied(given)?;
        for piece in 0..given.len() {
            let members = || (0..given.len()).filter(|&path| self.pieces[path] == piece);
            let largest = members().map(|path| given[path].abs()).fold(0.0, f64::max);
            if members().count() < 2 || largest == 0.0 {
                continue;
            }
            let winding = self.evenest(given, |path| self.pieces[path] == piece, monitor)?;
            let turns = self.turns(&winding)?;
            // A cut round a duct alone has no ampere-turns of its own, and stands for the winding.
            let wanted = Some(dense::dot(&turns, given)).filter(|net| net.abs() > 1e-6 * largest);
            let wanted = wanted.unwrap_or(largest.copysign(dense::dot(&winding.lengths, given)));
            let factor = wanted / dense::dot(&turns, &winding.currents);
            members().for_each(|path| shared[path] = factor * winding.currents[path]);
        }
        Ok(shared)
    }

    /// Whether some piece has several paths.
    pub fn has_branches(&self) -> bool {
        self.pieces.iter().enumerate().any(|(path, &piece)| piece != path)
    }

    /// Moves current between the paths of each piece so that `densities`, which `currents` gave, get more even.
    pub fn correct(&self, currents: &mut [f64], densities: &[Vector]) -> Result<()> {
        let units = densities.iter().map(|&density| density * density.length().max(f64::MIN_POSITIVE).recip());
        let ((even, lengths), (actual, _)) = (self.nearest(&memory::collect(units)?)?, self.nearest(densities)?);
        let winding = Winding { currents: even, lengths, evenness: 0.0 };
        let turns = self.turns(&winding)?;
        for piece in 0..currents.len() {
            let members = || (0..turns.len()).filter(|&path| self.pieces[path] == piece);
            let net = |currents: &[f64]| members().map(|path| turns[path] * currents[path]).sum::<f64>();
            // This size keeps the ampere-turns.
            let size = net(&actual) / net(&winding.currents);
            if size.is_finite() {
                members().for_each(|path| currents[path] += size * winding.currents[path] - actual[path]);
            }
        }
        Ok(())
    }

    /// How often each path goes round: its length over the longest in its piece.
    fn turns(&self, Winding { lengths, .. }: &Winding) -> Result<Vec<f64>> {
        let mut longest = memory::filled(lengths.len(), f64::MIN_POSITIVE)?;
        self.pieces.iter().zip(lengths).for_each(|(&piece, length)| longest[piece] = longest[piece].max(length.abs()));
        memory::collect(self.pieces.iter().zip(lengths).map(|(&piece, length)| (length / longest[piece]).round()))
    }

    /// The guesses are `given`, and what an even electric or magnetic field along each axis would drive.
    fn evenest(&self, given: &[f64], is_member: impl Fn(usize) -> bool, monitor: &Monitor) -> Result<Winding> {
        let centre = Vector::mean(self.cells.iter().map(|cell| cell.centre));
        let mut guesses = memory::filled(1, memory::copied(given)?)?;
        for axis in
            [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]].map(Vector).into_iter().filter(|_| given.len() > 1)
        {
            for is_magnetic in [false, true] {
                let field =
                    self.cells.iter().map(|cell| if is_magnetic { axis.cross(cell.centre - centre) } else { axis });
                guesses.try_push(self.nearest(&memory::collect(field)?)?.0)?;
            }
        }
        let mut best = Winding { currents: Vec::new(), lengths: Vec::new(), evenness: -1.0 };
        for (done, mut currents) in guesses.into_iter().enumerate() {
            (0..given.len()).filter(|&path| !is_member(path)).for_each(|path| currents[path] = 0.0);
            let mut lengths = Vec::new();
            for step in 0..STEPS {
                monitor.report(c"sharing", done * STEPS + step, 7 * STEPS)?;
                let unit = |density: Vector| density * density.length().max(f64::MIN_POSITIVE).recip();
                let field = memory::collect((0..self.cells.len()).map(|cell| unit(self.density(&currents, cell))))?;
                (currents, lengths) = self.nearest(&field)?;
            }
            // The square of the nearest combination's norm; earlier guesses win a near tie.
            let evenness = dense::dot(&currents, &lengths);
            if evenness > 1.001 * best.evenness {
                best = Winding { currents, lengths, evenness };
            }
        }
        Ok(best)
    }

    /// The currents of the combination nearest to a field, and the field's integral along each path.
    fn nearest(&self, field: &[Vector]) -> Result<(Vec<f64>, Vec<f64>)> {
        let along = memory::collect(self.densities.iter().map(|path| product(self.cells, path, field)))?;
        let mut currents = memory::copied(&along)?;
        self.losses.solve(&mut currents);
        Ok((currents, along))
    }
}

fn product(cells: &[Cell], left: &[Vector], right: &[Vector]) -> f64 {
    cells.iter().zip(left).zip(right).map(|((cell, left), &right)| cell.volume.abs() * left.dot(right)).sum()
}
