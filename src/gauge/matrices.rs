//! L, F and the cutset matrix, assembled. A row of L is the loop that its cotree edge closes through the tree.

use super::fill::{self, Subject};
use super::Gauge;
use crate::algebra::matrix::Matrix;
use crate::algebra::sparse::{Accumulator, Sparse};
use crate::base::error::Result;
use crate::base::memory;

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
        let (span, sweeps) = self.sweeps()?;
        let mut add_loop = |edge: u32, factor: f64| {
            let mut put = |edge: u32, value: f64| {
                let other = self.air_slots[edge as usize] as usize;
                put(other, factor * value * self.scale(slot) / self.scale(other));
            };
            span.walk_loop(&self.air, edge, &mut put)?;
            if self.air_slots[edge as usize] as usize != slot {
                put(edge, 1.0);
            }
            Result::<()>::Ok(())
        };
        add_loop(edge as u32, -1.0)?;
        let extra = &self.split.extra;
        if sweeps.split_crossings().1.is_empty() {
            return sweeps.crossings_at(slot).try_for_each(|item| add_loop(extra[item.cut as usize], item.value));
        }
        let mut sums = memory::filled(extra.len(), 0.0)?;
        let mut cross = |edge: u32, factor: f64| {
            let crossings = sweeps.crossings_at(self.air_slots[edge as usize] as usize);
            crossings.for_each(|crossing| sums[crossing.cut as usize] += factor * crossing.value);
        };
        cross(edge as u32, 1.0);
        span.walk_loop(&self.air, edge as u32, cross)?;
        extra.iter().zip(sums).filter(|cut| cut.1 != 0.0).try_for_each(|(&edge, sum)| add_loop(edge, sum))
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
                Some((its_slot, factor)) if its_slot < first => {
                    return self.row_of_f(its_slot, |slot, value| sum.add(slot - first, value * factor));
                }
                Some((its_slot, factor)) => sum.add(its_slot - first, factor),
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
