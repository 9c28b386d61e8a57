//! A rank's part of a complex whose matrices the ranks hold by rows: its own rows, and copies of all that they refer to.

use std::sync::Arc;

use super::Part;
use crate::algebra::sparse::{self, RowBuilder, Sparse};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::{Complex, Dimension};
use crate::ranks::links::Links;
use crate::ranks::mail;
use crate::ranks::numbers::{Numbers, Runs};

/// The rows before and after a rank's own that it copies at higher order. The unknowns of one edge, face or cell
/// are as a rule consecutive, and one rank then sees them all wherever the runs end.
const MARGIN: usize = 128;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Edges {
    /// A rank holds all that it owns.
    Own,
    /// And a margin.
    OwnAndNear,
    /// Those of its faces, and its own only if no rank has them in a face.
    OfFaces,
}

/// The rows that `numbers` has, without their zeros. `column` renumbers their columns.
fn rows(own: &Sparse<f64>, numbers: &Numbers, n_columns: usize, column: impl Fn(u32) -> usize) -> Result<Sparse<f64>> {
    let terms = |row| sparse::row(own, row).filter(|term| term.1 != 0.0).map(|term| (term.0 as u32, term.1));
    let (inbox, first) = (numbers.ask(|row| mail::of_reals(terms(row)))?, numbers.runs.owned().start);
    let n_entries = own.nnz() + inbox.messages().map(|row| row.words.len() / 2).sum::<usize>();
    let (mut builder, mut copies) = (RowBuilder::with_capacity(n_columns, n_entries)?, inbox.messages());
    let moved = |(number, value): (u32, f64)| (column(number) as u32, value);
    for (row, &number) in numbers.global.iter().enumerate() {
        match numbers.owned.contains(&row) {
            true => builder.push_row(terms(number as usize - first).map(moved))?,
            false => builder.push_row(copies.next().into_iter().flat_map(|row| row.reals()).map(moved))?,
        }
    }
    builder.finish()
}

/// The columns of the rows that `numbers` has, with repeats.
fn columns(own: &Sparse<f64>, numbers: &Numbers, is_wanted: impl Fn(usize) -> bool) -> Result<Vec<u32>> {
    let terms = |row| sparse::row(own, row).filter(|term| term.1 != 0.0).map(|term| term.0 as i64);
    let (inbox, first) = (numbers.ask(terms)?, numbers.runs.owned().start);
    let held = numbers.global[numbers.owned.clone()].iter().flat_map(|&number| terms(number as usize - first));
    let all = held.chain(inbox.messages().flat_map(|row| row.words).copied());
    // Neighbouring rows share most of their columns, so a small cache spares most of the sorting.
    let mut seen = memory::filled(1 << 14, -1)?;
    let is_new = |&column: &i64| {
        is_wanted(column as usize) && std::mem::replace(&mut seen[column as usize % (1 << 14)], column) != column
    };
    memory::collect(all.filter(is_new).map(|column| column as u32))
}

/// The faces of other ranks whose edges this rank has, all of them. Without those its rim would be full of holes.
fn fillings(curl: &Sparse<f64>, faces: &Runs, edges: (&Numbers, &Links)) -> Result<Vec<u32>> {
    let mut outboxes = faces.ranks.outboxes()?;
    for (row, number) in faces.owned().enumerate() {
        let sides = sparse::row(curl, row).filter(|term| term.1 != 0.0);
        let mut holders = sides.map(|term| edges.1.of(edges.0.position(term.0 as u32)));
        for link in holders.next().unwrap_or_default() {
            if holders.clone().all(|others| others.iter().any(|other| other.rank == link.rank)) {
                outboxes[link.rank as usize].push(number as u32, [])?;
            }
        }
    }
    memory::collect(faces.ranks.exchange(outboxes)?.messages().map(|face| face.address))
}

impl Part {
    /// With its G, C and D. `given` are this rank's rows of those, and `runs` the owners of the four dimensions.
    pub fn of_rows(runs: &[Runs; 4], given: [&Sparse<f64>; 3], held: Edges) -> Result<(Self, [Sparse<f64>; 3])> {
        let width = if held == Edges::OwnAndNear { MARGIN } else { 0 };
        let near = |runs: &Runs| {
            let (own, width) = (runs.owned(), if runs.owned().is_empty() { 0 } else { width });
            (own.start.saturating_sub(width)..own.start)
                .chain(own.end..runs.total().min(own.end + width))
                .map(|number| number as u32)
        };
        let foreign = |lower: usize, rows: &Numbers| {
            let own = runs[lower].owned();
            columns(given[lower], rows, |column| !own.contains(&column))
        };
        let cells = Numbers::with_own(&runs[3], std::iter::empty())?;
        let faces = Numbers::with_own(&runs[2], foreign(2, &cells)?.into_iter().chain(near(&runs[2])))?;
        let edges = if held == Edges::OfFaces {
            let used = Numbers::new(&runs[1], columns(given[1], &faces, |_| true)?)?;
            let mut is_idle = memory::filled(runs[1].owned().len(), true)?;
            used.copies_elsewhere().for_each(|copy| is_idle[copy.0] = false);
            let mut global = used.global;
            global.try_extend(runs[1].owned().zip(is_idle).filter(|edge| edge.1).map(|edge| edge.0 as u32))?;
            Numbers::new(&runs[1], global)?
        } else {
            Numbers::with_own(&runs[1], foreign(1, &faces)?.into_iter().chain(near(&runs[1])))?
        };
        let (nodes, edge_links) = (Numbers::new(&runs[0], columns(given[0], &edges, |_| true)?)?, edges.links()?);
        let further = if width == 0 { fillings(given[1], &runs[2], (&edges, &edge_links))? } else { Vec::new() };
        let faces = Numbers::with_own(&runs[2], faces.global.into_iter().chain(further))?;
        let links = [nodes.links()?, edge_links, faces.links()?, cells.links()?].map(Arc::new);
        let numbers = [nodes, edges, faces, cells];
        let local = |lower: usize| {
            rows(given[lower], &numbers[lower + 1], numbers[lower].count(), |column| numbers[lower].position(column))
        };
        let matrices = [local(0)?, local(1)?, local(2)?];
        let top = Dimension::ALL.into_iter().rfind(|&dimension| runs[dimension as usize].total() > 0);
        Ok((Self { links, top, numbers: Some(Arc::new(numbers)) }, matrices))
    }
}

impl Complex {
    /// This complex, made of a part's matrices, as that part.
    pub fn into_part(self, part: Part) -> Result<Self> {
        let nodes = part.numbers.iter().flat_map(|numbers| &numbers[0].global);
        let global_nodes = memory::collect(nodes.map(|&node| i64::from(node) + i64::from(self.index_base)))?;
        Ok(Self { global_nodes, part: Some(part), ..self })
    }
}
