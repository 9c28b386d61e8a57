//! Sparse matrices.

use std::sync::Arc;

use super::guard::guard;
use super::handle::{self, handle};
use super::{arrays, cotree_status};
use crate::base::error::fail;
use crate::base::matrix::{Matrix, Values};
use crate::complex::Index;

/// A sparse matrix with an index base.
pub struct cotree_matrix(pub(super) Arc<Matrix>);
handle!(cotree_matrix);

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
        let shape = match &handle::borrow(matrix, "matrix")?.0.values {
            Values::Real(values) => [values.rows(), values.cols(), values.nnz()],
            Values::Complex(values) => [values.rows(), values.cols(), values.nnz()],
        };
        for (place, count) in [rows, columns, entries].into_iter().zip(shape).filter(|(place, _)| !place.is_null()) {
            place.write_unaligned(count as i64);
        }
        Ok(())
    })
}

unsafe fn copy_csr<I: Index>(matrix: *const cotree_matrix, ptr: *mut I, idx: *mut I, val: *mut f64) -> cotree_status {
    guard(|| {
        let matrix = &handle::borrow(matrix, "matrix")?.0;
        let Values::Real(values) = &matrix.values else {
            fail!(InvalidArgument, "the matrix is complex");
        };
        let base = i64::from(matrix.index_base);
        arrays::check_fits::<I>(values.nnz() as i64 + base, "ptr")?;
        let ptr = arrays::output(ptr, values.rows() + 1, "ptr")?;
        let (idx, val) = (arrays::output(idx, values.nnz(), "idx")?, arrays::output(val, values.nnz(), "val")?);
        arrays::write_indices(ptr, values.indptr().raw_storage().iter().map(|&start| start as i64 + base));
        arrays::write_indices(idx, values.indices().iter().map(|&column| i64::from(column) + base));
        val.copy_from_slice(values.data());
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
    copy_csr(matrix, ptr, idx, val)
}

/// cotree_matrix_copy_csr for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_copy_csr_i64(
    matrix: *const cotree_matrix,
    ptr: *mut i64,
    idx: *mut i64,
    val: *mut f64,
) -> cotree_status {
    copy_csr(matrix, ptr, idx, val)
}

/// Frees a matrix.
#[no_mangle]
pub unsafe extern "C" fn cotree_matrix_free(matrix: *mut cotree_matrix) {
    handle::free(matrix);
}
