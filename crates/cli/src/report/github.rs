//! Problems as workflow commands, which GitHub Actions shows beside the code.

use std::fmt::Write;

use nova_java_project::files::Source;

use super::{Lines, Problem};
use crate::terminal::printable;

/// One line for each problem.
pub(crate) fn render(source: &Source, problems: &[Problem]) -> String {
    let (lines, mut output) = (Lines::new(&source.text), String::new());
    let file = escape(source.name.trim_start_matches("./")).replace(':', "%3A").replace(',', "%2C");
    for problem in problems {
        let (start, end) = (lines.position(problem.range.start), lines.position(problem.range.end));
        _ = write!(
            output,
            "::{} file={file},line={},endLine={}",
            problem.severity_name(),
            start.line,
            end.line
        );
        // GitHub takes columns only within one line.
        if start.line == end.line {
            _ = write!(output, ",col={},endColumn={}", start.column, end.column);
        }
        _ = writeln!(output, ",title={}::{}", problem.code, escape(&problem.full_message()));
    }
    output
}

/// One line for each thing that is missing from the class path.
pub(crate) fn gaps(gaps: &[String]) -> String {
    gaps.iter()
        .map(|it| format!("::warning title=incomplete-class-path::{}\n", escape(it)))
        .collect()
}

/// Keeps text from ending its command or starting another, in the old `##[` form too.
fn escape(text: &str) -> String {
    printable(
        &text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A").replace("##[", "## ["),
    )
}
