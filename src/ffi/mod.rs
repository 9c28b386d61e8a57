//! The C interface.

/// The version of the loaded library, as major * 10000 + minor * 100 + patch.
#[no_mangle]
pub extern "C" fn cotree_version() -> i32 {
    100
}
