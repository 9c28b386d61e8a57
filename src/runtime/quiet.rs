//! Turns a panic into an error, without printing.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use crate::base::error::{fail, Result};

thread_local! {
    static IS_QUIET: Cell<bool> = const { Cell::new(false) };
}

pub fn catching_panics<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    static HOOK: Once = Once::new();
    // The hook captures nothing, so that unloading the library leaks nothing. A Rust host keeps its own.
    HOOK.call_once(|| {
        if !cfg!(standalone) {
            return;
        }
        panic::set_hook(Box::new(|panic| {
            if cfg!(debug_assertions) || !IS_QUIET.get() {
                eprintln!("{panic}");
            }
        }));
    });
    let was_quiet = IS_QUIET.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    IS_QUIET.set(was_quiet);
    outcome.unwrap_or_else(|payload| {
        let text = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
        fail!(Internal, "a bug in cotree, please report it: {}", text.unwrap_or("no message"))
    })
}
