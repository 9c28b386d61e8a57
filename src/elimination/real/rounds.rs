//! Peeling by blocks in a few rounds, without symbols, for columns that lie near the known ones.
//!
//! In each round the rows that still have unknown columns are grouped by the vertices under them, which gives the rows
//! of one edge, face or cell. A group with enough rows claims its unknown columns, and fixes them if no group of
//! shorter rows has claimed one. A block's rows thus hold only its own columns and those of earlier rounds. No choice depends on the
//! order of the work, so that any partition gives the same blocks.

use rustc_hash::FxHashSet;

use super::blocks::{row_size, Blocks};
use super::combinations::{Combinations, Sum};
use super::dense::{Dense, LARGEST_BLOCK};
use super::groups::{by_footprint, Footprint};
use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::incidence::Incidence;
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::ranks::links::Links;
use crate::ranks::mail;
use std::sync::Arc;

/// Hanging nodes take a round for each cell between them and a conforming edge. A longer way would magnify errors.
const MOST_ROUNDS: usize = 24;

pub struct Rounds {
    matrix: Arc<Incidence>,
    /// Of the columns.
    pub links: Arc<Links>,
    blocks: Blocks,
    /// Each round's last block, and its columns that this rank has fixed for others too, ascending.
    rounds: Vec<(usize, Vec<u32>)>,
}

/// The state of the columns.
pub struct Columns {
    pub unknown: Bits,
    /// Empty for one that is yet to get that of its block.
    pub footprints: Vec<Footprint>,
}

impl Rounds {
    /// None yet, on the matrix whose rows are of this dimension.
    pub fn new(complex: &Complex, dimension: Dimension, columns: &Columns) -> Result<Self> {
        let (matrix, lower) = match dimension {
            Dimension::Edge => (&complex.gradient, Dimension::Node),
            _ => (&complex.curl, Dimension::Edge),
        };
        let (links, blocks) = (complex.links_or_none(lower)?, Blocks::new(columns.unknown.count())?);
        Ok(Self { matrix: matrix.clone(), links, blocks, rounds: Vec::new() })
    }

    /// Fixes as many columns as `rows` can.
    pub fn peel(
        &mut self,
        (complex, dimension): (&Complex, Dimension),
        rows: &Bits,
        columns: &mut Columns,
        monitor: &Monitor,
    ) -> Result<()> {
        let (matrix, links, own) = (&*self.matrix.clone(), self.links.clone(), complex.owned_range(dimension));
        let lower = dimension.below().unwrap_or(dimension);
        let (mut live, mut failed) = (rows.try_clone()?, FxHashSet::default());
        let (mut dense, mut block) = (Dense::default(), Vec::new());
        while self.rounds.len() < MOST_ROUNDS && links.ranks.any(columns.unknown.iter().next().is_some())? {
            let Columns { unknown, footprints } = &mut *columns;
            let is_live = |&row: &usize| matrix.row(row).iter().any(|column| unknown.contains(column.index()));
            live = Bits::from_indices(matrix.n_rows(), live.iter().filter(is_live))?;
            let footprint = |row: usize| match Footprint::of_row(matrix, row, |column| footprints[column]) {
                none if none == Footprint::default() => {
                    Footprint::of_row(matrix, row, |at| Footprint::of_node(!complex.number(lower, at) as usize))
                }
                some => some,
            };
            let groups = by_footprint(live.iter(), complex.count(Dimension::Node), footprint)?;
            let mut claims = memory::filled(matrix.n_columns(), i64::MAX)?;
            let mut claimants = Vec::new();
            for (group, rows) in (0..groups.n_keys()).map(|group| (group, groups.get(group))) {
                monitor.tick(c"lifting", group, groups.n_keys())?;
                if own.contains(&(rows[0] as usize)) && unknown_in(matrix, rows, unknown, &mut block)? {
                    let length = rows.iter().map(|&row| matrix.row(row as usize).len()).max().unwrap_or(0).min(1 << 14);
                    let claim = (length as i64) << 48
                        | (block.len() as i64) << 32
                        | i64::from(complex.number(dimension, rows[0] as usize));
                    if failed.is_empty() || !failed.contains(&claim) {
                        block.iter().for_each(|&column| claims[column as usize] = claims[column as usize].min(claim));
                        claimants.try_push((group as u32, claim))?;
                    }
                }
            }
            if !links.ranks.any(!claimants.is_empty())? {
                break;
            }
            for message in links.tell(|column| (claims[column] < i64::MAX).then_some([claims[column]]))?.messages() {
                claims[message.entity().index()] = claims[message.entity().index()].min(message.words[0]);
            }
            let first = self.blocks.count();
            for (rows, claim) in claimants.into_iter().map(|(group, claim)| (groups.get(group as usize), claim)) {
                unknown_in(matrix, rows, unknown, &mut block)?;
                if block.iter().all(|&column| claims[column as usize] == claim)
                    && !self.solve(rows, &block, &mut dense)?
                {
                    failed.try_reserve(1)?;
                    failed.insert(claim);
                }
            }
            self.end_round(first, columns)?;
        }
        Ok(())
    }

