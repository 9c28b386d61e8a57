//! What `cotree.f90`, `cotree.hpp` and the Python package need beyond the calls of the header.

use std::ffi::{c_char, c_void};
use std::ptr;
use std::sync::Arc;

use super::boundary::guard::guard;
use super::boundary::handle::borrow;
use super::boundary::{arrays, unmade};
use super::cotree_currents;
use super::{cotree_complex, cotree_conductors, cotree_gauge, cotree_reduction, cotree_source};
use super::{cotree_last_error, cotree_status, COTREE_ERROR_OUT_OF_MEMORY, COTREE_ERROR_OVERFLOW};
use crate::base::error::{Error, Result, Status};
use crate::complex::Complex;
use crate::ffi::boundary::handle;
use crate::ffi::cotree_matrix;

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
        let message = text(message, length)?.replacen('#', &first.to_string(), 1).replacen('#', &second.to_string(), 1);
        Err(refusal(cause, message))
    })
}

/// Notes whether a handle variable waits for the call that makes it, so that one whose call fails is known.
#[no_mangle]
pub extern "C" fn cotree_fortran_note_handle(variable: *const usize, is_unmade: i32) {
    unmade::note(variable.addr(), is_unmade != 0);
}

/// The handle in a variable, for an argument that may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_fortran_optional_handle(variable: *const *const c_void) -> *const c_void {
    if (*variable).is_null() {
        return ptr::without_provenance(unmade::in_place_of_null(variable.addr()));
    }
    *variable
}

/// Takes the place of a collective call on `handle` whose arguments a wrapper has refused, so that no other rank is
/// left waiting in that call.
#[no_mangle]
pub unsafe extern "C" fn cotree_wrapper_share_refusal(
    handle: *const c_void,
    cause: cotree_status,
    message: *const c_char,
    length: i64,
) -> cotree_status {
    guard(|| {
        let error = refusal(cause, text(message, length)?);
        Err(match complex_behind(handle).ok().and_then(Complex::ranks) {
            Some(ranks) => ranks.announce(&error),
            None => error,
        })
    })
}

/// cotree_complex_from_matrices for copies that a wrapper has made for it. It leaves them empty, and so can take over
/// their memory. `d` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_wrapper_complex_taking(
    g: *mut cotree_matrix,
    c: *mut cotree_matrix,
    d: *mut cotree_matrix,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    handle::create(out, || {
        let take = |matrix, name| handle::borrow_mut::<cotree_matrix>(matrix, name)?.take();
        let (g, c, d) = (take(g, "g")?, take(c, "c")?, (!d.is_null()).then(|| take(d, "d")).transpose()?);
        Ok(cotree_complex(Arc::new(Complex::from_owned(g, c, d)?)))
    })
}

unsafe fn complex_behind<'a>(handle: *const c_void) -> Result<&'a Complex> {
    (borrow::<cotree_complex>(handle.cast(), "").map(|complex| &*complex.0))
        .or_else(|_| borrow::<cotree_conductors>(handle.cast(), "").map(|conductors| &*conductors.0.complex))
        .or_else(|_| borrow::<cotree_currents>(handle.cast(), "").map(|currents| &*currents.0.complex))
        .or_else(|_| borrow::<cotree_source>(handle.cast(), "").map(|source| &*source.0.domain.complex))
        .or_else(|_| borrow::<cotree_gauge>(handle.cast(), "").map(|gauge| &*gauge.0.domain.complex))
        .or_else(|_| borrow::<cotree_reduction>(handle.cast(), "").map(|reduction| &*reduction.0.gauge.domain.complex))
}

unsafe fn text(message: *const c_char, length: i64) -> Result<String> {
    Ok(String::from_utf8_lossy(arrays::input(message.cast(), arrays::count(length, "length")?, "message")?).into())
}

fn refusal(cause: cotree_status, message: String) -> Error {
    let status = match cause {
        COTREE_ERROR_OUT_OF_MEMORY => Status::OutOfMemory,
        COTREE_ERROR_OVERFLOW => Status::Overflow,
        _ => Status::Size,
    };
    Error::new(status, message)
}
