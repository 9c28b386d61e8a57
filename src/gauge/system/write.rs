//! A checked system, written over the caller's arrays: fixed in its own pattern, or shrunk to the cotree.

use super::Fixing;
use crate::algebra::matrix::{Matrix, Storage, Values};
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::Sparse;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Index;
use crate::gauge::by_rows::Pattern;
use crate::gauge::in_place::{self, Arrays, Renumbering};
use crate::gauge::rows::{Layout, Parts, Rows};
use crate::gauge::Gauge;

/// A system on the cotree, ready to take the place of the caller's.
pub struct Shrinking<T> {
    values: Vec<T>,
    load: Vec<T>,
    matrix: Shrunk,
    threads: usize,
}

enum Shrunk {
    /// No entry moves to a later place.
    Renumbered(Renumbering),
    /// Rows add up or change, which takes a copy.
    Copied(Box<Matrix>),
}

impl<T: Scalar> Fixing<T> {
    #[inline(always)]
    fn is_free(&self, gauge: &Gauge, unknown: usize) -> bool {
        (gauge.reduced_row(unknown) < gauge.n_cotree) & !self.floating.contains(unknown)
    }

    fn check_diagonals(&self, gauge: &Gauge, is_needed: impl Fn(usize) -> bool) -> Result<()> {
        let lacks = |&unknown: &usize| self.layout.rows_of(unknown).any(|row| !self.has_diagonal[row]);
        if !self.has_diagonal.contains(&false) {
            return Ok(());
        }
        if let Some(unknown) = gauge.unknowns.owned().filter(lacks).find(|&unknown| is_needed(unknown)) {
            let name = gauge.name(unknown);
            fail!(InvalidArgument at name, "the row of {name} is to be fixed, but has no place for a diagonal entry; store a zero there");
        }
        Ok(())
    }

    /// -1 for each row that stays free, and 0 for the others. Fails unless `fix` can make the others regular.
    pub fn free_rows(&self, gauge: &Gauge) -> Result<Vec<i8>> {
        self.check_diagonals(gauge, |unknown| !self.is_free(gauge, unknown))?;
        memory::collect((0..self.layout.n_rows()).map(|row| -i8::from(self.is_free(gauge, self.layout.split(row).0))))
    }

    /// Leaves only a diagonal entry in the rows and columns that are not free.
    pub fn fix<I: Index>(&self, masks: &[i8], pattern: &Pattern<I>, val: &mut [T], load: &mut [T]) -> Result<()> {
        in_place::fix_rows((&pattern.ptr, &pattern.idx, val), masks, self.diagonal.into(), self.threads)?;
        for (row, place) in pattern.window.rows().zip(load) {
            *place = [self.values[row] * self.diagonal, self.load[row]][usize::from(masks[row] != 0)];
        }
        Ok(())
    }

    /// `triangle` is where a sum of twins goes if only half of the matrix is stored.
    pub fn shrunk<I: Index>(self, gauge: &Gauge, rows: &Rows<I, T>, triangle: Storage) -> Result<Shrinking<T>>
    where
        Values: From<Sparse<T>>,
    {
        self.check_diagonals(gauge, |unknown| self.floating.contains(unknown))?;
        let reduced = Layout { n_unknowns: gauge.n_cotree, ..self.layout };
        let place_of = |row: usize| {
            let (unknown, part) = self.layout.split(row);
            let (slot, factor) = gauge.slot_of(unknown).filter(|_| self.is_free(gauge, unknown))?;
            Some((reduced.row(slot, part), factor))
        };
        let mut load = memory::filled(reduced.n_rows(), T::zero())?;
        for (row, &value) in self.load.iter().enumerate() {
            place_of(row).into_iter().for_each(|(place, factor)| load[place] += value * factor);
        }
        if !gauge.slots.has_twins() && self.floating.count() == 0 {
            let numbers = (0..self.layout.n_rows()).map(|row| place_of(row).map_or(usize::MAX, |place| place.0));
            let matrix = Shrunk::Renumbered(Renumbering::new(rows.index_base, load.len(), numbers)?);
            return Ok(Shrinking { values: self.values, load, matrix, threads: self.threads });
        }

        let moved = rows.entries().filter_map(|(row, column, value)| {
            let ((first, left), (second, right)) = (place_of(row)?, place_of(column)?);
            // An entry between two twins brings its mirror image with it to the diagonal.
            let count = if rows.is_half && first == second && row != column { 2.0 } else { 1.0 };
            let place =
                if gauge.runs().is_some() || triangle.holds(first, second) { (first, second) } else { (second, first) };
            Some((place, value * (count * left * right)))
        });
        let held = self
            .floating
            .iter()
            .filter(|unknown| gauge.unknowns.owned().contains(unknown))
            .flat_map(|unknown| reduced.rows_of(gauge.reduced_row(unknown)));
        let entries = memory::collect(moved.chain(held.map(|row| ((row, row), self.diagonal.into()))))?;
        let (shape, sums) = ((load.len(), load.len()), memory::collect(entries.iter().map(|entry| entry.1))?);
        let places = entries.iter().map(|entry| entry.0);
        let matrix = Matrix::from_entries(rows.index_base, shape, Storage::Full, places, &sums)?;
        Ok(Shrinking { values: self.values, load, matrix: Shrunk::Copied(Box::new(matrix)), threads: self.threads })
    }
}

impl<T: Scalar> Shrinking<T> {
    /// Writes the caller's load on the cotree, and its potential.
    pub fn write_vectors(&self, gauge: &Gauge, parts: Parts, load: &mut [T], potential: &mut [T]) {
        gauge.cotree_window().in_parts(parts).write(&self.load, load);
        gauge.window().in_parts(parts).write(&self.values, potential);
    }

    pub fn write<I: Index>(&self, arrays: Arrays<I, T>) -> Result<()> {
        match &self.matrix {
            Shrunk::Renumbered(rows) => in_place::compress_rows(arrays, Storage::Full, rows, self.threads)?,
            Shrunk::Copied(matrix) => in_place::overwrite_rows(arrays, matrix),
        }
        Ok(())
    }
}

impl Gauge {
    /// Fails unless the system can be made regular without a change of its pattern.
    pub fn check_keeps_pattern(&self, shrinking_call: &str) -> Result<()> {
        if self.slots.has_twins() || self.domain.interfaces.is_some() && !self.options.periodic.is_empty() {
            fail!(
                Unsupported,
                "the rows of periodic twins must be added up, which changes the pattern; {shrinking_call} does that"
            );
        }
        Ok(())
    }

    /// Writes a solution on the cotree to the free rows of `potential`.
    pub fn expand<T: Scalar>(&self, layout: Layout, solution: &[T], potential: &mut [T]) {
        let (own, first) = (self.own_cotree(), self.unknowns.owned().start);
        let reduced = Layout { n_unknowns: own.len(), ..layout };
        for (row, place) in potential.iter_mut().enumerate() {
            let (unknown, part) = layout.split(row);
            if let Some((slot, factor)) = self.slot_of(first + unknown) {
                *place = if slot < self.n_cotree {
                    solution[reduced.row(slot - own.start, part)] * factor
                } else {
                    T::zero()
                };
            }
        }
    }
}
