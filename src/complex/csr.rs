//! A complex from the caller's compressed rows, checked in full.

use super::incidence::Incidence;
use super::{product, zero_based, Complex, Dimension, Index};
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;

const AS_REALS: &str = "give the matrices in doubles, as the solver holds them, to cotree_complex_from_matrices";

/// One matrix as the caller holds it. `pointers` has passed `count_entries`.
pub struct Csr<'a, I> {
    pub pointers: &'a [I],
    pub columns: &'a [I],
    pub values: &'a [I],
}

/// Checks the row pointers of the matrix `name`, and returns the number of entries that they span.
pub fn count_entries<I: Index>(pointers: &[I], index_base: i32, name: &str, rows: EntityKind) -> Result<usize> {
    let (Some(&first), Some(&last)) = (pointers.first(), pointers.last()) else {
        return Ok(0);
    };
    let (first, last): (i64, i64) = (first.into(), last.into());
    if first != i64::from(index_base) {
        let row = Entity::new(rows, 0, index_base);
        fail!(IndexBase at row, "the row pointers of {name} start at {first} for {row}, but the index base is {index_base}");
    }
    if let Some(position) = pointers.windows(2).position(|pair| pair[1].into() < pair[0].into()) {
        let row = Entity::new(rows, position, index_base);
        let (start, end): (i64, i64) = (pointers[position].into(), pointers[position + 1].into());
        fail!(RowPointers at row, "the row pointers of {name} run backwards at {row}, from {start} to {end}");
    }
    if last - first > i64::from(u32::MAX) {
        fail!(Limit, "{name} has {} entries; the limit is {}", last - first, u32::MAX);
    }
    Ok((last - first) as usize)
}

impl Complex {
    /// `matrices` are G, C and D.
    pub fn from_csr<I: Index>(index_base: i32, n_nodes: usize, [g, c, d]: [Csr<I>; 3]) -> Result<Self> {
        let gradient = g.read(index_base, "G", [Dimension::Edge, Dimension::Node], n_nodes)?;
        let curl = c.read(index_base, "C", [Dimension::Face, Dimension::Edge], gradient.n_rows())?;
        let divergence = d.read(index_base, "D", [Dimension::Cell, Dimension::Face], curl.n_rows())?;
        let complex = Self::checked(index_base, [gradient, curl, divergence])?;
        for (lower, given) in [g, c, d].iter().enumerate() {
            complex.check_not_rounded_away(lower, |row| given.n_zeros(index_base, row))?;
        }
        Ok(complex)
    }

    /// From integer G, C and D whose shapes fit.
    pub(super) fn checked(index_base: i32, matrices: [Incidence; 3]) -> Result<Self> {
        let complex = Self::new(index_base, matrices);
        complex.check_gradient_rows()?;
        complex.check_products()?;
        complex.without_factors()
    }

    /// A matrix that a cast has turned into zeros passes every identity. A row can be empty by right, after deletion
    /// or identification, but it then stores no zero for each of its sides, or is one of few. `lower` is 0 for G.
    pub(super) fn check_not_rounded_away(&self, lower: usize, n_zeros: impl Fn(usize) -> usize) -> Result<()> {
        let (dimension, matrix) = (Dimension::ALL[lower + 1], [&self.gradient, &self.curl, &self.divergence][lower]);
        let is_zero = matrix.entries().is_empty() && matrix.n_columns() > lower + 1;
        let has_own_scales = dimension == Dimension::Cell && self.scales.0[3].windows(2).any(|pair| pair[0] != pair[1]);
        if !is_zero && !has_own_scales {
            return Ok(());
        }
        let mut sides = 0..matrix.n_columns();
        let are_all_lost = is_zero
            && match dimension {
                Dimension::Cell => matrix.n_rows() >= 2 && sides.all(|face| self.is_polygon(face)),
                Dimension::Face => matrix.n_rows() >= 12 && sides.all(|edge| self.ends(edge).is_some()),
                _ => false,
            };
        let is_lost = |&row: &usize| are_all_lost || matrix.row(row).is_empty() && n_zeros(row) >= lower + 2;
        if let Some(row) = (0..matrix.n_rows()).find(is_lost).map(|row| self.name(dimension, row)) {
            let name = ["G", "C", "D"][lower];
            fail!(DegenerateElement at row, "the row of {name} for {row} is zero, as when values below 1 are rounded or cast to integers; {AS_REALS}");
        }
        Ok(())
    }

