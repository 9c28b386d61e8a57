//! Sparse matrices, in and out.

use super::*;

subroutines! {
    matrix_from_csr(
        index_base: In<Integer>, n_rows: In<Integer>, n_columns: In<Integer>, storage: In<Integer>,
        ptr: *const Integer, idx: *const Integer, val: *const f64, out: Matrix
    ) {
        let call = twin!(cotree_matrix_from_csr, cotree_matrix_from_csr_i64);
        let (index_base, storage) = (index_base.narrow()?, storage.narrow()?);
        out.make(|out| call(index_base, n_rows.wide(), n_columns.wide(), storage, ptr, idx, val, out))
    }
    matrix_from_coo(
        index_base: In<Integer>, n_rows: In<Integer>, n_columns: In<Integer>, storage: In<Integer>,
        n_entries: In<Integer>, row: *const Integer, col: *const Integer, val: *const f64, out: Matrix
    ) {
        let call = twin!(cotree_matrix_from_coo, cotree_matrix_from_coo_i64);
        let (index_base, storage) = (index_base.narrow()?, storage.narrow()?);
        out.make(|out| call(index_base, n_rows.wide(), n_columns.wide(), storage, n_entries.wide(), row, col, val, out))
    }
    matrix_from_csr_complex(
        index_base: In<Integer>, n_rows: In<Integer>, n_columns: In<Integer>, storage: In<Integer>,
        ptr: *const Integer, idx: *const Integer, val: *const f64, out: Matrix
    ) {
        let call = twin!(cotree_matrix_from_csr_complex, cotree_matrix_from_csr_complex_i64);
        let (index_base, storage) = (index_base.narrow()?, storage.narrow()?);
        out.make(|out| call(index_base, n_rows.wide(), n_columns.wide(), storage, ptr, idx, val, out))
    }
    matrix_from_coo_complex(
        index_base: In<Integer>, n_rows: In<Integer>, n_columns: In<Integer>, storage: In<Integer>,
        n_entries: In<Integer>, row: *const Integer, col: *const Integer, val: *const f64, out: Matrix
    ) {
        let call = twin!(cotree_matrix_from_coo_complex, cotree_matrix_from_coo_complex_i64);
        let (index_base, storage) = (index_base.narrow()?, storage.narrow()?);
        out.make(|out| call(index_base, n_rows.wide(), n_columns.wide(), storage, n_entries.wide(), row, col, val, out))
    }
    matrix_shape(matrix: Matrix, rows: Out<Integer>, columns: Out<Integer>, entries: Out<Integer>) {
        numbers([rows, columns, entries], |[rows, columns, entries]| {
            cotree_matrix_shape(matrix.get(), rows, columns, entries)
        })?
    }
    matrix_copy_csr(matrix: Matrix, ptr: *mut Integer, idx: *mut Integer, val: *mut f64) {
        twin!(cotree_matrix_copy_csr, cotree_matrix_copy_csr_i64)(matrix.get(), ptr, idx, val)
    }
    matrix_copy_csr_complex(matrix: Matrix, ptr: *mut Integer, idx: *mut Integer, val: *mut f64) {
        twin!(cotree_matrix_copy_csr_complex, cotree_matrix_copy_csr_complex_i64)(matrix.get(), ptr, idx, val)
    }
    matrix_copy_coo(matrix: Matrix, row: *mut Integer, col: *mut Integer, val: *mut f64) {
        twin!(cotree_matrix_copy_coo, cotree_matrix_copy_coo_i64)(matrix.get(), row, col, val)
    }
    matrix_copy_coo_complex(matrix: Matrix, row: *mut Integer, col: *mut Integer, val: *mut f64) {
        twin!(cotree_matrix_copy_coo_complex, cotree_matrix_copy_coo_complex_i64)(matrix.get(), row, col, val)
    }
    matrix_free(matrix: Matrix) { matrix.free(cotree_matrix_free) }
}
