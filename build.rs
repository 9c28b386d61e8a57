fn main() {
    println!("cargo:rerun-if-changed=src/ffi/float_environment.c");
    cc::Build::new()
        .file("src/ffi/float_environment.c")
        .warnings_into_errors(true)
        .compile("float_environment");
}
