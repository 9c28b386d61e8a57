//! Any bytes as a file, or as Elmer's files with form feeds between them.
//! What the readers accept goes through the commands, which must not panic.

#![no_main]

use std::ffi::OsString;
use std::{env, fs, process};

use cotree::cli::{self, read};

/// In these, `@` is the stem of the scratch files.
const ON_MESH: [&str; 6] = [
    "info @.msh -o @.vtu",
    "cuts @.msh -o @.vtu -o @.mtx",
    "source @.msh -o @.vtu",
    "cuts @.msh --fixed boundary --exclude 1",
    "cuts @.msh --periodic -o @.vtu",
    "source @.msh --antiperiodic",
];
const ON_MATRIX: [&str; 4] = [
    "cuts @.mtx tests/cli/samples/square_C.mtx",
    "cuts tests/cli/samples/square_G.mtx @.mtx",
    "source tests/cli/samples/square_G.mtx tests/cli/samples/square_C.mtx --current @.mtx",
    "info tests/cli/samples/square_G.mtx tests/cli/samples/square_C.mtx --face-groups @.mtx",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut files = bytes.split(|&byte| byte == b'\x0c');
    let _ = read::elmer(std::array::from_fn(|_| files.next().unwrap_or_default()));
    let (extension, commands) = match (read::mesh(bytes), read::matrix_market(bytes)) {
        (Ok(_), _) => ("msh", &ON_MESH[..]),
        (_, Ok(_)) => ("mtx", &ON_MATRIX[..]),
        _ => return,
    };
    let stem = env::temp_dir().join(format!("cotree-fuzz-{}", process::id()));
    fs::write(stem.with_extension(extension), bytes).unwrap();
    let command = commands[bytes.iter().map(|&byte| usize::from(byte)).sum::<usize>() % commands.len()];
    let words = command.split(' ').map(|word| word.replace('@', &stem.to_string_lossy()));
    cli::run(["cotree".into()].into_iter().chain(words).map(OsString::from));
    ["msh", "mtx", "vtu"].iter().for_each(|extension| drop(fs::remove_file(stem.with_extension(extension))));
});
