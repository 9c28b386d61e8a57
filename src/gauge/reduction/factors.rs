//! A product of constant matrices with the caller's between them, row by row.

use std::ops::Range;

use super::{Basis, Part, Reduction, Variant};
use crate::algebra::matrix::Matrix;
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::{self, Accumulator, Sparse};
use crate::base::error::Result;
use crate::complex::Dimension;
use crate::gauge::fill::Subject;

pub const REDUCED: Subject = Subject { name: "the reduced matrix", matrix_free_call: "cotree_reduction_apply" };
const FACTOR: Subject = Subject { name: "a basis of the reduction", ..REDUCED };

/// `left X right`, or `left X middle X right`, for the caller's matrix X.
pub struct Factors {
    pub left: Sparse<f64>,
    middle: Option<Sparse<f64>>,
    pub right: Sparse<f64>,
}

/// Two rows as long as the caller's matrix.
pub struct Work<T>([Accumulator<T>; 2]);

impl Factors {
    pub fn shape(&self) -> (usize, usize) {
        (self.left.rows(), self.right.cols())
    }

    pub fn work<T: Scalar>(&self) -> Result<Work<T>> {
        Ok(Work([Accumulator::new(self.left.cols())?, Accumulator::new(self.left.cols())?]))
    }

    /// A product cannot overflow while each of the caller's `n_values` values times this is finite.
    pub fn headroom(&self, n_values: usize) -> f64 {
        let total = |factor: &Sparse<f64>| 1.0 + factor.data().iter().map(|value| value.abs()).sum::<f64>();
        let gain = 8.0 * total(&self.left) * total(&self.right);
        n_values as f64 * self.middle.as_ref().map_or(gain, |middle| (gain * total(middle)).sqrt() * f64::MAX.sqrt())
    }

    /// Adds a row to `sum`. Which terms it has depends on the pattern of `matrix` only.
    pub fn add_row<T: Scalar>(
        &self,
        row: usize,
        (matrix, values): (&Matrix, &[T]),
        work: &mut Work<T>,
        sum: &mut Accumulator<T>,
    ) {
        self.add_row_from(row, matrix, |span| values[span].iter().copied(), work, sum);
    }

    /// `add_row`, with the values of a span of entries made on demand.
    pub fn add_row_from<T: Scalar, I: Iterator<Item = T>>(
        &self,
        row: usize,
        matrix: &Matrix,
        values: impl Fn(Range<usize>) -> I,
        work: &mut Work<T>,
        sum: &mut Accumulator<T>,
    ) {
        let [outer, inner] = &mut work.0;
        let add_input_row = |factor: T, row: usize, sum: &mut Accumulator<T>| {
            let terms = matrix.columns()[matrix.span(row)].iter().zip(values(matrix.span(row)));
            terms.for_each(|(&column, value)| sum.add(column as usize, factor * value));
        };
        sparse::row(&self.left, row).for_each(|(row, factor)| add_input_row(factor.into(), row, outer));
        if let Some(middle) = &self.middle {
            outer.drain().for_each(|(row, factor)| inner.add_row(factor, middle, row as usize));
            inner.drain().for_each(|(row, factor)| add_input_row(factor, row as usize, outer));
        }
        outer.drain().for_each(|(row, factor)| sum.add_row(factor, &self.right, row as usize));
    }
}

impl Reduction {
    /// The map from slots to the caller's edges, or through C to the caller's faces.
    pub(super) fn lift(&self, dimension: Dimension) -> Result<Sparse<f64>> {
        let gauge = &self.gauge;
        let mut faces = self.faces.iter().enumerate().peekable();
        sparse::from_sums((super::count(gauge, dimension), gauge.n_slots()), |entity, sum| {
            if dimension == Dimension::Edge {
                gauge.slot_of(entity).into_iter().for_each(|(slot, factor)| sum.add(slot, factor));
            } else if let Some((row, _)) = faces.next_if(|face| *face.1 as usize == entity) {
                sum.add_row(1.0, &self.curl, row);
            }
            Ok(())
        })
    }

    /// `lift` times a basis.
    pub(super) fn lifted(&self, lift: &Sparse<f64>, basis: Basis) -> Result<Sparse<f64>> {
        let gauge = &self.gauge;
        let columns = match basis {
            Basis::Cotree => None,
            Basis::Faces => Some(sparse::transposed(&self.curl)?),
            Basis::Loops => Some(sparse::transposed(&gauge.l_on_slots(FACTOR)?)?),
        };
        let n_columns = columns.as_ref().map_or(gauge.n_cotree, Sparse::cols);
        gauge.assemble(FACTOR, (lift.rows(), n_columns), |row, sum| {
            for (slot, factor) in sparse::row(lift, row) {
                match &columns {
                    Some(columns) => sum.add_row(factor, columns, slot),
                    None if slot < gauge.n_cotree => sum.add(slot, factor),
                    None => {}
                }
            }
            Ok(())
        })
    }

    pub(super) fn factors(&self) -> Result<Factors> {
        let (lift, [trial, test]) = (self.lift(self.dimension)?, [Part::V, Part::W].map(|part| self.basis_of(part)));
        let right = self.lifted(&lift, trial)?;
        let left =
            if test == trial { sparse::transposed(&right) } else { sparse::transposed(&self.lifted(&lift, test)?) }?;
        let middle =
            (self.variant == Variant::B).then(|| sparse::product(&lift, &sparse::transposed(&lift)?)).transpose()?;
        Ok(Factors { left, middle, right })
    }

    /// The factors of variant B's V.
    pub(super) fn manges_factors(&self) -> Result<Factors> {
        let lift = self.lift(self.dimension)?;
        let left = sparse::product(&self.lift(Dimension::Edge)?, &sparse::transposed(&lift)?)?;
        Ok(Factors { left, middle: None, right: self.lifted(&lift, Basis::Cotree)? })
    }
}
