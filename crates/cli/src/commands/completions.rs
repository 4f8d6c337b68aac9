//! `nova completions`: a completion script for a shell.

use clap::CommandFactory;
use clap_complete::Shell;

use crate::arguments::Arguments;
use crate::{Status, terminal};

pub(crate) fn run(shell: Shell) -> Status {
    // The generator panics if it cannot write, as to a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "nova", &mut script);
    match terminal::print(&script) {
        Err(cause) if terminal::report_write_error(&cause) => Status::Failure,
        _ => Status::Success,
    }
}
