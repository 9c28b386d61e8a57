#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    cotree_fuzz::fuzzed::csr(bytes);
});
