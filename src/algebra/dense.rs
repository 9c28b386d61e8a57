//! Small symmetric semidefinite systems, by L D L^T.

use crate::base::error::Result;
use crate::base::memory;

/// A pivot below this share of its diagonal entry counts as zero.
const NEGLIGIBLE: f64 = 1e-11;

pub struct Symmetric {
    size: usize,
    /// By rows: L below the diagonal, and on it the inverse of D, or 0.
    factors: Vec<f64>,
}

impl Symmetric {
    /// `entry` is asked only for the lower triangle.
    pub fn new(size: usize, entry: impl Fn(usize, usize) -> f64) -> Result<Self> {
        let (mut factors, mut scaled) = (memory::filled(size.saturating_mul(size), 0.0)?, memory::filled(size, 0.0)?);
        for row in 0..size {
            let (above, current) = factors.split_at_mut(row * size);
            for (column, earlier) in above.chunks_exact(size).enumerate() {
                scaled[column] = entry(row, column) - dot(&scaled[..column], earlier);
                current[column] = scaled[column] * earlier[column];
            }
            let diagonal = entry(row, row);
            let pivot = diagonal - dot(&scaled[..row], current);
            current[row] = if pivot > NEGLIGIBLE * diagonal { pivot.recip() } else { 0.0 };
        }
        Ok(Self { size, factors })
    }

    /// Replaces a right-hand side by a solution, if there is one.
    pub fn solve(&self, values: &mut [f64]) {
        let rows = self.factors.chunks_exact(self.size.max(1)).enumerate();
        rows.clone().for_each(|(row, of_row)| values[row] -= dot(&values[..row], of_row));
        rows.clone().for_each(|(row, of_row)| values[row] *= of_row[row]);
        for (row, of_row) in rows.rev() {
            (0..row).for_each(|column| values[column] -= of_row[column] * values[row]);
        }
    }
}

pub fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(left, right)| left * right).sum()
}
