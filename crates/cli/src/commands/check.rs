//! `nova check`: the diagnostics of each file. Without `--types`, no tree is built.

use std::io;

use nova_java_project::files::Source;
use nova_java_syntax::Diagnostic;

use crate::arguments::{CheckArguments, CheckFormat};
use crate::batch::{self, FileOutput, Tally};
use crate::report::{self, github, human, json, sarif};
use crate::{Status, program, terminal};

pub(crate) fn run(arguments: &CheckArguments) -> Status {
    let renderer = terminal::renderer_for(&io::stdout());
    let render = |source: &Source, diagnostics: &[Diagnostic]| {
        let problems = report::problems(source, diagnostics);
        let mut output = FileOutput::counting(&problems);
        match arguments.format {
            CheckFormat::Human => {
                output.stdout = human::render(&renderer, source, &problems).into_bytes();
            }
            CheckFormat::Github => output.stdout = github::render(source, &problems).into_bytes(),
            CheckFormat::Sarif => {
                (output.stdout, output.separator) =
                    (sarif::render(source, &problems), sarif::SEPARATOR);
            }
            CheckFormat::Json => {
                for diagnostic in json::diagnostics(source, &problems) {
                    json::write(&mut output.stdout, &diagnostic);
                    output.stdout.push(b'\n');
                }
            }
        }
        output
    };
    if arguments.format == CheckFormat::Sarif {
        // If this fails, so does the next write.
        _ = terminal::print(sarif::opening().as_bytes());
    }
    let tally = if arguments.types {
        check_types(arguments, render)
    } else {
        check_syntax(arguments, render)
    };
    let Some(mut tally) = tally else { return Status::Failure };
    let ending = match arguments.format {
        CheckFormat::Human => summary(&tally),
        CheckFormat::Github => github::gaps(&tally.gaps) + &summary(&tally),
        CheckFormat::Sarif => sarif::closing(&tally.gaps, tally.is_whole()),
        CheckFormat::Json => String::new(),
    };
    if tally.write_error.is_none() {
        tally.write_error = terminal::print(ending.as_bytes()).err();
    }
    tally.conclude()
}

fn check_syntax(
    arguments: &CheckArguments,
    render: impl Fn(&Source, &[Diagnostic]) -> FileOutput + Sync,
) -> Option<Tally> {
    if arguments.program.is_given() {
        terminal::error(
            "--jdk and --classpath are for --types; without it, only syntax is checked",
        );
        return None;
    }
    let level = arguments.sources.announce_level();
    Some(batch::run(&arguments.sources, |source| {
        render(source, &nova_java_syntax::check(&source.text, level))
    }))
}

fn check_types(
    arguments: &CheckArguments,
    render: impl Fn(&Source, &[Diagnostic]) -> FileOutput,
) -> Option<Tally> {
    let mut program = program::load(&arguments.sources, &arguments.program)?;
    let tally = program::run(
        &mut program,
        &arguments.sources,
        |analysis, files, deliver| analysis.check_files(files, deliver),
        |analysis, file, diagnostics| match diagnostics.is_empty() && file.irregularities.is_empty()
        {
            true => FileOutput::default(),
            false => render(&program::source(analysis, file), &diagnostics),
        },
    );
    // The process is about to end, and freeing each declaration would take a tenth of its time.
    std::mem::forget(program);
    Some(tally)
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

pub(super) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
