//! L, F and the cutset matrix, assembled. A row of L is the loop that its cotree edge closes through the tree.

use super::fill::{self, Subject};
use super::{Crossing, Gauge, Span};
use crate::algebra::matrix::Matrix;
use crate::algebra::sparse::{Accumulator, Sparse};
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::Complex;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    /// [I | -F]: cotree edges by the caller's edges.
    L,
    /// Cotree edges by tree edges.
    F,
    /// G' = [F; I]: the caller's edges by tree edges.
    Cutsets,
}

impl Gauge {
    pub fn shape(&self, operator: Operator) -> (usize, usize) {
        match operator {
            Operator::L => (self.n_cotree, self.n_given()),
            Operator::F => (self.n_cotree, self.n_tree()),
            Operator::Cutsets => (self.n_given(), self.n_tree()),
        }
    }

    /// Calls `put(tree slot, value)` for the terms of a row of F. A slot may come more than once.
    fn row_of_f(&self, slot: usize, mut put: impl FnMut(usize, f64)) -> Result<()> {
        let Some(edge) = self.air_edge_of(slot) else {
            return Ok(());
        };
        let mut add_loop = |edge: u32, factor: f64| {
            let mut put = |edge: u32, value: f64| {
                let other = self.air_slots[edge as usize] as usize;
                put(other, factor * value * self.scale(slot) / self.scale(other));
            };
            match &self.span {
                Span::Forest(forest, _) if forest.closings.is_empty() => {
                    forest.walk_loop(self.air.ends(edge as usize), &mut put);
                }
                Span::Forest(forest, _) => {
                    let terms = forest.close(&self.air, &[(edge, 1)])?.into_iter().filter(|term| term.0 != edge);
                    terms.for_each(|(edge, value)| put(edge, value as f64));
                }
                Span::Pivots(factors, _) => {
                    let flows = factors.drain_sparse(self.air.gradient.real_terms(edge as usize))?;
                    flows.into_iter().for_each(|(edge, flow)| put(edge, -flow));
                }
                Span::Across(_) => return Err(Complex::undivided_only("a loop through the tree")),
            }
            if self.air_slots[edge as usize] as usize != slot {
                put(edge, 1.0);
            }
            Result::<()>::Ok(())
        };
        add_loop(edge as u32, -1.0)?;
        match &self.span {
            Span::Forest(forest, _) if !self.split_crossings().1.is_empty() => {
                let mut sums = memory::filled(self.extra.len(), 0.0)?;
                for (edge, factor) in forest.close(&self.air, &[(edge as u32, 1)])? {
                    let crossings = self.crossings_at(self.air_slots[edge as usize] as usize);
                    crossings.for_each(|crossing| sums[crossing.cut as usize] += factor as f64 * crossing.value);
                }
                self.extra.iter().zip(sums).filter(|cut| cut.1 != 0.0).try_for_each(|(&edge, sum)| add_loop(edge, sum))
            }
            _ => self.crossings_at(slot).try_for_each(|own| add_loop(self.extra[own.cut as usize], own.value)),
        }
    }

    fn crossings_at(&self, slot: usize) -> impl Iterator<Item = &Crossing> {
        let crossings = &self.crossings[self.crossings.partition_point(|crossing| (crossing.slot as usize) < slot)..];
        crossings.iter().take_while(move |crossing| crossing.slot as usize == slot)
    }

    /// A row of L, with `column(slot)` as its columns.
    fn row_of_l(&self, row: usize, column: impl Fn(usize) -> usize, sum: &mut Accumulator<f64>) -> Result<()> {
        sum.add(column(row), 1.0);
        self.row_of_f(row, |slot, value| sum.add(column(slot), -value))
    }

    fn row(&self, operator: Operator, row: usize, sum: &mut Accumulator<f64>) -> Result<()> {
        let first = self.n_cotree;
        match operator {
            Operator::L => return self.row_of_l(row, |slot| self.slots.origin(slot), sum),
            Operator::F => return self.row_of_f(row, |slot, value| sum.add(slot - first, value)),
            Operator::Cutsets => match self.slot_of(row) {
                Some((own, factor)) if own < first => {
                    return self.row_of_f(own, |slot, value| sum.add(slot - first, value * factor));
                }
                Some((own, factor)) => sum.add(own - first, factor),
                None => {}
            },
        }
        Ok(())
    }

    pub fn predicted_entries(&self, operator: Operator) -> Result<usize> {
        fill::predict(self.shape(operator), |row, sum| self.row(operator, row, sum))
    }

    pub fn matrix(&self, operator: Operator) -> Result<Matrix> {
        let name = match operator {
            Operator::L => "L",
            Operator::F => "F",
            Operator::Cutsets => "the cutset matrix",
        };
        let subject = Subject { name, matrix_free_call: "cotree_gauge_apply" };
        let values = self.assemble(subject, self.shape(operator), |row, sum| self.row(operator, row, sum))?;
        Ok(Matrix::new(self.index_base(), values))
    }

    /// L with slots as its columns.
    pub(super) fn l_on_slots(&self, subject: Subject) -> Result<Sparse<f64>> {
        self.assemble(subject, (self.n_cotree, self.n_slots()), |row, sum| self.row_of_l(row, |slot| slot, sum))
    }
}
