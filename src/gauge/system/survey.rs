//! One pass over the caller's matrix, which checks its entries and finds the rows that the host has already fixed.

use std::hint::select_unpredictable;

use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::containers::bits::Bits;
use crate::gauge::rows::{Layout, Rows};
use crate::gauge::Unknowns;
use crate::runtime::{parallel, team::Team};

/// A row whose other entries are this small beside its diagonal determines its unknown alone.
const ALONE: f64 = 1e-10;
/// The same on a known wall, where nothing but a penalty can make the diagonal so large.
const PENALISED: f64 = 1e-4;

/// Each vector has a value for each row. On a distributed complex they are sums over the ranks.
pub struct Survey<T> {
    pub diagonal: Vec<T>,
    /// The sum of the sizes of the other entries, in the scale of the row's own unknown.
    pub others: Vec<f64>,
    /// The summed load; empty on an ordinary complex.
    summed_load: Vec<T>,
    /// Whether the row stores a diagonal entry on this rank.
    pub has_diagonal: Vec<bool>,
    /// The rows that were read, unless all were. The others count as zero, and as having a diagonal entry.
    pub sample: Option<Bits>,
}

impl<T: Scalar> Survey<T> {
    pub fn new<I: Copy + Sync + Into<i64>>(
        unknowns: &Unknowns,
        rows: &Rows<I, T>,
        load: &[T],
        threads: usize,
    ) -> Result<Self> {
        let (layout, n_rows) = (rows.layout, rows.layout.n_rows());
        let n_scales = if unknowns.scales.is_empty() { 0 } else { n_rows };
        let scales = memory::collect((0..n_scales).map(|row| unknowns.scales[layout.split(row).0].abs()))?;
        let scale = |row: usize| scales.get(row).copied().unwrap_or(1.0);
        let (mut diagonal, mut others) = (memory::zeroed::<T>(n_rows)?, memory::zeroed::<f64>(n_rows)?);
        let mut has_diagonal = memory::zeroed(n_rows)?;
        Team::during(parallel::useful_threads(threads, n_rows), |team| {
            let length = n_rows.div_ceil(team.size()).max(1);
            let parts = diagonal.chunks_mut(length).zip(others.chunks_mut(length)).zip(has_diagonal.chunks_mut(length));
            team.map((0..).step_by(length).zip(parts), |(first, ((diagonal, others), has_diagonal))| {
                for (row, ((on_diagonal, rest), has)) in
                    (first..).zip(diagonal.iter_mut().zip(others).zip(has_diagonal))
                {
                    let (_, columns, values) = rows.run(row);
                    (*on_diagonal, *rest, *has) =
                        usual_sums(rows, row).filter(|_| scales.is_empty()).unwrap_or_else(|| sums(rows, row, scale));
                    if !(*rest + on_diagonal.size()).is_finite() {
                        return blame_an_entry(rows, row, columns, values);
                    }
                }
                Ok(())
            })
        })?;
        for (row, columns, values) in rows.runs().take_while(|_| rows.is_half) {
            for (column, value) in columns.iter().map(|&column| rows.position(column)).zip(values) {
                others[column] += value.size() * scale(row) * f64::from(column != row);
            }
        }
        others.iter_mut().zip(&scales).for_each(|(size, scale)| *size /= scale);

        let mut summed_load = Vec::new();
        if let Some(links) = &unknowns.links {
            links
                .ranks
                .check_same(2 * layout.parts as i64 + i64::from(T::IS_COMPLEX), "the type or layout of the system")?;
            summed_load = memory::copied(load)?;
            layout.each_part(&mut summed_load, |part| links.sum(part))?;
            layout.each_part(&mut diagonal, |part| links.sum_unsigned(part))?;
            layout.each_part(&mut others, |part| links.sum_unsigned(part))?;
        }
        Ok(Self { diagonal, others, summed_load, has_diagonal, sample: None })
    }

