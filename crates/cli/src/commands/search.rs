//! `nova search`: the code that fits a pattern.

use std::collections::BTreeMap;
use std::fmt::Write;

use nova_java_ide::{Match, Pattern, QueryResult, SearchError, SkipReason, TextRange};
use serde::Serialize;

use crate::arguments::{PatternArguments, ReportFormat, SearchArguments};
use crate::batch::FileOutput;
use crate::commands::check::count;
use crate::report::{Lines, json};
use crate::{Status, program, terminal};

pub(crate) fn run(SearchArguments { pattern, report, program: flags }: &SearchArguments) -> Status {
    let Some(pattern) = read_pattern(pattern) else { return Status::Failure };
    let Some(mut program) = program::load(&report.sources, flags) else { return Status::Failure };
    let (mut has_failed, mut matches, mut files) = (false, 0, 0);
    let tally = program::run(
        &mut program,
        &report.sources,
        |analysis, files, deliver| {
            reported(analysis.search(&pattern, files, deliver), &mut has_failed)
        },
        |analysis, file, found| {
            let (path, text) =
                (file.path.to_string_lossy(), analysis.file_text(file.id).unwrap_or_default());
            let (lines, mut output) = (Lines::new(text), FileOutput::default());
            files += usize::from(found.iter().any(|it| it.is_certain));
            for found in &found {
                matches += usize::from(found.is_certain);
                match report.format {
                    _ if !found.is_certain => {
                        output.stderr += &warning(
                            &path,
                            &lines,
                            found.range,
                            "may be a match",
                            &SkipReason::InDoubt,
                        );
                    }
                    ReportFormat::Human => {
                        output.stdout.extend(excerpt(&path, &lines, found.range).bytes())
                    }
                    ReportFormat::Json => {
                        json::write(&mut output.stdout, &as_json(&path, &lines, found));
                        output.stdout.push(b'\n');
                    }
                }
            }
            output
        },
    );
    if has_failed {
        return Status::Failure;
    }
    if report.format == ReportFormat::Human && tally.write_error.is_none() {
        terminal::print_aside(&format!(
            "Found {} in {}.\n",
            count_matches(matches),
            count(files, "file")
        ));
    }
    tally.conclude()
}

/// The pattern with the types of its holes, unless an error about them has been printed.
pub(super) fn read_pattern(arguments: &PatternArguments) -> Option<Pattern> {
    let pattern = Pattern::new(&arguments.pattern);
    let pattern =
        pattern.inspect_err(|error| terminal::error(&format!("bad pattern: {error}"))).ok()?;
    arguments.types.iter().try_fold(pattern, |pattern, (hole, ty)| {
        let held = pattern.with_type(hole, ty);
        held.inspect_err(|error| terminal::error(&format!("bad --where {hole}={ty}: {error}"))).ok()
    })
}

/// Prints an error that is the user's to mend, and passes on the others.
pub(super) fn reported(outcome: Result<(), SearchError>, has_failed: &mut bool) -> QueryResult<()> {
    match outcome {
        Err(SearchError::Query(error)) => return Err(error),
        Err(error) => {
            terminal::error(&error.to_string());
            *has_failed = true;
        }
        Ok(()) => {}
    }
    Ok(())
}

/// One line on code that is passed over.
pub(super) fn warning(
    path: &str,
    lines: &Lines<'_>,
    range: TextRange,
    what: &str,
    reason: &SkipReason,
) -> String {
    const LONGEST: usize = 60;
    let (position, code) = (lines.position(range.start().into()), &lines.text()[range]);
    let head =
        code[..code.floor_char_boundary(LONGEST)].split(['\n', '\r']).next().unwrap_or_default();
    let more = if head.len() < code.len() { "…" } else { "" };
    terminal::warning_line(&format!(
        "{path}:{}:{}: `{head}{more}` {what}: {reason}",
        position.line, position.column
    ))
}

pub(super) fn count_matches(number: usize) -> String {
    format!("{number} {}", if number == 1 { "match" } else { "matches" })
}

/// The place of a match and its first lines, in the form that editors read from `grep`.
fn excerpt(path: &str, lines: &Lines<'_>, range: TextRange) -> String {
    const MOST_LINES: usize = 6;
    /// How many bytes of a line are shown before the match, and in all.
    const REACH: (usize, usize) = (100, 300);
    let (text, start) = (lines.text(), usize::from(range.start()));
    let (first, last) = (lines.position(start), lines.line_of(range.end().into()));
    let mut excerpt = format!("{}:{}:{}:", terminal::printable(path), first.line, first.column);
    for line in (first.line..=last).take(MOST_LINES) {
        let whole = lines.range(line);
        let from = text.floor_char_boundary(start.saturating_sub(REACH.0)).max(whole.start);
        let to = text.floor_char_boundary(from + REACH.1).min(whole.end);
        let shown = if line == first.line { text[from..to].trim_start() } else { &text[from..to] };
        let is_cut = to < whole.end || line < last && line + 1 == first.line + MOST_LINES;
        let [before, after] = [from > whole.start, is_cut].map(|it| if it { "…" } else { "" });
        _ = writeln!(excerpt, " {before}{}{after}", terminal::printable(shown));
    }
    excerpt
}

#[derive(Serialize)]
struct Line<'a> {
    path: &'a str,
    start: u32,
    end: u32,
    line: usize,
    column: usize,
    holes: BTreeMap<&'a str, &'a str>,
}

fn as_json<'a>(path: &'a str, lines: &Lines<'a>, found: &'a Match) -> Line<'a> {
    let (start, end) = (found.range.start().into(), found.range.end().into());
    let position = lines.position(found.range.start().into());
    let holes = found.holes.iter().map(|it| (it.name.as_str(), &lines.text()[it.range])).collect();
    Line { path, start, end, line: position.line, column: position.column, holes }
}
