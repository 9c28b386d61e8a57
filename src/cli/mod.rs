//! The `cotree` command. Public only so that the binary, tests and fuzzers can reach it.

mod arguments;
mod cochains;
mod commands;
mod conductors;
mod failure;
mod job;
pub mod layout;
mod matrices;
pub mod mesh;
mod model;
mod periodic;
mod progress;
pub mod read;
mod report;
mod selection;
mod view;
mod warnings;
mod write;

use std::ffi::OsString;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command, Format, Task};
use failure::{Failure, Result};
use job::Job;
use model::Model;
use progress::{Progress, When};
use report::Report;

/// Runs the command. The first argument is the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let printed = match Arguments::parse_from(arguments).task {
        Task::Job(command) => execute(&command).and_then(|report| {
            report.remarks().for_each(|remark| _ = writeln!(io::stderr(), "{remark}"));
            let text = if command.common().output.json { report.json() } else { report.table() };
            print(|out| out.write_all(text.as_bytes()))
        }),
        Task::Arrays { mesh } => read::any_mesh(&mesh, &Progress::start(When::Never))
            .and_then(|mesh| print(|out| write::arrays::mesh(&mut io::BufWriter::new(out), &mesh))),
    };
    match printed {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            let _ = writeln!(io::stderr(), "cotree: {}", failure.message);
            ExitCode::FAILURE
        }
    }
}

fn print(fill: impl FnOnce(&mut io::Stdout) -> io::Result<()>) -> Result<()> {
    match fill(&mut io::stdout()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::new(format!("the report cannot be printed: {cause}")))
        }
        _ => Ok(()),
    }
}

fn execute(command: &Command) -> Result<Report> {
    let progress = Progress::start(command.common().output.progress);
    if let (false, Some(path)) =
        (matches!(command, Command::Cuts(_)), command.common().output.paths(Format::Msh).next())
    {
        return Err(Failure::in_file(path, "only `cotree cuts` writes a mesh; the name must end in .mtx or .vtu"));
    }
    write::check_distinct(command.outputs())?;
    let model = Model::load(command.common(), &progress)?;
    let job = Job::new(&model, command.common(), &progress).map_err(|failure| model.locate(failure))?;
    let outcome = match command {
        Command::Info(_) => commands::info::run(&job),
        Command::Cuts(arguments) => commands::cuts::run(&job, arguments),
        Command::Source(arguments) => commands::source::run(&job, arguments),
        Command::Gauge(arguments) => commands::gauge::run(&job, arguments),
    };
    let outcome =
        outcome.and_then(|report| job.write_complex().map(|()| report)).map_err(|failure| model.locate(failure));
    let found = [warnings::of_mesh(&job), warnings::of_periods(&job, &command.common().regions)];
    let warn = |mut report: Report| {
        found.into_iter().flatten().flatten().for_each(|warning| report.warn(warning));
        report
    };
    match outcome {
        Ok(report) => Ok(warn(report)),
        // A fault of the mesh is often the true cause.
        Err(failure) => Err(Failure::new(
            warn(Report::default()).remarks().fold(failure.message, |all, remark| all + "\n" + &remark),
        )),
    }
}
