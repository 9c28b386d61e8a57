//! A system that keeps its pattern, and whose wall is not all known before its rows are seen: the host may have fixed
//! some of them.

use std::sync::atomic::Ordering;
use std::sync::Arc;

use super::rows::Rows;
use super::survey::Survey;
use super::{Fixing, WallValues};
use crate::algebra::matrix::Values;
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::Sparse;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::gauge::{united, Gauge};
use crate::options::{Options, Paired, TreeChoice};

/// A `Fixing`, and whether each row stays free.
pub type InPattern<T> = (Fixing<T>, Vec<bool>);

/// For a gauge that is still to be made, from flags for the edges.
pub fn of_flags<I: Copy + Into<i64>, T: Scalar>(
    complex: &Arc<Complex>,
    (wall, values): (&Bits, Option<&[T]>),
    conducting: &Bits,
    (rows, load): (&Rows<I, T>, &[T]),
) -> Result<InPattern<T>>
where
    Values: From<Sparse<T>>,
{
    let survey = Survey::new(complex, rows, load, |edge| complex.scale(Dimension::Edge).at(edge))?;
    let fixed = (0..rows.layout.n_unknowns).filter(|&edge| wall.contains(edge) || survey.fixes(rows.layout, edge));
    let options = Options {
        prescribed: Region::unless_empty(complex, Dimension::Edge, fixed)?,
        conducting: Region::unless_empty(complex, Dimension::Edge, conducting.iter())?,
        ..Options::default()
    };
    Gauge::new(complex, &options)?.in_pattern(rows, &survey, WallValues { values, flagged: Some(wall) }, load)
}

impl Gauge {
    /// Where the host has fixed rows outside S, a gauge for that larger wall stands in for this one.
    pub fn prepare_in_pattern<I: Copy + Into<i64>, T: Scalar>(
        &self,
        rows: &Rows<I, T>,
        values: Option<&[T]>,
        load: &[T],
    ) -> Result<InPattern<T>>
    where
        Values: From<Sparse<T>>,
    {
        let survey = self.survey(rows, load)?;
        let free = (0..self.n_slots()).map(|slot| self.slots.origin(slot));
        let further = memory::collect(free.filter(|&unknown| survey.fixes(rows.layout, unknown)))?;
        if !self.domain.complex.anywhere(!further.is_empty())? {
            return self.in_pattern(rows, &survey, WallValues { values, flagged: None }, load);
        }
        let wall = Bits::from_indices(self.n_given(), (0..self.n_given()).filter(|&own| self.is_prescribed(own)))?;
        let other = self.with_fixed(&further)?;
        other.largest_load.store(self.largest_load.load(Ordering::Relaxed), Ordering::Relaxed);
        let prepared = other.in_pattern(rows, &survey, WallValues { values, flagged: Some(&wall) }, load)?;
        self.largest_load.fetch_max(other.largest_load.load(Ordering::Relaxed), Ordering::Relaxed);
        Ok(prepared)
    }

    fn with_fixed(&self, unknowns: &[usize]) -> Result<Self> {
        let (complex, mut options) = (&self.domain.complex, self.options.clone());
        // The first is made again from the unknowns, and a given tree need not span what is left.
        options.periodic.retain(|pairing| !matches!(pairing.paired, Paired::Twins(_)));
        if let TreeChoice::Given(edges) = &options.tree {
            options.tree = TreeChoice::Order(edges.clone());
        }
        if let Some(system) = &mut options.system {
            let mut fixed = memory::copied(system.fixed.as_ref().map_or(&[][..], |fixed| fixed))?;
            fixed.try_extend(unknowns.iter().map(|&unknown| unknown as i64 + i64::from(complex.index_base)))?;
            system.fixed = Some(Arc::new(fixed));
        } else {
            let edges = Region::new(complex, Dimension::Edge, unknowns.iter().copied())?;
            options.prescribed = united(options.prescribed.as_ref(), Arc::new(edges))?;
        }
        Self::new(complex, &options)
    }

    fn in_pattern<I: Copy + Into<i64>, T: Scalar>(
        &self,
        rows: &Rows<I, T>,
        survey: &Survey<T>,
        given: WallValues<T>,
        load: &[T],
    ) -> Result<InPattern<T>>
    where
        Values: From<Sparse<T>>,
    {
        let fixing = self.prepare(rows, survey, given, load)?;
        fixing.free_rows(self).map(|is_free| (fixing, is_free))
    }
}