    fn check_gradient_rows(&self) -> Result<()> {
        let weight = |edge| self.gradient.terms(edge).map(|term| term.1.abs()).sum::<i64>();
        if self.gradient.unit_width() == 2 {
            return Ok(());
        }
        if let Some(edge) = (0..self.gradient.n_rows()).find(|&edge| weight(edge) > 2) {
            let (ends, edge) = (weight(edge), self.name(Dimension::Edge, edge));
            fail!(GradientRow at edge, "the row of G for {edge} gives it {ends} ends; an edge has at most two. With a scale, a higher order or hanging nodes, {AS_REALS}");
        }
        Ok(())
    }

    fn check_products(&self) -> Result<()> {
        if let Some((face, node, value)) = product::first_nonzero(&self.curl, &self.gradient)? {
            let (face, node) = (self.name(Dimension::Face, face), self.name(Dimension::Node, node));
            fail!(CurlOfGradient at face, "C G is not zero: the edges of {face} do not close at {node}, where they sum to {value}. Tables without signs go to cotree_complex_from_tables. If the values were rounded or cast, {AS_REALS}");
        }
        if let Some((cell, edge, value)) = product::first_nonzero(&self.divergence, &self.curl)? {
            let (cell, edge) = (self.name(Dimension::Cell, cell), self.name(Dimension::Edge, edge));
            fail!(DivergenceOfCurl at cell, "D C is not zero: the faces of {cell} do not close at {edge}, where they sum to {value}. If the values were rounded or cast, {AS_REALS}");
        }
        Ok(())
    }
}

impl<I: Index> Csr<'_, I> {
    fn span(&self, index_base: i32, row: usize) -> std::ops::Range<usize> {
        let [start, end] = [row, row + 1].map(|row| (self.pointers[row].into() - i64::from(index_base)) as usize);
        start..end
    }

    fn n_zeros(&self, index_base: i32, row: usize) -> usize {
        self.values[self.span(index_base, row)].iter().filter(|&&value| value.into() == 0).count()
    }

    /// The matrix, if it is of the usual kind that needs no cleaning: short rows of distinct columns in range, with
    /// entries +1 and -1.
    fn read_plain(&self, index_base: i32, n_columns: usize) -> Result<Option<Incidence>> {
        let mut is_plain = !self.columns.is_empty();
        let entries = memory::collect(self.columns.iter().zip(self.values).map(|(&column, &value)| {
            let (column, value) = (zero_based(column, index_base, n_columns), value.into());
            is_plain &= column.is_some() & matches!(value, 1 | -1);
            Signed::new(column.unwrap_or(0), value < 0)
        }))?;
        if !is_plain {
            return Ok(None);
        }
        let starts = memory::collect(self.pointers.iter().map(|&start| (start.into() - i64::from(index_base)) as u32))?;
        let matrix = Incidence::ragged(n_columns, Buckets { starts, items: entries });
        let entries = matrix.entries();
        let is_plain = match matrix.unit_width() {
            2 => entries.as_chunks::<2>().0.iter().all(|row| are_distinct(row)),
            3 => entries.as_chunks::<3>().0.iter().all(|row| are_distinct(row)),
            4 => entries.as_chunks::<4>().0.iter().all(|row| are_distinct(row)),
            _ => (0..matrix.n_rows()).map(|row| matrix.row(row)).all(|row| row.len() <= 16 && are_distinct(row)),
        };
        Ok(is_plain.then_some(matrix))
    }

    fn read(
        &self,
        index_base: i32,
        name: &str,
        [rows, columns]: [Dimension; 2],
        n_columns: usize,
    ) -> Result<Incidence> {
        let n_rows = self.pointers.len().saturating_sub(1);
        if let Some(plain) = self.read_plain(index_base, n_columns)? {
            return Ok(plain);
        }
        Incidence::from_rows((n_rows, n_columns), self.columns.len(), |row, terms| {
            for position in self.span(index_base, row) {
                let (number, value): (i64, i64) = (self.columns[position].into(), self.values[position].into());
                let row = Entity::new(rows.kind(), row, index_base);
                let Some(column) = zero_based(number, index_base, n_columns) else {
                    let kind = columns.kind();
                    fail!(IndexRange at row, "the row of {name} for {row} names {kind} {number}, but there are {n_columns} {kind}s, numbered from {index_base}");
                };
                if value.unsigned_abs() > u64::from(u32::MAX) {
                    fail!(Overflow at row, "the row of {name} for {row} holds {value}; the limit is {}", u32::MAX);
                }
                terms.try_push((column as u32, value))?;
            }
            Ok(())
        })
    }
}

#[inline(always)]
fn are_distinct(row: &[Signed]) -> bool {
    (1..row.len()).all(|later| row[..later].iter().all(|earlier| earlier.index() != row[later].index()))
}
