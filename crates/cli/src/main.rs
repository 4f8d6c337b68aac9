//! The `nova` binary: a Java checker and language server.
//!
//! This is the only crate of Nova that knows the Language Server Protocol.

mod arguments;
mod batch;
mod commands;
mod lsp;
mod program;
mod report;
mod terminal;

use std::process::ExitCode;

use clap::Parser;

use crate::arguments::{Arguments, Command};

/// Building trees is mostly allocation, which mimalloc does much faster than the system.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// How a run ended. The discriminant is the exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Status {
    Success = 0,
    /// The files have errors, or a client left the server without shutting it down.
    Errors = 1,
    Failure = 2,
}

fn main() -> ExitCode {
    let status = match Arguments::parse().command {
        Command::Check(arguments) => commands::check::run(&arguments),
        Command::Resolve(arguments) => commands::resolve::run(&arguments),
        Command::Explain { code } => commands::explain::run(code.as_deref()),
        Command::Parse(arguments) => commands::parse::run(&arguments),
        Command::Outline(arguments) => commands::outline::run(&arguments),
        Command::Project(arguments) => commands::project::run(&arguments),
        Command::Lsp { stdio: _, client_process_id } => lsp::run(client_process_id),
        Command::Completions { shell } => commands::completions::run(shell),
    };
    ExitCode::from(status as u8)
}
