//! `nova check`: the diagnostics of each file, for which no tree is built.

use std::io;

use crate::arguments::{ReportArguments, ReportFormat};
use crate::batch::{self, FileOutput, Tally};
use crate::report::{self, human, json};
use crate::{Status, terminal};

pub(crate) fn run(arguments: &ReportArguments) -> Status {
    let level = arguments.sources.announce_level();
    let renderer = terminal::renderer_for(&io::stdout());
    let mut tally = batch::run(&arguments.sources, |source| {
        let problems = report::problems(source, &nova_java_syntax::check(&source.text, level));
        let mut output = FileOutput::counting(&problems);
        match arguments.format {
            ReportFormat::Human => {
                output.stdout = human::render(&renderer, source, &problems).into_bytes();
            }
            ReportFormat::Json => {
                for diagnostic in json::diagnostics(source, &problems) {
                    json::write(&mut output.stdout, &diagnostic);
                    output.stdout.push(b'\n');
                }
            }
        }
        output
    });
    if arguments.format == ReportFormat::Human && tally.write_error.is_none() {
        tally.write_error = terminal::print(summary(&tally).as_bytes()).err();
    }
    tally.conclude()
}

fn summary(tally: &Tally) -> String {
    let mut parts = vec![count(tally.errors, "error")];
    if tally.warnings > 0 {
        parts.push(count(tally.warnings, "warning"));
    }
    if tally.unreadable > 0 {
        parts.push(count(tally.unreadable, "unreadable path"));
    }
    format!("Checked {}: {}.\n", count(tally.files, "file"), parts.join(", "))
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
