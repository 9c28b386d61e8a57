//! The caller's arrays as slices. `name` is always that of the argument.

use std::mem::MaybeUninit;
use std::slice;

use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::complex::{zero_based, Index};

fn check<T>(pointer: *const T, length: usize, name: &str) -> Result<()> {
    if pointer.is_null() {
        fail!(NullPointer, "{name} is null");
    }
    if !pointer.is_aligned() {
        fail!(InvalidArgument, "{name} is not aligned to {} bytes", align_of::<T>());
    }
    if length > isize::MAX as usize / size_of::<T>() {
        fail!(Size, "{name} would be larger than any memory");
    }
    Ok(())
}

pub(in crate::ffi) unsafe fn input<'a, T>(pointer: *const T, length: usize, name: &str) -> Result<&'a [T]> {
    if length == 0 {
        return Ok(&[]);
    }
    check(pointer, length, name)?;
    Ok(slice::from_raw_parts(pointer, length))
}

pub(in crate::ffi) unsafe fn output<'a, T>(pointer: *mut T, length: usize, name: &str) -> Result<&'a mut [T]> {
    if length == 0 {
        return Ok(&mut []);
    }
    check(pointer, length, name)?;
    Ok(slice::from_raw_parts_mut(pointer, length))
}

/// Where one result goes.
pub(in crate::ffi) unsafe fn place<'a, T>(pointer: *mut T, name: &str) -> Result<&'a mut MaybeUninit<T>> {
    check(pointer, 1, name)?;
    Ok(&mut *pointer.cast())
}

pub(in crate::ffi) unsafe fn put<T>(pointer: *mut T, name: &str, value: T) -> Result<()> {
    place(pointer, name)?.write(value);
    Ok(())
}

pub(in crate::ffi) fn count(value: i64, name: &str) -> Result<usize> {
    let Ok(count) = usize::try_from(value) else {
        fail!(InvalidArgument, "{name} is negative: {value}");
    };
    Ok(count)
}

/// Fails unless the array `name`, of `given` entries, has the `needed` ones.
pub(in crate::ffi) fn check_room(given: i64, needed: usize, name: &str) -> Result<()> {
    if given < needed as i64 {
        fail!(Size, "n_{name} is {given}, but {name} needs {needed} entries");
    }
    Ok(())
}

/// The 0-based position of the `what` that the caller numbers so, among `count`.
pub(in crate::ffi) fn position(number: i64, index_base: i32, count: usize, what: &str) -> Result<usize> {
    let Some(position) = zero_based(number, index_base, count) else {
        let item = Entity { kind: EntityKind::Item, index: number };
        fail!(IndexRange at item, "there is no {what} {number}: there are {count}, numbered from {index_base}");
    };
    Ok(position)
}

/// The shape of a column-major block.
#[derive(Clone, Copy)]
pub(in crate::ffi) struct Block<'a> {
    n_rows: usize,
    n_columns: usize,
    stride: usize,
    name: &'a str,
}

impl<'a> Block<'a> {
    /// Checks all that can be checked, so that a call can fail before it does any work.
    pub fn new<T>(pointer: *const T, n_rows: usize, n_rhs: i64, ld: i64, name: &'a str) -> Result<Self> {
        let n_columns = count(n_rhs, "n_rhs")?;
        if ld < n_rows as i64 {
            fail!(Size, "ld_{name} is {ld}, but a column of {name} has {n_rows} entries");
        }
        if n_rows > 0 && n_columns > 0 {
            check(pointer, (n_columns - 1).saturating_mul(ld as usize).saturating_add(n_rows), name)?;
        }
        Ok(Self { n_rows, n_columns, stride: if n_rows == 0 { 0 } else { ld as usize }, name })
    }

    pub unsafe fn input<'b, T>(self, pointer: *const T) -> Result<Vec<&'b [T]>> {
        memory::try_collect(
            (0..self.n_columns).map(|column| input(pointer.wrapping_add(column * self.stride), self.n_rows, self.name)),
        )
    }

    pub unsafe fn output<'b, T>(self, pointer: *mut T) -> Result<Vec<&'b mut [T]>> {
        memory::try_collect(
            (0..self.n_columns)
                .map(|column| output(pointer.wrapping_add(column * self.stride), self.n_rows, self.name)),
        )
    }
}

/// Fails unless `value`, the most extreme of some indices, fits their type.
pub(in crate::ffi) fn check_fits<I: Index>(value: i64, name: &str) -> Result<()> {
    if I::try_from(value).is_err() {
        fail!(Overflow, "{name} would hold {value}, which needs the _i64 call");
    }
    Ok(())
}

/// Writes indices that have passed `check_fits`.
pub(in crate::ffi) fn write_indices<I: Index>(places: &mut [I], values: impl Iterator<Item = i64>) {
    places.iter_mut().zip(values).for_each(|(place, value)| *place = I::truncated(value));
}
