//! The main jobs as Fortran 77 subroutines. Each has the arguments of its C call, and then the status.

mod arguments;
mod fields;
mod gauge;
mod matrix;
mod mesh;
mod options;

use std::ffi::c_char;
use std::ptr;

use super::*;
use crate::base::error::Result;
use arguments::{block_maps, finish, numbers, subroutines, Held, In, Out};

type Complex = Held<cotree_complex>;
type Cuts = Held<cotree_cuts>;
type Gauge = Held<cotree_gauge>;
type List = Held<cotree_list>;
type Matrix = Held<cotree_matrix>;
type Options = Held<cotree_options>;
type Reduction = Held<cotree_reduction>;
type Region = Held<cotree_region>;
type Source = Held<cotree_source>;

/// Compilers pass the length of a string in ways of their own, so the caller gives it.
unsafe fn copy_last_error(message: *mut c_char, length: i64) -> Result<cotree_status> {
    let message = arrays::output(message.cast::<u8>(), arrays::count(length, "length")?, "message")?;
    let mut text = vec![0_u8; cotree_last_error(ptr::null_mut(), 0) as usize + 1];
    cotree_last_error(text.as_mut_ptr().cast(), text.len() as i64);
    text.pop();
    text.resize(message.len().min(text.len()), b' ');
    message.fill(b' ');
    message[..text.len()].copy_from_slice(&text);
    Ok(COTREE_OK)
}

subroutines! {
    version(version: Out<Integer>) {
        version.set(Integer::from(cotree_version()));
        COTREE_OK
    }
    last_error(message: *mut c_char, length: In<Integer>) { copy_last_error(message, length.wide())? }
    last_error_entity(kind: Out<Integer>, number: Out<Integer>) {
        numbers([kind, number], |[kind, number]| {
            kind.write(cotree_last_error_entity(number).into());
            COTREE_OK
        })?
    }

    list_new(items: *const Integer, n_items: In<Integer>, out: List) {
        out.make(|out| twin!(cotree_list_new, cotree_list_new_i64)(items, n_items.wide(), out))
    }
    list_length(list: List, length: Out<Integer>) {
        numbers([length], |[length]| cotree_list_length(list.get(), length))?
    }
    list_copy(list: List, items: *mut Integer, n_items: In<Integer>) {
        twin!(cotree_list_copy, cotree_list_copy_i64)(list.get(), items, n_items.wide())
    }
    list_free(list: List) { list.free(cotree_list_free) }
}
