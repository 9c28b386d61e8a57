//! Peeling by blocks. A group of rows fixes its unknown columns once it has full rank on them. Where no group does,
//! a block grows over neighbouring groups; and where that fails too, a column becomes a symbol.

use std::collections::VecDeque;

use super::blocks::{row_size, Blocks};
use super::dense::{Dense, LARGEST_BLOCK};
use super::groups::Groups;
use super::queue::Queue;
use super::Subject;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::incidence::Incidence;

/// A column's place while it is in no block.
const UNKNOWN: u32 = u32::MAX - 1;
const KNOWN: u32 = u32::MAX;

/// A growing block is given up after so many eliminations that lack a pivot.
const MOST_ATTEMPTS: usize = 3;
/// So many blocks that fail to grow, one after another, suggest a true stall: on a cut, every one would.
const MOST_FAILURES: usize = 16;

pub struct Peeled {
    pub blocks: Blocks,
    pub symbols: Vec<u32>,
    /// The blocks before this depend on no symbol.
    pub first_symbolic: usize,
    pub groups: Groups,
}

#[derive(Clone, Copy)]
struct State {
    n_unknown: u32,
    n_rows: u32,
    /// Among the classes that occur.
    class: u8,
    /// The queues that it waits in: square, tall and growing.
    is_queued: [bool; 3],
}

/// Why a group is tried. A square one passes on exactly what it is given, so these come first in their class.
const SQUARE: usize = 0;
const TALL: usize = 1;
const GROWING: usize = 2;

struct Peeler<'a> {
    matrix: &'a Incidence,
    groups: &'a Groups,
    states: Vec<State>,
    /// Each column's position in the block at hand, or `UNKNOWN` or `KNOWN`.
    places: Vec<u32>,
    /// Square and tall for each class, and then growing for each class.
    queues: Vec<Queue>,
    n_classes: usize,
    lowest: usize,
    /// The block at hand: its columns, and its rows with their weights.
    columns: Vec<u32>,
    rows: Vec<(u32, f64)>,
    /// For a growing block, the groups that hold any of its columns, and how many each holds.
    touched: Vec<u32>,
    n_inside: Vec<u32>,
    dense: Dense,
    blocks: Blocks,
}

pub fn peel(subject: &Subject, monitor: &Monitor) -> Result<Peeled> {
    let (matrix, groups) = (&**subject.matrix, Groups::new(subject)?);
    let (mut peeler, n_unknown) = (Peeler::new(subject, &groups)?, matrix.n_columns() - subject.known.count());
    let (mut symbols, mut first_symbolic, mut lowest, mut failed) = (Vec::new(), usize::MAX, 0, VecDeque::new());
    for column in 0..subject.n_symbols as u32 {
        first_symbolic = 0;
        symbols.try_push(column)?;
        peeler.learn(column)?;
    }
    let mut n_failures = 0;
    for turn in 0.. {
        monitor.tick(c"peeling", turn, turn + n_unknown - peeler.blocks.rows().len())?;
        match peeler.next(n_failures < MOST_FAILURES) {
            Some((group, GROWING)) if peeler.grow(group)? => n_failures = 0,
            Some((group, GROWING)) => {
                failed.try_reserve(1)?;
                failed.push_back(group);
                n_failures += 1;
            }
            Some((group, SQUARE | TALL)) if !peeler.solve_alone(group)? => peeler.wait(group, GROWING)?,
            Some(_) => {}
            None => {
                // A symbol at the front lets peeling go on from it. Without a front, a piece is yet to be begun.
                let at_front = std::iter::from_fn(|| failed.pop_front()).find_map(|group| peeler.best_symbol(group));
                lowest += peeler.places[lowest..].iter().take_while(|&&place| place == KNOWN).count();
                n_failures = 0;
                if lowest == matrix.n_columns() {
                    break;
                }
                let first = groups.at.get(lowest).iter().copied().min_by_key(|&group| groups.classes[group as usize]);
                let first = first.filter(|_| at_front.is_none());
                if !first.map_or(Ok(false), |group| peeler.grow(group))? {
                    let column = at_front.or_else(|| peeler.best_symbol(first?)).unwrap_or(lowest as u32);
                    first_symbolic = first_symbolic.min(peeler.blocks.count());
                    symbols.try_push(column)?;
                    peeler.learn(column)?;
                }
            }
        }
    }
    Ok(Peeled { blocks: peeler.blocks, symbols, first_symbolic, groups })
}

