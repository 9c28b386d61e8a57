//! Sparse matrices, and reading them.

use std::iter;
use std::sync::Arc;

use num_complex::Complex64;

use crate::algebra::matrix::{with_values, Matrix, Storage};
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::RowBuilder;
use crate::base::error::{fail, Result};
use crate::complex::Index;
use crate::ffi::boundary::arrays;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle::{self, handle};
use crate::ffi::cotree_status;

/// Every entry is stored.
pub const COTREE_STORAGE_FULL: i32 = 0;
/// A symmetric matrix, by its diagonal and the entries below. Complex values are mirrored, not conjugated.
pub const COTREE_STORAGE_LOWER: i32 = 1;
/// A symmetric matrix, by its diagonal and the entries above.
pub const COTREE_STORAGE_UPPER: i32 = 2;
/// A symmetric matrix whose entries lie in either triangle, (i, j) and (j, i) being summed as duplicates.
/// It comes out as COTREE_STORAGE_LOWER.
pub const COTREE_STORAGE_EITHER: i32 = 3;
/// Added to one of those in the calls that take a whole system: it is complex, in real arrays of twice the size, and the
/// imaginary part of each unknown follows its real part. So it is in the load and in the wall's values.
pub const COTREE_STORAGE_INTERLEAVED: i32 = 100;
/// As COTREE_STORAGE_INTERLEAVED, but the imaginary parts follow all real parts.
pub const COTREE_STORAGE_BLOCKED: i32 = 200;

/// The index base: 0 or 1.
pub const COTREE_MATRIX_INDEX_BASE: i32 = 1;
/// 1 if the values are complex, otherwise 0.
pub const COTREE_MATRIX_IS_COMPLEX: i32 = 2;
/// The entries that are counted and copied out: COTREE_STORAGE_FULL, COTREE_STORAGE_LOWER or COTREE_STORAGE_UPPER.
pub const COTREE_MATRIX_STORAGE: i32 = 3;

/// A sparse matrix with an index base.
pub struct cotree_matrix(Arc<Matrix>);
handle!(cotree_matrix);

impl cotree_matrix {
    /// `whole`, which leaves the handle empty.
    pub(in crate::ffi) fn take(&mut self) -> Result<Arc<Matrix>> {
        let whole = self.whole()?;
        *self = Matrix::new(0, RowBuilder::<f64>::new(0).finish()?).into();
        Ok(whole)
    }

    /// With both triangles. Most results are only copied out, and never need the second.
    pub(in crate::ffi) fn whole(&self) -> Result<Arc<Matrix>> {
        Ok(self.0.mirrored()?.map_or_else(|| self.0.clone(), Arc::new))
    }
}

pub(in crate::ffi) unsafe fn matrix_of(matrix: *const cotree_matrix, name: &str) -> Result<Arc<Matrix>> {
    handle::borrow(matrix, name)?.whole()
}

impl From<Matrix> for cotree_matrix {
    fn from(matrix: Matrix) -> Self {
        Self(Arc::new(matrix))
    }
}

/// The numbers of rows, columns and stored entries. `rows` may be null. `columns` may be null. `entries` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_shape(
    matrix: *const cotree_matrix,
    rows: *mut i64,
    columns: *mut i64,
    entries: *mut i64,
) -> cotree_status {
    guard(|| {
        let matrix = &handle::borrow(matrix, "matrix")?.0;
        let shape = [matrix.shape().0, matrix.shape().1, matrix.n_stored()];
        for (place, count) in [rows, columns, entries].into_iter().zip(shape).filter(|(place, _)| !place.is_null()) {
            place.write_unaligned(count as i64);
        }
        Ok(())
    })
}

/// One of the COTREE_MATRIX_ figures.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_statistic(
    matrix: *const cotree_matrix,
    which: i32,
    value: *mut i64,
) -> cotree_status {
    guard(|| {
        let matrix = &handle::borrow(matrix, "matrix")?.0;
        let figure = match which {
            COTREE_MATRIX_INDEX_BASE => matrix.index_base,
            COTREE_MATRIX_IS_COMPLEX => matrix.is_complex().into(),
            COTREE_MATRIX_STORAGE => match matrix.storage {
                Storage::Full => COTREE_STORAGE_FULL,
                Storage::Lower => COTREE_STORAGE_LOWER,
                Storage::Upper => COTREE_STORAGE_UPPER,
            },
            _ => fail!(InvalidArgument, "the statistic {which} is none of the COTREE_MATRIX_ constants"),
        };
        arrays::put(value, "value", i64::from(figure))
    })
}

/// Where the rows go.
enum Rows<I> {
    Pointers(*mut I),
    OfEachEntry(*mut I),
}

