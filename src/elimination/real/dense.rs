//! Gauss-Jordan elimination with complete pivoting on a small, tall matrix: the best square part and its inverse.

use std::hint::select_unpredictable;

use crate::base::error::Result;

/// The least pivot, relative to the largest entry of its row in the whole matrix.
const LEAST_PIVOT: f64 = 0.01;

/// The most columns, and a quarter of the most rows.
pub(super) const LARGEST_BLOCK: usize = 1024;

#[derive(Default)]
pub struct Dense {
    n_rows: usize,
    n_columns: usize,
    /// Column by column: the matrix, and below it the record of the column operations. A spare column follows.
    values: Vec<f64>,
    /// The pivot row of each column.
    pivots: Vec<usize>,
}

impl Dense {
    /// Makes it a matrix of zeros.
    pub fn reset(&mut self, n_rows: usize, n_columns: usize) -> Result<()> {
        let height = n_rows + n_columns;
        (self.n_rows, self.n_columns) = (n_rows, n_columns);
        self.values.clear();
        self.values.try_reserve(height * (n_columns + 1))?;
        self.values.resize(height * (n_columns + 1), 0.0);
        (0..n_columns).for_each(|column| self.values[column * height + n_rows + column] = 1.0);
        self.pivots.clear();
        Ok(self.pivots.try_reserve(n_columns)?)
    }

    /// A column past the last is ignored, without a branch.
    #[inline]
    pub fn set(&mut self, row: usize, column: usize, value: f64) {
        self.values[column.min(self.n_columns) * (self.n_rows + self.n_columns) + row] = value;
    }

    /// Returns whether every column finds a pivot.
    pub fn eliminate(&mut self) -> bool {
        // The blocks of order 2 are so small that loops of a known length pay.
        match (self.n_rows, self.n_columns) {
            (1, 1) => self.eliminate_sized(1, 1),
            (2, 1) => self.eliminate_sized(2, 1),
            (2, 2) => self.eliminate_sized(2, 2),
            (3, 2) => self.eliminate_sized(3, 2),
            (3, 3) => self.eliminate_sized(3, 3),
            (4, 3) => self.eliminate_sized(4, 3),
            (4, 4) => self.eliminate_sized(4, 4),
            (n_rows, n_columns) => self.eliminate_sized(n_rows, n_columns),
        }
    }

    #[inline(always)]
    fn eliminate_sized(&mut self, n_rows: usize, n_columns: usize) -> bool {
        let height = n_rows + n_columns;
        let values = &mut self.values[..n_columns * height];
        for step in 0..n_columns {
            let (mut largest, mut row, mut column) = (0.0, 0, 0);
            for candidate in step..n_columns {
                for (position, value) in values[candidate * height..][..n_rows].iter().enumerate() {
                    let rival = (value.abs(), position, candidate);
                    (largest, row, column) = select_unpredictable(rival.0 > largest, rival, (largest, row, column));
                }
            }
            if largest < LEAST_PIVOT {
                return false;
            }
            let inverse = values[column * height + row].recip();
            for position in 0..height {
                let multiplier = values[column * height + position] * inverse;
                values[column * height + position] = values[step * height + position];
                values[step * height + position] = multiplier;
            }
            for other in 0..n_columns {
                let (at_pivot, factor) = (step * height, values[other * height + row]);
                if let Ok([pivot_column, other]) =
                    values.get_disjoint_mut([at_pivot..at_pivot + height, other * height..(other + 1) * height])
                {
                    other.iter_mut().zip(pivot_column).for_each(|(value, along)| *value -= factor * *along);
                }
            }
            self.pivots.push(row);
        }
        true
    }

    /// After `eliminate`: each pivot row, and the solution for `weight(row)` there and 0 in the other pivot rows.
    pub fn responses(&mut self, weight: impl Fn(usize) -> f64) -> impl Iterator<Item = (usize, &[f64])> {
        let n_rows = self.n_rows;
        self.pivots.iter().zip(self.values.chunks_exact_mut(n_rows + self.n_columns)).map(move |(&row, values)| {
            values[n_rows..].iter_mut().for_each(|value| *value *= weight(row));
            (row, &values[n_rows..])
        })
    }
}
