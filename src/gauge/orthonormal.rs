//! An orthonormal basis of the solenoidal fields: what Householder's factorisation of the cutset matrix leaves over.

use super::fill::Subject;
use super::Gauge;
use crate::algebra::matrix::Matrix;
use crate::algebra::sparse::RowBuilder;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};

pub(crate) const MAX_DENSE_EDGES: usize = 4096;

/// Reflects the end of `vector` in the plane whose normal, of length sqrt(2), is `normal`.
fn reflect(normal: &[f64], vector: &mut [f64]) {
    let end = &mut vector.rchunks_mut(normal.len()).next().unwrap_or_default();
    let mut lanes = [0.0; 8];
    for (normal, end) in normal.chunks(8).zip(end.chunks(8)) {
        lanes.iter_mut().zip(normal.iter().zip(end)).for_each(|(lane, (left, right))| *lane += left * right);
    }
    let height: f64 = lanes.iter().sum();
    end.iter_mut().zip(normal).for_each(|(value, along)| *value -= height * along);
}

impl Gauge {
    /// The caller's edges by cotree edges.
    pub fn orthonormal_basis(&self) -> Result<Matrix> {
        let (n_slots, n_tree, monitor) = (self.n_slots(), self.n_tree(), &self.options.monitor);
        if n_slots > MAX_DENSE_EDGES {
            fail!(Limit, "the orthonormal basis is dense, and limited to {MAX_DENSE_EDGES} free edges; there are {n_slots}. cotree_gauge_to_coulomb projects on its span at any size");
        }
        let subject =
            Subject { name: "the projector on the orthonormal basis", matrix_free_call: "cotree_gauge_to_coulomb" };
        self.check_fill(subject, 0, n_slots * self.n_cotree)?;
        let mut normals: Vec<Vec<f64>> = Vec::new();
        for cutset in 0..n_tree {
            monitor.report(c"reflections", cutset, n_tree)?;
            let mut column = self.kernel_field(|slot| f64::from(slot == self.n_cotree + cutset))?;
            normals.iter().for_each(|normal| reflect(normal, &mut column));
            column.drain(..cutset);
            let length = column.iter().map(|value| value * value).sum::<f64>().sqrt().copysign(column[0]);
            column[0] += length;
            let scale = 1.0 / (length * column[0]).sqrt();
            column.iter_mut().for_each(|value| *value *= scale);
            normals.try_push(column)?;
        }
        let (mut builder, mut row) = (RowBuilder::new(self.n_cotree), memory::filled(n_slots, 0.0)?);
        for edge in 0..self.n_given() {
            let Some((slot, factor)) = self.slot_of(edge) else {
                builder.push_row([])?;
                continue;
            };
            monitor.report(c"assembly", edge, self.n_given())?;
            row.fill(0.0);
            row[slot] = factor;
            normals.iter().for_each(|normal| reflect(normal, &mut row));
            builder.push_row((0..).zip(row[n_tree..].iter().copied()))?;
        }
        Ok(Matrix::new(self.index_base(), builder.finish()?))
    }
}
