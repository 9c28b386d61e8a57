//! Work on the columns of a block, one at a time.

use crate::base::error::{Error, Result};
use crate::base::memory;

/// The result of each column. Where there are several, an error says which of them failed.
pub(in crate::ffi) fn of_each<C, R>(
    columns: impl ExactSizeIterator<Item = C>,
    index_base: i32,
    work: impl Fn(C) -> Result<R>,
) -> Result<Vec<R>> {
    let n_columns = columns.len();
    memory::try_collect((i64::from(index_base)..).zip(columns).map(|(number, column)| {
        work(column).map_err(|error| match n_columns {
            1 => error,
            _ => Error { message: format!("in column {number}: {error}").into(), ..error },
        })
    }))
}
