//! The caller's unknowns as multiples of ours. On a mesh, ours are integrals over entities.

use std::borrow::Cow;

use super::{Complex, Dimension};
use crate::algebra::matrix::{Matrix, Values};
use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory;

/// For each dimension and entity, the caller's coefficient over ours. A dimension without values has all at 1.
#[derive(Default)]
pub struct Scales(pub(super) [Vec<f64>; 4]);

/// The scales of one dimension.
#[derive(Clone, Copy, Default)]
pub struct Scale<'a>(pub &'a [f64]);

impl Scales {
    pub(super) fn new(scales: [Vec<f64>; 4]) -> Self {
        Self(scales.map(|item| if item.iter().all(|&scale| scale == 1.0) { Vec::new() } else { item }))
    }

    pub(super) fn try_clone(&self) -> Result<Self> {
        let [nodes, edges, faces, cells] = self.0.each_ref().map(|item| memory::copied(item));
        Ok(Self([nodes?, edges?, faces?, cells?]))
    }
}

impl Scale<'_> {
    pub fn is_one(self) -> bool {
        self.0.is_empty()
    }

    #[inline(always)]
    pub fn at(self, entity: usize) -> f64 {
        self.0.get(entity).copied().unwrap_or(1.0)
    }

    /// Our coefficients of a field of the caller's.
    pub fn removed<T: Scalar>(self, field: &[T]) -> Result<Cow<'_, [T]>> {
        if self.is_one() {
            return Ok(field.into());
        }
        Ok(memory::collect(field.iter().zip(self.0).map(|(&value, scale)| value * scale.recip()))?.into())
    }

    /// Turns our coefficients of a field into the caller's.
    pub fn apply<T: Scalar>(self, field: &mut [T]) {
        field.iter_mut().zip(self.0).for_each(|(value, &scale)| *value = *value * scale);
    }

    /// For a matrix whose rows are fields, such as cuts.
    pub fn of_fields(self, rows: Matrix) -> Matrix {
        rescaled(rows, Scale::default(), |value, column| value * self.at(column))
    }

    /// For a matrix whose rows sum a field, such as cycles.
    pub fn of_sums(self, rows: Matrix) -> Matrix {
        rescaled(rows, Scale::default(), |value, column| value / self.at(column))
    }

    /// For a matrix whose columns are fields.
    pub fn of_columns(self, columns: Matrix) -> Matrix {
        rescaled(columns, self, |value, _| value)
    }
}

fn rescaled(mut matrix: Matrix, rows: Scale, in_column: impl Fn(f64, usize) -> f64) -> Matrix {
    if let Values::Real(values) = &mut matrix.values {
        for (row, mut terms) in values.outer_iterator_mut().enumerate() {
            terms.iter_mut().for_each(|(column, value)| *value = in_column(*value * rows.at(row), column));
        }
    }
    matrix
}

impl Complex {
    pub fn scale(&self, dimension: Dimension) -> Scale<'_> {
        Scale(&self.scales.0[dimension as usize])
    }

    /// The row of the caller's G, C or D for an edge, a face or a cell.
    pub fn given_terms(&self, dimension: Dimension, entity: usize) -> impl Iterator<Item = (usize, f64)> + Clone + '_ {
        let (of_entity, sides) = (self.scale(dimension).at(entity), self.scale(dimension.below().unwrap_or(dimension)));
        let terms = self.boundaries(dimension).into_iter().flat_map(move |matrix| matrix.real_terms(entity));
        terms.map(move |(side, value)| (side, value * of_entity / sides.at(side)))
    }

    /// The caller's G, C or D, for `lower` 0, 1 or 2.
    pub fn given_matrix(&self, lower: usize) -> Result<Matrix> {
        let matrix = [&self.gradient, &self.curl, &self.divergence][lower].to_matrix(self.index_base)?;
        let [columns, rows] = [lower, lower + 1].map(|dimension| self.scale(Dimension::ALL[dimension]));
        Ok(rescaled(matrix, rows, |value, column| value / columns.at(column)))
    }
}