    /// Of some rows of a whole matrix on an ordinary complex without scales.
    pub fn of_sample<I: Copy + Sync + Into<i64>>(rows: &Rows<I, T>, sample: Bits) -> Result<Self> {
        let n_rows = rows.layout.n_rows();
        let (mut diagonal, mut others) = (memory::zeroed::<T>(n_rows)?, memory::zeroed::<f64>(n_rows)?);
        let mut has_diagonal = memory::filled(n_rows, true)?;
        for row in sample.iter() {
            (diagonal[row], others[row], has_diagonal[row]) = sums(rows, row, |_| 1.0);
        }
        Ok(Self { diagonal, others, summed_load: Vec::new(), has_diagonal, sample: Some(sample) })
    }

    /// Whether the host has fixed a row, by clearing it or by a penalty.
    pub fn is_fixed(&self, row: usize, is_on_wall: bool) -> bool {
        self.others[row] < self.diagonal[row].size() * if is_on_wall { PENALISED } else { ALONE }
    }

    /// Whether it has fixed all rows of an unknown that is on no known wall.
    pub fn fixes(&self, layout: Layout, unknown: usize) -> bool {
        layout.rows_of(unknown).all(|row| self.is_fixed(row, false))
    }

    pub fn is_empty(&self, row: usize) -> bool {
        self.others[row] == 0.0 && self.diagonal[row].is_zero()
    }

    /// The load of all ranks, of which this one has `own`.
    pub fn whole_load<'a>(&'a self, own: &'a [T]) -> &'a [T] {
        if self.summed_load.is_empty() {
            own
        } else {
            &self.summed_load
        }
    }
}

/// A row's diagonal entry, the scaled sizes of its others, which are NaN if a column is out of range, and whether it
/// stores the first.
#[inline(never)]
fn sums<I: Copy + Sync + Into<i64>, T: Scalar>(
    rows: &Rows<I, T>,
    row: usize,
    scale: impl Fn(usize) -> f64,
) -> (T, f64, bool) {
    let ((_, columns, values), n_rows) = (rows.run(row), rows.layout.n_rows());
    let (mut on_diagonal, mut rest, mut has_own) = (T::zero(), 0.0, false);
    for (column, &value) in columns.iter().map(|&column| rows.position(column)).zip(values) {
        if column >= n_rows {
            return (on_diagonal, f64::NAN, has_own);
        }
        if column == row {
            (on_diagonal, has_own) = (on_diagonal + value, true);
        } else {
            rest += value.size() * scale(column);
        }
    }
    (on_diagonal, rest, has_own)
}

/// `sums` without scales, in half the time, for a row with one diagonal entry that does not swamp the others.
#[inline(always)]
fn usual_sums<I: Copy + Sync + Into<i64>, T: Scalar>(rows: &Rows<I, T>, row: usize) -> Option<(T, f64, bool)> {
    let ((_, columns, values), n_rows) = (rows.run(row), rows.layout.n_rows());
    // Each diagonal entry adds 1 to the upper half, and its position to the lower.
    let (mut total, mut found) = (0.0, 0u64);
    for ((&column, value), mark) in columns.iter().zip(values).zip(1 << 32..) {
        if rows.position(column) >= n_rows {
            return None;
        }
        total += value.size();
        found += select_unpredictable(rows.position(column) == row, mark, 0);
    }
    let on_diagonal = *values.get(found.wrapping_sub(1 << 32) as usize)?;
    (total > 1.01 * on_diagonal.size()).then(|| (on_diagonal, total - on_diagonal.size(), true))
}

fn blame_an_entry<I: Copy + Sync + Into<i64>, T: Scalar>(
    rows: &Rows<I, T>,
    row: usize,
    columns: &[I],
    values: &[T],
) -> Result<()> {
    let (n_rows, base) = (rows.layout.n_rows(), rows.index_base);
    let row = Entity::new(EntityKind::Row, row, base);
    for (&column, value) in columns.iter().zip(values) {
        let number: i64 = column.into();
        if rows.position(column) >= n_rows {
            fail!(IndexRange at row, "{row} of the matrix has an entry in column {number}, but there are {n_rows} columns, numbered from {base}. A complex system in real blocks needs COTREE_STORAGE_INTERLEAVED or COTREE_STORAGE_BLOCKED, and other unknowns than the edges need a gauge with cotree_options_set_system");
        }
        if !value.size().is_finite() {
            fail!(NotFinite at row, "{row} of the matrix is not finite in column {number}");
        }
    }
    fail!(NotFinite at row, "the entries in {row} of the matrix are finite, but their sum overflows; scale them down");
}
