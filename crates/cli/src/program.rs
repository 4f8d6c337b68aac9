//! Runs a command that needs types over a whole program, and prints the results in the order of its files.

use nova_java_ide::{Analysis, Bug, FileId, QueryResult};
use nova_java_project::files::Source;
use nova_java_project::{LoadedFile, Program};

use crate::arguments::{ProgramFlags, Sources};
use crate::batch::{FileOutput, Printer, Tally};
use crate::report::Lines;
use crate::terminal;

/// Loads the files with their projects and libraries, or says why that cannot be done.
pub(crate) fn load(sources: &Sources, flags: &ProgramFlags) -> Option<Program> {
    sources.announce_level();
    let program = Program::load(&sources.paths, &flags.load_options(sources));
    let program = program.inspect_err(|error| terminal::error(&error.to_string())).ok()?;
    if program.files.is_empty() && program.unreadable.is_empty() {
        sources
            .paths
            .iter()
            .for_each(|it| terminal::note(&format!("found no Java files in {}", it.display())));
    }
    if let [first, rest @ ..] = &program.left_out[..] {
        let more =
            if rest.is_empty() { String::new() } else { format!(" and {} more", rest.len()) };
        terminal::note(&format!(
            "left out what the build does not compile: {}{more}",
            first.display()
        ));
    }
    program.unreadable.iter().for_each(|it| terminal::error(it));
    Some(program)
}

/// A snapshot that keeps to `--threads`.
pub(crate) fn analysis(program: &Program, sources: &Sources) -> Analysis {
    sources.threads.into_iter().fold(program.host.analysis(), Analysis::with_threads)
}

/// A file of a program, in the form in which reports take it.
pub(crate) fn source(analysis: &Analysis, file: &LoadedFile) -> Source {
    let text = analysis.file_text(file.id).unwrap_or_default().to_owned();
    Source {
        name: file.path.to_string_lossy().into_owned(),
        text,
        irregularities: file.irregularities.clone(),
    }
}

/// Puts `question` to all files that were asked for, and prints what `render` makes of each answer.
pub(crate) fn run<T>(
    program: &mut Program,
    sources: &Sources,
    question: impl FnOnce(
        &Analysis,
        &[FileId],
        &mut dyn FnMut(FileId, Result<T, Bug>),
    ) -> QueryResult<()>,
    mut render: impl FnMut(&Analysis, &LoadedFile, T) -> FileOutput,
) -> Tally {
    let mut gaps = announce_gaps(program);
    let analysis = analysis(program, sources);
    let ids: Vec<_> = program.files.iter().map(|it| it.id).collect();
    let (mut printer, mut files) = (Printer::new(ids.len()), program.files.iter().enumerate());
    let outcome = question(&analysis, &ids, &mut |_, answer| {
        let Some((index, file)) = files.next() else { return };
        printer.accept(
            index,
            Ok(answer.map_or_else(
                |bug| report_bug(&source(&analysis, file), &bug),
                |it| render(&analysis, file, it),
            )),
        );
        if printer.has_failed() {
            analysis.cancel_handle().cancel();
        }
    });
    let mut tally = printer.finish();
    debug_assert!(outcome.is_ok() || tally.write_error.is_some(), "only a failed write cancels");
    tally.unreadable += program.unreadable.len();
    gaps.extend(announce_gaps(program));
    tally.gaps = gaps;
    tally
}

fn announce_gaps(program: &mut Program) -> Vec<String> {
    let gaps = program.take_problems();
    gaps.iter().for_each(|it| terminal::warning(it));
    gaps
}

fn report_bug(source: &Source, bug: &Bug) -> FileOutput {
    let line = Lines::new(&source.text).line_of(bug.range.start().into());
    FileOutput::bug(&format!(
        "{}:{line}: Nova has a bug, and gave up on this file: {}",
        source.name, bug.message
    ))
}
