//! Work done on first use, which can fail.

use std::sync::OnceLock;

use super::error::Result;

/// Threads that come together may each call `make`; all get the same value.
pub fn cached<T>(cache: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    if let Some(value) = cache.get() {
        return Ok(value);
    }
    let value = make()?;
    Ok(cache.get_or_init(|| value))
}
