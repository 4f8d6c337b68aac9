//! Problems as JSON, and the one way in which the commands write JSON.

use std::io::{self, Write};
use std::ops::Range;

use nova_java_project::files::Source;
use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};

use super::lines::Position;
use super::{Lines, Problem};
use crate::terminal::commands_terminal;

#[derive(Serialize)]
pub(crate) struct Diagnostic<'a> {
    path: &'a str,
    severity: &'static str,
    code: &'static str,
    message: &'a str,
    #[serde(flatten)]
    place: Place,
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<&'a str>,
    help: Option<&'a str>,
    related: Vec<Related<'a>>,
    fix: Option<Fix<'a>>,
}

/// A range in bytes, and the line and column of its start.
#[derive(Serialize)]
struct Place {
    start: usize,
    end: usize,
    #[serde(flatten)]
    position: Position,
}

#[derive(Serialize)]
struct Related<'a> {
    message: &'a str,
    #[serde(flatten)]
    place: Place,
}

#[derive(Serialize)]
struct Fix<'a> {
    title: &'a str,
    edits: Vec<Edit<'a>>,
}

#[derive(Serialize)]
struct Edit<'a> {
    start: u32,
    end: u32,
    text: &'a str,
}

impl Place {
    fn new(lines: &Lines<'_>, range: impl Into<Range<usize>>) -> Place {
        let Range { start, end } = range.into();
        Place { start, end, position: lines.position(start) }
    }
}

pub(crate) fn diagnostics<'a>(source: &'a Source, problems: &'a [Problem]) -> Vec<Diagnostic<'a>> {
    let lines = Lines::new(&source.text);
    let related = |related: &'a nova_java_syntax::Related| Related {
        message: &related.message,
        place: Place::new(&lines, related.range),
    };
    let diagnostic = |problem: &'a Problem| Diagnostic {
        path: &source.name,
        severity: problem.severity_name(),
        code: problem.code,
        message: &problem.message,
        place: Place::new(&lines, problem.range.clone()),
        label: problem.label.as_deref(),
        help: problem.help.as_deref(),
        related: problem.related.iter().map(related).collect(),
        fix: problem.fix.as_ref().map(fix),
    };
    problems.iter().map(diagnostic).collect()
}

fn fix(fix: &nova_java_syntax::Fix) -> Fix<'_> {
    let edits = fix.edit.replacements().iter().map(|replacement| Edit {
        start: replacement.range.start().into(),
        end: replacement.range.end().into(),
        text: &replacement.text,
    });
    Fix { title: &fix.title, edits: edits.collect() }
}

/// Appends the fields that every object about a whole file starts with, and leaves it open.
pub(crate) fn begin_file(out: &mut Vec<u8>, source: &Source, problems: &[Problem]) {
    write_after(out, r#"{"path":"#, &source.name);
    write_after(out, r#","diagnostics":"#, &diagnostics(source, problems));
}

/// Appends `value` to `out`, on one line.
pub(crate) fn write(out: &mut Vec<u8>, value: &(impl Serialize + ?Sized)) {
    let written = value.serialize(&mut Serializer::with_formatter(out, TerminalSafe));
    written.expect("plain data can be written to memory");
}

/// Appends `prefix`, which is JSON punctuation and a key, and then `value`.
pub(crate) fn write_after(out: &mut Vec<u8>, prefix: &str, value: &(impl Serialize + ?Sized)) {
    out.extend_from_slice(prefix.as_bytes());
    write(out, value);
}

/// Also escapes the control characters that JSON would allow raw.
struct TerminalSafe;

impl Formatter for TerminalSafe {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        writer: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        if fragment.bytes().all(|byte| byte < 0x7f) {
            return writer.write_all(fragment.as_bytes());
        }
        fragment.chars().try_for_each(|c| match commands_terminal(c) {
            true => write!(writer, "\\u{:04x}", u32::from(c)),
            false => write!(writer, "{c}"),
        })
    }
}
