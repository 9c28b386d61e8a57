//! Variant A, written over your matrix.

use std::iter;
use std::sync::Arc;

use num_complex::Complex64;

use super::cotree_gauge;
use super::system::system_of;
use crate::algebra::matrix::{Matrix, Storage, Values};
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::Sparse;
use crate::base::error::fail;
use crate::base::error::Result;
use crate::complex::{checked_count, Dimension, Index};
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::{arrays, handle};
use crate::ffi::data::matrix_input::{storage_of, Header};
use crate::ffi::{cotree_matrix, cotree_status, COTREE_STORAGE_EITHER, COTREE_STORAGE_FULL};
use crate::gauge::by_rows::Pattern;
use crate::gauge::probe::{Claim, Run};
use crate::gauge::reduction::{input::Input, Reduction, Variant};
use crate::gauge::rows::Parts;
use crate::gauge::{in_place, Gauge};

struct Task {
    gauge: Arc<Gauge>,
    storage: i32,
}

enum Verdict {
    /// The entries can be moved, and these of them are to stay.
    Keep(Storage),
    /// Periodic twins add up, which takes a copy.
    Replace(Box<Matrix>),
}

impl Task {
    unsafe fn new(gauge: *const cotree_gauge, storage: i32) -> Result<Self> {
        Ok(Self { gauge: handle::borrow(gauge, "gauge")?.0.clone(), storage })
    }

    fn header(&self, storage: i32) -> Result<Header> {
        let count = self.gauge.n_given() as i64;
        Header::new(self.gauge.index_base(), count, count, storage)
    }

    /// `copy` makes the caller's matrix, for when the quick check does not settle it.
    fn judge<'a, I: Index + 'a, T: Scalar>(
        &self,
        runs: impl Iterator<Item = Run<'a, I, T>> + Clone + Sync,
        copy: impl FnOnce(Header) -> Result<cotree_matrix>,
    ) -> Result<Verdict> {
        let (named, base) = (storage_of(self.storage)?, self.gauge.index_base());
        let strays = |(row, columns, _): Run<I, T>| {
            columns
                .iter()
                .fold(false, |any, &column| any | !named.holds(row, column.into().wrapping_sub(base.into()) as usize))
        };
        self.gauge.domain.complex.check_same(self.storage.into(), "the storage")?;
        let (claim, given, kept) = match self.storage {
            COTREE_STORAGE_FULL => (Claim::Vanishes, self.storage, Storage::Full),
            COTREE_STORAGE_EITHER => (Claim::TriangleVanishes, self.storage, Storage::Full),
            _ if self.gauge.domain.complex.anywhere(runs.clone().any(strays))? => {
                (Claim::VanishesAndIsSymmetric, COTREE_STORAGE_FULL, named)
            }
            _ => (Claim::TriangleVanishes, self.storage, named),
        };
        let may_be_copy = self.gauge.shifts_to_further_unknowns().next().is_some();
        if !self.gauge.domain.complex.anywhere(may_be_copy)? && self.gauge.proves(claim, base, runs)? {
            self.gauge.learn_whether_absorbing(false);
            return Ok(Verdict::Keep(kept));
        }
        let input = Input::of_matrix(&copy(self.header(given)?)?.whole()?)?;
        let reduced = Reduction::on_unknowns(&self.gauge, Variant::A, Dimension::Edge, input)?.assemble(named)?;
        Ok(if self.gauge.slots.has_twins() { Verdict::Replace(Box::new(reduced)) } else { Verdict::Keep(kept) })
    }

    /// Also takes the gauge that has the matrix's columns, and returns the pattern on those.
    unsafe fn judge_rows<'a, I: Index, T: Scalar>(
        &mut self,
        ptr: *const I,
        idx: *const I,
        val: *const T,
    ) -> Result<(Verdict, Pattern<'a, I>)>
    where
        Values: From<Sparse<T>>,
    {
        storage_of(self.storage)?;
        let (rows, pattern);
        (rows, self.gauge, pattern) = system_of(&self.gauge, COTREE_STORAGE_FULL, (ptr, idx, val))?;
        let verdict =
            self.judge(rows.on(&pattern).runs(), |header| header.csr(pattern.ptr.as_ptr(), pattern.idx.as_ptr(), val))?;
        Ok((verdict, pattern))
    }
}