    /// Records the block, if its rows have full rank on these columns.
    fn solve(&mut self, rows: &[u32], columns: &[u32], dense: &mut Dense) -> Result<bool> {
        let (matrix, rows) = (&*self.matrix, &rows[..rows.len().min(4 * LARGEST_BLOCK)]);
        dense.reset(rows.len(), columns.len())?;
        for (position, &row) in rows.iter().enumerate() {
            let ((entries, values), weight) = (matrix.real_row(row as usize), row_size(matrix, row as usize).recip());
            for (entry, value) in entries.iter().zip(values) {
                if let Ok(place) = columns.binary_search(&(entry.index() as u32)) {
                    dense.set(position, place, value * weight);
                }
            }
        }
        if !dense.eliminate() {
            return Ok(false);
        }
        let responses = dense.responses(|row| row_size(matrix, rows[row] as usize).recip());
        self.blocks.push(columns, responses.map(|(row, response)| (rows[row], response))).map(|()| true)
    }

    /// Makes the columns of the blocks from `first` on known, on all ranks.
    fn end_round(&mut self, first: usize, Columns { unknown, footprints }: &mut Columns) -> Result<()> {
        let mut shared = Vec::new();
        for block in (first..self.blocks.count()).map(|block| self.blocks.get(block)) {
            for column in block.columns.iter().map(|&column| column as usize) {
                if footprints[column] == Footprint::default() {
                    footprints[column] = Footprint::of_row(&self.matrix, block.rows[0] as usize, |at| footprints[at]);
                }
                unknown.remove(column);
                shared.try_extend(self.links.shared.contains(column).then_some(column as u32))?;
            }
        }
        shared.sort_unstable();
        let told = |column: usize| shared.binary_search(&(column as u32)).ok().map(|_| footprints[column].to_words());
        for message in self.links.tell(told)?.messages() {
            unknown.remove(message.entity().index());
            footprints[message.entity().index()] = Footprint::from_words(message.words);
        }
        self.rounds.try_push((self.blocks.count(), shared))
    }

    /// Those of this rank's blocks.
    pub fn pivot_rows(&self) -> Result<Bits> {
        Bits::from_indices(self.matrix.n_rows(), self.blocks.rows().iter().map(|&row| row as usize))
    }

    /// Corrects the fixed columns of `solution`, on which all ranks agree, so that the pivot rows meet `right`.
    pub fn sweep<T: Scalar>(&self, right: &[T], solution: &mut [T]) -> Result<()> {
        let (mut work, mut first) = (memory::filled(self.blocks.largest(), T::zero())?, 0);
        for (end, shared) in &self.rounds {
            self.blocks.sweep_some(
                std::mem::replace(&mut first, *end)..*end,
                &self.matrix,
                &|row| right[row],
                solution,
                &mut work,
            );
            let told =
                |column: usize| shared.binary_search(&(column as u32)).ok().map(|_| mail::of_scalar(solution[column]));
            for message in self.links.tell(told)?.messages() {
                solution[message.entity().index()] = message.scalar();
            }
        }
        Ok(())
    }

    /// Gives the fixed columns the combinations that make the pivot rows zero. Each other column has its own on some rank.
    pub fn extend(&self, known: &mut Combinations, dropped: f64) -> Result<()> {
        let (mut rows, mut sum, mut first) = (Vec::<Sum>::new(), Sum::default(), 0);
        rows.try_extend((0..self.blocks.largest()).map(|_| Sum::default()))?;
        known.share(&self.links, |_| true)?;
        for (end, shared) in &self.rounds {
            for block in (std::mem::replace(&mut first, *end)..*end).map(|block| self.blocks.get(block)) {
                block
                    .rows
                    .iter()
                    .zip(&mut rows)
                    .try_for_each(|(&row, sum)| known.times_row(&self.matrix, row as usize, sum))?;
                if rows[..block.rows.len()].iter().all(|row| row.terms.is_empty()) {
                    continue;
                }
                for (position, &column) in block.columns.iter().enumerate() {
                    sum.clear();
                    for ((_, response), row) in block.responses().zip(&rows) {
                        sum.add(-response[position], &row.terms)?;
                        sum.size = sum.size.max(row.size);
                    }
                    sum.finish(dropped);
                    known.set(column as usize, sum.terms.iter().copied())?;
                }
            }
            known.share(&self.links, |column| shared.binary_search(&(column as u32)).is_ok())?;
        }
        Ok(())
    }
}

/// Writes the unknown columns of some rows, ascending. Returns whether the rows are enough for them.
#[inline]
fn unknown_in(matrix: &Incidence, rows: &[u32], unknown: &Bits, columns: &mut Vec<u32>) -> Result<bool> {
    columns.clear();
    for column in rows.iter().flat_map(|&row| matrix.row(row as usize)).map(|column| column.index() as u32) {
        if unknown.contains(column as usize) {
            if let Err(place) = columns.binary_search(&column) {
                if columns.len() == rows.len().min(LARGEST_BLOCK) {
                    return Ok(false);
                }
                columns.try_reserve(1)?;
                columns.insert(place, column);
            }
        }
    }
    Ok(true)
}
