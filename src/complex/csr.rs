//! A complex from the caller's compressed rows, checked in full.

use std::sync::Arc;

use super::incidence::Incidence;
use super::{product, zero_based, Complex, Dimension, Index};
use crate::base::buckets::Buckets;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::base::signed::Signed;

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
        let [gradient, curl, divergence] = [gradient, curl, divergence].map(Arc::new);
        let complex = Self { index_base, gradient, curl, divergence, local: None };
        complex.check_gradient_rows()?;
        complex.check_products()?;
        Ok(complex)
    }

    fn check_gradient_rows(&self) -> Result<()> {
        let weight = |edge| self.gradient.terms(edge).map(|term| term.1.abs()).sum::<i64>();
        if self.gradient.unit_width() == 2 {
            return Ok(());
        }
        if let Some(edge) = (0..self.gradient.n_rows()).find(|&edge| weight(edge) > 2) {
            let (ends, edge) = (weight(edge), self.name(Dimension::Edge, edge));
            fail!(GradientRow at edge, "the row of G for {edge} gives it {ends} ends; an edge has at most two");
        }
        Ok(())
    }

    fn check_products(&self) -> Result<()> {
        if let Some((face, node, value)) = product::first_nonzero(&self.curl, &self.gradient)? {
            let (face, node) = (self.name(Dimension::Face, face), self.name(Dimension::Node, node));
            fail!(CurlOfGradient at face, "C G is not zero: the edges of {face} do not close at {node}, where they sum to {value}");
        }
        if let Some((cell, edge, value)) = product::first_nonzero(&self.divergence, &self.curl)? {
            let (cell, edge) = (self.name(Dimension::Cell, cell), self.name(Dimension::Edge, edge));
            fail!(DivergenceOfCurl at cell, "D C is not zero: the faces of {cell} do not close at {edge}, where they sum to {value}");
        }
        Ok(())
    }
}

impl<I: Index> Csr<'_, I> {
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
        let offset = |row: usize| (self.pointers[row].into() - i64::from(index_base)) as usize;
        let n_rows = self.pointers.len().saturating_sub(1);
        if let Some(plain) = self.read_plain(index_base, n_columns)? {
            return Ok(plain);
        }
        Incidence::from_rows((n_rows, n_columns), self.columns.len(), |row, terms| {
            for position in offset(row)..offset(row + 1) {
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
