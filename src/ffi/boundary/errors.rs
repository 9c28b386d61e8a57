//! The last error of each thread.

use std::cell::RefCell;
use std::ffi::c_char;

use crate::base::error::{Entity, EntityKind, Error};

/// The last error names no entity.
pub const COTREE_NO_ENTITY: i32 = -1;
/// A node. The four kinds of mesh entity are numbered by their dimension.
pub const COTREE_NODE: i32 = 0;
/// An edge.
pub const COTREE_EDGE: i32 = 1;
/// A face.
pub const COTREE_FACE: i32 = 2;
/// A cell.
pub const COTREE_CELL: i32 = 3;
/// An element, as passed to cotree_complex_from_elements.
pub const COTREE_ELEMENT: i32 = 4;
/// A row of a matrix.
pub const COTREE_ROW: i32 = 5;
/// A position in a list, or among things that were added one by one.
pub const COTREE_ITEM: i32 = 6;

const CAPACITY: usize = 1024;

/// Needs no destructor, which would keep `dlclose` from unloading the library.
struct LastError {
    text: [u8; CAPACITY],
    length: usize,
    entity: Option<Entity>,
}

thread_local! {
    static LAST: RefCell<LastError> = const { RefCell::new(LastError { text: [0; CAPACITY], length: 0, entity: None }) };
}

pub(in crate::ffi) fn remember(error: &Error) {
    LAST.with_borrow_mut(|last| {
        last.length = error.message.len().min(CAPACITY);
        last.text[..last.length].copy_from_slice(&error.message.as_bytes()[..last.length]);
        last.entity = error.entity;
    });
}

/// Adds a likely cause to the last error's message.
pub(in crate::ffi) fn append(hint: &str) {
    LAST.with_borrow_mut(|last| {
        let (start, length) = (last.length, hint.len().min(CAPACITY - last.length));
        last.text[start..][..length].copy_from_slice(&hint.as_bytes()[..length]);
        last.length += length;
    });
}

/// Copies the message of this thread's last failed call, as snprintf does: at most `size` bytes with the
/// closing zero. Returns the length of the whole message. `buffer` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_last_error(buffer: *mut c_char, size: i64) -> i64 {
    LAST.with_borrow(|last| {
        if !buffer.is_null() && size > 0 {
            let length = (last.length as i64).min(size - 1) as usize;
            buffer.copy_from_nonoverlapping(last.text.as_ptr().cast(), length);
            buffer.add(length).write(0);
        }
        last.length as i64
    })
}

/// Returns the kind of entity that this thread's last failed call blames, from COTREE_NODE to COTREE_ITEM, and
/// writes its number; or returns COTREE_NO_ENTITY. `number` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_last_error_entity(number: *mut i64) -> i32 {
    let Some(entity) = LAST.with_borrow(|last| last.entity) else {
        return COTREE_NO_ENTITY;
    };
    if !number.is_null() {
        number.write_unaligned(entity.index);
    }
    match entity.kind {
        EntityKind::Node => COTREE_NODE,
        EntityKind::Edge => COTREE_EDGE,
        EntityKind::Face => COTREE_FACE,
        EntityKind::Cell => COTREE_CELL,
        EntityKind::Element => COTREE_ELEMENT,
        EntityKind::Row => COTREE_ROW,
        EntityKind::Item => COTREE_ITEM,
    }
}
