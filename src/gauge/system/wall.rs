//! The values on the wall: those that the caller gives, those of rows that the host has fixed, and their copies on
//! periodic twins and on other ranks.

use super::survey::Survey;
use crate::algebra::scalar::{self, Scalar};
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::gauge::rows::Rows;
use crate::gauge::Gauge;

/// A given value and the host's agree to this share of the largest.
const AGREEMENT: f64 = 1e-6;
/// A penalty leaves the assembled load in its row, which may be so many times that of any free row.
const ASSEMBLED: f64 = 1e3;

#[derive(Clone, Copy)]
pub struct WallValues<'a, T> {
    /// One for each row.
    pub values: Option<&'a [T]>,
    /// The unknowns that the caller has put on the wall, unless those are all of S.
    pub flagged: Option<&'a Bits>,
}

impl Gauge {
    /// Whether an unknown is an edge in S, or a further one that is listed as fixed.
    pub(super) fn is_prescribed(&self, unknown: usize) -> bool {
        match self.unknowns.edges.inner(unknown) {
            Some(edge) => {
                self.domain.prescribed.iter().any(|item| item.members(Dimension::Edge).contains(edge.index()))
            }
            None => self.slots.inner(unknown).is_none() && self.unknowns.is_further(unknown),
        }
    }

    /// A value for each row, which is zero off the wall.
    pub(super) fn wall_values<I: Copy + Sync + Into<i64>, T: Scalar>(
        &self,
        rows: &Rows<I, T>,
        survey: &Survey<T>,
        given: WallValues<T>,
        load: &[T],
    ) -> Result<Vec<T>> {
        let (layout, load) = (rows.layout, survey.whole_load(load));
        let unfree = (0..self.n_given()).filter(|&unknown| self.slots.inner(unknown).is_none());
        let wall = memory::collect(unfree.filter(|&unknown| self.is_prescribed(unknown)))?;
        let read = wall.iter().filter(|&&unknown| given.flagged.is_none_or(|flagged| flagged.contains(unknown)));
        let mut is_given = Bits::from_indices(
            self.n_given(),
            read.copied().filter(|unknown| given.values.is_some() && self.unknowns.owned().contains(unknown)),
        )?;
        let mut values = memory::zeroed::<T>(layout.n_rows())?;
        for (unknown, given) in is_given.iter().zip(given.values.into_iter().cycle()) {
            layout.rows_of(unknown).for_each(|row| values[row] = given[row]);
            if !layout.rows_of(unknown).all(|row| given[row].size().is_finite()) {
                let name = self.name(unknown);
                fail!(NotFinite at name, "the wall's value is not finite on {name}");
            }
        }
        if let Some(links) = &self.unknowns.links {
            layout.each_part(&mut values, |part| links.spread(|unknown| is_given.contains(unknown), part))?;
            links.unite(&mut is_given)?;
        }

        let is_conducting = |unknown: usize| {
            let (region, edge) = (self.options.conducting.as_ref(), self.unknowns.edges.inner(unknown));
            region.zip(edge).is_some_and(|(region, edge)| region.members(Dimension::Edge).contains(edge.index()))
        };
        let mut twice_given = Vec::new();
        for &unknown in &wall {
            for row in layout.rows_of(unknown).filter(|&row| survey.is_fixed(row, !is_conducting(unknown))) {
                let value = T::from_complex(load[row].to_complex().fdiv(survey.diagonal[row].to_complex()));
                if is_given.contains(unknown) {
                    twice_given.try_push((row, value))?;
                } else if value.size().is_finite() {
                    values[row] = value;
                } else {
                    let name = self.name(unknown);
                    fail!(NotFinite at name, "the load is not finite on {name}, whose row the host has fixed");
                }
            }
        }
        self.check_agreement(rows, survey, (&values, load), &twice_given)?;
        if !self.domain.prescribed_twins.is_empty() || self.domain.interfaces.is_some() {
            layout.each_part(&mut values, |part| {
                self.copy_to_twins(part).and_then(|()| self.unknowns.fill_remote(part))
            })?;
        }
        Ok(values)
    }

    /// Fails if a row that the host has fixed to one value was given another, and it is unclear which is meant.
    fn check_agreement<I: Copy + Sync + Into<i64>, T: Scalar>(
        &self,
        rows: &Rows<I, T>,
        survey: &Survey<T>,
        (values, load): (&[T], &[T]),
        fixed: &[(usize, T)],
    ) -> Result<()> {
        if !self.domain.complex.anywhere(!fixed.is_empty())? {
            return Ok(());
        }
        let free = (0..load.len()).filter(|&row| self.slots.inner(rows.layout.split(row).0).is_some());
        let (largest, usual) = (scalar::largest(values.iter().copied()), scalar::largest(free.map(|row| load[row])));
        let (largest, usual) = (self.domain.complex.largest(largest)?, self.domain.complex.largest(usual)?);
        let mut uses = memory::filled(values.len(), 0.0)?;
        let coupling = rows.all_entries().filter(|(row, column, value)| row != column && !value.is_zero());
        coupling.for_each(|entry| uses[entry.1] = 1.0);
        self.unknowns
            .links
            .iter()
            .try_for_each(|links| rows.layout.each_part(&mut uses, |part| links.sum_unsigned(part)))?;
        for &(row, of_host) in fixed {
            let left_over =
                if survey.others[row] > 0.0 { ASSEMBLED * usual / survey.diagonal[row].size() } else { 0.0 };
            // A host that has cleared the row but not the column, and left no load there, has said nothing.
            let is_silent = of_host.is_zero() && uses[row] > 0.0;
            if !(is_silent || (of_host - values[row]).size() <= AGREEMENT * largest + left_over) {
                let (name, [given, of_host]) = (self.name(rows.layout.split(row).0), [values[row], of_host].map(shown));
                fail!(Incompatible at name, "the wall's value on {name} is {given}, but the host has already fixed its row, to {of_host} by the load there; make the two agree, or give no values for such rows, or leave the rows as assembled");
            }
        }
        Ok(())
    }

    /// Gives the periodic twins of the wall its values, and fails if twins or ranks were given different ones.
    fn copy_to_twins<T: Scalar>(&self, values: &mut [T]) -> Result<()> {
        let (edges, scale) = (&self.unknowns.edges, |edge| self.edge_scale(edge));
        let integrals =
            memory::collect((0..edges.count()).map(|edge| values[edges.origin(edge)] * scale(edge).recip()))?;
        for (edge, integral) in self.domain.lift(&integrals, self.options.tolerance.0)?.into_iter().enumerate() {
            if !self.is_prescribed(edges.origin(edge)) {
                values[edges.origin(edge)] = integral * scale(edge);
            }
        }
        Ok(())
    }
}

fn shown<T: Scalar>(value: T) -> String {
    match T::IS_COMPLEX {
        true => format!("{:.6e}", value.to_complex()),
        false => format!("{:.6e}", value.to_complex().re),
    }
}
