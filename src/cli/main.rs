fn main() -> std::process::ExitCode {
    cotree::cli::run()
}
