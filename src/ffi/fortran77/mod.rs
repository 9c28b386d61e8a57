//! The calls as Fortran 77 subroutines. Each has the arguments of its C call, and then the status.

mod arguments;
#[rustfmt::skip]
mod generated;

use std::ffi::{c_char, CStr};
use std::ptr;

use super::*;
use crate::base::error::Result;
use arguments::{explain_width, finish, narrow_result, numbers, or_null, subroutines, Argument, Held, In, New, Out};

/// Compilers pass the length of a string in ways of their own, so the caller gives it.
unsafe fn copy_padded(text: &[u8], place: *mut c_char, length: i64) -> Result<cotree_status> {
    let place = arrays::output(place.cast::<u8>(), arrays::count(length, "length")?, "message")?;
    place.fill(b' ');
    place.iter_mut().zip(text).for_each(|(place, &letter)| *place = letter);
    Ok(COTREE_OK)
}

subroutines! {
    version(version: Out<Integer>) {
        version.set(Integer::from(cotree_version()));
        COTREE_OK
    }
    status_name(code: In<Integer>, name: *mut c_char, length: In<Integer>) {
        copy_padded(CStr::from_ptr(cotree_status_name(code.narrow()?)).to_bytes(), name, length.wide())?
    }
    last_error(message: *mut c_char, length: In<Integer>) {
        let mut text = vec![0_u8; cotree_last_error(ptr::null_mut(), 0) as usize + 1];
        cotree_last_error(text.as_mut_ptr().cast(), text.len() as i64);
        copy_padded(&text[..text.len() - 1], message, length.wide())?
    }
    last_error_entity(kind: Out<Integer>, number: Out<Integer>) {
        numbers([kind, number], |[kind, number]| {
            kind.write(cotree_last_error_entity(number).into());
            COTREE_OK
        })?
    }
}
