//! The `cotree` command. Public only so that the binary, tests and fuzzers can reach it.

mod arguments;
mod commands;
mod failure;
mod job;
mod matrices;
pub mod mesh;
mod model;
mod progress;
pub mod read;
mod report;
mod selection;
mod view;
mod write;

use std::ffi::OsString;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};
use failure::{Failure, Result};
use job::Job;
use model::Model;
use progress::Progress;
use report::Report;

/// Runs the command. The first argument is the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let command = Arguments::parse_from(arguments).command;
    let printed = execute(&command).and_then(|report| {
        for warning in report.warnings() {
            let _ = writeln!(io::stderr(), "cotree: warning: {}", warning.replace(char::is_control, "?"));
        }
        let text = if command.common().output.json { report.json() } else { report.table() };
        match io::stdout().write_all(text.as_bytes()) {
            Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
                Err(Failure::new(format!("the report cannot be printed: {cause}")))
            }
            _ => Ok(()),
        }
    });
    match printed {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            let _ = writeln!(io::stderr(), "cotree: {}", failure.message);
            ExitCode::FAILURE
        }
    }
}

fn execute(command: &Command) -> Result<Report> {
    let progress = Progress::start(command.common().output.progress);
    let model = Model::load(command.common(), &progress)?;
    let outcome = Job::new(&model, command.common(), &progress).and_then(|job| {
        let mut report = match command {
            Command::Info(_) => commands::info::run(&job),
            Command::Cuts(arguments) => commands::cuts::run(&job, arguments),
            Command::Source(arguments) => commands::source::run(&job, arguments),
            Command::Gauge(arguments) => commands::gauge::run(&job, arguments),
        }?;
        job.write_complex()?;
        job.warnings()?.into_iter().for_each(|warning| report.warn(warning));
        Ok(report)
    });
    outcome.map_err(|failure| model.locate(failure))
}
