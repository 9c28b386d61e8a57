//! Sparse matrices from your arrays.

use std::iter;

use num_complex::Complex64;

use super::matrix::{COTREE_STORAGE_BLOCKED, COTREE_STORAGE_INTERLEAVED};
use super::matrix::{COTREE_STORAGE_EITHER, COTREE_STORAGE_FULL, COTREE_STORAGE_LOWER, COTREE_STORAGE_UPPER};
use crate::algebra::entries;
use crate::algebra::matrix::{Matrix, Storage, Values};
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse::Sparse;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::complex::{check_index_base, checked_count, csr, zero_based, Index};
use crate::ffi::boundary::{arrays, handle};
use crate::ffi::{cotree_matrix, cotree_status};
use crate::runtime::parallel;

pub(in crate::ffi) fn storage_of(storage: i32) -> Result<Storage> {
    Ok(match storage {
        COTREE_STORAGE_FULL => Storage::Full,
        COTREE_STORAGE_LOWER | COTREE_STORAGE_EITHER => Storage::Lower,
        COTREE_STORAGE_UPPER => Storage::Upper,
        _ if [COTREE_STORAGE_INTERLEAVED, COTREE_STORAGE_BLOCKED].contains(&(storage & !3)) => {
            fail!(Unsupported, "COTREE_STORAGE_INTERLEAVED and COTREE_STORAGE_BLOCKED are for cotree_fix_system, cotree_gauge_fix_system and cotree_gauge_reduce_system; other calls take complex values in their _complex form")
        }
        _ => fail!(InvalidArgument, "the storage {storage} is none of the COTREE_STORAGE_ constants"),
    })
}

/// What both forms are told about a matrix.
pub(in crate::ffi) struct Header {
    index_base: i32,
    shape: (usize, usize),
    storage: Storage,
    takes_either: bool,
}

impl Header {
    pub fn new(index_base: i32, n_rows: i64, n_columns: i64, storage: i32) -> Result<Self> {
        check_index_base(index_base)?;
        let shape = (checked_count(n_rows, "n_rows")?, checked_count(n_columns, "n_columns")?);
        if storage_of(storage)? != Storage::Full && n_rows != n_columns {
            fail!(Size, "a matrix stored as one triangle must be square, not {n_rows} x {n_columns}");
        }
        Ok(Self { index_base, shape, storage: storage_of(storage)?, takes_either: storage == COTREE_STORAGE_EITHER })
    }

    /// `places` has the caller's row and column for each value.
    fn matrix<T: Scalar>(&self, places: impl Iterator<Item = (i64, i64)> + Clone, values: &[T]) -> Result<cotree_matrix>
    where
        Values: From<Sparse<T>>,
    {
        let Self { index_base, shape: (n_rows, n_columns), storage, takes_either } = *self;
        for (position, ((row, column), value)) in places.clone().zip(values).enumerate() {
            let item = Entity::new(EntityKind::Item, position, index_base);
            let Some(place) = zero_based(row, index_base, n_rows).zip(zero_based(column, index_base, n_columns)) else {
                fail!(IndexRange at item, "{item} of the matrix is in row {row} and column {column}, but the matrix is {n_rows} x {n_columns}, numbered from {index_base}");
            };
            if !takes_either && !storage.holds(place.0, place.1) {
                fail!(InvalidArgument at item, "{item} of the matrix, in row {row} and column {column}, is outside the triangle that the storage names");
            }
            if !value.size().is_finite() {
                fail!(NotFinite at item, "{item} of the matrix, in row {row} and column {column}, is not finite");
            }
        }
        let base = i64::from(index_base);
        let places = places.map(move |(row, column)| ((row - base) as usize, (column - base) as usize));
        Matrix::from_entries(index_base, self.shape, storage, places, values).map(cotree_matrix::from)
    }

