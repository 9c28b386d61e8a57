use std::env;

fn main() {
    println!("cargo:rerun-if-changed=src/ffi/float_environment.c");
    cc::Build::new().file("src/ffi/float_environment.c").warnings_into_errors(true).compile("float_environment");

    // Without a SONAME a client records the path it was linked by. This one is the name of the file
    // that Cargo writes, so that it loads with no symlink; `make install` links a versioned one.
    // Cargo would pass the argument on to a shared library that depends on this crate.
    let is_dependency = option_env!("CARGO_PRIMARY_PACKAGE").is_none();
    if !is_dependency && env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        println!("cargo:rustc-cdylib-link-arg=-Wl,-soname,libcotree.so");
    }
}