unsafe fn reduce_csr<I: Index, T: Scalar>(
    gauge: *const cotree_gauge,
    storage: i32,
    ptr: *mut I,
    idx: *mut I,
    val: *mut T,
    n_rows: *mut i64,
) -> cotree_status
where
    Values: From<Sparse<T>>,
{
    guard(|| {
        let mut task = Task::new(gauge, storage)?;
        let work =
            || Ok((arrays::place(n_rows, "n_rows")?, task.judge_rows(ptr, idx, val)?, task.gauge.renumbering()?));
        let (n_rows, (verdict, pattern), renumbering) = super::gauge_of(gauge)?.domain.together(work)?;
        let (gauge, n_entries, local) = (&task.gauge, pattern.idx.len(), pattern.into_local());
        let ptr = arrays::output(ptr, gauge.unknowns.owned().len() + 1, "ptr")?;
        let (idx, val) = (arrays::output(idx, n_entries, "idx")?, arrays::output(val, n_entries, "val")?);
        n_rows.write(gauge.shrink_pattern(Parts::Whole, local, (ptr, idx), |ptr, idx| match verdict {
            Verdict::Keep(kept) => in_place::compress_rows((ptr, idx, val), kept, &renumbering, gauge.threads()),
            Verdict::Replace(matrix) => {
                in_place::overwrite_rows((ptr, idx, val), &matrix);
                Ok(())
            }
        })? as i64);
        Ok(())
    })
}

unsafe fn reduce_coo<I: Index, T: Scalar>(
    gauge: *const cotree_gauge,
    storage: i32,
    n_entries: i64,
    (row, col, val): (*mut I, *mut I, *mut T),
    n_rows: *mut i64,
    n_kept: *mut i64,
) -> cotree_status
where
    Values: From<Sparse<T>>,
{
    guard(|| {
        let task = Task::new(gauge, storage)?;
        task.gauge.check_knows_further()?;
        if task.gauge.runs().is_some() {
            fail!(Unsupported, "cotree_gauge_reduce_coo is not available on a complex that was given by rows; cotree_gauge_reduce_csr is");
        }
        let base = i64::from(task.gauge.index_base());
        let (count, n_rows, n_kept, verdict) = task.gauge.domain.together(|| {
            let count = checked_count(n_entries, "n_entries")?;
            let (n_rows, n_kept) = (arrays::place(n_rows, "n_rows")?, arrays::place(n_kept, "n_kept")?);
            let (rows, columns, values) = (
                arrays::input(row, count, "row")?,
                arrays::input(col, count, "col")?,
                arrays::input(val, count, "val")?,
            );
            // `chunk_by` itself cannot be cloned in Rust 1.88.
            let run_from = |start: usize| Some(start..start + rows[start..].chunk_by(I::eq).next()?.len());
            let runs = std::iter::successors(run_from(0), |span| run_from(span.end)).map(|span| {
                (rows[span.start].into().wrapping_sub(base) as usize, &columns[span.clone()], &values[span])
            });
            Ok((count, n_rows, n_kept, task.judge(runs, |header| header.coo(n_entries, row, col, val))?))
        })?;
        let (row, col, val) = (
            arrays::output(row, count, "row")?,
            arrays::output(col, count, "col")?,
            arrays::output(val, count, "val")?,
        );
        let length = match verdict {
            Verdict::Keep(kept) => task.gauge.compress_entries(kept, row, col, val),
            Verdict::Replace(matrix) => {
                in_place::overwrite_entries(col, val, &matrix);
                let rows = (0..matrix.shape().0)
                    .flat_map(|index| iter::repeat_n(index as i64 + base, matrix.stored_span(index).len()));
                arrays::write_indices(row, rows);
                matrix.n_stored()
            }
        };
        n_rows.write(task.gauge.n_cotree as i64);
        n_kept.write(length as i64);
        Ok(())
    })
}

unsafe fn fix_csr<I: Index, T: Scalar>(
    gauge: *const cotree_gauge,
    storage: i32,
    ptr: *const I,
    idx: *const I,
    val: *mut T,
) -> cotree_status
where
    Values: From<Sparse<T>>,
{
    guard(|| {
        let mut task = Task::new(gauge, storage)?;
        task.gauge.check_keeps_pattern("cotree_gauge_reduce_csr")?;
        let (Pattern { ptr, idx, .. }, masks) = &super::gauge_of(gauge)?.domain.together(|| {
            let pattern = task.judge_rows(ptr, idx, val)?.1;
            task.gauge.check_diagonal(&pattern.ptr, &pattern.idx)?;
            Ok((pattern, task.gauge.cotree_masks()?))
        })?;
        arrays::output(val, idx.len(), "val")
            .and_then(|val| in_place::fix_rows((ptr, idx, val), masks, T::one(), task.gauge.threads()))
    })
}

/// Variant A, written over the caller's matrix on all edges, which is unchanged on failure. It checks the matrix as
/// cotree_reduction_new does. Row k of the result is item k of cotree_gauge_cotree, and `n_rows` gets their number.
/// With COTREE_STORAGE_LOWER or COTREE_STORAGE_UPPER the result is that triangle, and the input may have it alone or be
/// whole. Entries keep their order and their duplicates, unless there are periodic twins. Pass the load to
/// cotree_gauge_check_rhs before you take its cotree entries, or let cotree_gauge_reduce_system do both.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_reduce_csr(
    gauge: *const cotree_gauge,
    storage: i32,
    ptr: *mut i32,
    idx: *mut i32,
    val: *mut f64,
    n_rows: *mut i64,
) -> cotree_status {
    reduce_csr(gauge, storage, ptr, idx, val, n_rows)
}

