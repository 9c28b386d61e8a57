//! An incidence matrix of the caller's, on the domain's entities.

use std::sync::Arc;

use super::classes::Classes;
use super::map::Map;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;

/// The free rows of `matrix` on the domain's `columns`; unless `keeps_order`, sorted by their highest column.
pub fn restrict_rows(
    matrix: &Incidence,
    rows: &Classes,
    columns: &Map,
    keeps_order: bool,
) -> Result<(Map, Arc<Incidence>)> {
    let is_whole = rows.free.count() == matrix.n_rows() && columns.count() == matrix.n_columns();
    let sorted = match matrix.unit_width() {
        2 if is_whole && !keeps_order => Some(renumbered::<2>(matrix, columns)?),
        3 if is_whole && !keeps_order => Some(renumbered::<3>(matrix, columns)?),
        4 if is_whole && !keeps_order => Some(renumbered::<4>(matrix, columns)?),
        _ => None,
    };
    if let Some((origins, restricted)) = sorted {
        return Ok((Map::new(matrix.n_rows(), origins, &[])?, Arc::new(restricted)));
    }
    let mut origins = memory::with_capacity(rows.free.count())?;
    rows.free.iter().for_each(|row| origins.push(row as u32));
    let mut restricted = on_columns(matrix, &origins, columns)?;
    if !keeps_order {
        let top = |row| restricted.row(row).iter().max().map_or(0, |column| column.index() as u32);
        let tops = memory::collect((0..origins.len()).map(top))?;
        let mut order =
            Buckets::from_pairs(columns.count() + 1, tops.iter().map(|&top| top as usize).zip(0u32..))?.items;
        drop(tops);
        restricted = restricted.rows_in_order(&order)?;
        order.iter_mut().for_each(|row| *row = origins[*row as usize]);
        origins = order;
    }
    Ok((Map::new(matrix.n_rows(), origins, &rows.twins)?, Arc::new(restricted)))
}

/// `restrict_rows` where nothing is left out, and all rows are alike: the origins and the matrix.
fn renumbered<const WIDTH: usize>(matrix: &Incidence, columns: &Map) -> Result<(Vec<u32>, Incidence)> {
    let inner = |entry: &Signed| columns.inner(entry.index()).unwrap_or_default().flipped_if(entry.is_negative());
    let entries = memory::collect(matrix.entries().iter().map(inner))?;
    let rows = entries.as_chunks::<WIDTH>().0;
    let highest = |row: &[Signed; WIDTH]| row.iter().fold(0, |highest, column| column.index().max(highest));
    let order = Buckets::from_pairs(columns.count(), rows.iter().map(highest).zip(0u32..))?.items;
    let sorted = memory::collect(order.iter().map(|&row| rows[row as usize]))?;
    Ok((order, Incidence::uniform(columns.count(), WIDTH, sorted.into_flattened())))
}

fn on_columns(matrix: &Incidence, rows: &[u32], columns: &Map) -> Result<Incidence> {
    let n_entries = match matrix.unit_width() {
        0 => rows.iter().map(|&row| matrix.row(row as usize).len()).sum(),
        width => width * rows.len(),
    };
    if columns.has_twins() || !matrix.has_unit_entries() {
        return Incidence::from_rows((rows.len(), columns.count()), n_entries, |row, terms| {
            terms.try_extend(columns.inner_terms(matrix.terms(rows[row] as usize)))
        });
    }
    // No two terms of a row can meet, so that none need be summed.
    let (mut items, mut length) = (memory::filled(n_entries, Signed::NONE)?, 0);
    let ends = rows.iter().map(|&row| {
        for entry in matrix.row(row as usize) {
            if let Some(column) = columns.inner(entry.index()) {
                items[length] = column.flipped_if(entry.is_negative());
                length += 1;
            }
        }
        length as u32
    });
    let starts = memory::collect(std::iter::once(0).chain(ends))?;
    items.truncate(length);
    Ok(Incidence::ragged(columns.count(), Buckets { starts, items }))
}

/// Some rows of a real matrix, which has no twins, on the domain's `columns`.
pub fn on_real_columns(matrix: &Incidence, rows: impl Iterator<Item = usize>, columns: &Map) -> Result<Incidence> {
    let (mut starts, most) = (memory::with_capacity(matrix.n_rows() + 1)?, matrix.entries().len());
    let (mut items, mut reals) = (memory::with_capacity(most)?, memory::with_capacity(most)?);
    starts.push(0);
    for (entries, values) in rows.map(|row| matrix.real_row(row)) {
        for (entry, &value) in entries.iter().zip(values) {
            if let Some(column) = columns.inner(entry.index()) {
                items.push(column);
                reals.push(value);
            }
        }
        starts.push(items.len() as u32);
    }
    Ok(Incidence::real(columns.count(), Buckets { starts, items }, reals))
}
