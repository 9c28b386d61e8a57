//! What `cotree.f90` needs beyond the calls of the header.

use std::ffi::c_char;
use std::ptr;

use super::boundary::arrays;
use super::boundary::guard::guard;
use super::{cotree_last_error, cotree_status, COTREE_ERROR_OUT_OF_MEMORY, COTREE_ERROR_OVERFLOW};
use crate::base::error::{Error, Status};

/// The length of the last error's message, with no arguments, so that Fortran can declare it pure.
#[no_mangle]
pub extern "C" fn cotree_fortran_message_length() -> i64 {
    // SAFETY: the buffer may be null.
    unsafe { cotree_last_error(ptr::null_mut(), 0) }
}

/// Makes a failure that the module found this thread's last error. The numbers take the place of each `#`
/// here, since Fortran cannot format them while its caller is printing.
#[no_mangle]
pub unsafe extern "C" fn cotree_fortran_refuse(
    cause: cotree_status,
    message: *const c_char,
    length: i64,
    first: i64,
    second: i64,
) -> cotree_status {
    guard(|| {
        let status = match cause {
            COTREE_ERROR_OUT_OF_MEMORY => Status::OutOfMemory,
            COTREE_ERROR_OVERFLOW => Status::Overflow,
            _ => Status::Size,
        };
        let message =
            String::from_utf8_lossy(arrays::input(message.cast(), arrays::count(length, "length")?, "message")?);
        Err(Error::new(status, message.replacen('#', &first.to_string(), 1).replacen('#', &second.to_string(), 1)))
    })
}
