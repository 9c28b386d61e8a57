//! The one way in: it shields the host from panics, and the library from floating-point traps.

use std::ffi::c_void;

use super::status::{self, cotree_status, COTREE_OK};
use crate::base::error::Result;
use crate::runtime::quiet::catching_panics;

/// cbindgen:ignore
#[allow(unused_doc_comments)]
extern "C" {
    fn with_default_float_environment(body: unsafe extern "C" fn(*mut c_void), context: *mut c_void);
}

/// Runs the body of a call, and turns its outcome into a status.
pub(in crate::ffi) fn guard(body: impl FnOnce() -> Result<()>) -> cotree_status {
    let mut body = Some(body);
    run(&mut || body.take().map_or(Ok(()), |body| body()))
}

struct Call<'a> {
    body: &'a mut dyn FnMut() -> Result<()>,
    status: cotree_status,
}

fn run(body: &mut dyn FnMut() -> Result<()>) -> cotree_status {
    unsafe extern "C" fn enter(context: *mut c_void) {
        let call = &mut *context.cast::<Call>();
        if let Err(error) = catching_panics(&mut *call.body) {
            super::errors::remember(&error);
            call.status = status::code(error.status);
        }
    }
    let mut call = Call { body, status: COTREE_OK };
    // SAFETY: `enter` runs once, while `call` lives, and never unwinds.
    unsafe { with_default_float_environment(enter, (&raw mut call).cast()) };
    #[cfg(all(standalone, target_os = "linux", not(miri)))]
    crate::runtime::huge_pages::release();
    call.status
}
