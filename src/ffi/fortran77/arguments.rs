//! Fortran 77's arguments. All come by reference, and a COMMON block may leave them unaligned.

use std::marker::PhantomData;
use std::ptr;

use crate::base::error::{fail, Result};
use crate::complex::Index;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::{errors, unmade};
use crate::ffi::{cotree_status, COTREE_ERROR_INVALID_HANDLE, COTREE_OK};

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
            fail!(Overflow, "an argument is {}, where only 32 bits are taken; with 4-byte integers, call COTREE_F_ and not COTREE_F8_", self.wide());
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

/// `numbers` for a C call whose result has 32 bits.
pub unsafe fn narrow_result(place: *mut i64, call: impl FnOnce(*mut i32) -> cotree_status) -> cotree_status {
    let mut found = 0;
    let status = call(&raw mut found);
    place.write(found.into());
    status
}

/// An array cannot be null here, so a length of 0 stands for that.
pub fn or_null<T>(array: *const T, length: i64) -> *const T {
    if length == 0 {
        ptr::null()
    } else {
        array
    }
}

/// Says so if a call has failed on an array, of at least `length` integers, in which every second one is zero.
pub unsafe fn explain_width<I: Index>(status: cotree_status, array: *const I, length: i64) -> cotree_status {
    let start = (0..length.clamp(0, 8) as usize).map(|position| array.add(position).read_unaligned().into());
    if status != COTREE_OK && size_of::<I>() == 4 && length > 1 && start.skip(1).step_by(2).all(|half: i64| half == 0) {
        errors::append(". The integers seem to have 8 bytes; if so, call COTREE_F8_ and not COTREE_F_");
    }
    status
}

/// An INTEGER*8 that holds a handle, or 0.
#[repr(transparent)]
pub struct Held<H>(*mut i64, PhantomData<*mut H>);

impl<H> Held<H> {
    pub unsafe fn get(&self) -> *mut H {
        // A literal 0 has only these bytes, and no handle has them all zero.
        if cfg!(target_endian = "little") && self.0.cast::<u32>().read_unaligned() == 0 {
            return ptr::null_mut();
        }
        self.0.read_unaligned() as usize as *mut H
    }

    /// `get` where null means none.
    pub unsafe fn optional(&self) -> *mut H {
        Some(self.get()).filter(|item| !item.is_null()).unwrap_or(unmade::in_place_of_null(self.0.addr()) as *mut H)
    }

    pub unsafe fn free(&self, free: unsafe extern "C" fn(*mut H)) -> cotree_status {
        unmade::note(self.0.addr(), false);
        if !self.get().is_null() {
            free(self.get());
            self.0.write_unaligned(0);
        }
        COTREE_OK
    }
}

/// The INTEGER*8 for a new handle.
#[repr(transparent)]
pub struct New<H>(*mut i64, PhantomData<*mut H>);

impl<H> New<H> {
    /// Takes the handle that a C call makes, if it succeeds.
    pub unsafe fn make(&self, call: impl FnOnce(*mut *mut H) -> cotree_status) -> cotree_status {
        let mut made = ptr::null_mut();
        let status = call(&raw mut made);
        if status == COTREE_OK {
            self.0.write_unaligned(made as usize as i64);
        }
        status
    }
}

pub trait Argument {
    /// Its address, and whether a new handle goes there.
    fn place(&self) -> (usize, bool);
}

macro_rules! arguments {
    ($($type:ty, $this:ident => $pointer:expr, $is_new:literal;)*) => {$(
        impl<T> Argument for $type {
            fn place(&self) -> (usize, bool) {
                let $this = self;
                ($pointer.addr(), $is_new)
            }
        }
    )*};
}

arguments! {
    *const T, this => this, false;
    *mut T, this => this, false;
    In<T>, this => this.0, false;
    Out<T>, this => this.0, false;
    Held<T>, this => this.0, false;
    New<T>, this => this.0, true;
}

/// Runs the body of an entry point, which fails by itself or gives the status of a C call.
pub unsafe fn finish<I: Index + From<i32>>(
    status: Out<I>,
    places: &[(usize, bool)],
    body: impl FnOnce() -> Result<cotree_status>,
) {
    let mut body = Some(body);
    status.set(I::from(run(places, &mut || body.take().map_or(Ok(COTREE_OK), |body| body()))));
}

fn run(places: &[(usize, bool)], body: &mut dyn FnMut() -> Result<cotree_status>) -> cotree_status {
    let (mut of_call, new_handles) = (COTREE_OK, places.iter().filter(|place| place.1).map(|place| place.0));
    let outcome = guard(|| {
        if new_handles.clone().any(|handle| places.iter().any(|other| other.0 == handle + 4)) {
            fail!(
                InvalidArgument,
                "the new handle would overwrite another argument, four bytes on; declare a handle as INTEGER*8"
            );
        }
        body().map(|found| of_call = found)
    });
    let status = if outcome == COTREE_OK { of_call } else { outcome };
    if status == COTREE_ERROR_INVALID_HANDLE {
        errors::append(". In Fortran 77, a handle is an INTEGER*8");
    }
    new_handles.for_each(|handle| unmade::note(handle, status != COTREE_OK));
    status
}

/// Defines each subroutine twice: as `cotree_f_NAME_`, where `Integer` has 4 bytes, and as `cotree_f8_NAME_`, where
/// it has 8. Each takes a status after the arguments listed, and `twin!(call, call_i64)` picks its C call.
macro_rules! subroutines {
    (@as $prefix:literal $($name:ident($($argument:ident: $type:ty),*) $body:block)*) => {$(
        #[export_name = concat!($prefix, stringify!($name), "_")]
        unsafe extern "C" fn $name($($argument: $type,)* status: Out<Integer>) {
            let places = [$($argument.place(),)* status.place()];
            finish(status, &places, || Ok($body));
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

pub(super) use {narrow_twin, subroutines, wide_twin};
