//! Lists of integers, in and out.

use std::sync::Arc;

use crate::base::error::Result;
use crate::base::memory;
use crate::complex::Index;
use crate::ffi::boundary::arrays;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle::{self, handle};
use crate::ffi::cotree_status;
use crate::options::List;

/// A list of integers, mostly the numbers of entities.
pub struct cotree_list(pub(in crate::ffi) List);
handle!(cotree_list);

impl cotree_list {
    pub(in crate::ffi) fn of(items: impl IntoIterator<Item = i64>) -> Result<Self> {
        Ok(Self(Arc::new(memory::collect(items)?)))
    }

    /// From 0-based indices.
    pub(in crate::ffi) fn of_indices(indices: impl IntoIterator<Item = usize>, index_base: i32) -> Result<Self> {
        Self::of(indices.into_iter().map(|index| index as i64 + i64::from(index_base)))
    }
}

unsafe fn new<I: Index>(items: *const I, n_items: i64, out: *mut *mut cotree_list) -> cotree_status {
    handle::create(out, || {
        cotree_list::of(
            arrays::input(items, arrays::count(n_items, "n_items")?, "items")?.iter().map(|&item| item.into()),
        )
    })
}

/// Makes a list.
#[no_mangle]
pub unsafe extern "C" fn cotree_list_new(items: *const i32, n_items: i64, out: *mut *mut cotree_list) -> cotree_status {
    new(items, n_items, out)
}

/// cotree_list_new for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_list_new_i64(
    items: *const i64,
    n_items: i64,
    out: *mut *mut cotree_list,
) -> cotree_status {
    new(items, n_items, out)
}

/// The number of items.
#[no_mangle]
pub unsafe extern "C" fn cotree_list_length(list: *const cotree_list, length: *mut i64) -> cotree_status {
    guard(|| arrays::put(length, "length", handle::borrow(list, "list")?.0.len() as i64))
}

unsafe fn copy<I: Index>(list: *const cotree_list, items: *mut I, n_items: i64) -> cotree_status {
    guard(|| {
        let list = &handle::borrow(list, "list")?.0;
        arrays::check_room(n_items, list.len(), "items")?;
        list.iter().try_for_each(|&item| arrays::check_fits::<I>(item, "items"))?;
        arrays::write_indices(arrays::output(items, list.len(), "items")?, list.iter().copied());
        Ok(())
    })
}

/// Copies the list to the start of `items`.
#[no_mangle]
pub unsafe extern "C" fn cotree_list_copy(list: *const cotree_list, items: *mut i32, n_items: i64) -> cotree_status {
    copy(list, items, n_items)
}

/// cotree_list_copy for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_list_copy_i64(
    list: *const cotree_list,
    items: *mut i64,
    n_items: i64,
) -> cotree_status {
    copy(list, items, n_items)
}

/// Frees a list.
#[no_mangle]
pub unsafe extern "C" fn cotree_list_free(list: *mut cotree_list) {
    handle::free(list);
}
