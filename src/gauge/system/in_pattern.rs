//! A system that keeps its pattern, and whose wall is not all known before its rows are seen: the host may have fixed
//! some of them.

use std::sync::Arc;

use super::survey::Survey;
use super::{sample, Fixing, WallValues};
use crate::algebra::matrix::Values;
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::Sparse;
use crate::base::error::{Result, Status};
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::gauge::rows::Rows;
use crate::gauge::{united, Gauge, Unknowns};
use crate::options::{Options, Paired, TreeChoice};

/// A `Fixing`, and its `free_rows`.
pub type InPattern<T> = (Fixing<T>, Vec<i8>);

/// For a gauge that is still to be made, from flags for the caller's edges.
pub fn of_flags<I: Copy + Sync + Into<i64>, T: Scalar>(
    (complex, unknowns): (&Arc<Complex>, Unknowns),
    (wall, values): (&Bits, Option<&[T]>),
    conducting: &Bits,
    (rows, load): (&Rows<I, T>, &[T]),
) -> Result<InPattern<T>>
where
    Values: From<Sparse<T>>,
{
    let (own, first) = (unknowns.owned(), complex.owned_range(Dimension::Edge).start);
    let flagged = &Bits::from_indices(unknowns.count, wall.iter().map(|edge| own.start + edge))?;
    let attempt = |survey: &Survey<T>, unknowns: Unknowns| {
        let read = if survey.sample.is_none() { own.clone() } else { 0..0 };
        let fixed = read.filter(|&unknown| !flagged.contains(unknown) && survey.fixes(rows.layout, unknown));
        let fixed = wall.iter().chain(fixed.map(|unknown| unknown - own.start));
        let options = Options {
            prescribed: Region::unless_empty(complex, Dimension::Edge, fixed.map(|edge| first + edge))?,
            conducting: Region::unless_empty(complex, Dimension::Edge, conducting.iter().map(|edge| first + edge))?,
            ..Options::default()
        };
        let gauge = Gauge::of_unknowns(complex, &options, unknowns)?;
        gauge.in_pattern(rows, survey, WallValues { values, flagged: Some(flagged) }, load)
    };
    // After any failure on a sample, all rows are read, which finds the true cause.
    if let Some(survey) = sample::survey((complex, &unknowns), [wall, conducting], rows)? {
        match attempt(&survey, Unknowns::new(complex, &Options::default(), &[])?) {
            Err(error) if error.status != Status::OutOfMemory => {}
            outcome => return outcome,
        }
    }
    attempt(&Survey::new(&unknowns, rows, load, 0)?, unknowns)
}

impl Gauge {
    /// Where the host has fixed rows outside S, a gauge for that larger wall stands in for this one.
    pub fn prepare_in_pattern<I: Copy + Sync + Into<i64>, T: Scalar>(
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
        let wall = Bits::from_indices(self.n_given(), (0..self.n_given()).filter(|&index| self.is_prescribed(index)))?;
        let other = Self { largest_load: self.largest_load.clone(), ..self.with_fixed(&further)? };
        other.in_pattern(rows, &survey, WallValues { values, flagged: Some(&wall) }, load)
    }

    fn with_fixed(&self, unknowns: &[usize]) -> Result<Self> {
        let (complex, mut options) = (&self.domain.complex, self.options.clone());
        // The first is made again from the unknowns, and a given tree need not span what is left.
        options.periodic.retain(|pairing| !matches!(pairing.paired, Paired::Twins(_)));
        if let TreeChoice::Given(edges) = &options.tree {
            options.tree = TreeChoice::Order(edges.clone());
        }
        let edges = unknowns.iter().filter_map(|&unknown| Some(self.unknowns.edges.inner(unknown)?.index()));
        options.prescribed =
            united(options.prescribed.as_ref(), Arc::new(Region::new(complex, Dimension::Edge, edges)?))?;
        if let Some(system) = &mut options.system {
            let (mut fixed, own) =
                (memory::copied(system.fixed.as_ref().map_or(&[][..], |fixed| fixed))?, self.unknowns.owned());
            let listed = unknowns.iter().filter(|unknown| own.contains(unknown));
            fixed.try_extend(listed.map(|&unknown| (unknown - own.start) as i64 + i64::from(complex.index_base)))?;
            system.fixed = Some(Arc::new(fixed));
        }
        let columns = self.unknowns.numbers.as_ref().map_or(&[][..], |numbers| &numbers.global);
        Self::of_unknowns(complex, &options, Unknowns::new(complex, &options, columns)?)
    }

    fn in_pattern<I: Copy + Sync + Into<i64>, T: Scalar>(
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
