//! Matrices, loads and fields for any vector functions that are linear in each tetrahedron.

use std::array;

use super::geometry::Geometry;
use super::tetrahedron::Shape;
use crate::algebra::matrix::Matrix;
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::RowBuilder;
use crate::algebra::vector::Vector;
use crate::base::error::{fail, Entity, Result};
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::buckets::Buckets;

/// A function in one tetrahedron, by its values at the corners.
#[derive(Clone, Copy)]
pub struct Linear(pub [Vector; 4]);

impl Linear {
    pub fn constant(value: Vector) -> Self {
        Self([value; 4])
    }

    fn at(&self, barycentric: [f64; 4]) -> Vector {
        self.0.iter().zip(barycentric).map(|(&value, share)| value * share).sum()
    }

    pub fn mean(&self) -> Vector {
        self.at([0.25; 4])
    }

    /// The mean over the tetrahedron of the dot product: exact, and symmetric to the last bit.
    fn mean_product(&self, other: &Self) -> f64 {
        let at_corners: f64 = self.0.iter().zip(other.0).map(|(first, other)| first.dot(other)).sum();
        0.05 * at_corners + 0.8 * self.mean().dot(other.mean())
    }
}

/// Fields are sums of its functions times coefficients. Tetrahedra are positions in the geometry's list.
pub trait Basis {
    fn geometry(&self) -> &Geometry;

    fn count(&self) -> usize;

    /// A coefficient as the caller knows it.
    fn name(&self, function: usize) -> Entity;

    /// Visits each function that is not zero in a tetrahedron. Those visited twice add up.
    fn visit(&self, tetrahedron: usize, shape: &Shape, visit: impl FnMut(usize, Linear));

    /// The integrals of `weight(cell)` times each product of two functions. Cells of weight 0 store nothing.
    fn products(&self, weight: impl Fn(usize) -> f64) -> Result<Matrix> {
        let (geometry, count) = (self.geometry(), self.count());
        let supports = Buckets::new(count, |sorter| {
            for which in (0..geometry.tetrahedra.len()).filter(|&which| weight(geometry.cell(which)) != 0.0) {
                self.visit(which, &geometry.shape(which), |function, _| sorter.put(function, which as u32));
            }
        })?;
        let (mut builder, mut row) = (RowBuilder::new(count), Vec::new());
        let mut places = memory::filled(count, u32::MAX)?;
        for function in 0..count {
            geometry.monitor.tick(c"assembly", function, count)?;
            for which in supports.get(function).chunk_by(u32::eq).map(|repeats| repeats[0] as usize) {
                let shape = geometry.shape(which);
                let factor = weight(geometry.cell(which)) * shape.volume;
                let (mut sought, mut n_functions) = (Linear::constant(Vector::default()), 0);
                self.visit(which, &shape, |other, values| {
                    n_functions += 1;
                    if other == function {
                        sought = Linear(array::from_fn(|corner| sought.0[corner] + values.0[corner]));
                    }
                });
                row.try_reserve(n_functions)?;
                self.visit(which, &shape, |other, values| {
                    if places[other] == u32::MAX {
                        places[other] = row.len() as u32;
                        row.push((other as u32, 0.0));
                    }
                    row[places[other] as usize].1 += factor * sought.mean_product(&values);
                });
            }
            row.sort_unstable_by_key(|entry| entry.0);
            row.iter().for_each(|entry| places[entry.0 as usize] = u32::MAX);
            builder.push_row(row.drain(..))?;
        }
        let products = builder.finish()?;
        super::check_range(products.data())?;
        Ok(Matrix::new(geometry.complex.index_base, products))
    }

    /// The integral of each function times a field that is constant in each tetrahedron.
    fn load(&self, field: impl Fn(usize, &Shape) -> Vector) -> Result<Vec<f64>> {
        let (geometry, mut load) = (self.geometry(), memory::filled(self.count(), 0.0)?);
        for which in 0..geometry.tetrahedra.len() {
            geometry.monitor.tick(c"load", which, geometry.tetrahedra.len())?;
            let shape = geometry.shape(which);
            let total = field(which, &shape) * shape.volume;
            self.visit(which, &shape, |function, values| load[function] += total.dot(values.mean()));
        }
        super::check_range(&load)?;
        Ok(load)
    }

    fn value<T: Scalar>(&self, coefficients: &[T], tetrahedron: usize, barycentric: [f64; 4]) -> Result<[T; 3]> {
        let (mut sum, mut culprit) = ([T::zero(); 3], None);
        self.visit(tetrahedron, &self.geometry().shape(tetrahedron), |function, values| {
            let (coefficient, value) = (coefficients[function], values.at(barycentric));
            culprit = culprit.or((!coefficient.size().is_finite()).then_some(function));
            sum = array::from_fn(|axis| sum[axis] + coefficient * value.0[axis]);
        });
        if let Some(name) = culprit.map(|function| self.name(function)) {
            fail!(NotFinite at name, "the coefficient of {name} is not finite");
        }
        super::check_range(&sum).map(|()| sum)
    }

    /// Three components at the centre of each cell of the complex; zero outside the geometry.
    fn in_cells<T: Scalar>(&self, coefficients: &[T]) -> Result<Vec<T>> {
        let geometry = self.geometry();
        let mut field = memory::filled(geometry.complex.count(Dimension::Cell), [T::zero(); 3])?;
        for which in 0..geometry.tetrahedra.len() {
            geometry.monitor.tick(c"field", which, geometry.tetrahedra.len())?;
            field[geometry.cell(which)] = self.value(coefficients, which, [0.25; 4])?;
        }
        Ok(field.into_flattened())
    }

    /// Three components at each point.
    fn at_points<T: Scalar>(&self, coefficients: &[T], points: &[f64]) -> Result<Vec<T>> {
        let mut field = memory::with_capacity(points.len())?;
        for location in self.geometry().locate(points)? {
            field.try_extend(self.value(coefficients, location.tetrahedron, location.barycentric)?)?;
        }
        Ok(field)
    }
}
