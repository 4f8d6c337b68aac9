//! `nova rewrite`: replaces the code that fits a pattern, wherever the result compiles.

use std::fs;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use nova_java_ide::{Rewrite, TextEdit};
use similar::TextDiff;

use crate::arguments::RewriteArguments;
use crate::batch::FileOutput;
use crate::commands::check::count;
use crate::commands::search::{count_matches, read_pattern, reported, warning};
use crate::report::Lines;
use crate::{Status, program, terminal};

pub(crate) fn run(arguments: &RewriteArguments) -> Status {
    let Some(rewrite) = read_rewrite(arguments) else { return Status::Failure };
    let Some(mut program) = program::load(&arguments.sources, &arguments.program) else {
        return Status::Failure;
    };
    let (mut has_failed, mut skipped, mut changed) = (false, 0, Vec::new());
    let tally = program::run(
        &mut program,
        &arguments.sources,
        |analysis, files, deliver| {
            reported(analysis.rewrite(&rewrite, files, deliver), &mut has_failed)
        },
        |analysis, file, result| {
            let (path, text) =
                (file.path.to_string_lossy(), analysis.file_text(file.id).unwrap_or_default());
            let (lines, mut output) = (Lines::new(text), FileOutput::default());
            skipped += result.skipped.len();
            output.stderr.extend(
                result
                    .skipped
                    .iter()
                    .map(|it| warning(&path, &lines, it.range, "is left alone", &it.reason)),
            );
            if !result.edit.is_empty() {
                if !arguments.write {
                    output.stdout = diff(&file.path, text, &result.edit).into_bytes();
                    if !is_saved_as_shown(&file.path, text, &output.stdout) {
                        output.stderr += &terminal::warning_line(&format!(
                            "{path} is not in UTF-8, so its diff will not apply; use --write"
                        ));
                    }
                }
                changed.push((file.clone(), result));
            }
            output
        },
    );
    if has_failed {
        return Status::Failure;
    }
    // Nothing is written until all is checked, so an interrupted check leaves every file as it was.
    changed.retain(|(file, result)| {
        let saved = if arguments.write { program.save(file, &result.edit) } else { Ok(()) };
        has_failed |= saved.is_err();
        saved.inspect_err(|error| terminal::error(&error.to_string())).is_ok()
    });
    if tally.write_error.is_none() {
        let matches = count_matches(changed.iter().map(|it| it.1.rewritten.len()).sum());
        let verb = if arguments.write { "Rewrote" } else { "With --write, would rewrite" };
        let rest = if skipped > 0 { format!("; {skipped} left alone") } else { String::new() };
        terminal::print_aside(&format!(
            "{verb} {matches} in {}{rest}.\n",
            count(changed.len(), "file")
        ));
    }
    let status = tally.conclude();
    if has_failed { Status::Failure } else { status }
}

fn read_rewrite(arguments: &RewriteArguments) -> Option<Rewrite> {
    let rewrite = Rewrite::new(read_pattern(&arguments.pattern)?, &arguments.replacement);
    rewrite.inspect_err(|error| terminal::error(&format!("bad replacement: {error}"))).ok()
}

/// Whether the lines of `diff` are the bytes of the file. Most encodings share ASCII with UTF-8.
fn is_saved_as_shown(path: &Path, text: &str, diff: &[u8]) -> bool {
    let is_like_ascii = |saved: &[u8]| diff.is_ascii() && !saved.contains(&0);
    fs::read(path).map_or(true, |saved| saved == text.as_bytes() || is_like_ascii(&saved))
}

/// `git apply` takes no absolute path, `..` or link. A file elsewhere gets its path from the root.
fn from_current_folder(path: &Path) -> PathBuf {
    let real = dunce::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let here = dunce::canonicalize(".").unwrap_or_default();
    real.strip_prefix(here).unwrap_or(&real).to_owned()
}

/// A unified diff, as `git apply` and `patch -p1` take it. A terminal gets it without control characters.
fn diff(path: &Path, old: &str, edit: &TextEdit) -> String {
    let new = edit.apply(old).expect("the edit was made for this text");
    let name = terminal::printable(&from_current_folder(path).to_string_lossy());
    // A tab tells `patch` that the spaces before it are part of the name.
    let end = if name.contains(' ') { "\t" } else { "" };
    let [before, after] =
        ["a", "b"].map(|side| format!("{side}/{}{end}", name.trim_start_matches('/')));
    let diff = TextDiff::from_lines(old, &new).unified_diff().header(&before, &after).to_string();
    match io::stdout().is_terminal() {
        true => diff.lines().map(|line| terminal::printable(line) + "\n").collect(),
        false => diff,
    }
}
