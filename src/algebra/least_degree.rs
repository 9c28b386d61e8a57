//! A sparse L D L^T that eliminates a node of least degree each time. It suits graphs that are nearly trees.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::scalar::Scalar;
use super::sparse::{self, Sparse};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};

type Row = Vec<(usize, f64)>;

/// Each pivot in turn, its inverse, and its column of L. The inverse is 0 for the last node of a floating piece.
pub struct Factors(Vec<(usize, f64, Row)>);

impl Factors {
    /// Of a symmetric, positive semidefinite matrix, whose diagonal is known to within `noise`. None if that takes more
    /// than `budget` operations.
    pub fn new(matrix: &Sparse<f64>, noise: &[f64], mut budget: usize) -> Result<Option<Self>> {
        let size = matrix.rows();
        let others = |node: usize| memory::collect(sparse::row(matrix, node).filter(|term| term.0 != node));
        let mut rows: Vec<Row> = memory::try_collect((0..size).map(others))?;
        let mut diagonal = memory::collect((0..size).map(|node| matrix.get(node, node).copied().unwrap_or(0.0)))?;
        let mut noise = memory::collect(noise.iter().zip(&diagonal).map(|(noise, entry)| noise + 1e-14 * entry))?;
        let mut waiting = BinaryHeap::from(memory::collect((0..size).map(|node| Reverse((rows[node].len(), node))))?);
        let (mut steps, mut is_done) = (memory::with_capacity(size)?, memory::filled(size, false)?);
        while let Some(Reverse((degree, pivot))) = waiting.pop() {
            if degree != rows[pivot].len() || std::mem::replace(&mut is_done[pivot], true) {
                continue;
            }
            let mut column = std::mem::take(&mut rows[pivot]);
            let inverse = if diagonal[pivot] > 10.0 * noise[pivot] { diagonal[pivot].recip() } else { 0.0 };
            waiting.try_reserve(degree)?;
            for &(node, value) in &column {
                let (row, factor) = (&mut rows[node], value * inverse);
                let Some(left) = budget.checked_sub(row.len() + degree) else { return Ok(None) };
                (budget, diagonal[node]) = (left, diagonal[node] - factor * value);
                noise[node] += factor.abs() * noise[pivot];
                row.retain(|term| term.0 != pivot);
                row.try_extend(column.iter().filter(|term| term.0 != node).map(|term| (term.0, -factor * term.1)))?;
                row.sort_unstable_by_key(|term| term.0);
                row.dedup_by(|later, first| (later.0 == first.0).then(|| first.1 += later.1).is_some());
                waiting.push(Reverse((row.len(), node)));
            }
            column.iter_mut().for_each(|term| term.1 *= inverse);
            steps.push((pivot, inverse, column));
        }
        Ok(Some(Self(steps)))
    }

    pub fn solve<T: Scalar>(&self, values: &mut [T]) {
        for (pivot, _, column) in &self.0 {
            let at_pivot = values[*pivot];
            column.iter().for_each(|&(node, factor)| values[node] -= at_pivot * factor);
        }
        for (pivot, inverse, column) in self.0.iter().rev() {
            values[*pivot] = values[*pivot] * *inverse - column.iter().map(|term| values[term.0] * term.1).sum();
        }
    }
}
