//! The one place that owns the caller's pointers to handles.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::Arc;

use super::arrays;
use super::guard::guard;
use super::status::cotree_status;
use super::unmade::{self, UNMADE};
use crate::base::error::{fail, Result};
use crate::complex::Complex;

pub(in crate::ffi) trait Handle {
    const NAME: &'static str;
    const TAG: u64 = tag(Self::NAME);
}

/// Declares that a struct is handed to C.
macro_rules! handle {
    ($name:ident) => {
        impl $crate::ffi::boundary::handle::Handle for $name {
            const NAME: &'static str = stringify!($name);
        }
        const _: fn() = $crate::ffi::boundary::handle::is_shareable::<$name>;
    };
}
pub(in crate::ffi) use handle;

pub(in crate::ffi) fn is_shareable<H: Send + Sync>() {}

const fn tag(name: &str) -> u64 {
    let (mut hash, mut position) = (0xcbf2_9ce4_8422_2325_u64, 0);
    while position < name.len() {
        hash = (hash ^ name.as_bytes()[position] as u64).wrapping_mul(0x100_0000_01b3);
        position += 1;
    }
    hash
}

/// What a handle points to. The tag comes first, so that it can be read whatever the type.
#[repr(C)]
struct Tagged<H> {
    tag: u64,
    value: H,
}

/// A mark for each 4 GB of the address space in which a handle has lain. A pointer into any other is refused unread,
/// such as one of which a Fortran program has kept only four bytes.
fn mark_of(address: usize) -> (&'static AtomicU64, u64) {
    static MARKS: [AtomicU64; 64] = [const { AtomicU64::new(0) }; 64];
    let mark = ((address as u64 >> 32) % 4093) as usize;
    (&MARKS[mark / 64], 1 << (mark % 64))
}

unsafe fn checked<H: Handle>(pointer: *const H, name: &str) -> Result<*mut Tagged<H>> {
    let tagged = pointer.cast::<Tagged<H>>().cast_mut();
    if tagged.is_null() {
        fail!(NullPointer, "{name} is null");
    }
    if tagged.addr() == UNMADE {
        fail!(InvalidHandle, "{name} {}", unmade::CAUSE);
    }
    let (word, bit) = mark_of(tagged.addr());
    if !tagged.is_aligned() || word.load(Ordering::Relaxed) & bit == 0 || tagged.cast::<u64>().read() != H::TAG {
        fail!(InvalidHandle, "{name} is not a live {}", H::NAME);
    }
    Ok(tagged)
}

/// The value of a handle. `name` is that of the argument.
pub(in crate::ffi) unsafe fn borrow<'a, H: Handle>(pointer: *const H, name: &str) -> Result<&'a H> {
    Ok(&(*checked(pointer, name)?).value)
}

pub(in crate::ffi) unsafe fn borrow_mut<'a, H: Handle>(pointer: *mut H, name: &str) -> Result<&'a mut H> {
    Ok(&mut (*checked(pointer, name)?).value)
}

/// For an argument that may be null.
pub(in crate::ffi) unsafe fn optional<'a, H: Handle>(pointer: *const H, name: &str) -> Result<Option<&'a H>> {
    (!pointer.is_null()).then(|| borrow(pointer, name)).transpose()
}

/// A new handle, which the caller frees.
pub(in crate::ffi) fn give<H: Handle>(value: H) -> *mut H {
    let mut room = Box::<Tagged<H>>::new_uninit();
    // Fortran 77 tells a null handle by its low four bytes, which are all that a literal 0 has.
    if room.as_ptr().addr() as u32 == 0 {
        room = Box::new_uninit();
    }
    let (word, bit) = mark_of(room.as_ptr().addr());
    word.fetch_or(bit, Ordering::Relaxed);
    Box::into_raw(Box::write(room, Tagged { tag: H::TAG, value })).cast()
}

/// The whole of a call that makes one handle.
pub(in crate::ffi) unsafe fn create<H: Handle>(out: *mut *mut H, make: impl FnOnce() -> Result<H>) -> cotree_status {
    guard(|| {
        let out = arrays::place(out, "out")?;
        out.write(give(make()?));
        Ok(())
    })
}

/// `create` for a call that is collective if `complex` is distributed.
pub(in crate::ffi) unsafe fn create_together<'a, H: Handle>(
    out: *mut *mut H,
    complex: impl FnOnce() -> Result<&'a Arc<Complex>>,
    make: impl FnOnce(&Arc<Complex>) -> Result<H>,
) -> cotree_status {
    guard(|| {
        let complex = complex()?;
        let (out, value) = complex.together(|| Ok((arrays::place(out, "out")?, make(complex)?)))?;
        out.write(give(value));
        Ok(())
    })
}

/// The whole of a call that frees. Anything but a handle of this type is left alone.
pub(in crate::ffi) unsafe fn free<H: Handle>(pointer: *mut H) {
    if !pointer.is_null() {
        guard(|| {
            let tagged = checked(pointer, "the handle to free")?;
            // While the allocator leaves the memory alone, later use is refused.
            tagged.cast::<u64>().write_volatile(0);
            drop(Box::from_raw(tagged));
            Ok(())
        });
    }
}
