//! Plain integer matrices.

use std::collections::BTreeMap;

pub type Row = Vec<(usize, i64)>;

/// Rows hold ascending columns and no zeros.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sparse {
    pub n_columns: usize,
    pub rows: Vec<Row>,
}

impl Sparse {
    /// Sums repeats and drops zeros.
    pub fn new<R: IntoIterator<Item = (usize, i64)>>(n_columns: usize, rows: impl IntoIterator<Item = R>) -> Self {
        let tidy = |row: R| {
            let mut sums = BTreeMap::new();
            row.into_iter().for_each(|(column, value)| *sums.entry(column).or_insert(0) += value);
            sums.into_iter().filter(|term| term.1 != 0).collect()
        };
        Self { n_columns, rows: rows.into_iter().map(tidy).collect() }
    }

    pub fn identity(size: usize) -> Self {
        Self::new(size, (0..size).map(|index| [(index, 1)]))
    }

    pub fn n_rows(&self) -> usize {
        self.rows.len()
    }

    pub fn is_zero(&self) -> bool {
        self.rows.iter().all(Vec::is_empty)
    }

    pub fn times(&self, right: &Self) -> Self {
        assert_eq!(self.n_columns, right.n_rows());
        let scaled = |&(middle, factor): &(usize, i64)| {
            right.rows[middle].iter().map(move |&(column, value)| (column, factor * value))
        };
        Self::new(right.n_columns, self.rows.iter().map(|row| row.iter().flat_map(scaled)))
    }

    pub fn apply(&self, vector: &[f64]) -> Vec<f64> {
        self.rows.iter().map(|row| row.iter().map(|&(column, value)| value as f64 * vector[column]).sum()).collect()
    }

    pub fn transposed(&self) -> Self {
        let mut rows = vec![Row::new(); self.n_columns];
        for (row, terms) in self.rows.iter().enumerate() {
            terms.iter().for_each(|&(column, value)| rows[column].push((row, value)));
        }
        Self { n_columns: self.n_rows(), rows }
    }

    pub fn select(&self, rows: impl IntoIterator<Item = usize>) -> Self {
        Self { n_columns: self.n_columns, rows: rows.into_iter().map(|row| self.rows[row].clone()).collect() }
    }

    pub fn above(&self, below: &Self) -> Self {
        assert_eq!(self.n_columns, below.n_columns);
        Self { n_columns: self.n_columns, rows: [&self.rows[..], &below.rows[..]].concat() }
    }
}

/// G, C and D.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrices(pub [Sparse; 3]);

/// For each dimension, whether each entity belongs.
pub type Members = [Vec<bool>; 4];

impl Matrices {
    /// Of a complex without cells.
    pub fn flat(gradient: Sparse, curl: Sparse) -> Self {
        let divergence = Sparse { n_columns: curl.n_rows(), rows: Vec::new() };
        Self([gradient, curl, divergence])
    }

    pub fn count(&self, dimension: usize) -> usize {
        dimension.checked_sub(1).map_or(self.0[0].n_columns, |lower| self.0[lower].n_rows())
    }

    pub fn closure(&self, mut is_seed: impl FnMut(usize, usize) -> bool) -> Members {
        let mut members: Members = std::array::from_fn(|dimension| {
            (0..self.count(dimension)).map(|entity| is_seed(dimension, entity)).collect()
        });
        for lower in (0..3).rev() {
            for entity in indices(&members[lower + 1]) {
                self.0[lower].rows[entity].iter().for_each(|side| members[lower][side.0] = true);
            }
        }
        members
    }

    /// With the entities of each dimension replaced by the rows of a signed selection.
    pub fn selected(&self, selections: &[Sparse; 4]) -> Self {
        Self([0, 1, 2].map(|lower| selections[lower + 1].times(&self.0[lower]).times(&selections[lower].transposed())))
    }
}

pub fn indices(members: &[bool]) -> Vec<usize> {
    (0..members.len()).filter(|&index| members[index]).collect()
}