impl<'a> Peeler<'a> {
    fn new(subject: &'a Subject, groups: &'a Groups) -> Result<Self> {
        let (matrix, known, n_groups) = (&**subject.matrix, subject.known, groups.classes.len());
        let (mut classes, mut n_classes) = ([0u8; 256], 0);
        groups.classes.iter().for_each(|&class| classes[usize::from(class)] = 1);
        for class in &mut classes {
            (*class, n_classes) = (n_classes as u8, n_classes + usize::from(*class));
        }
        let states = memory::collect((0..n_groups).map(|group| State {
            n_unknown: groups.columns.span(group).len() as u32,
            n_rows: groups.rows.span(group).len() as u32,
            class: classes[usize::from(groups.classes[group])],
            is_queued: [false; 3],
        }))?;
        let places =
            memory::collect(
                (0..matrix.n_columns()).map(|column| if known.contains(column) { KNOWN } else { UNKNOWN }),
            )?;
        let is_in_turn = |queue: usize| subject.footprints.is_none() && queue < 2 * n_classes && queue % 2 == SQUARE;
        let queue =
            |queue| if is_in_turn(queue) { Ok(Queue::InTurn(VecDeque::new())) } else { Queue::lowest_first(n_groups) };
        let (queues, blocks) =
            (memory::try_collect((0..3 * n_classes).map(queue))?, Blocks::new(matrix.n_columns() - known.count())?);
        let (columns, rows, touched, dense) = Default::default();
        let n_inside = memory::filled(n_groups, 0)?;
        let mut peeler = Self {
            matrix,
            groups,
            states,
            places,
            queues,
            n_classes,
            lowest: 0,
            columns,
            rows,
            touched,
            n_inside,
            dense,
            blocks,
        };
        for group in 0..n_groups {
            let State { n_unknown, n_rows, .. } = peeler.states[group];
            if groups.are_begun[group] || n_unknown <= n_rows {
                peeler.update(group as u32)?;
            }
        }
        Ok(peeler)
    }

    /// Queues a group by the unknown columns that it now has.
    #[inline(always)]
    fn update(&mut self, group: u32) -> Result<()> {
        let State { n_unknown, n_rows, is_queued, .. } = self.states[group as usize];
        let reason = usize::from(n_unknown != n_rows) + usize::from(n_unknown > n_rows);
        if is_queued[reason] | (n_unknown == 0) {
            return Ok(());
        }
        self.wait(group, reason)
    }

    #[inline]
    fn wait(&mut self, group: u32, reason: usize) -> Result<()> {
        let state = &mut self.states[group as usize];
        if !std::mem::replace(&mut state.is_queued[reason], true) {
            let class = usize::from(state.class);
            let queue = if reason == GROWING { 2 * self.n_classes + class } else { 2 * class + reason };
            self.queues[queue].push(group)?;
            self.lowest = self.lowest.min(queue);
        }
        Ok(())
    }

    fn next(&mut self, may_grow: bool) -> Option<(u32, usize)> {
        let n_queues = (2 + usize::from(may_grow)) * self.n_classes;
        while let Some(queue) = self.queues[..n_queues].get_mut(self.lowest) {
            let reason = if self.lowest < 2 * self.n_classes { self.lowest % 2 } else { GROWING };
            while let Some(group) = queue.pop() {
                let state = &mut self.states[group as usize];
                state.is_queued[reason] = false;
                if state.n_unknown > 0 && (reason != SQUARE || state.n_unknown == state.n_rows) {
                    return Some((group, reason));
                }
            }
            self.lowest += 1;
        }
        None
    }

    /// The unknown column of a group that is in the most others: a vertex, or an edge, and not something inside.
    fn best_symbol(&self, group: u32) -> Option<u32> {
        let unknown =
            self.groups.columns.get(group as usize).iter().filter(|&&column| self.places[column as usize] == UNKNOWN);
        unknown.copied().max_by_key(|&column| self.groups.at.span(column as usize).len())
    }

