use std::env;

fn main() {
    println!("cargo:rerun-if-changed=src/ffi/boundary/float_environment.c");
    cc::Build::new().file("src/ffi/boundary/float_environment.c").compile("float_environment");

    // As a dependency, the library shares the allocator, the panic hook and the link arguments of a Rust host.
    println!("cargo:rustc-check-cfg=cfg(standalone)");
    if option_env!("CARGO_PRIMARY_PACKAGE").is_none() {
        return;
    }
    println!("cargo:rustc-cfg=standalone");

    // Without a SONAME a client records the path it was linked by. This one is the name of the file
    // that Cargo writes, so that it loads with no symlink; `make install` links a versioned one.
    if env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        println!("cargo:rustc-cdylib-link-arg=-Wl,-soname,libcotree.so");
    }
}
