//! Statuses, and the version.

use std::ffi::{c_char, CStr};

use crate::base::error::Status;

/// What a call that can fail returns.
pub type cotree_status = i32;

/// The version of this header, as major * 10000 + minor * 100 + patch.
pub const COTREE_HEADER_VERSION: i32 = 100;

/// Success.
pub const COTREE_OK: i32 = 0;
/// A pointer is null that may not be.
pub const COTREE_ERROR_NULL_POINTER: i32 = 1;
/// An argument is outside its range, or is no known constant.
pub const COTREE_ERROR_INVALID_ARGUMENT: i32 = 2;
/// A handle is of another type, or is no handle.
pub const COTREE_ERROR_INVALID_HANDLE: i32 = 3;
/// A handle was made from another complex.
pub const COTREE_ERROR_WRONG_COMPLEX: i32 = 4;
/// A length, leading dimension or matrix shape does not fit.
pub const COTREE_ERROR_SIZE: i32 = 5;
/// The index base is neither 0 nor 1, or row pointers do not start at it.
pub const COTREE_ERROR_INDEX_BASE: i32 = 6;
/// An index is out of range.
pub const COTREE_ERROR_INDEX_RANGE: i32 = 7;
/// Row pointers run backwards.
pub const COTREE_ERROR_ROW_POINTERS: i32 = 8;
/// A row of G gives its edge more than two ends.
pub const COTREE_ERROR_GRADIENT_ROW: i32 = 9;
/// C G is not zero.
pub const COTREE_ERROR_CURL_OF_GRADIENT: i32 = 10;
/// D C is not zero.
pub const COTREE_ERROR_DIVERGENCE_OF_CURL: i32 = 11;
/// An element is of no known kind, or of one that the call cannot use.
pub const COTREE_ERROR_ELEMENT_KIND: i32 = 12;
/// An element names a node twice or is flat, or its row of an incidence matrix was rounded to zero.
pub const COTREE_ERROR_DEGENERATE_ELEMENT: i32 = 13;
/// Two elements have the same nodes.
pub const COTREE_ERROR_REPEATED_ELEMENT: i32 = 14;
/// No entity has the given nodes, or holds the given point.
pub const COTREE_ERROR_NOT_FOUND: i32 = 15;
/// Periodic pairs do not match the mesh or each other.
pub const COTREE_ERROR_PERIODIC: i32 = 16;
/// A value is infinite or not a number.
pub const COTREE_ERROR_NOT_FINITE: i32 = 17;
/// A current has divergence in a cell.
pub const COTREE_ERROR_DIVERGENCE: i32 = 18;
/// A current has a net flow through a closed surface, such as the wall of a cavity.
pub const COTREE_ERROR_NET_CURRENT: i32 = 19;
/// A current through a face of S differs from the curl of the field prescribed there.
pub const COTREE_ERROR_PRESCRIBED_CURRENT: i32 = 20;
/// Plain STT stalled.
pub const COTREE_ERROR_STALLED: i32 = 21;
/// The caller's tree has a loop, or does not span.
pub const COTREE_ERROR_NOT_A_TREE: i32 = 22;
/// No tree spans each of the given regions.
pub const COTREE_ERROR_TREE_CONFLICT: i32 = 23;
/// A curve that must be closed is not.
pub const COTREE_ERROR_NOT_CLOSED: i32 = 24;
/// Sections, curves or cuts that must be independent are not.
pub const COTREE_ERROR_DEPENDENT: i32 = 25;
/// There are too few sections or curves to fix the field.
pub const COTREE_ERROR_TOO_FEW: i32 = 26;
/// A conductor, its terminals or its orientation do not fit together.
pub const COTREE_ERROR_CONDUCTOR: i32 = 27;
/// A right-hand side or prescribed value is outside the range of its operator.
pub const COTREE_ERROR_INCOMPATIBLE: i32 = 28;
/// A matrix that must be regular is not.
pub const COTREE_ERROR_SINGULAR: i32 = 29;
/// An iteration did not converge.
pub const COTREE_ERROR_NOT_CONVERGED: i32 = 30;
/// Double precision cannot hold the result to the tolerance, or rounding leaves a rank in doubt.
pub const COTREE_ERROR_PRECISION: i32 = 31;
/// An integer outgrew its type.
pub const COTREE_ERROR_OVERFLOW: i32 = 32;
/// A stated limit on size or work was passed.
pub const COTREE_ERROR_LIMIT: i32 = 33;
/// An assembled matrix would pass the limit on its entries.
pub const COTREE_ERROR_FILL_LIMIT: i32 = 34;
/// An allocation failed. Every handle is still usable.
pub const COTREE_ERROR_OUT_OF_MEMORY: i32 = 35;
/// The progress callback cancelled the call.
pub const COTREE_ERROR_CANCELLED: i32 = 36;
/// A callback of the caller's reported a failure.
pub const COTREE_ERROR_CALLBACK: i32 = 37;
/// The request does not apply to this complex or these options.
pub const COTREE_ERROR_UNSUPPORTED: i32 = 38;
/// A bug in cotree. Please report it with the message.
pub const COTREE_ERROR_INTERNAL: i32 = 39;
/// The mesh does not conform: a node lies on an edge or a face that does not have it.
pub const COTREE_ERROR_HANGING_NODE: i32 = 40;
/// The coordinates show a fault in the mesh, such as doubled nodes or cells that overlap.
pub const COTREE_ERROR_MESH: i32 = 41;
/// The ranks' parts of a mesh, or their calls and data, do not fit together.
pub const COTREE_ERROR_PARTITION: i32 = 42;