    /// Adds a group's unknown columns to the block.
    #[inline]
    fn take_columns(&mut self, group: u32) -> Result<()> {
        for &column in self.groups.columns.get(group as usize) {
            if self.places[column as usize] == UNKNOWN {
                self.places[column as usize] = self.columns.len() as u32;
                self.columns.try_push(column)?;
            }
        }
        Ok(())
    }

    fn take_rows(&mut self, group: u32) -> Result<()> {
        self.rows.try_extend(self.groups.rows.get(group as usize).iter().map(|&row| (row, 0.0)))
    }

    fn solve_alone(&mut self, group: u32) -> Result<bool> {
        self.take_columns(group)?;
        self.take_rows(group)?;
        let is_solved = self.solve()?;
        self.finish(is_solved)
    }

    /// Returns whether a block grows from this group, by the neighbour that adds the fewest columns at each step.
    fn grow(&mut self, seed: u32) -> Result<bool> {
        let most = 2 * self.groups.columns.span(seed as usize).len() + 8;
        let n_outside = |item: &Self, group: u32| item.states[group as usize].n_unknown - item.n_inside[group as usize];
        let (mut next, mut attempts, mut is_solved) = (Some(seed), 0, false);
        while let Some(group) = next.filter(|_| !is_solved && attempts < MOST_ATTEMPTS) {
            let before = self.columns.len();
            if before + n_outside(self, group) as usize > most {
                break;
            }
            self.take_columns(group)?;
            for &other in self.columns[before..].iter().flat_map(|&column| self.groups.at.get(column as usize)) {
                self.touched.try_extend((self.n_inside[other as usize] == 0).then_some(other))?;
                self.n_inside[other as usize] += 1;
            }
            self.rows.clear();
            for position in 0..self.touched.len() {
                if n_outside(self, self.touched[position]) == 0 {
                    self.take_rows(self.touched[position])?;
                }
            }
            attempts += usize::from(self.rows.len() >= self.columns.len());
            is_solved = self.solve()?;
            let outer = self.touched.iter().copied().filter(|&other| n_outside(self, other) > 0);
            next = outer.min_by_key(|&other| n_outside(self, other));
        }
        self.touched.drain(..).for_each(|group| self.n_inside[group as usize] = 0);
        self.finish(is_solved)
    }

    /// Records the block, if its rows have full rank.
    fn solve(&mut self) -> Result<bool> {
        if self.rows.len() < self.columns.len() || self.columns.len() > LARGEST_BLOCK {
            return Ok(false);
        }
        self.rows.truncate(4 * LARGEST_BLOCK);
        self.dense.reset(self.rows.len(), self.columns.len())?;
        for (position, (row, weight)) in self.rows.iter_mut().enumerate() {
            let (columns, values) = self.matrix.real_row(*row as usize);
            *weight = row_size(self.matrix, *row as usize).recip();
            for (column, value) in columns.iter().zip(values) {
                self.dense.set(position, self.places[column.index()] as usize, value * *weight);
            }
        }
        if !self.dense.eliminate() {
            return Ok(false);
        }
        let rows = &self.rows;
        let responses = self.dense.responses(|row| rows[row].1);
        self.blocks.push(&self.columns, responses.map(|(row, response)| (rows[row].0, response))).map(|()| true)
    }

    /// Empties the block, whose columns are now known or still unknown.
    fn finish(&mut self, is_solved: bool) -> Result<bool> {
        self.rows.clear();
        while let Some(column) = self.columns.pop() {
            self.places[column as usize] = UNKNOWN;
            if is_solved {
                self.learn(column)?;
            }
        }
        Ok(is_solved)
    }

    #[inline]
    fn learn(&mut self, column: u32) -> Result<()> {
        self.places[column as usize] = KNOWN;
        for &group in self.groups.at.get(column as usize) {
            self.states[group as usize].n_unknown -= 1;
            self.update(group)?;
        }
        Ok(())
    }
}