    /// The row pointers, checked, and the number of entries.
    pub unsafe fn pointers<'a, I: Index>(&self, ptr: *const I) -> Result<(&'a [I], usize)> {
        let (ptr, base) = (arrays::input(ptr, self.shape.0 + 1, "ptr")?, i64::from(self.index_base));
        let start = |row: usize| -> i64 { ptr[row].into() };
        if start(0) != base {
            fail!(IndexBase, "the row pointers of the matrix start at {}, but the index base is {base}", start(0));
        }
        if let Some(row) = csr::first_descent(ptr) {
            let row = Entity::new(EntityKind::Row, row, self.index_base);
            fail!(RowPointers at row, "the row pointers of the matrix run backwards at {row}");
        }
        Ok((ptr, checked_count(start(self.shape.0) - base, "the number of entries")?))
    }

    pub unsafe fn csr<I: Index, T: Scalar>(&self, ptr: *const I, idx: *const I, val: *const T) -> Result<cotree_matrix>
    where
        Values: From<Sparse<T>>,
    {
        let ((ptr, n_entries), base) = (self.pointers(ptr)?, i64::from(self.index_base));
        let (idx, val) = (arrays::input(idx, n_entries, "idx")?, arrays::input(val, n_entries, "val")?);
        if let Some(plain) = self.as_given(ptr, idx, val)? {
            return Ok(plain.into());
        }
        let rows = (base..).zip(ptr.windows(2));
        let rows = rows.flat_map(|(row, ends)| iter::repeat_n(row, (ends[1].into() - ends[0].into()) as usize));
        self.matrix(rows.zip(idx.iter().map(|&column| column.into())), val)
    }

    /// A copy with sorted rows, if all entries are stored, finite and distinct.
    fn as_given<I: Index, T: Scalar>(&self, ptr: &[I], idx: &[I], val: &[T]) -> Result<Option<Matrix>>
    where
        Values: From<Sparse<T>>,
    {
        if self.storage != Storage::Full {
            return Ok(None);
        }
        let (mut columns, mut values) = (memory::zeroed(idx.len())?, memory::zeroed(val.len())?);
        let are_finite = parallel::in_pieces(0, &mut values, |first, values| {
            let mut blocks = values.chunks_mut(2048).zip(val[first..].chunks(2048));
            blocks.all(|(block, given)| {
                block.copy_from_slice(&given[..block.len()]);
                scalar::are_finite(block)
            })
        })?;
        if are_finite.contains(&false) {
            return Ok(None);
        }
        let base = self.index_base;
        parallel::in_pieces(0, &mut columns, |first, columns| {
            columns.iter_mut().zip(&idx[first..]).for_each(|(place, column)| *place = column.above(base));
        })?;
        let starts = memory::collect(ptr.iter().map(|start| start.above(base) as usize))?;
        let (starts, mut columns, mut values) = match Sparse::try_new(self.shape, starts, columns, values) {
            Ok(sorted) => return Ok(Some(Matrix::new(base, sorted))),
            Err((starts, columns, values, _)) => (starts, columns, values),
        };
        let sources = entries::sort_rows(&starts, &mut columns, (val, &mut values))?;
        let matrix = Sparse::try_new(self.shape, starts, columns, values).ok();
        Ok(matrix.map(|sorted| Matrix { sources, ..Matrix::new(self.index_base, sorted) }))
    }

    pub unsafe fn coo<I: Index, T: Scalar>(
        &self,
        n_entries: i64,
        row: *const I,
        col: *const I,
        val: *const T,
    ) -> Result<cotree_matrix>
    where
        Values: From<Sparse<T>>,
    {
        let n_entries = checked_count(n_entries, "n_entries")?;
        let places = arrays::input(row, n_entries, "row")?.iter().zip(arrays::input(col, n_entries, "col")?);
        self.matrix(places.map(|(&row, &column)| (row.into(), column.into())), arrays::input(val, n_entries, "val")?)
    }
}

/// Makes a real matrix from compressed rows. `storage` is a COTREE_STORAGE_ constant. Columns may come in any
/// order; duplicates are summed, and zeros keep their place in the pattern.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_from_csr(
    index_base: i32,
    n_rows: i64,
    n_columns: i64,
    storage: i32,
    ptr: *const i32,
    idx: *const i32,
    val: *const f64,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || Header::new(index_base, n_rows, n_columns, storage)?.csr(ptr, idx, val))
}

/// cotree_matrix_from_csr for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_from_csr_i64(
    index_base: i32,
    n_rows: i64,
    n_columns: i64,
    storage: i32,
    ptr: *const i64,
    idx: *const i64,
    val: *const f64,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || Header::new(index_base, n_rows, n_columns, storage)?.csr(ptr, idx, val))
}

/// cotree_matrix_from_csr for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_from_csr_complex(
    index_base: i32,
    n_rows: i64,
    n_columns: i64,
    storage: i32,
    ptr: *const i32,
    idx: *const i32,
    val: *const f64,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || Header::new(index_base, n_rows, n_columns, storage)?.csr(ptr, idx, val.cast::<Complex64>()))
}

/// cotree_matrix_from_csr_complex for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_from_csr_complex_i64(
    index_base: i32,
    n_rows: i64,
    n_columns: i64,
    storage: i32,
    ptr: *const i64,
    idx: *const i64,
    val: *const f64,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || Header::new(index_base, n_rows, n_columns, storage)?.csr(ptr, idx, val.cast::<Complex64>()))
}

/// Makes a real matrix from `n_entries` entries in coordinate form, in any order. `storage` is a COTREE_STORAGE_
/// constant. Duplicates are summed, and zeros keep their place in the pattern.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_from_coo(
    index_base: i32,
    n_rows: i64,
    n_columns: i64,
    storage: i32,
    n_entries: i64,
    row: *const i32,
    col: *const i32,
    val: *const f64,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || Header::new(index_base, n_rows, n_columns, storage)?.coo(n_entries, row, col, val))
}

/// cotree_matrix_from_coo for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_from_coo_i64(
    index_base: i32,
    n_rows: i64,
    n_columns: i64,
    storage: i32,
    n_entries: i64,
    row: *const i64,
    col: *const i64,
    val: *const f64,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || Header::new(index_base, n_rows, n_columns, storage)?.coo(n_entries, row, col, val))
}

/// cotree_matrix_from_coo for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_from_coo_complex(
    index_base: i32,
    n_rows: i64,
    n_columns: i64,
    storage: i32,
    n_entries: i64,
    row: *const i32,
    col: *const i32,
    val: *const f64,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || {
        Header::new(index_base, n_rows, n_columns, storage)?.coo(n_entries, row, col, val.cast::<Complex64>())
    })
}

/// cotree_matrix_from_coo_complex for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_from_coo_complex_i64(
    index_base: i32,
    n_rows: i64,
    n_columns: i64,
    storage: i32,
    n_entries: i64,
    row: *const i64,
    col: *const i64,
    val: *const f64,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || {
        Header::new(index_base, n_rows, n_columns, storage)?.coo(n_entries, row, col, val.cast::<Complex64>())
    })
}