/// cotree_gauge_reduce_csr for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_reduce_csr_i64(
    gauge: *const cotree_gauge,
    storage: i32,
    ptr: *mut i64,
    idx: *mut i64,
    val: *mut f64,
    n_rows: *mut i64,
) -> cotree_status {
    reduce_csr(gauge, storage, ptr, idx, val, n_rows)
}

/// cotree_gauge_reduce_csr for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_reduce_csr_complex(
    gauge: *const cotree_gauge,
    storage: i32,
    ptr: *mut i32,
    idx: *mut i32,
    val: *mut f64,
    n_rows: *mut i64,
) -> cotree_status {
    reduce_csr(gauge, storage, ptr, idx, val.cast::<Complex64>(), n_rows)
}

/// cotree_gauge_reduce_csr_complex for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_reduce_csr_complex_i64(
    gauge: *const cotree_gauge,
    storage: i32,
    ptr: *mut i64,
    idx: *mut i64,
    val: *mut f64,
    n_rows: *mut i64,
) -> cotree_status {
    reduce_csr(gauge, storage, ptr, idx, val.cast::<Complex64>(), n_rows)
}

/// cotree_gauge_reduce_csr for `n_entries` entries in coordinate form, in any order. `n_kept` gets how many are left.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_reduce_coo(
    gauge: *const cotree_gauge,
    storage: i32,
    n_entries: i64,
    row: *mut i32,
    col: *mut i32,
    val: *mut f64,
    n_rows: *mut i64,
    n_kept: *mut i64,
) -> cotree_status {
    reduce_coo(gauge, storage, n_entries, (row, col, val), n_rows, n_kept)
}

/// cotree_gauge_reduce_coo for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_reduce_coo_i64(
    gauge: *const cotree_gauge,
    storage: i32,
    n_entries: i64,
    row: *mut i64,
    col: *mut i64,
    val: *mut f64,
    n_rows: *mut i64,
    n_kept: *mut i64,
) -> cotree_status {
    reduce_coo(gauge, storage, n_entries, (row, col, val), n_rows, n_kept)
}

/// cotree_gauge_reduce_coo for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_reduce_coo_complex(
    gauge: *const cotree_gauge,
    storage: i32,
    n_entries: i64,
    row: *mut i32,
    col: *mut i32,
    val: *mut f64,
    n_rows: *mut i64,
    n_kept: *mut i64,
) -> cotree_status {
    reduce_coo(gauge, storage, n_entries, (row, col, val.cast::<Complex64>()), n_rows, n_kept)
}

/// cotree_gauge_reduce_coo_complex for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_reduce_coo_complex_i64(
    gauge: *const cotree_gauge,
    storage: i32,
    n_entries: i64,
    row: *mut i64,
    col: *mut i64,
    val: *mut f64,
    n_rows: *mut i64,
    n_kept: *mut i64,
) -> cotree_status {
    reduce_coo(gauge, storage, n_entries, (row, col, val.cast::<Complex64>()), n_rows, n_kept)
}

/// cotree_gauge_reduce_csr, but the matrix keeps its size and its pattern: the rows and columns of the tree, and those in S
/// or outside K, become zero with 1 on the diagonal. It leaves the load to the caller, who must check it and then set it
/// to zero on every row outside the cotree, those in S too. cotree_gauge_fix_system does all that, with the wall's values.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_fix_csr(
    gauge: *const cotree_gauge,
    storage: i32,
    ptr: *const i32,
    idx: *const i32,
    val: *mut f64,
) -> cotree_status {
    fix_csr(gauge, storage, ptr, idx, val)
}

/// cotree_gauge_fix_csr for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_fix_csr_i64(
    gauge: *const cotree_gauge,
    storage: i32,
    ptr: *const i64,
    idx: *const i64,
    val: *mut f64,
) -> cotree_status {
    fix_csr(gauge, storage, ptr, idx, val)
}

/// cotree_gauge_fix_csr for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_fix_csr_complex(
    gauge: *const cotree_gauge,
    storage: i32,
    ptr: *const i32,
    idx: *const i32,
    val: *mut f64,
) -> cotree_status {
    fix_csr(gauge, storage, ptr, idx, val.cast::<Complex64>())
}

/// cotree_gauge_fix_csr_complex for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_fix_csr_complex_i64(
    gauge: *const cotree_gauge,
    storage: i32,
    ptr: *const i64,
    idx: *const i64,
    val: *mut f64,
) -> cotree_status {
    fix_csr(gauge, storage, ptr, idx, val.cast::<Complex64>())
}
