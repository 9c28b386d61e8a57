//! Integer changes of basis that keep the duals dual.

use std::sync::Arc;

use super::unimodular::{Change, Outcome};
use super::Cuts;
use crate::algebra::matrix::{Matrix, Values, MAX_EXACT};
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::chain::{self, Chain};
use crate::domain::chains::inner_cycle;
use crate::domain::Domain;
use crate::tree;

impl Cuts {
    /// Other cuts of the same domain.
    pub fn with_basis(&self, cochains: Vec<Chain>, duals: Vec<Chain>) -> Result<Self> {
        let (domain, options) = (self.domain.clone(), self.options.clone());
        Ok(Self {
            domain,
            cochains,
            duals,
            tree: self.tree.try_clone()?,
            options,
            route: self.route.clone(),
            stars: Default::default(),
            ..*self
        })
    }

    pub fn try_clone(&self) -> Result<Self> {
        self.only(&memory::collect(0..self.count())?)
    }

    /// Copies of some of the cuts.
    pub fn only(&self, which: &[usize]) -> Result<Self> {
        let copied = |chains: &[Chain]| memory::try_collect(which.iter().map(|&cut| memory::copied(&chains[cut])));
        self.with_basis(copied(&self.cochains)?, copied(&self.duals)?)
    }

    /// The cuts, on a part of the domain that holds them and their cycles.
    pub fn moved_to(&self, domain: Arc<Domain>) -> Result<Self> {
        let moved = |outer: Chain, is_cochain: bool| {
            let is_origin = |edge| domain.edges.inner(edge).is_some_and(|at| domain.edges.origin(at.index()) == edge);
            let terms = outer.iter().map(|term| (term.0 as usize, term.1));
            let mut inner =
                memory::collect(domain.edges.inner_terms(terms.filter(|term| !is_cochain || is_origin(term.0))))?;
            chain::normalize(&mut inner).map(|()| inner)
        };
        let (edges, cycles) = (&self.domain.edges, self.cycles()?);
        let cochains = self.cochains.iter().map(|cut| moved(edges.outer_cochain(cut)?, true));
        let duals = cycles.iter().map(|cycle| moved(edges.outer_chain(cycle)?, false));
        let mut cuts = self.with_basis(memory::try_collect(cochains)?, memory::try_collect(duals)?)?;
        cuts.tree = tree::join::along_numbering(&domain)?;
        cuts.domain = domain;
        Ok(cuts)
    }

    /// For each cut, its sum along each of `cycles`.
    pub fn sums_along(&self, cycles: &[Chain]) -> Result<Vec<Chain>> {
        let passing = chain::by_index(cycles, self.domain.n_edges())?;
        let passing = |edge| if self.domain.counts_edge(edge) { passing.get(edge) } else { &[] };
        let mut sums = memory::try_collect(self.cochains.iter().map(|cut| chain::combine(cut, passing)))?;
        self.domain.complex.sum_over_ranks(&mut sums).map(|()| sums)
    }

    /// Takes cuts and duals from combinations of the present ones, in this order, and makes sums of cuts small again.
    pub fn recombined(&self, cuts: &[Chain], duals: &[Chain], order: &[usize]) -> Result<Self> {
        let mut recombined = self.recombined_exactly(cuts, duals, order)?;
        let sums = memory::collect((0..order.len()).filter(|&cut| cuts[order[cut]].len() > 1))?;
        let mut small = recombined.only(&sums)?;
        small.shrink_each()?;
        sums.into_iter().zip(small.cochains).for_each(|(cut, small)| recombined.cochains[cut] = small);
        Ok(recombined)
    }

    fn recombined_exactly(&self, cuts: &[Chain], duals: &[Chain], order: &[usize]) -> Result<Self> {
        let combined = |factors: &[Chain], old: &[Chain]| {
            memory::try_collect(order.iter().enumerate().map(|(done, &new)| {
                self.options.monitor.report(c"basis", done, order.len())?;
                chain::combine(&factors[new], |which| &old[which])
            }))
        };
        self.with_basis(combined(cuts, &self.cochains)?, combined(duals, &self.duals)?)
    }

