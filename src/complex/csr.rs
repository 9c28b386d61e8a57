//! A complex from the caller's compressed rows, checked in full.

use super::incidence::Incidence;
use super::{product, zero_based, Complex, Dimension, Index};
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;
use crate::runtime::parallel;

const AS_REALS: &str = "give the matrices in doubles, as the solver holds them, to cotree_complex_from_matrices";

/// One matrix as the caller holds it. `pointers` has passed `count_entries`.
pub struct Csr<'a, I> {
    pub pointers: &'a [I],
    pub columns: &'a [I],
    pub values: &'a [I],
}

/// The first row whose pointers run backwards.
pub fn first_descent<I: Index>(pointers: &[I]) -> Option<usize> {
    let mut descents = pointers.iter().zip(pointers.get(1..)?).map(|(start, end)| end < start);
    descents.clone().fold(false, |any, descends| any | descends).then(|| descents.position(|descends| descends))?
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
    if let Some(position) = first_descent(pointers) {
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
        let (n_rows, n_entries) = (self.pointers.len().saturating_sub(1), self.columns.len());
        let Some(width) = n_entries.checked_div(n_rows).filter(|&width| width > 0) else { return Ok(None) };
        let mut entries = memory::zeroed(n_entries)?;
        let are_units = parallel::in_pieces(0, &mut entries, |first, entries| {
            let given = self.columns[first..].iter().zip(&self.values[first..]);
            entries.iter_mut().zip(given).fold(true, |all, (entry, (column, value))| {
                let (column, value) = (column.above(index_base), value.above(-1));
                *entry = Signed::new(column as usize, value == 0);
                all & (column < n_columns as u32) & (value & !2 == 0)
            })
        })?;
        if are_units.contains(&false) {
            return Ok(None);
        }
        let lengths =
            self.pointers.iter().zip(&self.pointers[1..]).map(|(start, end)| end.above(0).wrapping_sub(start.above(0)));
        let matrix = if lengths.fold(true, |all, length| all & (length == width as u32)) {
            Incidence::uniform(n_columns, width, entries)
        } else {
            let starts = memory::collect(self.pointers.iter().map(|start| start.above(index_base)))?;
            Incidence::ragged(n_columns, Buckets { starts, items: entries })
        };
        let are_plain = parallel::in_ranges(0, n_rows, |mut rows| {
            let entries = matrix.entries();
            Ok(match matrix.unit_width() {
                2 => all_distinct::<2>(&entries.as_chunks().0[rows]),
                3 => all_distinct::<3>(&entries.as_chunks().0[rows]),
                4 => all_distinct::<4>(&entries.as_chunks().0[rows]),
                _ => rows.all(|row| matrix.row(row).len() <= 16 && are_distinct(matrix.row(row))),
            })
        })?;
        Ok((!are_plain.contains(&false)).then_some(matrix))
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
    let differs =
        |later: usize| row[..later].iter().fold(true, |all, earlier| all & (earlier.index() != row[later].index()));
    (1..row.len()).fold(true, |all, later| all & differs(later))
}

fn all_distinct<const WIDTH: usize>(rows: &[[Signed; WIDTH]]) -> bool {
    rows.iter().fold(true, |all, row| all & are_distinct(row))
}
