fn main() -> std::process::ExitCode {
    cotree::cli::run(std::env::args_os())
}
