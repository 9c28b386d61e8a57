//! Real fields that meet the blocks' homogeneous equations, held as one sparse vector for each column.
//!
//! The idea: where peeling stalls, a column becomes a *symbol*, an unknown number. Each later block gives its columns as
//! combinations of earlier ones, and so of the symbols. One sweep thus finds a field for each symbol.
//! The invariant: after a block, every field meets the pivot rows of all blocks so far. What the fields leave in the other
//! rows, the *residuals*, are the equations on the symbols. Their solutions are the kernel.

use super::blocks::row_size;
use super::groups::Groups;
use super::peel::Peeled;
use super::Terms;
use crate::algebra::scalar;
use crate::algebra::sparse::Accumulator;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::incidence::Incidence;
use crate::containers::bits::Bits;
use crate::elimination::vectors::Budget;

/// Entry k of a column's vector is its value in field k. Each field is 1 on some column.
pub struct Fields {
    count: usize,
    /// Each column's part of `terms`; none if `count` is 0.
    spans: Vec<[u32; 2]>,
    terms: Terms,
}

/// What fields leave in one row.
pub struct Residual {
    pub row: u32,
    /// One over the row's size.
    pub weight: f64,
    /// By field.
    pub terms: Terms,
    /// The largest of those, relative to the row and to its field.
    pub size: f64,
}

impl Fields {
    fn zero(count: usize, n_columns: usize) -> Result<Self> {
        Ok(Self { count, spans: memory::filled(if count == 0 { 0 } else { n_columns }, [0; 2])?, terms: Vec::new() })
    }

    #[inline]
    fn at(&self, column: usize) -> &[(u32, f64)] {
        let [start, end] = self.spans[column];
        &self.terms[start as usize..end as usize]
    }

    /// Empties `sum` into a column, but for what is `dropped` at most.
    fn set(&mut self, column: usize, sum: &mut Accumulator<f64>, dropped: f64, budget: &mut Budget) -> Result<()> {
        let start = self.terms.len();
        self.terms.try_extend(sum.drain().filter(|term| term.1.abs() > dropped))?;
        self.spans[column] = [start as u32, self.terms.len() as u32];
        // The constants of G alone have a term for each column.
        budget.spend(0, self.terms.len().saturating_sub(self.spans.len()))
    }

    /// Adds a row times the fields to `sum`, and returns the work beyond that for one field.
    #[inline]
    fn add_row(&self, matrix: &Incidence, row: usize, sum: &mut Accumulator<f64>) -> usize {
        let ((columns, values), mut work) = (matrix.real_row(row), 0);
        for (column, value) in columns.iter().zip(values) {
            let shares = self.at(column.index());
            shares.iter().for_each(|&(field, share)| sum.add(field as usize, value * share));
            work += shares.len().saturating_sub(1);
        }
        work / 8
    }

    /// For each symbol, the sweep with that symbol at 1 and the others at 0.
    pub fn of_symbols(
        matrix: &Incidence,
        peeled: &Peeled,
        dropped: f64,
        budget: &mut Budget,
        monitor: &Monitor,
    ) -> Result<Self> {
        let (blocks, mut fields) = (&peeled.blocks, Self::zero(peeled.symbols.len(), matrix.n_columns())?);
        let (mut sum, mut residuals) = (Accumulator::new(fields.count)?, Vec::new());
        for (symbol, &column) in peeled.symbols.iter().enumerate() {
            sum.add(symbol, 1.0);
            fields.set(column as usize, &mut sum, 0.0, budget)?;
        }
        for number in peeled.first_symbolic..blocks.count() {
            monitor.tick(c"symbols", number, blocks.count())?;
            let block = blocks.get(number);
            residuals.clear();
            for (row, response) in block.responses() {
                budget.spend(fields.add_row(matrix, row, &mut sum), 0)?;
                residuals.try_extend(sum.drain().map(|(field, value)| (field, value, response)))?;
            }
            for (position, &column) in block.columns.iter().enumerate().filter(|_| !residuals.is_empty()) {
                let mut largest = 1f64;
                for &(field, value, response) in &residuals {
                    sum.add(field as usize, -value * response[position]);
                    largest = largest.max((value * response[position]).abs());
                }
                fields.set(column as usize, &mut sum, dropped * largest, budget)?;
            }
        }
        Ok(fields)
    }