macro_rules! statuses {
    ($($status:ident => $code:ident,)*) => {
        pub(in crate::ffi) fn code(status: Status) -> cotree_status {
            match status {
                $(Status::$status => $code,)*
            }
        }

        fn name(code: cotree_status) -> &'static CStr {
            let name = match code {
                COTREE_OK => "COTREE_OK\0",
                $($code => concat!(stringify!($code), "\0"),)*
                _ => "unknown status\0",
            };
            CStr::from_bytes_with_nul(name.as_bytes()).unwrap_or_default()
        }
    };
}

statuses! {
    NullPointer => COTREE_ERROR_NULL_POINTER,
    InvalidArgument => COTREE_ERROR_INVALID_ARGUMENT,
    InvalidHandle => COTREE_ERROR_INVALID_HANDLE,
    WrongComplex => COTREE_ERROR_WRONG_COMPLEX,
    Size => COTREE_ERROR_SIZE,
    IndexBase => COTREE_ERROR_INDEX_BASE,
    IndexRange => COTREE_ERROR_INDEX_RANGE,
    RowPointers => COTREE_ERROR_ROW_POINTERS,
    GradientRow => COTREE_ERROR_GRADIENT_ROW,
    CurlOfGradient => COTREE_ERROR_CURL_OF_GRADIENT,
    DivergenceOfCurl => COTREE_ERROR_DIVERGENCE_OF_CURL,
    ElementKind => COTREE_ERROR_ELEMENT_KIND,
    DegenerateElement => COTREE_ERROR_DEGENERATE_ELEMENT,
    RepeatedElement => COTREE_ERROR_REPEATED_ELEMENT,
    NotFound => COTREE_ERROR_NOT_FOUND,
    Periodic => COTREE_ERROR_PERIODIC,
    NotFinite => COTREE_ERROR_NOT_FINITE,
    Divergence => COTREE_ERROR_DIVERGENCE,
    NetCurrent => COTREE_ERROR_NET_CURRENT,
    PrescribedCurrent => COTREE_ERROR_PRESCRIBED_CURRENT,
    Stalled => COTREE_ERROR_STALLED,
    NotATree => COTREE_ERROR_NOT_A_TREE,
    TreeConflict => COTREE_ERROR_TREE_CONFLICT,
    NotClosed => COTREE_ERROR_NOT_CLOSED,
    Dependent => COTREE_ERROR_DEPENDENT,
    TooFew => COTREE_ERROR_TOO_FEW,
    Conductor => COTREE_ERROR_CONDUCTOR,
    Incompatible => COTREE_ERROR_INCOMPATIBLE,
    Singular => COTREE_ERROR_SINGULAR,
    NotConverged => COTREE_ERROR_NOT_CONVERGED,
    Precision => COTREE_ERROR_PRECISION,
    Overflow => COTREE_ERROR_OVERFLOW,
    Limit => COTREE_ERROR_LIMIT,
    FillLimit => COTREE_ERROR_FILL_LIMIT,
    OutOfMemory => COTREE_ERROR_OUT_OF_MEMORY,
    Cancelled => COTREE_ERROR_CANCELLED,
    Callback => COTREE_ERROR_CALLBACK,
    Unsupported => COTREE_ERROR_UNSUPPORTED,
    Internal => COTREE_ERROR_INTERNAL,
    HangingNode => COTREE_ERROR_HANGING_NODE,
    Mesh => COTREE_ERROR_MESH,
    Partition => COTREE_ERROR_PARTITION,
}

/// The version of the loaded library, in the form of COTREE_HEADER_VERSION.
#[no_mangle]
pub extern "C" fn cotree_version() -> i32 {
    COTREE_HEADER_VERSION
}

/// The name of a status's constant. The string is static.
#[no_mangle]
pub extern "C" fn cotree_status_name(status: cotree_status) -> *const c_char {
    name(status).as_ptr()
}

#[test]
fn the_version_is_the_crates() {
    let parts = env!("CARGO_PKG_VERSION").split('.').map(|part| part.parse::<i32>().unwrap());
    assert_eq!(parts.fold(0, |version, part| 100 * version + part), cotree_version());
}
