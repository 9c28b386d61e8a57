//! The kernel and the gradient as the caller's solver takes them: its own rows, with global columns.

use super::kernel::Kernel;
use crate::algebra::matrix::Matrix;
use crate::algebra::sparse::{self, RowBuilder};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::elimination::real::Terms;
use crate::gauge::Gauge;

impl Gauge {
    /// A row for each of the caller's unknowns. `row` gives its terms in any order.
    pub(super) fn own_matrix(&self, n_columns: usize, row: impl Fn(usize, &mut Terms) -> Result<()>) -> Result<Matrix> {
        let (mut builder, mut terms) = (RowBuilder::new(n_columns), Terms::new());
        for unknown in self.unknowns.owned() {
            self.options.monitor.tick(c"kernel", unknown, self.n_given())?;
            row(unknown, &mut terms)?;
            terms.sort_unstable_by_key(|term| term.0);
            builder.push_row(terms.drain(..))?;
        }
        Ok(Matrix::new(self.index_base(), builder.finish()?))
    }

    /// A mass matrix with a weight for each slot. Of periodic twins and of copies, the first has it all.
    pub(super) fn diagonal_matrix(&self, weight: impl Fn(usize) -> f64) -> Result<Matrix> {
        let column = |unknown: usize| self.unknowns.numbers.as_ref().map_or(unknown as u32, |all| all.global[unknown]);
        self.own_matrix(self.runs().map_or(self.n_given(), |runs| runs.total()), |unknown, terms| {
            let first = self.slot_of(unknown).filter(|pair| self.owns(pair.0) && self.slots.origin(pair.0) == unknown);
            terms.try_extend(first.map(|(slot, _)| (column(unknown), weight(slot))))
        })
    }

    /// The kernel's fields on one unknown, by their global numbers.
    pub(super) fn fields_at<'a>(&self, kernel: &'a Kernel, unknown: usize) -> impl Iterator<Item = (u32, f64)> + 'a {
        self.slot_of(unknown).into_iter().flat_map(move |(slot, factor)| {
            let terms = sparse::row(&kernel.rows, slot).filter(|term| term.1 != 0.0);
            terms.map(move |(field, value)| (kernel.numbers.global[field], value * kernel.unit * factor))
        })
    }

    pub fn kernel_matrix(&self) -> Result<Matrix> {
        let kernel = self.kernel()?;
        self.own_matrix(kernel.numbers.runs.total(), |unknown, terms| {
            terms.try_extend(self.fields_at(&kernel, unknown))
        })
    }

    /// G on one unknown, in the caller's scale, by the complex's free nodes. Of periodic twins it has the lowest.
    pub(super) fn gradient_at(&self, unknown: usize) -> impl Iterator<Item = (usize, f64)> + '_ {
        let (domain, scales) = (&self.domain, self.domain.complex.scale(Dimension::Node));
        let edge = |slot| Some(domain.edges.inner(self.edge_of(slot)?)?.index());
        let found = self.slot_of(unknown).and_then(|(slot, factor)| Some((edge(slot)?, factor * self.scale(slot))));
        let terms = found.into_iter().flat_map(move |(edge, factor)| {
            domain.gradient.real_terms(edge).map(move |(node, value)| (domain.nodes.origin(node), value * factor))
        });
        terms.map(move |(node, value)| (node, value / scales.at(node)))
    }

    pub fn gradient_matrix(&self) -> Result<Matrix> {
        let complex = &self.domain.complex;
        let count = complex.numbers(Dimension::Node).map_or(complex.count(Dimension::Node), |item| item.runs.total());
        let numbered = |(node, value)| (complex.number(Dimension::Node, node), value);
        self.own_matrix(count, |unknown, terms| terms.try_extend(self.gradient_at(unknown).map(numbered)))
    }

    /// 1 for each of the caller's nodes whose column of `gradient_matrix` is in the kernel and not zero, and else 0.
    pub fn interior_nodes(&self) -> Result<Vec<f64>> {
        let (air, complex) = (&self.air, &self.air.complex);
        let mut nodes: Bits = air.nodes.origins_of(&air.gradient.used_columns()?)?;
        complex.unite(Dimension::Node, &mut nodes)?;
        let own = complex.own_set(Dimension::Node, &nodes)?;
        memory::collect((0..complex.n_own(Dimension::Node)).map(|node| f64::from(own.contains(node))))
    }
}