    /// The largest value of each field.
    pub fn sizes(&self) -> Result<Vec<f64>> {
        let mut sizes = memory::filled(self.count, 1.0)?;
        for &(field, value) in &self.terms {
            sizes[field as usize] = scalar::largest([sizes[field as usize], value]);
        }
        Ok(sizes)
    }

    /// The rows that some field misses by more than `allowed`, worst first.
    pub fn residuals(
        &self,
        matrix: &Incidence,
        groups: &Groups,
        allowed: f64,
        budget: &mut Budget,
    ) -> Result<Vec<Residual>> {
        let support = (0..self.spans.len()).filter(|&column| !self.at(column).is_empty());
        let reached = Bits::from_indices(
            groups.classes.len(),
            support.flat_map(|column| groups.at.get(column)).map(|&group| group as usize),
        )?;
        let (sizes, mut sum, mut terms, mut found) =
            (self.sizes()?, Accumulator::new(self.count)?, Terms::new(), Vec::new());
        let mut stored = 0;
        for row in reached.iter().flat_map(|group| groups.rows.get(group)).map(|&row| row as usize) {
            budget.spend(self.add_row(matrix, row, &mut sum), stored)?;
            terms.clear();
            terms.try_extend(sum.drain())?;
            let weight = row_size(matrix, row).recip();
            let size = scalar::largest(terms.iter().map(|&(field, value)| value * weight / sizes[field as usize]));
            if size.to_bits() > allowed.to_bits() {
                stored += terms.len();
                found.try_push(Residual { row: row as u32, weight, terms: memory::copied(&terms)?, size })?;
            }
        }
        found.sort_unstable_by_key(|residual| (!residual.size.to_bits(), residual.row));
        Ok(found)
    }

    /// `count` combinations of the fields. `factors` has each field's share in each of them.
    pub fn combined(&self, factors: &[Terms], count: usize, dropped: f64, budget: &mut Budget) -> Result<Self> {
        let (mut combined, mut sum) = (Self::zero(count, self.spans.len())?, Accumulator::new(count)?);
        for column in 0..combined.spans.len() {
            let mut largest = 1f64;
            for &(field, value) in self.at(column) {
                budget.spend(factors[field as usize].len() / 8, 0)?;
                for &(new, factor) in &factors[field as usize] {
                    sum.add(new as usize, value * factor);
                    largest = largest.max((value * factor).abs());
                }
            }
            combined.set(column, &mut sum, dropped * largest, budget)?;
        }
        Ok(combined)
    }

    /// Each field by ascending column.
    pub fn into_terms(self) -> Result<Vec<Terms>> {
        let mut fields = memory::filled(self.count, Terms::new())?;
        for column in 0..self.spans.len() {
            self.at(column)
                .iter()
                .try_for_each(|&(field, value)| fields[field as usize].try_push((column as u32, value)))?;
        }
        Ok(fields)
    }
}

/// G of a ring of two edges, with node 0 as a symbol. The constant meets both rows only if the second edge has no factor.
///
/// ```text
///        x1 - x0
///     0 ---------> 1
///       <---------
///     x0 - factor x1
/// ```
#[test]
fn a_ring_leaves_one_equation_unless_it_closes() {
    use crate::base::error::{Entity, EntityKind};
    use crate::containers::{buckets::Buckets, signed::Signed};

    for (factor, n_equations) in [(1.0, 0), (2.0, 1)] {
        let pattern = Buckets { starts: vec![0, 2, 4], items: [0, 1, 0, 1].map(Signed::positive).into() };
        let matrix = &std::sync::Arc::new(Incidence::real(2, pattern, vec![-1.0, 1.0, 1.0, -factor]));
        let (rows, known, monitor) = (&Bits::full(2).unwrap(), &Bits::empty(2).unwrap(), &Monitor::default());
        let (length, column) = (&|_| 2, &|node| Entity::new(EntityKind::Node, node, 0));
        let subject = super::Subject {
            name: "G",
            matrix,
            rows,
            known,
            n_symbols: 1,
            footprints: None,
            length,
            column,
            noise: 0.0,
        };
        let (peeled, budget) = (super::peel::peel(&subject, monitor).unwrap(), &mut Budget::new(100));
        let fields = Fields::of_symbols(matrix, &peeled, 1e-13, budget, monitor).unwrap();
        assert_eq!((fields.count, fields.at(0)), (1, &[(0, 1.0)][..]));
        assert_eq!(fields.residuals(matrix, &peeled.groups, 1e-9, budget).unwrap().len(), n_equations);
    }
}
