//! A second Rust library. No call of cotree panics on demand, so this one shows that unwinding survives packaging.

#[no_mangle]
pub extern "C" fn cotree_probe_catches_panic() -> bool {
    std::panic::catch_unwind(|| panic!("on purpose")).is_err()
}
