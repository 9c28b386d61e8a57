//! Fortran 77's arguments. All come by reference, and a COMMON block may leave them unaligned.

use std::marker::PhantomData;
use std::ptr;

use crate::base::error::{fail, Result};
use crate::complex::Index;
use crate::ffi::boundary::guard::guard;
use crate::ffi::{cotree_status, COTREE_OK};

/// A number that the caller gives.
#[repr(transparent)]
pub struct In<T>(*const T);

impl<T> In<T> {
    pub unsafe fn get(&self) -> T {
        self.0.read_unaligned()
    }
}

impl<I: Index> In<I> {
    pub unsafe fn wide(&self) -> i64 {
        self.get().into()
    }

    /// For an argument that has 32 bits in C.
    pub unsafe fn narrow(&self) -> Result<i32> {
        let Ok(number) = self.wide().try_into() else {
            fail!(Overflow, "an argument is {}, where only 32 bits are taken", self.wide());
        };
        Ok(number)
    }
}

/// The place for an INTEGER.
#[repr(transparent)]
pub struct Out<I>(*mut I);

impl<I: Index> Out<I> {
    pub unsafe fn set(&self, number: I) {
        self.0.write_unaligned(number);
    }
}

/// Has a C call find some numbers, and writes all of them or none.
pub unsafe fn numbers<I: Index, const N: usize>(
    places: [Out<I>; N],
    call: impl FnOnce([*mut i64; N]) -> cotree_status,
) -> Result<cotree_status> {
    let mut found = [0_i64; N];
    let status = call(found.each_mut().map(ptr::from_mut));
    if status != COTREE_OK {
        return Ok(status);
    }
    if let Some(number) = found.into_iter().find(|&number| I::try_from(number).is_err()) {
        fail!(Overflow, "the result {number} needs the cotree_f8_ call");
    }
    for (place, number) in places.iter().zip(found.into_iter().flat_map(I::try_from)) {
        place.set(number);
    }
    Ok(COTREE_OK)
}

/// An INTEGER*8 that holds a handle, or 0.
#[repr(transparent)]
pub struct Held<H>(*mut i64, PhantomData<*mut H>);

impl<H> Held<H> {
    pub unsafe fn get(&self) -> *mut H {
        self.0.read_unaligned() as usize as *mut H
    }

    unsafe fn set(&self, handle: *mut H) {
        self.0.write_unaligned(handle as usize as i64);
    }

    /// Takes the handle that a C call makes, if it succeeds.
    pub unsafe fn make(&self, call: impl FnOnce(*mut *mut H) -> cotree_status) -> cotree_status {
        let mut made = ptr::null_mut();
        let status = call(&raw mut made);
        if status == COTREE_OK {
            self.set(made);
        }
        status
    }

    /// Takes the two handles that a C call makes.
    pub unsafe fn make_with(
        &self,
        second: &Self,
        call: impl FnOnce(*mut *mut H, *mut *mut H) -> cotree_status,
    ) -> cotree_status {
        self.make(|first| second.make(|second| call(first, second)))
    }

    pub unsafe fn free(&self, free: unsafe extern "C" fn(*mut H)) -> cotree_status {
        free(self.get());
        self.set(ptr::null_mut());
        COTREE_OK
    }
}

/// Runs the body of an entry point, which fails by itself or gives the status of a C call.
pub unsafe fn finish<I: Index + From<i32>>(status: Out<I>, body: impl FnOnce() -> Result<cotree_status>) {
    let mut of_call = COTREE_OK;
    let own = guard(|| body().map(|found| of_call = found));
    status.set(I::from(if own == COTREE_OK { of_call } else { own }));
}

/// Defines each subroutine twice: as `cotree_f_NAME_`, where `Integer` has 4 bytes, and as `cotree_f8_NAME_`, where
/// it has 8. Each takes a status after the arguments listed, and `twin!(call, call_i64)` picks its C call.
macro_rules! subroutines {
    (@as $prefix:literal $($name:ident($($argument:ident: $type:ty),*) $body:block)*) => {$(
        #[export_name = concat!($prefix, stringify!($name), "_")]
        unsafe extern "C" fn $name($($argument: $type,)* status: Out<Integer>) {
            finish(status, || Ok($body));
        }
    )*};
    ($($subroutines:tt)*) => {
        mod four_bytes {
            use super::*;
            #[allow(unused_imports)]
            use $crate::ffi::fortran77::arguments::narrow_twin as twin;
            type Integer = i32;
            subroutines!(@as "cotree_f_" $($subroutines)*);
        }
        mod eight_bytes {
            use super::*;
            #[allow(unused_imports)]
            use $crate::ffi::fortran77::arguments::wide_twin as twin;
            type Integer = i64;
            subroutines!(@as "cotree_f8_" $($subroutines)*);
        }
    };
}

/// `subroutines` for the calls that take a handle, read one block of columns and write another.
macro_rules! block_maps {
    ($($name:ident($handle:ty) = $call:ident;)*) => {
        mod block_maps {
            use super::*;
            subroutines! {$(
                $name(
                    handle: $handle, n_rhs: In<Integer>,
                    input: *const f64, ld_input: In<Integer>, output: *mut f64, ld_output: In<Integer>
                ) {
                    $call(handle.get(), n_rhs.wide(), input, ld_input.wide(), output, ld_output.wide())
                }
            )*}
        }
    };
}

macro_rules! narrow_twin {
    ($narrow:ident, $wide:ident) => {
        $narrow
    };
}

macro_rules! wide_twin {
    ($narrow:ident, $wide:ident) => {
        $wide
    };
}

pub(super) use {block_maps, narrow_twin, subroutines, wide_twin};