unsafe fn copy<I: Index, T: Scalar>(
    matrix: *const cotree_matrix,
    rows: Rows<I>,
    idx: *mut I,
    val: *mut T,
) -> cotree_status {
    guard(|| {
        let matrix = &handle::borrow(matrix, "matrix")?.0;
        if matrix.is_complex() && !T::IS_COMPLEX {
            fail!(InvalidArgument, "the matrix is complex, and needs the _complex call");
        }
        let (base, n_rows, n_stored) = (i64::from(matrix.index_base), matrix.shape().0, matrix.n_stored());
        let spans = (0..n_rows).map(|row| matrix.stored_span(row));
        let idx = arrays::output(idx, n_stored, if matches!(rows, Rows::Pointers(_)) { "idx" } else { "col" })?;
        let val = arrays::output(val, n_stored, "val")?;
        match rows {
            Rows::Pointers(ptr) => {
                arrays::check_fits::<I>(n_stored as i64 + base, "ptr")?;
                let ends = spans.clone().scan(base, |end, span| {
                    *end += span.len() as i64;
                    Some(*end)
                });
                arrays::write_indices(arrays::output(ptr, n_rows + 1, "ptr")?, iter::once(base).chain(ends));
            }
            Rows::OfEachEntry(row) => {
                let rows = (base..).zip(spans.clone()).flat_map(|(row, span)| iter::repeat_n(row, span.len()));
                arrays::write_indices(arrays::output(row, n_stored, "row")?, rows);
            }
        }
        // A whole matrix is one span.
        let (mut done, is_whole) = (0, n_stored == matrix.columns().len());
        for span in spans.take_while(|_| !is_whole).chain(is_whole.then_some(0..n_stored)) {
            let places = done..done + span.len();
            done = places.end;
            let columns = matrix.columns()[span.clone()].iter().map(|&column| i64::from(column) + base);
            arrays::write_indices(&mut idx[places.clone()], columns);
            with_values!(&matrix.values, values => for (place, value) in val[places].iter_mut().zip(&values.data()[span]) {
                *place = T::from_complex(value.to_complex());
            });
        }
        Ok(())
    })
}

/// Copies a real matrix as compressed rows with ascending columns. `ptr` takes one number more than there are
/// rows; `idx` and `val` take one for each entry.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_copy_csr(
    matrix: *const cotree_matrix,
    ptr: *mut i32,
    idx: *mut i32,
    val: *mut f64,
) -> cotree_status {
    copy(matrix, Rows::Pointers(ptr), idx, val)
}

/// cotree_matrix_copy_csr for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_copy_csr_i64(
    matrix: *const cotree_matrix,
    ptr: *mut i64,
    idx: *mut i64,
    val: *mut f64,
) -> cotree_status {
    copy(matrix, Rows::Pointers(ptr), idx, val)
}

/// cotree_matrix_copy_csr for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_copy_csr_complex(
    matrix: *const cotree_matrix,
    ptr: *mut i32,
    idx: *mut i32,
    val: *mut f64,
) -> cotree_status {
    copy(matrix, Rows::Pointers(ptr), idx, val.cast::<Complex64>())
}

/// cotree_matrix_copy_csr_complex for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_copy_csr_complex_i64(
    matrix: *const cotree_matrix,
    ptr: *mut i64,
    idx: *mut i64,
    val: *mut f64,
) -> cotree_status {
    copy(matrix, Rows::Pointers(ptr), idx, val.cast::<Complex64>())
}

/// Copies a real matrix in coordinate form, in the order of cotree_matrix_copy_csr. `row`, `col` and `val` take one
/// number for each entry.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_copy_coo(
    matrix: *const cotree_matrix,
    row: *mut i32,
    col: *mut i32,
    val: *mut f64,
) -> cotree_status {
    copy(matrix, Rows::OfEachEntry(row), col, val)
}

/// cotree_matrix_copy_coo for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_copy_coo_i64(
    matrix: *const cotree_matrix,
    row: *mut i64,
    col: *mut i64,
    val: *mut f64,
) -> cotree_status {
    copy(matrix, Rows::OfEachEntry(row), col, val)
}

/// cotree_matrix_copy_coo for complex values.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_copy_coo_complex(
    matrix: *const cotree_matrix,
    row: *mut i32,
    col: *mut i32,
    val: *mut f64,
) -> cotree_status {
    copy(matrix, Rows::OfEachEntry(row), col, val.cast::<Complex64>())
}

/// cotree_matrix_copy_coo_complex for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_copy_coo_complex_i64(
    matrix: *const cotree_matrix,
    row: *mut i64,
    col: *mut i64,
    val: *mut f64,
) -> cotree_status {
    copy(matrix, Rows::OfEachEntry(row), col, val.cast::<Complex64>())
}

/// Frees a matrix.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_free(matrix: *mut cotree_matrix) {
    handle::free(matrix);
}