    /// The cuts `matrix * self`.
    pub fn transformed(&self, matrix: &Matrix) -> Result<Self> {
        let count = self.count();
        let rows = integer_rows(matrix, count..count + 1, count, "the change of basis", |_, value| value)?;
        let columns = chain::transpose(rows.iter().map(Vec::as_slice), count)?;
        // The change that isolates the rows of a matrix is the inverse of its transpose.
        let mut change = Change::new(columns, count, &self.options)?;
        let mut duals = memory::with_capacity(count)?;
        for position in 0..count {
            let row = Entity::new(EntityKind::Row, position, matrix.index_base);
            match change.isolate(position)? {
                Outcome::Isolated(vector) => duals.push(vector),
                Outcome::Dependent => {
                    fail!(Dependent at row, "{row} of the change of basis is zero or depends on those before it")
                }
                Outcome::Multiple(divisor) => {
                    fail!(Singular at row, "the change of basis has no integer inverse: from {row} on, its determinant is a multiple of {divisor}")
                }
            }
        }
        let duals = memory::collect(duals.into_iter().map(|vector| std::mem::take(&mut change.vectors[vector])))?;
        self.recombined_exactly(&rows, &duals, &memory::collect(0..count)?)
    }

    /// The cuts whose first duals are the rows of `matrix`.
    pub fn rebased(&self, matrix: &Matrix) -> Result<Self> {
        let n_edges = self.domain.complex.count(Dimension::Edge);
        let (complex, scale) = (&self.domain.complex, self.domain.complex.scale(Dimension::Edge));
        let unscaled = |edge: usize, value: f64| {
            let integral = value * scale.at(edge);
            let is_rounded = !scale.is_one() && (integral - integral.round()).abs() <= complex.default_tolerance();
            if is_rounded {
                integral.round()
            } else {
                integral
            }
        };
        let rows = integer_rows(matrix, 0..usize::MAX, n_edges, "the matrix of cycles", unscaled)?;
        let name = |position| Entity::new(EntityKind::Row, position, matrix.index_base);
        let region = self.domain.region()?;
        let cycles = memory::try_collect(rows.iter().enumerate().map(|(position, row)| {
            inner_cycle(&self.domain, (&region, "the domain"), row, &format!("{} of the cycles", name(position)))
        }))?;
        let mut change = Change::new(self.sums_along(&cycles)?, cycles.len(), &self.options)?;
        let mut order = memory::with_capacity(self.count())?;
        for position in 0..cycles.len() {
            let row = name(position);
            order.push(required(change.isolate(position)?, row, &format!("{row} of the cycles"))?);
        }
        order.extend((0..self.count()).filter(|&cut| !change.is_taken(cut)));
        let mut cuts = self.recombined(&change.vectors, &change.duals, &order)?;
        cuts.duals.iter_mut().zip(cycles).for_each(|(dual, cycle)| *dual = cycle);
        Ok(cuts)
    }
}

/// The cut of a cycle that the caller gave, which the message calls `what`.
pub fn required(outcome: Outcome, blamed: Entity, what: &str) -> Result<usize> {
    match outcome {
        Outcome::Isolated(cut) => Ok(cut),
        Outcome::Dependent => {
            fail!(Dependent at blamed, "{what} goes around no hole, or only as a combination of those before it does")
        }
        Outcome::Multiple(turns) => {
            fail!(Singular at blamed, "{what} goes around {turns} times, so that no integer cut sums to 1 along it and to 0 along those before it")
        }
    }
}

fn integer_rows(
    matrix: &Matrix,
    n_rows: std::ops::Range<usize>,
    n_columns: usize,
    name: &str,
    unscaled: impl Fn(usize, f64) -> f64,
) -> Result<Vec<Chain>> {
    let Values::Real(values) = &matrix.values else {
        fail!(InvalidArgument, "{name} is complex; it must hold integers");
    };
    let (rows, columns) = values.shape();
    if columns != n_columns {
        fail!(Size, "{name} has {columns} columns; it needs {n_columns}");
    }
    if !n_rows.contains(&rows) {
        fail!(Size, "{name} has {rows} rows; it needs {}", n_rows.start);
    }
    memory::try_collect(values.outer_iterator().enumerate().map(|(position, row)| {
        let terms = row.iter().map(|(column, &value)| (column, unscaled(column, value)));
        let terms = memory::collect(terms)?;
        if let Some((_, value)) = terms.iter().find(|term| term.1.fract() != 0.0 || term.1.abs() > MAX_EXACT as f64) {
            let row = Entity::new(EntityKind::Row, position, matrix.index_base);
            fail!(InvalidArgument at row, "{row} of {name} holds {value}, which is no integer within 2^53");
        }
        memory::collect(terms.iter().map(|&(column, value)| (column as u32, value as i64)).filter(|term| term.1 != 0))
    }))
}
