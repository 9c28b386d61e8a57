//! How a piece of a winding shares its current among ducts or parallel paths.
//!
//! Such a piece has several independent currents, its *paths*, and the turns fill it only if these combine to one even
//! density. Call a combination's *evenness* the mean size of its density over the root mean square, which is 1 at best.
//!
//! From a few physical guesses, each step takes the unit field along the present density, and then the combination
//! nearest to that field. Neither half of a step can lower the evenness, and the guess that ends highest wins.

use crate::algebra::dense::{self, Symmetric};
use crate::algebra::scalar;
use crate::algebra::vector::Vector;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::geometry::Cell;

const STEPS: usize = 12;

/// A connected part of a conductor. Each of its paths has a net current of 1 through a section of its own.
pub struct Piece {
    pub cells: Vec<Cell>,
    /// Each path's density in each cell.
    densities: Vec<Vec<Vector>>,
    losses: Symmetric,
}

/// For each path.
struct Winding {
    currents: Vec<f64>,
    /// How far it runs along the turns: about a whole turn, or next to nothing round a duct.
    lengths: Vec<f64>,
}

impl Winding {
    /// The square of the combination's norm, which is the evenness but for a constant.
    fn evenness(&self) -> f64 {
        dense::dot(&self.currents, &self.lengths)
    }

    /// The ampere-turns of some currents. A path goes round as often as its length holds the longest.
    fn ampere_turns(&self, currents: &[f64]) -> f64 {
        let longest = scalar::largest(self.lengths.iter().copied()).max(f64::MIN_POSITIVE);
        self.lengths.iter().zip(currents).map(|(length, current)| (length / longest).round() * current).sum()
    }
}

fn unit(density: Vector) -> Vector {
    density * density.length().max(f64::MIN_POSITIVE).recip()
}

impl Piece {
    pub fn new(cells: Vec<Cell>, densities: Vec<Vec<Vector>>) -> Result<Self> {
        let losses =
            Symmetric::new(densities.len(), |row, column| product(&cells, &densities[row], &densities[column]))?;
        Ok(Self { cells, densities, losses })
    }

    pub fn density(&self, currents: &[f64], cell: usize) -> Vector {
        self.densities.iter().zip(currents).map(|(path, &current)| path[cell] * current).sum()
    }

    /// The paths' currents for a density of about 1, and their ampere-turns.
    pub fn of_winding(&self, monitor: &Monitor) -> Result<(Vec<f64>, f64)> {
        let winding = self.evenest(&memory::filled(self.densities.len(), 1.0)?, monitor)?;
        let ampere_turns = winding.ampere_turns(&winding.currents);
        Ok((winding.currents, ampere_turns))
    }

    /// Spreads the ampere-turns of `currents` over all paths.
    pub fn share(&self, currents: &mut [f64], monitor: &Monitor) -> Result<()> {
        let largest = scalar::largest(currents.iter().copied());
        if currents.len() < 2 || largest == 0.0 {
            return Ok(());
        }
        let winding = self.evenest(currents, monitor)?;
        // A cut round a duct alone has no ampere-turns of its own, and stands for the winding.
        let wanted = Some(winding.ampere_turns(currents)).filter(|net| net.abs() > 1e-6 * largest);
        let wanted = wanted.unwrap_or(largest.copysign(dense::dot(&winding.lengths, currents)));
        let factor = wanted / winding.ampere_turns(&winding.currents);
        currents.iter_mut().zip(&winding.currents).for_each(|(place, current)| *place = factor * current);
        Ok(())
    }

    /// Moves current between the paths so that `densities`, which `currents` gave, get more even.
    pub fn correct(&self, currents: &mut [f64], densities: &[Vector]) -> Result<()> {
        let even = self.nearest(&memory::collect(densities.iter().copied().map(unit))?)?;
        let actual = self.nearest(densities)?.currents;
        // This size keeps the ampere-turns.
        let size = even.ampere_turns(&actual) / even.ampere_turns(&even.currents);
        if size.is_finite() {
            (0..currents.len()).for_each(|path| currents[path] += size * even.currents[path] - actual[path]);
        }
        Ok(())
    }

    /// The guesses are `given`, and what an even electric or magnetic field along each axis would drive.
    fn evenest(&self, given: &[f64], monitor: &Monitor) -> Result<Winding> {
        let (centre, has_choice) = (Vector::mean(self.cells.iter().map(|cell| cell.centre)), given.len() > 1);
        let mut guesses = memory::filled(1, memory::copied(given)?)?;
        for axis in [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]].map(Vector).into_iter().filter(|_| has_choice) {
            for is_magnetic in [false, true] {
                let field =
                    self.cells.iter().map(|cell| if is_magnetic { axis.cross(cell.centre - centre) } else { axis });
                guesses.try_push(self.nearest(&memory::collect(field)?)?.currents)?;
            }
        }
        let mut best = Winding { currents: Vec::new(), lengths: Vec::new() };
        for (done, currents) in guesses.into_iter().enumerate() {
            let mut winding = Winding { currents, lengths: Vec::new() };
            for step in 0..if has_choice { STEPS } else { 1 } {
                monitor.report(c"sharing", done * STEPS + step, 7 * STEPS)?;
                let field = (0..self.cells.len()).map(|cell| unit(self.density(&winding.currents, cell)));
                winding = self.nearest(&memory::collect(field)?)?;
            }
            // Earlier guesses win a near tie.
            if done == 0 || winding.evenness() > 1.001 * best.evenness() {
                best = winding;
            }
        }
        Ok(best)
    }

    /// The combination nearest to a field, with the field's integral along each path as its length.
    fn nearest(&self, field: &[Vector]) -> Result<Winding> {
        let lengths = memory::collect(self.densities.iter().map(|path| product(&self.cells, path, field)))?;
        let mut currents = memory::copied(&lengths)?;
        self.losses.solve(&mut currents);
        Ok(Winding { currents, lengths })
    }
}

fn product(cells: &[Cell], left: &[Vector], right: &[Vector]) -> f64 {
    cells.iter().zip(left).zip(right).map(|((cell, left), &right)| cell.volume.abs() * left.dot(right)).sum()
}

/// ```text
///   +-----------+
///   |  1  --->  |    two bars of length 1, with sections of 1 and 3,
///   +-----------+
///   |           |    of which the second path runs backwards
///   |  3  <---  |
///   +-----------+
/// ```
#[test]
fn parallel_bars_share_a_current_by_their_sections() {
    let cells = [1.0, 3.0].map(|volume| Cell { centre: Vector([0.0, volume, 0.0]), volume });
    let along = |size: f64| Vector([size, 0.0, 0.0]);
    let piece = Piece::new(cells.into(), vec![vec![along(1.0), along(0.0)], vec![along(0.0), along(-1.0 / 3.0)]]);
    let mut currents = [8.0, -0.1];
    piece.unwrap().share(&mut currents, &Monitor::default()).unwrap();
    assert!((currents[0] - 8.1 / 4.0).abs() + (currents[1] + 3.0 * 8.1 / 4.0).abs() < 1e-12, "{currents:?}");
}
