//! The caller's view of a complex that was given by rows: only the entities that its rank owns, numbered from the
//! index base. On any other complex the methods here change nothing.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use crate::algebra::matrix::{with_values, Matrix};
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::{self, RowBuilder};
use crate::base::error::fail;
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::ranks::links::Links;
use crate::ranks::numbers::Numbers;
use crate::ranks::Ranks;

impl Complex {
    #[inline]
    pub fn numbers(&self, dimension: Dimension) -> Option<&Numbers> {
        Some(&self.part.as_ref()?.numbers.as_ref()?[dimension as usize])
    }

    /// For a call that works on a rank's part alone.
    pub fn check_is_not_by_rows(&self, call: &str) -> Result<()> {
        if self.numbers(Dimension::Node).is_some() {
            fail!(Unsupported, "{call} is not available on a complex that was given by rows, whose ranks own no whole elements; make one with cotree_complex_distribute");
        }
        Ok(())
    }

    /// `links`, or none at all on a rank that is alone.
    pub fn links_or_none(&self, dimension: Dimension) -> Result<Arc<Links>> {
        let none = || Links::new(&Ranks::alone(), self.count(dimension), Vec::new()).map(Arc::new);
        self.links(dimension).cloned().map_or_else(none, Ok)
    }

    /// An entity's row or column in the whole matrices.
    #[inline]
    pub fn number(&self, dimension: Dimension, entity: usize) -> u32 {
        self.numbers(dimension).map_or(entity as u32, |numbers| numbers.global[entity])
    }

    /// The caller's edges, faces or cells.
    pub fn owned_range(&self, dimension: Dimension) -> Range<usize> {
        self.numbers(dimension).map_or(0..self.count(dimension), |numbers| numbers.owned.clone())
    }

    /// How many entities the caller has. It may own nodes that its rank does not hold.
    pub fn n_own(&self, dimension: Dimension) -> usize {
        self.numbers(dimension).map_or(self.count(dimension), |numbers| numbers.runs.owned().len())
    }

    /// A value for each entity, from those of all ranks' callers.
    #[track_caller]
    pub fn completed<'a, T: Scalar>(&self, dimension: Dimension, own: &'a [T]) -> Result<Cow<'a, [T]>> {
        let Some(numbers) = self.numbers(dimension) else { return Ok(own.into()) };
        self.check_same(T::IS_COMPLEX.into(), "the type of the values")?;
        Ok(numbers.fetch(|entity| own[entity])?.into())
    }

    /// `completed` for so many values of each entity in turn.
    pub fn completed_tuples<'a>(&self, dimension: Dimension, width: usize, own: &'a [f64]) -> Result<Cow<'a, [f64]>> {
        self.check_same(width as i64, "the type of the values")?;
        let Some(numbers) = self.numbers(dimension) else { return Ok(own.into()) };
        let parts = memory::try_collect((0..width).map(|part| numbers.fetch(|entity| own[width * entity + part])))?;
        Ok(memory::collect((0..width * numbers.count()).map(|at| parts[at % width][at / width]))?.into())
    }

    /// `completed` for a set.
    pub fn completed_set(&self, dimension: Dimension, own: Bits) -> Result<Bits> {
        let Some(numbers) = self.numbers(dimension) else { return Ok(own) };
        let flags = numbers.fetch(|entity| f64::from(own.contains(entity)))?;
        Bits::from_indices(flags.len(), (0..flags.len()).filter(|&entity| flags[entity] != 0.0))
    }

    /// The caller's entities in a set that all ranks have alike. For nodes this is collective.
    pub fn own_set(&self, dimension: Dimension, members: &Bits) -> Result<Bits> {
        if let Some(numbers) = self.numbers(dimension).filter(|_| dimension == Dimension::Node) {
            let inbox = numbers.deliver(members.iter().map(|node| (node, [])))?;
            return Bits::from_indices(self.n_own(dimension), inbox.messages().map(|node| node.address as usize));
        }
        let Some(Numbers { owned: own, .. }) = self.numbers(dimension) else { return members.try_clone() };
        Bits::from_indices(
            own.len(),
            members.iter().filter(|entity| own.contains(entity)).map(|entity| entity - own.start),
        )
    }

    /// A matrix with a column for each edge, on the caller's edges.
    pub fn on_own_edges(&self, matrix: Matrix) -> Result<Matrix> {
        let Some(Numbers { owned: own, .. }) = self.numbers(Dimension::Edge) else { return Ok(matrix) };
        with_values!(&matrix.values, values => {
            let mut builder = RowBuilder::new(own.len());
            for row in 0..values.rows() {
                let terms = sparse::row(values, row).filter(|term| own.contains(&term.0));
                builder.push_row(terms.map(|(edge, value)| ((edge - own.start) as u32, value)))?;
            }
            Ok(Matrix::new(matrix.index_base, builder.finish()?))
        })
    }
}
